"""Loop misclosures of GNSS baselines: by how much the observed vectors fail to return to their start."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...numerics.graph import Groups
from ...numerics.linalg import Array, invert_blocks, quadratic, transposed
from ...numerics.statistics import critical, shared_alpha
from ..variance_factor import GlobalTest
from ..weights import Weights
from .short_loops import Loop, short_loops


@dataclass(frozen=True, eq=False)
class Misclosures:
    """Independent short loops.

    Attributes:
        stations: the ids round each loop.
        corners: the same as rows of the adjusted stations.
        baselines: the names of each loop's baselines.
        length: the sum of the lengths of those baselines, in metres.
        vectors: (l, 3), the sum of the observed vectors along the geocentric axes, in metres.
        t, t_crit: each loop's test value, and its limit with α shared among the loops.
    """

    stations: list[list[str]]
    corners: list[list[int]]
    baselines: list[list[str]]
    length: Array
    vectors: Array
    t: Array
    t_crit: Array

    def __len__(self) -> int:
        return len(self.length)

    @property
    def misclosure(self) -> Array:
        """The length of each loop's sum, in metres."""
        return np.linalg.norm(self.vectors, axis=1)

    @property
    def ppm(self) -> Array:
        return 1e6 * self.misclosure / self.length

    @property
    def fails(self) -> Array:
        return self.t > self.t_crit


def _independent(weights: Weights, lengths: Array) -> Array:
    """The used rows but the longest ones that close a loop within their session, which checks nothing."""
    kept = weights.used.copy()
    for rows in weights.sessions:
        ends = np.unique(weights.points[rows], return_inverse=True)[1].reshape(-1, 2).tolist()
        joined = Groups(2 * len(rows))
        for index in lengths[rows].argsort(kind="stable").tolist():
            kept[rows[index]] = joined.join(*ends[index])
    return np.flatnonzero(kept)


def _correlated_part(weights: Weights, loops: Sequence[Loop]) -> Array:
    """(l, 3, 3): what the correlations between a loop's baselines add to the covariance of its sum."""
    part, pairs = np.zeros((len(loops), 3, 3)), weights.points
    session = {row: number for number, rows in enumerate(weights.sessions) for row in rows.tolist()}
    cluster = {
        row: (number, 3 * place)
        for number, item in enumerate(weights.clusters)
        for place, row in enumerate(item.rows.tolist())
    }
    if not session and not cluster:
        return part
    values, vectors = np.linalg.eigh(weights.covariances)
    roots = vectors * np.sqrt(values)[:, None] @ transposed(vectors)
    for total, loop in zip(part, loops):
        for step, (row, sign) in enumerate(zip(loop.rows, loop.signs)):
            for other, other_sign in zip(loop.rows[:step], loop.signs):
                if row in session and session[row] == session.get(other):
                    # +½ for each end that the two share in the same role, −½ for one in opposite roles.
                    shared = (pairs[row] == pairs[other]).sum() - (pairs[row] == pairs[other, ::-1]).sum()
                    total += sign * other_sign * shared / 2 * roots[row] @ roots[other]
                elif row in cluster and other in cluster and cluster[row][0] == cluster[other][0]:
                    (number, first), (_, second) = cluster[row], cluster[other]
                    matrix = weights.clusters[number].matrix
                    total += sign * other_sign * matrix[first : first + 3, second : second + 3]
    return part + transposed(part)


def loop_misclosures(
    observed: Array,
    weights: Weights,
    precision: GlobalTest,
    *,
    ids: Sequence[str],
    places: Sequence[int],
    labels: Sequence[str],
) -> Misclosures:
    """The loops of the ``observed`` vectors, tested with the variance factor and the level of ``precision``.

    ``places`` are the stations' rows among the adjusted ones, and ``labels`` the baselines' names.
    """
    pairs, lengths = weights.points, np.linalg.norm(observed, axis=1)
    kept = _independent(weights, lengths)
    original = kept.tolist()
    loops = [
        loop._replace(rows=[original[row] for row in loop.rows])
        for loop in short_loops(len(ids), pairs[kept], lengths[kept])
    ]
    signs = sparse.csr_matrix(
        (
            np.array([sign for loop in loops for sign in loop.signs], float),
            np.array([row for loop in loops for row in loop.rows], int),
            np.cumsum([0, *(len(loop.rows) for loop in loops)]),
        ),
        shape=(len(loops), len(pairs)),
    )
    vectors = signs @ observed
    covariances = (abs(signs) @ weights.covariances.reshape(-1, 9)).reshape(-1, 3, 3)
    covariances += _correlated_part(weights, loops)
    # T = wᵀ C⁻¹ w / (3 σ²). The loop is part of the estimate of σ², so T follows a beta distribution.
    t = quadratic(invert_blocks(covariances)[0], vectors) / (3 * precision.applied_factor)
    return Misclosures(
        stations=[[ids[row] for row in loop.stations] for loop in loops],
        corners=[[places[row] for row in loop.stations] for loop in loops],
        baselines=[[labels[row] for row in loop.rows] for loop in loops],
        length=abs(signs) @ lengths,
        vectors=vectors,
        t=t,
        t_crit=np.full(len(loops), _limit(shared_alpha(precision.alpha, len(loops)), precision.applied_dof)),
    )


def _limit(level: float, dof: int) -> float:
    """Of a T whose variance factor is estimated with ``dof`` degrees of freedom, its own three among them."""
    if not dof:
        return critical(level, 3)
    if dof <= 3:
        return np.nan
    apart = critical(level, 3, dof - 3)  # the limit against the variance factor of the others
    return dof * apart / (dof - 3 + 3 * apart)
