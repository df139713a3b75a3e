"""The geoid that the user or the CRS gives, at a network's points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.crs.operations import undulations
from ..coordinates.crs.systems import facts_of
from ..coordinates.geoid import GeoidGrid
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .frame import Frame, completed
from .geoid import StationGeoid
from .network import Network
from .settings import Settings

_REACH = 500.0  # metres to each side, over which the slope of PROJ's geoid is taken


@dataclass(frozen=True, eq=False)
class GivenGeoid:
    """A geoid that has a slope. With no ``model``, it is PROJ's for the vertical datum of the frame's CRS."""

    network: Network
    frame: Frame
    model: GeoidGrid | StationGeoid | None

    def of_crs(self, coordinates: Array) -> Array:
        found = undulations(self.frame.outward(coordinates), str(self.frame.crs))
        return np.full(len(coordinates), np.nan) if found is None else found

    def at(self, coordinates: Array) -> tuple[Array, Array]:
        """N (n,), and η = −∂N/∂east and ξ = −∂N/∂north (n, 2)."""
        if isinstance(self.model, StationGeoid):
            heights, deflections = self.model.at(self.network.ids)
        elif self.model is not None:
            points = Points(self.frame.outward(coordinates), self.network.ids, crs=self.frame.crs)
            heights, deflections = self.model.at(points), -self.model.slopes(points)
        else:
            heights, steps = self.of_crs(coordinates), _REACH * np.eye(3)[:2]
            falls = [self.of_crs(coordinates - step) - self.of_crs(coordinates + step) for step in steps]
            deflections = np.column_stack(falls) / (2 * _REACH)
        if (unknown := np.isnan(heights + deflections.sum(axis=1))).any():
            raise GeoTLSError(
                tr(
                    "There is no geoid undulation at {ids}. Use a geoid that covers them.",
                    ids=listed(self.network.ids_of(np.flatnonzero(unknown))),
                )
            )
        return heights, deflections


def given_geoid(network: Network, frame: Frame, settings: Settings, given: Array) -> GivenGeoid | None:
    """None where there is none, or where the network does not lie anywhere that it could be looked up."""
    if frame.in_space:
        return None
    if settings.geoid is not None:
        on_earth = facts_of(frame.crs).kind in ("geographic", "projected") and frame.crs
        if on_earth and not np.isnan(given[:, 0]).all():
            return GivenGeoid(network, frame, settings.geoid)
        feedback.warn(
            "geoid_unused", tr("The geoid is not used, since no station has a position in a CRS. Give some.")
        )
    elif network.baselines and not settings.has_geoid and facts_of(frame.crs).has_vertical_datum:
        geoid = GivenGeoid(network, frame, None)
        return None if np.isnan(geoid.of_crs(completed(given)[:1])).any() else geoid
    return None
