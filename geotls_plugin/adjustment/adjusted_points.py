"""The adjusted points of a result, with their precision, in the CRS that is asked for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..common.public import handed_on
from ..coordinates.border import as_geocentric, earth_crs, in_crs, local_axes
from ..coordinates.crs.geocentric import east_north_up, geodetic
from ..coordinates.crs.systems import describe, facts_of, without_vertical_datum
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance
from ..numerics.linalg import Array, deviations, multiply, quadratic, transposed
from .control import Control
from .earth import Places
from .network import AXES, Network
from .posing import Survey
from .precision import Cofactors
from .solve import Solution
from .start_values.chains import amid_neighbours
from .target import in_target
from .variance_factor import GlobalTest


class Neighbours(NamedTuple):
    """The precision between the pairs of points that an observation joins.

    Attributes:
        pairs: (l, 2), rows of the adjusted points.
        lengths, sigma_length: of the line between them, in metres; NaN in a network of heights.
        blocks: (l, k, k), the covariance of their difference along east, north and up, as far as there are.
    """

    pairs: Array
    lengths: Array
    blocks: Array
    sigma_length: Array


@dataclass(frozen=True, eq=False)
class AdjustedPoints:
    """The part of ``Adjustment`` that is about the points."""

    survey: Survey
    solution: Solution
    global_test: GlobalTest

    @property
    def network(self) -> Network:
        return self.survey.network

    @property
    def control(self) -> Control:
        return self.survey.control

    @property
    def ids(self) -> list[str]:
        """Of all the observed points."""
        return self.network.ids

    @cached_property
    def dimension(self) -> int:
        """1 for heights, 2 for a plane, 3 for space: whichever holds most of the adjusted coordinates."""
        observed = self.network.observed
        adjusted = (observed & ~self.control.fixed).any(axis=1)
        counted = observed[adjusted] if adjusted.any() else observed
        sizes = [size for size in (3, 2, 1) if observed[:, AXES[size]].any(axis=0).all()]
        most = max(sizes, key=lambda size: size * counted[:, AXES[size]].all(axis=1).sum())
        return most if self.network.baselines is None else 3

    @cached_property
    def _has(self) -> Array:
        """(n, 3): the coordinates that each point has. Beside baselines, held ones count if not observed."""
        held = self.control.held & ~np.isnan(self.control.given) & (self.network.baselines is not None)
        return self.network.observed | held

    @cached_property
    def rows(self) -> Array:
        """Which of ``ids`` are in ``points``: those that have all its coordinates."""
        return np.flatnonzero(self._has[:, AXES[self.dimension]].all(axis=1))

    @cached_property
    def places(self) -> Array:
        """The reverse: the row of each of ``ids`` in ``points``, or −1."""
        places = np.full(len(self.ids), -1)
        places[self.rows] = np.arange(len(self.rows))
        return places

    @property
    def fixed(self) -> Array:
        """Which of ``points`` were held in all that was observed of them."""
        return (self.control.held | ~self.network.observed).all(axis=1)[self.rows]

    @cached_property
    def coordinates(self) -> Array:
        """(n, 3) of all ``ids`` in the stations' CRS; geocentric for baselines alone."""
        return self.control.frame.outward(self.solution.coordinates)

    @cached_property
    def is_on_earth(self) -> bool:
        return earth_crs(Points(self.coordinates, crs=self.control.frame.crs)) is not None

    @property
    def is_placed(self) -> bool:
        """Whether the network has an east, a north and an up, which baselines with no position have not."""
        return not self.control.frame.in_space or self.is_on_earth

    @cached_property
    def _cofactors(self) -> Cofactors:
        return Cofactors(self.solution)

    @cached_property
    def _to_stored(self) -> Array:
        """(n, 3, 3): from the frame's axes to those along which the CRS states a precision."""
        return transposed(self.control.frame.axes(self.solution.coordinates))

    @cached_property
    def _covariance(self) -> BlockCovariance:
        """Of all ``ids``, along the CRS's axes."""
        covariance = BlockCovariance(self._cofactors.blocks * self.global_test.applied_factor)
        return covariance if self.control.frame.in_space else covariance.mapped(self._to_stored)

    def _correlated(self, rows: Array, axes: list[int]) -> Covariance:
        matrix = self._cofactors.full((3 * rows[:, None] + axes).ravel())
        matrix *= self.global_test.applied_factor
        covariance, turn = FullCovariance(matrix, len(axes)), self._to_stored[rows][:, axes][:, :, axes]
        return covariance if (turn == np.eye(len(axes))).all() else covariance.mapped(turn)

    def _as_points(self, rows: Array, coordinates: Array, covariance: Covariance) -> Points:
        test, ids = self.global_test, self.network.ids_of(rows.tolist())
        points = Points(
            coordinates,
            ids,
            crs=self.control.frame.crs,
            name=self.network.name,
            variance_factor=test.applied_factor,
            dof=test.applied_dof,
        )
        return points.replace(covariance=covariance)

    def _delivered(self, points: Points, rows: Array) -> Points:
        """In the target CRS, or else in the stations' own."""
        settings, home = self.survey.settings, self.control.stations.crs
        target = settings.target_crs
        if self.control.frame.in_space:
            target = target or (None if settings.geocentric else home)
            return in_target(points, target) if target and target != points.crs else points
        if points.size == 1 or not (
            target or (home and describe(home).kind == "geocentric" and points.size == 3)
        ):
            return points
        if not target:
            return in_crs(as_geocentric(points), home)
        if not self.control.geoid.orthometric or points.size == 2:
            return in_target(as_geocentric(points), target).along(range(points.size))
        if describe(target).kind != "geocentric":  # heights above sea level are the same on any ellipsoid
            moved = in_target(as_geocentric(points), without_vertical_datum(target))
            heights = self.solution.coordinates[rows, 2] / facts_of(target).height_unit
            return moved.replace(coordinates=np.column_stack([moved.coordinates[:, :2], heights]), crs=target)
        heights = self._heights[rows, 0] / facts_of(points.crs).height_unit
        if np.isnan(heights).any():
            raise GeoTLSError(tr("Heights above sea level need a geoid to become geocentric. Give one."))
        lifted = points.replace(coordinates=np.column_stack([points.coordinates[:, :2], heights]))
        return in_target(as_geocentric(lifted), target)

    def _on_a_map(self, heights: Points) -> Points:
        """Levelled points with their positions, if most have one. The others lie amid their neighbours."""
        known = ~np.isnan(self.control.given[:, 0]) | self.network.observed[:, 0]
        if known.mean() < 0.5:
            return heights
        places = amid_neighbours(self.network, np.where(known[:, None], self.coordinates[:, :2], np.nan))
        if np.isnan(places).any():
            return heights
        if not known.all():
            missing = self.network.named(np.flatnonzero(~known))
            feedback.info(tr("{ids} have no position, and are drawn amid their neighbours.", ids=missing))
        blocks = np.full((len(heights), 3, 3), np.nan)
        blocks[:, 2, 2] = self._covariance.blocks[self.rows, 2, 2]
        coordinates = np.column_stack([places[self.rows], heights.coordinates])
        return heights.replace(coordinates=coordinates, covariance=BlockCovariance(blocks), heights_only=True)

    @cached_property
    def _undelivered(self) -> Points:
        rows, axes = self.rows, AXES[self.dimension]
        return self._as_points(rows, self.coordinates[rows][:, axes], self._covariance.take(rows).along(axes))

    @cached_property
    @handed_on
    def points(self) -> Points:
        """The adjusted points with a covariance block each, the variance factor included."""
        if self.dimension == 1:
            return self._on_a_map(self._undelivered)
        return self._delivered(self._undelivered, self.rows)

    @cached_property
    def geocentric(self) -> Points:
        """The same along the axes of the baselines. Heights stand for ellipsoidal ones."""
        return as_geocentric(self._undelivered)

    @handed_on
    def correlated_points(self) -> Points:
        """``points`` with the full covariance matrix, as a deformation analysis wants them.

        Levelled points have their heights alone here, with no x and y.
        """
        covariance = self._correlated(self.rows, AXES[self.dimension])
        with feedback.muted():  # ``points`` has said all that there is to say about the conversion
            return self._delivered(self._undelivered.replace(covariance=covariance), self.rows)

    def whole_points(self) -> Points:
        """All ``ids`` with three coordinates and the full covariance, which is 0 where not ``observed``."""
        rows = np.arange(len(self.ids))
        with feedback.muted():
            return self._delivered(
                self._as_points(rows, self.coordinates, self._correlated(rows, AXES[3])), rows
            )

    @cached_property
    def axes(self) -> Array:
        """(n, 3, 3): east, north and up of each of ``points``, along the axes of the baselines."""
        return local_axes(self.points)

    @cached_property
    def _geometry(self) -> Places:
        return Places(self.solution.problem.earth, self.solution.coordinates)

    @cached_property
    def _to_local(self) -> Array:
        """(n, 3, 3): from the frame's axes to east, north and up of ``points``."""
        frame, rows = self.control.frame, self.rows
        if frame.in_space:
            return self.axes
        if frame.globe and self.survey.settings.target_crs:
            return self.axes @ transposed(frame.globe.place(self.solution.coordinates[rows])[1])
        return facts_of(frame.crs).axes @ self._to_stored[rows]

    def _local(self, cofactors: Array, rows: Array) -> Array:
        covariance = BlockCovariance(cofactors * self.global_test.applied_factor).mapped(self._to_local[rows])
        return covariance.along(AXES[self.dimension]).blocks

    @cached_property
    def local_blocks(self) -> Array:
        """(n, k, k): the covariances of ``points`` along east, north and up, as far as they have these."""
        return self._local(self._cofactors.blocks[self.rows], np.arange(len(self.rows)))

    @cached_property
    def true_blocks(self) -> Array:
        """The same along true east and north, where ``local_blocks`` are along those of a grid."""
        if self.dimension == 1 or self.points.kind != "projected" or not self.points.crs:
            return self.local_blocks
        places = as_geocentric(self.points.replace(covariance=None)).coordinates
        turn = east_north_up(places, self.points.crs) @ transposed(self.axes)
        return BlockCovariance(self.local_blocks).mapped(turn[:, : self.dimension, : self.dimension]).blocks

    @cached_property
    def neighbours(self) -> Neighbours:
        links = self.network.links[self.places[self.network.links].min(axis=1) >= 0]
        (first, second), geometry = links.T, self._geometry
        # Along sights the frame counts as flat, as it does in their derivatives.
        turn = geometry.normal[first] @ transposed(
            geometry.normal[second if len(self.network.pairs) else first]
        )
        cofactors = self._cofactors.between(links, turn)
        lines = multiply(geometry.normal[first], geometry.positions[second] - geometry.positions[first])
        lines[:, 2] *= self.dimension == 3
        lengths = np.linalg.norm(lines, axis=1) * (np.nan if self.dimension == 1 else 1)
        along = (
            quadratic(cofactors, lines / np.maximum(lengths, 1e-9)[:, None]) * self.global_test.applied_factor
        )
        blocks = self._local(cofactors, self.places[first])
        return Neighbours(self.places[links], lengths, blocks, np.sqrt(np.maximum(along, 0)))

    @cached_property
    def _heights(self) -> Array:
        """(n, 2): h and H of all ``ids``, with NaN for what is not known."""
        frame, geoid = self.control.frame, self.solution.problem.earth.geoid
        heights = np.full((len(self.ids), 2), np.nan)
        if np.isnan(self.control.given[:, 2]).all() or not self.is_placed:
            return heights
        if frame.in_space:
            heights[:, 0] = geodetic(self.coordinates, str(earth_crs(self._undelivered)))[:, 2]
            return heights
        heights[:] = np.column_stack([self._geometry.above_ellipsoid, self._geometry.above_sea])
        for column, on_plumb_line in enumerate((False, True)):
            moves = geoid.moves(self.solution.coordinates, on_plumb_line)
            heights[:, column] += moves[:, 2] @ self.solution.system.solution[-1]
        if not (geoid.is_known or geoid.raised):
            heights[:, int(not geoid.orthometric)] = np.nan
        return np.where(self._has[:, 2:], heights, np.nan)

    @property
    def h_ell(self) -> Array:
        """The heights of ``points`` above the ellipsoid in metres; NaN where no geoid leads to them."""
        return self._heights[self.rows, 0]

    @property
    def h_sea(self) -> Array:
        """The same above sea level."""
        return self._heights[self.rows, 1]

    @cached_property
    def partial_points(self) -> dict[str, tuple[Array, Array]]:
        """The adjusted points that lack a coordinate of ``points``, or have one more.

        By id: x, y, z and their standard deviations, with NaN for what was not observed.
        """
        wanted, known = np.isin(np.arange(3), AXES[self.dimension]), self._has
        shown = wanted & known[:, wanted].all(axis=1, keepdims=True)
        rows = np.flatnonzero((known & ~self.control.held & ~shown).any(axis=1))
        if not len(rows):
            return {}
        values = np.where(known, [self.coordinates, deviations(self._covariance.blocks)], np.nan)
        return {self.ids[row]: (values[0, row], values[1, row]) for row in rows.tolist()}
