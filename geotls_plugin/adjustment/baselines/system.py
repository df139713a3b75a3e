"""The sparse least squares system of a baseline network."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from scipy import sparse

from ...numerics.linalg import Array, invert_blocks, traces, transposed
from ...numerics.selected_inverse import NormalEquations
from ..set_aside import Sensitivity
from .correlation import Batch, singular_control


def diagonal_blocks(matrices: Array) -> Array:
    """(g, m, 3, 3) from matrices (g, 3m, 3m)."""
    groups, size = len(matrices), matrices.shape[1] // 3
    return np.einsum("giaib->giab", matrices.reshape(groups, size, 3, size, 3))


def _all_pairs(members: Array) -> Array:
    """(g·m·m, 2): every ordered pair within each row of ``members`` (g, m)."""
    return np.stack(np.broadcast_arrays(members[:, :, None], members[:, None]), axis=-1).reshape(-1, 2)


def _block_matrix(count: int, parts: Iterable[tuple[Array, Array]]) -> sparse.bsr_matrix:
    """The (3·count)² matrix with each of the matrices (g, 3m, 3m) at its observations (g, m)."""
    places, blocks = [np.zeros((0, 2), int)], [np.zeros((0, 3, 3))]
    for rows, matrices in parts:
        size = rows.shape[1]
        places.append(_all_pairs(rows))
        blocks.append(matrices.reshape(-1, size, 3, size, 3).transpose(0, 1, 3, 2, 4).reshape(-1, 3, 3))
    row, column = np.concatenate(places).T
    order = np.argsort(row, kind="stable")
    starts = np.searchsorted(row[order], np.arange(count + 1))
    return sparse.bsr_matrix((np.concatenate(blocks)[order], column[order], starts), shape=(3 * count,) * 2)


def for_each_axis(matrix: sparse.spmatrix) -> sparse.bsr_matrix:
    """The Kronecker product with the 3 × 3 unit matrix."""
    matrix = sparse.csr_matrix(matrix)
    blocks = matrix.data[:, None, None] * np.eye(3)
    return sparse.bsr_matrix(
        (blocks, matrix.indices, matrix.indptr), shape=[3 * size for size in matrix.shape]
    )


def incidence(pairs: Array, count: int) -> sparse.csr_matrix:
    """(m, count): −1 at each observation's start and +1 at its end. An end of −1 has no column."""
    rows, ends = np.nonzero(pairs >= 0)
    return sparse.csr_matrix((2.0 * ends - 1, (rows, pairs[rows, ends])), shape=(len(pairs), count))


