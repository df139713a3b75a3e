from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.covariances.files import covariance_of
from ...geotls_plugin.formats.points.table import point_columns
from ...geotls_plugin.formats.transformation_file import write_transformation
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report.transformation import transformation_report
from ...geotls_plugin.transformation.components import ESTIMATORS
from ...geotls_plugin.transformation.estimator import SOLVERS
from ...geotls_plugin.transformation.fit import Fit, estimate_transformation
from ...geotls_plugin.transformation.methods import METHODS, method_label
from ...geotls_plugin.transformation.models import MODELS
from ...geotls_plugin.transformation.surface import INTERPOLATIONS, interpolation_label
from .. import parameters as p
from ..layers.content import Content, point_shapes
from ..layers.fields import along, metres
from ..layers.inputs import point_input
from ..layers.residuals import with_residual_arrows
from ..run import Run
from . import fitting
from .base import Algorithm, Results


def _residual_layer(fit: Fit) -> Content:
    """With a surface the residuals are next to nothing, so the arrows show the errors of points left out."""
    residuals, size = fit.residuals, fit.transformation.dimension
    own = point_columns(residuals.points)
    columns = {"id": own["id"]}

    def add(prefix: str, values: Array) -> None:
        known = dict(zip("z" if size == 1 else "xyz", values.T))
        columns.update({prefix + axis: known.get(axis, np.full(len(values), np.nan)) for axis in "xyz"})

    add("v", residuals.misclosures)
    add("et", residuals.target_errors)
    add("es", residuals.source_errors)
    columns.update(t=residuals.t, t_crit=residuals.t_crit, outlier=residuals.outlier, used=residuals.used)
    columns.update(own, loo=residuals.loo)
    left_out = tr("Error when left out")
    fields = {"loo": metres(left_out)}
    if fit.surface_fit:
        add("m", residuals.model_misclosures)
        fields.update(along("mx my mz", tr("Residual without the surface")), **along("ve vn vu", left_out))
    drawn = fit.east_north_up(residuals.loo_errors if fit.surface_fit else residuals.misclosures)
    return with_residual_arrows(Content(columns, point_shapes(fit.places), fields=fields), fit.places, drawn)


