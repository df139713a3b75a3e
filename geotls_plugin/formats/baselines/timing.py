"""Which baselines were observed together, from the times in their files."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timedelta

from .records import Group

GPS_START = datetime(1980, 1, 6)
SECONDS_PER_WEEK = 604_800
_LEAST_SHARED = 0.5  # of each baseline's time, for two to be in one session


def gps_seconds(moment: datetime) -> float:
    return (moment - GPS_START).total_seconds()


def _together(first: tuple[float, float], second: tuple[float, float]) -> bool:
    shared = min(first[1], second[1]) - max(first[0], second[0])
    return shared >= _LEAST_SHARED * max(first[1] - first[0], second[1] - second[0])


def session_labels(groups: Sequence[Group]) -> list[str]:
    """Each group's session: the one that its file names, else one from its times, else none.

    In a session, every two baselines share at least half of their time. It is named after its start.
    """
    spans = sorted({group.times for group in groups if group.times and not group.session})
    names: dict[tuple[float, float] | None, str] = {None: ""}
    running: dict[str, list[tuple[float, float]]] = {}
    taken: set[str] = set()
    for span in spans:
        running = {name: members for name, members in running.items() if members[0][1] >= span[0]}
        fitting = (
            name for name, members in running.items() if all(_together(span, item) for item in members)
        )
        name = next(fitting, "")
        if not name:
            name = start = f"{GPS_START + timedelta(seconds=span[0]):%Y-%m-%d %H:%M}"
            number = 1
            while name in taken:
                number += 1
                name = f"{start} ({number})"
        taken.add(name)
        running.setdefault(name, []).append(span)
        names[span] = name
    return [group.session or names[group.times] for group in groups]
