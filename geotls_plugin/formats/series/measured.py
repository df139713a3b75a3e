"""The rows of a table in time that were really measured: without blank ones and a logger's fill values."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...common import feedback
from ...common.dates import DateError, day_numbers
from ...common.i18n import tr
from ...numerics.linalg import Array
from ...series.epochs import Epochs
from ...series.gaps import are_nines, fill_values, warn_of_fill_values
from ..points.crs import Geometry
from ..points.layout import Picks
from ..text.columns import FOOT, US_FOOT
from ..text.date_columns import date_cells
from ..text.table import Table, is_blank
from .table import coordinate_columns, dates_of, id_column, is_missing, point_names
from .wide import Form

_UNITS = (1e-3, 1e-2, FOOT, US_FOOT)


def _blank_rows(table: Table, columns: Sequence[int]) -> Array:
    """A mask of the rows with nothing in these columns."""
    with table.peeking():
        for column in columns[:1]:
            table.numbers(column)
        return np.zeros(len(table), bool)  # all are numbers, and a million need not be looked at one by one
    return np.array(
        [all(map(is_missing, cells)) for cells in zip(*(table.cells[index] for index in columns))]
    )


def _filled_rows(epochs: Epochs, values: Array, relative: bool, converted: bool) -> Array:
    """``converted`` values are metres from another unit, in which the logger wrote its nines."""
    suspect, filled = are_nines(values), np.zeros(len(values), bool)
    for unit in _UNITS if converted else ():
        suspect |= are_nines(np.round(values / unit, 6))
    if relative:  # one component may well be 0 where the others are not
        suspect &= (values != 0) | ~values.any(axis=1)[:, None]
    for point in np.unique(epochs.points[suspect.any(axis=1)[epochs.rows]]).tolist():
        rows = epochs.rows[epochs.of(point)]
        own = suspect[rows]
        if relative:
            own[0] &= values[rows[0]] != 0  # it all begins at zero
        filled[rows] = fill_values(values[rows], own, relative)
    return filled


class Measured:
    """The ``table``, ``geometry``, ``ids`` and ``dates`` of the rows that remain.

    Attributes:
        rows: the original's row that each comes from.
        gaps: the day of each id's latest row that was taken out.
    """

    def __init__(self, form: Form, picks: Picks, geometry: Geometry, dated: int, campaigns: bool) -> None:
        self._picks, self._dated, self._campaigns = picks, dated, campaigns
        self.table, self.rows, self.gaps = form.table, form.rows, dict[str, float]()
        self._original = geometry
        self._columns = list(form.moves.values()) or coordinate_columns(self.table, picks, geometry)
        self._by_geometry = geometry.positions is not None and not (picks.coordinates or form.moves)
        self._drop_blanks()
        self.dates, days = self._dates(self.table)
        self.ids = self._ids(self.table)
        converted = any(self.table.header(column).metres for column in self._columns)
        filled = _filled_rows(Epochs.sorted(self.ids, days), self._values(form), form.relative, converted)
        if filled.any():
            warn_of_fill_values([self.ids[row] for row in np.flatnonzero(filled)], self.table.name)
            self._note_gaps(self.ids, days, filled)
            kept = self._keep(~filled)
            self.ids = [self.ids[row] for row in kept]
            self.dates = [self.dates[row] for row in kept] if campaigns else self.dates[kept]

    @property
    def geometry(self) -> Geometry:
        positions = self._original.positions
        return Geometry(None if positions is None else positions[self.rows], self._original.crs)

    def _keep(self, mask: Array) -> Array:
        kept = np.flatnonzero(mask)
        self.table, self.rows = self.table.take(kept), self.rows[kept]
        return kept

    def _dates(self, table: Table) -> tuple[Any, Array]:
        """As the analysis takes them, and as day numbers."""
        dates = date_cells(table, self._dated) if self._campaigns else dates_of(table, self._dated)
        table.read.add(self._dated)
        try:
            with feedback.muted():
                return dates, day_numbers(dates)
        except DateError as error:
            raise table.error(str(error), list(dates).index(error.value)) from error

    def _ids(self, table: Table) -> list[str]:
        return point_names(table, self._picks, [self._dated, *self._columns])

    def _note_gaps(self, ids: Sequence[str], days: Array, mask: Array) -> None:
        for row in np.flatnonzero(mask).tolist():
            self.gaps[ids[row]] = max(self.gaps.get(ids[row], -np.inf), float(days[row]))

    def _drop_blanks(self) -> None:
        table, positions = self.table, np.asarray(self.geometry.positions)
        blank = np.isnan(positions[:, 0]) if self._by_geometry else _blank_rows(table, self._columns)
        if not blank.any() or blank.all():  # where all have failed, the reader of points says what is wrong
            return
        feedback.info(
            tr(
                "{name}: {count} rows have no coordinates, and are taken as gaps.",
                name=table.name,
                count=int(blank.sum()),
            )
        )
        told = [
            table.cells[index] for index in (self._dated, id_column(table, self._picks)) if index is not None
        ]
        rows = np.flatnonzero([not any(map(is_blank, cells)) for cells in zip(*told)])
        with table.peeking():
            dated = table.take(rows)
            days = self._dates(dated)[1]
            self._note_gaps(self._ids(dated), days, blank[rows])
        self._keep(~blank)

    def _values(self, form: Form) -> Array:
        """(n, k): the coordinates that will be analysed, as far as they can be read."""
        table, picks, positions = self.table, self._picks, np.asarray(self.geometry.positions)
        found = [(axis == 2, values) for axis, values in enumerate(positions.T)] if self._by_geometry else []
        for place, column in enumerate(self._columns):
            is_height = table.header(column).role == "z" or column == form.moves.get("up")
            with table.peeking():
                found.append((place == 2 if picks.coordinates else is_height, table.numbers(column)))
        wanted = [values for is_height, values in found if is_height == (picks.dimension == 1)]
        columns = wanted if wanted and picks.dimension in (1, 2) else [values for _, values in found]
        return np.reshape(columns, (len(columns), len(table))).T
