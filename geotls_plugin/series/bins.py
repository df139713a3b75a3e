"""A long series averaged into a few hundred bins, and the covariance of those means under each kind of noise.

A velocity's information lies at low frequencies, so the means hold nearly all of it, and a dense solution
on them costs the same for any length of series.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..numerics.linalg import Array

EVEN_BINS = 128
_LONGEST_BIN = 45.0  # days: a longer bin would average the half-yearly term away
_MOST_EVEN_BINS = 256
# Bins further apart than this many times their widths are taken as two instants. The exact formula is a
# fourth difference, which loses its digits there.
_FAR = 200.0


def usual_interval(days: Array) -> float:
    """The time from one epoch to the next, gaps aside."""
    return float(np.median(np.diff(days)))


def even_starts(days: Array) -> Array:
    """The first epoch of each of the bins of equal count. A long gap ends a bin too."""
    count = int(np.clip((days[-1] - days[0]) / _LONGEST_BIN, EVEN_BINS, _MOST_EVEN_BINS))
    starts = np.linspace(0, len(days), count, endpoint=False).astype(int)
    intervals = np.diff(days)
    gaps = np.flatnonzero(intervals > (days[-1] - days[0]) / count) + 1
    return np.union1d(starts, gaps)


@dataclass(frozen=True, eq=False)
class Bins:
    """Runs of consecutive epochs.

    Attributes:
        days: (n,), ascending.
        weights: (n,), of each epoch's white noise; 1 is usual.
        starts: (m,), each bin's first epoch, from 0.
    """

    days: Array
    weights: Array
    starts: Array

    @cached_property
    def totals(self) -> Array:
        return np.add.reduceat(self.weights, self.starts)

    @cached_property
    def interval(self) -> float:
        return usual_interval(self.days)

    def until(self, epoch: int) -> Bins:
        """The bins before the one that starts at ``epoch``."""
        earlier = Bins(self.days[:epoch], self.weights[:epoch], self.starts[self.starts < epoch])
        if earlier.interval == self.interval:  # then they differ from ours only by the constants
            count = len(earlier.starts)
            vars(earlier)["covariances"] = self.covariances[:, :count, :count]
        return earlier

    def means(self, values: Array) -> Array:
        """(m, k) weighted means of (n, k) values."""
        return np.add.reduceat(values * self.weights[:, None], self.starts) / self.totals[:, None]

    @cached_property
    def _extents(self) -> tuple[Array, Array]:
        """Centre and width, in days, of the even stretch of time that has each bin's mean and variance."""
        counts = np.diff(self.starts, append=len(self.days))
        within = self.days - np.repeat(self.days[self.starts], counts)
        mean, square = self.means(np.column_stack([within, within**2])).T
        # An epoch stands for one interval, and an even stretch of width w has the variance w² / 12.
        widths = np.sqrt(12 * np.maximum(square - mean**2, 0) + self.interval**2)
        return self.days[self.starts] - self.days[0] + mean, widths

    @cached_property
    def covariances(self) -> Array:
        """(3, m, m): of the means, under unit white noise, flicker noise and a random walk of 1 a day.

        The last two have no variance of their own, so these are generalised covariances K(τ), right for
        any combination of the means that a constant cancels from: −ln|τ| / π, and −|τ| / 2. Over two
        stretches of widths a and b whose centres are τ apart, with G″ = K, the mean of K is
        [G(τ + (a+b)/2) + G(τ − (a+b)/2) − G(τ + (a−b)/2) − G(τ − (a−b)/2)] / ab.
        """
        centres, widths = self._extents
        lags = np.abs(centres[:, None] - centres)
        half_sums = (widths[:, None] + widths) / 2
        span = centres[-1] - centres[0] + widths.max()
        # The constants ln(span) and span / 2 change no result, and make both matrices positive definite.
        flicker = np.log(span / np.maximum(lags, half_sums)) / np.pi
        walk = (span - lags) / 2

        rows, columns = np.nonzero(np.triu(lags < _FAR * np.minimum(widths[:, None], widths) + 4 * half_sums))
        lag, a, b = lags[rows, columns], widths[rows], widths[columns]
        corners = np.abs([lag + (a + b) / 2, lag - (a + b) / 2, lag + (a - b) / 2, lag - (a - b) / 2])
        signs, squares = np.array([1.0, 1.0, -1.0, -1.0]), corners * corners
        logarithms = np.log(np.maximum(corners / span, np.finfo(float).tiny))
        # G = τ² (3/2 − ln|τ|) / 2π for flicker noise, and −|τ|³ / 12 for the walk.
        flicker[rows, columns] = flicker[columns, rows] = (
            signs @ (squares * (1.5 - logarithms)) / (2 * np.pi * a * b)
        )
        overlapping = lag < (a + b) / 2  # for all others the mean of |τ| is the lag itself
        cubes = signs @ (squares[:, overlapping] * corners[:, overlapping])
        rows, columns = rows[overlapping], columns[overlapping]
        walk[rows, columns] = walk[columns, rows] = span / 2 - cubes / (12 * (a * b)[overlapping])
        return np.array([np.diag(1 / self.totals), flicker, walk])
