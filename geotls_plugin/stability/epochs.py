"""Two epochs as a transformation: fitting one onto the other while the stable points are sought."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.linalg import Array, invert_blocks
from ..transformation.estimator import Problem
from ..transformation.methods import solve_by
from .congruence import DisplacementField
from .datum import rough_alignment
from .levelled import Levelled
from .misfit import no_stable_points, wider_scatter
from .scatter import Scatter
from .search import Found, find_stable
from .variance import MOST_SEARCHES, factors_of, first_guess, least_factors

_MOST_ALIGNMENTS = 4
_BEYOND_ROUNDING = 10.0  # standard deviations of rounding: about four units of the last digit
_FEWEST_FREE = 4  # points at rest, with no datum, that give a better estimate than the first guess
_LINEAR = 1e-4  # of a standard deviation: what the linear model may leave out


class Alignment(NamedTuple):
    """Epoch 2 in the datum of epoch 1 is t + M x."""

    shift: Array
    matrix: Array


class Stable(NamedTuple):
    """The stable points among the ``rows`` of some epochs, which have the precision that was taken."""

    epochs: Epochs
    rows: Array
    found: Found
    alignment: Alignment
    scatter: Scatter

    @property
    def members(self) -> Array:
        return self.rows[self.found.members]

    @property
    def factors(self) -> Array:
        return np.ones(2) if self.epochs.factors is None else self.epochs.factors


def are_copies(same: Array, moves: Array, rounding: Array) -> bool:
    """Whether the few points that are the ``same`` in two lists were copied, as fixed control is.

    Coarse rounding makes some points agree too, but then others miss by only a digit.
    """
    if not 0 < same.sum() < len(same) / 2:
        return False
    return bool(np.median(np.abs(moves - moves[same][0]).max(axis=1)) >= _BEYOND_ROUNDING * rounding.max())


@dataclass(frozen=True, eq=False)
class Epochs:
    """Epoch 2 as the source and epoch 1 as the target of a transformation.

    Attributes:
        points: the common points, for their ids.
        up: (n, k), their verticals.
        rounding: the standard deviation that rounding alone gives a displacement, in the plane and in height.
        factors: on the standard deviations in the plane and in height, where they are estimated.
    """

    points: Points
    problem: Problem
    up: Array
    method: str
    alpha: float
    dof: float
    rounding: Array
    factors: Array | None = None

    def take(self, rows: Array) -> Epochs:
        return replace(self, points=self.points.take(rows), problem=self.problem.take(rows), up=self.up[rows])

    def with_copies_held(self, rows: Array, same: Array) -> Epochs:
        """With a variance of 0 for a few of ``rows`` that are the ``same`` in both lists, as control is.

        They would otherwise pass for a set of stable points that is far more precise than all others.
        """
        problem, count = self.problem, len(self.points)
        stated = problem.target_cofactor.blocks.any(axis=(1, 2))
        if not are_copies((same & stated)[rows], (problem.source - problem.target)[rows], self.rounding):
            return self
        copied = np.intersect1d(np.flatnonzero(same & stated), rows)
        feedback.warn(
            "taken_as_fixed",
            tr(
                "{ids} have the very same coordinates in both surveys, and were taken as held fixed. The "
                "precision was estimated from the other reference points, so most of those must be at rest.",
                ids=listed(self.points.named(copied)),
            ),
            self.points.named(copied),
        )
        kept = np.isin(np.arange(count), copied, invert=True)[:, None, None] * np.eye(problem.model.dimension)
        source, target = problem.source_cofactor.mapped(kept), problem.target_cofactor.mapped(kept)
        return replace(self, problem=replace(problem, source_cofactor=source, target_cofactor=target))

    def _datum_cofactor(self, total: Covariance) -> Covariance | None:
        """The inverse of the estimator's weights; None for unit weights.

        A full or singular covariance carries its own adjustment's datum, which a weighted fit would inherit.
        """
        own = total if self.method == "wtls" else self.problem.target_cofactor
        weighted = self.method != "tls" and isinstance(total, BlockCovariance)
        return own if weighted and invert_blocks(own.blocks)[1].min() == own.blocks.shape[1] else None

    def field(self, alignment: Alignment) -> DisplacementField:
        """d₀ = t + M x₂ − x₁, with Σ = Σ₁ + M Σ₂ Mᵀ."""
        problem = self.problem
        total = problem.target_cofactor + problem.source_cofactor.mapped(alignment.matrix)
        field = DisplacementField(
            model=problem.model,
            positions=problem.target,
            displacements=problem.source @ alignment.matrix.T + alignment.shift - problem.target,
            covariance=total,
            datum_cofactor=self._datum_cofactor(total),
            up=self.up,
            alpha=self.alpha,
            dof=self.dof,
        )
        return field if self.factors is None else field.scaled(self.factors)

    def least(self, field: DisplacementField) -> Array:
        return least_factors(self.rounding, field.covariance.blocks, field.up)

    def rough(self) -> Alignment:
        return Alignment(*rough_alignment(self.problem.model, self.problem.source, self.problem.target))

    def align(self, field: DisplacementField, members: Array) -> Alignment:
        """By the chosen estimator, through ``members``."""
        if not self.problem.model.unknowns:
            return self.rough()
        problem = self.problem.take(members)
        if field.datum_cofactor is None:
            unit = BlockCovariance.uniform(*problem.source.shape)
            problem = replace(problem, source_cofactor=unit, target_cofactor=unit)
        # The SVD forms know no levelled datum. The S-transformation that follows sets the method's weights.
        by_svd = self.method in ("tls", "gtls")
        solution = solve_by("ls" if by_svd and isinstance(problem.model, Levelled) else self.method, problem)
        return Alignment(solution.shift, solution.matrix)

    def search(self, search: str, start: Alignment) -> tuple[Found, Alignment]:
        """The stable points, and the transformation through them."""
        alignment = start
        for _ in range(_MOST_ALIGNMENTS):
            field = self.field(alignment)
            found = self._found(field, search)
            previous, alignment = alignment, self.align(field, found.members)
            # The search is linear about the start, so it is repeated if the rest of the rotation matters.
            change = alignment.matrix @ np.linalg.inv(previous.matrix) - np.eye(len(previous.matrix))
            sigma = np.sqrt(np.median(field.covariance.blocks.max(axis=(1, 2))))
            if np.abs(change).max() ** 2 * np.abs(self.problem.target).max() <= _LINEAR * sigma:
                break
        return found, alignment

    def _found(self, field: DisplacementField, search: str) -> Found:
        found = find_stable(field, search)
        if found is None:
            raise no_stable_points(self.points.ids, wider_scatter(field, np.arange(0), self.least(field)))
        return found

    def stable(self, rows: Array, search: str, estimated: bool) -> Stable:
        candidates = self.take(rows)
        if not estimated:
            found, alignment = candidates.search(search, candidates.rough())
            return Stable(self, rows, found, alignment, found.test.scatter)
        found, alignment, scatter, factors = candidates.search_and_estimate(search)
        dof = scatter.test_dof(self.alpha, self.problem.model.dimension)
        return Stable(replace(self, factors=factors, dof=dof), rows, found, alignment, scatter)

    def search_and_estimate(self, search: str) -> tuple[Found, Alignment, Scatter, Array]:
        """The search and the estimate of the precision take turns.

        Each search takes the last estimate as known: with its few degrees of freedom, it would let movers in.
        """
        alignment = self.rough()
        field = self.field(alignment)
        least = self.least(field)
        members = first_guess(field, least, search)
        alignment = self.align(field, members)
        for _ in range(MOST_SEARCHES):
            factors, scatter = factors_of(self.field(alignment), members, least, self.points)
            found, alignment = replace(self, factors=factors, dof=math.inf).search(search, alignment)
            spare = found.test.rank > 0 if field.model.unknowns else len(found.members) >= _FEWEST_FREE
            if np.array_equal(found.members, members) or not spare:
                break
            members = found.members
        return found, alignment, scatter, factors
