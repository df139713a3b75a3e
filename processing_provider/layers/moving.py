"""The features of any layer through a transformation, batch by batch."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.frames import map_positions
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.points.heights import with_described_heights
from ...geotls_plugin.formats.points.layout import Geometry, Layout, Picks, is_output, plausible_crs
from ...geotls_plugin.formats.points.table import PointReader, point_columns
from ...geotls_plugin.formats.text.numbers import is_numeric
from ...geotls_plugin.formats.text.table import Table
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.transformation.apply import Mapping
from ...geotls_plugin.transformation.transformation import Transformation
from .content import NO_SHAPES, Content, Kept, Shapes, as_input, beside, point_shapes
from .inputs import kept_columns, points_of, repeating_columns
from .source import Rows


def _without_heights(table: Table) -> Table:
    """In the plane, a column such as a building's height, which may have gaps, is only an attribute."""
    column = table.find("z")
    if column is None or all(is_numeric(str(cell)) for cell in set(table.cells[column])):
        return table
    return _without_heights(
        replace(table, columns=["" if i == column else name for i, name in enumerate(table.columns)])
    )


def _old_coordinates(table: Table, layout: Layout, points: Points, dimension: int) -> set[int]:
    """The columns with coordinates that will change: those that were read, and those that repeat them."""
    changed = [axis for axis in layout.axes if dimension == 3 or (axis == 2) == (dimension == 1)]
    old = {
        column for axis, column in zip(layout.axes, layout.columns) if axis in changed and column is not None
    }
    return old | repeating_columns(table, points, [layout.axes.index(axis) for axis in changed])


def _spread(values: Any, rows: Array, count: int) -> Any:
    """A column over all rows from one over some, with NULL between."""
    if len(rows) == count:
        return values
    result = np.full(count, np.nan) if isinstance(values, np.ndarray) else np.full(count, None)
    result[rows] = values
    return result if isinstance(values, np.ndarray) else result.tolist()


def _geometry_type(rows: Rows) -> Any:
    """The layer's. One of no stated type gets that of its first feature, or QGIS would drop the heights."""
    if rows.vertices.is_mixed:
        feedback.warn(
            "mixed_geometries",
            tr(
                "{name} mixes points, lines or polygons, and QGIS may draw only one kind in the result. To "
                "see them all, add each kind to the project as a layer of its own, and transform those.",
                name=rows.table.name,
            ),
        )
    if rows.wkb_type != QgsWkbTypes.Type.Unknown or not rows.vertices.counts.any():
        return rows.wkb_type
    first = QgsGeometry()
    first.fromWkb(rows.geometries[rows.vertices.owners[0]])
    return QgsWkbTypes.addZ(first.wkbType()) if rows.vertices.coordinates.shape[1] == 3 else first.wkbType()


