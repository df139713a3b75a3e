"""The reports on an estimated transformation and on the comparison of methods."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..coordinates.drawing import suitable_scale
from ..coordinates.frames import PlanView
from ..i18n import tr
from ..transformation.comparison import MethodResult
from ..transformation.fit import Fit
from ..transformation.methods import method_label
from ..transformation.models import model_label
from . import palette
from .charts import interval_chart, series_chart
from .document import Column, Part, Picture, Report, ReportTable, facts, id_summary, millimetres, table
from .maps import Map
from .parameters import parameter_tables


def _residual_picture(fit: Fit) -> Picture:
    residuals, size = fit.residuals, fit.transformation.dimension
    points, outlier = residuals.points, residuals.outlier
    if size == 1:
        values = residuals.misclosures[:, 0] * 1e3
        caption = tr("Residuals, target − transformed source. Diamonds are outliers.")
        return interval_chart(points.ids, values, np.zeros(len(values)), outlier, "vz (mm)", caption)
    plan, vectors = PlanView(points), fit.horizontal_residuals
    view = Map(plan, suitable_scale(plan.xy, float(np.linalg.norm(vectors, axis=1).max(initial=1e-4))))
    for mask, colour, marker, label in (
        (residuals.used & ~outlier, palette.CALM, "o", tr("Common point")),
        (~residuals.used, palette.NEUTRAL, "s", tr("Check point")),
        (outlier, palette.ALERT, "D", tr("Outlier")),
    ):
        view.points(mask, colour, marker, label)
        view.arrows(vectors, mask, colour)
    view.names(points.ids, outlier)
    view.scale_bar("mm")
    return view.finish(
        tr("Horizontal residuals, target − transformed source, enlarged {scale:g} times.", scale=view.scale)
    )


def _residual_table(fit: Fit) -> ReportTable:
    residuals, size = fit.residuals, fit.transformation.dimension
    axes = "z" if size == 1 else "xyz"[:size]
    words = np.where(residuals.outlier, tr("outlier"), np.where(residuals.used, "", tr("check point")))
    return table(
        tr("Residuals and estimated errors"),
        [
            Column(tr("Point"), residuals.points.ids),
            *millimetres([f"v{axis}" for axis in axes], residuals.misclosures, ".1f"),
            *millimetres([f"et{axis}" for axis in axes], residuals.target_errors, ".1f"),
            *millimetres([f"es{axis}" for axis in axes], residuals.source_errors, ".1f"),
            Column("T", residuals.t, ".2f"),
            Column(tr("Limit"), residuals.t_crit, ".2f"),
            Column(tr("Result"), words),
        ],
        flagged=residuals.outlier,
        priority=np.where(residuals.used, residuals.t / residuals.t_crit, 1.0),
        note=tr(
            "v is target − transformed source. et and es are the estimated errors, observed − adjusted, of "
            "the target and of the source."
        ),
    )


def _fit_facts(fit: Fit) -> ReportTable:
    rows = [
        (tr("Variance factor"), f"{fit.variance_factor:.12g}"),
        (tr("Degrees of freedom"), str(fit.dof)),
        (tr("Iterations"), str(fit.solution.iterations)),
    ]
    if components := fit.variance_components:
        rows += [
            (
                tr("Variance component of the source"),
                f"{components.source:.9f} ± {components.sigma_source:.9f}",
            ),
            (
                tr("Variance component of the target"),
                f"{components.target:.9f} ± {components.sigma_target:.9f}",
            ),
        ]
    note = tr("The parameters act on geocentric coordinates.") if any(fit.transformation.geocentric) else ""
    return facts(tr("The fit"), [*rows, ("PROJ", fit.transformation.proj)], note)


def transformation_report(fit: Fit) -> Report:
    finding = [
        tr(
            "{model} by {method}: the {count} common points fit with a residual of {rms:.1f} mm (r.m.s.).",
            model=model_label(fit.transformation.model),
            method=method_label(fit.method),
            count=len(fit.problem.source),
            rms=fit.rms * 1e3,
        )
    ]
    if fit.outliers:
        finding.append(
            tr(
                "Outliers: {ids}. They are still in the fit; exclude them and run again.",
                ids=id_summary(fit.outliers),
            )
        )
    elif np.isnan(fit.residuals.t).all():
        finding.append(tr("There are too few common points to test for outliers."))
    else:
        finding.append(tr("No point fails the outlier test at α = {alpha:g}.", alpha=fit.alpha))
    parts: list[Part] = [
        _residual_picture(fit),
        *parameter_tables(fit.transformation),
        _fit_facts(fit),
        _residual_table(fit),
    ]
    return Report(tr("Coordinate transformation"), finding, bool(fit.outliers), parts)


def comparison_report(results: Sequence[MethodResult]) -> Report:
    names = [method_label(item.fit.method) for item in results]
    rms, left_out, apart = np.array([(item.fit.rms, item.loo_rms, item.max_diff) for item in results]).T * 1e3
    values = {"apart": apart.max(), "rms": rms[0]}
    matters = bool(apart.max() > max(rms[0] / 3, 0.05))
    finding = [
        tr(
            "The method matters: results differ by up to {apart:.1f} mm, against residuals of {rms:.1f} mm.",
            **values,
        )
        if matters
        else tr(
            "The method hardly matters: results differ by up to {apart:.1f} mm, against residuals of "
            "{rms:.1f} mm.",
            **values,
        )
    ]
    if not np.isnan(left_out).all():
        best = int(np.nanargmin(left_out))
        finding.append(
            tr(
                "{method} predicts a point that was left out best, to {rms:.1f} mm. With few points that "
                "ranking is partly chance.",
                method=names[best],
                rms=left_out[best],
            )
        )
    series = {tr("Residual"): rms, tr("Point left out"): left_out}
    chart = series_chart(
        [item.fit.method for item in results], series, "mm", tr("The r.m.s. error of each method.")
    )
    methods = table(
        tr("Methods"),
        [
            Column(tr("Method"), [f"{name} ({item.fit.method})" for name, item in zip(names, results)]),
            Column(tr("Variance factor"), [item.fit.variance_factor for item in results], ".6g"),
            *(Column(f"{name} (mm)", column, ".2f") for name, column in series.items()),
            Column(f"{tr('Largest difference')} (mm)", apart, ".2f"),
        ],
        note=tr(
            "The largest difference is the farthest that a transformed point lies from where weighted TLS "
            "puts it."
        ),
    )
    return Report(tr("Comparison of methods"), finding, matters, [chart, methods])
