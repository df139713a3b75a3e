"""Between the stations' CRS and the metres east, north and up in which the network is adjusted."""

from __future__ import annotations

import numpy as np

from ..coordinates.border import as_geocentric, from_grid, in_crs, local_axes, to_grid, units_of
from ..coordinates.crs.geocentric import precision_axes
from ..coordinates.crs.pipelines import semi_axes
from ..coordinates.crs.systems import facts_of, geocentric_crs
from ..coordinates.points import Points
from ..numerics.linalg import Array, transposed
from .globe import Globe


def completed(coordinates: Array) -> Array:
    """With a usual value of its column in the place of each NaN, so that it can be converted."""
    filled = coordinates.copy()
    for column in filled.T:
        missing = np.isnan(column)
        if missing.any():
            # One that occurs: the mean of two longitudes beside 180° is on the far side of the Earth.
            column[missing] = 0.0 if missing.all() else np.sort(column)[((~missing).sum() - 1) // 2]
    return filled


class Frame:
    """The grid itself, in metres. This serves local coordinates, levelling, and a flat Earth."""

    globe: Globe | None = None
    in_space = False  # the axes are the baselines' own, and not east, north and up

    def __init__(self, crs: str | None) -> None:
        self.crs = crs

    def inward(self, stored: Array) -> Array:
        """(n, 3) in the frame, from (n, 3) in the CRS."""
        return to_grid(Points(stored, crs=self.crs)).coordinates

    def outward(self, coordinates: Array) -> Array:
        return from_grid(Points(coordinates), self.crs).coordinates

    def axes(self, coordinates: Array) -> Array:
        """(n, 3, 3): the rows are the frame's axes, along those in which the CRS states a precision."""
        return np.broadcast_to(facts_of(self.crs).axes, (len(coordinates), 3, 3))

    def north(self, coordinates: Array) -> Array:
        """The frame's bearing of the CRS's north at each point."""
        return np.zeros(len(coordinates))


class SpaceFrame(Frame):
    """For baselines alone: the geocentric axes themselves, along which the adjustment is linear."""

    in_space = True

    def inward(self, stored: Array) -> Array:
        return stored

    def outward(self, coordinates: Array) -> Array:
        return coordinates

    def axes(self, coordinates: Array) -> Array:
        return np.broadcast_to(np.eye(3), (len(coordinates), 3, 3))


class HeightFrame(Frame):
    """For levelling: x and y only say where to draw a point, so they stay as they are."""

    def inward(self, stored: Array) -> Array:
        return stored * [1, 1, units_of(self.crs, 3)[2]]

    def outward(self, coordinates: Array) -> Array:
        return coordinates / [1, 1, units_of(self.crs, 3)[2]]


class EarthFrame(Frame):
    """A plane of the site's own, so that no grid's scale or convergence comes into the adjustment."""

    globe: Globe

    def __init__(self, crs: str, stored: Array) -> None:
        super().__init__(crs)
        up = local_axes(Points(stored, crs=crs))[:, 2].mean(axis=0)
        up /= np.linalg.norm(up)
        self.globe = Globe(semi_axes(crs), up)

    def inward(self, stored: Array) -> Array:
        return self.globe.flatten(as_geocentric(Points(stored, crs=self.crs)).coordinates)

    def outward(self, coordinates: Array) -> Array:
        # PROJ inverts some projections only to 0.1 mm. That is taken off, or fixed stations would move.
        miss = self.inward(self._converted(coordinates)) - coordinates
        return self._converted(coordinates - miss)

    def _converted(self, coordinates: Array) -> Array:
        positions = Points(self.globe.place(coordinates)[0], crs=geocentric_crs(str(self.crs)))
        return in_crs(positions, self.crs).coordinates

    def axes(self, coordinates: Array) -> Array:
        stated = precision_axes(self._converted(coordinates), str(self.crs))
        axes = self.globe.place(coordinates)[1] @ transposed(stated)
        axes[:, 2, :2] = axes[:, :2, 2] = 0  # both have the same vertical, but for rounding
        return axes

    def north(self, coordinates: Array) -> Array:
        east, north, _ = (self.axes(coordinates) @ facts_of(self.crs).axes[1]).T
        return np.arctan2(east, north)
