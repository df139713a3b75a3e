"""Where a point can lie, given what was measured to points that are placed: intersections and resections."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple, Union

_MOST_LOCI = 6  # whose pairs are intersected; all of them judge the result
_PARALLEL = 1e-4  # the sine of an angle at which two lines give no point
AGREEING = 0.01  # radians, within which approximations agree
_CLEARLY_WORSE, _NOISE = 5.0, 1e-4  # a misfit is told from another by this factor, and this many radians


class _Line(NamedTuple):
    origin: complex
    along: complex


class _Circle(NamedTuple):
    centre: complex
    radius: float


class Ray(NamedTuple):
    """The point lies from ``origin`` in the direction ``along``."""

    origin: complex
    along: complex

    def curve(self) -> _Line | _Circle:
        return _Line(self.origin, self.along)

    def misfit(self, point: complex) -> float:
        return abs(cmath.phase((point - self.origin) / self.along)) if point != self.origin else math.pi


class Range(NamedTuple):
    """The point lies at a distance from ``centre``."""

    centre: complex
    distance: float

    def curve(self) -> _Line | _Circle:
        return _Circle(self.centre, self.distance)

    def misfit(self, point: complex) -> float:
        return abs(abs(point - self.centre) / self.distance - 1)


class Arc(NamedTuple):
    """From the point, ``second`` is seen turned by the unit number ``turn`` from ``first``."""

    first: complex
    second: complex
    turn: complex

    def curve(self) -> _Line | _Circle:
        chord = self.second - self.first
        if abs(self.turn.imag) < _PARALLEL:
            return _Line(self.first, chord / abs(chord))
        # The angle at the centre is twice that at the point: second − c = (first − c) turn².
        centre = (self.first * self.turn**2 - self.second) / (self.turn**2 - 1)
        return _Circle(centre, abs(self.first - centre))

    def misfit(self, point: complex) -> float:
        near, far = self.first - point, self.second - point
        if min(abs(near), abs(far)) < _NOISE * abs(self.second - self.first):
            return math.pi
        return abs(cmath.phase(far / near / self.turn))


Locus = Union[Ray, Range, Arc]


def _crossings(one: _Line | _Circle, other: _Line | _Circle) -> list[complex]:
    """Where two curves meet. Those that just miss each other give the point between them."""
    if isinstance(one, _Line) and isinstance(other, _Line):
        sine = (one.along / other.along).imag
        if abs(sine) < _PARALLEL:
            return []
        return [one.origin + one.along * ((other.origin - one.origin) / other.along).imag / sine]
    if isinstance(one, _Circle) and isinstance(other, _Circle):
        apart = abs(other.centre - one.centre)
        if apart < _PARALLEL * one.radius:
            return []
        axis = (other.centre - one.centre) / apart
        foot = (one.radius**2 - other.radius**2 + apart**2) / (2 * apart)
        return _crossings(_Line(one.centre + foot * axis, 1j * axis), one)
    if isinstance(one, _Line) and isinstance(other, _Circle):
        centre = (other.centre - one.origin) / one.along
        half = math.sqrt(max(other.radius**2 - centre.imag**2, 0))
        return [one.origin + one.along * (centre.real + side * half) for side in (1, -1)]
    return _crossings(other, one)


def misfit(loci: Sequence[Locus], point: complex) -> float:
    """The root mean square of how far the point is off its loci, in radians or as a share of a distance."""
    return math.sqrt(sum(locus.misfit(point) ** 2 for locus in loci) / max(len(loci), 1))


def majority(loci: Sequence[Locus]) -> list[Locus]:
    """The loci that meet in one point with most of the others, so that a blunder is outvoted."""
    curves = [locus.curve() for locus in loci[: 2 * _MOST_LOCI]]
    found = [point for pair in combinations(curves, 2) for point in _crossings(*pair)]
    votes = ([locus for locus in loci if locus.misfit(point) < AGREEING] for point in found)
    return max(votes, key=len, default=[])


def clearly_worse(value: float, best: float) -> bool:
    return value > _CLEARLY_WORSE * best + _NOISE


def positions(loci: Sequence[Locus]) -> list[complex]:
    """The position that fits the loci best; two where its mirror image fits as well; or none."""
    curves = [locus.curve() for locus in loci[:_MOST_LOCI]]
    found = [point for pair in combinations(curves, 2) for point in _crossings(*pair)]
    if not found:
        return []
    (least, best), *others = sorted(
        ((misfit(loci, point), point) for point in found), key=lambda item: item[0]
    )
    for value, point in others:
        # A rival fits as well, and has worse places between it and the best.
        if not clearly_worse(value, least) and misfit(loci, (best + point) / 2) > 2 * value + _NOISE:
            return [best, point]
    return [best]
