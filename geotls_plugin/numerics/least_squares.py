"""Weighted least squares on a design matrix, for cofactors that may be singular."""

from __future__ import annotations

from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..errors import GeoTLSError
from ..i18n import tr
from .covariance import BlockCovariance, Covariance, FullCovariance
from .linalg import (
    Array,
    inner,
    invert_blocks,
    pseudo_inverse,
    quadratic,
    regular_inverse,
    times,
    traces,
    transposed,
)


class Weights(NamedTuple):
    matrix: Covariance
    null: Array  # (nk, defect): directions with no variance that the model does not absorb


def weigh(cofactor: Covariance, design: Callable[[], Array]) -> Weights:
    """Invert a cofactor matrix Q.

    A singular Q is first replaced by Q + c·AAᵀ, which changes neither the estimates nor the tests
    (Rao's unified least squares). What is still singular then is left out by a pseudo-inverse.
    """
    count, size, _ = cofactor.blocks.shape
    regular = np.empty((count * size, 0))
    if isinstance(cofactor, BlockCovariance):
        blocks, ranks = invert_blocks(cofactor.blocks)
        if ranks.min() == size and np.ptp(np.log10(traces(blocks))) < 12:
            return Weights(BlockCovariance(blocks), regular)
    matrix = cofactor.dense()
    inverse = regular_inverse(matrix, tolerance=1e-6)
    if inverse is not None:
        return Weights(FullCovariance(inverse, size), regular)
    variances = np.diag(matrix)
    if variances.max() <= 0:
        raise GeoTLSError(
            tr("The points of the fit all have a standard deviation of 0. Give their real precision.")
        )
    columns = design()
    basis = np.linalg.qr(columns.reshape(count * size, columns.shape[2]))[0]
    typical = np.median(variances[variances > 1e-12 * variances.max()])
    inverse, null = pseudo_inverse(matrix + typical * basis @ basis.T)
    return Weights(FullCovariance(inverse, size), null)


class LeastSquares:
    """The least squares fit of a design A (n, k, u) to misclosures r (n, k) with cofactors Q."""

    def __init__(self, cofactor: Covariance, design: Array) -> None:
        self.design = design
        self.weights, self.null = weigh(cofactor, lambda: design)
        self.weighted_design = self.weights.dot(design)
        self.inverse_normal = np.linalg.inv(inner(design, self.weighted_design))
        count, size, unknowns = design.shape
        self.dof = int(count * size - self.null.shape[1] - unknowns)

    @cached_property
    def gain(self) -> Array:
        """Kᵀ as (n, k, u), where the estimate is K r."""
        return times(self.weighted_design, self.inverse_normal)

    def estimate(self, misclosures: Array) -> Array:
        return self.inverse_normal @ np.tensordot(misclosures, self.weighted_design, axes=2)

    def residuals(self, misclosures: Array) -> Array:
        return misclosures - self.design @ self.estimate(misclosures)

    def shares(self, misclosures: Array) -> tuple[float, Array, Array]:
        """Ω = vᵀWv; by how much Ω falls when each point is left out; and the rank of each share."""
        residuals = self.residuals(misclosures)
        multipliers = self.weights.dot(residuals)
        own = self.weights.blocks
        inverse, ranks = invert_blocks(own - self.gain @ transposed(self.weighted_design), traces(own))
        return max(float(np.vdot(residuals, multipliers)), 0.0), quadratic(inverse, multipliers), ranks

    def contradiction(self, misclosures: Array) -> Array:
        """For each point, the length of the misclosure that has no variance, and so no test."""
        part = self.null @ (self.null.T @ misclosures.ravel())
        return np.linalg.norm(part.reshape(misclosures.shape), axis=1)
