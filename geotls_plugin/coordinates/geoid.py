"""Heights above a geoid as heights above the ellipsoid, h = H + N, and N from a grid of cells."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from .border import as_geocentric, earth_crs
from .crs.geocentric import east_north_up, to_degrees, with_height
from .crs.operations import convert
from .crs.systems import facts_of, geocentric_crs, geographic_crs, same_datum, without_vertical_datum
from .points import Points
from .unused_columns import HeightKind

LARGEST_UNDULATION = 150.0  # metres; the geoid lies between 107 m below and 86 m above the WGS 84 ellipsoid
_STEEPEST = 1e-3  # 200″, which is twice the largest deflection of the vertical in the Himalayas
_ROUNDING = 1.0  # metres, by which neighbouring cells may differ however small they are
_METRES_PER_DEGREE = 111_000
_EGM96 = "EPSG:4326+5773"
_GLOBAL_ERROR = 2.5  # metres, by which a national geoid may differ from it


def checked_undulations(points: Points, undulation: ArrayLike) -> Array:
    """(n,): N in metres at every point, or a refusal that names the points without one."""
    try:
        values = np.broadcast_to(np.asarray(undulation, dtype=float), len(points))
    except (TypeError, ValueError) as error:
        raise points.error(tr("The undulation must be one number, or one for each point.")) from error
    if (unknown := ~np.isfinite(values)).any():
        raise points.error(
            tr(
                "There is no geoid undulation at {ids}. Use a geoid that covers them.",
                ids=listed(points.named(unknown)),
            )
        )
    if (large := np.abs(values) > LARGEST_UNDULATION).any():
        feedback.warn(
            "undulation_size",
            tr(
                "No geoid has an undulation of {value:.6g} m, as given for {ids}. Check that it is N in "
                "metres.",
                value=values[large][0],
                ids=listed(points.named(large)),
            ),
            points.named(large),
        )
    return values


def global_undulation(points: Points, crs: str | None = None) -> float:
    """EGM96's N at the first point, on the ellipsoid of ``crs`` or their own. NaN where PROJ cannot tell."""
    own = earth_crs(points)
    if own is None or (crs and facts_of(crs).kind == "local"):
        return np.nan
    try:
        at_sea_level = to_degrees(points.coordinates[:1], own) * [1, 1, 0]
        return float(convert(at_sea_level, _EGM96, geographic_crs(crs or own)).coordinates[0, 2])
    except GeoTLSError:
        return np.nan


def _is_about(value: float, undulation: float) -> bool:
    """Whether a value is a ``global_undulation``, and clearly not its opposite or 0."""
    return abs(value - undulation) < max(_GLOBAL_ERROR, abs(undulation) / 5) < abs(undulation) / 2


def start_of_geoid(points: Points, shift: float) -> HeightKind | None:
    """The kind that a shift of heights at the points starts from, if it is the global geoid's −N or N."""
    undulation = global_undulation(points)
    if _is_about(-shift, undulation):
        return "ellipsoidal"
    return "orthometric" if _is_about(shift, undulation) else None


def warn_of_reversed_sign(points: Points, undulations: Array, crs: str | None) -> None:
    """``crs`` is that of the ellipsoid to which N refers, where it is not the points' own."""
    if _is_about(-undulations[0], expected := global_undulation(points, crs)):
        feedback.warn(
            "undulation_sign",
            tr(
                "The undulation is {given:.2f} m, but the global geoid has {expected:.0f} m here, so its "
                "sign seems reversed. N is the ellipsoidal height minus that above sea level, and a "
                "geoid of your own is fitted with the ellipsoidal heights as the source.",
                given=undulations[0],
                expected=expected,
            ),
        )


def with_ellipsoidal_heights(points: Points, undulation: ArrayLike) -> Points:
    """h = H + N, in the points' CRS without its vertical datum. N is in metres."""
    if points.size < 3 or points.kind == "geocentric":
        raise points.error(
            tr("A geoid undulation needs points with heights, in a geographic or projected CRS.")
        )
    values = checked_undulations(points, undulation)
    crs = points.crs and without_vertical_datum(points.crs)
    coordinates = points.coordinates.copy()
    coordinates[:, 2] = (coordinates[:, 2] * facts_of(points.crs).height_unit + values) / facts_of(
        crs
    ).height_unit
    return points.replace(coordinates=coordinates, crs=crs)


def heights_on(points: Points, crs: str) -> Array | None:
    """The points' heights in metres above the ellipsoid of ``crs``; None if PROJ has no real way there."""
    source = earth_crs(points)
    if source is None:
        return None
    if same_datum(source, crs) and not facts_of(source).has_vertical_datum:
        return to_degrees(points.coordinates, source)[:, 2]
    operation = convert(
        with_height(points.coordinates),
        source,
        geographic_crs(crs),
        allow_ballpark=True,
        epochs=points.epochs,
        ellipsoidal=True,
    )
    unchanged = operation.ballpark or (operation.leaves_heights and not operation.heights_by)
    return None if unchanged else operation.coordinates[:, 2]


