"""The points of an instrument's file, and which of their coordinates is east."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

from ...common import feedback
from ...common.i18n import listed, tr
from ..points.stored import Position, best_positions, stored_table
from ..text.encoding import FilePath, file_error
from ..text.table import Table
from .job import Job
from .rounds import CIRCLE, Setup, turn

_SAME_BEARING = 1e-3  # radians


def stored_points(read: Callable[[FilePath], Job], path: FilePath) -> Table:
    """The coordinates that the file has. We compute none here: that is the adjustment's work."""
    job = read(path)
    job.drop_placeholders()
    if not job.stored:
        message = tr("This file holds observations, and no coordinates. Read it with 'Import observations'.")
        raise file_error(path, message)
    stored = {point.name for point in job.stored}
    ranged = (p.target for setup in job.setups for p in setup.pointings if p.slope > 0 or p.horizontal > 0)
    if lacking := [name for name in dict.fromkeys(ranged) if name not in stored]:
        message = tr(
            "The file has sights to {ids}, but not their coordinates, so they are not among its points. To "
            "compute them, adjust the file's observations.",
            ids=listed(lacking),
        )
        feedback.warn("points_not_stored", str(file_error(path, message)), lacking)
    return stored_table(path, job.stored, job.length_unit)


def _origin(setup: Setup, positions: dict[str, Position]) -> tuple[str, dict[str, float]]:
    """The station and its directions. If it has no coordinates, a target that has, and those seen from it."""
    radians, places = math.tau / CIRCLE[setup.unit], {}
    for p in setup.pointings if setup.station not in positions else ():
        if p.target in positions and p.slope > 0 and not math.isnan(p.direction + p.zenith):
            places[p.target] = cmath.rect(p.slope * math.sin(p.zenith * radians), p.direction * radians)
    if not places:
        return setup.station, setup.directions
    origin = next(iter(places))
    return origin, {name: cmath.phase(place - places[origin]) / radians for name, place in places.items()}


def _agreements(setup: Setup, positions: dict[str, Position], east: int) -> int:
    """How many directions fit the coordinates, if the one with this index is east."""

    origin, directions = _origin(setup, positions)

    def bearing(target: str) -> float:
        here, there = positions.get(origin), positions.get(target)
        if not (here and there) or here[:2] == there[:2]:
            return math.nan
        return math.atan2(there[east] - here[east], there[1 - east] - here[1 - east])

    def same(one: float, other: float) -> bool:
        return abs(turn(one - other, math.tau)) < _SAME_BEARING

    radians, back = math.tau / CIRCLE[setup.unit], setup.backsight if origin == setup.station else None
    # An azimuth or a reading of 0 is mostly a mere setting, and says nothing.
    count = int(bool(back and back.azimuth and same(bearing(back.target), back.azimuth * radians)))
    before = math.nan
    for target, direction in directions.items():
        zero = bearing(target) - direction * radians  # the bearing of the circle's zero
        if not math.isnan(zero):
            count += same(zero, before) or (same(zero, 0) and not same(direction * radians, 0))
            before = zero
    return count


def settle_axes(job: Job, *, stated: bool) -> None:
    """Where programs write a format's coordinates in either order, let the directions decide."""
    positions = best_positions(job.stored)
    as_read, swapped = (sum(_agreements(setup, positions, east) for setup in job.setups) for east in (0, 1))
    if swapped > as_read:
        job.stored = [p._replace(position=(p.position[1], p.position[0], p.position[2])) for p in job.stored]
        job.note(
            tr("The directions show that the file's coordinates have north first, and they are read so.")
        )
    elif swapped == as_read and len(positions) > 1 and not stated:
        message = tr(
            "The coordinates are read with east first, but some programs write north first, and no direction "
            "shows which. Check a known point, and give your own list of stations if they are exchanged."
        )
        job.warn("axis_order", message)
