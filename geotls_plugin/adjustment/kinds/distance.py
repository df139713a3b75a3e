"""Distances: along the sight, across the plumb line, and reduced to the ellipsoid or to sea level."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.i18n import tr
from ...numerics.linalg import Array
from ..globe import EARTH_RADIUS
from .kind import Determines, Kind, Linear

if TYPE_CHECKING:
    from ..earth import Sights
    from ..instruments import Instruments


class _Distance(Kind):
    def sigmas(self, sights: Sights, instruments: Instruments) -> Array:
        own = instruments.distance_mm / 1000 + instruments.distance_ppm / 1e6 * sights.values
        return np.hypot(own, instruments.centring_mm / 1000)


class SlopeDistance(_Distance):
    """s = |target − instrument|, between the heights above the marks."""

    name = "slope_distance"
    height = True
    determines = Determines.SCALE

    def title(self) -> str:
        return tr("Slope distances")

    def linearise(self, sights: Sights) -> Linear:
        length = np.hypot(sights.level, sights.flat[:, 2])
        return Linear(np.linalg.norm(sights.chords, axis=1), sights.flat / length[:, None])


class HorizontalDistance(_Distance):
    """The distance at the mean height of its ends: the chord across their mean plumb line."""

    name = "horizontal_distance"
    determines = Determines.SCALE | Determines.VERTICAL

    def title(self) -> str:
        return tr("Horizontal distances")

    def length(self, sights: Sights) -> Array:
        up = sights.places.plumb[sights.starts, 2] + sights.places.plumb[sights.ends, 2]
        return np.linalg.norm(np.cross(sights.chords, up), axis=1) / np.linalg.norm(up, axis=1)

    def linearise(self, sights: Sights) -> Linear:
        return Linear(self.length(sights), sights.flat * [1, 1, 0] / sights.level[:, None])


class EllipsoidDistance(HorizontalDistance):
    """The arc between the marks' feet on the ellipsoid: 2R asin(c / 2R) of their chord c."""

    name = "ellipsoid_distance"
    on_plumb_line = False
    resembles = HorizontalDistance.name

    def title(self) -> str:
        return tr("Distances on the ellipsoid")

    def length(self, sights: Sights) -> Array:
        places = sights.places
        feet = places.positions - places.above_ellipsoid[:, None] * places.normal[:, 2]
        chords = np.linalg.norm(feet[sights.ends] - feet[sights.starts], axis=1)
        return 2 * EARTH_RADIUS * np.arcsin(chords / (2 * EARTH_RADIUS)) if places.earth.globe else chords


class SeaLevelDistance(EllipsoidDistance):
    """The same arc on the geoid, which is longer by N / R."""

    name = "sea_level_distance"

    def title(self) -> str:
        return tr("Distances at sea level")

    def length(self, sights: Sights) -> Array:
        geoid = sights.places.above_ellipsoid - sights.places.above_sea
        return super().length(sights) * (1 + (geoid[sights.starts] + geoid[sights.ends]) / (2 * EARTH_RADIUS))
