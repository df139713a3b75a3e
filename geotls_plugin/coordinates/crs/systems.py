"""A CRS among others: the systems on its datum, whether two are the same, and where its points lie."""

from __future__ import annotations

import math
import re
import warnings
from contextlib import suppress
from functools import lru_cache
from typing import Any, Literal

import numpy as np
from pyproj import CRS, Transformer
from pyproj.crs import Datum
from pyproj.exceptions import ProjError

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array
from .facts import Kind, describe, horizontal, load, parts
from .facts import facts_of as facts_of  # callers ask all about a CRS here
from .thread import on_proj_thread

WGS84, WGS84_GEOCENTRIC = "EPSG:4326", "EPSG:4978"
SHAPEFILE_TEXT = 254  # the longest text that a Shapefile's field holds
_EQUATORIAL_RADIUS, _POLAR_RADIUS = 6_378_137, 6_356_752
_SURFACE = 0.0025  # of the Earth's radius: 16 km, which takes in every mountain and every datum's origin
_HIGHEST_GROUND = 9000
_MARGIN_DEGREES, _MARGIN_METRES = 10.0, 300_000  # around an area of use


def _sample(coordinates: Array) -> Array:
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
    x, y, z = _sample(coordinates).T
    at_surface = np.abs(np.hypot(np.hypot(x, y) / _EQUATORIAL_RADIUS, z / _POLAR_RADIUS) - 1) < _SURFACE
    # A grid position at a northing near 6,370 km has that radius too, but its z is only a height.
    return "geocentric" if at_surface.mean() > 0.5 and np.median(np.abs(z)) > _HIGHEST_GROUND else "local"


def _as_text(system: CRS) -> str:
    """The shortest text that keeps the CRS, so that it fits into a Shapefile's field."""
    authority = system.to_authority(min_confidence=90)
    if authority:
        return ":".join(authority)
    text = system.to_wkt("WKT2_2019_SIMPLIFIED")
    if len(text) > SHAPEFILE_TEXT:
        # A PROJ string holds less than WKT does, which pyproj warns of, and some CRSs have none.
        with warnings.catch_warnings(), suppress(ProjError):
            warnings.simplefilter("ignore")
            short = system.to_proj4()
            if short and CRS.from_user_input(short).equals(system, ignore_axis_order=True):
                return short
    return text


@on_proj_thread
def wkt_of(crs: str) -> str:
    return load(crs).to_wkt()


@lru_cache(maxsize=64)
@on_proj_thread
def shortest(crs: str) -> str:
    return crs if len(crs) <= SHAPEFILE_TEXT else _as_text(load(crs))


@lru_cache(maxsize=64)
@on_proj_thread
def without_vertical_datum(crs: str) -> str:
    """The CRS whose heights are metres above the ellipsoid, where those of ``crs`` are above a geoid."""
    return parts(crs)[0].to_wkt() if describe(crs).has_vertical_datum else crs


def _geodetic(crs: str) -> CRS:
    """The geographic or geocentric CRS on which a CRS is built."""
    geodetic = horizontal(crs).geodetic_crs
    if geodetic is None:
        raise GeoTLSError(tr("'{crs}' is not tied to the Earth. Pick another CRS.", crs=load(crs).name))
    return geodetic


def prime_meridian(crs: str) -> float:
    """In degrees east of Greenwich."""
    meridian = _geodetic(crs).prime_meridian
    return math.degrees(meridian.longitude * float(meridian.unit_conversion_factor)) if meridian else 0.0


def _own_datum(crs: str) -> dict[str, Any]:
    """The name and the datum of a CRS, as PROJJSON."""
    definition = _geodetic(crs).to_json_dict()
    definition = definition.get("base_crs", definition)  # of a rotated pole
    return {key: value for key, value in definition.items() if key.startswith(("datum", "name"))}


def _greenwich_datum(crs: str) -> dict[str, Any]:
    """The same datum with longitudes from Greenwich. EPSG names such twins "X (Paris)" and "X"."""
    own = _own_datum(crs)
    if not prime_meridian(crs):
        return own
    name, datum_name = (re.sub(r" \([^()]*\)$", "", text) for text in (own["name"], own["datum"]["name"]))
    try:
        twin = Datum.from_name(datum_name)
    except ProjError:
        twin = None
    if twin is not None and twin.name == datum_name and twin.ellipsoid == _geodetic(crs).ellipsoid:
        return {"name": name, "datum": twin.to_json_dict()}
    datum = {"type": "GeodeticReferenceFrame", "ellipsoid": own["datum"]["ellipsoid"]}
    return {"name": f"{name} (Greenwich)", "datum": {**datum, "name": f"{datum_name} (Greenwich)"}}


def _with_axes(datum: dict[str, Any], kind: str, subtype: str, axes: list[tuple[str, str, str, str]]) -> CRS:
    keys = ("name", "abbreviation", "direction", "unit")
    system = {"subtype": subtype, "axis": [dict(zip(keys, axis)) for axis in axes]}
    return CRS.from_json_dict({**datum, "type": kind, "coordinate_system": system})


def _in_degrees(datum: dict[str, Any]) -> CRS:
    axes = [("Geodetic latitude", "Lat", "north", "degree"), ("Geodetic longitude", "Lon", "east", "degree")]
    return _with_axes(datum, "GeographicCRS", "ellipsoidal", axes)


