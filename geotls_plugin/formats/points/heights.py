"""Which of a table's columns holds the heights, and what kind they are."""

from __future__ import annotations

import numpy as np

from ...common.i18n import tr
from ...coordinates.crs.systems import facts_of
from ...coordinates.height_kinds import labelled
from ...coordinates.points import Points
from ...coordinates.unused_columns import HeightKind, Heights
from ...numerics.linalg import Array
from ..text.column_names import ELEVATIONS, ELLIPSOIDAL_HEIGHTS, ORTHOMETRIC_HEIGHTS
from ..text.table import Table
from .units import coordinate_values

_POLE = 5.0  # metres; an antenna or a prism stands no higher above its point
_SAME_HEIGHT = 0.1  # metres
_ALSO_OF_POLES = ("ht", "hauteur", "altura")
_OWN_FIELDS: dict[str, HeightKind] = {"h_ell": "ellipsoidal", "h_sea": "orthometric"}  # beside z in outputs
_ROUNDING = 1e-3  # of a height that was written twice


def _letters(table: Table) -> dict[str, int]:
    """The columns h and H of a list that has both: above the ellipsoid and above sea level."""
    found = [column for column in table.candidates("z") if table.header(column).name == "h"]
    letters = {table.columns[column].strip()[0]: column for column in found}
    return letters if len(found) == 2 and set(letters) == {"h", "H"} else {}


def _is_ellipsoidal(table: Table, column: int) -> bool:
    return table.header(column).name in ELLIPSOIDAL_HEIGHTS or _letters(table).get("h") == column


def _is_pole(table: Table, column: int) -> bool:
    metres = table.header(column).metres or 1.0
    return all(0 <= value * metres <= _POLE for value in table.sample_numbers(column))


def _is_left_as_pole(table: Table, column: int) -> bool:
    """Of a column that may be either, and is told. Poles have round lengths, or few different ones."""
    lengths = np.array(table.sample_numbers(column)) * (table.header(column).metres or 1.0)
    is_pole = np.allclose(lengths, lengths.round(2), rtol=0) or len(set(lengths)) <= len(lengths) / 2
    if is_pole:
        message = tr(
            "'{field}' has the values of a pole's length, so it is not read as the points' height. If it "
            "is their height, pick the coordinate fields or name it z.",
            field=table.columns[column],
        )
    else:
        message = tr(
            "'{field}' is read as the points' height, but is low enough to be that of an antenna or a prism. "
            "Pick the coordinate fields to settle it, or name it z or pole.",
            field=table.columns[column],
        )
    table.warn("pole_height", message)
    return is_pole


def height_column(
    table: Table, crs: str | None, *, in_degrees: bool, needed: bool, optional: bool = False
) -> int | None:
    """Beside a "z" no other column counts. Of the two kinds of height, the one that the CRS means is taken.

    Args:
        needed: the heights will be used, so a second column of their kind is told.
        optional: the points can do without heights, so the length of a pole is not taken for one.
    """
    height = table.candidates("z")[0] if _letters(table) else table.find("z")
    if height is None or table.header(height).name == "z":
        return height
    facts = facts_of(crs)
    ellipsoidal = not facts.has_vertical_datum and (in_degrees or facts.states_height_unit)
    found = table.candidates("z")
    height = min(
        found, key=lambda column: (_is_pole(table, column), _is_ellipsoidal(table, column) != ellipsoidal)
    )
    may_be_pole = optional and table.header(height).name in _ALSO_OF_POLES and _is_pole(table, height)
    if may_be_pole and _is_left_as_pole(table, height):
        return None
    if needed:
        kind = _is_ellipsoidal(table, height)
        table.warn_of_rivals(height, [column for column in found if _is_ellipsoidal(table, column) == kind])
    return height


def _other_kind(table: Table, column: int, points: Points) -> tuple[int, Array] | None:
    """The column with the other kind of height, and its values, if it is whole and says something else."""
    for other in table.candidates("z"):
        if _is_ellipsoidal(table, other) != _is_ellipsoidal(table, column) and not _is_pole(table, other):
            with table.peeking():
                values = coordinate_values(table, other, 2, points.crs)
                if np.abs(values - points.coordinates[:, -1]).max() > _SAME_HEIGHT:
                    return other, values
    return None


def _repeats_z(table: Table, column: int, points: Points) -> bool:
    with table.peeking():
        return bool(np.abs(table.numbers(column) - points.coordinates[:, -1]).max() < _ROUNDING)
    return False


def _kind_of_output(table: Table, points: Points) -> HeightKind | None:
    """That of the field which z equals. Neither does once the heights have been changed."""
    same = (kind for name, kind in _OWN_FIELDS.items() if _repeats_z(table, table.column(name), points))
    return next(same, None)


def _describe(table: Table, column: int, points: Points, *, fixed: bool) -> Heights | None:
    """What the header says of the heights in ``column``. With ``fixed``, no other may take its place."""
    name, facts, other = table.header(column).name, facts_of(points.crs), _other_kind(table, column, points)
    kind: HeightKind
    if name == "z" and _OWN_FIELDS.keys() <= set(map(str.lower, table.columns)):
        stated = _kind_of_output(table, points)
        return stated and Heights(stated, table.columns[column], points.coordinates)
    if _is_ellipsoidal(table, column):
        kind = "ellipsoidal"
    elif name in ORTHOMETRIC_HEIGHTS or (other and not (name == "z" and facts.states_height_unit)):
        kind = "orthometric"
    elif name in ELEVATIONS:
        kind = "elevation"
    else:
        return None
    if kind == "ellipsoidal" and facts.has_vertical_datum:
        table.warn(
            "height_kind",
            tr(
                "'{field}' holds heights above the ellipsoid, but those of {crs} are above sea level, and "
                "they can be 100 m apart. Use a CRS with no vertical datum.",
                field=table.columns[column],
                crs=facts.name,
            ),
        )
    if other is None or fixed:
        return Heights(kind, table.columns[column], points.coordinates)
    return Heights(kind, table.columns[column], points.coordinates, table.columns[other[0]], other[1])


def with_described_heights(points: Points, table: Table, column: int | None, *, fixed: bool) -> Points:
    """The points with what the header says of their heights. With no ``column`` these are the geometry's.

    Those are of the kind of a field that repeats them, as in a list that was loaded as a layer.
    """
    if points.size == 2 or points.kind == "geocentric":
        return points
    if column is None:
        named = (item for item in table.candidates("z") if table.header(item).name != "z")
        column, fixed = next((item for item in named if _repeats_z(table, item, points)), None), True
    if column is None:
        return points
    return labelled(points, _describe(table, column, points, fixed=fixed))
