from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.deformation.analysis import DATUM_METHODS, analyze_deformation
from ...geotls_plugin.formats.points.displacements import displacement_covariance, strain_columns
from ...geotls_plugin.report.deformation import deformation_report
from ...geotls_plugin.transformation.methods import method_label
from .. import parameters as p
from ..layers.content import named
from ..layers.inputs import PointInput, point_input
from ..run import Run
from . import monitoring, monitoring_layers, references_and_limits
from .base import Algorithm, Results
from .survey_dates import date_parameters, survey_dates


def _warn_of_floating(epoch: PointInput) -> None:
    if any(item.name == "floating" and str(item.values[0]) == "1" for item in epoch.others):
        feedback.warn(
            "floating_epoch",
            tr(
                "{name} was adjusted with no station coordinates, so east, north and up below are really the "
                "geocentric X, Y and Z. Adjust it again with one station's approximate coordinates.",
                name=epoch.points.name,
            ),
        )


def _with_adjustment(run: Run, name: str, points: Points) -> Points:
    given = {key: run.optional_number(f"{name}_{key.upper()}") for key in ("variance_factor", "dof")}
    return points.replace(**{key: value for key, value in given.items() if value is not None})


class DeformationAnalysis(Algorithm):
    def displayName(self) -> str:
        return tr("Deformation analysis")

    def keywords(self) -> str:
        return tr("displacement, movement, landslide, dam, monitoring, congruence, settlement, epoch")

    def summary(self) -> list[str]:
        return [
            tr("Finds which points moved between two surveys, by how much, and how sure that is."),
            tr(
                "Two lists with the same ids are enough. The datum, the precision and the stable points are "
                "chosen from the data, and the report says why. Each point gets the probability that it "
                "moved, and a classical test against its own covariance."
            ),
            tr(
                "Give the reference points and the precision if you know them: fields such as sx, sy, sz, a "
                "covariance file, or one standard deviation for all. Lengths are metres."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        epochs = {"EPOCH1": tr("Epoch 1"), "EPOCH2": tr("Epoch 2")}
        yield from p.points(
            "EPOCH1", epochs["EPOCH1"], tr("The earlier survey. The results are in its datum.")
        )
        yield from p.points("EPOCH2", epochs["EPOCH2"], tr("The later survey, in the same or another datum."))
        yield from monitoring.usual_settings()
        yield from references_and_limits.parameters("EPOCH1")
        yield from date_parameters()
        yield from p.advanced(
            p.choice(
                "METHOD",
                tr("Method"),
                tr(
                    "How epoch 2 is fitted onto epoch 1. The tests count the errors of both epochs with "
                    "every method."
                ),
                map(method_label, DATUM_METHODS),
            )
        )
        yield from monitoring.rare_settings()
        for name, label in epochs.items():
            yield from p.advanced(
                p.number(
                    f"{name}_VARIANCE_FACTOR",
                    tr("{input}: variance factor", input=label),
                    tr(
                        "Of the adjustment that gave the precision, which includes it already. By default "
                        "from the covariance file."
                    ),
                    None,
                    high=1e12,
                ),
                p.number(
                    f"{name}_DOF",
                    tr("{input}: degrees of freedom", input=label),
                    tr("Of that adjustment. Unless both epochs have them, the precision is taken as known."),
                    None,
                ),
            )
        yield p.sink(
            "OUTPUT",
            tr("Displacements"),
            tr(
                "Each point of both epochs, with its displacement (epoch 2 − epoch 1) in metres: de dn du "
                "east, north and up, dx dy dz along the axes, d in all, and dh horizontally, with its "
                "azimuth. sde sdn sdu and mdd give the precision. The verdict is in p_moved, movement and "
                "alarm, and the test in t, t_crit, p_value, moved, sure and datum."
            ),
        )
        yield from monitoring_layers.destinations()
        yield from monitoring.results()
        yield from monitoring.precision_results()
        yield from monitoring.datum_results()
        yield from p.advanced(
            p.covariance_output(
                tr(
                    "The full covariance of the displacements along east, north and up, in m², for strain "
                    "analysis."
                )
            )
        )
        yield p.number_result("GLOBAL_T", tr("Global test of the reference points"))
        yield p.number_result("GLOBAL_CRIT", tr("Limit of the global test"))

    def execute(self, run: Run) -> Results:
        first, second = point_input(run, "EPOCH1"), point_input(run, "EPOCH2")
        settings = {
            **monitoring.settings(run),
            "reference": references_and_limits.reference_ids(run, first),
        }
        limits, dates = references_and_limits.limits(run, first), survey_dates(run, first, second)
        _warn_of_floating(first)
        result = analyze_deformation(
            _with_adjustment(run, "EPOCH1", first.points),
            _with_adjustment(run, "EPOCH2", second.points),
            method=run.choice("METHOD", DATUM_METHODS),
            **settings,
        )
        view = monitoring_layers.view_of(run, result, limits, dates=dates)
        monitoring_layers.leave_out_unused_sigmas(run, first.points, second.points)
        columns = {
            **named("dx dy dz", result.along_axes),
            **named("de dn du", result.local),
            "d": result.lengths,
            "dh": result.dh,
            "azimuth": result.azimuth,
            **named("sde sdn sdu", result.local_sigmas),
            **monitoring.test_columns(result),
            "mdd": result.mdd,
        }
        kept = monitoring_layers.attributes(result.points.ids, first, second)
        run.layer(
            "OUTPUT",
            lambda: monitoring_layers.motion_points(run, view, columns, kept, strain_columns(result)),
        )
        monitoring_layers.draw(run, view)
        run.file("COVARIANCE", lambda path: displacement_covariance(result).write(path))
        run.report(lambda: deformation_report(result, view))
        return {
            "GLOBAL_T": result.global_t,
            "GLOBAL_CRIT": result.global_crit,
            **monitoring.precision_values(result),
            **monitoring.datum_values(result),
            **monitoring_layers.alarm_result(run, view),
            **monitoring.verdict(run, result),
        }
