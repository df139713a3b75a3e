"""Deformation analysis of two epochs (Acar, Ayan and Akyılmaz)."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .. import feedback
from ..coordinates.matching import choose_dimension, match
from ..coordinates.points import Points
from ..errors import GeoTLSError, require_alpha, require_choice, require_positive
from ..i18n import tr
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.linalg import Array, invert_blocks
from ..numerics.statistics import critical, p_values, shared_alpha
from ..public import public
from ..transformation.estimator import Problem
from ..transformation.fit import warn_of_contradiction
from ..transformation.methods import solve_by
from ..transformation.models import require_same_handedness
from .congruence import DisplacementField, SetTest, STransformation
from .datum import (
    DATUMS,
    datum_model,
    no_stable_points,
    reference_rows,
    rough_alignment,
    warn_of_failed_trust,
    warn_of_rival,
)
from .levelled import Levelled
from .motion import Motion
from .search import SEARCHES, Found, find_stable
from .site import Site, in_same_system

DATUM_METHODS = ("wtls", "ls", "tls", "gtls")


@dataclass(frozen=True, eq=False)
class Deformation(Motion):
    """Displacements, epoch 2 − epoch 1, of the common points in epoch 1's datum, in metres."""

    reference: Points
    search: str
    found: Found  # its rows are those of ``reference``
    datum: STransformation
    pooled_variance_factor: float | None

    @property
    def global_t(self) -> float:
        """The first test, of all reference points. 0, like its limit, where they have no redundancy."""
        return self.found.steps[0].t

    @property
    def global_crit(self) -> float:
        return self.found.steps[0].limit

    @property
    def rival(self) -> list[str]:
        """The ids of a second block that explains the data about as well as the stable one, if any."""
        return [] if self.found.rival is None else self.reference.named(self.found.rival)

    @property
    def is_correlated(self) -> bool:
        """Whether an epoch came with a full covariance matrix."""
        return not isinstance(self.datum.field.covariance, BlockCovariance)

    @cached_property
    def mdd(self) -> Array:
        """The smallest displacement that each point's test finds with power 0.8; NaN where it is blind."""
        level = _member_level(self.alpha, self.in_datum, self.search)
        return np.where(self.in_datum, self.datum.detectable(level), self.datum.detectable(self.alpha))


def _member_level(alpha: float, in_datum: Array, search: str) -> float:
    return alpha if search == "trust" else shared_alpha(alpha, int(in_datum.sum()))


def _pool(first: Points, second: Points, alpha: float) -> tuple[float | None, list[float], float]:
    """The pooled variance factor, the factor that it puts on each covariance, and its degrees of freedom."""
    epochs = (first, second)
    dofs = [points.dof or 0.0 for points in epochs]
    factors = [1.0 if points.variance_factor is None else points.variance_factor for points in epochs]
    for points, factor, dof in zip(epochs, factors, dofs):
        if not (0 < factor < math.inf and 0 <= dof < math.inf):
            raise points.error(
                tr("The variance factor must be above 0, and the degrees of freedom 0 or more.")
            )
    if first.dof is None or second.dof is None or not sum(dofs):
        if any(dofs) or factors != [1.0, 1.0]:
            feedback.warn(
                tr(
                    "Pooling needs the variance factor and degrees of freedom of both epochs, so the "
                    "precision is taken as known."
                )
            )
        return None, [1.0, 1.0], math.inf
    pooled = float(np.average(factors, weights=dofs))
    high, low = (0, 1) if factors[0] > factors[1] else (1, 0)
    if min(dofs) >= 1 and factors[high] / factors[low] > critical(alpha / 2, round(dofs[high]), dofs[low]):
        feedback.warn(
            tr(
                "The variance factors of the epochs, {first:.4g} and {second:.4g}, differ significantly. "
                "They were pooled all the same: check the two adjustments.",
                first=factors[0],
                second=factors[1],
            )
        )
    return pooled, [pooled / factor for factor in factors], sum(dofs)


@dataclass(frozen=True, eq=False)
class _Epochs:
    """Epoch 2 as the source and epoch 1 as the target of a transformation."""

    problem: Problem
    method: str
    alpha: float
    dof: float

    def _datum_cofactor(self, total: Covariance) -> Covariance | None:
        """The inverse of the estimator's weights; None for unit weights.

        A full or singular covariance carries its own adjustment's datum, which a weighted fit would inherit.
        """
        own = total if self.method == "wtls" else self.problem.target_cofactor
        weighted = self.method != "tls" and isinstance(total, BlockCovariance)
        return own if weighted and invert_blocks(own.blocks)[1].min() == own.blocks.shape[1] else None

    def field(self, shift: Array, matrix: Array) -> DisplacementField:
        problem = self.problem
        total = problem.target_cofactor + problem.source_cofactor.mapped(matrix)
        displacements: Array = problem.source @ matrix.T + shift - problem.target
        return DisplacementField(
            problem.model,
            problem.target,
            displacements,
            total,
            self._datum_cofactor(total),
            self.alpha,
            self.dof,
        )

    def align(self, field: DisplacementField, members: Array) -> tuple[Array, Array]:
        """t and M by the chosen estimator, through ``members``."""
        problem = self.problem.take(members)
        if not problem.model.unknowns:
            return rough_alignment(problem.model, problem.source, problem.target)
        if field.datum_cofactor is None:
            unit = BlockCovariance.uniform(*problem.source.shape)
            problem = replace(problem, source_cofactor=unit, target_cofactor=unit)
        # The SVD forms know no levelled datum. The S-transformation that follows sets the method's weights.
        by_svd = self.method in ("tls", "gtls")
        solution = solve_by("ls" if by_svd and isinstance(problem.model, Levelled) else self.method, problem)
        return solution.shift, solution.matrix


