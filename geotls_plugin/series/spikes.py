"""Single wild positions, and spells in which a series is noisier than usual."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..numerics.linalg import Array
from .noise import LEAST_NOISE

MAD_TO_SIGMA = 1.4826
FEWEST_EPOCHS = 12  # with fewer, neither a spike nor a step can be told from the noise
_SPIKE = 5.0  # standard deviations
_MEDIAN_EPOCHS = 5  # so one or two wild epochs in a row are spikes, and three are a level of their own
_UNSURE_EPOCHS = 60
_SPELL_EPOCHS = 31
_NOISY = 1.6  # times the usual scatter: a running median strays this far by chance
_END_EPOCHS = 6
_SPEEDING_UP = 3.0  # the last move of a failing slope can be this many times those before it


def _off_the_line(days: Array, values: Array) -> Array:
    """(n − 2, k): each epoch's offset from the line through its neighbours, scaled to one epoch's noise."""
    share = ((days[2:] - days[1:-1]) / (days[2:] - days[:-2]))[:, None]
    offsets = values[1:-1] - share * values[:-2] - (1 - share) * values[2:]
    return offsets / np.sqrt(1 + share**2 + (1 - share) ** 2)


def usual_scatter(days: Array, values: Array) -> Array:
    """(k,): the standard deviation from epoch to epoch, which neither movement nor blunders disturb."""
    offsets = np.abs(_off_the_line(days, values))
    sigmas = MAD_TO_SIGMA * np.median(offsets, axis=0)
    # Coordinates rounded to the millimetre mostly repeat, and then only the larger offsets show the noise.
    rounded = np.quantile(offsets, 0.9, axis=0) / 1.645
    return np.maximum(np.where(sigmas < rounded / 10, rounded, sigmas), LEAST_NOISE)


def noisiness(days: Array, values: Array, scatter: Array) -> Array:
    """(n,): by how much each epoch's surroundings are noisier than usual; 1 where they are not."""
    sizes = np.linalg.norm(_off_the_line(days, values) / scatter, axis=1)
    usual = max(float(np.median(sizes)), 0.6745 * np.sqrt(len(scatter)))
    local = ndimage.median_filter(sizes, _SPELL_EPOCHS, mode="mirror") / usual
    return np.pad(np.where(local > _NOISY, local, 1.0), 1, mode="edge")


def safe_scatter(scatter: Array, count: int) -> Array:
    """Widened for a short series, whose own scatter may have come out too small by chance."""
    return scatter * np.sqrt(1 + _UNSURE_EPOCHS / count)


def without_trend(days: Array, values: Array) -> Array:
    """Less a rough velocity: the median of those over a twentieth of the series, which steps do not spoil."""
    lag = max(len(days) // 20, 1)
    rate = np.median((values[lag:] - values[:-lag]) / (days[lag:] - days[:-lag])[:, None], axis=0)
    return values - (days - days[0])[:, None] * rate


def _is_wild_end(days: Array, values: Array, limits: Array) -> bool:
    """Whether the last epoch is off the course of those before it, by more than a rising speed explains."""
    days, values = days[-_END_EPOCHS - 1 :], values[-_END_EPOCHS - 1 :]
    first, second = np.triu_indices(_END_EPOCHS, 1)
    rate = np.median((values[second] - values[first]) / (days[second] - days[first])[:, None], axis=0)
    expected = np.median(values[-4:-1] + (days[-1] - days[-4:-1])[:, None] * rate, axis=0)
    lately = (values[-2] - values[-4]) / (days[-2] - days[-4])
    leeway = _SPEEDING_UP * np.maximum(np.abs(rate), np.abs(lately)) * abs(days[-1] - days[-2])
    return bool((np.abs(values[-1] - expected) > limits + leeway).any())


def find_spikes(days: Array, values: Array, sigmas: Array) -> Array:
    """(n,): true where any component is far from the running median. ``sigmas`` (n, k) is the scatter.

    A running median follows a step and any one-way movement exactly, so neither loses an epoch.
    """
    level = without_trend(days, values)
    # One component at a time: scipy has a fast path for a single row.
    medians = np.column_stack([ndimage.median_filter(row, _MEDIAN_EPOCHS, mode="nearest") for row in level.T])
    spikes = (np.abs(level - medians) > _SPIKE * sigmas).any(axis=1)
    # At either end the median is the epoch itself.
    spikes[-1] = _is_wild_end(days, level, _SPIKE * sigmas[-1])
    spikes[0] = _is_wild_end(days[::-1], level[::-1], _SPIKE * sigmas[0])
    return spikes
