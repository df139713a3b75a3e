"""The middle of a long list, split column by column. A list for each row would take ten times as long."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import repeat

from ...common import feedback
from .table import Table

_BATCH = 1000  # lines whose cells fit in the processor's cache, which halves the time
_MOST_SHARED = 100_000  # distinct texts that a column remembers


def plain_columns(lines: Sequence[str], delimiter: str) -> list[list[str]] | None:
    """The cells of each column. None if a line has quotation marks, no value, or another number of cells."""
    widths = set(map(str.count, lines, repeat(delimiter)))
    if len(widths) > 1 or not all(map(str.strip, lines, repeat(delimiter + " \t"))):
        return None
    columns: list[list[str]] = [[] for _ in range(widths.pop() + 1)]
    known: list[dict[str, str]] = [{} for _ in columns]
    for start in range(0, len(lines), _BATCH):
        feedback.progress()
        text = delimiter.join(lines[start : start + _BATCH])
        if '"' in text:
            return None
        cells = text.split(delimiter)
        if not text.isascii() or " " in text or (delimiter != "\t" and "\t" in text):
            cells = list(map(str.strip, cells))
        for place, (column, seen) in enumerate(zip(columns, known)):
            if len(seen) > _MOST_SHARED:
                seen.clear()
            own = cells[place :: len(columns)]
            column += map(seen.setdefault, own, own)  # equal cells share one text in memory
    return columns


def with_middle(
    ends: Table, columns: list[list[str]], numbers: Sequence[int], titles: Collection[str]
) -> Table | None:
    """The table of a file's first and last rows, with the ``columns`` of the lines ``numbers`` between them.

    None where those need what the ends got: they differ in width, or repeat a row that begins with one of
    the ``titles``, as a header does where files were joined.
    """
    width = len(ends.columns)
    if len(columns) < width or any(map(any, columns[width:])) or not set(titles).isdisjoint(columns[0]):
        return None
    at = sum(number < numbers[0] for number in ends.rows)
    cells: list[Sequence[str]] = [(*own[:at], *middle, *own[at:]) for own, middle in zip(ends.cells, columns)]
    return replace(ends, cells=cells, rows=[*ends.rows[:at], *numbers, *ends.rows[at:]])
