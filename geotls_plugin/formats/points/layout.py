"""Which columns of a table, or its geometry, hold the points."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.crs.systems import WGS84, describe, facts_of, kind_of
from ...numerics.linalg import Array
from ..text.column_names import LOOSE_NAMES
from ..text.numbers import is_numeric
from ..text.table import Table, is_blank
from .crs import Edits, Geometry, find_edits, plausible_crs, stated_crs
from .heights import height_column
from .order import is_north_first, letters_are_exchanged
from .stored import warn_of_missing_heights
from .units import coordinate_values

__all__ = ["Geometry", "Layout", "Picks", "find_layout", "is_output", "name_columns", "plausible_crs"]

_PAIRS = (("x", "y"), ("east", "north"), ("lon", "lat"))
_SAME_PLACE = 1e-4  # the share by which fields may differ from a geometry in the same CRS


@dataclass(frozen=True)
class Picks:
    """What the user chose for a point input. All of it is optional.

    ``dimension`` is 1 or 2 where only heights or only the plane will be used, and else 0 or 3.
    """

    id: str | None = None
    coordinates: Sequence[str] = ()
    sigmas: Sequence[str] = ()
    covariance: str | None = None
    crs: str | None = None
    dimension: int = 0


@dataclass(frozen=True)
class Layout:
    """``columns`` has a column for each coordinate, or None to take that one from the geometry."""

    columns: tuple[int | None, ...]
    crs: str | None
    heights_only: bool = False
    exchanged: bool = False  # the table's x is north, and so is its sx

    @property
    def axes(self) -> list[int]:
        """0, 1 or 2 for each column. A single coordinate is a height."""
        return [2] if len(self.columns) == 1 else list(range(len(self.columns)))

    def coordinates(self, table: Table, geometry: Geometry) -> Array:
        return np.column_stack(
            [
                np.asarray(geometry.positions)[:, axis]
                if column is None
                else coordinate_values(table, column, axis, self.crs)
                for axis, column in zip(self.axes, self.columns)
            ]
        )

    def names(self, table: Table) -> str:
        return listed(
            dict.fromkeys(
                tr("the geometry") if item is None else table.columns[item] for item in self.columns
            )
        )


def is_output(table: Table) -> bool:
    """Whether GeoTLS wrote the table: it has our fields crs and x or z, in capitals in some formats."""
    names = set(table.columns)
    in_capitals = {"ID", "CRS"} <= names and bool(names & {"X", "Z"}) and all(map(str.isupper, names))
    return in_capitals or ("crs" in names and bool(names & {"x", "z"}))


def name_columns(table: Table) -> None:
    """Name the columns of a list with no header: an optional name, then one to three coordinates."""
    samples = [[str(cell) for cell in table.sample(column)] for column in range(len(table.columns))]
    numeric = [sum(map(is_numeric, cells)) > len(cells) / 2 for cells in samples]
    width = numeric.index(False, 1) if False in numeric[1:] else len(numeric)
    first = [text for text in table.texts(0) if text]
    whole = all(text.isdecimal() for text in first)
    named = not numeric[0] or whole or (width == 4 and not all(map(is_numeric, first)))
    if width == 2 and whole and all(re.fullmatch(r"\d{5,}", text) for text in table.texts(1)):
        named = False
    names = ["id"] if named and width > 1 else []
    size = width - len(names)
    if size > 3 or not (names or numeric[0]) or any(numeric[width:]):
        raise table.error(
            tr(
                "The file has no header, and its {count} columns cannot be told apart. "
                "Add a header such as id,x,y,z, or name the columns in 'Import points'.",
                count=len(numeric),
            )
        )
    table.columns[:width] = names + (["z"] if size == 1 else ["x", "y", "z"][:size])


def _height(
    table: Table, picks: Picks, layer_crs: str | None = None, *, in_degrees: bool = False, alone: bool = False
) -> int | None:
    """``alone`` where the table has no positions."""
    crs = picks.crs or stated_crs(table) or layer_crs
    in_degrees = in_degrees or facts_of(crs).kind == "geographic"
    optional = picks.dimension == 0 and not alone
    return height_column(table, crs, in_degrees=in_degrees, needed=picks.dimension != 2, optional=optional)


def _pairs(table: Table) -> list[tuple[int, int]]:
    """The pairs of columns that hold a position, the preferred one first."""
    found: list[tuple[int, int]] = []
    for roles in _PAIRS:
        if found and not all(table.candidates(role) for role in roles):
            continue
        first, second = (
            table.candidates(role)[0] if found else table.find(role, empty=True) for role in roles
        )
        if first is not None and second is not None and (table.sample(first) or table.sample(second)):
            found.append((first, second))
    return found


def _recognised(table: Table, picks: Picks) -> tuple[int, ...]:
    pairs = _pairs(table)
    if pairs:
        height = _height(table, picks, in_degrees=table.header(pairs[0][0]).role == "lon")
        return pairs[0] if height is None else (*pairs[0], height)
    halves = [column for roles in _PAIRS for role in roles for column in table.candidates(role)]
    height = _height(table, picks, alone=True)
    if height is None or any(table.header(column).name not in LOOSE_NAMES for column in halves):
        return ()
    return (height,)


def _warn_of_other_positions(table: Table, layout: Layout, kind: str) -> None:
    """Warn of a second pair of grid coordinates. Longitudes or geocentric ones are no rivals."""
    for column in layout.columns[:2]:
        if column is None or kind == "geocentric":
            continue
        role = str(table.header(column).role)
        rivals = table.candidates(role)
        if role == "x" and kind != "geographic" and all(map(table.candidates, ("east", "north"))):
            rivals += table.candidates("east")
        # A letter beside a whole word is something else, as N is the geoid's height.
        worded = [other for other in rivals if len(table.header(other).name) > 1]
        table.warn_of_rivals(column, worded)


def _without_gaps(table: Table, columns: tuple[int, ...], picks: Picks) -> tuple[int, ...]:
    """Leave out the coordinates that the chosen dimension does not need, if some of their cells are empty."""
    if len(columns) == 3 and not picks.dimension and warn_of_missing_heights(table, columns[2]):
        return columns[:2]
    if len(columns) < 3 or picks.dimension not in (1, 2):
        return columns
    needed, spare = (columns[2:], columns[:2]) if picks.dimension == 1 else (columns[:2], columns[2:])
    if not any(is_blank(cell) for column in spare for cell in table.cells[column]):
        return columns
    values = np.column_stack([table.numbers(column, blanks=True) for column in columns])
    whole = values[np.isfinite(values).all(axis=1)]
    return columns if kind_of(whole, picks.crs or stated_crs(table)) == "geocentric" else needed


def _output_edits(table: Table, picks: Picks, geometry: Geometry) -> tuple[tuple[int, ...], Edits] | None:
    """For a layer that GeoTLS wrote: its fields x, y, z, and what was changed in it since."""
    if geometry.positions is None or not is_output(table):
        return None
    columns = _recognised(table, picks)
    if len(columns) < 2 or any(table.columns[column].lower() != name for column, name in zip(columns, "xyz")):
        return None
    values = np.column_stack([table.numbers(column, blanks=True) for column in columns])
    if np.isnan(values).any():
        return None
    # With a CRS of the user's choice, the layer's own has no say.
    layer_crs = geometry.crs if not picks.crs or not stated_crs(table) else None
    return columns, find_edits(table, values, geometry.positions, layer_crs)


def _is_levelled(table: Table, picks: Picks, positions: Array) -> bool:
    """Whether this is an output of heights alone, whose flat geometry only says where to draw them."""
    if positions.shape[1] > 2 or not is_output(table) or table.candidates("x"):
        return False
    return [table.columns[column] for column in _recognised(table, picks)] == ["z"]


def _from_geometry(table: Table, picks: Picks, geometry: Geometry, positions: Array) -> Layout:
    output = _output_edits(table, picks, geometry)
    if output and not output[1].moved.any():
        return Layout(output[0], output[1].fields_crs)
    crs = output[1].geometry_crs if output else plausible_crs(table, geometry)
    if output:
        column, rows = table.find("id"), np.flatnonzero(output[1].moved).tolist()
        table.warn(
            "geometry_differs",
            tr(
                "The geometry and the fields x, y, z differ at {ids}. The geometry is used.",
                ids=listed(table.rows[row] if column is None else table.cells[column][row] for row in rows),
            ),
        )
    columns: tuple[int | None, ...] = (None,) * positions.shape[1]
    if not positions[:, 2:].any():
        height = _height(table, picks, crs)
        spare = height is not None and picks.dimension == 2 and any(map(is_blank, table.cells[height]))
        if height is not None and not spare:
            columns = (None, None, height)
    return Layout(columns, crs)


def _crs_of_columns(table: Table, columns: tuple[int, ...], picks: Picks, geometry: Geometry) -> str | None:
    output = _output_edits(table, picks, geometry)
    if stated := (output[1].fields_crs if output else None) or stated_crs(table):
        return stated
    values = np.column_stack([table.numbers(column) for column in columns])
    if len(columns) == 1 or kind_of(values, None) == "geocentric":
        return geometry.crs if geometry.crs and describe(geometry.crs).kind == "geocentric" else None
    in_degrees = table.header(columns[0]).role in ("lon", "lat") or table.has_angles(columns[0])
    layer_crs = plausible_crs(table, Geometry(values, geometry.crs))
    if in_degrees and not (layer_crs and describe(layer_crs).kind == "geographic"):
        table.warn(
            "wgs84_assumed",
            tr("The longitudes and latitudes have no CRS, and are taken as WGS 84. Set their CRS."),
        )
        return WGS84
    if geometry.positions is None:
        return layer_crs
    # Fields beside a geometry are in the layer's CRS only if they say the same.
    values = Layout(columns, layer_crs).coordinates(table, geometry)
    same = any(
        np.allclose(values[:, order], geometry.positions[:, :2], rtol=_SAME_PLACE)
        for order in ([0, 1], [1, 0])
    )
    return layer_crs if same or in_degrees else None


def _in_order(table: Table, layout: Layout, columns: tuple[int, ...], geometry: Geometry) -> Layout:
    """The layout with east first, where the columns were only recognised."""
    values = layout.coordinates(table, geometry)
    _warn_of_other_positions(table, layout, kind_of(values, layout.crs))
    if not is_north_first(table, columns[0], columns[1], values, layout.crs):
        return layout
    message = tr(
        "The values show that '{east}' is east and '{north}' is north, and are read so.",
        east=table.columns[columns[1]],
        north=table.columns[columns[0]],
    )
    if table.has_header and table.header(columns[0]).role == "x":  # much of the world calls north X
        feedback.info(f"{table.name}: {message}")
    else:
        table.warn("axes_exchanged", message)
    return replace(layout, columns=(columns[1], columns[0], *columns[2:]), exchanged=True)


def find_layout(table: Table, picks: Picks, geometry: Geometry) -> Layout:
    """Coordinates come from the picked fields, else the geometry, else recognised columns."""
    positions = geometry.positions
    if positions is not None and not picks.coordinates and not _is_levelled(table, picks, positions):
        layout = _from_geometry(table, picks, geometry, positions)
        return replace(layout, crs=picks.crs or layout.crs)
    columns = tuple(map(table.column, picks.coordinates)) or _recognised(table, picks)
    if not 1 <= len(columns) <= 3 or len(set(columns)) < len(columns):
        raise table.error(
            tr(
                "No coordinates were found among the fields {fields}. "
                "Pick one to three different fields, or name them x, y, z.",
                fields=listed(table.columns, 30),
            )
        )
    columns = _without_gaps(table, columns, picks)
    if len(columns) == 1 and positions is not None:
        return Layout(
            (None, None, columns[0]), picks.crs or plausible_crs(table, geometry), heights_only=True
        )
    layout = Layout(columns, picks.crs or _crs_of_columns(table, columns, picks, geometry))
    if len(columns) == 1:
        return layout
    if not picks.sigmas:
        layout = replace(layout, exchanged=letters_are_exchanged(table, columns[0], columns[1]))
    if picks.coordinates or (is_output(table) and picks.crs in (None, stated_crs(table))):
        return layout
    return _in_order(table, layout, columns, geometry)
