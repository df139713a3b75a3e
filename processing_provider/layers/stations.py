"""Stations of which some have only a height, only x and y, or no coordinates yet; and their own fields."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...geotls_plugin.common import feedback
from ...geotls_plugin.coordinates.matching import rows_of
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.points.layout import Picks
from ...geotls_plugin.formats.text.columns import role_of
from ...geotls_plugin.formats.text.table import is_blank
from ...geotls_plugin.numerics.linalg import Array
from ..arguments import Arguments
from .content import Kept
from .inputs import points_of
from .source import Rows, Source, file_rows

_POSITION_ROLES = ("x", "y", "east", "north", "lon", "lat")
# What an earlier adjustment or pre-analysis said of a station, and does not hold for the next.
_OUTDATED = ("fid", "fixed", "floating", "h_ell", "h_sea", "mdd", "epoch")


@dataclass(frozen=True, eq=False)
class Stations:
    """Up to three ``lists``: with all coordinates, with x and y, and with a height.

    ``others`` are the remaining fields of the rows that have these ``ids``.
    """

    lists: Sequence[Points] = ()
    ids: Sequence[str] = ()
    others: Sequence[Kept] = ()

    def kept(self, ids: Sequence[str], own: Collection[str]) -> list[Kept]:
        """The fields for an output of these points. None that could pass for a result goes along."""
        rows = rows_of(self.ids, ids).tolist()
        return [
            item._replace(values=[None if row < 0 else item.values[row] for row in rows])
            for item in self.others
            if item.name.lower() not in (*own, *_OUTDATED) and role_of(item.name) in (None, "id")
        ]


def _columns(rows: Rows, picks: Picks) -> tuple[list[int], list[int]]:
    """The columns that may hold the position, and the height."""
    table = rows.table
    if picks.coordinates:
        picked = [table.column(name) for name in picks.coordinates]
        return ([], picked) if len(picked) == 1 else (picked[:2], picked[2:])
    found = [table.find(role) for role in (*_POSITION_ROLES, "z")]
    return [column for column in found[:-1] if column is not None], [] if found[-1] is None else [found[-1]]


def _gaps(rows: Rows, columns: list[int]) -> Array:
    """The rows in which all of these columns are empty."""
    cells = [rows.table.cells[column] for column in columns]
    return np.array([all(map(is_blank, row)) for row in zip(*cells)] or [False] * len(rows.table))


def _filled(rows: Rows, gaps: Array, columns: list[int], *, geometry: bool = False) -> Rows:
    """The gaps filled from a row that has none, so that the reader takes the list as a whole."""
    if gaps.all() or not gaps.any():
        return rows
    source = np.where(gaps, gaps.argmin(), np.arange(len(gaps))).tolist()
    cells = [
        [values[row] for row in source] if column in columns else values
        for column, values in enumerate(rows.table.cells)
    ]
    geometries = [rows.geometries[row] for row in source] if geometry else rows.geometries
    return replace(rows, table=replace(rows.table, cells=cells), geometries=geometries)


def stations_of(arguments: Arguments, name: str) -> Stations:
    """Of an optional input."""
    if arguments.raw(name) is None:
        return Stations()
    picks = arguments.picks(name)
    rows = Source(arguments, name, picks.crs).rows()
    return _read(rows, picks) if len(rows.table) else Stations()


def attributes_in(path: Path) -> Stations:
    """The fields of a list whose coordinates were read with a survey's files."""
    with feedback.muted():
        return replace(_read(file_rows(str(path)), Picks()), lists=())


def _read(rows: Rows, picks: Picks) -> Stations:
    position, height = _columns(rows, picks)
    drawn = rows.shape == "Point" and rows.vertices.counts.any() and not picks.coordinates
    no_position = rows.vertices.counts == 0 if drawn else _gaps(rows, position)
    no_height = _gaps(rows, height)
    if drawn and rows.vertices.coordinates[:, 2:].any():
        no_height &= no_position
    rows = _filled(_filled(rows, no_position, position, geometry=bool(drawn)), no_height, height)
    given = points_of(rows, picks, partial=True)
    return Stations(_lists(given.points, no_position, no_height), given.points.ids, given.others)


def _lists(points: Points, no_position: Array, no_height: Array) -> list[Points]:
    if points.kind == "geocentric" and (no_position | no_height).any():
        return [points.take(np.flatnonzero(~(no_position | no_height)))]
    has_position, has_height = ~no_position & (points.size > 1), ~no_height & (points.size != 2)
    patterns = (
        (has_position & has_height, [0, 1, 2]),
        (has_position & ~has_height, [0, 1]),
        (~has_position & has_height, [points.size - 1]),
    )
    return [points.take(np.flatnonzero(chosen)).along(axes) for chosen, axes in patterns if chosen.any()]
