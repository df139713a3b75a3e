"""The columns that a list's points were not read from, where they might have been meant."""

from __future__ import annotations

from collections.abc import Collection

from ...coordinates.points import Points, id_text
from ...coordinates.unused_columns import Doubts
from ..text.column_names import is_something_else
from ..text.numbers import is_numeric
from ..text.table import Table
from .layout import Picks, is_output

_LEAST_MILLIMETRES = 1000  # whole numbers below this, with no unit, are taken for codes or counts
_RESULT_FIELDS = {"t_crit", "de", "du", "vx", "vz"}


def _unused(table: Table, id_column: int | None) -> list[int]:
    """The columns that were not read, and whose names do not rule them out.

    Our outputs have many columns of numbers. Those that they kept from a list are text, and only they count.
    In a CSV all is text. There a result is known by its fields, and other outputs add theirs after crs.
    """
    columns = [
        column
        for column in range(len(table.columns))
        if column not in table.read
        and column != id_column
        and (table.header(column).role in (None, "id") or table.header(column).name == "n")  # also a number
        and not is_something_else(table.header(column).name)
    ]
    if not is_output(table):
        return columns
    is_typed = any(not isinstance(table.cells[column][0], str) for column in table.read)
    if is_typed:
        return [column for column in columns if isinstance(table.cells[column][0], str)]
    if _RESULT_FIELDS & set(table.columns):
        return []
    return [column for column in columns if column < table.candidates("crs", empty=True)[0]]


def _is_measured(table: Table, column: int) -> bool:
    """Whether a column could be a coordinate: numbers that vary, and are not just codes or counts."""
    values, header = table.sample_numbers(column), table.header(column)
    if not values or header.role or header.degrees or (len(values) > 2 and len(set(values)) == 1):
        return False
    if header.metres or any(value % 1 for value in values):
        return True
    with_decimals = any(
        isinstance(cell, str) and not cell.lstrip("-").isdigit() for cell in table.sample(column)
    )
    return with_decimals or (
        min(values) >= _LEAST_MILLIMETRES and max(values) - min(values) > 2 * len(values)
    )


def _counts_rows(texts: Collection[str]) -> bool:
    """Whether texts are the numbers from 1, or from 0, in any order."""
    given = set(texts)
    first = 0 if "0" in given else 1
    return all(str(number) in given for number in range(first, first + len(texts)))


def _could_name(table: Table, column: int) -> bool:
    """Whether every row has its own word or whole number in a column."""
    texts = [id_text(cell) for cell in table.sample(column)]
    if len(texts) < 2 or len(set(texts)) < len(texts) or table.has_dates(column):
        return False
    worded = not all(map(is_numeric, texts)) or table.header(column).role == "id"
    leads = column < min(table.read, default=len(table.columns))  # numbers that name points come first
    if not (worded or (leads and all(text.isdecimal() for text in texts))):
        return False
    names = set(table.texts(column))
    return len(names) == len(table) and "" not in names and not _counts_rows(names)


def find_doubts(table: Table, points: Points, picks: Picks, id_column: int | None) -> Doubts:
    """What is left of a table after its points were read. What the user picked is not in doubt."""
    unused = _unused(table, id_column)
    measured = []
    if points.dimension < 3 and not picks.coordinates:
        measured = [column for column in unused if _is_measured(table, column)]
    names = None
    if unused and not picks.id and (id_column is None or _counts_rows(points.ids)):
        unused.sort(
            key=lambda column: (table.header(column).role != "id", bool(table.sample_numbers(column)))
        )
        names = next((column for column in unused if _could_name(table, column)), None)
    return Doubts(
        coordinates=tuple(table.columns[column] for column in measured),
        names_column=None if names is None else table.columns[names],
        names={} if names is None else dict(zip(points.ids, table.texts(names))),
    )
