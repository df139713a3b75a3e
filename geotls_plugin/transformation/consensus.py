"""Blunders that mask each other: the points that do not join the majority which fits best.

A least-trimmed-squares fit over minimal subsets gives the majority (Rousseeuw), and the other points then
join it, the best first, for as long as they pass their test (Atkinson's forward search).
"""

from __future__ import annotations

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy import special

from ..common import feedback
from ..numerics.covariance import BlockCovariance
from ..numerics.least_squares import LeastSquares
from ..numerics.linalg import Array, inner, invert_blocks, multiply, quadratic, times, traces, transposed
from ..numerics.outliers import OutlierTest
from ..numerics.statistics import critical, p_values, shared_alpha
from .estimator import Problem

_MOST_SUBSETS = 120  # with half of the points wrong, one in 2,000 sets of 120 fours has no sound one
_SAMPLE = 100  # points that stand for a larger set. Blunders mask only where they are a tenth of it or more
_MOST_PRECISE = 1e-2  # of the typical variance: what a point that is held fixed gets during the search
_MOST_EXACT_TESTS = 50


class Dissent(NamedTuple):
    """The points outside the majority, and how the majority fits."""

    test: OutlierTest
    chance: float  # at most, that noise of any size sets so many points so far apart from the rest
    variance_factor: float
    dof: int


def _subsets(count: int, size: int) -> Array:
    """(s, size): the rows of every minimal subset, or of a sample of them."""
    if math.comb(count, size) <= _MOST_SUBSETS:
        return np.array(list(combinations(range(count), size)))
    return np.random.default_rng(0).random((_MOST_SUBSETS, count)).argpartition(size, axis=1)[:, :size]


def _floored(variances: Array) -> Array:
    positive = variances[variances > 0]
    return np.maximum(variances, _MOST_PRECISE * np.median(positive) if len(positive) else 1.0)


def _majority(problem: Problem, size: int) -> Array:
    """A mask of the ``size`` points that the fit to one minimal subset suits best."""
    count = len(problem.source)
    rows = _subsets(count, problem.model.fewest_points)
    source, target = problem.source[rows], problem.target[rows]
    ours, theirs = source.mean(axis=1, keepdims=True), target.mean(axis=1, keepdims=True)
    matrices = problem.model.start(source - ours, target - theirs)
    misfits = problem.target - theirs - (problem.source - ours) @ transposed(matrices)
    typical = np.median(matrices, axis=0)
    variances = traces(problem.target_cofactor.blocks + typical @ problem.source_cofactor.blocks @ typical.T)
    squares = np.einsum("snk,snk->sn", misfits, misfits) / _floored(variances)
    best = np.partition(squares, size - 1, axis=1)[:, :size].sum(axis=1).argmin()
    return np.isin(np.arange(count), squares[best].argsort(kind="stable")[:size])


class _Linear:
    """The problem made linear at the fit to some of its points, so that any set is quickly fitted."""

    def __init__(self, problem: Problem, members: Array) -> None:
        shift, matrix = problem.take(np.flatnonzero(members)).start()
        self.misclosures = problem.target - problem.source @ matrix.T - shift
        self.cofactor = problem.target_cofactor + problem.source_cofactor.mapped(matrix)
        self.design = problem.model.design(problem.source / (problem.reach or 1.0), matrix)
        self.count, self.size = self.misclosures.shape
        # The search takes the points as independent, and none as error-free.
        blocks, sizes = self.cofactor.blocks, traces(self.cofactor.blocks)
        singular = invert_blocks(blocks, _floored(sizes))[1] < self.size
        self.is_plain = isinstance(self.cofactor, BlockCovariance) and not singular.any()
        added = singular * np.maximum(_floored(sizes) - sizes, _MOST_PRECISE * sizes)
        self._blocks = blocks + added[:, None, None] * np.eye(self.size)
        self._weights = invert_blocks(self._blocks)[0]

    def predict(self, members: Array) -> tuple[Array, float, int]:
        """By how much each other point would raise Ω, dᵀ(Q + A N⁻¹Aᵀ)⁻¹d; and the members' Ω and dof."""
        design, weights = self.design[members], self._weights[members]
        inverse = np.linalg.pinv(inner(design, weights @ design), hermitian=True)
        right = np.tensordot(multiply(weights, self.misclosures[members]), design, axes=2)
        misfits = self.misclosures - self.design @ (inverse @ right)
        others = self.design[~members]
        predicted = self._blocks[~members] + times(others, inverse) @ transposed(others)
        rises = np.zeros(self.count)
        rises[~members] = quadratic(invert_blocks(predicted)[0], misfits[~members])
        dof = int(members.sum()) * self.size - self.design.shape[2]
        return rises, float(quadratic(weights, misfits[members]).sum()), dof

    def _shares(self, rows: Array) -> tuple[float, int, Array]:
        fit = LeastSquares(self.cofactor.take(rows), self.design[rows])
        omega, shares, _ = fit.shares(self.misclosures[rows])
        return omega, fit.dof, shares

    def predict_exactly(self, members: Array) -> tuple[Array, float, int]:
        """As ``predict``, with the correlations between the points, and with those that are held fixed."""
        rises, omega, dof = self.predict(members)
        if self.is_plain:
            return rises, omega, dof
        rows, others = np.flatnonzero(members), np.flatnonzero(~members)
        for row in others[np.argsort(rises[others])[:_MOST_EXACT_TESTS]].tolist():
            feedback.progress()
            rises[row] = self._shares(np.append(rows, row))[2][-1]
        omega, dof, _ = self._shares(rows)
        return rises, omega, dof


