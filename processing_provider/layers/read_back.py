"""Reading what was written again, since GDAL and Qt may fail to finish a file and not say so."""

from __future__ import annotations

import errno
import sqlite3
import struct
from contextlib import closing
from pathlib import Path

from osgeo import gdal

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.maps.gdal_calls import gdal_errors

# Formats that keep a feature for a feature. Others, such as DXF and GPX, only have to open.
_COUNTED = (".gpkg", ".shp", ".dbf", ".csv", ".geojson", ".fgb", ".sqlite", ".gml", ".xlsx", ".ods")
_ENDS = {
    ".pdf": b"%%EOF",
    ".dxf": b"EOF",
    ".qml": b"</qgis>",
    ".geojson": b"}",
    ".gml": b">",
    ".kml": b"</kml>",
}


def _is_sound_database(path: Path) -> bool:
    try:
        with closing(sqlite3.connect(path)) as database:
            return bool(database.execute("PRAGMA quick_check").fetchone()[0] == "ok")
    except sqlite3.Error:
        return False


def _has_its_end(path: Path) -> bool:
    """By the format's last bytes, or by the length that its header states."""
    suffix, size = path.suffix.lower(), path.stat().st_size
    with open(path, "rb") as stream:
        head = stream.read(28).ljust(28, b"\xff")
        stream.seek(max(size - 64, 0))
        tail = stream.read()
    if suffix == ".dbf":
        rows, start, width = struct.unpack_from("<IHH", head, 4)
        return bool(size >= start + rows * width)
    if suffix in (".shp", ".shx"):
        return bool(size >= 2 * struct.unpack_from(">I", head, 24)[0])
    if suffix == ".csv":
        return not size or tail.endswith(b"\n")
    return tail.rstrip().endswith(_ENDS.get(suffix, b""))


def _incomplete(path: Path) -> OSError:
    return OSError(errno.EIO, tr("it is incomplete when read back, so the disk may be full"), path.name)


def require_ends(folder: Path) -> None:
    """Raise ``OSError`` if a file in the folder was cut short."""
    for path in folder.iterdir():
        if not _has_its_end(path):
            raise _incomplete(path)


def _holds(path: Path, table: str | None, count: int) -> bool:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    if dataset is None or path.suffix.lower() not in _COUNTED:
        return dataset is not None
    layer = dataset.GetLayer(0) if table is None else dataset.GetLayerByName(table)
    return layer is not None and layer.GetFeatureCount() == count and _has_all_records(path, count)


def _has_all_records(path: Path, count: int) -> bool:
    """GDAL counts a Shapefile's shapes, though its table may have lost rows."""
    if path.suffix.lower() != ".shp":
        return True
    with open(path.with_suffix(".dbf"), "rb") as stream:
        return int.from_bytes(stream.read(8)[4:], "little") == count


def require_whole(path: Path, table: str | None, count: int) -> None:
    """Raise ``OSError`` unless the file, or its ``table``, can be read and has ``count`` features."""
    with gdal_errors(path):
        whole = not count or _holds(path, table, count)  # many formats cannot open an empty layer
    if not whole or (path.suffix.lower() == ".gpkg" and not _is_sound_database(path)):
        raise _incomplete(path)
