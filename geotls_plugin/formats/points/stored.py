"""The coordinates that an instrument or a drawing program stored, where a point may stand several times."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...common import feedback
from ...common.i18n import listed, tr
from ..text.columns import unit_factor
from ..text.encoding import FilePath, file_error
from ..text.table import Table, is_blank

Position = tuple[float, float, float]  # east, north and height in metres; NaN where there is none

# Metres. Two faces give a point within the first. Beyond the second, they are not of one point.
_CLOSE, _SAME_POINT = 0.01, 0.05


class Stored(NamedTuple):
    """``measured`` coordinates are the instrument's result of a sight. The others were given to it."""

    line: int
    name: str
    position: Position
    code: str = ""
    measured: bool = True


def _by_name(stored: Sequence[Stored]) -> dict[str, list[Stored]]:
    """Each point's distinct positions, the latest last. A check sight does not replace given coordinates."""
    given = {point.name for point in stored if not point.measured}
    groups: dict[str, dict[str, Stored]] = {}
    for point in stored:
        if not (point.measured and point.name in given):
            group, key = groups.setdefault(point.name, {}), repr(point.position)
            group[key] = group.pop(key, point)
    return {name: list(group.values()) for name, group in groups.items()}


def _known(group: Sequence[Stored]) -> list[list[float]]:
    return [[value for value in axis if not math.isnan(value)] for axis in zip(*(p.position for p in group))]


def _apart(group: Sequence[Stored]) -> float:
    return max(max(axis) - min(axis) for axis in _known(group) if axis) if len(group) > 1 else 0.0


def _is_averaged(group: Sequence[Stored]) -> bool:
    return len(group) > 1 and group[0].measured and _apart(group) <= _SAME_POINT


def _best(group: Sequence[Stored]) -> Stored:
    if not _is_averaged(group):
        return group[-1]
    east, north, height = (math.fsum(axis) / len(axis) if axis else math.nan for axis in _known(group))
    return group[0]._replace(position=(east, north, height))


def best_positions(stored: Sequence[Stored]) -> dict[str, Position]:
    """For each point the mean of the measured positions that agree, or else the latest."""
    return {name: _best(group).position for name, group in _by_name(stored).items()}


def _tell_of_repeats(path: FilePath, groups: dict[str, list[Stored]]) -> None:
    averaged = {name: _apart(group) for name, group in groups.items() if _is_averaged(group)}
    if averaged:
        message = tr(
            "These points were measured more than once, up to {mm:.0f} mm apart, and their means are used: "
            "{ids}. If they are of different surveys, split the file.",
            mm=1000 * max(averaged.values()),
            ids=listed(name for name, _ in sorted(averaged.items(), key=lambda item: -item[1])),
        )
        wide = [name for name, apart in averaged.items() if apart > _CLOSE]
        feedback.warn_or_note(bool(wide), "stored_twice", str(file_error(path, message)), wide)
    if replaced := [
        name for name, group in groups.items() if name not in averaged and _apart(group) > _CLOSE
    ]:
        message = tr(
            "The file has differing coordinates of {ids}, and the last ones are used. If they are of "
            "different points, rename one.",
            ids=listed(replaced),
        )
        feedback.warn("stored_twice", str(file_error(path, message)), replaced)


def stored_table(path: FilePath, stored: Sequence[Stored], unit: str, *, journal: bool = True) -> Table:
    """A row for each point, in the file's own ``unit``.

    In a ``journal`` a later record replaces an earlier one. Elsewhere a name at two places keeps both rows.
    """
    groups = _by_name(stored)
    twice = {} if journal else {n: group for n, group in groups.items() if _apart(group) > _SAME_POINT}
    _tell_of_repeats(path, {name: group for name, group in groups.items() if name not in twice})
    points = [point for name, group in groups.items() for point in twice.get(name) or [_best(group)]]
    metres = unit_factor(unit) or 1.0
    axes = [
        [None if math.isnan(value) else round(value / metres, 6) for value in axis]
        for axis in zip(*(point.position for point in points))
    ]
    titles = ("id", f"easting ({unit})", f"northing ({unit})", f"height ({unit})", "code")
    cells: list[Sequence[object]] = [[p.name for p in points], *axes, [p.code for p in points]]
    columns = {title: column for title, column in zip(titles, cells) if not all(map(is_blank, column))}
    lines = [point.line for point in points]
    return Table(
        Path(path).name, list(columns), list(columns.values()), lines, ordered=True, heights_optional=True
    )


def warn_of_missing_heights(table: Table, column: int) -> bool:
    """Whether some points have no height, in a format that allows it. Only the positions can then be read."""
    if not table.heights_optional:
        return False
    names = [name for name, cell in zip(table.cells[0], table.cells[column]) if is_blank(cell)]
    if names:
        message = tr(
            "The points {ids} have no height, so only the positions of all points are read. For the heights, "
            "remove these points or give them one.",
            ids=listed(names),
        )
        table.warn("heights_missing", message, names)
    return bool(names)
