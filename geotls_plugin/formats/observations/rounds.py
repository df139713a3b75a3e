"""The means of a total station's faces and rounds. Angles are in the file's unit throughout."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean, median
from typing import NamedTuple

from ...common import feedback
from ...common.i18n import listed, tr
from ..text.encoding import FilePath, file_error
from .agreement import warn_of_disagreement
from .book import Row

CIRCLE = {"gon": 400.0, "deg": 360.0}
# Pointings that differ by more are not of one target:
_SAME_ANGLE = 0.15 / 400  # of the circle
_SAME_DISTANCE = 0.02  # metres


class Pointing(NamedTuple):
    """One record, reduced to face I. NaN is what was not measured."""

    line: int
    target: str
    second_face: bool
    direction: float
    zenith: float
    slope: float
    horizontal: float
    hi: float
    ht: float


@dataclass
class Station:
    """One setup of the instrument."""

    name: str
    hi: float = math.nan
    unit: str = ""
    pointings: list[Pointing] = field(default_factory=list)

    def add(self, pointing: Pointing) -> None:
        """Take a pointing as it was read, in either face."""
        circle = CIRCLE[self.unit or "gon"]
        second = pointing.zenith > circle / 2
        if math.isnan(pointing.zenith):  # then only the target's earlier direction tells the face
            earlier = next((p.direction for p in self.pointings if p.target == pointing.target), math.nan)
            second = abs(_turn(pointing.direction - earlier - circle / 2, circle)) < _SAME_ANGLE * circle
        if second:
            pointing = pointing._replace(
                second_face=True,
                direction=(pointing.direction - circle / 2) % circle,
                zenith=circle - pointing.zenith,
            )
        self.pointings.append(pointing)


def _turn(angle: float, circle: float) -> float:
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
    first: dict[tuple[str, bool], float] = {}
    turned, drifts = [], []
    for members in _rounds(pointings):
        offsets = [
            (p.target, p.direction - first[p.target, p.second_face])
            for p in members
            if (p.target, p.second_face) in first and not math.isnan(p.direction)
        ]
        shift = 0.0
        if offsets:
            middle = offsets[0][1] + median(_turn(offset - offsets[0][1], circle) for _, offset in offsets)
            near = {
                name for name, offset in offsets if abs(_turn(offset - middle, circle)) < _SAME_ANGLE * circle
            }
            # One target alone cannot tell a turned circle from a wrong name.
            if len(near) > 1:
                shift = middle
        if abs(_turn(shift, circle)) < _SAME_ANGLE * circle:
            drifts += [_turn(shift, circle)] * len(members)
        for pointing in members:
            turned.append(pointing._replace(direction=(pointing.direction - shift) % circle))
            if not math.isnan(pointing.direction):
                first.setdefault((pointing.target, pointing.second_face), turned[-1].direction)
    # Back onto the circle's mean position, so that complete rounds give the plain mean of their readings.
    drift = fmean(drifts)
    return [pointing._replace(direction=pointing.direction + drift) for pointing in turned]


def _agree(one: Pointing, other: Pointing, circle: float) -> bool:
    angles = (_turn(one.direction - other.direction, circle), one.zenith - other.zenith)
    lengths = (one.slope - other.slope, one.horizontal - other.horizontal)
    return not (
        any(abs(angle) > _SAME_ANGLE * circle for angle in angles)
        or any(abs(length) > _SAME_DISTANCE for length in lengths)
    )


def _groups(path: FilePath, station: Station, circle: float) -> list[list[Pointing]]:
    """The pointings that may be averaged: of one target, at the same heights, and in agreement."""
    by_target: dict[tuple[str, str], list[list[Pointing]]] = {}
    for pointing in _on_one_circle(station.pointings, circle):
        groups = by_target.setdefault((pointing.target, f"{pointing.hi} {pointing.ht}"), [])
        group = next((group for group in groups if _agree(group[0], pointing, circle)), None)
        if group is None:
            groups.append([pointing])
        else:
            group.append(pointing)
    if split := [groups for groups in by_target.values() if len(groups) > 1]:
        message = tr(
            "From {station}, the pointings to these targets disagree grossly, so they are not averaged: "
            "{ids}. Check the names, and delete the wrong rows.",
            station=station.name,
            ids=listed(
                tr("{id} (lines {lines})", id=groups[0][0].target, lines=listed(g[0].line for g in groups))
                for groups in split
            ),
        )
        feedback.warn("uncoded", str(file_error(path, message)))
    return sorted(
        (group for groups in by_target.values() for group in groups), key=lambda group: group[0].line
    )


def _averaged(row: Row, values: Sequence[float], group: Sequence[Pointing]) -> list[Row]:
    """The row with the mean of the two faces' means, which is free of the instrument's errors; or no row."""
    faces = [
        [
            value
            for value, pointing in zip(values, group)
            if pointing.second_face == second and not math.isnan(value)
        ]
        for second in (False, True)
    ]
    faces = [face for face in faces if face]
    if not faces:
        return []
    means, count = [fmean(face) for face in faces], sum(map(len, faces))
    squares = sum((value - mean) ** 2 for face, mean in zip(faces, means) for value in face)
    mean = fmean(means) % CIRCLE[row.unit] if row.type == "direction" else fmean(means)
    return [
        row._replace(
            value=round(mean, 9),
            readings=count,
            spread=math.sqrt(squares / (count - len(faces))) if count > len(faces) else math.nan,
            face_error=(means[0] - means[1]) / 2 if len(faces) == 2 else math.nan,
        )
    ]


def _station_rows(path: FilePath, station: Station, number: int) -> list[Row]:
    circle, rows = CIRCLE[station.unit or "gon"], []
    for group in _groups(path, station, circle):
        first = group[0]
        row = Row(first.line, "", station.name, first.target, math.nan, hi=first.hi, ht=first.ht)
        angle = row._replace(unit=station.unit)
        near = next((p.direction for p in group if not math.isnan(p.direction)), math.nan)
        directions = [near + _turn(p.direction - near, circle) for p in group]  # not across the zero
        rows += _averaged(angle._replace(type="direction", set=str(number)), directions, group)
        zenith = _averaged(angle._replace(type="zenith_angle"), [p.zenith for p in group], group)
        slope = _averaged(row._replace(type="slope_distance"), [p.slope for p in group], group)
        level = _averaged(row._replace(type="horizontal_distance"), [p.horizontal for p in group], group)
        # The horizontal distance is computed from the other two, so it would count the measurement twice.
        rows += zenith + (slope if zenith and slope else level or slope)
    return rows


def station_rows(path: FilePath, stations: Sequence[Station]) -> list[Row]:
    """The means of each setup, whose directions are one set."""
    used = [station for station in stations if station.pointings]
    rows = [row for number, station in enumerate(used, 1) for row in _station_rows(path, station, number)]
    warn_of_disagreement(path, rows)
    return rows
