"""Horizontal angles."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common.i18n import tr
from ...numerics.linalg import Array
from .direction import Direction
from .kind import Linear

if TYPE_CHECKING:
    from ..earth import Sights
    from ..instruments import Instruments


class Angle(Direction):
    """The direction to the target less that to the backsight."""

    name = "angle"

    def title(self) -> str:
        return tr("Angles")

    def linearise(self, sights: Sights) -> Linear:
        fore, back = super().linearise(sights), super().linearise(sights.backwards())
        return Linear(fore.computed - back.computed, fore.by_end, by_back=-back.by_end)

    def sigmas(self, sights: Sights, instruments: Instruments) -> Array:
        return np.hypot(super().sigmas(sights, instruments), super().sigmas(sights.backwards(), instruments))
