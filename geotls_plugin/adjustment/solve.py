"""Gauss-Newton: from approximate coordinates to the least squares solution in its datum."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

import numpy as np

from ..common import feedback
from ..common.errors import CancelledError, GeoTLSError
from ..numerics.linalg import Array, quadratic
from .control import Control
from .datum import Datum
from .determinacy import require_determined
from .earth import Earth
from .equations import Part, network_equations
from .kinds.kind import Equations
from .network import Network
from .system import LinearSystem, Unknowns
from .weights import Weights

_SETTLED = 1e-5  # metres: the error that a step this small leaves is below a micrometre
# So does a longer one that changes no sight by more than this share, and so no derivative either:
# it leaves that share of the residuals, and standard deviations that hold to five digits.
_SMOOTH, _SAME_FIGURE = 3e-4, 1e-5
_MOST_STEPS = 40
_WORTH_A_STEP, _SHRINKING = 1e-4, 0.1  # metres; and a step as a share of the one before
_LONGEST_STEP = 0.5  # of a sight's length, by which one step may change it: beyond, no derivative holds
_ROBUST_STEPS = 25
PLAUSIBLE = 10.0  # standard deviations, beyond which a robust fit gives an observation less weight


class _MayFail(AbstractContextManager[None]):
    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        failed = isinstance(error, (GeoTLSError, np.linalg.LinAlgError))
        return failed and not isinstance(error, CancelledError)


def may_fail() -> _MayFail:
    """For an attempt that may lead to a singular figure or another refusal. It can still be cancelled."""
    return _MayFail()


@dataclass(frozen=True, eq=False)
class Problem:
    """What is adjusted. Beside the control, just enough coordinates are held to take up the datum defect."""

    network: Network
    control: Control
    earth: Earth
    datum: Datum
    unknowns: Unknowns
    weights: dict[Part, Weights]
    site_height: float

    @property
    def is_linear(self) -> bool:
        """As levelling is, and baselines along their own axes: one step solves it."""
        return not (self.earth.globe or self.network.depends_on[:, 0].any())

    def by_part(self, values: Array) -> dict[Part, Array]:
        """An array over all that was measured, as those of the observations and of the baselines."""
        parts = zip((Part.OBSERVATIONS, Part.BASELINES), np.split(values, [len(self.network)]))
        return {part: own for part, own in parts if len(own)}

    def scaled(self, factors: Array) -> Problem:
        """With the variances of all that was measured multiplied."""
        changed = {part: self.weights[part].scaled(own) for part, own in self.by_part(factors).items()}
        return replace(self, weights={**self.weights, **changed})

    def without(self, masks: dict[Part, Array]) -> Problem:
        """With no weight on some observations. The others must still determine all the unknowns."""
        changed = {part: self.weights[part].without(mask) for part, mask in masks.items()}
        return replace(self, weights={**self.weights, **changed})

    def equations(self, coordinates: Array) -> dict[Part, Equations]:
        shares = self.weights[Part.OBSERVATIONS].own[:, 0, 0] if len(self.network) else None
        return network_equations(self.network, self.control.weighted, self.earth, coordinates, shares)

    def linearised(self, coordinates: Array) -> LinearSystem:
        return LinearSystem(self.unknowns, self.equations(coordinates), self.weights)

    def strain(self, coordinates: Array, corrections: Array) -> float:
        """The most that corrections change a sight, as a share of its length."""
        sights = self.network.depends_on[:, 0]
        starts, ends = self.network.starts[sights], self.network.ends[sights]
        change, length = (
            np.linalg.norm(part[ends] - part[starts], axis=1) for part in (corrections, coordinates)
        )
        return float((change / (length + _SETTLED / _LONGEST_STEP)).max(initial=0.0))

    def stepped(self, coordinates: Array, solution: Array) -> Array:
        """The coordinates after a step that is not too long, back in the datum."""
        network, corrections = self.network, solution[: len(coordinates)].copy()
        if self.earth.globe and len(network.pairs):  # baselines may reach far from the plane's centre
            corrections[:, :2] /= self.earth.globe.scale(coordinates)
        moved = coordinates + corrections / max(self.strain(coordinates, corrections) / _LONGEST_STEP, 1.0)
        if self.datum.defect:
            basis = self.datum.basis(coordinates)
            # The S-transformation: x − G K (x − x₀).
            motion = self.datum.estimator(basis) @ (moved - self.datum.reference).ravel()
            moved -= (basis @ motion).reshape(-1, 3) * ~self.control.fixed
        return moved

    def require_determined(self, coordinates: Array, solved: LinearSystem | None = None) -> None:
        require_determined(self.network, self.control, self.datum, coordinates, solved)

    def standardised(self, coordinates: Array) -> Array:
        """|observed − computed| in standard deviations, of all that was measured."""
        equations = self.equations(coordinates)
        parts = [part for part in (Part.OBSERVATIONS, Part.BASELINES) if part in equations]
        squares = [quadratic(self.weights[part].own, equations[part].misclosures) for part in parts]
        return np.sqrt(np.concatenate(squares))


@dataclass(frozen=True, eq=False)
class Solution:
    """``system`` is linearised ``at`` the last step's start.

    ``steady`` are the coordinates of a robust fit, where gross blunders have bent the solution.
    """

    problem: Problem
    coordinates: Array
    system: LinearSystem
    at: Array
    steady: Array | None = None

    @property
    def variance_factor(self) -> float:
        return self.system.omega / max(self.system.dof, 1)


def _closer(problem: Problem, system: LinearSystem, coordinates: Array, change: float) -> Array:
    """Further steps with the same derivatives, which need no new factorisation, while they shrink fast."""
    while change > _WORTH_A_STEP:
        moved = problem.stepped(coordinates, system.solution_for(problem.equations(coordinates)))
        last, change = change, np.abs(moved - coordinates).max()
        if not change < _SHRINKING * last:
            break
        coordinates = moved
    return coordinates


def solve(problem: Problem, coordinates: Array) -> Solution | None:
    """The solution, or None where the steps do not settle."""
    for step in range(_MOST_STEPS):
        feedback.progress(0.6 - 0.4 / (step + 1))
        system = problem.linearised(coordinates)
        before, coordinates = coordinates, problem.stepped(coordinates, system.solution)
        if problem.is_linear:
            return Solution(problem, coordinates, system, before)
        change = np.abs(coordinates - before).max()
        if not change < 10 * problem.datum.size + 1e6:  # NaN too
            return None
        if change < _SETTLED or (
            change < _SMOOTH and problem.strain(before, coordinates - before) < _SAME_FIGURE
        ):
            turned = problem.datum.half_turned(coordinates, problem.control.anchored)
            if turned is None:
                return Solution(problem, coordinates, system, before)
            coordinates = turned
        else:
            coordinates = _closer(problem, system, coordinates, change)
    return None


def robust_fit(problem: Problem, coordinates: Array) -> tuple[Array, Array]:
    """Coordinates that gross blunders hardly pull, and the residuals there in standard deviations.

    The weights are Cauchy's, 1 / (1 + (v/c)²), with c three times the median residual, or more.
    """
    excess = problem.standardised(coordinates)
    for _ in range(_ROBUST_STEPS):
        feedback.progress()
        factors = 1 + (excess / max(PLAUSIBLE, 3 * float(np.median(excess)))) ** 2
        weighted, before = problem.scaled(factors), coordinates
        coordinates = weighted.stepped(coordinates, weighted.linearised(coordinates).solution)
        excess = weighted.standardised(coordinates) * np.sqrt(factors)
        if np.abs(coordinates - before).max() < 100 * _SETTLED:
            break
    return coordinates, excess
