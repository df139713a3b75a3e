"""Noise of the three kinds, for the example, the tests and the benchmarks of long series."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.signal import fftconvolve

DAYS_PER_YEAR = 365.25


def daily(count: int, start: str = "2020-01-01") -> Any:
    return np.datetime64(start) + np.arange(count)


def flicker_filter(count: int) -> Any:
    """The impulse response of (1 − B)^−½, which turns white noise into flicker noise."""
    lags = np.arange(1, count)
    return np.cumprod(np.concatenate([[1.0], (lags - 0.5) / lags]))


def noise(
    random: np.random.Generator, count: int, size: int, white: float, flicker: float = 0.0, walk: float = 0.0
) -> Any:
    """(count, size) daily values in metres. The arguments are millimetres, and ``walk`` is that of a year."""
    draws = random.normal(size=(3, count, size)) * 1e-3
    coloured = fftconvolve(draws[1], flicker_filter(count)[:, None], axes=0)[:count]
    return white * draws[0] + flicker * coloured + walk * np.cumsum(draws[2], axis=0) / np.sqrt(DAYS_PER_YEAR)


def season(count: int, amplitude: float, phase: float = 0.0) -> Any:
    """(count, 1) daily values of an annual swing, in metres from millimetres."""
    return 1e-3 * amplitude * np.sin(2 * np.pi * np.arange(count) / DAYS_PER_YEAR + phase)[:, None]


def acceleration(count: int, millimetres: float, days: int = 60, power: float = 2.0) -> Any:
    """(count, 1): at rest, and then moving ever faster through the last days, to this many millimetres."""
    return (
        1e-3 * millimetres * (np.maximum(np.arange(count) - (count - 1 - days), 0)[:, None] / days) ** power
    )


def failing(count: int, onset: float, failure: float, alpha: float = 2.0) -> Any:
    """(count, 1): the days' way at a speed of 1 until the onset, which then grows by Voight's law."""
    middles = (np.arange(20 * count - 20) + 0.5) / 20
    speeds = np.maximum((failure - onset) / (failure - middles), 1.0) ** (1 / (alpha - 1))
    return np.append(0, np.cumsum(speeds) / 20)[::20, None]
