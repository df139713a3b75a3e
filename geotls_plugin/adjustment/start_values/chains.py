"""Start values along the network's lines: from baselines, and for points that were only levelled."""

from __future__ import annotations

import copy
import math

import numpy as np
from scipy.sparse import csgraph
from scipy.sparse.linalg import spsolve

from ...coordinates.stations import require_connected
from ...numerics.graph import adjacency, pieces, spanning_order
from ...numerics.linalg import Array
from ..frame import Frame, completed
from ..kinds import KINDS
from ..network import Network
from ..observations import AZIMUTH, HORIZONTAL, LEVELLED, TYPES


def chained_coordinates(pairs: Array, vectors: Array, known: Array) -> Array:
    """Approximate coordinates by adding up baselines from a known station; NaN where none is reached."""
    count, roots = len(known), np.flatnonzero(~np.isnan(known[:, 0]))
    if len(roots) > 1:
        roots = roots[np.unique(pieces(count, pairs)[roots], return_index=True)[1]]
    # One tree from the Earth's centre, which is station ``count``, through the first known one of each piece.
    pairs = np.concatenate([pairs, np.column_stack([np.full(len(roots), count), roots])])
    vectors = np.concatenate([vectors, known[roots]])
    parents = spanning_order(count + 1, pairs, count)[1]
    steps = np.full((count + 1, 3), np.nan)
    for sign, (start, end) in ((-1, pairs.T[::-1]), (1, pairs.T)):
        in_tree = parents[end] == start
        steps[end[in_tree]] = sign * vectors[in_tree]
    steps[count], parents = 0, np.where(parents < 0, count, parents)
    while (parents != count).any():  # each round doubles the number of steps that a station has added up
        steps, parents = steps + steps[parents], parents[parents]
    return steps[:count]


def along_baselines(network: Network, given: Array, anchored: Array) -> Array:
    """All the points of a network of baselines in space, from its control, or else from one station.

    A part that they do not reach is refused.
    """
    known = np.where(anchored, given, np.nan)
    if not anchored.any():
        first = np.isfinite(given[:, 0]).argmax()
        known[first] = np.nan_to_num(given[first])
    vectors = np.zeros((0, 3)) if network.baselines is None else network.baselines.vectors
    found = chained_coordinates(network.pairs, vectors, known)
    if np.isnan(found).any():
        anchors = np.flatnonzero(anchored.any(axis=1))  # control ties together the parts that have some
        ties = np.column_stack([anchors[:-1], anchors[1:]])
        require_connected(network.ids, np.concatenate([network.pairs, ties]), network.name)
    return found


def carry_baselines(network: Network, frame: Frame, coordinates: Array) -> None:
    """Fill in every point that baselines lead to from a known one."""
    known = ~np.isnan(coordinates).any(axis=1)
    if network.baselines is None or known[network.pairs].all() or not known[network.pairs].any():
        return
    positions = frame.globe.place(completed(coordinates))[0] if frame.globe else coordinates
    found = chained_coordinates(
        network.pairs, network.baselines.vectors, np.where(known[:, None], positions, np.nan)
    )
    found = frame.globe.flatten(found) if frame.globe else found
    coordinates[:] = np.where(np.isnan(coordinates), found, coordinates)


def simplified(network: Network, frame: Frame) -> Network:
    """The network in the few kinds that a draughtsman knows. A baseline is a bearing, a length and a rise."""
    plain = copy.copy(network)
    plain.kinds = np.array([TYPES.index(kind.resembles or kind.name) for kind in KINDS])[network.kinds]
    if network.baselines is None:
        return plain
    east, north, up = (frame.globe.axes if frame.globe else np.eye(3)) @ network.baselines.vectors.T
    starts, ends = np.tile(network.pairs.T, 3)
    more = {
        "kinds": np.repeat([AZIMUTH, HORIZONTAL, LEVELLED], len(east)),
        "values": np.concatenate([np.arctan2(east, north) % math.tau, np.hypot(east, north), up]),
        "starts": starts,
        "ends": ends,
        "backs": starts,
        "sets": np.full(len(starts), -1),
        "hi": np.zeros(len(starts)),
        "ht": np.zeros(len(starts)),
        "depends_on": np.ones((len(starts), 3), bool),
    }
    for name, values in more.items():
        setattr(plain, name, np.concatenate([getattr(plain, name), values]))
    return plain


def amid_neighbours(network: Network, given: Array) -> Array:
    """Positions (n, 2), with each missing one at the mean of its neighbours, if its part has any."""
    count, places = len(given), given.copy()
    part, known = pieces(count, network.links), ~np.isnan(given[:, 0])
    missing = ~known & np.isin(part, part[known])
    if missing.any():
        graph = csgraph.laplacian(adjacency(count, network.links)).tocsr()[missing]
        places[missing] = spsolve(graph[:, missing].tocsc(), -graph[:, known] @ given[known]).reshape(-1, 2)
    return places
