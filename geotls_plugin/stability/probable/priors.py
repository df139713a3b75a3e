"""What is believed before the data are seen. Lengths are in standard deviations of a displacement."""

from __future__ import annotations

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy import special

from ...numerics.linalg import Array

DATUMS = {"translation": 0.45, "levelled": 0.30, "levelled_scaled": 0.10, "rigid": 0.03, "similarity": 0.12}

_HOLE_VARIANCE = 6.0


class Spread(NamedTuple):
    """How far things move: Student's t with ``tail`` degrees of freedom, of the scale ``width``.

    The ``hole`` is the share that is taken out at 0, since far less than the noise counts as no movement.
    """

    width: float
    tail: float
    hole: float

    def _shape(self, squares: Array, size: int) -> Array:
        falling = np.exp(-(size + self.tail) / 2 * np.log(1 + squares / (self.tail * self.width**2)))
        return falling * (1 - self.hole * np.exp(-np.minimum(squares, 400.0) / (2 * _HOLE_VARIANCE)))

    def density(self, squares: Array, size: int) -> Array:
        """In ``size`` dimensions, at squared lengths."""
        return self._shape(squares, size) / _volume(self, size)

    def weight(self, squares: Array, size: int) -> Array:
        """The inverse variance of the normal density that has the same slope there."""
        return (size + self.tail) / (self.tail * self.width**2 + squares)


@cache
def _volume(spread: Spread, size: int) -> float:
    """∫ shape · the sphere's area · dr, by even steps in log r."""
    logs, step = np.linspace(-14, 30, 441, retstep=True)
    sphere = 2 * math.pi ** (size / 2) / math.gamma(size / 2)
    return float(sphere * step * spread._shape(np.exp(2 * logs), size) @ np.exp(size * logs))


ANY_MOVEMENT, SMALL_MOVEMENT = Spread(7.0, 0.8, 0.95), Spread(3.8, 8.0, 0.95)
GROUP_MOVEMENT, DATUM_PART = Spread(4.0, 0.8, 1.0), Spread(7.0, 0.5, 0.0)
WAYS = np.array([0.48, 0.22, 0.3])  # a movement in space goes any way, only sideways, or only vertically
_SMALL_WAYS = np.array([0.8, 0.1, 0.1])
# How far a group that goes only sideways or only vertically strays from that: at least, and by its length.
LEAST_ACROSS, ACROSS = 0.4, 0.06

# Kinds of site. The columns: its probability with no references named, and with some; the share of lone
# movers among the other points, and among the references; the share of small movements; that of settlement.
_SITES = np.array(
    [
        (0.45, 0.25, 0.02, 0.02, 0.0, 0.0),
        (0.38, 0.22, 0.13, 0.06, 0.0, 0.0),
        (0.06, 0.08, 0.40, 0.06, 0.0, 0.0),
        (0.04, 0.17, 0.25, 0.20, 0.0, 0.3),
        (0.03, 0.07, 0.50, 0.03, 0.85, 0.0),
        (0.04, 0.07, 0.25, 0.10, 0.3, 0.8),
        (1e-3, 0.08, 0.90, 0.03, 0.0, 0.0),
        (1e-5, 0.06, 0.90, 0.03, 0.85, 0.0),
    ]
)
USUAL_SITE = 1
_QUIET_WITH_GROUP = (
    0.25  # on the probability of the first kind: where a group moves, lone points often do too
)


class Sites(NamedTuple):
    """For each of s kinds of site: its log prior, each point's chance to move alone, and how it would."""

    log_priors: Array  # (2, s): with no group, and with one or two
    shares: Array  # (s, n)
    movements: Array  # (s, 2 · ways): any movement in each way, then a small one


