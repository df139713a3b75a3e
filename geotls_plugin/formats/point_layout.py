"""Which columns of a table, or its geometry, hold the points, and in which CRS."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .. import feedback
from ..coordinates.crs.systems import WGS84, describe, kind_of, placement, same_crs
from ..coordinates.frames import map_positions
from ..coordinates.points import Points
from ..i18n import listed, tr
from ..numerics.linalg import Array
from .columns import TURKISH_IDS, role_of, split_header
from .numbers import angle_axis, is_numeric
from .table import Table, is_blank


@dataclass(frozen=True)
class Picks:
    """What the user chose for a point input. All of it is optional."""

    id: str | None = None
    coordinates: Sequence[str] = ()
    sigmas: Sequence[str] = ()
    covariance: str | None = None
    crs: str | None = None


@dataclass(frozen=True)
class Geometry:
    """What a layer adds to its table: positions (n, 2 or 3) if it has point geometry, and its CRS."""

    positions: Array | None = None
    crs: str | None = None


@dataclass(frozen=True)
class Layout:
    """``columns`` has a column for each coordinate, or None to take that one from the geometry."""

    columns: tuple[int | None, ...]
    crs: str | None
    heights_only: bool = False
    exchanged: bool = False  # the table's x is north, and so is its sx

    def coordinates(self, table: Table, geometry: Geometry) -> Array:
        return np.column_stack(
            [
                np.asarray(geometry.positions)[:, axis] if column is None else table.numbers(column)
                for axis, column in enumerate(self.columns)
            ]
        )

    def names(self, table: Table) -> str:
        return listed(
            dict.fromkeys(
                tr("the geometry") if item is None else table.columns[item] for item in self.columns
            )
        )


def name_columns(table: Table) -> None:
    """Name the columns of a list with no header: an optional name, then one to three coordinates."""
    numeric = [sum(map(is_numeric, cells[:200])) > len(cells[:200]) / 2 for cells in table.cells]
    width = numeric.index(False, 1) if False in numeric[1:] else len(numeric)
    first = [cell for cell in table.cells[0] if cell]
    whole = all(re.fullmatch(r"\d+", cell) for cell in first)
    named = not numeric[0] or whole or (width == 4 and not all(map(is_numeric, first)))
    if width == 2 and whole and all(re.fullmatch(r"\d{5,}", cell) for cell in table.cells[1]):
        named = False
    named &= width > 1
    size = width - named
    if size > 3 or not (named or numeric[0]) or any(numeric[width:]):
        raise table.error(
            tr(
                "The file has no header, and its {count} columns cannot be told apart. "
                "Add a header such as id,x,y,z, or name the columns in 'Import points'.",
                count=len(numeric),
            )
        )
    table.columns[:width] = ["id"] * named + (["z"] if size == 1 else ["x", "y", "z"][:size])


def _recognised(table: Table) -> tuple[int, ...]:
    height = table.find("z")
    for roles in (("x", "y"), ("east", "north"), ("lon", "lat")):
        first, second = (table.find(role, empty=True) for role in roles)
        if first is None or second is None or all(map(is_blank, (*table.cells[first], *table.cells[second]))):
            continue
        return (first, second) if height is None else (first, second, height)
    half = [table.find(role) for role in ("x", "y", "east", "north", "lon", "lat")]
    return () if height is None or any(column is not None for column in half) else (height,)


def _stated_crs(table: Table) -> str | None:
    column = table.find("crs")
    names = set() if column is None else set(table.texts(column)) - {""}
    if len(names) > 1:
        raise table.error(
            tr("The rows are in different CRSs ({names}). Convert them to one.", names=listed(sorted(names)))
        )
    return names.pop() if names else None


def _own_output(table: Table, geometry: Geometry) -> Layout | None:
    """Our outputs keep their true coordinates in fields; an edited geometry takes their place."""
    columns = _recognised(table)
    if table.find("crs", empty=True) is None or len(columns) < 2 or geometry.positions is None:
        return None
    if [table.columns[column].lower() for column in columns] != ["x", "y", "z"][: len(columns)]:
        return None
    values = np.column_stack([table.numbers(column, blanks=True) for column in columns])
    if np.isnan(values).any():
        return None
    layout = Layout(columns, _stated_crs(table))
    drawn, crs = map_positions(Points(values, crs=layout.crs, name=table.name))
    if crs and not same_crs(crs, geometry.crs):
        return layout
    tolerance = 1e-9 if crs and describe(crs).kind == "geographic" else 1e-4
    shared = min(values.shape[1], geometry.positions.shape[1])
    apart = np.abs(np.asarray(drawn)[:, :shared] - geometry.positions[:, :shared])
    if (apart <= [tolerance, tolerance, 1e-4][:shared]).all():
        return layout if layout.crs or crs else replace(layout, crs=plausible_crs(table, geometry))
    feedback.warn(
        tr("{name}: the geometry and the fields x, y, z differ. The geometry is used.", name=table.name)
    )
    return None


def plausible_crs(table: Table, geometry: Geometry) -> str | None:
    """The layer's CRS, unless it is the WGS 84 that QGIS gives to layers which have none."""
    if not geometry.crs or geometry.positions is None or describe(geometry.crs).kind != "geographic":
        return geometry.crs
    if np.abs(geometry.positions[:, :2]).max() <= 400:
        return geometry.crs
    feedback.warn(
        tr("{name}: the coordinates are not degrees, so the layer's CRS is ignored.", name=table.name)
    )
    return None


