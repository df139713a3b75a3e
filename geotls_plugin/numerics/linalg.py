"""Inverses and products of many small matrices, and of one large one that may be singular."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
import scipy.linalg

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    Array = np.ndarray  # numpy 1.20 cannot subscript it

# An eigenvalue below this share of its scale counts as zero: a standard deviation 30,000 times
# smaller than its neighbour's is the rounding noise of a datum defect.
RANK_TOLERANCE = 1e-9


def transposed(blocks: Array) -> Array:
    return np.swapaxes(blocks, -1, -2)


def diagonals(blocks: Array) -> Array:
    return np.einsum("...ii->...i", blocks)


def traces(blocks: Array) -> Array:
    return np.einsum("...ii->...", blocks)


def deviations(blocks: Array) -> Array:
    """Standard deviations from covariance blocks."""
    return np.sqrt(np.maximum(diagonals(blocks), 0.0))


def root_mean_square(vectors: Array) -> float:
    """Of the lengths of (n, k) vectors."""
    return float(np.sqrt(np.vdot(vectors, vectors) / len(vectors)))


def multiply(blocks: Array, vectors: Array) -> Array:
    """Each block times its vector."""
    return np.einsum("...ij,...j->...i", blocks, vectors)


def quadratic(blocks: Array, vectors: Array) -> Array:
    """vᵀBv for each block B and its vector v."""
    return np.einsum("...i,...i->...", multiply(blocks, vectors), vectors)


def inner(left: Array, right: Array) -> Array:
    """Σ LᵢᵀRᵢ over the points, for arrays of shape (n, k, u) and (n, k, v)."""
    rows = left.shape[0] * left.shape[1]
    return left.reshape(rows, left.shape[2]).T @ right.reshape(rows, right.shape[2])


def times(stack: Array, matrix: Array) -> Array:
    """Each block of (n, k, u) times one (u, v) matrix, in a single BLAS call."""
    count, size, columns = stack.shape
    return (stack.reshape(count * size, columns) @ matrix).reshape(count, size, matrix.shape[1])


def _adjugate(blocks: Array) -> tuple[Array, Array]:
    """Adjugates and determinants of symmetric blocks up to 3 × 3, written out: ten times LAPACK's speed."""
    size = blocks.shape[-1]
    out = np.ones_like(blocks)
    if size == 2:
        out[:, 0, 0], out[:, 1, 1] = blocks[:, 1, 1], blocks[:, 0, 0]
        out[:, 0, 1] = out[:, 1, 0] = -blocks[:, 0, 1]
    elif size == 3:
        for i in range(3):
            for j in range(i, 3):
                a, b, c, d = (i + 1) % 3, (i + 2) % 3, (j + 1) % 3, (j + 2) % 3
                out[:, i, j] = out[:, j, i] = (
                    blocks[:, a, c] * blocks[:, b, d] - blocks[:, a, d] * blocks[:, b, c]
                )
    return out, np.einsum("ni,ni->n", blocks[:, 0], out[:, 0])


def invert_blocks(blocks: Array, scale: Array | None = None) -> tuple[Array, Array]:
    """Pseudo-inverses and ranks of symmetric blocks (n, k, k).

    ``scale`` is the size against which an eigenvalue counts as zero: by default the block's own trace.
    Pass the size of the terms where a block is a difference that may cancel.
    """
    count, size, _ = blocks.shape
    trace = traces(blocks)
    floor = RANK_TOLERANCE * (trace if scale is None else scale)
    ranks = np.full(count, size)
    if size <= 3:
        inverse, determinant = _adjugate(blocks)
        # det / trace^(k-1) is a lower bound on the smallest eigenvalue.
        doubtful = (determinant <= np.maximum(floor, 1e-7 * trace) * trace ** (size - 1)) | (trace <= floor)
        determinant[doubtful] = 1.0
        inverse /= determinant[:, None, None]
    else:
        inverse, doubtful = np.empty_like(blocks), np.ones(count, bool)
    if doubtful.any():
        values, vectors = np.linalg.eigh(blocks[doubtful])
        kept = values > np.abs(floor[doubtful, None])
        reciprocal = kept / np.where(kept, values, 1.0)
        inverse[doubtful] = (vectors * reciprocal[:, None, :]) @ transposed(vectors)
        ranks[doubtful] = kept.sum(axis=1)
    return inverse, ranks


def _equilibrated(matrix: Array) -> tuple[Array, Array]:
    """The matrix scaled to a unit diagonal, and the scaling, so that rank does not depend on units."""
    diagonal = np.diag(matrix)
    largest = diagonal.max(initial=0.0) or 1.0
    scaling = 1 / np.sqrt(np.where(diagonal > 1e-20 * largest, diagonal, largest))
    return matrix * scaling * scaling[:, None], scaling


def regular_inverse(matrix: Array, tolerance: float = RANK_TOLERANCE) -> Array | None:
    """The inverse of a symmetric matrix, or None unless it is safely positive definite."""
    if not matrix.size:
        return matrix
    scaled, scaling = _equilibrated(matrix)
    norm = np.abs(scaled).sum(axis=0).max()
    factor, failed = scipy.linalg.lapack.dpotrf(scaled.T, lower=True, overwrite_a=True)
    if failed or not scipy.linalg.lapack.dpocon(factor, norm, uplo="L")[0] > tolerance:
        return None
    inverse = scipy.linalg.lapack.dpotri(factor, lower=True, overwrite_c=True)[0].T
    inverse += np.triu(inverse, 1).T
    inverse *= scaling
    inverse *= scaling[:, None]
    return inverse


def pseudo_inverse(matrix: Array) -> tuple[Array, Array]:
    """The Moore-Penrose inverse of a covariance matrix, and an orthonormal basis of its null space."""
    inverse = regular_inverse(matrix)
    if inverse is not None:
        return inverse, np.empty((len(matrix), 0))
    scaled, scaling = _equilibrated(matrix)
    values, vectors = np.linalg.eigh(scaled)
    # A negative eigenvalue shows how coarsely the matrix was rounded.
    kept = values > max(RANK_TOLERANCE * values[-1], -3 * values[0])
    vectors *= scaling[:, None]
    null = np.linalg.qr(vectors[:, ~kept])[0]
    root = vectors[:, kept] / np.sqrt(values[kept])
    root -= null @ (null.T @ root)
    return root @ root.T, null
