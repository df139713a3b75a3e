"""The coordinates in which surveys of one site are compared, and the way back to east, north and up."""

from __future__ import annotations

from contextlib import nullcontext

import numpy as np

from ..common import feedback
from ..common.i18n import tr
from ..coordinates.border import (
    as_geocentric,
    displaced,
    earth_crs,
    tell_of_ground,
    to_grid,
    turned,
    warn_of_other_heights,
)
from ..coordinates.crs.geocentric import east_north_up, geodetic, precision_axes
from ..coordinates.crs.systems import WGS84, facts_of, same_crs, same_datum
from ..coordinates.frames import PlanView
from ..coordinates.points import Points, known_covariance, require_whole_precision
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.linalg import Array, multiply, transposed
from ..transformation.conversion import convert_coordinates

_SAME_GRID = 1000  # units of x and y, within which two surveys of the same points are on one grid


def _with_missing_crs(base: Points, other: Points) -> Points:
    """Where only one of two surveys on the same grid has a CRS, ``other`` is read as ``base`` is."""
    named = base if base.crs else other
    if named.kind not in ("projected", "local") or (base.size == 1) != (other.size == 1):
        return other
    if np.abs(np.median(base.coordinates[:, :2] - other.coordinates[:, :2], axis=0)).max() > _SAME_GRID:
        return other
    facts = facts_of(named.crs)
    if base.crs:
        feedback.info(tr("{name} has no CRS, and is taken to be in {crs}.", name=other.name, crs=facts.name))
    elif not np.array_equal(facts.axes * facts.units, np.eye(3)) or PlanView(other).on_globe:
        feedback.warn(
            "first_without_crs",
            tr(
                "{name} has no CRS, so both surveys are taken as metres east, north and up, which those of "
                "{crs} are not. Set its CRS.",
                name=base.name,
                crs=facts.name,
            ),
        )
    return other.replace(crs=base.crs)


def in_other_datum(base: Points, other: Points) -> bool:
    """Whether the CRSs of two surveys say that they are on different geodetic datums."""
    ours, theirs = base.crs and earth_crs(base), other.crs and earth_crs(other)
    return bool(ours and theirs and not same_datum(ours, theirs))


def in_same_system(base: Points, other: Points, absorbs_datum: bool) -> Points:
    """``other``, whose points are those of ``base`` row by row, in a CRS that can be compared with it."""
    if bool(base.crs) != bool(other.crs):
        other = _with_missing_crs(base, other)
    ours, theirs = earth_crs(base), earth_crs(other)
    if ours is None or theirs is None:
        warn_of_other_heights(other, base.crs)
        return other
    if same_crs(ours, theirs):
        return other
    same_heights = facts_of(ours).vertical_datum == facts_of(theirs).vertical_datum
    both_on_globe = "projected" not in (base.kind, other.kind) and same_heights
    if both_on_globe and (absorbs_datum or not (base.crs and other.crs) or same_datum(ours, theirs)):
        return other
    # What limits the operation matters only where no datum is fitted afterwards.
    with feedback.muted() if absorbs_datum else nullcontext():
        conversion = convert_coordinates(other, ours, allow_ballpark=absorbs_datum)
    feedback.warn(
        "survey_converted",
        tr(
            "{name} is in another CRS, and was converted by: {operation}.",
            name=other.name,
            operation=conversion.operation,
        ),
    )
    return conversion.points


