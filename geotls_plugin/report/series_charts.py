"""A chart for each point of a long series: its positions, model, band, steps and spikes."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ..common import feedback
from ..common.dates import DAYS_PER_YEAR, timestamps
from ..common.i18n import tr
from ..numerics.linalg import Array
from ..numerics.statistics import confidence_factor
from ..series.result import SeriesAnalysis
from ..series.track import Track
from . import palette
from .charts import WIDTH, date_axis, literal, picture, tidy
from .document import MOST_SERIES, Picture, number

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_DOTS = 4000  # in one panel; more would only cover each other
_CURVE_POINTS = 400
_BESIDE = 1e-5  # days before a step, at which the curve is drawn too
_STEEP = 40  # standard deviations
_UNSEEN = 0.001  # the share of the positions that may lie beyond each edge
_MARGIN = 0.15


def _curve_days(track: Track) -> Array:
    terms = track.terms
    corners = np.array([*terms.steps, *terms.bends])
    even = np.linspace(terms.first, terms.last, _CURVE_POINTS)
    return np.unique(np.concatenate([even, corners, corners - _BESIDE]))


def _time_axis(axes: Axes, track: Track) -> None:
    first, last = timestamps(track.days[[0, -1]]).tolist()
    date_axis(axes, first, last)
    if first.date() == last.date():
        axes.set_xticklabels([f"{first:%H:%M}", f"{last:%H:%M}"])


def _is_steep(track: Track) -> bool:
    """Whether the steady movement is so large that a chart would show nothing else."""
    ends = np.array([track.terms.first, track.terms.last])
    way = np.abs(track.parameters[:, 1]) * (ends[1] - ends[0]) / DAYS_PER_YEAR
    return bool((way > _STEEP * track.model_sigmas(ends.mean(keepdims=True))[0]).any())


def _levelled(track: Track) -> Track:
    """The track less its steady velocity."""
    parameters = track.parameters.copy()
    parameters[:, 1] = 0
    years = (track.days - track.terms.first) / DAYS_PER_YEAR
    offsets = track.offsets - years[:, None] * track.parameters[:, 1]
    return replace(track, offsets=offsets, parameters=parameters)


def _draw(axes: Axes, track: Track, component: int, colour: str, factor: float) -> None:
    times, values = timestamps(track.days), track.offsets[:, component] * 1e3
    used = np.flatnonzero(track.used)
    dots = used[:: -(len(used) // _MOST_DOTS + 1)]
    days = _curve_days(track)
    curve, model = timestamps(days), track.model(days)[:, component] * 1e3
    width = factor * track.model_sigmas(days)[:, component] * 1e3
    axes.fill_between(curve, model - width, model + width, color=colour, alpha=0.2, linewidth=0)
    axes.plot(times[dots], values[dots], ".", color=colour, markersize=1.2 if len(dots) > 200 else 3.5)
    axes.plot(curve, model, color="black", linewidth=0.7)
    usual = np.quantile(values[used], [_UNSEEN, 1 - _UNSEEN])
    low, high = min(usual[0], (model - width).min()), max(usual[1], (model + width).max())
    low, high = min(low, values[used[-1]]), max(high, values[used[-1]])
    margin = _MARGIN * (high - low) + 0.01
    # A spike beyond the chart is drawn at its edge, so that it does not flatten the rest.
    edge = np.clip(values[~track.used], low - 0.8 * margin, high + 0.8 * margin)
    axes.plot(times[~track.used], edge, "x", color=palette.NEUTRAL, markersize=2.5, markeredgewidth=0.5)
    axes.set_ylim(low - margin, high + margin)
    for step in track.steps:
        style = "-" if step.known else "--"
        axes.axvline(timestamps(np.array(step.day)), color=palette.ALERT, linewidth=0.7, linestyle=style)
    if track.latest:
        latest = timestamps(np.array([track.latest_from, track.terms.last]))
        axes.axvspan(*latest, color=palette.NEUTRAL, alpha=0.2, linewidth=0)
    _time_axis(axes, track)
    axes.locator_params(axis="y", nbins=4)


def _caption(result: SeriesAnalysis, row: int) -> str:
    text = tr(
        "{point}: {mean} mm/year over the series, and {latest} ± {sigma} mm/year in the latest days.",
        point=result.points.ids[row],
        mean=number(result.lengths[row] * 1e3, ".1f"),
        latest=number(result.v_recent[row] * 1e3, ".1f"),
        sigma=number(result.v_recent_sigmas[row] * 1e3, ".1f"),
    )
    return f"{text} {tr('It is speeding up.')}" if result.tracks[row].speeding else text


def _key(result: SeriesAnalysis) -> str:
    text = tr(
        "The series follow, the fastest first, in mm from the first position. The line is the model, and its "
        "band should hold {level:g} % of the positions. An upright line is a step, dashed if it was found. "
        "Crosses are spikes, and the latest days are grey.",
        level=100 * (1 - result.alpha),
    )
    if any(track.daily is not None for track in result.tracks):
        text += " " + tr("The mean swing with the time of day is not drawn.")
    if len(result.tracks) > MOST_SERIES:
        text += " " + tr("Only the {count} most notable points are drawn.", count=MOST_SERIES)
    return text


def _figure(result: SeriesAnalysis, row: int) -> Figure:
    from matplotlib.figure import Figure

    track, directions = result.tracks[row], np.flatnonzero(result.site.local_known).tolist()
    names, factor = (tr("East"), tr("North"), tr("Up")), confidence_factor(result.alpha, 1)
    colour = palette.ALERT if result.is_moved[row] or track.speeding else "black"
    track = replace(track, offsets=track.offsets - track.daily_swing(track.days), daily=None)
    views = [track, _levelled(track)] if _is_steep(track) else [track]
    # Fixed margins: laying out so many charts by their labels would take most of the report's time.
    height = 0.2 + 1.6 * len(views)
    figure = Figure(figsize=(WIDTH, height))
    figure.subplots_adjust(0.08, 0.25 / height, 0.98, 1 - 0.25 / height, wspace=0.3, hspace=0.4)
    for view, panels in zip(views, figure.subplots(len(views), len(directions), squeeze=False)):
        for component, (direction, axes) in enumerate(zip(directions, panels)):
            _draw(tidy(axes), view, component, palette.SERIES[direction], factor)
            if view is track:
                title = f"{literal(result.points.ids[row])}: {names[direction]} (mm)"
                axes.set_title(title, fontsize=9, color=colour)
            else:
                axes.set_title(tr("Less the steady velocity"), fontsize=8)
    return figure


def series_pictures(result: SeriesAnalysis, order: Array) -> list[Picture]:
    """A picture for each point in this order. The caption of the first explains them all."""
    pictures: list[Picture] = []
    for row in order[:MOST_SERIES].tolist():
        feedback.progress()
        caption = _caption(result, row) if pictures else f"{_caption(result, row)} {_key(result)}"
        pictures.append(picture(_figure(result, row), caption, dense=True))
    return pictures
