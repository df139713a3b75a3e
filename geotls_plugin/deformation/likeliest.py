"""The stable points when the precision is not known: the set that makes the displacements likeliest.

Points at rest are normal, with one unknown variance factor for the plane and one for heights. A point that
moved may have gone any way, and each order of magnitude is as likely as the next; or it slid with a block.
Minimal subsets grow by the points that fit them best, as in a least trimmed squares fit, and every set on
the way is scored. So no share of stable points has to be assumed, and it may be below a half.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from .. import feedback
from ..numerics.linalg import Array, invert_blocks, transposed
from .congruence import DisplacementField
from .scatter import axis_counts, projectors
from .seeds import distinct, independent_blocks, minimal_subsets, sample_rows, unit_design

_MOST_SEEDS = 300
_BEAM = 40  # how many of the likeliest sets go on growing
_LOG_RANGE = 5.0  # ln of the largest movement over the smallest
_SMALLEST_MOVE = 3.0  # in standard deviations; below it, all sizes of movement are equally likely
_IN_BLOCK, _FEWEST_IN_BLOCK = 0.8, 3  # the share of the movers that a sliding block holds, and its least size
_RIDGE, _DEGENERATE = 1e-12, 1e-5  # of a normal matrix's diagonal
_SHARED_DOF = 1.0  # each factor is drawn towards the common one as by this many observations


class _Likelihood:
    """Scores many sets at once. A set is a mask over the points; g numbers the plane and the heights."""

    def __init__(self, field: DisplacementField, least: Array) -> None:
        self.count, self.size = field.positions.shape
        counts = axis_counts(self.size)
        self.axes, self.least = counts[counts > 0], least[counts > 0] ** 2
        blocks = independent_blocks(field)
        self.weights = np.array(
            [invert_blocks(part @ blocks @ part)[0] for part in projectors(field.up)[counts > 0]]
        )
        self.design, self.moves = unit_design(field), field.displacements
        self.unknowns = self.design.shape[2]
        weighted = self.weights @ self.design
        self.normals = transposed(self.design) @ weighted  # (g, n, u, u)
        self.rights = np.einsum("gnku,nk->gnu", weighted, self.moves)

    def judge(self, masks: Array) -> tuple[Array, Array]:
        """Each set's log-likelihood, and (sets, n) each point's squared distance from its fit."""
        members, identity = masks.sum(axis=1), np.eye(self.unknowns)
        normals = np.tensordot(masks, self.normals, axes=(1, 1))
        rights = np.tensordot(masks, self.rights, axes=(1, 1))
        variances = np.ones((len(masks), len(self.axes)))
        for _ in range(len(self.axes)):  # a second round weighs the plane against the heights
            parts = normals / variances[:, :, None, None]
            normal = parts.sum(axis=1)
            inverse = np.linalg.inv(normal + _RIDGE * _mean_diagonal(normal) * identity)
            parameters = np.einsum("suv,sv->su", inverse, (rights / variances[:, :, None]).sum(axis=1))
            misfits = self.moves - np.tensordot(parameters, self.design, axes=(1, 2))
            squares = self._squares(misfits)
            dof = members[:, None] * self.axes - np.einsum("suv,sgvu->sg", inverse, parts)
            variances = self._variances((squares * masks[:, None]).sum(axis=2), np.maximum(dof, 0.0))
        distances = (squares / variances[:, :, None]).sum(axis=1)

        inside = (self._at_rest(distances) * masks).sum(axis=1)
        outside = np.maximum(
            (self._moved(distances) * ~masks).sum(axis=1),
            self._as_block(~masks, misfits, variances, distances),
        )
        units = -self.count / 2 * np.log(variances) @ self.axes
        # The datum is integrated out, as in restricted maximum likelihood. A degenerate set gains nothing.
        normal = (normals / variances[:, :, None, None]).sum(axis=1)
        datum = -np.linalg.slogdet(normal + _DEGENERATE * _mean_diagonal(normal) * identity)[1] / 2
        # Every number of stable points is as likely as any other: each set has a prior of 1 / C(n, m).
        prior = special.gammaln(members + 1) + special.gammaln(self.count - members + 1)
        testable = (self.size * members >= self.unknowns + 2) | (members == self.count)
        return np.where(testable, inside + outside + units + datum + prior, -np.inf), distances

    def _squares(self, misfits: Array) -> Array:
        """(sets, g, n): eᵀWe of misfits (sets, n, k), against the stated precision."""
        by_point = misfits.transpose(1, 0, 2)
        return np.einsum("gnsk,nsk->sgn", by_point @ self.weights, by_point)

    def _at_rest(self, distances: Array) -> Array:
        """The log of the normal density at squared distances, in standard deviations."""
        return -(distances + self.size * math.log(2 * math.pi)) / 2

    def _moved(self, distances: Array) -> Array:
        """The log of the density 1 / (rᵏ · the unit sphere's area · the logarithmic range)."""
        sphere = 2 * math.pi ** (self.size / 2) / math.gamma(self.size / 2)
        return -self.size / 2 * np.log(distances + _SMALLEST_MOVE**2) - math.log(sphere * _LOG_RANGE)

    def _as_block(self, outside: Array, misfits: Array, variances: Array, distances: Array) -> Array:
        """The log-likelihood of the points ``outside`` each set, if most of them slid together."""
        pull = outside * 1.0
        for _ in range(2):  # their mean movement, and then that of those near it
            common = np.einsum("sn,snk->sk", pull, misfits) / np.maximum(pull.sum(axis=1), 1e-300)[:, None]
            apart = (self._squares(misfits - common[:, None]) / variances[:, :, None]).sum(axis=1)
            pull = outside / (apart + _SMALLEST_MOVE**2) ** 2
        alone, count = self._moved(distances), np.maximum(outside.sum(axis=1), 1)
        each = np.logaddexp(self._at_rest(apart) + math.log(_IN_BLOCK), alone + math.log(1 - _IN_BLOCK))
        # The common movement is one more unknown, which is as unlikely as any single point's.
        price = (
            (alone * outside).sum(axis=1) / count - self._at_rest(np.zeros(1)) - self.size / 2 * np.log(count)
        )
        return np.where(count >= _FEWEST_IN_BLOCK, (each * outside).sum(axis=1) + price, -np.inf)

    def _variances(self, omega: Array, dof: Array) -> Array:
        """Ω/r of each part, as a weighted geometric mean with the common factor where r is small."""
        own = np.maximum(omega / np.maximum(dof, 1e-6), self.least)
        common = np.maximum(omega.sum(axis=1) / np.maximum(dof.sum(axis=1), 1e-6), self.least.min())
        mean = (dof * np.log(own) + _SHARED_DOF * np.log(common)[:, None]) / (dof + _SHARED_DOF)
        return np.maximum(np.exp(mean), self.least)


def _mean_diagonal(matrices: Array) -> Array:
    return np.einsum("suu->s", matrices)[:, None, None] / max(matrices.shape[1], 1)


def _grown(likelihood: _Likelihood, masks: Array) -> list[Array]:
    """The likeliest set of each size on the way from the seeds to all points."""
    size, best = int(masks[0].sum()), []
    while size < likelihood.count:
        feedback.progress()
        scores, distances = likelihood.judge(masks)
        order = np.argsort(-scores, kind="stable")
        best.append(masks[order[0]])
        if likelihood.size * size >= likelihood.unknowns + 5:  # enough redundancy for the scores to tell
            distances = distances[order[:_BEAM]]
        size += max(size // 4, 1)
        masks = np.zeros(distances.shape, bool)
        np.put_along_axis(masks, distances.argsort(axis=1)[:, :size], True, axis=1)
        masks = distinct(masks)
    return best


def likeliest_set(field: DisplacementField, least: Array, guess: Array | None = None) -> tuple[Array, Array]:
    """The rows of the likeliest stable set, and the rows that were looked at: of a large field, a sample.

    ``least`` bounds the factors from below. ``guess`` is a set that competes with those found here.
    """
    generator = np.random.default_rng(0)
    sample = sample_rows(len(field), generator)
    likelihood, count = _Likelihood(field.take(sample), least), len(sample)
    seeds = minimal_subsets(count, max(field.model.fewest_points, 1), _MOST_SEEDS, generator)
    candidates = [np.ones(count, bool), *_grown(likelihood, seeds)]
    if guess is not None and np.isin(sample, guess).any():
        candidates.append(np.isin(sample, guess))
    best = candidates[int(likelihood.judge(np.array(candidates))[0].argmax())]
    for _ in range(count):  # then one point in or out at a time, for as long as that helps
        masks = np.vstack([best, best ^ np.eye(count, dtype=bool)])
        masks = masks[masks.any(axis=1)]
        winner = int(likelihood.judge(masks)[0].argmax())
        if not winner:
            break
        best = masks[winner]
    return sample[best], sample