class Mover:
    """The first batch with coordinates settles the CRS and the columns of the output."""

    def __init__(self, transformation: Transformation, picks: Picks, target_crs: str | None) -> None:
        self._transformation, self._picks, self._target_crs = transformation, picks, target_crs
        self._mapping: Mapping | None = None
        self._done = 0
        self._input_crs: str | None = None
        self._crs: str | None = None  # of the output's geometry
        self._added: dict[str, Any] = {}  # our columns, with no rows
        self._old: set[int] = set()  # the input's columns whose coordinates no longer hold

    def _apply(self, points: Points, *, precision: bool = True) -> Points:
        if self._mapping is None:
            self._mapping, self._input_crs = (
                Mapping(self._transformation, points, self._target_crs),
                points.crs,
            )
        elif points.crs != self._input_crs:
            raise points.error(tr("The features are not all in one CRS. Set it, or split the layer."))
        return self._mapping.apply(points, precision=precision)

    def _read(self, table: Table, geometry: Geometry) -> Points:
        if self._transformation.dimension == 2 and not self._picks.coordinates:
            table = _without_heights(table)
        reader = PointReader(table, self._picks, geometry, partial=True)
        if not self._picks.covariance:
            reader.id_column = None  # the features of a map need no names
        points = reader.read(table, geometry)
        if self._transformation.dimension != 2:
            fixed = bool(self._picks.coordinates) or is_output(table)
            points = with_described_heights(points, table, reader.layout.columns[-1], fixed=fixed)
        if self._mapping is None:
            self._old = _old_coordinates(table, reader.layout, points, self._transformation.dimension)
        return points

    def _move_table(self, rows: Rows) -> tuple[dict[str, Any], Shapes]:
        solution = rows.solution is not None
        given = (
            points_of(rows, self._picks).points
            if solution
            else self._read(rows.table, Geometry(None, rows.crs))
        )
        moved = self._apply(given)
        return point_columns(moved), point_shapes(moved)

    def _move_geometries(self, rows: Rows) -> tuple[dict[str, Any], Shapes]:
        vertices, table, columns = rows.vertices, rows.table, {}
        single = (vertices.counts == 1) & (rows.shape == "Point")
        alone = single[vertices.owners]
        if alone.any():
            chosen = np.flatnonzero(single)
            moved = self._apply(
                self._read(table.take(chosen), Geometry(vertices.coordinates[alone], rows.crs))
            )
            positions, self._crs = map_positions(moved)
            vertices.move(alone, np.asarray(positions))
            columns = {
                name: _spread(values, chosen, len(table)) for name, values in point_columns(moved).items()
            }
        if not alone.all():
            coordinates = vertices.coordinates[~alone]
            crs = self._picks.crs or plausible_crs(table, Geometry(coordinates, rows.crs))
            given = Points(coordinates, crs=crs, name=table.name)
            moved = self._apply(given, precision=False)
            # Geocentric lines stay geocentric: they have no fields that could keep those coordinates.
            same = moved.kind == given.kind and rows.shape != "Point"
            positions, self._crs = (moved.coordinates, moved.crs) if same else map_positions(moved)
            vertices.move(~alone, np.asarray(positions))
        return columns, Shapes(
            _geometry_type(rows), vertices.geometries(), self._crs, essential=not alone.all()
        )

    def _with_attributes(self, rows: Rows, columns: dict[str, Any]) -> dict[str, Any]:
        table, kept = rows.table, kept_columns(rows)
        if not self._added:
            return beside({}, kept)
        nowhere = np.zeros(0, int)
        own = {
            name: columns[name] if name in columns else _spread(empty, nowhere, len(table))
            for name, empty in self._added.items()
        }
        column = table.column(self._picks.id) if self._picks.id else table.find("id", empty=True)
        if column is None:
            own["id"] = [str(self._done + row + 1) for row in range(len(table))]
        elif table.columns[column].lower() == "id":
            del own["id"]
        else:
            own["id"] = table.texts(column)
        self._done += len(table)
        restated = (table.find("crs", empty=True), *(range(len(kept)) if rows.solution is not None else ()))
        others: list[Kept] = [
            item._replace(name=as_input(item.name, table.columns)) if index in self._old else item
            for index, item in enumerate(kept)
            if index not in restated or index == column
        ]
        return beside(own, others, first=True)

    def contents(self, batches: Iterable[Rows]) -> Iterator[Content]:
        waiting: list[Rows] = []
        for rows in batches:
            from_fields = rows.wkb_type == NO_SHAPES.wkb_type or len(self._picks.coordinates) > 1
            if self._mapping is None and not from_fields and not rows.vertices.counts.any():
                waiting.append(rows)
                continue
            first = self._mapping is None
            columns, shapes = self._move_table(rows) if from_fields else self._move_geometries(rows)
            if first:
                self._added = {name: values[:0] for name, values in columns.items()}
                yield from map(self._unmoved, waiting)
            yield Content(self._with_attributes(rows, columns), shapes)
        if self._mapping is None:
            feedback.warn("no_coordinates", tr("The layer has no coordinates to transform."))
            self._crs = self._target_crs or self._transformation.target_crs
            yield from map(self._unmoved, waiting)
        else:
            self._mapping.warn_of_far_points()

    def _unmoved(self, rows: Rows) -> Content:
        return Content(self._with_attributes(rows, {}), Shapes(rows.wkb_type, rows.geometries, self._crs))