def _search(epochs: _Epochs, search: str, names: list[str]) -> tuple[Found, tuple[Array, Array]]:
    """The stable ones among the points of ``epochs``, and the transformation through them."""
    problem = epochs.problem
    alignment = rough_alignment(problem.model, problem.source, problem.target)
    remaining = 4
    while True:
        remaining -= 1
        field = epochs.field(*alignment)
        found = find_stable(field, SetTest(field, np.arange(len(field))), search)
        if found is None:
            raise no_stable_points(names)
        previous, alignment = alignment, epochs.align(field, found.members)
        # The search is linear about the start, so it is repeated if the rest of the rotation matters.
        turn = np.abs(alignment[1] @ np.linalg.inv(previous[1]) - np.eye(len(previous[1]))).max()
        sigma = np.sqrt(np.median(field.covariance.blocks.max(axis=(1, 2))))
        if not remaining or turn**2 * np.abs(problem.target).max() <= 1e-4 * sigma:
            return found, alignment


@public
def analyze_deformation(
    epoch1: Points,
    epoch2: Points,
    *,
    reference: Iterable[object] | None = None,
    sigma: float | None = None,
    datum: str = "similarity",
    method: str = "wtls",
    search: str = "largest",
    dimension: int = 0,
    alpha: float = 0.05,
) -> Deformation:
    """Find which points moved between two surveys, by how much, and how sure that is.

    Args:
        reference: ids believed stable; by default all common points.
        sigma: the standard deviation of a coordinate in metres, for an epoch with no precision of its own.
        datum: what may differ between the epochs: "similarity", "rigid", "translation" or "none".
        method: how epoch 2 is fitted onto epoch 1: "wtls", "ls", "tls" or "gtls".
        search: "largest" congruent set, "stepwise" removal, or "trust" all reference points.
        dimension: 1 heights, 2 plane, 3 space, or 0 for as many coordinates as both epochs have.
        alpha: the significance level.
    """
    for value, choices in ((datum, DATUMS), (method, DATUM_METHODS), (search, SEARCHES)):
        require_choice(value, choices)
    require_alpha(alpha)
    if sigma is not None:
        require_positive(sigma, "SIGMA")
    dimension = choose_dimension(dimension, epoch1, epoch2)
    rows1, rows2 = match(epoch1, epoch2)
    first = epoch1.take(rows1)
    second = in_same_system(first, epoch2.take(rows2), absorbs_datum=datum in ("similarity", "rigid"))
    rows = reference_rows(
        first.ids, reference, tr("both {first} and {second}", first=epoch1.name, second=epoch2.name)
    )
    site, everything = Site(first, dimension), np.arange(len(first))
    model = datum_model(datum, site, rows)
    target, target_covariance = site.working(first, everything, sigma, shifted=False)
    source, source_covariance = site.working(second, everything, sigma, shifted=datum != "none")
    if sigma is not None and all(
        item.covariance and np.isfinite(item.covariance.blocks).all() for item in (first, second)
    ):
        feedback.info(tr("Both epochs have their own precision, so SIGMA is not used."))
    require_same_handedness(source, target, (epoch2.name, epoch1.name))
    if not all(model.is_determined(coordinates[rows]) for coordinates in (target, source)):
        raise model.undetermined(first.named(rows))
    pooled, factors, dof = _pool(epoch1, epoch2, alpha)
    centre = target[rows].mean(axis=0)
    source = source - (source[rows].mean(axis=0) if model.unknowns else centre)
    problem = Problem(model, source, target - centre, source_covariance, target_covariance).scaled(
        factors[::-1]
    )
    epochs = _Epochs(problem, method, alpha, dof)
    feedback.progress(0.1)

    found, alignment = _search(replace(epochs, problem=problem.take(rows)), search, first.named(rows))
    feedback.progress(0.9)
    field = epochs.field(*alignment)
    on_datum = STransformation(field, rows[found.members])
    in_datum = np.isin(everything, rows[found.members])
    limits = np.where(
        in_datum, on_datum.limits(_member_level(alpha, in_datum, search)), on_datum.limits(alpha)
    )
    vectors = on_datum.displacements
    _require_testable(first, on_datum, in_datum)
    t = on_datum.test(vectors)
    result = Deformation(
        site=site,
        vectors=vectors,
        blocks=on_datum.blocks,
        t=t,
        t_crit=limits,
        in_datum=in_datum,
        alpha=alpha,
        dof=dof,
        p_value=p_values(t, on_datum.ranks, dof),
        reference=first.take(rows),
        search=search,
        found=found,
        datum=on_datum,
        pooled_variance_factor=pooled,
    )
    _warn_about(result)
    return result


def _require_testable(points: Points, datum: STransformation, in_datum: Array) -> None:
    blind = (datum.ranks == 0) & ~in_datum & (np.abs(datum.displacements).max(axis=1) > 1e-4)
    if blind.any():
        raise GeoTLSError(
            tr(
                "The displacement of {id} has a standard deviation of 0, so it cannot be tested. "
                "Give the point its real precision.",
                id=points.named(blind)[0],
            )
        )


def _warn_about(result: Deformation) -> None:
    test = result.found.test
    if result.rival:
        warn_of_rival(result.stable, result.rival)
    if test.rank <= 0:
        feedback.warn(
            tr("The reference points only just fix the datum, so their own stability cannot be tested.")
        )
    elif not test.congruent:
        warn_of_failed_trust()
    elif len(test.members) < len(result.reference) / 3:
        feedback.warn(
            tr(
                "Only {stable} of {count} reference points agree with each other. If more should be stable, "
                "the stated precision is too optimistic.",
                stable=len(test.members),
                count=len(result.reference),
            )
        )
    warn_of_contradiction(result.reference.take(test.members), test.contradiction())
