"""Estimating a transformation from two point sets."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError, require_alpha, require_choice
from ..common.i18n import listed, tr
from ..common.public import public
from ..coordinates.points import Points, known_covariance
from ..numerics.linalg import Array
from ..numerics.outliers import OutlierTest
from .blunders import Blunders, far_from_majority
from .checks import warn_about, warn_of_contradiction
from .components import ESTIMATORS, estimate_components
from .estimator import SOLVERS, Problem, Solution
from .methods import METHODS, solve_by
from .models import MODELS, Model
from .pairing import Pairing, pair
from .result import Fit
from .surface import INTERPOLATIONS
from .surface_fit import FEWEST_NODES, fit_surface
from .transformation import Transformation

__all__ = ["Fit", "Settings", "estimate_transformation", "fit_pairing", "warn_of_contradiction"]

_GROSS = 1e-8  # the least variance factor that gross errors are measured against: 0.1 mm with unit weights
_MOST_REJECTIONS = 3  # rounds of leaving outliers out and testing the rest again


@dataclass(frozen=True)
class Settings:
    """The choices of ``estimate_transformation``."""

    model: str
    method: str = "wtls"
    solver: str = "gauss_helmert"
    vce: str = "iaue"
    alpha: float = 0.05
    interpolation: str = "none"
    outlier_alpha: float | None = None  # in place of ``alpha``, for the outlier test of the model


def _entries(pairing: Pairing, solution: Solution) -> tuple[Array, Array]:
    """[t M] about the centres, and the covariance of its entries. Placed heights get rows for x and y."""
    model, size = solution.problem.model, pairing.working_source.size
    rows, columns = slice(size - model.dimension, size), np.r_[0, size + 1 - model.inputs : size + 1]
    entries = np.column_stack([np.zeros(size), np.eye(size)])
    entries[rows, columns] = np.column_stack([solution.shift, solution.matrix])
    derivatives = np.zeros((model.unknowns, size, size + 1))
    derivatives[:, rows, columns] = model.derivatives(solution.matrix) * solution.axis_scales[:, None]
    jacobian = derivatives.reshape(model.unknowns, -1)
    return entries, jacobian.T @ solution.parameter_cofactor @ jacobian * solution.variance_factor


def _transformation(pairing: Pairing, solution: Solution, source_scale: float) -> Transformation:
    entries, covariance = _entries(pairing, solution)
    shift, matrix = entries[:, 0], entries[:, 1:].copy()
    source_centre, target_centre = pairing.centres
    if pairing.frame.placed:
        target_centre = np.r_[source_centre[:2], target_centre]
    source = solution.problem.source
    return Transformation(
        model=solution.problem.model.name,
        matrix=matrix,
        translation=target_centre + shift - matrix @ source_centre,
        centroid=source_centre,
        # Unit weights and no residuals say nothing about precision.
        covariance=covariance if solution.dof > 0 or pairing.has_precision else None,
        radius=float(np.sqrt(np.einsum("ni,ni->n", source, source).max())),
        source_scale=source_scale,
        source_crs=pairing.source.crs,
        target_crs=pairing.target.crs,
        geocentric=pairing.geocentric,
        frame=pairing.frame,
        height_kinds=pairing.height_kinds,
    )


def _with_surface(fit: Fit, stated: Problem, method: str) -> Fit:
    """The distortion is in the model's variance factor, so that says nothing of the source's precision."""
    solution, masked = fit.solution, fit.blunders.masked
    noise = (stated.target_cofactor + stated.source_cofactor.mapped(solution.matrix)).blocks
    surface_fit = fit_surface(
        fit.pairing,
        solution.misclosures,
        noise if fit.pairing.has_precision else np.zeros_like(noise),
        method=method,
        suspects=masked.outlier if masked else np.zeros(len(noise), bool),
        alpha=fit.alpha,
    )
    transformation = replace(fit.transformation, surface=surface_fit.surface, source_scale=1.0)
    return replace(fit, transformation=transformation, surface_fit=surface_fit)


def fit_pairing(pairing: Pairing, settings: Settings) -> Fit:
    """Fit the points that ``pairing`` uses, with no test and no warning of the result."""
    stated = problem = pairing.problem(Model(settings.model, pairing.dimension))
    components, source_scale = None, 1.0
    if settings.method == "wtls_vce":
        solution, components = estimate_components(stated, settings.solver, settings.vce)
        problem = solution.problem
    else:
        solution = solve_by(settings.method, stated, settings.solver)
    if not np.isfinite(solution.misclosures).all():
        raise GeoTLSError(tr("The points do not determine the transformation."))
    # The fit can correct the source's precision only where it has used one.
    if known_covariance(pairing.working_source) and settings.method != "ls":
        source_scale = components.source if components else solution.variance_factor
    blunders = Blunders(
        problem,
        solution,
        method=settings.method,
        alpha=settings.outlier_alpha or settings.alpha,
        origin=max(np.abs(centre).max() for centre in pairing.centres),
        stated=pairing.has_precision and components is None,
    )
    fit = Fit(
        transformation=_transformation(pairing, solution, source_scale),
        method=settings.method,
        alpha=settings.alpha,
        variance_components=components,
        pairing=pairing,
        problem=problem,
        solution=solution,
        blunders=blunders,
    )
    return fit if settings.interpolation == "none" else _with_surface(fit, stated, settings.interpolation)


def _without_gross_errors(pairing: Pairing, settings: Settings) -> Fit | None:
    """Where no fit can be made: that to the majority of the points, if the others are far off it."""
    model = Model(settings.model, pairing.dimension)
    if pairing.used.sum() <= model.fewest_points + 1:
        return None
    try:
        found = far_from_majority(pairing.unchecked_problem(model), settings.alpha, _GROSS)
        if found is None:
            return None
        rejected = OutlierTest.empty(len(pairing.used)).overlaid(pairing.used, found)
        return replace(fit_pairing(pairing.without(rejected.outlier), settings), rejected=rejected)
    except GeoTLSError:
        feedback.progress()  # raises again if the error was a cancellation
        return None


def _first_fit(pairing: Pairing, settings: Settings, *, robust: bool) -> Fit:
    """A gross error can stop the iteration, or make the points look like a line or a mirror image."""
    try:
        fit = fit_pairing(pairing, settings)
        _ = fit.outliers  # the test fits again, and may be stopped likewise
        return fit
    except GeoTLSError as error:
        feedback.progress()  # raises again if the error was a cancellation
        rest = _without_gross_errors(pairing, settings)
        if rest is None or rest.rejected is None:
            raise
        if robust:
            return rest
        ids = listed(pairing.target.named(pairing.target_rows[rest.rejected.outlier]))
        advice = tr(
            "The other points fit without {ids}. Correct or exclude what is wrong, or choose ROBUST.",
            ids=ids,
        )
        raise GeoTLSError(f"{error} {advice}") from error


def _fit_without_outliers(pairing: Pairing, settings: Settings) -> Fit:
    """Outliers stay in where the test cannot tell which is wrong, or where too few points would be left."""
    # Variance components would take the blunders for imprecision.
    searching = replace(settings, method="wtls") if settings.method == "wtls_vce" else settings
    fit = _first_fit(pairing, searching, robust=True)
    fewest = 0 if settings.interpolation == "none" else FEWEST_NODES
    for _ in range(_MOST_REJECTIONS):
        feedback.progress()
        found = fit.outliers_in_fit & ~fit.test.inseparable
        rest = fit.problem.source[~found[fit.pairing.used]]
        if not found.any() or len(rest) < fewest or not fit.problem.model.is_determined(rest):
            break
        flagged = fit.test.outlier & ~fit.test.inseparable
        rejected = OutlierTest.empty(len(flagged)).overlaid(flagged, fit.test.take(flagged))
        if not fit.surface_fit:
            searching = replace(searching, outlier_alpha=fit.blunders.last_alpha)
        fit = replace(fit_pairing(fit.pairing.without(found), searching), rejected=rejected)
    if searching.method == settings.method:
        return fit
    final = fit_pairing(fit.pairing, replace(searching, method=settings.method))
    return replace(final, rejected=fit.rejected)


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
    robust: bool = False,
    interpolation: str = "none",
) -> Fit:
    """Estimate target = translation + matrix · source from the points that both sets have.

    Args:
        model: "similarity", "rigid", "translation", "affine", or "site" for a site calibration.
        method: "wtls", "ls", "tls", "gtls" or "wtls_vce".
        solver: for weighted TLS: "gauss_helmert", "normal_equations" or "tong".
        vce: for variance components: "iaue", "helmert" or "bique".
        dimension: 1 heights, 2 plane, 3 space, or 0 for as many coordinates as both sets have.
        alpha: the significance level of the global test, and of the outlier test over all the points.
        exclude: ids to keep out of the fit, as check points.
        robust: make check points of the outliers too.
        interpolation: of the residuals, by a surface: "none", "collocation" or "spline".

    Returns:
        A ``Fit``, in metres. Its ``warnings`` name outliers, a failed global test and extrapolated points.

    Example:
        >>> from geotls_plugin import estimate_transformation, read_points
        >>> old, new = (read_points(f"examples/six_points/{name}.csv") for name in ("source", "target"))
        >>> fit = estimate_transformation(old, new)
        >>> print(f"{fit.variance_factor:.6f}", fit.outliers)
        0.010967 []
    """
    require_choice(model, MODELS)
    require_choice(method, METHODS)
    require_choice(solver, SOLVERS)
    require_choice(vce, ESTIMATORS)
    require_choice(interpolation, INTERPOLATIONS)
    require_alpha(alpha)
    settings = Settings(
        model, method=method, solver=solver, vce=vce, alpha=alpha, interpolation=interpolation
    )
    pairing = pair(source, target, dimension, model=model, surface=interpolation != "none", exclude=exclude)
    fit = _fit_without_outliers(pairing, settings) if robust else _first_fit(pairing, settings, robust=False)
    warn_about(fit)
    return fit
