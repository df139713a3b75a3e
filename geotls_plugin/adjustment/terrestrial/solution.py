"""Gauss-Newton: from approximate coordinates to the least squares solution in its datum."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import dataclass, replace

import numpy as np

from ...common import feedback
from ...common.errors import CancelledError, GeoTLSError
from ...numerics.linalg import Array
from ..observations import LEVELLED
from .control import Control
from .datum import Datum
from .equations import Earth, misclosures
from .network import Network
from .system import LinearSystem

_SETTLED = 1e-5  # metres: the error that a step this small leaves is below a micrometre
_MOST_STEPS = 40
_LONGEST_STEP = 0.5  # of a sight's length, by which one step may change it: beyond, no derivative holds
_ROBUST_STEPS = 25
_PLAUSIBLE = 10.0  # standard deviations, beyond which a robust fit gives an observation less weight


class _MayFail(AbstractContextManager[None]):
    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        failed = isinstance(error, (GeoTLSError, np.linalg.LinAlgError))
        return failed and not isinstance(error, CancelledError)


def may_fail() -> _MayFail:
    """For an attempt that may lead to a singular figure or another refusal. It can still be cancelled."""
    return _MayFail()


@dataclass(frozen=True, eq=False)
class Problem:
    """What is adjusted. ``sigmas`` are the observations', in metres or radians."""

    network: Network
    control: Control
    earth: Earth
    datum: Datum
    sigmas: Array
    site_height: float

    def linearised(self, coordinates: Array) -> LinearSystem:
        """The system at some coordinates, with just enough of them held to take up the datum defect."""
        free = self.network.observed & ~self.control.fixed
        free.flat[self.datum.held(coordinates)] = False
        columns = np.concatenate([np.flatnonzero(free), np.arange(free.size, self.network.unknown_count)])
        return LinearSystem(
            self.network, self.control, self.earth, at=coordinates, weights=self.sigmas**-2, columns=columns
        )

    def stepped(self, coordinates: Array, corrections: Array) -> Array:
        """The coordinates after a step that is not too long, back in the datum."""
        sights = self.network.kinds != LEVELLED
        starts, ends = self.network.starts[sights], self.network.ends[sights]
        change = np.linalg.norm(corrections[ends] - corrections[starts], axis=1)
        allowed = _LONGEST_STEP * np.linalg.norm(coordinates[ends] - coordinates[starts], axis=1) + _SETTLED
        moved = coordinates + corrections / (change / allowed).max(initial=1.0)
        if self.datum.defect:
            basis = self.datum.basis(coordinates)
            # The S-transformation: x − G K (x − x₀).
            motion = self.datum.estimator(basis) @ (moved - self.datum.reference).ravel()
            moved -= (basis @ motion).reshape(-1, 3) * ~self.control.fixed
        return moved

    def standardised(self, coordinates: Array) -> Array:
        """|observed − computed| in standard deviations."""
        return np.abs(misclosures(self.network, coordinates, self.earth, self.sigmas**-2)) / self.sigmas


@dataclass(frozen=True, eq=False)
class Solution:
    """``steady`` are the coordinates of a robust fit, where gross blunders have bent the solution."""

    problem: Problem
    coordinates: Array
    system: LinearSystem
    steady: Array | None = None

    @property
    def variance_factor(self) -> float:
        return self.system.omega / max(self.system.dof, 1)


def solve(problem: Problem, coordinates: Array) -> Solution | None:
    """The solution, or None where the steps do not settle."""
    linear = not problem.network.observed[:, 0].any()
    for step in range(_MOST_STEPS):
        feedback.progress(0.6 - 0.4 / (step + 1))
        system = problem.linearised(coordinates)
        before, coordinates = coordinates, problem.stepped(coordinates, system.corrections)
        change = np.abs(coordinates - before).max()
        if not change < 10 * problem.datum.size + 1e6:  # NaN too
            return None
        if linear or change < _SETTLED:
            turned = problem.datum.half_turned(coordinates, problem.control.anchored)
            if turned is None:
                return Solution(problem, coordinates, system)
            coordinates = turned
    return None


def robust_fit(problem: Problem, coordinates: Array) -> tuple[Array, Array]:
    """Coordinates that gross blunders hardly pull, and the residuals there in standard deviations.

    The weights are Cauchy's, 1 / (1 + (v/c)²), with c three times the median residual, or more.
    """
    excess = problem.standardised(coordinates)
    for _ in range(_ROBUST_STEPS):
        feedback.progress()
        scale = max(_PLAUSIBLE, 3 * float(np.median(excess)))
        weighted = replace(problem, sigmas=problem.sigmas * np.hypot(1, excess / scale))
        before = coordinates
        coordinates = weighted.stepped(coordinates, weighted.linearised(coordinates).corrections)
        excess = weighted.standardised(coordinates) * weighted.sigmas / problem.sigmas
        if np.abs(coordinates - before).max() < 100 * _SETTLED:
            break
    return coordinates, excess
