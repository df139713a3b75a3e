"""Approximate positions: grow from the given points, and join local systems where that comes to an end."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...common import feedback
from .local_system import CarefulSketch, Sketch
from .loci import clearly_worse
from .sightings import Sightings

_ORIGIN = 1000 + 1000j  # of a network with no given coordinates
_ANY_LENGTH = 100.0  # of the first side of a network with no distance


class Similarity(NamedTuple):
    """z → factor · z + shift, and what it leaves over, as a share of the points' spread."""

    factor: complex
    shift: complex
    misfit: float


def fit_similarity(source: list[complex], target: list[complex]) -> Similarity | None:
    """By least squares; None unless both have two distinct points."""
    here, there = np.array(source), np.array(target)
    if len(set(source)) < 2 or len(set(target)) < 2:
        return None
    near, far = here - here.mean(), there - there.mean()
    factor = complex(np.vdot(near, far) / np.vdot(near, near))
    left = float(np.linalg.norm(far - factor * near) / np.linalg.norm(far))
    return Similarity(factor, complex(there.mean() - factor * here.mean()), left)


def _seeds(sightings: Sightings, kind: type[Sketch] = Sketch) -> Iterator[tuple[int, int, Sketch]]:
    """Two points to begin a local system with, and its empty sketch: the most promising first."""
    sides: list[tuple[int, int, int, int]] = []
    for bundle in sightings.bundles:
        measured = [target for target in bundle.rays if target in sightings.distances[bundle.station]]
        if len(bundle.rays) > 1:
            sides.append((-len(measured), len(sides), bundle.station, (measured or list(bundle.rays))[0]))
    for _, _, station, target in sorted(sides):
        yield station, target, kind(sightings, scaled=target in sightings.distances[station])
    for first, distances in enumerate(sightings.distances):
        for second in distances:
            if first < second and not distances.keys().isdisjoint(sightings.distances[second]):
                yield first, second, kind(sightings, handed=False)


def _grown(first: int, second: int, sketch: Sketch) -> Sketch:
    distances = sketch.sightings.distances
    length = distances[first].get(second, _ANY_LENGTH)
    # Where the first point has a bundle, its zero is north.
    rays = (bundle.rays[second] for bundle in sketch.sightings.standing[first] if second in bundle.rays)
    sketch.place(first, 0j)
    sketch.place(second, length * next(rays, 1 + 0j))
    sketch.grow()
    if not sketch.handed and sketch.forks:  # either side will do: the whole is mirrored later, if need be
        point, options = next(iter(sketch.forks.items()))
        sketch.place(point, options[0])
    sketch.complete()
    if not sketch.scaled:
        at = sketch.at
        ratios = [
            d / abs(at[a] - at[b]) for a in at for b, d in distances[a].items() if at.get(b, at[a]) != at[a]
        ]
        if ratios:
            sketch.scaled = True
            sketch.restart(float(np.median(ratios)))
            sketch.complete()
    return sketch


def local_sketch(sightings: Sightings) -> Sketch | None:
    """The network's shape from its observations alone, as far as the best beginning reaches."""
    return next((_grown(*seed) for seed in _seeds(sightings)), None)


class PlaneSearch:
    """Places what can be placed, from the ``given`` points, or else from the point ``first``.

    Attributes:
        main: the sketch in the stations' own system.
        mirrored: the points that would fit as well in their mirror image.
        any_hand: nothing tells the whole network from its mirror image.
    """

    def __init__(self, sightings: Sightings, given: dict[int, complex], first: int, *, careful: bool) -> None:
        self._sightings, self.mirrored = sightings, set[int]()
        self.main = (CarefulSketch if careful else Sketch)(sightings, north=1 + 0j)
        self._free = len(given) < 2 and not any(bundle.north for bundle in sightings.bundles)
        self.any_hand = False
        for point, position in (given or {first: _ORIGIN}).items():
            self.main.place(point, position)
        self.main.complete()
        while not sightings.points <= self.main.at.keys() and self._join_another():
            self.main.complete()
        if len(self.main.at) == 1 and self._free:  # a single side, which may point anywhere
            point, position = next(iter(self.main.at.items()))
            for other, length in list(sightings.distances[point].items())[:1]:
                self.main.place(other, position + length)
        self.mirrored = (self.mirrored | set(self.main.forks)) - set(self.main.at)

    def _join_another(self) -> bool:
        tried: dict[bool, set[int]] = {True: set(self.main.at), False: set(self.main.at)}
        for first, second, sketch in _seeds(self._sightings, type(self.main)):
            if not {first, second} <= tried[sketch.handed]:
                feedback.progress()
                if self._joined(_grown(first, second, sketch)):
                    return True
                tried[sketch.handed] |= set(sketch.at)
        return False

    def _joined(self, local: Sketch) -> bool:
        common = [point for point in local.at if point in self.main.at]
        here, there = [local.at[point] for point in common], [self.main.at[point] for point in common]
        fit, mirror = fit_similarity(here, there), False
        if fit and not local.handed:
            reflected = fit_similarity([position.conjugate() for position in here], there) or fit
            mirror = clearly_worse(fit.misfit, reflected.misfit)
            if not (mirror or clearly_worse(reflected.misfit, fit.misfit)):
                self.mirrored |= set(local.at)
                return False
            fit = reflected if mirror else fit
        elif not fit:
            if not (common and (fit := self._hinged(local, here[0], there[0]))):
                return False
            self.any_hand |= not local.handed
        self._free = False
        for point, position in local.at.items():
            if point not in self.main.at:
                self.main.place(
                    point, fit.factor * (position.conjugate() if mirror else position) + fit.shift
                )
        return True

    def _hinged(self, local: Sketch, here: complex, there: complex) -> Similarity | None:
        """A local system with one common point is placed by an azimuth, or anyhow in a free network."""
        norths = [turn * bundle.north for bundle, turn in local.turns.items() if bundle.north]
        has_scale = local.scaled or not any(self._sightings.distances)
        if not (has_scale and (norths or self._free)):
            return None
        factor = 1 / norths[0] if norths else 1 + 0j
        return Similarity(factor, there - factor * here, 0.0)
