"""Stations for planning, and the pairs of them that a table names."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.graph import outside_largest, pieces
from ..numerics.linalg import Array
from .border import as_geocentric
from .crs.geocentric import with_height
from .matching import find_rows
from .points import Points, id_text

Pair = tuple[object, object]


def cartesian(stations: Points) -> Array:
    """(n, 3): geocentric where the stations have a CRS. No two may be at one place."""
    if len(stations) < 2 or stations.dimension == 1:
        raise stations.error(tr("A plan needs at least two stations, each with x and y."))
    coordinates = with_height(as_geocentric(stations.replace(covariance=None)).coordinates)
    distances, nearest = KDTree(coordinates).query(coordinates, k=2)
    if (distances[:, 1] < 1e-3).any():
        raise stations.error(
            tr(
                "The stations {ids} are at the same place. Remove or move one of them.",
                ids=listed(stations.named(np.unique(nearest[distances[:, 1] < 1e-3]))),
            )
        )
    return coordinates


def station_rows(stations: Points, pairs: Sequence[Pair], role: str) -> Array:
    """(m, 2) rows of the stations that the pairs name."""
    if not len(pairs):
        raise GeoTLSError(tr("{role}: there are no baselines.", role=role))
    names = [id_text(name) for pair in pairs for name in pair]
    rows = find_rows(stations.ids, names, role, stations.name).reshape(-1, 2)
    require_two_ends(rows, stations.ids, role)
    return rows


def require_two_ends(pairs: Array, ids: Sequence[str], role: str) -> None:
    loops = np.flatnonzero(pairs[:, 0] == pairs[:, 1])
    if len(loops):
        raise GeoTLSError(
            tr(
                "{role}: baseline number {row} leads from {id} to itself. Correct or remove it.",
                role=role,
                row=loops[0] + 1,
                id=ids[pairs[loops[0], 0]],
            )
        )


def require_connected(ids: Sequence[str], pairs: Array, role: str) -> None:
    cut_off = outside_largest(pieces(len(ids), pairs))
    if cut_off.any():
        raise GeoTLSError(
            tr(
                "{role}: the network falls apart. No baseline connects {ids} to the other stations. "
                "Add baselines to them, allow longer ones, or leave these stations out.",
                role=role,
                ids=listed((ids[row] for row in np.flatnonzero(cut_off)), 30),
            )
        )


def lengths_of(coordinates: Array, pairs: Array) -> Array:
    return np.sqrt(sum((axis[pairs[:, 0]] - axis[pairs[:, 1]]) ** 2 for axis in coordinates.T))
