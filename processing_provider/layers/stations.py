"""An input of stations, which may lack some coordinates, and the fields that they keep in an output."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ...geotls_plugin.common import feedback
from ...geotls_plugin.coordinates.matching import rows_of
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.points.layout import Picks
from ...geotls_plugin.formats.surveys.stations import (
    coordinate_columns,
    filled,
    filled_heights,
    gaps_in,
    stand_ins,
    without_gaps,
)
from ...geotls_plugin.formats.text.columns import role_of
from ..arguments import Arguments
from .content import Kept
from .inputs import points_of
from .source import Rows, Source, file_rows

# What an earlier adjustment or pre-analysis said of a station, and does not hold for the next.
_OUTDATED = ("fid", "fixed", "floating", "h_ell", "h_sea", "mdd", "epoch")


@dataclass(frozen=True, eq=False)
class Stations:
    """``lists`` with all coordinates, with x and y, and with a height.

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
    table, (position, height) = rows.table, coordinate_columns(rows.table, picks)
    drawn = rows.shape == "Point" and rows.vertices.counts.any() and not picks.coordinates
    no_position = rows.vertices.counts == 0 if drawn else gaps_in(table, position)
    table, gaps = filled_heights(filled(table, no_position, position), height)
    if drawn and rows.vertices.coordinates[:, 2:].any():
        gaps = {name: empty & no_position for name, empty in gaps.items()}
    geometries = [rows.geometries[row] for row in stand_ins(no_position)] if drawn else rows.geometries
    given = points_of(replace(rows, table=table, geometries=geometries), picks, partial=True)
    return Stations(without_gaps(given.points, no_position, gaps), given.points.ids, given.others)
