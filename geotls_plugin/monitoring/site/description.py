"""What is known of a site before anything is computed: its points, events, settings and campaigns."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any, Callable, NamedTuple

from ...adjustment.observations import Observations
from ...adjustment.vectors import Baselines
from ...common.errors import GeoTLSError
from ...common.i18n import date_text, tr
from ...coordinates.points import Points

REFERENCE, OBJECT, AUXILIARY = "reference", "object", "auxiliary"
REPLACED, RESET, RETIRED, NOTE = "replaced", "reset", "retired", "note"
MEASURED, NEW, MISSING = "measured", "new", "missing"  # a point's states, with RETIRED
LIMITS = ("warning", "alarm", "v_warning", "v_alarm")
_DAY_ZERO = date(1970, 1, 1)


class Period(NamedTuple):
    """A date as it was written: a day, or a whole month or year. It counts as its first day."""

    first: date
    last: date

    @property
    def day(self) -> int:
        """Days since 1970."""
        return (self.first - _DAY_ZERO).days

    @property
    def text(self) -> str:
        if self.first == self.last:
            return date_text(self.first)
        return self.first.isoformat()[: 7 if self.first.month == self.last.month else 4]


class Mark(NamedTuple):
    """What the list of points says of one. Limits are metres and metres a year, and NaN is none."""

    role: str = ""
    warning: float = math.nan
    alarm: float = math.nan
    v_warning: float = math.nan
    v_alarm: float = math.nan
    axis: float = math.nan  # degrees clockwise from north
    profile: str = ""

    def over(self, other: Mark) -> Mark:
        """With the values of ``other`` where this one has none."""
        merged: list[Any] = [
            ours if ours == ours and ours != "" else theirs for ours, theirs in zip(self, other)
        ]
        return Mark(*merged)


class Event(NamedTuple):
    when: Period
    id: str
    kind: str
    new_id: str = ""
    note: str = ""


class Observed(NamedTuple):
    """A campaign's raw observations. ``stations`` are the positions that its own files give."""

    observations: Observations | None
    baselines: Baselines | None
    stations: Sequence[Points] = ()


class Campaign(NamedTuple):
    """``read`` is called when its turn comes, so that only one campaign is in memory."""

    name: str
    when: Period
    read: Callable[[], Points | Observed]


@dataclass(frozen=True)
class Settings:
    """Each is named as the algorithm's parameter is, in lower case."""

    reference: Sequence[str] = ()
    warning_limit: float = math.nan
    alarm_limit: float = math.nan
    v_warning_limit: float = math.nan
    v_alarm_limit: float = math.nan
    zero: Period | None = None
    as_of: Period | None = None
    datum: str = "automatic"
    dimension: int = 0
    sigma: float | None = None
    sigma_up: float | None = None
    site_crs: str | None = None
    benchmarks: Sequence[str] = ()
    geoid: str | None = None
    levelling_mm: float | None = None
    direction_mgon: float | None = None
    zenith_mgon: float | None = None
    distance_mm: float | None = None
    distance_ppm: float | None = None
    centring_mm: float | None = None
    project: str = ""
    client: str = ""
    author: str = ""


@dataclass(frozen=True, eq=False)
class Description:
    """
    Attributes:
        campaigns: in the order of time.
        undated: the names of files and folders that may be campaigns, but have no date.
        listed: what the list of points says, by id, in its order.
        rough: the positions that it gives.
    """

    name: str
    listed: Mapping[str, Mark]
    rough: Points | None
    events: Sequence[Event]
    settings: Settings
    campaigns: Sequence[Campaign] = ()
    undated: Sequence[str] = ()

    @property
    def crs(self) -> str | None:
        """For the lists that name none."""
        return self.settings.site_crs or (self.rough.crs if self.rough else None)

    @cached_property
    def marks(self) -> dict[str, Mark]:
        """A mark that replaces another has its role and its limits, whichever of the two is listed."""
        marks = dict(self.listed)
        for name in self.settings.reference:
            marks[name] = marks.get(name, Mark())._replace(role=REFERENCE)
        renamed = [event for event in self.events if event.new_id]
        for event in renamed:
            if event.id in marks:
                marks[event.new_id] = marks.get(event.new_id, Mark()).over(marks[event.id])
        for event in reversed(renamed):
            if event.new_id in marks:
                marks.setdefault(event.id, marks[event.new_id])
        return marks

    @cached_property
    def places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self.listed)}

    def mark(self, name: str) -> Mark:
        """With the site's limits where the point has none of its own."""
        usual = Mark(OBJECT, *(getattr(self.settings, f"{limit}_limit") for limit in LIMITS))
        return self.marks.get(name, Mark()).over(usual)

    @cached_property
    def references(self) -> list[str]:
        return [name for name, mark in self.marks.items() if mark.role == REFERENCE]

    def require_ordered_limits(self) -> None:
        for name in ["", *self.marks]:
            mark = self.mark(name)
            if mark.warning > mark.alarm or mark.v_warning > mark.v_alarm:
                raise GeoTLSError(
                    tr(
                        "The warning limit is above the alarm limit at {ids}. Exchange them, or check their "
                        "units.",
                        ids=name or self.name,
                    )
                )
