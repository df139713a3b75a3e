"""Flat pictures of points: on a QGIS map in their own CRS, and in a plan of metres east and north."""

from __future__ import annotations

import numpy as np

from ..common.i18n import tr
from ..numerics.linalg import Array, transposed
from .border import as_geocentric, grid_jacobian, local_axes, needs_ground, to_grid
from .crs.geocentric import east_north_up, from_geocentric, to_degrees, to_geocentric, with_height
from .crs.systems import WGS84_GEOCENTRIC, facts_of, geographic_crs
from .points import Points

_EARTH_RADIUS = 6_371_000
_FLAT = 0.9  # the cosine of 26°, up to which points are seen from straight above their centre


def _map_crs(points: Points) -> str | None:
    if points.size == 1:
        return None
    return geographic_crs(points.crs or WGS84_GEOCENTRIC) if points.kind == "geocentric" else points.crs


def map_positions(points: Points) -> tuple[Array | None, str | None]:
    """Where to draw the points, and in which CRS. QGIS cannot draw geocentric ones; heights lie nowhere."""
    if points.size == 1 or not points.has_places:
        return None, None
    if points.kind != "geocentric":
        return points.coordinates, _map_crs(points)
    return to_degrees(points.coordinates, points.crs or WGS84_GEOCENTRIC), _map_crs(points)


def _unwrapped(shapes: Array, anchors: Array, crs: str | None) -> Array:
    """Shapes (m, c, k) with each longitude on the side of the antimeridian where its anchor (m, k) is."""
    facts = facts_of(crs)
    if facts.kind == "geographic":
        shapes[..., 0] -= facts.full_turn * np.round((shapes[..., 0] - anchors[:, :1]) / facts.full_turn)
    return shapes


def map_shapes(points: Points, corners: Array) -> tuple[Array | None, str | None]:
    """Vertices (m, c, k) through the points in each row of ``corners`` (m, c), and their CRS.

    A shape that crosses the antimeridian goes on past 180°, and not round the globe.
    """
    positions, crs = map_positions(points)
    if positions is None:
        return None, None
    return _unwrapped(positions[corners], positions[corners[:, 0]], crs), crs


def map_offsets(points: Points, offsets: Array) -> Array:
    """Map positions (n, m, 2) at offsets (n, m, 2), in metres east and north, from each point."""
    positions, crs = map_positions(points)
    if positions is None:
        raise points.error(tr("Heights alone cannot be drawn on a map."))
    facts = facts_of(crs)
    if crs is None or facts.kind != "geographic":
        if needs_ground(points):
            offsets = offsets @ transposed(grid_jacobian(points))
        return positions[:, None, :2] + offsets @ facts.axes[:2, :2] / facts.unit
    geocentric = to_geocentric(positions, crs)
    moved = geocentric[:, None] + offsets @ east_north_up(geocentric)[:, :2]
    result = from_geocentric(moved.reshape(-1, 3), crs)[:, :2].reshape(offsets.shape)
    return _unwrapped(result, positions, crs)


def map_turn(points: Points) -> tuple[float, int]:
    """(a, s): an azimuth appears at a + s · azimuth degrees on the page, where QGIS draws x to the right."""
    axes = facts_of(_map_crs(points)).axes[:2, :2]
    return float(np.degrees(np.arctan2(*axes[1]))), round(np.linalg.det(axes))


class PlanView:
    """A flat picture of points, in metres east and north.

    Attributes:
        on_globe: the points have no grid that is true to scale, and are seen from above their centre.
        is_wide: they spread so far that the picture is a stereographic one, which can hold the whole Earth.
        xy: (n, 2).
        local: (n, 3, 3), the east, north and up of each point: along the geocentric axes on the globe, and
            else the unit matrix.
        jacobian: (n, 2, 2), from a point's own east and north to the picture's.
    """

    def __init__(self, points: Points) -> None:
        self.on_globe, self.is_wide = needs_ground(points), False
        self.local: Array = np.broadcast_to(np.eye(3), (len(points), 3, 3))
        self.jacobian: Array = self.local[:, :2, :2]
        bare = points.replace(covariance=None)
        if not self.on_globe:
            self.xy: Array = with_height(to_grid(bare).coordinates)[:, :2] * (points.size > 1)
            return
        self.geocentric = as_geocentric(bare).coordinates
        self.local = local_axes(bare)
        self._centre = self.geocentric.mean(axis=0)
        self._axes = east_north_up(self._centre[None])[0]
        if points.kind == "projected":
            self._turn_to_grid()
        self.jacobian = self._axes[:2] @ transposed(self.local[:, :2])
        if np.linalg.det(self.jacobian).min() < _FLAT:
            self.is_wide = True
            self.jacobian = self._stereographic_jacobian()
        self.xy = self.project(self.geocentric)

    def _turn_to_grid(self) -> None:
        """Put the grid's north at the top of the picture."""
        east, north = self._axes[:2] @ self.local[:, 1].mean(axis=0)
        self._axes[:2] = np.array([[north, -east], [east, north]]) @ self._axes[:2] / np.hypot(east, north)

    def project(self, geocentric: Array) -> Array:
        """(n, 2): where geocentric positions lie in the picture."""
        if not self.is_wide:
            return (geocentric - self._centre) @ self._axes[:2].T
        # xy = 2R (e, n) / (r + u), for a position (e, n, u) of length r along the picture's axes.
        along = geocentric @ self._axes.T
        return 2 * _EARTH_RADIUS * along[:, :2] / (np.linalg.norm(along, axis=1) + along[:, 2])[:, None]

    def _stereographic_jacobian(self) -> Array:
        steps = self.local[:, :2].transpose(1, 0, 2)
        changes = [
            self.project(self.geocentric + step) - self.project(self.geocentric - step) for step in steps
        ]
        return np.stack(changes, axis=2) / 2
