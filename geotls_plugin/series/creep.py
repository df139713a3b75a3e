"""Voight's creep, and how well it and other curves explain the latest part of a series.

    x(t) = x₀ + v t + season + known steps + a c(t),    c′(t) = ((t_f − t₀) / (t_f − t))^(1 / (α − 1)) − 1

from the onset t₀ to the failure at t_f. With α = 2 the inverse velocity falls along a straight line.
Positions are fitted, never differenced velocities, whose errors are large and correlated.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import scipy.linalg

from ..common.dates import DAYS_PER_YEAR
from ..numerics.linalg import Array
from .bins import Bins

_LEAST_DAYS, _LEAST_EPOCHS = 2 * DAYS_PER_YEAR, 48  # the window holds both, where the series does
_BIN_GROWTH, _WIDEST_BIN = 1 / 10, 1 / 48  # a bin's width, over its age and over the window
# The season's prior, in standard deviations of an epoch. It is so wide that the season is free wherever the
# epochs show it, and yet costs nothing to a short series, or to campaigns that are a year apart.
_SEASON = np.array([100.0, 100.0, 30.0, 30.0])
# Mixtures of noise, over the white noise: flicker noise, the random walk over the whole window, and −ln of
# the mixture's prior. A few campaigns cannot tell a wild walk from creep, so it must earn its place.
_FLICKER, _WALK, _PENALTY = np.array(
    [
        (0.1, 0, 0),
        (0.2, 0, 0),
        (0.4, 0, 0),
        (0.8, 0, 0.5),
        (1.6, 0, 2),
        (0.3, 1.5, 0.5),
        (0.3, 4.5, 3),
        (0.3, 14, 10),
        (0.3, 50, 25),
    ]
).T
USUAL_MIXTURE = 5


def creep(ages: Array, onset: Array | float, left: Array | float, alpha: Array | float = 2.0) -> Array:
    """c(t) in days, ``ages`` days before the last epoch. Creep began ``onset`` days before that epoch, and
    ends in failure ``left`` days after it. The arguments broadcast."""
    whole = onset + left
    remaining = np.minimum((ages + left) / whole, 1.0)
    power = 1 - 1 / (alpha - 1) + 1e-9  # at α = 2 the quotient below becomes the logarithm
    return whole * (remaining - 1 - np.expm1(power * np.log(remaining)) / power)


def window_start(days: Array) -> int:
    """The first epoch that the search for creep looks at."""
    return max(min(int(np.searchsorted(days, days[-1] - _LEAST_DAYS)), len(days) - _LEAST_EPOCHS), 0)


def _bin_starts(days: Array, steps: Array) -> Array:
    """The latest epochs stand alone, and the older are averaged."""
    if len(days) <= _LEAST_EPOCHS:
        return np.arange(len(days))
    ages = days[-1] - days
    turn = ages[0] * _WIDEST_BIN / _BIN_GROWTH  # the age from which the bins are equally wide
    numbers = np.log(np.clip(ages, ages[-2] / 2, turn) / turn) + np.maximum(ages / turn - 1, 0)
    return np.union1d(np.flatnonzero(np.diff(numbers // _BIN_GROWTH, prepend=np.inf)), steps)


class Window:
    """The latest epochs in m bins, and the movement that is no acceleration: a line, a season, known steps.

    Attributes:
        ages: (m,): days from each bin's centre to the last epoch.
        span, interval: the age of the first epoch, and of the last but one.
    """

    def __init__(self, days: Array, weights: Array, steps: Sequence[float], seasonal: bool) -> None:
        after = np.array(sorted({*np.searchsorted(days, steps).tolist()} - {0, len(days)}), int)
        self.bins = bins = Bins(days, weights, _bin_starts(days, after))
        ages = days[-1] - days
        self.span, self.interval = float(ages[0]), float(ages[-2])
        angles = 2 * np.pi / DAYS_PER_YEAR * ages
        season = [np.cos(angles), np.sin(angles), np.cos(2 * angles), np.sin(2 * angles)]
        means = bins.means(np.array([ages, ages**2, *season]).T)
        self.ages = means[:, 0]
        self._spreads = np.sqrt(np.maximum(means[:, 1] - self.ages**2, 0))
        self._season = means[:, 2:] * _SEASON * seasonal
        self._line = np.column_stack(
            [np.ones(len(means)), -self.ages / self.span, bins.starts[:, None] >= after]
        )

    @property
    def redundancy(self) -> int:
        return len(self._line) - self._line.shape[1]

    def creeps(self, onset: Array, left: Array, alpha: Array | float = 2.0) -> Array:
        """(m, s): the bins' means of s curves, each from two ages that have the bin's mean and variance."""
        ages, spreads = self.ages[:, None], self._spreads[:, None]
        if len(self.ages) == len(self.bins.days):
            return creep(ages, onset, left, alpha)
        younger = np.maximum(ages - spreads, 0)
        return (creep(younger, onset, left, alpha) + creep(ages + spreads, onset, left, alpha)) / 2

    def plain_fit(self, columns: Array) -> tuple[Array, Array]:
        """Under white noise: the velocity a day (s,) of (m, s) columns, and what is left of them, scaled
        so that the squares of a column add up to its χ²."""
        root = np.sqrt(self.bins.totals)[:, None]
        count = len(_SEASON)
        prior = np.eye(count, count + self._line.shape[1])
        design = np.vstack([root * np.hstack([self._season, self._line]), prior])
        columns = np.vstack([root * columns, np.zeros((count, columns.shape[1]))])
        solution = np.linalg.solve(design.T @ design, design.T @ columns)
        return solution[count + 1] / self.span, columns - design @ solution

    @cached_property
    def contrasts(self) -> tuple[Array, Array, float]:
        """Combinations (c, m) of the bins that the line cancels from, and that are all but uncorrelated under
        each mixture of noise; their inverse variances (g, c); and the freedom that the season leaves them."""
        white, flicker, walk = self.bins.covariances
        basis = scipy.linalg.qr(self._line)[0][:, self._line.shape[1] :]
        steady = basis.T @ (white + self._season @ self._season.T) @ basis
        walks, turn = scipy.linalg.eigh(basis.T @ walk @ basis / self.span, steady)
        rows = (basis @ turn).T
        flickers = np.sum(rows @ flicker * rows, axis=1)
        variances = 1 + np.outer(_FLICKER**2, flickers) + np.outer(_WALK**2, walks)
        return rows, 1 / variances, float(np.sum(rows**2 * np.diag(white)))

    def amplitudes(self, means: Array, curves: Array, mixture: int) -> tuple[Array, Array]:
        """The sizes (s, k) of (m, s) curves in (m, k) means, and the curves' weights (s,)."""
        rows, weights, _ = self.contrasts
        curves = rows @ curves
        weighted = curves.T * weights[mixture]
        norms = np.maximum(np.sum(weighted * curves.T, axis=1), np.finfo(float).tiny)
        return weighted @ (rows @ means) / norms[:, None], norms

    def scores(self, along: Array, curves: Array, trust: float, forward: bool = False) -> Array:
        """(g, s): ln of the likelihood of (m,) means, for each mixture of noise and each of (m, s) curves.

        The means are in standard deviations, which count as ``trust`` degrees of freedom: with the noise's
        scale integrated out, ln L = −½ Σ ln e − ½ (f + trust) ln(χ² + trust). ``forward`` keeps a ≥ 0.
        """
        rows, weights, dof = self.contrasts
        data, curves = rows @ along, rows @ curves
        products = (weights * data) @ curves
        if forward:
            products = np.maximum(products, 0)
        total = (weights @ data**2)[:, None]
        gains = products**2 / np.maximum(weights @ curves**2, 1e-12)
        levels = np.log(weights).sum(axis=1) / 2 - _PENALTY
        # A series with no noise at all is taken to have a little, or rounding errors would decide.
        return levels[:, None] - (dof + trust) / 2 * np.log(total - gains + max(trust, 1e-2 * dof))