class _Judge(NamedTuple):
    """The test that a point must pass to join. ``noise`` is None where the variance factor is 1."""

    level: float
    noise: float | None

    def test(self, size: int, rises: Array, omega: float, dof: int) -> tuple[Array, float]:
        if self.noise is None:
            return rises / size, critical(self.level, size)
        if dof <= 0:
            return np.zeros(len(rises)), math.inf
        return rises / size / max(omega / dof, self.noise), critical(self.level, size, dof)


def _grown(linear: _Linear, members: Array, judge: _Judge) -> Array:
    """Point by point at first, since each then still changes the fit much; in a large set all at once."""
    members = members.copy()
    while not members.all():
        feedback.progress()
        t, limit = judge.test(linear.size, *linear.predict(members))
        passing = np.flatnonzero(~members & (t <= limit))
        if not len(passing):
            break
        most = max(int(members.sum()) // 4, 1) if linear.count <= _SAMPLE else None
        members[passing[np.argsort(t[passing])[:most]]] = True
    return members


def _chance(linear: _Linear, members: Array, omega: float, dof: int, noise: float) -> float:
    """The F test of all the other points together, times the number of ways to choose so many."""
    _, whole, whole_dof = linear.predict_exactly(np.ones(linear.count, bool))
    rank = max(whole_dof - dof, 1)
    p = float(p_values(np.array((whole - omega) / rank / max(omega / dof, noise)), rank, dof))
    ways = -special.betaln(members.sum() + 1, (~members).sum() + 1) - math.log(linear.count + 1)  # ln C(n, k)
    return math.exp(min(math.log(p) + ways, 0.0)) if p > 0 else 0.0


def find_dissent(problem: Problem, alpha: float, noise: float, *, stated: bool = False) -> Dissent | None:
    """The points that do not join the majority, or None if all do.

    Args:
        alpha: the level of the tests, shared over the points.
        noise: the variance factor that rounding alone gives.
        stated: test against the stated precision, and not against the majority's own scatter.
    """
    model, count = problem.model, len(problem.source)
    judge = _Judge(shared_alpha(alpha, count), None if stated else noise)
    rows = np.arange(count)
    if count > _SAMPLE:
        rows = np.sort(np.random.default_rng(0).choice(count, _SAMPLE, replace=False))
    sample, size = problem.take(rows), max(len(rows) // 2, model.fewest_points) + 1
    if size >= count:
        return None
    members = _majority(sample, size)
    if not model.is_determined(sample.source[members]):
        return None
    members = _grown(_Linear(sample, members), members, judge)
    if members.all():
        return None
    members = np.isin(np.arange(count), rows[members])
    linear = _Linear(problem, members)
    members = _grown(linear, members, judge)
    while not members.all():
        rises, omega, dof = linear.predict_exactly(members)
        t, limit = judge.test(linear.size, rises, omega, dof)
        if dof > 0 and (t[~members] > limit).all():
            t, limits = np.where(members, np.nan, t), np.where(members, np.nan, limit)
            test = OutlierTest(t, limits, ~members, np.zeros(count, bool))
            return Dissent(test, _chance(linear, members, omega, dof, noise), omega / dof, dof)
        members = members | (t <= limit) | (dof <= 0)
    return None
