"""Labels on a report's map that keep out of each other's way."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..numerics.linalg import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FONT_SIZE = 7.5  # points, like every length here
_LETTER_WIDTH, _LINE_HEIGHT = 0.62 * FONT_SIZE, 1.2 * FONT_SIZE
_SIDES = np.array([(1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (-1, 0), (0, 1), (0, -1)])


class Note(NamedTuple):
    """A text near ``place``, if possible on the side that ``towards`` points to."""

    place: Array
    text: str
    colour: str
    gap: float
    towards: tuple[float, float]


def _overlaps(box: Array, others: Array) -> float:
    """The area that a box (x0, y0, x1, y1) shares with others (m, 4)."""
    sides = np.minimum(box[2:], others[:, 2:]) - np.maximum(box[:2], others[:, :2])
    return float(np.maximum(sides, 0).prod(axis=1).sum())


def place_notes(axes: Axes, notes: list[Note], obstacles: Array) -> None:
    """Put each note, in order, on its emptiest side. One that would cover an earlier one is left out.

    ``obstacles`` (m, 2) are places, such as points and arrows, that are better not covered.
    """
    from matplotlib.patheffects import withStroke

    def in_points(places: Array) -> Array:
        return axes.transData.transform(places) * 72 / axes.figure.dpi

    spots = in_points(obstacles)
    marks, taken = np.hstack([spots - 3, spots + 3]), np.zeros((0, 4))
    for note in notes:
        lines = note.text.split("\n")
        half = np.array([max(map(len, lines)) * _LETTER_WIDTH, len(lines) * _LINE_HEIGHT]) / 2
        lengths = np.linalg.norm(_SIDES, axis=1)[:, None]
        offsets = _SIDES * half + _SIDES / lengths * note.gap
        centres = in_points(note.place) + offsets
        boxes = np.hstack([centres - half, centres + half])
        covered = np.array([_overlaps(box, taken) for box in boxes])
        costs = 20 * covered + [_overlaps(box, marks) for box in boxes] - (_SIDES / lengths) @ note.towards
        best = int(costs.argmin())
        if covered[best] > half.prod() / 2:
            continue
        taken = np.vstack([taken, boxes[best]])
        axes.annotate(
            note.text,
            note.place,
            offsets[best],
            textcoords="offset points",
            fontsize=FONT_SIZE,
            color=note.colour,
            ha="center",
            va="center",
            path_effects=[withStroke(linewidth=2.0, foreground="white")],
            zorder=6,
        ).set_in_layout(False)
