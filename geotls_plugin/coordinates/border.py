"""The one border between a CRS and the metres that we compute in.

Outside it, ``Points.coordinates`` are as the CRS has them: in its units (z in the unit of its heights) and
along its axes, in the order of QGIS. Their precision is in metres on the ground, along those same axes.
Inside it there are two frames, and no other module knows of feet, depths, west or Paris:

    to_grid, from_grid          the grid's own plane: metres east, north and up
    as_geocentric, in_crs       space: metres along the Greenwich geocentric axes of the same datum
"""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance
from ..numerics.linalg import Array, diagonals, multiply, transposed
from .crs.geocentric import (
    east_north_up,
    from_geocentric,
    grid_axes,
    precision_axes,
    to_geocentric,
    with_height,
)
from .crs.operations import undulations
from .crs.systems import WGS84_GEOCENTRIC, describe, facts_of, geocentric_crs, placement
from .points import Points

MOST_DISTORTION = 1 / 500  # of lengths, up to which a grid is taken for the ground
_SAMPLE = 200  # points at which the distortion is looked up, beside the outermost ones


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


def _of_size(matrix: Array, size: int) -> Array:
    """The part of a (3, 3) matrix over x, y and z that applies to points with ``size`` coordinates."""
    return matrix[2:, 2:] if size == 1 else matrix[:size, :size]


def units_of(crs: str | None, size: int) -> Array:
    """(size,): the metres in a unit of each coordinate; 1 for angles. A single coordinate is a height."""
    return np.diag(_of_size(np.diag(facts_of(crs).units), size))


def _reordered(covariance: Covariance | None, axes: Array) -> Covariance | None:
    """A covariance on axes that are exchanged or reversed. An unknown variance stays on its axis."""
    if covariance is None or np.array_equal(axes, np.eye(len(axes))):
        return covariance
    covariance, signs = covariance.along(np.abs(axes).argmax(axis=1).tolist()), axes.sum(axis=1)
    if isinstance(covariance, BlockCovariance):
        return BlockCovariance(covariance.blocks * np.outer(signs, signs))
    signs = np.tile(signs, len(covariance.blocks))
    return FullCovariance(covariance.dense() * signs * signs[:, None], len(axes))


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


def to_grid(points: Points, *, own_axes: bool = False) -> Points:
    """Projected or local points in metres east, north and up of their grid. The result has no CRS.

    With ``own_axes``, x and y are in metres but keep their order and their directions.
    """
    axes = _grid_axes(points.crs, points.size, own_axes)
    matrix = axes * units_of(points.crs, points.size)
    if np.array_equal(matrix, np.eye(points.size)):
        return points.replace(crs=None)
    return points.replace(
        coordinates=points.coordinates @ matrix.T, covariance=_reordered(points.covariance, axes), crs=None
    )


def from_grid(points: Points, crs: str | None, *, own_axes: bool = False) -> Points:
    """The reverse of ``to_grid``: metres east, north and up as coordinates of ``crs``."""
    axes, units = _grid_axes(crs, points.size, own_axes), units_of(crs, points.size)
    if np.array_equal(axes * units, np.eye(points.size)):
        return points.replace(crs=crs)
    return points.replace(
        coordinates=points.coordinates @ axes / units,
        covariance=_reordered(points.covariance, axes.T),
        crs=crs,
    )


def _grid_axes(crs: str | None, size: int, own_axes: bool) -> Array:
    axes = facts_of(crs).axes
    if own_axes:
        axes[:2, :2] = np.eye(2)
    return _of_size(axes, size)


def _undulations(points: Points, coordinates: Array, crs: str) -> Array | float:
    """N = h − H in units of z, where the CRS has heights above a geoid."""
    facts = describe(crs)
    if not facts.has_vertical_datum or points.size < 3:
        return 0.0
    found = undulations(coordinates, crs)
    if found is not None:
        return found / facts.height_unit
    feedback.warn(
        "no_geoid",
        tr(
            "{name}: PROJ has no geoid here for the heights of {crs}, so they are taken as heights above the "
            "ellipsoid, which can be 100 m off. Install the geoid's grid, or convert the points with the "
            "undulation.",
            name=points.name,
            crs=facts.name,
        ),
    )
    return 0.0


def warn_of_other_heights(points: Points, crs: str | None) -> None:
    """Warn if the points' heights are taken for those of ``crs`` although their vertical datums differ."""
    ours, theirs = facts_of(points.crs).vertical_datum, facts_of(crs).vertical_datum
    if points.size != 2 and ours and theirs and ours != theirs:
        feedback.warn(
            "vertical_datum",
            tr(
                "{name}: the heights refer to {ours}, and are not converted to {theirs}. Convert the points "
                "first, or estimate a transformation of heights.",
                name=points.name,
                ours=ours,
                theirs=theirs,
            ),
        )


