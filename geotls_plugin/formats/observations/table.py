"""Observations in a table: a row for each, with its type, its points, its value and its unit."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ...adjustment.terrestrial.observations import ANGLES, LEVELLED, SLOPE, TYPES, ZENITH, Observations
from ...adjustment.terrestrial.packed_angles import look_packed, unpacked
from ...common.i18n import listed, tr
from ...common.spelling import fold
from ...numerics.linalg import Array
from ..text.columns import FOOT
from ..text.numbers import is_marked_angle, parse_angle
from ..text.table import Table
from .book import DETAILS

# The fields that only this table has, each with its names as ``fold`` spells them.
_FIELDS = {
    "type": "type kind tur tip",
    "backsight": "backsight backsightid bs",
    "value": "value val deger olcu",
    "dh": "dh deltah δh heightdifference yukseklikfarki kotfarki",
    "sigma": "sigma sd std stdev stddev sigmadh sdh",
    "unit": "unit units birim",
    "set": "set silsile",
    "hi": "hi ih instrumentheight instheight insth fromdh aletyuksekligi",
    "ht": "ht th hr rh targetheight prismheight reflectorheight rodheight targeth todh reflektoryuksekligi",
    "length": "length distance dist uzunluk mesafe",
}
# Numbers that are surely no measurement, and those that our own outputs add.
_BOOKKEEPING = {
    "fid",
    "id",
    "no",
    "nr",
    "row",
    "line",
    "date",
    "time",
    "epoch",
    "round",
    "setups",
    *map(fold, DETAILS),
}
_DMS = "dms"  # degrees, minutes and seconds, with a sigma in seconds; they are read as deg
_HYPHENED = re.compile(r"\s*(\d{1,3})-(\d\d?)-(\d\d?(?:[.,]\d+)?)\s*")
_POOR = 0.1  # m, gon or deg: no level or total station has such a standard deviation
_ANGULAR = {1.0: "deg", 0.9: "gon"}  # by the degrees in the unit
_TYPES = {**{fold(name): name for name in TYPES}, "dh": "height_difference", "zenith": "zenith_angle"}
# Other units that people type: ours, and how many of it they are.
_UNITS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters"), ("m", 1.0)),
    **dict.fromkeys(("gon", "gons", "grad", "grads", "g"), ("gon", 1.0)),
    **dict.fromkeys(("deg", "degree", "degrees", "derece", "°"), ("deg", 1.0)),
    **dict.fromkeys(("dms", "ddmmss", "dddmmss"), (_DMS, 1.0)),
    "mm": ("m", 1e-3),
    "cm": ("m", 1e-2),
    "ft": ("m", FOOT),
    "usft": ("m", 1200 / 3937),
    "ftus": ("m", 1200 / 3937),
}


def _find(table: Table, field: str) -> int | None:
    names = [table.header(column).name for column in range(len(table.columns))]
    return next((names.index(name) for name in _FIELDS[field].split() if name in names), None)


def _texts(table: Table, field: str) -> list[str]:
    column = _find(table, field)
    return [""] * len(table) if column is None else table.texts(column)


def _names(table: Table, column: int) -> list[str]:
    """Ids in a column that may have blanks, with a spreadsheet's 1.0 as 1."""
    rows = np.flatnonzero([bool(text) for text in table.texts(column)])
    names = dict(zip(rows.tolist(), table.take(rows).ids(column)))
    return [names.get(row, "") for row in range(len(table))]


def _numbers(table: Table, column: int | None) -> Array:
    if column is None:
        return np.full(len(table), np.nan)
    if table.header(column).has_unknown_unit:
        raise table.error(
            tr(
                "The unit of the field '{field}' is not known. Use m, mm, ft, gon or deg.",
                field=table.columns[column],
            )
        )
    return table.numbers(column, blanks=True)


