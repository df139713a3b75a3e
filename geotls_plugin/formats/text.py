"""The bytes and lines of a file, in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import gzip
import os
import re
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Union

from .. import feedback, limits
from ..errors import GeoTLSError
from ..i18n import tr

FilePath = Union[str, "os.PathLike[str]"]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_MEGABYTE = 1_000_000


def file_error(path: FilePath, message: str, line: int | None = None) -> GeoTLSError:
    name = Path(path).name
    if line is None:
        return GeoTLSError(f"{name}: {message}")
    return GeoTLSError(tr("{name}, line {line}: {message}", name=name, line=line, message=message))


def read_bytes(path: FilePath, most: int | None = None) -> bytes:
    """The whole file or its first ``most`` bytes, unpacked if it is gzipped."""
    what = tr("Megabytes in {name}", name=Path(path).name)
    try:
        limits.require_within(
            os.path.getsize(path) // _MEGABYTE * (most is None), limits.FILE_MEGABYTES, what
        )
        with open(path, "rb") as file:
            stream = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
            data = stream.read(most or (-1 if stream is file else (limits.FILE_MEGABYTES + 1) * _MEGABYTE))
    except (OSError, EOFError, zlib.error) as error:
        cause = getattr(error, "strerror", None) or error
        raise file_error(path, tr("The file cannot be read ({cause}).", cause=cause)) from error
    limits.require_within(len(data) // _MEGABYTE, limits.FILE_MEGABYTES, what)
    return data


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["']([\w.-]+)""", start)
    with suppress(LookupError, UnicodeError):
        if declared and b"<?xml".decode(declared[1].decode()) == "<?xml":
            return codecs.lookup(declared[1].decode()).name
    return "utf-8"


def peek(path: FilePath) -> str:
    """The beginning of a file, to tell its format."""
    data = read_bytes(path, 4000)
    return data.decode(_encoding(data), errors="replace").lstrip()


def _legacy_text(path: FilePath, data: bytes, error: UnicodeDecodeError) -> str:
    """Windows-1254, unless the file is mostly UTF-8: its other letters would then be garbled."""
    letters = re.sub(r"[\0-\x7f]+", "", data.decode("utf-8", errors="replace"))
    if letters.count("\ufffd") <= len(letters) / 2:
        line = data.count(b"\n", 0, error.start) + 1
        raise file_error(
            path, tr("The file mixes UTF-8 with another encoding. Save it again as UTF-8."), line
        )
    feedback.info(tr("{name} is not UTF-8, and is read as Windows-1254 (Turkish).", name=Path(path).name))
    return data.decode("cp1254", errors="replace")


def read_text(path: FilePath) -> str:
    data = read_bytes(path)
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        text = _legacy_text(path, data, error) if encoding == "utf-8" else "\0"
    if "\0" in text:
        raise file_error(path, tr("This is not a text file. Save it as CSV, or open it as a layer."))
    return text.replace("\ufeff", "").rstrip("\x1a")


def read_lines(path: FilePath) -> list[str]:
    return re.split(r"\r\n|\r|\n", read_text(path))


# A spreadsheet runs a cell that begins with one of the first four; we would skip the others as comments.
_ACTIVE = re.compile(r"'*([=+\-@#%\t\r]|//)")
_PLAIN_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?")


def shield(text: str) -> str:
    """Make a CSV cell stay text in a spreadsheet, by a leading apostrophe."""
    return "'" + text if _ACTIVE.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text


def unshield(text: str) -> str:
    """The reverse of ``shield``."""
    return text[1:] if text[:1] == "'" and shield(text[1:]) == text else text
