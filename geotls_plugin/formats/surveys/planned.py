"""Observations and baselines that are only planned: a table with no values, or lines drawn on a map."""

from __future__ import annotations

import numpy as np

from ...adjustment.observations import Observations
from ...adjustment.vectors import Baselines
from ...common.i18n import tr
from ...coordinates.points import Points
from ...planning.preanalysis import FULL_SIGHT, planned_baselines
from ...planning.receivers import Receiver, checked_repeats
from ..baselines.drawn import DrawnLines, plan_pairs
from ..baselines.plan_table import read_plan_precision
from ..baselines.table import baselines_from_table
from ..observations.fields import Fields
from ..observations.row_table import row_types, row_unit
from ..observations.table import book_from_table, is_observation_table
from ..text.table import Table, is_blank


def _has_values(table: Table, fields: Fields) -> bool:
    """Whether it is a survey that was measured, and is now to serve as a plan."""
    values = [table.cells[column] for name in ("value", "dh") if (column := fields[name]) is not None]
    return is_observation_table(table) and not any(map(is_blank, values[0] if values else ()))


def observations_of_plan(table: Table, stations: Points, lines: DrawnLines | None) -> Observations:
    """A row with no type is a full sight by total station."""
    fields = Fields(table)
    if _has_values(table, fields):
        return book_from_table(table).observations
    origins, pairs = plan_pairs(table, stations, lines)
    types, sigmas = row_types(fields), fields.numbers(fields["sigma"])
    if (vague := ~np.isnan(sigmas) & (np.array(types) == "")).any():
        message = tr(
            "A full sight has three observations, so one sigma cannot be meant. Give the row a type."
        )
        raise table.error(message, int(vague.argmax()))
    units, scales = zip(*map(row_unit, fields.texts("unit")))
    in_header = (column := fields["sigma"]) is not None and bool(table.header(column).metres)
    sigmas = sigmas * (1 if in_header else np.where(np.array(units) == "dms", 1 / 3600, scales))
    planned = [
        (row, kind, *pair)
        for row, pair in zip(origins.tolist(), pairs)
        for kind in ([types[row]] if types[row] else FULL_SIGHT)
    ]
    rows, kinds, starts, ends = map(list, zip(*planned))
    backsights, sets = fields.ids(fields["backsight"]), fields.texts("set")
    return Observations(
        kinds,
        starts,
        ends,
        None,
        sigmas[rows],
        units=[units[row].replace("dms", "deg") if types[row] else "" for row in rows],
        backsights=[backsights[row] for row in rows],
        sets=[sets[row] for row in rows],
        hi=fields.numbers(fields["hi"])[rows],
        ht=fields.numbers(fields["ht"])[rows],
        lengths=fields.numbers(fields["length"])[rows],
        name=table.name,
        rows=[table.rows[row] for row in rows],
    )


def baselines_of_plan(
    table: Table, stations: Points, lines: DrawnLines | None, receiver: Receiver
) -> Baselines:
    """As 'Evaluate plan' reads them, and with their sessions."""
    if table.find("dx") is not None:
        return baselines_from_table(table)
    origins, pairs = plan_pairs(table, stations, lines)
    precision, column = read_plan_precision(table), table.find("session")
    level = stations.kind == "projected" if precision.east_north_up is None else precision.east_north_up
    return planned_baselines(
        stations,
        pairs,
        receiver,
        precision.sigmas[origins],
        repeats=checked_repeats(precision.repeats, len(table))[origins],
        east_north_up=level,
        sessions=() if column is None else np.array(table.texts(column), object)[origins].tolist(),
    )
