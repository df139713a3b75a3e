"""A date that a table spreads over columns for the year, the month and the day."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date, timedelta

from ...common import feedback
from ...common.i18n import listed, tr
from .column_names import DAYS, DAYS_OF_YEAR, MONTHS, YEARS
from .table import Table

_MID_MONTH = "15"


def _named(table: Table, names: Sequence[str]) -> int | None:
    columns = range(len(table.columns))
    return next(
        (column for column in columns if table.header(column).name in names and table.sample(column)), None
    )


def _from_day_of_year(year: str, day: str) -> object:
    """A date; or text that is none, to be refused with its row."""
    if not (year.isdecimal() and day.isdecimal() and len(year) == 4 and len(day) < 4 and year[0] in "12"):
        return f"{year} {day}"
    found = date(int(year), 1, 1) + timedelta(days=int(day) - 1)
    return found if found.year == int(year) else f"{year} {day}"


def date_cells(table: Table, column: int) -> Sequence[object]:
    """The cells of a column of dates. Whole years are joined with their month and day, or day of the year."""
    if table.header(column).name not in YEARS or any(value % 1 for value in table.sample_numbers(column)):
        return table.cells[column]
    month, day, day_of_year = (_named(table, names) for names in (MONTHS, DAYS, DAYS_OF_YEAR))
    years = table.texts(column)
    cells: Sequence[object]
    if month is not None:
        parts = [column, month] if day is None else [column, month, day]
        days = [_MID_MONTH] * len(table) if day is None else table.texts(day)
        cells = [
            f"{y}-{m}-{d}" if m.isdecimal() else f"{d} {m} {y}"
            for y, m, d in zip(years, table.texts(month), days)
        ]
    elif (ordinal := day if day_of_year is None else day_of_year) is not None:
        parts, cells = [column, ordinal], list(map(_from_day_of_year, years, table.texts(ordinal)))
    else:
        return table.cells[column]
    table.read.update(parts)
    fields = listed(table.columns[part] for part in parts)
    feedback.info(tr("{name}: the dates are put together from {fields}.", name=table.name, fields=fields))
    return cells
