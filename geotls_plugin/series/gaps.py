"""Rows that only look like measurements, and points that have fallen silent.

A logger that finds no prism may write zeros, a number such as −9999, or the position that it had last.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from .bins import usual_interval
from .noise import LEAST_NOISE

_NINES = np.sort(
    [0.0] + [round(10.0**whole - 10.0**-part, part) for whole in range(2, 10) for part in range(7)]
)
_NO_NUMBER = 1e9  # such as the largest integer, or 1e30
_LEAP = 50.0  # times a point's usual move from one epoch to the next
_LEAST_LEAP = 1.0  # metres, or whatever the coordinates are in
_LEAST_LEAP_OF_A_MOVE = 0.01
_BEYOND_ALL, _FEWEST_MOVES = 3.0, 3  # times the largest of a point's other moves, if it has so many
_COINCIDENCE = 1e-3  # the chance that a series that is really measured seems to have frozen
_SEVERAL_A_DAY = 0.5  # days between epochs


def are_nines(values: Array) -> Array:
    """Where a value is 0, all nines such as −999.9, or absurdly large."""
    sizes = np.abs(values)
    return (_NINES[np.searchsorted(_NINES[:-1], sizes)] == sizes) | (sizes >= _NO_NUMBER)


def fill_values(values: Array, suspect: Array, relative: bool = False) -> Array:
    """(n,): the rows of one point's (n, k) values, in the order of time, that stand for "not measured".

    A ``suspect`` value is one only if the point would have had to leap to it: 999.999 is a good coordinate
    beside 1000.001, and a displacement may well pass through 0. ``relative`` values are displacements,
    which are never far from 0, so a smaller leap gives them away.
    """
    filled, least = np.zeros(len(values), bool), _LEAST_LEAP_OF_A_MOVE if relative else _LEAST_LEAP
    for column, doubted in zip(values.T, suspect.T):
        rows, good = np.flatnonzero(doubted), np.flatnonzero(~doubted)
        if len(rows) and len(good):
            moves = np.abs(np.diff(column[good]))
            leap = max(_LEAP * np.median(moves), least) if len(moves) else least
            if relative and len(moves) >= _FEWEST_MOVES:
                leap = min(leap, _BEYOND_ALL * moves.max())
            before = good[np.maximum(np.searchsorted(good, rows) - 1, 0)]
            filled[rows] |= np.abs(column[rows] - column[before]) > leap
    return filled


def frozen_rows(values: Array) -> Array:
    """(n,): the rows that repeat the one before, to the last digit, more often than chance allows."""
    moves = np.abs(np.diff(values, axis=0))
    changes = moves > LEAST_NOISE / 1e3
    frozen, changed = np.zeros(len(values), bool), np.flatnonzero(changes.any(axis=1))
    if len(changed) in (0, len(moves)):
        return frozen
    # Coordinates that change by their last digit alone are too coarse to show whether they were measured.
    steps = [column[rows] for column, rows in zip(moves.T, changes.T) if rows.any()]
    if all(np.median(sizes) < 1.5 * sizes.min() for sizes in steps):
        return frozen
    repeats = np.diff(changed, append=len(moves)) - 1  # after each change
    chance = max(np.count_nonzero(repeats), 1) / (len(changed) + 1)
    long = len(changed) * chance**repeats < _COINCIDENCE
    for change, count in zip(changed[long], repeats[long]):
        frozen[change + 2 : change + 2 + count] = True
    return frozen


def _counted(ids: Sequence[str]) -> str:
    return listed((f"{name} ({count})" for name, count in Counter(ids).items()), 30)


def warn_of_fill_values(ids: Sequence[str], place: str) -> None:
    """``ids`` has the point of each such row."""
    if ids:
        feedback.warn(
            "fill_values",
            tr(
                "{name}: rows with a value such as 0 or -9999, far from the point's other positions, are "
                "taken as not measured: {ids}. Check why the point was not found.",
                name=place,
                ids=_counted(ids),
            ),
            dict.fromkeys(ids),
        )


def warn_of_frozen(ids: Sequence[str], place: str) -> None:
    if ids:
        feedback.warn(
            "repeated_position",
            tr(
                "{name}: rows that repeat the position before them to the last digit are taken as not "
                "measured: {ids}. A logger may do that when it loses a point. Check why it was not found.",
                name=place,
                ids=_counted(ids),
            ),
            dict.fromkeys(ids),
        )


def patience(days: Array, recent: float) -> float:
    """The days after its last epoch from which a point is overdue: all but its rarest gaps are shorter."""
    usual, longest = usual_interval(days), float(np.quantile(np.diff(days), 0.99))
    # A cycle can take as long as the interval between cycles. A daily one begins a little early or late.
    return min(longest, max(recent, usual)) + (usual if usual < _SEVERAL_A_DAY else -usual / 20)