class BaselineSystem:
    """Observed differences between stations, solved for the stations that are not ``held``.

    Args:
        held: (n,), true for the stations that keep their approximate coordinates.
        pairs: (m, 2) station rows. Weighted control starts at −1, the Earth's centre.
        misclosures: (m, 3), observed − approximate.
        covariances: (m, 3, 3).
        batches: the observations that are correlated.

    Attributes:
        corrections: (n, 3), to the approximate coordinates.
        residuals: (m, 3), adjusted − observed.
        omega, dof: vᵀPv and its degrees of freedom.
        closure_omega, dependent: the same sum over the misclosures within sessions, which is not part of
            ``omega``, and the number of baselines that close those loops.
    """

    def __init__(
        self, held: Array, pairs: Array, misclosures: Array, covariances: Array, batches: Sequence[Batch]
    ) -> None:
        self.pairs, self.batches = pairs, batches
        self.unknown = np.flatnonzero(~held)
        # Each station's place among the unknowns, or −1. The last entry is for the Earth's centre.
        self._column = np.append(np.where(held, -1, np.cumsum(~held) - 1), -1)
        self.own_weights, ranks = invert_blocks(covariances)
        if ranks.min() < 3:
            raise singular_control()
        alone = np.ones(len(pairs), bool)
        for batch in batches:
            alone[batch.rows] = False
        self._alone = np.flatnonzero(alone)
        self._weights = _block_matrix(
            len(pairs),
            [
                (self._alone[:, None], self.own_weights[alone]),
                *((item.rows, item.weights) for item in batches),
            ],
        )
        self._closure = _block_matrix(
            len(pairs), ((item.rows, item.closure) for item in batches if item.closure is not None)
        )
        self._design = for_each_axis(incidence(self._column[pairs], len(self.unknown)))
        self._transposed = self._design.T
        self._wanted = self._column[
            np.concatenate(
                [
                    np.tile(np.arange(len(held))[:, None], 2),
                    pairs[alone],
                    *(_all_pairs(batch.stations) for batch in batches),
                ]
            )
        ]
        self._equations = None
        if len(self.unknown):
            normal = self._transposed @ (self._weights @ self._design)  # N = AᵀPA
            self._equations = NormalEquations(normal, self._wanted[self._wanted.min(axis=1) >= 0])

        solution = self.solve(self._transposed @ (self._weights @ misclosures.ravel()))  # x = N⁻¹AᵀP l
        self.corrections = np.zeros((len(held), 3))
        self.corrections[self.unknown] = solution.reshape(-1, 3)
        residuals = self._design @ solution - misclosures.ravel()
        weighted, unclosed = self._weights @ residuals, self._closure @ residuals
        self.residuals, self.multipliers = residuals.reshape(-1, 3), (weighted + unclosed).reshape(-1, 3)
        self.omega = max(float(residuals @ weighted), 0.0)
        self.closure_omega = max(float(residuals @ unclosed), 0.0)
        self.dependent = sum(batch.dependent for batch in batches)
        self.dof = 3 * (len(pairs) - self.dependent - len(self.unknown))

    def solve(self, right: Array) -> Array:
        """N⁻¹ times a vector or matrix over the unknown stations."""
        return self._equations.solve(right) if self._equations else right

    @cached_property
    def sensitivity(self) -> Sensitivity:
        return Sensitivity(self._design, self._weights, self.solve, self._closure)

    @cached_property
    def _cofactors(self) -> list[Array]:
        """Blocks of N⁻¹: of each station, between the ends of each lone observation, and in each batch."""
        blocks, solved = np.zeros((len(self._wanted), 3, 3)), self._wanted.min(axis=1) >= 0
        if self._equations:
            blocks[solved] = self._equations.inverse_blocks(self._wanted[solved])
        sizes = [len(self.corrections), len(self._alone)]
        sizes += [batch.stations.size * batch.stations.shape[1] for batch in self.batches]
        return np.split(blocks, np.cumsum(sizes)[:-1])

    @property
    def station_blocks(self) -> Array:
        """(n, 3, 3) of N⁻¹; zero for a held station."""
        return self._cofactors[0]

    @cached_property
    def reliability(self) -> tuple[Array, Array, list[Array]]:
        """How well the observations check each other.

        Returns:
            The mean of each observation's three redundancy numbers, the diagonal of I − A N⁻¹AᵀP (m,).
            Each observation's diagonal block of S (m, 3, 3). For each batch, the same blocks for an error
            at one station of a group, BᵀSB (g, r, 3, 3).
        """
        stations, crosses, *grouped = self._cofactors
        redundancy, sensitivity = np.empty(len(self.pairs)), np.empty_like(self.own_weights)
        weights = self.own_weights[self._alone]
        # The cofactors of an adjusted difference: Qᵢᵢ + Qⱼⱼ − Qᵢⱼ − Qⱼᵢ.
        ends = np.concatenate([stations, np.zeros((1, 3, 3))])[self.pairs[self._alone]]
        taken = (ends.sum(axis=1) - crosses - transposed(crosses)) @ weights
        redundancy[self._alone], sensitivity[self._alone] = 1 - traces(taken) / 3, weights - weights @ taken
        at_stations = []
        for batch, blocks in zip(self.batches, grouped):
            groups, count = batch.stations.shape
            cofactors = blocks.reshape(groups, count, count, 3, 3).transpose(0, 1, 3, 2, 4)
            cofactors = cofactors.reshape(groups, 3 * count, 3 * count)
            taken = batch.design @ cofactors @ transposed(batch.design) @ batch.weights
            whole = 3.0 if batch.span is None else traces(diagonal_blocks(batch.span))
            redundancy[batch.rows] = (whole - traces(diagonal_blocks(taken))) / 3
            matrix = batch.weights - batch.weights @ taken
            at_stations.append(diagonal_blocks(transposed(batch.design) @ matrix @ batch.design))
            sensitivity[batch.rows] = diagonal_blocks(
                matrix if batch.closure is None else matrix + batch.closure
            )
        return redundancy, sensitivity, at_stations
