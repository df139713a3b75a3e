"""The coordinates that one transformation works on, and the way of points to them and back."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..common.i18n import tr
from ..coordinates.border import from_grid, to_grid
from ..coordinates.crs.systems import facts_of
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .space import from_working, needs_east_north, to_working

_DEGREE = 111_195.0  # metres along a great circle


def chart_origin(degrees: Array) -> tuple[float, float]:
    """The mean longitude and latitude, also of points on both sides of 180°."""
    longitude = np.angle(np.exp(1j * np.radians(degrees[:, 0])).mean(), deg=True)
    return float(longitude), float(degrees[:, 1].mean())


def chart_scales(origin: tuple[float, float]) -> Array:
    """Metres in a degree of longitude and in one of latitude."""
    return _DEGREE * np.array([np.cos(np.radians(origin[1])), 1.0])


def on_chart(degrees: Array, origin: tuple[float, float]) -> Array:
    """(n, 2): about metres east and north of ``origin``, which is all that an interpolation needs."""
    offsets = degrees[:, :2] - origin
    offsets[:, 0] = (offsets[:, 0] + 180) % 360 - 180
    return offsets * chart_scales(origin)


def _degrees(points: Points) -> Array:
    return points.coordinates[:, :2] * (360 / facts_of(points.crs).full_turn)


@dataclass(frozen=True)
class WorkingFrame:
    """With none of its options, the coordinates are those of ``space.to_working``.

    Attributes:
        east_north: on a grid, x and y are east and north, and not the CRS's own axes.
        on_grid: x, y and z are the grid's, and never geocentric ones, as a site calibration needs.
        placed: heights change with their place. The coordinates are x, y and z, of which only z changes.
        origin: where such heights have longitudes and latitudes, the origin of their x and y, in degrees.
    """

    east_north: bool = False
    on_grid: bool = False
    placed: bool = False
    origin: tuple[float, float] | None = None

    @classmethod
    def choose(
        cls, source: Points, target: Points, dimension: int, model: str, surface: bool
    ) -> WorkingFrame:
        """For common points, pair by pair."""
        if dimension == 1:
            frame = cls(placed=surface or model == "site")
            on_globe = frame.placed and source.kind == "geographic"
            return replace(frame, origin=chart_origin(_degrees(source))) if on_globe else frame
        on_grid = dimension == 3 and model == "site"
        turns_on_grid = on_grid or (dimension == 2 and model != "affine")
        return cls(east_north=turns_on_grid and needs_east_north(source, target), on_grid=on_grid)

    def enter(self, points: Points, dimension: int, *, geoid: bool = False) -> Points:
        """Source points in the working coordinates."""
        if self.placed:
            return self._placed(points)
        if not self.on_grid:
            return to_working(points, dimension, east_north=self.east_north, geoid=geoid)
        if points.kind in ("geographic", "geocentric"):
            raise points.error(
                tr(
                    "A site calibration works on grid coordinates. Convert the points to a projected CRS "
                    "first, such as their UTM zone."
                )
            )
        return to_grid(points, own_axes=not self.east_north)

    def _placed(self, points: Points) -> Points:
        heights = to_working(points, 1)
        if points.size < 3:
            raise points.error(
                tr(
                    "An inclined plane or a surface of heights needs the x and y of each point. Add them, "
                    "or fit a plain shift."
                )
            )
        if self.origin:
            places = on_chart(_degrees(points), self.origin)
        else:
            places = to_grid(points.replace(covariance=None), own_axes=True).coordinates[:, :2]
        as_z = np.array([[0.0], [0.0], [1.0]])
        known = heights.covariance and not np.isnan(heights.covariance.blocks).all()
        return heights.replace(
            coordinates=np.column_stack([places, heights.coordinates]),
            covariance=heights.covariance.mapped(as_z) if heights.covariance and known else None,
        )

    def leave(self, working: Points, original: Points, crs: str | None, *, geoid: bool = False) -> Points:
        """Transformed points in ``crs``, with the coordinates of ``original`` that were not transformed."""
        if self.on_grid:
            return from_grid(working, crs, own_axes=not self.east_north)
        changed = working.along([2]) if self.placed else working
        return from_working(changed, original, crs, east_north=self.east_north, geoid=geoid)

    def from_own_units(self, crs: str | None, size: int) -> Array:
        """(k + 1, k + 1): from [coordinates of a grid or a chart, 1] to [working coordinates, 1]."""
        result = np.eye(size + 1)
        if self.origin:
            scales = chart_scales(self.origin)
            result[range(3), range(3)] = *(scales * 360 / facts_of(crs).full_turn), facts_of(crs).height_unit
            result[:2, 3] = -scales * self.origin
        else:
            own_axes = not self.east_north and (size < 3 or self.on_grid or self.placed)
            units = Points(np.eye(size)).replace(crs=crs)
            result[:size, :size] = to_grid(units, own_axes=own_axes).coordinates.T
        return result
