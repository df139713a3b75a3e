"""Points between their own CRS and the coordinates that a transformation's matrix works on."""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.i18n import tr
from ..coordinates.border import (
    MOST_DISTORTION,
    as_geocentric,
    distortion,
    from_grid,
    grid_jacobian,
    in_crs,
    to_grid,
    warn_of_other_heights,
)
from ..coordinates.crs.systems import facts_of
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance
from ..numerics.linalg import Array


def _axes(points: Points, dimension: int) -> list[int]:
    return [points.size - 1] if dimension == 1 else list(range(dimension))


def needs_east_north(source: Points, target: Points) -> bool:
    """Whether common points, pair by pair, are mirror images only because of the axes of a CRS.

    A plane transformation works on x and y as they point, so that its parameters apply to the coordinates
    that the user sees. No rotation leads from a left-handed grid such as Křovák's to a right-handed one,
    so between those it works on east and north.
    """
    left_handed = [np.linalg.det(facts_of(points.crs).axes[:2, :2]) < 0 for points in (source, target)]
    if left_handed[0] == left_handed[1] or min(source.size, target.size) < 2:
        return False
    ours, theirs = (xy - xy.mean(axis=0) for xy in (source.coordinates[:, :2], target.coordinates[:, :2]))
    # Where both have a CRS their axes decide, which two points or a line of points could not.
    return bool(source.crs and target.crs) or bool(np.linalg.det(ours.T @ theirs) < 0)


def _stretch(points: Points, east_north: bool) -> Array | None:
    """(n, 2, 2): from a precision on the ground to the working axes, where the grid distorts lengths."""
    if distortion(points) <= MOST_DISTORTION:
        return None
    axes = np.eye(2) if east_north else facts_of(points.crs).axes[:2, :2]
    return axes.T @ grid_jacobian(points) @ axes


def tell_of_grid_metres(target: Points) -> None:
    """Warn if the residuals of a fit in the plane onto ``target`` are not metres on the ground."""
    if (share := distortion(target)) > MOST_DISTORTION:
        feedback.warn(
            "grid_distortion",
            tr(
                "{crs} distorts lengths here by up to {percent:.1f} %. A fit in the plane works on the grid, "
                "so its shifts, scale and residuals are distorted too. For metres on the ground, work in "
                "space or convert to a local grid.",
                crs=facts_of(target.crs).name,
                percent=100 * share,
            ),
        )


def to_working(points: Points, dimension: int, *, east_north: bool = False, geoid: bool = False) -> Points:
    """Metres: geocentric ones in space where the points lie on the Earth; else the grid's or the heights.

    Args:
        east_north: see ``needs_east_north``.
        geoid: see ``as_geocentric``. Published parameters need it; an estimated set has taken the geoid up.
    """
    if dimension == 3:
        return as_geocentric(points, geoid=geoid)
    if points.kind == "geocentric" or (points.kind == "geographic" and dimension == 2):
        raise points.error(
            tr(
                "A transformation in the plane or of heights needs a projected CRS. "
                "Convert the coordinates to one first, or work in space."
            )
        )
    working = to_grid(points, own_axes=not east_north).along(_axes(points, dimension))
    if dimension == 2 and working.covariance and (stretch := _stretch(points, east_north)) is not None:
        return working.replace(covariance=working.covariance.mapped(stretch))
    return working


def _beside_untouched(covariance: Covariance | None, whole: Points, axes: list[int]) -> Covariance:
    """The ``covariance`` of the transformed ``axes``, and that of ``whole``, or NaN, for the others."""
    (count, size), changed = whole.coordinates.shape, np.isin(range(whole.size), axes)
    own = whole.covariance or BlockCovariance(np.full((count, size, size), np.nan))
    if isinstance(covariance, FullCovariance):
        changed = np.tile(changed, count)
        matrix = np.where(changed | changed[:, None], 0.0, own.dense())
        matrix[np.ix_(changed, changed)] = covariance.dense()
        return FullCovariance(matrix, size)
    blocks, rows = np.where(changed | changed[:, None], 0.0, own.blocks), np.array(axes)
    blocks[:, rows[:, None], rows] = covariance.blocks if covariance else np.nan
    return BlockCovariance(blocks)


def from_working(
    working: Points, original: Points, crs: str | None, *, east_north: bool = False, geoid: bool = False
) -> Points:
    """Transformed points in ``crs``, with the coordinates of ``original`` that were not transformed."""
    # Velocities belong to the frame that the points have left.
    working, original = (
        item.replace(velocities=None, motion_covariance=None) for item in (working, original)
    )
    if working.size == 3:
        return in_crs(working, crs, geoid=geoid)
    if working.size == 1:
        crs, east_north = original.crs, False
    warn_of_other_heights(original, crs)
    axes, whole = _axes(original, working.size), to_grid(original, own_axes=not east_north)
    coordinates = whole.coordinates.copy()
    coordinates[:, axes] = working.coordinates
    covariance = working.covariance
    if working.size == 2 and covariance:
        placed = from_grid(working.replace(covariance=None), crs, own_axes=not east_north)
        if (stretch := _stretch(placed, east_north)) is not None:
            covariance = covariance.mapped(np.linalg.inv(stretch))
    if whole.size > working.size and (covariance or whole.covariance):
        covariance = _beside_untouched(covariance, whole, axes)
    result = from_grid(
        whole.replace(coordinates=coordinates, covariance=covariance), crs, own_axes=not east_north
    )
    if working.size == 1 and original.size > 1:
        # x and y have not been touched, so they keep their last digit.
        result.coordinates[:, :2] = original.coordinates[:, :2]
    return result
