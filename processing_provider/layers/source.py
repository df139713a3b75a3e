"""A layer parameter as tables of rows: from QGIS's features, or from a file by our own readers."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property, partial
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

from ...geotls_plugin.common import feedback, limits
from ...geotls_plugin.common.collector import collector_paused
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.points import Points, id_text
from ...geotls_plugin.formats.known import recognise
from ...geotls_plugin.formats.points.files import open_points
from ...geotls_plugin.formats.points.table import point_table
from ...geotls_plugin.formats.text.columns import role_of
from ...geotls_plugin.formats.text.delimited import read_table
from ...geotls_plugin.formats.text.encoding import peek
from ...geotls_plugin.formats.text.table import Table, is_blank
from ...geotls_plugin.formats.text.workbook import WORKBOOK_SUFFIXES, is_workbook
from ..arguments import Arguments
from ..compat import has_type, is_null, new_field, without_unset
from .crs import crs_text
from .layer_snapshot import TakenLayer
from .old_workbook import is_old_workbook, read_old_workbook
from .package_rows import query_of, read_batches
from .wkb import Vertices

# QGIS opens some of these, but garbles old code pages, titles and aligned columns.
_TEXT_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".dat", ".xyz", ".snx", ".ncn")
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
    solution: Points | None = None  # of an adjustment's file, with its full covariance

    @cached_property
    def vertices(self) -> Vertices:
        return Vertices(self.geometries)

    @property
    def shape(self) -> str:
        """One of "Point", "Line" and "Polygon", or another word."""
        return str(QgsWkbTypes.geometryDisplayString(QgsWkbTypes.geometryType(self.wkb_type)))


def _field(name: str, cells: Sequence[Any]) -> tuple[QgsField, Sequence[Any]]:
    """A file's column as a field and its values. A workbook's numbers and dates keep their type."""
    kinds = set(map(type, cells))
    if kinds == {str}:
        return new_field(name, str), cells
    values = [None if is_blank(cell) else cell for cell in cells]
    kinds = set(map(type, values)) - {type(None)}
    if kinds == {float}:
        whole = all(value is None or (value.is_integer() and abs(value) < 2**31) for value in values)
        if whole and role_of(name) is None:
            return new_field(name, int), [None if value is None else int(value) for value in values]
        return new_field(name, float), values
    if kinds == {date}:
        return new_field(name, date), [value and QDate(value) for value in values]
    if kinds and kinds <= {date, datetime}:
        return new_field(name, datetime), [value and QDateTime(value) for value in values]
    return new_field(name, str), [None if value is None else id_text(value) for value in values]


def _as_rows(found: Points | Table, crs: str | None) -> Rows:
    solution = found if isinstance(found, Points) else None
    table = point_table(found) if isinstance(found, Points) else found
    columns = [_field(name, cells) for name, cells in zip(table.columns, table.cells)]
    return Rows(
        table, [field for field, _ in columns], [values for _, values in columns], crs, solution=solution
    )


def file_rows(
    path: str, crs: str | None = None, columns: Sequence[str] | None = None, sheet: str | None = None
) -> Rows:
    """The rows of a file of points, in any format."""
    if is_old_workbook(path):
        return _as_rows(read_old_workbook(path, columns, sheet), crs)
    return _as_rows(open_points(path, crs, columns, sheet), crs)


def _is_ours(path: str) -> bool:
    """Whether our own readers take a file. A CSV with a WKT column has geometry, so QGIS reads it."""
    if is_workbook(path) or is_old_workbook(path) or recognise(path):
        return True
    has_wkt = re.match(r'(.*[,;\t])?"?WKT\b', peek(path), re.IGNORECASE)
    return path.lower().removesuffix(".gz").endswith(_TEXT_SUFFIXES) and not has_wkt


def _shows_list(layer: TakenLayer) -> bool:
    """Whether a layer shows all of a text file or a sheet, as it is, with no geometry."""
    if layer.is_spatial or not layer.is_as_stored or layer.provider not in ("ogr", "delimitedtext"):
        return False
    return (
        layer.file.lower().endswith((*_TEXT_SUFFIXES, *WORKBOOK_SUFFIXES, ".xls"))
        and Path(layer.file).is_file()
    )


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
        if path and _is_ours(path):
            self._rows = self._read_file(path, crs)
        elif (layer := arguments.taken(name)) is None:
            if not path:
                raise GeoTLSError(arguments.unusable(name))
            self._rows = self._read_file(path, crs)
        elif _shows_list(layer):
            sheet = re.search(r"\|layername=([^|]+)", layer.source)
            self._rows = self._read_file(layer.file, crs or crs_text(layer.crs), sheet[1] if sheet else None)
        else:
            self._layer, self.count = layer, layer.count
            self._title = Path(path).name if path else layer.name or name

    def _read_file(self, path: str, crs: str | None, sheet: str | None = None) -> Rows:
        """An input of points takes every format of points. Any other takes only a table."""
        if self._arguments.algorithm.parameterDefinition(f"{self._name}_COORDS") or is_old_workbook(path):
            return file_rows(path, crs, sheet=sheet)
        return _as_rows(read_table(path, sheet=sheet), crs)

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

    @collector_paused()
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
        if self._layer.is_edited:
            attributes = list(map(without_unset, fields, attributes))
        return self._as_batch(fields, attributes, geometries, range(done + 1, done + 1 + len(values)))

    def _as_batch(
        self, fields: list[QgsField], attributes: list[Sequence[Any]], geometries: list[bytes], rows: range
    ) -> Rows:
        layer = self._layer
        table = Table(self._title, layer.fields.names(), list(map(_plain, attributes)), rows)
        return Rows(table, fields, attributes, crs_text(layer.crs), geometries, layer.wkb_type)

    def _from_package(self, query: str, size: int) -> Iterator[Rows]:
        layer, done = self._layer, 0
        read = collector_paused()(partial(next, read_batches(layer.file, query, size), None))
        try:
            for attributes, geometries in iter(read, None):
                feedback.progress()
                rows = range(done + 1, done + 1 + len(geometries))
                yield self._as_batch(list(layer.fields), attributes, geometries * layer.is_spatial, rows)
                done += size
        except sqlite3.Error as error:
            raise GeoTLSError(tr("{name} cannot be read ({cause}).", name=self._title, cause=error)) from None

    def batches(self, size: int) -> Iterator[Rows]:
        """At least one batch, which is empty only for an empty layer. A text file is one batch."""
        if self._rows:
            yield self._rows
            return
        if query := query_of(self._layer):
            yield from self._from_package(query, size)
            return
        features = self._layer.features()
        done = 0
        while len((rows := self._take(features, size, done)).table) or not done:
            yield rows
            if len(rows.table) < size:
                return
            done += size

    def fits_key(self, name: str | None) -> bool:
        """False if the field of that name cannot be a table's key, which one batch may not show."""
        return bool(name is None or self._rows or not self._layer.is_unfit_as_key(name))

    def rows(self) -> Rows:
        what = self._arguments.label(self._name)
        limits.require_within(self.count, limits.POINTS, what)
        rows = next(self.batches(limits.POINTS + 1))
        limits.require_within(len(rows.table), limits.POINTS, what)
        return rows
