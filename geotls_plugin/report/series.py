"""The report on continuous monitoring: the finding, the tables, and each point's series."""

from __future__ import annotations

from operator import itemgetter

import numpy as np

from ..common.i18n import tr
from ..monitoring.view import MotionView
from ..numerics.linalg import Array
from ..series.result import SeriesAnalysis
from . import legend, motion, verdict
from .document import Column, Part, Report, ReportTable, id_summary, millimetre_format, number, table
from .motion_maps import pictures
from .series_charts import series_pictures
from .series_forecasts import acceleration_parts, day_text, forecast_sentences

_ONE_PLACE = 1.0  # metres


def _directions() -> tuple[str, str, str]:
    return tr("East"), tr("North"), tr("Up")


def _by_direction(prefix: str, values: Array, spec: str) -> list[Column]:
    """In millimetres."""
    return [Column(prefix + name, column * 1e3, spec) for name, column in zip(_directions(), values.T)]


def _ordered(columns: list[Column], order: Array) -> list[Column]:
    return [column._replace(values=np.asarray(column.values)[order]) for column in columns]


def _finding(result: SeriesAnalysis, view: MotionView) -> list[str]:
    sentences = [
        *motion.limit_sentences(view),
        *forecast_sentences(result),
        *verdict.finding(result, view.unit),
    ]
    if result.speeding:
        sentences.append(
            tr(
                "Speeding up in the latest {days:g} days: {ids}.",
                days=result.recent_days,
                ids=id_summary(result.speeding),
            )
        )
    unknown = [
        name for name, track in zip(result.points.ids, result.tracks) if not (track.latest or track.speeding)
    ]
    if unknown:
        sentences.append(
            tr("Too short a series to tell whether it speeds up: {ids}.", ids=id_summary(unknown))
        )
    elif not result.speeding:
        sentences.append(
            tr("None of the points that were tested is found to be speeding up.")
            if result.untested
            else tr("No point is found to be speeding up.")
        )
    if result.jumped:
        sentences.append(
            tr(
                "A sudden jump in the latest days, which may be a blunder or real, needs a look: {ids}.",
                ids=id_summary(result.jumped),
            )
        )
    return [*sentences, *_step_sentences(result), *motion.reference_sentences(result)]


def _step_sentences(result: SeriesAnalysis) -> list[str]:
    """A slide that went in one jerk has no velocity, so the finding says how far it went."""
    found = [
        (float(np.linalg.norm(np.nan_to_num(item.size))), item) for item in result.events if not item.known
    ]
    if not found:
        return []
    size, largest = max(found, key=itemgetter(0))
    ids = list(dict.fromkeys(item.id for _, item in found))
    return [
        tr("Steps were found at {ids}. They are no part of the velocities.", ids=id_summary(ids)),
        tr(
            "The largest is {size:.0f} mm, at {id} on {date}. Unless equipment was changed or knocked, the "
            "ground moved.",
            size=1e3 * size,
            id=largest.id,
            date=day_text(largest.day),
        ),
    ]


def _latest(result: SeriesAnalysis, order: Array) -> ReportTable:
    spec = millimetre_format(result.v_recent_sigmas)
    untested = set(result.untested)
    words = [
        tr("speeding up")
        if track.speeding
        else ""
        if track.latest and name not in untested
        else tr("not tested")
        for name, track in zip(result.points.ids, result.tracks)
    ]
    columns = [
        Column(tr("Point"), result.points.ids),
        Column(tr("Last epoch"), [day_text(track.days[-1]) for track in result.tracks]),
        Column(tr("Earlier speed"), result.v_earlier * 1e3, spec),
        Column(tr("Latest speed"), result.v_recent * 1e3, spec),
        Column("σ", result.v_recent_sigmas * 1e3, spec),
        *_by_direction("", result.recent, spec),
        Column(tr("Result"), words),
    ]
    return table(
        f"{tr('Latest velocities')} ({tr('mm/year')})",
        _ordered(columns, order),
        flagged=result.is_speeding[order],
        note=tr(
            "Over each point's latest {days:g} days, without its usual season. So short a time is far less "
            "precise than the whole series: a latest speed below about three times its σ can be noise.",
            days=result.recent_days,
        ),
    )


