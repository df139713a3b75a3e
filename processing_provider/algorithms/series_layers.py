"""The layers of a series analysis: the velocities, the steps, and the displacements in time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsField

from ...geotls_plugin.common.dates import iso_text, timestamps
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.border import displaced
from ...geotls_plugin.coordinates.frames import map_turn
from ...geotls_plugin.formats.points.table import point_columns
from ...geotls_plugin.monitoring.view import MotionView
from ...geotls_plugin.series.bins import usual_interval
from ...geotls_plugin.series.result import SeriesAnalysis
from .. import parameters as p
from ..layers import series_styles
from ..layers.content import Content, Kept, named, point_shapes
from ..layers.fields import Field, along, yes_no
from ..layers.inputs import PointInput
from ..run import Run
from . import monitoring, monitoring_layers

_BATCH = 50_000  # features of the series that are built at once
_FORECAST = ("fail_date", "fail_from", "fail_to")


def destinations() -> Iterator[Any]:
    yield p.sink(
        "OUTPUT",
        tr("Velocities"),
        tr(
            "One feature for each point. In m/year: the velocity ve vn vu and v with sve svn svu, and the "
            "latest one, v_recent, with sv_recent. The tests: t, t_crit, moved, sure, speeding and alarm. "
            "The annual amplitudes ae an au in metres, and the number of steps. A point that accelerates "
            "has v_now, and may have fail_date with its 90 % interval fail_from to fail_to. That date "
            "assumes that it will fail, and no date does not mean safe."
        ),
    )
    yield p.sink(
        "EVENTS",
        tr("Steps"),
        tr("One feature for each step: id, date, its size de dn du with sde sdn sdu in metres, and known."),
    )
    yield p.sink(
        "SERIES",
        tr("Displacements in time"),
        tr(
            "One feature for each point and epoch, to play in the temporal controller: date, until, the "
            "displacement de dn du and the model's fit_e fit_n fit_u in metres, and spike."
        ),
    )


class Attribute(NamedTuple):
    """One of the user's fields, with its value for each id."""

    name: str
    field: QgsField
    values: dict[str, Any]


def lasting_attributes(given: PointInput) -> list[Attribute]:
    """Those that describe a point, and so are the same in all its rows."""
    found = []
    for item in given.others:
        first: dict[str, Any] = {}
        if all(first.setdefault(name, value) == value for name, value in zip(given.points.ids, item.values)):
            found.append(Attribute(item.name, item.field, first))
    return found


def velocities(
    run: Run, view: MotionView, result: SeriesAnalysis, attributes: Sequence[Attribute]
) -> Content:
    kept = [
        Kept(name, field, [values.get(key) for key in result.points.ids])
        for name, field, values in attributes
    ]
    tracks, unit = result.tracks, tr("m/year")
    forecasts = result.forecasts
    dates = [forecasts.get(name, ("", "", "")) for name in result.points.ids]
    columns = {
        **named("ve vn vu", result.local),
        "v": result.lengths,
        **named("sve svn svu", result.local_sigmas),
        **monitoring.test_columns(result),
        "mdd": result.mdd,
        **named("ae an au", result.amplitudes),
        "steps": np.array([len(track.steps) for track in tracks]),
        "v_recent": result.v_recent,
        "sv_recent": result.v_recent_sigmas,
        **named("ve_recent vn_recent vu_recent", result.recent),
        "v_earlier": result.v_earlier,
        "speeding": result.is_speeding,
        "v_now": result.v_now,
        **dict(zip(_FORECAST, map(list, zip(*dates)))),
        "epochs": np.array([len(track.days) for track in tracks]),
        "spikes": np.array([np.count_nonzero(~track.used) for track in tracks]),
        "first_date": [iso_text(track.days[0]) for track in tracks],
        "last_date": [iso_text(track.days[-1]) for track in tracks],
    }
    latest = along("ve vn vu", tr("Latest velocity"), unit)
    return monitoring_layers.motion_points(run, view, columns, kept).described(
        {
            **along("ae an au", tr("Annual amplitude")),
            "steps": Field(tr("Steps")),
            **{f"{name}_recent": field for name, field in latest.items()},
            "v_earlier": Field(tr("Earlier speed"), unit, 4),
            "v_now": Field(tr("Speed at the last epoch"), unit, 4),
            "fail_date": Field(tr("Failure, if it goes on accelerating (no date does not mean safe)")),
            "fail_from": Field(tr("Failure at the earliest")),
            "fail_to": Field(tr("Failure at the latest")),
            "epochs": Field(tr("Epochs")),
            "spikes": Field(tr("Spikes")),
            "first_date": Field(tr("First epoch")),
            "last_date": Field(tr("Last epoch")),
        }
    )


