"""The classes of monitored points: one word, shape and colour each, for maps, layouts and reports.

A shape says which way a point moved. With limits the colour says how near the alarm it is, and an outline
repeats that for readers who cannot tell the colours apart.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.i18n import tr
from ..monitoring.alarms import ALARM, WARNING, WITHIN
from ..monitoring.view import MotionView, Movement
from ..numerics.linalg import Array
from . import palette

# A class's code is 10 × the alarm level + the kind.
STILL, HORIZONTAL, DOWN, UP, REFERENCE, POSSIBLE, PROBABLE = range(7)
_SHAPES = ("circle", "diamond", "down", "up", "square", "ring", "ring")
_KINDS = (STILL, HORIZONTAL, DOWN, UP, DOWN, UP, POSSIBLE, PROBABLE)  # of each ``Movement``
CODE_EXPRESSION = (
    f'10 * "alarm" + if("movement" = 0, {REFERENCE} * "datum", array_get(array{_KINDS}, "movement"))'
)


class PointClass(NamedTuple):
    code: int
    label: str
    colour: str

    @property
    def level(self) -> int:
        return self.code // 10

    @property
    def kind(self) -> int:
        return self.code % 10

    @property
    def shape(self) -> str:
        return _SHAPES[self.kind]


def movement_words() -> dict[int, str]:
    return {
        Movement.NONE.value: tr("No significant movement"),
        Movement.HORIZONTAL.value: tr("Moved horizontally"),
        Movement.DOWN.value: tr("Moved down"),
        Movement.UP.value: tr("Moved up"),
        Movement.DOWN_AND_HORIZONTAL.value: tr("Moved down and horizontally"),
        Movement.UP_AND_HORIZONTAL.value: tr("Moved up and horizontally"),
        Movement.POSSIBLE.value: tr("Possibly moved"),
        Movement.PROBABLE.value: tr("Probably moved"),
    }


def level_words() -> dict[int, str]:
    return {WITHIN: tr("Within limits"), WARNING: tr("Warning"), ALARM: tr("Alarm")}


def reference_word() -> str:
    return tr("Stable reference point")


def codes_of(movement: Array, alarm: Array, in_datum: Array) -> Array:
    """What ``CODE_EXPRESSION`` gives in a layer."""
    kinds = np.array(_KINDS)[movement]
    return 10 * alarm + np.where((movement == Movement.NONE) & in_datum, REFERENCE, kinds)


def class_codes(view: MotionView) -> Array:
    return codes_of(view.movement, view.alarms.alarm, view.motion.in_datum)


def _point_class(code: int, movements: Array, has_limits: bool) -> PointClass:
    """``movements`` are those of the class's points. It says "and horizontally" only if all of them did."""
    level, kind = divmod(code, 10)
    word = reference_word() if kind == REFERENCE else movement_words()[int(movements.min())]
    if level:
        colour = palette.ALARM if level == ALARM else palette.WARNING
        return PointClass(code, tr("{level} – {movement}", level=level_words()[level], movement=word), colour)
    if has_limits and kind in (HORIZONTAL, DOWN, UP):
        return PointClass(code, word, palette.CALM)
    colours = (
        palette.QUIET,
        palette.ALERT,
        palette.CALM,
        palette.HEAVE,
        palette.INK,
        "white",
        palette.PROBABLE,
    )
    return PointClass(code, word, colours[kind])


def point_classes(codes: Array, movement: Array, has_limits: bool) -> list[PointClass]:
    """Those that occur, the most urgent first."""
    order = (DOWN, UP, HORIZONTAL, PROBABLE, POSSIBLE, STILL, REFERENCE)
    present = sorted(np.unique(codes).tolist(), key=lambda code: (-(code // 10), order.index(code % 10)))
    return [_point_class(code, movement[codes == code], has_limits) for code in present]


def arrow_colour(has_limits: bool) -> str:
    """With limits, red is kept for the alarm."""
    return palette.INK if has_limits else palette.ALERT
