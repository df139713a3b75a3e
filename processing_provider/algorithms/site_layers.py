"""The layers of a site: its points at the latest campaign, and at every campaign."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from ...geotls_plugin.common.dates import iso_text
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.frames import map_turn
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.points.table import point_columns
from ...geotls_plugin.monitoring.site.positions import AXES
from ...geotls_plugin.monitoring.site.result import CampaignResult, SiteResult
from ...geotls_plugin.monitoring.site.view import view_of
from ...geotls_plugin.monitoring.view import MotionView
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report.site import words
from ...geotls_plugin.report.site.report import dates_text
from .. import heading
from .. import parameters as p
from ..compat import new_field
from ..layers import site_styles
from ..layers.content import Content, Kept, Shapes, named, point_shapes
from ..layers.fields import Field, Fields, along, yes_no
from ..run import Run
from . import monitoring_layers

_FORECAST = ("fail_date", "fail_from", "fail_to")


def destinations() -> Iterator[Any]:
    yield p.sink(
        "OUTPUT",
        tr("Points at the latest campaign"),
        tr(
            "A row for each point: its state (measured, new, missing or retired); de dn du since zero, with "
            "sde sdn sdu; pe pn pu since it was last measured; along and across its axis; p_moved, moved and "
            "sure; v_recent, speeding and alarm; and the forecast in fail_date, fail_from and fail_to. What "
            "was not tested is empty."
        ),
    )
    yield p.sink(
        "HISTORY",
        tr("History"),
        tr("The same for every point and campaign, with date and until, to play in the temporal controller."),
    )
    yield from monitoring_layers.destinations()


def _whole(name: str, values: Array, known: Array) -> Kept:
    """Whole numbers that are NULL where they are not ``known``: a 0 would read as an all-clear."""
    return Kept(
        name, new_field(name, int), [int(value) if flag else None for value, flag in zip(values, known)]
    )


def _date(name: str, day: date, count: int) -> Kept:
    return Kept(name, new_field(name, date), [QDate(day)] * count)


def _iso(days: Array) -> list[str | None]:
    texts = {day: iso_text(day) for day in np.unique(days[~np.isnan(days)]).tolist()}
    return [texts.get(day) for day in days.tolist()]


def _columns(campaign: CampaignResult) -> dict[str, Any]:
    own, tested, pace = point_columns(campaign.points), campaign.is_tested, campaign.pace
    seen, judged = ~np.isnan(campaign.local).all(axis=1), ~np.isnan(campaign.t)
    dates = [found.dates if found else ("", "", "") for found in campaign.accelerations]
    own.update({axis: np.where(campaign.is_placed, own[axis], np.nan) for axis in "xy" if axis in own})
    return {
        "id": own["id"],
        "date": _date("date", campaign.when.first, len(tested)),
        "state": campaign.state.tolist(),
        "alarm": _whole("alarm", campaign.alarm, tested | (campaign.alarm > 0)),
        **named("de dn du", campaign.local),
        "d": np.where(seen, np.linalg.norm(np.nan_to_num(campaign.local), axis=1), np.nan),
        **named("sde sdn sdu", campaign.local_sigmas),
        **named("along across", campaign.on_axis),
        **named("pe pn pu", campaign.change),
        "p_since": _iso(campaign.previous),
        "p_moved": campaign.p_moved,
        "moved": _whole("moved", campaign.is_moved, judged),
        "sure": _whole("sure", campaign.is_sure, judged),
        "datum": campaign.in_datum,
        "t": campaign.t,
        "t_crit": campaign.t_crit,
        "v_recent": pace.speed,
        "sv_recent": pace.sigma,
        "v_since": _iso(pace.since),
        "speeding": _whole("speeding", campaign.is_speeding, tested | campaign.is_speeding),
        **{name: [row[place] for row in dates] for place, name in enumerate(_FORECAST)},
        "warn_lim": campaign.of_marks("warning"),
        "alarm_lim": campaign.of_marks("alarm"),
        "role": campaign.of_marks("role").tolist(),
        "former_id": list(campaign.former),
        **own,
    }


def _fields(campaign: CampaignResult) -> Fields:
    digits = 3 + words.decimals(campaign.local_sigmas)
    return {
        "date": Field(tr("Date"), verdict=True),
        "until": Field(tr("Next campaign")),
        "state": Field(tr("State"), words=words.state_words(), verdict=True),  # type: ignore[arg-type]
        "along": Field(tr("Along the axis"), "m", digits),
        "across": Field(tr("Across the axis"), "m", digits),
        **along("pe pn pu", tr("Since last measured:"), "m", digits),
        "p_since": Field(tr("Last measured")),
        "v_recent": Field(tr("Latest speed"), tr("m/year"), digits),
        "sv_recent": Field(f"σ {tr('Latest speed')}", tr("m/year"), digits),
        "v_since": Field(tr("Velocity since")),
        "speeding": yes_no(tr("Speeding up"), verdict=True),
        "fail_date": Field(tr("Forecast of failure")),
        "fail_from": Field(tr("Forecast: earliest")),
        "fail_to": Field(tr("Forecast: latest")),
        "role": Field(tr("Role")),
        "former_id": Field(tr("Former id")),
    }


def _shapes(campaign: CampaignResult) -> Shapes:
    shapes = point_shapes(campaign.points)
    placed = [shape if flag else b"" for shape, flag in zip(shapes.geometries, campaign.is_placed)]
    return shapes._replace(geometries=placed)


def _latest(run: Run, result: SiteResult, view: MotionView, usual: Content) -> Content:
    now, job = result.latest, run.heading()
    movement = np.zeros(len(now.ids), int)
    movement[[now.rows[name] for name in view.motion.points.ids]] = view.movement

    def style(layer: QgsVectorLayer) -> None:
        if usual.style:
            usual.style(layer)
        site_styles.untested(layer)
        heading.store(layer, job)

    columns = {**_columns(now), "movement": _whole("movement", movement, now.is_tested)}
    return Content(columns, _shapes(now), style, {**usual.fields, **_fields(now)})


def _sized_like(points: Points, latest: Points) -> Points:
    """A layer's rows have the same fields, though a site may have begun with heights or a plane alone."""
    if points.size == latest.size:
        return points
    coordinates = np.zeros((len(points), latest.size))
    coordinates[:, AXES[points.size]] = points.coordinates
    return points.replace(coordinates=coordinates, crs=latest.crs)


