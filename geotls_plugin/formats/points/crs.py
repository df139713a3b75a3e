"""The CRS of a table's points, where a ``crs`` field and a layer may both have a say.

Our outputs hold each point twice: in the fields x, y, z and crs, and as a geometry in the layer's CRS. The
fields are exact, and the geometry is what a user edits. So where the two differ, the user changed something.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.crs.operations import roughly_converted
from ...coordinates.crs.systems import describe, geocentric_crs, same_crs, same_horizontal
from ...coordinates.frames import map_positions
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ..text.table import Table

MOST_DEGREES = 400  # a larger coordinate is no angle, not even in grads
_DEGREE = 111_000.0  # metres, roughly
_UNMOVED = 1e-4  # metres
# Two operations between the same datums differ by at most this shift, and this share of the distance.
_OPERATION_SHIFT, _OPERATION_SCALE = 1000.0, 5e-5
_ROUND_TRIP = 2e-3  # metres that a conversion may be off


@dataclass(frozen=True)
class Geometry:
    """What a layer adds to its table: positions (n, 2 or 3) if it has point geometry, and its CRS."""

    positions: Array | None = None
    crs: str | None = None


def stated_crs(table: Table) -> str | None:
    column = table.find("crs")
    names = set() if column is None else set(table.texts(column)) - {""}
    if len(names) > 1:
        raise table.error(
            tr("The rows are in different CRSs ({names}). Convert them to one.", names=listed(sorted(names)))
        )
    return names.pop() if names else None


def plausible_crs(table: Table, geometry: Geometry) -> str | None:
    """The layer's CRS, unless it is the WGS 84 that QGIS gives to layers which have none."""
    if not geometry.crs or geometry.positions is None or describe(geometry.crs).kind != "geographic":
        return geometry.crs
    if np.abs(geometry.positions[:, :2]).max() <= MOST_DEGREES:
        return geometry.crs
    table.warn("crs_conflict", tr("The coordinates are not degrees, so the layer's CRS is ignored."))
    return None


def _metres(offsets: Array, crs: str | None) -> Array:
    """The rough lengths of offsets (n, 2) in a CRS."""
    unit = 1.0 if crs is None else _DEGREE if describe(crs).kind == "geographic" else describe(crs).unit
    return np.hypot(offsets[:, 0], offsets[:, 1]) * unit


def _means_the_same(drawn: Array, drawn_crs: str, layer_crs: str) -> bool:
    """Whether a layer's CRS is ours as a file format gave it back: under another name, or with no heights."""
    if describe(layer_crs).has_vertical_datum:
        ours, theirs = describe(drawn_crs), describe(layer_crs)
        if (ours.vertical_datum, ours.height_unit) != (theirs.vertical_datum, theirs.height_unit):
            return False
    if same_crs(drawn_crs, layer_crs) or same_horizontal(drawn_crs, layer_crs):
        return True
    if all(crs.upper().startswith("EPSG:") for crs in (drawn_crs, layer_crs)):
        return False
    there = roughly_converted(drawn[:1, :2], drawn_crs, layer_crs)
    return there is not None and bool(_metres(there - drawn[:1, :2], layer_crs)[0] <= _ROUND_TRIP)


def _moved_since_reprojection(drawn: Array, drawn_crs: str, positions: Array, layer_crs: str) -> Array | None:
    """Which points are not where reprojecting the layer put them; None where it was not reprojected."""
    expected = roughly_converted(drawn[:, :2], drawn_crs, layer_crs)
    if expected is None:
        return None
    offsets = positions[:, :2] - expected
    if not np.median(_metres(offsets, layer_crs)) < _OPERATION_SHIFT:
        return None
    if same_crs(geocentric_crs(drawn_crs), geocentric_crs(layer_crs)):
        return _metres(offsets, layer_crs) > _ROUND_TRIP
    reach = _metres(expected - np.median(expected, axis=0), layer_crs)
    return _metres(offsets - np.median(offsets, axis=0), layer_crs) > _ROUND_TRIP + _OPERATION_SCALE * reach


@dataclass(frozen=True)
class Edits:
    """``moved`` marks the points whose geometry left their fields. Each of the two has its own CRS."""

    moved: Array
    fields_crs: str | None
    geometry_crs: str | None


def find_edits(table: Table, values: Array, positions: Array, layer_crs: str | None) -> Edits:
    """Compare an output's fields ``values`` with its geometry. A CRS that was assigned later wins."""
    stated = stated_crs(table)
    points = Points(values, crs=stated, name=table.name)
    shown, drawn_crs = map_positions(points)
    drawn, layer_crs = np.asarray(shown), plausible_crs(table, Geometry(positions, layer_crs))
    moved = _metres(drawn[:, :2] - positions[:, :2], drawn_crs or layer_crs) > _UNMOVED
    raised = (np.abs(drawn[:, 2:] - positions[:, 2:]) > _UNMOVED).any(axis=1)
    if drawn_crs is None:
        return Edits(moved | raised, layer_crs, layer_crs)
    if layer_crs is None or _means_the_same(drawn, drawn_crs, layer_crs):
        return Edits(moved | raised, stated, drawn_crs)
    if moved.mean() > 0.5:
        since = _moved_since_reprojection(drawn, drawn_crs, positions, layer_crs)
        if since is not None:
            feedback.info(
                tr("{name} was reprojected after its fields x, y, z were written.", name=table.name)
            )
            return Edits(since, stated, layer_crs)
    table.warn(
        "crs_conflict",
        tr(
            "The layer has been given the CRS {layer}, while its field 'crs' says {field}. The layer's is "
            "used. If that is wrong, set the CRS of this input.",
            layer=describe(layer_crs).name,
            field=describe(stated or drawn_crs).name,
        ),
    )
    fields_crs = geocentric_crs(layer_crs) if points.kind == "geocentric" else layer_crs
    return Edits(moved | raised, fields_crs, layer_crs)
