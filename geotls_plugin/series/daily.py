"""The swing with the time of day that sun and refraction give a series of several epochs a day."""

from __future__ import annotations

import numpy as np

from ..numerics.linalg import Array
from .bins import usual_interval
from .spikes import MAD_TO_SIGMA, without_trend

_HARMONICS = np.array([1, 2, 3])
_LONGEST_INTERVAL = 0.51  # days
_FEWEST_DAYS = 3
_FEWEST_EPOCHS = 50
_WILD = 5.0  # standard deviations
_UNSEEN = 0.05  # of the largest singular value: a harmonic that the times of day do not show stays out


def daily_design(days: Array) -> Array:
    """(n, 6): cos 2πjt and sin 2πjt, with t in days."""
    angles = 2 * np.pi * (days % 1)[:, None] * _HARMONICS
    return np.hstack([np.cos(angles), np.sin(angles)])


def _less_running_day(days: Array, values: Array) -> Array:
    """Each epoch less the mean of the day around it, which leaves nothing of slow movement."""
    first, end = np.searchsorted(days, days - 0.5), np.searchsorted(days, days + 0.5)
    sums = np.vstack([np.zeros(values.shape[1]), np.cumsum(values, axis=0)])
    return values - (sums[end] - sums[first]) / (end - first)[:, None]


def fit_daily(days: Array, values: Array) -> Array | None:
    """(6, k): the coefficients of the mean daily swing; None where the epochs are too few to show one."""
    if (
        usual_interval(days) > _LONGEST_INTERVAL
        or days[-1] - days[0] < _FEWEST_DAYS
        or len(days) < _FEWEST_EPOCHS
    ):
        return None
    design = _less_running_day(days, daily_design(days))
    swings = _less_running_day(days, without_trend(days, values))
    # The days of spikes and steps stay out.
    calm = (np.abs(swings) <= _WILD * MAD_TO_SIGMA * np.median(np.abs(swings), axis=0)).all(axis=1)
    if calm.sum() < _FEWEST_EPOCHS / 2 or np.abs(design[calm]).max() < _UNSEEN:
        return None
    return np.linalg.lstsq(design[calm], swings[calm], rcond=_UNSEEN)[0]
