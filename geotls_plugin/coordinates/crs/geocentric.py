"""Between any CRS and geocentric coordinates on the same datum, and the local axes there."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from pyproj import Transformer
from pyproj.exceptions import ProjError

from ...errors import GeoTLSError
from ...i18n import tr
from ...numerics.linalg import Array
from .systems import WGS84, describe, geocentric_crs, horizontal, load
from .thread import on_proj_thread


def with_height(coordinates: Array) -> Array:
    """(n, 3), with a height of 0 where there is none."""
    return np.pad(coordinates, ((0, 0), (0, 3 - coordinates.shape[1])))


@lru_cache(maxsize=64)
def _transformer(crs: str) -> Transformer:
    try:
        return Transformer.from_crs(horizontal(crs).to_3d(), load(geocentric_crs(crs)), always_xy=True)
    except ProjError as error:
        raise GeoTLSError(tr("PROJ cannot compute with the CRS {crs}.", crs=describe(crs).name)) from error


@on_proj_thread
def _convert(coordinates: Array, crs: str, direction: str) -> Array:
    if describe(crs).kind == "geocentric":
        return coordinates
    x, y, z = with_height(coordinates).T
    result = np.column_stack(_transformer(crs).transform(x, y, z, direction=direction))
    return require_converted(coordinates, result, crs)


def require_converted(given: Array, result: Array, crs: str) -> Array:
    """PROJ marks what it cannot convert with infinity."""
    failed = ~np.isfinite(result).all(axis=1)
    if failed.any():
        raise GeoTLSError(
            tr(
                "The position {position} cannot be converted with {crs}. "
                "Check the CRS, and that x is east and y is north.",
                position=", ".join(f"{value:.10g}" for value in given[failed.argmax()]),
                crs=describe(crs).name,
            )
        )
    return result


def to_geocentric(coordinates: Array, crs: str) -> Array:
    return _convert(coordinates, crs, "FORWARD")


def from_geocentric(coordinates: Array, crs: str) -> Array:
    return _convert(coordinates, crs, "INVERSE")


def east_north_up(geocentric: Array) -> Array:
    """(n, 3, 3): the rows are the local east, north and up in geocentric axes."""
    longitude, latitude = np.radians(from_geocentric(geocentric, WGS84)[:, :2]).T
    east = np.column_stack([-np.sin(longitude), np.cos(longitude), np.zeros(len(geocentric))])
    up = np.column_stack(
        [np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)]
    )
    return np.stack([east, np.cross(up, east), up], axis=1)


def precision_axes(coordinates: Array, crs: str) -> Array:
    """(n, k, 3): the rows are the directions along which points in this CRS state their precision."""
    system = describe(crs)
    if system.kind == "geocentric":
        return np.broadcast_to(np.eye(3), (len(coordinates), 3, 3))
    positions = with_height(coordinates)
    geocentric = to_geocentric(positions, crs)
    axes = east_north_up(geocentric)
    if system.kind == "projected":
        # The grid's axes are turned by the meridian convergence, and in some countries reversed.
        along_x, along_y = (to_geocentric(positions + step, crs) - geocentric for step in np.eye(3)[:2] / 10)
        up = axes[:, 2]
        x = np.cross(along_y, up)
        x *= (np.sign(np.einsum("ni,ni->n", x, along_x)) / np.linalg.norm(x, axis=1))[:, None]
        y = np.cross(up, x)
        y *= np.sign(np.einsum("ni,ni->n", y, along_y))[:, None]
        axes = np.stack([x, y, up], axis=1)
    return axes[:, : coordinates.shape[1]]
