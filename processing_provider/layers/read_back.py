"""Reading a written layer again, since GDAL may fail to finish a file and not say so."""

from __future__ import annotations

import errno
import os
import sqlite3
from contextlib import closing
from pathlib import Path

from osgeo import gdal

from ...geotls_plugin.common.i18n import tr
from .geopackage import gdal_errors

# Formats that keep a feature for a feature. Others, such as DXF and GPX, only have to open.
_COUNTED = (".gpkg", ".shp", ".dbf", ".csv", ".geojson", ".fgb", ".sqlite", ".gml", ".xlsx", ".ods")


def _is_sound_database(path: Path) -> bool:
    try:
        with closing(sqlite3.connect(path)) as database:
            return bool(database.execute("PRAGMA quick_check").fetchone()[0] == "ok")
    except sqlite3.Error:
        return False


def _ends_its_line(path: Path) -> bool:
    with open(path, "rb") as stream:
        stream.seek(-1, os.SEEK_END)
        return stream.read(1) == b"\n"


def _holds(path: Path, table: str | None, count: int) -> bool:
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    if dataset is None or path.suffix.lower() not in _COUNTED:
        return dataset is not None
    layer = dataset.GetLayer(0) if table is None else dataset.GetLayerByName(table)
    if layer is None or layer.GetFeatureCount() != count:
        return False
    # A Shapefile's count is only a promise in its header, so the last feature is read too.
    return path.suffix.lower() not in (".shp", ".dbf") or layer.GetFeature(count - 1) is not None


def require_whole(path: Path, table: str | None, count: int) -> None:
    """Raise ``OSError`` unless the file, or its ``table``, can be read and has ``count`` features."""
    suffix = path.suffix.lower()
    with gdal_errors(path):
        whole = not count or _holds(path, table, count)  # many formats cannot open an empty layer
    if suffix == ".gpkg":
        whole = whole and _is_sound_database(path)
    elif suffix == ".csv" and count:
        whole = whole and _ends_its_line(path)
    if not whole:
        raise OSError(errno.EIO, tr("it is incomplete when read back, so the disk may be full"), path.name)
