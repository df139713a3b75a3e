"""Profiles: the displacement along a row of points, with a line for each campaign."""

from __future__ import annotations

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.frames import PlanView
from ...monitoring.site.result import SiteResult
from ...numerics.linalg import Array
from .. import palette
from ..charts import literal, new_figure, picture, tidy
from ..document import Part, Picture, Section

_MOST_LINES, _MOST_PROFILES, _MOST_NAMES = 12, 12, 30


def _way(xy: Array) -> Array:
    return np.append(0, np.cumsum(np.linalg.norm(np.diff(xy, axis=0), axis=1)))


def _in_order(listed: Array, xy: Array) -> Array:
    """As they are listed, unless the way is shorter in their order on the ground, as with C1, C10, C2."""
    centred = xy[listed] - xy[listed].mean(axis=0)
    along = centred @ np.linalg.svd(centred, full_matrices=False)[2][0]
    straight = listed[np.argsort(along if along[-1] >= along[0] else -along, kind="stable")]
    return straight if _way(xy[straight])[-1] < _way(xy[listed])[-1] else listed


def _panels(result: SiteResult, rows: Array, xy: Array) -> dict[str, Array]:
    """(points, campaigns) by title. With no axis, the horizontal part is that square to the profile."""
    local = np.array([result.curve(result.latest.ids[row]).local for row in rows.tolist()])
    axes, title = result.latest.to_axis[rows, 0], tr("Along the axis")
    if np.isnan(axes).any():
        east, north = np.gradient(xy[rows], axis=0).T
        axes = np.column_stack([north, -east]) / np.maximum(np.hypot(east, north), 1e-9)[:, None]
        title = tr("To the right of the profile")
    panels = {title: np.einsum("nca,na->nc", local[:, :, :2], axes), tr("Up"): local[:, :, 2]}
    return {name: 1e3 * values for name, values in panels.items() if not np.isnan(values).all()}


def _profile(result: SiteResult, name: str, rows: Array, xy: Array) -> Picture:
    from matplotlib.colors import LinearSegmentedColormap

    now, count = result.latest, len(result.campaigns)
    is_placed = now.is_placed[rows].all()
    rows = _in_order(rows, xy if is_placed else np.zeros_like(xy))
    way = _way(xy[rows]) if is_placed else np.arange(len(rows), dtype=float)
    panels = _panels(result, rows, xy)
    figure = new_figure(0.9 + 1.7 * len(panels))
    shown = np.unique(np.append(np.linspace(1, count - 2, _MOST_LINES - 1).round().astype(int), count - 1))
    shown = shown[shown > 0]
    shades = LinearSegmentedColormap.from_list(
        "", ["#f2d16b", palette.SERIES[2], palette.CALM, palette.HEAVE]
    )
    charts = figure.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
    for axes, (title, values) in zip(charts, panels.items()):
        tidy(axes).axhline(0, color="black", linewidth=0.6)
        for number in shown.tolist():
            look = (
                {"color": "black", "linewidth": 1.8, "marker": "o", "markersize": 3.5}
                if number == count - 1
                else {"color": shades(number / count), "linewidth": 0.9, "marker": ".", "markersize": 2.5}
            )
            axes.plot(way, values[:, number], label=result.campaigns[number].when.text, **look)
        axes.set_ylabel(f"{title} (mm)", fontsize=8)
    # A name is written only where it has room, which is a thirtieth of the width when it stands upright.
    named = np.unique(np.searchsorted(way, np.linspace(0, way[-1], _MOST_NAMES) - 1e-9))
    named = named[np.append(True, np.diff(way[named]) > way[-1] / (1.5 * _MOST_NAMES))]
    labels = [literal(now.ids[row]) for row in rows[named].tolist()]
    upright = np.diff(way[named]).min(initial=np.inf) < way[-1] * max(map(len, labels)) / 70
    charts[-1].set_xticks(way[named])
    charts[-1].set_xticklabels(labels, rotation=90 if upright else 0)
    charts[0].set_title(literal(name), loc="left", fontsize=8.5, fontweight="bold", pad=3)
    charts[0].legend(ncol=6, loc="lower right", bbox_to_anchor=(1, 1.1), fontsize=7.5, frameon=False)
    caption = f"{tr('Displacement since the zero campaign.')} {tr('The black line is the latest campaign.')}"
    if is_placed:
        caption += " " + tr("The profile is {length:.0f} m long.", length=float(way[-1]))
    if renewed := [now.ids[row] for row in rows if result.ledger.steps.get(result.ledger.rows[now.ids[row]])]:
        caption += " " + tr("The new mark at {ids} may make a kink that is no movement.", ids=listed(renewed))
    return picture(figure, caption)


def profile_parts(result: SiteResult) -> list[Part]:
    """One for each name in the field ``profile`` that two points or more have."""
    now, names = result.latest, result.latest.of_marks("profile")
    if len(result.campaigns) < 2 or not any(names):
        return []
    with feedback.muted():
        xy = PlanView(now.points).xy
    members = {name: np.flatnonzero(names == name) for name in dict.fromkeys(names.tolist()) if name}
    pictures = [
        _profile(result, name, rows, xy)
        for name, rows in list(members.items())[:_MOST_PROFILES]
        if len(rows) > 1
    ]
    return [Section(tr("Profiles")), *pictures] if pictures else []
