"""Variance components: how well each type of observation was really measured."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..numerics.graph import pieces
from ..numerics.linalg import Array
from .data_snooping import Snooping
from .equations import Part
from .kinds.baseline import baseline_equations
from .network import ALL_TYPES, Network
from .solve import Solution, solve
from .start_values.chains import chained_coordinates
from .system import LinearSystem, Unknowns
from .variance_factor import GlobalTest
from .weights import Weights

LEAST_REDUNDANCY = 3.0  # with less, a type's precision cannot be estimated to better than 40 %
_FAIRLY_STATED = 2.0  # baselines whose own variance factor is within this ratio of 1 keep their precision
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


def _sums(solution: Solution) -> tuple[Array, Array, Array]:
    """The number, vᵀPv and the redundancy of each type."""
    problem, system = solution.problem, solution.system
    counts, omega, redundancy = sums = np.zeros((3, len(ALL_TYPES)))
    for part, types in problem.by_part(problem.network.types).items():
        weights, residuals = system.weights[part], system.of(part, system.residuals)
        squares = (residuals * (weights.matrix @ residuals.ravel()).reshape(residuals.shape)).sum(axis=1)
        columns = weights.used, squares, weights.size * solution.system.reliability.redundancy[part]
        sums += [np.bincount(types, column, len(ALL_TYPES)) for column in columns]
    return counts, np.maximum(omega, 0), redundancy


def components_of(solution: Solution, variances: Array) -> list[Component]:
    """Of the types that the network has. ``variances`` has the applied factor of each of ``ALL_TYPES``."""
    counts, omega, redundancy = _sums(solution)
    factors = np.sqrt(variances * omega / np.where(redundancy > 0, redundancy, np.nan))
    columns = zip(
        ALL_TYPES, counts.astype(int).tolist(), *np.array([redundancy, factors, variances**0.5]).tolist()
    )
    return [Component._make(row) for row in columns if row[1]]


def reweighted(solution: Solution) -> tuple[Solution, Array]:
    """The solution whose weights agree with its residuals, and each type's factor on its variances.

    Förstner's iteration: σ² ← σ² · vᵀPv / r for each type, until that ratio is 1. The estimate counts in full
    from ``LEAST_REDUNDANCY``, not at all below half of that, and in proportion in between.
    """
    stated = solution.problem
    counts, _, redundancy = _sums(solution)
    trust = np.clip(2 * redundancy / LEAST_REDUNDANCY - 1, 0, 1)
    variances = np.ones(len(ALL_TYPES))
    for _ in range(_MOST_ROUNDS):
        _, omega, redundancy = _sums(solution)
        wanted = (variances * omega / np.maximum(redundancy, 1e-12)) ** trust
        if np.abs(wanted / variances - 1).max() < _SETTLED:
            break
        # A type that takes more and more weight loses its redundancy, and its variance runs to 0.
        trust[(redundancy < 1) | (wanted <= _SMALLEST**2)] = 0
        variances = np.where(trust > 0, wanted, 1.0)
        solution = solve(stated.scaled(variances[stated.network.types]), solution.coordinates) or solution
    else:
        feedback.warn(
            "components_unsettled",
            tr("The variance components did not settle. Remove the outliers, or switch GROUPS off."),
        )
    if (kept := (counts > 0) & (trust < 1)).any():
        feedback.warn(
            "components_unchecked",
            tr(
                "These types are checked too little to estimate their precision, and keep the stated one "
                "wholly or in part: {types}. Make sure that it is realistic.",
                types=listed(ALL_TYPES[kind] for kind in np.flatnonzero(kept)),
            ),
        )
    return solution, variances


def _weighed(test: GlobalTest) -> float:
    """The factor between the stated precision's 1 and the estimate, with no jump.

    It is 1 while the estimate is fair, or within what chance gives with its degrees of freedom. It is the
    estimate from twice as far, on a logarithmic scale.
    """
    if not test.applied_dof:
        return 1.0
    distance = np.log(test.variance_factor)
    edge = max(np.log(_FAIRLY_STATED), abs(np.log(test.bounds[int(distance > 0)])))
    return float(test.variance_factor ** np.clip(abs(distance) / edge - 1, 0, 1))


def baseline_factor(network: Network, vectors: Array, weights: Weights, alpha: float) -> float:
    """What the baselines' variances are multiplied by before other data join them, so that they weigh fairly.

    Software states them too well. They are adjusted alone for this, and no blunder counts.
    """
    count, pairs = len(network.ids), network.pairs
    roots = np.unique(pieces(count, pairs), return_index=True)[1]  # a point with no baseline is its own
    free, known = np.ones((count, 3), bool), np.full((count, 3), np.nan)
    free[roots], known[roots] = False, 0
    links = np.concatenate([pairs, weights.links])
    unknowns = Unknowns(network, free, links, np.zeros(3, bool), orientations=False)
    equations = baseline_equations(pairs, vectors, chained_coordinates(pairs, vectors, known), None)
    system = LinearSystem(unknowns, {Part.BASELINES: equations}, {Part.BASELINES: weights})
    if _weighed(GlobalTest(system.omega, system.dof, alpha)) == 1:
        return 1.0
    with feedback.muted():
        rest = Snooping(system, alpha).rest
    factor = _weighed(rest)
    if factor != 1:
        feedback.warn_or_note(
            abs(np.log(factor)) >= 2 * np.log(_FAIRLY_STATED),
            "baseline_precision",
            tr(
                "Adjusted alone, the baselines have a variance factor of {factor:.4g}. Their standard "
                "deviations were therefore multiplied by {root:.3g} before the other data joined them, so "
                "that each has its fair weight. State their real precision to avoid this.",
                factor=rest.variance_factor,
                root=np.sqrt(factor),
            ),
        )
    return factor
