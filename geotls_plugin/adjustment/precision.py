"""The cofactors of the adjusted points in their datum, along the frame's axes."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..common import feedback, limits
from ..numerics.covariance import remove_fitted
from ..numerics.linalg import Array, deviations, transposed
from .solve import Solution

_COLUMNS_AT_ONCE = 300


class Cofactors:
    """The system's N⁻¹ after the S-transformation Q ← (I − G K) Q (I − G K)ᵀ."""

    def __init__(self, solution: Solution) -> None:
        self._solution, self._system = solution, solution.system
        datum, count = solution.problem.datum, len(solution.coordinates)
        basis = datum.basis(solution.coordinates) * ~solution.problem.control.fixed.reshape(-1, 1)
        estimator = datum.estimator(basis) if datum.defect else basis.T
        cross = self._system.cofactors_times(estimator.T) if datum.defect else basis
        # G, Q Kᵀ and K Q Kᵀ
        self._basis, self._cross = (part.reshape(count, 3, datum.defect) for part in (basis, cross))
        self._own = estimator @ cross
        self._held = solution.system.reliability.nodes[:count]

    @cached_property
    def blocks(self) -> Array:
        """(n, 3, 3)."""
        if not len(self._own):
            return self._held
        blocks = remove_fitted(self._held, self._basis, self._cross, self._own)
        blocks[:, range(3), range(3)] = deviations(blocks) ** 2  # a lone datum station has 0, not −1e-22
        return blocks

    def between(self, pairs: Array, turn: Array) -> Array:
        """(l, 3, 3): of R x₂ − x₁ for linked points, with the ``turn`` R to the first one's axes."""
        first, second = pairs.T
        cross = next(self._system.cofactors_at([pairs])) @ transposed(turn)
        own = self._held[first] + turn @ self._held[second] @ transposed(turn) - cross - transposed(cross)
        if not len(self._own):
            return own
        basis, with_datum = (turn @ part[second] - part[first] for part in (self._basis, self._cross))
        return remove_fitted(own, basis, with_datum, self._own)

    def full(self, index: Array) -> Array:
        """The matrix of some coordinates, which are numbered point after point."""
        limits.require_covariance_rows(len(index))
        size, matrix = self._solution.coordinates.size, np.empty((len(index), len(index)))
        basis, cross = (part.reshape(size, len(self._own))[index] for part in (self._basis, self._cross))
        half = basis @ self._own / 2 - cross
        left, right = np.hstack([half, basis]), np.hstack([basis, half])
        for start in range(0, len(index), _COLUMNS_AT_ONCE):
            feedback.progress()
            part = slice(start, start + _COLUMNS_AT_ONCE)
            matrix[part] = self._system.cofactor_columns(index[part], index).T + left[part] @ right.T
        return matrix
