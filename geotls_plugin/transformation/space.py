"""Points between their own CRS and the coordinates that a transformation's matrix works on."""

from __future__ import annotations

import numpy as np

from ..coordinates.frames import as_geocentric, in_crs, in_metres, unit_of
from ..coordinates.points import Points
from ..i18n import tr
from ..numerics.covariance import BlockCovariance


def _axes(points: Points, dimension: int) -> list[int]:
    return [points.size - 1] if dimension == 1 else list(range(dimension))


def to_working(points: Points, dimension: int) -> Points:
    """Geocentric coordinates in space where there is a CRS; else the grid's or the heights."""
    if dimension == 3:
        return as_geocentric(points)
    if points.kind == "geocentric" or (points.kind == "geographic" and dimension == 2):
        raise points.error(
            tr(
                "A transformation in the plane or of heights needs a projected CRS. "
                "Convert the coordinates to one first, or work in space."
            )
        )
    return in_metres(points).along(_axes(points, dimension))


def from_working(working: Points, original: Points, crs: str | None) -> Points:
    """Transformed points in ``crs``, with the coordinates of ``original`` that were not transformed."""
    if working.size == 3:
        return in_crs(working, crs)
    axes = _axes(original, working.size)
    coordinates = original.coordinates.copy()
    coordinates[:, axes] = working.coordinates / (unit_of(crs) if working.size == 2 else 1.0)
    covariance = working.covariance
    if original.size > working.size and (covariance or original.covariance):
        blocks = np.full((len(original), original.size, original.size), np.nan)
        if original.covariance:
            blocks[:] = original.covariance.blocks
        blocks[:, axes] = blocks[:, :, axes] = 0.0
        rows = np.array(axes)
        blocks[:, rows[:, None], rows] = covariance.blocks if covariance else np.nan
        covariance = BlockCovariance(blocks)
    return original.replace(
        coordinates=coordinates, covariance=covariance, crs=crs if working.size == 2 else original.crs
    )
