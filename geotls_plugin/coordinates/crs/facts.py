"""What the coordinates of a CRS mean: its kind, units, axes and datum.

A CRS travels as text. PROJ is asked about it once, and every later question is put to that answer.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

import numpy as np
from pyproj import CRS
from pyproj.exceptions import ProjError

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array
from .thread import on_proj_thread

Kind = Literal["local", "projected", "geographic", "geocentric"]
Direction = tuple[int, int]  # the east and north of a unit step

WGS84, WGS84_GEOCENTRIC = "EPSG:4326", "EPSG:4978"
_EQUATORIAL_RADIUS, _POLAR_RADIUS = 6_378_137, 6_356_752
_SURFACE = 0.0025  # of the Earth's radius: 16 km, which takes in every mountain and every datum's origin
_HIGHEST_GROUND = 9000
_COMPASS = {"east": (1, 0), "north": (0, 1), "west": (-1, 0), "south": (0, -1)}
_EAST_NORTH = (_COMPASS["east"], _COMPASS["north"])


@dataclass(frozen=True)
class CrsFacts:
    """What the coordinates of a CRS mean. x and y are in the order that QGIS gives them.

    Attributes:
        unit: metres in a unit of x and y; 1 for angles.
        height_unit: metres upwards in a unit of z, so negative for depths.
        states_height_unit: false where the CRS has no third axis, so that ``height_unit`` is a convention.
        directions: where x and y point on the map.
        x_is_north: the axis that the CRS itself calls X is the y of QGIS, as in Poland, Germany and Turkey.
        full_turn: 360 for degrees and 400 for grads.
        vertical_datum: its name, where heights are above a geoid and not above the ellipsoid.
        datum: the name of the geodetic one. It is empty where the CRS is not tied to the Earth.
        is_dynamic: coordinates on that datum change with time, as in an ITRF.
        prime_meridian: in degrees east of Greenwich.
    """

    name: str
    kind: Kind
    unit: float = 1.0
    unit_name: str = "metre"
    height_unit: float = 1.0
    states_height_unit: bool = False
    directions: tuple[Direction, Direction] = _EAST_NORTH
    x_is_north: bool = False
    full_turn: float = 360.0
    vertical_datum: str | None = None
    datum: str = ""
    is_dynamic: bool = False
    prime_meridian: float = 0.0

    @property
    def has_vertical_datum(self) -> bool:
        return self.vertical_datum is not None

    @property
    def is_wgs84(self) -> bool:
        """The name for any global frame, to within 2 m."""
        return self.datum.removesuffix(" ensemble") == "World Geodetic System 1984"

    @property
    def axes(self) -> Array:
        """(3, 3) of 0, 1 and −1: from x, y and z to the grid's east, north and up."""
        (x_east, x_north), (y_east, y_north) = self.directions
        return np.array([[x_east, y_east, 0], [x_north, y_north, 0], [0, 0, np.sign(self.height_unit)]])

    @property
    def units(self) -> Array:
        """(3,): metres in a unit of x, y and z; 1 for angles."""
        return np.array([self.unit, self.unit, abs(self.height_unit)])


NO_CRS = CrsFacts("", "local")


@lru_cache(maxsize=64)
def load(crs: str) -> CRS:
    """The pyproj object. Call this on the pyproj thread only."""
    try:
        return CRS.from_user_input(crs)
    except ProjError as error:
        raise GeoTLSError(tr("'{crs}' is not a CRS that PROJ knows.", crs=crs[:80])) from error


def _unbound(system: CRS) -> CRS:
    return (system.source_crs or system) if system.is_bound else system


def parts(crs: str) -> list[CRS]:
    """The pyproj objects of the horizontal part and, if there is one, the vertical part."""
    system = _unbound(load(crs))
    return list(system.sub_crs_list) if system.is_compound else [load(crs)]


def horizontal(crs: str) -> CRS:
    """The pyproj object without a vertical part or an attached datum shift."""
    return _unbound(parts(crs)[0])


