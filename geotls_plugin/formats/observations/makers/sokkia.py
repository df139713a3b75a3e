"""Sokkia's SDR33 and SDR2x, which many other makers write too.

A record begins with two digits for its type and two letters for its origin. Names and numbers follow in fixed
columns, which touch: 16 characters each in SDR33, and 4 and 10 in SDR2x. Angles are decimal.
"""

from __future__ import annotations

import math
import re

from ....common.i18n import tr
from ...text.encoding import FilePath
from ..job_points import settle_axes
from .records import Records, day_in

_START, _END = "\x02", "\x03"  # of a transmission
_RECORD = re.compile(r"\d\d[A-Z0-9 ]{2}", re.ASCII)
_OPTIONS = re.compile(r"\d{6}$", re.ASCII)  # angles, lengths, pressure, temperature, axes, sense of angles
_NIKON = re.compile(r"SDR\d\dV")  # its header has no space there
_ANGLE_UNITS = {"1": "deg", "2": "gon", "3": "mil", "4": "deg"}
_LENGTH_UNITS = {"1": "m", "2": "ft", "3": "usft"}
_RAW = ("F1", "F2", "MD")
_VERTICAL_OPTION = slice(50, 51)  # of the instrument's record
_ATMOSPHERE_OPTION = slice(22, 23)  # of the job's


