"""Where every point stands after a campaign, whether or not that campaign measured it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ...coordinates.points import Points
from ...numerics.linalg import Array
from ..alarms import Alarms
from .comparison import Compared
from .description import MEASURED, MISSING, NEW, RETIRED, Campaign, Description, Event, Mark
from .ledger import Ledger
from .pace import Pace, accelerations, latest_pace
from .positions import both_axes
from .result import CampaignResult
from .solving import Quality


@dataclass(frozen=True, eq=False)
class Standing:
    """``rows`` are those of the ``ledger`` that were ``compared``. ``before`` is the campaign before."""

    site: Description
    ledger: Ledger
    compared: Compared
    rows: Array
    before: CampaignResult | None

    def _all(self, values: Array, otherwise: object = np.nan) -> Array:
        """For every row of the ledger, from the values of the campaign's points."""
        spread = np.full((len(self.ledger.rows), *values.shape[1:]), otherwise, values.dtype)
        spread[self.rows] = values
        return spread

    def _place(self, name: str) -> int:
        """In the list of points. An heir that is not listed stands where its former mark does."""
        places = self.site.places
        return next((places[key] for key in self.ledger.ids_of(name) if key in places), len(places))

    def _states(self) -> Array:
        ledger = self.ledger
        seen = ~np.isnan(ledger.moves[-1]).all(axis=1)
        tested = self._all(self.compared.verdict.judged.any(axis=1), False)
        retired = np.isin(list(ledger.rows), list(ledger.retired))
        return np.select([tested, seen, retired], [MEASURED, NEW, RETIRED], MISSING)

    def _velocity_levels(self, points: Points, marks: Sequence[Mark], pace: Pace) -> Array:
        """A point with no velocity now keeps the level that it had, under this id or its former one."""
        limits = np.array([(mark.v_warning, mark.v_alarm) for mark in marks]).T
        levels = Alarms(points, np.where(pace.is_significant, pace.speed, 0.0), limits[0], limits[1]).alarm
        earlier = dict(zip(self.before.ids, self.before.v_level.tolist())) if self.before else {}
        kept = [earlier.get(name, earlier.get(self.ledger.former.get(name, ""), 0)) for name in points.ids]
        return np.where(np.isnan(pace.speed), kept, levels)

    def result(
        self,
        campaign: Campaign,
        *,
        points: Points,
        is_placed: Array,
        is_copied: Array,
        moved_references: Collection[str],
        quality: Quality | None,
        events: Sequence[Event],
    ) -> CampaignResult:
        """``points`` and ``is_placed`` are for all rows. A mark that was replaced is shown by its heir."""
        ledger, compared, verdict = self.ledger, self.compared, self.compared.verdict
        state, local, earlier = self._states(), ledger.moves[-1], ledger.last(len(ledger.days) - 1)
        tested = state == MEASURED
        shown = np.flatnonzero(tested | ~np.isin(points.ids, list(ledger.superseded)))
        shown = shown[np.argsort([self._place(points.ids[row]) for row in shown.tolist()], kind="stable")]
        points = points.take(shown)
        marks = [self.site.mark(name) for name in points.ids]
        pace = Pace(*(values[shown] for values in latest_pace(ledger, verdict.dof)))
        speeding = accelerations(
            ledger, np.flatnonzero(~np.isnan(local).all(axis=1) & ~self._all(verdict.in_datum, False))
        )
        change = np.where(self._all(verdict.judged, False), local - earlier.moves, np.nan)
        previous = np.where(np.isnan(change), -1, earlier.campaigns).max(axis=1)
        return CampaignResult(
            name=campaign.name,
            when=campaign.when,
            points=points,
            is_placed=is_placed[shown],
            marks=marks,
            state=state[shown],
            former=[ledger.former.get(name, "") for name in points.ids],
            local=local[shown],
            blocks=(ledger.blocks * both_axes(~np.isnan(local)))[shown],
            change=change[shown],
            previous=np.where(previous >= 0, ledger.days[previous], np.nan)[shown],
            last_known=np.where(np.isnan(local), earlier.moves, local)[shown],
            is_partial=(tested & (np.isnan(local) & ~np.isnan(earlier.moves)).any(axis=1))[shown],
            is_copied=self._all(is_copied, False)[shown],
            t=self._all(compared.t)[shown],
            t_crit=self._all(compared.t_crit)[shown],
            p_value=self._all(compared.p_value)[shown],
            p_moved=self._all(compared.p_moved)[shown],
            in_datum=self._all(verdict.in_datum, False)[shown],
            pace=pace,
            v_level=self._velocity_levels(points, marks, pace),
            accelerations=[speeding.get(row) for row in shown.tolist()],
            reference_moved=[name for name in points.ids if name in moved_references],
            datum=verdict.datum,
            factors=verdict.factors,
            is_stated=compared.now.stated,
            dof=verdict.dof,
            quality=quality,
            events=events,
        )
