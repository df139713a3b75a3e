from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFileDestination,
)

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.crs.systems import describe
from ...geotls_plugin.formats.grids.export import GridExport, build_grid
from ...geotls_plugin.formats.transformation_file import read_transformation
from .. import parameters as p
from ..layers.crs import qgis_crs
from ..layers.destinations import TEMPORARY
from ..run import Run
from .base import Algorithm, Results


def _advice(grid: GridExport, in_project: bool) -> str:
    """QGIS's dialogs list only the operations of PROJ's database, so they cannot offer this one."""
    names = {"source": describe(grid.source_crs).name, "target": describe(grid.target_crs).name}
    if not grid.horizontal:
        return tr(
            "QGIS chooses a project's transformation between two horizontal CRSs, so a grid of heights "
            "cannot be one. Use the pipeline in pyproj or cct, or apply the transformation file."
        )
    if in_project:
        return tr(
            "The project now transforms from {source} to {target} by this grid. It is listed under Project, "
            "Properties, Transformations. Keep the file where it is.",
            **names,
        )
    return tr(
        "To make the grid the project's transformation from {source} to {target}, run this again with "
        "USE_IN_PROJECT; it then appears under Project, Properties, Transformations. For one layer, give "
        "the pipeline to 'Reproject layer' as its coordinate operation.",
        **names,
    )


class ExportGrid(Algorithm):
    manual = "distortion"
    _for_project: GridExport | None = None

    def displayName(self) -> str:
        return tr("Export grid")

    def keywords(self) -> str:
        return tr("NTv2, gsb, GeoTIFF, PROJ, grid shift, datum grid, local geoid, distortion")

    def summary(self) -> list[str]:
        return [
            tr("Writes an estimated transformation as a grid that QGIS, PROJ and other programs can use."),
            tr(
                "NTv2 (.gsb) holds horizontal shifts. GeoTIFF (.tif) holds those, the shifts of heights, or "
                "both. The grid covers the common points, and its error is measured through PROJ. Both "
                "inputs of the transformation need a CRS."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield p.file(
            "TRANSFORMATION",
            tr("Transformation file"),
            tr("The JSON file from 'Estimate transformation'."),
            optional=False,
        )
        yield p.number(
            "SPACING",
            tr("Spacing of the nodes (m)"),
            tr("By default it is chosen so that the grid follows the transformation to 1 mm."),
            None,
        )
        yield p.flag(
            "USE_IN_PROJECT",
            tr("Use as the project's transformation"),
            tr("QGIS then draws and reprojects layers between the two CRSs through this grid."),
        )
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Grid"), "GeoTIFF (*.tif);;NTv2 (*.gsb)")
        output.setHelp(tr("The name's ending chooses the format: .tif for GeoTIFF, or .gsb for NTv2."))
        yield output
        yield p.text_result("PROJ_PIPELINE", tr("PROJ pipeline through the grid, east first"))
        yield p.number_result("MAX_ERROR", tr("Largest error of the grid (m)"))

    def execute(self, run: Run) -> Results:
        grid, content = build_grid(
            read_transformation(run.text("TRANSFORMATION")),
            run.outputs.final_path("OUTPUT"),
            run.optional_number("SPACING") or None,
        )
        run.outputs.staged_file("OUTPUT").write_bytes(content)
        west, south, east, north = grid.bounds
        run.say(
            tr(
                "The grid has a node every {spacing:.0f} m, from {west:.4f}° to {east:.4f}° east and from "
                "{south:.4f}° to {north:.4f}° north. Its largest error is {error:.1f} mm. Outside it, PROJ "
                "gives no result, and QGIS falls back on another, coarser transformation.",
                spacing=grid.spacing,
                west=west,
                east=east,
                south=south,
                north=north,
                error=grid.max_error * 1e3,
            )
        )
        if grid.pipeline:
            self._offer(run, grid)
        return {"PROJ_PIPELINE": grid.pipeline, "MAX_ERROR": grid.max_error}

    def _offer(self, run: Run, grid: GridExport) -> None:
        """Note the grid for the project, if that is wanted and can be done, and say how to use it."""
        wanted = run.flag("USE_IN_PROJECT")
        in_project = wanted and grid.horizontal and run.context.project() is not None
        self._for_project = grid if in_project else None
        if wanted and grid.horizontal and not in_project:
            feedback.warn("grid_not_in_project", tr("There is no project, so USE_IN_PROJECT has no effect."))
        if in_project and run.raw("OUTPUT") == TEMPORARY:
            feedback.warn(
                "grid_temporary",
                tr(
                    "The grid is a temporary file, so the project loses it when QGIS is closed. Run this "
                    "again, and save the grid beside the project."
                ),
            )
        if wanted and not grid.horizontal:
            feedback.warn("grid_not_in_project", _advice(grid, in_project))
        else:
            run.say(_advice(grid, in_project))

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        """The project may be changed only here, on its own thread."""
        if (grid := self._for_project) and (project := context.project()):
            operations = project.transformContext()
            operations.addCoordinateOperation(
                qgis_crs(grid.source_crs), qgis_crs(grid.target_crs), grid.pipeline
            )
            project.setTransformContext(operations)
        return super().postProcessAlgorithm(context, feedback)
