"""The input of series and campaigns: a table in time, in any of its forms, and perhaps a list of points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...geotls_plugin.common.dates import day_numbers
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.log import Log
from ...geotls_plugin.formats.points.layout import Geometry, Picks
from ...geotls_plugin.formats.series.dated import Dated, read_dated
from ...geotls_plugin.formats.series.table import id_column
from .. import parameters as p
from ..compat import new_field
from ..layers.inputs import PointInput, kept_columns, points_of
from ..layers.source import Rows, Source
from ..run import Run


class DatedInput(NamedTuple):
    """``described`` is where the points' own attributes are, such as their limits; None for station files."""

    points: Log
    dates: Any
    described: PointInput | None


def list_parameters() -> Iterator[p.Parameter]:
    source, *companions = p.points(
        "POINTS",
        tr("List of points"),
        tr(
            "For displacements or heights that come with no positions: the ids with rough coordinates, to "
            "draw a map. It may have each point's limits too."
        ),
        optional=True,
    )
    yield from p.advanced(source)
    yield from (item for item in companions if item.name() not in ("POINTS_SIGMAS", "POINTS_COVARIANCE"))


def listed_points(run: Run) -> PointInput | None:
    if run.raw("POINTS") is None:
        return None
    picks = Picks(run.text("POINTS_ID") or None, run.fields("POINTS_COORDS"), crs=run.crs("POINTS_CRS"))
    return points_of(Source(run, "POINTS", picks.crs).rows(), picks, precision=False)


def _geometry(rows: Rows, picks: Picks) -> Geometry:
    """With NaN for an empty geometry, which is a gap."""
    counts = rows.vertices.counts
    if rows.shape != "Point" or not counts.any() or (picks.coordinates and (counts != 1).any()):
        return Geometry(None, rows.crs)
    if (counts > 1).any():
        raise rows.table.error(
            tr(
                "The geometry is empty or has several points. Give it one point, or pick the "
                "coordinate fields."
            ),
            int(counts.argmax()),
        )
    positions = np.full((len(counts), rows.vertices.coordinates.shape[1]), np.nan)
    positions[counts > 0] = rows.vertices.coordinates
    return Geometry(positions, rows.crs)


def _described(rows: Rows, dated: Dated, picks: Picks) -> PointInput:
    """The rows that were used, with the attributes that are neither id, date, coordinates nor precision."""
    table, added = dated.table, range(len(dated.kept), len(dated.table.columns))
    if table is not rows.table:
        chosen = dated.rows.tolist()
        attributes: list[Sequence[Any]] = [
            [rows.attributes[index][row] for row in chosen] for index in dated.kept
        ]
        fields = [rows.fields[index] for index in dated.kept]
        fields += [new_field(table.columns[index], str) for index in added]
        rows = Rows(table, fields, attributes + [table.cells[index] for index in added], rows.crs)
    named = id_column(table, picks)
    used = {*table.read, *added, named, table.find("crs", empty=True)}
    return PointInput(dated.points, rows, kept_columns(rows, used))


def _named_date_field(rows: Rows) -> str | None:
    """Campaigns go by a field such as "year" even beside another of dates, if it holds any."""
    with rows.table.peeking():
        if (column := rows.table.find("date")) is not None:
            day_numbers(rows.table.sample(column))
            return rows.table.columns[column]
    return None


def dated_input(run: Run, *, campaigns: bool = False) -> DatedInput:
    """From INPUT, DATE and POINTS."""
    picks, places = replace(run.picks("INPUT"), dimension=run.index("DIMENSION")), listed_points(run)
    rows = Source(run, "INPUT", picks.crs).rows()
    date_field = run.text("DATE") or (_named_date_field(rows) if campaigns else None)
    dated = read_dated(
        rows.table,
        picks,
        _geometry(rows, picks),
        date_field,
        places.points if places else None,
        campaigns=campaigns,
    )
    run.used(DATE=dated.table.columns[dated.date_column] if dated.date_column < len(dated.kept) else None)
    own = _described(rows, dated, picks)
    return DatedInput(dated.points, dated.dates, places if places and places.others else own)
