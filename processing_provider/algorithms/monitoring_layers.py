"""The layers that the monitoring algorithms share: the points, their arrows and ellipses, and a scale."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer

from ...geotls_plugin.common.i18n import decimal, listed, tr
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.deformation.motion import Motion
from ...geotls_plugin.formats.points.table import point_columns
from ...geotls_plugin.monitoring.alarms import Limit, check_limits
from ...geotls_plugin.monitoring.view import MotionView
from ...geotls_plugin.numerics.covariance import BlockCovariance
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report import legend
from ...geotls_plugin.report.document import Heading, millimetre_decimals
from ...geotls_plugin.report.motion import untested_sentence
from .. import heading
from .. import parameters as p
from ..layers import motion_styles
from ..layers.content import Content, Kept, around, beside, named, point_shapes
from ..layers.ellipses import ellipse_layer
from ..layers.fields import Field, along, yes_no
from ..layers.inputs import PointInput
from ..layers.motion_look import MotionLook, extremes
from ..run import Run
from .monitoring import test_columns

_FOR_STRAIN = "dof q_ee q_en q_nn q_e_scale q_n_scale q_e_rot q_n_rot q_scale q_rot"
_BELOW_THE_POINTS = 0.1  # where the scale arrow lies, as a share of the network's width


def destinations() -> Iterator[Any]:
    yield p.sink(
        "VECTORS",
        tr("Arrows"),
        tr("An enlarged arrow of each point's horizontal movement. Heights alone get a bar up or down."),
        p.LINES,
    )
    yield p.ellipses()
    yield p.sink(
        "SCALE_ARROW",
        tr("Scale arrow"),
        tr("One arrow of a round length below the points, enlarged as the others are."),
        p.LINES,
    )
    yield p.report()


def view_of(
    run: Run, motion: Motion, limits: dict[str, Limit], *, per_year: bool = False, dates: str = ""
) -> MotionView:
    """What the layers and the report show. ``limits`` are from ``references_and_limits``."""
    alarms = check_limits(motion, **limits)
    view = MotionView(motion, alarms, per_year=per_year, given_scale=run.number("EXAGGERATION"), dates=dates)
    run.used(DIMENSION=motion.site.dimension)
    return view


def leave_out_unused_sigmas(run: Run, *inputs: Points) -> None:
    """The report does not list a standard deviation for all points where each input has its own."""
    if all(item.covariance and np.isfinite(item.covariance.blocks).all() for item in inputs):
        run.used(SIGMA=None, SIGMA_UP=None)


def alarm_result(run: Run, view: MotionView) -> dict[str, str]:
    if alarms := view.alarms.alarms:
        run.say(tr("At or over the alarm limit: {ids}", ids=listed(alarms, 200)))
    return {"ALARMS": ",".join(alarms)}


def _look(view: MotionView) -> MotionLook:
    motion, has_limits = view.motion, view.alarms.has_limits
    return MotionLook(
        per_year=view.per_year,
        has_limits=has_limits,
        classes=legend.point_classes(legend.class_codes(view), view.movement, has_limits),
        count=len(motion.points),
        extremes=extremes(motion.local, view.movement),
        spacing=view.spacing,
        decimals=millimetre_decimals(motion.local_sigmas),
        dates=view.dates,
        untested=untested_sentence(motion),
    )


def _fields(view: MotionView) -> dict[str, Field]:
    unit, digits = tr("m/year") if view.per_year else "m", 3 + millimetre_decimals(view.motion.local_sigmas)
    along_axes = along("dx dy dz", tr("Displacement"), unit, digits)
    repeated = np.array_equal(view.motion.along_axes, view.motion.local, equal_nan=True)  # as in most grids
    # The precision of the first position is there for the next algorithm, and would be mistaken for ours.
    position = along("sx sy sz se sn su", tr("Position's σ"))
    return {
        "alarm": Field(
            tr("Status"), words=legend.level_words(), verdict=True, hidden=not view.alarms.has_limits
        ),
        "movement": Field(tr("Movement"), words=legend.movement_words(), verdict=True),
        "warn_lim": Field(tr("Warning limit"), unit, digits),
        "alarm_lim": Field(tr("Alarm limit"), unit, digits),
        **along("de dn du", tr("Displacement"), unit, digits),
        **{name: replace(item, hidden=repeated) for name, item in along_axes.items()},
        **along("ve vn vu", tr("Velocity"), unit, digits),
        **along("sde sdn sdu sve svn svu", "σ", unit, digits),
        "d": Field(tr("Total displacement"), unit, digits),
        "v": Field(tr("Total velocity"), unit, digits),
        "dh": Field(tr("Horizontal displacement"), unit, digits),
        "mdd": Field(tr("Smallest detectable movement"), unit, digits),
        "t_steady": Field(tr("Test value of steadiness"), decimals=2),
        "ts_crit": Field(tr("Critical value of steadiness"), decimals=2),
        "unsteady": yes_no(tr("Not steady"), verdict=True),
        "v_recent": Field(tr("Latest speed"), unit, digits),
        "sv_recent": Field(f"σ {tr('Latest speed')}", unit, digits),
        "speeding": yes_no(tr("Speeding up"), verdict=True),
        "campaigns": Field(tr("Campaigns")),
        **{name: Field(item.title, item.unit, 4, hidden=True) for name, item in position.items()},
        **{name: Field(f"{tr('For strain analysis')}: {name}", hidden=True) for name in _FOR_STRAIN.split()},
    }


def attributes(ids: Sequence[str], *inputs: PointInput) -> list[Kept]:
    """The user's own attributes of these points: from the first input and row that has them."""
    kept: dict[str, Kept] = {}
    for given in inputs:
        if wanted := [item for item in given.others if item.name.lower() not in kept]:
            first_rows = {name: row for row, name in reversed(list(enumerate(given.points.ids)))}
            rows = [first_rows.get(name) for name in ids]
            for item in wanted:
                values = [None if row is None else item.values[row] for row in rows]
                kept[item.name.lower()] = item._replace(values=values)
    return list(kept.values())


