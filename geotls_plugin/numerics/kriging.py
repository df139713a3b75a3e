"""Interpolation over a plane: value = a + b·x + c·y + signal + noise (universal kriging).

Least-squares collocation and the thin-plate spline are this one method with two covariance functions.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np
from scipy.linalg import blas, lapack
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from .far_field import Tile, Tiling
from .linalg import Array

KERNELS = ("collocation", "spline")
PLANE_TERMS = 3  # a, b and c

_CHUNK = 200_000  # covariances computed at a time, which then stay in the processor's cache
# Up to this many nodes a variance comes from all of them; beyond it, from those around the point.
_ALL_NODES = 700
_NEAR_NODES = 250
_NODES_PER_ANCHOR = 30
# From this many places and nodes on, tiles stand for the exact sums, each only where it comes this close.
_MANY_PLACES, _MANY_NODES = 5000, 200
_VALUE_ERROR = 4e-7  # metres; an inverse is iterated to 1e-6, and must not trip on the edge of a tile
_SIGMA_ERROR = 1e-5

_Function = Callable[[Array], Array]


class Kernel(NamedTuple):
    """The signal's covariance at a distance d, with r = d / length.

    For collocation it is variance · (1 + r) · exp(−r), Matérn's function of order 3/2. For the spline it is
    variance · r² · ln r, which is a covariance once the plane has been taken out.
    """

    name: str
    variance: float
    length: float

    def between(self, first: Array, second: Array) -> Array:
        """(m, n): the covariances between places (m, 2) and (n, 2)."""
        result = cdist(first / self.length, second / self.length)
        for rows in chunks(len(first), len(second)):
            r = result[rows]
            shape = r * r * np.log(r + (r == 0)) if self.name == "spline" else (1 + r) * np.exp(-r)
            result[rows] = self.variance * shape
        return result

    @property
    def at_zero(self) -> float:
        return 0.0 if self.name == "spline" else self.variance


def chunks(count: int, width: int) -> Iterator[slice]:
    """Slices over ``count`` rows of ``width`` numbers each, so that memory does not grow with ``count``."""
    step = max(_CHUNK // max(width, 1), 1)
    for start in range(0, count, step):
        feedback.progress()
        yield slice(start, start + step)


def plane_design(places: Array) -> Array:
    """(n, 3): a row [1, x, y] for each place."""
    return np.column_stack([np.ones(len(places)), places])


class KrigingSystem:
    """The factorised equations of some nodes, in one n × n array.

    With the covariance K of signal and noise, and the plane's design F = Q R, all that follows comes from
    P = K⁻¹ − K⁻¹F (FᵀK⁻¹F)⁻¹ FᵀK⁻¹. It is kept as P = ZᵀZ, with Z = L⁻¹Π, where Π = I − QQᵀ and
    LLᵀ = ΠKΠ + c·QQᵀ. That form holds for any c > 0, and for the spline, whose K has no Cholesky factor.
    """

    def __init__(self, kernel: Kernel, places: Array, noise: Array) -> None:
        self.kernel, self.places, count = kernel, places, len(places)
        self._basis, triangle = np.linalg.qr(plane_design(places))
        self._to_basis = np.linalg.pinv(triangle)
        matrix = kernel.between(places, places).T  # LAPACK works in place on this order
        matrix[range(count), range(count)] += noise
        self._spread = matrix @ self._basis  # KQ
        self._core = self._basis.T @ self._spread  # QᵀKQ
        typical = (np.trace(matrix) - np.trace(self._core)) / max(count - PLANE_TERMS, 1)
        # ΠKΠ + c·QQᵀ = K − QBᵀ − BQᵀ, with B = KQ − Q (QᵀKQ + c·I) / 2.
        half = self._spread - self._basis @ (self._core + typical * np.eye(PLANE_TERMS)) / 2
        matrix = blas.dsyr2k(-1.0, self._basis, half, beta=1.0, c=matrix, lower=True, overwrite_c=True)
        matrix, failed = lapack.dpotrf(matrix, lower=True, overwrite_a=True)
        if failed:
            raise GeoTLSError(
                tr(
                    "The surface cannot be computed, since some common points lie too close together. "
                    "Keep one of each close pair, or interpolate by collocation."
                )
            )
        feedback.progress()
        matrix = lapack.dtrtri(matrix, lower=True, overwrite_c=True)[0]
        self.root: Array = blas.dgemm(
            -1.0, matrix @ self._basis, self._basis.T, beta=1.0, c=matrix, overwrite_c=True
        )

    @cached_property
    def diagonal(self) -> Array:
        """Pᵢᵢ. A node that is predicted from the others errs by (P·values)ᵢ / Pᵢᵢ, with variance 1 / Pᵢᵢ."""
        return np.einsum("ki,ki->i", self.root, self.root)

    def weights(self, values: Array) -> Array:
        """w = P · values."""
        return self.root.T @ (self.root @ values)

    def plane(self, values: Array, weights: Array) -> Array:
        """(3, c): a, b and c of each column of values, from F β = values − K w."""
        return self._to_basis @ (self._basis.T @ values - self._spread.T @ weights)

    def variance(self, places: Array) -> Array:
        """Of the error of the predicted plane and signal.

        The weights a = Q R⁻ᵀf reproduce any plane. With the covariances k to the nodes they leave the
        variance k₀ − 2aᵀk + aᵀKa, and the best weights leave |Z (k − Ka)|² less.
        """
        result = np.empty(len(places))
        for rows in chunks(len(places), len(self.places)):
            k = self.kernel.between(places[rows], self.places)
            g = plane_design(places[rows]) @ self._to_basis  # a = Q g
            plain = self.kernel.at_zero + np.einsum("mi,mi->m", g, g @ self._core - 2 * k @ self._basis)
            gained = (k - g @ self._spread.T) @ self.root.T
            result[rows] = plain - np.einsum("mi,mi->m", gained, gained)
        return np.maximum(result, 0.0)

    def variance_in(self, tile: Tile) -> _Function:
        """The same, as a quadratic form in the tile's basis."""
        k, g = tile.kernels(), tile.polynomial(plane_design) @ self._to_basis
        gained = (k - g @ self._spread.T) @ self.root.T
        form = g @ (g @ self._core - 2 * k @ self._basis).T - gained @ gained.T

        def variance(places: Array) -> Array:
            basis = tile.basis(places)
            return np.maximum(self.kernel.at_zero + np.einsum("mi,mi->m", basis @ form, basis), 0.0)

        return variance


