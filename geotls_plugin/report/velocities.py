"""The report on velocities, with each point's time series."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..common import feedback
from ..common.dates import moment_of
from ..common.i18n import tr
from ..deformation.velocities import Velocities
from ..monitoring.view import MotionView
from . import motion, palette, verdict
from .charts import date_axis, literal, new_figure, picture, tidy
from .document import MOST_SERIES, Column, Part, Picture, Report, day_text, id_summary
from .motion_maps import pictures

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PER_FIGURE = 12


def _draw_series(axes: Axes, result: Velocities, row: int) -> None:
    years, offsets, sigmas = result.history(row)
    grid = np.linspace(years[0], years[-1], 12)
    trend, band = result.trend(row, grid)
    days, grid_days = (np.array([moment_of(year) for year in part]) for part in (years, grid))
    names = (tr("East"), tr("North"), tr("Up"))
    for axis in np.flatnonzero(result.site.local_known):
        colour, middle, width = palette.SERIES[axis], trend[:, axis] * 1e3, band[:, axis] * 1e3
        axes.fill_between(grid_days, middle - width, middle + width, color=colour, alpha=0.2, linewidth=0)
        axes.plot(grid_days, middle, color=colour, linewidth=0.9)
        axes.errorbar(
            days,
            offsets[:, axis] * 1e3,
            yerr=sigmas[:, axis] * 1e3,
            fmt="os^"[axis],
            color=colour,
            markersize=3,
            linewidth=0.6,
            label=names[axis],
        )
    axes.set_title(
        literal(result.points.ids[row]), fontsize=9, color=palette.ALERT if result.verdict[row] else "black"
    )
    axes.ticklabel_format(axis="y", useOffset=False, style="plain")
    axes.locator_params(axis="y", nbins=4)
    date_axis(axes, days[0], days[-1])


def _time_series(result: Velocities) -> list[Picture]:
    notable = np.argsort(
        -np.fmax(result.t / result.t_crit, result.t_steady / result.t_steady_crit), kind="stable"
    )
    rows = np.sort(notable[:MOST_SERIES]).tolist()
    caption = tr(
        "Offsets from the first position in mm, with one standard deviation, the fitted line and its "
        "{level:g} % confidence band.",
        level=100 * (1 - result.alpha),
    )
    if len(rows) < len(notable):
        caption += " " + tr("Only the {count} most notable points are drawn.", count=len(rows))
    figures = []
    for start in range(0, len(rows), _PER_FIGURE):
        feedback.progress()
        part = rows[start : start + _PER_FIGURE]
        lines = -(-len(part) // 3)
        figure = new_figure(1.9 * lines)
        for place, row in enumerate(part, 1):
            _draw_series(tidy(figure.add_subplot(lines, 3, place)), result, row)
        figure.axes[0].legend(fontsize=7, framealpha=0.7)
        figures.append(picture(figure, caption, dense=True))
    return figures


def campaign_dates(result: Velocities) -> str:
    times = result.series.times
    return tr(
        "{count} campaigns, from {first} to {last}",
        count=len(times),
        first=day_text(times[0]),
        last=day_text(times[-1]),
    )


def velocity_report(result: Velocities, view: MotionView) -> Report:
    finding = [
        *motion.limit_sentences(view),
        *verdict.finding(result, view.unit),
        *motion.largest_sentence(view),
    ]
    if result.speeding:
        finding.append(tr("Faster of late than before: {ids}.", ids=id_summary(result.speeding)))
    if result.unsteady:
        finding.append(
            tr(
                "The motion is not steady at {ids}: one velocity does not describe it.",
                ids=id_summary(result.unsteady),
            )
        )
    finding += motion.reference_sentences(result)
    note = tr("The test of steadiness compares the positions with a straight line in time.")
    steadiness = [
        Column(tr("Test value of steadiness"), result.t_steady, ".2f"),
        Column(tr("Critical value of steadiness"), result.t_steady_crit, ".2f"),
        Column(f"{tr('Latest speed')} ({view.unit})", 1e3 * result.v_recent, ".1f"),
        Column(tr("Campaigns"), result.series.present.sum(axis=1), "d"),
    ]
    parts: list[Part] = [
        *motion.limit_tables(view),
        *pictures(view),
        motion.movement_table(view, tr("Velocities")),
        *verdict.choices(result),
        motion.test_table(view, steadiness, " ".join([note, *verdict.datum_sentences(result)])),
        *_time_series(result),
        motion.coordinate_table(view),
        *verdict.tables(result),
    ]
    return Report(
        tr("Velocities"), finding, motion.needs_action(view) or bool(result.speeding), parts, view.dates
    )
