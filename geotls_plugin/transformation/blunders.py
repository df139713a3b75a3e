"""The outlier test of a model's fit: one point at a time, and several that would mask each other."""

from __future__ import annotations

from dataclasses import astuple
from functools import cached_property

import numpy as np

from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array, traces
from ..numerics.outliers import OutlierTest, Shares, find_outliers
from ..numerics.statistics import critical, shared_alpha
from .consensus import Dissent, find_dissent
from .estimator import Problem, Solution
from .methods import solve_by

_MANY = 1000  # points, among which no single one has leverage
_FEW = 30  # points, among which two may be all that checks each other
_RIVAL_LEVEL = 0.01
_MOST_REPEATED = 10  # outliers, up to which the plain test is tried as well
# Of α, for masked blunders and the points beside them, since those false alarms add to the plain test's.
_STRICT = 0.1
_ROUNDING_SHARE, _LEAST_ROUNDING = 2e-14, 2e-9  # of a coordinate; metres


class Blunders:
    """Which points of a fit are wrong. Each result is computed when it is first read.

    Args:
        problem: with the cofactors of both systems.
        origin: the largest coordinate of the centres that were taken from its points.
        stated: whether those cofactors are a stated precision, and so may be taken at their word.
    """

    def __init__(
        self, problem: Problem, solution: Solution, *, method: str, alpha: float, origin: float, stated: bool
    ) -> None:
        self._problem, self._solution, self._method, self._alpha = problem, solution, method, alpha
        self._origin, self._stated, self._count = origin, stated, len(problem.source)

    @cached_property
    def _largest_weight(self) -> float:
        return float(traces(self._solution.weights.blocks).max())

    @cached_property
    def _noise(self) -> float:
        """The variance factor that rounding alone gives."""
        largest = self._origin + np.abs(self._problem.target).max()
        return float(max(_ROUNDING_SHARE * largest, _LEAST_ROUNDING) ** 2 * self._largest_weight)

    def _without(self, aside: Array) -> Shares | None:
        rows, solution = np.flatnonzero(~aside), self._solution
        if aside.any():
            if not self._problem.model.is_determined(self._problem.source[rows]):
                return None
            solution = solve_by(self._method, self._problem.take(rows))
        shares, ranks = np.zeros(len(aside)), np.zeros(len(aside), int)
        omega, shares[rows], ranks[rows] = solution.projection.shares(solution.misclosures)
        return Shares(omega, solution.dof, shares, ranks)

    def _one_at_a_time(self, alpha: float, known: OutlierTest | None = None) -> OutlierTest:
        at_once = self._count > _MANY
        return find_outliers(self._without, self._count, alpha, self._noise, at_once=at_once, known=known)

    @cached_property
    def masked(self) -> OutlierTest | None:
        """The points that stand far outside the scatter of the majority, if there are any."""
        return far_from_majority(self._problem, self._alpha, self._noise)

    @cached_property
    def _plain(self) -> OutlierTest | None:
        """The test of one point at a time, unless the blunders lead it astray."""
        if self.masked is None:
            return self._one_at_a_time(self._alpha)
        if self.masked.outlier.sum() > _MOST_REPEATED:
            return None
        plain, guided = self._one_at_a_time(self._alpha), self._one_at_a_time(self._alpha, self.masked)
        return plain if np.array_equal(plain.outlier, guided.outlier) else None

    @property
    def last_alpha(self) -> float:
        """The level at which the points that remain were tested."""
        return self._alpha if self._plain else _STRICT * self._alpha

    @cached_property
    def _by_scatter(self) -> OutlierTest:
        return self._plain or self._one_at_a_time(self.last_alpha, self.masked)

    @cached_property
    def _by_precision(self) -> Dissent | None:
        """Where the other points still fail the global test: those without which they pass it."""
        rows = np.flatnonzero(~self._by_scatter.outlier)
        if not self._stated or not self._problem.model.is_determined(self._problem.source[rows]):
            return None
        whole = len(rows) == self._count and self._method == "wtls"
        rest = self._solution if whole else solve_by("wtls", self._problem.take(rows))
        if passes_global_test(rest.variance_factor, rest.dof, self._alpha):
            return None
        dissent = find_dissent(rest.problem, self._alpha, self._noise, stated=True)
        if dissent is None or not passes_global_test(dissent.variance_factor, dissent.dof, self._alpha):
            return None
        return dissent._replace(test=self._by_scatter.overlaid(rows, dissent.test))

    @cached_property
    def test(self) -> OutlierTest:
        """Points that only the stated precision condemns count if too optimistic a one cannot explain it."""
        dissent, test = self._by_precision, self._by_scatter
        if dissent is not None and dissent.chance <= self._alpha:
            test = self._one_at_a_time(self.last_alpha, dissent.test)
        return self._with_rivals(test) if self._count <= _FEW else test

    def _with_rivals(self, test: OutlierTest) -> OutlierTest:
        """Flag too the points whose removal, in place of an outlier's, would mend the fit about as well.

        A tilt fits any three heights, so one wrong height among four looks the same in each of them.
        """
        t, limits, outlier, inseparable = astuple(test)  # copies
        for row in np.flatnonzero(test.outlier & ~test.inseparable).tolist():
            state = self._without(test.outlier & (np.arange(self._count) != row))
            if state is None or not 0 < (rank := int(state.ranks[row])) < state.dof:
                continue
            dof = state.dof - rank
            variance = max((state.omega - state.shares[row]) / dof, self._noise)
            values = state.shares / rank / variance
            as_good = values[row] - values < critical(_RIVAL_LEVEL, rank, dof)
            rivals = as_good & (values > test.t_crit[row]) & ~test.outlier
            if rivals.any():
                t[rivals], limits[rivals], outlier[rivals] = values[rivals], test.t_crit[row], True
                inseparable[rivals] = inseparable[row] = True
        return OutlierTest(t, limits, outlier, inseparable)

    @property
    def suspects(self) -> Array:
        """A mask of the points that are no outliers, but without which the global test would pass."""
        dissent = self._by_precision
        return dissent.test.outlier & ~self.test.outlier if dissent else np.zeros(self._count, bool)

    @cached_property
    def outliers(self) -> Array:
        """As ``test.outlier``, but a large clean set is known as such at a twentieth of the cost."""
        return np.zeros(self._count, bool) if self._is_surely_clean() else self.test.outlier

    def _is_surely_clean(self) -> bool:
        """A point's share of Ω is at most rᵀWr / (1 − h), where h bounds the leverage tr(W A N⁻¹Aᵀ)."""
        solution, model = self._solution, self._problem.model
        plain = isinstance(solution.weights, BlockCovariance) and self._method not in ("tls", "gtls")
        if self._count <= _MANY or not plain:
            return False
        # Each entry of [1, x] / [1, reach] is at most 1 in size.
        derivatives = model.derivatives(solution.matrix) * np.r_[1.0, [self._problem.reach] * model.inputs]
        spread = np.einsum("uap,uv,vap->", derivatives, solution.parameter_cofactor, derivatives)
        leverage = self._largest_weight * (model.inputs + 1) * spread
        if leverage >= 1:
            return False
        share = np.einsum("nk,nk->n", solution.misclosures, solution.multipliers).max() / (1 - leverage)
        size, dof = model.dimension, solution.dof - model.dimension
        limit = critical(shared_alpha(self._alpha, self._count), size, dof)
        return bool(share / size <= limit * (solution.omega - share) / dof) and self.masked is None


def far_from_majority(problem: Problem, alpha: float, noise: float) -> OutlierTest | None:
    """It needs no fit to all the points, and so also serves where the blunders keep one from being made."""
    dissent = find_dissent(problem, _STRICT * alpha, noise)
    return dissent.test if dissent and dissent.chance <= _STRICT * alpha else None


def passes_global_test(variance_factor: float, dof: int, alpha: float) -> bool:
    """Ω / f ~ χ²(f) / f where the stated precision is right. With no redundancy nothing fails."""
    return dof <= 0 or variance_factor <= critical(alpha, dof)
