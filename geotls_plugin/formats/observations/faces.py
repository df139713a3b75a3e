"""Angles of a table that were typed as read: in the second face, or past a full circle."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...numerics.linalg import Array
from ..text.table import Table
from .fields import check_zeniths
from .rounds import SAME_ANGLE, turn

Keys = tuple[Sequence[str], Sequence[str], Sequence[str]]  # each row's station, target and set


def _by_sight(rows: Array, keys: Keys, *, sets: bool) -> dict[tuple[str, ...], list[int]]:
    starts, ends, in_set = keys
    found: dict[tuple[str, ...], list[int]] = {}
    for row in np.flatnonzero(rows).tolist():
        found.setdefault((starts[row], ends[row], in_set[row] if sets else ""), []).append(row)
    return found


def _second_directions(kinds: Array, keys: Keys, values: Array, circles: Array, second: Array) -> list[int]:
    """A direction is in the face of its zenith angle. Beside others to its target, it shows its own."""
    directions = kinds == "direction"
    if not second.any() and len(set(compress(zip(*keys), directions.tolist()))) == directions.sum():
        return []
    in_second: set[int] = set()
    if second.any():
        zeniths = _by_sight(kinds == "zenith_angle", keys, sets=False)
        for key, rows in _by_sight(directions, keys, sets=False).items():
            in_second.update(row for row, zenith in zip(rows, zeniths.get(key, ())) if second[zenith])
    turned = []
    for rows in _by_sight(directions, keys, sets=True).values():
        if len(rows) > 1 or rows[0] in in_second:
            first, circle = next((row for row in rows if row not in in_second), None), circles[rows[0]]
            opposite = values[rows[0]] if first is None else values[first] + circle / 2
            turned += [row for row in rows if abs(turn(values[row] - opposite, circle)) < SAME_ANGLE * circle]
    return turned


def in_first_face(table: Table, kinds: Array, keys: Keys, values: Array, circles: Array) -> Array:
    """The values with each angle within its circle and in face I. ``circles`` is NaN for a length."""
    zenith = (kinds == "zenith_angle") & ~np.isnan(circles)
    check_zeniths(table, np.where(zenith, values, np.nan), circles)
    turns = np.abs(values) / circles
    over, second = ~zenith & (turns > 1.001) & (turns < 2), zenith & (turns > 0.5) & (turns <= 1)
    if over.any():
        message = tr(
            "The angles in the rows {rows} are more than a full circle, which is taken off. Check their "
            "unit: a circle has 400 gon or 360 deg.",
            rows=listed(table.rows[row] for row in np.flatnonzero(over)),
        )
        may_be_gon = bool(np.abs(values[over]).max() <= 400)
        feedback.warn_or_note(may_be_gon, "angle_unit_doubtful", f"{table.name}: {message}")
    turned = _second_directions(kinds, keys, values, circles, second)
    values = np.where(over, values % circles, np.where(second, circles - values, values))
    values[turned] = (values[turned] + circles[turned] / 2) % circles[turned]
    if rows := sorted([*turned, *np.flatnonzero(second).tolist()]):
        message = tr(
            "{name}: the angles in the rows {rows} are of face II, and are reduced to face I.",
            name=table.name,
            rows=listed(table.rows[row] for row in rows),
        )
        feedback.info(message)
    return values
