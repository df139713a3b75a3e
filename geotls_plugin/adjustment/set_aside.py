"""An adjustment without some of its observations, with no new factorisation.

Leaving an observation out is the same as giving it an unknown blunder. With S = P Q_v P and the
multipliers λ = P v, the blunder of observation i takes up

    Ω ← Ω − λᵢᵀ Sᵢᵢ⁻¹ λᵢ,    λ ← λ − S·ᵢ Sᵢᵢ⁻¹ λᵢ,    S ← S − S·ᵢ Sᵢᵢ⁻¹ Sᵢ·

(Baarda's data snooping, one step after another). Only the diagonal blocks of S are kept.
"""

from __future__ import annotations

from itertools import combinations_with_replacement
from typing import Callable

import numpy as np
from scipy import sparse

from ..numerics.linalg import Array, invert_blocks, quadratic
from ..numerics.outliers import Shares

Product = Callable[[sparse.spmatrix], Array]

_KEPT_ENTRIES = 20_000_000  # of S Z. Beyond these, a further solution takes the place of the memory.
_AHEAD_ENTRIES = 500_000  # of the columns of S that are solved for before they are needed


class Sensitivity:
    """S = P − P A N⁻¹ Aᵀ P, which is dense, and so is only ever multiplied by columns.

    ``solve`` multiplies by N⁻¹. ``closure`` are weights that add to S alone.
    """

    def __init__(
        self,
        design: sparse.spmatrix,
        weights: sparse.spmatrix,
        solve: Callable[[Array], Array],
        closure: sparse.spmatrix | None = None,
    ) -> None:
        self._solve = solve
        self._weights = sparse.csr_matrix(weights if closure is None else weights + closure)
        self._weighted_design = sparse.csr_matrix(weights @ design)  # P A

    def times(self, columns: sparse.spmatrix) -> Array:
        """S times sparse columns. It is worked out by rows, so that only theirs of P and P A are read."""
        rows = sparse.csr_matrix(columns.T)
        result = self._weighted_design @ self._solve(-(rows @ self._weighted_design).toarray().T)
        own = (rows @ self._weights).tocoo()
        result[own.col, own.row] += own.data
        return result


class SetAside:
    """The ``refit`` of ``find_outliers``, for m observations of k values each.

    Args:
        product: multiplies sparse columns (mk, j) by S.
        blocks: (m, k, k), the diagonal blocks of S.
        multipliers: (m, k), P v.
        omega, dof: vᵀPv and its degrees of freedom.
        scale: (m,), the size against which a block counts as zero, such as 100 times the trace of its P.
        sizes: (m,), where some observations have fewer than k values and are padded with zeros.
    """

    def __init__(
        self,
        product: Product,
        blocks: Array,
        multipliers: Array,
        *,
        omega: float,
        dof: int,
        scale: Array,
        sizes: Array | None = None,
    ) -> None:
        count, size = multipliers.shape
        self._product, self._scale = product, scale
        self._blocks, self._multipliers = blocks.copy(), multipliers.copy()
        self._sizes = np.full(count, size) if sizes is None else sizes
        self._done = np.zeros(count, bool)
        self.omega, self.dof = omega, dof
        # The blunders so far, as columns Z with Zᵀ S Z = I. They are zero outside the rows ``_support``.
        self._support, self._basis = np.zeros(0, int), np.zeros((0, 0))
        self._kept = np.empty((min(_KEPT_ENTRIES // multipliers.size, multipliers.size), multipliers.size))
        self._ahead: dict[int, Array] = {}
        self._shares: Array = np.zeros(count)

    def _times(self, rows: Array, values: Array) -> Array:
        """S times columns that have ``values`` in ``rows``."""
        at, column = np.nonzero(values)
        shape = self._multipliers.size, values.shape[1]
        return self._product(sparse.csc_matrix((values[at, column], (rows[at], column)), shape=shape))

    def _columns(self, row: int) -> Array:
        """An observation's columns of S. One solution for many is cheaper, so the next suspects come too."""
        if row not in self._ahead:
            size = self._multipliers.shape[1]
            extra = min(int(self._done.sum()) - 1, _AHEAD_ENTRIES // (size * self._multipliers.size))
            ranked = np.argsort(-self._shares)[: extra + len(self._ahead) + 1].tolist()
            rows = [row, *[other for other in ranked if other != row and other not in self._ahead][:extra]]
            places = (size * np.array(rows)[:, None] + np.arange(size)).ravel()
            columns = self._times(places, np.eye(len(places)))
            self._ahead.update(zip(rows, np.split(np.ascontiguousarray(columns.T), len(rows))))
        return self._ahead.pop(row).T

    def _remove(self, row: int) -> None:
        self._done[row] = True
        size, rank = self._multipliers.shape[1], int(self._sizes[row])
        if invert_blocks(self._blocks[row : row + 1], self._scale[row : row + 1])[1][0] < rank:
            return
        values, vectors = np.linalg.eigh(self._blocks[row])
        root = vectors[:, -rank:] / np.sqrt(values[-rank:])  # root rootᵀ = Sᵢᵢ⁻¹
        own = size * row + np.arange(size)
        update, done = self._columns(row) @ root, self._basis.shape[1]
        # Gram-Schmidt: take out what the earlier blunders explain already.
        overlap = self._basis.T @ update[self._support]
        earlier = -self._basis @ overlap
        if done + rank <= len(self._kept):
            update -= (overlap.T @ self._kept[:done]).T
            self._kept[done : done + rank] = update.T
        elif done:
            update += self._times(self._support, earlier)
        self._support = np.concatenate([self._support, own])
        self._basis = np.block([[self._basis, earlier], [np.zeros((size, done)), root]])
        whitened, stack = self._multipliers[row] @ root, update.reshape(-1, size, rank)
        for i, j in combinations_with_replacement(range(size), 2):  # faster than a stacked product
            self._blocks[:, i, j] -= np.einsum("mr,mr->m", stack[:, i], stack[:, j])
            self._blocks[:, j, i] = self._blocks[:, i, j]
        self._multipliers -= (update @ whitened).reshape(-1, size)
        self.omega, self.dof = max(self.omega - float(whitened @ whitened), 0.0), self.dof - rank

    def __call__(self, aside: Array) -> Shares:
        for row in np.flatnonzero(aside & ~self._done).tolist():
            self._remove(row)
        inverse, ranks = invert_blocks(self._blocks, self._scale)
        tested = np.where(aside | (ranks < self._sizes), 0, self._sizes)
        shares = quadratic(inverse, self._multipliers)
        self._shares = shares * (tested > 0)
        return Shares(self.omega, self.dof, shares, tested)
