"""The bytes and lines of a file, in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import gzip
import io
import os
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Union

from ...common import feedback, limits
from ...common.errors import GeoTLSError
from ...common.i18n import tr

FilePath = Union[str, "os.PathLike[str]"]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_MEGABYTE = 1_000_000
LINES = 30_000_000  # of any text file: a SINEX matrix at the limit of a covariance has 24 million
_LINES_AROUND = 10_000  # titles and comments, which a limit on rows does not count


def file_error(path: FilePath, message: str, line: int | None = None) -> GeoTLSError:
    name = Path(path).name
    if line is None:
        return GeoTLSError(f"{name}: {message}")
    return GeoTLSError(tr("{name}, line {line}: {message}", name=name, line=line, message=message))


def _chunks(path: FilePath, size: int) -> Iterator[bytes]:
    """The file piece by piece, unpacked if it is gzipped."""
    try:
        with open(path, "rb") as file:
            stream = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
            while chunk := stream.read(size):
                yield chunk
    except (OSError, EOFError, zlib.error) as error:
        cause = getattr(error, "strerror", None) or error
        raise file_error(path, tr("The file cannot be read ({cause}).", cause=cause)) from error


def require_megabytes(path: FilePath, size: int) -> None:
    """Refuse ``size`` bytes of a file, if that is past the limit."""
    what = tr("Megabytes in {name}", name=Path(path).name)
    limits.require_within(size // _MEGABYTE, limits.FILE_MEGABYTES, what)


def too_many_rows(path: FilePath, limit: int) -> GeoTLSError:
    return file_error(
        path, tr("The rows are past the limit of {limit}. Split the work into smaller parts.", limit=limit)
    )


def _require_size(path: FilePath, most_lines: int) -> None:
    """Count the bytes and the lines without keeping them: a small gzip file can hold a great many."""
    with suppress(OSError):
        require_megabytes(path, os.path.getsize(path))
    size = lines = 0
    for chunk in _chunks(path, _MEGABYTE):
        feedback.progress()
        size += len(chunk)
        require_megabytes(path, size)
        feeds, returns = chunk.count(b"\n"), chunk.count(b"\r")
        spacing = chunk.count(b"\n\n") + chunk.count(b"\n\r\n")  # an empty line after each row
        lines += max(feeds - spacing, returns - feeds)
        if lines > most_lines + _LINES_AROUND:
            raise too_many_rows(path, most_lines)


def read_bytes(path: FilePath, most: int | None = None) -> bytes:
    """The whole file or its first ``most`` bytes, unpacked if it is gzipped."""
    if most is not None:
        return next(_chunks(path, most), b"")
    data = io.BytesIO()
    for chunk in _chunks(path, _MEGABYTE):
        require_megabytes(path, data.tell() + data.write(chunk))
    return data.getvalue()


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
    """Windows-1254 or 1251, unless the file is mostly UTF-8: its other letters would then be garbled."""
    letters = re.sub(r"[\0-\x7f]+", "", data.decode("utf-8", errors="replace"))
    if letters.count("\ufffd") <= len(letters) / 2:
        line = data.count(b"\n", 0, error.start) + 1
        raise file_error(
            path, tr("The file mixes UTF-8 with another encoding. Save it again as UTF-8."), line
        )
    # A Cyrillic word has no ASCII letter, but a Turkish or Western one has few others in a row.
    if sum(map(len, re.findall(rb"[\xc0-\xff]{4,}", data))) > len(letters) / 2:
        feedback.info(
            tr("{name} is not UTF-8, and is read as Windows-1251 (Cyrillic).", name=Path(path).name)
        )
        return data.decode("cp1251", errors="replace")
    feedback.info(tr("{name} is not UTF-8, and is read as Windows-1254 (Turkish).", name=Path(path).name))
    return data.decode("cp1254", errors="replace")


def read_text(path: FilePath, most_lines: int = LINES) -> str:
    _require_size(path, most_lines)
    data = read_bytes(path)
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        text = _legacy_text(path, data, error) if encoding == "utf-8" else "\0"
    if "\0" in text:
        raise file_error(path, tr("This is not a text file. Save it as CSV, or open it as a layer."))
    return text.replace("\ufeff", "").rstrip("\x1a")


def read_lines(path: FilePath, most_lines: int = LINES) -> list[str]:
    return read_text(path, most_lines).replace("\r\n", "\n").replace("\r", "\n").split("\n")


# A spreadsheet runs a cell that begins with one of the first four; we would skip the others as comments.
_ACTIVE = re.compile(r"'*([=+\-@#%\t\r]|//)")
_PLAIN_NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?([eE][-+]?\d+)?")


def shield(text: str) -> str:
    """Make a CSV cell stay text in a spreadsheet, by a leading apostrophe."""
    return "'" + text if _ACTIVE.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text


def unshield(text: str) -> str:
    """The reverse of ``shield``."""
    return text[1:] if text[:1] == "'" and shield(text[1:]) == text else text
