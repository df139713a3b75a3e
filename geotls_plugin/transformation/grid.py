"""A transformation as shifts on a grid of longitudes and latitudes, which is what PROJ interpolates."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common import feedback, limits
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..coordinates.crs.geocentric import from_geocentric, to_degrees, to_geocentric
from ..coordinates.crs.systems import facts_of, geographic_crs
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .apply import Mapping
from .frame import chart_origin, chart_scales, on_chart
from .transformation import Transformation

GOAL = 0.001  # metres: the largest error of a grid whose spacing is chosen
_MARGIN = 0.05  # of the common points' extent, on each side
_FEWEST_CELLS = 16  # along the longer side
_PROBES = 2000
_BINARY_DIGITS = 5
_AIM = 0.85  # of the goal, which leaves room for places between the probes
_HIGHEST_LATITUDE = 89.0


@dataclass(frozen=True, eq=False)
class Lattice:
    """Nodes from the south-west corner. Each array is (2,), longitude before latitude.

    Attributes:
        seconds: of arc between nodes. It has so few binary digits that its multiples are exact, and so a
            reader gets the count of nodes from the limits and the spacing with no rounding.
        first: the corner, in steps from longitude and latitude 0.
    """

    seconds: Array
    first: Array
    counts: Array

    @classmethod
    def over(cls, low: Array, high: Array, spacing: float) -> Lattice:
        """Cells of at most ``spacing`` metres at the centre, between two corners in degrees."""
        seconds = 3600 * spacing / chart_scales((0.0, (low[1] + high[1]) / 2))
        digit = 2 ** (np.floor(np.log2(seconds)) + 1 - _BINARY_DIGITS)
        seconds = np.floor(seconds / digit) * digit
        first = np.floor(3600 * low / seconds)
        return cls(seconds, first, np.ceil(3600 * high / seconds) - first + 1)

    @property
    def step(self) -> Array:
        """In degrees, as the corners are."""
        return self.seconds / 3600

    @property
    def corner(self) -> Array:
        return self.first * self.step

    @property
    def size(self) -> int:
        return int(self.counts.prod())

    @property
    def last(self) -> Array:
        """The north-east corner."""
        return self.corner + (self.counts - 1) * self.step

    def cells(self, degrees: Array) -> Array:
        """(m, 2): the south-west node of the cell that each place lies in."""
        return self.corner + np.floor((degrees - self.corner) / self.step) * self.step


class Shifts:
    """The change of longitude and latitude in degrees, and of height in metres, that a transformation makes.

    Attributes:
        known: (n, 3), longitude, latitude and height of the common points, or of a ring that holds them.
        height: the one at which the shifts are taken. In space they change with it, by 3 cm a kilometre
            for a datum shift of 200 m.
    """

    def __init__(self, transformation: Transformation) -> None:
        source, target = transformation.working_systems
        if len(transformation.matrix) == 1 or not transformation.radius:
            raise GeoTLSError(
                tr(
                    "{name} does not change from place to place within an area of its own, so it needs no "
                    "grid. Use its PROJ string: {proj}",
                    name=transformation.name,
                    proj=transformation.proj,
                )
            )
        if not (source and target) or "local" in (facts_of(source).kind, facts_of(target).kind):
            raise GeoTLSError(
                tr(
                    "A grid lies on longitudes and latitudes, but {name} lacks the CRS of its source or its "
                    "target. Set the CRS of both inputs, and estimate it again.",
                    name=transformation.name,
                )
            )
        self.transformation, self.source_crs, self.target_crs = transformation, source, target
        self.known = to_degrees(self._common_points(), source)
        centre = chart_origin(self.known)
        self.known[:, :2] = centre + on_chart(self.known, centre) / chart_scales(centre)  # past 180° too
        if transformation.geocentric[0] and not transformation.surface:
            # The centroid of a wide network lies under the ground.
            self.known[:, 2] = max(self.known[0, 2], 0.0)
        self.height = float(self.known[:, 2].mean())
        with feedback.muted():
            self._mapping = Mapping(transformation, self._points(self.known))

    def _common_points(self) -> Array:
        """In the source's CRS. With no surface, their centre and the ends of three diameters stand in."""
        transformation, size = self.transformation, len(self.transformation.matrix)
        if transformation.surface:
            working = transformation.surface.nodes
            working = transformation.inverse().apply(working) if transformation.inverted else working
        else:
            steps = np.vstack([np.zeros(size), np.eye(size), -np.eye(size)])
            if not transformation.geocentric[0]:
                steps[:, 2:] = 0.0
            working = transformation.centroid + (transformation.radius or 0.0) * steps
        if transformation.geocentric[0]:
            return from_geocentric(working, self.source_crs)
        to_own = np.linalg.inv(transformation.frame.from_own_units(self.source_crs, size))
        return working @ to_own[:size, :size].T + to_own[:size, size]

    def _points(self, degrees: Array) -> Points:
        geocentric = to_geocentric(degrees, geographic_crs(self.source_crs))
        return Points(from_geocentric(geocentric, self.source_crs), crs=self.source_crs)

    def pairs(self, degrees: Array) -> tuple[Array, Array]:
        """Places (m, 3) as coordinates of the source's CRS, and their images in the target's."""
        points = self._points(degrees)
        return points.coordinates, self._mapping.apply(points, precision=False).coordinates

    def change_with_height(self, metres: Array | float, axes: Array) -> float:
        """By how many metres the shifts of the mask ``axes`` differ at a place that is so much higher."""
        places = self.known[:, :2]
        return float(lengths((self.at(places, metres) - self.at(places)) * axes, places).max())

    def error_of_one_height(self, axes: Array) -> float:
        """The most that the common points lose because the shifts are not taken at their own heights."""
        return self.change_with_height(self.known[:, 2] - self.height, axes)

    def at(self, places: Array, above: Array | float = 0.0) -> Array:
        """(m, 3), at longitudes and latitudes (m, 2)."""
        degrees = self.on_ground(places)
        degrees[:, 2] += above
        shifts = to_degrees(self.pairs(degrees)[1], self.target_crs) - degrees
        shifts[:, 0] = (shifts[:, 0] + 180) % 360 - 180
        return shifts

    def on_ground(self, places: Array) -> Array:
        return np.column_stack([places, np.full(len(places), self.height)])

    def bounds(self) -> tuple[Array, Array]:
        """The south-west and north-east corners of the area that a grid has to cover."""
        places, surface = self.known[:, :2], self.transformation.surface
        scales = chart_scales(chart_origin(places))
        low, high = places.min(axis=0), places.max(axis=0)
        if not surface:
            radius = (self.transformation.radius or 0.0) / scales
            low, high = np.minimum(low, places[0] - radius), np.maximum(high, places[0] + radius)
        margin = _MARGIN * ((high - low) * scales).max() / scales
        low, high = low - margin, high + margin
        if max(-low[1], high[1]) > _HIGHEST_LATITUDE or high[0] - low[0] > 180:
            raise GeoTLSError(
                tr("The common points reach a pole or round the globe, which no grid can cover.")
            )
        return low, high

    def probes(self, lattice: Lattice) -> Array:
        """(m, 2): where a grid errs most. That is at the common points, and in the middle of cells and of
        their sides: on a saddle the errors along the two sides cancel in the middle of the cell.
        """
        generator = np.random.default_rng(0)
        known = generator.permutation(self.known[:, :2])[:_PROBES]
        anywhere = generator.uniform(*self.bounds(), (_PROBES // 4, 2))
        cells = np.unique(lattice.cells(np.vstack([known, anywhere])), axis=0)
        middles = cells[:, None] + lattice.step * [[0.5, 0.5], [0.5, 0], [0, 0.5], [0.5, 1], [1, 0.5]]
        inside = np.clip(middles.reshape(-1, 2), *self.bounds())
        return np.vstack([known, inside])


def lengths(differences: Array, places: Array) -> Array:
    """In metres, of differences (m, 3) in longitude, latitude and height at some places."""
    east = ((differences[:, 0] + 180) % 360 - 180) * np.cos(np.radians(places[:, 1]))
    return np.hypot(np.hypot(east, differences[:, 1]) * chart_scales((0.0, 0.0))[1], differences[:, 2])


def _interpolation_error(shifts: Shifts, lattice: Lattice, axes: Array) -> float:
    """The largest at the probes, from the four nodes around each, with no need of the whole grid."""
    places = shifts.probes(lattice)
    position = (places - lattice.corner) / lattice.step
    corners = np.floor(position)[:, None] + [[0, 0], [0, 1], [1, 0], [1, 1]]
    nodes, rows = np.unique(corners.reshape(-1, 2), axis=0, return_inverse=True)
    values = shifts.at(lattice.corner + nodes * lattice.step)[rows.reshape(-1, 4)]
    weights = np.prod(1 - np.abs(position[:, None] - corners), axis=2)
    differences = shifts.at(places) - np.einsum("mc,mck->mk", weights, values)
    return float(lengths(differences * axes, places).max())


def choose_lattice(shifts: Shifts, axes: Array, spacing: float | None) -> Lattice:
    """For a ``spacing`` in metres, or one fine enough for ``axes``, a mask of the three shifts."""
    low, high = shifts.bounds()
    sides = (high - low) * chart_scales((0.0, (low[1] + high[1]) / 2))
    finest = 1.1 * math.sqrt(sides.prod() / limits.GRID_NODES)  # rounding a step down adds up to a tenth
    if spacing is not None:
        if not finest <= spacing <= sides.max():
            raise GeoTLSError(
                tr(
                    "SPACING is in metres, and for this area must be from {least:.3g} to {most:.0f}, but is "
                    "{spacing:g}. Leave it empty to have it chosen.",
                    least=finest * 1.005,
                    most=math.floor(sides.max()),
                    spacing=spacing,
                )
            )
        return Lattice.over(low, high, spacing)
    spacing = float(sides.max()) / _FEWEST_CELLS
    aim = _AIM * max(GOAL - shifts.error_of_one_height(axes), GOAL / 2)
    while True:
        feedback.progress()
        lattice = Lattice.over(low, high, spacing)
        error = _interpolation_error(shifts, lattice, axes)
        if error <= aim or spacing <= finest:
            return lattice
        # The error of bilinear interpolation goes with the square of the spacing.
        spacing = max(finest, 0.9 * spacing * math.sqrt(aim / error))