def sites(named: Array, size: int) -> Sites:
    """``named`` marks the reference points, which have ``size`` coordinates."""
    unnamed_prior, named_prior, share, named_share, small, settling = _SITES.T
    ways = np.array([WAYS, _SMALL_WAYS])[:, None] * (1 - settling[:, None]) + np.outer(settling, [0, 0, 1])
    any_ways, small_ways = ways if size == 3 else (1.0, 1.0)
    chances = np.tile(named_prior if named.any() else unnamed_prior, (2, 1))
    chances[1, 0] *= _QUIET_WITH_GROUP
    return Sites(
        np.log(chances / chances.sum(axis=1, keepdims=True)),
        np.where(named, named_share[:, None], share[:, None]),
        np.hstack([(1 - small[:, None]) * any_ways, small[:, None] * small_ways]),
    )


def as_if_known(squares: Array, dofs: Array, size: int) -> Array:
    """The χ² that speaks for a movement as strongly as ``squares`` do whose variances have only ``dofs``.

    A point at rest then has Student's density, and the ratio of a mover's density to it is what counts.
    """
    half, grid = dofs / 2, np.linspace(0, 40, 400) ** 2
    student = special.gammaln(half + size / 2) - special.gammaln(half) - size / 2 * np.log(half)
    student -= (half + size / 2) * np.log1p(squares / dofs)
    ratios = np.log(ANY_MOVEMENT.density(squares, size)) - student
    return np.interp(ratios, np.log(ANY_MOVEMENT.density(grid, size)) + grid / 2, grid)


_UNSTEADY = 0.2  # the odds that a mover leaves a straight line in time
_UNSTEADY_VARIANCES = np.array([4.0, 25.0, 400.0, 1e4])  # about that line, in those of a point at rest


def unsteadiness(tails: Array, ranks: Array) -> Array:
    """The odds that a mover leaves a straight line, from the p-values of its misfit about one."""
    squares = special.chdtri(np.maximum(ranks, 1), np.maximum(tails, 1e-300))[:, None]
    logs = (squares * (1 - 1 / _UNSTEADY_VARIANCES) - ranks[:, None] * np.log(_UNSTEADY_VARIANCES)) / 2
    return np.where(ranks > 0, _UNSTEADY * np.exp(np.minimum(logs, 40)).mean(axis=1), 0.0)


GROUP_COUNTS = np.array([0.58, 0.35, 0.07])  # the probabilities of no group, of one, and of two
# A group is rigid, graded or loose: its members scatter along and around its movement by shares of that.
KINDS, ALONG, AROUND = np.array([0.45, 0.3, 0.25]), np.array([0.0, 0.3, 0.6]), np.array([0.0, 0.05, 0.15])
INSIDE, OUTSIDE = 0.97, 0.003  # the chance that a point goes with a group, by the group's region
_ANYWHERE, _ANYWHERE_NAMED = 0.25, 0.03  # the same for a group that has no region
_NO_REGION = 0.1
_TAKES_REFERENCES = 0.15  # the chance that the references in a group's region go with it
# By kind, for a region with under half of the references, half and more. A rigid majority is the firm ground.
_MAJORITY = np.array([[1, 0.2, 0.001], [1, 0.5, 0.15], [1, 0.5, 0.15]])
_DIRECTIONS, _CENTRES, _SIZES = 32, 16, 18


class Regions(NamedTuple):
    """Where a group may be."""

    rows: Array  # (r, n): 1 for the points inside
    log_priors: Array  # (kinds, r + 1); the last is for a group with no region
    anywhere: Array  # (n,): each point's chance to go with that one


def ranked_by_place(places: Array, directions: int, centres: int) -> Array:
    """(directions + centres, n): the points' ranks along each direction, and outwards from each centre."""
    angles = np.arange(directions) * 2 * math.pi / directions + 0.01  # askew, so that a grid has no ties
    keys = list(np.column_stack([np.cos(angles), np.sin(angles)]) @ places.T)
    nearest = -((places - places.mean(axis=0)) ** 2).sum(axis=1)
    for centre in range(min(centres, len(places))):  # the middle, then each as far from the others as can be
        keys.append(((places - places[nearest.argmax()]) ** 2).sum(axis=1))
        nearest = np.minimum(nearest, keys[-1]) if centre else keys[-1]
    return np.argsort(keys, axis=1, kind="stable").argsort(axis=1)