class Sokkia(Records):
    format = "SDR"
    units_record = "00NMSDR33 V04-04.02     01-Jan-24 00:00 113111"

    def __init__(self, path: FilePath) -> None:
        super().__init__(path)
        self._widths = (16, 16)  # of a name and of a number
        self._is_nikon = self._east_first = self._is_open = self._from_horizon = self._has_air = False
        self._sense = 1
        self._collimation = (0.0, 0.0)  # vertical and horizontal
        self._bad = 0  # sights that are still to come of a set that was marked as bad
        self._sighted = ""
        self._is_implied = False  # the setup has had no record of its own
        self._raw: set[tuple[str, ...]] | None = None

    def _fields(self, text: str, names: int, numbers: int) -> list[str]:
        """Some names, some numbers, and the description after them."""
        start, fields = 4, []
        for width in [self._widths[0]] * names + [self._widths[1]] * numbers + [16]:
            fields.append(text[start : start + width].strip())
            start += width
        if self._widths[0] == 4:  # there a name is a number
            fields[:names] = [name.lstrip("0") or name[:1] for name in fields[:names]]
        return fields

    def take(self, text: str) -> None:
        if text.startswith((_START, _END)):
            self._is_open = text[0] == _START
            text = text[1:] if self._is_open else ""
        if not text or (len(text) <= 5 and text.isdecimal()):  # a checksum
            return
        if text.startswith("DD"):
            self.job.deleted.append(self.line)
        elif _RECORD.match(text):
            sighted, self._sighted = self._sighted, ""
            if text[:2] == "08":
                name, *position, code = self._fields(text, 1, 3)
                self._store(name, position, code, measured=name == sighted or text[2:4] == "TP")
            else:
                self._TAKERS.get(text[:2], Sokkia._unknown)(self, text)
        elif self.angle_unit:  # before the header, a terminal may have written anything
            raise self.damaged()

    def _unknown(self, _: str) -> None:
        self.job.left_out.append(self.line)

    def _header(self, text: str) -> None:
        if not (options := _OPTIONS.search(text[20:])):
            raise self.damaged()
        angles, lengths, _, _, axes, sense = list(options[0])
        if angles not in _ANGLE_UNITS or lengths not in _LENGTH_UNITS:
            raise self.unknown_setting(options[0])
        self._widths = (4, 10) if text[4:8] == "SDR2" else (16, 16)
        self._is_nikon = bool(_NIKON.match(text, 4))
        self.set_angle_unit("mil" if angles == "4" and self._is_nikon else _ANGLE_UNITS[angles])
        self.set_length_unit(_LENGTH_UNITS[lengths])
        self._east_first, self._sense = axes != "1", -1 if sense == "2" else 1
        self.job.created = day_in(text[-22:])

    def _instrument(self, text: str) -> None:
        self._from_horizon = text[_VERTICAL_OPTION] == "2"

    def _store(self, name: str, texts: list[str], code: str, *, measured: bool = False) -> None:
        first, second, height = map(self.length, texts)
        position = (first, second, height) if self._east_first else (second, first, height)
        self.job.store(self.line, name, position, code, measured=measured)

    def _station(self, text: str) -> None:
        job, (name, *position, hi, code) = self.job, self._fields(text, 1, 4)
        self._store(name, position, code)
        job.hi, self._bad = self.length(hi), 0
        if self._is_implied and name == job.station:  # a resection's sights come before its station
            job.setups[-1].pointings = [p._replace(hi=job.hi) for p in job.setups[-1].pointings]
        else:
            job.occupy(self.line, name)
        self._is_implied = False

    def _stand_on(self, station: str) -> None:
        if station and station != self.job.station:
            self.job.occupy(self.line, station)
            self.job.hi, self._is_implied = math.nan, True

    def _target(self, text: str) -> None:
        self.job.ht = self.length(self._fields(text, 0, 1)[0])

    def _collimate(self, text: str) -> None:
        vertical, horizontal = (self.angle(field or "0") for field in self._fields(text, 0, 2)[:2])
        self._collimation = (vertical, horizontal)

    def _atmosphere(self, _: str) -> None:
        if self._has_air:
            message = tr(
                "The job corrects for the atmosphere, but the file does not say whether its distances have "
                "that correction. They are read as they stand. Check one against a known distance."
            )
            self.job.warn("correction_not_applied", message, self.line)
            self._has_air = False

    def _scale(self, text: str) -> None:
        self.note_scale(self.number(self._fields(text, 0, 1)[0]))

    def _backsight(self, text: str) -> None:
        station, target, azimuth, reading, _ = self._fields(text, 2, 2)
        self._stand_on(station)
        self.job.orient(self.line, target, self._sense * self.angle(reading), self.angle(azimuth))

    def _has_raw(self, station: str, target: str) -> bool:
        if self._raw is None:
            raw = (text for _, text in self.texts if text[:2] == "09" and text[2:4] != "MC")
            self._raw = {tuple(self._fields(text, 2, 0)[:2]) for text in raw}
        return (station, target) in self._raw

    def _sight(self, text: str) -> None:
        job, origin = self.job, text[2:4]
        station, target, slope, vertical, horizontal, _ = self._fields(text, 2, 3)
        if not (slope or vertical or horizontal):
            raise self.damaged()
        self._sighted = target
        if self._bad and origin in _RAW:
            self._bad -= 1
            job.deleted.append(self.line)
            return
        if origin == "MC" and self._has_raw(station, target):
            job.unused.append(self.line)
            return
        self._stand_on(station)
        direction, zenith = self._sense * self.angle(horizontal), self.angle(vertical)
        if origin == "MC" and not self._is_nikon:
            self._corrected_sight(target, direction, zenith, self.length(slope))
            return
        zenith = self.zenith_of(zenith) if self._from_horizon else zenith
        if any(self._collimation):
            sign = -1 if zenith > self.circle / 2 else 1
            zenith += sign * self._collimation[0]
            direction = (direction + sign * self._collimation[1]) % self.circle
        job.sight(self.line, target, direction, zenith, self.length(slope), second_face=origin == "F2")

    def _corrected_sight(self, target: str, azimuth: float, zenith: float, slope: float) -> None:
        """The field book's own reduction of a sight: from mark to mark, and oriented."""
        job, back = self.job, self.job.setups[-1].backsight if self.job.setups else None
        zero = back.azimuth - back.reading if back else math.nan
        heights, job.hi, job.ht = (job.hi, job.ht), 0.0, 0.0
        job.sight(
            self.line, target, (azimuth - (0 if math.isnan(zero) else zero)) % self.circle, zenith, slope
        )
        job.hi, job.ht = heights

    def _job(self, text: str) -> None:
        self._has_air, self._collimation = text[_ATMOSPHERE_OPTION] == "2", (0.0, 0.0)

    def _reduced(self, text: str) -> None:
        station, target, _, level, rise, _ = self._fields(text, 2, 3)
        is_lost = (level or rise) and not self._has_raw(station, target)
        (self.job.left_out if is_lost else self.job.unused).append(self.line)

    def _set(self, text: str) -> None:
        """After the station: the count of the sights, the set's number, and 2 if it is bad."""
        if self._widths[0] == 16 and text[26:27] == "2" and text[20:23].strip().isdecimal():
            self._bad = int(text[20:23])

    def _note(self, text: str) -> None:
        if text[2:4] == "DU" and text[4:5] in _LENGTH_UNITS:
            self.set_length_unit(_LENGTH_UNITS[text[4]])
        elif text[2:4] == "TS" or "Temp:" in text:
            american = re.search(r"(\d\d)/(\d\d)/(\d{4})", text)
            self.job.day = day_in(american.expand(r"\3-\1-\2") if american else text) or self.job.day
        elif "Created" in text:
            self.job.created = day_in(text) or self.job.created
        else:
            self.job.unused.append(self.line)

    _TAKERS = {  # noqa: RUF012
        "00": _header,
        "01": _instrument,
        "02": _station,
        "03": _target,
        "04": _collimate,
        "05": _atmosphere,
        "06": _scale,
        "07": _backsight,
        "09": _sight,
        "10": _job,
        "11": _reduced,
        "12": _set,
        "13": _note,
    }

    def finish(self) -> None:
        if self._is_open:
            message = tr("The transmission has no end mark, so the file may be cut short. Send it again.")
            self.job.warn("cut_short", message, self.line)
        if self._east_first:  # in some instruments that is only the order on the screen
            settle_axes(self.job, stated=True)
