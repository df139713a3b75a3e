"""Start values from baselines."""

from __future__ import annotations

import numpy as np

from ...numerics.graph import pieces, spanning_order
from ...numerics.linalg import Array


def chained_coordinates(pairs: Array, vectors: Array, known: Array) -> Array:
    """Approximate coordinates by adding up baselines from a known station; NaN where none is reached."""
    count, labels = len(known), pieces(len(known), pairs)
    given = np.flatnonzero(~np.isnan(known[:, 0]))
    roots = given[np.unique(labels[given], return_index=True)[1]]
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
