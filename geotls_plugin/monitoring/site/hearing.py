"""Keeping what is said of one campaign apart, since only the latest one's findings are the run's."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import copy_context

from ...common import feedback
from ...common.findings import Finding, gathered


class Heard(feedback.Listener):
    def __init__(self) -> None:
        self._outside = copy_context()
        self.notes: list[str] = []
        self._findings: list[Finding] = []

    @property
    def findings(self) -> tuple[Finding, ...]:
        return gathered(self._findings)

    def pass_on(self, but: Collection[str] = ()) -> None:
        """After the block: its notes, and its findings but for those of some codes."""
        for note in self.notes:
            feedback.info(note)
        feedback.repeat(finding for finding in self.findings if finding.code not in but)

    def info(self, message: str) -> None:
        self.notes.append(message)

    def warn(self, finding: Finding) -> None:
        self._findings.append(finding)

    def progress(self, fraction: float) -> None:
        self._outside.run(feedback.progress)


@contextmanager
def hearing() -> Iterator[Heard]:
    """Nothing of the block is passed on, but it can be cancelled."""
    heard = Heard()
    with feedback.listening(heard):
        yield heard
