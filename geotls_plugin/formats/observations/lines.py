"""A levelling line, computed from its staff readings."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import accumulate
from pathlib import Path
from statistics import fmean
from typing import Literal, NamedTuple

from ...common import feedback
from ...common.i18n import listed, tr
from ..text.encoding import FilePath, file_error
from .book import Row

_LEAST_DIFFERENCE = 1e-4  # metres, from the instrument's own sum, that are worth a warning
_MOST_SETUP_DIFFERENCE = 2e-3  # metres, between the repeated readings of one staff


class Sight(NamedTuple):
    line: int
    point: str
    reading: float
    distance: float  # NaN where none was stored
    day: date | None = None


@dataclass
class LevelSetup:
    """One position of the level: its backsights, foresights and intermediate sights."""

    backs: list[Sight] = field(default_factory=list)
    fores: list[Sight] = field(default_factory=list)
    sides: list[Sight] = field(default_factory=list)
    closed: bool = False
    stored: float = math.nan  # the instrument's own sum up to here

    def step(self, sights: Sequence[Sight]) -> tuple[float, float]:
        """The rise and the length from the backsight to the point of ``sights``: back − fore."""
        rise = fmean(sight.reading for sight in self.backs) - fmean(sight.reading for sight in sights)
        return rise, fmean(sight.distance for sight in self.backs) + fmean(sight.distance for sight in sights)


@dataclass
class Line:
    """A line as a reader collects it. ``stored`` is the instrument's own height difference so far."""

    setups: list[LevelSetup] = field(default_factory=list)
    first_height: float = math.nan
    stored: float = math.nan

    def add(self, role: Literal["back", "fore", "side"], sight: Sight) -> None:
        last = self.setups[-1] if self.setups else None
        if last and role == "side":
            last.sides.append(sight)
            return
        same = [] if last is None else last.backs if role == "back" else last.fores
        if last is None or last.closed or (same and same[0].point != sight.point):
            last = LevelSetup()
            self.setups.append(last)
        {"back": last.backs, "fore": last.fores, "side": last.sides}[role].append(sight)

    def reach(self, height: float) -> None:
        """Take a height that the instrument stored: the first point's, or that after a setup."""
        if not self.setups:
            self.first_height = height
        elif self.setups[-1].backs and self.setups[-1].fores:
            self.setups[-1].closed = True
            self.setups[-1].stored = self.stored = height - self.first_height

    def pieces(self) -> list[Line]:
        """The line, cut wherever a backsight is not to the point that the setup before it reached."""
        pieces, reached = [Line()], None
        for setup in self.setups:
            if setup.backs and reached not in (None, setup.backs[0].point):
                pieces.append(Line())
            pieces[-1].setups.append(setup)
            reached = next((sight.point for sight in setup.fores + setup.backs), reached)
        return pieces if len(pieces) > 1 else [self]


def _at(path: FilePath, line: int, message: str) -> str:
    return str(file_error(path, message, line))


def _usable(path: FilePath, line: Line) -> list[LevelSetup]:
    setups = []
    for setup in line.setups:
        sights = setup.backs + setup.fores + setup.sides
        if not (setup.backs and (setup.fores or setup.sides)):
            message = tr("This setup lacks its backsight or its foresight, and is left out.")
            feedback.warn("levelling_broken", _at(path, sights[0].line, message), [sights[0].point])
            continue
        setups.append(setup)
        for same in filter(None, (setup.backs, setup.fores)):
            readings = [sight.reading for sight in same]
            if (apart := max(readings) - min(readings)) > _MOST_SETUP_DIFFERENCE:
                message = tr(
                    "The readings of the staff on {id} differ by {mm:.1f} mm, and their mean is used. Delete "
                    "the wrong one, or level the line again.",
                    id=same[0].point,
                    mm=1000 * apart,
                )
                feedback.warn("readings_disagree", _at(path, same[0].line, message), [same[0].point])
    return setups


