"""Which of a table's columns holds the heights, and what kind they are."""

from __future__ import annotations

import numpy as np

from ...common.i18n import tr
from ...coordinates.crs.systems import facts_of
from ...coordinates.points import Points
from ...coordinates.unused_columns import HeightKind, Heights
from ...numerics.linalg import Array
from ..text.column_names import ELEVATIONS, ELLIPSOIDAL_HEIGHTS, ORTHOMETRIC_HEIGHTS
from ..text.table import Table
from .units import coordinate_values

_POLE = 5.0  # metres; an antenna or a prism stands no higher above its point
_SAME_HEIGHT = 0.1  # metres


def _is_ellipsoidal(table: Table, column: int) -> bool:
    return table.header(column).name in ELLIPSOIDAL_HEIGHTS


def _is_pole(table: Table, column: int) -> bool:
    metres = table.header(column).metres or 1.0
    return all(0 <= value * metres <= _POLE for value in table.sample_numbers(column))


def height_column(table: Table, crs: str | None, *, in_degrees: bool, needed: bool) -> int | None:
    """Beside a "z" no other column counts. Of the two kinds of height, the one that the CRS means is taken.

    Args:
        needed: the heights will be used, so a second column of their kind is told.
    """
    height = table.find("z")
    if height is None or table.header(height).name == "z":
        return height
    facts = facts_of(crs)
    ellipsoidal = not facts.has_vertical_datum and (in_degrees or facts.states_height_unit)
    found = table.candidates("z")
    height = min(
        found, key=lambda column: (_is_pole(table, column), _is_ellipsoidal(table, column) != ellipsoidal)
    )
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


def describe_heights(table: Table, column: int, points: Points, *, fixed: bool) -> Heights | None:
    """What the header says of the heights in ``column``. With ``fixed``, no other may take its place."""
    name, facts, other = table.header(column).name, facts_of(points.crs), _other_kind(table, column, points)
    kind: HeightKind
    if name in ELLIPSOIDAL_HEIGHTS:
        kind = "ellipsoidal"
    elif name in ORTHOMETRIC_HEIGHTS or (other and not (name == "z" and facts.states_height_unit)):
        kind = "orthometric"
    elif name in ELEVATIONS:
        kind = "elevation"
    else:
        return None
    if kind == "ellipsoidal" and facts.has_vertical_datum:
        table.warn(
            "uncoded",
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
