"""A workbook's sheet as a table, by the same rules as a text list."""

from __future__ import annotations

import math
import zipfile
import zlib
from collections.abc import Sequence
from datetime import datetime, time
from itertools import islice
from pathlib import Path
from typing import Any

from ...common import feedback, limits
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...coordinates.points import id_text
from .encoding import FilePath, file_error, read_bytes, too_many_rows
from .numbers import is_numeric
from .rows import Row, assemble, find_body, require_cells
from .sheets import Archive, Cells, Sheets, Value
from .table import SAMPLE, Table

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")
_LONGEST_CELL = 32_767  # characters, as in Excel
# What zipfile, zlib and the conversions of a cell raise on a damaged file.
_DAMAGE = (
    OSError,
    EOFError,
    LookupError,
    ValueError,
    OverflowError,
    RuntimeError,
    zipfile.BadZipFile,
    zlib.error,
)


class _Typed(str):
    """A number or a date as the text that a CSV would have. It keeps its ``value``, which no locale blurs."""

    __slots__ = ("value",)
    value: Any


def _cell(value: Value) -> str:
    if isinstance(value, str):
        return value[:_LONGEST_CELL].strip()
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    kept = value.date() if isinstance(value, datetime) and value.time() == time() else value
    cell = _Typed(id_text(kept))
    cell.value = kept
    return cell


def is_workbook(path: FilePath) -> bool:
    return str(path).lower().endswith(WORKBOOK_SUFFIXES) and read_bytes(path, 2) == b"PK"


def _rows(path: FilePath, cells: Cells) -> list[Row]:
    """The rows as text, without the empty columns to the left of them all."""
    rows, count = [], 0
    for number, values in cells:
        texts = list(map(_cell, values))
        while texts and not texts[-1]:
            texts.pop()
        if texts:
            rows.append((number, texts))
        count += len(texts)
        if len(rows) > limits.POINTS + SAMPLE:
            raise too_many_rows(path, limits.POINTS)
        if not len(rows) % 100:
            require_cells(count, Path(path).name)
    margin = min((texts.index(next(filter(None, texts))) for _, texts in rows), default=0)
    return [(number, texts[margin:]) for number, texts in rows] if margin else rows


def _holds_numbers(cells: Cells) -> bool:
    """Whether a sheet can be a list, and not only a cover or notes."""
    return any(
        len(values) > 1 and any(is_numeric(_cell(value)) for value in values)
        for _, values in islice(cells, SAMPLE)
    )


def _chosen(path: FilePath, sheets: Sheets, sheet: str | None) -> str:
    if sheet is not None and sheet not in sheets:
        raise file_error(
            path,
            tr("There is no sheet '{sheet}'. The sheets are: {sheets}.", sheet=sheet, sheets=listed(sheets)),
        )
    if sheet is not None or len(sheets) == 1:
        return next(iter(sheets)) if sheet is None else sheet
    filled = [name for name, read in sheets.items() if _holds_numbers(read())] or list(sheets)[:1]
    if len(filled) > 1:
        feedback.warn(
            "several_sheets",
            tr(
                "{name} has numbers in the sheets {sheets}, and the first is read. To choose one, load it "
                "as a layer, or name it in Python.",
                name=Path(path).name,
                sheets=listed(filled),
            ),
        )
    return filled[0]


def sheet_table(path: FilePath, sheets: Sheets, columns: Sequence[str] | None, sheet: str | None) -> Table:
    """The list in one of a workbook's sheets. Its numbers and dates keep their type."""
    rows = _rows(path, sheets[_chosen(path, sheets, sheet)]())
    name = Path(path).name if sheet is None else f"{Path(path).name} ({sheet})"
    table = assemble(name, find_body(name, rows, []), None, columns)
    table.columns[:] = [str(title) or f"field_{index + 1}" for index, title in enumerate(table.columns)]
    table.cells[:] = [[getattr(cell, "value", cell) for cell in cells] for cells in table.cells]
    return table


def damaged_workbook(path: FilePath) -> GeoTLSError:
    return file_error(path, tr("The workbook is damaged or cut short. Save it again."))


def read_workbook(path: FilePath, columns: Sequence[str] | None = None, sheet: str | None = None) -> Table:
    """A sheet of an .xlsx or .ods file. A formula gives the value that it had when the file was saved."""
    try:
        with zipfile.ZipFile(path) as opened:
            return sheet_table(path, Archive(path, opened).sheets(), columns, sheet)
    except GeoTLSError:
        raise
    except _DAMAGE as error:
        raise damaged_workbook(path) from error
