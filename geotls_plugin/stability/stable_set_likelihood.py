"""The stable points when the precision is not known: the set that makes the displacements likeliest.

Points at rest are normal, with one unknown variance factor for the plane and one for heights. A point that
moved may have gone any way, and each order of magnitude is as likely as the next; or it went with others.
Minimal subsets grow by the points that fit them best, as in a least trimmed squares fit, and every set on
the way is scored. So no share of stable points has to be assumed, and it may be below a half.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import special

from ..common import feedback
from ..numerics.linalg import Array, invert_blocks, multiply, transposed
from .congruence import DisplacementField
from .scatter import axis_counts, projectors
from .seeds import distinct, independent_blocks, minimal_subsets, sample_rows, unit_design

_MOST_SEEDS = 200
_BEAM, _TELLING_DOF = 24, 5  # how many sets go on growing, from the redundancy at which tightness tells
_SCORED = 4  # of each size
_LOG_RANGE = 5.0  # ln of the largest movement over the smallest
_SMALLEST_MOVE = 3.0  # in standard deviations; below it, all sizes of movement are equally likely
_TOGETHER = 0.8  # the share of the movers that go with a block, or in one direction
_SHARED_DOF = 1.0  # each factor is drawn towards the common one as by this many observations
_POORER_HEIGHTS, _POORER_PRICE = 2.0, 3.0
_EAGERNESS = ((8, 20), (0.0, 0.6))  # by the number of points: the log-likelihood granted for each left out
_RIDGE, _DEGENERATE = 1e-12, 1e-5  # of a normal matrix's diagonal
_TINY = 1e-300


class _Fits(NamedTuple):
    """The fit of each of s sets. Distances are squared, and in the set's own standard deviations."""

    misfits: Array  # (s, n, k)
    variances: Array  # (s, g)
    distances: Array  # (s, g, n)
    normal: Array  # (s, u, u)


