"""The latest velocity of each point of many campaigns, and whether it is above the earlier one.

A mean over years hides a slope that has just begun to run. The latest velocity is that since the campaign
before. Where that is within the noise, it is taken over 2, 4, 8 … intervals, as few as make it significant.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import special

from ..numerics.linalg import Array, invert_blocks, multiply, quadratic
from ..numerics.statistics import p_values, shared_alpha
from ..stability.campaigns import Series


class Latest(NamedTuple):
    """Velocities (n, k) in working coordinates with their blocks, and for each point (n,) the verdicts."""

    vectors: Array
    blocks: Array
    is_significant: Array
    is_speeding: Array


def _directions(vectors: Array) -> Array:
    lengths = np.linalg.norm(vectors, axis=1, keepdims=True)
    return np.where(lengths > 0, vectors / np.maximum(lengths, 1e-300), np.eye(vectors.shape[1])[0])


def sigmas_along(vectors: Array, blocks: Array) -> Array:
    """The standard deviation of each vector's length."""
    return np.sqrt(np.abs(quadratic(blocks, _directions(vectors))))


def _between(series: Series, start: Array, end: Array, datum: Array, outside: Array) -> tuple[Array, Array]:
    """v = (x₂ − x₁) / Δt, with the covariance (Σ₁ + Σ₂ + G Σ_datum Gᵀ) / Δt²."""
    rows, design = np.arange(len(start)), series.model.design(series.positions)
    change = datum[end, :, end] + datum[start, :, start] - datum[end, :, start] - datum[start, :, end]
    shared = np.einsum("mau,muv,mbv->mab", design, change, design) * outside[:, None, None]
    years = (series.dates[rows, end] - series.dates[rows, start])[:, None]
    moves = series.coordinates[rows, end] - series.coordinates[rows, start]
    return moves / years, (series.blocks[rows, end] + series.blocks[rows, start] + shared) / years[
        :, None
    ] ** 2


def _rise(series: Series, start: Array, end: Array, vectors: Array, blocks: Array) -> Array:
    """How far the latest speed is above that of a line through the campaigns up to ``start``, in σ.

    All is along the latest direction. Where the earlier positions scatter more than their precision says, as
    a dam's do with the season, σ grows with them.
    """
    along, rows = _directions(vectors), np.arange(len(start))
    earlier = series.present & (np.arange(len(series.times)) <= start[:, None])
    counts = earlier.sum(axis=1)
    variances = np.einsum("ma,meab,mb->me", along, series.blocks, along)
    weights = np.divide(1.0, variances, out=np.zeros(variances.shape), where=earlier)

    def centred(values: Array) -> Array:
        return values - (weights * values).sum(axis=1, keepdims=True) / weights.sum(axis=1, keepdims=True)

    times = centred(series.dates)
    places = centred(multiply(series.coordinates - series.positions[:, None], along))
    normal = np.where(counts > 1, (weights * times**2).sum(axis=1), np.inf)
    slopes = (weights * times * places).sum(axis=1) / normal
    misfit = (weights * (places - slopes[:, None] * times) ** 2).sum(axis=1) / np.maximum(counts - 2, 1)
    # The position at ``start`` is in both: it raises the earlier slope as it lowers the latest one.
    shared = times[rows, start] / normal / (series.dates[rows, end] - series.dates[rows, start])
    variance = (quadratic(blocks, along) + 1 / normal + 2 * shared) * np.maximum(misfit, 1.0)
    return np.where(counts > 1, (np.linalg.norm(vectors, axis=1) - np.abs(slopes)) / np.sqrt(variance), 0.0)


def latest_velocities(series: Series, in_datum: Array, datum: Array, alpha: float, dof: float) -> Latest:
    """``datum`` is the covariance of the campaigns' parameters. α holds for the site as a whole."""
    counts, rows = series.present.sum(axis=1), np.arange(len(in_datum))
    own = np.argsort(~series.present, axis=1, kind="stable")  # each point's campaigns, with no gaps
    spans = 2 ** np.arange(int(np.log2(max(counts.max() // 2, 1))) + 1)
    level, size = shared_alpha(alpha, len(rows) * len(spans)), series.model.dimension
    end = own[rows, counts - 1]
    start, limit = own[rows, counts - 2], -special.stdtrit(min(dof, 1e6), level)
    significant, speeding = np.zeros((2, len(rows)), bool)
    for span in spans[::-1]:
        candidate = own[rows, np.maximum(counts - 1 - span, 0)]
        vectors, blocks = _between(series, candidate, end, datum, ~in_datum)
        found = p_values(quadratic(invert_blocks(blocks)[0], vectors) / size, size, dof) < level
        start = np.where(found, candidate, start)
        significant |= found
        speeding |= found & (_rise(series, candidate, end, vectors, blocks) > limit)
    return Latest(*_between(series, start, end, datum, ~in_datum), significant, speeding)
