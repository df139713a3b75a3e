"""How fast each point moves now, and whether it speeds up."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common import feedback
from ...common.dates import DAYS_PER_YEAR
from ...numerics.linalg import Array, invert_blocks, quadratic
from ...numerics.statistics import p_values, shared_alpha
from ...series.early_warning import Acceleration, find_acceleration, threshold_for
from .ledger import Ledger
from .positions import both_axes

_FALSE_RATE = 0.005  # of a campaign's velocities, and of its accelerations, for the site as a whole
_STOPPED = 3.5  # σ by which a point is slower of late than over a longer time, if that time is past


class Pace(NamedTuple):
    """For each point: the latest speed and its σ in metres a year, and the day from which it is taken.

    ``finest`` is the least σ that any span of time gives.
    """

    speed: Array
    sigma: Array
    since: Array
    is_significant: Array
    finest: Array


class _Span(NamedTuple):
    """``vectors`` are the velocities, with their covariance, and ``along`` their directions."""

    pace: Pace
    vectors: Array
    blocks: Array
    along: Array

    def is_slower_than(self, longer: _Span) -> Array:
        lag = np.einsum("na,na->n", longer.vectors - self.vectors, longer.along)
        sigmas = np.sqrt(np.abs(quadratic(self.blocks, longer.along)))
        return np.asarray((sigmas > 0) & (lag > _STOPPED * sigmas))


def _over(ledger: Ledger, span: int, dof: float, level: float) -> _Span:
    """v = (d − d′) / Δt, from the last value that is at least ``span`` campaigns old and of the same mark."""
    now = len(ledger.days) - 1
    start = ledger.last(now + 1 - span)
    began = np.array([max(ledger.steps.get(row, ()), default=0) for row in range(len(ledger.rows))])
    known = ~np.isnan(ledger.moves[now] - start.moves) & (start.campaigns >= began[:, None])
    days = np.where(known, ledger.days[start.campaigns], -np.inf)
    rates = DAYS_PER_YEAR / (ledger.days[now] - days)
    vectors = np.nan_to_num(ledger.moves[now] - start.moves) * rates
    blocks = (ledger.noise[now] + start.noise) * both_axes(known) * rates[:, :, None] * rates[:, None, :]
    weights, ranks = invert_blocks(blocks)
    chances = p_values(quadratic(weights, vectors) / np.maximum(ranks, 1), ranks, dof)
    speeds = np.linalg.norm(vectors, axis=1)
    along = np.where(speeds[:, None] > 0, vectors, known)
    along = along / np.maximum(np.linalg.norm(along, axis=1, keepdims=True), 1e-300)
    values = np.where(
        known.any(axis=1), [speeds, np.sqrt(np.abs(quadratic(blocks, along))), days.max(axis=1)], np.nan
    )
    return _Span(Pace(values[0], values[1], values[2], chances < level, values[1]), vectors, blocks, along)


def latest_pace(ledger: Ledger, dof: float) -> Pace:
    """Since the campaign before or, where that is within the noise, over as few of 2, 4, 8 … as show it.

    A point that has clearly stopped since, as one that was knocked, gets none from a longer time.
    """
    intervals = len(ledger.days) - 1
    spans = sorted({1, intervals or 1, *(2**power for power in range(intervals.bit_length()))})
    level = shared_alpha(_FALSE_RATE, len(ledger.rows) * len(spans))
    taken = [_over(ledger, span, dof, level) for span in spans]
    pace, stopped = taken[0].pace, np.zeros(len(ledger.rows), bool)
    for shorter, longer in zip(taken, taken[1:]):
        stopped |= shorter.is_slower_than(longer) & longer.pace.is_significant
        better = longer.pace.is_significant & ~pace.is_significant & ~stopped
        finest = np.fmin(pace.finest, longer.pace.finest)
        pace = Pace(*(np.where(better, new, old) for new, old in zip(longer.pace, pace)))
        pace = pace._replace(finest=finest)
    return pace


def track(ledger: Ledger, row: int) -> tuple[Array, Array, Array]:
    """The days, positions and covariances of a point, in the axes that its latest campaign has."""
    axes = np.flatnonzero(~np.isnan(ledger.moves[-1, row]))
    moves = ledger.moves[:, row][:, axes]
    whole = ~np.isnan(moves).any(axis=1)
    return ledger.days[whole], moves[whole], ledger.noise[whole, row][:, axes][:, :, axes]


def accelerations(ledger: Ledger, rows: Array) -> dict[int, Acceleration]:
    """By row, of those of ``rows`` that speed up."""
    threshold, found = threshold_for(len(ledger.rows), _FALSE_RATE), {}
    for row in rows.tolist():
        feedback.progress()
        steps = ledger.days[ledger.steps.get(row, [])].tolist()
        if acceleration := find_acceleration(*track(ledger, row), steps=steps, threshold=threshold):
            found[row] = acceleration
    return found
