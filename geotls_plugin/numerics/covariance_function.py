"""The covariance function of collocation, estimated from the data by restricted maximum likelihood."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common import feedback
from .kriging import PLANE_TERMS, Kernel, plane_design
from .linalg import Array

_LENGTHS = 9  # tried, from the spacing of the nodes to twice their extent
_RATIOS = 10.0 ** np.arange(-10, 4.01, 0.1)  # of the noise's variance to the signal's
_ROUNDING = 3e-5**2  # m²: the variance of a coordinate that is rounded to 0.1 mm
_MOST_PRECISE = 1e-2  # of the typical variance: what a node that is held fixed gets
# A large set is judged by groups of neighbours, and by one group from all over it.
_GROUP = 350
_MOST_GROUPS = 4


class CovarianceFunction(NamedTuple):
    """``noise`` (n,) is each node's variance, and ``scatter`` the typical part of it that was not stated."""

    kernel: Kernel
    noise: Array
    scatter: float


def spacing(places: Array) -> float:
    """The median distance to the nearest neighbour."""
    return float(np.median(cKDTree(places).query(places, 2)[0][:, 1]))


def extent(places: Array) -> float:
    """The diagonal of the bounding box."""
    return float(np.linalg.norm(np.ptp(places, axis=0)))


def _groups(places: Array, rows: Array) -> list[Array]:
    """The rows, halved across their longer side until each part is small."""
    if len(rows) <= _GROUP:
        return [rows]
    along = places[rows, np.ptp(places[rows], axis=0).argmax()]
    return [group for half in np.array_split(rows[along.argsort()], 2) for group in _groups(places, half)]


def _sample(places: Array, rows: Array) -> list[Array]:
    groups = _groups(places, rows)
    if len(groups) <= _MOST_GROUPS:
        return groups
    return [*groups[:: len(groups) // _MOST_GROUPS], np.random.default_rng(0).permutation(rows)[:_GROUP]]


def _spectrum(places: Array, values: Array, shape: Array, length: float) -> Array:
    """(2, n − 3): for independent contrasts that no plane changes, their signal's variance λ and squares.

    Each contrast has the variance s·λ + t, for a signal of variance s and a noise of t·``shape``.
    """
    whiten = 1 / np.sqrt(shape)[:, None]
    contrasts = whiten * np.linalg.qr(whiten * plane_design(places), mode="complete")[0][:, PLANE_TERMS:]
    signal = Kernel("collocation", 1.0, length).between(places, places)
    variances, vectors = np.linalg.eigh(contrasts.T @ signal @ contrasts)
    squares = np.square(vectors.T @ (contrasts.T @ values)).mean(axis=1)
    return np.array([np.maximum(variances, 0.0), squares])


def estimate_covariance_function(
    places: Array, values: Array, stated: Array, rows: Array
) -> CovarianceFunction:
    """The most likely variance and length of the signal, and variance of the noise.

    Args:
        places, values: (n, 2) and (n, c). The c columns share one function.
        stated: (n,), the nodes' own variances, or zeros. The noise is a multiple of them, and no less.
        rows: the nodes to estimate from.
    """
    typical = float(np.median(stated[stated > 0])) if stated.any() else 0.0
    shape = np.maximum(stated / typical, _MOST_PRECISE) if typical else np.ones(len(places))
    groups, trials = _sample(places, rows), []
    for length in np.geomspace(spacing(places), 2 * extent(places), _LENGTHS):
        feedback.progress()
        variances, squares = np.hstack([_spectrum(places[g], values[g], shape[g], length) for g in groups])
        # With ρ = t / s, −2 ln L = Σ [ln s(λ + ρ) + z² / s(λ + ρ)] is least at s = mean z² / (λ + ρ).
        relative = variances + _RATIOS[:, None]
        signals = np.maximum((squares / relative).mean(axis=1), max(typical, _ROUNDING) / _RATIOS)
        total = signals[:, None] * relative
        costs = (np.log(total) + squares / total).sum(axis=1)
        best = costs.argmin()
        trials.append((costs[best], signals[best], signals[best] * _RATIOS[best], length))
    _, signal, noise, length = map(float, min(trials))
    return CovarianceFunction(Kernel("collocation", signal, length), noise * shape, max(noise - typical, 0.0))
