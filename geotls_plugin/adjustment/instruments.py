"""The precision of the instruments, for observations that state none."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError, require_positive
from ..common.i18n import tr
from ..numerics.linalg import Array
from .observations import ANGLE, DISTANCES, LEVELLED, UNITS, ZENITH
from .terrestrial.network import Network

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
        centring_mm: of the target against the instrument, along each axis. It adds to all but levelling.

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

    def sigmas(self, network: Network, coordinates: Array) -> Array:
        """Metres or radians for each observation: its own standard deviation, or else the instrument's."""
        kinds = network.kinds
        missing = np.isnan(network.sigmas)
        if not missing.any():
            return network.sigmas
        feedback.info(
            tr("{count} observations have no sigma, and get the instruments' precision.", count=missing.sum())
        )

        def sight(targets: Array, axes: int) -> Array:
            vectors = (coordinates[targets] - coordinates[network.starts])[:, :axes]
            return np.maximum(np.linalg.norm(vectors, axis=1), _SHORTEST_SIGHT)

        def bearing(targets: Array) -> Array:
            return np.hypot(self.direction_mgon * _MGON, centring / sight(targets, 2))

        centring = self.centring_mm / 1000
        distance = self.distance_mm / 1000 + self.distance_ppm / 1e6 * network.values
        by_type = np.select(
            [kinds == LEVELLED, np.isin(kinds, DISTANCES), kinds == ZENITH, kinds == ANGLE],
            [
                self.levelling_mm / 1000 * np.sqrt(_line_lengths(network, missing) / 1000),
                np.hypot(distance, centring),
                np.hypot(self.zenith_mgon * _MGON, centring / sight(network.ends, 3)),
                np.hypot(bearing(network.ends), bearing(network.backs)),
            ],
            bearing(network.ends),
        )
        return np.where(missing, by_type, network.sigmas)


def _line_lengths(network: Network, needed: Array) -> Array:
    """A levelling line with no length counts as a usual one, or as 1 km where none has a length."""
    levelled = network.kinds == LEVELLED
    known = levelled & (network.lengths > 0)
    usual = float(np.median(network.lengths[known])) if known.any() else 1000.0
    if (guessed := levelled & needed & ~known).any():
        feedback.warn_or_note(
            known.any(),
            "uncoded",
            tr(
                "{count} levelling lines have neither a sigma nor a length, and are weighted as lines of "
                "{length:.0f} m. Fill in their length.",
                count=guessed.sum(),
                length=usual,
            ),
        )
    return np.where(known, network.lengths, usual)