@dataclass(frozen=True, eq=False)
class GeoidGrid:
    """A raster of N in metres. ``value`` gives a cell's, by column and row from the lower left, or NaN."""

    name: str
    crs: str | None
    origin: Array  # the lower left corner
    step: Array  # a cell's width and height
    shape: Array  # columns and rows
    value: Callable[[int, int], float]

    def at(self, points: Points) -> Array:
        """N, bilinear between the centres of the cells; NaN outside the raster and beside a gap."""
        if points.size == 1:
            return np.full(len(points), np.nan)
        cells, inside, period = self._cells(points)
        result = np.where(inside, 0.0, np.nan)
        corners = np.full((4, len(points)), np.nan)
        for values, corner in zip(corners, ((0, 0), (0, 1), (1, 0), (1, 1))):
            nodes = np.floor(cells).astype(int) + corner
            weights = np.prod(1 - np.abs(cells - nodes), axis=1)
            used = inside & (weights > 0)
            values[used] = [self.value(column % period, row) for column, row in nodes[used].tolist()]
            result[used] += weights[used] * values[used]
        self._require_geoid(points, corners)
        return result

    def slopes(self, points: Points) -> Array:
        """(n, 2): N's change per metre towards true east and north; NaN where ``at`` is.

        It is taken over half a cell to each side, so that it does not jump from cell to cell. Beside a
        gap one side serves, and in the outermost cells it comes out too small.
        """
        reach, bare = float(self._cell_metres(points).min()) / 2, points.replace(covariance=None)
        if self.crs and (crs := earth_crs(points)):
            bare = as_geocentric(bare).replace(crs=geocentric_crs(crs))
            axes = east_north_up(bare.coordinates, crs)
        else:  # the raster lies on the points' own coordinates
            axes = np.eye(3)[None, :, : points.size] / facts_of(points.crs).unit
        here, result = self.at(bare), np.empty((len(points), 2))
        for axis in range(2):
            ends = [bare.coordinates + step * axes[:, axis] for step in (reach, -reach)]
            ahead, behind = (self.at(bare.replace(coordinates=end)) for end in ends)
            both = np.array([ahead - here, here - behind]) / reach
            result[:, axis] = np.ma.masked_invalid(both).mean(axis=0).filled(np.nan)
        return result

    def _cell_metres(self, points: Points) -> Array:
        """About the width and height of a cell."""
        facts = facts_of(self.crs or points.crs)
        return self.step * (_METRES_PER_DEGREE if facts.kind == "geographic" else facts.unit)

    def _cells(self, points: Points) -> tuple[Array, Array, int]:
        """Positions in cells from the first one's centre; which are inside; and the columns' period."""
        facts, positions = facts_of(self.crs), points.coordinates[:, :2]
        if self.crs and points.crs and points.kind != "local":
            # 100 m of position is millimetres of a geoid, so any operation will do.
            given = points.coordinates if points.kind == "geocentric" else positions
            positions = convert(given, points.crs, self.crs, allow_ballpark=True).coordinates[:, :2]
        offsets, period, is_global = positions - self.origin, int(self.shape[0]), False
        if facts.kind == "geographic":
            offsets[:, 0] %= facts.full_turn
            is_global = round(facts.full_turn / self.step[0]) <= period
            period = round(facts.full_turn / self.step[0]) if is_global else period
        cells = offsets / self.step
        inside = ((cells >= 0) & (cells <= np.add(self.shape, [is_global, 0]))).all(axis=1)
        centred = np.clip(cells - 0.5, 0, self.shape - 1)
        if is_global:
            centred[:, 0] = cells[:, 0] - 0.5
        return centred, inside, period

    def _require_geoid(self, points: Points, corners: Array) -> None:
        """Refuse a mark for "no data" that the raster does not declare, or a raster of something else."""
        diagonal = np.hypot(*self._cell_metres(points))
        high, low = np.fmax.reduce(corners), np.fmin.reduce(corners)
        impossible = (np.fmax(high, -low) > LARGEST_UNDULATION) | (
            high - low > _ROUNDING + _STEEPEST * diagonal
        )
        if impossible.any():
            first = impossible.argmax()
            raise points.error(
                tr(
                    "{raster} has cells from {low:.6g} to {high:.6g} m at {ids}, which no geoid can have. "
                    "Set the raster's no-data value, or check that it holds N in metres.",
                    raster=self.name,
                    low=low[first],
                    high=high[first],
                    ids=listed(points.named(impossible)),
                )
            )
