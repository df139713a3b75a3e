"""Short loops of a network, as many as it has independent ones.

The network is built up one line at a time. A line to a new station closes nothing; every other line closes
one loop through lines that are there already. So each loop has a line that no earlier one has, which makes
the loops independent. Lines that complete a triangle come first, the shortest before the others.
"""

from __future__ import annotations

import heapq
from collections import deque
from typing import NamedTuple

from ...common import feedback
from ...numerics.linalg import Array

_Links = list[dict[int, int]]  # for each station, the row of the line to each neighbour


class Loop(NamedTuple):
    """Line ``rows[i]`` leads from ``stations[i]`` to the next station, and the last one back to the first.

    ``signs[i]`` is −1 where the line was observed the other way.
    """

    stations: list[int]
    rows: list[int]
    signs: list[int]


def _route(links: _Links, start: int, end: int) -> list[int]:
    """The stations on a way of few lines between two connected ones, searched from both ends."""
    came_from: tuple[dict[int, int], ...] = ({start: -1}, {end: -1})
    queues = (deque([start]), deque([end]))

    def back(side: int, station: int) -> list[int]:
        way = []
        while station >= 0:
            way.append(station)
            station = came_from[side][station]
        return way

    while True:
        side = int(len(came_from[1]) < len(came_from[0]))
        side = side if queues[side] else 1 - side
        here, ours, theirs = queues[side].popleft(), came_from[side], came_from[1 - side]
        for station in links[here]:
            if station not in ours:
                ours[station] = here
                queues[side].append(station)
                if not links[station].keys().isdisjoint(theirs.keys()):
                    met = next(other for other in theirs if other in links[station])
                    way = back(side, station)[::-1] + back(1 - side, met)
                    return way[::-1] if side else way


class _Growth:
    def __init__(self, count: int, pairs: Array, lengths: Array) -> None:
        self.ends, self.lengths = pairs.tolist(), lengths.tolist()
        self.loops: list[Loop] = []
        self.links: _Links = [{} for _ in range(count)]
        self.built: _Links = [{} for _ in range(count)]
        self.fresh: list[tuple[float, int]] = []  # built lines whose triangles are still to be completed
        self.waiting: deque[int] = deque()  # lines at the stations that have been reached
        for row, (first, second) in enumerate(self.ends):
            if second in self.links[first]:
                self._record([first, second], [row, self.links[first][second]])
            elif first != second:
                self.links[first][second] = self.links[second][first] = row

    def _record(self, stations: list[int], rows: list[int]) -> None:
        signs = [1 if self.ends[row][0] == station else -1 for station, row in zip(stations, rows)]
        self.loops.append(Loop(stations, rows, signs))

    def is_built(self, row: int) -> bool:
        return self.ends[row][1] in self.built[self.ends[row][0]]

    def build(self, row: int) -> None:
        first, second = self.ends[row]
        for station in (first, second):
            if not self.built[station]:
                self.waiting.extend(self.links[station].values())
        self.built[first][second] = self.built[second][first] = row
        heapq.heappush(self.fresh, (self.lengths[row], row))

    def close(self, way: list[int]) -> None:
        """Build the line from the end of a way back to its start."""
        rows = [self.links[here][there] for here, there in zip(way, way[1:] + way[:1])]
        self._record(way, rows)
        self.build(rows[-1])

    def complete_triangles(self) -> None:
        while self.fresh:
            if not len(self.loops) % 1000:
                feedback.progress()
            first, second = self.ends[heapq.heappop(self.fresh)[1]]
            for third in sorted(self.links[first].keys() & self.links[second].keys()):
                if not self.built[third]:
                    self.build(self.links[first][third])
                if third in self.built[first] and third not in self.built[second]:
                    self.close([second, first, third])
                elif third in self.built[second] and third not in self.built[first]:
                    self.close([first, second, third])


def short_loops(count: int, pairs: Array, lengths: Array) -> list[Loop]:
    """Independent loops among ``count`` stations, for lines ``pairs`` (m, 2) with these lengths.

    A line that repeats an earlier one makes a loop of two with it. The network may have several parts.
    """
    growth = _Growth(count, pairs, lengths)
    for seed in lengths.argsort(kind="stable").tolist():
        first, second = growth.ends[seed]
        if growth.built[first] or first == second:
            continue
        growth.waiting.append(growth.links[first][second])
        while growth.waiting:
            row = growth.waiting.popleft()
            if not growth.is_built(row):
                first, second = growth.ends[row]
                if growth.built[first] and growth.built[second]:
                    feedback.progress()
                    growth.close(_route(growth.built, first, second))
                else:
                    growth.build(row)
                growth.complete_triangles()
    return growth.loops
