"""A matrix over n points of k coordinates: a block per point, or full. Callers need not know which."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import scipy.linalg

from ..common import limits
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from .linalg import Array, inner, multiply, times, traces, transposed


class Covariance(ABC):
    """Covariances, cofactors or weights. ``blocks`` (n, k, k) is the part on the diagonal."""

    blocks: Array

    @abstractmethod
    def take(self, rows: Array) -> Covariance:
        """The matrix of some points."""

    @abstractmethod
    def along(self, axes: Sequence[int]) -> Covariance:
        """The matrix of some coordinates."""

    @abstractmethod
    def mapped(self, matrix: Array) -> Covariance:
        """M C Mᵀ, for one M (m, k) or one per point (n, m, k)."""

    @abstractmethod
    def scaled(self, factor: float) -> Covariance:
        """The matrix times a number."""

    @abstractmethod
    def dot(self, values: Array) -> Array:
        """The matrix times a vector (n, k) or times columns (n, k, u)."""

    @abstractmethod
    def moments(self, points: Array) -> Array:
        """T[a, p, b, q] = Σᵢⱼ xᵢₚ C[i a, j b] xⱼq: a normal matrix with no design matrix in memory."""

    @abstractmethod
    def dense(self) -> Array:
        """The (nk, nk) array, point after point."""

    def __add__(self, other: Covariance) -> Covariance:
        if isinstance(self, BlockCovariance) and isinstance(other, BlockCovariance):
            return BlockCovariance(self.blocks + other.blocks)
        return FullCovariance(self.dense() + other.dense(), self.blocks.shape[1])

    def __matmul__(self, other: Covariance) -> Covariance:
        if isinstance(self, BlockCovariance) and isinstance(other, BlockCovariance):
            return BlockCovariance(self.blocks @ other.blocks)
        return FullCovariance(self.dense() @ other.dense(), self.blocks.shape[1])

    def trace_with(self, other: Covariance) -> float:
        """The trace of the product of two matrices."""
        if isinstance(self, BlockCovariance) or isinstance(other, BlockCovariance):
            return float(np.einsum("nij,nji->", self.blocks, other.blocks))
        return float(np.einsum("ij,ji->", self.dense(), other.dense()))


class BlockCovariance(Covariance):
    """Points that are not correlated with each other: time and memory are linear in their number."""

    def __init__(self, blocks: Array) -> None:
        self.blocks = blocks

    @classmethod
    def uniform(cls, count: int, size: int, variance: float = 1.0) -> BlockCovariance:
        return cls(np.broadcast_to(variance * np.eye(size), (count, size, size)))

    @classmethod
    def diagonal(cls, variances: Array) -> BlockCovariance:
        count, size = variances.shape
        blocks = np.zeros((count, size, size))
        blocks[:, range(size), range(size)] = variances
        return cls(blocks)

    def take(self, rows: Array) -> BlockCovariance:
        return BlockCovariance(self.blocks.take(rows, axis=0))

    def along(self, axes: Sequence[int]) -> BlockCovariance:
        return BlockCovariance(self.blocks[:, list(axes)][:, :, list(axes)])

    def mapped(self, matrix: Array) -> BlockCovariance:
        if matrix.ndim == 3:
            return BlockCovariance(matrix @ self.blocks @ transposed(matrix))
        flat = self.blocks.reshape(-1, matrix.shape[1] ** 2) @ np.kron(matrix, matrix).T
        return BlockCovariance(flat.reshape(-1, len(matrix), len(matrix)))

    def scaled(self, factor: float) -> BlockCovariance:
        return BlockCovariance(self.blocks * factor)

    def dot(self, values: Array) -> Array:
        return multiply(self.blocks, values) if values.ndim == 2 else self.blocks @ values

    def moments(self, points: Array) -> Array:
        size, width = self.blocks.shape[1], points.shape[1]
        columns = np.ascontiguousarray(points.T)
        products = (columns[:, None] * columns).reshape(width * width, -1)
        sums = products @ self.blocks.reshape(-1, size * size)
        return sums.reshape(width, width, size, size).transpose(2, 0, 3, 1)

    def dense(self) -> Array:
        count, size, _ = self.blocks.shape
        limits.require_covariance_rows(count * size)
        matrix = np.zeros((count, size, count, size))
        matrix[range(count), :, range(count), :] = self.blocks
        return matrix.reshape(count * size, count * size)


class FullCovariance(Covariance):
    """Correlated points, as a network adjustment gives them."""

    def __init__(self, matrix: Array, size: int) -> None:
        count = len(matrix) // size
        self._matrix = matrix
        self._grid = matrix.reshape(count, size, count, size)
        self.blocks = self._grid[np.arange(count), :, np.arange(count), :]

    def _part(self, rows: Array, axes: Array) -> FullCovariance:
        index = (rows[:, None] * self.blocks.shape[1] + axes).ravel()
        return FullCovariance(self._matrix[np.ix_(index, index)], len(axes))

    def take(self, rows: Array) -> FullCovariance:
        return self._part(np.asarray(rows), np.arange(self.blocks.shape[1]))

    def along(self, axes: Sequence[int]) -> FullCovariance:
        return self._part(np.arange(len(self.blocks)), np.asarray(axes))

    def mapped(self, matrix: Array) -> FullCovariance:
        count, size, _ = self.blocks.shape
        rows = count * matrix.shape[-2]
        half = (matrix @ self._matrix.reshape(count, size, count * size)).reshape(rows, count * size)
        whole = matrix @ np.ascontiguousarray(half.T).reshape(count, size, rows)
        return FullCovariance(whole.reshape(rows, rows), matrix.shape[-2])

    def scaled(self, factor: float) -> FullCovariance:
        return FullCovariance(self._matrix * factor, self.blocks.shape[1])

    def dot(self, values: Array) -> Array:
        columns = values.shape[2] if values.ndim == 3 else 1
        return (self._matrix @ values.reshape(len(self._matrix), columns)).reshape(values.shape)

    def moments(self, points: Array) -> Array:
        half = np.tensordot(points, self._grid, axes=(0, 0))
        return np.einsum("pajb,jq->apbq", half, points)

    def dense(self) -> Array:
        return self._matrix


class UpdatedBlocks(Covariance):
    """B + L Rᵀ: a block per point and a term of low rank, with L and R as (n, k, r).

    The weights of points of which some are held fixed have this form. Time and memory stay linear.
    """

    def __init__(self, base: Array, left: Array, right: Array) -> None:
        self.base, self.left, self.right = BlockCovariance(base), left, right

    @cached_property
    def blocks(self) -> Array:  # type: ignore[override]
        return self.base.blocks + self.left @ transposed(self.right)

    def take(self, rows: Array) -> UpdatedBlocks:
        return UpdatedBlocks(self.base.take(rows).blocks, self.left[rows], self.right[rows])

    def along(self, axes: Sequence[int]) -> UpdatedBlocks:
        return UpdatedBlocks(
            self.base.along(axes).blocks, self.left[:, list(axes)], self.right[:, list(axes)]
        )

    def mapped(self, matrix: Array) -> UpdatedBlocks:
        return UpdatedBlocks(self.base.mapped(matrix).blocks, matrix @ self.left, matrix @ self.right)

    def scaled(self, factor: float) -> UpdatedBlocks:
        return UpdatedBlocks(self.base.blocks * factor, self.left * factor, self.right)

    def dot(self, values: Array) -> Array:
        columns = values if values.ndim == 3 else values[:, :, None]
        return self.base.dot(values) + times(self.left, inner(self.right, columns)).reshape(values.shape)

    def moments(self, points: Array) -> Array:
        left, right = (np.tensordot(points, factor, axes=(0, 0)) for factor in (self.left, self.right))
        return self.base.moments(points) + np.einsum("par,qbr->apbq", left, right)

    def dense(self) -> Array:
        matrix = self.base.dense()
        return matrix + self.left.reshape(len(matrix), -1) @ self.right.reshape(len(matrix), -1).T

    def __matmul__(self, other: Covariance) -> Covariance:
        if isinstance(other, BlockCovariance):
            return UpdatedBlocks(
                self.base.blocks @ other.blocks, self.left, transposed(other.blocks) @ self.right
            )
        return super().__matmul__(other)

    def trace_with(self, other: Covariance) -> float:
        """tr((B + L Rᵀ) C) = tr(B C) + tr(Rᵀ C L)."""
        return self.base.trace_with(other) + float(np.vdot(self.right, other.dot(self.left)))


def remove_fitted(own: Array, design: Array, cross: Array, parameters: Array) -> Array:
    """The covariance blocks of e − Aβ, from those of e, cov(e, β) as (n, k, u), and cov(β)."""
    term = (times(design, parameters / 2) - cross) @ transposed(design)
    return own + term + transposed(term)


# How far from symmetric and positive semi-definite rounding may take a printed covariance matrix.
_ROUNDING = 1e-5


def valid_blocks(blocks: Array) -> Array:
    """Which blocks are covariance matrices."""
    finite = (np.abs(blocks) < 1e24).all(axis=(1, 2))
    blocks = np.where(finite[:, None, None], blocks, 0.0)
    slack = _ROUNDING * np.abs(traces(blocks))
    symmetric = np.abs(blocks - transposed(blocks)).max(axis=(1, 2)) <= slack
    return finite & symmetric & (np.linalg.eigvalsh(blocks)[:, 0] >= -slack)


def checked_matrix(matrix: Array, name: str) -> Array:
    """A full covariance matrix made exactly symmetric, or a refusal."""
    limits.require_covariance_rows(len(matrix))
    if (np.abs(matrix) < 1e24).all():
        slack = _ROUNDING * np.abs(np.diag(matrix)).max(initial=0.0)
        if np.abs(matrix - matrix.T).max(initial=0.0) <= slack:
            matrix = (matrix + matrix.T) / 2
            shifted = matrix.copy()
            shifted.flat[:: len(matrix) + 1] += slack * np.sqrt(len(matrix))
            if not matrix.any() or not scipy.linalg.lapack.dpotrf(shifted.T, overwrite_a=True)[1]:
                return matrix
    raise GeoTLSError(
        tr(
            "{name}: the covariance matrix is not symmetric and positive semi-definite. "
            "Export the whole matrix again, with all its digits.",
            name=name,
        )
    )
