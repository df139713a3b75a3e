from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...geotls_plugin.adjustment.adjust import adjust_survey, adjust_terrestrial
from ...geotls_plugin.common.i18n import tr
from .. import parameters as p
from ..run import Run
from . import adjustment_parameters as shared
from .adjustment_inputs import arguments_of, measured
from .adjustment_outputs import deliver
from .base import Algorithm, Results
from .terrestrial import INSTRUMENTS


class AdjustTerrestrial(Algorithm):
    manual = "networks"

    def displayName(self) -> str:
        return tr("Adjust levelling or total-station network")

    def keywords(self) -> str:
        return tr("levelling, total station, traverse, least squares, free network, adjustment, outliers")

    def summary(self) -> list[str]:
        return [
            tr(
                "Adjusts heights, a plane network or a spatial one: free, on fixed stations, or on weighted "
                "control."
            ),
            tr(
                "Approximate coordinates are found from the observations, and each observation is tested for "
                "a blunder. Rows with no sigma get the instruments' precision, which is among the advanced "
                "parameters. For a deformation analysis, pass on the points and the covariance file."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield shared.observations(optional=False)
        yield from shared.stations()
        yield from shared.named("FIXED", "EXCLUDE", "REDUCTION", "GROUPS")
        yield from p.advanced(
            *shared.named(*INSTRUMENTS, "FIXED_PLANE", "FIXED_HEIGHT", "DATUM_STATIONS", "FREE"),
            *shared.named(*shared.TOLERANCES),
            shared.refraction(0.13),
            shared.undulation(0.0),
            *shared.named("SITE_HEIGHT", "BENCHMARKS"),
            *shared.earlier(),
            *shared.named("ALPHA", "EXAGGERATION"),
        )
        yield from shared.outputs()
        yield p.number_result("DEFECT", tr("Datum defect"))
        yield p.text_result("DATUM_USED", tr("The named datum stations that were observed"))
        yield p.number_result("SITE_HEIGHT_USED", tr("Height of the site (m)"))

    def processAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        """A temporary OUTPUT is named after its survey, since a later step's messages call it by its name."""
        results = super().processAlgorithm(parameters, context, feedback)
        if (layer := context.temporaryLayerStore().mapLayer(results.get("OUTPUT", ""))) is not None:
            layer.setName(self._survey)
        return results

    def execute(self, run: Run) -> Results:
        files, stations = measured(run)
        given = arguments_of(run, files, stations)
        # A file of GNU Gama may have vectors too.
        result = (adjust_terrestrial if files.baselines is None else adjust_survey)(**given)
        self._survey = result.points.name
        if (
            "earlier" in given and given["earlier"].name == self._survey
        ):  # two folders may hold files of one name
            self._survey = tr("{name} (later)", name=self._survey)
        return {
            **deliver(run, result, stations),
            "DEFECT": result.defect,
            "DATUM_USED": ",".join(
                name for name, axes in zip(result.ids, result.control.datum) if axes.any()
            ),
            "SITE_HEIGHT_USED": result.site_height,
        }
