"""Adding the shortest candidates that make a plan connected and checked."""

from __future__ import annotations

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.points import Points
from ..numerics.graph import Groups, Loops, degrees, outside_largest
from ..numerics.linalg import Array


def additions(stations: Points, candidates: Array, lengths: Array, plan: Array, least: int) -> Array:
    """The candidates to add to those in ``plan``, for ``least`` baselines at each station.

    From 2 up, no single baseline holds the network together either. The candidates are connected.
    """
    count, chosen = len(stations), plan.tolist()
    order = np.argsort(lengths, kind="stable")
    order = order[~np.isin(order, plan)]

    groups = Groups(count)
    for first, second in candidates[plan].tolist():
        groups.join(first, second)
    for row in groups.crossing(candidates, order):
        groups.join(*candidates[row])
        chosen.append(row)

    if least >= 2:
        loops = Loops(count, candidates[chosen])
        for row in loops.crossing(candidates, order[~np.isin(order, chosen)]):
            loops.close(*candidates[row])
            chosen.append(row)
        if loops.count > 1:
            raise GeoTLSError(
                tr(
                    "The stations {ids} hang on a single baseline, which nothing would check. Add "
                    "candidates, allow longer baselines, or set the least number of baselines to 1.",
                    ids=listed(stations.named(outside_largest(loops.labels())), 30),
                )
            )

    lacking = least - degrees(count, candidates[chosen])
    if lacking.max() > 0:
        order = order[~np.isin(order, chosen)]
        for part in np.array_split(order, len(order) // 10_000 + 1):
            for row in part[(lacking[candidates[part]] > 0).any(axis=1)].tolist():
                if lacking[candidates[row]].max() > 0:
                    lacking[candidates[row]] -= 1
                    chosen.append(row)
    if lacking.max() > 0:
        raise GeoTLSError(
            tr(
                "The candidates give fewer than {least} baselines at {ids}. Add candidates, allow longer "
                "baselines, or lower the least number of baselines.",
                least=least,
                ids=listed(stations.named(lacking > 0), 30),
            )
        )
    return np.array(chosen[len(plan) :], dtype=int)
