"""Packing baselines into sessions: r receivers give r − 1, which touch r stations and close no loop."""

from __future__ import annotations

from collections import deque

from ..common import feedback

_SEARCH_WIDTH = 3000  # baselines that one chain of exchanges may look at
_MOST_FAILURES = 10  # sessions that could not be emptied, after which the search ends
_MOST_ROOMY = 10  # far sessions with two receivers to spare that a baseline is offered to


class Packing:
    """One attempt to pack the baselines: greedily, then by chains of exchanges that empty small sessions.

    ``rank`` is each station's distance from where the packing ends. Each station comes up in at
    least ``occupations`` sessions, and must have as many baselines.
    """

    def __init__(self, pairs: list[list[int]], receivers: int, rank: list[int], occupations: int) -> None:
        self.pairs, self.receivers, self.rank, self.occupations = pairs, receivers, rank, occupations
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
                if self.session_of[other] < 0
                and not stations.issuperset(self.pairs[other])
                and self._may_join(other, len(self.sessions))
            ]
            if not options:
                break
            edge = max(options, key=self._remoteness)
            self.session_of[edge] = len(self.sessions)
            members.append(edge)
            stations.update(self.pairs[edge])
        self.sessions.append(members)

    def _is_spread(self, station: int) -> bool:
        """Whether a station has its occupations, if each baseline that is still to be packed gives one."""
        sessions = [self.session_of[edge] for edge in self.at[station]]
        return len(set(sessions) - {-1}) + sessions.count(-1) >= self.occupations

    def _may_join(self, edge: int, session: int) -> bool:
        return self.occupations == 1 or self._allows([(edge, session)])

    def _allows(self, moves: list[tuple[int, int]]) -> bool:
        """Whether every station keeps its occupations when these baselines go to these sessions."""
        before = [(edge, self.session_of[edge]) for edge, _ in moves]
        for edge, session in moves:
            self.session_of[edge] = session
        allowed = all(self._is_spread(station) for edge, _ in moves for station in self.pairs[edge])
        for edge, session in before:
            self.session_of[edge] = session
        return allowed

    def _pass_on(self, edge: int, session: int, pushed_by: dict[int, int]) -> bool:
        """Put a baseline into a session, and each one that pushed it into the place that it leaves."""
        moves = []
        while edge >= 0:
            moves.append((edge, session))
            edge, session = pushed_by[edge], self.session_of[edge]
        if self.occupations > 1 and not self._allows(moves):
            return False
        for edge, session in moves:
            self.sessions[self.session_of[edge]].remove(edge)
            self.sessions[session].append(edge)
            self.session_of[edge] = session
        return True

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
                has_room = 0 < len(members) < self.receivers - 1 and self._fits([*members, edge])
                if has_room and self._pass_on(edge, session, pushed_by):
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
            if sum(map(bool, self.sessions)) <= goal or failures > _MOST_FAILURES:
                break
            feedback.progress()
            roomy = [index for index, item in enumerate(self.sessions) if 0 < len(item) < self.receivers - 2]
            while members and any(self._rehome(edge, roomy[:_MOST_ROOMY]) for edge in list(members)):
                pass
            failures += bool(members)
        return [members for members in self.sessions if members]
