"""Leica GSI-8 and GSI-16 files of total stations and digital levels."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from typing import Literal

from ....common.i18n import listed, tr
from ...points.stored import Position
from ...text.columns import FOOT
from ...text.encoding import FilePath
from ...text.gsi_words import Record, read_records
from ..job import Job
from ..lines import Line, Sight
from ..rounds import CIRCLE

# The indexes of the words.
_NAME, _DATE, _YEAR, _DAY = 11, 17, 18, 19
_DIRECTION, _ZENITH, _SLOPE, _HORIZONTAL, _RISE = 21, 22, 31, 32, 33
_CODE, _CODED_NAME, _CODED_INSTRUMENT_HEIGHT, _CODED_TARGET_HEIGHT = 41, 42, 43, 44
_TARGET, _STATION, _HEIGHT, _TARGET_HEIGHT, _INSTRUMENT_HEIGHT = (81, 82, 83), (84, 85, 86), 83, 87, 88
_STAFF: dict[int, Literal["back", "fore", "side"]] = {
    331: "back",
    335: "back",
    332: "fore",
    336: "fore",
    333: "side",
    334: "side",
}
_STATION_CODES = ("2", "21")  # a code block with one of these may begin a setup
_MOVED = 0.1  # metres: the instrument stands elsewhere if its stored coordinates say so by more
_EARTH_RADIUS = 6.378e6
_TYPED_HEIGHT = re.compile(r"-?\d{0,6}\.?\d{1,6}", re.ASCII)


def _length(record: Record, index: int, otherwise: float = math.nan) -> float:
    value = record.length(index)
    return otherwise if value is None else value


def _position(record: Record, indexes: Sequence[int]) -> Position:
    east, north, height = (_length(record, index) for index in indexes)
    return (math.nan, math.nan, height) if math.isnan(east + north) else (east, north, height)


def _is_sight(record: Record) -> bool:
    return any(map(record.has_value, (_DIRECTION, _ZENITH, _SLOPE)))


def _is_station(record: Record) -> bool:
    return _NAME in record and any(index in record for index in (*_STATION, _INSTRUMENT_HEIGHT))


def _day(record: Record) -> date | None:
    """Word 17 is DDMMYYYY. Word 18 begins with the year, and word 19 with the month and the day."""
    if _DATE in record or (_YEAR in record and _DAY in record):
        whole, year, day = (record.words.get(index, "")[-8:] for index in (_DATE, _YEAR, _DAY))
        with suppress(ValueError):
            if whole:
                return date(int(whole[4:]), int(whole[2:4]), int(whole[:2]))
            return date(1980 + (int(year[:2]) - 80) % 100, int(day[:2]), int(day[2:4]))
    return None


class _TotalStation:
    """Fills a job with the setups, and with the first coordinates that the instrument stored of a point."""

    def __init__(self, job: Job, records: Sequence[Record]) -> None:
        self._job = job
        ranged = next((record for record in records if record.has_value(_SLOPE)), None)
        if ranged and ranged.in_feet(_SLOPE):
            job.length_unit = "ft"
        self._station_blocks = self._find_station_blocks(records)
        self._coded_target = ("", math.nan)  # a name and a height, for the next sight
        self._kept: set[str] = set()
        self._last_station: Position | None = None
        self._standing: tuple[float, float] | None = None  # where the last pointing was taken from

    def _coded_height(self, record: Record, index: int) -> float:
        """A code's word has no unit of its own: it is typed with a point, or in thousandths."""
        word = record.words.get(index, "")
        if not _TYPED_HEIGHT.fullmatch(text := record.text(index)):
            return math.nan
        if word[5] != "." and text.isdecimal():
            return _length(record, index)
        value = float(text) if "." in text else int(text) / 1000
        return (-value if word[6] == "-" else value) * (FOOT if self._job.length_unit == "ft" else 1)

    def _find_station_blocks(self, records: Sequence[Record]) -> set[int]:
        """The lines of the code blocks that begin a setup. The same codes may stand for a feature."""
        blocks = [r for r in records if r.text(_CODE) in _STATION_CODES and r.text(_CODED_NAME)]
        if not blocks:
            return set()
        points = {record.text(_NAME) for record in records}
        named = {block.line for block in blocks if block.text(_CODED_NAME) in points}
        high = {b.line for b in blocks if not math.isnan(self._coded_height(b, _CODED_INSTRUMENT_HEIGHT))}
        if any(_is_station(record) and not _is_sight(record) for record in records):
            return named & high
        return named | high if high else {block.line for block in blocks}

    def _keep(self, record: Record, indexes: Sequence[int]) -> None:
        name = record.text(_NAME)
        if name not in self._kept and not all(map(math.isnan, position := _position(record, indexes))):
            self._kept.add(name)
            self._job.store(record.line, name, position, measured=True)

    def _begin(self, record: Record, name: str, hi: float) -> None:
        self._job.occupy(record.line, name)
        self._job.hi, self._standing = hi, None

    def take(self, record: Record) -> bool:
        """False if the record means nothing here."""
        self._job.ht = _length(record, _TARGET_HEIGHT, self._job.ht)
        if _is_sight(record):
            self._sight(record)
        elif record.line in self._station_blocks:
            self._begin(
                record, record.text(_CODED_NAME), self._coded_height(record, _CODED_INSTRUMENT_HEIGHT)
            )
        elif _CODE in record and not math.isnan(ht := self._coded_height(record, _CODED_TARGET_HEIGHT)):
            self._coded_target = (record.text(_CODED_NAME), ht)
        elif _is_station(record):
            self._begin(record, record.text(_NAME), _length(record, _INSTRUMENT_HEIGHT))
            position = _position(record, _STATION)
            if position != self._last_station:  # else the operator left the last station's coordinates in
                self._keep(record, _STATION)
            self._last_station = position
        elif _NAME in record and _TARGET[0] in record:
            self._keep(record, _TARGET)
        else:
            return False
        return True

    def _follow(self, record: Record, bearing: float, zenith: float, slope: float) -> None:
        """Begin a setup where the stored coordinates show that the instrument has moved. Radians."""
        east, north, _ = _position(record, _STATION)
        if math.isnan(east):
            level = slope * math.sin(zenith)  # negative in face II, which undoes the half turn
            east, north, _ = _position(record, _TARGET)
            east, north = east - level * math.sin(bearing), north - level * math.cos(bearing)
        # The stored coordinates may be on a grid, and the distance on the ground.
        slack = _MOVED + 1e-3 * (0 if math.isnan(slope) else slope)
        if self._standing and math.dist(self._standing, (east, north)) > slack:
            self._begin(record, "", math.nan)
        if not math.isnan(east):
            self._standing = (east, north)

    def _sight(self, record: Record) -> None:
        job, target = self._job, record.text(_NAME)
        angles = [record.angle(index) for index in (_DIRECTION, _ZENITH)]
        job.unit = next((angle[1] for angle in angles if angle), job.unit)
        direction, zenith = (a[0] * (CIRCLE[job.unit] / CIRCLE[a[1]]) if a else math.nan for a in angles)
        slope, level, rise = (_length(record, index) for index in (_SLOPE, _HORIZONTAL, _RISE))
        radians = math.tau / CIRCLE[job.unit]
        if _TARGET[0] in record or _STATION[0] in record:
            self._follow(record, direction * radians, zenith * radians, slope or math.nan)
        job.hi = _length(record, _INSTRUMENT_HEIGHT, job.hi)
        if self._coded_target[0] == target and not record.length(_TARGET_HEIGHT):
            job.ht = self._coded_target[1]
        # Leica's horizontal distance d is at the instrument's height, and ours at the mean height of the
        # sight: d (1 + Δh / 2R).
        sine = abs(math.sin(zenith * radians))
        up = level * math.cos(zenith * radians) / sine if sine > 0 else rise
        if not math.isnan(up):
            level *= 1 + up / (2 * _EARTH_RADIUS)
        job.sight(record.line, target, direction, zenith, slope, level, rise if level or slope else math.nan)
        if _HEIGHT in record or _TARGET[0] in record:
            self._keep(record, _TARGET)