def events(result: SeriesAnalysis) -> Content:
    found = result.events
    rows = np.repeat(np.arange(len(result.tracks)), [len(track.steps) for track in result.tracks])
    # Built on all points and then cut, since there may be no step at all.
    own, places = point_columns(result.points), point_shapes(result.points)
    columns = {
        "id": [event.id for event in found],
        "date": [event.date for event in found],
        "time": [iso_text(event.day, with_time=True)[-8:] for event in found],
        **named("de dn du", np.reshape([event.size for event in found], (-1, 3))),
        **named("sde sdn sdu", np.reshape([event.sigmas for event in found], (-1, 3))),
        "known": np.array([event.known for event in found], bool),
    }
    for name, values in own.items():
        columns.setdefault(
            name, values[rows] if isinstance(values, np.ndarray) else [values[row] for row in rows]
        )
    fields = {
        "date": Field(tr("Date"), verdict=True),
        "time": Field(tr("Time of day")),
        **along("de dn du", tr("Step")),
        **along("sde sdn sdu", "σ"),
        "known": yes_no(tr("Known step")),
    }
    geometries = [places.geometries[row] for row in rows] if places.geometries else []
    return Content(columns, places._replace(geometries=geometries), series_styles.events, fields)


def _batches(result: SeriesAnalysis) -> Iterator[list[tuple[int, slice]]]:
    """Parts of the points' series, of about ``_BATCH`` epochs together."""
    batch, count = [], 0
    for row, track in enumerate(result.tracks):
        for start in range(0, len(track.days), _BATCH):
            batch.append((row, slice(start, start + _BATCH)))
            count += min(len(track.days) - start, _BATCH)
            if count >= _BATCH:
                yield batch
                batch, count = [], 0
    if batch:
        yield batch


def _series(result: SeriesAnalysis, batch: list[tuple[int, slice]], largest: float) -> Content:
    parts = []
    for row, part in batch:
        track = result.tracks[row]
        # A position holds until the next one, so that every frame of the animation has each point.
        until = np.append(track.days[1:], track.days[-1] + usual_interval(track.days))[part]
        days = track.days[part]
        parts.append(
            (np.full(len(days), row), days, until, track.offsets[part], track.model(days), track.used[part])
        )
    rows, days, until, offsets, model, used = map(np.concatenate, zip(*parts))
    moves = result.on_three_axes(offsets)
    points = displaced(result.points.take(rows), np.nan_to_num(moves))
    own = point_columns(points)
    columns = {
        "id": own["id"],
        "date": timestamps(days, "ms"),
        "until": timestamps(until, "ms"),
        **named("de dn du", moves),
        **named("fit_e fit_n fit_u", result.on_three_axes(model)),
        "spike": ~used,
        **own,
    }
    fields = {
        "date": Field(tr("Date")),
        "until": Field(tr("Next epoch")),
        **along("de dn du", tr("Displacement")),
        **along("fit_e fit_n fit_u", tr("Model")),
        "spike": yes_no(tr("Spike")),
    }
    style = partial(
        series_styles.playing, largest=largest, dimension=result.site.dimension, turn=map_turn(result.points)
    )
    return Content(columns, point_shapes(points), style, fields)


def write_series(run: Run, result: SeriesAnalysis) -> None:
    """Batch by batch, since it has a feature for each row of the input."""
    if run.wants("SERIES"):
        largest = max(float(np.abs(track.offsets[track.used]).max()) for track in result.tracks)
        for batch in _batches(result):
            run.outputs.add("SERIES", _series(result, batch, largest).presented())
