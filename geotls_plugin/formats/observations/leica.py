"""Leica GSI-8 and GSI-16 files of total stations and digital levels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from ...common import feedback
from ...common.i18n import listed, tr
from ..text.encoding import FilePath, file_error
from ..text.gsi_words import Record, read_records
from .book import FieldBook, Position, book_of, note_unused
from .lines import Line, Sight, levelling_rows
from .rounds import CIRCLE, Pointing, Station, station_rows

# The indexes of the words.
_NAME, _DIRECTION, _ZENITH, _SLOPE, _HORIZONTAL = 11, 21, 22, 31, 32
_CODE, _CODED_NAME, _CODED_HEIGHT = 41, 42, 43
_TARGET, _STATION, _HEIGHT, _TARGET_HEIGHT, _INSTRUMENT_HEIGHT = (81, 82, 83), (84, 85, 86), 83, 87, 88
_STAFF: dict[int, Literal["back", "fore", "side"]] = {
    331: "back",
    335: "back",
    332: "fore",
    336: "fore",
    333: "side",
    334: "side",
}
_STATION_CODES = ("2", "21")  # a code block with one of these begins a setup
_MOVED = 0.1  # metres: the instrument stands elsewhere if its stored coordinates say so by more


def _length(record: Record, index: int, otherwise: float = math.nan) -> float:
    value = record.length(index)
    return otherwise if value is None else value


def _position(record: Record, indexes: Sequence[int]) -> Position:
    east, north, height = (_length(record, index) for index in indexes)
    return (math.nan, math.nan, height) if math.isnan(east + north) else (east, north, height)


class _TotalStation:
    """Collects the setups, and the coordinates that the instrument stored."""

    def __init__(self, path: FilePath) -> None:
        self._stem = Path(path).stem
        self.stations: list[Station] = []
        self.positions: dict[str, Position] = {}
        self.unnamed: list[tuple[str, int]] = []
        self._target_height = math.nan
        self._last_station: Position | None = None
        self._standing: tuple[float, float] | None = None  # where the last pointing was taken from

    def _keep(self, name: str, position: Position) -> None:
        if not all(map(math.isnan, position)):
            self.positions.setdefault(name, position)

    def _begin(self, name: str, hi: float) -> None:
        self.stations.append(Station(name, hi))
        self._standing = None

    def take(self, record: Record) -> bool:
        """False if the record means nothing here."""
        self._target_height = _length(record, _TARGET_HEIGHT, self._target_height)
        if any(record.has_value(index) for index in (_DIRECTION, _ZENITH, _SLOPE)):
            self._point(record)
        elif record.text(_CODE) in _STATION_CODES and record.text(_CODED_NAME):
            self._begin(record.text(_CODED_NAME), _length(record, _CODED_HEIGHT))
        elif _NAME in record and any(index in record for index in (*_STATION, _INSTRUMENT_HEIGHT)):
            self._begin(record.text(_NAME), _length(record, _INSTRUMENT_HEIGHT))
            position = _position(record, _STATION)
            if position != self._last_station:  # else the operator left the last station's coordinates in
                self._keep(record.text(_NAME), position)
            self._last_station = position
        elif _NAME in record and _TARGET[0] in record:
            self._keep(record.text(_NAME), _position(record, _TARGET))
        else:
            return False
        return True

    def _station_of(self, record: Record, pointing: Pointing, unit: str) -> Station:
        """The current setup, or a new one where the stored coordinates show that the instrument has moved."""
        east, north, _ = _position(record, _STATION)
        if math.isnan(east) and unit:
            bearing, zenith = (
                angle * math.tau / CIRCLE[unit] for angle in (pointing.direction, pointing.zenith)
            )
            level = pointing.slope * math.sin(zenith)  # negative in face II, which undoes the half turn
            east, north, _ = _position(record, _TARGET)
            east, north = east - level * math.sin(bearing), north - level * math.cos(bearing)
        # The stored coordinates may be on a grid, and the distance on the ground.
        slack = _MOVED + 1e-3 * (0 if math.isnan(pointing.slope) else pointing.slope)
        if not self.stations or (self._standing and math.dist(self._standing, (east, north)) > slack):
            name = f"{self._stem}_{len(self.unnamed) + 1}"
            self.unnamed.append((name, record.line))
            self._begin(name, math.nan)
        if not math.isnan(east):
            self._standing = (east, north)
        return self.stations[-1]

    def _point(self, record: Record) -> None:
        (direction, unit), (zenith, zenith_unit) = (
            record.angle(i) or (math.nan, "") for i in (_DIRECTION, _ZENITH)
        )
        pointing = Pointing(
            line=record.line,
            target=record.text(_NAME),
            second_face=False,
            direction=direction,
            zenith=zenith,
            slope=_length(record, _SLOPE) or math.nan,  # 0 stands for no distance
            horizontal=_length(record, _HORIZONTAL) or math.nan,
            hi=math.nan,
            ht=self._target_height,
        )
        station = self._station_of(record, pointing, unit or zenith_unit)
        station.unit = station.unit or unit or zenith_unit
        if {unit, zenith_unit} - {"", station.unit}:
            raise record.error(
                tr("The unit of the angles changes within a setup. Export the file in one unit.")
            )
        if station.unit and max(abs(direction), abs(zenith)) > CIRCLE[station.unit]:
            raise record.error(
                tr("The angle is more than a full circle. Check its unit: a circle has 400 gon or 360 deg.")
            )
        station.hi = _length(record, _INSTRUMENT_HEIGHT, station.hi)
        station.add(pointing._replace(hi=station.hi))
        self._keep(pointing.target, _position(record, _TARGET))


def _take_levelled(record: Record, lines: list[Line]) -> bool:
    """False if the record is not a level's."""
    if record.text(_CODE).startswith("?"):  # the method of a new line
        lines.append(Line())
    elif staff := [index for index in _STAFF if record.has_value(index)]:
        if not lines:
            lines.append(Line())
        for index in staff:
            sight = Sight(
                record.line, record.text(_NAME), _length(record, index), _length(record, _HORIZONTAL)
            )
            lines[-1].add(_STAFF[index], sight)
    elif lines and record.has_value(_HEIGHT) and not {_TARGET[0], _DIRECTION} & record.words.keys():
        last = lines[-1].setups[-1] if lines[-1].setups else None
        if last is None or any(sight.point == record.text(_NAME) for sight in last.fores):
            lines[-1].reach(_length(record, _HEIGHT))  # and not the height of an intermediate sight
    else:
        return False
    return True


def read_gsi(path: FilePath, benchmarks: Sequence[str]) -> FieldBook:
    lines: list[Line] = []
    instrument, unused = _TotalStation(path), []
    for record in read_records(path):
        if not (_take_levelled(record, lines) or instrument.take(record)):
            unused.append(record.line)
    note_unused(path, unused)
    if instrument.unnamed:
        message = tr(
            "The file does not name the station of some setups, which are called {ids}. Rename them in "
            "from_id. If the instrument was moved within one, split the file there.",
            ids=listed(
                tr("{id} (from line {line})", id=name, line=line) for name, line in instrument.unnamed
            ),
        )
        feedback.warn("uncoded", str(file_error(path, message)))
    rows = station_rows(path, instrument.stations) + (
        levelling_rows(path, lines, benchmarks) if lines else []
    )
    return book_of(path, rows, instrument.positions)
