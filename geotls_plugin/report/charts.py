"""Figures with axes, and the way from any figure into a report. Never pyplot, which is not thread-safe."""

from __future__ import annotations

import base64
import io
import warnings
from collections.abc import Sequence
from datetime import datetime
from typing import TYPE_CHECKING

import numpy as np

from ..common.i18n import date_text, decimal_mark, tr
from ..numerics.linalg import Array
from . import palette
from .document import Picture

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

WIDTH = 7.0  # inches: the text width of A4
MOST_LABELS = 60


def literal(text: str) -> str:
    """A user's text, short, and safe from being read as a formula."""
    text = "".join(letter if letter.isprintable() else " " for letter in text)
    return (text if len(text) <= 24 else text[:23] + "…").replace("$", r"\$")


def crowded_note() -> str:
    return tr("With so many points, some of that detail is left out; the layers have it all.")


def new_figure(height: float) -> Figure:
    from matplotlib.figure import Figure

    return Figure(figsize=(WIDTH, height), constrained_layout=True)


def settle(figure: Figure) -> None:
    """Lay the figure out now and for good, so that places on its page are known."""
    if hasattr(figure, "get_layout_engine"):  # from matplotlib 3.6
        figure.get_layout_engine().execute(figure)
        figure.set_layout_engine("none")
    else:
        figure.execute_constrained_layout()
        figure.set_constrained_layout(False)
    for axes in figure.axes:
        axes.apply_aspect()


def tidy(axes: Axes) -> Axes:
    """Light axes, whose numbers have the language's decimal mark."""
    from matplotlib.ticker import ScalarFormatter

    class Localised(ScalarFormatter):
        def __call__(self, x: float, pos: int | None = None) -> str:
            return str(super().__call__(x, pos)).replace(".", decimal_mark())

    for axis in (axes.xaxis, axes.yaxis):
        if type(axis.get_major_formatter()) is ScalarFormatter:
            axis.set_major_formatter(Localised())
    axes.tick_params(labelsize=8)
    axes.grid(color="#e6e6e6", linewidth=0.6)
    axes.set_axisbelow(True)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    return axes


def date_axis(axes: Axes, first: datetime, last: datetime) -> None:
    """Name a small chart's time axis: by years where it spans several, and else by its first and last day."""
    years = range(first.year + 1, last.year + 1)
    if len(years) >= 2:
        years = years[:: len(years) // 5 + 1]
        ticks, names = [datetime(year, 1, 1) for year in years], [str(year) for year in years]
    else:
        ticks = [first, last]
        names = [date_text(day) for day in ticks]
    axes.set_xticks(np.array(ticks))
    labels = axes.set_xticklabels(names)
    if len(years) < 2:
        labels[0].set_horizontalalignment("left")
        labels[1].set_horizontalalignment("right")


def picture(figure: Figure, caption: str, *, dense: bool = False) -> Picture:
    """As SVG; a ``dense`` figure as PNG, whose size does not grow with its content."""
    buffer = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        figure.savefig(buffer, format="png" if dense else "svg", dpi=170)
    kind = "png" if dense else "svg+xml"
    return Picture(f"data:image/{kind};base64,{base64.b64encode(buffer.getvalue()).decode()}", caption)


def _name_ticks(axes: Axes, names: Sequence[str]) -> None:
    if len(names) > MOST_LABELS:
        axes.set_xticks([])
        return
    axes.set_xticks(range(len(names)))
    crowded = len(names) * max(map(len, names)) > 80
    axes.set_xticklabels([literal(name) for name in names], rotation=90 if crowded else 0)


def interval_chart(
    ids: Sequence[str], values: Array, widths: Array, flagged: Array, label: str, caption: str
) -> Picture:
    """A value at each point with its interval. Flagged ones differ in shape and colour."""
    figure = new_figure(3.2)
    axes, dense = tidy(figure.add_subplot()), len(ids) > 300
    axes.axhline(0, color="black", linewidth=0.8)
    for mask, colour, marker in ((~flagged, palette.CALM, "o"), (flagged, palette.ALERT, "D")):
        rows = np.flatnonzero(mask)
        if not dense:
            axes.vlines(rows, values[rows] - widths[rows], values[rows] + widths[rows], colour, linewidth=1)
        axes.plot(rows, values[rows], marker, color=colour, markersize=1.5 if dense else 5)
    _name_ticks(axes, ids)
    axes.set_ylabel(label, fontsize=9)
    return picture(figure, f"{caption} {crowded_note()}" if dense else caption, dense=dense)


def series_chart(names: Sequence[str], series: dict[str, Array], label: str, caption: str) -> Picture:
    """Several values for each name, to compare."""
    figure = new_figure(3.0)
    axes, dense = tidy(figure.add_subplot()), len(names) > MOST_LABELS
    width = 0.8 / len(series)
    for index, ((title, values), colour) in enumerate(zip(series.items(), palette.SERIES)):
        if dense:
            axes.plot(values, ".+"[index % 2], color=colour, markersize=3, label=title)
        else:
            places = np.arange(len(names)) + (index + 0.5) * width - 0.4
            axes.bar(places, np.nan_to_num(values), width, color=colour, label=title)
    _name_ticks(axes, names)
    axes.set_ylim(bottom=0)
    axes.set_ylabel(label, fontsize=9)
    axes.legend(fontsize=8, frameon=False, ncol=len(series), loc="lower left", bbox_to_anchor=(0, 1))
    return picture(figure, caption, dense=dense)
