"""Observing sessions: r receivers give r − 1 baselines, which touch at most r stations and close no loop."""

from __future__ import annotations

import random
from collections import Counter, deque
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import feedback, limits
from ..coordinates.points import Points
from ..coordinates.stations import Pair, cartesian, station_rows
from ..errors import GeoTLSError
from ..i18n import tr
from ..numerics.graph import pieces, spanning_order
from ..numerics.linalg import Array
from ..public import Warned, public
from .itinerary import assign_receivers, order_sessions

_SEARCH_WIDTH = 3000


@dataclass(frozen=True, eq=False)
class Schedule(Warned):
    """``sessions`` has each baseline's, from 1; ``occupied`` (s, r) each receiver's station row or −1."""

    stations: Points
    pairs: Array
    sessions: Array
    occupied: Array
    lower_bound: int
    moves: int

    @property
    def count(self) -> int:
        return len(self.occupied)


class _Packing:
    """One attempt to pack the baselines: greedily, then by chains of exchanges that empty small sessions."""

    def __init__(self, pairs: list[list[int]], receivers: int, rank: list[int]) -> None:
        self.pairs, self.receivers, self.rank = pairs, receivers, rank
        self.at: dict[int, list[int]] = {}
        for edge, ends in enumerate(pairs):
            for station in ends:
                self.at.setdefault(station, []).append(edge)
        self.session_of = [-1] * len(pairs)
        self.sessions: list[list[int]] = []
        for edge in sorted(range(len(pairs)), key=self._remoteness, reverse=True):
            if self.session_of[edge] < 0:
                self._grow(edge)

    def _remoteness(self, edge: int) -> list[int]:
        return sorted((self.rank[station] for station in self.pairs[edge]), reverse=True)

    def _grow(self, edge: int) -> None:
        """A tree from the network's rim inwards, so that no baseline is left stranded."""
        members, stations = [edge], set(self.pairs[edge])
        self.session_of[edge] = len(self.sessions)
        while len(stations) < self.receivers:
            options = [
                other
                for station in stations
                for other in self.at[station]
                if self.session_of[other] < 0 and not stations.issuperset(self.pairs[other])
            ]
            if not options:
                break
            edge = max(options, key=self._remoteness)
            self.session_of[edge] = len(self.sessions)
            members.append(edge)
            stations.update(self.pairs[edge])
        self.sessions.append(members)

    def _fits(self, members: list[int]) -> bool:
        tree_of: dict[int, set[int]] = {}
        for edge in members:
            first, second = (tree_of.setdefault(station, {station}) for station in self.pairs[edge])
            if first is second or len(tree_of) > self.receivers:
                return False
            first |= second
            tree_of.update(dict.fromkeys(second, first))
        return True

    def _rehome(self, start: int, roomy: list[int]) -> bool:
        """Move a baseline into another session, which may pass one of its own on, and so on."""
        home = self.session_of[start]
        pushed_by: dict[int, int] = {start: -1}
        queue = deque([(start, frozenset([home]))])
        while queue and len(pushed_by) < _SEARCH_WIDTH:
            edge, changed = queue.popleft()
            near = {self.session_of[other] for station in self.pairs[edge] for other in self.at[station]}
            for session in sorted(near.union(roomy) - changed):
                members = self.sessions[session]
                if members and len(members) < self.receivers - 1 and self._fits([*members, edge]):
                    while edge >= 0:
                        left = self.session_of[edge]
                        self.sessions[left].remove(edge)
                        self.sessions[session].append(edge)
                        self.session_of[edge] = session
                        edge, session = pushed_by[edge], left
                    return True
                for other in members if session in near else ():
                    if other not in pushed_by and self._fits(
                        [edge, *(item for item in members if item != other)]
                    ):
                        pushed_by[other] = edge
                        queue.append((other, changed | {session}))
        return False

    def tighten(self, goal: int) -> list[list[int]]:
        failures = 0
        for members in sorted(self.sessions, key=len):
            if sum(map(bool, self.sessions)) <= goal or failures > 10:
                break
            feedback.progress()
            roomy = [index for index, item in enumerate(self.sessions) if 0 < len(item) < self.receivers - 2][
                :10
            ]
            while members and any(self._rehome(edge, roomy) for edge in list(members)):
                pass
            failures += bool(members)
        return [members for members in self.sessions if members]


def _lower_bound(count: int, pairs: Array, receivers: int) -> int:
    """A session holds at most r − 1 baselines, no more than a spanning forest does, and each pair once."""
    labels = pieces(count, pairs)
    sizes, edges = np.bincount(labels), np.bincount(labels[pairs[:, 0]], minlength=labels.max() + 1)
    per_piece = -(-edges // np.clip(sizes - 1, 1, receivers - 1))
    repeats = max(Counter(map(frozenset, pairs.tolist())).values())
    together = per_piece.sum() if receivers <= 3 else per_piece.max()
    return int(max(-(-len(pairs) // (receivers - 1)), together, repeats))


def _ranks(count: int, pairs: Array, chance: random.Random) -> list[int]:
    """Each station's place in a breadth-first walk from a random one."""
    rank = np.full(count, -1)
    for root in chance.sample(range(count), count):
        if rank[root] < 0 and root in pairs:
            order = spanning_order(count, pairs, root)[0]
            rank[order] = rank.max() + 1 + np.arange(len(order))
    return rank.tolist()


@public
def plan_sessions(stations: Points, baselines: Sequence[Pair], *, receivers: int = 3) -> Schedule:
    """Split baselines into as few sessions as a seeded search finds, ordered so that few receivers move."""
    if receivers < 2:
        raise GeoTLSError(tr("A baseline takes at least two receivers."))
    limits.require_within(len(baselines), limits.SESSION_BASELINES, tr("Baselines"))
    coordinates = cartesian(stations)
    pairs = station_rows(stations, baselines, tr("Baselines"))
    bound = _lower_bound(len(stations), pairs, receivers)
    chance = random.Random(0)  # nosec: a repeatable search, not a secret
    tries = int(np.clip(3000 // len(pairs), 1, 40))
    options: list[tuple[int, int, int, list[list[int]], Array]] = []
    for attempt in range(tries):
        feedback.progress(attempt / tries)
        packing = _Packing(pairs.tolist(), receivers, _ranks(len(stations), pairs, chance)).tighten(bound)
        if not options or len(packing) <= min(options)[0]:
            order = order_sessions([set(pairs[members].ravel().tolist()) for members in packing], coordinates)
            occupied, moves = assign_receivers(
                [pairs[packing[index]] for index in order], coordinates, receivers
            )
            options.append((len(packing), moves, attempt, [packing[index] for index in order], occupied))
    _, moves, _, packing, occupied = min(options)
    sessions = np.empty(len(pairs), int)
    for number, members in enumerate(packing, 1):
        sessions[members] = number
    return Schedule(stations, pairs, sessions, occupied, bound, moves)