@dataclass(frozen=True, eq=False)
class Interpolant:
    """value(x) = [1, x, y] · plane + Σ kernel(x, placeᵢ) · weightᵢ, for c values at each place.

    Attributes:
        places: (n, 2), the nodes, in metres from about their centre.
        noise: (n,), the variance of each node's own error.
        scatter: a variance that every predicted point has, however near to a node it lies.
    """

    kernel: Kernel
    places: Array
    noise: Array
    weights: Array
    plane: Array
    scatter: float
    _systems: dict[int, KrigingSystem] = field(default_factory=dict, init=False, repr=False)
    _tiles: dict[tuple[str, int], _Function] = field(default_factory=dict, init=False, repr=False)

    def at(self, places: Array) -> Array:
        """(m, c): the values at places (m, 2)."""
        return self._by_tiles(places, self._exactly_at, self._values_in, self.weights.shape[1:])

    def variance(self, places: Array) -> Array:
        """(m,): of each of the values at places (m, 2). It grows with the distance from the nodes."""
        if len(self.places) > _ALL_NODES:
            return self._exact_variance(places)
        return self._by_tiles(places, self._exact_variance, self._variance_in, ())

    def _by_tiles(
        self, places: Array, exact: _Function, within: Callable[[Tile], _Function], shape: tuple[int, ...]
    ) -> Array:
        if len(places) < _MANY_PLACES or len(self.places) < _MANY_NODES:
            return exact(places)
        result, left = np.empty((len(places), *shape)), np.ones(len(places), bool)
        for number, rows in self._tiling.groups(places):
            if (key := (within.__name__, number)) not in self._tiles:
                self._tiles[key] = within(self._tiling.tile(number))
            for part in chunks(len(rows), _MANY_NODES):
                result[rows[part]] = self._tiles[key](places[rows[part]])
            left[rows] = False
        result[left] = exact(places[left])
        return result

    @cached_property
    def _tiling(self) -> Tiling:
        return Tiling(self.kernel.between, self.places)

    def _values_in(self, tile: Tile) -> _Function:
        coefficients = tile.kernels() @ self.weights + tile.polynomial(plane_design) @ self.plane

        def values(places: Array) -> Array:
            return tile.basis(places) @ coefficients

        error = np.abs(values(tile.probes) - self._exactly_at(tile.probes)).max()
        return values if error < _VALUE_ERROR else self._exactly_at

    def _variance_in(self, tile: Tile) -> _Function:
        of_signal = self._system_around(0).variance_in(tile)

        def variance(places: Array) -> Array:
            return of_signal(places) + self.scatter

        error = np.abs(np.sqrt(variance(tile.probes)) - np.sqrt(self._exact_variance(tile.probes))).max()
        return variance if error < _SIGMA_ERROR else self._exact_variance

    def _exactly_at(self, places: Array) -> Array:
        result = plane_design(places) @ self.plane
        for rows in chunks(len(places), len(self.places)):
            result[rows] += self.kernel.between(places[rows], self.places) @ self.weights
        return result

    def _exact_variance(self, places: Array) -> Array:
        nearest = self._anchors.query(places)[1]
        result = np.empty(len(places))
        for anchor in np.unique(nearest).tolist():
            result[nearest == anchor] = self._system_around(anchor).variance(places[nearest == anchor])
        return result + self.scatter

    @cached_property
    def _anchors(self) -> cKDTree:
        """Some nodes, each of which stands for the places nearest to it."""
        count = len(self.places)
        wanted = 1 if count <= _ALL_NODES else count // _NODES_PER_ANCHOR
        return cKDTree(self.places[np.random.default_rng(0).permutation(count)[:wanted]])

    def _system_around(self, anchor: int) -> KrigingSystem:
        """Far nodes add next to nothing, and leaving them out can only overstate a variance."""
        if anchor not in self._systems:
            count = len(self.places)
            rows = np.arange(count)
            if count > _ALL_NODES:
                distances = np.linalg.norm(self.places - self._anchors.data[anchor], axis=1)
                # A few nodes from everywhere hold the plane.
                rows = np.union1d(np.argsort(distances)[:_NEAR_NODES], rows[:: count // _NODES_PER_ANCHOR])
            self._systems[anchor] = KrigingSystem(self.kernel, self.places[rows], self.noise[rows])
        return self._systems[anchor]
