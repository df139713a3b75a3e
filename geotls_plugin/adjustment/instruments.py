"""The precision of the instruments, for observations that state none."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.errors import GeoTLSError, require_positive
from ..common.i18n import tr
from ..numerics.linalg import Array
from .observations import UNITS

_MGON = UNITS["gon"] / 1000
_SHORTEST_SIGHT = 0.1  # metres


@dataclass(frozen=True)
class Instruments:
    """Standard deviations of one row of the observations, that is, of the mean of its faces and rounds.

    Args:
        levelling_mm: of a levelling line of 1 km, run one way. It grows with the root of the length.
        direction_mgon: of a direction or an azimuth; 0.309 mgon is 1″. An angle has √2 times this.
        zenith_mgon: of a zenith angle.
        distance_mm, distance_ppm: a distance has their sum.
        centring_mm: of the target against the instrument, along each axis. It adds to all but levelling,
            and in ``adjust_survey`` to baselines too.

    Example:
        >>> from geotls_plugin import Instruments
        >>> Instruments(direction_mgon=0.15, distance_mm=0.6, distance_ppm=1).distance_mm
        0.6
    """

    levelling_mm: float = 1.0
    direction_mgon: float = 0.5
    zenith_mgon: float = 1.0
    distance_mm: float = 1.0
    distance_ppm: float = 1.5
    centring_mm: float = 0.0

    def __post_init__(self) -> None:
        for value in (self.levelling_mm, self.direction_mgon, self.zenith_mgon, self.distance_mm):
            require_positive(value, tr("An instrument's standard deviation"))
        if not (0 <= self.distance_ppm < 1e6 and 0 <= self.centring_mm < 1e6):
            raise GeoTLSError(tr("The ppm and the centring error must not be negative."))

    def of_angle(self, own_mgon: float, lengths: Array) -> Array:
        """Radians, for sights of these lengths: the instrument's own error with that of the centring."""
        return np.hypot(own_mgon * _MGON, self.centring_mm / 1000 / np.maximum(lengths, _SHORTEST_SIGHT))
