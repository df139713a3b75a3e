"""A paper field book's habits, undone: two rows of titles, a column each for ° ′ ″, dashes and dittos."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Any

import numpy as np

from ...common.spelling import fold
from ..text.numbers import is_numeric
from ..text.observation_names import ANGLE_FIELDS, FACES, FIELD_OF
from ..text.table import Table, is_blank
from .fields import Fields, filled_down

_DASHES = {"-", "--", "---", "–", "—"}
_DITTOS = {'"', "''", "”", "″", "〃", "idem"}
_UNTITLED = re.compile(r"(field_?\d+)?", re.IGNORECASE)
# As ``fold`` spells them, after the angle's name. The marks ′ and ″ fold to nothing.
_MINUTES = re.compile(r"(.*(min(utes?|uten|utos)?|dakika)|m|c|dk|)")
_SECONDS = re.compile(r"(.*(se[ck](onde?s?|unden)?|seg(undos)?|saniye)|s|cc|sn|)")
_BRACKETED = re.compile(r"\s*([(\[].*)?$")


def _title(table: Table, column: int) -> str:
    title = table.columns[column].strip()
    return "" if _UNTITLED.fullmatch(title) else title


def _with_face_titles(table: Table) -> Table:
    """A title such as Hz may span two columns, with "Face I" and "Face II" in the row below it."""
    below = ["" if is_blank(cells[0]) else str(cells[0]) for cells in table.cells]
    if not all(any(fold(cell) in face for cell in below) for face in FACES) or any(map(is_numeric, below)):
        return table
    above = filled_down([_title(table, column) for column in range(len(below))])
    titles = [_BRACKETED.sub(rf" {fold(cell)} \1", title, 1).strip() for title, cell in zip(above, below)]
    return replace(table.take(np.arange(1, len(table))), columns=titles) if len(table) > 1 else table


def _without_marks(table: Table, station: int | None) -> Table:
    """A dash is an empty cell, and a ditto the cell above. An empty station is the one above already."""

    def plain(cells: Sequence[Any], column: int) -> Sequence[Any]:
        if (_DASHES | _DITTOS).isdisjoint(cell for cell in cells if isinstance(cell, str)):
            return cells
        blanks = _DASHES | _DITTOS if column == station else _DASHES
        cells = ["" if str(cell) in blanks else cell for cell in cells]
        return list(accumulate(cells, lambda above, cell: above if str(cell) in _DITTOS else cell))

    return replace(table, cells=[plain(cells, column) for column, cells in enumerate(table.cells)])


def _is_split_angle(fields: Fields, column: int) -> bool:
    table, name = fields.table, fields.names[column]
    return (
        FIELD_OF.get(name) in ANGLE_FIELDS
        and all(
            part.fullmatch(fold(_title(table, column + step)).removeprefix(name))
            and table.sample_numbers(column + step)
            for step, part in enumerate((_MINUTES, _SECONDS), 1)
        )
        and not any(value % 1 for step in (0, 1) for value in table.sample_numbers(column + step))
    )


def _with_whole_angles(table: Table) -> Table:
    """Degrees, minutes and seconds in three columns become one angle. So do gon, c and cc."""
    fields, cells = Fields(table), list(table.cells)
    for column in range(len(cells) - 2):
        if _is_split_angle(fields, column):
            parts = [fields.numbers(column), *(fields.unitless(column + step) for step in (1, 2))]
            whole, minutes, seconds = np.nan_to_num(parts)
            sign = np.where([str(cell).strip()[:1] in ("-", "−") for cell in cells[column]], "-", "")
            if "gon" in fields.angle_units or fields.names[column + 2] == "cc":
                # With no decimal sign, which would gainsay that of the other columns.
                texts = [f"{1e8 * gon:.0f}e-8" for gon in np.abs(whole) + minutes / 100 + seconds / 10_000]
            else:
                texts = [f"{abs(d):g}°{m:g}'{s:g}" for d, m, s in zip(whole, minutes, seconds)]
            cells[column] = ["" if np.isnan(d) else s + text for d, s, text in zip(parts[0], sign, texts)]
            cells[column + 1] = cells[column + 2] = [""] * len(table)
    return replace(table, cells=cells)


def fair_copy(fields: Fields) -> Fields:
    """The same book with one row of titles, and one value or none in each cell."""
    table = _with_face_titles(fields.table)
    return Fields(_with_whole_angles(_without_marks(table, Fields(table).ends()[0])))
