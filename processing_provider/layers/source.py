"""A layer parameter as tables of rows: from QGIS's features, or from a text file by our own reader."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureIterator,
    QgsField,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime

from ...geotls_plugin import feedback, limits
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.errors import GeoTLSError
from ...geotls_plugin.formats.columns import role_of
from ...geotls_plugin.formats.delimited import read_table
from ...geotls_plugin.formats.point_table import point_table
from ...geotls_plugin.formats.sinex import is_sinex, read_sinex
from ...geotls_plugin.formats.table import Table
from ...geotls_plugin.formats.text import peek
from ..arguments import Arguments
from ..compat import has_type, is_null, new_field
from .crs import crs_text
from .taken import TakenLayer
from .wkb import Vertices

# QGIS opens some of these, but garbles old code pages, titles and aligned columns.
_TEXT_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".dat", ".xyz", ".snx")
_PLAIN = {int, float, str, bool, type(None)}


@dataclass(eq=False)
class Rows:
    """Rows of an input. ``attributes`` has a column per field, with the values as QGIS gave them."""

    table: Table
    fields: list[QgsField]
    attributes: list[Sequence[Any]]
    crs: str | None = None
    geometries: Sequence[bytes] = ()
    wkb_type: Any = QgsWkbTypes.Type.NoGeometry
    solution: Points | None = None  # of a SINEX file, with its full covariance

    @cached_property
    def vertices(self) -> Vertices:
        return Vertices(self.geometries)

    @property
    def shape(self) -> str:
        """One of "Point", "Line" and "Polygon", or another word."""
        return str(QgsWkbTypes.geometryDisplayString(QgsWkbTypes.geometryType(self.wkb_type)))


def file_rows(path: str, crs: str | None = None, columns: Sequence[str] | None = None) -> Rows:
    solution = read_sinex(path, crs) if is_sinex(path) else None
    table = read_table(path, columns) if solution is None else point_table(solution)
    kinds = [float if isinstance(cells[0], float) else str for cells in table.cells]
    fields = [new_field(name, kind) for name, kind in zip(table.columns, kinds)]
    return Rows(table, fields, list(table.cells), crs, solution=solution)


def _is_list(path: str) -> bool:
    """A CSV with a WKT column is a layer with geometry, which QGIS reads."""
    has_wkt = re.match(r'(.*[,;\t])?"?WKT\b', peek(path), re.IGNORECASE)
    return is_sinex(path) or (path.lower().removesuffix(".gz").endswith(_TEXT_SUFFIXES) and not has_wkt)


def _shows_text(layer: TakenLayer) -> bool:
    """Whether a layer shows all of a text file, as it is, with no geometry."""
    if layer.is_spatial or not layer.is_as_stored or layer.provider not in ("ogr", "delimitedtext"):
        return False
    return Path(layer.file).suffix.lower() in _TEXT_SUFFIXES and Path(layer.file).is_file()


def _plain_value(value: Any) -> Any:
    if is_null(value) or (isinstance(value, (QDate, QDateTime)) and not value.isValid()):
        return None
    if isinstance(value, QDateTime):
        return value.toPyDateTime()
    if isinstance(value, QDate):
        return value.toPyDate()
    return value if type(value) in _PLAIN else str(value)


def _plain(cells: Sequence[Any]) -> Sequence[Any]:
    return cells if _PLAIN.issuperset(map(type, cells)) else [_plain_value(value) for value in cells]


class Source:
    """One layer parameter. ``count`` is QGIS's number of features, or 0 where it is not known."""

    def __init__(self, arguments: Arguments, name: str, crs: str | None = None) -> None:
        self._arguments, self._name, self.count = arguments, name, 0
        self._rows: Rows | None = None
        path = arguments.path(name)
        if path and _is_list(path):
            self._rows = file_rows(path, crs)
        elif (layer := arguments.taken(name)) is None:
            if not path:
                raise GeoTLSError(arguments.unusable(name))
            self._rows = file_rows(path, crs)
        elif _shows_text(layer):
            self._rows = file_rows(layer.file, crs or crs_text(layer.crs))
        else:
            self._layer, self.count = layer, layer.count
            self._title = Path(path).name if path else layer.name or name

    @cached_property
    def _spelled(self) -> tuple[list[str], dict[int, list[Any]]]:
        """The fields of a delimited text layer in which QGIS turned 007 into 7, and their text by feature."""
        layer = self._layer
        if layer.provider != "delimitedtext":
            return [], {}
        picked = self._arguments.raw(f"{self._name}_ID")
        names = [
            field.name()
            for field in layer.stored_fields
            if (field.name() == picked or role_of(field.name()) in ("id", "from", "to"))
            and not has_type(field, str)
        ]
        uri = re.sub(r"(?<=[?&])(detectTypes|subset|field)=[^&]*&?", "", layer.source) + "&detectTypes=no"
        features = QgsVectorLayer(uri, "", "delimitedtext").getFeatures() if names else ()
        return names, {feature.id(): [feature[name] for name in names] for feature in features}

    def _take(self, features: QgsFeatureIterator, most: int, done: int) -> Rows:
        fields, wkb_type = list(self._layer.fields), self._layer.wkb_type
        columns = [field.name() for field in fields]
        spatial = wkb_type != QgsWkbTypes.Type.NoGeometry
        values: list[list[Any]] = []
        geometries: list[bytes] = []
        names, spelled = self._spelled
        numbers: list[int] = []
        feature = QgsFeature()
        advance, attributes_of, geometry_of = features.nextFeature, feature.attributes, feature.geometry
        for row in range(most):
            if not row % 5000:
                feedback.progress()
            if not advance(feature):
                break
            values.append(attributes_of())
            if spatial:
                geometries.append(geometry_of().asWkb().data())
            if names:
                numbers.append(feature.id())
        attributes: list[Sequence[Any]] = list(zip(*values)) if values else [() for _ in fields]
        for place, name in enumerate(names):
            fields[columns.index(name)] = new_field(name, str)
            attributes[columns.index(name)] = [spelled[number][place] for number in numbers]
        table = Table(
            self._title, columns, list(map(_plain, attributes)), range(done + 1, done + 1 + len(values))
        )
        return Rows(table, fields, attributes, crs_text(self._layer.crs), geometries, wkb_type)

    def batches(self, size: int) -> Iterator[Rows]:
        """At least one batch, which is empty only for an empty layer. A text file is one batch."""
        if self._rows:
            yield self._rows
            return
        features = self._layer.features()
        done = 0
        while len((rows := self._take(features, size, done)).table) or not done:
            yield rows
            if len(rows.table) < size:
                return
            done += size

    def rows(self) -> Rows:
        what = self._arguments.label(self._name)
        limits.require_within(self.count, limits.POINTS, what)
        rows = next(self.batches(limits.POINTS + 1))
        limits.require_within(len(rows.table), limits.POINTS, what)
        return rows
