"""Estimating a transformation from two point sets, and all that follows from the fit."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .. import feedback
from ..coordinates.crs.geocentric import precision_axes
from ..coordinates.frames import PlanView
from ..coordinates.points import Points, known_covariance
from ..errors import GeoTLSError, require_alpha, require_choice
from ..i18n import listed, tr
from ..numerics.covariance import BlockCovariance, Covariance, remove_fitted
from ..numerics.linalg import Array, inner, multiply, root_mean_square, traces
from ..numerics.outliers import OutlierTest, Shares, find_outliers
from ..public import Warned, public
from .components import ESTIMATORS, VarianceComponents, estimate_components
from .estimator import SOLVERS, Problem, Solution
from .methods import METHODS, solve_by
from .models import MODELS, Model
from .pairing import Pairing, pair
from .space import from_working
from .transformation import Transformation


@dataclass(frozen=True, eq=False)
class Residuals:
    """A row per common point, along the axes of the fit. NaN marks what a check point does not have."""

    points: Points  # the target's
    used: Array
    misclosures: Array  # target − transformed source
    target_errors: Array  # observed − adjusted
    source_errors: Array
    t: Array
    t_crit: Array
    outlier: Array


@dataclass(frozen=True, eq=False)
class Fit(Warned):
    """An estimated transformation. Residuals, tests and transformed points are computed when first read."""

    transformation: Transformation
    method: str
    alpha: float
    variance_components: VarianceComponents | None
    pairing: Pairing
    problem: Problem  # with both systems' cofactors, times their variance components
    solution: Solution

    @property
    def matrix(self) -> Array:
        return self.transformation.matrix

    @property
    def translation(self) -> Array:
        return self.transformation.translation

    @property
    def variance_factor(self) -> float:
        return self.solution.variance_factor

    @property
    def dof(self) -> int:
        return self.solution.dof

    @property
    def rms(self) -> float:
        """Of the lengths of the residuals, over the points of the fit."""
        return root_mean_square(self.solution.misclosures)

    @property
    def horizontal_residuals(self) -> Array:
        """(n, 2): the residuals along the target's east and north, in the plane or in space."""
        points, vectors = self.residuals.points, self.residuals.misclosures
        if self.pairing.working_target.kind == "geocentric":
            vectors = multiply(
                precision_axes(points.coordinates, points.crs)
                if points.kind == "projected" and points.crs
                else PlanView(points).local,
                vectors,
            )
        return vectors[:, :2]

    @property
    def outliers(self) -> list[str]:
        return self.residuals.points.named(self.residuals.outlier)

    def _without(self, aside: Array) -> Shares | None:
        rows, solution = np.flatnonzero(~aside), self.solution
        if aside.any():
            if not self.problem.model.is_determined(self.problem.source[rows]):
                return None
            solution = solve_by(self.method, self.problem.take(rows))
        shares, ranks = np.zeros(len(aside)), np.zeros(len(aside), int)
        omega, shares[rows], ranks[rows] = solution.projection.shares(solution.misclosures)
        return Shares(omega, solution.dof, shares, ranks)

    def _test_outliers(self) -> OutlierTest:
        largest = (
            max(np.abs(centre).max() for centre in self.pairing.centres) + np.abs(self.problem.target).max()
        )
        rounding = max(2e-14 * largest, 2e-9)
        noise = rounding**2 * float(traces(self.solution.weights.blocks).max())
        count = len(self.problem.source)
        return find_outliers(self._without, count, self.alpha, noise, at_once=count > 1000)

    @cached_property
    def residuals(self) -> Residuals:
        pairing, used = self.pairing, self.pairing.used
        test = self._test_outliers()

        def spread(values: Array) -> Array:
            result = np.full((len(used), *values.shape[1:]), False if values.dtype == bool else np.nan)
            result[used] = values
            return result

        source = pairing.working_source.coordinates[pairing.source_rows] - pairing.centres[0]
        target = pairing.working_target.coordinates[pairing.target_rows] - pairing.centres[1]
        return Residuals(
            pairing.target.take(pairing.target_rows),
            used,
            target - source @ self.matrix.T - self.solution.shift,
            *map(spread, (self.solution.target_errors, self.solution.source_errors)),
            *map(spread, (test.t, test.t_crit, test.outlier)),
        )

    def _source_cofactor(self) -> Covariance:
        """Of every source point, on the scale of the fit's cofactors."""
        source = self.pairing.working_source
        stated = known_covariance(source)
        if stated:
            return stated.scaled(self.variance_components.source if self.variance_components else 1.0)
        unit_weights = self.solution.problem.source_cofactor.blocks.any()
        return BlockCovariance.uniform(len(source), source.size, float(unit_weights))

    @cached_property
    def transformed(self) -> Points:
        """Every source point in the target system, with its propagated precision."""
        source, solution = self.pairing.working_source, self.solution
        errors = solution
        if self.method == "ls" and known_covariance(source):
            # Least squares leaves the source's errors out of its weights, but its results have them.
            errors = Solution(self.problem, solution.shift, solution.matrix)
        own = self._source_cofactor().mapped(self.matrix)
        gain = solution.projection.gain
        spread_gain = np.zeros((len(source), *gain.shape[1:]))
        spread_gain[self.pairing.fit_rows] = gain
        design = self.problem.model.design(source.coordinates - self.pairing.centres[0], self.matrix)
        blocks = remove_fitted(
            own.blocks, design, own.dot(spread_gain), inner(gain, errors.cofactor.dot(gain))
        )
        factor = errors.projection.shares(errors.misclosures)[0] / errors.dof if errors.dof > 0 else 1.0
        working = source.replace(
            coordinates=self.transformation.apply(source.coordinates),
            covariance=BlockCovariance(factor * blocks) if self.has_precision else None,
        )
        return from_working(working, self.pairing.source, self.pairing.target.crs)

    @property
    def has_precision(self) -> bool:
        return self.transformation.covariance is not None