def _history(run: Run, result: SiteResult, fields: Fields) -> None:
    """Each campaign holds until the next, so that every frame of the animation has each point."""
    campaigns, now = result.campaigns, result.latest
    days = [campaign.when.first for campaign in campaigns]
    days.append(days[-1] + (days[-1] - days[-2] if len(days) > 1 else timedelta(days=1)))
    known = ~np.isnan(result.ledger.moves).all(axis=(0, 1))
    largest = float(np.abs(np.nan_to_num(result.ledger.moves)).max())
    dimension = 2 * int(known[0]) + int(known[2])
    style = partial(site_styles.playing, largest=largest, dimension=dimension, turn=map_turn(now.points))
    for campaign, until in zip(campaigns, days[1:]):
        campaign = replace(campaign, points=_sized_like(campaign.points, now.points))
        columns = {**_columns(campaign), "until": _date("until", until, len(campaign.ids))}
        run.outputs.add("HISTORY", Content(columns, _shapes(campaign), style, fields).presented())


def write(run: Run, result: SiteResult) -> None:
    now, scale = result.latest, run.number("EXAGGERATION")
    shown = now.is_tested if now.is_tested.any() else ~np.isnan(now.local).all(axis=1)
    view = view_of(now, np.flatnonzero(shown), scale, dates_text(result))
    usual = monitoring_layers.motion_points(run, view, {})  # the look of any displacements
    run.layer("OUTPUT", partial(_latest, run, result, view, usual))
    if run.wants("HISTORY"):
        _history(run, result, {**usual.fields, **_fields(now)})
    placed = np.flatnonzero(shown & now.is_placed)
    monitoring_layers.draw(
        run, view_of(now, placed, scale, view.dates) if 0 < len(placed) < shown.sum() else view
    )
    run.used(EXAGGERATION=None)
