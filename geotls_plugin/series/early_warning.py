"""Whether a point accelerates, told from a season, a step and a blunder; and when it would fail."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import special

from ..common.dates import DAYS_PER_YEAR, iso_text
from ..common.i18n import tr
from ..numerics.linalg import Array
from .creep import USUAL_MIXTURE, Window, creep, window_start
from .noise import LEAST_NOISE
from .spikes import usual_scatter

THRESHOLD = 4.5  # standard deviations by which creep must beat steady motion
FEWEST_EPOCHS = 6
_OVER_A_RIVAL, _OVER_A_LAST_BLUNDER = 2.0, 5.0  # in ln of the likelihood
_TRUST = 20.0  # the degrees of freedom that a stated precision counts for
_TRIES = 5  # the curves of the search are as many independent tests
_ONSETS = np.repeat(np.linspace(0, 1, 12), 3)  # of the search, on a logarithmic scale
_LEFT = np.tile([0.1, 0.5, 3.0], 12)  # the time to failure, over that since the onset
_ALPHAS = (1.7, 2.3)
_GRIDS, _RESOLVED = (
    3,
    0.02,
)  # a forecast's grids at most; one is fine enough if no node has more of the chance
_HORIZON = 4.0  # windows: the latest failure that is considered
# A forecast means something if its last day is at most so many times as far off as its first, or is soon:
# within this share of the window, or these epochs.
_WIDEST, _SOON, _SOON_EPOCHS = 12.0, 0.04, 6
_LATELY, _LATE_EPOCHS = 0.25, 4  # a change of speed is news in this share of the window, or these epochs
_CHART_POINTS = 14


class Forecast(NamedTuple):
    """The median day of failure and its 90 % interval, in days since 1970, if the point is to fail."""

    day: float
    earliest: float
    latest: float


@dataclass(frozen=True, eq=False)
class Acceleration:
    """Creep that was found.

    Attributes:
        sigmas: by how many standard deviations it beats steady motion.
        velocity: (k,), in metres a year: the fitted curve's over the last interval, or the last day.
        earlier_speed: before the onset.
        onset: the day, since 1970, on which it began, or the first that was looked at.
        forecast: None where the interval is too wide to mean something.
    """

    sigmas: float
    velocity: Array
    earlier_speed: float
    onset: float
    forecast: Forecast | None

    @property
    def speed(self) -> float:
        return float(np.linalg.norm(self.velocity))

    @property
    def dates(self) -> tuple[str, ...]:
        """``fail_date``, ``fail_from`` and ``fail_to`` as ISO dates; empty with no forecast."""
        return tuple(iso_text(math.floor(day)) for day in self.forecast) if self.forecast else ("", "", "")


def caveat() -> str:
    """What must be said wherever a date of failure is shown."""
    return tr(
        "A forecast assumes that the point will go on accelerating until it fails. A harmless surge can look "
        "the same, and a slope can fail sooner or with no acceleration: no forecast does not mean safe."
    )


def threshold_for(tests: int, rate: float = 0.01) -> float:
    """The threshold at which noise raises a flag in so many tests with at most this chance."""
    return max(THRESHOLD, float(-special.ndtri(rate / (_TRIES * max(tests, 1)))))


def _standardised(days: Array, positions: Array, precision: Array | None) -> tuple[Array, Array]:
    """A matrix (k, k) that turns a usual epoch's errors into independent ones of 1, and weights (n,)."""
    if precision is None:
        return np.diag(1 / usual_scatter(days, positions)), np.ones(len(days))
    unit = np.eye(positions.shape[1])
    blocks = (precision if precision.ndim == 3 else precision[:, :, None] ** 2 * unit) + LEAST_NOISE**2 * unit
    whitening = np.linalg.inv(np.linalg.cholesky(blocks.mean(axis=0)))
    variances = np.einsum("ij,njk,ik->n", whitening, blocks, whitening) / len(unit)
    usual = np.sort(variances)[len(days) // 2]
    return whitening / math.sqrt(usual), usual / np.maximum(variances, usual / 25)


def _in_sigmas(gain: float, size: int) -> float:
    """A gain in ln of the likelihood, from a curve of free direction, as a one-sided normal deviate."""
    chance = float(special.chdtrc(size, 2 * max(gain, 0.0)))
    return float(-special.ndtri(chance / 2)) if chance > 1e-200 else math.sqrt(2 * gain)


def _narrowed(grid: Array, chances: Array) -> Array:
    likely = np.flatnonzero(chances > 1e-4 * chances.max())
    return np.geomspace(grid[max(likely[0] - 2, 0)], grid[min(likely[-1] + 2, len(grid) - 1)], len(grid))


def _fit_creep(window: Window, along: Array, trust: float) -> tuple[Array, list[float], float]:
    """The days left (median, 5 and 95 %); the likeliest onset, time left and α; and that curve's score.

    The prior is even in the logarithms of the three. Each grid covers what the one before found likely.
    """
    axes = [
        np.geomspace(min(2 * window.interval, window.ages[-3]), window.span, 20),
        np.geomspace(min(0.25, window.interval / 4), _HORIZON * window.span, 32),
        np.geomspace(*_ALPHAS, 11),
    ]
    for _ in range(_GRIDS):
        lefts, grid = axes[1], np.array(np.meshgrid(*axes, indexing="ij"))
        scores = window.scores(along, window.creeps(*grid.reshape(3, -1)), trust, forward=True)
        chances = np.exp(scores - scores.max()).sum(axis=0).reshape(grid.shape[1:])
        margins = [chances.sum(axis=others) for others in ((1, 2), (0, 2), (0, 1))]
        if chances.max() < _RESOLVED * chances.sum():
            break
        axes = [_narrowed(axis, margin) for axis, margin in zip(axes, margins)]
    edges = np.log(lefts[0]) + np.log(lefts[1] / lefts[0]) * (np.arange(len(lefts) + 1) - 0.5)
    left = np.exp(np.interp([0.5, 0.05, 0.95], np.append(0, np.cumsum(margins[1])) / chances.sum(), edges))
    return left, grid.reshape(3, -1)[:, chances.argmax()].tolist(), float(scores.max())


def find_acceleration(
    days: Array,
    positions: Array,
    precision: Array | None = None,
    *,
    steps: Sequence[float] = (),
    seasonal: bool = True,
    threshold: float = THRESHOLD,
) -> Acceleration | None:
    """Look for creep that lasts until the last epoch. None if there is none, or too few epochs to tell.

    Args:
        days: (n,), ascending, since 1970.
        positions: (n, k), in metres.
        precision: each epoch's own standard deviations (n, k) or covariances (n, k, k), if they are known.
        steps: the days of known jumps.
        seasonal: whether the point may swing with the year.
        threshold: by how many standard deviations creep must beat steady motion.
    """
    if len(days) < FEWEST_EPOCHS:
        return None
    latest = slice(window_start(days), None)
    days, positions = days[latest], positions[latest] - positions[-1]
    whitening, weights = _standardised(days, positions, None if precision is None else precision[latest])
    window, size = Window(days, weights, steps, seasonal), positions.shape[1]
    if window.redundancy < FEWEST_EPOCHS - 2:
        return None
    means = window.bins.means(positions)
    scaled = means @ whitening.T
    onsets = window.ages[-3] * (window.span / window.ages[-3]) ** _ONSETS
    curves = window.creeps(onsets, _LEFT * onsets)

    # Most points leave here: coloured noise could only weaken what white noise does not show.
    rest = window.plain_fit(np.hstack([scaled, curves]))[1]
    squares = np.sum((rest[:, :size].T @ rest[:, size:]) ** 2, axis=0)
    if (squares <= threshold**2 * np.sum(rest[:, size:] ** 2, axis=0)).all():
        return None

    # From here on the series is one number an epoch, along the direction in which it bends most.
    sizes, norms = window.amplitudes(scaled, curves, USUAL_MIXTURE)
    direction = sizes[np.argmax(norms * np.sum(sizes**2, axis=1))]
    along = scaled @ direction / np.linalg.norm(direction)
    trust = 0.0 if precision is None else _TRUST

    def best(rivals: Array) -> float:
        return float(window.scores(along, rivals, trust).max(initial=-np.inf))

    count = len(along)
    creeping = float(window.scores(along, curves, trust, forward=True).max())
    sigmas = _in_sigmas(creeping - best(np.zeros((count, 1))), size)
    rivals = best(np.hstack([np.tri(count), np.eye(count)])) + _OVER_A_RIVAL
    if sigmas < threshold or creeping < max(rivals, best(np.eye(count)[:, -1:]) + _OVER_A_LAST_BLUNDER):
        return None  # noise, a step or one blunder

    left, (onset, *shape), score = _fit_creep(window, along, trust)
    curve = window.creeps(np.array([onset]), *np.array(shape)[:, None])
    amplitude = window.amplitudes(means, curve, USUAL_MIXTURE)[0]
    earlier = window.plain_fit(means - curve @ amplitude)[0] * DAYS_PER_YEAR
    lately = max(window.interval, min(1.0, _LATELY * window.span))
    way = creep(np.array([lately, 0.0]), onset, *shape) @ [-1, 1]
    velocity = earlier + amplitude[0] * way / lately * DAYS_PER_YEAR
    bends = np.maximum(window.ages - window.ages[:, None], 0)  # each column a change to another steady speed
    old = window.ages > max(_LATELY * window.span, window.ages[-_LATE_EPOCHS])
    if velocity @ velocity <= earlier @ earlier or best(bends[:, old]) > score + _OVER_A_RIVAL:
        return None  # it slows down, or has long been steady at its new speed

    soon = max(_SOON_EPOCHS * window.interval, _SOON * window.span)
    is_narrow = left[2] < min(max(_WIDEST * left[1], soon), _HORIZON * window.span / 2)
    forecast = Forecast(*(days[-1] + left).tolist()) if is_narrow and score > best(bends) else None
    return Acceleration(sigmas, velocity, float(np.linalg.norm(earlier)), float(days[-1] - onset), forecast)


def inverse_velocity(days: Array, positions: Array, found: Acceleration) -> tuple[Array, Array]:
    """For a chart: days since the onset, and 1 / v on each in days a millimetre, along the movement.

    Each velocity is that between the means of two runs of epochs. The runs cover like distances, so that the
    slow beginning does not drown in its noise.
    """
    first = max(min(int(np.searchsorted(days, found.onset)) - 1, len(days) - 4), 0)
    days, way = days[first:], 1e3 * (positions[first:] - positions[first]) @ found.velocity / found.speed
    reached = np.maximum.accumulate(way)
    starts = np.unique(np.searchsorted(reached, reached[-1] * np.linspace(0, 1, _CHART_POINTS) ** 1.5))
    counts = np.diff(starts, append=len(days))
    when, where = np.add.reduceat(days, starts) / counts, np.add.reduceat(way, starts) / counts
    onward = np.diff(where) > 0
    return ((when[1:] + when[:-1]) / 2)[onward], np.diff(when)[onward] / np.diff(where)[onward]
