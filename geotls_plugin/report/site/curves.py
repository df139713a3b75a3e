"""A small chart for each point, with its limits; and the inverse velocity of those that speed up."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...common import feedback
from ...common.dates import timestamps
from ...common.i18n import tr
from ...monitoring.site.description import MISSING
from ...monitoring.site.result import SiteResult
from ...numerics.linalg import Array, quadratic
from ...series.early_warning import caveat, inverse_velocity
from .. import palette
from ..charts import WIDTH, date_axis, literal, new_figure, picture, tidy
from ..document import MOST_SERIES, Part, Picture, Section
from . import words

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_COLUMNS, _ROWS = 3, 5  # of a page
_ROW_HEIGHT, _KEY_HEIGHT = 1.72, 0.5  # inches
_COLOURS = (palette.CALM, palette.SERIES[2], palette.HEAVE)
_WARNING_LINE = palette.SERIES[1]  # darker than the fill of a warning, which a thin line cannot carry
_BAND = 1.96
_MOST_INVERSE = 6


def _components(result: SiteResult, row: int, local: Array) -> dict[str, tuple[Array, str]]:
    """Along and across the point's axis where it has one, with the colour of each."""
    turn = result.latest.to_axis[row]
    if np.isnan(turn).any():
        names, values = (tr("East"), tr("North"), tr("Up")), local
        colours = (palette.SERIES[4], palette.NEUTRAL, palette.HEAVE)
    else:
        names, values = (
            (tr("Along the axis"), tr("Across the axis"), tr("Up")),
            np.hstack([local[:, :2] @ turn.T, local[:, 2:]]),
        )
        colours = _COLOURS
    return {
        name: (part, colour)
        for name, part, colour in zip(names, values.T, colours)
        if not np.isnan(part).all()
    }


def _draw_point(axes: Axes, result: SiteResult, row: int) -> None:
    now, name = result.latest, result.latest.ids[row]
    days, local, blocks = result.curve(name)
    times, seen = timestamps(days), ~np.isnan(local).all(axis=1)
    whole = (np.isnan(local) == np.isnan(local).all(axis=0)).all(axis=1)
    lengths = np.linalg.norm(np.nan_to_num(local), axis=1)
    widths = _BAND * np.sqrt(
        np.abs(quadratic(blocks, np.nan_to_num(local) / np.maximum(lengths, 1e-12)[:, None]))
    )
    low, high, dots = np.maximum(lengths - widths, 0), lengths + widths, 2.6 if len(days) < 40 else 0.0
    axes.fill_between(
        times[whole],
        1e3 * low[whole],
        1e3 * high[whole],
        color="#d9d9d9",
        linewidth=0,
        label=tr("95 % interval"),
    )
    axes.plot(
        times[whole],
        1e3 * lengths[whole],
        "o-",
        color="black",
        linewidth=1.1,
        markersize=dots,
        label=tr("Total"),
        zorder=4,
    )
    for label, (values, colour) in _components(result, row, local).items():
        known = ~np.isnan(values)
        axes.plot(times[known], 1e3 * values[known], color=colour, linewidth=0.8, label=label)
    mark = now.marks[row]
    for limit, colour, dashes, label in (
        (mark.warning, _WARNING_LINE, "--", tr("Warning limit")),
        (mark.alarm, palette.ALARM, "-.", tr("Alarm limit")),
    ):
        if limit > 0:
            axes.plot(times[[0, -1]], [1e3 * limit] * 2, dashes, color=colour, linewidth=1.0, label=label)
    states = [
        None if place is None else item.state[place]
        for item, place in zip(result.campaigns, result.rows_of(name))
    ]
    if (missed := np.array([state == MISSING for state in states])).any():
        axes.plot(
            times[missed],
            np.zeros(missed.sum()),
            "X",
            color=palette.ALERT,
            markersize=5,
            markeredgewidth=0,
            label=words.state_words()[MISSING],
            zorder=5,
        )
    for number in result.ledger.steps.get(result.ledger.rows[name], ()):
        axes.axvline(times[number], color="black", linestyle=":", linewidth=0.8, label=tr("New mark"))
    reach = 2e3 * widths[seen].max()  # so that noise does not fill the chart
    bottom, top = axes.get_ylim()
    axes.set_ylim(min(bottom, -reach), max(top, reach))
    level = words.urgency(now)[row]
    title = literal(f"{name} ({now.former[row]})" if now.former[row] else name)
    axes.set_title(title, loc="left", fontsize=8.5, fontweight="bold", pad=3)
    colour = (palette.NEUTRAL, "#9a6700", palette.ALARM)[level]
    axes.set_title(words.status_of(now, row), loc="right", fontsize=7, color=colour, pad=3)
    date_axis(axes, *times[[0, -1]].tolist())
    axes.locator_params(axis="y", nbins=5)
    axes.tick_params(labelsize=7, length=2, pad=2)