def _take_height(record: Record, lines: list[Line]) -> None:
    """A level stores the height of a line's first point, of each foresight and of intermediate sights."""
    name, last = record.text(_NAME), lines[-1].setups[-1] if lines[-1].setups else None
    if last and not any(sight.point == name for sight in last.fores):
        if any(sight.point == name for sight in last.backs + last.sides):
            return
        lines.append(Line())
    lines[-1].reach(_length(record, _HEIGHT))


def _take_levelled(record: Record, job: Job) -> bool:
    """False if the record is not a level's."""
    lines = job.lines
    if record.text(_CODE).startswith("?"):  # the method of a new line
        lines.append(Line())
    elif staff := [index for index in record.words if index in _STAFF and record.has_value(index)]:
        if not lines:
            lines.append(Line())
        for index in staff:
            reading, distance = _length(record, index), _length(record, _HORIZONTAL)
            lines[-1].add(_STAFF[index], Sight(record.line, record.text(_NAME), reading, distance, job.day))
    elif lines and record.has_value(_HEIGHT) and not {_TARGET[0], _DIRECTION} & record.words.keys():
        _take_height(record, lines)
    else:
        return False
    return True


def read_gsi(path: FilePath) -> Job:
    job, records = Job(path), read_records(path)
    instrument = _TotalStation(job, records)
    for record in records:
        job.day = _day(record) or job.day
        if not (_take_levelled(record, job) or instrument.take(record)):
            job.unused.append(record.line)
    # Where the level stored no first height, nothing marks a new line but that it begins elsewhere.
    pieces = [line.pieces() if math.isnan(line.first_height) else [line] for line in job.lines]
    job.lines = [piece for line in pieces for piece in line]
    if starts := [piece.setups[0].backs[0].line for line in pieces for piece in line[1:]]:
        job.note(tr("A levelling line begins at another point in the lines {lines}.", lines=listed(starts)))
    return job
