"""Observations in a table: a row for each, with its type, its points, its value and its unit."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...adjustment.terrestrial.observations import TYPES, Observations
from ...i18n import listed, tr
from ...numerics.linalg import Array
from ...spelling import fold
from ..columns import split_header
from ..table import Table

# The fields that only this table has, each with its names as ``fold`` spells them.
_FIELDS = {
    "type": ("type", "kind", "tur", "tip"),
    "backsight": ("backsight", "backsightid", "bs"),
    "value": ("value", "val", "deger", "olcu"),
    "dh": ("dh", "deltah", "δh", "heightdifference", "yukseklikfarki", "kotfarki"),
    "unit": ("unit", "units", "birim"),
    "set": ("set", "silsile"),
    "hi": ("hi", "instrumentheight", "aletyuksekligi"),
    "ht": ("ht", "targetheight", "reflektoryuksekligi"),
    "length": ("length", "uzunluk"),
}
_TYPES = {**{fold(name): name for name in TYPES}, "dh": "height_difference", "zenith": "zenith_angle"}
# Other units that people type: ours, and how many of it they are.
_UNITS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters"), ("m", 1.0)),
    **dict.fromkeys(("gon", "gons", "grad", "grads", "g"), ("gon", 1.0)),
    **dict.fromkeys(("deg", "degree", "degrees", "derece", "°"), ("deg", 1.0)),
    "mm": ("m", 1e-3),
    "cm": ("m", 1e-2),
    "ft": ("m", 0.3048),
    "usft": ("m", 1200 / 3937),
    "ftus": ("m", 1200 / 3937),
}


def _find(table: Table, field: str) -> int | None:
    names = [split_header(header)[0] for header in table.columns]
    return next((names.index(name) for name in _FIELDS[field] if name in names), None)


def _texts(table: Table, field: str) -> list[str]:
    column = _find(table, field)
    return [""] * len(table) if column is None else table.texts(column)


def _names(table: Table, column: int) -> list[str]:
    """Ids in a column that may have blanks, with a spreadsheet's 1.0 as 1."""
    rows = np.flatnonzero([bool(text) for text in table.texts(column)])
    names = dict(zip(rows.tolist(), table.take(rows).ids(column)))
    return [names.get(row, "") for row in range(len(table))]


def _numbers(table: Table, column: int | None) -> Array:
    return np.full(len(table), np.nan) if column is None else table.numbers(column, blanks=True)


def observations_from_table(table: Table) -> Observations:
    """A table with the field ``dh`` in the place of ``type`` and ``value`` is one of levelling lines."""
    levelling = _find(table, "type") is None and _find(table, "dh") is not None
    starts, ends = (table.find(role, empty=True) for role in ("from", "to"))
    values = _find(table, "dh" if levelling else "value")
    if (
        starts is None
        or ends is None
        or values is None
        or not (levelling or _find(table, "type") is not None)
    ):
        raise table.error(
            tr(
                "Observations need the fields type, from_id, to_id and value, and a unit for angles. The "
                "fields are: {fields}. For coordinates, use 'Import points'.",
                fields=listed(table.columns, 30),
            )
        )
    if not len(table):
        raise table.error(tr("There are no observations. Check the layer's filter and selection."))
    types, written = _texts(table, "type"), _texts(table, "unit")
    known_types = {text: _TYPES.get(fold(text), text) for text in set(types)}
    known_units = {text: _UNITS.get(fold(text) or text, (text, 1.0)) for text in set(written)}
    units, scales = zip(*map(known_units.__getitem__, written))
    sigmas, backsights = table.find("sigma"), _find(table, "backsight")

    def in_row_unit(column: int | None) -> Array:
        """A length's unit in the header, as in "sigma (mm)", takes the place of the row's."""
        if column is None or split_header(table.columns[column])[1] == 1:
            return _numbers(table, column) * np.array(scales)
        if set(units) - {"m", ""}:
            raise table.error(
                tr(
                    "The field '{field}' has a length's unit in its name, but there are angles too. Give "
                    "each row in the unit of its field 'unit'.",
                    field=table.columns[column],
                )
            )
        return _numbers(table, column)

    return Observations(
        "height_difference" if levelling else [known_types[text] for text in types],
        table.ids(starts),
        table.ids(ends),
        in_row_unit(values),
        in_row_unit(sigmas),
        units=units,
        backsights=None if backsights is None else _names(table, backsights),
        sets=_texts(table, "set"),
        hi=_numbers(table, _find(table, "hi")),
        ht=_numbers(table, _find(table, "ht")),
        lengths=_numbers(table, _find(table, "length")),
        name=table.name,
        rows=table.rows,
    )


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