def as_geocentric(points: Points, *, geoid: bool = False) -> Points:
    """Points that lie on the Earth as geocentric ones on their own datum; local ones as ``to_grid``.

    Args:
        geoid: add the geoid of a CRS that has a vertical datum, or warn where PROJ has none. Without it,
            heights stand for ellipsoidal ones, which serves wherever only directions and changes count.
    """
    if points.crs is None:
        return points
    if points.kind == "local":
        return to_grid(points)
    if points.crs == geocentric_crs(points.crs):
        return points
    require_unswapped(points)
    coordinates, covariance = with_height(points.coordinates), points.covariance
    if covariance:
        covariance = covariance.mapped(transposed(precision_axes(points.coordinates, points.crs)))
    if geoid:
        coordinates[:, 2] += _undulations(points, coordinates, points.crs)
    return points.replace(
        coordinates=to_geocentric(coordinates, points.crs),
        covariance=covariance,
        crs=geocentric_crs(points.crs),
    )


def in_crs(points: Points, crs: str | None, *, geoid: bool = False) -> Points:
    """The reverse of ``as_geocentric``: Cartesian points on the datum of ``crs``, expressed in ``crs``."""
    if crs is None or describe(crs).kind == "local":
        return from_grid(points, crs)
    if crs == geocentric_crs(crs):
        return points.replace(crs=crs)
    coordinates = from_geocentric(points.coordinates, crs)
    if geoid:
        coordinates[:, 2] -= _undulations(points, coordinates, crs)
    covariance = points.covariance.mapped(precision_axes(coordinates, crs)) if points.covariance else None
    return points.replace(coordinates=coordinates, covariance=covariance, crs=crs)


def local_axes(points: Points) -> Array:
    """(n, 3, 3): the rows are each point's east, north and up along the axes of ``as_geocentric(points)``.

    East and north are the grid's in a projected CRS, and true ones in a geographic or geocentric CRS.
    """
    if points.kind == "local":
        return np.broadcast_to(np.eye(3), (len(points), 3, 3))
    if points.crs and points.kind == "projected":
        return grid_axes(points.coordinates, points.crs)[0]
    return east_north_up(
        as_geocentric(points.replace(covariance=None)).coordinates, points.crs or WGS84_GEOCENTRIC
    )


def grid_jacobian(points: Points) -> Array:
    """(n, 2, 2): from metres on the ellipsoid to metres of ``to_grid``, both along the grid's east and north.

    It is the scale factor times the unit matrix in a conformal projection, and 1 with no projection.
    """
    if points.crs and points.kind == "projected":
        return grid_axes(points.coordinates, points.crs)[1]
    return np.broadcast_to(np.eye(2), (len(points), 2, 2))


def distortion(points: Points) -> float:
    """The most that the projection changes a length at the points, as a share of that length.

    It is 0 where it cannot be known: far outside the area of the CRS, or where PROJ cannot compute.
    """
    if not points.crs or points.kind != "projected" or placement(points.coordinates, points.crs) != "inside":
        return 0.0
    xy = points.coordinates[:, :2]
    sample = np.concatenate([xy[:: len(xy) // _SAMPLE + 1], xy[xy.argmin(axis=0)], xy[xy.argmax(axis=0)]])
    try:
        jacobian = grid_axes(sample, points.crs)[1]
    except GeoTLSError:
        return 0.0
    if not np.isfinite(jacobian).all():
        return 0.0
    return float(np.abs(np.linalg.svd(jacobian, compute_uv=False) - 1).max())


def needs_ground(points: Points) -> bool:
    """Whether lengths have to be taken in space, since the points have no grid that is true to scale."""
    return points.kind in ("geographic", "geocentric") or distortion(points) > MOST_DISTORTION


def tell_of_ground(points: Points) -> None:
    """Say so if results are on the ground although the points have a grid."""
    if (share := distortion(points)) > MOST_DISTORTION:
        feedback.warn(
            "grid_distortion",
            tr(
                "{crs} distorts lengths here by up to {percent:.1f} %, so the results are metres on the "
                "ground, not differences of grid coordinates. East and north are the grid's. If the points "
                "are not really in this CRS, correct it.",
                crs=facts_of(points.crs).name,
                percent=100 * share,
            ),
        )


def displaced(points: Points, offsets: Array) -> Points:
    """The points after moves (n, 3) in metres east, north and up. Their precision stays as it is."""
    bare = points.replace(covariance=None)
    if needs_ground(points):
        start = as_geocentric(bare)
        steps = multiply(transposed(local_axes(points)), offsets)
        moved = in_crs(start.replace(coordinates=start.coordinates + steps), points.crs)
    else:
        start = to_grid(bare)
        steps = offsets[:, 2:] if points.size == 1 else offsets[:, : points.size]
        moved = from_grid(start.replace(coordinates=start.coordinates + steps), points.crs)
    return points.replace(coordinates=moved.coordinates[:, : points.size])
