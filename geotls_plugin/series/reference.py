"""Which of the reference points hold still, and the cycles put on those.

The probabilities propose the datum and the points to leave out. Each point's own series has the last word.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from ..stability.campaigns import LooseCampaignError, Series
from ..stability.choices import PROBABLY
from ..stability.datum import including, possible_datums, within
from ..stability.probable.judging import judge
from ..stability.reasons import Reasons
from .cycles import CycleDatum, Cycles
from .periods import by_period, question_of, simplest_datum, vertical

_HARDLY_CHECKED = 0.03  # the share of a movement that stays visible
_LEAST_ABSORBED = 0.002  # metres

# Whether a point holds still: from its number, the aligned coordinates, and the number of datum points.
HoldsStill = Callable[[int, Array, int], bool]


@dataclass(frozen=True, eq=False)
class Footing:
    """The numbers of the datum's points, and all rows' coordinates on it: NaN in a cycle that is left out."""

    datum: str
    members: Array
    coordinates: Array


def _too_few(ids: Sequence[str], datum: CycleDatum) -> GeoTLSError:
    return GeoTLSError(
        tr(
            "Most cycles have too few of the reference points ({ids}) to fix their datum, which needs "
            "{least} that are well spread. If each sighting has its own time, set WINDOW to the length of a "
            "cycle in days, such as 0.02 for half an hour. Else add reference points, or choose a simpler "
            "datum.",
            ids=listed(ids),
            least=datum.fewest_points,
        )
    )


def _covers(aligned: Array) -> bool:
    return bool(np.isnan(aligned[:, 0]).mean() <= 0.5)


def _warn_of_unchecked(ids: Sequence[str], members: Array, positions: Array, datum: CycleDatum) -> None:
    if (weak := datum.checks(positions) < _HARDLY_CHECKED).any():
        feedback.warn(
            "reference_unchecked",
            tr(
                "The other reference points can hardly check {ids}: a movement there in some direction would "
                "turn or tilt the datum unseen, and be given to the other points. Add reference points. If "
                "the instrument is levelled, three will do with a datum that only turns about the vertical.",
                ids=listed(ids[point] for point in members[weak]),
            ),
            [ids[point] for point in members[weak]],
        )


@dataclass(frozen=True, eq=False)
class Search:
    """Among the ``reference`` points of some cycles. ``named`` says that the user chose them."""

    rows: Cycles
    ids: Sequence[str]
    reference: Array
    named: bool
    holds_still: HoldsStill

    def _datum(self, name: str) -> CycleDatum:
        return CycleDatum.named(name, self.rows.coordinates.shape[1])

    def _named(self, points: Array) -> list[str]:
        return [self.ids[point] for point in points]

    def _on(self, datum: str, members: Array) -> Footing | None:
        """None where the members do not fix the datum of most cycles."""
        aligned = self.rows.aligned(members, self._datum(datum))
        return Footing(datum, members, aligned) if _covers(aligned) else None

    def _restless(self, footing: Footing, points: Array, alone: bool = False) -> Array:
        """Those of ``points`` that fail their test: at α shared over the members, or each ``alone`` at α."""
        count = 1 if alone else len(footing.members)
        return points[[not self.holds_still(point, footing.coordinates, count) for point in points.tolist()]]

    def _datums(self) -> list[str]:
        """Those with which the reference points of most cycles check each other."""
        first = np.unique(self.rows.points, return_index=True)[1][self.reference]
        size, count = self.rows.coordinates.shape[1], len(self.reference)
        shift, *others = possible_datums("automatic", self.rows.coordinates[first], vertical(size))
        present = np.bincount(self.rows.cycles[np.isin(self.rows.points, self.reference)])
        usual = np.quantile(present[present > 0], 0.25)
        return [shift, *(name for name in others if self._datum(name).redundancy(min(count, usual)) > 0)]

    def _weighed(self, datums: list[str]) -> tuple[Reasons, Array] | None:
        """The probabilities, and the numbers of their points. None if the cycles are too few."""
        datums = including(datums, simplest_datum(self.rows, self.reference, datums))
        if footing := self._on(datums[0], self.reference):
            periods = by_period(self.rows, footing.coordinates)
            if (periods.present[self.reference].sum(axis=1) > 1).any():
                with suppress(LooseCampaignError):
                    question, points = question_of(periods, self.reference, self.named, datums)
                    return Reasons(self._named(points), question, judge(question)), points
        return None

    def _without(self, footing: Footing, points: Array) -> Footing | None:
        """None unless the rest can still check each other."""
        rest, datum = footing.members[~np.isin(footing.members, points)], self._datum(footing.datum)
        if len(rest) < datum.fewest_points or datum.redundancy(len(rest)) <= 0:
            return None
        return self._on(footing.datum, rest)

    def _cleared(self, start: Footing, p_rest: Array, is_automatic: bool) -> Footing:
        """Without the probable movers, and then without any other point that does not hold still."""
        movers = start.members[p_rest[start.members] <= PROBABLY]
        footing = self._without(start, movers) or start
        while len(restless := self._restless(footing, footing.members)):
            fewer = self._without(footing, restless[p_rest[restless].argmin()])
            if fewer is None:
                feedback.warn(
                    "references_disagree",
                    tr(
                        "The reference points {ids} do not hold still against each other, and are too few to "
                        "tell which of them moves. They were kept as the datum, so every velocity may be "
                        "distorted. Add reference points, or choose a simpler datum.",
                        ids=listed(self._named(footing.members)),
                    ),
                    self._named(footing.members),
                )
                return footing
            footing = fewer
        # A point is left out only if its own series says so.
        left = np.setdiff1d(start.members, footing.members)
        if len(lost := self._restless(footing, left, alone=is_automatic)) < len(left):
            more = self._without(start, lost)
            footing = more if more and not len(self._restless(more, more.members)) else footing
        return footing

    def footing(self, datum: str) -> Footing:
        """In one of ``DATUMS`` other than "none"."""
        datums, is_automatic = self._datums(), datum == "automatic"
        weighed = self._weighed(datums) if is_automatic else None
        p_rest = np.ones(len(self.ids))
        if is_automatic:
            datum = (
                weighed[0].judgement.datum if weighed else simplest_datum(self.rows, self.reference, datums)
            )
        footing = self._on(datum, self.reference)
        if footing is None:
            raise _too_few(self._named(self.reference), self._datum(datum))
        if self._datum(datum).redundancy(len(self.reference)) <= 0:
            feedback.warn(
                "datum_untested",
                tr(
                    "The reference points ({ids}) are too few to check each other, so any movement of theirs "
                    "is given to the other points. Add a reference point, or choose a simpler datum.",
                    ids=listed(self._named(self.reference)),
                ),
                self._named(self.reference),
            )
            return footing
        if is_automatic or not all(
            self.holds_still(point, footing.coordinates, len(self.reference))
            for point in self.reference.tolist()
        ):
            if weighed := weighed or self._weighed(within(datums, datum)):
                p_rest[weighed[1]] = weighed[0].judgement.p_rest
            footing = self._cleared(footing, p_rest, is_automatic)
            if weighed:
                weighed[0].warn_of_rival(np.isin(weighed[1], footing.members))
        self._check(footing)
        return footing

    def _periods(self, members: Array, aligned: Array) -> tuple[Array, Series]:
        """The members that have a position on the datum, and their periods."""
        own = np.isin(self.rows.points, members)
        periods = by_period(self.rows.take(own), aligned[own])
        return members[np.isin(members, np.flatnonzero(periods.present.any(axis=1)))], periods

    def _check(self, footing: Footing) -> None:
        members, datum = footing.members, self._datum(footing.datum)
        if len(members) <= len(self.reference) / (2 if self.named else 3):
            feedback.warn(
                "few_stable",
                tr(
                    "Only {ids} hold still against each other, which is no more than half of the reference "
                    "points. Check that these are the ones on firm ground.",
                    ids=listed(self._named(members)),
                ),
                self._named(members),
            )
        members, periods = self._periods(members, footing.coordinates)
        _warn_of_unchecked(self.ids, members, periods.positions[members], datum)
        if datum.plain != datum and _covers(plain := self.rows.aligned(members, datum.plain)):
            self._warn_of_absorbed(members, plain)

    def _warn_of_absorbed(self, members: Array, plain: Array) -> None:
        """Where the members hold still only because the datum tilts or stretches with them.

        ``plain`` are the coordinates with no tilt and no scale taken out.
        """
        members, periods = self._periods(members, plain)
        ways = [
            np.linalg.norm(np.ptp(periods.coordinates[point, periods.present[point]], axis=0))
            for point in members
        ]
        if max(ways) > _LEAST_ABSORBED and not self.holds_still(
            int(members[np.argmax(ways)]), plain, len(members)
        ):
            feedback.warn(
                "datum_tilt",
                tr(
                    "The datum took up a tilt or a change of scale that grows to about {size:.0f} mm at the "
                    "reference points. If that is the ground and not the instrument, it is missing from the "
                    "velocities: choose the datum with only a shift and a turn about the vertical.",
                    size=1e3 * float(max(ways)),
                ),
            )
