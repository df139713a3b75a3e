"""What an output layer holds: columns, shapes and a style."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsField, QgsVectorLayer, QgsWkbTypes

from ...geotls_plugin.coordinates.frames import map_offsets, map_positions, map_shapes
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.points.table import point_columns
from ...geotls_plugin.numerics.linalg import Array
from .field_titles import usual_fields
from .fields import Field, Fields, present
from .styles import named_points
from .wkb import encode

Style = Callable[[QgsVectorLayer], None]


class Kept(NamedTuple):
    """An input's attribute, on its way to an output with its type."""

    name: str
    field: QgsField
    values: Sequence[Any]


class Shapes(NamedTuple):
    """A geometry for each row as well-known binary, which is empty for none."""

    wkb_type: Any
    geometries: Sequence[bytes]
    crs: str | None = None
    essential: bool = False  # no field holds the coordinates, so even a CSV has to keep the geometry


NO_SHAPES = Shapes(QgsWkbTypes.Type.NoGeometry, ())


@dataclass(frozen=True, eq=False)
class Content:
    """A column is an array of numbers (NaN is NULL, true is 1) or dates, a sequence of text, or ``Kept``.

    ``fields`` describes the columns that ``field_titles.py`` lacks, or that mean something else here.
    ``keys_fit`` is false where other batches repeat the numbers in the column that the format makes its key.
    """

    columns: dict[str, Any]
    shapes: Shapes = NO_SHAPES
    style: Style | None = None
    fields: Fields = field(default_factory=dict)
    keys_fit: bool = True

    def __len__(self) -> int:
        first = next(iter(self.columns.values()), self.shapes.geometries)
        return len(first.values if isinstance(first, Kept) else first)

    def described(self, fields: Fields) -> Content:
        return replace(self, fields={**self.fields, **fields})

    def presented(self) -> Content:
        """With a style that sets up the attribute table as well as the map."""
        crs_column = self.columns.get("crs")
        own_crs = crs_column[0] if isinstance(crs_column, list) and crs_column else self.shapes.crs
        known, draw = {**usual_fields(own_crs), **self.fields}, self.style
        fields: dict[str, Field] = {}
        for name, column in self.columns.items():
            if not isinstance(column, Kept):
                if name in known:
                    fields[name] = replace(known[name], hidden=True) if _is_empty(column) else known[name]
            elif column.field.alias():
                fields[name] = Field(column.field.alias())

        def style(layer: QgsVectorLayer) -> None:
            present(layer, fields)
            if draw and layer.isSpatial():
                draw(layer)

        return replace(self, style=style)


def _is_empty(column: Any) -> bool:
    """As the heights of a plane analysis are."""
    is_number = isinstance(column, np.ndarray) and column.dtype.kind == "f"
    return is_number and len(column) > 0 and bool(np.isnan(column).all())


def as_input(name: str, taken: Iterable[str]) -> str:
    """The name with "_in" added, for an input's column that is not to pass for a result's."""
    names = {other.lower() for other in taken}
    options = (f"{name}_in{number if number > 1 else ''}" for number in count(1))
    return next(option for option in options if option.lower() not in names)


def beside(own: dict[str, Any], kept: Iterable[Kept], *, first: bool = False) -> dict[str, Any]:
    """Our columns and an input's. One of those whose name is taken gets "_in" added."""
    kept = list(kept)
    taken, present = {name.lower() for name in own}, {item.name.lower() for item in kept}
    others = {}
    for item in kept:
        name = item.name
        if name.lower() in taken or not name:
            name = as_input(name, taken | present)
        taken.add(name.lower())
        others[name] = item
    return {**others, **own} if first else {**own, **others}


def named(names: str, values: Array) -> dict[str, Array]:
    """The columns of (n, k) values, with the names in one text."""
    return dict(zip(names.split(), values.T))


def shapes(kind: str, coordinates: Array, crs: str | None) -> Shapes:
    wkb_type = QgsWkbTypes.parseType(kind + "Z" * (coordinates.shape[2] == 3))
    return Shapes(wkb_type, encode(kind, coordinates), crs)


def joined(kind: str, points: Points, corners: Array) -> Shapes:
    """A shape through the points in each row of ``corners``."""
    vertices, crs = map_shapes(points, corners)
    return NO_SHAPES if vertices is None else shapes(kind, vertices, crs)


def point_shapes(points: Points) -> Shapes:
    return joined("Point", points, np.arange(len(points))[:, None])


def point_layer(points: Points, **extra: Array) -> Content:
    """Named points with their id, coordinates and precision, and then the ``extra`` columns."""
    return Content({**point_columns(points), **extra}, point_shapes(points), named_points)


def around(kind: str, points: Points, offsets: Array) -> Shapes:
    """A shape at each point, from offsets (n, m, 2) in metres east and north."""
    positions, crs = map_positions(points)
    return NO_SHAPES if positions is None else shapes(kind, map_offsets(points, offsets), crs)
