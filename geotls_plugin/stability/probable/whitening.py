"""From displacements with any covariance to points that are independent, given a few shared errors."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import scipy.linalg

from ...numerics.covariance import BlockCovariance, Covariance
from ...numerics.linalg import Array, diagonals, multiply, transposed
from ...transformation.models import ROTATIONS
from ..congruence import DisplacementField
from ..levelled import level_axes
from ..scatter import axis_counts, typical_sigmas
from .evidence import Layout

_FLOOR = 1e-4  # of the typical variance: no coordinate is more precise
_NULL = 1e-5  # of the typical variance: an eigenvalue below it belongs to the adjustment's datum
_FREE = 1e4  # the variance, in typical ones, that stands for a free datum parameter
_SHARED_FROM, _MOST_SHARED = 1.5, 20  # an error is shared from this variance, in those of the points' own


class Whitened(NamedTuple):
    """See ``Evidence``. ``datums`` are those that the covariance allows."""

    moves: Array
    design: Array
    whitening: Array
    layout: Layout
    datums: list[str]


def _local_axes(up: Array) -> Array:
    """(n, k, k): from the working coordinates to each point's east, north and up."""
    count, size = up.shape
    if size < 3 or np.array_equal(up, np.broadcast_to([0, 0, 1], up.shape)):
        return np.broadcast_to(np.eye(size), (count, size, size))
    east = np.cross([0.0, 0.0, 1.0], up) + np.array([1e-12, 0, 0])  # any east will do at a pole
    east /= np.linalg.norm(east, axis=1, keepdims=True)
    return np.stack([east, np.cross(up, east), up], axis=1)


def _datum_design(field: DisplacementField, vertical: Array) -> Array:
    """(n, k, columns) in the order of ``Layout``. A part of 1 moves a point by 1 at the site's radius."""
    count, size = field.positions.shape
    axes = level_axes(vertical) if size == 3 else np.eye(size)
    generators = []
    if size == 2:
        generators = [ROTATIONS[2][0], np.eye(2)]
    elif size == 3:
        generators = [ROTATIONS[3][2], np.diag([1.0, 1.0, 0.0]), np.eye(3), *ROTATIONS[3][:2]]
    centred = field.positions - field.positions.mean(axis=0)
    centred /= np.sqrt((centred**2).sum() / count) or 1.0
    shifts = [np.broadcast_to(axis, (count, size)) for axis in axes]
    return np.stack([*shifts, *(centred @ (axes.T @ generator @ axes).T for generator in generators)], axis=2)


def _regular(blocks: Array) -> Array:
    """What to add to blocks of typically 1: a coordinate that was held fixed counts as a typical one."""
    return np.where(diagonals(blocks) <= _NULL**2, 1.0, _FLOOR)[:, :, None] * np.eye(blocks.shape[1])


def _has_control(covariance: Covariance) -> bool:
    """Whether several points were held fixed. A single one is only the adjustment's datum."""
    return bool((diagonals(covariance.blocks) <= _NULL**2).all(axis=1).sum() > 1)


def _defect(covariance: Covariance) -> int:
    """How many datum parameters the adjustments left without variance."""
    return 0 if _has_control(covariance) else int((np.linalg.eigvalsh(covariance.dense()) < _NULL).sum())


def _own_and_shared(covariance: Covariance, free: Array) -> tuple[Array, Array]:
    """Blocks Ψ (n, k, k) and columns C (n, k, r), with Σ ≈ Ψ + CCᵀ but for the ``free`` datum (n, k, u).

    With the weights W = (Σ + c·AAᵀ)⁻¹, a point's variance given all others is Wᵢᵢ⁻¹, whatever datum Σ is in.
    The directions in which Σ far exceeds those are the shared errors, as in image factor analysis.
    """
    count, size, unknowns = free.shape
    columns, added = free.reshape(count * size, unknowns), _regular(covariance.blocks)
    if not _has_control(covariance):
        added = np.minimum(added, _FLOOR)
    weights = np.linalg.inv(
        covariance.dense() + scipy.linalg.block_diag(*added) + _FREE * columns @ columns.T
    )
    grid = weights.reshape(count, size, count, size)
    roots = np.linalg.cholesky(np.linalg.inv(grid[range(count), :, range(count)]))
    scaled = np.einsum("iap,iajb,jbq->ipjq", roots, grid, roots, optimize=True).reshape(weights.shape)
    # East and north often have equal eigenvalues, whose vectors and signs would be left to rounding.
    ramp = np.sin(np.arange(1.0, len(scaled) + 1))
    values, vectors = np.linalg.eigh(scaled + np.diag(1e-4 * ramp))
    vectors *= np.sign(ramp @ vectors)
    variances, vectors = 1 / np.maximum(values[unknowns:], 1e-4), vectors[:, unknowns:]
    shared = min(int((variances > _SHARED_FROM).sum()), _MOST_SHARED, max(len(variances) - 1, 0))
    own = variances[shared:].mean() if len(variances) else 1.0
    loadings = vectors[:, :shared] * np.sqrt(variances[:shared] - own)
    return own * roots @ transposed(roots), roots @ loadings.reshape(count, size, shared)


def _about_mean(covariance: Covariance, sample: Array) -> Array:
    """The blocks of each point's difference from the mean of ``sample``."""
    count, size, _ = covariance.blocks.shape
    mean = np.isin(np.arange(count), sample)[:, None, None] * np.eye(size) / len(sample)
    cross = covariance.dot(mean)
    return covariance.blocks - cross - transposed(cross) + cross[sample].mean(axis=0)


def whitened(field: DisplacementField, vertical: Array, datums: Sequence[str], sample: Array) -> Whitened:
    """Only the points of ``sample`` share errors. ``vertical`` is what a levelled datum turns about."""
    count, size = field.positions.shape
    sigmas = typical_sigmas(field.covariance.blocks, field.up)
    sigmas = np.where(np.isnan(sigmas), np.nanmax(sigmas), sigmas)[axis_counts(size) > 0]
    layout = Layout(size, np.zeros(0, int))
    to_units = _local_axes(field.up) / sigmas[layout.axis_parts, None]
    design = to_units @ _datum_design(field, vertical) * sigmas[layout.parts[: layout.common]]
    covariance, datums = field.covariance.mapped(to_units), list(datums)
    blocks = covariance.blocks + _regular(covariance.blocks)
    if not isinstance(covariance, BlockCovariance) and count > 1:
        # What an adjustment's datum took out has no variance, and yet follows the points that moved.
        among = covariance.take(sample)
        defect = _defect(among)
        datums = [name for name in datums if layout.columns_of(name).sum() >= defect] or datums
        free = design[sample][:, :, layout.columns_of(datums[0])[: layout.common]]
        if free.size:
            blocks += _about_mean(covariance, sample) - covariance.blocks
        blocks[sample], loadings = _own_and_shared(among, free)
        shared = np.zeros((count, size, loadings.shape[2]))
        shared[sample] = loadings
        design = np.concatenate([design, shared], axis=2)
        in_height = (loadings[:, 2:] ** 2).sum(axis=(0, 1)) > (loadings[:, :2] ** 2).sum(axis=(0, 1))
        layout = Layout(size, in_height.astype(int))
    whitening = np.linalg.inv(np.linalg.cholesky(blocks))
    # A shift of kilometres would cost the normal equations their digits.
    moves = field.displacements - np.median(field.displacements, axis=0) * (datums != ["none"])
    return Whitened(
        multiply(whitening @ to_units, moves).T, (whitening @ design).T, whitening.T, layout, datums
    )
