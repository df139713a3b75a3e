"""A straight line in time through each point's positions, and the scatter about it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common import feedback
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array, inner, invert_blocks, multiply, quadratic, traces, transposed
from .campaigns import Series
from .congruence import DisplacementField
from .scatter import Scatter, projectors

_CHUNK = 4_000_000  # numbers in the covariance matrices of the points handled at once


@dataclass(frozen=True, eq=False)
class Trends:
    """A straight line through each point's positions, with the datum's uncertainty in it."""

    estimates: Array  # (m, 2k): the position at the point's mean date, then the velocity
    covariance: Array  # (m, 2k, 2k)
    scale: Array  # the size of the velocity's variance before the datum cancels any of it
    misfit: Array  # the quadratic form of the residuals about the line
    misfit_rank: Array

    def velocity_test(self) -> tuple[Array, Array]:
        size = self.estimates.shape[1] // 2
        inverse, ranks = invert_blocks(self.covariance[:, size:, size:], self.scale)
        return quadratic(inverse, self.estimates[:, size:]) / np.maximum(ranks, 1), ranks

    def steadiness_test(self) -> tuple[Array, Array]:
        return self.misfit / np.maximum(self.misfit_rank, 1), self.misfit_rank


def _fit_chunk(series: Series, rows: Array, in_datum: Array, datum: Array) -> tuple[Array, ...]:
    count, campaigns, size = len(rows), len(series.times), series.model.dimension
    length = campaigns * size
    timing = series.time_design(rows, 1)
    timed = (series.weights(rows) @ timing).reshape(count, length, -1)
    timing = timing.reshape(count, length, -1)
    own = np.linalg.inv(transposed(timing) @ timed)
    gain = own @ transposed(timed)
    present = np.repeat(series.present[rows], size, axis=1)
    moves = (series.coordinates[rows] - series.positions[rows, None]).reshape(count, length) * present
    estimates = multiply(gain, moves)

    # The datum's error as each point sees it in two campaigns e and f: G Σ_datum[e, f] Gᵀ.
    design = series.model.design(series.positions[rows])
    shared = np.einsum("mau,eufv,mbv->meafb", design, datum, design, optimize=True).reshape(
        count, length, length
    )
    shared *= present[:, :, None] & present[:, None]
    # It adds to an object point's own error, and has taken up part of a datum point's.
    signed = shared * np.where(in_datum[rows], -1.0, 1.0)[:, None, None]
    covariance = own + gain @ signed @ transposed(gain)
    # A datum point's mean position is no part of what the datum takes up.
    spread = own + gain @ shared @ transposed(gain)
    covariance[in_datum[rows], :size, :size] = spread[in_datum[rows], :size, :size]

    # The residuals (I − T K) y have the covariance (I − T K)(Σ ± shared)(I − T K)ᵀ.
    grid = signed.reshape(count, campaigns, size, campaigns, size)
    grid[:, range(campaigns), :, range(campaigns), :] += series.blocks[rows].transpose(1, 0, 2, 3)
    leftover = np.eye(length) * present[:, None] - timing @ gain
    magnitude = (traces(series.blocks[rows]).sum(axis=1) + traces(shared)) / campaigns
    inverse, ranks = invert_blocks(leftover @ signed @ transposed(leftover), 100 * magnitude)
    return (
        estimates,
        covariance,
        traces(spread[:, size:, size:]),
        quadratic(inverse, multiply(leftover, moves)),
        ranks,
    )


def fit_lines(series: Series, rows: Array, in_datum: Array, datum: Array) -> Trends:
    """``datum`` is the covariance of the campaigns' parameters, from ``Series.align``."""
    chunks = []
    many = max(_CHUNK // series.coordinates[0].size ** 2, 1)
    for start in range(0, len(rows), many):
        feedback.progress()
        chunks.append(_fit_chunk(series, rows[start : start + many], in_datum, datum))
    return Trends(*map(np.concatenate, zip(*chunks)))


class OwnFit(NamedTuple):
    """Each point's mean (degree 0) or line (degree 1), as if the datum had no error."""

    estimates: Array
    covariance: Array
    residuals: Array  # (m, e, k)
    weights: Array  # (m, e, k, k)


def own_fit(series: Series, rows: Array, degree: int) -> OwnFit:
    timing, weights = series.time_design(rows, degree), series.weights(rows)
    timed = weights @ timing
    moves = (series.coordinates[rows] - series.positions[rows, None]) * series.present[rows, :, None]
    covariance = np.linalg.inv((transposed(timing) @ timed).sum(axis=1))
    estimates = multiply(covariance, np.einsum("meap,mea->mp", timed, moves))
    return OwnFit(estimates, covariance, moves - multiply(timing, estimates[:, None]), weights)


def velocity_field(series: Series, rows: Array, alpha: float, dof: float) -> DisplacementField:
    """The velocities in the series' present datum, to be searched as displacements are."""
    fit, size = own_fit(series, rows, 1), series.model.dimension
    covariance = BlockCovariance(fit.covariance[:, size:, size:])
    return DisplacementField(
        model=series.model,
        positions=series.positions[rows],
        displacements=fit.estimates[:, size:],
        covariance=covariance,
        datum_cofactor=covariance,
        up=series.up[rows],
        alpha=alpha,
        dof=dof,
    )


def point_scatters(series: Series, rows: Array, degree: int) -> tuple[Array, Array]:
    """Each point's Ω (m, 2, 2) and redundancy (m, 2), split as in ``Scatter``. The series is on their datum.

    A point's own unknowns take ``degree`` + 1 of its campaigns. The datum's u·(e − degree − 1) unknowns are
    shared out by leverage, tr(P G N⁻¹GᵀW), which is exact where no point is missing.
    """
    fit, parts = own_fit(series, rows, degree), projectors(series.up[rows])
    split = np.einsum("gmab,meb->meag", parts, fit.residuals)
    omega = (transposed(split) @ fit.weights @ split).sum(axis=1)
    counts = series.present[rows].sum(axis=1)
    spare = counts - degree - 1
    design = series.model.design(series.positions[rows] - series.positions.mean(axis=0))
    design = design / np.abs(design).max(axis=(0, 1), initial=1e-30)
    weighted = (fit.weights.sum(axis=1) * (spare / counts)[:, None, None]) @ design
    normal = inner(design, weighted)
    hat = design @ (np.linalg.pinv(normal) if normal.size else normal) @ transposed(weighted)
    leverage = np.einsum("gmab,mba->mg", parts, hat)
    dof = spare[:, None] * traces(parts).T - (len(series.times) - degree - 1) * leverage
    return omega, dof


def scatter_of(series: Series, rows: Array, degree: int) -> Scatter:
    omega, dof = point_scatters(series, rows, degree)
    whole = omega.sum(axis=0)
    return Scatter(np.maximum(np.diag(whole), 0.0), np.maximum(dof.sum(axis=0), 0.0), float(whole[0, 1]))