def _kind(system: CRS) -> Kind:
    if system.is_geographic:
        return "geographic"
    if system.is_geocentric:
        return "geocentric"
    # A site grid that is derived from a projected CRS is not "projected" to PROJ, but it has a datum.
    return "projected" if system.is_projected or system.geodetic_crs is not None else "local"


def _directions(first: str, second: str) -> tuple[Direction, Direction]:
    """QGIS puts east before north, and leaves every other order of axes as the CRS has it."""
    x, y = _COMPASS.get(first), _COMPASS.get(second)
    # Both axes of a polar grid "point south" or "north", along different meridians.
    if x is None or y is None or np.dot(x, y) or (first, second) == ("north", "east"):
        return _EAST_NORTH
    return x, y


def _datum_facts(system: CRS) -> dict[str, Any]:
    geodetic = system.geodetic_crs
    if geodetic is None or geodetic.datum is None:
        return {}
    meridian = geodetic.prime_meridian
    radians = meridian.longitude * float(meridian.unit_conversion_factor) if meridian else 0.0
    return {
        "datum": geodetic.datum.name.replace("_", " "),
        "is_dynamic": geodetic.datum.type_name.startswith("Dynamic"),
        "prime_meridian": math.degrees(radians),
    }


@lru_cache(maxsize=64)
@on_proj_thread
def describe(crs: str) -> CrsFacts:
    """The kind, units, axes and datum of a CRS."""
    systems = [_unbound(part) for part in parts(crs)]
    kind, axes = _kind(systems[0]), [axis for system in systems for axis in system.axis_info]
    level = [axis for axis in axes if axis.direction not in ("up", "down")]
    upright = [axis for axis in axes if axis.direction in ("up", "down")]
    facts = _datum_facts(systems[0])
    if len(level) >= 2:
        first, second = level[:2]
        exchanged = (first.direction, second.direction) == ("north", "east")
        facts["x_is_north"] = (first if exchanged else second).abbrev.upper() == "X"
        facts["unit_name"] = first.unit_name
        if kind == "geographic":
            facts["full_turn"] = round(2 * math.pi / first.unit_conversion_factor, 9)
        else:
            facts["unit"] = first.unit_conversion_factor
            facts["directions"] = _directions(first.direction, second.direction)
    if upright:
        sign = -1 if upright[0].direction == "down" else 1
        facts.update(height_unit=sign * upright[0].unit_conversion_factor, states_height_unit=True)
    elif kind in ("local", "geocentric"):
        facts.update(height_unit=facts.get("unit", 1.0), states_height_unit=True)
    for system in systems:
        if system.is_vertical:
            facts["vertical_datum"] = system.datum.name if system.datum else system.name
    return CrsFacts(load(crs).name, kind, **facts)


def facts_of(crs: str | None) -> CrsFacts:
    """As ``describe``. Coordinates with no CRS are metres east, north and up."""
    return describe(crs) if crs else NO_CRS


def sample_of(coordinates: Array) -> Array:
    """Enough of the points to say where most of them lie."""
    return coordinates[:: max(len(coordinates) // 1000, 1)]


def kind_of(coordinates: Array, crs: str | None) -> Kind:
    """Three coordinates with no CRS are geocentric if most of the points lie at the Earth's radius."""
    if coordinates.shape[1] == 1:
        return "local"
    if crs:
        return describe(crs).kind
    if coordinates.shape[1] < 3 or not len(coordinates):
        return "local"
    x, y, z = sample_of(coordinates).T
    at_surface = np.abs(np.hypot(np.hypot(x, y) / _EQUATORIAL_RADIUS, z / _POLAR_RADIUS) - 1) < _SURFACE
    # A grid position at a northing near 6,370 km has that radius too, but its z is only a height.
    return "geocentric" if at_surface.mean() > 0.5 and np.median(np.abs(z)) > _HIGHEST_GROUND else "local"
