"""What is said of each campaign, and of the site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...common.findings import Finding
from ...common.public import Warned
from ...coordinates.points import Points
from ...numerics.linalg import Array, deviations
from ...numerics.statistics import discoveries
from ...series.early_warning import Acceleration
from ..alarms import ALARM, WARNING, WITHIN, Alarms
from .comparison import ALPHA
from .description import (
    AUXILIARY,
    LIMITS,
    MEASURED,
    MISSING,
    REFERENCE,
    RETIRED,
    Description,
    Event,
    Mark,
    Period,
)
from .ledger import Ledger
from .pace import Pace
from .solving import Quality


@dataclass(frozen=True, eq=False)
class CampaignResult(Warned):
    """A row for each point that was known by then, from this campaign and the earlier ones alone.

    Lengths are metres, (n, 3) is east, north and up, and NaN is not known.

    Attributes:
        points: where each mark was first measured. ``is_placed`` is false where that gave only a height.
        state: "measured", "new" (its mark is measured for the first time), "missing" or "retired".
        former: the id that each point had before, or "".
        local, blocks: the displacement since zero, and its covariance.
        change, previous: the displacement since the point was last measured, and the day of that.
        last_known: ``local``, with the last value of each coordinate that was not measured now.
        is_partial: an earlier campaign measured a coordinate that this one did not.
        is_copied: the coordinates repeat those of the campaign before.
        v_level: the level that the velocity has reached.
        datum, factors: what was fitted, and what the precision was multiplied by, if it ``is_stated``.
        events: those since the campaign before.
    """

    name: str
    when: Period
    points: Points
    is_placed: Array
    marks: Sequence[Mark]
    state: Array
    former: Sequence[str]
    local: Array
    blocks: Array
    change: Array
    previous: Array
    last_known: Array
    is_partial: Array
    is_copied: Array
    t: Array
    t_crit: Array
    p_value: Array
    p_moved: Array
    in_datum: Array
    pace: Pace
    v_level: Array
    accelerations: Sequence[Acceleration | None]
    reference_moved: Sequence[str]
    datum: str
    factors: Array
    is_stated: bool
    dof: float
    quality: Quality | None
    events: Sequence[Event]

    @property
    def ids(self) -> Sequence[str]:
        return self.points.ids

    @cached_property
    def rows(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self.ids)}

    def of_marks(self, name: str) -> Array:
        """A column of the list of points, such as "alarm" or "axis"."""
        return np.array([getattr(mark, name) for mark in self.marks])

    @property
    def is_reference(self) -> Array:
        return self.of_marks("role") == REFERENCE

    @cached_property
    def has_limits(self) -> Array:
        return np.asarray(~np.isnan([self.of_marks(name) for name in LIMITS]).all(axis=0))

    @property
    def is_tested(self) -> Array:
        return self.state == MEASURED

    @property
    def is_covered(self) -> Array:
        """Whether an all-clear can be given: all of the point was really measured, and tested."""
        return self.is_tested & ~self.is_partial & ~self.is_copied & ~np.isnan(self.t)

    @property
    def local_sigmas(self) -> Array:
        return np.where(np.isnan(self.local), np.nan, deviations(self.blocks))

    @cached_property
    def to_axis(self) -> Array:
        """(n, 2, 2): from east and north to along the point's axis and across it, to the right."""
        azimuths = np.radians(self.of_marks("axis"))
        sin, cos = np.sin(azimuths), np.cos(azimuths)
        return np.moveaxis(np.array([[sin, cos], [cos, -sin]]), 2, 0)

    @property
    def on_axis(self) -> Array:
        """(n, 2): ``along`` and ``across``."""
        return np.einsum("nab,nb->na", self.to_axis, self.local[:, :2])

    @cached_property
    def limits(self) -> Alarms:
        """On the length of what was last known, so that an alarm does not end when its point is lost."""
        sizes = np.linalg.norm(np.nan_to_num(self.last_known), axis=1)
        return Alarms(self.points, sizes, self.of_marks("warning"), self.of_marks("alarm"))

    @cached_property
    def alarm(self) -> Array:
        """(n,): 0, 1 at a warning limit or 2 at an alarm limit, of displacement or of velocity."""
        return np.where(self.state == RETIRED, WITHIN, np.maximum(self.limits.alarm, self.v_level))

    @property
    def is_moved(self) -> Array:
        return self.t > self.t_crit

    @cached_property
    def is_sure(self) -> Array:
        return self.is_moved & discoveries(self.p_value, ALPHA)

    @property
    def is_speeding(self) -> Array:
        return np.array([item is not None for item in self.accelerations])

    def named(self, mask: Array) -> list[str]:
        return self.points.named(mask)


class Curve(NamedTuple):
    """By campaign: days since 1970, east, north and up (NaN where not measured), and their covariance."""

    days: Array
    local: Array
    blocks: Array


class LeftOut(NamedTuple):
    """A campaign that could not be used. One with no date has no ``when``."""

    name: str
    when: Period | None
    cause: Finding


@dataclass(frozen=True, eq=False)
class SiteResult(Warned):
    """A site's history. The lists of ids, ``status`` and ``warnings`` speak of the latest campaign.

    Attributes:
        campaigns: a ``CampaignResult`` for each one that was used, from the zero on.
        left_out: those that were not, with the cause.
    """

    site: Description
    campaigns: Sequence[CampaignResult]
    left_out: Sequence[LeftOut]
    ledger: Ledger

    @property
    def latest(self) -> CampaignResult:
        return self.campaigns[-1]

    @property
    def alarms(self) -> list[str]:
        return self.latest.named(self.latest.alarm == ALARM)

    @property
    def warned(self) -> list[str]:
        """At or over a warning limit, but under the alarm limit."""
        return self.latest.named(self.latest.alarm == WARNING)

    @property
    def moved(self) -> list[str]:
        return self.latest.named(self.latest.is_moved)

    @property
    def speeding(self) -> list[str]:
        return self.latest.named(self.latest.is_speeding)

    @property
    def missing(self) -> list[str]:
        return self.latest.named(self.latest.state == MISSING)

    @property
    def reference_moved(self) -> list[str]:
        return list(self.latest.reference_moved)

    @property
    def never_measured(self) -> list[str]:
        """The listed points that no campaign has."""
        replaced = {event.id for campaign in self.campaigns for event in campaign.events if event.new_id}
        gone = {*self.ledger.rows, *self.ledger.retired, *replaced}
        return [
            name for name, mark in self.site.listed.items() if name not in gone and mark.role != AUXILIARY
        ]

    def rows_of(self, name: str) -> list[int | None]:
        """A point's row in each campaign, under its former ids too. None before it was first measured."""
        names = self.ledger.ids_of(name)
        return [next((item.rows[key] for key in names if key in item.rows), None) for item in self.campaigns]

    def curve(self, name: str) -> Curve:
        """A point's displacement at every campaign."""
        local, blocks = np.full((len(self.campaigns), 3), np.nan), np.zeros((len(self.campaigns), 3, 3))
        for number, (campaign, row) in enumerate(zip(self.campaigns, self.rows_of(name))):
            if row is not None:
                local[number], blocks[number] = campaign.local[row], campaign.blocks[row]
        return Curve(self.ledger.days, local, blocks)

    @property
    def is_stale(self) -> bool:
        """Whether a campaign after the latest usable one was left out."""
        return any(item.when and item.when > self.latest.when for item in self.left_out)

    @property
    def status(self) -> int:
        """2 with an alarm, 1 if a person should look, and else 0."""
        return max(int(self.latest.alarm.max()), WARNING if self.warnings else WITHIN)
