"""The means of a total station's faces and rounds. Angles are in the file's unit throughout."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from statistics import fmean, median
from typing import NamedTuple

from ...common import feedback
from ...common.i18n import listed, tr
from ..text.encoding import FilePath, file_error
from .agreement import warn_of_disagreement
from .book import Row

CIRCLE = {"gon": 400.0, "deg": 360.0}
# Pointings that differ by more are not of one target:
SAME_ANGLE = 0.15 / 400  # of the circle
_SAME_DISTANCE = 0.02  # metres
_SAME_CIRCLE = (
    0.02 / 400
)  # a backsight that reads within this share of the circle shows that it was not turned
_LATEST_GROUPS = 20  # of one name, with which a pointing is compared
# The standard deviation of a height difference by total station: metres, and radians of its zenith angle.
_RISE_SIGMA = (0.001, 0.001 * math.pi / 200)


class Pointing(NamedTuple):
    """One record, reduced to face I. NaN is what was not measured. ``rise`` is from mark to mark."""

    line: int
    target: str
    second_face: bool
    direction: float
    zenith: float = math.nan
    slope: float = math.nan
    horizontal: float = math.nan
    rise: float = math.nan
    hi: float = math.nan
    ht: float = math.nan
    day: date | None = None


class Backsight(NamedTuple):
    """The point on which the circle was set, its reading there, and the azimuth that it stands for."""

    line: int
    target: str
    reading: float
    azimuth: float


@dataclass
class Setup:
    """The sights from one station on one circle. ``directions`` has the latest to each target."""

    station: str
    unit: str
    backsight: Backsight | None = None
    pointings: list[Pointing] = field(default_factory=list)
    directions: dict[str, float] = field(default_factory=dict)

    def add(self, pointing: Pointing) -> None:
        """Take a pointing as it was read, in either face."""
        circle = CIRCLE[self.unit]
        second = pointing.zenith > circle / 2
        if math.isnan(pointing.zenith):  # then the target's earlier direction tells the face, or the file
            apart = abs(turn(pointing.direction - self.directions.get(pointing.target, math.nan), circle))
            second = pointing.second_face if math.isnan(apart) else circle / 2 - apart < SAME_ANGLE * circle
        if second:
            direction, zenith = (pointing.direction - circle / 2) % circle, circle - pointing.zenith
            pointing = Pointing(pointing.line, pointing.target, True, direction, zenith, *pointing[5:])
        elif pointing.second_face:
            pointing = pointing._replace(second_face=False)
        self.pointings.append(pointing)
        if not math.isnan(pointing.direction):
            self.directions[pointing.target] = pointing.direction

    def has_read(self, target: str, reading: float) -> bool:
        """Whether the circle showed this reading towards the target before."""
        known = [self.directions.get(target, math.nan)]
        if self.backsight and self.backsight.target == target:
            if math.isnan(reading):
                return True
            known.append(self.backsight.reading)
        circle = CIRCLE[self.unit]
        return any(abs(turn(reading - earlier, circle)) < _SAME_CIRCLE * circle for earlier in known)


def turn(angle: float, circle: float) -> float:
    """The same angle between minus and plus half a circle."""
    return (angle + circle / 2) % circle - circle / 2


def _rounds(pointings: Sequence[Pointing]) -> list[list[Pointing]]:
    """A round ends where the instrument comes back to a target in the same face."""
    rounds: list[list[Pointing]] = []
    seen: set[tuple[str, bool]] = set()
    last = None
    for pointing in pointings:
        key = (pointing.target, pointing.second_face)
        if not rounds or (key in seen and key != last):
            rounds.append([])
            seen.clear()
        rounds[-1].append(pointing)
        seen.add(last := key)
    return rounds


def _on_one_circle(pointings: Sequence[Pointing], circle: float) -> list[Pointing]:
    """Each round turned onto the earlier ones, since the circle may have been set anew or have drifted."""
    rounds = _rounds(pointings)
    if len(rounds) == 1:
        return [
            p if 0 <= p.direction < circle else p._replace(direction=p.direction % circle) for p in pointings
        ]
    first: dict[tuple[str, bool], float] = {}
    turned, drifts = [], []
    for members in rounds:
        offsets = [
            (p.target, p.direction - first[p.target, p.second_face])
            for p in members
            if (p.target, p.second_face) in first and not math.isnan(p.direction)
        ]
        shift = 0.0
        if offsets:
            middle = offsets[0][1] + median(turn(offset - offsets[0][1], circle) for _, offset in offsets)
            near = {
                name for name, offset in offsets if abs(turn(offset - middle, circle)) < SAME_ANGLE * circle
            }
            # One target alone cannot tell a turned circle from a wrong name.
            if len(near) > 1:
                shift = middle
        if abs(turn(shift, circle)) < SAME_ANGLE * circle:
            drifts += [turn(shift, circle)] * len(members)
        for pointing in members:
            turned.append(pointing._replace(direction=(pointing.direction - shift) % circle))
            if not math.isnan(pointing.direction):
                first.setdefault((pointing.target, pointing.second_face), turned[-1].direction)
    # Back onto the circle's mean position, so that complete rounds give the plain mean of their readings.
    drift = fmean(drifts)
    return [pointing._replace(direction=pointing.direction + drift) for pointing in turned]


def _agree(one: Pointing, other: Pointing, circle: float) -> bool:
    angles = (turn(one.direction - other.direction, circle), one.zenith - other.zenith)
    lengths = (one.slope - other.slope, one.horizontal - other.horizontal, one.rise - other.rise)
    return not (
        any(abs(angle) > SAME_ANGLE * circle for angle in angles)
        or any(abs(length) > _SAME_DISTANCE for length in lengths)
    )


def _groups(path: FilePath, setup: Setup, circle: float) -> list[list[Pointing]]:
    """The pointings that may be averaged: of one target, at the same heights, and in agreement."""
    by_target: dict[tuple[str, str], list[list[Pointing]]] = {}
    for pointing in _on_one_circle(setup.pointings, circle):
        groups = by_target.setdefault((pointing.target, f"{pointing.hi} {pointing.ht}"), [])
        group = next(
            (group for group in groups[-_LATEST_GROUPS:] if _agree(group[0], pointing, circle)), None
        )
        if group is None:
            groups.append([pointing])
        else:
            group.append(pointing)
    if split := [groups for groups in by_target.values() if len(groups) > 1]:
        message = tr(
            "From {station}, the pointings to these targets disagree grossly, so they are not averaged: "
            "{ids}. Check the names, and delete the wrong rows.",
            station=setup.station,
            ids=listed(
                tr("{id} (lines {lines})", id=groups[0][0].target, lines=listed(g[0].line for g in groups))
                for groups in split
            ),
        )
        feedback.warn("pointings_disagree", str(file_error(path, message)), [g[0][0].target for g in split])
    return sorted(
        (group for groups in by_target.values() for group in groups), key=lambda group: group[0].line
    )


def _mean(values: Sequence[float], group: Sequence[Pointing]) -> tuple[float, int, float, float] | None:
    """The mean of the faces' means, which is free of the instrument's errors; then as ``Row``'s details."""
    if len(values) == 1:
        return None if math.isnan(values[0]) else (values[0], 1, math.nan, math.nan)
    by_face: tuple[list[float], list[float]] = ([], [])
    for value, pointing in zip(values, group):
        if not math.isnan(value):
            by_face[pointing.second_face].append(value)
    faces = [face for face in by_face if face]
    if not faces:
        return None
    means, count = [math.fsum(face) / len(face) for face in faces], sum(map(len, faces))
    spread = math.nan
    if count > len(faces):
        squares = sum((value - mean) ** 2 for face, mean in zip(faces, means) for value in face)
        spread = math.sqrt(squares / (count - len(faces)))
    return (
        (means[0] + means[-1]) / 2,
        count,
        spread,
        (means[0] - means[1]) / 2 if len(faces) == 2 else math.nan,
    )


