"""One run of an algorithm: its arguments, its log, and outputs that appear only if it succeeds."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ..geotls_plugin.common.errors import CancelledError, GeoTLSError
from ..geotls_plugin.common.feedback import Listener
from ..geotls_plugin.common.findings import Finding, gathered
from ..geotls_plugin.common.i18n import tr
from ..geotls_plugin.report.document import Heading, Provenance, Report, render
from . import heading, origins, settings
from .arguments import Arguments
from .layers.content import Content
from .layers.matches import Matches
from .layers.outputs import Outputs
from .layers.own_covariance import own_covariances
from .requirements import REPORTS, advice

# The share of the progress bar that comes before the outputs are written.
_WORK = 0.8


class Log(Listener):
    """Says each thing once, and keeps it for the report. Warnings wait until all are known."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self.feedback = feedback
        self._share = 0.0
        self.notes: list[str] = []
        self._findings: list[Finding] = []

    def info(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)
            self.feedback.pushInfo(message)

    def warn(self, finding: Finding) -> None:
        self._findings.append(finding)

    @property
    def warnings(self) -> tuple[Finding, ...]:
        return gathered(self._findings)

    def say_warnings(self) -> None:
        for finding in self.warnings:
            self.feedback.pushWarning(str(finding))

    def progress(self, fraction: float) -> None:
        self.advance(_WORK * fraction)

    def advance(self, share: float) -> None:
        if share > self._share:
            self._share = share
            self.feedback.setProgress(100 * share)
        if self.feedback.isCanceled():
            raise CancelledError(tr("Cancelled. Nothing was written."))


@dataclass
class Prepared:
    """What was taken from the QGIS project before the work left the main thread."""

    heading: Heading = field(default_factory=Heading)
    reference_features: Matches | None = None


class Run(Arguments):
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        prepared: Prepared,
    ) -> None:
        super().__init__(algorithm, values, context)
        self.log = Log(feedback)
        self.outputs = Outputs(self)
        self.prepared = prepared
        self._used: dict[str, object] = {}

    def check(self) -> None:
        """Refuse what can be refused before the work. A model's steps have not been checked by QGIS."""
        message = self.objection() or (advice(REPORTS) if self.wants("REPORT") else "")
        if message:
            raise GeoTLSError(message)
        self.take_layers()
        self.values = {**self.values, **own_covariances(self)}
        self.outputs.prepare()

    def wants(self, name: str) -> bool:
        return self.raw(name) is not None and self.algorithm.parameterDefinition(name) is not None

    def say(self, finding: str) -> None:
        """Put a result into the log alone: the report has its own words for it."""
        self.log.feedback.pushInfo(finding)

    def used(self, **values: object) -> None:
        """Tell the report what a setting came to, such as ``DIMENSION=3``. None leaves the setting out."""
        self._used.update(values)

    def heading(self) -> Heading:
        return heading.given_heading(self, self.prepared.heading)

    def commit(self) -> dict[str, str]:
        """Put the outputs in their places, and give those by name."""
        files = [file for names in settings.input_files(self).values() for file in names]
        outputs = self.outputs.commit()
        origins.remember(outputs.values(), files)
        return outputs

    def _written(self) -> None:
        self.log.advance(_WORK + (0.99 - _WORK) * self.outputs.share_done)

    def layer(self, name: str, content: Callable[[], Content]) -> None:
        """Write a layer. Like the other outputs, it is not even built unless it was asked for."""
        if self.wants(name):
            self.outputs.add(name, content().presented())
            self._written()

    def file(self, name: str, write: Callable[[Path], object]) -> None:
        if self.wants(name):
            write(self.outputs.staged_file(name))
            self._written()

    def report(self, build: Callable[[], Report]) -> None:
        def write(path: Path) -> None:
            report = build()
            provenance = Provenance(
                settings=settings.setting_rows(self, self._used),
                notes=self.log.notes,
                warnings=list(self.log.warnings),
                heading=self.heading(),
                inputs=settings.input_rows(self, settings.input_files(self)),
            )
            path.write_text(render(report, provenance), encoding="utf-8")

        self.file("REPORT", write)
