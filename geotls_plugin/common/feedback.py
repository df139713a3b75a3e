"""Notes, warnings and progress, sent to whoever listens in the current context."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_log = logging.getLogger("geotls")


class Listener:
    """Writes to the ``geotls`` logger. Subclass it to show progress or to cancel."""

    def info(self, message: str) -> None:
        _log.info(message)

    def warn(self, message: str) -> None:
        _log.warning(message)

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

    def warn(self, message: str) -> None:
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
        self.warnings: list[str] = []

    def info(self, message: str) -> None:
        self._outer.info(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)
        self._outer.warn(message)

    def progress(self, fraction: float) -> None:
        self._outer.progress(fraction)


@contextmanager
def recording() -> Iterator[list[str]]:
    """The warnings given inside the block. They still reach whoever was listening."""
    recorder = _Recorder()
    with listening(recorder):
        yield recorder.warnings


def info(message: str) -> None:
    _listener.get().info(message)


def warn(message: str) -> None:
    _listener.get().warn(message)


def progress(fraction: float = 0.0) -> None:
    """Report progress, and give the user a chance to cancel."""
    _listener.get().progress(fraction)
