"""Observations in a table: which form it has, by its fields, and the table that we write."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal, Optional

from ...adjustment.observations import Observations
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ..text.table import Table
from .book import FieldBook, book_of
from .campaigns import measuring_days
from .fields import Fields
from .row_table import has_types, row_observations
from .sight_table import ANGLE_FIELDS, sight_job
from .staff_table import run_rows, staff_job, staff_rows

Form = Optional[Literal["typed", "levelled", "sights", "runs", "setups", "staffs"]]


def _form(fields: Fields) -> Form:
    start, end = fields.ends()
    has_staffs = fields.has("back") and fields.has("fore", "side")
    if start is None or end is None:
        return "staffs" if has_staffs and fields.table.candidates("id") else None
    if has_types(fields):
        return "typed"
    # Beside levelling, v may be a residual and sd a standard deviation.
    if fields["dh"] is not None and not fields.has("direction", "direction1", "angle"):
        return "levelled"
    if fields.has("dh_forward") and fields.has("dh_return"):
        return "runs"
    if has_staffs and not fields.has("direction", "angle"):
        return "setups"
    if fields["value"] is None and not fields.table.candidates("dx"):
        return "sights" if fields.has(*ANGLE_FIELDS, "slope", "horizontal") else None
    return None


def is_observation_table(table: Table) -> bool:
    """Whether its fields are those of observations in any form. Nothing is told."""
    return _form(Fields(table)) is not None


def _unknown_form(table: Table) -> GeoTLSError:
    return table.error(
        tr(
            "The fields {fields} are not those of observations. Name them station, target, Hz, V and SD or "
            "HD for a row per sight; from, to and dh for levelled lines; point, BS and FS for staff "
            "readings; or type, from_id, to_id, value and unit. For coordinates, use 'Import points'.",
            fields=listed(table.columns, 30),
        )
    )


def book_from_table(table: Table, benchmarks: Sequence[str] = ()) -> FieldBook:
    """``benchmarks`` are the points to keep of a levelling book; by default all but its turning points."""
    if not len(table):
        raise table.error(tr("There are no observations. Check the layer's filter and selection."))
    fields = Fields(table)
    form, (start, end) = _form(fields), fields.ends()
    if form == "staffs":
        return staff_job(fields, table.candidates("id")[0]).book(benchmarks)
    if form is None or start is None or end is None:
        raise _unknown_form(table)
    if form == "sights":
        return sight_job(fields, start, end).book()
    days = fields.days()
    dated = zip(fields.ids(start), fields.ids(end), days) if any(days) else ()
    dates = measuring_days(table.name, ((a, b, day) for a, b, day in dated if day))
    column = fields["value" if form == "typed" else "dh"]
    if form in ("typed", "levelled") and column is not None:
        return FieldBook(row_observations(fields, start, end, column, typed=form == "typed"), dates=dates)
    return book_of(table.name, (run_rows if form == "runs" else staff_rows)(fields, start, end), dates=dates)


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
