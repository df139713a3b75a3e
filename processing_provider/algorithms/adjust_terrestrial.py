from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...geotls_plugin.adjustment.adjust import adjust_terrestrial
from ...geotls_plugin.adjustment.result import Adjustment
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.known import recognise
from ...geotls_plugin.formats.observations.book import FieldBook
from ...geotls_plugin.formats.observations.files import read_observations
from ...geotls_plugin.formats.observations.table import observations_from_table
from ...geotls_plugin.report.terrestrial import terrestrial_report
from .. import parameters as p
from ..layers.inputs import point_input
from ..layers.source import Source
from ..layers.stations import station_lists
from ..run import Run
from . import network, terrestrial, terrestrial_layers
from .base import Algorithm, Results


def _book(run: Run) -> FieldBook:
    path = run.path("OBSERVATIONS")
    if path and recognise(path):
        return read_observations(path, benchmarks=run.text("BENCHMARKS"))
    return FieldBook(observations_from_table(Source(run, "OBSERVATIONS").rows().table))


def _adjusted(run: Run, earlier: Points | None) -> Adjustment:
    book, stations = _book(run), station_lists(run, "STATIONS")
    roles: dict[str, Any] = {
        "fixed": run.text("FIXED"),
        "fixed_plane": run.text("FIXED_PLANE"),
        "fixed_height": run.text("FIXED_HEIGHT"),
        "datum": run.text("DATUM_STATIONS"),
    }
    if not stations and earlier is None:  # then an instrument's file speaks for itself
        stations = book.stations
        if not (any(roles.values()) or run.flag("FREE")):
            roles = {name: getattr(book, name) for name in roles}
    return adjust_terrestrial(
        book.observations,
        stations,
        **roles,
        free=run.flag("FREE"),
        earlier=earlier,
        exclude=run.text("EXCLUDE"),
        instruments=terrestrial.instruments_of(run),
        reduction=run.index("REDUCTION") == 0,
        refraction=run.number("REFRACTION"),
        site_height=run.optional_number("SITE_HEIGHT"),
        undulation=run.number("UNDULATION"),
        groups=run.flag("GROUPS"),
        alpha=run.number("ALPHA"),
    )


def _rare_settings() -> Iterator[p.Parameter]:
    yield p.text("FIXED_PLANE", tr("Stations fixed in x and y only"), tr("Their ids, separated by commas."))
    yield p.text("FIXED_HEIGHT", tr("Stations fixed in height only"), tr("Their ids, separated by commas."))
    yield network.datum_stations()
    yield p.flag(
        "FREE",
        tr("Use no station as weighted control"),
        tr("Stations with a precision then give only approximations and the datum, as in a free network."),
    )
    yield p.number(
        "REFRACTION",
        tr("Refraction coefficient"),
        tr("How much the air bends a sight, as a share of the Earth's curvature. It acts on zenith angles."),
        0.13,
        low=-20.0,
        high=20.0,
    )
    yield p.number(
        "SITE_HEIGHT",
        tr("Height of the site (m)"),
        tr(
            "For the reduction: the height of points that have none, and the height at which coordinates "
            "with no CRS are true to scale. By default the mean height of the stations."
        ),
        None,
        low=-9000.0,
        high=9000.0,
    )
    yield p.number(
        "UNDULATION",
        tr("Height of the geoid (m)"),
        tr(
            "Above the ellipsoid, where the heights are above sea level. Each 6.4 m is 1 ppm of the "
            "distances."
        ),
        0.0,
        low=-200.0,
        high=200.0,
    )
    yield terrestrial.benchmarks()
    yield from p.points(
        "EARLIER",
        tr("Earlier epoch"),
        tr(
            "The adjusted stations of an earlier survey. They are the approximations, and never control, so "
            "that a free network comes out in the same coordinates."
        ),
        optional=True,
    )
    yield p.alpha()
    yield p.exaggeration()


