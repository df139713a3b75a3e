"""The question which points moved, and the evidence that it comes down to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...numerics.linalg import Array
from ..congruence import DisplacementField
from ..scatter import Scatter, axis_counts
from .evidence import Belief, Evidence
from .whitening import Whitened, whitened

SAMPLE, _NAMED_IN_SAMPLE = 200, 140  # so many points give the datum, the groups and the precision
_CEILING_LEVEL, _LOWEST_CEILING = 0.002, 1.5
LEAST_STATED = 0.5  # rounding raises no stated precision's factor above this, unless it shows
_ROUNDED = 0.25  # the share of the points that show it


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
        scatter, present: of campaigns, their scatter about the lines, and (n, e) which points each has.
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
    present: Array | None = None

    @property
    def voters(self) -> Array:
        """The points among which the stable ones are sought."""
        return self.named if self.named.any() else ~self.named


def _sample_first(question: Question) -> Array:
    """An order of the rows that depends only on the points: those of the sample, and then the others."""
    field = question.field
    order = np.lexsort((*field.displacements.round(7).T, *field.positions.round(5).T))
    if len(order) <= SAMPLE:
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
        most = np.minimum(most, np.where(dof >= 2, bounds, np.inf))
    return most


def _shows_rounding(moves: Array, least: Array) -> bool:
    """Whether many points differ by one last digit, which is √6 of what rounding gives a difference."""
    digits = np.abs(moves).max(axis=0) / (least.max() * np.sqrt(6))
    return bool((np.abs(digits - 1) < 0.1).mean() >= _ROUNDED)


def _evidence(question: Question, data: Whitened, order: Array) -> Evidence:
    field, parts = question.field, axis_counts(len(data.moves)) > 0
    scatter = question.scatter or Scatter(np.zeros(2), np.zeros(2))
    least = question.least[parts]
    if question.variance != "estimated" and not _shows_rounding(data.moves, least):
        least = np.minimum(least, LEAST_STATED)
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
    lowest = _LOWEST_CEILING * np.maximum(least, question.variance != "estimated")
    most = np.maximum(_ceiling(evidence.take(np.arange(min(len(order), SAMPLE)))), lowest)
    return replace(evidence, belief=belief._replace(most=most))


def evidence_of(question: Question) -> tuple[Evidence, Array]:
    """Also the question's row for each of its points. Those of the sample come first."""
    order = _sample_first(question)
    data = whitened(question.field, question.vertical, question.datums, order[:SAMPLE])
    return _evidence(question, data, order), order
