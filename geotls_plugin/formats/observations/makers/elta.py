"""Total stations that write M5: Trimble's M3 and 3300, and Zeiss's Elta."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...text.encoding import FilePath
from .m5 import M5

_STATIONING = re.compile(
    r"(?<!EL )(?<!H-)STAT\b"
)  # of a known or a free station, but not of its height alone
_NEW_CIRCLE = re.compile(r"HOLD|Hz ?= ?0")


class _Sight(NamedTuple):
    line: int
    target: str
    direction: float
    zenith: float
    slope: float
    level: float
    rise: float
    ht: float


class Elta(M5):
    """While the instrument is stationed, the sights come before their station and its orientation."""

    def __init__(self, path: FilePath) -> None:
        super().__init__(path)
        self._settings = {"21": 11.0, "22": 16.0, "05": 1.0, "m": 1.0}
        self._stationing: list[_Sight] | None = None
        self._is_placed = False  # the stationing has named its station
        self._turn = self._height = math.nan  # Om, and the station's Z
        self._sighted = ""  # the target of the record before

    def take_record(self, kind: str, info: str, blocks: tuple[str, ...]) -> None:
        (self._take_point if kind.startswith("PI") else self._take_text)(info, self.values(blocks))

    def _take_heights(self, values: dict[str, float]) -> None:
        self.job.hi, self.job.ht = values.get("ih", self.job.hi), values.get("th", self.job.ht)

    def _take_text(self, info: str, values: dict[str, float]) -> None:
        if _STATIONING.search(info):
            self._end_stationing()
            self._stationing, self._is_placed, self._turn = [], False, math.nan
        elif _NEW_CIRCLE.search(info) and self._stationing is None:
            self.job.turn_circle(self.line)
        self._turn = values.get("Om", self._turn)
        self._settings.update({code: value for code, value in values.items() if code in self._settings})
        self._take_heights(values)

    def _code_and_name(self, info: str) -> tuple[str, str]:
        code, name = (max(int(self._settings[place]) - 1, 0) for place in ("21", "22"))
        if len(info) == 27 and info[name : name + 12].strip():
            return info[code : code + 5].strip(), info[name : name + 12].strip()
        words = ["", "", *info.split()]
        return words[-2], words[-1]

    def _zenith(self, values: dict[str, float]) -> float:
        if "V4" in values:
            return self.zenith_of(math.atan(values["V4"] / 100) * self.circle / math.tau)
        return values.get("V1", self.zenith_of(values.get("V2", values.get("V3", math.nan))))

    def _take_point(self, info: str, values: dict[str, float]) -> None:
        (code, name), zenith = self._code_and_name(info), self._zenith(values)
        repeats, self._sighted = name == self._sighted, ""
        slope = values.get("SD", values.get("D", math.nan))
        if code in ("%", "!"):  # where a point is to be staked out
            self.job.unused.append(self.line)
        elif "Hz" in values or not math.isnan(zenith):
            self._sighted = name
            self._take_heights(values)
            level = values.get("HD", values.get("E", math.nan)) / (self._settings["m"] or 1.0)
            if not (repeats and math.isnan(slope) and level > 0):  # the same sight once more, as reduced
                rise = values.get("h", values.get("Z", math.nan) - self._height)
                direction = values.get("Hz", math.nan)
                self._sight(_Sight(self.line, name, direction, zenith, slope, level, rise, self.job.ht), code)
        elif (code == "S" and not repeats) or "ih" in values:
            self._station(name, values)
        elif values.keys() & {"X", "Y", "N"}:
            self.job.store(self.line, name, self._position(values), code, measured=repeats)
        elif "th" not in values:
            self.job.unused.append(self.line)
        self._take_heights(values)

    def _position(self, values: dict[str, float]) -> tuple[float, float, float]:
        axes = "ENZ" if "N" in values else "XYZ" if self._settings["05"] == 2 else "YXZ"
        east, north, height = (values.get(axis, math.nan) for axis in axes)
        return east, north, height

    def _station(self, name: str, values: dict[str, float]) -> None:
        position = self._position(values)
        self._height = values.get("Z", self._height if name == self.job.station else math.nan)
        is_height = math.isnan(position[0]) and bool(values) and name in ("", self.job.station)
        if self._is_placed and not is_height:
            self._end_stationing()
        if not is_height or (self._stationing is not None and not self._is_placed):
            self.job.occupy(self.line, name)
            self._is_placed = True
        if not math.isnan(position[0]):
            self.job.store(self.line, name, position)
        elif "Z" in values:
            earlier = next((p.position for p in reversed(self.job.stored) if p.name == name), position)
            self.job.store(self.line, name, (earlier[0], earlier[1], values["Z"]))

    def _sight(self, sight: _Sight, code: str) -> None:
        if self._stationing is not None and not self._is_placed and len(code) == 1:  # backsights are A, B, …
            self._stationing.append(sight)
            return
        self._end_stationing()
        self.job.sight(*sight[:-1])

    def _end_stationing(self) -> None:
        """The backsights were read before the circle was turned by Om, and before ih was typed in."""
        job, sights, self._stationing = self.job, self._stationing, None
        if not sights:
            return
        if not self._is_placed:
            job.occupy(sights[0].line, "")
        ht = job.ht
        for sight in sights:
            direction = (sight.direction + (0 if math.isnan(self._turn) else self._turn)) % self.circle
            if len(sights) == 1 and not (sight.slope > 0 or sight.level > 0):
                job.orient(sight.line, sight.target, direction)  # which may be a mere azimuth
            else:
                job.ht = sight.ht
                job.sight(sight.line, sight.target, direction, *sight[3:-1])
        job.ht = ht
        if math.isnan(self._turn):
            job.turn_circle(self.line)

    def finish(self) -> None:
        self._end_stationing()
