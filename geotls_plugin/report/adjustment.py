"""The report on a network adjustment."""

from __future__ import annotations

import numpy as np

from ..adjustment.baselines.adjust import Adjustment
from ..i18n import tr
from ..numerics.linalg import deviations
from . import palette
from .document import Column, Part, Picture, Report, facts, id_summary, millimetre_format, millimetres, table
from .maps import Map


def _finding(result: Adjustment) -> list[str]:
    values = {"factor": result.variance_factor, "low": result.bounds[0], "high": result.bounds[1]}
    if not result.dof:
        verdict = tr("The network has no redundancy, so nothing is tested.")
    elif result.passes:
        verdict = tr(
            "The global test passes: the variance factor {factor:.4g} is within {low:.3g} to {high:.3g}.",
            **values,
        )
    else:
        verdict = tr(
            "The global test fails: the variance factor {factor:.4g} is outside {low:.3g} to {high:.3g}.",
            **values,
        )
    finding = [verdict]
    if result.outliers:
        finding.append(
            tr(
                "Outliers: {ids}. They are still in the adjustment; remove or measure them again.",
                ids=id_summary(result.outliers),
            )
        )
    elif not np.isnan(result.test.t).all():
        finding.append(tr("No baseline fails the outlier test at α = {alpha:g}.", alpha=result.alpha))
    return finding


def _network_map(result: Adjustment, scale: float) -> Picture:
    view = Map(result.plan, scale)
    outlier = result.test.outlier[: len(result.pairs)]
    view.lines(result.pairs[~outlier], palette.SERIES[4], 0.9, tr("Baseline"))
    view.lines(result.pairs[outlier], palette.ALERT, 2.5, tr("Outlier"))
    held = result.control.fixed | np.isin(np.arange(len(result.ids)), result.control.weighted)
    view.points(~held, palette.CALM, "o", tr("Station"))
    view.points(held, "black", "^", tr("Control"))
    view.ellipses(*result.confidence)
    view.names(result.ids, held)
    view.scale_bar("mm")
    return view.finish(
        tr(
            "The network with {level:g} % confidence ellipses, enlarged {scale:g} times.",
            level=100 * (1 - result.alpha),
            scale=view.scale,
        )
    )


def adjustment_report(result: Adjustment, scale: float) -> Report:
    control, points, test = result.control, result.points, result.test
    datum = (
        (tr("Free network: minimum trace over"), control.datum),
        (tr("Fixed stations"), np.flatnonzero(control.fixed)),
        (tr("Weighted control"), control.weighted),
    )
    summary = [
        (tr("Stations"), len(points)),
        (tr("Baselines"), len(result.baselines)),
        *((label, id_summary(points.named(rows))) for label, rows in datum if len(rows)),
        ("vᵀPv", f"{result.vtpv:.4f}"),
        (tr("Degrees of freedom"), result.dof),
        (tr("Variance factor"), f"{result.variance_factor:.6g}"),
    ]
    sigmas = deviations(result.local_blocks)
    spec = millimetre_format(sigmas)
    axes = (tr("East"), tr("North"), tr("Up")) if points.kind == "geocentric" else "xyz"
    stations = table(
        tr("Adjusted stations"),
        [
            Column(tr("Station"), points.ids),
            *(Column(f"{axis} (m)", values, ".5f") for axis, values in zip("xyz", points.coordinates.T)),
            *millimetres([f"σ {name}" for name in axes], sigmas, spec),
        ],
        priority=sigmas.max(axis=1),
        note=tr("The standard deviations include the variance factor."),
    )
    residuals = table(
        tr("Residuals, adjusted − observed"),
        [
            Column(tr("Baseline"), result.labels),
            *millimetres(("vx", "vy", "vz"), result.residuals, spec),
            Column(tr("Redundancy"), result.redundancy, ".2f"),
            Column("MDB (mm)", result.mdb * 1e3, spec),
            Column("T", test.t, ".2f"),
            Column(tr("Limit"), test.t_crit, ".2f"),
            Column(
                tr("Result"),
                np.where(test.outlier, tr("outlier"), np.where(result.redundancy > 0, "", tr("unchecked"))),
            ),
        ],
        flagged=test.outlier,
        priority=test.t / test.t_crit,
        note=tr("MDB is the smallest blunder that the adjustment's test finds in 80 % of cases."),
    )
    parts: list[Part] = [
        _network_map(result, scale),
        facts(tr("The adjustment"), summary),
        stations,
        residuals,
    ]
    return Report(
        tr("GNSS network adjustment"), _finding(result), bool(result.outliers) or not result.passes, parts
    )
