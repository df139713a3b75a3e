"""How much white noise, flicker noise and random walk a series has, by restricted likelihood.

The residuals are turned into contrasts: combinations that the model cancels from, and that are all but
uncorrelated under each of the three kinds of noise, like the lines of a spectrum. The likelihood of any
mixture is then a plain sum, cheap enough to work out for a whole grid of mixtures.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import scipy.linalg

from ..numerics.linalg import Array
from .bins import Bins

LEAST_NOISE = 1e-6  # metres: what a series with no scatter at all is taken to have
# The grid of mixtures. Each coloured noise runs from negligible, this share of the white noise in the slowest
# contrast, to dominant, this many times the white noise in the fastest.
_NEGLIGIBLE, _DOMINANT = 1e-2, 1e2
_GRID = 36
_FEWEST_DOF = 4.0  # the mixtures are a bounded set, and lack the long tail that fewer would stand for
# The scatter from epoch to epoch counts as at most this many contrasts. Real noise is never exactly of our
# three kinds, and the fastest frequencies must not overrule the slow ones, on which a velocity depends.
_MOST_SCATTER_DOF = 150


@dataclass(frozen=True, eq=False)
class Noise:
    """The noise of k components, as the likely mixtures of the three kinds.

    Attributes:
        mixtures: (k, g, 3): the variances of white noise, flicker noise and a day's walk, in m².
        chances: (k, g): each mixture's share of the likelihood.
        dof: the number of contrasts.
    """

    mixtures: Array
    chances: Array
    dof: float

    @property
    def variances(self) -> Array:
        """(k, 3): the mean mixture."""
        return np.einsum("kg,kgs->ks", self.chances, self.mixtures)

    @property
    def typical(self) -> Array:
        """(k, 3): the geometric mean, which a kind of noise that is merely possible hardly enters."""
        return np.exp(np.einsum("kg,kgs->ks", self.chances, np.log(self.mixtures)))

    def variance_of(self, parts: Array) -> tuple[Array, Array]:
        """The variances (k,) of an estimate and their degrees of freedom, from its (k, 3) under unit noises.

        The standard deviation is the mean over the mixtures. One with f degrees of freedom has the relative
        variance 1 / 2f (Satterthwaite), and this one varies over the mixtures and by their common scale.
        """
        variances = np.maximum(np.einsum("kgs,ks->kg", self.mixtures, parts), np.finfo(float).tiny)
        squared_mean = (self.chances * np.sqrt(variances)).sum(axis=1) ** 2
        spread = (self.chances * variances).sum(axis=1) / squared_mean - 1
        return squared_mean, 1 / (np.minimum(2 * spread, 1 / _FEWEST_DOF) + 1 / self.dof)


def _contrasts(bins: Bins, design: Array) -> tuple[Array, Array]:
    """The contrasts (c, m) of the bins' means, and their variances (c, 3) under each unit noise."""
    _, flicker, walk = bins.covariances
    root = np.sqrt(bins.totals)[:, None]
    # Columns b with bᵀ A = 0, that have unit variance and no correlation under white noise.
    weighted = root * design[:, design.any(axis=0)]  # a step after these bins has an empty column
    basis = root * scipy.linalg.qr(weighted, check_finite=False)[0][:, weighted.shape[1] :]
    walk_variances, turn = np.linalg.eigh(basis.T @ walk @ basis)
    basis = basis @ turn
    flicker_variances = np.einsum("mc,mc->c", basis, flicker @ basis)
    variances = np.column_stack([np.ones(len(turn)), flicker_variances, walk_variances])
    return basis.T, np.maximum(variances, np.finfo(float).eps * variances.max(axis=0))


class _Scatter:
    """What the means have lost: each epoch's offset from the line through its two neighbours in the bin.

    Attributes:
        variances: (3,), of the offsets' mean square under each unit noise.
    """

    def __init__(self, bins: Bins, rows: Array) -> None:
        days, weights, interval = bins.days, bins.weights, bins.interval
        before, after = days[rows] - days[rows - 1], days[rows + 1] - days[rows]
        share = after / (before + after)  # of the earlier neighbour in the line
        rest = 1 - share
        white = 1 / weights[rows] + share**2 / weights[rows - 1] + rest**2 / weights[rows + 1]

        def coloured(half_variance: Array) -> Array:
            """The offset's variance, from half that of the differences over before, after and both."""
            return 2 * (share * half_variance[0] + rest * half_variance[1] - share * rest * half_variance[2])

        lags = np.array([before, after, before + after]) / interval
        # Flicker noise sampled once an interval: ½ var = (ln τ + γ + 2 ln 2) / π, which is 2 / π at τ = 1.
        flicker = coloured(np.log1p(np.expm1(2.0) * lags) / np.pi)
        walk = coloured(lags * interval / 2)
        self._rows, self._share, self._weights = rows, share, 1 / (white * len(rows))
        self.variances = np.array([1.0, np.mean(flicker / white), np.mean(walk / white)])
        # Neighbouring offsets share epochs, which halves their degrees of freedom.
        self.dof = min(len(rows) / 2, _MOST_SCATTER_DOF)

    def mean_square(self, values: Array) -> Array:
        """(k,), of (n, k) values."""
        earlier, own, later = (values.T.take(self._rows + shift, axis=1) for shift in (-1, 0, 1))
        return (own - later - self._share * (earlier - later)) ** 2 @ self._weights


class Spectrum:
    """What each mixture leads one to expect of a series about a model with this (m, u) design of the bins."""

    def __init__(self, bins: Bins, design: Array) -> None:
        self._bins = bins
        self._contrasts, variances = _contrasts(bins, design)
        inner, counts = np.ones(len(bins.days), bool), np.ones(len(variances))
        inner[bins.starts] = inner[bins.starts - 1] = False
        self._scatter = _Scatter(bins, np.flatnonzero(inner)) if inner.any() else None
        if self._scatter:
            variances = np.vstack([variances, self._scatter.variances])
            counts = np.append(counts, self._scatter.dof)
        flicker, walk = (
            np.geomspace(_NEGLIGIBLE / kind.max(), _DOMINANT / np.quantile(kind, 0.1), _GRID)
            for kind in variances.T[1:]
        )
        self._ratios = np.column_stack([np.ones(_GRID**2), np.repeat(flicker, _GRID), np.tile(walk, _GRID)])
        expected = self._ratios @ variances.T
        # With contrasts z of variance s·e, the best scale is s = Σ z²/e / f, and −2 ln L = f ln s + Σ ln e.
        self._dof, self._logarithms = float(counts.sum()), np.log(expected) @ counts
        self._weights = counts / self._dof / expected

    def noise(self, values: Array) -> Noise:
        """Of (n, k) values, of which those after the last bin are left out."""
        values = values[: len(self._bins.days)]
        squares = (self._contrasts @ self._bins.means(values)) ** 2
        if self._scatter:
            squares = np.vstack([squares, self._scatter.mean_square(values)])
        scales = self._weights @ np.maximum(squares, LEAST_NOISE**2)
        deviance = self._dof * np.log(scales) + self._logarithms[:, None]
        chances = np.exp((deviance.min(axis=0) - deviance) / 2)
        return Noise(scales.T[:, :, None] * self._ratios, (chances / chances.sum(axis=0)).T, self._dof)