class Site:
    """The working coordinates of a site, built on each point's first position.

    They are metres: east, north and up of the grid where that is true to scale, and else geocentric ones,
    or for fewer than three dimensions the plan's and the ellipsoidal height.

    Attributes:
        to_local: (n, 3, k), from the working coordinates to east, north and up.
        to_axes: (n, 3, k), to metres along the x, y and z of the points (geocentric for geographic points).
        local_known, axes_known: which of those three the dimension covers.
    """

    def __init__(self, base: Points, dimension: int) -> None:
        self.base, self.dimension, self.plan = base, dimension, PlanView(base)
        self.local_known = np.isin(range(3), [2] if dimension == 1 else range(dimension))
        self.to_local: Array = self.plan.local[:, :, self.local_known]
        if self.plan.on_globe and dimension < 3:
            self.to_local = np.tile(np.eye(3)[:, self.local_known], (len(base), 1, 1))
            if dimension == 2:
                self.to_local[:, :2] = np.linalg.inv(self.plan.jacobian)
        has_grid = base.kind in ("projected", "local")
        self.axes_known = self.local_known | (not has_grid)
        self.to_axes = (
            facts_of(base.crs).axes.T if has_grid else transposed(self.plan.local)
        ) @ self.to_local
        self._warned_of_width = False
        if dimension > 1:
            tell_of_ground(base)

    def placed(self, positions: Array, late: Array) -> Site:
        """The site with the points of the mask ``late`` where ``positions`` has them among the others.

        ``positions`` (n, k) are working coordinates about any origin.
        """
        if not late.any() or self.dimension == 1:
            return self
        own = self._working(self.base.replace(covariance=None), np.arange(len(late)), False).coordinates
        moves = positions - own
        moves -= moves[~late][0]
        moved = displaced(self.base, multiply(self.to_local, moves)).coordinates
        with feedback.muted():
            coordinates = np.where(late[:, None], moved, self.base.coordinates)
            return Site(self.base.replace(coordinates=coordinates), self.dimension)

    def _working(self, points: Points, rows: Array, shifted: bool) -> Points:
        # Heights need no globe where there is a grid, and a local survey beside a grid is on the ground.
        keeps_grid = self.base.kind == "projected" and (self.dimension == 1 or points.kind == "local")
        if keeps_grid or not self.plan.on_globe:
            return to_grid(points).along([points.size - 1] if self.dimension == 1 else range(self.dimension))
        return as_geocentric(points) if self.dimension == 3 else self._level(points, rows, shifted)

    def working(
        self, points: Points, rows: Array, sigma: float | None, shifted: bool
    ) -> tuple[Array, Covariance]:
        """Coordinates and covariance of a survey of the site's points at ``rows``.

        ``sigma`` takes the place of its precision. ``shifted`` says that its datum may have another origin.
        """
        if sigma is not None:
            points = points.replace(covariance=None)
        if self.dimension == 3:
            require_whole_precision(points)
        if self.dimension == 2 and shifted and self.plan.is_wide and not self._warned_of_width:
            self._warned_of_width = True
            feedback.warn(
                "too_wide_for_plane",
                tr(
                    "The points spread over so much of the globe that a datum in the plane only approximates "
                    "a change of frame. Work in space, or with no datum if the surveys share a frame."
                ),
            )
        points = self._working(points, rows, shifted)
        covariance = known_covariance(points)
        if covariance is None and sigma is None:
            raise points.error(
                tr(
                    "The points have no precision, so nothing can be tested. "
                    "Give the standard deviation of a coordinate (SIGMA), or add the fields sx, sy, sz."
                )
            )
        return points.coordinates, covariance or BlockCovariance.uniform(
            len(points), self.dimension, (sigma or 0) ** 2
        )

    def _level(self, points: Points, rows: Array, shifted: bool) -> Points:
        """Heights, or positions in the plan, of points on the globe."""
        if points.kind == "local":
            raise points.error(
                tr("The points have no CRS, so their vertical is not known. Set it, or work in space.")
            )
        ours, crs = self.plan.geocentric[rows], self.base.crs or WGS84
        theirs = as_geocentric(points.replace(covariance=None)).coordinates
        if 2 in (points.dimension, self.base.dimension):
            # One survey has no heights. Its distance from the other is then no shift of the datum.
            rise = geodetic(theirs, crs)[:, 2:] - geodetic(ours, crs)[:, 2:]
            theirs = theirs - east_north_up(theirs, crs)[:, 2] * rise
        if shifted:
            # Each metre of a datum's shift would tilt the heights by 0.16 mm per kilometre.
            theirs = theirs - np.median(theirs - ours, axis=0)
        covariance = points.covariance
        if covariance:
            own_axes = precision_axes(points.coordinates, earth_crs(points) or WGS84)
            rotation = self.plan.local[rows] @ transposed(own_axes)
            covariance = turned(covariance, rotation, level=points.kind != "geocentric")
        heights = geodetic(theirs, crs)[:, 2:]
        if self.dimension == 1:
            return points.replace(coordinates=heights, covariance=covariance and covariance.along([2]))
        # At the first survey's heights, so that settlement does not leak into the plan.
        theirs = theirs - east_north_up(theirs, crs)[:, 2] * (heights - geodetic(ours, crs)[:, 2:])
        return points.replace(
            coordinates=self.plan.project(theirs),
            covariance=covariance and covariance.along([0, 1]).mapped(self.plan.jacobian[rows]),
        )
