"""A conversion from heights above sea level, or to them: h = H + N, on the ellipsoid that N refers to."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..coordinates.border import earth_crs
from ..coordinates.crs.facts import describe, facts_of
from ..coordinates.crs.systems import same_datum, same_horizontal, without_vertical_datum
from ..coordinates.geoid import (
    checked_undulations,
    heights_on,
    warn_of_reversed_sign,
    with_ellipsoidal_heights,
)
from ..coordinates.height_kinds import heights_as_read, labelled
from ..coordinates.points import Points
from ..coordinates.unused_columns import HeightKind, Heights
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array
from .apply import apply_transformation
from .datum_change import Conversion, DatumChange
from .transformation import Transformation

_SAME_ELLIPSOID = 0.001  # metres of height
_SAME_FRAME = 0.1  # metres of height, which the global frames keep within


def _metres(points: Points) -> Array:
    """The heights as they stand, and above their own ellipsoid for geocentric points."""
    if points.kind == "geocentric":
        return np.asarray(heights_on(points, str(earth_crs(points))))
    return points.coordinates[:, 2] * facts_of(points.crs).height_unit


def _ellipsoid_gap(points: Points, geoid_crs: str | None, target: str, change: DatumChange) -> Array | float:
    """By how much ellipsoidal heights are greater on the datum of ``geoid_crs`` than on the points' own."""
    own = earth_crs(points)
    if not (own and geoid_crs) or describe(geoid_crs).kind == "local" or same_datum(own, geoid_crs):
        return 0.0
    with feedback.muted():  # the gap is that of the user's operation, if there is one
        start = change.run(points, target).points if change.chosen(points.crs, target) else points
    there, names = (
        heights_on(start, geoid_crs),
        {"geoid": describe(geoid_crs).name, "crs": describe(own).name},
    )
    if there is None:
        feedback.warn(
            "geoid_datum",
            tr(
                "The geoid is in {geoid}, and PROJ cannot relate that ellipsoid to the one of {crs}. The "
                "heights can be 100 m off. If the geoid is meant for the points' datum, give it that CRS.",
                **names,
            ),
        )
        return 0.0
    gap = there - _metres(points)
    return gap if np.abs(gap).max() >= _SAME_ELLIPSOID else 0.0


def _tell_of_gap(gap: Array | float, points: Points, geoid_crs: str | None) -> None:
    if size := float(np.abs(gap).mean()):
        message = tr(
            "The geoid is in {geoid}, whose ellipsoid lies {gap:.2f} m from the one of {crs} here. N is "
            "taken to refer to the former. If it is meant for the points' datum, give the geoid that CRS.",
            gap=size,
            geoid=facts_of(geoid_crs).name,
            crs=facts_of(earth_crs(points)).name,
        )
        feedback.warn_or_note(size > _SAME_FRAME, "geoid_datum", message)


def _heights_after(points: Points, transformation: Transformation, crs: str) -> Array | None:
    with feedback.muted():
        return heights_on(apply_transformation(points.replace(covariance=None), transformation), crs)


def _with_both(result: Conversion, kind: HeightKind, ellipsoidal: Array, orthometric: Array) -> Conversion:
    """The result with both kinds of height, which are given in metres, and with ``kind`` as its z."""
    points, unit = result.points, facts_of(result.points.crs).height_unit
    h_ell, h_sea = ellipsoidal / unit, orthometric / unit
    coordinates = np.column_stack([points.coordinates[:, :2], h_ell if kind == "ellipsoidal" else h_sea])
    points = labelled(points.replace(coordinates=coordinates), Heights(kind, "z", coordinates))
    return replace(result, points=points, heights=kind, h_ell=h_ell, h_sea=h_sea)


def keeping_sea_level(points: Points, target: str, change: DatumChange) -> Conversion:
    """A change of datum with no geoid. Heights that their header puts above sea level stay as they are."""
    heights, ends = heights_as_read(points), (facts_of(points.crs), describe(target))
    crs_decides = points.size < 3 or any(end.kind == "geocentric" or end.states_height_unit for end in ends)
    if heights is None or heights.kind == "ellipsoidal" or change.transformation or crs_decides:
        return change.run(points, target)
    names = {"name": points.name, "field": heights.column}
    if heights.kind == "elevation":
        result = change.run(points, target)
        if (rise := float(np.abs(_metres(result.points) - _metres(points)).max())) > _SAME_FRAME:
            message = tr(
                "{name}: '{field}' is taken as above the ellipsoid, and changes by up to {rise:.1f} m with "
                "the datum. Heights above sea level should not: name the field h_sea if it holds those, and "
                "h_ell if not.",
                rise=rise,
                **names,
            )
            feedback.warn("height_kind", message)
        return result
    result = replace(change, needs_heights=False).run(points, target)
    coordinates = np.column_stack([result.points.coordinates[:, :2], points.coordinates[:, 2]])
    feedback.info(tr("{name}: '{field}' is above sea level, so the datum does not change it.", **names))
    kept = labelled(result.points.replace(coordinates=coordinates), Heights("orthometric", "z", coordinates))
    return replace(result, points=kept)