class AdjustTerrestrial(Algorithm):
    section = "terrestrial"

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
        yield p.source(
            "OBSERVATIONS",
            tr("Observations"),
            tr(
                "A table with type, from_id, to_id, value and unit, as 'Import observations' gives it; or "
                "the path of an instrument's file."
            ),
        )
        yield from p.points(
            "STATIONS",
            tr("Stations"),
            tr("Control or approximate coordinates. A station with a precision is weighted control."),
            optional=True,
        )
        yield network.fixed()
        yield p.text(
            "EXCLUDE",
            tr("Observations to leave out"),
            tr("Their names as the list of outliers gives them, or the ids of points, separated by commas."),
        )
        yield p.choice(
            "REDUCTION",
            tr("Reduction"),
            tr("Choose none where the observations are reduced to the grid already, as in a textbook."),
            (tr("Curvature, refraction and the grid's scale"), tr("None: a flat Earth")),
        )
        yield p.flag(
            "GROUPS",
            tr("Estimate the precision of each type"),
            tr("Each type of observation is weighted by what its residuals show: a variance component each."),
        )
        yield from p.advanced(*terrestrial.instrument_parameters(), *_rare_settings())
        yield p.sink(
            "OUTPUT",
            tr("Adjusted stations"),
            tr("In the stations' CRS, with their precision, which includes the variance factor."),
            p.ANY_GEOMETRY,
        )
        yield p.sink(
            "RESIDUALS",
            tr("Residuals"),
            tr(
                "A line per observation, in the input's order: v (adjusted − observed), sigma and mdb in the "
                "row's unit; redundancy from 0 to 1; t, t_crit, outlier and excluded."
            ),
            p.ANY_GEOMETRY,
        )
        partial = p.sink(
            "PARTIAL",
            tr("Points with other coordinates"),
            tr(
                "Where only some points have a height or a position: the results that OUTPUT has no place "
                "for."
            ),
            p.ANY_LAYER,
        )
        partial.setCreateByDefault(False)
        yield partial
        yield from network.common_outputs()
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
        earlier = None if run.raw("EARLIER") is None else point_input(run, "EARLIER", partial=True).points
        result = _adjusted(run, earlier)
        self._survey = result.observations.name
        if earlier is not None and earlier.name == self._survey:  # two folders may hold files of one name
            self._survey = tr("{name} (later)", name=self._survey)
        scale = run.number("EXAGGERATION") or result.exaggeration()
        run.used(EXAGGERATION=None if result.dimension == 1 else scale, **_unused(result))
        network.write_covariance(run, result)
        run.layer("OUTPUT", lambda: terrestrial_layers.station_layer(result))
        run.layer("RESIDUALS", lambda: terrestrial_layers.residual_layer(result))
        run.layer("PARTIAL", lambda: terrestrial_layers.partial_layer(result))
        terrestrial_layers.write_ellipses(run, result, scale)
        run.report(lambda: terrestrial_report(result, scale))
        return {
            **network.common_results(run, result),
            "DEFECT": result.defect,
            "DATUM_USED": ",".join(
                result.network.ids[row] for row in np.flatnonzero(result.control.datum.any(axis=1))
            ),
            "SITE_HEIGHT_USED": result.site_height,
        }


def _unused(result: Adjustment) -> dict[str, None]:
    """The settings that had no effect, which the report leaves out."""
    observations = result.observations
    types = {kind for kind, sigma in zip(observations.types, observations.sigmas) if np.isnan(sigma)}
    distances = {"horizontal_distance", "slope_distance"}
    acts = {
        "LEVELLING_MM": "height_difference" in types,
        "DIRECTION_MGON": types & {"direction", "angle", "azimuth"},
        "ZENITH_MGON": "zenith_angle" in types,
        "DISTANCE_MM": types & distances,
        "DISTANCE_PPM": types & distances,
        "REDUCTION": result.network.observed[:, 0].any(),
        "REFRACTION": "zenith_angle" in observations.types and result.solution.problem.earth.globe,
    }
    return {name: None for name, used in acts.items() if not used}