class EstimateTransformation(Algorithm):
    def displayName(self) -> str:
        return tr("Estimate transformation")

    def keywords(self) -> str:
        return tr(
            "Helmert, datum, similarity, affine, total least squares, TLS, Bursa-Wolf, seven parameters, "
            "site calibration, localisation, collocation, thin-plate spline, local geoid"
        )

    def summary(self) -> list[str]:
        return [
            tr("Estimates a transformation from common points when both sets of coordinates have errors."),
            tr(
                "In space, points with a CRS are first taken to geocentric coordinates, so the result is a "
                "datum transformation. With no precision on either side all weights are 1; with precision on "
                "one side only, the other is error-free. Lengths are metres."
            ),
            tr(
                "Wrong points are named, several at once too. Where the residuals are distortion, a surface "
                "can interpolate them."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from fitting.inputs()
        yield p.choice(
            "INTERPOLATION",
            tr("Interpolation of the residuals"),
            tr(
                "A surface follows the distortion of an old network, or a local geoid. Collocation smooths "
                "the points' own errors away; the spline passes through every point."
            ),
            map(interpolation_label, INTERPOLATIONS),
        )
        yield p.text(
            "EXCLUDE",
            tr("Points to exclude"),
            tr("Ids, separated by commas, that stay out of the fit and are shown as check points."),
        )
        yield from p.advanced(
            p.flag(
                "ROBUST",
                tr("Leave outliers out"),
                tr("Points that fail the outlier test become check points, and the rest are fitted again."),
            ),
            p.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "Weighted TLS uses the precision of both systems; least squares takes the source as "
                    "error-free. Variance components estimate a factor for each system's precision."
                ),
                map(method_label, METHODS),
            ),
            p.choice(
                "SOLVER",
                tr("Algorithm for weighted TLS"),
                tr("All three reach the same estimate."),
                ("Gauss-Helmert", tr("Generalised normal equations"), "Tong"),
            ),
            p.choice(
                "VCE",
                tr("Estimator of variance components"),
                tr("All three reach the same estimate."),
                ("IAUE", "Helmert", "BIQUE"),
            ),
            p.alpha(),
        )
        yield p.sink(
            "OUTPUT",
            tr("Transformed points"),
            tr("Every source point in the target system, with its propagated precision."),
        )
        yield p.sink(
            "RESIDUALS",
            tr("Residuals"),
            tr(
                "Each common point with its residual vx vy vz (target − transformed source), its estimated "
                "errors etx… and esx…, and loo, its error when the others predict it, all in metres. t, "
                "t_crit and outlier are its test, and used is 0 for a check point. The arrows are ve vn vu: "
                "the residual or, with a surface, the error of that prediction."
            ),
        )
        yield p.file_output(
            "TRANSFORMATION",
            tr("Transformation file"),
            tr("The parameters with their covariance, and the surface, to apply to other layers."),
            "json",
        )
        yield p.covariance_output(
            tr("The full covariance matrix of the transformed points, which share the fit's errors.")
        )
        yield p.report()
        yield p.number_result("VARIANCE_FACTOR", tr("Variance factor"))
        yield p.number_result("DOF", tr("Degrees of freedom"))
        yield p.text_result("OUTLIERS", tr("Outliers"))
        yield p.text_result("PROJ_PIPELINE", tr("PROJ string; empty with a surface"))
        yield p.number_result("GLOBAL_T", tr("Global test value, where a precision is stated"))
        yield p.number_result("GLOBAL_CRIT", tr("Critical value of the global test"))
        yield p.number_result("LOO_RMS", tr("RMS error of a point that the others predict (m)"))
        yield p.number_result("S0", tr("Scatter of a coordinate, s₀ (m)"))
        yield p.number_result("SCALE_T", tr("Test value of the scale against 1"))
        yield p.number_result("SCALE_CRIT", tr("Critical value of the scale's test"))

    def execute(self, run: Run) -> Results:
        source = point_input(run, "SOURCE")
        fit = estimate_transformation(
            source.points,
            point_input(run, "TARGET").points,
            model=run.choice("MODEL", MODELS),
            method=run.choice("METHOD", METHODS),
            solver=run.choice("SOLVER", SOLVERS),
            vce=run.choice("VCE", ESTIMATORS),
            dimension=run.index("DIMENSION"),
            alpha=run.number("ALPHA"),
            exclude=run.text("EXCLUDE"),
            robust=run.flag("ROBUST"),
            interpolation=run.choice("INTERPOLATION", INTERPOLATIONS),
        )
        if fit.surface_fit:
            run.say(
                tr(
                    "With the surface, a point is predicted from the others to {rms:.1f} mm (r.m.s.). The "
                    "PROJ string is empty, since none can hold a surface: use 'Export grid'.",
                    rms=fit.loo_rms * 1e3,
                )
            )
        run.used(DIMENSION=fit.transformation.dimension)
        if fit.method not in ("wtls", "wtls_vce"):
            run.used(SOLVER=None)
        if fit.method != "wtls_vce":
            run.used(VCE=None)
        run.layer("OUTPUT", lambda: source.layer(fit.transformed))
        run.layer("RESIDUALS", lambda: _residual_layer(fit))
        run.file("TRANSFORMATION", partial(write_transformation, fit))
        run.file("COVARIANCE", lambda path: covariance_of(fit.correlated_points()).write(path))
        run.report(lambda: transformation_report(fit))
        return {
            "VARIANCE_FACTOR": fit.variance_factor,
            "DOF": fit.dof,
            "OUTLIERS": ",".join(fit.outliers),
            "PROJ_PIPELINE": fit.transformation.proj,
            "GLOBAL_T": fit.global_t,
            "GLOBAL_CRIT": fit.global_crit,
            "LOO_RMS": None if np.isnan(fit.loo_rms) else fit.loo_rms,
            "S0": fit.s0,
            "SCALE_T": fit.scale_t,
            "SCALE_CRIT": fit.scale_crit,
        }