def own_degrees(crs: str) -> CRS:
    """The pyproj object of latitude and longitude in degrees, from the CRS's own prime meridian."""
    return _in_degrees(_own_datum(crs))


@lru_cache(maxsize=64)
@on_proj_thread
def geocentric_crs(crs: str) -> str:
    """The geocentric CRS on the same datum, in metres and with its x axis through Greenwich."""
    if describe(crs).kind == "geocentric" and describe(crs).unit == 1 and not prime_meridian(crs):
        return crs
    axes = [(f"Geocentric {axis}", axis, f"geocentric{axis}", "metre") for axis in "XYZ"]
    return _as_text(_with_axes(_greenwich_datum(crs), "GeodeticCRS", "Cartesian", axes))


@lru_cache(maxsize=64)
@on_proj_thread
def geographic_crs(crs: str) -> str:
    """The geographic CRS on the same datum, in degrees from Greenwich."""
    return _as_text(_in_degrees(_greenwich_datum(crs)))


@on_proj_thread
def same_crs(first: str | None, second: str | None) -> bool:
    if not first or not second:
        return not first and not second
    return first == second or load(first).equals(load(second), ignore_axis_order=True)


@on_proj_thread
def same_horizontal(first: str, second: str) -> bool:
    """Whether x and y mean the same in two CRSs, whatever their heights and attached datum shifts."""
    if first == second:
        return True
    ours, theirs = horizontal(first), horizontal(second)
    if describe(first).kind in ("local", "geocentric") or describe(second).kind in ("local", "geocentric"):
        return ours.equals(theirs, ignore_axis_order=True)
    return _comparable(ours).equals(_comparable(theirs), ignore_axis_order=True)


def _comparable(system: CRS) -> CRS:
    """Without its third axis, and with east before north."""
    definition = system.to_json_dict()
    for part in (definition, definition.get("base_crs", {})):
        if axes := part.get("coordinate_system", {}).get("axis"):
            exchanged = [axis["direction"] for axis in axes[:2]] == ["north", "east"]
            axes[:] = [axes[1], axes[0]] if exchanged else axes[:2]
    return CRS.from_json_dict(definition)


def same_datum(first: str, second: str) -> bool:
    return same_crs(geocentric_crs(first), geocentric_crs(second))


def transformed(transformer: Transformer, *columns: Array, inverse: bool = False) -> list[Array]:
    """Columns of coordinates through a transformer. pyproj would take arrays of one number for scalars."""
    given: list[Any] = [column.tolist() if len(column) == 1 else column for column in columns]
    result = transformer.transform(*given, direction="INVERSE" if inverse else "FORWARD")  # type: ignore
    return [np.asarray(column, dtype=float) for column in result]


@lru_cache(maxsize=64)
@on_proj_thread
def degrees_transformer(crs: str) -> Transformer | None:
    """From x and y to ``own_degrees``. None for the few projections that PROJ cannot compute."""
    try:
        return Transformer.from_crs(horizontal(crs), own_degrees(crs), always_xy=True)
    except ProjError:
        return None


@lru_cache(maxsize=64)
@on_proj_thread
def _bounds(crs: str, strict: bool) -> tuple[Array, Array] | None:
    """The CRS's area of use in its own coordinates; unless ``strict``, with the neighbouring zones."""
    area, facts = horizontal(crs).area_of_use, describe(crs)
    if facts.kind == "geographic" and (area is None or area.west > area.east):
        return -facts.full_turn * np.array([1, 0.25]), facts.full_turn * np.array([1, 0.25])
    if area is None or facts.kind not in ("geographic", "projected"):
        return None
    # An area of use is in degrees from Greenwich, whatever the CRS counts in.
    east = area.east + 360 * (area.west > area.east)
    x, y = np.meshgrid(np.linspace(area.west, east, 9), np.linspace(area.south, area.north, 9))
    x -= prime_meridian(crs)
    if facts.kind == "geographic":
        margin = 0 if strict else _MARGIN_DEGREES
        low = np.array([x.min() - margin, max(y.min() - margin, -90)])
        high = np.array([x.max() + margin, min(y.max() + margin, 90)])
        high[0] = 360 if low[0] < -180 else high[0]
        return low * facts.full_turn / 360, high * facts.full_turn / 360
    transformer = degrees_transformer(crs)
    if transformer is None:
        return None
    corners = np.column_stack(transformed(transformer, x.ravel(), y.ravel(), inverse=True))
    if not np.isfinite(corners).all():
        return None
    margin = 0 if strict else _MARGIN_METRES / facts.unit
    return corners.min(axis=0) - margin, corners.max(axis=0) + margin


def placement(
    coordinates: Array, crs: str, *, strict: bool = False
) -> Literal["inside", "swapped", "outside"]:
    """Whether points lie in the area of their CRS, or would with x and y swapped. ``strict``: no margin."""
    bounds = _bounds(crs, strict)
    if bounds is None or coordinates.shape[1] < 2:
        return "inside"
    middle = np.median(_sample(coordinates)[:, :2], axis=0)
    for answer, point in (("inside", middle), ("swapped", middle[::-1])):
        if ((bounds[0] <= point) & (point <= bounds[1])).all():
            return "inside" if answer == "inside" else "swapped"
    return "outside"
