"""The weights of observations: each on its own, or correlated in a stated cluster or a GNSS session."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..numerics.covariance import FullCovariance
from ..numerics.linalg import RANK_TOLERANCE, Array, deviations, invert_blocks, regular_inverse
from .batches import Batch, all_pairs, by_shape
from .sessions import session_batches, session_groups
from .vectors import CLUSTER_CONDITION, Baselines, Cluster

# A free adjustment gives a singular covariance, in which the control's centroid has no error. This share of
# the variances is added, so that the matrix has an inverse and holds the centroid all but exactly.
FLOOR = 1e-7
_MANY = 100  # clusters, such as the coordinates of each control station, from which they are inverted at once


def _inverse(matrix: Array, tolerance: float) -> Array:
    """The floor rises until it covers what rounding has done to a singular matrix."""
    inverse, floor = regular_inverse(matrix, tolerance), FLOOR
    while inverse is None:
        lifted = matrix + floor * np.diag(np.maximum(np.diag(matrix), FLOOR * matrix.max()))
        inverse, floor = regular_inverse(lifted, 0.0), 10 * floor
    return inverse


@dataclass(frozen=True, eq=False)
class Weights:
    """P of m observations with k values each.

    Attributes:
        points: (m, p), those that each observation touches.
        covariances: (m, k, k).
        baselines: where the observations are baselines, which may have sessions.
        out: (m,), those that have no weight, if any.
    """

    points: Array
    covariances: Array
    clusters: Sequence[Cluster] = ()
    baselines: Baselines | None = None
    may_be_singular: bool = False
    out: Array | None = None

    def __len__(self) -> int:
        return len(self.covariances)

    @property
    def size(self) -> int:
        return int(self.covariances.shape[1])

    @property
    def sigmas(self) -> Array:
        """(m, k)."""
        return deviations(self.covariances)

    @cached_property
    def used(self) -> Array:
        return np.ones(len(self), bool) if self.out is None else ~self.out

    def scaled(self, factors: Array) -> Weights:
        """With each observation's variances multiplied."""
        roots = np.sqrt(factors)[:, None].repeat(self.size, axis=1)
        clusters = [Cluster(rows, full * np.outer(roots[rows], roots[rows])) for rows, full in self.clusters]
        return replace(self, covariances=self.covariances * factors[:, None, None], clusters=clusters)

    def without(self, mask: Array) -> Weights:
        return replace(self, out=mask | ~self.used) if mask.any() else self

    @cached_property
    def own(self) -> Array:
        """(m, k, k): each observation's weight, if it were not correlated."""
        return invert_blocks(self.covariances)[0] * self.used[:, None, None]

    def _cluster_batches(self) -> Iterator[Batch]:
        matrices, groups = {}, []
        for rows, matrix in self.clusters:
            kept = np.flatnonzero(self.used[rows])
            if len(kept) > 1:
                whole = len(kept) == len(rows)
                groups.append(rows[kept])
                matrices[rows[kept[0]]] = (
                    matrix if whole else FullCovariance(matrix, self.size).take(kept).dense()
                )
        tolerance = RANK_TOLERANCE if self.may_be_singular else CLUSTER_CONDITION
        for rows, points, _ in by_shape(groups, self.points):
            stack = [matrices[row] for row in rows[:, 0]]
            if len(stack) > _MANY and len(stack[0]) <= 3:
                yield Batch(rows, points, np.linalg.inv(np.array(stack)))
            else:
                yield Batch(rows, points, np.array([_inverse(matrix, tolerance) for matrix in stack]))

    @cached_property
    def sessions(self) -> list[Array]:
        """The rows of the baselines that were observed together."""
        return session_groups(self.baselines, self.points, self.used) if self.baselines else []

    @cached_property
    def batches(self) -> list[Batch]:
        """The observations that are correlated."""
        return [*session_batches(self.sessions, self.points, self.covariances), *self._cluster_batches()]

    @cached_property
    def alone(self) -> Array:
        """The rows of those that are not."""
        alone = np.ones(len(self), bool)
        for batch in self.batches:
            alone[batch.rows] = False
        return np.flatnonzero(alone)

    @property
    def links(self) -> Array:
        """(l, 2): the points that correlations tie together."""
        pairs = np.concatenate([np.zeros((0, 2), int), *(all_pairs(batch.points) for batch in self.batches)])
        return pairs[pairs[:, 0] < pairs[:, 1]]

    @property
    def dependent(self) -> int:
        """The number of baselines that follow from the others of their session."""
        return sum(batch.dependent for batch in self.batches)

    @property
    def rank(self) -> int:
        return self.size * (int(self.used.sum()) - self.dependent)

    def _assembled(self, parts: Iterable[tuple[Array, Array]]) -> sparse.csr_matrix:
        """The (mk)² matrix with each of the matrices (g, kr, kr) at its observations (g, r)."""
        size = self.size
        places, blocks = [np.zeros((0, 2), int)], [np.zeros((0, size, size))]
        for rows, matrices in parts:
            grid = matrices.reshape(len(rows), rows.shape[1], size, rows.shape[1], size)
            places.append(all_pairs(rows))
            blocks.append(grid.transpose(0, 1, 3, 2, 4).reshape(-1, size, size))
        row, column = np.concatenate(places).T
        order = np.argsort(row, kind="stable")
        entries = (
            np.concatenate(blocks)[order],
            column[order],
            np.searchsorted(row[order], np.arange(len(self) + 1)),
        )
        return sparse.bsr_matrix(entries, shape=(size * len(self),) * 2).tocsr()

    @cached_property
    def matrix(self) -> sparse.csr_matrix:
        correlated = ((batch.rows, batch.weights) for batch in self.batches)
        return self._assembled([(self.alone[:, None], self.own[self.alone]), *correlated])

    @cached_property
    def closure(self) -> sparse.csr_matrix:
        """The weights of the misclosures within sessions, which serve the outlier test alone."""
        return self._assembled((item.rows, item.closure) for item in self.batches if item.closure is not None)
