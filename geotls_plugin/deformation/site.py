"""The coordinates in which surveys of one site are compared, and the way back to east, north and up."""

from __future__ import annotations

import numpy as np

from .. import feedback
from ..coordinates.conversion import convert_coordinates
from ..coordinates.crs.geocentric import east_north_up, from_geocentric
from ..coordinates.crs.systems import WGS84, same_crs, same_datum
from ..coordinates.frames import PlanView, as_geocentric, earth_crs, in_metres, turned
from ..coordinates.points import Points, known_covariance, require_whole_precision
from ..i18n import tr
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.linalg import Array, diagonals, transposed


def in_same_system(base: Points, other: Points, absorbs_datum: bool) -> Points:
    """``other`` in the CRS of ``base``, where both have one. Local coordinates stay as they are."""
    ours, theirs = earth_crs(base), earth_crs(other)
    if ours is None or theirs is None or same_crs(ours, theirs):
        return other
    both_on_globe = "projected" not in (base.kind, other.kind)
    if both_on_globe and (absorbs_datum or not (base.crs and other.crs) or same_datum(ours, theirs)):
        return other
    with feedback.muted():
        conversion = convert_coordinates(other, ours, allow_ballpark=absorbs_datum)
    feedback.warn(
        tr(
            "{name} is in another CRS, and was converted by: {operation}.",
            name=other.name,
            operation=conversion.operation,
        )
    )
    return conversion.points


def _completed(points: Points, sigma: float | None) -> Points:
    """With ``sigma`` for the coordinates that have no precision, where others have."""
    if sigma is None or not isinstance(points.covariance, BlockCovariance):
        return points
    unknown = np.isnan(diagonals(points.covariance.blocks))
    if not unknown.any():
        return points
    feedback.info(tr("{name}: SIGMA is used for the coordinates that have no precision.", name=points.name))
    stated = BlockCovariance(np.nan_to_num(points.covariance.blocks))
    return points.replace(covariance=stated + BlockCovariance.diagonal(unknown * sigma**2))


class Site:
    """Built on each point's first position.

    Attributes:
        to_local: (n, 3, k), from the working coordinates to east, north and up.
        to_axes: (n, 3, k), to the x, y and z of the points (the geocentric ones for geographic points).
        local_known, axes_known: which of those three the dimension covers.
    """

    def __init__(self, base: Points, dimension: int) -> None:
        self.base, self.dimension, self.plan = base, dimension, PlanView(base)
        self.local_known = np.isin(range(3), [2] if dimension == 1 else range(dimension))
        self.axes_known = self.local_known | self.plan.on_globe
        self.to_local: Array = self.plan.local[:, :, self.local_known]
        if self.plan.on_globe and dimension < 3:
            self.to_local = np.tile(np.eye(3)[:, self.local_known], (len(base), 1, 1))
            if dimension == 2:
                self.plan.require_flat(base)
                self.to_local[:, :2] = np.linalg.inv(self.plan.jacobian)
        self.to_axes = transposed(self.plan.local) @ self.to_local

    def working(
        self, points: Points, rows: Array, sigma: float | None, shifted: bool
    ) -> tuple[Array, Covariance]:
        """Coordinates and covariance of a survey of the site's points at ``rows``.

        ``sigma`` serves where it has no precision. ``shifted`` says that its datum may have another origin.
        """
        points = _completed(points, sigma)
        if self.dimension == 3:
            require_whole_precision(points)
        if self.plan.on_globe and self.dimension < 3:
            points = self._level(points, rows, shifted)
        elif self.plan.on_globe:
            points = as_geocentric(points)
        else:
            points = in_metres(points).along(
                [points.size - 1] if self.dimension == 1 else range(self.dimension)
            )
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
        ours = as_geocentric(self.base.take(rows).replace(covariance=None)).coordinates
        theirs = as_geocentric(points.replace(covariance=None)).coordinates
        if shifted:
            # Each metre of a datum's shift would tilt the heights by 0.16 mm per kilometre.
            theirs = theirs - np.median(theirs - ours, axis=0)
        local = east_north_up(theirs)
        covariance = points.covariance
        if points.kind == "geocentric":
            covariance = turned(covariance, local)
        heights = from_geocentric(theirs, WGS84)[:, 2:]
        if self.dimension == 1:
            return points.replace(coordinates=heights, covariance=covariance and covariance.along([2]))
        # At the first survey's heights, so that settlement does not leak into the plan.
        theirs = theirs - local[:, 2] * (heights - from_geocentric(ours, WGS84)[:, 2:])
        return points.replace(
            coordinates=self.plan.project(theirs),
            covariance=covariance and covariance.along([0, 1]).mapped(self.plan.jacobian[rows]),
        )
