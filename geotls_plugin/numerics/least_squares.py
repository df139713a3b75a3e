"""Weighted least squares on a design matrix, for cofactors that may be singular."""

from __future__ import annotations

from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import tr
from .covariance import BlockCovariance, Covariance, FullCovariance, UpdatedBlocks
from .linalg import (
    RANK_TOLERANCE,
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

# A variance this small beside the typical one is a coordinate held fixed (with RANK_TOLERANCE, 10⁻¹²).
_FIXED_SCALE = 1e-3
_WIDEST_RANGE = 1e12  # of variances that one normal matrix can hold


class NullSpace(NamedTuple):
    """The directions with no variance that the model does not absorb, as the projector onto them."""

    projector: Covariance | None = None
    defect: int = 0


class Weights(NamedTuple):
    matrix: Covariance
    null: NullSpace


def _require_variance(variances: Array) -> None:
    if variances.max() <= 0:
        raise GeoTLSError(
            tr("The points of the fit all have a standard deviation of 0. Give their real precision.")
        )


def _orthonormaliser(design: Array) -> Array:
    """T (u, u), for which the columns of A T are orthonormal."""
    gram = inner(design, design)
    scaling = 1 / np.sqrt(np.maximum(np.diag(gram), np.finfo(float).eps))
    values, vectors = np.linalg.eigh(gram * scaling * scaling[:, None])
    return scaling[:, None] * vectors / np.sqrt(np.maximum(values, np.finfo(float).eps))


def _weigh_blocks(blocks: Array, design: Callable[[], Array]) -> Weights:
    """Rao's weights for blocks of which some are singular, with no large matrix.

    Let Z project onto the directions with no variance, and ZA = U S Vᵀ for an orthonormal design A.
    Those directions fix the parameters Vᵀβ, which Eᵀ = S⁻¹Uᵀ reads off them. With F = AV and W = Q⁺,
    (Q + c·FFᵀ)⁻ = (I − E Fᵀ) W (I − F Eᵀ) + E Eᵀ/c, and Z − UUᵀ is what the model does not absorb.
    """
    count, size, _ = blocks.shape
    inverse, ranks = invert_blocks(blocks)
    sizes = traces(blocks)
    if not count or (ranks.min() == size and sizes.max() < _WIDEST_RANGE * sizes.min()):
        return Weights(BlockCovariance(inverse), NullSpace())
    _require_variance(sizes)
    typical = float(np.median(sizes[sizes > sizes.max() / _WIDEST_RANGE**2]))
    odd = (ranks < size) | (sizes < _FIXED_SCALE * typical)
    inverse[odd], ranks[odd] = invert_blocks(blocks[odd], np.maximum(sizes[odd], _FIXED_SCALE * typical))
    held = ranks < size
    if not held.any():
        return Weights(BlockCovariance(inverse), NullSpace())
    rigid = np.zeros(blocks.shape)  # Z
    rigid[held] = np.eye(size) - inverse[held] @ blocks[held]
    columns = design()
    to_basis = _orthonormaliser(columns)
    left, values, right = _truncated_svd(times(rigid[held] @ columns[held], to_basis))
    rank = len(values)
    absorbed = np.zeros((count, size, rank))  # U
    absorbed[held] = left
    reader = absorbed / values  # E
    fixed = times(columns, to_basis @ right)  # F
    weighted = inverse @ fixed
    middle = inner(fixed, weighted) + np.eye(rank) / typical
    matrix = UpdatedBlocks(
        inverse,
        np.concatenate([times(reader, middle) - weighted, -reader], axis=2),
        np.concatenate([reader, weighted], axis=2),
    )
    defect = int((size - ranks).sum()) - rank
    return Weights(matrix, NullSpace(UpdatedBlocks(rigid, -absorbed, absorbed) if defect else None, defect))


def _truncated_svd(columns: Array) -> tuple[Array, Array, Array]:
    """U (n, k, r), S and V of some rows (n, k, u) of orthonormal columns, without what is only rounding."""
    count, size, unknowns = columns.shape
    if not unknowns:
        return columns, np.empty(0), np.empty((0, 0))
    left, values, right = np.linalg.svd(columns.reshape(count * size, unknowns), full_matrices=False)
    kept = values > max(np.sqrt(RANK_TOLERANCE) * values[0], RANK_TOLERANCE)
    return left[:, kept].reshape(count, size, kept.sum()), values[kept], right[kept].T


def weigh(cofactor: Covariance, design: Callable[[], Array]) -> Weights:
    """Invert a cofactor matrix Q.

    A singular Q is first replaced by Q + c·AAᵀ, which changes neither the estimates nor the tests
    (Rao's unified least squares). What is still singular then is left out by a pseudo-inverse.
    """
    count, size, _ = cofactor.blocks.shape
    if isinstance(cofactor, BlockCovariance) or not count:
        return _weigh_blocks(cofactor.blocks, design)
    matrix = cofactor.dense()
    inverse = regular_inverse(matrix, tolerance=1e-6)
    if inverse is not None:
        return Weights(FullCovariance(inverse, size), NullSpace())
    variances = np.diag(matrix)
    _require_variance(variances)
    columns = design()
    basis = np.linalg.qr(columns.reshape(count * size, columns.shape[2]))[0]
    typical = np.median(variances[variances > variances.max() / _WIDEST_RANGE])
    inverse, null = pseudo_inverse(matrix + typical * basis @ basis.T)
    null = null.reshape(count, size, null.shape[1])
    projector = UpdatedBlocks(np.zeros((count, size, size)), null, null) if null.size else None
    return Weights(FullCovariance(inverse, size), NullSpace(projector, null.shape[2]))


def whitened(weights: Covariance, columns: Array) -> Array:
    """Columns D·C with the same products as CᵀWC, for a QR or SVD of weighted columns C (n, k, u)."""
    if isinstance(weights, BlockCovariance):
        return transposed(np.linalg.cholesky(weights.blocks)) @ columns
    # With C = QR, D·C = (QᵀWQ)^½ R. Only the orthonormal Q is squared, so no digits are lost.
    basis, upper = np.linalg.qr(columns.reshape(-1, columns.shape[2]))
    basis = basis.reshape(*columns.shape[:2], -1)
    values, vectors = np.linalg.eigh(inner(basis, weights.dot(basis)))
    return (vectors * np.sqrt(np.maximum(values, 0.0))).T @ upper


class LeastSquares:
    """The least squares fit of a design A (n, k, u) to misclosures r (n, k) with cofactors Q."""

    def __init__(self, cofactor: Covariance, design: Array) -> None:
        self.design = design
        self.weights, self.null = weigh(cofactor, lambda: design)
        self.weighted_design = self.weights.dot(design)
        self.inverse_normal = np.linalg.inv(inner(design, self.weighted_design))
        count, size, unknowns = design.shape
        self.dof = int(count * size - self.null.defect - unknowns)

    @cached_property
    def gain(self) -> Array:
        """Kᵀ as (n, k, u), where the estimate is K r."""
        return times(self.weighted_design, self.inverse_normal)

    @property
    def redundancies(self) -> Array:
        """(n, k, k): each point's block of I − A K, without what has no variance. Their traces add to dof."""
        blocks = np.eye(self.design.shape[1]) - self.design @ transposed(self.gain)
        return blocks if self.null.projector is None else blocks - self.null.projector.blocks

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
        if self.null.projector is None:
            return np.zeros(len(misclosures))
        return np.linalg.norm(self.null.projector.dot(misclosures), axis=1)
