"""The fields of a table of observations, whichever its form: ids, lengths, angles and dates."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date, timedelta
from itertools import accumulate
from typing import Any

import numpy as np

from ...adjustment.packed_angles import unpacked
from ...common import feedback
from ...common.dates import day_numbers
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...numerics.linalg import Array
from ..text.columns import FOOT
from ..text.date_columns import date_cells
from ..text.table import Table, is_blank
from .titles import BOOKKEEPING, Titles, marked_angle

_ANGLE_MARK = re.compile(r"[°º˚ :NSEW]|-(?<=\d-)")


def filled_down(cells: Sequence[Any]) -> list[Any]:
    return list(accumulate(cells, lambda above, cell: cell or above))


class Fields(Titles):
    """The cells of the fields, and what is doubtful about them."""

    def texts(self, field: str) -> list[str]:
        self.used.add(column := self[field])
        return [""] * len(self.table) if column is None else self.table.texts(column)

    def ids(self, column: int | None) -> list[str]:
        """Ids in a column that may have blanks."""
        self.used.add(column)
        return [""] * len(self.table) if column is None else self.table.ids(column, blanks=True)

    def numbers(self, column: int | None) -> Array:
        """Lengths in metres, by the header's unit. An empty cell is NaN."""
        table = self.table
        if column is None:
            return np.full(len(table), np.nan)
        if table.header(column).has_unknown_unit and not self.angle_units[column]:
            raise table.error(
                tr(
                    "The unit of the field '{field}' is not known. Use m, mm, ft, gon or deg.",
                    field=table.columns[column],
                )
            )
        return table.numbers(column, blanks=True)

    def unitless(self, column: int) -> Array:
        """The numbers of a column as they stand, whatever its title says."""
        return replace(self.table, columns=[""] * len(self.names)).numbers(column, blanks=True)

    def marked_apart(self, column: int, angular: Array) -> tuple[Array, Fields]:
        """The degrees of the ``angular`` cells that have minutes and seconds, and the table without them."""
        cells = self.table.cells[column]
        self.used.add(column)
        if not _ANGLE_MARK.search("\n".join(map(str, cells))):
            return np.full(len(cells), np.nan), self
        marked = np.array(
            [marked_angle(cell) if angle else None for cell, angle in zip(cells, angular)], float
        )
        columns = list(self.table.cells)
        columns[column] = [cell if plain else "" for cell, plain in zip(cells, np.isnan(marked))]
        return marked, Fields(replace(self.table, cells=columns))

    def unpacked(self, values: Array, packed: Array | bool) -> Array:
        """Decimal degrees where the values are DDD.MMSS."""
        decimal = np.where(packed, unpacked(values), values)
        if (wrong := np.isnan(decimal) & ~np.isnan(values)).any():
            raise self.table.error(
                tr("The angle has 60 or more minutes or seconds. For decimal degrees, the unit is deg."),
                int(wrong.argmax()),
            )
        return decimal

    def days(self) -> list[date | None]:
        """Each row's day. A field of dates that cannot be read stops nothing, as no number rests on it."""
        table, days = self.table, dict[object, date]()
        cells: Sequence[object] = [None] * len(table)
        for column in table.candidates("date"):
            with table.peeking():
                cells = date_cells(table, column)
                given = [cell for cell in dict.fromkeys(cells) if not is_blank(cell)]
                numbers = np.floor(day_numbers(given)).tolist()
                days = {cell: date(1970, 1, 1) + timedelta(days=n) for cell, n in zip(given, numbers)}
            if days:
                return [days.get(cell) for cell in cells]
        return [None] * len(table)

    def warn_of_units(self, lengths: Iterable[int | None], *, in_feet: bool, unitless: bool) -> None:
        """``lengths`` are columns beside the observations, which are ``in_feet`` or ``unitless``."""
        table = self.table
        bare = [
            table.columns[c]
            for c in lengths
            if c is not None and table.sample(c) and not table.header(c).unit
        ]
        if bare and in_feet:
            message = tr(
                "The lengths are in feet, but the fields {fields} have no unit and are taken as metres. "
                "Write (ft) or (m) after their names.",
                fields=listed(bare),
            )
            table.warn("unit_assumed", message)
        if table.unit_remark and unitless:
            message = tr(
                "A title or comment says '{remark}', but lengths with no unit are taken as metres. Give the "
                "unit in a field 'unit', or after a name, as in 'dh (ft)'.",
                remark=table.unit_remark,
            )
            table.warn("unit_assumed", message)

    def warn_of_column_units(self, measured: Iterable[int | None], beside: Iterable[int | None]) -> None:
        """As ``warn_of_units``, where only the header gives units."""
        columns = [column for column in measured if column is not None]
        metres = [self.table.header(column).metres for column in columns]
        in_feet = any(unit and abs(unit / FOOT - 1) < 1e-4 for unit in metres)
        self.warn_of_units([*columns, *beside], in_feet=in_feet, unitless=None in metres)

    def warn_of_unread(self, wanted: Sequence[str]) -> None:
        """Numbers under a name that we do not know may be the very ones that the rows lack."""
        table = self.table
        unread = [
            name
            for column, name in enumerate(table.columns)
            if column not in table.read | self.used
            and fold(name) not in BOOKKEEPING
            and table.header(column).role != "date"
            and table.sample_numbers(column)
        ]
        if unread and not wanted:
            feedback.info(
                tr("{name}: the fields {fields} are not used.", name=table.name, fields=listed(unread))
            )
        elif unread:
            message = tr(
                "The fields {fields} hold numbers, but are not used. If one is meant as {names}, give it "
                "that name.",
                fields=listed(unread),
                names=listed(wanted),
            )
            table.warn("fields_not_read", message)


def check_zeniths(table: Table, zeniths: Array, circles: Array | float) -> None:
    """Few sights are steep, so zenith angles that lie about 0 are likely counted from the horizon."""
    if (below := zeniths < 0).any():
        message = tr(
            "The zenith angle is below 0, so it may be an elevation angle, which counts from the horizon. If "
            "it is, call its type or its field elevation_angle."
        )
        raise table.error(message, int(below.argmax()))
    turns = (zeniths / circles)[~np.isnan(zeniths)]
    if turns.size and np.median(np.minimum(turns, 1 - turns)) < 1 / 12:
        message = tr(
            "The zenith angles are near 0, as of sights straight up. If they are elevation angles, which "
            "count from the horizon, call their type or their field elevation_angle."
        )
        table.warn("elevation_angles", message)