class _Likelihood:
    """Scores many sets at once. A set is a mask over the points; g numbers the plane and the heights."""

    def __init__(self, field: DisplacementField, least: Array, eagerness: float) -> None:
        self.count, self.size = field.positions.shape
        counts = axis_counts(self.size)
        self.axes, self.least, self.eagerness = counts[counts > 0], least[counts > 0] ** 2, eagerness
        blocks = independent_blocks(field)
        self.weights = np.array(
            [invert_blocks(part @ blocks @ part)[0] for part in projectors(field.up)[counts > 0]]
        )
        self.design, self.moves = unit_design(field), field.displacements
        self.unknowns = self.design.shape[2]
        weighted = self.weights @ self.design
        self.normals = transposed(self.design) @ weighted  # (g, n, u, u)
        self.rights = np.einsum("gnku,nk->gnu", weighted, self.moves)

    def fit(self, masks: Array) -> _Fits:
        members, identity = masks.sum(axis=1), np.eye(self.unknowns)
        normals = np.tensordot(masks, self.normals, axes=(1, 1))
        rights = np.tensordot(masks, self.rights, axes=(1, 1))
        variances = np.ones((len(masks), len(self.axes)))
        for _ in range(len(self.axes)):  # a second round weighs the plane against the heights
            parts = normals / variances[:, :, None, None]
            normal = parts.sum(axis=1)
            inverse = np.linalg.inv(normal + _RIDGE * _mean_diagonal(normal) * identity)
            parameters = multiply(inverse, (rights / variances[:, :, None]).sum(axis=1))
            misfits = self.moves - np.tensordot(parameters, self.design, axes=(1, 2))
            squares = self._squares(misfits)
            dof = members[:, None] * self.axes - np.einsum("suv,sgvu->sg", inverse, parts)
            variances = self._variances(multiply(squares, masks * 1.0), np.maximum(dof, 0.0))
        normal = (normals / variances[:, :, None, None]).sum(axis=1)
        return _Fits(misfits, variances, squares / variances[:, :, None], normal)

    def _squares(self, misfits: Array) -> Array:
        """(s, g, n): eᵀWe against the stated precision."""
        by_point = misfits.transpose(1, 0, 2)
        return np.einsum("gnsk,nsk->sgn", by_point @ self.weights, by_point)

    def _variances(self, omega: Array, dof: Array) -> Array:
        """Ω/r of each part, as a weighted geometric mean with the common factor where r is small."""
        own = np.maximum(omega / np.maximum(dof, _RIDGE), self.least)
        common = np.maximum(omega.sum(axis=1) / np.maximum(dof.sum(axis=1), _RIDGE), self.least.min())
        mean = (dof * np.log(own) + _SHARED_DOF * np.log(common)[:, None]) / (dof + _SHARED_DOF)
        return np.maximum(np.exp(mean), self.least)

    def scores(self, masks: Array) -> Array:
        """Each set's log-likelihood, with its prior."""
        fits, members = self.fit(masks), masks.sum(axis=1)
        inside = (_at_rest(fits.distances.sum(axis=1), self.size) * masks).sum(axis=1)
        alone = self._moved(fits.distances)
        outside = (alone * ~masks).sum(axis=1)
        for way in (self._as_block, self._one_way):
            density, price = way(~masks, fits)
            each = np.logaddexp(density + math.log(_TOGETHER), alone + math.log(1 - _TOGETHER))
            together = (each * ~masks).sum(axis=1) + price
            outside = np.where(self.count - members >= 2, np.maximum(outside, together), outside)
        units = -self.count / 2 * np.log(fits.variances) @ self.axes
        # The datum is integrated out, as in restricted maximum likelihood. A degenerate set gains nothing.
        ridge = _DEGENERATE * _mean_diagonal(fits.normal) * np.eye(self.unknowns)
        datum = -np.linalg.slogdet(fits.normal + ridge)[1] / 2
        # Every number of stable points is as likely as any other: each set has a prior of 1 / C(n, m).
        prior = special.gammaln(members + 1) + special.gammaln(self.count - members + 1)
        prior += self.eagerness * np.minimum(self.count - members, self.count / 2)
        # Heights are seldom more than twice as poor as the plane, beside what the stated precision says.
        poorer = np.log(fits.variances[:, -1] / fits.variances[:, 0]) / 2 - math.log(_POORER_HEIGHTS)
        prior -= _POORER_PRICE * np.clip(poorer, 0.0, 2.0)
        testable = (self.size * members >= self.unknowns + 2) | (members == self.count)
        return np.where(testable, inside + outside + units + datum + prior, -np.inf)

    def _moved(self, distances: Array) -> Array:
        """The log-density of a movement. In space it goes any way, or only sideways, or only vertically."""
        anyhow = _scale_free(distances.sum(axis=1), self.size)
        if self.size < 3:
            return anyhow
        plane, height = distances[:, 0], distances[:, 1]
        sideways, upright = (
            _scale_free(plane, 2) + _at_rest(height, 1),
            _scale_free(height, 1) + _at_rest(plane, 2),
        )
        return anyhow + np.log((1 + np.exp(sideways - anyhow) + np.exp(upright - anyhow)) / 3)

    def _as_block(self, outside: Array, fits: _Fits) -> tuple[Array, Array]:
        """The log-density of the points ``outside`` if they slid together, and the price of that movement."""
        pull, count = outside * 1.0, np.maximum(outside.sum(axis=1), 1)
        for _ in range(2):  # their mean movement, and then that of those near it
            common = np.einsum("sn,snk->sk", pull, fits.misfits) / (pull.sum(axis=1)[:, None] + _TINY)
            apart = (self._squares(fits.misfits - common[:, None]) / fits.variances[:, :, None]).sum(axis=1)
            pull = outside / (apart + _SMALLEST_MOVE**2) ** 2
        # The common movement is one more unknown: as unlikely as a single point's, and known to 1/√count.
        own = np.einsum("sn,sgn->sg", pull, fits.distances) / (pull.sum(axis=1)[:, None] + _TINY)
        price = self._moved(own[:, :, None])[:, 0] + self.size / 2 * np.log(2 * math.pi / count)
        return _at_rest(apart, self.size), price

    def _one_way(self, outside: Array, fits: _Fits) -> tuple[Array, Array]:
        """The same if they went in one direction by any amount, as in a settlement or a slide."""
        distances = fits.distances.sum(axis=1)
        direction = np.einsum("sn,snk->sk", outside / np.sqrt(distances + 1), fits.misfits)
        pulled = np.einsum("gnks,sg->snk", self.weights @ direction.T, 1 / fits.variances)  # W · direction
        along = np.einsum("snk,snk->sn", pulled, fits.misfits) / np.sqrt(
            np.abs(multiply(pulled, direction)) + _TINY
        )
        density = math.log(2) + _scale_free(along**2, 1) + _at_rest(distances - along**2, self.size - 1)
        # The direction is known to about one over the movements' length, unless it is the vertical.
        whole = (fits.distances * outside[:, None]).sum(axis=2)
        price = -(self.size - 1) / 2 * np.log(whole.sum(axis=1) + 1) - math.log(2)
        if self.size == 3:
            sideways = (
                np.einsum("sk,sk->s", direction @ self.weights[0].mean(axis=0), direction)
                / fits.variances[:, 0]
            )
            spread = (outside / (distances + 1)).sum(axis=1) + _TINY
            price = np.logaddexp(price, -sideways / spread / 2 - math.log(2)) - math.log(2)
        return np.where(along > 0, density, -np.inf), price


