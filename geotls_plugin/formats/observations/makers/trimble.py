"""Trimble's JobXML. It is always in metres and decimal degrees, and its records refer to each other by id.

Its distances are raw: the station's atmospheric correction and the target's prism constant are added here.
"""

from __future__ import annotations

import math
import re
from typing import NamedTuple
from xml.etree.ElementTree import Element  # nosec: only the tree, not the parser

from ....common.errors import GeoTLSError
from ....common.i18n import listed, tr
from ...text.encoding import FilePath, file_error
from ...text.xml_file import xml_records
from ..job import Job
from .records import day_in

_SETTINGS = ("AtmosphereRecord", "StationRecord", "BackBearingRecord", "TargetRecord")
# With these methods the prism stood beside the point. An angle offset is stored as a plain sight.
_BESIDE = re.compile(r"(?<!Angle)Offset|Circular|Remote|DualPrism")
_OTHER_MEASUREMENTS = ("ECEFDeltas", "Polar", "LaserOffset", "LevelData")
_REFRACTIVITY = 79.0  # ppm, for 1 hPa a kelvin of pressure over temperature
_NOTABLE = 0.001  # metres


class _Station(NamedTuple):
    name: str
    hi: float
    scale: float  # of the atmospheric correction
    air: float  # the refractivity in ppm, where that correction is ours to apply


class _Reader:
    def __init__(self, path: FilePath) -> None:
        self.job, self._line = Job(path), 0
        self.job.unit = "deg"
        self._records: dict[tuple[str, str], Element] = {}
        self._stations: dict[str, _Station] = {}
        self.other_weather: list[int] = []  # the lines of sights whose own air is not their station's
        self._standing: tuple[str, tuple[str, ...]] = ("", ())  # the station's record, and the orientation

    def _damaged(self) -> GeoTLSError:
        message = tr(
            "This {format} record is damaged or cut short. Correct it, or export it again.", format="JobXML"
        )
        return file_error(self.job.path, message, self._line)

    def _number(self, element: Element, tag: str, otherwise: float = math.nan) -> float:
        text = _text(element, tag)
        try:
            value = float(text or "nan")
        except ValueError as error:
            raise self._damaged() from error
        if abs(value) > 1e9:
            raise self._damaged()
        return otherwise if math.isnan(value) else value

    def _referred(self, element: Element, tag: str, kind: str) -> Element:
        """The record whose id an element gives. Without it a correction would be lost."""
        key = _text(element, tag)
        if key and (kind, key) not in self._records:
            raise self._damaged()
        return self._records[kind, key] if key else Element(kind)

    def take(self, line: int, record: Element) -> None:
        self._line = line
        if record.tag in _SETTINGS:
            self._records[record.tag, record.get("ID", "")] = record
            if record.tag == "StationRecord":
                self.job.day = day_in(record.get("TimeStamp", "")) or self.job.day
        elif _text(record, "Deleted") in ("true", "1"):
            self.job.deleted.append(line)
        else:
            self._point(record)

    def _point(self, record: Element) -> None:
        job, name, method = self.job, _text(record, "Name"), _text(record, "Method")
        for tag in ("Grid", "ComputedGrid"):
            if (grid := record.find(tag)) is not None and method != "MeanTurnedAngle":
                east, north, height = (self._number(grid, axis) for axis in ("East", "North", "Elevation"))
                # The points of <Reductions> are the controller's best ones, and rank with the given ones.
                job.store(
                    self._line, name, (east, north, height), _text(record, "Code"), measured=tag != "Grid"
                )
        circle = record.find("Circle")
        if method == "MeanTurnedAngle":
            job.unused.append(self._line)
        elif circle is not None and not _BESIDE.search(method):
            self._sight(record, name, circle)
        elif circle is not None or any(record.find(tag) is not None for tag in _OTHER_MEASUREMENTS):
            job.left_out.append(self._line)

    def _refractivity(self, record: Element) -> float:
        kelvin = 273.15 + self._number(record, "Temperature")
        return _REFRACTIVITY * self._number(record, "Pressure") / kelvin if kelvin > 0 else math.nan

    def _station(self, record: Element) -> _Station:
        key = _text(record, "StationID")
        if key not in self._stations:
            station = self._referred(record, "StationID", "StationRecord")
            air = self._referred(station, "AtmosphereID", "AtmosphereRecord")
            is_raw = _text(air, "ApplyPPMToRawDistances") not in ("false", "0")
            ppm, usual = (self._number(air, "PPM", 0.0), self._refractivity(air)) if is_raw else (0, math.nan)
            height = self._number(station, "TheodoliteHeight")
            self._stations[key] = _Station(_text(station, "StationName"), height, 1 + ppm * 1e-6, usual)
        return self._stations[key]

    def _follow(self, record: Element, station: _Station) -> None:
        """A new station record with the same orientation only changes a setting, such as the weather."""
        job, key = self.job, _text(record, "StationID")
        back = self._records.get(("BackBearingRecord", _text(record, "BackBearingID")), Element(""))
        orientation = tuple(
            _text(back, tag) for tag in ("BackSight", "Face1HorizontalCircle", "OrientationCorrection")
        )
        goes_on = station.name == job.station and orientation[0] and orientation == self._standing[1]
        if not job.setups or (key != self._standing[0] and not goes_on):
            job.occupy(self._line, station.name)
        elif orientation != self._standing[1] and orientation[0]:
            reading = self._number(back, "Face1HorizontalCircle")
            if not (math.isnan(reading) or job.setups[-1].has_read(orientation[0], reading)):
                job.turn_circle(self._line)
        self._standing = (key, orientation)

    def _sight(self, record: Element, name: str, circle: Element) -> None:
        job, station = self.job, self._station(record)
        self._follow(record, station)
        target = self._referred(record, "TargetID", "TargetRecord")
        job.hi, job.ht = station.hi, self._number(target, "TargetHeight")
        job.day = day_in(record.get("TimeStamp", "")) or job.day
        raw = self._number(circle, "EDMDistance") or math.nan
        slope = raw * station.scale + self._number(target, "PrismConstant", 0.0)
        if abs(self._refractivity(record) - station.air) * 1e-6 * raw > _NOTABLE:
            self.other_weather.append(self._line)
        direction, zenith = self._number(circle, "HorizontalCircle"), self._number(circle, "VerticalCircle")
        job.sight(self._line, name, direction, zenith, slope, second_face=_text(circle, "Face") == "Face2")


def _text(element: Element, tag: str) -> str:
    return (element.findtext(tag) or "").strip()


def read_jobxml(path: FilePath) -> Job:
    reader = _Reader(path)
    for line, record in xml_records(path, {*_SETTINGS, "PointRecord", "Point"}):
        reader.take(line, record)
    if reader.other_weather:
        message = tr(
            "The sights in the lines {lines} store a pressure or a temperature that would change them by "
            "more than 1 mm. Their station's correction is used. Check one against a known distance.",
            lines=listed(reader.other_weather),
        )
        reader.job.warn("correction_not_applied", message)
    return reader.job
