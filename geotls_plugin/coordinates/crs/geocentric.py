"""Arrays of coordinates between any CRS and Greenwich geocentric metres on its datum, and the axes there."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, cast

import numpy as np
from pyproj import Transformer
from pyproj.crs import Ellipsoid
from pyproj.exceptions import ProjError

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array, multiply
from .datums import in_degrees, own_datum
from .facts import WGS84, CrsFacts, describe, horizontal
from .thread import on_proj_thread

_BEYOND_POLE = 90 + 1e-9  # degrees


def with_height(coordinates: Array) -> Array:
    """(n, 3), with a height of 0 where there is none."""
    return np.pad(coordinates, ((0, 0), (0, 3 - coordinates.shape[1])))


def transformed(transformer: Transformer, *columns: Array, inverse: bool = False) -> list[Array]:
    """Columns of coordinates through a transformer. pyproj would take arrays of one number for scalars."""
    given: list[Any] = [column.tolist() if len(column) == 1 else column for column in columns]
    result = transformer.transform(*given, direction="INVERSE" if inverse else "FORWARD")  # type: ignore
    return [np.asarray(column, dtype=float) for column in result]


@dataclass(frozen=True)
class Earth:
    """All that ties a CRS to the Earth. Its transformers are for the pyproj thread only.

    Attributes:
        semi_axes: of the ellipsoid, in metres.
        ellipsoid: from degrees and metres of height to geocentric metres.
        projection: from x and y to degrees from the CRS's own prime meridian. It is None for a geocentric
            CRS, and for the few projections that PROJ cannot compute.
    """

    facts: CrsFacts
    semi_axes: tuple[float, float]
    ellipsoid: Transformer
    projection: Transformer | None

    def require_projection(self) -> Transformer:
        if self.projection is None:
            raise GeoTLSError(tr("PROJ cannot compute with the CRS {crs}.", crs=self.facts.name))
        return self.projection

    @property
    def about_pole(self) -> Array:
        """From the axes of a geocentric CRS, whose x lies in its prime meridian, to those of Greenwich."""
        angle = np.radians(self.facts.prime_meridian)
        return np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])


@lru_cache(maxsize=64)
@on_proj_thread
def earth_of(crs: str) -> Earth:
    """Refuses a CRS that is not tied to the Earth."""
    facts, degrees = describe(crs), in_degrees(own_datum(crs))
    figure = cast(Ellipsoid, degrees.ellipsoid or horizontal(crs).ellipsoid)
    semi_axes = figure.semi_major_metre, figure.semi_minor_metre
    ellipsoid = Transformer.from_pipeline("+proj=cart +a={!r} +b={!r}".format(*semi_axes))
    if facts.kind == "geocentric":
        return Earth(facts, semi_axes, ellipsoid, None)
    try:
        projection = Transformer.from_crs(horizontal(crs), degrees, always_xy=True)
    except ProjError:
        projection = None
    return Earth(facts, semi_axes, ellipsoid, projection)


def require_computable(crs: str) -> None:
    """Refuse a CRS that is not tied to the Earth, or whose projection PROJ lacks."""
    earth = earth_of(crs)
    if earth.facts.kind != "geocentric":
        earth.require_projection()


def require_converted(given: Array, result: Array, crs: str) -> Array:
    """PROJ marks what it cannot convert with infinity."""
    if not np.isfinite(result).all():
        failed = ~np.isfinite(result).all(axis=1)
        raise GeoTLSError(
            tr(
                "The position {position} cannot be converted with {crs}. "
                "Check the CRS, and that x is east and y is north.",
                position=", ".join(f"{value:.10g}" for value in given[failed.argmax()]),
                crs=describe(crs).name,
            )
        )
    return result


@on_proj_thread
def to_geocentric(coordinates: Array, crs: str) -> Array:
    """(n, 3) in metres. Heights are taken as above the ellipsoid, and as 0 where there are none."""
    earth = earth_of(crs)
    facts, meridian = earth.facts, earth.facts.prime_meridian
    if facts.kind == "geocentric":
        return (
            coordinates if facts.unit == 1 and not meridian else facts.unit * coordinates @ earth.about_pole.T
        )
    x, y, z = with_height(coordinates).T
    longitude, latitude = transformed(earth.require_projection(), x, y)
    result = transformed(earth.ellipsoid, longitude + meridian, latitude, z * facts.height_unit)
    return require_converted(coordinates, np.column_stack(result), crs)


@on_proj_thread
def from_geocentric(coordinates: Array, crs: str) -> Array:
    """The reverse of ``to_geocentric``: (n, 3) in the units and axes of the CRS."""
    earth = earth_of(crs)
    facts, meridian = earth.facts, earth.facts.prime_meridian
    if facts.kind == "geocentric":
        return (
            coordinates if facts.unit == 1 and not meridian else coordinates @ earth.about_pole / facts.unit
        )
    longitude, latitude, height = transformed(earth.ellipsoid, *coordinates.T, inverse=True)
    if meridian:
        longitude = (longitude - meridian + 180) % 360 - 180
    x, y = transformed(earth.require_projection(), longitude, latitude, inverse=True)
    return require_converted(coordinates, np.column_stack([x, y, height / facts.height_unit]), crs)


@on_proj_thread
def geodetic(geocentric: Array, crs: str) -> Array:
    """(n, 3): degrees east of Greenwich, degrees north, and metres above the ellipsoid of ``crs``."""
    return np.column_stack(transformed(earth_of(crs).ellipsoid, *geocentric.T, inverse=True))


@on_proj_thread
def to_degrees(coordinates: Array, crs: str) -> Array:
    """(n, 3): degrees east of Greenwich, degrees north, and metres of height, on the CRS's own datum."""
    earth = earth_of(crs)
    facts = earth.facts
    if facts.kind == "geocentric":
        return geodetic(to_geocentric(coordinates, crs), crs)
    x, y, z = with_height(coordinates).T
    longitude, latitude = transformed(earth.require_projection(), x, y)
    result = np.column_stack([longitude + facts.prime_meridian, latitude, z * facts.height_unit])
    result[np.abs(latitude) > _BEYOND_POLE] = np.inf
    require_converted(coordinates, result, crs)
    result[:, 0] -= 360 * np.round(result[:, 0] / 360)
    return result


