"""Point sets, with their precision, between their own CRS and the Cartesian axes that we compute in."""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.linalg import Array, diagonals, transposed
from .crs.geocentric import east_north_up, from_geocentric, precision_axes, to_geocentric, with_height
from .crs.systems import WGS84_GEOCENTRIC, describe, geocentric_crs, geographic_crs, placement
from .points import Points


def unit_of(crs: str | None) -> float:
    """Metres in a unit of x and y."""
    return describe(crs).unit if crs else 1.0


def earth_crs(points: Points) -> str | None:
    """The CRS that ties the points to the Earth. Geocentric points with none are taken as WGS 84."""
    return None if points.kind == "local" else points.crs or WGS84_GEOCENTRIC


def require_unswapped(points: Points) -> None:
    if points.crs and placement(points.coordinates, points.crs) == "swapped":
        raise points.error(
            tr(
                "x and y are swapped: the points lie in {crs} only with the first coordinate as north. "
                "Pick the coordinate fields in the order east, north.",
                crs=describe(points.crs).name,
            )
        )


def turned(covariance: Covariance | None, rotation: Array, *, level: bool = False) -> Covariance | None:
    """A covariance on other axes. With ``level`` they share the vertical, so unknown axes stay apart."""
    if covariance is None:
        return None
    unknown = np.isnan(diagonals(covariance.blocks))
    if not (level and unknown.any()):
        return covariance.mapped(rotation)
    blocks = BlockCovariance(np.nan_to_num(covariance.blocks)).mapped(rotation).blocks
    unknown = np.pad(unknown, ((0, 0), (0, 1)), constant_values=True)[:, : blocks.shape[1]]
    return BlockCovariance(np.where(unknown[:, None] | unknown[:, :, None], np.nan, blocks))


def as_geocentric(points: Points) -> Points:
    """Geographic and projected points as geocentric ones on their own datum; others as they stand."""
    if points.crs is None or points.kind in ("local", "geocentric"):
        return points
    require_unswapped(points)
    covariance = points.covariance
    if covariance:
        covariance = covariance.mapped(transposed(precision_axes(points.coordinates, points.crs)))
    return points.replace(
        coordinates=to_geocentric(points.coordinates, points.crs),
        covariance=covariance,
        crs=geocentric_crs(points.crs),
    )


def in_crs(points: Points, crs: str | None) -> Points:
    """The reverse of ``as_geocentric``: Cartesian points on the datum of ``crs``, expressed in ``crs``."""
    if crs is None or describe(crs).kind in ("local", "geocentric"):
        return points.replace(crs=crs)
    coordinates = from_geocentric(points.coordinates, crs)
    covariance = points.covariance.mapped(precision_axes(coordinates, crs)) if points.covariance else None
    return points.replace(coordinates=coordinates, covariance=covariance, crs=crs)


def in_metres(points: Points) -> Points:
    """Projected or local points with x and y in metres. Heights and precision always are."""
    unit = unit_of(points.crs)
    if unit == 1 or points.size == 1:
        return points
    return points.replace(coordinates=points.coordinates * [unit, unit, 1][: points.size])


def map_positions(points: Points) -> tuple[Array | None, str | None]:
    """Where to draw the points, and in which CRS. QGIS cannot draw geocentric ones; heights lie nowhere."""
    if points.size == 1:
        return None, None
    if points.kind != "geocentric":
        return points.coordinates, points.crs
    crs = geographic_crs(points.crs or WGS84_GEOCENTRIC)
    return from_geocentric(points.coordinates, crs), crs


def map_offsets(points: Points, offsets: Array) -> Array:
    """Map positions (n, m, 2) at offsets (n, m, 2), in metres east and north, from each point."""
    positions, crs = map_positions(points)
    if positions is None:
        raise points.error(tr("Heights alone cannot be drawn on a map."))
    if crs is None or describe(crs).kind != "geographic":
        return positions[:, None, :2] + offsets / unit_of(crs)
    geocentric = to_geocentric(positions, crs)
    moved = geocentric[:, None] + offsets @ east_north_up(geocentric)[:, :2]
    result = from_geocentric(moved.reshape(-1, 3), crs)[:, :2].reshape(offsets.shape)
    # Stay on the point's side of the antimeridian.
    result[..., 0] -= 360 * np.round((result[..., 0] - positions[:, :1]) / 360)
    return result


class PlanView:
    """A flat picture of points, in metres east and north.

    Attributes:
        xy: (n, 2). Points on the globe are seen from above their centre.
        local: (n, 3, 3), the east, north and up of each point along its Cartesian axes.
        jacobian: (n, 2, 2), from a point's own east and north to the picture's.
    """

    def __init__(self, points: Points) -> None:
        self.on_globe = points.kind in ("geographic", "geocentric")
        self.local: Array = np.broadcast_to(np.eye(3), (len(points), 3, 3))
        self.jacobian: Array = self.local[:, :2, :2]
        if self.on_globe:
            geocentric = as_geocentric(points.replace(covariance=None)).coordinates
            self.local = east_north_up(geocentric)
            self._centre = geocentric.mean(axis=0)
            self._axes = east_north_up(self._centre[None])[0, :2]
            self.jacobian = self._axes @ transposed(self.local[:, :2])
            self.xy: Array = self.project(geocentric)
        else:
            self.xy = with_height(in_metres(points).coordinates)[:, :2] * (points.size > 1)

    def project(self, geocentric: Array) -> Array:
        return (geocentric - self._centre) @ self._axes.T

    def require_flat(self, points: Points) -> None:
        if np.linalg.det(self.jacobian).min() < 0.9:
            raise points.error(
                tr(
                    "The points spread over too much of the globe to be treated as a plane. Use a smaller "
                    "part."
                )
            )