def _at_rest(distances: Array, size: int) -> Array:
    """The log of the normal density in ``size`` dimensions, at squared distances."""
    return -(distances + size * math.log(2 * math.pi)) / 2


def _scale_free(distances: Array, size: int) -> Array:
    """The log of the density 1 / (rᵏ · the unit sphere's area · the logarithmic range)."""
    sphere = 2 * math.pi ** (size / 2) / math.gamma(size / 2)
    return -size / 2 * np.log(distances + _SMALLEST_MOVE**2) - math.log(sphere * _LOG_RANGE)


def _mean_diagonal(matrices: Array) -> Array:
    return np.einsum("suu->s", matrices)[:, None, None] / max(matrices.shape[1], 1)


def _grown(likelihood: _Likelihood, masks: Array) -> list[Array]:
    """The tightest sets of each size on the way from the seeds to all points."""
    size, tightest = int(masks[0].sum()), []
    while size < likelihood.count:
        feedback.progress()
        fits = likelihood.fit(masks)
        order = np.argsort(np.log(fits.variances) @ likelihood.axes, kind="stable")
        tightest += list(masks[order[:_SCORED]])
        if likelihood.size * size >= likelihood.unknowns + _TELLING_DOF:
            order = order[:_BEAM]
        size += max(min(size, likelihood.count - size) // 3, 1)
        masks = np.zeros((len(order), likelihood.count), bool)
        np.put_along_axis(masks, fits.distances[order].sum(axis=1).argsort(axis=1)[:, :size], True, axis=1)
        masks = distinct(masks)
    return tightest


def likeliest_set(field: DisplacementField, least: Array, favourite: Array | None = None) -> Array:
    """The rows of the likeliest stable set. Of a large field, only a sample is looked at.

    ``least`` bounds the factors from below. A ``favourite`` set wins unless another is likelier.
    With none, and points to spare, a doubtful one is rather left out: a mover hides all others by spoiling
    the estimate, while a point at rest comes back in the search that follows.
    """
    rows = np.arange(len(field))
    measured = field.covariance.blocks.any(axis=(1, 2))  # a point held fixed says nothing of the precision
    if not field.model.is_determined(field.positions[measured]):
        return rows
    among = None if favourite is None else np.flatnonzero(np.isin(rows[measured], favourite))
    return np.union1d(rows[~measured], rows[measured][_likeliest(field.take(rows[measured]), least, among)])


def _likeliest(field: DisplacementField, least: Array, favourite: Array | None) -> Array:
    generator = np.random.default_rng(0)
    sample = sample_rows(len(field), generator)
    count = len(sample)
    eagerness = float(np.interp(count, *_EAGERNESS)) if favourite is None else 0.0
    likelihood = _Likelihood(field.take(sample), least, eagerness)
    seeds = minimal_subsets(count, max(field.model.fewest_points, 1), _MOST_SEEDS, generator)
    candidates = np.array([np.ones(count, bool), *_grown(likelihood, seeds)])
    best = candidates[likelihood.scores(candidates).argmax()]
    for _ in range(count):  # then one point in or out at a time, for as long as that helps
        masks = np.vstack([best, best ^ np.eye(count, dtype=bool)])
        masks = masks[masks.any(axis=1)]
        winner = int(likelihood.scores(masks).argmax())
        if not winner:
            break
        best = masks[winner]
    if favourite is not None and (given := np.isin(sample, favourite)).any():
        scores = likelihood.scores(np.array([best, given]))
        best = given if scores[1] >= scores[0] else best
    return sample[best]
