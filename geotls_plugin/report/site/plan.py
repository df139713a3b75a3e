"""The site on a map: each point's status, and how far it has moved since zero."""

from __future__ import annotations

import numpy as np

from ...common.i18n import tr
from ...coordinates.drawing import close_up
from ...monitoring.alarms import ALARM, WARNING
from ...monitoring.site.description import MISSING, NEW, RETIRED
from ...monitoring.site.result import CampaignResult
from ...monitoring.site.view import view_of
from ...monitoring.view import MotionView
from ...numerics.linalg import Array
from ...stability.choices import SURELY
from .. import legend, palette
from ..charts import MOST_LABELS, literal
from ..document import Part, Section, number
from ..maps import Map
from . import words


def _draw_points(figure: Map, campaign: CampaignResult, rows: Array) -> None:
    """Each point in the first class that fits it. The classes differ in shape as well as in colour."""
    state, levels, moved = campaign.state, legend.level_words(), campaign.p_moved > SURELY
    classes = (
        (campaign.alarm == ALARM, palette.ALARM, "D", levels[ALARM], 1.15, 1.2),
        (campaign.alarm == WARNING, palette.WARNING, "^", levels[WARNING], 1.3, 0.6),
        (state == MISSING, palette.ALERT, "X", words.state_words()[MISSING], 1.25, 0.0),
        (
            np.isin(campaign.ids, campaign.reference_moved),
            palette.WARNING,
            "s",
            tr("Reference moved"),
            1.0,
            0.6,
        ),
        (state == NEW, "white", "o", words.state_words()[NEW], 0.85, 0.6),
        (state == RETIRED, palette.QUIET, "X", words.state_words()[RETIRED], 0.9, 0.0),
        (campaign.in_datum, palette.INK, "s", legend.reference_word(), 0.85, 0.0),
        (moved, palette.CALM, "o", tr("Moved"), 0.9, 0.0),
        (~moved, palette.QUIET, "o", tr("No sure movement"), 0.8, 0.0),
    )
    left = np.ones(len(rows), bool)
    for rank, (mask, colour, marker, label, size, outline) in enumerate(classes):
        figure.symbols(
            left & mask[rows], colour, marker, label, sizes=size, outline=outline, above=len(classes) - rank
        )
        left &= ~mask[rows]


def _label(campaign: CampaignResult, view: MotionView, row: int) -> str:
    """The id, and under it the movements that are sure."""
    local, spec, values = view.motion.local[row], words.length_format(campaign), []
    if view.moved_horizontally[row]:
        values.append(number(1e3 * np.hypot(*local[:2]), spec))
    if view.moved_vertically[row]:
        values.append(f"{'↓' if local[2] < 0 else '↑'}{number(1e3 * abs(local[2]), spec)}")
    return "\n".join([literal(view.motion.points.ids[row]), *filter(None, ["  ".join(values)])])


def _map(
    campaign: CampaignResult, rows: Array, view: MotionView, shown: Array, named: Array, tallest: float
) -> Map:
    motion = view.motion
    figure = Map(motion.site.plan, view.scale, shown=shown, tallest=tallest)
    _draw_points(figure, campaign, rows)
    if motion.site.dimension > 1:
        figure.ellipses(*motion.confidence)
        figure.arrows(motion.arrows, ~view.moved_horizontally, palette.QUIET)
        figure.arrows(motion.arrows, view.moved_horizontally, palette.INK)
        figure.scale_arrow(view.scale_arrow, view.unit)
    urgency = words.urgency(campaign)[rows]
    order = np.lexsort((-motion.lengths, -urgency))
    for row in order[named[order]][:MOST_LABELS].tolist():
        figure.note(figure.xy[row], _label(campaign, view, row), gap=5.0 if urgency[row] else 4.0)
    return figure


def plan_parts(campaign: CampaignResult, scale: float) -> list[Part]:
    """Nothing for heights with no places. Far reference points get a smaller map of their own."""
    rows = np.flatnonzero(campaign.is_placed)
    if len(rows) < 2 or np.isnan(campaign.local[rows]).all():
        return []
    view = view_of(campaign, rows, scale)
    near = close_up(view.motion.site.plan.xy, campaign.is_reference[rows])
    caption = tr(
        "Under a point's id is its movement in mm, if that is sure: horizontally, and down ↓ or up ↑."
    )
    if view.motion.site.dimension > 1:
        caption = (
            tr(
                "Arrows and 95 % confidence ellipses are enlarged {scale:.10g} times. An arrow that stays "
                "inside its ellipse may be no more than measuring error.",
                scale=view.scale,
            )
            + f" {caption}"
        )
    pictures = [_map(campaign, rows, view, near, near, 5.0 if not near.all() else 7.0).finish(caption)]
    if not near.all():
        whole = _map(campaign, rows, view, np.ones(len(rows), bool), ~near, 4.0)
        whole.frame(near)
        pictures.append(
            whole.finish(tr("The whole network. The frame marks the part that the map above shows."))
        )
    return [Section(tr("Movement since the zero campaign")), *pictures]
