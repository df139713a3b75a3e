"""Baselines that were drawn on a map: which stations a line joins, and where it says that they are."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ...adjustment.vectors import Baselines
from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.border import as_geocentric
from ...coordinates.crs.systems import same_crs
from ...coordinates.frames import map_positions
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ...transformation.conversion import convert_coordinates
from ..text.table import Table
from .table import has_pairs, read_pairs


class DrawnLines(NamedTuple):
    """The vertices (v, 2 or 3) of a line layer, and the row of each."""

    vertices: Array
    owners: Array
    crs: str | None


def _snapped(stations: Points, lines: DrawnLines) -> Array:
    """Each vertex's station, or −1. It must be four times nearer than any other station."""
    positions, crs = map_positions(stations)
    drawn = Points(lines.vertices[:, :2], crs=lines.crs if crs else None)
    if positions is None or len(stations) < 2 or drawn.kind == "geocentric":
        return np.full(len(drawn), -1)
    if crs and lines.crs and not same_crs(crs, lines.crs):
        with feedback.muted():
            drawn = convert_coordinates(drawn, crs, allow_ballpark=True).points
    ours, theirs = (Points(values[:, :2], crs=crs) for values in (positions, drawn.coordinates))
    if ours.kind == "geographic" and np.abs(theirs.coordinates[:, 1]).max() <= 90:
        ours, theirs = as_geocentric(ours), as_geocentric(theirs)
    distances, nearest = KDTree(ours.coordinates).query(theirs.coordinates, k=2)
    return np.where(distances[:, 0] <= distances[:, 1] / 4, nearest[:, 0], -1)


def plan_pairs(
    table: Table, stations: Points, lines: DrawnLines | None
) -> tuple[Array, list[tuple[str, str]]]:
    """The row and the two ids of each baseline.

    The id fields count where they are filled in. Otherwise a line joins the stations at its vertices,
    so one line can hold several baselines.
    """
    if lines is None:
        return np.arange(len(table)), read_pairs(table)
    columns = [table.find(role) for role in ("from", "to")] if has_pairs(table) else [None, None]
    starts, ends = ([""] * len(table) if column is None else table.texts(column) for column in columns)
    routes = np.split(_snapped(stations, lines), np.searchsorted(lines.owners, np.arange(1, len(table))))
    ids, rows, pairs, redrawn = stations.ids, [], [], []
    for row, (start, end, route) in enumerate(zip(starts, ends, routes)):
        stops = [ids[station] for station in route.tolist() if station >= 0]
        legs = [(first, second) for first, second in zip(stops, stops[1:]) if first != second]
        reaches = bool(legs) and min(route[0], route[-1]) >= 0
        if start and end:
            redrawn += [table.rows[row]] * (reaches and {stops[0], stops[-1]} != {start, end})
            legs = [(start, end)]
        elif not reaches:
            raise table.error(
                tr(
                    "The line does not lead from one station to another. Snap its ends to them, or fill in "
                    "from_id and to_id."
                ),
                row,
            )
        rows += [row] * len(legs)
        pairs += legs
    if redrawn:
        feedback.warn(
            "line_against_ids",
            tr(
                "{name}: in row {rows} the line joins other stations than the id fields name. The ids are "
                "used; clear them to use the line.",
                name=table.name,
                rows=listed(redrawn),
            ),
        )
    return np.array(rows), pairs


def stations_under(baselines: Baselines, lines: DrawnLines | None) -> Points | None:
    """Approximate coordinates from the ends of the lines, if those lie on the Earth as the vectors say."""
    count = len(baselines)
    if lines is None or not lines.crs or not np.array_equal(lines.owners, np.repeat(np.arange(count), 2)):
        return None
    ends = Points(lines.vertices, crs=lines.crs, name=baselines.name)
    if ends.size < 3 or ends.kind != "geographic" or np.abs(lines.vertices[:, 1]).max() > 90:
        return None
    ends = as_geocentric(ends)
    if np.abs(ends.coordinates[1::2] - ends.coordinates[::2] - baselines.vectors).max() > 200:
        return None
    ids, pairs = baselines.stations()
    feedback.info(tr("The approximate coordinates of the stations are taken from the lines."))
    first = np.unique(pairs.ravel(), return_index=True)[1]
    return Points(ends.coordinates[first], ids, name=baselines.name)
