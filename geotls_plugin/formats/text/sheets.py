"""The cells of the sheets in an Excel (.xlsx) or OpenDocument (.ods) workbook, which are XML in a ZIP."""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta
from functools import partial
from itertools import takewhile
from pathlib import Path
from typing import Callable, Union
from xml.etree.ElementTree import Element  # nosec: only the tree, not the parser

from ...common import limits
from .encoding import FilePath, require_megabytes, too_many_rows
from .rows import require_cells
from .xml_file import stream_xml

Value = Union[str, float, datetime]
Cells = Iterator[tuple[int, list[Value]]]  # each row that holds anything, with its number
Sheets = Mapping[str, Callable[[], Cells]]

_COLUMNS = 16_384  # the most that a sheet has
_DATE_STYLES = {*range(14, 23), *range(45, 48)}  # Excel's built-in formats of dates and times
_DAY_ZERO = {False: datetime(1899, 12, 30), True: datetime(1904, 1, 1)}  # by the workbook's date1904


class Archive:
    """A workbook's ZIP. Reading a damaged one raises what zipfile, float and int do."""

    def __init__(self, path: FilePath, opened: zipfile.ZipFile) -> None:
        self.path, self._zip = path, opened
        require_megabytes(path, sum(member.file_size for member in opened.infolist()))

    def elements(self, member: str, *tags: str) -> Iterator[Element]:
        """The elements with some tags, one at a time; none where the member is missing."""
        if member in self._zip.namelist():
            with self._zip.open(member) as file:
                yield from stream_xml(self.path, iter(lambda: file.read(100_000), b""), tags)

    def sheets(self) -> Sheets:
        """The visible sheets by name, each as a function that reads it."""
        return _Excel(self).sheets() if "xl/workbook.xml" in self._zip.namelist() else _open_sheets(self)


def _string(element: Element) -> str:
    return "".join(part.text or "" for part in (*element.findall("t"), *element.findall("r/t")))


def _column(reference: str) -> int:
    """0 for A1, and 26 for AA1."""
    number = 0
    for letter in takewhile(str.isalpha, reference[:3]):
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _put(cells: list[Value], column: int, value: Value, repeats: int = 1) -> None:
    if not len(cells) <= column <= _COLUMNS - repeats:
        raise ValueError(column)
    cells += [""] * (column - len(cells)) + [value] * repeats


class _Excel:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._strings = [_string(item) for item in archive.elements("xl/sharedStrings.xml", "si")]
        self._day_zero = _DAY_ZERO[False]
        self._date_styles: set[str] = set()
        dates = set(_DATE_STYLES)
        for part in archive.elements("xl/styles.xml", "numFmts", "cellXfs"):
            for index, item in enumerate(part):
                number = int(item.get("numFmtId", "0"))
                code = re.sub(r'"[^"]*"|\[[^\]]*\]|\\.', "", item.get("formatCode", "")[:200])
                if re.search("[dDyY]", code):
                    dates.add(number)
                if part.tag == "cellXfs" and number in dates:
                    self._date_styles.add(str(index))

    def sheets(self) -> Sheets:
        links = self._archive.elements("xl/_rels/workbook.xml.rels", "Relationship")
        members = {link.get("Id"): posixpath.join("/xl", link.get("Target", ""))[1:] for link in links}
        sheets: dict[str, Callable[[], Cells]] = {}
        for item in self._archive.elements("xl/workbook.xml", "workbookPr", "sheet"):
            if item.tag == "workbookPr":
                self._day_zero = _DAY_ZERO[item.get("date1904") in ("1", "true")]
            elif item.get("state", "visible") == "visible":
                link = next((value for key, value in item.items() if key.endswith(":id")), None)
                sheets[item.get("name", "")] = partial(self._rows, members[link])
        return sheets

    def _value(self, cell: Element) -> Value:
        kind, text = cell.get("t", "n"), cell.findtext("v") or ""
        if kind == "inlineStr":
            return "".join(map(_string, cell.findall("is")))
        if kind == "s" and text:
            return self._strings[int(text)]
        if kind != "n" or not text:
            return text
        if cell.get("s") in self._date_styles and 1 <= float(text) < 1e6:
            return self._day_zero + timedelta(seconds=round(float(text) * 86_400))
        return float(text)

    def _rows(self, member: str) -> Cells:
        number = 0
        for row in self._archive.elements(member, "row"):
            number, column = int(row.get("r", number + 1)), -1
            cells: list[Value] = []
            for cell in row.findall("c"):
                column = _column(cell.get("r", "")) if cell.get("r") else column + 1
                if (value := self._value(cell)) != "":
                    _put(cells, column, value)
            if cells:
                yield number, cells


def _open_value(cell: Element) -> Value:
    kind = cell.get("office:value-type")
    if kind in ("float", "percentage", "currency"):
        return float(cell.get("office:value", ""))
    if kind == "date":
        return datetime.fromisoformat(cell.get("office:date-value", "")[:19])
    return " ".join("".join(paragraph.itertext()) for paragraph in cell.findall("p"))


def _open_rows(archive: Archive, wanted: int) -> Cells:
    sheet, number = 0, 0
    for row in archive.elements("content.xml", "table-row", "table"):
        if row.tag == "table":
            sheet, number = sheet + 1, 0
        if sheet > wanted:
            return
        if row.tag == "table" or sheet < wanted:
            continue
        cells: list[Value] = []
        column, times = 0, int(row.get("table:number-rows-repeated", "1"))
        for cell in row:
            repeats = int(cell.get("table:number-columns-repeated", "1"))
            if (value := _open_value(cell)) != "":
                _put(cells, column, value, repeats)
            column += repeats
        if cells:
            if times > limits.POINTS:
                raise too_many_rows(archive.path, limits.POINTS)
            require_cells(times * len(cells), Path(archive.path).name)
            yield from ((number + 1 + time, cells) for time in range(times))
        number += times


def _open_sheets(archive: Archive) -> Sheets:
    tables = (item for item in archive.elements("content.xml", "table-row", "table") if item.tag == "table")
    return {
        item.get("table:name", ""): partial(_open_rows, archive, index) for index, item in enumerate(tables)
    }
