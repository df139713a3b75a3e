"""Adjusted stations in the CRS that the user asks for."""

from __future__ import annotations

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..coordinates.border import in_crs
from ..coordinates.crs.systems import describe, geocentric_crs, same_crs
from ..coordinates.points import Points
from ..transformation.conversion import convert_coordinates

_AS_GOOD = 0.005  # metres: a change of datum that is this accurate does not spoil a GNSS network


def in_target(points: Points, target: str) -> Points:
    """Geocentric points with their precision in ``target``. A change of datum is told, with its accuracy."""
    if points.crs and describe(target).kind != "local" and same_crs(points.crs, geocentric_crs(target)):
        return in_crs(points, target, geoid=True)
    try:
        converted = convert_coordinates(points, target)
    except GeoTLSError as error:
        raise GeoTLSError(
            tr(
                "The result cannot be given in {crs}. Give the stations in that CRS, or leave TARGET_CRS "
                "empty and use 'Convert coordinates', which says: {cause}",
                crs=describe(target).name,
                cause=error,
            )
        ) from error
    if (converted.accuracy is None and points.crs) or (converted.accuracy or 0) > _AS_GOOD:
        feedback.warn(
            "target_datum",
            tr(
                "{crs} is on another datum than the given stations. The result was brought there by "
                "{operation}, whose accuracy ({accuracy} m) is not part of the stations' precision. To avoid "
                "this, give the stations in that CRS.",
                crs=describe(target).name,
                operation=converted.operation,
                accuracy=converted.accuracy or "?",
            ),
        )
    return converted.points
