"""What is in doubt about an estimated transformation, as warnings."""

from __future__ import annotations

from itertools import chain

import numpy as np

from ..common import feedback
from ..common.findings import Finding
from ..common.i18n import listed, tr
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array
from .blunders import passes_global_test
from .extrapolation import is_extrapolated, warn_of_extrapolation
from .result import Fit
from .transformation import Transformation

_GLOBAL_LEVEL = 0.001  # strict, since the outlier test has false alarms of its own
_UPSIDE_DOWN = -0.999  # the cosine by which the vertical turns
_CONTRADICTION = 1e-4  # metres
_MOST_IDS = 60
_MOST_CHECKED = 1000  # points, beyond which no single one is indispensable
_SITE_SCALE = 0.01  # beyond any projection's and any height's
_ROUGH_HEIGHTS = 10.0  # times the critical value: what heights three times less precise can reach
RELIABLE_NODES = 10  # with fewer, the data hardly show how rough a surface is


def warn_of_contradiction(points: Points, lengths: Array) -> None:
    """``lengths`` are the misclosures in directions that the covariances call error-free."""
    if lengths.max() > _CONTRADICTION:
        ids = points.named(lengths > lengths.max() / 10)
        feedback.warn(
            "contradiction",
            tr(
                "At {ids} the inputs differ by up to {size:.4f} m in a way that their covariances rule out "
                "(fixed stations, or a datum that the model does not absorb). That part is not tested.",
                ids=listed(ids),
                size=lengths.max(),
            ),
            ids,
        )


def _named(fit: Fit, mask: Array) -> list[str]:
    """The ids of a mask over the common points."""
    return fit.pairing.target.named(fit.pairing.target_rows[mask])


def _swapped_pairs(fit: Fit, rows: Array) -> list[tuple[str, str]]:
    """Pairs of outliers of which each source point lands on the other's target."""
    pairing, size = fit.pairing, fit.pairing.dimension
    if size == 1 or not 2 <= len(rows) <= _MOST_IDS:
        return []
    source = pairing.working_source.coordinates[pairing.source_rows]
    target = pairing.working_target.coordinates[pairing.target_rows]
    sound = pairing.used & ~fit.test.outlier
    if not fit.problem.model.is_determined(source[sound]):
        return []
    ours, theirs = source[sound].mean(axis=0), target[sound].mean(axis=0)
    matrix = fit.problem.model.start(source[sound] - ours, target[sound] - theirs)
    apart = np.linalg.norm(((source[rows] - ours) @ matrix.T + theirs)[:, None] - target[rows], axis=2)
    crosswise = np.maximum(apart, apart.T) < np.minimum.outer(np.diag(apart), np.diag(apart)) / 10
    ids = pairing.target.named(pairing.target_rows[rows])
    return [(ids[first], ids[second]) for first, second in np.argwhere(np.triu(crosswise, 1))]


def _may_be_rough_heights(fit: Fit) -> bool:
    test = fit.test
    if fit.pairing.dimension < 3 or fit.pairing.has_precision or fit.surface_fit:
        return False
    errors = np.nan_to_num(fit.east_north_up(fit.residuals.loo_errors)[test.outlier])
    vertical = np.abs(errors[:, 2]) > np.hypot(errors[:, 0], errors[:, 1])
    return bool((vertical & (test.t < _ROUGH_HEIGHTS * test.t_crit)[test.outlier]).all())


def outlier_findings(fit: Fit) -> list[Finding]:
    """For the warnings and for the finding of the report alike."""
    if not fit.outliers:
        return []
    findings, inseparable = [], fit.test.inseparable
    if fit.rejected:
        ids = _named(fit, fit.rejected.outlier)
        message = tr(
            "Outliers that were left out of the fit: {ids}. They are check points now. Look for the "
            "cause of their errors.",
            ids=listed(ids, _MOST_IDS),
        )
        findings.append(Finding("outliers_left_out", message, ids))
    if ids := _named(fit, fit.outliers_in_fit & ~inseparable):
        message = tr(
            "Outliers: {ids}. They are still in the fit, and spoil it. Correct or exclude them, or "
            "choose ROBUST.",
            ids=listed(ids, _MOST_IDS),
        )
        findings.append(Finding("outliers", message, ids))
    if ids := _named(fit, inseparable):
        message = tr(
            "One of {ids} is an outlier, but the test cannot tell which, since only they check each "
            "other. It is still in the fit, and spoils it. Measure them again, or add a common point.",
            ids=listed(ids, _MOST_IDS),
        )
        findings.append(Finding("outlier_among", message, ids))
    if _may_be_rough_heights(fit):
        message = tr(
            "These outliers are mostly in height, and with no stated precision the test takes heights "
            "to be as good as the plane. If they are not, give the standard deviations."
        )
        findings.append(Finding("rough_heights", message, fit.outliers))
    if pairs := _swapped_pairs(fit, np.flatnonzero(fit.test.outlier)):
        message = tr(
            "These ids seem to be swapped in one input: {pairs}.", pairs=listed(map(" / ".join, pairs))
        )
        findings.append(Finding("swapped_ids", message, chain.from_iterable(pairs)))
    return findings


