"""A list of stations of which some have only a height, only x and y, or no coordinates yet."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...coordinates.points import Points
from ...numerics.linalg import Array
from ..points.files import open_points
from ..points.layout import Geometry, Picks
from ..points.table import PointReader
from ..text.encoding import FilePath
from ..text.table import Table, is_blank

_POSITION_ROLES = ("x", "y", "east", "north", "lon", "lat")


def coordinate_columns(table: Table, picks: Picks) -> tuple[list[int], list[int]]:
    """The columns that may hold the position, and the height."""
    if picks.coordinates:
        picked = [table.column(name) for name in picks.coordinates]
        return ([], picked) if len(picked) == 1 else (picked[:2], picked[2:])
    found = [table.find(role) for role in (*_POSITION_ROLES, "z")]
    return [column for column in found[:-1] if column is not None], [] if found[-1] is None else [found[-1]]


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


def without_gaps(points: Points, no_position: Array, no_height: Array) -> list[Points]:
    """Up to three lists: with all coordinates, with x and y, and with a height."""
    if points.kind == "geocentric" and (no_position | no_height).any():
        return [points.take(np.flatnonzero(~(no_position | no_height)))]
    has_position, has_height = ~no_position & (points.size > 1), ~no_height & (points.size != 2)
    patterns = (
        (has_position & has_height, [0, 1, 2]),
        (has_position & ~has_height, [0, 1]),
        (~has_position & has_height, [points.size - 1]),
    )
    return [points.take(np.flatnonzero(chosen)).along(axes) for chosen, axes in patterns if chosen.any()]


def read_stations(path: FilePath, crs: str | None) -> list[Points]:
    """Only some of them need a precision."""
    table, picks = open_points(path, crs), Picks(crs=crs)
    if isinstance(table, Points):
        return [table]
    position, height = coordinate_columns(table, picks)
    no_position, no_height = gaps_in(table, position), gaps_in(table, height)
    table = filled(filled(table, no_position, position), no_height, height)
    points = PointReader(table, picks, Geometry(), partial=True).read_whole(table, Geometry())
    return without_gaps(points, no_position, no_height)