def _units(table: Table, angular: Array, values: int) -> tuple[list[str], Array]:
    """Each row's unit as ours, and how many of that its own is. The header of the values may give it too."""
    written, header = _texts(table, "unit"), table.header(values)
    known = {text: _UNITS.get(fold(text) or text, (text, 1.0)) for text in set(written)}
    of_length, of_angle = "m" if header.metres else "", _ANGULAR.get(round(header.degrees or 0, 6), "")
    units = [known[text][0] or (of_angle if angle else of_length) for text, angle in zip(written, angular)]
    return units, np.array([known[text][1] for text in written])


def _in_row_unit(table: Table, column: int | None, units: list[str], scales: Array, angular: Array) -> Array:
    """A unit in the header, as in "sigma (mm)", takes the place of the row's."""
    values = _numbers(table, column)
    if column is None or not table.header(column).unit:
        return values * scales
    degrees = table.header(column).degrees
    if (angular != bool(degrees))[~np.isnan(values)].any():
        raise table.error(
            tr(
                "The field '{field}' has a unit in its name, but holds both lengths and angles. Give each "
                "row in the unit of its field 'unit'.",
                field=table.columns[column],
            )
        )
    return values * degrees / np.where(np.array(units) == "gon", 0.9, 1.0) if degrees else values


def _marked_angle(cell: object) -> float | None:
    """The degrees of 152°06′45.4″, or of 152-06-45.4, which only among angles is surely no date."""
    if not isinstance(cell, str):
        return None
    text = ":".join(found.groups()) if (found := _HYPHENED.fullmatch(cell)) else cell
    return parse_angle(text) if is_marked_angle(text) else None


def _values(table: Table, column: int, units: list[str], scales: Array, angular: Array) -> Array:
    """In each row's unit, with dms as decimal degrees. Other angles that look like dms are told."""
    cells, unit = table.cells[column], np.array(units)
    marked = np.array([_marked_angle(cell) if angle else None for cell, angle in zip(cells, angular)], float)
    plain = np.isnan(marked)
    if (wrong := ~plain & ~np.isin(unit, ("deg", _DMS))).any():
        raise table.error(
            tr("The value is in degrees, minutes and seconds, so its unit must be deg or dms. Correct it."),
            int(wrong.argmax()),
        )
    columns = list(table.cells)
    columns[column] = [cell if is_plain else "" for cell, is_plain in zip(cells, plain)]
    values = _in_row_unit(replace(table, cells=columns), column, units, scales, angular)
    if look_packed(values[plain & np.isin(unit, ("deg", "gon"))]):
        table.warn(
            "uncoded",
            tr(
                "The angles are read as decimal numbers, but all look like degrees, minutes and seconds, as "
                "152.0645 for 152°06′45″. If they are, give them the unit dms."
            ),
        )
    decimal = np.where(unit == _DMS, unpacked(values), values)
    if (wrong := np.isnan(decimal) & ~np.isnan(values)).any():
        raise table.error(
            tr("The angle has 60 or more minutes or seconds. For decimal degrees, the unit is deg."),
            int(wrong.argmax()),
        )
    return np.where(plain, decimal, marked)


def _warn_of_sigmas(table: Table, observations: Observations) -> None:
    """Where little checks the observations, no test shows that their weights are a million times too low."""
    if (poor := np.flatnonzero(observations.sigmas >= _POOR)).size:
        table.warn(
            "uncoded",
            tr(
                "These observations have a sigma of 0.1 m, gon or deg or more: {ids}. A sigma is in the "
                "unit of its row: write 0.001 for 1 mm or 1 mgon, and 0.00028 for 1″ beside deg.",
                ids=listed([observations.labels[row] for row in poor], 5),
            ),
        )


