"""The answer to the question which points moved."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import special

from ...common import feedback
from ...numerics.linalg import Array, invert_blocks, quadratic
from ..choices import PROBABLY
from ..congruence import DisplacementField
from ..scatter import axis_counts
from .averaging import Posterior, averaged
from .climbing import find_peaks
from .evidence import Evidence
from .likelihood import likelihood
from .question import LEAST_STATED, SAMPLE, Question, evidence_of

_CHUNK, _DRAWS_FOR_ALL = 2000, 8  # the other points are judged so many at a time, by so many explanations
_ABOUT_RIGHT = (0.7, 1.15)  # the factors with which a stated precision counts as right
_CLEAR = 0.8  # the probability of a state, within one explanation, from which the point is in it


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


def _exchanges(posterior: Posterior, voters: Array) -> tuple[int, Array]:
    """The likeliest explanation's draw, and the draws in which stable points and movers change roles."""
    at_rest = posterior.states.at_rest[:, voters]
    # Of the draws that carry weight, the one whose states are nearest to the average.
    agreement = (at_rest - 0.5) @ (posterior.weights @ at_rest - 0.5)
    rests, moved = at_rest > _CLEAR, at_rest < 1 - _CLEAR
    carries = posterior.weights > posterior.weights.max() / 20
    best = int(np.lexsort((agreement, rests.any(axis=1), carries))[-1])
    return best, (rests & moved[best]).any(axis=1) & (moved & rests[best]).any(axis=1)


def _summary(posterior: Posterior, weights: Array, evidence: Evidence) -> Array:
    """(s, n): each point's probability of rest under several ``weights`` (s, m) on the draws."""
    weights = weights / np.maximum(weights.sum(axis=1, keepdims=True), 1e-300)
    parts = [weights @ posterior.states.at_rest]
    if len(evidence) > SAMPLE:
        steps = (np.arange(_DRAWS_FOR_ALL) + 0.5) / _DRAWS_FOR_ALL
        picks = np.array([np.searchsorted(np.cumsum(row), steps * row.sum()) for row in weights])
        distinct, index = np.unique(picks, return_inverse=True)
        drawn, rest = posterior.explanations.take(distinct), np.arange(SAMPLE, len(evidence))
        for rows in np.array_split(rest, -(-len(rest) // _CHUNK)):
            feedback.progress()
            # With the sample, so that a few points are never judged with no others.
            at_rest = likelihood(evidence.take(np.concatenate([np.arange(SAMPLE), rows])), drawn)[1].at_rest
            parts.append(at_rest[index.reshape(picks.shape), SAMPLE:].mean(axis=1))
    return np.clip(np.concatenate(parts, axis=1), 0.0, 1.0)


def _unchanged(field: DisplacementField, factors: Array) -> Array:
    inverse, ranks = invert_blocks(field.scaled(factors).covariance.blocks)
    return (ranks > 0) & (
        quadratic(inverse, field.displacements) < special.chdtri(np.maximum(ranks, 1), 0.01)
    )


def judge(question: Question) -> Judgement:
    """Average over the datums, the precision and the points' states."""
    everyone, order = evidence_of(question)
    sample, back, datums = order[:SAMPLE], np.argsort(order), everyone.belief.datums
    evidence = everyone.take(np.arange(len(sample)))
    posterior = averaged(evidence, find_peaks(evidence))
    drawn, states, weights = posterior
    logs = weights @ drawn.log_factors
    least = evidence.belief.least
    if question.variance == "automatic" and ((np.exp(logs) < 1.5 * least) & (least <= LEAST_STATED)).any():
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
        datum=datums[datum],
        p_datums=dict(zip(datums, np.bincount(drawn.datums, weights, len(datums)).tolist())),
        p_stated=float(weights @ ((drawn.log_factors > low) & (drawn.log_factors < high)).all(axis=1)),
        p_too_good=float(weights @ (drawn.log_factors > high).any(axis=1)),
        factors=factors,
        rival=(rival > PROBABLY) & question.voters,
        p_rival=float(weights @ exchanged),
        block=np.isin(np.arange(len(order)), sample[rigid[rigid.sum(axis=1).argmax()]]),
        unchanged=_unchanged(question.field, factors),
    )