def east_north_up(geocentric: Array, crs: str = WGS84) -> Array:
    """(n, 3, 3): the rows are east, north and up in geocentric axes, on the ellipsoid of ``crs``."""
    longitude, latitude = np.radians(geodetic(geocentric, crs)[:, :2]).T
    sin_lon, cos_lon, sin_lat, cos_lat = (
        np.sin(longitude),
        np.cos(longitude),
        np.sin(latitude),
        np.cos(latitude),
    )
    axes = np.zeros((len(geocentric), 3, 3))
    axes[:, 0, 0], axes[:, 0, 1] = -sin_lon, cos_lon
    axes[:, 1, 0], axes[:, 1, 1], axes[:, 1, 2] = -sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat
    axes[:, 2, 0], axes[:, 2, 1], axes[:, 2, 2] = cos_lat * cos_lon, cos_lat * sin_lon, sin_lat
    return axes


def grid_axes(coordinates: Array, crs: str) -> tuple[Array, Array]:
    """The east, north and up of a projected CRS at some points, and what it does to lengths there.

    Returns:
        axes (n, 3, 3), whose rows are true east, north and up turned by the meridian convergence; and the
        Jacobian (n, 2, 2) from metres on the ellipsoid along those axes to metres of the grid.
    """
    facts, positions = describe(crs), coordinates[:, :2]
    geocentric = to_geocentric(positions, crs)
    axes = east_north_up(geocentric, crs)
    # A metre towards the grid's east and one towards its north, each along true east and north.
    steps = [to_geocentric(positions + step, crs) - geocentric for step in facts.axes[:2, :2] / facts.unit]
    (a, c), (b, d) = (multiply(axes[:, :2], step).T for step in steps)
    determinant = a * d - b * c
    # The inverse of [[a, b], [c, d]] takes true north to (−b, a) / determinant, which gives the convergence.
    length = np.hypot(a, b) * np.sign(determinant)
    cos, sin = a / length, b / length
    east, north = axes[:, 0].copy(), axes[:, 1].copy()
    axes[:, 0] = cos[:, None] * east - sin[:, None] * north
    axes[:, 1] = sin[:, None] * east + cos[:, None] * north
    # That inverse, applied to the turned east (cos, −sin) and the turned north (sin, cos).
    jacobian = np.array([[d * cos + b * sin, d * sin - b * cos], [-c * cos - a * sin, a * cos - c * sin]])
    return axes, (jacobian / determinant).transpose(2, 0, 1)


@on_proj_thread
def precision_axes(coordinates: Array, crs: str) -> Array:
    """(n, k, 3): the rows are the directions along which points in this CRS state their precision."""
    facts = describe(crs)
    if facts.kind == "geocentric":
        return np.broadcast_to(earth_of(crs).about_pole.T, (len(coordinates), 3, 3))
    if facts.kind == "projected":
        axes = grid_axes(coordinates, crs)[0]
    else:
        axes = east_north_up(to_geocentric(coordinates, crs), crs)
    if not np.array_equal(facts.axes, np.eye(3)):
        axes = facts.axes.T @ axes
    return axes[:, : coordinates.shape[1]]
