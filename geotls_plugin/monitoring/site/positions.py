"""Every campaign in one form, whatever it measured: metres east, north and up, and NaN for the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...common import feedback
from ...coordinates.border import (
    as_geocentric,
    earth_crs,
    from_grid,
    in_crs,
    local_axes,
    needs_ground,
    to_grid,
)
from ...coordinates.crs.geocentric import east_north_up, geodetic
from ...coordinates.crs.systems import same_crs
from ...coordinates.frames import PlanView
from ...coordinates.matching import rows_of
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance, Covariance
from ...numerics.linalg import Array, diagonals
from ...transformation.conversion import convert_coordinates

AXES = {1: [2], 2: [0, 1], 3: [0, 1, 2]}  # of east, north and up, by the dimension
NOMINAL_SIGMA = 0.002  # metres: it stands in for a precision that nobody stated, until the data give one


def both_axes(mask: Array) -> Array:
    """(n, 3, 3): the entries of each covariance block whose two axes are in ``mask`` (n, 3)."""
    return mask[:, :, None] & mask[:, None, :]


@dataclass(frozen=True, eq=False)
class Positions:
    """
    Attributes:
        coordinates: (n, 3). East and north are known together, or not at all.
        covariance: 0 for what is not known.
        stated: whether the precision was given, and is not merely ``NOMINAL_SIGMA``.
    """

    ids: Sequence[str]
    coordinates: Array
    covariance: Covariance
    stated: bool = True

    @property
    def known(self) -> Array:
        return ~np.isnan(self.coordinates)

    def take(self, rows: Array) -> Positions:
        ids = [self.ids[row] for row in rows.tolist()]
        return Positions(ids, self.coordinates[rows], self.covariance.take(rows), self.stated)

    def coordinates_of(self, ids: Sequence[str]) -> Array:
        rows = rows_of(self.ids, ids)
        return np.where(rows[:, None] >= 0, self.coordinates[rows], np.nan)

    def only(self, kept: Array) -> Positions:
        """With the coordinates outside the mask ``kept`` (n, 3) unknown."""
        if kept.all():
            return self
        covariance = self.covariance.mapped(kept[:, :, None] * np.eye(3))
        return replace(self, coordinates=np.where(kept, self.coordinates, np.nan), covariance=covariance)

    def measured(self) -> Positions:
        """Without the points of which nothing is known."""
        rows = np.flatnonzero(self.known.any(axis=1))
        return self if len(rows) == len(self.ids) else self.take(rows)

    def points(self, dimension: int, name: str) -> Points:
        axes = AXES[dimension]
        points = Points(self.coordinates[:, axes], self.ids, name=name)
        return points.replace(covariance=self.covariance.along(axes))


def with_precision(
    points: Points, sigma: float | None, sigma_up: float | None, dimension: int
) -> tuple[Points, bool]:
    """The points with a precision for every coordinate, and whether it was stated for all that are used."""
    blocks = None if points.covariance is None else points.covariance.blocks
    unknown = np.ones(points.coordinates.shape, bool) if blocks is None else np.isnan(diagonals(blocks))
    if not unknown.any():
        return points, True
    axes = AXES[points.size]
    given = np.array([sigma, sigma, sigma_up or sigma], float)[axes]
    filled = BlockCovariance.diagonal(unknown * np.nan_to_num(given, nan=NOMINAL_SIGMA) ** 2)
    if points.kind == "geocentric" and unknown.all():
        filled = filled.mapped(np.swapaxes(local_axes(points), 1, 2))
    covariance = BlockCovariance(filled.blocks + (0.0 if blocks is None else np.nan_to_num(blocks)))
    used = np.isin(axes, AXES[points.dimension]) & np.isin(axes, AXES[dimension or 3])
    return points.replace(covariance=covariance), not (unknown & np.isnan(given) & used).any()


class Frame:
    """The site's metres: its grid's where that is true to scale, and else a plan seen from above its centre.

    ``anchor`` gives the CRS, which is also that of the results.
    """

    def __init__(self, anchor: Points) -> None:
        self._anchor = anchor.replace(covariance=None)
        self._plan = PlanView(self._anchor) if anchor.size > 1 and needs_ground(anchor) else None

    def _in_own_crs(self, points: Points) -> Points:
        """A rough operation will do, since a datum is fitted afterwards."""
        ours, theirs = earth_crs(self._anchor), earth_crs(points)
        if ours is None or theirs is None or same_crs(ours, theirs):
            return points
        with feedback.muted():
            return convert_coordinates(points.replace(crs=theirs), ours, allow_ballpark=True).points

    def _level(self, geocentric: Array, plan: PlanView, crs: str) -> Array:
        """The plan's x and y with the height. All is projected from one height, so no settlement leaks in."""
        heights = geodetic(geocentric, crs)[:, 2:]
        usual = geodetic(plan.geocentric[:1], crs)[0, 2]
        feet = geocentric - east_north_up(geocentric, crs)[:, 2] * (heights - usual)
        return np.hstack([plan.project(feet), heights])

    def positions(self, points: Points, stated: bool = True) -> Positions:
        """Of points with a whole precision, or with none."""
        axes = AXES[points.dimension]
        if points.covariance is None:
            points = points.replace(covariance=BlockCovariance.uniform(len(points), points.size, 0.0))
        if points.dimension > 1:
            points = self._in_own_crs(points)
        if points.dimension > 1 and needs_ground(points):
            solid = as_geocentric(points)
            coordinates = self._level(
                solid.coordinates, self._plan or PlanView(points), str(earth_crs(points))
            )
            turn = local_axes(points)
        else:
            solid, turn = to_grid(points), np.eye(3)[:, AXES[points.size]]
            coordinates = solid.coordinates @ turn.T
        covariance = (solid.covariance or BlockCovariance.uniform(len(points), solid.size)).mapped(turn)
        kept = np.broadcast_to(np.isin(range(3), axes), coordinates.shape)
        return Positions(points.ids, coordinates, covariance, stated).only(kept)

    def points(self, ids: Sequence[str], coordinates: Array) -> Points:
        """The reverse of ``positions``. A coordinate that only some points lack gets the others' mean."""
        known = ~np.isnan(coordinates)
        filled = np.where(
            known, coordinates, np.nansum(coordinates, axis=0) / np.maximum(known.sum(axis=0), 1)
        )
        size = 1 if not known[:, 0].any() else 3 if known[:, 2].any() else 2
        if self._plan is None or size == 1:
            crs = self._anchor.crs if self._plan is None else None
            return from_grid(Points(filled[:, AXES[size]], ids), crs)
        crs, start = str(earth_crs(self._anchor)), self._plan.geocentric.mean(axis=0)
        geocentric = np.tile(start, (len(filled), 1))
        to_space = np.linalg.pinv(
            self._level(start + np.eye(3), self._plan, crs) - self._level(start[None], self._plan, crs)
        )
        for _ in range(6):  # each step gains the ratio of the Earth's radius to the site's
            geocentric += (filled - self._level(geocentric, self._plan, crs)) @ to_space
        points = in_crs(Points(geocentric, ids), self._anchor.crs)
        return points if points.kind == "geocentric" else points.along(range(size))
