"""Notes, warnings and progress, sent to whoever listens in the current context."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from .findings import Finding, gathered

_log = logging.getLogger("geotls")


class Listener:
    """Writes to the ``geotls`` logger. Subclass it to show progress or to cancel."""

    def info(self, message: str) -> None:
        _log.info(message)

    def warn(self, finding: Finding) -> None:
        _log.warning(finding)

    def progress(self, fraction: float) -> None:
        """Hear of progress from 0 to 1, where 0 also means unknown. Raise ``CancelledError`` to stop."""


_LOGGER = Listener()
_listener: ContextVar[Listener] = ContextVar("geotls_listener", default=_LOGGER)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """Send all feedback inside the block to ``listener``."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


class _Muted(Listener):
    def __init__(self) -> None:
        self._outer = _listener.get()

    def info(self, message: str) -> None:
        """Drop the note."""

    def warn(self, finding: Finding) -> None:
        """Drop the warning."""

    def progress(self, fraction: float) -> None:
        self._outer.progress(0.0)


@contextmanager
def muted() -> Iterator[None]:
    """Silence work that repeats what has been reported already. It can still be cancelled."""
    with listening(_Muted()):
        yield


class _Recorder(Listener):
    def __init__(self) -> None:
        self._outer = _listener.get()
        self.warnings: list[Finding] = []

    def info(self, message: str) -> None:
        self._outer.info(message)

    def warn(self, finding: Finding) -> None:
        self.warnings.append(finding)

    def progress(self, fraction: float) -> None:
        self._outer.progress(fraction)


@contextmanager
def recording() -> Iterator[list[Finding]]:
    """The findings made inside the block. At its end they are gathered, and reach whoever was listening."""
    recorder = _Recorder()
    try:
        with listening(recorder):
            yield recorder.warnings
    finally:
        recorder.warnings[:] = gathered(recorder.warnings)
        repeat(recorder.warnings)


def info(message: str) -> None:
    _listener.get().info(message)


def warn(code: str, sentence: str, ids: Iterable[object] = ()) -> Finding:
    """Make a finding about ``ids``. Its ``code`` is written out here, and listed in ``codes/``."""
    finding = Finding(code, sentence, ids)
    repeat([finding])
    return finding


def warn_or_note(matters: bool, code: str, sentence: str, ids: Iterable[object] = ()) -> None:
    if matters:
        warn(code, sentence, ids)
    else:
        info(sentence)


def repeat(findings: Iterable[Finding]) -> None:
    """Pass on findings that were made earlier."""
    for finding in findings:
        _listener.get().warn(finding)


def progress(fraction: float = 0.0) -> None:
    """Report progress, and give the user a chance to cancel."""
    _listener.get().progress(fraction)
