"""The one tolerant reader of lists: it finds a text's separator, and sees what its rows lack."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate, islice, repeat
from operator import itemgetter
from pathlib import Path

from ...common import feedback, limits
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ..known import recognise, wrong_input
from .columns import role_of
from .encoding import FilePath, file_error, read_lines
from .numbers import is_numeric, written_decimals
from .plain_rows import plain_columns, with_middle
from .rows import Row, assemble, find_body, known_roles, require_cells
from .table import SAMPLE, Table
from .workbook import is_workbook, read_workbook

_ALIGNED, _SPACES = "  ", " "
_DELIMITERS = ("\t", ";", "|", ",", _ALIGNED, _SPACES)
_CELL = {
    _ALIGNED: re.compile(r'"[^"]*"(?!\S)|\S+(?: \S+)*'),
    _SPACES: re.compile(r'"[^"]*"(?!\S)|\S+'),
}
_COMMENT = re.compile(r"\s*(#(?!N/A|REF!|VALUE!|DIV/0!)|//|%|```)")
_RULE = re.compile(r"[-=_*+|:\s]*")
LINE_CHARACTERS = 500_000  # a row of the largest covariance matrix has 300,000
_SAMPLE_CHARACTERS = 50_000
_TITLE_ROWS = 10
_BATCH = 20_000  # rows between two chances to cancel
_LONG, _ENDS = 3000, 2 * SAMPLE  # lines of a file that is read the quick way, and of each of its ends

Line = tuple[int, str]
Content = tuple[list[Line], list[Line], Line]


def _split(lines: Sequence[Line], delimiter: str) -> Iterator[Row]:
    """Rows with their line numbers, without trailing empty cells and without empty rows."""
    if delimiter in _CELL:
        find_cells = _CELL[delimiter].findall
        for number, line in lines:
            yield number, [cell[1:-1] if cell[0] == '"' == cell[-1] else cell for cell in find_cells(line)]
        return
    reader = csv.reader((line + "\n" for _, line in lines), delimiter=delimiter, skipinitialspace=True)
    first = 0
    for cells in reader:
        cells = list(map(str.strip, cells))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            if reader.line_num - first > 1 and any(
                cell.count(delimiter) > 1 for cell in cells if "\n" in cell
            ):
                raise csv.Error(lines[first][0])
            yield lines[first][0], cells
        first = reader.line_num


def _all_rows(lines: Sequence[Line], delimiter: str) -> list[Row]:
    """As ``_split``. Equal cells of nearby rows, such as ids, dates and sigmas, share one text in memory."""
    rows: list[Row] = []
    split = _split(lines, delimiter)
    while batch := list(islice(split, _BATCH)):
        feedback.progress()
        seen: dict[str, str] = {}
        for _, cells in batch:
            cells[:] = map(seen.setdefault, cells, cells)
        rows += batch
    return rows


def _tabs_align(rows: list[list[str]]) -> bool:
    """Whether runs of tabs only line up the columns. Under a full header they are empty cells."""
    for cells in rows[:_TITLE_ROWS]:  # a header that is lined up by spaces too
        parts = [part.strip() for cell in cells for part in cell.split(_ALIGNED) if part]
        if len(parts) > sum(map(bool, cells)) and known_roles(parts) > max(known_roles(cells), 1):
            return True
    width = max(map(len, rows), default=0)
    if any(len(cells) == width and all(cells) and known_roles(cells) > 1 for cells in rows):
        return False
    return sum("" in cells[:4] for cells in rows) > len(rows) / 4


def _score(lines: Sequence[Line], delimiter: str) -> tuple[int, int]:
    """How many characters become numbers, and how many rows get the same width above 1."""
    try:
        rows = [cells for _, cells in _split(lines, delimiter) if len(cells) > 1]
    except csv.Error:
        return 0, 0
    if delimiter == "\t" and _tabs_align(rows):
        return 0, 0
    widths = Counter(map(len, rows))
    numeric = sum(len(cell) + 1 for cells in rows for cell in cells if is_numeric(cell))
    return numeric, max(widths.values(), default=0)


def _first_lines(lines: Sequence[Line]) -> Sequence[Line]:
    """Enough lines to judge a file by; fewer where they are long."""
    lengths = accumulate(len(line) for _, line in lines[:SAMPLE])
    return lines[: 1 + sum(length < _SAMPLE_CHARACTERS for length in lengths)]


def _splits_header(lines: Sequence[Line], delimiter: str) -> bool:
    """Whether the first line becomes known names and all rows as wide, whatever numbers a note may hold."""
    try:
        rows = [cells for _, cells in _split(lines, delimiter)]
    except csv.Error:
        return False
    return len(set(map(len, rows))) == 1 and sum(role_of(cell) is not None for cell in rows[0]) > 1


def _delimiter(lines: Sequence[Line]) -> str:
    sample = _first_lines(lines)
    if named := next((delimiter for delimiter in ";," if _splits_header(sample, delimiter)), None):
        return named
    scores = {delimiter: _score(sample, delimiter) for delimiter in _DELIMITERS}
    numeric, regular = (max(score[part] for score in scores.values()) for part in (0, 1))
    for delimiter, score in scores.items():
        # Spaces and commas occur inside cells too, so they have to earn their place.
        share = {_ALIGNED: 1.0, ",": 0.7}.get(delimiter, 0.5)
        if score[1] and score[0] >= share * numeric and score[1] >= regular / 2:
            return delimiter
    return _SPACES if numeric else ";"


def _are_one_name(first: str, second: str) -> bool:
    """As "Point ID" and "Grid Easting" are. "Point X" is likelier two."""
    together = role_of(f"{first} {second}")
    return together is not None and not (role_of(first) == "id" and together != "id")


def _join_words(cells: list[str], width: int) -> list[str]:
    """A header split at spaces, with "Nokta No" and "x (m)" put together again, down to ``width`` names."""
    joined: list[str] = []
    for place, cell in enumerate(cells):
        too_many = len(joined) + len(cells) - place > width
        bracketed = cell[:1] in "([" or (joined and joined[-1].count("(") > joined[-1].count(")"))
        if joined and (bracketed or (too_many and _are_one_name(joined[-1], cell))):
            joined[-1] += " " + cell
        else:
            joined.append(cell)
    return joined


def _with_joined_headers(rows: list[Row], width: int) -> list[Row]:
    return [(line, _join_words(cells, width) if known_roles(cells) > 1 else cells) for line, cells in rows]


def _fit_width(cells: list[str], header: Sequence[str]) -> list[str]:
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


def _spans(line: str, delimiter: str) -> list[tuple[int, int]]:
    return [found.span() for found in _CELL[delimiter].finditer(line.expandtabs())]


def _under_columns(cells: list[str], line: str, full_lines: list[str], delimiter: str) -> list[str] | None:
    """The cells of a short row, each in the column that it stands under, if the columns are aligned."""
    spans = [_spans(full, delimiter) for full in full_lines]
    columns = [(min(start for start, _ in item), max(end for _, end in item)) for item in zip(*spans)]
    if len(set(map(len, spans))) > 1 or any(a[1] >= b[0] for a, b in zip(columns, columns[1:])):
        return None
    placed = [""] * len(columns)
    for cell, (start, end) in zip(cells, _spans(line, delimiter)):
        under = [index for index, (left, right) in enumerate(columns) if start < right and end > left]
        if len(under) != 1 or placed[under[0]]:
            return None
        placed[under[0]] = cell
    # Only a gap that was left in the line shows where a value is missing.
    return placed if "  " in line.expandtabs().strip() else None


def _mend_short_rows(name: str, rows: list[Row], lines: Sequence[Line], delimiter: str) -> None:
    """Where a row lacks a number, the next value may have slid into its place. Mend that, or warn."""
    width = max(len(cells) for _, cells in rows)
    short = [index for index, (_, cells) in enumerate(rows) if len(cells) < width]
    if not short:
        return
    full = [row for row in rows if len(row[1]) == width][:SAMPLE]
    numeric = [
        column
        for column in range(1, min(width, SAMPLE))
        if sum(is_numeric(cells[column]) for _, cells in full) > len(full) / 2
    ]
    text = dict(lines)
    doubtful: list[int] = []
    for index in short:
        number, cells = rows[index]
        if delimiter not in _CELL and text[number].count(delimiter) + 1 >= width:
            continue  # the separators are all there
        # A value that slid leaves the last column of numbers with none.
        if not numeric or (numeric[-1] < len(cells) and is_numeric(cells[numeric[-1]])):
            continue
        placed = None
        if delimiter in _CELL and len(doubtful) < SAMPLE:
            placed = _under_columns(cells, text[number], [text[line] for line, _ in full[:10]], delimiter)
        if placed:
            rows[index] = (number, placed)
        else:
            doubtful.append(number)
    if doubtful:
        feedback.warn(
            "short_rows",
            tr(
                "{name}: line {lines} has fewer values than others, so a value may have slid into the wrong "
                "column. Fill in what is missing, or keep its place with a separator.",
                name=name,
                lines=listed(doubtful),
            ),
        )


def _cut_column(table: Table, last: Row, last_line: str) -> int | None:
    """The column of a last number that is shorter than all those above it, with no line end after it."""
    column, text = len(last[1]) - 1, last[1][-1]
    if not (text and last_line.endswith(text) and is_numeric(text)):
        return None
    above = [written_decimals(cell) for cell in table.cells[column][-SAMPLE:-1] if is_numeric(cell)]
    shorter = len(above) > 1 and written_decimals(text) < min(above)
    return column if shorter or (text[-1] in ".," and any(above)) else None


def _content(path: FilePath) -> Content:
    """The numbered lines that hold something, the comments, and what follows the last line end."""
    lines, comments, everything = [], [], read_lines(path, limits.POINTS)
    what = tr("Characters in a line of {name}", name=Path(path).name)
    limits.require_within(max(map(len, everything)), LINE_CHARACTERS, what)
    for number, line in enumerate(everything, 1):
        if line[:1].isalnum() and not line.startswith("sep="):
            lines.append((number, line))
        elif marker := _COMMENT.match(line):
            comments.append((number, line[marker.end() :].strip()))
        elif not (_RULE.fullmatch(line) or line.startswith(("sep=", '"sep='))):
            lines.append((number, line))
    return lines, [line for line in comments if line[1]], (len(everything), everything[-1])


def _table(
    path: FilePath, content: Content, delimiter: str, columns: Sequence[str] | None
) -> tuple[Table, list[str]]:
    """The table, and the first cell of each row above its data."""
    (lines, comments, unended), name, spaced = content, Path(path).name, delimiter in _CELL
    try:
        rows = _all_rows(lines, delimiter)
        commented = [row for line in _first_lines(comments) for row in _split([line], delimiter)]
    except csv.Error as error:
        line = error.args[0] if isinstance(error.args[0], int) else None
        raise file_error(path, tr("A quotation mark is not closed. Close or remove it."), line) from error
    if spaced and rows:
        # A comment may be spaced otherwise than the data below it.
        commented = [row for line in _first_lines(comments) for row in _split([line], _SPACES)]
        width = min(Counter(len(cells) for _, cells in rows[:SAMPLE]).most_common(1)[0][0], len(rows[-1][1]))
        commented = _with_joined_headers(commented, width)
        if delimiter == _SPACES:
            rows[:SAMPLE] = _with_joined_headers(rows[:SAMPLE], width)
    body = find_body(name, rows, commented, spaced=spaced)
    if spaced and (header := columns or body.header):
        fitted = [
            row if len(row[1]) <= len(header) else (row[0], _fit_width(row[1], header)) for row in body.rows
        ]
        body = replace(body, rows=fitted)
    _mend_short_rows(name, body.rows, lines, delimiter)
    titles = [cells[0] for number, cells in rows[:SAMPLE] if number < body.rows[0][0]]
    table = assemble(name, body, delimiter, columns)
    if body.rows[-1][0] == unended[0]:
        table.cut_column = _cut_column(table, body.rows[-1], unended[1])
    return table, titles


def _long_table(
    path: FilePath, content: Content, delimiter: str, columns: Sequence[str] | None
) -> Table | None:
    """The quick way: the first and last lines are read with all care, and those between must be like them."""
    lines, found = content[0], None
    numbers, texts = (list(map(itemgetter(part), lines[_ENDS:-_ENDS])) for part in (0, 1))
    if (middle := plain_columns(texts, delimiter)) is None:
        return None
    ends = ([*lines[:_ENDS], *lines[-_ENDS:]], *content[1:])
    if any(line.count(delimiter) >= len(middle) + SAMPLE for _, line in ends[0]):
        return None
    with feedback.muted(), suppress(GeoTLSError):
        table, titles = _table(path, ends, delimiter, columns)
        # A cell such as "31.5 m" has lost its unit to the header.
        if any(
            column[0][-1:].isalpha() and table.header(place).unit
            for place, column in enumerate(middle[: len(table.columns)])
        ):
            return None
        found = with_middle(table, middle, numbers, titles)
    if found is not None:
        _table(path, ends, delimiter, columns)  # for its warnings
    return found


def read_text_table(path: FilePath, columns: Sequence[str] | None = None) -> Table:
    """Read a text file as a list, whatever its format."""
    name = Path(path).name
    content = _content(path)
    lines = content[0]
    limits.require_within(len(lines) - 1, limits.POINTS, name)
    delimiter = _delimiter(lines)
    spaced = delimiter in _CELL
    texts = map(itemgetter(1), lines)
    require_cells(
        sum(map(len, map(str.split, texts)) if spaced else map(str.count, texts, repeat(delimiter))), name
    )
    is_long = len(lines) > _LONG and not spaced
    found = _long_table(path, content, delimiter, columns) if is_long else None
    return _table(path, content, delimiter, columns)[0] if found is None else found


def read_table(path: FilePath, columns: Sequence[str] | None = None, sheet: str | None = None) -> Table:
    """Read a text list or a workbook's sheet. A file of another known format is refused, and named.

    Args:
        columns: names for the columns, in place of the file's own header.
        sheet: its name; by default the first that holds anything.
    """
    if is_workbook(path):
        return read_workbook(path, columns, sheet)
    form = recognise(path)
    if form and not form.is_list:
        raise wrong_input(path, form)
    return read_text_table(path, columns)