def _from_geometry(table: Table, geometry: Geometry, positions: Array) -> Layout:
    columns: tuple[int | None, ...] = (None,) * positions.shape[1]
    height = table.find("z")
    if height is not None and not positions[:, 2:].any():
        columns = (None, None, height)
    return Layout(columns, plausible_crs(table, geometry))


def _crs_of_columns(table: Table, columns: tuple[int, ...], geometry: Geometry) -> str | None:
    if stated := _stated_crs(table):
        return stated
    values = np.column_stack([table.numbers(column) for column in columns])
    if len(columns) == 1 or kind_of(values, None) == "geocentric":
        return geometry.crs if geometry.crs and describe(geometry.crs).kind == "geocentric" else None
    in_degrees = role_of(table.columns[columns[0]]) in ("lon", "lat") or table.has_angles(columns[0])
    layer_crs = plausible_crs(table, Geometry(values, geometry.crs))
    if in_degrees and not (layer_crs and describe(layer_crs).kind == "geographic"):
        feedback.warn(
            tr("{name} has longitudes and latitudes but no CRS, and is taken as WGS 84.", name=table.name)
        )
        return WGS84
    if geometry.positions is None:
        return layer_crs
    # Fields beside a geometry are in the layer's CRS only if they say the same.
    same = any(
        np.allclose(values[:, order], geometry.positions[:, :2], rtol=1e-4) for order in ([0, 1], [1, 0])
    )
    return layer_crs if same or in_degrees else None


def _north_first(table: Table, layout: Layout, values: Array) -> bool:
    """Whether the column taken as x holds north, by a hemisphere letter, the CRS or the values."""
    first, second = layout.columns[:2]
    if first is None or second is None:
        return False
    if table.has_angles(first) and angle_axis(table.cells[first][0]) is not None:
        return angle_axis(table.cells[first][0]) == 1
    if layout.crs:
        return placement(values, layout.crs) == "swapped"
    x, y = np.median(values[:, :2], axis=0)
    if kind_of(values, None) == "geocentric" or not (1e6 < x < 1e7 and 1e5 < y < 1e6):
        return False
    turkish = any(
        split_header(name)[0].startswith(TURKISH_IDS) and role_of(name) == "id" for name in table.columns
    )
    if second < first and turkish:
        return True
    feedback.warn(
        tr(
            "{name}: '{x}' is taken as east, but its values look like northings (Turkish lists call north "
            "X). If they are, set the CRS, or pick the fields in the order east, north.",
            name=table.name,
            x=table.columns[first],
        )
    )
    return False


def find_layout(table: Table, picks: Picks, geometry: Geometry) -> Layout:
    """Coordinates come from the picked fields, else the geometry, else recognised columns."""
    positions = geometry.positions
    if positions is not None and not picks.coordinates:
        layout = _own_output(table, geometry) or _from_geometry(table, geometry, positions)
        return replace(layout, crs=picks.crs or layout.crs)
    columns = tuple(map(table.column, picks.coordinates)) or _recognised(table)
    if not 1 <= len(columns) <= 3 or len(set(columns)) < len(columns):
        raise table.error(
            tr(
                "No coordinates were found among the fields {fields}. "
                "Pick one to three different fields, or name them x, y, z.",
                fields=listed(table.columns, 30),
            )
        )
    if len(columns) == 1 and positions is not None:
        return Layout(
            (None, None, columns[0]), picks.crs or plausible_crs(table, geometry), heights_only=True
        )
    layout = Layout(columns, picks.crs or _crs_of_columns(table, columns, geometry))
    own = table.find("crs", empty=True) is not None and not picks.crs
    if (
        len(columns) > 1
        and not (picks.coordinates or own)
        and _north_first(table, layout, layout.coordinates(table, geometry))
    ):
        east, north = table.columns[columns[1]], table.columns[columns[0]]
        feedback.warn(
            tr(
                "{name}: the values show that '{east}' is east and '{north}' is north, and are read so.",
                name=table.name,
                east=east,
                north=north,
            )
        )
        return replace(layout, columns=(columns[1], columns[0], *columns[2:]), exchanged=True)
    return layout
