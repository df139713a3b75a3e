"""The sparse least squares system of a baseline network, and the tests of its observations."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ...errors import GeoTLSError
from ...i18n import tr
from ...numerics.linalg import Array, invert_blocks, quadratic, regular_inverse, traces, transposed
from ...numerics.outliers import Shares
from ...numerics.selected_inverse import NormalEquations
from .vectors import Cluster


def _weight_matrix(
    blocks: Array, clusters: Sequence[Cluster]
) -> tuple[sparse.csr_matrix, Array, list[Cluster]]:
    """P, its diagonal blocks, and each cluster's part of it."""
    own, ranks = invert_blocks(blocks)
    inverses = [regular_inverse(cluster.matrix, 1e-13) for cluster in clusters]
    parts = [
        Cluster(cluster.rows, inverse) for cluster, inverse in zip(clusters, inverses) if inverse is not None
    ]
    if ranks.min() < 3 or len(parts) < len(clusters):
        raise GeoTLSError(
            tr(
                "The covariance of the control stations is singular, as a free network's is. Hold a "
                "station fixed, or give control with a regular covariance."
            )
        )
    single = np.ones(len(blocks), bool)
    rows, columns, data = [], [], []
    for members, inverse in parts:
        grid = inverse.reshape(len(members), 3, len(members), 3).transpose(0, 2, 1, 3)
        own[members], single[members] = np.einsum("iiab->iab", grid), False
        rows.append(np.repeat(members, len(members)))
        columns.append(np.tile(members, len(members)))
        data.append(grid.reshape(-1, 3, 3))
    row, column = (np.concatenate([np.flatnonzero(single), *items]) for items in (rows, columns))
    order = np.argsort(row, kind="stable")
    starts = np.searchsorted(row[order], np.arange(len(blocks) + 1))
    matrix = sparse.bsr_matrix((np.concatenate([own[single], *data])[order], column[order], starts))
    return matrix.tocsr(), own, parts


class BaselineSystem:
    """Differences between unknown stations: ``pairs`` (m, 2) has −1 for an end that is not an unknown.

    Attributes:
        corrections: (n, 3), to the approximate coordinates.
        residuals: (m, 3), adjusted − observed.
        station_blocks: (n, 3, 3) of N⁻¹.
        redundancy: (m,), the mean of the three redundancy numbers.
        sensitivity: (m, 3, 3), the diagonal blocks of P Q_v P.
    """

    def __init__(
        self, count: int, pairs: Array, misclosures: Array, blocks: Array, clusters: Sequence[Cluster]
    ) -> None:
        rows, ends = np.nonzero(pairs >= 0)
        incidence = sparse.csr_matrix((2.0 * ends - 1, (rows, pairs[rows, ends])), shape=(len(pairs), count))
        self._design = sparse.kron(incidence, sparse.eye(3), format="csr")
        self._weights, self._own, parts = _weight_matrix(blocks, clusters)
        self._weighted = (self._weights @ self._design).tocsr()
        groups = [np.setdiff1d(pairs[part.rows], -1) for part in parts]
        grids = [
            np.column_stack([np.repeat(group, len(group)), np.tile(group, len(group))]) for group in groups
        ]
        linked = np.flatnonzero(pairs.min(axis=1) >= 0)
        wanted = [np.tile(np.arange(count)[:, None], 2), pairs[linked], *grids]
        self._equations = None
        found = np.zeros((0, 3, 3))
        if count:
            self._equations = NormalEquations(self._design.T @ self._weighted, np.concatenate(wanted))
            found = self._equations.inverse_blocks(np.concatenate(wanted))
        self.station_blocks, crosses, *cluster_blocks = np.split(
            found, np.cumsum([len(item) for item in wanted])[:-1]
        )

        self.corrections = self.solve(self._weighted.T @ misclosures.ravel()).reshape(-1, 3)
        self.residuals = (self._design @ self.corrections.ravel()).reshape(-1, 3) - misclosures
        self._multipliers = (self._weights @ self.residuals.ravel()).reshape(-1, 3)
        self.omega = max(float(np.vdot(self.residuals, self._multipliers)), 0.0)
        self.dof = 3 * (len(pairs) - count)

        adjusted = np.concatenate([self.station_blocks, np.zeros((1, 3, 3))])[pairs].sum(axis=1)
        adjusted[linked] -= crosses + transposed(crosses)
        taken = adjusted @ self._own
        self.sensitivity = self._own - self._own @ taken
        for (members, weights), group, inverse in zip(parts, groups, cluster_blocks):
            design = np.kron(incidence[members][:, group].toarray(), np.eye(3))
            inverse = (
                inverse.reshape(len(group), len(group), 3, 3)
                .transpose(0, 2, 1, 3)
                .reshape(3 * len(group), 3 * len(group))
            )
            share = design @ inverse @ design.T @ weights
            for target, matrix in ((taken, share), (self.sensitivity, weights - weights @ share)):
                target[members] = np.einsum("iaib->iab", matrix.reshape(len(members), 3, -1, 3))
        self.scale = 100 * traces(self._own)  # against which a sensitivity counts as zero
        self.checked = invert_blocks(self.sensitivity, self.scale)[1] == 3
        self.redundancy = np.clip(1 - traces(taken) / 3, 0, 1) * self.checked

    def solve(self, right: Array) -> Array:
        """N⁻¹ times a vector or matrix."""
        return self._equations.solve(right) if self._equations else right

    def sensitivity_column(self, row: int) -> Array:
        """(3m, 3): one observation's columns of P Q_v P."""
        part = slice(3 * row, 3 * row + 3)
        return self._weights[part].toarray().T - self._weighted @ self.solve(self._weighted[part].toarray().T)

    def shares(self) -> SetAside:
        return SetAside(self, self._multipliers)


class SetAside:
    """The system without some observations, by a rank-3 update for each in place of a new factorisation."""

    def __init__(self, system: BaselineSystem, multipliers: Array) -> None:
        self._system, self._multipliers = system, multipliers.copy()
        self._blocks = system.sensitivity.copy()
        self._omega, self._dof = system.omega, system.dof
        self._done = np.zeros(len(multipliers), bool)
        # The transposed updates so far, stacked, with room for more.
        self._updates, self._filled = np.empty((0, multipliers.size)), 0

    def _remove(self, row: int) -> None:
        self._done[row] = True
        if invert_blocks(self._blocks[row : row + 1], self._system.scale[row : row + 1])[1][0] < 3:
            return
        earlier = self._updates[: self._filled]
        column = self._system.sensitivity_column(row) - (earlier[:, 3 * row : 3 * row + 3].T @ earlier).T
        root = np.linalg.inv(np.linalg.cholesky(self._blocks[row])).T
        update, whitened = column @ root, self._multipliers[row] @ root
        if self._filled == len(self._updates):
            self._updates = np.concatenate([earlier, np.empty((self._filled + 30, len(update)))])
        self._updates[self._filled : self._filled + 3] = update.T
        self._filled += 3
        stack = update.reshape(-1, 3, 3)
        self._blocks -= stack @ transposed(stack)
        self._multipliers -= (update @ whitened).reshape(-1, 3)
        self._omega, self._dof = max(self._omega - whitened @ whitened, 0.0), self._dof - 3

    def __call__(self, aside: Array) -> Shares:
        for row in np.flatnonzero(aside & ~self._done).tolist():
            self._remove(row)
        inverse, ranks = invert_blocks(self._blocks, self._system.scale)
        return Shares(
            self._omega, self._dof, quadratic(inverse, self._multipliers), np.where(aside | (ranks < 3), 0, 3)
        )
