from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.matching import rows_of
from ...geotls_plugin.formats.baselines.survey import Survey, read_survey
from ...geotls_plugin.formats.baselines.table import baseline_columns
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, Shapes, joined, named, point_layer
from ..run import Run
from .base import Algorithm, Results


def _lines(survey: Survey) -> Shapes:
    """A baseline between stations with no position has no geometry."""
    baselines, stations = survey.baselines, survey.stations
    if stations is None:
        return Shapes(QgsWkbTypes.parseType("LineStringZ"), [b""] * len(baselines))
    pairs = np.column_stack([rows_of(stations.ids, ends) for ends in (baselines.from_ids, baselines.to_ids)])
    lines = joined("LineString", stations, pairs)
    return lines._replace(
        geometries=[line if min(ends) >= 0 else b"" for line, ends in zip(lines.geometries, pairs)]
    )


def _station_layer(survey: Survey) -> Content:
    if survey.stations is None:
        feedback.warn(
            "no_station_coordinates",
            tr("The files give no station coordinates, so the stations layer is empty."),
        )
        return Content(
            {"id": [], **named("x y z", np.zeros((0, 3)))}, Shapes(QgsWkbTypes.parseType("PointZ"), [])
        )
    return point_layer(survey.stations)


class ImportBaselines(Algorithm):
    manual = "baseline-files"

    def displayName(self) -> str:
        return tr("Import baselines")

    def keywords(self) -> str:
        return tr("GNSS, GPS, vectors, Trimble, DynAdjust, DynaML, RTKLIB, STAR*NET, CSV")

    def summary(self) -> list[str]:
        return [
            tr(
                "Reads GNSS baselines from CSV, Trimble Data Exchange, DynAdjust (DNA and DynaML), STAR*NET "
                "and RTKLIB .pos files."
            ),
            tr(
                "Variance scales are applied, and records marked as ignored are left out. Vectors are in "
                "metres and covariances in m², along the geocentric axes. Where the files give the times, "
                "baselines that were observed together get the same session."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield p.file(
            "INPUT",
            tr("File"),
            tr(
                "A baseline file, or the path of a folder of them. A DynAdjust measurement file brings the "
                "station file beside it."
            ),
        )
        yield p.folder(
            "FOLDER", tr("Or a folder"), tr("All the baseline files in it are read as one survey.")
        )
        yield p.crs(
            "CRS",
            tr("CRS of STAR*NET's coordinates"),
            tr("A STAR*NET file does not name the grid of its stations. Other formats do not need this."),
        )
        yield p.sink(
            "OUTPUT",
            tr("Baselines"),
            tr("A line per baseline: id, from_id, to_id, dx dy dz, cxx…czz and, where it is known, session."),
            p.LINES,
        )
        yield p.sink(
            "STATIONS",
            tr("Stations"),
            tr(
                "Approximate coordinates, and control points with their precision, where the files have them."
            ),
        )
        yield p.covariance_output(
            tr(
                "The correlations between the baselines of a cluster, and between control points, for the "
                "adjustment."
            ),
            usual=True,
        )
        yield p.number_result("BASELINE_COUNT", tr("Number of baselines"))
        yield p.text_result("FIXED", tr("Stations that the files mark as fixed"))

    def execute(self, run: Run) -> Results:
        if bool(run.text("INPUT")) == bool(run.text("FOLDER")):
            raise GeoTLSError(tr("Give either a file or a folder."))
        survey = read_survey(run.text("INPUT") or run.text("FOLDER"), crs=run.crs("CRS"))
        if not run.wants("COVARIANCE") and survey.baselines.clusters:
            feedback.warn(
                "covariance_not_asked",
                tr(
                    "Some baselines are correlated with each other. Ask for the covariance file, and give it "
                    "to the adjustment."
                ),
            )
        run.layer(
            "OUTPUT", lambda: Content(baseline_columns(survey.baselines), _lines(survey), styles.plain_lines)
        )
        run.layer("STATIONS", lambda: _station_layer(survey))
        run.file("COVARIANCE", lambda path: survey.covariance().write(path))
        return {"BASELINE_COUNT": len(survey.baselines), "FIXED": ",".join(survey.fixed)}
