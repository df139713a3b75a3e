"""An adjustment without some of its observations, with no new factorisation.

Leaving an observation out is the same as giving it an unknown blunder. With S = P Q_v P and the
multipliers λ = P v, the blunder of observation i takes up

    Ω ← Ω − λᵢᵀ Sᵢᵢ⁻¹ λᵢ,    λ ← λ − S·ᵢ Sᵢᵢ⁻¹ λᵢ,    S ← S − S·ᵢ Sᵢᵢ⁻¹ Sᵢ·

(Baarda's data snooping, one step after another). Only the diagonal blocks of S are kept.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations_with_replacement
from typing import Callable

import numpy as np
from scipy import sparse

from ..numerics.linalg import Array, invert_blocks, quadratic
from ..numerics.outliers import Shares
from .reliability import Hypotheses

_KEPT_ENTRIES = 20_000_000  # of S Z. Beyond these, a further solution takes the place of the memory.
_AHEAD_ENTRIES = 500_000  # of the columns of S that are solved for before they are needed


class SetAside:
    """The ``refit`` of ``find_outliers``, for several stacks of hypotheses, numbered through.

    Args:
        product: multiplies sparse columns by S.
        multipliers: λ, over the rows of S.
        omega, dof: vᵀPv and its degrees of freedom.
    """

    def __init__(
        self,
        product: Callable[[sparse.spmatrix], Array],
        stacks: Sequence[Hypotheses],
        multipliers: Array,
        *,
        omega: float,
        dof: int,
    ) -> None:
        self._product, self._multipliers = product, multipliers.copy()
        self._stacks = [item._replace(blocks=item.blocks.copy()) for item in stacks]
        counts, sizes = np.array([item.blocks.shape[:2] for item in stacks]).T
        self._stack_of, self._sizes = np.arange(len(stacks)).repeat(counts), sizes.repeat(counts)
        self._stack_starts, self._stack_rows = np.cumsum(counts) - counts, np.cumsum(counts * sizes)[:-1]
        self._first_rows = np.cumsum(self._sizes) - self._sizes
        self._done = np.zeros(len(self), bool)
        self._shares: Array = np.zeros(len(self))
        self.omega, self.dof = omega, dof
        # The blunders so far, as columns Z with Zᵀ S Z = I. They are zero outside the rows ``_support``.
        self._support, self._basis = np.zeros(0, int), np.zeros((0, 0))
        self._kept = np.empty((min(_KEPT_ENTRIES // len(multipliers), len(multipliers)), len(multipliers)))
        self._ahead: dict[int, Array] = {}

    def __len__(self) -> int:
        return len(self._sizes)

    def _rows(self, number: int) -> Array:
        return self._first_rows[number] + np.arange(self._sizes[number])

    def _times(self, rows: Array, values: Array) -> Array:
        """S times columns that have ``values`` in ``rows``."""
        at, column = np.nonzero(values)
        shape = len(self._multipliers), values.shape[1]
        return self._product(sparse.csc_matrix((values[at, column], (rows[at], column)), shape=shape))

    def _columns(self, number: int) -> Array:
        """An observation's columns of S. One solution for many is cheaper, so the next suspects come too."""
        if number not in self._ahead:
            room = _AHEAD_ENTRIES // (self._sizes[number] * len(self._multipliers))
            extra = min(int(self._done.sum()) - 1, room)
            ranked = np.argsort(-self._shares)[: extra + len(self._ahead) + 1].tolist()
            numbers = [
                number,
                *[item for item in ranked if item != number and item not in self._ahead][:extra],
            ]
            rows = np.concatenate(list(map(self._rows, numbers)))
            columns = np.ascontiguousarray(self._times(rows, np.eye(len(rows))).T)
            self._ahead.update(zip(numbers, np.split(columns, np.cumsum(self._sizes[numbers])[:-1])))
        return self._ahead.pop(number).T

    def _remove(self, number: int) -> None:
        self._done[number] = True
        own, stack = self._rows(number), self._stack_of[number]
        size, place = len(own), [number - self._stack_starts[stack]]
        block, scale = self._stacks[stack].blocks[place], self._stacks[stack].scale[place]
        if invert_blocks(block, scale)[1][0] < size:
            return
        values, vectors = np.linalg.eigh(block[0])
        root = vectors / np.sqrt(values)  # root rootᵀ = Sᵢᵢ⁻¹
        update, done = self._columns(number) @ root, self._basis.shape[1]
        # Gram-Schmidt: take out what the earlier blunders explain already.
        overlap = self._basis.T @ update[self._support]
        earlier = -self._basis @ overlap
        if done + size <= len(self._kept):
            update -= (overlap.T @ self._kept[:done]).T
            self._kept[done : done + size] = update.T
        elif done:
            update += self._times(self._support, earlier)
        self._support = np.concatenate([self._support, own])
        self._basis = np.block([[self._basis, earlier], [np.zeros((size, done)), root]])
        for (blocks, _, _), rows in zip(self._stacks, np.split(update, self._stack_rows)):
            parts = rows.reshape(*blocks.shape[:2], size)
            for i, j in combinations_with_replacement(range(blocks.shape[1]), 2):  # faster than matmul
                blocks[:, i, j] -= np.einsum("mr,mr->m", parts[:, i], parts[:, j])
                blocks[:, j, i] = blocks[:, i, j]
        whitened = self._multipliers[own] @ root
        self._multipliers -= update @ whitened
        self.omega, self.dof = max(self.omega - float(whitened @ whitened), 0.0), self.dof - size

    def __call__(self, aside: Array) -> Shares:
        for number in np.flatnonzero(aside & ~self._done).tolist():
            self._remove(number)
        shares, ranks = [], []
        for (blocks, scale, _), values in zip(self._stacks, np.split(self._multipliers, self._stack_rows)):
            inverse, rank = invert_blocks(blocks, scale)
            shares.append(quadratic(inverse, values.reshape(blocks.shape[:2])))
            ranks.append(rank)
        tested = np.where(aside | (np.concatenate(ranks) < self._sizes), 0, self._sizes)
        self._shares = np.concatenate(shares) * (tested > 0)
        return Shares(self.omega, self.dof, self._shares, tested)
