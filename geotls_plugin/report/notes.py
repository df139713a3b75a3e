"""Labels that keep clear of each other, of the points and of the arrows, on a report's map or on a sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..numerics.linalg import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FONT_SIZE = 7.5  # points, like every length here
_LINE_HEIGHT, _MARGIN = 1.15 * FONT_SIZE, 0.8
_LINE = 1.2  # the room kept on each side of an arrow
_ANGLES = np.radians(np.arange(0, 360, 22.5))
_SIDES = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_FURTHER = np.array([0.0, 3.0, 8.0, 14.0, 22.0, 32.0])  # from the third on, a line leads to the label
_LEADER_STEPS = np.linspace(0.2, 1, 14)
_MOST_STEPS = 200  # along one arrow


class Note(NamedTuple):
    """A text near ``place``, if possible on the side that ``towards`` points to.

    One that no line ``may_lead`` to is left out unless it has room right beside its place.
    """

    place: Array
    text: str
    colour: str
    gap: float
    towards: tuple[float, ...]
    may_lead: bool = True


class Spot(NamedTuple):
    """From a note's place to the middle of its text, and to the end of its leading line, if it has one."""

    middle: Array
    leader: Array | None


def _boxes(middles: Array, half: Array | float) -> Array:
    return np.hstack([middles - half, middles + half])


def _touch(boxes: Array, others: Array) -> Array:
    """How many of ``others`` each box (x0, y0, x1, y1) overlaps."""
    low, high = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
    near = others[((others[:, :2] < high) & (others[:, 2:] > low)).all(axis=1)]
    return ((boxes[:, None, :2] < near[:, 2:]) & (boxes[:, None, 2:] > near[:, :2])).all(axis=2).sum(axis=1)


def obstacles(symbols: Array, arrows: Array, sizes: Array, head: float = 2 * _LINE) -> Array:
    """Boxes around points (n, 2) with their half ``sizes``, and along arrows (m, 2, 2) from start to tip."""
    boxes = [_boxes(symbols, np.reshape(sizes, (-1, 1)))]
    for start, tip in arrows:
        steps = min(int(np.linalg.norm(tip - start) / (2 * _LINE)), _MOST_STEPS) + 2
        boxes += [_boxes(np.linspace(start, tip, steps), _LINE), _boxes(tip[None], head)]
    return np.vstack(boxes)


def find_spots(notes: Sequence[Note], sizes: Array, marks: Array, frame: Array) -> list[Spot | None]:
    """For each note in turn, the nearest place within ``frame`` where a text of its size covers nothing.

    It rather goes further off than cover one of ``marks``. It is left out where it would cover a text.
    """
    places, taken = np.array([note.place for note in notes]), np.zeros((0, 4))
    sides, further = np.tile(_SIDES, (len(_FURTHER), 1)), np.repeat(_FURTHER, len(_SIDES))
    led = further >= _FURTHER[2]
    spots: list[Spot | None] = []
    for note, half in zip(notes, sizes / 2 + _MARGIN):
        ends = sides * (note.gap + further)[:, None]
        middles = ends + np.clip(2 * sides, -1, 1) * half
        boxes = _boxes(note.place + middles, half)
        leaders = _boxes((note.place + ends[led, None] * _LEADER_STEPS[:, None]).reshape(-1, 2), _LINE)
        crossing, passing = np.zeros((2, len(boxes)))  # texts and lines, and the marks beyond its own symbol
        crossing[led] = _touch(leaders, taken).reshape(-1, len(_LEADER_STEPS)).sum(axis=1)
        passing[led] = _touch(leaders, marks).reshape(-1, len(_LEADER_STEPS))[:, 5:].any(axis=1)
        outside = ((boxes[:, :2] < frame[:2]) | (boxes[:, 2:] > frame[2:])).any(axis=1)
        covers = _touch(boxes, marks)
        blocked = outside | (_touch(boxes, taken) + crossing > 0)
        if not note.may_lead:
            blocked |= led | (covers > 0)
        # With no line to it, a text is read as that of the nearest place.
        apart = np.linalg.norm(np.maximum(np.abs(note.place + middles[:, None] - places) - half, 0), axis=2)
        misleads = ~led & (apart.min(axis=1) < note.gap + further - 1)
        costs = further + 60 * np.sqrt(covers) + 15 * passing + 12 * misleads - sides @ note.towards
        best = int(np.where(blocked, np.inf, costs).argmin())
        spots.append(None if blocked[best] else Spot(middles[best], ends[best] if led[best] else None))
        if not blocked[best]:
            line = note.place + ends[best] * _LEADER_STEPS[:, None] if led[best] else np.zeros((0, 2))
            taken = np.vstack([taken, boxes[best], _boxes(line, _LINE)])
    return spots


def _size(text: str) -> tuple[float, float]:
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import text_to_path

    font, lines = FontProperties(size=FONT_SIZE), text.split("\n")
    widths = [text_to_path.get_text_width_height_descent(line, font, False)[0] for line in lines]
    return max(widths), len(lines) * _LINE_HEIGHT


def place_notes(axes: Axes, notes: Sequence[Note], symbols: Array, arrows: Array) -> None:
    """On axes that have their final size. ``symbols`` (n, 3) are places with their half size in points."""
    from matplotlib.patheffects import withStroke

    def in_points(places: Array) -> Array:
        return axes.transData.transform(places.reshape(-1, 2)).reshape(places.shape) * 72 / axes.figure.dpi

    marks = obstacles(in_points(symbols[:, :2]), in_points(arrows), symbols[:, 2])
    on_page = [note._replace(place=in_points(note.place)) for note in notes]
    sizes = np.array([_size(note.text) for note in notes])
    frame = axes.bbox.extents * 72 / axes.figure.dpi
    halo = [withStroke(linewidth=2.0, foreground="white")]
    for note, spot in zip(notes, find_spots(on_page, sizes, marks, frame)):
        if spot is None:
            continue
        look = {"textcoords": "offset points", "fontsize": FONT_SIZE, "ha": "center", "va": "center"}
        axes.annotate(
            note.text, note.place, spot.middle, color=note.colour, path_effects=halo, zorder=6, **look
        )
        if spot.leader is not None:
            line = {"arrowstyle": "-", "linewidth": 0.4, "color": "#444444", "shrinkA": 0, "shrinkB": 2}
            axes.annotate("", note.place, spot.leader, arrowprops=line, zorder=4.9, **look)
