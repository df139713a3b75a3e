from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsPrintLayout,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from .. import heading
from .. import parameters as p
from ..layout.sheet import PAPERS, build_layout
from ..layout.subject import read_subject
from ..run import Run
from .base import Algorithm, Results

_AS_TEXT = Qgis.TextRenderFormat.AlwaysText  # not outlines, so that it can be searched


def _free_name(project: QgsProject, title: str) -> str:
    """An earlier layout, which the user may have edited, is never replaced."""
    names = (title if number == 1 else f"{title} {number}" for number in count(1))
    return next(name for name in names if project.layoutManager().layoutByName(name) is None)


def _export(layout: QgsPrintLayout, path: Path) -> None:
    exporter = QgsLayoutExporter(layout)
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.appendGeoreference = False
    settings.textRenderFormat = _AS_TEXT
    if exporter.exportToPdf(str(path), settings) != QgsLayoutExporter.ExportResult.Success:
        raise OSError(path.name)


class MakeLayout(Algorithm):
    manual = "presenting"

    def displayName(self) -> str:
        return tr("Make a print layout")

    def keywords(self) -> str:
        return tr("layout, print, PDF, map, sheet, client, legend, monitoring")

    def summary(self) -> list[str]:
        return [
            tr("Makes a map sheet of displacements or velocities for the client, and its PDF."),
            tr(
                "The sheet has a title, a legend, a scale bar, a scale arrow, a north arrow and a table of "
                "the points that moved. Your visible layers are its backdrop. To edit it, open it under "
                "Project, Layouts."
            ),
        ]

    def flags(self) -> Any:
        """Layouts and the project's layers belong to the main thread."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> Iterator[Any]:
        yield p.whole_layer(
            "INPUT",
            tr("Displacements or velocities"),
            tr("The points that a deformation analysis, a velocity estimate or a series analysis gave."),
        )
        yield p.text("TITLE", tr("Title"), tr("By default Displacements, or Velocities."))
        yield from heading.parameters()
        papers = (tr("{paper}, landscape", paper=paper) for paper in PAPERS)
        yield p.choice("PAPER", tr("Paper"), tr("A dense network is easier to read on A3."), papers)
        yield p.file_output("OUTPUT", tr("Map sheet"), tr("The layout as a PDF."), "pdf")
        yield p.text_result("LAYOUT", tr("Name of the layout"))

    def execute(self, run: Run) -> Results:
        project = run.context.project()
        if project is None and not run.wants("OUTPUT"):
            raise GeoTLSError(tr("There is no project to add the layout to. Give OUTPUT a file for the PDF."))
        self._project = project or QgsProject()
        subject = read_subject(run, "INPUT")
        title = run.text("TITLE") or (tr("Velocities") if subject.look.per_year else tr("Displacements"))
        name = _free_name(self._project, title)
        subject.layer.setName(tr("{name} (for the layout)", name=name))
        if subject.xy is None:
            feedback.info(tr("The points have no positions, so the sheet has the table but no map."))
        elif project is not None and subject.layer.providerType() == "memory":
            feedback.info(tr("The points are a temporary layer. Save them first to keep the layout's map."))
        job = heading.given_heading(run, heading.stored_heading(subject.layer, run.prepared.heading))
        self._layer = subject.layer
        self._layout = build_layout(self._project, subject, title, job, run.choice("PAPER", list(PAPERS)))
        self._layout.setName(name)
        self._layout.undoStack().stack().clear()  # or Undo would take the sheet apart
        run.file("OUTPUT", partial(_export, self._layout))
        return {"LAYOUT": name}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        """Only now does the project change, so that a run which fails leaves it as it was."""
        self._project.addMapLayer(self._layer, False)
        self._project.layerTreeRoot().addLayer(self._layer).setItemVisibilityChecked(False)
        self._project.layoutManager().addLayout(self._layout)
        del self._layout, self._layer, self._project
        return super().postProcessAlgorithm(context, feedback)
