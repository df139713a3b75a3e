"""Writing content as features, to memory or to a file, batch by batch."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date, datetime
from itertools import repeat
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.crs.systems import SHAPEFILE_TEXT
from ...geotls_plugin.formats.text.encoding import shield
from ..compat import has_type, new_field
from .content import NO_SHAPES, Content, Kept, as_input
from .crs import qgis_crs
from .sql import are_keys
from .wkb import Vertices

_CHUNK = 5000
_SHAPEFILE_NAME = 10  # bytes
KEYS = {".gpkg": "fid", ".sqlite": "ogc_fid"}
_GEOMETRY_COLUMNS = {".gpkg": "geom", ".sqlite": "geometry"}


def _field(name: str, column: Any) -> QgsField:
    if isinstance(column, Kept):
        field = QgsField(column.field)
        field.setName(name)
        if field.length() and any(
            isinstance(text, str) and len(text) > field.length() for text in column.values
        ):
            field.setLength(0)  # a GeoPackage does not hold its texts to their width, but QGIS's writer does
        return field
    kind = column.dtype.kind if isinstance(column, np.ndarray) else "U"
    if kind == "M":
        return new_field(name, date if column.dtype == "M8[D]" else datetime)
    return new_field(name, {"f": float, "i": int, "b": int}.get(kind, str))


def python_values(column: Any, part: slice) -> Sequence[Any]:
    """As Python's own types: QGIS silently drops a numpy scalar."""
    values = (column.values if isinstance(column, Kept) else column)[part]
    if not isinstance(values, np.ndarray):
        return values
    if values.dtype.kind == "M":
        kind, unit = (QDate, "M8[D]") if values.dtype == "M8[D]" else (QDateTime, "M8[ms]")
        return [value and kind(value) for value in values.astype(unit).tolist()]
    if values.dtype.kind == "f" and not (finite := np.isfinite(values)).all():
        values = values.astype(object)
        values[~finite] = None
    return (values.astype(int) if values.dtype == bool else values).tolist()


class Sink:
    """Takes its fields from the first content, and then any number of batches with the same columns."""

    def __init__(self, title: str, content: Content) -> None:
        self.title, self.style = title, content.style
        shape = QgsWkbTypes.geometryDisplayString(QgsWkbTypes.geometryType(content.shapes.wkb_type))
        self.height_in_map = {"Point": 3, "Line": 2, "Polygon": 1}.get(shape, 0)  # points are drawn on top
        self._fields = QgsFields()
        self._names = self._in_order(list(content.columns))
        for name in self._names:
            self._fields.append(self._adapt_field(_field(name, content.columns[name]), content))
        self._target: Any = None
        self.count = 0  # of the features written

    def _in_order(self, names: list[str]) -> list[str]:
        return names

    def _adapt_field(self, field: QgsField, content: Content) -> QgsField:
        return field

    def _adapt_texts(self, name: str, values: Sequence[Any]) -> Sequence[Any]:
        return values

    def _failure(self, cause: str) -> GeoTLSError:
        return GeoTLSError(
            tr(
                "{name} cannot be written ({cause}). Choose another format or place.",
                name=self.title,
                cause=cause,
            )
        )

    def _refusal_of(self, feature: QgsFeature, content: Content) -> GeoTLSError:
        wanted = QgsWkbTypes.geometryType(content.shapes.wkb_type)
        if feature.hasGeometry() and feature.geometry().type() != wanted:
            return GeoTLSError(
                tr(
                    "{name}: the input mixes points, lines or polygons, which this output cannot hold "
                    "together. Write to a GeoPackage, or transform each kind as a layer of its own.",
                    name=self.title,
                )
            )
        return self._failure(self._target.lastError())

    def add(self, content: Content) -> None:
        feature, geometry, add = QgsFeature(self._fields), QgsGeometry(), self._target.addFeature
        set_attributes, set_geometry, load = feature.setAttributes, feature.setGeometry, geometry.fromWkb
        fast = QgsFeatureSink.Flags(QgsFeatureSink.Flag.FastInsert)
        for start in range(0, len(content), _CHUNK):
            feedback.progress()
            part = slice(start, start + _CHUNK)
            columns = [
                self._adapt_texts(name, python_values(content.columns[name], part))
                if has_type(field, str)
                else python_values(content.columns[name], part)
                for field, name in zip(self._fields, self._names)
            ]
            rows = map(list, zip(*columns)) if columns else repeat([])
            for row, shape in zip(rows, content.shapes.geometries[part] or repeat(b"")):
                set_attributes(row)
                if shape:
                    load(shape)
                    set_geometry(geometry)
                else:
                    feature.clearGeometry()
                if not add(feature, fast):
                    raise self._refusal_of(feature, content)
        self.count += len(content)

    def finish(self) -> None:
        """After the last batch. ``close`` alone gives the output up."""
        self.close()

    def close(self) -> None:
        self._target = None


