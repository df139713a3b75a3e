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


def _contrasts(bins: Bins, design: Array, means: Array) -> tuple[Array, Array]:
    """Squared contrasts (c, k) of the means, and their variances (c, 3) under each unit noise."""
    _, flicker, walk = bins.covariances
    root = np.sqrt(bins.totals)[:, None]
    # Columns b with bᵀ A = 0, that have unit variance and no correlation under white noise.
    weighted = root * design[:, design.any(axis=0)]  # a step after these bins has an empty column
    basis = root * scipy.linalg.qr(weighted, check_finite=False)[0][:, weighted.shape[1] :]
    walk_variances, turn = np.linalg.eigh(basis.T @ walk @ basis)
    basis = basis @ turn
    flicker_variances = np.einsum("mc,mc->c", basis, flicker @ basis)
    variances = np.column_stack([np.ones(len(turn)), flicker_variances, walk_variances])
    return (basis.T @ means) ** 2, np.maximum(variances, np.finfo(float).eps * variances.max(axis=0))


def _scatter(bins: Bins, values: Array) -> tuple[Array, Array, float] | None:
    """What the means have lost: the mean square (k,) of an epoch's offset from the line through its two
    neighbours in the bin, its variance (3,) under each unit noise, and its degrees of freedom."""
    days, interval = bins.days, bins.interval
    inner = np.ones(len(days), bool)
    inner[bins.starts] = inner[bins.starts - 1] = False
    rows = np.flatnonzero(inner)
    if not len(rows):
        return None
    before, after = days[rows] - days[rows - 1], days[rows + 1] - days[rows]
    share = after / (before + after)  # of the earlier neighbour in the line
    rest = 1 - share
    offsets = values[rows] - share[:, None] * values[rows - 1] - rest[:, None] * values[rows + 1]
    white = 1 / bins.weights[rows] + share**2 / bins.weights[rows - 1] + rest**2 / bins.weights[rows + 1]

    def coloured(half_variance: Array) -> Array:
        """The offset's variance, from half that of the differences over before, after and both."""
        return 2 * (share * half_variance[0] + rest * half_variance[1] - share * rest * half_variance[2])

    lags = np.array([before, after, before + after]) / interval
    # Flicker noise sampled once an interval: ½ var = (ln τ + γ + 2 ln 2) / π, which is 2 / π at τ = 1.
    flicker = coloured(np.log1p(np.expm1(2.0) * lags) / np.pi)
    walk = coloured(lags * interval / 2)
    variances = np.array([1.0, np.mean(flicker / white), np.mean(walk / white)])
    # Neighbouring offsets share epochs, which halves their degrees of freedom.
    return np.mean(offsets**2 / white[:, None], axis=0), variances, min(len(rows) / 2, _MOST_SCATTER_DOF)


def estimate_noise(bins: Bins, design: Array, values: Array) -> Noise:
    """The noise of (n, k) values about a model whose (m, u) design matrix is that of the bins' means."""
    squares, variances = _contrasts(bins, design, bins.means(values))
    counts = np.ones(len(squares))
    if scatter := _scatter(bins, values):
        squares, variances = np.vstack([squares, scatter[0]]), np.vstack([variances, scatter[1]])
        counts = np.append(counts, scatter[2])
    dof = float(counts.sum())

    flicker, walk = (
        np.geomspace(_NEGLIGIBLE / kind.max(), _DOMINANT / np.quantile(kind, 0.1), _GRID)
        for kind in variances.T[1:]
    )
    ratios = np.column_stack([np.ones(_GRID**2), np.repeat(flicker, _GRID), np.tile(walk, _GRID)])
    expected = ratios @ variances.T
    # With contrasts z of variance s·e, the best scale is s = Σ z²/e / f, and −2 ln L = f ln s + Σ ln e.
    scales = (1 / expected) @ (counts[:, None] * np.maximum(squares, LEAST_NOISE**2)) / dof
    deviance = dof * np.log(scales) + (np.log(expected) @ counts)[:, None]
    chances = np.exp((deviance.min(axis=0) - deviance) / 2)
    return Noise(scales.T[:, :, None] * ratios, (chances / chances.sum(axis=0)).T, dof)
