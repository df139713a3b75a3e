"""A CRS among others: the systems on its datum, whether two are the same, and where its points lie."""

from __future__ import annotations

import warnings
from contextlib import suppress
from functools import lru_cache
from typing import Literal

import numpy as np
from pyproj import CRS
from pyproj.exceptions import ProjError

from ...numerics.linalg import Array
from .datums import greenwich_datum, in_degrees, in_geocentric_metres
from .facts import (
    WGS84,
    WGS84_GEOCENTRIC,
    Kind,
    describe,
    facts_of,
    horizontal,
    kind_of,
    load,
    parts,
    sample_of,
)
from .geocentric import earth_of, transformed
from .thread import on_proj_thread

__all__ = ["WGS84", "WGS84_GEOCENTRIC", "Kind", "describe", "facts_of", "kind_of"]  # callers ask all here

SHAPEFILE_TEXT = 254  # the longest text that a Shapefile's field holds
_MARGIN_DEGREES, _MARGIN_METRES = 10.0, 300_000  # around an area of use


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


@lru_cache(maxsize=64)
@on_proj_thread
def geocentric_crs(crs: str) -> str:
    """The geocentric CRS on the same datum, in metres and with its x axis through Greenwich."""
    facts = describe(crs)
    if facts.kind == "geocentric" and facts.unit == 1 and not facts.prime_meridian:
        return crs
    return _as_text(in_geocentric_metres(greenwich_datum(crs)))


@lru_cache(maxsize=64)
@on_proj_thread
def geographic_crs(crs: str) -> str:
    """The geographic CRS on the same datum, in degrees from Greenwich."""
    return _as_text(in_degrees(greenwich_datum(crs)))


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
    x -= facts.prime_meridian
    if facts.kind == "geographic":
        margin = 0 if strict else _MARGIN_DEGREES
        low = np.array([x.min() - margin, max(y.min() - margin, -90)])
        high = np.array([x.max() + margin, min(y.max() + margin, 90)])
        high[0] = 360 if low[0] < -180 else high[0]
        return low * facts.full_turn / 360, high * facts.full_turn / 360
    transformer = earth_of(crs).projection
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
    middle = np.median(sample_of(coordinates)[:, :2], axis=0)
    for answer, point in (("inside", middle), ("swapped", middle[::-1])):
        if ((bounds[0] <= point) & (point <= bounds[1])).all():
            return "inside" if answer == "inside" else "swapped"
    return "outside"