class MemorySink(Sink):
    def __init__(self, title: str, content: Content) -> None:
        super().__init__(title, content)
        crs = qgis_crs(content.shapes.crs)
        self.layer: QgsVectorLayer = QgsMemoryProviderUtils.createMemoryLayer(
            title, self._fields, content.shapes.wkb_type, crs
        )
        self.layer.setCrs(crs)  # or it would be WGS 84 where there is none
        self._target = self.layer.dataProvider()


def _mapinfo_bounds(content: Content) -> list[str]:
    """MapInfo keeps a coordinate as one of 2·10⁹ steps between bounds, by default a centimetre apart."""
    vertices = Vertices(content.shapes.geometries).coordinates[:, :2]
    if content.shapes.essential or not len(vertices):
        return []  # a layer that comes in batches may reach beyond its first
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    margin = max((high - low).max(), 1.0)
    return ["BOUNDS=" + ",".join(f"{value:.9f}" for value in (*(low - margin), *(high + margin)))]


class FileSink(Sink):
    def __init__(self, title: str, content: Content, path: Path, table: str) -> None:
        self._suffix = path.suffix.lower()
        super().__init__(title, content)
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = QgsVectorFileWriter.driverForExtension(self._suffix)
        options.layerName = table
        options.fileEncoding = "UTF-8"
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
        options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
        if self._suffix == ".csv" and content.shapes.essential:
            options.layerOptions = ["GEOMETRY=AS_WKT"]
        if self._suffix in (".tab", ".mif"):
            options.layerOptions = [*options.layerOptions, *_mapinfo_bounds(content)]
        # Given no geometry type, GDAL writes a .dbf but not the .shp that was asked for.
        bare = self._suffix == ".shp" and content.shapes.wkb_type == NO_SHAPES.wkb_type
        self._target = QgsVectorFileWriter.create(
            str(path),
            self._fields,
            QgsWkbTypes.parseType("Point") if bare else content.shapes.wkb_type,
            qgis_crs(content.shapes.crs),
            QgsCoordinateTransformContext(),
            options,
        )
        if self._target.hasError():
            cause = self._target.errorMessage()
            self.close()
            raise self._failure(cause)

    def close(self) -> None:
        """A writer closes its file only when it is destroyed, and a traceback may still refer to it."""
        if self._target is not None:
            sip.delete(self._target)
        super().close()

    def _in_order(self, names: list[str]) -> list[str]:
        """With the format's key anywhere but first, QGIS 3.42 and 3.44 shift every value by a column."""
        return sorted(names, key=lambda name: name.lower() != KEYS.get(self._suffix))

    def _adapt_field(self, field: QgsField, content: Content) -> QgsField:
        name, column = field.name(), content.columns[field.name()]
        renamed = isinstance(column, Kept) and name != column.field.name()
        if self._suffix == ".shp" and renamed and len(name.encode()) > _SHAPEFILE_NAME:
            stem = name.encode()[: _SHAPEFILE_NAME - len("_in")].decode(errors="ignore").rstrip(" ([_")
            field.setName(
                as_input(stem, [*content.columns, *self._fields.names()])
            )  # or "_in" would be cut off
        if self._suffix == ".csv":
            taken = content.shapes.essential and name.lower() == "wkt"  # by the new geometry
            field.setName(as_input(name, content.columns) if taken else shield(name))
        elif name.lower() == KEYS.get(self._suffix):
            # The format makes this field its key, which an input's need not be fit for.
            if not (content.keys_fit and are_keys(column.values)):
                field.setName(as_input(name, content.columns))
        elif name.lower() == _GEOMETRY_COLUMNS.get(self._suffix) and content.shapes.geometries:
            field.setName(as_input(name, content.columns))
        elif self._suffix == ".shp" and isinstance(column, np.ndarray) and has_type(field, float):
            # A Shapefile has fixed decimals, of which a variance or a strain needs more than the usual 15.
            field.setLength(32)
            field.setPrecision(22 if np.abs(np.nan_to_num(column)).max(initial=0) < 0.01 else 15)
        elif self._suffix == ".shp" and has_type(field, datetime):
            field = new_field(field.name(), str)  # the format has no time of day
        elif self._suffix == ".shp" and has_type(field, str) and not field.length():
            field.setLength(SHAPEFILE_TEXT)
        return field

    def _adapt_texts(self, name: str, values: Sequence[Any]) -> Sequence[Any]:
        if self._suffix == ".csv":
            return [shield(value) if isinstance(value, str) else value for value in values]
        if self._suffix == ".shp":
            values = [
                value.toString(Qt.DateFormat.ISODate) if isinstance(value, QDateTime) else value
                for value in values
            ]
        if self._suffix == ".shp" and any(
            isinstance(value, str) and len(value.encode()) > SHAPEFILE_TEXT for value in values
        ):
            if name != "crs":
                raise self._failure(
                    tr("a text in the field '{field}' is too long for a Shapefile", field=name)
                )
            return [None] * len(values)  # the .prj has the CRS
        return values
