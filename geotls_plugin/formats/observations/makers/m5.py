"""The records of the M5 format, which Trimble's and Zeiss's total stations and DiNi levels write.

A record has fields between bars: the format, an address, a type with 27 characters of information, and three
blocks of "code value unit". ``#####`` in the information cancels the record, as does an ``e`` at its end.
"""

from __future__ import annotations

import re
from typing import Literal

from .records import Records

_RECORD = re.compile(
    r"For[ _]M5\|[^|]*\|(?P<type>[^|]{3}) (?P<info>[^|]*)" + r"\|([^|]*)" * 3 + r"\|([^|]{0,3})"
)
_BLOCK = re.compile(r"(\w[\w']?) *([-+]?\d{1,9}(?:\.\d+)?) *(\S*)", re.ASCII)
_METRES = {"m": 1.0, "ft": 0.3048, "in": 0.0254}
_ANGLE_UNITS = {"gon": "gon", "grd": "gon", "grad": "gon", "deg": "deg", "dms": "dms", "mil": "mil"}
STAFFS: dict[str, Literal["back", "fore", "side"]] = {
    **dict.fromkeys(("Rb", "Lr"), "back"),  # the second codes are those of instruments set to German
    **dict.fromkeys(("Rf", "Lv"), "fore"),
    **dict.fromkeys(("Rz", "Lz"), "side"),
}
# D and E are Zeiss's slope and horizontal distance. V1 counts from the zenith, V2 and V3 from the horizon.
_LENGTHS = {*STAFFS, "SD", "D", "HD", "E", "h", "ih", "th", "X", "Y", "N", "Z", "Sh"}
_ANGLES = {"Hz", "V1", "V2", "V3", "Om"}
_NUMBERS = {
    "V4",
    "m",
    "05",
    "21",
    "22",
}  # a slope in per cent, the scale, the axes, the places of code and name


class M5(Records):
    format = "M5"

    def take_record(self, kind: str, info: str, blocks: tuple[str, ...]) -> None:
        raise NotImplementedError

    def values(self, blocks: tuple[str, ...]) -> dict[str, float]:
        """The numbers of a record that we use, by their codes."""
        values = {}
        for block in filter(None, map(str.strip, blocks)):
            code = block[:2].strip()
            if code not in _LENGTHS and code not in _ANGLES and code not in _NUMBERS:
                continue
            found = _BLOCK.fullmatch(block)
            if not found or found[1] != code:
                raise self.damaged()
            if code in _NUMBERS:
                values[code] = float(found[2])
            elif code in _LENGTHS and found[3] in _METRES:
                values[code] = float(found[2]) * _METRES[found[3]]
                self.job.length_unit = "ft" if found[3] == "ft" else "m"
            elif code in _ANGLES and found[3].lower() in _ANGLE_UNITS:
                self.set_angle_unit(_ANGLE_UNITS[found[3].lower()])
                values[code] = self.angle(found[2])
            else:
                raise self.damaged()
        return values

    def take(self, text: str) -> None:
        if not (record := _RECORD.fullmatch(text)):
            if text != "END" and not text.startswith("!"):
                raise self.damaged()
        elif "#####" in record["info"] or record[6].strip() == "e":
            self.job.deleted.append(self.line)
        else:
            self.take_record(record["type"].strip(), record["info"], record.groups()[2:5])
