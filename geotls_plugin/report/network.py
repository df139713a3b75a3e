"""The parts that the reports on all network adjustments have."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..adjustment.result import Adjustment
from ..common.i18n import tr
from ..numerics.linalg import Array, deviations
from . import palette
from .document import (
    Column,
    Part,
    Picture,
    Report,
    ReportTable,
    facts,
    millimetre_format,
    millimetres,
    number,
    table,
)
from .maps import Map


def network_report(title: str, result: Adjustment, parts: Sequence[Part]) -> Report:
    """A report that opens with the results of the global test and the outlier test."""
    finding = [text for text in (result.global_test.verdict(), result.outlier_finding()) if text]
    return Report(title, finding, bool(result.test.outlier.any()) or not result.passes, parts)


def network_map(
    result: Adjustment, scale: float, *, pairs: Array, outlier: Array, held: Array, line_name: str
) -> Picture:
    """The stations, of which ``held`` marks the control, and the lines ``pairs`` (m, 2)."""
    view = Map(result.plan, scale)
    view.lines(pairs[~outlier], palette.SERIES[4], 0.9, line_name)
    view.lines(pairs[outlier], palette.ALERT, 2.5, tr("Outlier"))
    view.points(~held, palette.CALM, "o", tr("Station"))
    view.points(held, "black", "^", tr("Control"))
    view.names(result.points.ids, held)
    if result.local_blocks.shape[1] == 1:
        return view.finish(tr("The network."))
    view.ellipses(*result.confidence)
    view.scale_bar("mm")
    return view.finish(
        tr(
            "The network with {level:g} % confidence ellipses, enlarged {scale:g} times.",
            level=100 * (1 - result.alpha),
            scale=view.scale,
        )
    )


def adjustment_facts(result: Adjustment, own: Sequence[tuple[str, object]]) -> ReportTable:
    """The number of stations, the adjustment's ``own`` facts, and the figures of the global test."""
    return facts(
        tr("The adjustment"),
        [
            (tr("Stations"), len(result.points)),
            *own,
            ("vᵀPv", number(result.vtpv, ".4f")),
            (tr("Degrees of freedom"), result.dof),
            (tr("Variance factor"), number(result.variance_factor, ".6g")),
        ],
        note=tr(
            "The variance factor compares the residuals with the stated precision. It is near 1 where that "
            "precision is right, and near 4 where the errors are twice as large as stated."
        ),
    )


def station_table(
    result: Adjustment, coordinates: Sequence[Column], axes: Sequence[str], title: str = ""
) -> ReportTable:
    """The stations with these columns, and their standard deviations along the named ``axes``."""
    sigmas = deviations(result.local_blocks)
    return table(
        title or tr("Adjusted stations"),
        [
            Column(tr("Station"), result.points.ids),
            *coordinates,
            *millimetres([f"σ {name}" for name in axes], sigmas, millimetre_format(sigmas)),
        ],
        priority=sigmas.max(axis=1),
        note=tr("The standard deviations include the variance factor."),
    )


def residual_table(
    result: Adjustment,
    columns: Sequence[Column],
    *,
    redundancy: Array,
    mdb: Column,
    excluded: Array | None = None,
) -> ReportTable:
    """A row for each observation: the ``columns`` with its name and residual, and then its test."""
    test = result.test
    checked = (redundancy > 0) | ~np.isnan(test.t)
    verdicts = np.where(test.outlier, tr("outlier"), np.where(checked, "", tr("unchecked")))
    if excluded is not None:
        verdicts = np.where(excluded, tr("left out"), verdicts)
    return table(
        tr("Residuals, adjusted − observed"),
        [
            *columns,
            Column(tr("Redundancy"), redundancy, ".2f"),
            mdb,
            Column(tr("Test value"), test.t, ".2f"),
            Column(tr("Critical value"), test.t_crit, ".2f"),
            Column(tr("Result"), verdicts),
        ],
        flagged=test.outlier,
        priority=np.where(test.outlier, np.inf, test.t / test.t_crit),
        note=tr(
            "The redundancy is the share of an error that shows in the residual. MDB is the smallest "
            "blunder that the test finds in 80 % of cases. An observation is an outlier where its test "
            "value is above the critical one."
        ),
    )
