"""What a CRS is: its kind, unit and area, and the other systems on its datum. A CRS travels as text."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ...errors import GeoTLSError
from ...i18n import tr
from ...numerics.linalg import Array
from .thread import on_proj_thread

Kind = Literal["local", "projected", "geographic", "geocentric"]
WGS84, WGS84_GEOCENTRIC = "EPSG:4326", "EPSG:4978"
SHAPEFILE_TEXT = 254  # the longest text that a Shapefile's field holds


@dataclass(frozen=True)
class CrsFacts:
    name: str
    kind: Kind
    unit: float  # metres in a unit of x and y; 1 for angles
    has_vertical_datum: bool


@lru_cache(maxsize=64)
def load(crs: str) -> CRS:
    """The pyproj object. Call this on the pyproj thread only."""
    try:
        return CRS.from_user_input(crs)
    except ProjError as error:
        raise GeoTLSError(tr("'{crs}' is not a CRS that PROJ knows.", crs=crs[:80])) from error


def horizontal(crs: str) -> CRS:
    """The pyproj object without a vertical part or an attached datum shift."""
    system = load(crs)
    if system.is_compound:
        system = system.sub_crs_list[0]
    return (system.source_crs or system) if system.is_bound else system


@lru_cache(maxsize=64)
@on_proj_thread
def describe(crs: str) -> CrsFacts:
    system = horizontal(crs)
    kind: Kind = "local"
    if system.is_projected:
        kind = "projected"
    elif system.is_geographic:
        kind = "geographic"
    elif system.is_geocentric:
        kind = "geocentric"
    unit = system.axis_info[0].unit_conversion_factor if kind == "projected" else 1.0
    return CrsFacts(load(crs).name, kind, unit, load(crs).is_compound)


def kind_of(coordinates: Array, crs: str | None) -> Kind:
    """Three coordinates with no CRS that lie at the Earth's radius are geocentric."""
    if coordinates.shape[1] == 1:
        return "local"
    if crs:
        return describe(crs).kind
    if coordinates.shape[1] < 3 or not len(coordinates):
        return "local"
    x, y, z = np.median(coordinates[:: max(len(coordinates) // 1000, 1)], axis=0)
    # A grid position at a northing near 6,370 km has that radius too, but its z is only a height.
    at_surface = abs(np.hypot(np.hypot(x, y) / 6_378_137, z / 6_356_752) - 1) < 0.0025
    return "geocentric" if at_surface and abs(z) > 9000 else "local"


def _as_text(system: CRS) -> str:
    """The shortest text that keeps the CRS, so that it fits into a Shapefile's field."""
    authority = system.to_authority(min_confidence=90)
    if authority:
        return ":".join(authority)
    text = system.to_wkt("WKT2_2019_SIMPLIFIED")
    if len(text) > SHAPEFILE_TEXT:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            short = system.to_proj4()
        if short and CRS.from_user_input(short).equals(system, ignore_axis_order=True):
            return short
    return text


@lru_cache(maxsize=64)
@on_proj_thread
def shortest(crs: str) -> str:
    return crs if len(crs) <= SHAPEFILE_TEXT else _as_text(load(crs))


def _on_datum(crs: str, kind: str, subtype: str, axes: list[tuple[str, str, str, str]]) -> CRS:
    geodetic = horizontal(crs).geodetic_crs
    if geodetic is None:
        raise GeoTLSError(tr("'{crs}' is not tied to the Earth. Pick another CRS.", crs=load(crs).name))
    definition: dict[str, Any] = {
        key: value for key, value in geodetic.to_json_dict().items() if key.startswith(("datum", "name"))
    }
    keys = ("name", "abbreviation", "direction", "unit")
    system = {"subtype": subtype, "axis": [dict(zip(keys, axis)) for axis in axes]}
    return CRS.from_json_dict({**definition, "type": kind, "coordinate_system": system})


@lru_cache(maxsize=64)
@on_proj_thread
def geocentric_crs(crs: str) -> str:
    """The geocentric CRS on the same datum."""
    if describe(crs).kind == "geocentric":
        return crs
    axes = [(f"Geocentric {axis}", axis, f"geocentric{axis}", "metre") for axis in "XYZ"]
    return _as_text(_on_datum(crs, "GeodeticCRS", "Cartesian", axes))


@lru_cache(maxsize=64)
@on_proj_thread
def geographic_crs(crs: str) -> str:
    """The geographic CRS on the same datum, in degrees."""
    axes = [("Geodetic latitude", "Lat", "north", "degree"), ("Geodetic longitude", "Lon", "east", "degree")]
    return _as_text(_on_datum(crs, "GeographicCRS", "ellipsoidal", axes))


@on_proj_thread
def same_crs(first: str | None, second: str | None) -> bool:
    if not first or not second:
        return not first and not second
    return first == second or load(first).equals(load(second), ignore_axis_order=True)


def same_datum(first: str, second: str) -> bool:
    return same_crs(geocentric_crs(first), geocentric_crs(second))


@lru_cache(maxsize=64)
@on_proj_thread
def _generous_bounds(crs: str) -> tuple[Array, Array] | None:
    """The CRS's area of use in its own coordinates, widened to take in neighbouring zones."""
    system, info = horizontal(crs), describe(crs)
    area = system.area_of_use
    if info.kind == "geographic" and (area is None or area.west > area.east):
        return np.array([-360.0, -90.0]), np.array([360.0, 90.0])
    if area is None or info.kind not in ("geographic", "projected"):
        return None
    east = area.east + 360 * (area.west > area.east)
    x, y = np.meshgrid(np.linspace(area.west, east, 9), np.linspace(area.south, area.north, 9))
    margin = 10.0
    if info.kind == "projected":
        try:
            x, y = Transformer.from_crs(load(geographic_crs(crs)), system, always_xy=True).transform(x, y)
        except ProjError:
            return None
        margin = 300_000 / info.unit
    corners = np.column_stack([x.ravel(), y.ravel()])
    if not np.isfinite(corners).all():
        return None
    low, high = corners.min(axis=0) - margin, corners.max(axis=0) + margin
    if info.kind == "geographic":
        low[1], high[1] = max(low[1], -90), min(high[1], 90)
        high[0] = 360 if low[0] < -180 else high[0]
    return low, high


def placement(coordinates: Array, crs: str) -> Literal["inside", "swapped", "outside"]:
    """Whether points lie where their CRS is used, or would with x and y exchanged."""
    bounds = _generous_bounds(crs)
    if bounds is None or coordinates.shape[1] < 2:
        return "inside"
    middle = np.median(coordinates[:, :2], axis=0)
    for answer, point in (("inside", middle), ("swapped", middle[::-1])):
        if ((bounds[0] <= point) & (point <= bounds[1])).all():
            return "inside" if answer == "inside" else "swapped"
    return "outside"
