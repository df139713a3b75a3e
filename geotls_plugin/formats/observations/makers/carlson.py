"""The RW5 format of Carlson's SurvCE, TDS's Survey Pro and other field programs.

A record is its type and its fields, with commas between them. A field is two letters and a value, and a note
begins with ``--``. Degrees are DDD.MMSS.
"""

from __future__ import annotations

import math
import re

from ....common.i18n import tr
from ...text.encoding import FilePath
from .records import Records, day_of, split_fields

_KIND = re.compile(r"[A-Z][A-Z0-9]{1,2}")
_SIGHTS = ("SS", "TR", "OB", "SK", "BD", "FD", "BR", "FR", "RB", "RF")
_SECOND_FACE = ("BR", "FR")
_READINGS = {"AR", "AL", "DR", "DL", "AZ", "BR", "ZE", "VA", "CE", "SD", "HD"}
_SIGHT_TAGS = {*_READINGS, "OP", "FP", "BP", "HI", "HR", "FE", "DT", "TM", "--", ""}
_POINTS = ("SP", "AP", "GS", "GR")
# Settings, attributes, results of staking out, and what only repeats another record. The sight after an
# offset (OF) is to the point itself.
_NO_SIGHTS = (
    "OF FC AT CS CF DE DL OE SD SL SR CG CT DG DT EE ES GK GP HA PE PJ RP RX ST VA AH EQ EP BP GPS CV DP"
)
_NO_SIGHTS += " G0 G2 G3 G4"
_LENGTH_UNITS, _ANGLE_UNITS = {"0": "ift", "1": "m", "2": "usft"}, {"0": "dms", "1": "gon"}
_DATE = re.compile(r"DT(\d\d?)[-/](\d\d?)[-/](\d{4})")
_BEARING = re.compile(r"([NS]) ?([\d.]+) ?([EW])")
_COMMENT = re.compile(r"""["'=]*(--|#NAME\?)""")  # a spreadsheet takes -- for a formula
_MODE = re.compile(r"[,;\t]UN\d[,;\t]SF")
_INCH = 0.0254


def _tagged(fields: list[str]) -> dict[str, str]:
    tagged: dict[str, str] = {}
    for place, field in enumerate(fields):
        if note := _COMMENT.match(field):
            tagged["--"] = ",".join(fields[place:])[note.end() :]
            break
        width = 1 if field[:1] in "NE" and not field[1:2].isalpha() else 2
        tagged[field[:width]] = field[width:].strip()
    return tagged


