"""Point sets and plans from the rows of an input."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.baselines.drawn import DrawnLines
from ...geotls_plugin.formats.covariances.files import attach_covariance
from ...geotls_plugin.formats.points.layout import Geometry, Picks
from ...geotls_plugin.formats.points.table import PointReader, point_columns
from ...geotls_plugin.formats.text.columns import COORDINATE_ROLES
from ...geotls_plugin.formats.text.table import Table
from ..arguments import Arguments
from .content import Content, Kept, as_input, beside, point_shapes
from .source import Rows, Source
from .styles import named_points

# A column within this of a coordinate repeats it, perhaps rounded.
_SAME_METRES, _SAME_DEGREES = 0.51, 1e-4


def kept_columns(rows: Rows, leave_out: Collection[int | None] = ()) -> list[Kept]:
    return [
        Kept(name, field, values)
        for index, (name, field, values) in enumerate(zip(rows.table.columns, rows.fields, rows.attributes))
        if index not in leave_out
    ]


def repeating_columns(table: Table, points: Points, axes: list[int]) -> set[int]:
    """The columns that are named like a coordinate, and hold one of these of the points."""
    near, found = _SAME_DEGREES if points.kind == "geographic" else _SAME_METRES, set()
    for column in range(len(table.columns)) if axes and len(table) == len(points) else ():
        if table.header(column).role in COORDINATE_ROLES:
            with table.peeking():
                apart = np.abs(points.coordinates[:, axes] - table.numbers(column, blanks=True)[:, None])
                if ((apart < near).mean(axis=0) > 0.5).any():
                    found.add(column)
    return found


@dataclass(frozen=True, eq=False)
class PointInput:
    """``others`` are the attributes that are neither id, coordinates nor precision."""

    points: Points
    rows: Rows
    others: list[Kept]

    def others_at(self, points: Points) -> list[Kept]:
        """For points that came from these, row for row. Coordinates that no longer hold get "_in" added."""
        before, after, table = self.points.coordinates, points.coordinates, self.rows.table
        axes = list(range(self.points.size))
        if before.shape == after.shape:
            axes = np.flatnonzero(~np.isclose(before, after, 0, 1e-9).all(axis=0)).tolist()
        old = {table.columns[column] for column in repeating_columns(table, self.points, axes)}
        return [
            item._replace(name=as_input(item.name, table.columns)) if item.name in old else item
            for item in self.others
        ]

    def layer(self, points: Points) -> Content:
        """The output for points that came from these, row for row."""
        return Content(
            beside(point_columns(points), self.others_at(points)), point_shapes(points), named_points
        )


def _geometry(rows: Rows, picks: Picks) -> Geometry:
    if rows.shape != "Point" or not rows.vertices.counts.any():
        return Geometry(None, rows.crs)
    odd = rows.vertices.counts != 1
    if not odd.any():
        return Geometry(rows.vertices.coordinates, rows.crs)
    if picks.coordinates:
        return Geometry(None, rows.crs)
    raise rows.table.error(
        tr("The geometry is empty or has several points. Give it one point, or pick the coordinate fields."),
        int(odd.argmax()),
    )


def points_of(
    rows: Rows, picks: Picks, *, repeats: bool | None = False, partial: bool = False, precision: bool = True
) -> PointInput:
    """``repeats`` None allows an id more than once where a date tells the rows apart. See ``PointReader``."""
    if rows.solution is not None:
        points = attach_covariance(rows.solution, picks.covariance) if picks.covariance else rows.solution
        return PointInput(points, rows, [])
    table, geometry = rows.table, _geometry(rows, picks)
    if repeats is None:
        repeats = table.find("date") is not None
    reader = PointReader(table, picks, geometry, repeats=repeats, partial=partial, precision=precision)
    points = reader.read_whole(table, geometry)
    used = {*table.read, reader.id_column, table.find("crs", empty=True)}
    return PointInput(points, rows, kept_columns(rows, used))


def point_input(
    arguments: Arguments,
    name: str,
    *,
    repeats: bool | None = False,
    partial: bool = False,
    precision: bool = True,
    dimension: int | None = None,
) -> PointInput:
    """The points of a parameter. ``dimension`` is by default the algorithm's own, where it has one."""
    if dimension is None:
        dimension = (
            arguments.index("DIMENSION") if arguments.algorithm.parameterDefinition("DIMENSION") else 0
        )
    picks = replace(arguments.picks(name), dimension=dimension)
    rows = Source(arguments, name, picks.crs).rows()
    return points_of(rows, picks, repeats=repeats, partial=partial, precision=precision)


def lines_of(rows: Rows) -> DrawnLines | None:
    """The vertices of a line layer."""
    if rows.shape != "Line" or not rows.vertices.counts.any():
        return None
    return DrawnLines(rows.vertices.coordinates, rows.vertices.owners, rows.crs)
