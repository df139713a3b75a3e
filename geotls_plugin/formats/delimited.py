"""The one tolerant reader of text tables: it finds the separator, the header and the data."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from .. import feedback, limits
from ..errors import GeoTLSError
from ..i18n import listed, tr
from ..spelling import fold
from .columns import role_of, unit_factor
from .numbers import is_numeric
from .table import Table
from .text import FilePath, file_error, read_lines

_ALIGNED, _SPACES = "  ", " "
_DELIMITERS = ("\t", ";", "|", ",", _ALIGNED, _SPACES)
_COMMENT = re.compile(r"\s*(#(?!N/A|REF!|VALUE!|DIV/0!)|//|%|```)")
_RULE = re.compile(r"[-=_*+|:\s]*")
_SUMMARIES = ("total", "totals", "sum", "mean", "average", "toplam", "geneltoplam", "ortalama")
_SAMPLE = 200

Row = tuple[int, list[str]]


def _split(lines: Sequence[tuple[int, str]], delimiter: str) -> Iterator[Row]:
    """Rows with their line numbers, without trailing empty cells and without empty rows."""
    if delimiter in (_ALIGNED, _SPACES):
        pattern = re.compile(r'"[^"]*"(?!\S)|\S+' + (r"(?: \S+)*" if delimiter == _ALIGNED else ""))
        for number, line in lines:
            yield (
                number,
                [cell[1:-1] if cell[0] == '"' == cell[-1] else cell for cell in pattern.findall(line)],
            )
        return
    reader = csv.reader((line + "\n" for _, line in lines), delimiter=delimiter, skipinitialspace=True)
    first = 0
    for cells in reader:
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            if reader.line_num - first > 1 and any(
                cell.count(delimiter) > 1 for cell in cells if "\n" in cell
            ):
                raise csv.Error(lines[first][0])
            yield lines[first][0], cells
        first = reader.line_num


def _score(lines: Sequence[tuple[int, str]], delimiter: str) -> tuple[int, int]:
    """How many characters become numbers, and how many rows get the same width above 1."""
    try:
        rows = [cells for _, cells in _split(lines, delimiter) if len(cells) > 1]
    except csv.Error:
        return 0, 0
    if delimiter == "\t" and sum("" in cells[:4] for cells in rows) > len(rows) / 4:
        return 0, 0  # tabs that align, rather than separate
    widths = Counter(map(len, rows))
    numeric = sum(len(cell) + 1 for cells in rows for cell in cells if is_numeric(cell))
    return numeric, max(widths.values(), default=0)


def _delimiter(lines: Sequence[tuple[int, str]]) -> str:
    sample = lines[:_SAMPLE]
    scores = {delimiter: _score(sample, delimiter) for delimiter in _DELIMITERS}
    numeric, regular = (max(score[part] for score in scores.values()) for part in (0, 1))
    for delimiter, score in scores.items():
        # Spaces and commas occur inside cells too, so they have to earn their place.
        share = {_ALIGNED: 1.0, ",": 0.7}.get(delimiter, 0.5)
        if score[1] and score[0] >= share * numeric and score[1] >= regular / 2:
            return delimiter
    return _SPACES if numeric else ";"


def _join_words(cells: list[str]) -> list[str]:
    """A header split at spaces, with "Nokta No" and "x (m)" put together again."""
    joined: list[str] = []
    for cell in cells:
        if joined and (cell[:1] in "([" or role_of(joined[-1] + cell)):
            joined[-1] += " " + cell
        else:
            joined.append(cell)
    return joined


def _known(cells: list[str]) -> int:
    """How many roles a row names, if it can be a header."""
    if sum(map(is_numeric, cells)) > len(cells) / 3:
        return 0
    return len({role_of(cell) for cell in cells} - {None})


def _find_header(rows: list[Row], commented: list[Row]) -> tuple[list[str] | None, int]:
    """The header, if there is one, and the index of the first data row."""
    top = rows[:_SAMPLE]
    width = Counter(len(cells) for _, cells in reversed(top)).most_common(1)[0][0]
    numeric = [sum(map(is_numeric, cells)) for _, cells in top]
    usual = Counter(reversed(numeric)).most_common(1)[0][0]
    best = max(range(len(top)), key=lambda index: _known(top[index][1]))
    if _known(top[best][1]) >= min(2, width):
        return top[best][1], best + 1
    # A title has a number or two at most; a data row may have one bad cell and must then be refused.
    start = next(
        (
            index
            for index, (_, cells) in enumerate(top)
            if numeric[index] >= max(usual - 1, min(usual, 1))
            and len(cells) >= min(width, usual + 1) - (usual > 2)
        ),
        0,
    )
    if start and not numeric[start - 1] and len(top[start - 1][1]) == width > 1:
        return top[start - 1][1], start
    above = [cells for number, cells in commented if number < top[start][0] and _known(cells) >= 2]
    return (above[-1] if above else None), start


def _fit_width(cells: list[str], header: list[str]) -> list[str]:
    """Put together what splitting at spaces tore apart: degrees, minutes and seconds, and a last remark."""
    angles = [index for index, name in enumerate(header) if role_of(name) in ("lon", "lat")]
    spare = len(cells) - len(header)
    if angles and spare >= 2 * len(angles):
        for index in angles:
            parts = 4 if cells[index + 3 : index + 4] in ([letter] for letter in "NSEW") else 3
            cells = [*cells[:index], " ".join(cells[index : index + parts]), *cells[index + parts :]]
    last = len(header) - 1
    if len(cells) > len(header) and role_of(header[last]) is None and not is_numeric(cells[last]):
        return [*cells[:last], " ".join(cells[last:])]
    return cells


def _without_footer(rows: list[Row], name: str) -> list[Row]:
    end = len(rows)
    while end > 1:
        cells = rows[end - 1][1]
        remark = (
            len(cells) == 1 < len(rows[0][1]) and " " in cells[0] and not is_numeric(cells[0].split()[-1])
        )
        if not (remark or fold(cells[0]) in _SUMMARIES):
            break
        end -= 1
        feedback.warn(
            tr("{name}: line {line} is taken as a footer, and skipped.", name=name, line=rows[end][0])
        )
    return rows[:end]


def _is_units_row(cells: list[str]) -> bool:
    """Units, with dashes or nothing for the columns that have none, and at most one other word."""
    words = [cell for cell in cells if fold(cell) not in ("", "deg", "derece", "unit", "units", "birim")]
    others = [cell for cell in words if not unit_factor(cell)]
    only_units = not others or (len(others) == 1 and len(words) > 1)
    return len(cells) > 1 and only_units and not any(map(is_numeric, cells))


def _content(path: FilePath) -> tuple[list[tuple[int, str]], list[tuple[int, str]]]:
    """The numbered lines that hold something, and the comments."""
    lines, comments = [], []
    for number, line in enumerate(read_lines(path), 1):
        if line[:1].isalnum() and not line.startswith("sep="):
            lines.append((number, line))
        elif marker := _COMMENT.match(line):
            comments.append((number, line[marker.end() :].strip()))
        elif not (_RULE.fullmatch(line) or line.startswith(("sep=", '"sep='))):
            lines.append((number, line))
    return lines, comments


def read_table(path: FilePath, columns: Sequence[str] | None = None) -> Table:
    """Read a text table. ``columns`` names its columns, in place of its own header."""
    name = Path(path).name
    lines, comments = _content(path)
    limits.require_within(len(lines) - 1, limits.POINTS, name)
    delimiter = _delimiter(lines)
    try:
        rows = list(_split(lines, delimiter))
        commented = [row for line in comments[:_SAMPLE] for row in _split([line], delimiter)]
    except csv.Error as error:
        line = error.args[0] if isinstance(error.args[0], int) else None
        raise file_error(path, tr("A quotation mark is not closed. Close or remove it."), line) from error
    if not rows:
        raise file_error(path, tr("The file has no data rows."))
    feedback.progress()
    if delimiter == _SPACES:
        rows[:_SAMPLE], commented = (
            [(number, _join_words(cells) if _known(cells) > 1 else cells) for number, cells in part]
            for part in (rows[:_SAMPLE], commented)
        )
    header, start = _find_header(rows, commented)
    _note_skipped(name, rows[: start - bool(header)] + commented)
    rows = [row for row in rows[start:] if row[1] != header]
    if header and rows and _is_units_row(rows[0][1]):
        units = rows.pop(0)[1]
        units = (
            [""] * (len(header) - len(units)) * (delimiter in (_ALIGNED, _SPACES))
            + units
            + [""] * len(header)
        )
        header = [
            f"{title} ({unit.strip('()[]')})" if unit_factor(unit) else title
            for title, unit in zip(header, units)
        ]
    if not rows:
        raise file_error(path, tr("The file has no data rows."))
    rows = _without_footer(rows, name)
    return _assemble(name, list(columns) if columns else header, rows, delimiter, strict=not columns)


def _note_skipped(name: str, rows: list[Row]) -> None:
    """Titles and comments go unmentioned, unless they look like data."""
    suspects = [number for number, cells in rows if sum(map(is_numeric, cells)) >= max(2, len(cells) / 2)]
    if suspects:
        feedback.warn(
            tr(
                "{name}: skipped as a title or comment, though it holds numbers: line {lines}.",
                name=name,
                lines=listed(suspects),
            )
        )


def _assemble(name: str, header: list[str] | None, rows: list[Row], delimiter: str, *, strict: bool) -> Table:
    if header and delimiter in (_ALIGNED, _SPACES):
        rows = [row if len(row[1]) <= len(header) else (row[0], _fit_width(row[1], header)) for row in rows]
    width = max(len(cells) for _, cells in rows)
    if header and strict and width > len(header):
        raise GeoTLSError(
            tr(
                "{name}, line {line}: the row has more values than the header has names ({names}). "
                "Look for a separator inside a number or a name, such as a decimal comma.",
                name=name,
                line=next(number for number, cells in rows if len(cells) > len(header)),
                names=listed(header),
            )
        )
    names = list(header or [])
    names += [f"field_{index + 1}" for index in range(len(names), width)]
    padding = [""] * len(names)
    cells = zip(
        *(cells if len(cells) == len(names) else (cells + padding)[: len(names)] for _, cells in rows)
    )
    return Table(name, names, list(cells), [number for number, _ in rows], header is not None, delimiter)
