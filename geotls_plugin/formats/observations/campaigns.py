"""The days on which a file was measured, and whether they make one survey."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date

from ...common import feedback
from ...common.i18n import date_text, listed, tr
from ..text.encoding import FilePath, file_error

_PAUSE = 30  # days between two parts of one survey
_REPEAT = 5  # days after which observing most of a network again is another campaign
_OFTEN = 3  # or observing it on so many days


def measuring_days(path: FilePath, observed: Iterable[tuple[str, str, date]]) -> tuple[date, ...]:
    """The days of some observations, each with its two points. Several campaigns are told."""
    by_line: dict[tuple[str, str], set[date]] = {}
    for start, end, day in observed:
        by_line.setdefault((start, end), set()).add(day)
    days = sorted(set().union(*by_line.values()))
    repeated = sum(len(own) >= _OFTEN or (max(own) - min(own)).days >= _REPEAT for own in by_line.values())
    if repeated > len(by_line) / 2 or any((b - a).days > _PAUSE for a, b in zip(days, days[1:])):
        message = tr(
            "The observations are of {dates}, so they may be several campaigns. They are taken as one, which "
            "hides what moved in between. Give each campaign a file of its own, or filter the layer by date.",
            dates=listed(map(date_text, days), 6),
        )
        feedback.warn("several_dates", str(file_error(path, message)))
    return tuple(days)
