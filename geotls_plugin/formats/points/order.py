"""Which of a list's first two coordinates is east."""

from __future__ import annotations

import re

import numpy as np

from ...common.i18n import tr
from ...coordinates.crs.systems import facts_of, kind_of, placement
from ...numerics.linalg import Array
from ..text.numbers import angle_axis
from ..text.table import Table

# Metres, in UTM and most other transverse Mercator grids.
_EASTINGS, _NORTHINGS = (1e5, 1e6), (1e6, 1e7)


def _looks_east_north(east: float, north: float) -> bool:
    return _EASTINGS[0] < east < _EASTINGS[1] and _NORTHINGS[0] < north < _NORTHINGS[1]


def _warn_if_unshown(table: Table, first: int, second: int, crs: str | None) -> None:
    """The values fit either way round. That is a doubt unless the header is the usual x, y."""
    lettered = table.header(first).role == "x" and not table.has_angles(first)
    if not table.has_header:
        table.warn(
            "axis_order",
            tr(
                "The file has no header, and nothing shows which coordinate is north. Its columns are read "
                "as {columns}, with x as east. Add a header such as id,easting,northing,height, or name the "
                "columns in 'Import points'.",
                columns=", ".join(name for name in table.columns if not name.startswith("field_")),
            ),
        )
    elif lettered and facts_of(crs).x_is_north:
        table.warn(
            "axis_order",
            tr(
                "'{x}' is taken as east, but {crs} itself calls north X, and the values fit both ways. Name "
                "the fields easting and northing, or pick them in the order east, north.",
                x=table.columns[first],
                crs=facts_of(crs).name,
            ),
        )
    elif lettered and second < first and facts_of(crs).kind != "geographic":
        table.warn(
            "axis_order",
            tr(
                "'{x}' is taken as east, but lists that put Y before X mostly call north X. Name the fields "
                "easting and northing, or pick them in the order east, north.",
                x=table.columns[first],
            ),
        )


def is_north_first(table: Table, first: int, second: int, values: Array, crs: str | None) -> bool:
    """Whether the column taken as x holds north, by a hemisphere letter, the CRS or the values.

    Where none of them shows it, x stays east, with a warning if anything speaks against that.
    """
    if table.has_angles(first) and (axis := angle_axis(str(table.cells[first][0]))) is not None:
        return axis == 1
    kind = kind_of(values, crs)
    if kind == "geocentric":
        return False
    x, y = np.median(values[:, :2], axis=0)
    if crs and kind != "local":
        place = placement(values, crs)
        # Points at home in the CRS are in doubt only if they would be as much at home when exchanged.
        strict = placement(values, crs, strict=True) == "inside"
        if place != "inside" or placement(values[:, 1::-1], crs, strict=strict) != "inside":
            return place == "swapped"
    elif _looks_east_north(y, x) and table.header(first).role == "x":
        if second < first:  # Y before X, as in Turkey and Central Europe
            return True
        table.warn(
            "axis_order",
            tr(
                "'{x}' is taken as east, but its values look like northings (Turkish lists call north X). If "
                "they are, set the CRS, or pick the fields in the order east, north.",
                x=table.columns[first],
            ),
        )
        return False
    if not (table.ordered or _looks_east_north(x, y)):
        _warn_if_unshown(table, first, second, crs)
    return False


def letters_are_exchanged(table: Table, east: int, north: int) -> bool:
    """Whether the list calls east Y and north X, so that its sx belongs to north."""

    def letters(column: int) -> set[str]:
        words = re.findall(r"[^\W\d_]+", table.columns[column].lower())
        return {
            *words,
            *re.findall(r"^[xy](?=saga|yukari)|(?<=saga)y$|(?<=yukari)x$", table.header(column).name),
        }

    return "y" in letters(east) and "x" in letters(north)
