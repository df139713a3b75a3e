"""A plane system that grows from a few points: polar points, free stations, intersections, resections."""

from __future__ import annotations

import copy
import heapq
import math
from collections import Counter, deque

from ...common import feedback
from .loci import AGREEING, Arc, Locus, Range, Ray, clearly_worse, majority, misfit, positions
from .sightings import Bundle, Sightings

_TRIAL_POINTS = 30  # that are placed to see which of two mirror images leads to a contradiction
_TRIAL_DEPTH = 5  # further choices between mirror images within one trial
_MOST_TRIALS = 30
_MOST_VOTES = 8


def _unit(value: complex) -> complex | None:
    return value / abs(value) if value else None


class Sketch:
    """Positions as north + i·east.

    Attributes:
        at: the placed points.
        turns: for each oriented bundle, what turns its rays into the sketch's bearings.
        forks: the points that have two possible positions.
        north: the direction of north in the sketch, if azimuths may be used.
        scaled: whether lengths are metres, so that distances may be used.
        handed: whether the sketch is known not to be mirrored, so that directions may be used.
    """

    def __init__(
        self, sightings: Sightings, *, north: complex | None = None, scaled: bool = True, handed: bool = True
    ) -> None:
        self.sightings, self.north, self.scaled, self.handed = sightings, north, scaled, handed
        self.at: dict[int, complex] = {}
        self.turns: dict[Bundle, complex] = {}
        self.forks: dict[int, list[complex]] = {}
        self._finished: set[Bundle] = set()
        self._setups: deque[Bundle] = deque()
        self._evidence: Counter[int] = Counter()
        self._waiting: list[tuple[int, int]] = []  # a heap: the point with the most placed neighbours first

    def place(self, point: int, position: complex) -> None:
        self.at[point] = position
        self.forks.pop(point, None)
        if self.handed:
            self._setups += self.sightings.standing[point]
            self._setups += self.sightings.aiming[point]
        for other in self.sightings.neighbours[point]:
            if other not in self.at:
                self._notify(other)

    def _notify(self, point: int) -> None:
        self._evidence[point] += 1
        heapq.heappush(self._waiting, (-self._evidence[point], point))

    def _distances(self, point: int) -> dict[int, float]:
        return self.sightings.distances[point] if self.scaled else {}

    def _orientation(self, bundle: Bundle) -> complex | None:
        """From an azimuth, from sights back to the station, or from the placed targets."""
        if bundle.north and self.north:
            return self.north / bundle.north
        station, rays = bundle.station, bundle.rays
        backwards = [
            -self.turns[other] * other.rays[station] / rays[other.station]
            for other in self.sightings.aiming[station]
            if other in self.turns and other.station in rays
        ]
        if backwards:
            return _unit(sum(backwards))
        placed = [target for target in rays if target in self.at]
        if station in self.at:
            return _unit(sum((self.at[target] - self.at[station]) / rays[target] for target in placed))
        # A free station: turn its own polar points onto their positions, about their centroid.
        distances = self._distances(station)
        pairs = [
            (rays[target] * distances[target], self.at[target]) for target in placed if target in distances
        ]
        if len(pairs) < 2:
            return None
        centre = sum(own for own, _ in pairs) / len(pairs)
        return _unit(sum((there - pairs[0][1]) * (own - centre).conjugate() for own, there in pairs))

    def _set_up(self, bundle: Bundle) -> None:
        """Orient a bundle, and place its station and its polar points, as far as that can be done yet."""
        station, turn = bundle.station, self.turns.get(bundle)
        fresh = turn is None
        if (turn := turn or self._orientation(bundle)) is None:
            return
        self.turns[bundle] = turn
        distances = self._distances(station)
        polar = {
            target: turn * ray * distances[target]
            for target, ray in bundle.rays.items()
            if target in distances
        }
        if station not in self.at:
            if votes := [self.at[target] - offset for target, offset in polar.items() if target in self.at]:
                self.place(station, sum(votes) / len(votes))
            else:
                if fresh:
                    self._notify(station)
                return
        self._finished.add(bundle)
        for target in bundle.rays:
            if target in self.at:
                continue
            if target in polar:
                self.place(target, self.at[station] + polar[target])
            else:
                self._notify(target)

    def loci(self, point: int) -> list[Locus]:
        at, turns = self.at, self.turns
        loci: list[Locus] = [
            Ray(at[bundle.station], turns[bundle] * bundle.rays[point])
            for bundle in self.sightings.aiming[point]
            if bundle in turns and bundle.station in at
        ]
        loci += [Range(at[other], length) for other, length in self._distances(point).items() if other in at]
        for bundle in self.sightings.standing[point] if self.handed else ():
            seen = [(at[target], ray) for target, ray in bundle.rays.items() if target in at]
            if bundle in turns:
                loci += [Ray(there, -turns[bundle] * ray) for there, ray in seen]
            else:
                loci += [Arc(a, b, to_b / to_a) for (a, to_a), (b, to_b) in zip(seen, seen[1:]) if a != b]
        return loci

    def grow(self, most: float = math.inf) -> None:
        """Place every point that follows from the placed ones, or stop at about ``most`` points."""
        while (self._setups or self._waiting) and len(self.at) < most:
            if self._setups:
                if (bundle := self._setups.popleft()) not in self._finished:
                    self._set_up(bundle)
                continue
            evidence, point = heapq.heappop(self._waiting)
            if point not in self.at and -evidence == self._evidence[point]:
                feedback.progress()
                found = positions(self.loci(point))
                if len(found) == 1:
                    self.place(point, found[0])
                elif found:
                    self.forks[point] = found

    def _trial(self, point: int, position: complex, first: int, depth: int) -> float:
        """The least contradiction that follows from a position, among the points after the ``first`` ones."""
        trial = copy.copy(self)
        for name in ("at", "turns", "_finished", "_evidence"):
            setattr(trial, name, getattr(self, name).copy())
        trial.forks, trial._setups, trial._waiting = {}, deque(), []
        trial.place(point, position)
        trial.grow(first + _TRIAL_POINTS)
        if trial.forks and depth and len(trial.at) < first + _TRIAL_POINTS:
            following, options = next(iter(trial.forks.items()))
            return min(trial._trial(following, option, first, depth - 1) for option in options)
        return max(misfit(trial.loci(new), trial.at[new]) for new in list(trial.at)[first:])

    def settle_fork(self) -> bool:
        """Place a point whose mirror image leads to a contradiction further on. False if there is none."""
        for point, options in list(self.forks.items())[:_MOST_TRIALS]:
            first, second = (self._trial(point, option, len(self.at), _TRIAL_DEPTH) for option in options)
            if clearly_worse(first, second) or clearly_worse(second, first):
                self.place(point, options[0] if first < second else options[1])
                return True
        return False

    def complete(self) -> None:
        self.grow()
        while self.settle_fork():
            self.grow()

    def restart(self, factor: complex = 1, shift: complex = 0) -> None:
        """Move the sketch to factor · z + shift, and look at every point again."""
        placed, self.at = self.at, {}
        self.turns, self.forks, self._finished = {}, {}, set()
        for point, position in placed.items():
            self.place(point, factor * position + shift)


class CarefulSketch(Sketch):
    """For a network with a gross blunder: slow, but nothing rests on one sight if it need not.

    There are no polar points. The point with the most placed neighbours comes next, and the sights that
    agree outvote the others.
    """

    def _set_up(self, bundle: Bundle) -> None:
        if bundle.station not in self.at:
            return
        here = self.at[bundle.station]
        sides = [(self.at[target] - here) / ray for target, ray in bundle.rays.items() if target in self.at]
        votes = [side / abs(side) for side in sides[:_MOST_VOTES] if side]
        if bundle.north and self.north:
            votes.append(self.north / bundle.north)
        agreeing = max(
            ([v for v in votes if abs(v - vote) < AGREEING] for vote in votes), key=len, default=[]
        )
        if agreeing:
            fresh, self.turns[bundle] = bundle not in self.turns, sum(agreeing) / abs(sum(agreeing))
            for target in bundle.rays if fresh else ():
                if target not in self.at:
                    self._notify(target)
        if len(agreeing) > _MOST_VOTES // 2:
            self._finished.add(bundle)

    def loci(self, point: int) -> list[Locus]:
        return majority(super().loci(point))
