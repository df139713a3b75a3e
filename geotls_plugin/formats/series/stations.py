"""The positions of one permanent station: the Nevada Geodetic Laboratory's files, and PBO's .pos.

All become geocentric coordinates, except tenv, which has only displacements. Their standard deviations are
not read: they describe one day's solution, and the noise of a series is estimated from the series.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np

from ...common import feedback
from ...common.dates import MJD_OF_DAY_ZERO
from ...common.i18n import tr
from ...coordinates.crs.geocentric import to_geocentric
from ...numerics.linalg import Array
from ..text.encoding import FilePath, file_error, read_lines

# A tenv3 has the arc along the parallel from a reference meridian, and the arc of the meridian from the
# equator. Those are the coordinates of the sinusoidal projection.
_ARCS = "+proj=sinu +lon_0=0 +datum=WGS84 +units=m +type=crs"
_LONGEST_EAST, _LONGEST_NORTH = 1e5, 1.0002e7  # metres
_EARTH_RADII = (6.3e6, 6.4e6)
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
_NGL_DATE = re.compile(rf"(\d\d)({'|'.join(_MONTHS)})(\d\d)", re.ASCII)
_PBO_TIME = re.compile(r"(\d{4})(\d\d)(\d\d) ([01]\d|2[0-3])([0-5]\d)([0-5]\d)", re.ASCII)
_ISO_TIME = re.compile(
    r"(\d{4})-(\d\d)-(\d\d)T([01]\d|2[0-3]):([0-5]\d):((?:[0-5]\d|60)(?:\.\d+)?)Z?", re.ASCII
)
_PBO_ROW = re.compile(r"\s*(\d{8}\s|\d{4}-\d\d-\d\dT)")
_FIRST_GPS_YEAR = 1980
_DAY_ZERO = date(1970, 1, 1).toordinal()
_TENV_WORDS = 16  # with one more, the displacements could be in other columns
_NOON = 0.5  # a daily solution stands for the middle of its day


@dataclass(frozen=True, eq=False)
class StationFile:
    """A row per epoch: the station, days since 1970, and (n, 3) metres: geocentric, or if ``relative``
    east, north and up."""

    name: str
    frame: str
    ids: list[str]
    days: Array
    coordinates: Array
    relative: bool


class _Row(NamedTuple):
    line: int
    station: str
    words: list[str]


def _ngl_day(text: str) -> int:
    """Days since 1970 from a date such as 95MAY18."""
    if not (found := _NGL_DATE.fullmatch(text)):
        raise ValueError(text)
    year = _FIRST_GPS_YEAR + (int(found[1]) - _FIRST_GPS_YEAR) % 100
    return date(year, _MONTHS.index(found[2]) + 1, int(found[3])).toordinal() - _DAY_ZERO


def _tenv3(words: list[str]) -> tuple[float, ...]:
    """Day, east, north, up and reference meridian. A coordinate is a whole part plus a fractional one."""
    day = _ngl_day(words[1])
    meridian, *parts = map(float, words[6:13])
    east, north, up = parts[0] + parts[1], parts[2] + parts[3], parts[4] + parts[5]
    if int(words[3]) != day + MJD_OF_DAY_ZERO or abs(east) > _LONGEST_EAST or abs(north) > _LONGEST_NORTH:
        raise ValueError(words)
    return day + _NOON, east, north, up, meridian


def _tenv(words: list[str]) -> tuple[float, ...]:
    day, moves = _ngl_day(words[1]), tuple(map(float, words[6:9]))
    if (
        len(words) != _TENV_WORDS
        or int(words[3]) != day + MJD_OF_DAY_ZERO
        or max(map(abs, moves)) > _LONGEST_EAST
    ):
        raise ValueError(words)
    return day + _NOON, *moves


def _txyz2(words: list[str]) -> tuple[float, ...]:
    day = _ngl_day(words[1])
    if abs(float(words[2]) - (1970 + (day + _NOON) / 365.25)) > 0.004:  # the decimal year, within 1.5 days
        raise ValueError(words)
    return day + _NOON, *map(float, words[3:6])


def _pbo(words: list[str]) -> tuple[float, ...]:
    """Version 1 has the date, the time and the modified Julian day. Version 2, which Ginan writes, has an ISO
    time and the decimal year."""
    second_version = _ISO_TIME.fullmatch(words[0])
    if not (found := second_version or _PBO_TIME.fullmatch(f"{words[0]} {words[1]}")):
        raise ValueError(words)
    year, month, day, hours, minutes = map(int, found.groups()[:5])
    moment = (
        date(year, month, day).toordinal() - _DAY_ZERO + (hours + minutes / 60 + float(found[6]) / 3600) / 24
    )
    first = 2 if second_version else 3
    expected = 1970 + moment / 365.25 if second_version else moment + MJD_OF_DAY_ZERO
    if not abs(float(words[first - 1]) - expected) < 0.01:
        raise ValueError(words)
    return moment, *map(float, words[first : first + 3])


def _ngl_rows(path: FilePath, lines: list[str]) -> Iterator[_Row]:
    for number, line in enumerate(lines, 1):
        words = line.split()
        if words and words[1:2] != ["YYMMMDD"] and not words[0].startswith("#"):
            yield _Row(number, words[0], words)


def _pbo_rows(path: FilePath, lines: list[str]) -> Iterator[_Row]:
    """The station's name is in the header alone. Files joined end to end have a header each."""
    station, in_header = "", True
    for number, line in enumerate(lines, 1):
        if line.lstrip().startswith("PBO Station"):
            station, in_header = "", True
        elif in_header and line.lstrip().startswith("4-character ID"):
            station = line.partition(":")[2].strip()
        elif line.lstrip().startswith("*"):
            in_header = False
        elif line.strip() and (not in_header or _PBO_ROW.match(line)) and not line.startswith("#"):
            if not station:
                raise file_error(path, tr("The header does not name the station ('4-character ID')."))
            yield _Row(number, station, line.split())


