"""Observations in a table: which form it has, by its fields, and the table that we write."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal, Optional

import numpy as np

from ...adjustment.observations import Observations
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ..text.observation_names import ANGLE_FIELDS, CAMPAIGNS
from ..text.table import SAMPLE, Table
from .book import FieldBook, book_of
from .campaigns import measuring_days
from .fields import Fields, filled_down
from .handwriting import fair_copy
from .row_table import has_types, row_observations
from .sight_table import sight_job
from .staff_table import run_rows, staff_job, staff_points, staff_rows

Form = Optional[Literal["typed", "levelled", "sights", "runs", "setups", "staffs"]]


def _form(fields: Fields) -> Form:
    start, end = fields.ends()
    has_staffs = fields.has("back") and fields.has("fore", "side") and not fields.has("direction", "angle")
    if start is not None and end is not None and has_types(fields):
        return "typed"
    if has_staffs and staff_points(fields) is not None:
        return "staffs"
    if start is None or end is None:
        return None
    # Beside levelling, v may be a residual and sd a standard deviation.
    if fields["dh"] is not None and not fields.has("direction", "direction1", "angle"):
        return "levelled"
    if fields.has("dh_forward") and fields.has("dh_return"):
        return "runs"
    if has_staffs:
        return "setups"
    is_list = fields.table.candidates("north") and not fields.has(
        "direction", "direction1", "angle", "azimuth"
    )
    if fields["value"] is None and not (is_list or fields.table.candidates("dx")):
        return "sights" if fields.has(*ANGLE_FIELDS, "slope", "horizontal") else None
    return None


def _fields(table: Table) -> Fields:
    """A row for each observation or line is taken as it stands. Any other book is copied fair."""
    fields = Fields(table)
    return fields if not len(table) or _form(fields) in ("typed", "levelled") else fair_copy(fields)


def is_observation_table(table: Table) -> bool:
    """Whether its fields are those of observations in any form. Nothing is told."""
    with table.peeking():
        return _form(_fields(table.take(np.arange(min(len(table), SAMPLE))))) is not None
    return _form(Fields(table)) is not None  # a bad cell is for the reading to name


def _warn_of_campaigns(fields: Fields, start: int, end: int) -> None:
    """Campaigns that have labels, and no dates, show in the lines that each of them repeats."""
    if (column := fields.named(CAMPAIGNS)) is None:
        return
    labels, starts, ends = (filled_down(fields.ids(c)) for c in (column, start, end))
    if len(set(zip(labels, starts, ends))) > len(set(zip(starts, ends))):
        message = tr(
            "The field '{field}' names several campaigns, which are taken as one survey. That hides what "
            "moved in between. Give each campaign a file of its own, or filter the layer.",
            field=fields.table.columns[column],
        )
        fields.table.warn("several_dates", message)


def _unknown_form(table: Table) -> GeoTLSError:
    return table.error(
        tr(
            "The fields {fields} are not those of observations. Name them station, target, Hz, V and SD or "
            "HD for a row per sight; station, backsight, target and angle for a traverse; from, to and dh "
            "for levelled lines; point, BS and FS for staff readings; or type, from_id, to_id, value and "
            "unit. For coordinates, use 'Import points'.",
            fields=listed(table.columns, 30),
        )
    )


def book_from_table(table: Table, benchmarks: Sequence[str] = ()) -> FieldBook:
    """``benchmarks`` are the points to keep of a levelling book; by default all but its turning points."""
    if not len(table):
        raise table.error(tr("There are no observations. Check the layer's filter and selection."))
    fields = _fields(table)
    form, (start, end) = _form(fields), fields.ends()
    if form == "staffs":
        return staff_job(fields).book(benchmarks)
    if form is None or start is None or end is None:
        raise _unknown_form(table)
    if not any(days := fields.days()):
        _warn_of_campaigns(fields, start, end)
    if form == "sights":
        return sight_job(fields, start, end, days).book()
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
