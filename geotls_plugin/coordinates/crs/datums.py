"""The datum of a CRS as PROJJSON, and the pyproj objects built on it. For the pyproj thread only."""

from __future__ import annotations

import re
from typing import Any

from pyproj import CRS
from pyproj.crs import Datum
from pyproj.exceptions import ProjError

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from .facts import describe, horizontal


def geodetic_part(crs: str) -> CRS:
    """The geographic or geocentric CRS on which a CRS is built."""
    geodetic = horizontal(crs).geodetic_crs
    if geodetic is None:
        raise GeoTLSError(tr("'{crs}' is not tied to the Earth. Pick another CRS.", crs=describe(crs).name))
    return geodetic


def own_datum(crs: str) -> dict[str, Any]:
    """The name and the datum of a CRS, with longitudes from its own prime meridian."""
    definition = geodetic_part(crs).to_json_dict()
    definition = definition.get("base_crs", definition)  # of a rotated pole
    return {key: value for key, value in definition.items() if key.startswith(("datum", "name"))}


def greenwich_datum(crs: str) -> dict[str, Any]:
    """The same datum with longitudes from Greenwich. EPSG names such twins "X (Paris)" and "X"."""
    own = own_datum(crs)
    if not describe(crs).prime_meridian:
        return own
    name, datum_name = (re.sub(r" \([^()]*\)$", "", text) for text in (own["name"], own["datum"]["name"]))
    try:
        twin = Datum.from_name(datum_name)
    except ProjError:
        twin = None
    if twin is not None and twin.name == datum_name and twin.ellipsoid == geodetic_part(crs).ellipsoid:
        return {"name": name, "datum": twin.to_json_dict()}
    datum = {"type": "GeodeticReferenceFrame", "ellipsoid": own["datum"]["ellipsoid"]}
    return {"name": f"{name} (Greenwich)", "datum": {**datum, "name": f"{datum_name} (Greenwich)"}}


def _with_axes(datum: dict[str, Any], kind: str, subtype: str, axes: list[tuple[str, str, str, str]]) -> CRS:
    keys = ("name", "abbreviation", "direction", "unit")
    system = {"subtype": subtype, "axis": [dict(zip(keys, axis)) for axis in axes]}
    return CRS.from_json_dict({**datum, "type": kind, "coordinate_system": system})


def in_degrees(datum: dict[str, Any]) -> CRS:
    axes = [("Geodetic latitude", "Lat", "north", "degree"), ("Geodetic longitude", "Lon", "east", "degree")]
    return _with_axes(datum, "GeographicCRS", "ellipsoidal", axes)


def in_geocentric_metres(datum: dict[str, Any]) -> CRS:
    axes = [(f"Geocentric {axis}", axis, f"geocentric{axis}", "metre") for axis in "XYZ"]
    return _with_axes(datum, "GeodeticCRS", "Cartesian", axes)
