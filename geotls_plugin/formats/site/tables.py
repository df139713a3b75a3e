"""The site's two tables: its points with their roles and limits, and its events."""

from __future__ import annotations

import difflib
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date, timedelta
from typing import Any

import numpy as np

from ...common.dates import DateError, day_numbers
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...coordinates.points import Points
from ...monitoring.alarms import parse_limit
from ...monitoring.site.description import (
    AUXILIARY,
    LIMITS,
    NOTE,
    OBJECT,
    REFERENCE,
    REPLACED,
    RESET,
    RETIRED,
    Event,
    Mark,
    Period,
)
from ..points.layout import Geometry, Picks
from ..points.table import PointReader
from ..text.columns import role_of, unit_factor
from ..text.table import Table, is_blank


def _spellings(**words: str) -> dict[str, str]:
    return {spelling: name for name, text in words.items() for spelling in (fold(name), *text.split())}


# These words are part of the stored format: add to them, and take none away.
_OF_POINTS = _spellings(
    role="rol gorev",
    warning="warninglimit warnlim uyari uyarisiniri",
    alarm="alarmlimit alarmlim alarmsiniri",
    v_warning="vwarninglimit vwarnlim vuyari hizuyari",
    v_alarm="valarmlimit valarmlim hizalarm",
    axis="eksen",
    profile="profil kesit",
)
_OF_EVENTS = _spellings(
    event="olay", new_id="newname yeniid yeniad yeninokta", note="notes comment remark not aciklama"
)
_ROLES = _spellings(
    **{REFERENCE: "ref referans control datum stable fixed sabit", AUXILIARY: "aux yardimci", OBJECT: "obje"}
)
_EVENTS = _spellings(
    **{
        REPLACED: "replace yenilendi degistirildi",
        RESET: "sifirlandi",
        RETIRED: "retire iptal kaldirildi",
        NOTE: "not",
    }
)


def headed(table: Table) -> Table:
    """A table of words alone has no numbers to tell its header by, but that names the field of ids."""
    if table.has_header or not len(table):
        return table
    first = [str(column[0] or "") for column in table.cells]
    if "id" not in map(role_of, first):
        return table
    cells: list[Sequence[Any]] = [column[1:] for column in table.cells]
    return replace(table, columns=first, cells=cells, rows=table.rows[1:], has_header=True)


def _columns(table: Table, spellings: Mapping[str, str]) -> dict[str, int]:
    """A misspelt limit would watch nothing, so a field whose name is nearly right is told."""
    found: dict[str, int] = {}
    for column, title in enumerate(table.columns):
        header = table.header(column)
        if name := spellings.get(header.name):
            if found.setdefault(name, column) != column:
                fields = listed([table.columns[found[name]], title])
                raise table.error(tr("The fields {fields} mean the same. Keep one.", fields=fields))
        elif not header.role and (near := difflib.get_close_matches(header.name, spellings, 1, 0.8)):
            sentence = tr("The field '{field}' is not used.", field=title)
            table.warn(
                "unknown_setting", sentence + " " + tr("Did you mean '{name}'?", name=spellings[near[0]])
            )
    return found


def _limits(table: Table, column: int) -> list[float]:
    """In metres or metres a year. A cell's own unit comes before the header's."""
    unit = table.header(column).unit
    factor = unit_factor(unit.split("/")[0]) if unit else 1.0
    if factor is None or unit.partition("/")[2].strip().lower() not in (
        "",
        "a",
        "y",
        "yr",
        "year",
        "yıl",
        "yil",
    ):
        raise table.error(
            tr(
                "The unit of the field '{field}' is not known. Use m, mm, m/year or mm/year.",
                field=table.columns[column],
            )
        )
    limits = []
    for row, text in enumerate(table.texts(column)):
        value = math.nan if text in ("", "-", "–") else parse_limit(text)
        if value is None or value <= 0 or value == math.inf:
            raise table.error(
                tr(
                    "'{text}' in the field '{field}' is no limit. Write a length above 0, such as 0.02 or "
                    "20 mm, or leave it empty.",
                    text=text[:40],
                    field=table.columns[column],
                ),
                row,
            )
        limits.append(value if "m" in text.lower() else value * factor)
    return limits


