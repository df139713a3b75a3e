"""Levelling."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...numerics.linalg import Array
from .kind import Determines, Kind, Linear, along

if TYPE_CHECKING:
    from ..earth import Sights
    from ..instruments import Instruments


class HeightDifference(Kind):
    """ΔH = (h₂ − N₂) − (h₁ − N₁)."""

    name = "height_difference"
    plane, height = False, True
    determines = Determines.VERTICAL | Determines.RISE

    def title(self) -> str:
        return tr("Height differences")

    def linearise(self, sights: Sights) -> Linear:
        heights = sights.places.above_sea
        return Linear(heights[sights.ends] - heights[sights.starts], along(0, 0, np.ones(len(sights))))

    def sigmas(self, sights: Sights, instruments: Instruments) -> Array:
        """A line with no length counts as a usual one, or as 1 km where none has a length."""
        known = sights.lengths > 0
        usual = float(np.median(sights.lengths[known])) if known.any() else 1000.0
        if (guessed := np.isnan(sights.sigmas) & ~known).any():
            feedback.warn_or_note(
                bool(known.any()),
                "line_length",
                tr(
                    "{count} levelling lines have neither a sigma nor a length, and are weighted as lines of "
                    "{length:.0f} m. Fill in their length.",
                    count=guessed.sum(),
                    length=usual,
                ),
            )
        return instruments.levelling_mm / 1000 * np.sqrt(np.where(known, sights.lengths, usual) / 1000)
