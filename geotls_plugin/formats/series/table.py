"""A table of monitoring data: the columns of the time, the point's name and its coordinates."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from datetime import date, datetime, time
from pathlib import Path

import numpy as np

from ...common import feedback
from ...common.dates import MJD_OF_DAY_ZERO, DateError, day_numbers, timestamps
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...numerics.linalg import Array
from ..points.layout import Geometry, Picks
from ..text.column_names import words
from ..text.columns import COORDINATE_ROLES
from ..text.date_columns import date_cells
from ..text.table import Table, is_blank

_SAMPLE = 20
_TIME_OF_DAY = re.compile(r"\s*(\d{1,2}:\d\d(:\d\d([.,]\d+)?)?)\s*([AaPp][Mm]|Z|UTC)?\s*")
_DATE_LIKE = re.compile(r"\s*\d{1,4}([-/.])\d\d?\1\d{1,4}|\s*\d\d?[- ][^\W\d]{3,}[- ,]+\d\d")
_MISSING = frozenset(
    words(
        "- -- --- – — / x ? na n/a #n/a #nv #yok nan null none lost missing destroyed damaged blocked",
        "kayıp kayip tahrip yok ölçülmedi zerstört fehlt détruit perdu destruido perdido",
    )
) | {""}
_MJD_NAMES = ("mjd", "modifiedjulianday", "modifiedjuliandate")
_MJD_RANGE = (15_020, 124_593)  # 1900 to 2200


def _sample(table: Table, column: int) -> list[object]:
    return [cell for cell in table.cells[column][:_SAMPLE] if not is_blank(cell)]


def _is_time_of_day(table: Table, column: int) -> bool:
    cells = _sample(table, column)
    return bool(cells) and all(isinstance(cell, time) or _TIME_OF_DAY.fullmatch(str(cell)) for cell in cells)


def _is_dated(table: Table, column: int) -> bool:
    cells = _sample(table, column)
    return fold(table.columns[column]) in _MJD_NAMES or (
        bool(cells) and all(isinstance(cell, date) or _DATE_LIKE.match(str(cell)) for cell in cells)
    )


def date_column(table: Table, picked: str | None) -> int:
    """The picked column; else one with a known name, or the only one that holds dates."""
    if picked:
        return table.column(picked)
    named = table.find("date")
    dated = [column for column in range(len(table.columns)) if _is_dated(table, column)]
    # A "campaign" or a "year" beside real dates only counts them.
    if named is not None and (named in dated or not (dated or _is_time_of_day(table, named))):
        return named
    if len(dated) > 1:
        raise table.error(
            tr(
                "The fields {fields} could both be meant. Pick the fields, or rename one.",
                fields=listed(table.columns[column] for column in dated),
            )
        )
    if not dated:
        raise table.error(tr("There is no field of dates. Pick it, or name it 'date'."))
    return dated[0]


def _joined_with_time(table: Table, column: int) -> Sequence[object]:
    """The dates, with the time of day if that has a column of its own."""
    cells = date_cells(table, column)
    clocks = [other for other in range(len(table.columns)) if _is_time_of_day(table, other)]
    has_time = any(
        cell.time() != time() if isinstance(cell, datetime) else ":" in str(cell)
        for cell in _sample(table, column)
    )
    if has_time or len(clocks) != 1:
        return cells
    table.read.add(clocks[0])
    feedback.info(
        tr(
            "{name}: the time of day is taken from the field '{field}'.",
            name=table.name,
            field=table.columns[clocks[0]],
        )
    )
    days = (cell.date() if isinstance(cell, datetime) else cell for cell in cells)
    return [f"{day or ''} {clock or ''}".strip() for day, clock in zip(days, table.cells[clocks[0]])]


def dates_of(table: Table, column: int) -> Array:
    """A column as numpy's datetime64."""
    table.read.add(column)
    if fold(table.columns[column]) in _MJD_NAMES:
        days = table.numbers(column)
        if (wrong := (days < _MJD_RANGE[0]) | (days > _MJD_RANGE[1])).any():
            raise table.error(tr("This is not a modified Julian day. Correct it."), int(wrong.argmax()))
        return timestamps(days - MJD_OF_DAY_ZERO)
    cells = _joined_with_time(table, column)
    try:
        return timestamps(day_numbers(cells), "ms")
    except DateError as error:
        raise table.error(str(error), list(cells).index(error.value)) from error


def is_missing(cell: object) -> bool:
    return cell is None or cell != cell or (isinstance(cell, str) and cell.strip().lower() in _MISSING)


def could_name_points(table: Table, column: int) -> bool:
    """A few different words or whole numbers, each of them many times."""
    distinct = {str(cell).strip().removesuffix(".0") for cell in set(table.cells[column])}
    fractions = any(re.fullmatch(r"[-+]?\d*[.,]\d+", text) for text in distinct)
    return 1 < len(distinct) <= len(table) / 4 and "" not in distinct and not fractions


def id_column(table: Table, picks: Picks) -> int | None:
    return table.column(picks.id) if picks.id else table.find("id")


def coordinate_columns(table: Table, picks: Picks, geometry: Geometry) -> list[int]:
    """Those that may hold a coordinate which the geometry does not."""
    if picks.coordinates:
        return list(map(table.column, picks.coordinates))
    roles: Sequence[str] = COORDINATE_ROLES
    if geometry.positions is not None:
        roles = () if np.nan_to_num(geometry.positions[:, 2:]).any() else ("z",)
    return [column for column in map(table.find, roles) if column is not None]


def point_names(table: Table, picks: Picks, taken: Collection[int]) -> list[str]:
    """The ids. With no field of them, the only column that can name the points does, or the table's name."""
    if (named := id_column(table, picks)) is not None:
        return table.ids(named)
    spare = [column for column in range(len(table.columns)) if column not in {*taken, *table.read}]
    options = [column for column in spare if could_name_points(table, column)]
    if len(options) > 1:
        raise table.error(
            tr(
                "No field is called 'id', and any of {fields} could name the points. Pick the id field, or "
                "add one.",
                fields=listed(table.columns[column] for column in options),
            )
        )
    if options:
        table.warn(
            "id_guessed",
            tr(
                "No field is called 'id', so '{field}' is taken to name the points. Pick the id field to "
                "confirm it. If all rows are of one point, add a field 'id' with its name.",
                field=table.columns[options[0]],
            ),
        )
        return table.ids(options[0])
    feedback.info(tr("{name} has no ids, and is taken as the series of one point.", name=table.name))
    return [Path(table.name.removesuffix(".gz")).stem or table.name] * len(table)
