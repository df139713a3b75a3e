"""Azimuths, from three kinds of north."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.i18n import tr
from ...numerics.linalg import Array
from .direction import Direction
from .kind import Determines, Linear, along

if TYPE_CHECKING:
    from ..earth import Sights


class Azimuth(Direction):
    """From the north of the stations' CRS, which is the grid's in a projected one."""

    name = "azimuth"
    determines = Determines.ORIENTATION | Determines.VERTICAL

    def title(self) -> str:
        return tr("Azimuths")

    def north(self, sights: Sights) -> Array:
        """The direction to north at each station."""
        return sights.places.earth.frame.north(sights.places.coordinates[sights.starts])

    def linearise(self, sights: Sights) -> Linear:
        direction = super().linearise(sights)
        return direction._replace(computed=direction.computed - self.north(sights))


class GeodeticAzimuth(Azimuth):
    """From the pole, in the ellipsoid's horizon."""

    name = "geodetic_azimuth"
    on_plumb_line = False
    resembles = Azimuth.name

    def title(self) -> str:
        return tr("Geodetic azimuths")

    def north(self, sights: Sights) -> Array:
        east, north, _ = sights.pole(self.on_plumb_line).T
        return np.arctan2(east, north)


class AstronomicAzimuth(GeodeticAzimuth):
    """From the pole, in the plumb line's horizon. It is larger by η tan φ (Laplace)."""

    name = "astronomic_azimuth"
    on_plumb_line = True

    def title(self) -> str:
        return tr("Astronomic azimuths")

    def linearise(self, sights: Sights) -> Linear:
        east, north, up = sights.pole(True).T
        return super().linearise(sights)._replace(by_geoid=along(0, 0, up / np.hypot(east, north)))
