"""Many points from and into a GeoPackage by SQLite itself: through QGIS, each costs several calls."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsGeometry, QgsWkbTypes

from ...geotls_plugin.numerics.linalg import Array
from ..compat import has_type, is_whole_number
from .layer_snapshot import TakenLayer
from .packed_index import fill_index
from .sql import insert, quoted
from .wkb import Vertices

MANY = 5000  # rows; fewer go through QGIS
_ENVELOPE_BYTES = (0, 32, 48, 48, 64, 0, 0, 0)  # by bits 1 to 3 of a geometry's flags
_LITTLE_ENDIAN, _EMPTY = 1, 16


def is_points_or_table(wkb_type: Any) -> bool:
    return QgsWkbTypes.displayString(wkb_type) in ("NoGeometry", "Point", "PointZ", "PointM", "PointZM")


def plain_type(field: QgsField) -> str | None:
    """The type in SQLite of a field whose values Python and QGIS hold alike."""
    if is_whole_number(field):
        return "INTEGER"
    return "TEXT" if has_type(field, str) else "REAL" if has_type(field, float) else None


def _geometry_column(database: sqlite3.Connection, table: str) -> tuple[str, int] | None:
    """Its name and the number of its CRS."""
    query = "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE"
    return next(database.execute(query, [table]), None)


def _columns(database: sqlite3.Connection, table: str) -> tuple[list[str], str | None]:
    """Their names, and that of the key."""
    rows = database.execute("SELECT name, pk FROM pragma_table_info(?)", [table]).fetchall()
    return [name for name, _ in rows], next((name for name, is_key in rows if is_key), None)


def _open_to_read(file: str) -> sqlite3.Connection:
    return sqlite3.connect(f"{Path(file).absolute().as_uri()}?mode=ro", uri=True, check_same_thread=False)


def query_of(layer: TakenLayer) -> str | None:
    """What selects a layer's fields and geometry, if it shows all of a large, plain table of a GeoPackage."""
    file, _, table = layer.source.partition("|layername=")
    types = [plain_type(field) for field in layer.fields]
    plain = layer.count >= MANY and is_points_or_table(layer.wkb_type) and all(types)
    if not (plain and layer.is_as_stored and not layer.is_edited and file.lower().endswith(".gpkg")):
        return None
    try:
        with closing(_open_to_read(file)) as database:
            listed = "SELECT table_name FROM gpkg_contents WHERE table_name <> 'layer_styles'"
            tables = [table] if table else [name for (name,) in database.execute(listed)]
            if len(tables) != 1:
                return None
            if not database.execute(f"SELECT 1 FROM {quoted(tables[0])} LIMIT 1").fetchall():
                return None  # the count that the file states is out of date
            (names, key), geometry = _columns(database, tables[0]), _geometry_column(database, tables[0])
    except sqlite3.Error:  # such as a file in an archive, which only GDAL opens
        return None
    if key is None or not set(layer.fields.names()) <= set(names) or bool(geometry) != layer.is_spatial:
        return None
    columns = [f"CAST({quoted(name)} AS {kind})" for name, kind in zip(layer.fields.names(), types)]
    shape = quoted(geometry[0]) if geometry else "NULL"
    return f"SELECT {', '.join(columns)}, {shape} FROM {quoted(tables[0])} ORDER BY {quoted(key)}"


def _little_endian(wkb: bytes) -> bytes:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return bytes(geometry.asWkb().data())


def read_batches(file: str, query: str, size: int) -> Iterator[tuple[list[Sequence[Any]], list[bytes]]]:
    """The columns and the geometries, as well-known binary, of ``size`` rows at a time."""
    with closing(_open_to_read(file)) as database:
        database.text_factory = lambda text: text.decode(errors="replace")
        cursor = database.execute(query)
        while rows := cursor.fetchmany(size):
            *columns, blobs = zip(*rows)
            shapes = [blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :] if blob else b"" for blob in blobs]
            yield list(columns), [_little_endian(wkb) if wkb and not wkb[0] else wkb for wkb in shapes]


class PackageWriter:
    """Fills an empty table that GDAL has made, in a file that is thrown away if anything fails."""

    def __init__(self, path: Path, table: str, fields: list[str]) -> None:
        self._database = database = sqlite3.connect(path)
        self._table, self._count, self._last_key = table, 0, 0
        self._keys: list[Array] = []
        self._boxes: list[Array] = []
        database.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN")
        self._geometry, key = _geometry_column(database, table), str(_columns(database, table)[1])
        self._has_key = fields[0].lower() == key.lower()
        # They keep the index and the count row by row, with functions that only GDAL has.
        query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
        self._triggers = database.execute(query, [table]).fetchall()
        for name, _ in self._triggers:
            database.execute(f"DROP TRIGGER {quoted(name)}")
        self._names = [*fields, self._geometry[0]] if self._geometry else fields

    def _blobs(self, geometries: Sequence[bytes], keys: Array, crs: int) -> list[Any]:
        """The geometries with the format's header. Their boxes are kept for the index."""
        vertices = Vertices(geometries)
        drawn, places = vertices.counts > 0, vertices.coordinates[:, :2]
        if drawn.any():
            starts = (np.cumsum(vertices.counts) - vertices.counts)[drawn]
            self._keys.append(keys[drawn])
            self._boxes.append(
                np.hstack([np.minimum.reduceat(places, starts), np.maximum.reduceat(places, starts)])
            )
        head, empty = (struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN | flag, crs) for flag in (0, _EMPTY))
        # SQLite binds a bytearray several times faster than bytes.
        start = bytearray(head)
        if drawn.all():
            return [start + wkb for wkb in geometries]
        return [(head if full else empty) + wkb if wkb else None for wkb, full in zip(geometries, drawn)]

    def add(self, columns: list[Sequence[Any]], geometries: Sequence[bytes]) -> None:
        count = len(columns[0])
        keys = np.array(columns[0] if self._has_key else [None] * count, object)
        unset = np.equal(keys, np.array(None))
        self._last_key = max(self._last_key, keys[~unset].max(initial=0))
        keys[unset] = self._last_key + 1 + np.arange(unset.sum())  # as SQLite would number them
        self._last_key += int(unset.sum())
        keys = keys.astype(np.int64)
        if self._has_key:
            columns = [keys.tolist(), *columns[1:]]
        if self._geometry:
            columns = [*columns, self._blobs(geometries or [b""] * count, keys, self._geometry[1])]
        insert(self._database, self._table, dict(zip(self._names, columns)))
        self._count += count

    def finish(self) -> None:
        database, table = self._database, self._table
        if self._geometry and self._boxes:
            keys, boxes = np.concatenate(self._keys), np.vstack(self._boxes)
            self._keys, self._boxes = [], []
            fill_index(database, f"rtree_{table}_{self._geometry[0]}", keys, boxes)
            database.execute(
                "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                [*boxes[:, :2].min(axis=0).tolist(), *boxes[:, 2:].max(axis=0).tolist(), table],
            )
        database.execute(
            "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [self._count, table]
        )
        for _, statement in self._triggers:
            database.execute(statement)
        database.commit()

    def close(self) -> None:
        self._database.close()
