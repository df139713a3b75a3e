"""The pictures of displacements or velocities: horizontal and vertical movement, each on its own."""

from __future__ import annotations

import numpy as np

from ..common.i18n import tr
from ..coordinates.drawing import close_up
from ..monitoring.alarms import ALARM, WARNING, WITHIN
from ..monitoring.view import MotionView
from ..numerics.linalg import Array
from . import legend, palette
from .charts import MOST_LABELS, interval_chart, literal
from .document import Picture, millimetre_format, number
from .maps import Map

_MARKERS = {"circle": "o", "diamond": "D", "down": "v", "up": "^", "square": "s", "ring": "o"}
_SIZES = {"circle": 0.7, "diamond": 0.9, "down": 1.3, "up": 1.3, "square": 0.9, "ring": 0.7}
_OUTLINES = {WITHIN: 0.0, WARNING: 0.5, ALARM: 1.3}  # points
_TALLEST = 4.6  # inches, so that two maps fit on a page
_MOST_VALUES = 10


def _draw_points(figure: Map, view: MotionView, growth: Array | None = None) -> None:
    """``growth`` from 0 to 1 sizes the triangles."""
    codes = legend.class_codes(view)
    classes = legend.point_classes(codes, view.movement, view.alarms.has_limits)
    for rank, item in enumerate(classes):
        grows = growth is not None and item.shape in ("down", "up")
        figure.symbols(
            codes == item.code,
            item.colour,
            _MARKERS[item.shape],
            item.label,
            sizes=0.8 + 1.6 * growth if grows and growth is not None else _SIZES[item.shape],
            outline=_OUTLINES[item.level] or (_OUTLINES[WARNING] if item.shape == "ring" else 0.0),
            above=len(classes) - rank,
        )


def _largest(sizes: Array, mask: Array, shown: Array) -> list[int]:
    """The rows whose value is written out, the largest first. A crowded map has room for only one."""
    rows = np.flatnonzero(mask & shown)
    most = None if shown.sum() <= MOST_LABELS else _MOST_VALUES if shown.sum() <= 2 * MOST_LABELS else 1
    return rows[np.argsort(-sizes[rows], kind="stable")[:most]].tolist()


def _overview(view: MotionView, shown: Array) -> Picture:
    figure = Map(view.motion.site.plan, tallest=2.8)
    figure.symbols(shown, palette.QUIET, "o", "", sizes=0.5, outline=0.0, above=0)
    figure.symbols(~shown, palette.INK, "s", legend.reference_word(), sizes=0.8, outline=0.0, above=0)
    figure.frame(shown)
    for row in np.flatnonzero(~shown)[:MOST_LABELS]:
        figure.note(figure.xy[row], literal(view.motion.points.ids[row]))
    return figure.finish(tr("The whole network. The frame marks the part that the other maps show."))


def _horizontal_map(view: MotionView, shown: Array) -> Picture:
    motion, moved = view.motion, view.moved_horizontally
    figure, spec = (
        Map(motion.site.plan, view.scale, shown=shown, tallest=_TALLEST),
        millimetre_format(motion.local_sigmas),
    )
    colour = legend.arrow_colour(view.alarms.has_limits)
    _draw_points(figure, view)
    figure.ellipses(*motion.confidence)
    figure.arrows(motion.arrows, ~moved, palette.QUIET)
    figure.arrows(motion.arrows, moved, colour)
    figure.scale_arrow(view.scale_arrow, view.unit)
    ids, lengths = motion.points.ids, motion.dh
    largest = _largest(lengths, moved, shown)
    for row in largest:
        figure.tip_note(row, motion.arrows[row], number(1e3 * lengths[row], spec), colour)
    for row in np.flatnonzero(shown) if shown.sum() <= MOST_LABELS else largest:
        figure.note(figure.xy[row], literal(ids[row]))
    return figure.finish(
        tr(
            "Horizontal movement in {unit}, enlarged {scale:.10g} times. An arrow that stays inside its "
            "{level:g} % confidence ellipse may be no more than measuring error.",
            unit=view.unit,
            scale=view.scale,
            level=100 * (1 - motion.alpha),
        )
    )


def _vertical_map(view: MotionView, shown: Array) -> Picture:
    motion, moved = view.motion, view.moved_vertically
    figure, spec = (
        Map(motion.site.plan, shown=shown, tallest=_TALLEST),
        millimetre_format(motion.local_sigmas),
    )
    ids, up = motion.points.ids, motion.local[:, 2]
    _draw_points(figure, view, np.abs(up) / np.abs(up[moved]).max())
    largest = _largest(-up, moved & (up < 0), shown) + _largest(up, moved & (up > 0), shown)
    for row in largest:
        value = f"{'↓' if up[row] < 0 else '↑'} {number(1e3 * abs(up[row]), spec)}"
        figure.note(figure.xy[row], f"{literal(ids[row])}\n{value}", gap=7)
    for row in np.flatnonzero(shown) if shown.sum() <= MOST_LABELS else ():
        if row not in largest:
            figure.note(figure.xy[row], literal(ids[row]))
    return figure.finish(
        tr(
            "Vertical movement in {unit}. A triangle points down for settlement and up for heave, and is "
            "larger for a larger movement.",
            unit=view.unit,
        )
    )


def _vertical_chart(view: MotionView) -> Picture:
    motion = view.motion
    caption = tr(
        "Vertical movement with {level:g} % confidence intervals. Diamonds are points that moved up or down.",
        level=100 * (1 - motion.alpha),
    )
    return interval_chart(
        motion.points.ids,
        motion.local[:, 2] * 1e3,
        view.vertical_widths * 1e3,
        view.moved_vertically,
        f"{tr('Up')} ({view.unit})",
        caption,
    )


def pictures(view: MotionView) -> list[Picture]:
    site, result = view.motion.site, []
    if not site.base.has_places:
        return [] if site.dimension == 2 else [_vertical_chart(view)]
    has_positions = np.ptp(site.plan.xy, axis=0).any()
    shown = close_up(site.plan.xy, view.motion.in_datum)
    if not shown.all():
        result.append(_overview(view, shown))
    if site.dimension > 1 and (has_positions or len(shown) == 1):
        result.append(_horizontal_map(view, shown))
    if view.moved_vertically.any() and has_positions:
        result.append(_vertical_map(view, shown))
    if site.dimension != 2:
        result.append(_vertical_chart(view))
    return result
