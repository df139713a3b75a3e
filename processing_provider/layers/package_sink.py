"""Writing many points, or a long table, to a GeoPackage."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geotls_plugin.common import feedback
from ..compat import is_null
from .content import Content, Kept
from .package_rows import MANY, PackageWriter, is_points_or_table, plain_type
from .sinks import FileSink, python_values

_CHUNK = 50_000


def _stored(column: Any, part: slice) -> Sequence[Any]:
    """As SQLite takes them. It stores NaN as NULL."""
    if isinstance(column, np.ndarray) and column.dtype.kind == "M":
        moments = column[part] if column.dtype == "M8[D]" else column[part].astype("M8[ms]")
        distinct, rows = np.unique(moments.view(np.int64), return_inverse=True)
        texts = [
            None if text == "NaT" else text for text in distinct.view(moments.dtype).astype(str).tolist()
        ]
        return np.array(texts, object)[rows].tolist()
    values = python_values(column, part)
    if isinstance(column, np.ndarray) or {int, float, str, type(None)}.issuperset(map(type, values)):
        return values
    return [None if is_null(value) else value for value in values]


def _as_type(geometries: Sequence[bytes], wkb_type: Any) -> Sequence[bytes]:
    """With the z and m of the table, as QGIS's writer makes them."""
    has_z, has_m = QgsWkbTypes.hasZ(wkb_type), QgsWkbTypes.hasM(wkb_type)
    if set(map(len, geometries)) <= {0, 21 + 8 * (has_z + has_m)}:  # the bytes of a point
        return geometries

    def converted(wkb: bytes) -> bytes:
        geometry = QgsGeometry()
        geometry.fromWkb(wkb)
        shape = geometry.get()
        shape.addZValue(0) if has_z else shape.dropZValue()
        shape.addMValue(0) if has_m else shape.dropMValue()
        return bytes(geometry.asWkb().data())

    return [wkb and converted(wkb) for wkb in geometries]


class PackageSink(FileSink):
    """QGIS makes the GeoPackage and its table, and SQLite fills it."""

    @staticmethod
    def suits(content: Content, path: Path) -> bool:
        plain = all(plain_type(item.field) for item in content.columns.values() if isinstance(item, Kept))
        large = path.suffix.lower() == ".gpkg" and bool(content.columns) and len(content) >= MANY
        return large and plain and is_points_or_table(content.shapes.wkb_type)

    def __init__(self, title: str, content: Content, path: Path, table: str) -> None:
        self._writer: PackageWriter | None = None
        super().__init__(title, content, path, table)
        self.close()
        with self._writing():
            self._writer = PackageWriter(path, table, self._fields.names())

    @contextmanager
    def _writing(self) -> Iterator[Any]:
        try:
            yield self._writer
        except sqlite3.Error as error:
            raise self._failure(str(error)) from None

    def add(self, content: Content) -> None:
        with self._writing() as writer:
            for start in range(0, len(content), _CHUNK):
                feedback.progress()
                part = slice(start, start + _CHUNK)
                columns = [_stored(content.columns[name], part) for name in self._names]
                writer.add(columns, _as_type(content.shapes.geometries[part], content.shapes.wkb_type))
        self.count += len(content)

    def finish(self) -> None:
        with self._writing() as writer:
            writer.finish()
        self.close()

    def close(self) -> None:
        if self._writer is not None:
            self._writer.close()
        super().close()
