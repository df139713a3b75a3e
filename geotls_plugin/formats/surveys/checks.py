"""Whether the files of a folder are those of one survey."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date

from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.matching import warn_of_near_ids

_PAUSE = 14  # days with no measurement, after which the next ones are likelier another campaign's
_IN_NAME = (
    re.compile(r"(?<!\d)(?P<year>(19|20)\d\d)([-_.]?)(?P<month>\d\d)\3(?P<day>\d\d)(?!\d)"),
    re.compile(r"(?<!\d)(?P<day>\d\d)\.(?P<month>\d\d)\.(?P<year>(19|20)\d\d)(?!\d)"),
)


def dates_in_name(name: str) -> list[date]:
    for pattern in _IN_NAME:
        if found := pattern.search(name):
            with suppress(ValueError):
                return [date(*(int(found[part]) for part in ("year", "month", "day")))]
    return []


def warn_of_dates(dates: Mapping[str, Sequence[date]]) -> None:
    """``dates`` are those that each file states. A pause within one file is for its reader to tell."""
    spans = sorted((min(days), max(days), name) for name, days in dates.items() if days)
    for count, (first, _, later) in enumerate(spans[1:], 1):
        last, earlier = max((last, name) for _, last, name in spans[:count])
        if (first - last).days > _PAUSE:
            feedback.warn(
                "files_of_different_dates",
                tr(
                    "{earlier} is of {last} and {later} of {first}, but they are adjusted as one survey, "
                    "which hides what moved in between. Keep each campaign in a folder of its own.",
                    earlier=earlier,
                    last=last.isoformat(),
                    later=later,
                    first=first.isoformat(),
                ),
                [earlier, later],
            )
            return


def warn_of_ids(ids: Mapping[str, Iterable[str]]) -> None:
    """``ids`` are those of each file. Two that stand in one file are surely different points."""
    pairs = [(point, name) for name, points in ids.items() for point in dict.fromkeys(points) if point]
    if len(ids) > 1:
        warn_of_near_ids([point for point, _ in pairs], [name for _, name in pairs], place=listed(ids))