def _velocities(result: SeriesAnalysis, view: MotionView, order: Array) -> ReportTable:
    spec, words = millimetre_format(result.local_sigmas), legend.movement_words()
    verdicts = [
        legend.reference_word() if in_datum and not movement else words[movement]
        for in_datum, movement in zip(result.in_datum, view.movement.tolist())
    ]
    columns = [
        Column(tr("Point"), result.points.ids),
        *_by_direction("", result.local, spec),
        *_by_direction("σ ", result.local_sigmas, spec),
        Column(tr("Test value"), result.t, ".2f"),
        Column(tr("Critical value"), result.t_crit, ".2f"),
        Column(tr("Smallest detectable movement"), result.mdd * 1e3, spec),
        Column(tr("Probability of movement"), result.p_moved, ".2f"),
        Column(tr("Movement"), verdicts),
    ]
    return table(
        f"{tr('Velocities')} ({tr('mm/year')})",
        _ordered(columns, order),
        flagged=result.is_moved[order],
        note=tr(
            "Over the whole series, without seasons and steps. σ is a standard deviation. A point has moved "
            "if its test value is above the critical value (α = {alpha:g}), which is the higher, the less "
            "the series tells about its own noise. A velocity below the smallest detectable one may go "
            "unnoticed.",
            alpha=result.alpha,
        ),
    )


def _steps(result: SeriesAnalysis) -> list[Part]:
    if not (events := result.events):
        return []
    sizes, sigmas = np.array([event.size for event in events]), np.array([event.sigmas for event in events])
    spec = millimetre_format(sigmas)
    columns = [
        Column(tr("Point"), [event.id for event in events]),
        Column(tr("Date"), [day_text(event.day) for event in events]),
        *_by_direction("", sizes, spec),
        *_by_direction("σ ", sigmas, spec),
        Column(tr("Origin"), [tr("known") if event.known else tr("found") for event in events]),
    ]
    return [table(f"{tr('Steps')} (mm)", columns, priority=np.nansum(sizes**2, axis=1))]


def _noise(result: SeriesAnalysis, order: Array) -> ReportTable:
    tracks = result.tracks

    def joined(values: Array) -> list[str]:
        return [" / ".join(number(value * 1e3, ".1f") for value in row) for row in values]

    noise = np.array([track.noise for track in tracks])
    columns = [
        Column(tr("Point"), result.points.ids),
        Column(tr("Epochs"), [len(track.days) for track in tracks], "d"),
        Column(tr("Spikes"), [int((~track.used).sum()) for track in tracks], "d"),
        Column(tr("Annual amplitude"), joined(result.amplitudes[:, result.site.local_known])),
        Column(tr("White noise"), joined(noise[:, :, 0])),
        Column(tr("Flicker noise"), joined(noise[:, :, 1])),
        Column(tr("Random walk in a year"), joined(noise[:, :, 2])),
    ]
    return table(
        f"{tr('Seasons and noise')} (mm)",
        _ordered(columns, order),
        note=tr(
            "Each cell has {directions}. White noise is new at each epoch. Flicker noise and a random walk "
            "wander slowly, and they decide how well a velocity is known. Spikes were set aside.",
            directions=" / ".join(np.array(_directions())[result.site.local_known]),
        ),
    )


def _has_places(result: SeriesAnalysis) -> bool:
    """One station makes no map, and neither do offsets that all begin at zero."""
    spread = np.ptp(result.site.plan.xy, axis=0).max() > _ONE_PLACE
    return result.site.dimension == 1 or bool(spread)


def series_dates(result: SeriesAnalysis) -> str:
    """The first and the last day of all series."""
    ends = np.array([track.days[[0, -1]] for track in result.tracks])
    return f"{day_text(ends.min())} – {day_text(ends.max())}"


def series_report(result: SeriesAnalysis, view: MotionView) -> Report:
    order = result.fastest_first
    stepped = not view.alarms.has_limits and any(not item.known for item in result.events)
    parts: list[Part] = [
        *motion.limit_tables(view),
        *acceleration_parts(result),
        *(pictures(view) if _has_places(result) else ()),
        _latest(result, order),
        _velocities(result, view, order),
        *_steps(result),
        *series_pictures(result, order),
        *verdict.choices(result),
        _noise(result, order),
        *([motion.coordinate_table(view)] if result.points.has_places else ()),
    ]
    return Report(
        title=tr("Continuous monitoring"),
        finding=_finding(result, view),
        alert=motion.needs_action(view) or bool(result.speeding or result.jumped or stepped),
        parts=parts,
        dates=view.dates,
    )