def _group_rows(setup: Setup, group: Sequence[Pointing], number: str) -> Iterator[Row]:
    circle, first = CIRCLE[setup.unit], group[0]
    _, _, _, directions, zeniths, slopes, levels, rises, *_ = zip(*group)
    near = next((direction for direction in directions if not math.isnan(direction)), math.nan)
    direction = _mean(
        [near + turn(value - near, circle) for value in directions], group
    )  # not across the zero
    zenith, slope = _mean(zeniths, group), _mean(slopes, group)

    def row(kind: str, mean: tuple[float, int, float, float], unit: str = "m", in_set: str = "") -> Row:
        value = round(mean[0] % circle if in_set else mean[0], 9)
        heights = (first.hi, first.ht, math.nan)
        return Row(
            first.line,
            kind,
            setup.station,
            first.target,
            value,
            unit,
            math.nan,
            "",
            in_set,
            *heights,
            *mean[1:],
        )

    if direction:
        yield row("direction", direction, setup.unit, number)
    if zenith:
        yield row("zenith_angle", zenith, setup.unit)
    # The other two lengths are computed from these, so they would count the measurement twice.
    level = None if zenith and slope else _mean(levels, group)
    if level:
        yield row("horizontal_distance", level)
    elif slope:
        yield row("slope_distance", slope)
    if not (zenith and (level or slope)) and (rise := _mean(rises, group)):
        length = (level or slope or [math.nan])[0]
        sigma = math.hypot(_RISE_SIGMA[0], _RISE_SIGMA[1] * length)
        yield row("height_difference", rise)._replace(sigma=sigma, hi=math.nan, ht=math.nan, length=length)


def setup_rows(path: FilePath, setups: Sequence[Setup]) -> list[Row]:
    """The means of each setup, whose directions are one set."""
    rows: list[Row] = []
    for number, setup in enumerate((setup for setup in setups if setup.pointings), 1):
        feedback.progress()
        for group in _groups(path, setup, CIRCLE[setup.unit]):
            rows += _group_rows(setup, group, str(number))
    warn_of_disagreement(path, rows)
    return rows
