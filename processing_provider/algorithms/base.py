"""What all algorithms share, and the one place where our errors become QGIS's."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from html import escape
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.feedback import listening
from ...geotls_plugin.common.findings import codes_of
from ...geotls_plugin.common.i18n import labelling, tr
from .. import heading
from ..arguments import Arguments
from ..layers.crs import project_operations
from ..layers.matches import layer_matches
from ..manual import page_url
from ..parameters import advanced
from ..resources import ICON_PATH, icon
from ..run import Prepared, Run
from . import GROUPS

Results = dict[str, Any]

_FOR_THE_CLIENT = (
    "REFERENCE_WHERE",
    "EPOCH1_DATE",
    "EPOCH2_DATE",
    *heading.NAMES,
)


_refusals: ContextVar[list[str] | None] = ContextVar("geotls_refusals", default=None)


@contextmanager
def hearing_refusals() -> Iterator[list[str]]:
    """Why algorithms inside the block were refused. QGIS only says that a workflow's step failed."""
    heard: list[str] = []
    token = _refusals.set(heard)
    try:
        yield heard
    finally:
        _refusals.reset(token)


def finding_results() -> list[QgsProcessingOutputString]:
    return [
        QgsProcessingOutputString("WARNINGS", tr("Warnings, one a line; empty if there is none")),
        QgsProcessingOutputString("FINDINGS", tr("The codes of the warnings, with commas")),
    ]


def _place_in_dialog(item: Any) -> int:
    """What a client's report needs opens the advanced parameters, before the many about the inputs."""
    if isinstance(item, QgsProcessingOutputDefinition) or item.isDestination():
        return 3
    if not item.flags() & item.Flag.FlagAdvanced:
        return 0
    return 1 if item.name() in _FOR_THE_CLIENT else 2


class Listed:
    """How an algorithm or a model appears in the toolbox."""

    manual: ClassVar[str] = ""  # the page of docs/ that Help opens; by default the one that names it most

    def summary(self) -> list[str]:
        """The paragraphs of the help."""
        raise NotImplementedError

    def keywords(self) -> str:
        """Search tags, separated by commas."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def groupId(self) -> str:
        return next((key for key, group in GROUPS.items() if type(self).__name__ in group.values()), "models")

    def group(self) -> str:
        """Numbered, since the toolbox sorts by name."""
        title = {
            "jobs": tr("Start here: whole jobs"),
            "deformation": tr("Follow movement in time"),
            "adjustment": tr("Adjust one kind of observation"),
            "transformation": tr("Transform coordinates and maps"),
            "planning": tr("Plan a GNSS survey"),
            "files": tr("Import and export"),
            "models": tr("Chain the steps"),
        }[self.groupId()]
        return f"{[*GROUPS, 'models'].index(self.groupId()) + 1}. {title}"

    def shortDescription(self) -> str:
        return self.summary()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.summary())

    def helpUrl(self) -> str:
        return page_url(self.name(), self.manual)

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.keywords().split(",")]

    def icon(self) -> QIcon:
        return icon()

    def svgIconPath(self) -> str:
        return ICON_PATH

    def createInstance(self) -> Any:
        return type(self)()

    def checkParameterValues(self, parameters: Results, context: QgsProcessingContext) -> tuple[bool, str]:
        objection = Arguments(self, parameters, context).objection()
        return not objection, objection


class Algorithm(Listed, QgsProcessingAlgorithm):
    def declare(self) -> Iterator[Any]:
        """The parameters, the destinations and the results."""
        raise NotImplementedError

    def execute(self, run: Run) -> Results:
        """Do the work, and give the results that are numbers or text."""
        raise NotImplementedError

    def initAlgorithm(self, configuration: Any = None) -> None:
        items = list(self.declare())
        for report in [item for item in items if item.name() == "REPORT"]:
            # The Results Viewer lists a report under this description.
            report.setDescription(tr("Report: {title}", title=self.displayName()))
            items += advanced(*heading.parameters())
        for item in sorted(items, key=_place_in_dialog):
            (self.addOutput if isinstance(item, QgsProcessingOutputDefinition) else self.addParameter)(item)
        for result in finding_results():
            self.addOutput(result)

    def prepare_run(self, arguments: Arguments, prepared: Prepared) -> None:
        """Take what else the run needs from the project, which is safe only here, on the main thread."""

    def prepareAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """On the project's thread. A refusal waits for the work, since QGIS would drop its message here."""
        prepared = Prepared(heading.project_heading(context.project()))
        self._run = run = Run(self, parameters, context, feedback or QgsProcessingFeedback(), prepared)
        self._operations = context.transformContext()
        self._refusal: QgsProcessingException | None = None
        try:
            with self._speaking():
                run.check()
                prepared.reference_features = layer_matches(run, "REFERENCE_WHERE")
                self.prepare_run(run, prepared)
        except QgsProcessingException as refusal:
            self._refusal = refusal
        return True

    def processAlgorithm(
        self, parameters: Results, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        """On a worker thread, with a context of its own."""
        run = self._run
        run.context = context
        try:
            if self._refusal is not None:
                raise self._refusal
            with self._speaking(), project_operations(self._operations), run.outputs.staging():
                results = self.execute(run)
                run.log.advance(0.99)
                results.update(run.commit())
        finally:
            run.log.say_warnings()  # they may be the cause of a refusal
        results["FINDINGS"] = ",".join(codes_of(run.log.warnings))
        results["WARNINGS"] = "\n".join(" ".join(text.splitlines()) for text in run.log.warnings)
        run.log.feedback.setProgress(100)
        # A numpy scalar would be lost on its way to QGIS.
        return {name: value.item() if hasattr(value, "item") else value for name, value in results.items()}

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> Results:
        """On the project's thread again. With no results of its own, QGIS keeps those of the work."""
        self._run.outputs.show(context.project())
        del self._run  # lets go of the inputs' files
        return {}

    @contextmanager
    def _speaking(self) -> Iterator[None]:
        """Messages go to the run's log with the dialog's labels, and our errors become QGIS's."""
        labels = {item.name(): item.description() for item in self.parameterDefinitions()}
        try:
            with listening(self._run.log), labelling(labels):
                yield
            return
        except GeoTLSError as error:
            message = str(error)
        except MemoryError:
            message = tr("There is not enough memory. Split the work into smaller parts.")
        except OSError as error:
            message = tr(
                "A file cannot be written ({cause}). Nothing was changed. Close it in other programs, make "
                "room on the disk, or choose another place.",
                cause=error,
            )
        if (heard := _refusals.get()) is not None:
            heard.append(message)
        raise QgsProcessingException(message) from None
