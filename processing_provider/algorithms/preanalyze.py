from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.surveys.contents import SurveyFiles, joined
from ...geotls_plugin.formats.surveys.planned import baselines_of_plan, observations_of_plan
from ...geotls_plugin.planning.preanalysis import placed, preanalyze
from ...geotls_plugin.planning.receivers import Receiver
from ...geotls_plugin.report.preanalysis import preanalysis_report, verdict
from .. import parameters as p
from ..arguments import Arguments
from ..layers.inputs import lines_of
from ..layers.source import Source
from ..layers.stations import Stations, attributes_in, stations_of
from ..run import Prepared, Run
from . import adjustment_layers as layers
from . import adjustment_parameters as shared
from . import planning
from .adjustment_inputs import arguments_of, file_parts, geoid_of, is_field_file
from .adjustment_outputs import note_settings
from .base import Algorithm, Results
from .terrestrial import INSTRUMENTS


def _plan(run: Run, stations: Stations) -> SurveyFiles:
    parts = file_parts(run)
    lists = stations.lists or joined(parts).stations
    if not lists:
        raise GeoTLSError(tr("A plan needs the rough places of its points. Give them as the stations."))
    if run.wants("OBSERVATIONS") and not is_field_file(run):
        rows = Source(run, "OBSERVATIONS").rows()
        lines = lines_of(rows)
        parts.append(
            SurveyFiles(observations_of_plan(rows.table, placed(lists) if lines else lists[0], lines))
        )
    if run.wants("BASELINES"):
        rows, receiver = (
            Source(run, "BASELINES").rows(),
            Receiver(run.number("RECEIVER_MM"), run.number("RECEIVER_PPM")),
        )
        parts.append(
            SurveyFiles(baselines=baselines_of_plan(rows.table, placed(lists), lines_of(rows), receiver))
        )
    if not parts:
        raise GeoTLSError(tr("Give a file, a folder, or a layer of observations or of baselines."))
    return joined(parts)


class Preanalyze(Algorithm):
    manual = "planning"

    def displayName(self) -> str:
        return tr("Pre-analyse survey")

    def keywords(self) -> str:
        return tr("simulation, network design, total station, levelling, GNSS, reliability, redundancy, plan")

    def summary(self) -> list[str]:
        return [
            tr(
                "Tells before anyone goes out how precise the points will be, and how small a movement or a "
                "blunder will be found."
            ),
            tr(
                "Draw a line from each station to each of its targets. It is a full sight by total station, "
                "unless a field 'type' says otherwise. The instruments' precision is among the advanced "
                "parameters."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from shared.stations()
        yield p.source(
            "OBSERVATIONS",
            tr("Planned observations"),
            tr(
                "Lines drawn between the stations, or a table with from_id and to_id. It may have type and "
                "sigma."
            ),
            optional=True,
        )
        yield p.source(
            "BASELINES",
            tr("Planned baselines"),
            tr("Lines or a table, as for 'Evaluate plan'. They may have a session."),
            optional=True,
        )
        yield planning.reference()
        yield from shared.named("FIXED")
        yield p.file(
            "INPUT",
            tr("Or a survey's file"),
            tr("A file or the path of a folder, as for 'Adjust survey'. Its measured values are not used."),
        )
        yield from p.advanced(
            *shared.named(*INSTRUMENTS),
            *planning.receiver(3.0, 0.5, tr("For baselines with no sigma or weight.")),
            *shared.named("FIXED_PLANE", "FIXED_HEIGHT", "DATUM_STATIONS", "FREE", "GEOID"),
            shared.undulation(None),
            *shared.named("REDUCTION", "BENCHMARKS", "ALPHA", "EXAGGERATION"),
        )
        yield p.sink(
            "OUTPUT",
            tr("Precision of the stations"),
            tr(
                "A point per station, with the planned sx sy sz and the smallest detectable movement mdd, "
                "in metres."
            ),
            p.ANY_GEOMETRY,
        )
        yield p.sink(
            "RELIABILITY",
            tr("Reliability of the observations"),
            tr(
                "A line per observation: redundancy from 0 to 1, and the smallest detectable blunder mdb in "
                "its unit."
            ),
            p.ANY_GEOMETRY,
        )
        yield p.ellipses()
        yield p.report()
        yield p.number_result("DOF", tr("Degrees of freedom"))

    def prepare_run(self, arguments: Arguments, prepared: Prepared) -> None:
        self._geoid = geoid_of(arguments)

    def execute(self, run: Run) -> Results:
        stations = stations_of(run, "STATIONS")
        files = _plan(run, stations)
        stations = stations if stations.lists or not files.lists else attributes_in(files.lists[0])
        given = arguments_of(run, files, stations, self._geoid)
        plan = preanalyze(reference=run.text("REFERENCE"), **given)
        design, scale = plan.design, note_settings(run, plan.design)
        if not run.wants("BASELINES"):
            run.used(RECEIVER_MM=None, RECEIVER_PPM=None)
        run.layer(
            "OUTPUT",
            lambda: layers.station_layer(
                design, stations, **layers.local_sigmas(design.true_blocks), mdd=plan.mdd
            ),
        )
        run.layer("RELIABILITY", lambda: layers.reliability_layer(design))
        run.layer("ELLIPSES", lambda: layers.ellipses(design, scale))
        run.report(lambda: preanalysis_report(plan, scale))
        run.say(" ".join(verdict(plan)))
        return {"DOF": design.dof}