def global_test_findings(fit: Fit) -> list[Finding]:
    """Why the global test fails clearly, where no outlier, surface or variance component explains it."""
    value, ids = fit.global_t, []
    if value is None or fit.surface_fit or fit.variance_components or fit.outliers_in_fit.any():
        return []
    if passes_global_test(value, fit.global_dof, min(fit.alpha, _GLOBAL_LEVEL)):
        return []
    message = tr(
        "The global test fails: the residuals are {times:.1f} times as large as the stated precision "
        "allows. The precision is too optimistic or missing from one input, the model does not suit the "
        "points (try another, or an interpolation), or several points are wrong.",
        times=np.sqrt(value),
    )
    if fit.blunders.suspects.any():
        ids = fit.pairing.source.named(fit.pairing.fit_rows[fit.blunders.suspects])
        message += " " + tr("Without {ids} the test passes.", ids=listed(ids))
    return [Finding("global_test", message, ids)]


def _warn_about_surface(fit: Fit) -> None:
    if fit.surface_fit is None:
        return
    count = len(fit.surface_fit.surface.nodes)
    if count < RELIABLE_NODES:
        feedback.warn(
            "few_surface_points",
            tr(
                "The surface rests on only {count} points. Its precision is a rough guess, and a blunder "
                "may be taken for distortion. Use at least {least} points, or no interpolation.",
                count=count,
                least=RELIABLE_NODES,
            ),
        )
    swings = fit.surface_fit.swings
    if swings.any() and not fit.outliers_in_fit.any():
        ids = fit.pairing.source.named(fit.pairing.fit_rows[swings > 0])
        feedback.warn(
            "spline_swings",
            tr(
                "The spline follows the errors of close points, and swings out by up to {size:.3f} m around "
                "{ids}. Choose collocation, or keep one point of each close pair.",
                size=swings.max(),
                ids=listed(ids),
            ),
            ids,
        )


def _warn_of_far_points(fit: Fit) -> None:
    pairing, transformation = fit.pairing, fit.transformation
    others = np.ones(len(pairing.source), bool)
    others[pairing.fit_rows] = False
    if fit.rejected:
        others[pairing.source_rows[fit.rejected.outlier]] = False
    if others.any():
        coordinates = pairing.working_source.coordinates[others]
        far = is_extrapolated(transformation, coordinates, transformation.by_model(coordinates))
        warn_of_extrapolation(
            transformation, int(far.sum()), pairing.source.named(np.flatnonzero(others)[far])
        )


def _warn_of_unchecked_points(fit: Fit) -> None:
    if fit.dof <= 0:
        feedback.warn(
            "no_redundancy",
            tr(
                "The common points leave no redundancy: nothing is tested, and a wrong point would go "
                "unnoticed."
            ),
        )
    elif len(fit.problem.source) <= _MOST_CHECKED and fit.is_indispensable.any():
        ids = _named(fit, fit.is_indispensable)
        feedback.warn(
            "unchecked_points",
            tr(
                "Without any one of {ids}, the other points do not determine the transformation. So a part "
                "of each is unchecked, as the heights of three points are: an error there goes unnoticed, "
                "and is not in the standard deviations. Add a common point.",
                ids=listed(ids, _MOST_IDS),
            ),
            ids,
        )


def _warn_about_matrix(transformation: Transformation) -> None:
    in_local_space = transformation.dimension == 3 and not any(transformation.geocentric)
    if in_local_space and transformation.matrix[2, 2] < _UPSIDE_DOWN:
        feedback.warn(
            "upside_down",
            tr("The rotation turns the points upside down. Check that x and y are not swapped."),
        )
    if transformation.frame.on_grid and abs(scale := transformation.scale_ppm()[0] / 1e6) > _SITE_SCALE:
        feedback.warn(
            "site_scale",
            tr(
                "The scale in the plane is {scale:.4f}, but a site calibration does not scale heights. If "
                "one input is in feet, give it a CRS that says so, or convert it to metres.",
                scale=1 + scale,
            ),
        )


def warn_about(fit: Fit) -> None:
    solution = fit.solution
    _warn_of_unchecked_points(fit)
    _warn_about_matrix(fit.transformation)
    if not isinstance(solution.weights, BlockCovariance):
        points = fit.pairing.source.take(fit.pairing.fit_rows)
        warn_of_contradiction(points, solution.projection.contradiction(solution.misclosures))
    feedback.repeat([*outlier_findings(fit), *global_test_findings(fit)])
    _warn_about_surface(fit)
    _warn_of_far_points(fit)