def _page(result: SiteResult, rows: list[int], caption: str) -> Picture:
    """Laid out by hand, which takes a third of the time."""
    from matplotlib.figure import Figure

    count = -(-len(rows) // _COLUMNS)
    height = count * _ROW_HEIGHT + _KEY_HEIGHT
    figure = Figure(figsize=(WIDTH, height))
    key: dict[str, object] = {}
    margins = {"left": 0.08, "right": 0.99, "bottom": 0.25 / height, "top": 1 - (_KEY_HEIGHT + 0.2) / height}
    grid = figure.add_gridspec(count, _COLUMNS, hspace=0.42, wspace=0.24, **margins)
    for place, row in enumerate(rows):
        feedback.progress()
        axes = tidy(figure.add_subplot(grid[divmod(place, _COLUMNS)]))
        _draw_point(axes, result, row)
        if place % _COLUMNS == 0:
            axes.set_ylabel("mm", fontsize=7.5, labelpad=2)
        key.update(zip(*axes.get_legend_handles_labels()[::-1]))
    figure.legend(
        key.values(), key.keys(), loc="upper left", ncol=6, fontsize=7, frameon=False, columnspacing=1.2
    )
    return picture(figure, caption)


def curve_parts(result: SiteResult) -> list[Part]:
    """Those that need attention come first, and the stable references last."""
    now = result.latest
    if len(result.campaigns) < 2:
        return []
    rows = np.lexsort((now.in_datum & now.is_reference, -words.urgency(now)))
    caption = tr("Displacement since the zero campaign.")
    if len(rows) > MOST_SERIES:
        share = now.limits.sizes / np.nan_to_num(now.limits.lowest, nan=now.limits.sizes.max() or 1.0)
        rows = np.lexsort((-share, -words.urgency(now)))[:MOST_SERIES]
        caption += " " + tr(
            "These are the {shown} most notable of {count} points.", shown=len(rows), count=len(now.ids)
        )
    size = _COLUMNS * _ROWS
    pages = [
        _page(result, rows[start : start + size].tolist(), caption) for start in range(0, len(rows), size)
    ]
    return [Section(tr("Each point in time")), *pages]


def _draw_inverse(axes: Axes, result: SiteResult, row: int) -> None:
    name, found = result.latest.ids[row], result.latest.accelerations[row]
    curve = result.curve(name)
    moves = curve.local[:, ~np.isnan(curve.local[-1])]
    whole = ~np.isnan(moves).any(axis=1)
    if found is None:
        return
    days, inverse = inverse_velocity(curve.days[whole], moves[whole], found)
    axes.plot(timestamps(days), inverse, "o", color="black", markersize=3.5, label=tr("Measured"))
    axes.axvline(timestamps(curve.days[-1]), color=palette.NEUTRAL, linewidth=0.8, label=tr("This campaign"))
    end = curve.days[-1]
    if found.forecast:
        day, first, last = timestamps(np.array(found.forecast))
        axes.axvspan(first, last, color=palette.ALARM, alpha=0.15, linewidth=0, label=tr("90 % interval"))
        label = tr("Forecast of failure: {date}", date=words.day_text(found.forecast.day))
        axes.axvline(day, color=palette.ALARM, linewidth=1.2, label=label)
        end = found.forecast.latest
    date_axis(axes, *timestamps(np.array([days.min(initial=end - 1), end])).tolist())
    axes.set_ylim(bottom=0)
    axes.set_title(literal(name), loc="left", fontsize=8.5, fontweight="bold", pad=3)
    axes.set_ylabel(tr("Days for 1 mm"), fontsize=8)
    axes.legend(fontsize=7.5, frameon=False, loc="upper left", bbox_to_anchor=(1, 1))


def inverse_parts(result: SiteResult) -> list[Part]:
    """Nothing where no point speeds up."""
    now = result.latest
    parts: list[Part] = []
    rows = sorted(
        np.flatnonzero(now.is_speeding).tolist(), key=lambda row: -np.nan_to_num(now.pace.speed[row])
    )
    caption = tr("The inverse velocity falls towards zero as a slope nears failure.")
    for row in rows[:_MOST_INVERSE]:
        figure = new_figure(2.5)
        _draw_inverse(tidy(figure.add_subplot()), result, row)
        parts.append(picture(figure, f"{caption} {caveat()}"))
    return [Section(tr("Points that speed up")), *parts] if parts else []
