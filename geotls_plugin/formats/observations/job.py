"""The field book that every reader fills: setups with their sights, levelling lines and stored points."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from fnmatch import fnmatchcase
from pathlib import Path

from ...common import feedback
from ...common.i18n import listed, tr
from ..points.stored import Position, Stored, best_positions
from ..text.encoding import FilePath, file_error
from .backsights import add_backsights, orienting
from .book import FieldBook, Row, book_of
from .campaigns import measuring_days
from .lines import Line, levelling_rows
from .omissions import Omissions
from .rounds import CIRCLE, Backsight, Pointing, Setup, setup_rows


class Job(Omissions):
    """What was recorded, in the order of the file. Lengths are metres, and angles are in ``unit``.

    Attributes:
        unit, hi, ht, day: what holds for the next sight. A reader sets them as the file does.
        created: the day of the job itself, which counts where the sights have none.
        length_unit: the file's own, as a header writes it. "ft" is a foot that does not say which.
        has_azimuths: the directions count from north.
        is_benchmark: which points within a levelling line are kept, where the user names none.
    """

    def __init__(self, path: FilePath) -> None:
        super().__init__(path)
        self.setups: list[Setup] = []
        self.lines: list[Line] = []
        self.stored: list[Stored] = []
        self.unit, self.length_unit = "gon", "m"
        self.hi = self.ht = math.nan
        self.day: date | None = None
        self.created: date | None = None
        self.has_azimuths = False
        self.is_benchmark: Callable[[str], bool] = lambda _: False

    @property
    def station(self) -> str | None:
        return self.setups[-1].station if self.setups else None

    def occupy(self, line: int, station: str) -> None:
        """Begin a setup. A station with no name gets one."""
        if not station:
            station = f"{Path(self.path).stem}_{len(self._unnamed) + 1}"
            self._unnamed[station] = line
        self.setups.append(Setup(station, self.unit))

    def turn_circle(self, line: int) -> None:
        """The circle was set anew. Where stations have no names, the instrument may have moved too."""
        if self.setups and self.setups[-1].pointings:
            station = self.setups[-1].station
            self.occupy(line, "" if station in self._unnamed else station)

    def _setup(self, line: int) -> tuple[Setup, float]:
        """The current setup, and the factor from ``unit`` to its own."""
        if not self.setups:
            self.occupy(line, "")
        setup = self.setups[-1]
        if not (setup.pointings or setup.backsight):
            setup.unit = self.unit
        return setup, CIRCLE[setup.unit] / CIRCLE[self.unit]

    def orient(self, line: int, target: str, reading: float, azimuth: float = math.nan) -> None:
        """The circle shows ``reading`` towards the backsight. If that is new, so is the set of directions."""
        setup, factor = self._setup(line)
        if not setup.has_read(target, reading * factor):
            self.turn_circle(line)
            setup, factor = self._setup(line)
        setup.backsight = Backsight(line, target, reading * factor, azimuth * factor)

    def sight(
        self,
        line: int,
        target: str,
        direction: float = math.nan,
        zenith: float = math.nan,
        slope: float = math.nan,
        horizontal: float = math.nan,
        rise: float = math.nan,
        *,
        second_face: bool = False,
    ) -> None:
        """Take a sight as it was read, in either face. A distance of 0 is none.

        Args:
            rise: from the station's mark to the target's.
            second_face: the file says so. A zenith angle, where there is one, decides.
        """
        setup, factor = self._setup(line)
        circle = CIRCLE[self.unit]
        if abs(direction) > circle or zenith > circle:
            message = tr(
                "The angle is more than a full circle. Check its unit: a circle has 400 gon or 360 deg."
            )
            raise file_error(self.path, message, line)
        if slope == 0 and zenith % (circle / 4) == 0:  # what programs write for a direction alone
            zenith = math.nan
        if zenith < 0 or slope < 0 or horizontal < 0:
            self._negative.append(line)
        elif not target:
            self._nameless.append(line)
        elif target == setup.station:
            self._to_itself[line] = target
        else:
            angles = (direction * factor, zenith * factor)
            lengths = (slope or math.nan, horizontal or math.nan, rise)
            setup.add(Pointing(line, target, second_face, *angles, *lengths, self.hi, self.ht, self.day))

    def marks_rise(self, rise: float) -> float:
        """From mark to mark, out of the rise from the instrument to the prism."""
        hi, ht = (0.0 if math.isnan(height) else height for height in (self.hi, self.ht))
        return rise + hi - ht

    def store(
        self, line: int, name: str, position: Position, code: str = "", *, measured: bool = False
    ) -> None:
        """Keep coordinates. ``measured`` ones are the instrument's result of a sight, and not given ones."""
        east, north, height = position
        if math.isnan(east + north):
            east = north = math.nan
        if name and not (math.isnan(east) and math.isnan(height)):
            self.stored.append(Stored(line, name, (east, north, height), code, measured))

    def drop_placeholders(self) -> None:
        """Operators leave one position, such as 0, 0, in at every station. What follows from it is wrong."""
        stations, first = {setup.station for setup in self.setups}, dict[tuple[float, float], str]()
        copies = [
            point
            for point in self.stored
            if point.name in stations
            and not (point.measured or math.isnan(point.position[0]))
            and first.setdefault(point.position[:2], point.name) != point.name
        ]
        if copies:
            dropped, line = set(copies), copies[0].line
            self.stored = [p for p in self.stored if p not in dropped and not (p.measured and p.line > line)]
            message = tr(
                "The stations {ids} have the coordinates of another station. These are not used, nor those "
                "that the instrument computed after them.",
                ids=listed(dict.fromkeys(point.name for point in copies)),
            )
            self.note(message, line)

    def _levelling_rows(self, benchmarks: Sequence[str]) -> list[Row]:
        def is_among(point: str, names: Sequence[str] = benchmarks) -> bool:
            return any(point == name or fnmatchcase(point, name) for name in names)

        if not self.lines:
            return []
        rows = levelling_rows(self.path, self.lines, is_among if benchmarks else self.is_benchmark)
        points = {name for row in rows for name in (row.from_id, row.to_id)}
        if unseen := [name for name in benchmarks if not any(is_among(point, [name]) for point in points)]:
            message = tr(
                "No levelling line passes the benchmarks {ids}. Check the spelling.", ids=listed(unseen)
            )
            feedback.warn("benchmarks_not_found", message, unseen)
        return rows

    def book(self, benchmarks: Sequence[str] = ()) -> FieldBook:
        """The means of the faces and rounds, and the levelling lines, cut at ids or patterns such as BM*."""
        self.tell_of_lines(sum(len(setup.pointings) for setup in self.setups))
        self.tell_of_names({setup.station for setup in self.setups if setup.pointings})
        self.drop_placeholders()
        if unknown := add_backsights(self.setups, self.stored):
            self.note(
                tr(
                    "The backsights {ids} have no sight and no coordinates in the file, and are not used.",
                    ids=listed(dict.fromkeys(unknown)),
                )
            )
        rows = setup_rows(self.path, self.setups) + self._levelling_rows(benchmarks)
        if self.has_azimuths:
            rows = [row._replace(type="azimuth", set="") if row.type == "direction" else row for row in rows]
        dated = [(s.station, p.target, p.day) for s in self.setups for p in s.pointings if p.day]
        dated += [
            (step.backs[0].point, sight.point, sight.day)
            for line in self.lines
            for step in line.setups
            for sight in step.fores[:1] + step.sides
            if step.backs and sight.day
        ]
        days = measuring_days(self.path, dated) or tuple(filter(None, [self.day or self.created]))
        positions = best_positions(self.stored)
        book = book_of(self.path, rows, positions, dates=days)
        return replace(
            book, fixed_plane=orienting(self.setups, self.stored), any_foot=self.length_unit == "ft"
        )
