"""The campaigns in the order of time. Each is judged when its turn comes, and never again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...coordinates.geoid import GeoidGrid
from ...coordinates.matching import rows_of
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance
from ...numerics.linalg import Array, diagonals
from .comparison import Compared, comparable, compare, datum_of, of_zero_campaign
from .copies import Copies
from .description import NOTE, RETIRED, Campaign, Description, Event, Observed
from .ledger import Ledger
from .positions import Frame, Positions
from .result import CampaignResult
from .solving import ELLIPSOIDAL, LEVEL, Solved, solve
from .standing import Standing
from .verdict import judge
from .zero import Aligned, Zero, with_unknown_tilt

_FALSE_REFERENCE = 0.02  # the chance that a site ever loses a reference that did not move
_SURELY_MOVED = 0.995  # p_moved, which also serves where few degrees of freedom leave the test weak
_HALF_SPENT = 12  # campaigns, after which half of that chance is used up


def _reference_level(campaign: int, references: int) -> float:
    """αₖ = α h / ((k + h − 1)(k + h)), whose sum over all campaigns k = 1, 2, … is α."""
    later = campaign + _HALF_SPENT
    return _FALSE_REFERENCE * _HALF_SPENT / ((later - 1) * later) / max(references, 1)


class Watch:
    """What is carried from one campaign to the next."""

    _frame: Frame
    _zero: Zero

    def __init__(self, site: Description, geoid: GeoidGrid | None) -> None:
        self.site, self.ledger = site, Ledger()
        self.campaigns: list[CampaignResult] = []
        self._geoid, self._heights = geoid, ""
        self._rough: Positions | None = None
        self._waiting = sorted(site.events, key=lambda event: event.when)
        self._happened: list[Event] = []
        self._moved_references: set[str] = set()
        self._copies = Copies()

    def add(self, campaign: Campaign) -> None:
        """A campaign that is refused leaves all as it was, but for the events up to its date."""
        self._pass_events(campaign)
        content = campaign.read()
        solved = solve(self.site, content, self._geoid, self._heights, self.ledger.rows)
        if not solved.known.any():
            raise GeoTLSError(tr("It has no point that is watched. Check the roles, and DIMENSION."))
        compared = self._compare(solved) if self.campaigns else self._begin(solved)
        rows = self.ledger.open(campaign.when.day, compared.now.ids)
        self.ledger.enter(rows, compared.moves, compared.blocks, compared.noise, compared.zero_noise)
        self._drop_moved_references(compared)
        places = self._places(list(self.ledger.rows))
        standing = Standing(
            self.site, self.ledger, compared, rows, self.campaigns[-1] if self.campaigns else None
        )
        self.campaigns.append(
            standing.result(
                campaign,
                points=self._frame.points(list(self.ledger.rows), places),
                is_placed=~np.isnan(places[:, 0]),
                is_copied=self._copied(content, solved, compared),
                moved_references=self._moved_references,
                quality=solved.quality,
                events=self._happened,
            )
        )
        self._happened = []

    def _pass_events(self, campaign: Campaign) -> None:
        while self._waiting and self._waiting[0].when.first <= campaign.when.first:
            event = self._waiting.pop(0)
            self._happened.append(event)
            if event.kind == NOTE:
                continue
            self.ledger.apply(event)
            self._moved_references.discard(event.id)
            if self.campaigns and event.kind != RETIRED and not event.new_id:
                self._zero.forget(event.id)
                self.ledger.restart(event.id)

    def _begin(self, solved: Solved) -> Compared:
        rough = self.site.rough
        self._frame = Frame(solved.points if solved.known[:, 0].any() or not rough else rough)
        self._rough = self._frame.positions(rough.replace(covariance=None)) if rough else None
        now = self._frame.positions(solved.points, solved.stated).only(solved.known).measured()
        self._zero, self._heights = Zero(now), solved.heights
        return of_zero_campaign(now)

    def _places(self, ids: Sequence[str]) -> Array:
        """The zero positions, with those of the list where no campaign gave one."""
        places = self._zero.positions.coordinates_of(ids)
        if self._rough is None:
            return places
        return np.where(np.isnan(places), self._rough.coordinates_of(ids), places)

    def _carried(self, ids: Sequence[str]) -> tuple[Array, Array]:
        """A reference that was set anew is judged by its new mark, any other point by its whole history."""
        rows = rows_of(list(self.ledger.rows), ids)
        counts = ((rows >= 0) & ~np.isin(ids, self.site.references))[:, None]
        return self.ledger.carried[rows] * counts, self.ledger.carried_blocks[rows] * counts[:, None]

    def _compare(self, solved: Solved) -> Compared:
        now = self._frame.positions(solved.points, solved.stated).only(solved.known).measured()
        tilt = None
        if {solved.heights, self._heights} == {LEVEL, ELLIPSOIDAL}:
            places = np.where(now.known, now.coordinates, self._places(now.ids))
            now, tilt = with_unknown_tilt(now, places)
        zero, carried, named = self._zero.at(now.ids), self._carried(now.ids), self.site.references
        start = replace(zero, coordinates=zero.coordinates - carried[0])
        if carried[1].any():
            start = replace(start, covariance=zero.covariance + BlockCovariance(carried[1]))
        out = self._moved_references | self.ledger.retired | self.ledger.superseded
        verdict = judge(start, now, set(named) - out if named else None, self.site.settings.datum)
        verdict.stable[np.isin(now.ids, list(self._moved_references))] = False
        verdict.datum = datum_of(verdict, solved, automatic=self.site.settings.datum == "automatic")
        now = now.only(comparable(self._zero.positions, now, verdict))
        aligned = Aligned(zero, now, verdict.stable, verdict.datum, tilt)
        self._zero.tie_on(aligned)
        return compare(zero, aligned, verdict, carried)

    def _drop_moved_references(self, compared: Compared) -> None:
        """For good, so it takes more evidence than leaving one out of a single campaign's datum."""
        named, verdict = self.site.references, compared.verdict
        level = _reference_level(max(len(self.campaigns), 1), len(named))
        moved = ~verdict.in_datum & ((compared.p_value < level) | (verdict.p_moved > _SURELY_MOVED))
        ids = {name for name, flag in zip(compared.now.ids, moved) if flag}
        self._moved_references |= ids.intersection(named) - self.ledger.retired - self.ledger.superseded

    def _copied(self, content: Points | Observed, solved: Solved, compared: Compared) -> Array:
        """Which of the campaign's points were not really measured again. References may have been held."""
        ids = compared.now.ids
        same = self._copies.of_coordinates(solved.points, ids, diagonals(compared.blocks))
        same &= ~np.isin(ids, self.site.references)
        if isinstance(content, Observed):
            same |= self._copies.of_observations(content, ids)
        return same & compared.verdict.judged.any(axis=1)