class _Layout(NamedTuple):
    rows: Callable[[FilePath, list[str]], Iterator[_Row]]
    values: Callable[[list[str]], tuple[float, ...]]
    fewest_words: int


_LAYOUTS = {
    "tenv3": _Layout(_ngl_rows, _tenv3, 20),
    "txyz2": _Layout(_ngl_rows, _txyz2, 12),
    "tenv": _Layout(_ngl_rows, _tenv, _TENV_WORDS),
    "pbo": _Layout(_pbo_rows, _pbo, 23),
}
STATION_FORMATS = tuple(_LAYOUTS)


def _frame(path: FilePath, lines: list[str]) -> str:
    """The reference frame, where the file says: in PBO's first line, or in a name like P570.NA.tenv3."""
    title = next((line for line in lines if line.strip()), "")
    found = re.search(r"Reference Frame *: *(\S+)", title) or re.search(
        r"^\w+\.([A-Z]{2}|IGS\w+)\.(tenv|txyz2)", Path(path).name
    )
    return found[1].upper() if found else ""


def _from_arcs(values: Array) -> Array:
    """Geocentric coordinates from east, north, up and the reference meridian."""
    x, y, z = to_geocentric(values[:, :3], _ARCS).T
    turn = np.radians(values[:, 3])
    return np.column_stack([x * np.cos(turn) - y * np.sin(turn), x * np.sin(turn) + y * np.cos(turn), z])


def read_station_file(path: FilePath, key: str) -> StationFile:
    """Read a file in one of ``STATION_FORMATS``."""
    layout, lines = _LAYOUTS[key], read_lines(path)
    rows = list(layout.rows(path, lines))
    if len(rows) > 1 and len(rows[-1].words) < layout.fewest_words <= len(rows[0].words):
        feedback.warn(
            "station_file_cut",
            tr(
                "{name}: the file is cut short in line {line}, which is left out. Its latest days may be "
                "missing: fetch it again.",
                name=Path(path).name,
                line=rows.pop().line,
            ),
        )
    if not rows:
        raise file_error(path, tr("The file has no data rows."))
    damaged = tr("The line is damaged: a value is missing, impossible or not a number. Correct or remove it.")
    parsed = []
    for row in rows:
        try:
            parsed.append(layout.values(row.words) if len(row.words) >= layout.fewest_words else (math.nan,))
        except ValueError as error:
            raise file_error(path, damaged, row.line) from error
        if not math.isfinite(sum(parsed[-1])):
            raise file_error(path, damaged, row.line)
    values = np.array(parsed)
    coordinates = _from_arcs(values[:, 1:]) if key == "tenv3" else values[:, 1:]
    radii = np.hypot.reduce(coordinates, axis=1)
    on_earth = (radii > _EARTH_RADII[0]) & (radii < _EARTH_RADII[1])
    if key != "tenv" and not on_earth.all():
        raise file_error(path, damaged, rows[int(on_earth.argmin())].line)
    ids = [row.station for row in rows]
    return StationFile(Path(path).name, _frame(path, lines), ids, values[:, 0], coordinates, key == "tenv")
