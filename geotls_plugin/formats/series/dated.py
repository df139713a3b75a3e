"""The one reader of tables in time, for series and campaigns: any form becomes a row per point and date."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.log import Log
from ...coordinates.matching import warn_of_near_ids
from ...coordinates.points import Points
from ...numerics.linalg import Array
from ..points.crs import Geometry
from ..points.layout import Picks, name_columns
from ..points.table import PointReader
from ..text.table import Table
from .displacements import movement_columns, on_list, placed, read_moves
from .measured import Measured
from .table import coordinate_columns, date_column, id_column
from .wide import Form, by_dates, by_points, warn_of_picked_points

_PAIRS = (("x", "y"), ("east", "north"), ("lon", "lat"))


@dataclass(frozen=True, eq=False)
class Dated:
    """Points with their dates, and the ``table`` of just their rows.

    Attributes:
        rows: the original's row that each comes from.
        kept: the original's columns that the table begins with.
    """

    points: Log
    dates: Any
    table: Table
    date_column: int
    rows: Array
    kept: Sequence[int]


def _stand_still(table: Table, picks: Picks, geometry: Geometry) -> bool:
    """Whether the coordinates, if there are any, only say where each point is."""
    named = id_column(table, picks)
    ids = [""] * len(table) if named is None else table.cells[named]
    columns: list[Any] = [table.cells[column] for column in coordinate_columns(table, picks, geometry)]
    if geometry.positions is not None:
        columns += np.nan_to_num(geometry.positions).T.tolist()
    return all(len(set(zip(ids, column))) == len(set(ids)) for column in columns)


def _form(table: Table, picks: Picks, geometry: Geometry, date_field: str | None) -> Form:
    plain = Form(table, np.arange(len(table)), list(range(len(table.columns))), {}, False)
    if picks.coordinates:
        warn_of_picked_points(table, picks.coordinates)
        return plain
    if not table.has_header:
        if geometry.positions is None:
            name_columns(table)
        return plain
    if not date_field and (unfolded := by_dates(table)):
        return unfolded
    if (moves := movement_columns(table)) and _stand_still(table, picks, geometry):
        return plain._replace(moves=moves, relative=True)
    if geometry.positions is not None:
        return plain
    if not picks.id and (unfolded := by_points(table, date_field)):
        return unfolded
    if not coordinate_columns(table, picks, geometry):
        raise table.error(
            tr(
                "No coordinates were found among the fields {fields}. Name them x, y, z, or dE, dN, dH for "
                "displacements, with the unit: 'dH (mm)'. A column for each point needs a table with no "
                "field of ids, and a column for each date needs whole dates as its headers.",
                fields=listed(table.columns, 30),
            )
        )
    return plain


def _positions(rows: Measured, picks: Picks, precision: bool) -> Points:
    table, geometry = rows.table, rows.geometry
    points = PointReader(table, picks, geometry, repeats=True, precision=precision).read_whole(
        table, geometry
    )
    return points if points.has_ids else points.replace(ids=rows.ids)


def _of_coordinates(rows: Measured, picks: Picks, places: Points | None, campaigns: bool) -> Log:
    points = _positions(rows, picks, precision=campaigns)
    if places and points.size == 1:
        points = placed(points, on_list(rows.ids, places), relative=False)
    elif places:
        feedback.info(
            tr("{name} has positions of its own, so the list of points is not used.", name=points.name)
        )
    return Log(points, rows.gaps)


def _of_moves(rows: Measured, form: Form, picks: Picks, places: Points | None, campaigns: bool) -> Log:
    table = rows.table
    if places:
        places = on_list(rows.ids, places)
    elif rows.geometry.positions is not None or any(all(map(table.candidates, pair)) for pair in _PAIRS):
        places = _positions(rows, replace(picks, dimension=2), precision=False)
    warn_of_near_ids(rows.ids, list(rows.dates), place=table.name)
    crs, sigmas = places.crs if places else None, picks.sigmas if campaigns else None
    points = read_moves(table, form.moves, form.relative, crs, sigmas).replace(repeats=True, ids=rows.ids)
    if places:
        points = placed(points, places, form.relative)
    return Log(points, rows.gaps, relative=form.relative, has_places=places is not None)


def read_dated(
    table: Table,
    picks: Picks,
    geometry: Geometry,
    date_field: str | None = None,
    places: Points | None = None,
    *,
    campaigns: bool = False,
) -> Dated:
    """Read a table of coordinates, displacements or heights in time.

    Args:
        geometry: a layer's, with NaN for an empty one.
        places: where the points are, for a table that does not say.
        campaigns: read the precision too, and leave the dates as they are written.
    """
    if not len(table):
        raise table.error(tr("There are no points. Check the layer's filter and selection."))
    form = _form(table, picks, geometry, date_field)
    column = date_column(form.table, date_field)
    rows = Measured(form, picks, geometry, column, campaigns)
    if form.moves:
        points = _of_moves(rows, form, picks, places, campaigns)
    else:
        points = _of_coordinates(rows, picks, places, campaigns)
    return Dated(points, rows.dates, rows.table, column, rows.rows, form.kept)
