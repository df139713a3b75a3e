"""A sheet of an Excel 97 workbook (.xls) as a table. GDAL reads its cells, and our reader finds the list."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from functools import partial
from typing import Any

from osgeo import gdal

from ...geotls_plugin.formats.text.encoding import read_bytes
from ...geotls_plugin.formats.text.sheets import Cells, Value
from ...geotls_plugin.formats.text.table import Table
from ...geotls_plugin.formats.text.workbook import damaged_workbook, sheet_table

_SIGNATURE = b"\xd0\xcf\x11\xe0"
_EVERY_ROW_AS_TEXT = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}


def is_old_workbook(path: str) -> bool:
    return path.lower().endswith(".xls") and read_bytes(path, len(_SIGNATURE)) == _SIGNATURE


def _value(text: str | None) -> Value:
    """A number or a date again, where GDAL's text is exactly how it writes one. So 007 stays text."""
    with suppress(ValueError):
        if text and re.fullmatch(r"\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?", text):
            return datetime.fromisoformat(text)
        if text and f"{float(text):.15g}" == text:
            return float(text)
    return text or ""


def _cells(layer: Any) -> Cells:
    layer.ResetReading()
    for number, feature in enumerate(layer, 1):
        yield number, [_value(feature.GetField(column)) for column in range(feature.GetFieldCount())]


def read_old_workbook(path: str, columns: Sequence[str] | None = None, sheet: str | None = None) -> Table:
    for key, value in _EVERY_ROW_AS_TEXT.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        book = gdal.OpenEx(path, gdal.OF_VECTOR, ["XLS"])
        layers = [book.GetLayer(index) for index in range(book.GetLayerCount())] if book else []
        if not layers:
            raise damaged_workbook(path)
        sheets = {layer.GetName(): partial(_cells, layer) for layer in layers}
        return sheet_table(path, sheets, columns, sheet)
    except RuntimeError as error:  # GDAL's, where its exceptions are turned on
        raise damaged_workbook(path) from error
    finally:
        for key in _EVERY_ROW_AS_TEXT:
            gdal.SetThreadLocalConfigOption(key, None)