def _warn_of_units(table: Table, scales: Array, units: list[str]) -> None:
    columns = [column for name in ("hi", "ht", "length") if (column := _find(table, name)) is not None]
    bare = [
        table.columns[column] for column in columns if table.sample(column) and not table.header(column).unit
    ]
    if bare and np.isclose(scales, FOOT, rtol=1e-4).any():
        table.warn(
            "uncoded",
            tr(
                "The lengths are in feet, but the fields {fields} have no unit and are taken as metres. "
                "Write (ft) or (m) after their names.",
                fields=listed(bare),
            ),
        )
    if table.unit_remark and "" in units:
        table.warn(
            "uncoded",
            tr(
                "A title or comment says '{remark}', but lengths with no unit are taken as metres. Give the "
                "unit in a field 'unit', or after a name, as in 'dh (ft)'.",
                remark=table.unit_remark,
            ),
        )


def _warn_of_unread(table: Table, observations: Observations, named: Iterable[int | None]) -> None:
    """Numbers under a name that we do not know may be the very ones that the rows lack."""
    sighted, levelled = np.isin(observations.kinds, (SLOPE, ZENITH)), observations.kinds == LEVELLED
    wanted = {
        "hi": sighted.any() and _find(table, "hi") is None,
        "ht": sighted.any() and _find(table, "ht") is None,
        "length": levelled.any() and _find(table, "length") is None and np.isnan(observations.sigmas).any(),
        "sigma": _find(table, "sigma") is None,
    }
    used = {*table.read, *named, *(_find(table, name) for name in _FIELDS)}
    unread = [
        name
        for column, name in enumerate(table.columns)
        if column not in used and fold(name) not in _BOOKKEEPING and table.sample_numbers(column)
    ]
    if unread and any(wanted.values()):
        table.warn(
            "uncoded",
            tr(
                "The fields {fields} hold numbers, but are not used. If one is meant as {names}, give it "
                "that name.",
                fields=listed(unread),
                names=listed(name for name, lacking in wanted.items() if lacking),
            ),
        )


def observations_from_table(table: Table) -> Observations:
    """A table with the field ``dh`` in the place of ``type`` and ``value`` is one of levelling lines."""
    levelling = _find(table, "type") is None
    starts, ends = (table.find(role, empty=True) for role in ("from", "to"))
    values = _find(table, "dh" if levelling else "value")
    if starts is None or ends is None or values is None:
        raise table.error(
            tr(
                "Observations need the fields type, from_id, to_id and value, and a unit for angles. The "
                "fields are: {fields}. For coordinates, use 'Import points'.",
                fields=listed(table.columns, 30),
            )
        )
    if not len(table):
        raise table.error(tr("There are no observations. Check the layer's filter and selection."))
    written = ["dh"] * len(table) if levelling else _texts(table, "type")
    known = {text: _TYPES.get(fold(text), text) for text in set(written)}
    types = [known[text] for text in written]
    angular = np.isin(types, [TYPES[kind] for kind in ANGLES])
    units, scales = _units(table, angular, values)
    observed = _values(table, values, units, scales, angular)
    sigma_scales = np.where(np.array(units) == _DMS, 1 / 3600, scales)
    units = ["deg" if unit == _DMS else unit for unit in units]
    backsights = _find(table, "backsight")
    observations = Observations(
        types,
        table.ids(starts),
        table.ids(ends),
        observed,
        _in_row_unit(table, _find(table, "sigma"), units, sigma_scales, angular),
        units=units,
        backsights=None if backsights is None else _names(table, backsights),
        sets=_texts(table, "set"),
        hi=_numbers(table, _find(table, "hi")),
        ht=_numbers(table, _find(table, "ht")),
        lengths=_numbers(table, _find(table, "length")),
        name=table.name,
        rows=table.rows,
    )
    _warn_of_units(table, scales, units)
    _warn_of_sigmas(table, observations)
    _warn_of_unread(table, observations, (starts, ends))
    return observations


def observation_columns(observations: Observations) -> dict[str, Any]:
    return {
        "type": observations.types,
        "from_id": observations.from_ids,
        "to_id": observations.to_ids,
        "backsight": observations.backsights,
        "value": observations.values,
        "sigma": observations.sigmas,
        "unit": observations.units,
        "set": observations.sets,
        "hi": observations.hi,
        "ht": observations.ht,
        "length": observations.lengths,
    }
