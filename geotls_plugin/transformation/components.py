"""A variance component for each system, by IAUE, Helmert's method or BIQUE (Aydın and Uygur)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..numerics.linalg import Array, inner
from .estimator import Problem, Solution, solve

ESTIMATORS = ("iaue", "helmert", "bique")
_MOST_ROUNDS = 500
_IAUE_ROUNDS = 30
_SETTLED = 1e-8  # relative change of a component
_VANISHED = 1e-6  # a component's share of the redundancy
_PROPORTIONAL = 1e-6  # 1 − the squared correlation of the two components
_EXACT_FIT = 1e-8  # metres
_DEEPEST_STEP = 0.8  # a component loses at most this share in a round, and so stays positive


@dataclass(frozen=True)
class VarianceComponents:
    """Factors on the given covariances of the two systems, with their standard deviations."""

    source: float
    target: float
    sigma_source: float
    sigma_target: float


def _equations(problem: Problem, solution: Solution) -> tuple[Array, Array, Array]:
    """q_k = λᵀV_kλ, tr(W V_k) and S_kl = tr(W V_k W V_l), with W = P − F N⁻¹Fᵀ never formed."""
    fit = solution.projection
    parts = (problem.source_cofactor.mapped(solution.matrix), problem.target_cofactor)
    weighted = [fit.weights @ part for part in parts]
    spread = [part.dot(fit.weighted_design) for part in parts]
    reduced = [fit.inverse_normal @ inner(fit.weighted_design, item) for item in spread]
    forms = np.array([np.vdot(solution.multipliers, part.dot(solution.multipliers)) for part in parts])
    traces = np.array([fit.weights.trace_with(part) - np.trace(item) for part, item in zip(parts, reduced)])
    system = np.empty((2, 2))
    for i, j in ((0, 0), (0, 1), (1, 1)):
        system[i, j] = system[j, i] = (
            weighted[i].trace_with(weighted[j])
            - 2 * np.trace(fit.inverse_normal @ inner(spread[i], fit.weights.dot(spread[j])))
            + np.trace(reduced[i] @ reduced[j])
        )
    return forms, traces, system


def _proposal(estimator: str, factors: Array, forms: Array, traces: Array, system: Array) -> Array:
    """The next components θ: θ_k q_k / tr(W V_k) by IAUE, and the solution of S θ = q by the other two."""
    if estimator == "iaue":
        return factors * forms / traces
    if estimator == "helmert":
        return factors * np.linalg.solve(system * factors * factors[:, None], factors * forms)
    return np.linalg.solve(system, forms)


def _inseparable(cause: str) -> GeoTLSError:
    return GeoTLSError(
        tr(
            "The variance components of the two systems cannot be told apart: {cause}. "
            "Use weighted TLS without variance components.",
            cause=cause,
        )
    )


def _settle(problem: Problem, solution: Solution, solver: str, estimator: str) -> Array:
    """Alternate with weighted TLS until the components settle, or one reaches zero."""
    factors = np.full(2, solution.variance_factor)
    damping, previous = 1.0, np.zeros(2)
    for number in range(_MOST_ROUNDS):
        solution = solve(problem.scaled(factors), solver, (solution.shift, solution.matrix))
        forms, traces, system = _equations(problem, solution)
        # IAUE slows down near its goal; BIQUE has the same goal, and finishes the way.
        method = "bique" if estimator == "iaue" and number >= _IAUE_ROUNDS else estimator
        step = _proposal(method, factors, forms, traces, system) / factors - 1
        if np.abs(step).max() < _SETTLED:
            return factors * (1 + step)
        vanishing = (factors * traces < _VANISHED * solution.dof) & (step < 0)
        if vanishing.any():
            return np.where(vanishing, 0.0, factors)
        if step @ previous < -0.5 * (previous @ previous):
            damping /= 2  # the step undoes half of the last one
        previous = step * _DEEPEST_STEP / max(-step.min(), _DEEPEST_STEP)
        factors = factors * (1 + damping * previous)
    raise _inseparable(tr("the iteration does not converge"))


def estimate_components(problem: Problem, solver: str, estimator: str) -> tuple[Solution, VarianceComponents]:
    """The solution with the estimated components applied, whose variance factor is 1."""
    if not (problem.source_cofactor.blocks.any() and problem.target_cofactor.blocks.any()):
        raise _inseparable(tr("one of them has no precision"))
    solution = solve(problem, solver)
    if solution.dof < 2 or np.abs(solution.misclosures).max() < _EXACT_FIT:
        raise _inseparable(tr("the points leave too few residuals"))
    system = _equations(problem, solution)[2]
    if system[0, 1] ** 2 >= (1 - _PROPORTIONAL) * system[0, 0] * system[1, 1]:
        raise _inseparable(tr("their weights are proportional to each other"))
    factors = _settle(problem, solution, solver, estimator)
    if not factors.all():
        factors = factors * solve(problem.scaled(factors), solver).variance_factor
        feedback.warn(
            "component_zero",
            tr(
                "The variance component of the {side} goes to zero and is held there: "
                "the data put all the errors into the other system.",
                side=tr("target") if factors[0] else tr("source"),
            ),
        )
    solution = solve(problem.scaled(factors), solver)
    free = np.flatnonzero(factors)
    sigmas = np.zeros(2)
    sigmas[free] = np.sqrt(np.diag(2 * np.linalg.inv(_equations(problem, solution)[2][np.ix_(free, free)])))
    return solution, VarianceComponents(*factors.tolist(), *sigmas.tolist())
