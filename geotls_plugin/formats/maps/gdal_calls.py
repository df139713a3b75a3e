"""Calling GDAL so that no failure is missed, and no file is left half written."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
import traceback
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ..text.encoding import file_error


def osgeo(name: str = "gdal") -> Any:
    try:
        return import_module(f"osgeo.{name}")
    except ImportError:
        raise GeoTLSError(
            tr("This needs GDAL's Python package, which comes with QGIS. Install it.")
        ) from None


@contextmanager
def gdal_errors(path: Path, remarks: list[str] | None = None) -> Iterator[list[str]]:
    """GDAL's failures as ``OSError``, whether or not this session has GDAL raise exceptions.

    Its warnings and debugging messages go to ``remarks``.
    """
    gdal, failures = osgeo(), list[str]()

    def hear(level: int, number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)
        elif remarks is not None:
            remarks.append(message)

    gdal.PushErrorHandler(hear)
    try:
        with ExitStack() as choices:
            for module in (gdal, osgeo("ogr"), osgeo("osr")):
                if hasattr(module, "ExceptionMgr"):  # from GDAL 3.7, which warns where nothing is chosen
                    choices.enter_context(module.ExceptionMgr(useExceptions=False))
            yield failures
    except Exception as error:
        traceback.clear_frames(error.__traceback__)  # they would keep GDAL's files open
        if not isinstance(error, RuntimeError):
            raise
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise OSError(errno.EIO, failures[0][-200:], path.name)


def checked(result: Any) -> Any:
    if result is None:
        raise RuntimeError(osgeo().GetLastErrorMsg())
    return result


@contextmanager
def reading(path: Path, remarks: list[str] | None = None) -> Iterator[None]:
    """A failure inside the block is the fault of this input."""
    try:
        with gdal_errors(path, remarks):
            yield
    except OSError as error:
        raise file_error(
            path, tr("It cannot be read ({cause}). Copy or export it again.", cause=error.strerror)
        ) from None


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """GDAL's configuration, for this thread alone."""
    gdal = osgeo()
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    try:
        for name, value in options.items():
            gdal.SetThreadLocalConfigOption(name, value)
        yield
    finally:
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)


@contextmanager
def through_memory(path: Path) -> Iterator[str]:
    """A name in GDAL's memory, whose content is written to ``path`` at the end of the block."""
    gdal, name = osgeo(), f"/vsimem/geotls-{secrets.token_hex(8)}{path.suffix}"
    try:
        yield name
        source = checked(gdal.VSIFOpenL(name, "rb"))
        try:
            with open(path, "wb") as file:
                while chunk := gdal.VSIFReadL(1, 1 << 20, source):
                    file.write(chunk)
        finally:
            gdal.VSIFCloseL(source)
    finally:
        if gdal.VSIStatL(name):
            gdal.Unlink(name)


def require_apart(path: Path, inputs: list[str]) -> None:
    if path.exists() and any(os.path.exists(file) and path.samefile(file) for file in inputs):
        raise file_error(path, tr("The output would replace the input. Choose another file."))


@contextmanager
def written_aside(path: Path) -> Iterator[Path]:
    """A place in a folder of its own. The file there replaces ``path`` if nothing failed inside the block."""
    folder = path.with_name(f".geotls-{secrets.token_hex(4)}")
    try:
        folder.mkdir()
        with gdal_errors(path):
            yield folder / path.name
        os.replace(folder / path.name, path)
    except OSError as error:
        cause = error.strerror or error
        raise GeoTLSError(tr("{name} cannot be written ({cause}).", name=path.name, cause=cause)) from error
    finally:
        shutil.rmtree(folder, ignore_errors=True)