def from_sea_level(
    given: Points, target: str, change: DatumChange, undulation: ArrayLike, geoid_crs: str | None
) -> Conversion:
    """h = H + N, and then the change of datum."""
    change, points = replace(change, ellipsoidal=True), with_ellipsoidal_heights(given, undulation)
    warn_of_reversed_sign(points, _metres(points) - _metres(given), geoid_crs)
    gap = _ellipsoid_gap(points, geoid_crs, target, change)
    if np.any(gap) and change.transformation:
        # A transformation that was estimated from H + N has taken the gap up already.
        reached = _heights_after(points, change.transformation, str(geoid_crs))
        rise = 0.0 if reached is None else reached - _metres(points)
        gap = 0.0 if np.abs(rise).mean() < np.abs(rise - gap).mean() else gap
    if np.any(gap):
        _tell_of_gap(gap, points, geoid_crs)
        points = with_ellipsoidal_heights(points, -gap)
    result = change.run(points, target)
    changes_heights = change.transformation is not None and change.transformation.dimension == 1
    if result.points.kind == "geocentric" or describe(target).has_vertical_datum or changes_heights:
        return result
    return _with_both(result, "ellipsoidal", _metres(result.points), _metres(given))


def _by_fitted_geoid(points: Points, geoid: Transformation, change: DatumChange) -> tuple[Points, Points]:
    """The points in the system that the geoid was fitted in, before it and after it."""
    if geoid.height_kinds[0] == "orthometric" or geoid.height_kinds[1] == "ellipsoidal":
        geoid = geoid.inverse()
    points, crs = labelled(points.replace(covariance=None), None), geoid.source_crs
    is_placed = points.kind != "local" and facts_of(crs).kind != "local"
    if crs and is_placed and not (points.crs and same_horizontal(points.crs, crs)):
        points = replace(change, pipeline=None).run(points, without_vertical_datum(crs)).points
    return points, apply_transformation(points, geoid)


def _with_geoid_precision(result: Conversion, levelled: Points, name: str) -> Conversion:
    """A fitted geoid's variance joins that of the heights, and its largest sigma the accuracy."""
    result = replace(result, operation=f"{result.operation} + {name}")
    if levelled.covariance is None:
        return result
    blocks, points = np.zeros((len(levelled), 3, 3)), result.points
    blocks[:, 2, 2] = levelled.covariance.blocks[:, 2, 2]
    if points.covariance:
        points = points.replace(covariance=points.covariance + BlockCovariance(blocks))
    accuracy = None if result.accuracy is None else result.accuracy + float(np.sqrt(blocks.max()))
    return replace(result, points=points, accuracy=accuracy)


def _require_way_to_sea_level(points: Points, target: str) -> None:
    if points.size < 3:
        raise points.error(tr("Heights above sea level need points with a position and a height."))
    if facts_of(points.crs).has_vertical_datum:
        raise points.error(
            tr(
                "The heights of {crs} are above sea level already. If yours are ellipsoidal, give the points "
                "a CRS with no vertical datum.",
                crs=facts_of(points.crs).name,
            )
        )
    if describe(target).kind == "geocentric":
        raise GeoTLSError(tr("Geocentric coordinates hold no height. Pick a projected or geographic CRS."))


def to_sea_level(
    points: Points, target: str, change: DatumChange, undulation: ArrayLike | None, geoid_crs: str | None
) -> Conversion:
    """H = h − N, which no change of datum alters. A transformation of heights alone is a geoid too."""
    _require_way_to_sea_level(points, target)
    own = change.transformation
    fitted = own if own and own.dimension == 1 else None
    if fitted is None and undulation is None and describe(target).has_vertical_datum:
        return change.run(points, target)  # by PROJ's geoid
    if (fitted is None) == (undulation is None):
        raise GeoTLSError(
            tr(
                "Heights above sea level need one geoid: a raster as GEOID, a number or a field as "
                "UNDULATION, or a fitted one as TRANSFORMATION."
            )
        )
    change = replace(change, transformation=None if fitted else own, ellipsoidal=True)
    plain = without_vertical_datum(target)
    result = replace(change, needs_heights=False).run(points, plain)
    if fitted:
        start, levelled = _by_fitted_geoid(points, fitted, change)
        ellipsoidal, geoid_crs = _metres(start), start.crs
        undulation = ellipsoidal - _metres(levelled)
        result = _with_geoid_precision(result, levelled, fitted.name)
    else:
        gap = _ellipsoid_gap(points, geoid_crs, plain, change)
        if np.any(gap) and own and own.dimension == 3:
            reached = _heights_after(points, own, str(geoid_crs))
            gap = gap if reached is None else reached - _metres(points)
        _tell_of_gap(gap, points, geoid_crs)
        ellipsoidal = _metres(points) + gap
    values = checked_undulations(points, np.asarray(undulation))
    warn_of_reversed_sign(points, values, geoid_crs)
    result = replace(result, points=result.points.replace(crs=target))
    return _with_both(result, "orthometric", ellipsoidal, ellipsoidal - values)
