from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...geotls_plugin.formats.point_table import point_columns
from ...geotls_plugin.formats.transformation_file import write_transformation
from ...geotls_plugin.i18n import listed, tr
from ...geotls_plugin.report.transformation import transformation_report
from ...geotls_plugin.transformation.components import ESTIMATORS
from ...geotls_plugin.transformation.estimator import SOLVERS
from ...geotls_plugin.transformation.fit import Fit, estimate_transformation
from ...geotls_plugin.transformation.methods import METHODS, method_label
from ...geotls_plugin.transformation.models import MODELS
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, point_shapes
from ..layers.inputs import point_input
from ..run import Run
from . import fitting
from .base import Algorithm, Results


def _residual_layer(fit: Fit) -> Content:
    residuals, size = fit.residuals, fit.transformation.dimension
    own = point_columns(residuals.points)
    columns = {"id": own["id"]}
    for prefix, values in (
        ("v", residuals.misclosures),
        ("et", residuals.target_errors),
        ("es", residuals.source_errors),
    ):
        known = dict(zip("z" if size == 1 else "xyz", values.T))
        columns.update({prefix + axis: known.get(axis, np.full(len(values), np.nan)) for axis in "xyz"})
    columns.update(t=residuals.t, t_crit=residuals.t_crit, outlier=residuals.outlier, used=residuals.used)
    return Content({**columns, **own}, point_shapes(residuals.points), styles.residual_points)


class EstimateTransformation(Algorithm):
    section = "transformation"

    def displayName(self) -> str:
        return tr("Estimate transformation")

    def keywords(self) -> str:
        return tr(
            "Helmert, datum, similarity, affine, total least squares, TLS, Bursa-Wolf, seven parameters"
        )

    def summary(self) -> list[str]:
        return [
            tr("Estimates a transformation from common points when both sets of coordinates have errors."),
            tr(
                "In space, points with a CRS are first taken to geocentric coordinates, so the result is a "
                "datum transformation. With no precision on either side all weights are 1; with precision on "
                "one side only, the other is error-free. Lengths are metres."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from fitting.inputs()
        yield p.choice(
            "METHOD",
            tr("Method"),
            tr(
                "Weighted TLS uses the precision of both systems; least squares takes the source as "
                "error-free. Variance components estimate a factor for each system's precision."
            ),
            map(method_label, METHODS),
        )
        yield p.text(
            "EXCLUDE",
            tr("Points to exclude"),
            tr("Ids, separated by commas, that stay out of the fit and are shown as check points."),
        )
        yield from p.advanced(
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
                "A point per common point: vx vy vz (target − transformed source) and the estimated errors "
                "etx… and esx… in metres; t, t_crit, outlier and used."
            ),
        )
        yield p.file_output(
            "TRANSFORMATION",
            tr("Transformation file"),
            tr("The parameters with their covariance, to apply to other layers."),
            "json",
        )
        yield p.report()
        yield p.number_result("VARIANCE_FACTOR", tr("Variance factor"))
        yield p.number_result("DOF", tr("Degrees of freedom"))
        yield p.text_result("OUTLIERS", tr("Outliers"))
        yield p.text_result("PROJ_PIPELINE", tr("PROJ string"))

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
        )
        if fit.outliers:
            run.say(
                tr(
                    "Outliers: {ids}. They are still in the fit; exclude them and run again.",
                    ids=listed(fit.outliers),
                )
            )
        run.layer("OUTPUT", lambda: source.layer(fit.transformed))
        run.layer("RESIDUALS", lambda: _residual_layer(fit))
        run.file("TRANSFORMATION", partial(write_transformation, fit))
        run.report(lambda: transformation_report(fit))
        return {
            "VARIANCE_FACTOR": fit.variance_factor,
            "DOF": fit.dof,
            "OUTLIERS": ",".join(fit.outliers),
            "PROJ_PIPELINE": fit.transformation.proj,
        }
