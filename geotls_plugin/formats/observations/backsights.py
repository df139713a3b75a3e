"""The points on which the circle was set, where no full sight records them."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..points.stored import Stored
from .rounds import Pointing, Setup


def add_backsights(setups: Sequence[Setup], stored: Sequence[Stored]) -> list[str]:
    """Setting the circle on a backsight is a direction, if no sight records it.

    A backsight that the file knows in no other way only stands for a direction such as north.
    Those are returned.
    """
    known = {point.name for point in stored} | {setup.station for setup in setups}
    known.update(p.target for setup in setups for p in setup.pointings)
    unknown = []
    for setup in setups:
        back = setup.backsight
        if not (back and back.target and setup.pointings) or math.isnan(back.reading):
            continue
        if back.target not in known:
            unknown.append(back.target)
        elif back.target != setup.station and back.target not in setup.directions:
            setup.pointings.insert(0, Pointing(back.line, back.target, False, back.reading))
    return unknown


def orienting(setups: Sequence[Setup], stored: Sequence[Stored]) -> list[str]:
    """Given points that only one station sights, with no distance, and those stations.

    Nothing determines such a backsight. It orients its setup if both are held, as the instrument did.
    """
    given = {point.name for point in stored if not (point.measured or math.isnan(point.position[0]))}
    placed, seen_from = {setup.station for setup in setups}, dict[str, set[str]]()
    for setup in setups if given else ():
        for p in setup.pointings:
            if p.slope > 0 or p.horizontal > 0:
                placed.add(p.target)
            elif p.target in given:
                seen_from.setdefault(p.target, set()).add(setup.station)
    pairs = [(*stations, name) for name, stations in seen_from.items() if len(stations) == 1]
    return list(dict.fromkeys(n for pair in pairs if pair[1] not in placed for n in pair if n in given))
