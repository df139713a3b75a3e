"""The models y = t + M x: their parameters, their start values and the geometry that they need."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.linalg

from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array, multiply, traces, transposed

MODELS = ("similarity", "rigid", "translation", "affine", "site")

_ONE_PLACE = 1e-6  # metres
# How thin a set of points may be, as a share of its width. Between the two, its residuals decide.
_NEVER_ENOUGH, _ALWAYS_ENOUGH = 1e-4, 1e-3
_CLEAR_MISFIT = 1e-6  # of the points' squared spread: a thousandth of their width

# d/dω of an anticlockwise rotation of the points about each axis.
ROTATIONS = {
    1: np.zeros((0, 1, 1)),
    2: np.array([[[0.0, -1.0], [1.0, 0.0]]]),
    3: np.array([np.cross(axis, np.eye(3)).T for axis in np.eye(3)]),
}


def model_label(name: str) -> str:
    return {
        "similarity": tr("Similarity (Helmert)"),
        "rigid": tr("Rigid (shift and rotation)"),
        "translation": tr("Translation"),
        "affine": tr("Affine"),
        "site": tr("Site calibration (similarity and inclined plane)"),
        "none": tr("Nothing"),
    }[name]


def centre_of(coordinates: Array) -> Array:
    """The mean of the rows. As a product it is several times faster than ``mean`` on so few columns."""
    return np.ones(len(coordinates)) @ coordinates / len(coordinates)


def homogeneous(coordinates: Array) -> Array:
    """(n, k + 1) with a leading 1, so that t + M x = [t M] · [1, x]."""
    return np.column_stack([np.ones(len(coordinates)), coordinates])


def _entries(shape: tuple[int, int], places: list[tuple[int, int]]) -> Array:
    """A matrix for each of ``places``, with a 1 there."""
    result = np.zeros((len(places), *shape))
    for matrix, place in zip(result, places):
        matrix[place] = 1.0
    return result


@dataclass(frozen=True)
class Model:
    """One of ``MODELS``, or "none", in 1 to 3 dimensions.

    A site calibration is a similarity in the plane and z' = z + c + p·x + q·y in height. On heights alone
    its M is the row [p, q, 1], which acts on x, y and z, and every other model is a shift.
    """

    name: str
    dimension: int

    @property
    def inputs(self) -> int:
        """The number of source coordinates that M acts on."""
        return 3 if self.name == "site" and self.dimension == 1 else self.dimension

    @property
    def is_linear(self) -> bool:
        """Whether M = ``fixed`` + Σ βᵢGᵢ for the generators G. The other models are M = exp(Σ βᵢGᵢ)."""
        return self.name == "site" or (self.name == "affine" and self.dimension > 1)

    @property
    def fixed(self) -> Array:
        """The part of a linear model's M that no parameter changes: heights keep their scale on a site."""
        result = np.zeros((self.dimension, self.inputs))
        if self.name == "site" and self.inputs == 3:
            result[-1, -1] = 1.0
        return result

    @cached_property
    def generators(self) -> Array:
        """(g, k, k): the directions in which M may change. A scale comes first."""
        size = self.dimension
        if self.name == "site" and size == 1:
            return _entries((1, 3), [(0, 0), (0, 1)])
        if self.name == "site" and size == 3:
            scale, turn = np.diag([1.0, 1.0, 0.0]), ROTATIONS[3][2]
            return np.array([scale, turn, *_entries((3, 3), [(2, 0), (2, 1)])])
        if self.name in ("translation", "none") or size == 1:
            return np.zeros((0, size, size))
        if self.name == "affine":
            return np.eye(size * size).reshape(-1, size, size)
        if self.name == "rigid":
            return ROTATIONS[size]
        return np.array([np.eye(size), *ROTATIONS[size]])

    @property
    def shifts(self) -> int:
        return 0 if self.name == "none" else self.dimension

    @property
    def unknowns(self) -> int:
        return self.shifts + len(self.generators)

    @property
    def fewest_points(self) -> int:
        if self.name == "rigid" and self.dimension == 3:
            return 3  # two points give six numbers, but leave the turn about their line free
        return math.ceil(self.unknowns / self.dimension)

    def derivatives(self, matrix: Array | None = None) -> Array:
        """(u, k, k + 1): the derivative of [t M] by each parameter, at ``matrix`` or the identity."""
        result = np.zeros((self.unknowns, self.dimension, self.inputs + 1))
        result[: self.shifts, :, 0] = np.eye(self.dimension)[: self.shifts]
        at_identity = matrix is None or self.is_linear
        result[self.shifts :, :, 1:] = self.generators if at_identity else self.generators @ matrix
        return result

    def design(self, coordinates: Array, matrix: Array | None = None) -> Array:
        """(n, k, u): the Jacobian at some points, ∂[t M]/∂β · [1, x]."""
        size = self.dimension
        columns = self.derivatives(matrix).transpose(2, 1, 0).reshape(self.inputs + 1, size * self.unknowns)
        return (homogeneous(coordinates) @ columns).reshape(len(coordinates), size, self.unknowns)

    def stepped(self, shift: Array, matrix: Array, step: Array) -> tuple[Array, Array]:
        """t and M after a step in the parameters. A rotation stays an exact one."""
        change = np.tensordot(step[self.shifts :], self.generators, axes=1)
        shift = shift + step[: self.shifts] if self.shifts else shift
        return shift, matrix + change if self.is_linear else scipy.linalg.expm(change) @ matrix

    def start(self, source: Array, target: Array) -> Array:
        """The unweighted M in closed form, for points (n, k) about their centroids, or a stack of sets."""
        size, stack = self.dimension, source.shape[:-2]
        if not len(self.generators):
            return np.tile(np.eye(size), (*stack, 1, 1))
        cross, moments = transposed(target) @ source, transposed(source) @ source
        if self.is_linear:
            # The normal equations Σₕ tr(G_g XᵀX Gₕᵀ) βₕ = tr(G_gᵀ (YᵀX − fixed · XᵀX)).
            products = np.einsum("gab,hac->bcgh", self.generators, self.generators)
            normal = np.tensordot(moments, products, axes=2)
            right = np.einsum("gab,...ab->...g", self.generators, cross - self.fixed @ moments)
            return self.fixed + np.tensordot(
                multiply(np.linalg.pinv(normal, hermitian=True), right), self.generators, axes=1
            )
        # Procrustes: with YᵀX = U S Vᵀ, R = U D Vᵀ and s = tr(S D) / tr(XᵀX), where D rules out a reflection.
        left, values, right = np.linalg.svd(cross)
        signs = np.ones_like(values)
        signs[..., -1] = np.sign(np.linalg.det(left @ right))
        rotation = (left * signs[..., None, :]) @ right
        if self.name == "rigid":
            return rotation
        spread = traces(moments)
        scale = (values * signs).sum(axis=-1) / np.where(spread > 0, spread, 1.0)
        return np.where(scale == 0, 1.0, scale)[..., None, None] * rotation

    def thinness(self, coordinates: Array) -> tuple[float, float]:
        """The points' r.m.s. spread across the thinnest direction that the model needs, and the widest."""
        if self.name == "site":
            coordinates = coordinates[:, :2]
        centred = coordinates - centre_of(coordinates)
        spread = np.sqrt(np.maximum(np.linalg.eigvalsh(centred.T @ centred)[::-1], 0) / len(centred))
        return float(spread[self.fewest_points - 2]), float(spread[0])

    def is_determined(self, coordinates: Array, noise: float = 0.0) -> bool:
        """Whether the points fix every parameter, when they are uncertain by ``noise`` metres."""
        if len(coordinates) < max(self.fewest_points, 1):
            return False
        if not len(self.generators):
            return True
        thin, wide = self.thinness(coordinates)
        return wide > _ONE_PLACE and thin > max(_NEVER_ENOUGH * wide, min(3 * noise, _ALWAYS_ENOUGH * wide))

    def undetermined(self, ids: list[str]) -> GeoTLSError:
        """The refusal for points that do not determine the model."""
        values = {"model": model_label(self.name), "ids": listed(ids), "least": self.fewest_points}
        if len(ids) < max(self.fewest_points, 1):
            return GeoTLSError(
                tr(
                    "Too few common points: the model '{model}' needs at least {least}, and has {count} "
                    "({ids}). Add points, or choose a simpler model.",
                    count=len(ids),
                    **values,
                )
            )
        shape = (tr("one place"), tr("a line"), tr("a plane"))[self.fewest_points - 2]
        return GeoTLSError(
            tr(
                "The points {ids} lie too close to {shape} for the model '{model}'. "
                "Add a point away from it, or choose a simpler model or fewer dimensions.",
                shape=shape,
                **values,
            )
        )


def require_same_handedness(source: Array, target: Array, names: tuple[str, str]) -> None:
    """Refuse where a reflection fits far better than any rotation."""
    if source.shape[1] == 1:
        return
    source, target = source - centre_of(source), target - centre_of(target)
    cross = target.T @ source
    spread = np.vdot(source, source) * np.vdot(target, target)
    if np.linalg.det(cross) >= 0 or not spread:
        return
    values = np.linalg.svd(cross, compute_uv=False)
    # The share of the spread that the best reflection, and the best rotation, leave unexplained.
    mirrored = 1 - values.sum() ** 2 / spread
    rotated = 1 - (values.sum() - 2 * values[-1]) ** 2 / spread
    # A flat network's noise can look mirrored too, but then a rotation fits nearly as well.
    if rotated > max(10 * mirrored, _CLEAR_MISFIT):
        raise GeoTLSError(
            tr(
                "{source} is the mirror image of {target}: x and y are swapped in one of them (Turkish and "
                "German lists call north X). Pick the coordinate fields in the order east, north.",
                source=names[0],
                target=names[1],
            )
        )
