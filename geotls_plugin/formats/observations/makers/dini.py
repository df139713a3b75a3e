"""Trimble's and Zeiss's DiNi digital levels."""

from __future__ import annotations

import math

from ....common.i18n import tr
from ...text.encoding import FilePath
from ..lines import Line, Sight
from .m5 import M5, STAFFS

_NAME, _LINE_NUMBER = slice(0, 8), slice(-4, None)  # within the information


class Dini(M5):
    def __init__(self, path: FilePath) -> None:
        super().__init__(path)
        self._by_number: dict[str, Line] = {}
        self._begun = 0  # the line of the file at which the current levelling line began
        self._begin_line()

    def _begin_line(self) -> None:
        self._current = Line()
        self.job.lines.append(self._current)

    def take_record(self, kind: str, info: str, blocks: tuple[str, ...]) -> None:
        values = {} if kind == "TO" else self.values(blocks)
        if info.startswith(("Start-Line", "Zugbeginn")):
            self._begin_line()
            self._by_number[info[_LINE_NUMBER]], self._begun = self._current, self.line
        elif info.startswith("Cont-Line") and info[_LINE_NUMBER] in self._by_number:
            self._current, self._begun = self._by_number[info[_LINE_NUMBER]], self.line
        elif info.startswith(("End-Line", "Zugende")):
            self._begin_line()  # for sights outside any line
            self._begun = 0
        elif code := next((code for code in values if code in STAFFS), None):
            setups = self._current.setups
            if not self._begun and STAFFS[code] == "back" and setups and not setups[-1].fores:
                self._begin_line()  # a new backsight for intermediate sights
            distance = values.get("HD", values.get("E", math.nan))
            self._current.add(STAFFS[code], Sight(self.line, info[_NAME].strip(), values[code], distance))
        elif "Sh" in values:
            self._current.stored = values["Sh"]
        elif kind == "KD1" and "Z" in values:
            self._current.reach(values["Z"])
        elif kind != "KD2":  # which only sums up the line
            self.job.unused.append(self.line)

    def finish(self) -> None:
        if self._begun:
            message = tr(
                "This line has no End-Line, so the file may be cut short. Check the line's last point."
            )
            self.job.warn("cut_short", message, self._begun)
