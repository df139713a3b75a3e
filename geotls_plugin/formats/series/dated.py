"""The one reader of tables in time, for series and campaigns: any form becomes a row per point and date."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...common import feedback
from ...common.dates import DateError, day_numbers
from ...common.i18n import listed, tr
from ...coordinates.log import Log
from ...coordinates.matching import warn_of_near_ids
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ...series.epochs import Epochs
from ...series.gaps import LEAST_LEAP, are_nines, fill_values, warn_of_fill_values
from ..points.crs import Geometry
from ..points.layout import Picks, name_columns
from ..points.table import PointReader
from ..text.columns import COORDINATE_ROLES, FOOT, US_FOOT
from ..text.date_columns import date_cells
from ..text.table import Table, is_blank
from .displacements import movement_columns, on_list, placed, read_moves
from .table import date_column, dates_of, is_missing, point_names
from .wide import Unfolded, by_dates, by_points, warn_of_picked_points

_LEAST_LEAP_OF_A_MOVE = 0.01  # metres
_UNITS = (1e-3, 1e-2, FOOT, US_FOOT)


@dataclass(frozen=True, eq=False)
class Dated:
    """Points with their dates, and the ``table`` of just their rows.

    Attributes:
        rows: the original's row that each comes from.
        kept: the original's columns that the table begins with.
    """

    points: Log
    dates: Any
    table: Table
    date_column: int
    rows: Array
    kept: Sequence[int]


def _coordinate_columns(table: Table, picks: Picks, geometry: Geometry) -> list[int]:
    if picks.coordinates:
        return list(map(table.column, picks.coordinates))
    roles: Sequence[str] = COORDINATE_ROLES
    if geometry.positions is not None:
        roles = () if np.nan_to_num(geometry.positions[:, 2:]).any() else ("z",)
    return [column for column in map(table.find, roles) if column is not None]


def _stand_still(table: Table, picks: Picks, geometry: Geometry) -> bool:
    """Whether the coordinates, if there are any, only say where each point is."""
    named = table.column(picks.id) if picks.id else table.find("id")
    ids = [""] * len(table) if named is None else table.cells[named]
    columns: list[Any] = [table.cells[column] for column in _coordinate_columns(table, picks, geometry)]
    if geometry.positions is not None:
        columns += np.nan_to_num(geometry.positions).T.tolist()
    return all(len(set(zip(ids, column))) == len(set(ids)) for column in columns)


def _form(table: Table, picks: Picks, geometry: Geometry, date_field: str | None) -> Unfolded:
    plain = Unfolded(table, np.arange(len(table)), list(range(len(table.columns))), {}, False)
    if picks.coordinates:
        warn_of_picked_points(table, picks.coordinates)
        return plain
    if not table.has_header:
        if geometry.positions is None:
            name_columns(table)
        return plain
    if not date_field and (unfolded := by_dates(table)):
        return unfolded
    if (moves := movement_columns(table)) and _stand_still(table, picks, geometry):
        return plain._replace(moves=moves, relative=True)
    if geometry.positions is not None:
        return plain
    if not picks.id and (unfolded := by_points(table, date_field)):
        return unfolded
    if not _coordinate_columns(table, picks, geometry):
        raise table.error(
            tr(
                "No coordinates were found among the fields {fields}. Name them x, y, z, or dE, dN, dH for "
                "displacements, with the unit: 'dH (mm)'. A column for each point needs a table with no "
                "field of ids, and a column for each date needs whole dates as its headers.",
                fields=listed(table.columns, 30),
            )
        )
    return plain


def _blank_rows(table: Table, columns: Sequence[int]) -> Array:
    """A mask of the rows with nothing in these columns, as a logger writes when it finds no prism."""
    blank = np.zeros(len(table), bool)
    if columns and (marks := set(filter(is_missing, _doubtful_cells(table, columns[0])))):
        for row, cell in enumerate(table.cells[columns[0]]):
            blank[row] = cell in marks and all(is_missing(table.cells[other][row]) for other in columns)
    return blank


def _doubtful_cells(table: Table, column: int) -> set[Any]:
    """The column's distinct cells, or none if all are numbers: a million are not looked at one by one."""
    with table.peeking():
        table.numbers(column)
        return set()
    return set(table.cells[column])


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
        filled[rows] = fill_values(values[rows], own, _LEAST_LEAP_OF_A_MOVE if relative else LEAST_LEAP)
    return filled


