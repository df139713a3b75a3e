"""The models y = t + M x: their parameters, their start values and the geometry that they need."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.linalg

from ..errors import GeoTLSError
from ..i18n import listed, tr
from ..numerics.linalg import Array

MODELS = ("similarity", "rigid", "translation", "affine")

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
        "none": tr("Nothing"),
    }[name]


def homogeneous(coordinates: Array) -> Array:
    """(n, k + 1) with a leading 1, so that t + M x = [t M] · [1, x]."""
    return np.column_stack([np.ones(len(coordinates)), coordinates])


@dataclass(frozen=True)
class Model:
    """One of ``MODELS``, or "none", in 1 to 3 dimensions. On heights every model is a shift."""

    name: str
    dimension: int

    @cached_property
    def generators(self) -> Array:
        """(g, k, k): the directions in which M may change. A scale comes first."""
        size = self.dimension
        if self.name in ("translation", "none") or size == 1:
            return np.zeros((0, size, size))
        if self.name == "affine":
            return np.eye(size * size).reshape(-1, size, size)
        scale = np.eye(size)[None][: self.name == "similarity"]
        return np.concatenate([scale, ROTATIONS[size]])

    @property
    def shifts(self) -> int:
        return 0 if self.name == "none" else self.dimension

    @property
    def unknowns(self) -> int:
        return self.shifts + len(self.generators)

    @property
    def fewest_points(self) -> int:
        return -(-self.unknowns // self.dimension)

    def derivatives(self, matrix: Array | None = None) -> Array:
        """(u, k, k + 1): the derivative of [t M] by each parameter, at ``matrix`` or the identity."""
        size = self.dimension
        result = np.zeros((self.unknowns, size, size + 1))
        result[: self.shifts, :, 0] = np.eye(size)[: self.shifts]
        linear = matrix is None or self.name == "affine"
        result[self.shifts :, :, 1:] = self.generators if linear else self.generators @ matrix
        return result

    def design(self, coordinates: Array, matrix: Array | None = None) -> Array:
        """(n, k, u): the Jacobian at some points."""
        size = self.dimension
        columns = self.derivatives(matrix).transpose(2, 1, 0).reshape(size + 1, size * self.unknowns)
        return (homogeneous(coordinates) @ columns).reshape(len(coordinates), size, self.unknowns)

    def stepped(self, shift: Array, matrix: Array, step: Array) -> tuple[Array, Array]:
        """t and M after a step in the parameters. A rotation stays an exact one."""
        change = np.tensordot(step[self.shifts :], self.generators, axes=1)
        shift = shift + step[: self.shifts] if self.shifts else shift
        return shift, matrix + change if self.name == "affine" else scipy.linalg.expm(change) @ matrix

    def start(self, source: Array, target: Array) -> Array:
        """The closed-form M for points reduced to their centroids (Procrustes)."""
        if not len(self.generators):
            return np.eye(self.dimension)
        cross = target.T @ source
        if self.name == "affine":
            return cross @ np.linalg.pinv(source.T @ source)
        left, values, right = np.linalg.svd(cross)
        signs = np.ones(self.dimension)
        signs[-1] = np.sign(np.linalg.det(left @ right))
        scale = values @ signs / (np.vdot(source, source) or 1.0) if self.name == "similarity" else 1.0
        return (scale or 1.0) * (left * signs) @ right

    def thinness(self, coordinates: Array) -> tuple[float, float]:
        """The points' r.m.s. spread across the thinnest direction that the model needs, and the widest."""
        centred = coordinates - coordinates.mean(axis=0)
        spread = np.sqrt(np.maximum(np.linalg.eigvalsh(centred.T @ centred)[::-1], 0) / len(centred))
        return float(spread[self.fewest_points - 2]), float(spread[0])

    def is_determined(self, coordinates: Array, noise: float = 0.0) -> bool:
        """Whether the points fix every parameter, when they are uncertain by ``noise`` metres."""
        if len(coordinates) < max(self.fewest_points, 1):
            return False
        if not len(self.generators):
            return True
        thin, wide = self.thinness(coordinates)
        return wide > 1e-6 and thin > max(1e-4 * wide, min(3 * noise, 1e-3 * wide))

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
    source, target = source - source.mean(axis=0), target - target.mean(axis=0)
    cross = target.T @ source
    spread = np.vdot(source, source) * np.vdot(target, target)
    if np.linalg.det(cross) >= 0 or not spread:
        return
    values = np.linalg.svd(cross, compute_uv=False)
    mirrored = 1 - values.sum() ** 2 / spread
    rotated = 1 - (values.sum() - 2 * values[-1]) ** 2 / spread
    # A flat network's noise can look mirrored too, but then a rotation fits nearly as well.
    if rotated > max(10 * mirrored, 1e-6):
        raise GeoTLSError(
            tr(
                "{source} is the mirror image of {target}: x and y are swapped in one of them (Turkish and "
                "German lists call north X). Pick the coordinate fields in the order east, north.",
                source=names[0],
                target=names[1],
            )
        )
