"""Trimble and Zeiss DiNi digital levels: the M5 format.

A record has fields between bars: the format, an address, a type with an information block, and three
blocks of "code value unit". ``#####`` in the information block cancels the record.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ..text.encoding import FilePath, file_error, read_lines
from .book import FieldBook, book_of, note_unused
from .lines import Line, Sight, levelling_rows

_RECORD = re.compile(
    r"For[ _]M5\|[^|]*\|(?P<type>[^|]{3}) (?P<info>[^|]*)" + r"\|([^|]*)" * 3 + r"\|[^|]{0,3}"
)
_BLOCK = re.compile(r"(\S+?)\s*([-+]?\d{1,9}(?:\.\d+)?)\s*(\S*)", re.ASCII)
_METRES = {"m": 1.0, "ft": 0.3048, "in": 0.0254}
_ROLES: dict[str, Literal["back", "fore", "side"]] = {
    **dict.fromkeys(("Rb", "Lr"), "back"),  # the second codes are those of instruments set to German
    **dict.fromkeys(("Rf", "Lv"), "fore"),
    **dict.fromkeys(("Rz", "Lz"), "side"),
}
_LENGTHS = {*_ROLES, "HD", "E", "Z", "Sh"}
_NAME, _LINE_NUMBER = slice(0, 8), slice(-4, None)  # within the information block


def _damaged(path: FilePath, line: int) -> GeoTLSError:
    return file_error(
        path, tr("This M5 record is damaged or cut short. Correct it, or export it again."), line
    )


def _values(path: FilePath, line: int, blocks: Sequence[str]) -> dict[str, float]:
    """The lengths of a record by their codes, in metres."""
    values = {}
    for block in filter(None, map(str.strip, blocks)):
        if block[:2].strip() in _LENGTHS:
            found = _BLOCK.fullmatch(block)
            if not found or found[1] not in _LENGTHS or found[3] not in _METRES:
                raise _damaged(path, line)
            values[found[1]] = float(found[2]) * _METRES[found[3]]
    return values


def read_dini(path: FilePath, benchmarks: Sequence[str]) -> FieldBook:
    lines, by_number = [Line()], dict[str, Line]()
    line, begun = lines[0], 0
    unused, cancelled = [], []
    for number, text in enumerate(read_lines(path), 1):
        if not text.strip():
            continue
        if not (record := _RECORD.fullmatch(text.strip())):
            raise _damaged(path, number)
        info = record["info"]
        if "#####" in info:
            cancelled.append(number)
        elif record["type"].strip() == "TO":
            if info.startswith(("Start-Line", "Zugbeginn")):
                line = by_number[info[_LINE_NUMBER]] = Line()
                lines.append(line)
                begun = number
            elif info.startswith("Cont-Line") and info[_LINE_NUMBER] in by_number:
                line, begun = by_number[info[_LINE_NUMBER]], number
            elif info.startswith(("End-Line", "Zugende")):
                line, begun = Line(), 0  # for sights outside any line
                lines.append(line)
            else:
                unused.append(number)
        else:
            values = _values(path, number, record.groups()[2:])
            if code := next((code for code in values if code in _ROLES), None):
                if not begun and _ROLES[code] == "back" and line.setups and not line.setups[-1].fores:
                    line = Line()  # a new backsight for intermediate sights
                    lines.append(line)
                distance = values.get("HD", values.get("E", math.nan))
                line.add(_ROLES[code], Sight(number, info[_NAME].strip(), values[code], distance))
            elif "Sh" in values:
                line.stored = values["Sh"]
            elif record["type"] == "KD1" and "Z" in values:
                line.reach(values["Z"])
            elif record["type"] != "KD2":  # which only sums up the line
                unused.append(number)
    if begun:
        message = tr("This line has no End-Line, so the file may be cut short. Check the line's last point.")
        feedback.warn("uncoded", str(file_error(path, message, begun)))
    if cancelled:
        feedback.info(
            tr(
                "{name}: these lines were cancelled in the field: {lines}.",
                name=Path(path).name,
                lines=listed(cancelled, 30),
            )
        )
    note_unused(path, unused)
    return book_of(path, levelling_rows(path, lines, benchmarks))
