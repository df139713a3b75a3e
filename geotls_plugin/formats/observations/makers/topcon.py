"""Topcon's GTS-7, which South's and other instruments write too.

A record is a word and its fields, with commas between them. BS, FS or SS names a target, and the HV, SD or HD
after it has the readings. So does RES_OBS, of a free station that only the next STN names.
Degrees are DDD.MMSS.
"""

from __future__ import annotations

import math
import re

from ....common.i18n import listed, tr
from ...text.encoding import FilePath
from ..job_points import settle_axes
from .records import Records, day_in, day_of, padded, split_fields

_RECORD = re.compile(r'"?([A-Z][A-Z_]{1,6})(?:"?[ \t]+(.*))?')
_HEADER = ("GTS", "JOB", "NAME", "INST", "ATMOS", "TEMP", "CTL", "NOTE")
_DATE = re.compile(r"(\d\d?)[-./](\d\d?)[-./](\d{4}|\d\d)")


class Topcon(Records):
    format = "GTS-7"
    units_record = "UNITS   M,D"

    def __init__(self, path: FilePath) -> None:
        super().__init__(path)
        self._target = ""
        self._waiting = 0  # the line of a target that has no readings yet
        self._subject: tuple[str, str, bool] = ("", "", False)  # whose XYZ follows: name, code, measured
        self._shifted: list[int] = []
        self._resection: list[tuple[int, str]] = []  # its records, which wait for their station

    def _take_resection(self) -> None:
        """Its sights are a set of their own, as the circle may have been oriented after them."""
        line, subject, records, self._resection = self.line, self._subject, self._resection, []
        for number, text in records:
            self.line = number
            self.take(text.replace("RES_OBS", "BS", 1))
        self.line, self._subject, self._target = line, subject, ""
        self.job.turn_circle(line)

    def take(self, text: str) -> None:
        if not (record := _RECORD.fullmatch(text)):
            if self.angle_unit and not text.startswith(_HEADER):  # the first lines name the program
                raise self.damaged()
            return
        word, job = record[1], self.job
        fields = split_fields('"' * (text[0] == '"' and record[2] is not None) + (record[2] or ""))
        first, second, third = padded(fields, 3)
        if word == "RES_OBS" or (self._resection and word in ("HV", "SD", "HD", "XYZ", "OFFSET")):
            self._resection.append((self.line, text))
        elif word in ("HV", "SD", "HD"):
            self._sight(word, first, second, third)
        elif word in ("BS", "FS", "SS"):
            self._drop_resection()
            if self._waiting:
                job.unused.append(self._waiting)
            self._target, self._waiting, self._subject = first, self.line, (first, third, True)
            job.ht = self.length(second) if second else job.ht
        elif word == "STN":
            job.occupy(self.line, first)
            job.hi, self._target, self._subject = self.length(second), "", (first, third, False)
            self._take_resection()
        elif word == "BKB":
            job.orient(self.line, first, self.angle(third), self.angle(second))
            self._subject = (first, "", False)
        elif word == "XYZ":
            name, code, measured = self._subject
            position = (self.length(first), self.length(second), self.length(third))
            job.store(self.line, name, position, code, measured=measured)
            self._waiting = 0
        elif word == "OFFSET":
            self._offset(*(self.length(field or "0") for field in (first, second, third)))
        else:
            self._setting(word, first, second)

    def _drop_resection(self) -> None:
        self.job.left_out += [line for line, _ in self._resection]
        self._resection = []

    def _setting(self, word: str, first: str, second: str) -> None:
        if word == "UNITS":
            length = {"M": "m", "F": "ft", "U": "usft"}.get(first[:1].upper())
            angle = {"D": "dms", "G": "gon", "M": "mil"}.get(second[:1].upper())
            if not (length and angle):
                raise self.unknown_setting(f"{first},{second}")
            self.set_length_unit(length)
            self.set_angle_unit(angle)
        elif word == "DATE":
            day, month, year = map(int, found.groups()) if (found := _DATE.fullmatch(first)) else (0, 0, 0)
            self.job.day = day_in(first) or day_of(year, month, day) or day_of(year, day, month)
        elif word == "SCALE":
            self.note_scale(self.number(first))
        elif word == "MLM":  # a line between two points, computed from their sights
            self.job.unused.append(self.line)
        elif word not in _HEADER and self.angle_unit:
            self.job.left_out.append(self.line)

    def _sight(self, word: str, first: str, second: str, third: str) -> None:
        if not (first and second and (third or word == "HV")):
            raise self.damaged()
        self._waiting, direction = 0, self.angle(first)
        if word == "HD":
            rise = self.job.marks_rise(self.length(third))
            self.job.sight(self.line, self._target, direction, horizontal=self.length(second), rise=rise)
        else:
            self.job.sight(self.line, self._target, direction, self.angle(second), self.length(third))

    def _offset(self, away: float, right: float, up: float) -> None:
        """Move the last sight from the prism to the point."""
        pointings = self.job.setups[-1].pointings if self.job.setups else []
        if not (away or right or up):
            return
        last, radians = pointings[-1] if pointings else None, math.tau / self.circle
        if not last or last.target != self._target or not (last.slope > 0 or last.horizontal > 0):
            self.job.left_out.append(self.line)
            return
        ahead = away + (last.slope * math.sin(last.zenith * radians) if last.slope > 0 else last.horizontal)
        level, above = math.hypot(ahead, right), last.slope * math.cos(last.zenith * radians) + up
        pointings[-1] = last._replace(
            direction=last.direction + math.atan2(right, ahead) / radians,
            zenith=math.atan2(level, above) / radians,
            slope=math.hypot(level, above),
            horizontal=level if last.horizontal > 0 else math.nan,
            rise=last.rise + up,
        )
        self._shifted.append(self.line)

    def finish(self) -> None:
        self._drop_resection()
        if self._waiting:
            message = tr(
                "This target has no readings, so the file may be cut short. Copy or export it again."
            )
            self.job.warn("cut_short", message, self._waiting)
        if self._shifted:
            self.job.note(
                tr(
                    "The offsets in the lines {lines} are applied: away from the instrument, to the right "
                    "and up.",
                    lines=listed(self._shifted),
                )
            )
        settle_axes(self.job, stated=False)
