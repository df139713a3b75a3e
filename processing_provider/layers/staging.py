"""Files are written in a hidden folder beside their destination, and then moved there all or not at all."""

from __future__ import annotations

import errno
import os
import re
import secrets
import shutil
import sqlite3
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtCore import QLockFile

_FOLDER = re.compile(r"\.geotls-\w{8}")
_LOCK = "lock"
_ABANDONED_AFTER = 24 * 3600  # seconds, for a folder with no lock that would name its run
_SPARE_BYTES = 16_384
_BUSY, _PATIENCE = (5, 6), 10  # SQLite's codes for a database in use, and the seconds to wait for one


def _lock_of(folder: Path) -> QLockFile:
    """Qt takes a lock over only where the process that holds it has ended."""
    lock = QLockFile(str(folder / _LOCK))
    lock.setStaleLockTime(0)
    return lock


def _is_abandoned(folder: Path) -> bool:
    if (folder / _LOCK).exists():
        return bool(_lock_of(folder).tryLock(0))
    return time.time() - folder.stat().st_mtime > _ABANDONED_AFTER


def _sweep(home: Path) -> None:
    """Remove the folders of runs that were killed."""
    for folder in home.glob(".geotls-*"):
        with suppress(OSError):
            if _FOLDER.fullmatch(folder.name) and not folder.is_symlink() and _is_abandoned(folder):
                shutil.rmtree(folder)


def require_replaceable(path: Path, *, in_place: bool) -> None:
    """Raise ``OSError`` now for a file that could not be replaced, or changed, after the work."""
    if not path.exists():
        return
    if not (path.is_file() and os.access(path, os.W_OK)):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES), str(path))
    try:
        os.rename(path, path)  # changes nothing, but fails on Windows while a program has the file
    except PermissionError:
        if not in_place:
            raise
        open(path, "rb+").close()  # and this fails if that program lets no other one write


def _copy_into(source: Path, path: Path) -> None:
    """Give a file other contents while it is open. A database's own library has to do that for it."""
    if path.suffix.lower() not in (".gpkg", ".sqlite"):
        shutil.copyfile(source, path)
        return
    deadline = time.monotonic() + _PATIENCE

    def wait(status: int, remaining: int, total: int) -> None:
        if status in _BUSY and time.monotonic() > deadline:
            raise sqlite3.OperationalError("database is locked")

    try:
        with closing(sqlite3.connect(source)) as new, closing(sqlite3.connect(path)) as old:
            new.backup(old, progress=wait)
    except sqlite3.Error as error:
        raise OSError(errno.EIO, str(error), path.name) from None


class Transaction:
    """The hidden folders of a run, and what to do to take back each change that it has made."""

    def __init__(self) -> None:
        self._undo: list[Callable[[], object]] = []
        self._finish: list[Callable[[], object]] = []
        self._clean_up = ExitStack()

    def folder_beside(self, path: Path) -> Path:
        """An empty folder on the drive of ``path``, so that a rename can complete a file."""
        home = next(parent for parent in path.parents if parent.exists())
        _sweep(home)
        # Not tempfile.mkdtemp: on Windows its owner-only rights would stay on the files made in it.
        folder = home / f".geotls-{secrets.token_hex(4)}"
        folder.mkdir()
        self._clean_up.callback(shutil.rmtree, folder, ignore_errors=True)
        lock = _lock_of(folder)
        lock.tryLock(0)
        self._clean_up.callback(lock.unlock)
        for part in ("new", "old"):
            (folder / part).mkdir()
        return folder / "new"

    def on_failure(self, undo: Callable[[], object]) -> None:
        self._undo.append(undo)

    def on_success(self, finish: Callable[[], object]) -> None:
        self._finish.append(finish)

    def at_end(self, clean_up: Callable[[], object]) -> None:
        self._clean_up.callback(clean_up)

    def make_folders(self, path: Path) -> None:
        """The folders above ``path``."""
        for parent in reversed(path.parents):
            if not parent.exists():
                parent.mkdir()
                self.on_failure(parent.rmdir)

    def _keep(self, path: Path, folder: Path) -> Path:
        kept = folder.with_name("old") / path.name
        try:
            os.link(path, kept)
        except OSError:  # a drive with no hard links
            shutil.copy2(path, kept)
        return kept

    def replace(self, staged: Path, path: Path) -> None:
        """``path`` is at every moment the whole old file or the whole new one."""
        if not path.exists():
            os.replace(staged, path)
            self.on_failure(path.unlink)
            return
        kept = self._keep(path, staged.parent)
        with suppress(OSError):
            shutil.copymode(path, staged)
        os.replace(staged, path)
        self.on_failure(lambda: os.replace(kept, path))

    def remove(self, path: Path, folder: Path) -> None:
        if path.exists():
            kept = self._keep(path, folder)
            path.unlink()
            self.on_failure(lambda: os.replace(kept, path))

    def overwrite(self, staged: Path, path: Path) -> None:
        """For a file that QGIS has open. Windows lets it be written, but neither replaced nor removed."""
        kept = staged.parent.with_name("old") / f"copy of {path.name}"
        _copy_into(path, kept)
        self.on_failure(lambda: _copy_into(kept, path))
        _copy_into(staged, path)

    def roll_back(self) -> None:
        """Every step is tried, latest first, even if one fails."""
        self._finish.clear()
        with ExitStack() as steps:
            for undo in self._undo:
                steps.callback(undo)

    def close(self) -> None:
        with self._clean_up:
            for finish in self._finish:
                finish()


_current: ContextVar[Transaction | None] = ContextVar("geotls_transaction", default=None)


@contextmanager
def all_or_nothing() -> Iterator[Transaction]:
    """An exception takes back every change. The steps of a workflow join the workflow's transaction."""
    if (outer := _current.get()) is not None:
        yield outer
        return
    transaction = Transaction()
    token = _current.set(transaction)
    try:
        yield transaction
    except BaseException:
        transaction.roll_back()
        raise
    finally:
        _current.reset(token)
        transaction.close()


def require_on_disk(folder: Path) -> None:
    """Raise ``OSError`` unless the files in a hidden folder have reached the disk, with room to spare.

    GDAL and Qt can drop the end of a file without a word: on a full disk, at a quota, or at a limit to a
    file's size. So a file that could not have been longer is itself an error.
    """
    for file in folder.iterdir():
        size = file.stat().st_size
        try:
            with open(file, "ab") as stream:
                stream.write(bytes(_SPARE_BYTES))
                stream.flush()
                stream.truncate(size)
                os.fsync(stream.fileno())
        except OSError as error:
            raise OSError(error.errno, error.strerror, file.name) from None
