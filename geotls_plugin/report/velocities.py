"""The report on velocities, with each point's time series."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from .. import feedback
from ..deformation.velocities import Velocities
from ..i18n import tr
from . import motion, palette
from .charts import literal, new_figure, picture, tidy
from .document import Column, Part, Picture, Report, id_summary, millimetre_format, table

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_SERIES = 60
_PER_FIGURE = 12


def _draw_series(axes: Axes, result: Velocities, row: int) -> None:
    years, offsets, sigmas = result.history(row)
    grid = np.linspace(years[0], years[-1], 12)
    trend, band = result.trend(row, grid)
    names = (tr("East"), tr("North"), tr("Up"))
    for axis in np.flatnonzero(result.site.local_known):
        colour, middle, width = palette.SERIES[axis], trend[:, axis] * 1e3, band[:, axis] * 1e3
        axes.fill_between(grid, middle - width, middle + width, color=colour, alpha=0.2, linewidth=0)
        axes.plot(grid, middle, color=colour, linewidth=0.9)
        axes.errorbar(
            years, offsets[:, axis] * 1e3, sigmas[:, axis] * 1e3,
            fmt="os^"[axis], color=colour, markersize=3, linewidth=0.6, label=names[axis],
        )  # fmt: skip
    axes.set_title(
        literal(result.points.ids[row]), fontsize=9, color=palette.ALERT if result.is_moved[row] else "black"
    )
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.locator_params(nbins=4)


def _time_series(result: Velocities) -> list[Picture]:
    notable = np.argsort(
        -np.fmax(result.t / result.t_crit, result.t_steady / result.t_steady_crit), kind="stable"
    )
    rows = np.sort(notable[:_MOST_SERIES]).tolist()
    caption = tr(
        "Offsets from the first position in mm, with one standard deviation, the fitted line and its "
        "{level:g} % confidence band.",
        level=100 * (1 - result.alpha),
    )
    if len(rows) < len(notable):
        caption += " " + tr("Only the {count} most notable points are drawn.", count=len(rows))
    pictures = []
    for start in range(0, len(rows), _PER_FIGURE):
        feedback.progress()
        part = rows[start : start + _PER_FIGURE]
        lines = -(-len(part) // 3)
        figure = new_figure(1.9 * lines)
        for place, row in enumerate(part, 1):
            _draw_series(tidy(figure.add_subplot(lines, 3, place)), result, row)
        figure.axes[0].legend(fontsize=7, framealpha=0.7)
        pictures.append(picture(figure, caption, dense=True))
    return pictures


def velocity_report(result: Velocities, scale: float) -> Report:
    times, unit = result.series.times, tr("mm/year")
    finding = motion.finding(result)
    finding.append(
        tr(
            "There are {count} campaigns, from {first:.2f} to {last:.2f}.",
            count=len(times),
            first=times[0],
            last=times[-1],
        )
    )
    if result.unsteady:
        finding.append(
            tr(
                "The motion is not steady at {ids}: one velocity does not describe it.",
                ids=id_summary(result.unsteady),
            )
        )
    spec, names = millimetre_format(result.local_sigmas), (tr("East"), tr("North"), tr("Up"))
    velocities = table(
        f"{tr('Velocities')} ({unit})",
        [
            Column(tr("Point"), result.points.ids),
            Column(tr("Campaigns"), result.series.present.sum(axis=1), "d"),
            *(Column(name, values * 1e3, spec) for name, values in zip(names, result.local.T)),
            *(Column(f"σ {name}", values * 1e3, spec) for name, values in zip(names, result.local_sigmas.T)),
            *motion.test_columns(result),
            Column(tr("T steady"), result.t_steady, ".2f"),
            Column(tr("Limit"), result.t_steady_crit, ".2f"),
        ],
        flagged=result.is_moved,
        priority=result.t / result.t_crit,
        note=tr(
            "T tests the velocity against zero. T steady tests the positions against a straight line in time."
        ),
    )
    parts: list[Part] = [*motion.pictures(result, scale, unit), velocities, *_time_series(result)]
    return Report(tr("Velocities"), [*finding, motion.datum_sentence(result)], bool(result.moved), parts)