def _roles(table: Table, column: int) -> list[str]:
    """Any other word, such as "crest" or "prism", is an object point."""
    roles = []
    for row, text in enumerate(table.texts(column)):
        role = _ROLES.get(fold(text).removesuffix("point").removesuffix("noktasi"))
        if role is None and (near := difflib.get_close_matches(fold(text), (REFERENCE, AUXILIARY), 1, 0.7)):
            sentence = tr("'{text}' is no role.", text=text[:40])
            raise table.error(sentence + " " + tr("Did you mean '{name}'?", name=near[0]), row)
        roles.append(role or (OBJECT if text else ""))
    return roles


def _id_column(table: Table) -> int:
    if (column := table.find("id", empty=True)) is None:
        raise table.error(tr("There is no field of ids. Call it 'id'."))
    return column


def read_marks(table: Table, limit_fields: Mapping[str, str]) -> dict[str, Mark]:
    """``limit_fields`` are the user's own fields for some of the limits."""
    if not table.has_header:  # a bare list of ids and coordinates
        return {}
    ids = table.ids(_id_column(table))
    if (
        twice := [name for name in dict.fromkeys(ids) if ids.count(name) > 1]
        if len(set(ids)) < len(ids)
        else []
    ):
        raise table.error(tr("Duplicate id: {ids}. Rename or remove the repeated points.", ids=listed(twice)))
    columns = _columns(table, _OF_POINTS) | {
        name: table.column(field) for name, field in limit_fields.items()
    }
    values: dict[str, list[Any]] = {name: _limits(table, columns[name]) for name in LIMITS if name in columns}
    if "role" in columns:
        values["role"] = _roles(table, columns["role"])
    if "axis" in columns:
        degrees = table.header(columns["axis"]).degrees or 1.0
        values["axis"] = (table.numbers(columns["axis"], blanks=True) * degrees).tolist()
    if "profile" in columns:
        values["profile"] = table.texts(columns["profile"])
    return {
        name: Mark()._replace(**{key: cells[row] for key, cells in values.items()})
        for row, name in enumerate(ids)
    }


def read_rough(table: Table, crs: str | None, geometry: Geometry) -> Points | None:
    """The positions of the rows that have one. A table of ids and limits alone has none."""
    if table.has_header and geometry.positions is None:
        found = (table.find(role) for role in ("x", "east", "lon", "z"))
        if (column := next((column for column in found if column is not None), None)) is None:
            return None
        table = table.take(np.flatnonzero([not is_blank(cell) for cell in table.cells[column]]))
    heights = table.find("z")
    patchy = heights is not None and any(map(is_blank, table.cells[heights]))
    picks = Picks(crs=crs, dimension=2 if patchy else 0)
    return PointReader(table, picks, geometry, precision=False).read(table, geometry)


def _event_dates(table: Table) -> list[Period]:
    if (column := table.find("date")) is None:
        raise table.error(tr("There is no field of dates. Call it 'date'."))
    try:
        days = day_numbers(table.cells[column])
    except DateError as error:
        raise table.error(str(error), list(table.cells[column]).index(error.value)) from error
    return [Period(*[date(1970, 1, 1) + timedelta(days=math.floor(day))] * 2) for day in days]


def read_events(table: Table) -> list[Event]:
    if not len(table):
        return []
    columns = _columns(table, _OF_EVENTS)
    if "event" not in columns:
        raise table.error(tr("The events need the fields date, id and event, and may have new_id and note."))
    texts = [table.texts(_id_column(table))]
    texts += [
        table.texts(columns[name]) if name in columns else [""] * len(table)
        for name in ("event", "new_id", "note")
    ]
    events = []
    for row, (when, name, word, new_id, note) in enumerate(zip(_event_dates(table), *texts)):
        kind = _EVENTS.get(fold(word))
        if kind is None:
            kinds = listed((REPLACED, RESET, RETIRED, NOTE))
            raise table.error(
                tr("'{text}' is no event. Use one of: {choices}.", text=word[:40], choices=kinds), row
            )
        if not name and kind != NOTE:
            raise table.error(tr("The event needs the id of its point."), row)
        if new_id and kind in (RETIRED, NOTE):
            raise table.error(tr("Only the events 'replaced' and 'reset' take a new id."), row)
        events.append(Event(when, name, kind, "" if new_id == name else new_id, note))
    return sorted(dict.fromkeys(events), key=lambda event: event.when)
