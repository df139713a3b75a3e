"""Where a series may have a step. The fit then keeps the candidates that its noise does not explain.

A step is named by the index of the first epoch after it. It has to be sudden: a change of speed, however
large, is movement, and must stay in the velocity.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..numerics.linalg import Array
from .bins import usual_interval
from .spikes import MAD_TO_SIGMA, medians, without_trend

SHORTEST_LEVEL = 3  # epochs on each side of a found step
_JUMP = 5.0  # standard deviations
_ABRUPT = 3.5  # times the root mean square of the neighbouring moves
_RARE = 2.0  # times what a tenth of all moves exceed: where leaps are the rule, none is a step
_NEIGHBOURS = np.array([*range(-10, -1), *range(2, 11)])  # not ±1: a day's solution may straddle the step
_SHIFT = 4.0  # standard deviations
_LEAST_SHIFT = 2.0  # times the scatter of one epoch
_WINDOW = 30  # epochs on each side
_SHARE_BESIDE_A_SLOPE = 0.6
_GAP = 3.5  # usual intervals
_SEVERAL_A_DAY = 0.2  # days between epochs
_SMOOTHING_EPOCHS = 9
_MISFIT = 1.8  # times the usual scatter about a level


def _strongest_apart(rows: Array, strengths: Array, distance: int, most: int) -> list[int]:
    """The strongest rows, none of them nearer than ``distance`` to a stronger one."""
    chosen: list[int] = []
    rows = rows[np.argsort(-strengths, kind="stable")]
    while len(rows) and len(chosen) < most:
        chosen.append(int(rows[0]))
        rows = rows[np.abs(rows - rows[0]) >= distance]
    return chosen


def find_jumps(days: Array, values: Array, sigmas: Array, most: int) -> list[int]:
    """Large steps: one move far greater than those around it, whatever the speed there."""
    moves, intervals = np.diff(without_trend(days, values), axis=0), np.diff(days)
    moves = moves / sigmas.min(axis=0)
    noisy = (sigmas / sigmas.min(axis=0))[1:, 0]
    lengths = np.linalg.norm(moves, axis=1) / noisy
    rows = np.flatnonzero(lengths > max(_JUMP * np.sqrt(2), _RARE * np.quantile(lengths, 0.9)))
    rows = rows[(rows + 1 >= SHORTEST_LEVEL) & (rows + 1 <= len(days) - SHORTEST_LEVEL)]
    around = rows[:, None] + _NEIGHBOURS
    exists = (around >= 0) & (around < len(moves))
    around = np.clip(around, 0, len(moves) - 1)
    # The local velocity, from the neighbours, is taken off every move.
    elapsed = (intervals[around] * exists).sum(axis=1)
    rate = (moves[around] * exists[:, :, None]).sum(axis=1) / elapsed[:, None]
    jumps = moves[rows] - rate * intervals[rows, None]
    sizes = np.linalg.norm(jumps, axis=1)
    others = moves[around] - rate[:, None] * intervals[around, None]
    along = np.einsum("rjk,rk->rj", others, jumps / np.maximum(sizes, 1.0)[:, None]) * exists
    # Each side on its own, or the calm before a slide would hide how fast it is. The largest move of a side
    # is left out, as it may be another step.
    sides = np.sort((along**2).reshape(len(rows), 2, len(_NEIGHBOURS) // 2), axis=2)
    counts = exists.reshape(sides.shape).sum(axis=2)
    spare = counts > len(_NEIGHBOURS) // 4
    usual = np.sqrt((sides.sum(axis=2) - spare * sides[:, :, -1]) / np.maximum(counts - spare, 1)).max(axis=1)
    # Over a gap a point that moves unevenly may have gone any distance.
    gap = np.maximum(intervals[rows] / np.median(intervals[around], axis=1), 1.0)
    abrupt = (sizes > _JUMP * np.sqrt(2)) & (sizes > _ABRUPT * usual * np.sqrt(gap))
    abrupt &= sizes > np.linalg.norm(rate, axis=1) * intervals[rows]
    return _strongest_apart(rows[abrupt] + 1, sizes[abrupt], SHORTEST_LEVEL, most)


def outruns_its_gap(days: Array, residuals: Array, row: int, size: Array) -> bool:
    """Whether a step across a gap is far more than the point strays in as long a time elsewhere.

    ``residuals`` are about a model with the step, whose ``size`` is (k,).
    """
    gap = days[row] - days[row - 1]
    if gap < _GAP * usual_interval(days):
        return True
    along = ndimage.median_filter(residuals @ size / (size @ size), _SMOOTHING_EPOCHS, mode="mirror")
    later = np.searchsorted(days, days + min(gap, (days[-1] - days[0] - gap) / 4))
    inside = later < len(days)
    return bool(_SHIFT * MAD_TO_SIGMA * np.median(np.abs(along[later[inside]] - along[inside])) < 1)


def lasts_a_day(days: Array, level: Array, residuals: Array, row: int) -> bool:
    """Whether whole days differ by the step too, as they do not by the warmth of one afternoon.

    ``level`` is the series less its velocity and season, and ``residuals`` are less its steps too.
    """
    if usual_interval(days) > _SEVERAL_A_DAY:
        return True
    first, end = np.searchsorted(days, [days[row - 1] - 1, days[row] + 1], side="right")

    def shift(before: int, after: int) -> Array:
        return np.median(level[row:after], axis=0) - np.median(level[before:row], axis=0)

    quarter = min(row - first, end - row) // 4 + 1
    near, whole = shift(row - quarter, row + quarter), shift(first, end)
    if first == 0 or end == len(days):  # there is no whole day to ask
        usual = MAD_TO_SIGMA * np.median(np.abs(residuals), axis=0)
        return bool((np.abs(whole) > _JUMP * usual).any())
    return bool(whole @ near > _SHARE_BESIDE_A_SLOPE * (near @ near))


def _best_split(window: Array) -> int:
    """The step that leaves the least squares about two levels."""
    count = len(window)
    before = np.arange(SHORTEST_LEVEL, count - SHORTEST_LEVEL + 1)
    sums = np.cumsum(window - window.mean(axis=0), axis=0)[before - 1]
    return int(before[np.argmax((sums**2).sum(axis=1) / (before * (count - before)))])


def _best_gain(values: Array, shapes: Array) -> float:
    """The most that one of the (n, s) shapes, beside a straight line, takes off the sum of squares."""
    line = np.linalg.qr(np.vander(np.arange(len(values), dtype=float), 2))[0]
    shapes = shapes - line @ (line.T @ shapes)
    return float(np.max((values @ shapes) ** 2 / (shapes**2).sum(axis=0)))


def _beats_a_bend(values: Array, split: int) -> bool:
    """Whether a step fits better than a change of speed, or a steady acceleration, that begins anywhere."""
    index = np.arange(len(values), dtype=float)[:, None]
    since, until = np.maximum(index - index[1:-1].T, 0), np.maximum(index[1:-1].T - index, 0)
    return _best_gain(values, 1.0 * (index >= split)) > _best_gain(
        values, np.hstack([since, since**2, until**2])
    )


def _is_sudden(window: Array, split: int, usual: Array) -> bool:
    """Whether two levels describe the window better than a slope or a ramp. ``usual`` (k,) is the scatter."""
    shift = window[split:].mean(axis=0) - window[:split].mean(axis=0)
    direction = shift / np.linalg.norm(shift)
    along, index = window @ direction, np.arange(len(window))
    design = np.column_stack([np.ones(len(window)), index - split, index >= split])
    solution = np.linalg.lstsq(design, along, rcond=None)[0]
    near = (along - design @ solution)[np.abs(index - split + 0.5) < _WINDOW / 4]
    misfit = np.sqrt(np.mean(np.sort(near**2)[:-1]))  # without the epoch that may straddle the step
    return bool(
        np.linalg.norm(shift) > _LEAST_SHIFT
        and solution[2] > _SHARE_BESIDE_A_SLOPE * np.linalg.norm(shift)
        and _beats_a_bend(along, split)
        and misfit < _MISFIT * np.linalg.norm(usual * direction)
    )


def find_shifts(residuals: Array, scatter: Array, most: int) -> list[int]:
    """Small steps, which show only between the mean of the residuals before and that after."""
    count = len(residuals)
    width = int(np.clip(count // 8, SHORTEST_LEVEL, _WINDOW))
    scaled = residuals / scatter
    sums = np.vstack([np.zeros(len(scatter)), np.cumsum(scaled, axis=0)])
    rows = np.arange(SHORTEST_LEVEL, count - SHORTEST_LEVEL + 1)
    first, last = np.maximum(rows - width, 0), np.minimum(rows + width, count)
    before, after = (rows - first)[:, None], (last - rows)[:, None]
    here = sums[SHORTEST_LEVEL : count - SHORTEST_LEVEL + 1]
    earlier = (here - sums.take(first, axis=0)) / before
    shifts = ((sums.take(last, axis=0) - here) / after - earlier) / np.sqrt(1 / before + 1 / after)
    # Correlated noise makes these larger than white noise would, so the series itself gives their scale.
    spread = np.maximum(MAD_TO_SIGMA * medians(np.abs(shifts)), 1.0)
    strengths = np.linalg.norm(shifts / spread, axis=1)
    usual = np.maximum(MAD_TO_SIGMA * medians(np.abs(scaled.take(rows - 1, axis=0) - earlier)), 1.0)
    strong, found = strengths > _SHIFT, []
    for row in _strongest_apart(rows[strong], strengths[strong], width, most):
        start = max(row - width, 0)
        window = scaled[start : row + width]
        split = _best_split(window)
        if _is_sudden(window, split, usual):
            found.append(start + split)
    return found
