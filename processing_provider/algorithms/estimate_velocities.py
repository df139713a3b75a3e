from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.deformation.velocities import estimate_velocities
from ...geotls_plugin.report.velocities import campaign_dates, velocity_report
from .. import parameters as p
from ..layers.content import named
from ..run import Run
from . import monitoring, monitoring_layers, references_and_limits
from .base import Algorithm, Results
from .dated_input import dated_input, list_parameters


class EstimateVelocities(Algorithm):
    def displayName(self) -> str:
        return tr("Estimate velocities")

    def keywords(self) -> str:
        return tr("velocity, time series, campaigns, monitoring, landslide, subsidence, rate")

    def summary(self) -> list[str]:
        return [
            tr("Estimates and tests a velocity for each point from any number of campaigns."),
            tr(
                "The input has a row per point and campaign. Each campaign may be in its own datum, and may "
                "lack points. A second test says whether the motion is steady. Velocities are in metres per "
                "year."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from p.points(
            "INPUT",
            tr("Campaigns"),
            tr(
                "Coordinates, displacements or heights in a row per point and campaign, a column per point "
                "or a column per date. Each date is one campaign."
            ),
        )
        yield p.field(
            "DATE",
            tr("Date field"),
            tr("Dates such as 14.03.1998 or 1998-03-14, or decimal years. By default date, epoch or tarih."),
            "INPUT",
        )
        yield from monitoring.usual_settings()
        yield from references_and_limits.parameters("INPUT", per_year=True)
        yield from monitoring.rare_settings()
        yield from p.advanced(monitoring.window())
        yield from list_parameters()
        yield p.sink(
            "OUTPUT",
            tr("Velocities"),
            tr(
                "Each point with its velocity in m/year: ve vn vu east, north and up, and v in all. sve svn "
                "svu and mdd give the precision. The verdict is in p_moved, moved, sure, movement, alarm and "
                "unsteady, and the tests in t, t_crit, p_value, datum, t_steady and ts_crit. "
                "v_recent and sv_recent are the "
                "latest speed and its precision, and speeding says that it has risen."
            ),
        )
        yield from monitoring_layers.destinations()
        yield from monitoring.results()
        yield from monitoring.precision_results()
        yield p.text_result("UNSTEADY", tr("Points whose motion is not steady"))
        yield p.text_result("SPEEDING", tr("Points that are speeding up"))

    def execute(self, run: Run) -> Results:
        points, dates, given = dated_input(run, campaigns=True)
        settings = {**monitoring.settings(run), "reference": references_and_limits.reference_ids(run, given)}
        limits = references_and_limits.limits(run, given)
        result = estimate_velocities(points, dates, window=run.number("WINDOW"), **settings)
        view = monitoring_layers.view_of(run, result, limits, per_year=True, dates=campaign_dates(result))
        monitoring_layers.leave_out_unused_sigmas(run, points)
        columns = {
            **named("ve vn vu", result.local),
            "v": result.lengths,
            **named("sve svn svu", result.local_sigmas),
            **monitoring.test_columns(result),
            "mdd": result.mdd,
            "t_steady": result.t_steady,
            "ts_crit": result.t_steady_crit,
            "unsteady": result.is_unsteady,
            "campaigns": result.series.present.sum(axis=1),
            "v_recent": result.v_recent,
            "sv_recent": result.v_recent_sigmas,
            "speeding": result.is_speeding,
        }
        kept = monitoring_layers.attributes(result.points.ids, given) if given else []
        run.layer("OUTPUT", lambda: monitoring_layers.motion_points(run, view, columns, kept))
        monitoring_layers.draw(run, view)
        run.report(lambda: velocity_report(result, view))
        return {
            "UNSTEADY": ",".join(result.unsteady),
            "SPEEDING": ",".join(result.speeding),
            **monitoring.precision_values(result),
            **monitoring_layers.alarm_result(run, view),
            **monitoring.verdict(run, result),
        }