class _Reading:
    """A table with a row per point and date, from which the rows that were not measured are taken out."""

    def __init__(self, form: Unfolded, picks: Picks, geometry: Geometry, campaigns: bool) -> None:
        self.table, self.rows, self._form, self._campaigns = form.table, form.rows, form, campaigns
        self._picks = picks
        positions = geometry.positions
        self.geometry = Geometry(None if positions is None else positions[form.rows], geometry.crs)
        self._columns = list(form.moves.values()) or _coordinate_columns(self.table, picks, geometry)
        self._by_geometry = positions is not None and not (picks.coordinates or form.moves)
        self.gaps: dict[str, float] = {}

    def _keep(self, kept: Array) -> None:
        rows, positions = np.flatnonzero(kept), self.geometry.positions
        self.table, self.rows = self.table.take(rows), self.rows[rows]
        self.geometry = Geometry(None if positions is None else positions[rows], self.geometry.crs)

    def _dates(self, table: Table, column: int) -> tuple[Any, Array]:
        """As the analysis takes them, and as day numbers."""
        dates = date_cells(table, column) if self._campaigns else dates_of(table, column)
        table.read.add(column)
        try:
            with feedback.muted():
                return dates, day_numbers(dates)
        except DateError as error:
            raise table.error(str(error), list(dates).index(error.value)) from error

    def _note_gaps(self, ids: Sequence[str], days: Array, rows: Array) -> None:
        for row in rows.tolist():
            self.gaps[ids[row]] = max(self.gaps.get(ids[row], -np.inf), float(days[row]))

    def _names(self, table: Table, column: int) -> list[str]:
        return point_names(table, self._picks.id, [column, *self._columns])

    def drop_blanks(self, column: int) -> None:
        table, positions = self.table, self.geometry.positions
        by_geometry = self._by_geometry and positions is not None
        blank = np.isnan(np.asarray(positions)[:, 0]) if by_geometry else _blank_rows(table, self._columns)
        if not blank.any() or blank.all():  # where all have failed, the reader of points says what is wrong
            return
        feedback.info(
            tr(
                "{name}: {count} rows have no coordinates, and are taken as gaps.",
                name=table.name,
                count=int(blank.sum()),
            )
        )
        named = table.column(self._picks.id) if self._picks.id else table.find("id")
        told = [table.cells[index] for index in (column, named) if index is not None]
        rows = np.flatnonzero([not any(map(is_blank, cells)) for cells in zip(*told)])
        with table.peeking():
            dated = table.take(rows)
            days = self._dates(dated, column)[1]
            self._note_gaps(self._names(dated, column), days, np.flatnonzero(blank[rows]))
        self._keep(~blank)

    def _values(self) -> Array:
        """The columns that will be analysed, as far as they can be read."""
        table, positions = self.table, self.geometry.positions
        columns = list(np.asarray(positions).T) if self._by_geometry else []
        for column in self._columns:
            with table.peeking():
                columns.append(table.numbers(column))
        if len(columns) == 3 and self._picks.dimension in (1, 2):
            order = self._by_geometry or self._picks.coordinates or self._form.moves
            heights = (
                2
                if order
                else next((i for i, c in enumerate(self._columns) if table.header(c).role == "z"), 2)
            )
            columns = [
                item
                for place, item in enumerate(columns)
                if (place == heights) == (self._picks.dimension == 1)
            ]
        return np.reshape(columns, (len(columns), len(table))).T

    def drop_fill_values(self, column: int) -> tuple[list[str], Any]:
        """Returns the ids and the dates of the rows that remain."""
        dates, days = self._dates(self.table, column)
        ids = self._names(self.table, column)
        converted = any(self.table.header(column).metres for column in self._columns)
        filled = _filled_rows(Epochs.sorted(ids, days), self._values(), self._form.relative, converted)
        if not filled.any():
            return ids, dates
        rows, kept = np.flatnonzero(filled), np.flatnonzero(~filled)
        warn_of_fill_values([ids[row] for row in rows], self.table.name)
        self._note_gaps(ids, days, rows)
        self._keep(~filled)
        return [ids[row] for row in kept], [dates[row] for row in kept] if self._campaigns else dates[kept]

    def points(self, ids: list[str], dates: Sequence[object], places: Points | None) -> Log:
        table, form, picks, geometry = self.table, self._form, self._picks, self.geometry
        has_own = geometry.positions is not None or any(
            all(map(table.candidates, pair)) for pair in (("x", "y"), ("east", "north"), ("lon", "lat"))
        )
        own = None
        if has_own or not form.moves:
            picks = replace(picks, dimension=2) if form.moves else picks
            precision = self._campaigns and not form.moves
            own = PointReader(table, picks, geometry, repeats=True, precision=precision).read_whole(
                table, geometry
            )
            own = own if own.has_ids else own.replace(ids=ids)
        if own and not form.moves and not (places and own.size == 1):
            if places:
                feedback.info(
                    tr("{name} has positions of its own, so the list of points is not used.", name=table.name)
                )
            return Log(own, self.gaps)
        where = on_list(ids, places) if places else own
        if form.moves:
            sigmas = picks.sigmas if self._campaigns else None
            moves = read_moves(table, form.moves, form.relative, where and where.crs, sigmas)
            own = moves.replace(repeats=True, ids=ids)
            if not has_own:
                warn_of_near_ids(ids, dates, place=table.name)
        points = placed(own, where, form.relative) if where else own
        return Log(points, self.gaps, relative=form.relative, has_places=where is not None)


def read_dated(
    table: Table,
    picks: Picks,
    geometry: Geometry,
    date_field: str | None = None,
    places: Points | None = None,
    *,
    campaigns: bool = False,
) -> Dated:
    """Read a table of coordinates, displacements or heights in time.

    Args:
        geometry: a layer's, with NaN for an empty one.
        places: where the points are, for a table that does not say.
        campaigns: read the precision too, and leave the dates as they are written.
    """
    if not len(table):
        raise table.error(tr("There are no points. Check the layer's filter and selection."))
    form = _form(table, picks, geometry, date_field)
    reading, column = _Reading(form, picks, geometry, campaigns), date_column(form.table, date_field)
    reading.drop_blanks(column)
    ids, dates = reading.drop_fill_values(column)
    points = reading.points(ids, reading.table.cells[column], places)
    if campaigns and points.gaps:
        _warn_of_lost(points, day_numbers(dates).max())
    return Dated(points, dates, reading.table, column, reading.rows, form.kept)


def _warn_of_lost(points: Log, newest: float) -> None:
    """Of the gaps that the campaigns themselves cannot show: no point of that date, or none of that id."""
    known = set(points.ids)
    if lost := [name for name, day in points.gaps.items() if day > newest or name not in known]:
        feedback.warn(
            "missing",
            tr(
                "{name}: the latest rows of {ids} have no position, so nothing is known of their movement "
                "at that date.",
                name=points.name,
                ids=listed(lost, 30),
            ),
            lost,
        )
