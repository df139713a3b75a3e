"""The grid of a transformed raster, in blocks so small that a quadratic leads each back to its source.

GDAL's warper knows polynomials, but neither our surfaces nor our ways between datums.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array

ToMap = Callable[[Array], Array]  # from (n, 2) columns and rows of the source to x and y of the target

# The warper draws a row straight where that is right in its middle, which bounds the error only to order 2.
ORDER = 2
_FIT, _SETTLED = 0.02, 1e-4  # pixels
_SMALLEST_BLOCK, _MOST_STEPS = 16, 60


def lattice(count: int) -> Array:
    """(count², 2) places in a square from 0 to 1."""
    return np.indices((count, count)).reshape(2, -1).T / (count - 1)


CONTROL = lattice(9)
_TERMS = np.column_stack(
    [CONTROL[:, 0] ** i * CONTROL[:, 1] ** j for i in range(ORDER + 1) for j in range(ORDER + 1 - i)]
)
_TO_RESIDUALS = np.eye(len(CONTROL)) - _TERMS @ np.linalg.pinv(_TERMS)


class Block(NamedTuple):
    """A square of the target's pixels. ``source`` has the source's columns and rows at ``CONTROL``."""

    column: int
    row: int
    side: int
    source: Array


def _too_bent() -> GeoTLSError:
    return GeoTLSError(
        tr(
            "The transformation bends the raster too much. Check its CRS and the common points for "
            "blunders, or cut it into smaller sheets."
        )
    )


@dataclass(frozen=True, eq=False)
class TargetGrid:
    """North up, around the image of the source, and with pixels as large as the source's become.

    Attributes:
        corner: x and y of the top left one.
        step: from one column to the next, and from one row to the next, which is negative.
        shape, source_shape: columns and rows.
        jacobian: of x and y by the source's column and row, in its middle.
    """

    to_map: ToMap
    corner: Array
    step: Array
    shape: Array
    source_shape: Array
    jacobian: Array

    @classmethod
    def around(cls, to_map: ToMap, source_shape: Array) -> TargetGrid:
        image = to_map(lattice(33) * source_shape)
        beside = to_map(source_shape / 2 + np.vstack([np.eye(2), -np.eye(2)]) / 2)
        jacobian = (beside[:2] - beside[2:]).T
        size = np.linalg.norm(jacobian, axis=1)
        if not (np.isfinite(image).all() and abs(np.linalg.det(jacobian)) > 1e-3 * size.prod()):
            raise _too_bent()
        shape = np.ceil(np.ptp(image, axis=0) / size - _FIT).astype(int)
        corner = np.array([image[:, 0].min(), image[:, 1].max()])
        return cls(to_map, corner, size * [1, -1], shape, source_shape, jacobian)

    def _in_source(self, pixels: Array) -> Array:
        """By iterating the forward direction, so that a pixel goes exactly where a point would."""
        wanted, back = self.corner + self.step * pixels, np.linalg.inv(self.jacobian).T
        source = self.source_shape / 2 + (wanted - self.to_map(self.source_shape[None] / 2)) @ back
        for _ in range(_MOST_STEPS):
            change = (wanted - self.to_map(source)) @ back
            source += change
            if np.abs(change).max() < _SETTLED:
                return source
        raise _too_bent()

    def blocks(self, side: int) -> list[Block]:
        """Those that show some of the source. One whose polynomial does not fit is quartered."""
        corners = np.mgrid[0 : self.shape[0] : side, 0 : self.shape[1] : side].reshape(2, -1).T
        blocks: list[Block] = []
        while len(corners):
            feedback.progress()
            if side < _SMALLEST_BLOCK:
                raise _too_bent()
            pixels = corners[:, None] + side * CONTROL
            source = self._in_source(pixels.reshape(-1, 2)).reshape(pixels.shape)
            shown = ((source.max(axis=1) > -1) & (source.min(axis=1) < self.source_shape + 1)).all(axis=1)
            fits = np.linalg.norm(_TO_RESIDUALS @ source, axis=2).max(axis=1) < _FIT
            for (column, row), control in zip(corners[shown & fits].tolist(), source[shown & fits]):
                blocks.append(Block(column, row, side, control))
            side //= 2
            corners = (corners[shown & ~fits, None] + side * lattice(2).astype(int)).reshape(-1, 2)
            corners = corners[(corners < self.shape).all(axis=1)]
        return blocks
