"""The reports on an estimated transformation and on the comparison of methods."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.i18n import tr
from ..numerics.statistics import confidence_factor
from ..transformation.checks import global_test_findings, outlier_findings
from ..transformation.comparison import MethodResult
from ..transformation.methods import method_label
from ..transformation.models import model_label
from ..transformation.result import Fit
from ..transformation.surface import interpolation_label
from ..transformation.surface_fit import SurfaceFit
from .charts import series_chart
from .document import Column, Part, Report, ReportTable, facts, millimetres, number, table
from .parameters import axis_names, parameter_tables
from .residual_maps import residual_pictures

_NEGLIGIBLE_MM = 0.05
_WORTHWHILE = 0.8  # of the model's error, below which a surface's counts as a gain


def _residual_table(fit: Fit) -> ReportTable:
    residuals, size = fit.residuals, fit.transformation.dimension
    axes = ["z"] if size == 1 else axis_names(fit.transformation)[:size]
    words = np.where(residuals.used, "", tr("check point"))
    words = np.where(
        residuals.outlier, np.where(residuals.used, tr("outlier"), tr("outlier, left out")), words
    )
    if fit.surface_fit:
        others = millimetres([tr("m{axis}", axis=axis) for axis in axes], residuals.model_misclosures, ".1f")
        note = tr("v is target − transformed source, and m is the same without the surface.")
    else:
        others = [
            *millimetres([tr("et{axis}", axis=axis) for axis in axes], residuals.target_errors, ".1f"),
            *millimetres([tr("es{axis}", axis=axis) for axis in axes], residuals.source_errors, ".1f"),
        ]
        note = tr(
            "v is target − transformed source. et and es are the estimated errors, observed − adjusted, of "
            "the target and of the source."
        )
    return table(
        tr("Residuals and estimated errors"),
        [
            Column(tr("Point"), residuals.points.ids),
            *millimetres([tr("v{axis}", axis=axis) for axis in axes], residuals.misclosures, ".1f"),
            *others,
            Column(tr("loo (mm)"), residuals.loo * 1e3, ".1f"),
            Column(tr("Test value"), residuals.t, ".2f"),
            Column(tr("Critical value"), residuals.t_crit, ".2f"),
            Column(tr("Result"), words),
        ],
        flagged=residuals.outlier,
        priority=np.where(residuals.used | residuals.outlier, residuals.t / residuals.t_crit, 1.0),
        note=f"{note} " + tr("loo is the length of a point's error when the other points predict it."),
    )


def _fit_facts(fit: Fit) -> ReportTable:
    rows = [
        (tr("Variance factor"), number(fit.variance_factor, ".12g")),
        (tr("Degrees of freedom"), str(fit.dof)),
        (tr("Iterations"), str(fit.solution.iterations)),
    ]
    if fit.global_t is not None and fit.global_crit is not None:
        text = tr(
            "{value:.4g}, against a critical value of {limit:.4g}", value=fit.global_t, limit=fit.global_crit
        )
        rows.append((tr("Global test of the model"), text))
    if fit.s0 is not None:
        rows.insert(0, (tr("Scatter of a coordinate, s₀ (m)"), number(fit.s0, ".4f")))
    if fit.scale_t is not None and fit.scale_crit is not None:
        text = tr(
            "{value:.4g}, against a critical value of {limit:.4g}", value=fit.scale_t, limit=fit.scale_crit
        )
        verdict = tr("the scale differs from 1") if fit.scale_t > fit.scale_crit else tr("the scale may be 1")
        rows.append((tr("Test of the scale"), f"{text}: {verdict}"))
    if components := fit.variance_components:
        for title, value, sigma in (
            (tr("Variance component of the source"), components.source, components.sigma_source),
            (tr("Variance component of the target"), components.target, components.sigma_target),
        ):
            rows.append((title, f"{number(value, '.9f')} ± {number(sigma, '.9f')}"))
    note = tr("The parameters act on geocentric coordinates.") if any(fit.transformation.geocentric) else ""
    proj = fit.transformation.proj or tr("No string can hold the surface. 'Export grid' brings it to PROJ.")
    return facts(tr("The fit"), [*rows, ("PROJ", proj)], note)


def _surface_facts(result: SurfaceFit) -> ReportTable:
    surface = result.surface
    rows = [
        (tr("Interpolation"), interpolation_label(surface.method)),
        (tr("Common points"), str(len(surface.nodes))),
    ]
    for name, part in surface.parts.items():
        if surface.method == "collocation":
            text = tr(
                "C = ({signal:.1f} mm)², L = {length:.0f} m; noise of a point {noise:.1f} mm",
                signal=1e3 * np.sqrt(part.kernel.variance),
                length=part.kernel.length,
                noise=1e3 * np.sqrt(np.median(part.noise)),
            )
            rows.append(
                (tr("Covariance in the plane") if name == "plane" else tr("Covariance in height"), text)
            )
    known = result.standardised[~np.isnan(result.standardised)]
    share = np.mean(np.abs(known) <= confidence_factor(0.05, 1))
    rows.append((tr("Errors within 1.96 σ (95 % are expected)"), tr("{share:.0f} %", share=100 * share)))
    note = tr(
        "The surface is added to what the parameters give. They alone do not give the transformed points."
    )
    if surface.method == "collocation":
        note += " " + tr(
            "The distortions of two points at a distance d have the covariance C (1 + d/L) exp(−d/L)."
        )
    return facts(tr("The surface"), rows, note)


def _test_sentences(fit: Fit) -> tuple[list[str], bool]:
    """What the outlier test and the global test found, and whether that is something to act on."""
    outliers, failure = outlier_findings(fit), global_test_findings(fit)
    sentences: list[str] = [*outliers, *failure]
    if not outliers and np.isnan(fit.residuals.t).all():
        sentences.append(tr("There are too few common points to test for outliers."))
    elif not outliers and failure:
        sentences.append(tr("No single point stands out from the others."))
    elif not outliers:
        sentences.append(tr("No point fails the outlier test at α = {alpha:g}.", alpha=fit.alpha))
    explained = failure or fit.surface_fit or fit.variance_components or fit.outliers_in_fit.any()
    if fit.global_t is not None and fit.global_crit is not None and not explained:
        sentences.append(
            tr("The residuals are no larger than the stated precision allows: the global test passes.")
            if fit.global_t <= fit.global_crit
            else tr(
                "The global test fails narrowly, as it may by chance: the residuals are {times:.1f} times "
                "as large as the stated precision lets expect.",
                times=np.sqrt(fit.global_t),
            )
        )
    return sentences, bool(outliers or failure)


def _headline(fit: Fit) -> str:
    values = {
        "model": model_label(fit.transformation.model),
        "count": len(fit.problem.source),
        "rms": fit.rms * 1e3,
    }
    if fit.surface_fit is None:
        return tr(
            "{model} by {method}: the {count} common points fit with a residual of {rms:.1f} mm (r.m.s.).",
            method=method_label(fit.method),
            **values,
        )
    return tr(
        "{model} with a surface ({method}): each of the {count} common points is predicted from the others "
        "to {loo:.1f} mm (r.m.s.). Without the surface, the residual is {rms:.1f} mm.",
        method=interpolation_label(fit.surface_fit.surface.method),
        loo=fit.loo_rms * 1e3,
        **values,
    )


def transformation_report(fit: Fit) -> Report:
    sentences, alert = _test_sentences(fit)
    if not (fit.surface_fit or fit.outliers_in_fit.any() or np.isnan(fit.loo_rms)):
        sentences.append(
            tr(
                "A point of the fit is predicted from the others to {rms:.1f} mm (r.m.s.).",
                rms=fit.loo_rms * 1e3,
            )
        )
    parts: list[Part] = [
        *residual_pictures(fit),
        *([_surface_facts(fit.surface_fit)] if fit.surface_fit else []),
        *parameter_tables(fit.transformation),
        _fit_facts(fit),
        _residual_table(fit),
    ]
    return Report(tr("Coordinate transformation"), [_headline(fit), *sentences], alert, parts)


def _method_sentences(results: Sequence[MethodResult]) -> tuple[list[str], bool]:
    """Whether the method matters, and which predicts best."""
    values = {"apart": 1e3 * max(item.max_diff for item in results), "rms": 1e3 * results[0].rms}
    matters = values["apart"] > max(values["rms"] / 3, _NEGLIGIBLE_MM)
    sentences = [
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
    if known := [item for item in results if not np.isnan(item.loo_rms)]:
        best = min(known, key=lambda item: item.loo_rms)
        sentences.append(
            tr(
                "{method} predicts a point that was left out best, to {rms:.1f} mm. With few points that "
                "ranking is partly chance.",
                method=best.label,
                rms=best.loo_rms * 1e3,
            )
        )
    return sentences, matters


def _short_name(name: str) -> str:
    """For a chart's axis. In English it is the layer's field ``method``."""
    return {
        "wtls": tr("wtls"),
        "ls": tr("ls"),
        "tls": tr("tls"),
        "gtls": tr("gtls"),
        "wtls_vce": tr("wtls_vce"),
        "collocation": tr("collocation"),
        "spline": tr("spline"),
    }[name]


def comparison_report(results: Sequence[MethodResult]) -> Report:
    finding, matters = _method_sentences([item for item in results if not item.fit.surface_fit])
    if surfaces := [item for item in results if item.fit.surface_fit]:
        best = min(surfaces, key=lambda item: item.loo_rms)
        values = {"method": best.label, "surface": best.loo_rms * 1e3, "model": results[0].loo_rms * 1e3}
        if best.loo_rms < _WORTHWHILE * results[0].loo_rms - _NEGLIGIBLE_MM / 1e3:
            gain = tr(
                "A surface gains: with one ({method}), a point that was left out is predicted to "
                "{surface:.1f} mm, against {model:.1f} mm without. Choose it as the interpolation.",
                **values,
            )
            finding, matters = [gain, finding[0]], True
        else:
            finding.append(
                tr(
                    "A surface gains little or nothing: with one ({method}), a point that was left out is "
                    "predicted to {surface:.1f} mm, against {model:.1f} mm without.",
                    **values,
                )
            )
    rms, left_out, apart = np.array([(item.rms, item.loo_rms, item.max_diff) for item in results]).T * 1e3
    series = {tr("Residual"): rms, tr("Point left out"): left_out}
    names = [_short_name(item.name) for item in results]
    chart = series_chart(names, series, "mm", tr("The r.m.s. error of each method."))
    methods = table(
        tr("Methods"),
        [
            Column(tr("Method"), [f"{item.label} ({name})" for item, name in zip(results, names)]),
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
