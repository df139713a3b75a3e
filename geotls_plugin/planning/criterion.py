"""The Taylor-Karman criterion matrix, and how far a plan is from it (Teke and Yalçınkaya).

As in that paper, variances are in cm² and weights in 1/cm².
"""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
import scipy.linalg
from scipy import sparse
from scipy.spatial.distance import cdist

from ..common import limits
from ..common.errors import GeoTLSError, require_positive
from ..common.i18n import tr
from ..numerics.linalg import Array

CENTIMETRE = 0.01
# Beyond these the general form is no covariance matrix in space.
ALONG_RATIOS = (math.sqrt(2 / 3), math.sqrt(2))
_SINGULAR = 1e-12  # an eigenvalue of the plan's normal matrix, relative to the criterion's


def laplacian(count: int, pairs: Array, weights: Array) -> sparse.csr_matrix:
    """AᵀPA of one axis."""
    half = sparse.csr_matrix((weights, pairs.T), shape=(count, count))
    sums = np.bincount(pairs.ravel(), np.repeat(weights, 2), count)
    return sparse.diags(sums) - half - half.T


def centred(matrix: Array) -> Array:
    """S C Sᵀ for the datum of three translations, on (a, n, a, n)."""
    matrix = matrix - matrix.mean(axis=1, keepdims=True)
    return matrix - matrix.mean(axis=3, keepdims=True)


def free_inverse(matrix: Array) -> Array:
    """The pseudo-inverse of an (a, n, a, n) matrix whose null space is the translations."""
    axes, count = matrix.shape[:2]
    # M⁺ = S (M + c G Gᵀ)⁻¹ Sᵀ for any c above 0, where G spans the translations.
    typical = np.einsum("aiai->", matrix) / (axes * count)
    shifts = np.eye(axes)[:, None, :, None] / count
    factor = scipy.linalg.cho_factor((matrix + typical * shifts).reshape(axes * count, -1), overwrite_a=True)
    inverse = np.triu(scipy.linalg.lapack.dpotri(factor[0], overwrite_c=True)[0])
    inverse += np.triu(inverse, 1).T
    return centred(inverse.reshape(matrix.shape))


class Criterion:
    """The wanted covariance Q̄ as (a, n, a, n). Isotropic, the three axes are one problem, and a is 1."""

    def __init__(self, coordinates: Array, sigma_1km: float, along_ratio: float = 1.0) -> None:
        require_positive(sigma_1km, "SIGMA_1KM")
        if not ALONG_RATIOS[0] <= along_ratio <= ALONG_RATIOS[1]:
            raise GeoTLSError(
                tr(
                    "ALONG_RATIO must be between 0.82 and 1.41: beyond that the criterion is not a "
                    "covariance matrix."
                )
            )
        self.count, self.axes = len(coordinates), 1 if along_ratio == 1 else 3
        limit = limits.DESIGN_STATIONS if self.axes == 1 else limits.ANISOTROPIC_STATIONS
        limits.require_within(self.count, limit, tr("Stations"))
        self.coordinates = coordinates
        self.per_metre = (sigma_1km / CENTIMETRE) ** 2 / 1000  # the variance of a difference: 4c²
        distances = cdist(coordinates, coordinates)
        shape: Array = np.ones((1, 1, 1, 1))
        if self.axes == 3:
            # Along a line's unit vector u the variance is ratio² times that across it: I + (ratio² − 1) u uᵀ.
            units = (coordinates.T[:, :, None] - coordinates.T[:, None]) / np.where(
                distances > 0, distances, 1
            )
            shape = np.eye(3)[:, None, :, None] + (along_ratio**2 - 1) * np.einsum(
                "aij,bij->aibj", units, units
            )
        # C = d² − 2c²S; the S-transformation removes d.
        self.matrix = centred(-self.per_metre / 2 * distances[None, :, None] * shape)
        try:
            self.normal = free_inverse(self.matrix)
        except np.linalg.LinAlgError as error:
            raise GeoTLSError(
                tr(
                    "The criterion is singular for these stations. Bring ALONG_RATIO closer to 1, or merge "
                    "very close stations."
                )
            ) from error

    def sigmas(self) -> Array:
        """The wanted standard deviation of each station in metres, as the mean over the axes."""
        return np.sqrt(np.einsum("aiai->i", self.matrix) / self.axes) * CENTIMETRE

    def targets(self, pairs: Array, axis: int) -> Array:
        """g = Nᵢᵢ + Nⱼⱼ − 2Nᵢⱼ, the right side of the U,m equations."""
        normal = self.normal[axis, :, axis]
        diagonal = np.diag(normal)
        return diagonal[pairs[:, 0]] + diagonal[pairs[:, 1]] - 2 * normal[pairs[:, 0], pairs[:, 1]]

    def _plan_normals(self, pairs: Array, weights: Array) -> list[sparse.csr_matrix]:
        return [laplacian(self.count, pairs, column) for column in weights.T]

    def misfit(self, pairs: Array, weights: Array) -> float:
        """The global criterion ‖AᵀPA − Q̄⁺‖² over all three axes, for weights (m, a) or (m, 3), in cm⁻⁴."""
        if weights.shape[1] > self.axes:
            return float(np.mean([self.misfit(pairs, column[:, None]) for column in weights.T]))
        difference = self.normal.copy()
        for axis, normal in enumerate(self._plan_normals(pairs, weights)):
            difference[axis, :, axis] -= normal.toarray()
        return float(np.vdot(difference, difference)) * 3 / self.axes

    @cached_property
    def _root(self) -> Array:
        """The Cholesky factor of the wanted covariance of the differences from the first station."""
        matrix = self.matrix[:, 1:] - self.matrix[:, :1]
        matrix = matrix[..., 1:] - matrix[..., :1]
        return np.linalg.cholesky(matrix.reshape(self.axes * (self.count - 1), -1))

    def equivalence(self, pairs: Array, weights: Array) -> float:
        """The largest eigenvalue of Q_x Q̄⁺: by how much the plan's variance is worse than wanted, at worst.

        NaN for weights that are no plan, as negative ones can be.
        """
        if weights.shape[1] > self.axes:
            return float(np.max([self.equivalence(pairs, column[:, None]) for column in weights.T]))
        normal = sparse.block_diag(
            [item[1:, 1:] for item in self._plan_normals(pairs, weights)], format="csr"
        )
        relative = self._root.T @ (normal @ self._root)
        smallest = scipy.linalg.eigh(relative, eigvals_only=True, subset_by_index=(0, 0), overwrite_a=True)[0]
        return float(1 / smallest) if smallest > _SINGULAR else math.nan

    def cofactors(self, pairs: Array, weights: Array) -> list[Array]:
        """Q_x = (AᵀPA)⁺ of each axis."""
        return [
            free_inverse(item.toarray()[None, :, None])[0, :, 0]
            for item in self._plan_normals(pairs, weights)
        ]

    def best_fit_factor(self, cofactors: list[Array]) -> float:
        """λ = tr(Q_x Q_x) / tr(Q_x Q̄)."""
        own = sum(np.vdot(item, item) for item in cofactors)
        return float(
            own / sum((item * self.matrix[axis, :, axis]).sum() for axis, item in enumerate(cofactors))
        )
