"""The question which points moved, and its answer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import special

from ...common import feedback
from ...numerics.linalg import Array, invert_blocks, quadratic
from ..choices import PROBABLY
from ..congruence import DisplacementField
from ..scatter import Scatter, axis_counts
from .averaging import Posterior, averaged
from .climbing import find_peaks
from .evidence import Belief, Evidence
from .likelihood import likelihood
from .whitening import Whitened, whitened

_SAMPLE, _NAMED_IN_SAMPLE = 200, 140  # so many points give the datum, the groups and the precision
_CHUNK, _DRAWS_FOR_ALL = 2000, 8  # the other points are judged so many at a time, by so many explanations
_ABOUT_RIGHT = (0.7, 1.15)  # the factors with which a stated precision counts as right
_CEILING_LEVEL, _LOWEST_CEILING = 0.01, 1.5
_CLEAR = 0.8  # the probability of a state, within one explanation, from which the point is in it


@dataclass(frozen=True, eq=False)
class Question:
    """Displacements as they were given, with no datum taken out. Each mask is over the points.

    Attributes:
        places: (n, 2), in the plan.
        vertical: what a levelled datum turns about.
        named: the references; none where the user named none.
        copied: the points that repeat their coordinates, as fixed control does.
        datums, variance: the datums that may be taken, the simplest first, and one of ``VARIANCES``.
        least: the factors that rounding alone gives, in the plane and in height.
        unsteady: of campaigns, the odds that a point which moved left a straight line in time.
        scatter: what else is known of the precision.
    """

    field: DisplacementField
    places: Array
    vertical: Array
    named: Array
    copied: Array
    datums: Sequence[str]
    variance: str
    least: Array
    unsteady: Array | None = None
    scatter: Scatter | None = None

    @property
    def voters(self) -> Array:
        """The points among which the stable ones are sought."""
        return self.named if self.named.any() else ~self.named


class Judgement(NamedTuple):
    """The answer. What belongs to one explanation is that of the likeliest one.

    Attributes:
        p_moved: (n,), over all explanations.
        p_rest: (n,), within the likeliest one.
        p_stated, p_too_good: the probabilities that the stated precision is about right, and too good.
        factors: on the standard deviations, in the plane and in height.
        rival: the points at rest in a probable explanation in which others moved in their place.
        block: the larger group of voters that moved as one rigid body.
        unchanged: the points whose coordinates agree as they were given.
    """

    p_moved: Array
    p_rest: Array
    datum: str
    p_datums: dict[str, float]
    p_stated: float
    p_too_good: float
    factors: Array
    rival: Array
    p_rival: float
    block: Array
    unchanged: Array


def _sample_first(question: Question) -> Array:
    """An order of the rows that depends only on the points: those of the sample, and then the others."""
    field = question.field
    order = np.lexsort((*field.displacements.round(7).T, *field.positions.round(5).T))
    if len(order) <= _SAMPLE:
        return order
    order = np.random.default_rng(0).permutation(order)
    first = np.flatnonzero(question.named[order])[:_NAMED_IN_SAMPLE]
    return np.concatenate([order[first], np.delete(order, first)])


def _ceiling(evidence: Evidence) -> Array:
    """The largest factors that the references' own scatter allows.

    Else many other points that moved every which way would pass for a poor survey.
    """
    own, layout = evidence.take(np.flatnonzero(evidence.named & evidence.measured)), evidence.layout
    most = np.full(len(evidence.split), np.inf)
    for used in evidence.datum_columns[:, : layout.common] if 0 < len(own) < len(evidence) else ():
        shared, parts = (
            (np.arange(layout.common) >= layout.shared.start)[used],
            layout.parts[: layout.common][used],
        )
        design = own.design[used].reshape(used.sum(), own.moves.size)
        fit = np.linalg.solve(design @ design.T + np.diag(shared + 1e-12), design @ own.moves.ravel())
        omega = evidence.split @ ((own.moves - (fit @ design).reshape(own.moves.shape)) ** 2).sum(axis=1)
        omega += np.bincount(parts, shared * fit**2, len(most))
        dof = len(own) * evidence.split.sum(axis=1) - np.bincount(parts, ~shared, len(most))
        bounds = np.sqrt(omega / special.chdtri(np.maximum(dof, 1), 1 - _CEILING_LEVEL))
        most = np.minimum(most, np.where(dof >= 1, bounds, np.inf))
    return most


def _evidence(question: Question, data: Whitened, order: Array) -> Evidence:
    field, parts = question.field, axis_counts(len(data.moves)) > 0
    scatter = question.scatter or Scatter(np.zeros(2), np.zeros(2))
    # Rounding bounds an estimate from below, but does not overrule what is stated.
    least = (
        question.least[parts] if question.variance == "estimated" else np.minimum(question.least[parts], 0.5)
    )
    belief = Belief(
        data.datums,
        question.variance,
        field.dof,
        least,
        least + np.inf,
        scatter.omega[parts],
        scatter.dof[parts],
    )
    control = question.copied if question.copied.sum() > 1 and not question.copied.all() else question.named
    evidence = Evidence(
        moves=data.moves,
        design=data.design,
        whitening=data.whitening,
        named=question.named if question.named.any() else control,
        measured=~question.copied,
        unsteady=np.zeros(len(field)) if question.unsteady is None else question.unsteady,
        places=question.places if np.ptp(question.places, axis=0).any() else None,
        layout=data.layout,
        belief=belief,
    ).take(order)
    if question.variance == "stated":
        return evidence
    lowest = _LOWEST_CEILING * (least if question.variance == "estimated" else 1.0)
    most = np.maximum(_ceiling(evidence.take(np.arange(min(len(order), _SAMPLE)))), lowest)
    return replace(evidence, belief=belief._replace(most=most))


def _exchanges(posterior: Posterior, voters: Array) -> tuple[Array, Array]:
    """The likeliest explanation's draw, and the draws in which stable points and movers change roles."""
    at_rest = posterior.states.at_rest[:, voters]
    # Of the draws that carry weight, the one whose states are nearest to the average.
    agreement = (at_rest - 0.5) @ (posterior.weights @ at_rest - 0.5)
    best = np.where(posterior.weights > posterior.weights.max() / 20, agreement, -np.inf).argmax()
    rests, moved = at_rest > _CLEAR, at_rest < 1 - _CLEAR
    return best, (rests & moved[best]).any(axis=1) & (moved & rests[best]).any(axis=1)


