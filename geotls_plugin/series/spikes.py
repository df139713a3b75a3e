"""Single wild positions, and spells in which a series is noisier than usual."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..numerics.linalg import Array
from .noise import LEAST_NOISE

MAD_TO_SIGMA = 1.4826
FEWEST_EPOCHS = 12  # with fewer, neither a spike nor a step can be told from the noise
SPIKE = 5.0  # standard deviations
_UNSURE_EPOCHS = 60
_SPELL_EPOCHS = 31
_NOISY = 1.6  # times the usual scatter: a running median strays this far by chance
_FEWEST_CHANGES = 4
END_EPOCHS = 2  # at either end, those that are judged by the course of their neighbours
_COURSE_EPOCHS = 6
_SPEEDING_UP = 3.0  # the last move of a failing slope can be this many times those before it


def medians(values: Array) -> Array:
    """Of each column of values with no NaN, in half of numpy's time: that selects three ranks, this one."""
    count, ordered = len(values), np.array(values.T, order="C")
    ordered.partition(count // 2)
    upper = ordered[..., count // 2]
    return upper if count % 2 else (ordered[..., : count // 2].max(axis=-1) + upper) / 2


def _off_the_line(days: Array, values: Array) -> Array:
    """(n − 2, k): each epoch's offset from the line through its neighbours, scaled to one epoch's noise."""
    share = ((days[2:] - days[1:-1]) / (days[2:] - days[:-2]))[:, None]
    offsets = values[1:-1] - share * values[:-2] - (1 - share) * values[2:]
    return offsets / np.sqrt(1 + share**2 + (1 - share) ** 2)


def _rounding(values: Array) -> Array:
    """(k,): the last digit of coordinates that are rounded so coarsely that they mostly repeat; else 0."""
    moves = np.abs(np.diff(values, axis=0))
    changes = moves > LEAST_NOISE
    coarse = (changes.sum(axis=0) >= _FEWEST_CHANGES) & (changes.mean(axis=0) < 0.5)
    return np.where(coarse, np.where(changes, moves, np.inf).min(axis=0), 0.0)


def usual_scatter(days: Array, values: Array) -> Array:
    """(k,): the standard deviation from epoch to epoch, which neither movement nor blunders disturb."""
    sigmas = MAD_TO_SIGMA * medians(np.abs(_off_the_line(days, values)))
    return np.maximum(sigmas, np.maximum(_rounding(values) / 2, LEAST_NOISE))


def noisiness(days: Array, values: Array, scatter: Array) -> Array:
    """(n,): by how much each epoch's surroundings are noisier than usual; 1 where they are not."""
    sizes = np.linalg.norm(_off_the_line(days, values) / scatter, axis=1)
    usual = max(float(medians(sizes)), 0.6745 * np.sqrt(len(scatter)))
    if ndimage.uniform_filter1d(1.0 * (sizes / usual > _NOISY), _SPELL_EPOCHS, mode="mirror").max() < 0.5:
        return np.ones(len(days))  # no running median is that high, and working them out is slow
    local = ndimage.median_filter(sizes, _SPELL_EPOCHS, mode="mirror") / usual
    return np.pad(np.where(local > _NOISY, local, 1.0), 1, mode="edge")


def safe_scatter(scatter: Array, count: int) -> Array:
    """Widened for a short series, whose own scatter may have come out too small by chance."""
    return scatter * np.sqrt(1 + _UNSURE_EPOCHS / count)


def without_trend(days: Array, values: Array) -> Array:
    """Less a rough velocity: the median of those over a twentieth of the series, which steps do not spoil."""
    lag = max(len(days) // 20, 1)
    rate = medians((values[lag:] - values[:-lag]) / (days[lag:] - days[:-lag])[:, None])
    return values - (days - days[0])[:, None] * rate


def _wild_end(days: Array, values: Array, limits: Array) -> Array:
    """(2,): whether the last two epochs are off the course of those before, by more than a rising speed
    explains."""
    wild = np.zeros(2, bool)
    for place in (-2, -1):
        end = len(days) + place - wild.sum()
        past, course = days[end - _COURSE_EPOCHS : end], values[end - _COURSE_EPOCHS : end]
        first, second = np.triu_indices(_COURSE_EPOCHS, 1)
        rate = medians((course[second] - course[first]) / (past[second] - past[first])[:, None])
        expected = medians(course[-3:] + (days[place] - past[-3:])[:, None] * rate)
        lately = (course[-1] - course[-3]) / (past[-1] - past[-3])
        leeway = _SPEEDING_UP * np.maximum(np.abs(rate), np.abs(lately)) * abs(days[place] - past[-1])
        wild[place] = (np.abs(values[place] - expected) > limits + leeway).any()
    return wild


def _median_of_five(values: Array) -> Array:
    """A running one: one or two wild epochs in a row are spikes, and three are a level of their own."""
    padded = np.pad(values, ((2, 2), (0, 0)), mode="edge")
    a, b, c, d, e = (padded[start : start + len(values)] for start in range(5))
    # The middle two of a, b, d and e, and then the median of these and c.
    one, other = (
        np.maximum(np.minimum(a, b), np.minimum(d, e)),
        np.minimum(np.maximum(a, b), np.maximum(d, e)),
    )
    return np.clip(c, np.minimum(one, other), np.maximum(one, other))


def find_spikes(days: Array, values: Array, sigmas: Array) -> Array:
    """(n,): true where any component is far from the running median. ``sigmas`` (n, k) is the scatter.

    A running median follows a step and any one-way movement exactly, so neither loses an epoch.
    """
    level = without_trend(days, values)
    spikes = (np.abs(level - _median_of_five(level)) > SPIKE * sigmas).any(axis=1)
    # Near either end the median is the last epoch itself.
    for way in (slice(None), slice(None, None, -1)):
        spikes[way][-END_EPOCHS:] |= _wild_end(days[way], level[way], SPIKE * sigmas[way][-1])
    return spikes
