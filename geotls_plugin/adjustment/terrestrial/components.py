"""Variance components: how well each type of observation was really measured."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...numerics.linalg import Array
from ..observations import TYPES
from .solution import Solution, solve

LEAST_REDUNDANCY = 3.0  # with less, a type's precision cannot be estimated to better than 40 %
_SETTLED = 1e-3
_MOST_ROUNDS = 50
_SMALLEST = 1e-4  # of a factor on the sigmas: below, the observations close exactly


class Component(NamedTuple):
    """One type's share of the adjustment.

    ``factor`` is what its residuals ask its stated standard deviations to be multiplied by: √(vᵀPv / r),
    or NaN where its redundancy r is 0. ``applied`` is what they were multiplied by.
    """

    type: str
    observations: int
    redundancy: float
    factor: float
    applied: float


def _sums(solution: Solution) -> tuple[Array, Array]:
    """vᵀPv and the redundancy of each type."""
    kinds, system = solution.problem.network.kinds, solution.system
    squares = (system.residuals * system.multipliers)[: len(kinds)]
    redundancy = system.cofactors.redundancy[: len(kinds)]
    return np.bincount(kinds, squares, len(TYPES)), np.bincount(kinds, redundancy, len(TYPES))


def components_of(solution: Solution, applied: Array) -> list[Component]:
    """Of the types that the network has. ``applied`` has a factor for each of ``TYPES``."""
    omega, redundancy = _sums(solution)
    counts = np.bincount(solution.problem.network.kinds, minlength=len(TYPES))
    factors = applied * np.sqrt(omega / np.where(redundancy > 0, redundancy, np.nan))
    return [
        Component(
            TYPES[kind],
            int(counts[kind]),
            float(redundancy[kind]),
            float(factors[kind]),
            float(applied[kind]),
        )
        for kind in np.flatnonzero(counts)
    ]


def reweighted(solution: Solution) -> tuple[Solution, Array]:
    """The solution whose weights agree with its residuals, and each type's factor on its sigmas.

    Förstner's iteration: σ² ← σ² · vᵀPv / r for each type, until that ratio is 1.
    """
    stated, kinds = solution.problem, solution.problem.network.kinds
    present = np.bincount(kinds, minlength=len(TYPES)) > 0
    estimated = _sums(solution)[1] >= LEAST_REDUNDANCY
    variances = np.ones(len(TYPES))
    for _ in range(_MOST_ROUNDS):
        omega, redundancy = _sums(solution)
        ratios = np.where(estimated, omega / np.maximum(redundancy, 1e-12), 1.0)
        if np.abs(ratios - 1).max() < _SETTLED:
            break
        variances *= ratios
        # A type that takes more and more weight loses its redundancy, and its variance runs to 0.
        vanishing = estimated & ((redundancy < 1) | (variances <= _SMALLEST**2))
        variances[vanishing], estimated = 1.0, estimated & ~vanishing
        solution = (
            solve(replace(stated, sigmas=stated.sigmas * np.sqrt(variances)[kinds]), solution.coordinates)
            or solution
        )
    else:
        feedback.warn(
            "uncoded",
            tr("The variance components did not settle. Remove the outliers, or switch GROUPS off."),
        )
    if (kept := present & ~estimated).any():
        feedback.warn(
            "uncoded",
            tr(
                "These types are checked too little to estimate their precision, and keep the stated one: "
                "{types}. Make sure that it is realistic.",
                types=listed(TYPES[kind] for kind in np.flatnonzero(kept)),
            ),
        )
    return solution, np.sqrt(variances)