def _last_digit(setups: Sequence[LevelSetup]) -> float:
    """What the last digit of the readings is worth, in metres."""
    readings = [sight.reading for setup in setups for sight in setup.backs + setup.fores]
    steps = (1e-3, 1e-3 * 0.3048, 1e-4, 1e-4 * 0.3048)
    return next((step for step in steps if all(abs(math.remainder(r, step)) < 1e-9 for r in readings)), 1e-5)


def _check(path: FilePath, setups: Sequence[LevelSetup], stored: float) -> None:
    """Warn where the setups do not follow on from each other, or do not add up to the instrument's sum."""
    start, end = setups[0].backs[0], setups[-1].fores[0]
    for before, after in zip(setups, setups[1:]):
        if before.fores[0].point != after.backs[0].point:
            message = tr(
                "The line {start}–{end} breaks here: the foresight was to {fore}, but the next backsight is "
                "to {back}. If these are two points, records are missing and the line's height difference is "
                "wrong.",
                start=start.point,
                end=end.point,
                fore=before.fores[0].point,
                back=after.backs[0].point,
            )
            feedback.warn(
                "levelling_broken", _at(path, after.backs[0].line, message), [start.point, end.point]
            )
    sums = list(accumulate(setup.step(setup.fores)[0] for setup in setups))
    rise = sums[-1]
    # The instrument adds up unrounded readings, so the sums drift apart with the root of their number.
    slack = max(_LEAST_DIFFERENCE, _last_digit(setups) * (1 + math.sqrt(len(setups))))
    if abs(rise - stored) > slack:
        parting = next((s for s, total in zip(setups, sums) if abs(total - s.stored) > slack), setups[0])
        message = tr(
            "The readings of the line {start}–{end} add up to {rise:.5f} m, but the instrument stored "
            "{stored:.5f} m: {mm:.1f} mm apart. Records are missing or were changed here. The readings are "
            "used; check the line, or leave it out.",
            start=start.point,
            end=end.point,
            rise=rise,
            stored=stored,
            mm=1000 * abs(rise - stored),
        )
        feedback.warn("levelling_broken", _at(path, parting.backs[0].line, message), [start.point, end.point])


def _rows(path: FilePath, line: Line, is_benchmark: Callable[[str], bool]) -> list[Row]:
    def row(start: Sight, end: str, steps: Sequence[tuple[float, float]]) -> Row:
        rise, length = map(math.fsum, zip(*steps))
        return Row(
            start.line,
            "height_difference",
            start.point,
            end,
            round(rise, 9),
            length=round(length, 6),
            readings=len(steps),
        )

    setups = _usable(path, line)
    if not setups:
        return []
    if chain := [setup for setup in setups if setup.fores]:
        _check(path, chain, line.stored)
    rows: list[Row] = []
    start, steps = setups[0].backs[0], list[tuple[float, float]]()
    for setup in setups:
        back = setup.backs[0]
        if steps and (setup.sides or is_benchmark(back.point)):
            # An intermediate sight hangs on the turning point, whose number may recur in other lines.
            named = is_benchmark(back.point) or not setup.fores
            cut = back if named else back._replace(point=f"{back.point}@{Path(path).stem}:{back.line}")
            rows.append(row(start, cut.point, steps))
            start, steps = cut, []
        rows += [
            row(start._replace(line=side.line), side.point, [setup.step([side])]) for side in setup.sides
        ]
        if setup.fores:
            steps.append(setup.step(setup.fores))
    if steps:
        whole = len(steps) == len(chain)
        rows.append(
            row(start, chain[-1].fores[0].point, steps)._replace(stored=line.stored if whole else math.nan)
        )
    return rows


def levelling_rows(path: FilePath, lines: Sequence[Line], is_benchmark: Callable[[str], bool]) -> list[Row]:
    """A row for each line, or for each part of it between benchmarks."""
    rows = [row for line in lines for row in _rows(path, line, is_benchmark)]
    if closed := [row.from_id for row in rows if row.from_id == row.to_id]:
        message = tr(
            "The lines from {ids} end where they began, so they give a misclosure and no height. Name "
            "the points along them in BENCHMARKS, or * for all.",
            ids=listed(closed),
        )
        feedback.warn("benchmarks_needed", message, closed)
    return rows
