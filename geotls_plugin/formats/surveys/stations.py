"""A list of stations of which some have only a height, only x and y, or no coordinates yet."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...common import feedback
from ...coordinates.height_kinds import heights_as_read, labelled, with_other_heights
from ...coordinates.points import Points
from ...coordinates.unused_columns import Heights
from ...numerics.linalg import Array
from ..points.files import open_points
from ..points.layout import Geometry, Picks
from ..points.table import PointReader
from ..text.column_names import ELEVATIONS, ELLIPSOIDAL_HEIGHTS, ORTHOMETRIC_HEIGHTS
from ..text.encoding import FilePath
from ..text.table import Table, is_blank

_POSITION_ROLES = ("x", "y", "east", "north", "lon", "lat")
_KINDS_OF_HEIGHT = {"h", *ELLIPSOIDAL_HEIGHTS, *ORTHOMETRIC_HEIGHTS, *ELEVATIONS}


def coordinate_columns(table: Table, picks: Picks) -> tuple[list[int], list[int]]:
    """The columns that may hold the position, and the height or its two kinds."""
    if picks.coordinates:
        picked = [table.column(name) for name in picks.coordinates]
        return ([], picked) if len(picked) == 1 else (picked[:2], picked[2:])
    position = [column for role in _POSITION_ROLES if (column := table.find(role)) is not None]
    found = table.candidates("z")
    if len(found) > 1 and all(table.header(column).name in _KINDS_OF_HEIGHT for column in found):
        return position, found
    height = table.find("z")
    return position, [] if height is None else [height]


def gaps_in(table: Table, columns: list[int]) -> Array:
    """The rows in which all of these columns are empty."""
    cells = [table.cells[column] for column in columns]
    return np.array([all(map(is_blank, row)) for row in zip(*cells)] or [False] * len(table))


def stand_ins(gaps: Array) -> list[int]:
    """For each row itself, or for a gap the first row that has none."""
    return np.where(gaps, gaps.argmin(), np.arange(len(gaps))).tolist()


def filled(table: Table, gaps: Array, columns: list[int]) -> Table:
    """With the gaps filled from another row, so that the reader takes the list as a whole."""
    if gaps.all() or not gaps.any():
        return table
    rows = stand_ins(gaps)
    cells = [
        [values[row] for row in rows] if at in columns else values for at, values in enumerate(table.cells)
    ]
    return replace(table, cells=cells)


def filled_heights(table: Table, columns: list[int]) -> tuple[Table, dict[str, Array]]:
    """With each of these columns filled, and the gaps that each had."""
    gaps = {}
    for column in columns:
        gaps[table.columns[column]] = empty = gaps_in(table, [column])
        table = filled(table, empty, [column])
    return table, gaps


def _part(points: Points, chosen: Array, axes: list[int], heights: Heights | None) -> Points:
    """Some rows and axes, which keep what the header says of their heights."""
    part = points.take(np.flatnonzero(chosen)).along(axes)
    if heights is not None:
        other = None if heights.other is None else heights.other[chosen]
        heights = replace(heights, coordinates=part.coordinates, other=other)
    return labelled(part, heights)


def without_gaps(points: Points, no_position: Array, gaps: dict[str, Array]) -> list[Points]:
    """A list for each mix of position and heights. ``gaps`` are those of the columns of heights."""
    heights, nowhere = heights_as_read(points), np.zeros(len(points), bool)
    no_height = gaps.get(heights.column, nowhere) if heights else next(iter(gaps.values()), nowhere)
    if points.kind == "geocentric":
        return [points.take(np.flatnonzero(~(no_position | no_height)))]
    has_position, has_height = ~no_position & (points.size > 1), ~no_height & (points.size != 2)
    kinds = [(points, has_height, heights)]
    if heights and heights.other is not None:
        has_other = ~gaps.get(str(heights.other_column), nowhere)
        with feedback.muted():
            others = with_other_heights(points)
        kinds = [
            (points, has_height & has_other, heights),
            (points, has_height & ~has_other, _alone(points)),
            (others, ~has_height & has_other, _alone(others)),
        ]
        has_height = has_height | has_other
    patterns = [
        *((item, has_position & chosen, [0, 1, 2], label) for item, chosen, label in kinds),
        (points, has_position & ~has_height, [0, 1], None),
        *((item, ~has_position & chosen, [points.size - 1], label) for item, chosen, label in kinds),
    ]
    return [_part(*pattern) for pattern in patterns if pattern[1].any()]


def _alone(points: Points) -> Heights | None:
    heights = heights_as_read(points)
    return heights and replace(heights, other_column=None, other=None)


def read_stations(path: FilePath, crs: str | None) -> list[Points]:
    """Only some of them need a precision."""
    table, picks = open_points(path, crs), Picks(crs=crs)
    if isinstance(table, Points):
        return [table]
    position, heights = coordinate_columns(table, picks)
    no_position = gaps_in(table, position)
    table, gaps = filled_heights(filled(table, no_position, position), heights)
    points = PointReader(table, picks, Geometry(), partial=True).read_whole(table, Geometry())
    return without_gaps(points, no_position, gaps)
