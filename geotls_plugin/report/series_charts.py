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
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_DOTS = 4000  # in one panel; more would only cover each other
_FEWEST_DRAWN = 20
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


def _is_steep(track: Track, sigmas: Array) -> bool:
    """Whether the steady movement is so large that a chart would show nothing else."""
    way = np.abs(track.parameters[:, 1]) * (track.terms.last - track.terms.first) / DAYS_PER_YEAR
    return bool((way > _STEEP * sigmas).any())


def _levelled(track: Track) -> Track:
    """The track less its steady velocity."""
    parameters = track.parameters.copy()
    parameters[:, 1] = 0
    years = (track.days - track.terms.first) / DAYS_PER_YEAR
    offsets = track.offsets - years[:, None] * track.parameters[:, 1]
    return replace(track, offsets=offsets, parameters=parameters)


class _Panel:
    """One component's chart. Its lines are given new data for each point, as making them anew is slow."""

    def __init__(self, axes: Axes, colour: str) -> None:
        self.axes, self._colour = tidy(axes), colour
        (self._dots,) = axes.plot([], [], ".", color=colour)
        (self._model,) = axes.plot([], [], color="black", linewidth=0.7)
        (self._spikes,) = axes.plot([], [], "x", color=palette.NEUTRAL, markersize=2.5, markeredgewidth=0.5)
        self._passing: list[Artist] = []
        axes.xaxis_date()
        axes.set_autoscale_on(False)
        # With no labels of the axes, matplotlib need not measure the ticks to place them.
        axes.xaxis.set_label_coords(0, 0)
        axes.yaxis.set_label_coords(0, 0)
        axes.locator_params(axis="y", nbins=4)

    def show(self, track: Track, component: int, days: Array, model: Array, width: Array) -> None:
        """``model`` and the half ``width`` of its band are in mm at ``days``, which are matplotlib's too."""
        axes, values = self.axes, track.offsets[:, component] * 1e3
        used = np.flatnonzero(track.used)
        dots = used[:: -(len(used) // _MOST_DOTS + 1)]
        self._dots.set_data(track.days[dots], values[dots])
        self._dots.set_markersize(1.2 if len(dots) > 200 else 3.5)
        self._model.set_data(days, model)
        usual = np.quantile(values[used], [_UNSEEN, 1 - _UNSEEN])
        low, high = min(usual[0], (model - width).min()), max(usual[1], (model + width).max())
        low, high = min(low, values[used[-1]]), max(high, values[used[-1]])
        margin, beside = _MARGIN * (high - low) + 0.01, np.ptp(track.days) / 20
        # A spike beyond the chart is drawn at its edge, so that it does not flatten the rest.
        edge = np.clip(values[~track.used], low - 0.8 * margin, high + 0.8 * margin)
        self._spikes.set_data(track.days[~track.used], edge)
        for artist in self._passing:
            artist.remove()
        self._passing = [
            axes.fill_between(days, model - width, model + width, color=self._colour, alpha=0.2, linewidth=0),
            *(
                axes.axvline(step.day, color=palette.ALERT, linewidth=0.7, ls="-" if step.known else "--")
                for step in track.steps
            ),
        ]
        if track.latest:
            latest = track.latest_from, track.terms.last
            self._passing.append(axes.axvspan(*latest, color=palette.NEUTRAL, alpha=0.2, linewidth=0))
        axes.set_ylim(low - margin, high + margin)
        if axes.get_xlim() != (ends := (track.days[0] - beside, track.days[-1] + beside)):
            _time_axis(axes, track)
            axes.set_xlim(*ends)


class _Sheet:
    """A figure with a panel for each direction, in one row or in two."""

    def __init__(self, directions: list[int], rows: int) -> None:
        from matplotlib.figure import Figure

        # Fixed margins: laying out so many charts by their labels would take most of the report's time.
        height = 0.2 + 1.6 * rows
        self.figure = Figure(figsize=(WIDTH, height))
        self.figure.subplots_adjust(0.08, 0.25 / height, 0.98, 1 - 0.25 / height, wspace=0.3, hspace=0.4)
        self.panels = [
            [_Panel(axes, palette.SERIES[direction]) for axes, direction in zip(row, directions)]
            for row in self.figure.subplots(rows, len(directions), squeeze=False)
        ]


def _caption(result: SeriesAnalysis, row: int) -> str:
    text = tr(
        "{point}: {mean} mm/year over the series, and {latest} ± {sigma} mm/year in the latest days.",
        point=result.points.ids[row],
        mean=number(result.lengths[row] * 1e3, ".1f"),
        latest=number(result.v_recent[row] * 1e3, ".1f"),
        sigma=number(result.v_recent_sigmas[row] * 1e3, ".1f"),
    )
    return f"{text} {tr('It is speeding up.')}" if result.tracks[row].speeding else text


def _drawn(result: SeriesAnalysis, order: Array) -> list[int]:
    """All points or, where they are too many, those that have something to show and the next fastest."""
    if len(order) <= MOST_SERIES:
        return list(order.tolist())
    stepped = np.array([bool(track.steps) for track in result.tracks])
    untested = np.isin(result.points.ids, result.untested)
    ranks = np.select([result.is_speeding, result.is_moved | untested, stepped], [0, 1, 2], 3)[order]
    count = int(np.clip(np.count_nonzero(ranks < 3), _FEWEST_DRAWN, MOST_SERIES))
    return list(order[np.sort(np.argsort(ranks, kind="stable")[:count])].tolist())


def _key(result: SeriesAnalysis, drawn: int) -> str:
    text = tr(
        "The series follow, the fastest first, in mm from the first position. The line is the model, and its "
        "band should hold {level:g} % of the positions. An upright line is a step, dashed if it was found. "
        "Crosses are spikes, and the latest days are grey.",
        level=100 * (1 - result.alpha),
    )
    if any(track.daily is not None for track in result.tracks):
        text += " " + tr("The mean swing with the time of day is not drawn.")
    if len(result.tracks) > drawn:
        text += " " + tr("Only the {count} most notable points are drawn.", count=drawn)
    return text


def _figure(result: SeriesAnalysis, row: int, sheets: dict[int, _Sheet]) -> Figure:
    track, directions = result.tracks[row], np.flatnonzero(result.site.local_known).tolist()
    names, days = (tr("East"), tr("North"), tr("Up")), _curve_days(track)
    colour = palette.ALERT if result.is_moved[row] or track.speeding else "black"
    track = replace(track, offsets=track.offsets - track.daily_swing(track.days), daily=None)
    sigmas = track.model_sigmas(days)
    views = [track, _levelled(track)] if _is_steep(track, sigmas[len(days) // 2]) else [track]
    if len(views) not in sheets:
        sheets[len(views)] = _Sheet(directions, len(views))
    sheet, widths = sheets[len(views)], 1e3 * confidence_factor(result.alpha, 1) * sigmas
    for view, panels in zip(views, sheet.panels):
        model = view.model(days) * 1e3
        for component, (direction, panel) in enumerate(zip(directions, panels)):
            panel.show(view, component, days, model[:, component], widths[:, component])
            if view is track:
                title = f"{literal(result.points.ids[row])}: {names[direction]} (mm)"
                panel.axes.set_title(title, fontsize=9, color=colour, y=1.0)
            else:
                panel.axes.set_title(tr("Less the steady velocity"), fontsize=8, y=1.0)
    return sheet.figure


def series_pictures(result: SeriesAnalysis, order: Array) -> list[Picture]:
    """A picture for each point in this order. The caption of the first explains them all."""
    pictures: list[Picture] = []
    sheets: dict[int, _Sheet] = {}
    rows = _drawn(result, order)
    for row in rows:
        feedback.progress()
        caption = _caption(result, row) if pictures else f"{_caption(result, row)} {_key(result, len(rows))}"
        pictures.append(picture(_figure(result, row, sheets), caption, dense=True))
    return pictures
