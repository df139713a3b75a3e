"""Tables with a column for each point or for each date, unfolded to a row per point and date."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...numerics.linalg import Array
from ..text.columns import COORDINATE_ROLES, unit_factor
from ..text.table import Table
from .displacements import begins_at_zero, metres_of
from .movement_names import bare_axis, is_no_point, movement_axis
from .table import could_name_points, date_column, is_missing

_DATE = re.compile(
    r"(?<!\d)(?:(?:\d{4}[-/._]\d\d?[-/._]\d\d?|\d\d?[-/._]\d\d?[-/._](?:\d{4}|\d\d)|(?:19|20)\d{6}"
    r"|\d\d?\.?[- ][^\W\d]{3,}\.?[- ](?:\d{4}|\d\d))(?:[T ]\d\d?:\d\d(?::\d\d)?)?"
    r"|(?<![^\W_])(?:19|20)\d\d(?:\.\d+)?)(?!\d)"
)
_UNIT = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]|[\s_]([^\W\d_]+)$")
_NUMBERED = re.compile(r"(?!field_)\D{0,8}\d+\D?")  # as a point is called
_BETWEEN = " _.:/-()[]"


class Form(NamedTuple):
    """A ``table`` with a row per point and date, from these ``rows`` of the original.

    Its first columns are the original's ``kept`` ones. ``moves`` has its column of each axis, unless they
    are coordinates, and ``relative`` says whether they count from zero.
    """

    table: Table
    rows: Array
    kept: list[int]
    moves: dict[str, int]
    relative: bool


class _Column(NamedTuple):
    """What a header says: its point or date, and its word for the component, such as "dE", or nothing."""

    place: int
    key: str
    word: str


def _without_unit(title: str) -> str:
    return _UNIT.sub(lambda found: "" if unit_factor(found[1] or found[2] or "") else found[0], title).strip()


def _axis(word: str) -> str | None:
    found = movement_axis(word)
    return found[0] if found else bare_axis(word)


def _holds_numbers(table: Table, column: int) -> bool:
    cells = [cell for cell in table.sample(column) if not is_missing(cell)]
    return bool(cells and replace(table, cells=[cells]).sample_numbers(0))


def _date_columns(table: Table) -> list[_Column]:
    found = []
    for index, title in enumerate(map(_without_unit, table.columns)):
        if date := _DATE.search(title):
            word = title.replace(date[0], " ").strip(_BETWEEN)
            if not word or _axis(word) or _holds_numbers(table, index):
                found.append(_Column(index, date[0].replace("_", "-"), word if _axis(word) else ""))
    # Heights with their settlements beside them: the heights say it all.
    heights = [column for column in found if not movement_axis(column.word)]
    return heights if len({column.key for column in heights}) > 1 else found


def _point_columns(table: Table, taken: Sequence[int | None]) -> list[_Column]:
    titles = {
        index: _without_unit(title)
        for index, title in enumerate(table.columns)
        if index not in taken
        and table.header(index).role != "date"
        and not (table.header(index).has_unknown_unit or is_no_point(table.header(index).name))
        and (table.header(index).metres or _NUMBERED.fullmatch(title) or _holds_numbers(table, index))
    }
    for pattern in (r"(?P<key>.+?)[\s_.:/(-]+(?P<word>\w+)\)?", r"(?P<word>[^\W_]+)[\s_.:/-]+(?P<key>.+)"):
        parts = [re.fullmatch(pattern, title) for title in titles.values()]
        split = [_Column(i, part["key"], part["word"]) for i, part in zip(titles, parts) if part]
        # Only a word that each point has is a component: "Pier N" and "Pier E" are two points.
        keys, names = {column.key for column in split}, {column.word for column in split}
        if len(keys) > 1 and len(keys) * len(names) == len(titles) and all(map(_axis, names)):
            return split
    return [_Column(index, title, "") for index, title in titles.items()]


def _is_one_points_table(table: Table) -> bool:
    """Whether its columns are coordinates or displacements. Among A, B, C, …, an E or an H is a point."""
    if {"a", "b", "c"} <= {table.header(index).name for index in range(len(table.columns))}:
        return False
    return any(map(table.candidates, COORDINATE_ROLES)) or any(map(movement_axis, table.columns))


def _values(table: Table, columns: list[_Column]) -> tuple[Array, bool]:
    """(rows, columns) in metres with NaN for a gap, and whether a unit is stated. One serves all."""
    cells = list(table.cells)
    for column in columns:
        cells[column.place] = ["" if is_missing(cell) else cell for cell in cells[column.place]]
    clean, stated = replace(table, cells=cells), [metres_of(table, column.place) for column in columns]
    usual = next(filter(None, stated), None)
    factors = [1.0 if table.header(column.place).metres else usual or 1.0 for column in columns]
    values = np.column_stack([clean.numbers(column.place, blanks=True) for column in columns])
    return values * factors, usual is not None


def _unfold(table: Table, columns: list[_Column], kept: list[int], key_title: str) -> Form:
    keys = {key: place for place, key in enumerate(dict.fromkeys(column.key for column in columns))}
    words = {_axis(column.word) or "up": column.word for column in columns}
    places = [(keys[column.key], list(words).index(_axis(column.word) or "up")) for column in columns]
    if len(set(places)) < len(places):
        twice = [table.columns[item.place] for item, place in zip(columns, places) if places.count(place) > 1]
        raise table.error(
            tr(
                "The fields {fields} could both be meant. Pick the fields, or rename one.",
                fields=listed(twice[:2]),
            )
        )
    values, has_unit = _values(table, columns)
    grid = np.full((len(table), len(keys), len(words)), np.nan)
    grid[(slice(None), *zip(*places))] = values
    # A row with nothing in it is a heading, or waits for its survey, and so does a date's empty column.
    filled = ~np.isnan(grid).all(axis=2)
    rows, numbers = np.nonzero(filled.any(axis=1)[:, None] & (filled.any(axis=0) | (key_title == "id")))
    by_point = grid if key_title == "date" else grid.transpose(1, 0, 2)
    relative = any(map(movement_axis, words.values())) or begins_at_zero(by_point)
    titles = [word if movement_axis(word) else "d" * relative + (word or "z") for word in words.values()]
    chosen, names = rows.tolist(), list(keys)
    long = replace(
        table,
        columns=[*(table.columns[index] for index in kept), key_title]
        + [title + " (m)" * has_unit for title in titles],
        cells=[[table.cells[index][row] for row in chosen] for index in kept]
        + [[names[number] for number in numbers.tolist()]]
        + [
            [None if math.isnan(cell) else cell for cell in column]
            for column in grid[rows, numbers].T.tolist()
        ],
        rows=[table.rows[row] for row in chosen],
        delimiter=None,
        read=set(),
        cut_column=None,
        unit_remark="",
    )
    moves = {axis: len(kept) + 1 + place for place, axis in enumerate(words)}
    return Form(long, rows, kept, moves if relative or list(words) == ["up"] else {}, relative)


def by_dates(table: Table) -> Form | None:
    """A settlement book: a row for each point, and a column for each date."""
    columns = _date_columns(table)
    dates = list(dict.fromkeys(column.key for column in columns))
    if len(dates) < 2 or table.candidates("date"):
        return None
    feedback.info(tr("{name} has a column for each date: {dates}.", name=table.name, dates=listed(dates)))
    kept = [index for index, title in enumerate(table.columns) if not _DATE.search(title)]
    unfolded = _unfold(table, columns, kept, "date")
    if kept[:1] == [0] and table.find("id") is None and table.header(0).role is None:
        unfolded.table.columns[0] = "id"  # whatever it is called, such as "Pillar"
    return unfolded


def by_points(table: Table, date_field: str | None) -> Form | None:
    """A row for each date, and a column for each point."""
    named = table.find("id")
    counter = named is not None and len(set(table.cells[named])) == len(table) > 1
    if (named is not None and not counter) or _is_one_points_table(table):
        return None
    dated = date_column(table, date_field)
    columns = _point_columns(table, [dated, named])
    used = {column.place for column in columns}
    kept = [index for index in range(len(table.columns)) if index not in used and index != named]
    repeats = len(set(table.cells[dated])) < len(table)
    if not columns or (repeats and any(could_name_points(table, index) for index in (*kept, *used))):
        return None
    names = list(dict.fromkeys(column.key for column in columns))
    feedback.warn_or_note(
        any(len(name) > 2 and fold(name).isalpha() for name in names),
        "columns_as_points",
        tr(
            "{name} has no field of ids, so each of these columns is taken as a point: {ids}. If they are "
            "the coordinates of one point, pick them as its coordinate fields.",
            name=table.name,
            ids=listed(names, 30),
        ),
        names,
    )
    return _unfold(table, columns, kept, "id")


def warn_of_picked_points(table: Table, picked: Sequence[str]) -> None:
    """Columns such as B1, B2 and B3, picked as the coordinates of a table with no ids."""
    headers = [table.header(table.column(name)) for name in picked]
    numbered = all(header.role is None and _NUMBERED.fullmatch(header.name) for header in headers)
    if len(picked) > 1 and numbered and table.find("id") is None:
        table.warn(
            "points_as_coordinates",
            tr(
                "{fields} are taken as the coordinates of one point, but look like points themselves. If "
                "they are, pick no coordinate fields, and each column is read as a point.",
                fields=listed(picked),
            ),
        )