def regions(places: Array | None, named: Array) -> Regions:
    """Half-planes and discs of any size, of the points at ``places`` (n, 2)."""
    count = len(named)
    rows = np.zeros((0, count), bool)
    if places is not None:
        sizes = np.unique(np.linspace(2, max(2, 0.85 * count), _SIZES).round())
        rows = (ranked_by_place(places, _DIRECTIONS, _CENTRES)[:, None] < sizes[:, None]).reshape(-1, count)
    weights = np.ones(len(rows))
    if named.any():  # a region may spare them, and may then be the whole site
        whole = 0.25 * len(rows) + 1
        rows = np.vstack([rows, rows & ~named, ~named])
        weights = np.array([*weights * _TAKES_REFERENCES, *weights * (1 - _TAKES_REFERENCES), whole])
    numbers: dict[bytes, int] = {}
    index = np.array(
        [numbers.setdefault(row.tobytes(), at) for at, row in enumerate(np.packbits(rows, 1))], int
    )
    distinct = np.array(list(numbers.values()), int)
    rows, weights = rows[distinct], np.bincount(index, weights)[distinct]
    voters = named if named.any() else ~named
    priors = weights * _MAJORITY[:, 1 + np.sign(2 * rows[:, voters].sum(axis=1) - voters.sum())]
    priors = np.column_stack([priors, _NO_REGION / (1 - _NO_REGION) * priors.sum(axis=1) + 1e-9])
    priors *= (KINDS / priors.sum(axis=1))[:, None]
    anywhere = np.where(named, _ANYWHERE_NAMED, _ANYWHERE)
    return Regions(rows.astype(np.float32), np.log(priors).astype(np.float32), anywhere)


class _Factors(NamedTuple):
    """A normal density of the logarithms of the factors in the plane and in height."""

    probability: float
    means: tuple[float, float]
    deviations: tuple[float, float]
    correlation: float


_FACTORS = {
    "stated": [_Factors(1.0, (0, 0), (0.01, 0.01), 0.0)],
    "automatic": [
        _Factors(0.55, (0, 0), (0.1, 0.1), 0.5),  # it is right
        _Factors(0.12, (0, 0.6), (0.1, 0.5), 0.0),  # the heights are poorer
        _Factors(0.30, (0.4, 0.5), (0.75, 0.8), 0.8),  # both are wrong
        _Factors(0.03, (0, 0), (3.0, 3.0), 0.95),  # it is far off, as in another unit
    ],
    "estimated": [_Factors(0.85, (0, 0.5), (2.0, 2.0), 0.93), _Factors(0.15, (0, 0), (3.0, 3.0), 0.9)],
}


class FactorPrior:
    """Of the log factors of the ``parts`` that are analysed: 0 for the plane, and 1 for heights.

    ``dof`` is that of a stated precision which is itself an estimate.
    """

    def __init__(self, variance: str, parts: Array, dof: float) -> None:
        probabilities, means, deviations, rho = map(np.array, zip(*_FACTORS[variance]))
        correlations = rho[:, None, None] + (1 - rho[:, None, None]) * np.eye(2)
        covariances = (deviations[:, None] * correlations * deviations[:, :, None])[:, parts][:, :, parts]
        covariances += 1 / (2 * dof)
        self._means, self._weights = means[:, parts], np.linalg.inv(covariances)
        self._heights = probabilities / np.sqrt(np.linalg.det(2 * math.pi * covariances))

    def _terms(self, logs: Array) -> Array:
        apart = logs[:, None] - self._means
        return np.log(self._heights) - np.einsum("mcp,cpq,mcq->mc", apart, self._weights, apart) / 2

    def log_density(self, logs: Array) -> Array:
        return np.logaddexp.reduce(self._terms(logs), axis=1)

    def near(self, logs: Array) -> tuple[Array, Array]:
        """W (m, p, p) and Wμ (m, p) of the normal density that stands in for it near ``logs``."""
        terms = self._terms(logs)
        shares = np.exp(terms - np.logaddexp.reduce(terms, axis=1)[:, None])
        pulls = np.einsum("cpq,cq->cp", self._weights, self._means)
        return np.tensordot(shares, self._weights, axes=1), shares @ pulls
