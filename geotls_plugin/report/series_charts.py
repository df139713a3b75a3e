"""A chart for each point of a long series: its positions, the model with its band, the steps and the spikes."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from .. import feedback
from ..dates import timestamps
from ..i18n import tr
from ..numerics.linalg import Array
from ..numerics.statistics import confidence_factor
from ..series.result import SeriesAnalysis
from ..series.track import Track
from . import palette
from .charts import WIDTH, literal, picture, tidy
from .document import Picture, number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_SERIES = 60
_MOST_DOTS = 4000  # in one panel; more would only cover each other
_CURVE_POINTS = 400
_BESIDE = 1e-5  # days before a step, at which the curve is drawn too
_MARGIN = 0.15
_SHORT = 90  # days: a shorter series has labels of days or hours, which need more room


def _curve_days(track: Track) -> Array:
    terms = track.terms
    corners = np.array([*terms.steps, *terms.bends])
    even = np.linspace(terms.first, terms.last, _CURVE_POINTS)
    return np.unique(np.concatenate([even, corners, corners - _BESIDE]))


def _date_axis(axes: Axes, track: Track) -> None:
    """In figures alone, which read the same in every language."""
    from matplotlib.dates import AutoDateLocator, DateFormatter

    span = track.days[-1] - track.days[0]
    form = "%H:%M" if span < 2 else "%m-%d" if span < _SHORT else "%Y-%m" if span < 1100 else "%Y"
    axes.xaxis.set_major_locator(AutoDateLocator(minticks=2, maxticks=5))
    axes.xaxis.set_major_formatter(DateFormatter(form))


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
    low, high = min(values[used].min(), (model - width).min()), max(values[used].max(), (model + width).max())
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
    _date_axis(axes, track)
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
    if len(result.tracks) > MOST_SERIES:
        text += " " + tr("Only the {count} most notable points are drawn.", count=MOST_SERIES)
    return text


def series_pictures(result: SeriesAnalysis, order: Array) -> list[Picture]:
    """A picture for each point in this order. The caption of the first explains them all."""
    from matplotlib.figure import Figure

    names, factor = (tr("East"), tr("North"), tr("Up")), confidence_factor(result.alpha, 1)
    directions, pictures = np.flatnonzero(result.site.local_known).tolist(), []
    for row in order[:MOST_SERIES].tolist():
        feedback.progress()
        # Fixed margins: laying out so many charts by their labels would take most of the report's time.
        track, figure = result.tracks[row], Figure(figsize=(WIDTH, 1.8))
        figure.subplots_adjust(left=0.075, right=0.98, bottom=0.14, top=0.87, wspace=0.3)
        for component, direction in enumerate(directions):
            axes = tidy(figure.add_subplot(1, len(directions), component + 1))
            _draw(axes, track, component, palette.SERIES[direction], factor)
            colour = palette.ALERT if result.is_moved[row] or track.speeding else "black"
            axes.set_title(f"{literal(result.points.ids[row])}: {names[direction]} (mm)", fontsize=9, color=colour)
        caption = _caption(result, row) if pictures else f"{_caption(result, row)} {_key(result)}"
        pictures.append(picture(figure, caption, dense=True))
    return pictures
