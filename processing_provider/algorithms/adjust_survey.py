from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geotls_plugin.adjustment.adjust import adjust_survey
from ...geotls_plugin.common.i18n import tr
from .. import parameters as p
from ..arguments import Arguments
from ..run import Prepared, Run
from . import adjustment_parameters as shared
from .adjustment_inputs import arguments_of, geoid_of, measured
from .adjustment_layers import local_sigmas
from .adjustment_outputs import deliver
from .base import Algorithm, Results
from .terrestrial import INSTRUMENTS


class AdjustSurvey(Algorithm):
    manual = "networks"

    def displayName(self) -> str:
        return tr("Adjust survey")

    def keywords(self) -> str:
        return tr(
            "GNSS, total station, levelling, least squares, adjustment, geoid, outliers, DynAdjust, Gama"
        )

    def summary(self) -> list[str]:
        return [
            tr("Adjusts GNSS baselines, total-station sights and levelling together, from their own files."),
            tr(
                "Give a folder with one survey's files, and the rough place of a station or more. With no "
                "fixed station and no control that has a precision, the network is free. Each observation "
                "is tested for a blunder."
            ),
            tr(
                "With a geoid or its height, the stations' heights are above sea level. With neither, the "
                "geoid's tilt is estimated where the observations show it. Rows with no sigma get the "
                "instruments' precision, which is among the advanced parameters."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield from shared.files()
        yield shared.observations(optional=True)
        yield shared.baselines(optional=True)
        yield from shared.stations()
        yield from shared.named("FIXED", "GEOID", "ROBUST")
        yield from p.advanced(
            *shared.named("EXCLUDE", "TARGET_CRS", "FIXED_PLANE", "FIXED_HEIGHT", "DATUM_STATIONS", "FREE"),
            *shared.named("EPOCH", *shared.TOLERANCES, *INSTRUMENTS, "GROUPS", "APRIORI"),
            shared.undulation(None),
            shared.refraction(None),
            *shared.named("REDUCTION", "SITE_HEIGHT", "BENCHMARKS", "BASELINES_COVARIANCE"),
            *shared.earlier(),
            *shared.named("ALPHA", "EXAGGERATION"),
        )
        yield from shared.outputs()
        yield p.number_result("DEFECT", tr("Datum defect"))

    def prepare_run(self, arguments: Arguments, prepared: Prepared) -> None:
        self._geoid = geoid_of(arguments)

    def execute(self, run: Run) -> Results:
        files, stations = measured(run)
        result = adjust_survey(**arguments_of(run, files, stations, self._geoid))
        fields = {**local_sigmas(result.true_blocks), "h_ell": result.h_ell, "h_sea": result.h_sea}
        return {**deliver(run, result, stations, **fields), "DEFECT": result.defect}
