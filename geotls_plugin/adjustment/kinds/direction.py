"""Directions, and what the other horizontal angles share with them."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.i18n import tr
from ...numerics.linalg import Array
from .kind import Kind, Linear, along

if TYPE_CHECKING:
    from ..earth import Sights
    from ..instruments import Instruments


class Direction(Kind):
    """r = atan2(e, n) − ω. The engine takes off the orientation ω of each set."""

    name = "direction"
    angular = True

    def title(self) -> str:
        return tr("Directions")

    def linearise(self, sights: Sights) -> Linear:
        east, north, _ = sights.seen(self.on_plumb_line).T
        by_end = along(sights.flat[:, 1], -sights.flat[:, 0], 0) / sights.level[:, None] ** 2
        return Linear(np.arctan2(east, north), by_end)

    def sigmas(self, sights: Sights, instruments: Instruments) -> Array:
        return instruments.of_angle(instruments.direction_mgon, sights.level)
