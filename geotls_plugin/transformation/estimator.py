"""Weighted total least squares for y − e_y = t + M (x − e_x), with cofactors Q_y and Q_x."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.least_squares import LeastSquares, weigh
from ..numerics.linalg import Array, inner
from .models import Model, centre_of, homogeneous

SOLVERS = ("gauss_helmert", "normal_equations", "tong")
MOST_ITERATIONS = 300
_NANOMETRE = 1e-9
_ROUNDING = 1e-13  # of a coordinate, after some hundred operations


@dataclass(frozen=True)
class Problem:
    """Common points, each side reduced to its centroid: coordinates are 10⁶ m and results 10⁻⁴ m."""

    model: Model
    source: Array
    target: Array
    source_cofactor: Covariance
    target_cofactor: Covariance

    def take(self, rows: Array) -> Problem:
        return Problem(
            self.model,
            self.source[rows],
            self.target[rows],
            self.source_cofactor.take(rows),
            self.target_cofactor.take(rows),
        )

    def scaled(self, factors: Sequence[float] | Array) -> Problem:
        """With the cofactors of the source and of the target multiplied by two factors."""
        return replace(
            self,
            source_cofactor=self.source_cofactor.scaled(factors[0]),
            target_cofactor=self.target_cofactor.scaled(factors[1]),
        )

    def for_least_squares(self) -> Problem:
        """With an error-free source, and unit weights if the target has no precision."""
        weighted, unit = self.target_cofactor.blocks.any(), BlockCovariance.uniform(*self.target.shape)
        return replace(
            self,
            source_cofactor=BlockCovariance.uniform(len(self.source), self.model.inputs, 0.0),
            target_cofactor=self.target_cofactor if weighted else unit,
        )

    def start(self) -> tuple[Array, Array]:
        """t and M of the unweighted fit, in closed form."""
        source_centre, target_centre = centre_of(self.source), centre_of(self.target)
        matrix = self.model.start(self.source - source_centre, self.target - target_centre)
        return target_centre - matrix @ source_centre, matrix

    @cached_property
    def reach(self) -> float:
        """The largest source coordinate."""
        return float(np.abs(self.source).max())

    def has_settled(self, before: tuple[Array, Array], after: tuple[Array, Array]) -> bool:
        """Whether no point moved by more than a nanometre, or than rounding allows."""
        moved = np.abs(after[0] - before[0]) + np.abs(after[1] - before[1]).sum(axis=1) * self.reach
        return bool(moved.max() <= _NANOMETRE + _ROUNDING * self.reach * np.abs(after[1]).max())


def no_convergence() -> GeoTLSError:
    return GeoTLSError(
        tr(
            "The estimate does not converge. Check that the ids pair the right points, "
            "and exclude gross errors."
        )
    )


class Solution:
    """The weighted-TLS formulas at one value of t and M, whichever method gave it."""

    def __init__(self, problem: Problem, shift: Array, matrix: Array, iterations: int = 0) -> None:
        self.problem, self.shift, self.matrix, self.iterations = problem, shift, matrix, iterations
        self.misclosures: Array = problem.target - problem.source @ matrix.T - shift
        self.cofactor = problem.target_cofactor + problem.source_cofactor.mapped(matrix)
        design = partial(problem.model.design, matrix=matrix)
        self.weights, null = weigh(self.cofactor, partial(design, problem.source))
        self._estimate_errors()
        if not isinstance(self.weights, BlockCovariance):
            # A singular Q is completed along the Jacobian, which belongs at the adjusted points.
            self.weights, null = weigh(self.cofactor, partial(design, self.adjusted_source))
            self._estimate_errors()
        self.dof = int(problem.target.size - null.defect - problem.model.unknowns)

    def _estimate_errors(self) -> None:
        """λ = Q⁻¹r with Q = Q_y + M Q_x Mᵀ, and from it e_x = −Q_x Mᵀλ."""
        self.multipliers = self.weights.dot(self.misclosures)
        self.source_errors = self.problem.source_cofactor.dot(self.multipliers @ -self.matrix)
        self.adjusted_source = self.problem.source - self.source_errors

    @property
    def target_errors(self) -> Array:
        """e_y = Q_y λ."""
        return self.problem.target_cofactor.dot(self.multipliers)

    @property
    def omega(self) -> float:
        """Ω = rᵀλ, the weighted sum of the squared errors of both systems."""
        return max(float(np.vdot(self.misclosures, self.multipliers)), 0.0)

    @property
    def variance_factor(self) -> float:
        """Taken as 1 where there is no redundancy."""
        return self.omega / self.dof if self.dof > 0 else 1.0

    @property
    def axis_scales(self) -> Array:
        """(k,): the standard deviation of unit weight on each axis of the target, over that of the whole fit.

        A site calibration's plane and heights are two fits, each with a variance factor of its own.
        """
        model, count = self.problem.model, len(self.misclosures)
        height_dof = count - model.fewest_points
        if (
            model.name != "site"
            or model.dimension < 3
            or min(height_dof, self.dof - height_dof, self.omega) <= 0
        ):
            return np.ones(model.dimension)
        of_heights = np.clip(self.misclosures[:, 2] @ self.multipliers[:, 2], 0.0, self.omega)
        plane, height = (self.omega - of_heights) / (self.dof - height_dof), of_heights / height_dof
        return np.sqrt(np.array([plane, plane, height]) / self.variance_factor)

    def normal_matrix(self, points: Array) -> Array:
        """AᵀWA for the Jacobian A at ``points``."""
        derivatives = self.problem.model.derivatives(self.matrix)
        moments = self.weights.moments(homogeneous(points))
        # Aᵢ = ∂[t M]/∂β · [1, xᵢ], so the sum over the points is needed only for the moments of [1, x].
        return np.einsum("uap,apbq,vbq->uv", derivatives, moments, derivatives)

    @cached_property
    def projection(self) -> LeastSquares:
        return LeastSquares(self.cofactor, self.problem.model.design(self.adjusted_source, self.matrix))

    @cached_property
    def parameter_cofactor(self) -> Array:
        """Q_β = (AᵀWA)⁻¹."""
        if isinstance(self.weights, BlockCovariance):
            return np.linalg.inv(self.normal_matrix(self.adjusted_source))
        # K Q Kᵀ is free of what was added to a singular Q.
        return inner(self.projection.gain, self.cofactor.dot(self.projection.gain))

    def step(self, solver: str) -> Array:
        """The next correction. The three algorithms share the right side and differ in the matrix."""
        problem = self.problem
        derivatives = problem.model.derivatives(self.matrix)
        # Aᵀλ, with the Jacobian A at the adjusted source points.
        right = np.tensordot(derivatives, self.multipliers.T @ homogeneous(self.adjusted_source), axes=2)
        normal = self.normal_matrix(self.adjusted_source if solver == "gauss_helmert" else problem.source)
        if solver == "normal_equations":
            # (AᵀW − R₁)A, where row j of R₁ is −λᵀ(∂M/∂βⱼ) Q_x Mᵀ W (Schaffrin and Wieser).
            turned = np.einsum("na,uab->nbu", self.multipliers, derivatives[:, :, 1:])
            rows = self.matrix @ problem.source_cofactor.dot(turned)
            normal += inner(rows, self.weights.dot(problem.model.design(problem.source, self.matrix)))
        return np.linalg.solve(normal, right)


def solve(
    problem: Problem, solver: str = "gauss_helmert", start: tuple[Array, Array] | None = None
) -> Solution:
    """Iterate from ``start``, or from the closed-form solution, until no point moves."""
    current = start or problem.start()
    for iteration in range(1, MOST_ITERATIONS + 1):
        feedback.progress()
        try:
            with np.errstate(over="raise", invalid="raise"):
                solution = Solution(problem, *current, iteration)
                following = problem.model.stepped(*current, solution.step(solver))
        except (np.linalg.LinAlgError, FloatingPointError):
            break
        if problem.has_settled(current, following):
            return solution
        current = following
    raise no_convergence()
