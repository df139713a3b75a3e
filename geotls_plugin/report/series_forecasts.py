"""The points of a long series that accelerate: their forecasts, and their inverse velocity."""

from __future__ import annotations

import math
from datetime import date

import numpy as np

from ..common.dates import timestamps
from ..common.i18n import date_text, listed, tr
from ..series.early_warning import Acceleration, caveat, inverse_velocity
from ..series.result import SeriesAnalysis
from ..series.track import Track
from . import palette
from .charts import date_axis, literal, new_figure, picture, tidy
from .document import Column, Part, Picture, table

_MOST_CHARTS, _MOST_DATES = 8, 5


def day_text(day: float) -> str:
    return date_text(timestamps(np.array(day)).item())


def forecast_sentences(result: SeriesAnalysis) -> list[str]:
    """The soonest dates of failure, which never stand without their caveat."""
    soonest = sorted(result.forecasts.items(), key=lambda item: item[1])
    if not soonest:
        return []
    texts = []
    for name, dates in soonest:
        day, first, last = (date_text(date.fromisoformat(text)) for text in dates)
        texts.append(
            tr("{id} on {day} (90 %: {first} to {last})", id=name[:40], day=day, first=first, last=last)
        )
    return [tr("Forecast of failure: {forecasts}.", forecasts=listed(texts, _MOST_DATES)), caveat()]


def _inverse_velocity(name: str, track: Track, found: Acceleration) -> Picture:
    days = track.days[track.used]
    # Less the season, the steps and the daily swing, which are no part of the creep.
    trend = np.ones(track.terms.count, bool)
    trend[2 : track.terms.straight] = False
    bare = track.offsets[track.used] - track.model(days)
    bare += track.terms.design(days)[:, trend] @ track.parameters[:, trend].T
    when, inverse = inverse_velocity(days, bare, found)
    figure = new_figure(2.2)
    axes = tidy(figure.subplots())
    axes.plot(timestamps(when), inverse, "o-", color=palette.CALM, markersize=4, linewidth=0.8)
    caption = tr("The inverse velocity of {id}, which falls to zero at a failure.", id=name)
    ends = [when.min(initial=days[-2]), days[-1]]
    if found.forecast:
        day, earliest, latest = timestamps(np.array(found.forecast))
        axes.axvspan(earliest, latest, color=palette.ALERT, alpha=0.15, linewidth=0)
        axes.axvline(day, color=palette.ALERT, linewidth=1)
        ends[1] = found.forecast.latest
        caption += f" {tr('The upright line is the forecast, and the band its 90 % interval.')} {caveat()}"
    date_axis(axes, *timestamps(np.array(ends)).tolist())
    axes.set_ylim(0, 1.1 * min(inverse.max(), 5 * np.median(inverse)) if len(inverse) else 1)
    axes.set_title(f"{literal(name)}: 1 / v ({tr('days per mm')})", fontsize=9)
    return picture(figure, caption)


def acceleration_parts(result: SeriesAnalysis) -> list[Part]:
    """A table and the charts, the soonest failure first. Nothing where no point accelerates."""
    rows = [
        (name, track, track.acceleration)
        for name, track in zip(result.points.ids, result.tracks)
        if track.acceleration
    ]
    if not rows:
        return []
    rows.sort(key=lambda row: (row[2].forecast.day if row[2].forecast else math.inf, -row[2].speed))
    found, unit = [row[2] for row in rows], tr("mm/year")
    dates = [[day_text(day) for day in item.forecast] if item.forecast else ["–"] * 3 for item in found]
    columns = [
        Column(tr("Point"), [row[0] for row in rows]),
        Column(f"{tr('Earlier speed')} ({unit})", [1e3 * item.earlier_speed for item in found], ".0f"),
        Column(f"{tr('Speed at the last epoch')} ({unit})", [1e3 * item.speed for item in found], ".0f"),
        *map(Column, (tr("Forecast of failure"), tr("Earliest"), tr("At the latest")), zip(*dates)),
    ]
    note = tr("The dates span a 90 % interval. None is given where that is too wide to mean something.")
    return [
        table(tr("Points that accelerate"), columns, note=f"{note} {caveat()}"),
        *(_inverse_velocity(*row) for row in rows[:_MOST_CHARTS]),
    ]
