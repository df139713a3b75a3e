from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress
from typing import Any

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import listed, tr
from ...geotls_plugin.deformation.datum import DATUMS, datum_label
from ...geotls_plugin.formats.points.layout import Picks
from ...geotls_plugin.formats.series.files import DatedPoints, read_stations, station_format
from ...geotls_plugin.formats.series.table import (
    date_column,
    dates_of,
    failed_sightings,
    measured_rows,
    with_names,
)
from ...geotls_plugin.report.series import series_dates, series_report
from ...geotls_plugin.report.series_forecasts import forecast_sentences
from ...geotls_plugin.series.analysis import analyze_series
from ...geotls_plugin.series.choices import SEASONS
from .. import parameters as p
from ..layers.inputs import PointInput, points_of
from ..layers.source import Rows, Source
from ..run import Run
from . import monitoring, monitoring_layers, references_and_limits, series_layers
from .base import Algorithm, Results

_UNUSED_COMPANIONS = ("INPUT_SIGMAS", "INPUT_COVARIANCE")  # the noise is estimated, not stated


def _inputs() -> Iterator[p.Parameter]:
    source = p.points(
        "INPUT",
        tr("Series"),
        tr(
            "A row per point and time, or a station file: tenv3 or txyz2 of the Nevada Geodetic Laboratory, "
            "or PBO's .pos. No precision is needed."
        ),
        optional=True,
    )
    yield from (parameter for parameter in source if parameter.name() not in _UNUSED_COMPANIONS)
    yield p.folder(
        "FOLDER", tr("Folder of station files"), tr("In place of the series: a file for each station.")
    )
    yield from p.advanced(
        p.field(
            "DATE",
            tr("Date field"),
            tr(
                "Dates with or without a time of day, such as 2024-03-14 08:30, or decimal years. By default "
                "the field called date, or the only one that holds dates."
            ),
            "INPUT",
        )
    )


def _reference() -> Iterator[p.Parameter]:
    yield p.text(
        "REFERENCE",
        tr("Reference points"),
        tr(
            "The ids of the stable points that each cycle is put on, separated by commas. If empty, the "
            "coordinates are taken as they are."
        ),
    )
    yield p.choice(
        "DATUM",
        tr("What may differ between the cycles"),
        tr(
            "The change of datum that is fitted through the reference points and taken out. For a levelled "
            "total station, choose a shift and a turn about the vertical."
        ),
        map(datum_label, DATUMS),
    )
    yield from p.advanced(
        p.number(
            "WINDOW",
            tr("Length of a cycle (days)"),
            tr(
                "Sightings within this time of a cycle's first belong to it, such as 0.02 for half an hour. "
                "With 0, a cycle is the rows of one time."
            ),
            0.0,
        )
    )


def _model() -> Iterator[p.Parameter]:
    yield from p.advanced(
        p.text(
            "STEPS",
            tr("Known steps"),
            tr(
                "The dates of earthquakes and changes of equipment, separated by commas: 2019-07-06 for all "
                "points, or P570@2019-07-06 for one."
            ),
        ),
        p.flag(
            "FIND_STEPS",
            tr("Look for other steps"),
            tr("A step is a sudden, lasting shift. It is reported, and is no part of the velocity."),
            default=True,
        ),
        p.choice(
            "SEASONAL",
            tr("Seasonal terms"),
            tr("An annual and a half-yearly swing. They need about 1.5 years to be told from a velocity."),
            (tr("Where the span allows"), tr("Never"), tr("Always")),
        ),
    )
    yield p.number(
        "RECENT",
        tr("Days for the latest velocity"),
        tr(
            "The latest velocity is taken over this many days, and the limits apply to it. Fewer days react "
            "sooner, and are less precise."
        ),
        30.0,
    )


def _measured(rows: Rows, picks: Picks) -> Rows:
    """Without the rows that have no position."""
    by_geometry = rows.shape == "Point" and rows.vertices.counts.any() and not picks.coordinates
    failed = rows.vertices.counts == 0 if by_geometry else failed_sightings(rows.table, picks.coordinates)
    kept = measured_rows(rows.table, failed)
    if len(kept) == len(rows.table):
        return rows
    return replace(
        rows,
        table=rows.table.take(kept),
        attributes=[list(compress(column, ~failed)) for column in rows.attributes],
        geometries=list(compress(rows.geometries, ~failed)),
    )


