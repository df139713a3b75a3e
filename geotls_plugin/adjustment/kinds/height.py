"""The height of one point as an observation."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array
from .kind import Determines, Kind, Linear, along

if TYPE_CHECKING:
    from ..earth import Sights
    from ..instruments import Instruments


class OrthometricHeight(Kind):
    """H = h − N."""

    name = "orthometric_height"
    plane, height = False, True
    determines = Determines.NOTHING  # it anchors its point, as control does

    def title(self) -> str:
        return tr("Heights above sea level")

    def linearise(self, sights: Sights) -> Linear:
        heights = sights.places.above_sea if self.on_plumb_line else sights.places.above_ellipsoid
        up = along(0, 0, np.ones(len(sights)))
        return Linear(heights[sights.starts], 0 * up, by_start=up)

    def sigmas(self, sights: Sights, instruments: Instruments) -> Array:
        raise GeoTLSError(tr("An observed height needs its standard deviation. Fill it in."))


class EllipsoidalHeight(OrthometricHeight):
    """h."""

    name = "ellipsoidal_height"
    on_plumb_line = False

    def title(self) -> str:
        return tr("Heights above the ellipsoid")
