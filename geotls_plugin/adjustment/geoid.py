"""The geoid under a network: given, or a plane whose tilt the adjustment estimates."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..coordinates.geoid import LARGEST_UNDULATION
from ..coordinates.matching import rows_of
from ..coordinates.points import id_text
from ..numerics.linalg import Array

SECOND = math.pi / 648_000
TILT_PRIOR = 10 * SECOND  # the standard deviation of ξ and of η before anything is measured
_LARGEST_DEFLECTION = 200  # seconds


class StationGeoid:
    """The geoid at each station, as a DynAdjust .geo file gives it.

    Args:
        undulations: N in metres.
        xi, eta: the deflection of the vertical to the north and to the east, in arc seconds; by default 0.

    Example:
        >>> from geotls_plugin.adjustment.geoid import StationGeoid
        >>> StationGeoid(["A", "B"], [4.78, 4.81], xi=-7.2, eta=-4.1).at(["B"])[0].tolist()
        [4.81]
    """

    def __init__(
        self,
        ids: Iterable[object],
        undulations: ArrayLike,
        xi: ArrayLike | None = None,
        eta: ArrayLike | None = None,
        name: str | None = None,
    ) -> None:
        self.ids, self.name = list(map(id_text, ids)), name or tr("Geoid")
        problem = tr(
            "{name}: each station needs its N in metres, and any deflections in arc seconds.", name=self.name
        )
        try:
            columns = [0.0 if part is None else np.asarray(part, float) for part in (undulations, eta, xi)]
            self._table = np.column_stack([np.broadcast_to(part, len(self.ids)) for part in columns])
        except (TypeError, ValueError) as error:
            raise GeoTLSError(problem) from error
        if (np.abs(self._table) > [LARGEST_UNDULATION, _LARGEST_DEFLECTION, _LARGEST_DEFLECTION]).any():
            raise GeoTLSError(problem)

    def at(self, ids: Sequence[str]) -> tuple[Array, Array]:
        """N (n,), and η and ξ (n, 2) in radians. NaN for a station that is not listed."""
        table = np.vstack([self._table, np.full(3, np.nan)])[rows_of(self.ids, ids)]
        return table[:, 0], table[:, 1:] * SECOND


class Tilt(NamedTuple):
    """The estimated deflection of the vertical to the north and to the east, in arc seconds."""

    xi: float
    eta: float
    sigma_xi: float
    sigma_eta: float


@dataclass(frozen=True, eq=False)
class Geoid:
    """The geoid at the network's points. What is estimated adds N₀ − ξ·north − η·east to it.

    Attributes:
        orthometric: whether the adjusted heights are above it, and not above the ellipsoid.
        undulations: N, which is 0 unless ``is_known``.
        deflections: (n, 2), η and ξ in radians, or None for 0.
        tilted, raised: whether ξ and η, and whether N₀, are unknowns.
        plumb: whether the positions too follow the estimated plumb line.
        centre: the coordinates about which the geoid tilts.
    """

    orthometric: bool = True
    undulations: Array | float = 0.0
    deflections: Array | None = None
    is_known: bool = False
    tilted: bool = False
    raised: bool = False
    plumb: bool = False
    centre: Array | float = 0.0

    @property
    def unknowns(self) -> Array:
        """Which of N₀, ξ and η are estimated."""
        return np.array([self.raised, self.tilted, self.tilted])

    def both_heights(self, heights: Array) -> tuple[Array, Array]:
        """h and H from the adjusted heights."""
        if self.orthometric:
            return heights + self.undulations, heights
        return heights, heights - self.undulations

    def plumb_axes(self, normal: Array) -> Array:
        """(n, 3, 3): the ellipsoid's horizons, tipped onto the plumb lines."""
        if self.deflections is None:
            return normal
        # As complex numbers along the frame's east and north. The Earth's axis shows where true north is.
        north = normal[:, 0, 2] + 1j * normal[:, 1, 2]
        tip = (self.deflections @ [-1j, 1]) * north / np.abs(north)
        turn = np.tile(np.eye(3), (len(normal), 1, 1))
        turn[:, 2, :2] = np.column_stack([tip.real, tip.imag])
        turn[:, :2, 2] = -turn[:, 2, :2]
        return turn @ normal

    def moves(self, coordinates: Array, on_plumb_line: bool) -> Array:
        """(n, 3, 3): how far each point seems to move east, north and up for a unit of N₀, ξ and η.

        Raising and tilting the geoid together with all the points changes nothing that refers to gravity.
        So such an observation sees the points move against that, as far as they do not follow it themselves.
        """
        east, north, up = (coordinates - self.centre).T
        rigid = np.zeros((len(coordinates), 3, 3))
        rigid[:, 0, 2] = rigid[:, 1, 1] = up
        rigid[:, 2] = np.column_stack([np.ones(len(up)), -north, -east])
        follows: Array = np.array([self.plumb, self.plumb, self.orthometric], float)
        return rigid * (follows - float(on_plumb_line))[:, None]
