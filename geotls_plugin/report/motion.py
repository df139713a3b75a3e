"""The parts that the reports on displacements and on velocities share."""

from __future__ import annotations

import numpy as np

from ..deformation.motion import Motion
from ..i18n import tr
from ..numerics.statistics import confidence_factor
from . import palette
from .charts import interval_chart
from .document import Column, Picture, id_summary
from .maps import Map


def finding(motion: Motion) -> list[str]:
    count, moved = len(motion.points), motion.moved
    if not moved:
        return [tr("None of the {count} points moved significantly.", count=count)]
    return [
        tr("{moved} of {count} points moved: {ids}.", moved=len(moved), count=count, ids=id_summary(moved))
    ]


def datum_sentence(motion: Motion) -> str:
    return tr(
        "The datum rests on {count} points: {ids}. Each of the others is tested at α = {alpha:g}, which is "
        "the chance that a point at rest is reported as moved.",
        count=len(motion.stable),
        ids=id_summary(motion.stable),
        alpha=motion.alpha,
    )


def test_columns(motion: Motion) -> list[Column]:
    words = np.where(motion.is_moved, tr("moved"), np.where(motion.in_datum, tr("datum"), tr("stable")))
    return [
        Column("T", motion.t, ".2f"),
        Column(tr("Limit"), motion.t_crit, ".2f"),
        Column(tr("Result"), words),
    ]


def pictures(motion: Motion, scale: float, unit: str) -> list[Picture]:
    """A map of the horizontal part, and a chart of the vertical one."""
    level, moved, result = 100 * (1 - motion.alpha), motion.is_moved, []
    if motion.site.dimension > 1:
        view = Map(motion.site.plan, scale)
        view.points(~moved & ~motion.in_datum, palette.NEUTRAL, "o", tr("No significant movement"))
        view.points(~moved & motion.in_datum, palette.CALM, "^", tr("Datum point"))
        view.points(moved, palette.ALERT, "D", tr("Moved"))
        view.ellipses(*motion.confidence)
        view.arrows(motion.arrows, ~moved, palette.NEUTRAL)
        view.arrows(motion.arrows, moved, palette.ALERT)
        view.names(motion.points.ids, moved)
        view.scale_bar(unit)
        caption = tr(
            "Horizontal movement with {level:g} % confidence ellipses, enlarged {scale:g} times.",
            level=level,
            scale=scale,
        )
        result.append(view.finish(caption))
    if motion.site.dimension != 2:
        widths = motion.local_sigmas[:, 2] * confidence_factor(motion.alpha, 1, motion.dof)
        caption = tr(
            "Vertical movement with {level:g} % confidence intervals. Diamonds are points that moved.",
            level=level,
        )
        label = f"{tr('Up')} ({unit})"
        result.append(
            interval_chart(motion.points.ids, motion.local[:, 2] * 1e3, widths * 1e3, moved, label, caption)
        )
    return result
