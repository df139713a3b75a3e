"""The two datums that cannot tilt: those of levelled instruments, and of grid coordinates with heights."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from ..transformation.models import Model

LEVELLED = ("levelled", "levelled_scaled")


def levelled_label(name: str) -> str:
    if name == "levelled":
        return tr("Shift and a turn about the vertical")
    return tr("Shift, a turn about the vertical and a horizontal scale")


def level_axes(up: Array) -> Array:
    """(3, 3): rows east, north and up for a unit vector ``up``, with z as the Earth's axis."""
    east = np.cross([0.0, 0.0, 1.0], up)
    length = np.linalg.norm(east)
    east = east / length if length > 1e-9 else np.array([1.0, 0.0, 0.0])
    return np.array([east, np.cross(up, east), up])


@dataclass(frozen=True)
class Levelled(Model):
    """In space: a rigid motion or a similarity in the horizontal plane, and a shift in height."""

    up: tuple[float, ...] = (0.0, 0.0, 1.0)

    @cached_property
    def _horizontal(self) -> Array:
        """H (2, 3), from the working coordinates to the horizontal plane."""
        return level_axes(np.array(self.up))[:2]

    @property
    def _plane(self) -> Model:
        return Model("rigid" if self.name == "levelled" else "similarity", 2)

    @cached_property
    def generators(self) -> Array:
        """Hᵀ G H for each generator G of the plane's model."""
        return self._horizontal.T @ self._plane.generators @ self._horizontal

    def start(self, source: Array, target: Array) -> Array:
        """M = Hᵀ M₂ H + u uᵀ, with the plane's closed-form M₂ and the vertical u."""
        flat = self._horizontal
        return flat.T @ self._plane.start(source @ flat.T, target @ flat.T) @ flat + np.outer(
            self.up, self.up
        )

    def thinness(self, coordinates: Array) -> tuple[float, float]:
        """Only the horizontal spread fixes the turn."""
        return self._plane.thinness(coordinates @ self._horizontal.T)[0], super().thinness(coordinates)[1]

    def undetermined(self, ids: list[str]) -> GeoTLSError:
        return GeoTLSError(
            tr(
                "The datum '{model}' needs at least two reference points that are not one above the other, "
                "and has {ids}. Add points, or choose a simpler datum.",
                model=levelled_label(self.name),
                ids=listed(ids),
            )
        )
