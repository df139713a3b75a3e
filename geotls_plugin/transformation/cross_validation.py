"""Blunders under a distortion surface: each point is judged by its error when the others predict it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common import feedback
from ..numerics.kriging import PLANE_TERMS, KrigingSystem
from ..numerics.linalg import RANK_TOLERANCE, Array
from ..numerics.outliers import OutlierTest
from ..numerics.statistics import critical, shared_alpha

# Distortion is rough in some regions and smooth in others, so a point is also compared with its neighbours,
# and the test has no more degrees of freedom than there are of them.
_NEIGHBOURS = 12
_LEAST_SIGMA = 0.0005  # metres: no error of this order is a blunder, however smooth the rest is
_MOST_BLUNDERS = 100


class _Without(NamedTuple):
    """The equations once some nodes are taken out."""

    weights: Array  # w = P y
    diagonal: Array  # Pᵢᵢ
    links: Array  # Pᵢⱼ for the neighbours j of each node
    omega: float  # yᵀPy


class LeaveOneOut:
    """What a surface's part predicts for each of its nodes from the other ones.

    Attributes:
        errors: (n, c), value − prediction; NaN where the other nodes lie on a line.
        variances: (n,), of each of those errors.
    """

    def __init__(self, system: KrigingSystem, values: Array, stated: Array) -> None:
        self._root, self._values, count = system.root, values, len(values)
        self._least = np.maximum(stated, _LEAST_SIGMA**2)
        self._near = cKDTree(system.places).query(system.places, min(_NEIGHBOURS + 1, count))[1][:, 1:]
        links = np.array([self._root[:, row] @ self._root[:, near] for row, near in enumerate(self._near)])
        weights = system.weights(values)
        self._all = _Without(weights, system.diagonal, links, float(np.vdot(weights, values)))
        self._columns: dict[int, Array] = {}
        self.variances = 1 / self._usable(
            system.diagonal, float(np.median(system.diagonal)) * RANK_TOLERANCE**2
        )
        self.errors = weights * self.variances[:, None]

    @staticmethod
    def _usable(diagonal: Array, floor: Array | float) -> Array:
        return np.where(diagonal > floor, diagonal, np.nan)

    def _without(self, rows: list[int]) -> _Without:
        """For the nodes S that go, P becomes P − P[:, S] P[S, S]⁻¹ P[S, :]."""
        if not rows:
            return self._all
        for row in set(rows) - set(self._columns):
            self._columns[row] = self._root.T @ self._root[:, row]
        columns = np.column_stack([self._columns[row] for row in rows])
        gain = columns @ np.linalg.pinv(columns[rows], hermitian=True)
        weights = self._all.weights - gain @ self._all.weights[rows]
        return _Without(
            weights=weights,
            diagonal=self._all.diagonal - np.einsum("ns,ns->n", gain, columns),
            links=self._all.links - np.einsum("ns,njs->nj", gain, columns[self._near]),
            omega=float(np.vdot(np.delete(weights, rows, axis=0), np.delete(self._values, rows, axis=0))),
        )

    def squares(self, aside: list[int]) -> Array:
        """(n,): |error|² / variance of each node that is not ``aside``, predicted without those."""
        state, (count, size), near = self._without(aside), self._values.shape, self._near
        floor = RANK_TOLERANCE * self._all.diagonal
        diagonal = self._usable(np.where(np.isnan(self.variances), 0.0, state.diagonal), floor)
        errors = state.weights / diagonal[:, None]
        lengths = np.square(errors).sum(axis=1)
        # The variance factor of the other nodes. Blunders among them may swell it, but not beyond 1.
        dof = max(size * (count - len(aside) - 1 - PLANE_TERMS), 1)
        overall = np.minimum((state.omega - lengths * diagonal) / dof, 1.0)
        # That of the neighbours, each predicted without this node: the median of |wⱼ|² / Pⱼⱼ over χ²'s.
        their_weights = state.weights[near] - state.links[:, :, None] * errors[:, None]
        their_diagonal = self._usable(diagonal[near] - state.links**2 / diagonal[:, None], floor[near])
        theirs = np.ma.masked_invalid(np.square(their_weights).sum(axis=2) / their_diagonal)
        nearby = np.ma.median(theirs, axis=1).filled(0.0) / (size * critical(0.5, size))
        return lengths / np.maximum(np.maximum(overall, nearby) / diagonal, self._least)


def find_blunders(parts: list[LeaveOneOut], suspects: Array, alpha: float) -> OutlierTest:
    """Set the worst node aside and repeat. The ``suspects`` are aside at first, so that they cannot mask."""
    count, size = len(suspects), sum(part.errors.shape[1] for part in parts)
    most = min(_MOST_BLUNDERS, count // 2, count - PLANE_TERMS - 2)

    def values(aside: list[int]) -> Array:
        feedback.progress()
        return np.sum([part.squares(aside) for part in parts], axis=0) / size

    def limit(aside: list[int]) -> float:
        dof = size * (count - len(aside) - 1 - PLANE_TERMS)
        return critical(shared_alpha(alpha, count), size, min(max(dof, 1), _NEIGHBOURS))

    def confirmed(aside: list[int]) -> dict[int, tuple[float, float]]:
        """Those that still fail when each alone is put back, with their test values and limits."""
        rests = {row: [other for other in aside if other != row] for row in aside}
        tests = {row: (values(rest)[row], limit(rest)) for row, rest in rests.items()}
        return {row: test for row, test in tests.items() if test[0] > test[1]}

    aside = list(confirmed(np.flatnonzero(suspects)[:most].tolist()))
    while len(aside) < most and (t := np.nan_to_num(values(aside))).max() > limit(aside):
        aside.append(int(t.argmax()))
    failed = confirmed(aside)
    test = OutlierTest.empty(count)
    test.t[:] = values(list(failed))
    test.t_crit[~np.isnan(test.t)] = limit(list(failed))
    for row, (value, own_limit) in failed.items():
        test.t[row], test.t_crit[row] = value, own_limit
    test.outlier[:] = np.nan_to_num(test.t / test.t_crit) > 1
    return test