def motion_points(
    run: Run,
    view: MotionView,
    columns: dict[str, Any],
    kept: Sequence[Kept] = (),
    internal: dict[str, Any] | None = None,
) -> Content:
    """The results ``columns``, what makes it a point input, ``internal`` ones, and the user's attributes."""
    motion, alarms = view.motion, view.alarms
    points, sigma = motion.points, run.number("SIGMA") if run.raw("SIGMA") else 0.0
    if points.covariance is None and sigma:
        sigmas = np.full((len(points), points.size), sigma)
        if points.size != 2 and points.kind != "geocentric" and run.raw("SIGMA_UP"):
            sigmas[:, -1] = run.number("SIGMA_UP")
        points = points.replace(covariance=BlockCovariance.diagonal(sigmas**2))
    own = point_columns(points)
    results = {
        "id": own["id"],
        **columns,
        **own,
        **(internal or {}),
        "movement": view.movement,
        "alarm": alarms.alarm,
    }
    results.setdefault("datum", motion.in_datum)
    if alarms.has_limits:
        results.update(warn_lim=alarms.warning_limits, alarm_lim=alarms.alarm_limits)
    look, typed = _look(view), heading.given_heading(run, Heading())

    def style(layer: QgsVectorLayer) -> None:
        motion_styles.points(layer, look)
        heading.store(layer, typed)

    return Content(beside(results, kept), point_shapes(points), style, _fields(view))


def _arrows(view: MotionView) -> Content:
    motion, look = view.motion, _look(view)
    columns = {
        "id": motion.points.ids,
        **named(" ".join(look.components), motion.local),
        "v" if view.per_year else "d": motion.lengths,
        **test_columns(motion),
        "scale": np.full(len(motion.points), view.scale),
        "movement": view.movement,
    }
    style = motion_styles.height_bars if motion.site.dimension == 1 else motion_styles.arrows
    return Content(
        columns,
        around("LineString", motion.points, motion.arrows[:, None] * [[0.0], [view.scale]]),
        partial(style, look=look, scale=view.scale),
        _fields(view),
    )


def _scale_arrow(view: MotionView) -> Content:
    motion, length = view.motion, view.scale_arrow
    xy = motion.site.plan.xy
    reached: Array = np.vstack([xy, xy + motion.arrows * view.scale])
    nearest = int((xy - xy.min(axis=0)).sum(axis=1).argmin())
    start = [xy[:, 0].min(), reached[:, 1].min() - _BELOW_THE_POINTS * np.ptp(xy, axis=0).max()] - xy[nearest]
    offsets = np.array([[start, start + np.array([length * view.scale, 0.0])]])
    columns = {
        "label": [f"{decimal(length * 1e3, '.10g')} {view.unit}"],
        "length": np.array([length]),
        "scale": np.array([view.scale]),
    }
    return Content(
        columns,
        around("LineString", motion.points.take(np.array([nearest])), offsets),
        partial(motion_styles.scale_arrow, with_head=motion.site.dimension > 1),
        {
            "label": Field(tr("Label")),
            "length": Field(tr("Length"), tr("m/year") if view.per_year else "m", 4),
        },
    )


def _ellipses(view: MotionView) -> Content:
    motion, unit = view.motion, tr("m/year") if view.per_year else "m"
    content = ellipse_layer(motion.points, motion.confidence, motion.alpha, view.scale, moved=motion.is_moved)
    return content.described(
        {"major": Field(tr("Semi-major axis"), unit, 4), "minor": Field(tr("Semi-minor axis"), unit, 4)}
    )


def draw(run: Run, view: MotionView) -> None:
    """Write the arrows, the ellipses and the scale arrow."""
    if view.motion.points.size == 1 and (run.wants("VECTORS") or run.wants("ELLIPSES")):
        run.say(tr("Heights alone have no place on a map, so the arrows and ellipses are tables."))
    run.layer("VECTORS", partial(_arrows, view))
    run.layer("ELLIPSES", partial(_ellipses, view))
    run.layer("SCALE_ARROW", partial(_scale_arrow, view))
    if run.wants("REPORT"):
        run.used(EXAGGERATION=view.scale if view.motion.points.size > 1 else None)
