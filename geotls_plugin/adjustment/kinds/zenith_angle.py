"""Zenith angles."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.i18n import tr
from ...numerics.linalg import Array
from ..globe import EARTH_RADIUS
from .kind import Determines, Kind, Linear, along

if TYPE_CHECKING:
    from ..earth import Sights
    from ..instruments import Instruments


class ZenithAngle(Kind):
    """z = atan2(d, u) − k·d / 2R: the air bends a sight towards the Earth, so the target appears higher."""

    name = "zenith_angle"
    angular = height = True
    determines = Determines.VERTICAL | Determines.STEEPNESS

    def title(self) -> str:
        return tr("Zenith angles")

    def linearise(self, sights: Sights) -> Linear:
        east, north, up = sights.seen(True).T
        level = np.hypot(east, north)
        computed = np.arctan2(level, up) - sights.places.earth.refraction * level / (2 * EARTH_RADIUS)
        (east, north, up), level = sights.flat.T, sights.level
        by_end = along(east * up / level, north * up / level, -level) / (level**2 + up**2)[:, None]
        return Linear(computed, by_end)

    def sigmas(self, sights: Sights, instruments: Instruments) -> Array:
        between_marks = sights.flat[:, 2] + sights.hi - sights.ht
        return instruments.of_angle(instruments.zenith_mgon, np.hypot(sights.level, between_marks))