def _transformation(pairing: Pairing, solution: Solution, source_scale: float) -> Transformation:
    model, matrix = solution.problem.model, solution.matrix
    derivatives = model.derivatives(matrix).reshape(model.unknowns, -1)
    covariance = derivatives.T @ solution.parameter_cofactor() @ derivatives * solution.variance_factor
    source_centre, target_centre = pairing.centres
    source = solution.problem.source
    return Transformation(
        model.name,
        matrix,
        target_centre + solution.shift - matrix @ source_centre,
        source_centre,
        covariance=covariance,
        radius=float(np.sqrt(np.einsum("ni,ni->n", source, source).max())),
        source_scale=source_scale,
        source_crs=pairing.source.crs,
        target_crs=pairing.target.crs,
        geocentric=(pairing.working_source.kind == "geocentric", pairing.working_target.kind == "geocentric"),
    )


def _warn_about(fit: Fit) -> None:
    solution, transformation = fit.solution, fit.transformation
    if fit.dof <= 0:
        feedback.warn(
            tr(
                "The common points leave no redundancy: nothing is tested, and a wrong point would go "
                "unnoticed."
            )
        )
    if transformation.dimension == 3 and not any(transformation.geocentric) and fit.matrix[2, 2] < -0.999:
        feedback.warn(tr("The rotation turns the points upside down. Check that x and y are not swapped."))
    if not isinstance(solution.weights, BlockCovariance):
        warn_of_contradiction(
            fit.pairing.source.take(fit.pairing.fit_rows),
            solution.projection.contradiction(solution.misclosures),
        )


def warn_of_contradiction(points: Points, lengths: Array) -> None:
    """``lengths`` are the misclosures in directions that the covariances call error-free."""
    if lengths.max() > 1e-4:
        feedback.warn(
            tr(
                "At {ids} the inputs differ by up to {size:.4f} m in a way that their covariances rule out "
                "(fixed stations, or a datum that the model does not absorb). That part is not tested.",
                ids=listed(points.named(lengths > lengths.max() / 10)),
                size=lengths.max(),
            )
        )


def fit_pairing(pairing: Pairing, model: str, method: str, solver: str, vce: str, alpha: float) -> Fit:
    problem = pairing.problem(Model(model, pairing.working_source.size))
    components = None
    if method == "wtls_vce":
        solution, components = estimate_components(problem, solver, vce)
        problem = solution.problem
    else:
        solution = solve_by(method, problem, solver)
    if not np.isfinite(solution.misclosures).all():
        raise GeoTLSError(tr("The points do not determine the transformation."))
    scale = components.source if components else 1.0 if method == "ls" else solution.variance_factor
    transformation = _transformation(pairing, solution, scale)
    if solution.dof <= 0 and not any(map(known_covariance, (pairing.working_source, pairing.working_target))):
        # Unit weights and no residuals say nothing about precision.
        transformation = replace(transformation, covariance=None)
    return Fit(transformation, method, alpha, components, pairing, problem, solution)


@public
def estimate_transformation(
    source: Points,
    target: Points,
    *,
    model: str = "similarity",
    method: str = "wtls",
    solver: str = "gauss_helmert",
    vce: str = "iaue",
    dimension: int = 0,
    alpha: float = 0.05,
    exclude: Iterable[object] | None = None,
) -> Fit:
    """Estimate target = translation + matrix · source from the points that both sets have.

    Args:
        model: "similarity", "rigid", "translation" or "affine".
        method: "wtls", "ls", "tls", "gtls" or "wtls_vce".
        solver: for weighted TLS: "gauss_helmert", "normal_equations" or "tong".
        vce: for variance components: "iaue", "helmert" or "bique".
        dimension: 1 heights, 2 plane, 3 space, or 0 for as many coordinates as both sets have.
        alpha: the significance level of the outlier test, shared over the points.
        exclude: ids to keep out of the fit, as check points.
    """
    for value, choices in ((model, MODELS), (method, METHODS), (solver, SOLVERS), (vce, ESTIMATORS)):
        require_choice(value, choices)
    require_alpha(alpha)
    fit = fit_pairing(pair(source, target, dimension, exclude), model, method, solver, vce, alpha)
    _warn_about(fit)
    return fit