def _read(run: Run) -> tuple[DatedPoints, PointInput | None]:
    """The series, and the table that it came from if there is one."""
    folder, path = run.text("FOLDER"), run.path("INPUT")
    if bool(folder) == (run.raw("INPUT") is not None):
        raise GeoTLSError(
            tr("Give either {first} or {second}.", first=run.label("INPUT"), second=run.label("FOLDER"))
        )
    if folder or (path and station_format(path)):
        return read_stations(folder or str(path), run.crs("INPUT_CRS")), None
    picks = replace(run.picks("INPUT"), dimension=run.index("DIMENSION"))
    given = points_of(
        _measured(Source(run, "INPUT", picks.crs).rows(), picks), picks, repeats=True, precision=False
    )
    table = given.rows.table
    column = date_column(table, run.text("DATE"))
    run.used(DATE=table.columns[column])
    dates = dates_of(table, column)
    points = with_names(given.points, table, table.read)
    return DatedPoints(points, dates), replace(given, points=points)


class AnalyzeSeries(Algorithm):
    section = "deformation"
    manual = "series"

    def displayName(self) -> str:
        return tr("Analyse time series")

    def keywords(self) -> str:
        return tr(
            "continuous monitoring, time series, velocity, permanent GNSS, robotic total station, landslide, "
            "acceleration, season, step, offset, noise, tenv3"
        )

    def summary(self) -> list[str]:
        return [
            tr(
                "Estimates and tests velocities from the long series of permanent GNSS or robotic total "
                "stations."
            ),
            tr(
                "Seasons and steps are taken out, spikes are set aside, and the precision comes from each "
                "series' own noise. A second test says whether a point is speeding up. Velocities are in "
                "metres per year. For a few campaigns, use 'Estimate velocities'."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from _inputs()
        yield from _reference()
        yield from _model()
        yield from references_and_limits.parameters("INPUT", per_year=True)
        yield from p.advanced(p.dimension(), p.alpha(), p.exaggeration())
        yield from series_layers.destinations()
        yield from monitoring_layers.destinations()
        yield from monitoring.results()
        yield p.text_result("SPEEDING", tr("Points that are speeding up"))

    def execute(self, run: Run) -> Results:
        series, given = _read(run)
        reference, limits = (
            references_and_limits.reference_ids(run, given),
            references_and_limits.limits(run, given),
        )
        if not reference:
            run.used(REFERENCE=tr("none: the coordinates are taken as they are"), DATUM=None, WINDOW=None)
        attributes = series_layers.lasting_attributes(given) if given else []
        del given  # a long table's text is most of the memory
        result = analyze_series(
            series.points,
            series.dates,
            reference=reference,
            datum=run.choice("DATUM", DATUMS),
            window=run.number("WINDOW"),
            seasonal=run.choice("SEASONAL", SEASONS),
            steps=run.text("STEPS"),
            find_steps=run.flag("FIND_STEPS"),
            recent=run.number("RECENT"),
            dimension=run.index("DIMENSION"),
            alpha=run.number("ALPHA"),
        )
        view = monitoring_layers.view_of(run, result, limits, per_year=True, dates=series_dates(result))
        run.layer("OUTPUT", lambda: series_layers.velocities(run, view, result, attributes))
        run.layer("EVENTS", lambda: series_layers.events(result))
        series_layers.write_series(run, result)
        monitoring_layers.draw(run, view)
        run.report(lambda: series_report(result, view))
        results = monitoring.verdict(run, result)
        if result.speeding:
            run.say(tr("Speeding up: {ids}", ids=listed(result.speeding, 200)))
        for sentence in forecast_sentences(result):
            run.say(sentence)
        if result.events:
            run.say(
                tr("Steps: {steps}", steps=listed((f"{item.id}@{item.date}" for item in result.events), 200))
            )
        return {**results, **monitoring_layers.alarm_result(run, view), "SPEEDING": ",".join(result.speeding)}
