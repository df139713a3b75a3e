from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import listed, tr
from ...geotls_plugin.formats.series.files import read_stations, station_format
from ...geotls_plugin.report.series import series_dates, series_report
from ...geotls_plugin.report.series_forecasts import forecast_sentences
from ...geotls_plugin.series.analysis import analyze_series
from ...geotls_plugin.series.choices import SEASONS
from ...geotls_plugin.stability.choices import DATUMS, datum_label
from .. import parameters as p
from ..run import Run
from . import monitoring, monitoring_layers, references_and_limits, series_layers
from .base import Algorithm, Results
from .dated_input import DatedInput, dated_input, list_parameters, listed_points

_UNUSED_COMPANIONS = ("INPUT_SIGMAS", "INPUT_COVARIANCE")  # the noise is estimated, not stated


def _inputs() -> Iterator[p.Parameter]:
    source = p.points(
        "INPUT",
        tr("Series"),
        tr(
            "Coordinates, displacements or heights in a row per point and time, a column per point or a "
            "column per date. Or a station file: tenv3, txyz2, tenv or .pos. No precision is needed."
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
    yield from list_parameters()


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
            "The change of datum that is fitted through the reference points and taken out. 'Automatic' "
            "takes the simplest one that the data allow."
        ),
        map(datum_label, DATUMS),
        opens_on=DATUMS.index("automatic"),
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


def _read(run: Run) -> DatedInput:
    folder, path = run.text("FOLDER"), run.path("INPUT")
    if bool(folder) == (run.raw("INPUT") is not None):
        raise GeoTLSError(
            tr("Give either {first} or {second}.", first=run.label("INPUT"), second=run.label("FOLDER"))
        )
    if folder or (path and station_format(path)):
        places = listed_points(run)
        series = read_stations(folder or str(path), run.crs("INPUT_CRS"), places.points if places else None)
        return DatedInput(*series, places)
    return dated_input(run)


class AnalyzeSeries(Algorithm):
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
        points, dates, given = _read(run)
        reference, limits = (
            references_and_limits.reference_ids(run, given),
            references_and_limits.limits(run, given),
        )
        datum = run.choice("DATUM", DATUMS)
        if not reference and datum != "automatic":
            run.used(REFERENCE=tr("none: the coordinates are taken as they are"), DATUM=None, WINDOW=None)
        attributes = series_layers.lasting_attributes(given) if given else []
        del given  # a long table's text is most of the memory
        result = analyze_series(
            points,
            dates,
            reference=reference,
            datum=datum,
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
