"""The parameters and layers that the planning algorithms share."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.planning.plan import SurveyPlan
from ...geotls_plugin.report.planning import plan_report, verdict
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, joined, named, point_layer
from ..layers.fields import Field
from ..run import Run
from .base import Results


def stations() -> Iterator[p.Parameter]:
    return p.points("STATIONS", tr("Stations"), tr("The stations in any CRS, with or without heights."))


def plan() -> p.Parameter:
    return p.source(
        "BASELINES",
        tr("Plan"),
        tr(
            "A table with from_id and to_id, or lines drawn between the stations. It may have sigma, or sx "
            "sy sz or se sn su, in metres, or weight = (1 cm / sigma)²; and repeats."
        ),
    )


def sigma_1km() -> p.Parameter:
    return p.number(
        "SIGMA_1KM",
        tr("Wanted standard deviation over 1 km (m)"),
        tr(
            "Of a coordinate difference between stations 1 km apart. It grows with the square root of the "
            "distance."
        ),
        0.005,
    )


def along_ratio() -> p.Parameter:
    return p.number(
        "ALONG_RATIO",
        tr("Ratio of along to across"),
        tr(
            "The wanted standard deviation along a line over the one across it, from 0.82 to 1.41. With 1 "
            "the criterion is isotropic."
        ),
        1.0,
    )


def reference() -> p.Parameter:
    return p.text(
        "REFERENCE",
        tr("Reference stations"),
        tr(
            "The ids of the stable stations that movements will be measured against, separated by commas. By "
            "default all."
        ),
    )


def receiver(mm: float | None, ppm: float | None, explanation: str) -> Iterator[p.Parameter]:
    yield p.number("RECEIVER_MM", tr("Receiver precision, constant part (mm)"), explanation, mm)
    yield p.number("RECEIVER_PPM", tr("Receiver precision, part by length (ppm)"), explanation, ppm)


def results() -> Iterator[Any]:
    yield p.sink(
        "OUTPUT",
        tr("Baselines"),
        tr(
            "A line per baseline: from_id, to_id, weight in 1/cm², redundancy from 0 to 1, and length, sigma "
            "and mdb in metres; repeats, where they are known."
        ),
        p.LINES,
    )
    yield p.sink(
        "PRECISION",
        tr("Precision of the stations"),
        tr(
            "A point per station: the planned sx sy sz, the criterion's s_wanted, the smallest detectable "
            "movement mdd and the error ellipsoid's axis_a, axis_b and axis_c, in metres."
        ),
    )
    yield p.report()
    yield p.number_result("GLOBAL_CRITERION", tr("Global criterion"))
    yield p.number_result("EQUIVALENCE", tr("Equivalence value"))


def repeats_field() -> Field:
    return Field(tr("Observations needed"))


def _components(result: SurveyPlan) -> dict[str, Any]:
    if result.component_weights.shape[1] == 1:
        return {}
    if result.axes is None:
        return named("wx wy wz", result.component_weights)
    return named("se sn su", result.component_sigmas)


def _baseline_layer(result: SurveyPlan) -> Content:
    starts, ends = zip(*result.baselines)
    columns = {
        "from_id": starts,
        "to_id": ends,
        "length": result.lengths,
        "weight": result.weights,
        "sigma": result.sigmas,
        "redundancy": result.redundancy,
        "mdb": result.mdb,
        **_components(result),
        **({} if result.repeats is None else {"repeats": result.repeats}),
    }
    style = partial(styles.by_weight, weights=result.weights)
    return Content(
        columns, joined("LineString", result.stations, result.pairs), style, {"repeats": repeats_field()}
    )


def _precision_layer(result: SurveyPlan) -> Content:
    axes = named("axis_a axis_b axis_c", result.ellipsoids)
    return point_layer(result.planned, s_wanted=result.criterion.sigmas(), **axes, mdd=result.mdd)


def deliver(run: Run, result: SurveyPlan) -> Results:
    run.layer("OUTPUT", lambda: _baseline_layer(result))
    run.layer("PRECISION", lambda: _precision_layer(result))
    run.report(lambda: plan_report(result))
    run.say(" ".join(verdict(result)))
    return {"GLOBAL_CRITERION": result.global_criterion, "EQUIVALENCE": result.equivalence}