def _summary(posterior: Posterior, weights: Array, evidence: Evidence) -> Array:
    """(s, n): each point's probability of rest under several ``weights`` (s, m) on the draws."""
    weights = weights / np.maximum(weights.sum(axis=1, keepdims=True), 1e-300)
    parts = [weights @ posterior.states.at_rest]
    if len(evidence) > _SAMPLE:
        steps = (np.arange(_DRAWS_FOR_ALL) + 0.5) / _DRAWS_FOR_ALL
        picks = np.array([np.searchsorted(np.cumsum(row), steps * row.sum()) for row in weights])
        distinct, index = np.unique(picks, return_inverse=True)
        drawn, rest = posterior.explanations.take(distinct), np.arange(_SAMPLE, len(evidence))
        for rows in np.array_split(rest, -(-len(rest) // _CHUNK)):
            feedback.progress()
            # With the sample, so that a few points are never judged with no others.
            at_rest = likelihood(evidence.take(np.concatenate([np.arange(_SAMPLE), rows])), drawn)[1].at_rest
            parts.append(at_rest[index.reshape(picks.shape), _SAMPLE:].mean(axis=1))
    return np.clip(np.concatenate(parts, axis=1), 0.0, 1.0)


def _unchanged(field: DisplacementField, factors: Array) -> Array:
    inverse, ranks = invert_blocks(field.scaled(factors).covariance.blocks)
    return (ranks > 0) & (
        quadratic(inverse, field.displacements) < special.chdtri(np.maximum(ranks, 1), 0.01)
    )


def judge(question: Question) -> Judgement:
    """Average over the datums, the precision and the points' states."""
    order = _sample_first(question)
    sample, back = order[:_SAMPLE], np.argsort(order)
    data = whitened(question.field, question.vertical, question.datums, sample)
    everyone = _evidence(question, data, order)
    evidence = everyone.take(np.arange(len(sample)))
    posterior = averaged(evidence, find_peaks(evidence))
    drawn, states, weights = posterior
    logs = weights @ drawn.log_factors
    if (
        question.variance == "automatic"
        and (np.exp(logs) < 2 * evidence.belief.least).any()
        and logs.min() < -1
    ):
        return judge(replace(question, variance="stated"))  # no measurements agree to the last digit

    voters = question.voters[sample]
    best, exchanged = _exchanges(posterior, voters)
    datum = int(np.bincount(drawn.datums, weights * ~exchanged).argmax())
    own = weights * ~exchanged * (drawn.datums == datum)
    at_rest, p_rest, rival = _summary(posterior, np.array([weights, own, weights * exchanged]), everyone)[
        :, back
    ]
    factors = np.ones(2)
    factors[axis_counts(evidence.size) > 0] = np.exp(own @ drawn.log_factors / own.sum())
    low, high = np.log(_ABOUT_RIGHT)
    rigid = (states.members[best] > PROBABLY) & (states.kinds[best, :, None] == 0) & voters
    return Judgement(
        p_moved=1 - at_rest,
        p_rest=p_rest,
        datum=data.datums[datum],
        p_datums=dict(zip(data.datums, np.bincount(drawn.datums, weights, len(data.datums)).tolist())),
        p_stated=float(weights @ ((drawn.log_factors > low) & (drawn.log_factors < high)).all(axis=1)),
        p_too_good=float(weights @ (drawn.log_factors > high).any(axis=1)),
        factors=factors,
        rival=(rival > PROBABLY) & question.voters,
        p_rival=float(weights @ exchanged),
        block=np.isin(np.arange(len(order)), sample[rigid[rigid.sum(axis=1).argmax()]]),
        unchanged=_unchanged(question.field, factors),
    )