class Carlson(Records):
    format = "RW5"
    units_record = "MO,AD0,UN1,AU0"

    def __init__(self, path: FilePath) -> None:
        super().__init__(path)
        self._has_mode = self._from_south = False
        deletions = ((line, _tagged(split_fields(text))) for line, text in self.texts if text[:2] == "DP")
        self._deleted_at = {fields.get("PN"): line for line, fields in deletions}

    def take(self, text: str) -> None:
        if comment := _COMMENT.match(text):
            self._comment(text[comment.end() :])
            return
        kind, *rest = split_fields(text)
        fields, job = _tagged(rest), self.job
        if not _KIND.fullmatch(kind):
            if self._has_mode:  # before the header, a program may have written anything
                raise self.damaged()
        elif self._deleted_at.get(fields.get("FP", fields.get("PN", "")), 0) > self.line:
            job.deleted.append(self.line)
        elif kind in _SIGHTS:
            self._sight(kind, fields)
        elif kind == "LS":
            self._heights(fields)
        elif kind == "OC":
            job.occupy(self.line, fields.get("OP", fields.get("PN", "")))
            self._store(job.station or "", fields)
        elif kind == "BK":
            self._stand_on(fields)
            reading, azimuth = (self.angle(fields.get(tag, "")) for tag in ("BC", "BS"))
            job.orient(self.line, fields.get("BP", ""), reading, azimuth)
        elif kind in _POINTS:
            self._store(fields.get("PN", ""), fields)
        elif kind == "MO":
            self._mode(fields)
            self._has_mode = True
        elif kind == "JB":
            self._comment(text)
        else:
            (job.unused if kind in _NO_SIGHTS.split() else job.left_out).append(self.line)

    def _comment(self, text: str) -> None:
        """The program's own notes hold the dates, its GNSS points, and at times the only units."""
        if found := _DATE.search(text):
            month, day, year = map(int, found.groups())
            if text.startswith("DT"):
                self.job.day = day_of(year, month, day) or self.job.day
            else:
                self.job.created = day_of(year, month, day)
        elif text.startswith("GS,"):
            fields = _tagged(split_fields(text)[1:])
            self._store(fields.get("PN", ""), fields)
        elif not self._has_mode and _MODE.search(text):
            self._mode(_tagged(split_fields(text)[1:]))

    def _mode(self, fields: dict[str, str]) -> None:
        length, angle = fields.get("UN", ""), fields.get("AU", "0")
        if length not in _LENGTH_UNITS or angle not in _ANGLE_UNITS:
            raise self.unknown_setting(f"UN{length},AU{angle}")
        self.set_length_unit(_LENGTH_UNITS[length])
        self.set_angle_unit(_ANGLE_UNITS[angle])
        self._from_south = fields.get("AD") == "1"
        self.note_scale(self.number(fields.get("SF", "")))
        if offset := self.number(fields.get("EO") or "0"):
            message = tr(
                "The job states that its distance meter stands {mm:.0f} mm off the telescope, which is not "
                "applied. Check a steep sight against a known distance.",
                mm=1000 * _INCH * offset,
            )
            self.job.warn("correction_not_applied", message, self.line)

    def _heights(self, fields: dict[str, str]) -> None:
        if fields.get("HI"):
            self.job.hi = self.length(fields["HI"])
        if fields.get("HR"):
            self.job.ht = self.length(fields["HR"])

    def _store(self, name: str, fields: dict[str, str]) -> None:
        east, north, height = (self.length(fields.get(tag, "")) for tag in ("E", "N", "EL"))
        self.job.store(self.line, name, (east, north, height), fields.get("--", ""))

    def _stand_on(self, fields: dict[str, str]) -> None:
        if fields.get("OP") and fields["OP"] != self.job.station:
            self.job.occupy(self.line, fields["OP"])

    def _bearing(self, text: str) -> float:
        """The azimuth of a bearing such as N45.3000W."""
        if not (found := _BEARING.fullmatch(text)):
            raise self.damaged()
        angle = self.angle(found[2]) * (1 if found[1] + found[3] in ("NE", "SW") else -1)
        return angle + (self.circle / 2 if (found[1] == "S") != self._from_south else 0)

    def _direction(self, fields: dict[str, str]) -> float | None:
        """On the circle, as AR is. None for an azimuth where the circle's own is not known."""
        if "AR" in fields:
            return self.angle(fields["AR"])
        back = self.job.setups[-1].backsight if self.job.setups else None
        reading = back.reading if back and not math.isnan(back.reading) else 0.0
        for tag, start, sense in (("AL", 0, -1), ("DR", 0.5, 1), ("DL", 0.5, -1)):
            if tag in fields:
                return (reading + start * self.circle + sense * self.angle(fields[tag])) % self.circle
        if "AZ" not in fields and "BR" not in fields:
            return math.nan
        if back and math.isnan(back.azimuth):
            return None
        azimuth = self.angle(fields["AZ"]) if "AZ" in fields else self._bearing(fields["BR"])
        return (azimuth - (back.azimuth - reading if back else 0)) % self.circle

    def _sight(self, kind: str, fields: dict[str, str]) -> None:
        target = fields.get("FP", fields.get("BP"))
        readings = len(fields.keys() & _READINGS)
        # An unknown field may be one of the three readings, damaged.
        if target is None or not readings or (readings < 3 and not fields.keys() <= _SIGHT_TAGS):
            raise self.damaged()
        self._stand_on(fields)
        self._heights(fields)
        if (direction := self._direction(fields)) is None:
            self.job.left_out.append(self.line)
            return
        zenith = (
            self.zenith_of(self.angle(fields["VA"])) if "VA" in fields else self.angle(fields.get("ZE", ""))
        )
        slope, level, rise = (self.length(fields.get(tag, "")) for tag in ("SD", "HD", "CE"))
        lengths = (slope, level, self.job.marks_rise(rise))
        self.job.sight(self.line, target, direction, zenith, *lengths, second_face=kind in _SECOND_FACE)
