"""The tests of a set of points for congruence, on displacements that are linear in the datum."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..numerics.covariance import BlockCovariance, Covariance, remove_fitted
from ..numerics.least_squares import LeastSquares
from ..numerics.linalg import (
    RANK_TOLERANCE,
    Array,
    inner,
    invert_blocks,
    quadratic,
    times,
    traces,
    transposed,
)
from ..numerics.statistics import by_rank, critical, noncentrality, shared_alpha
from ..transformation.models import Model
from .scatter import Scatter, projectors, stretches

ROUNDING = 1e-4  # metres: the largest displacement with no variance that counts as none


@dataclass(frozen=True, eq=False)
class DisplacementField:
    """Displacements d₀ (n, k) in any datum, with their covariance Σ.

    ``datum_cofactor`` is the inverse of P, the weights that define the datum; None is P = I.
    ``up`` (n, k) is each point's vertical: 1 for heights alone, and 0 in the plane.
    ``dof`` belongs to the variance factor in Σ, and is infinite where Σ is taken as known.
    """

    model: Model
    positions: Array
    displacements: Array
    covariance: Covariance
    datum_cofactor: Covariance | None
    up: Array
    alpha: float
    dof: float = math.inf

    def __len__(self) -> int:
        return len(self.positions)

    def take(self, rows: Array) -> DisplacementField:
        covariance = self.covariance.take(rows)
        cofactor = self.datum_cofactor
        cofactor = covariance if cofactor is self.covariance else cofactor and cofactor.take(rows)
        return replace(
            self,
            positions=self.positions[rows],
            displacements=self.displacements[rows],
            covariance=covariance,
            datum_cofactor=cofactor,
            up=self.up[rows],
        )

    def scaled(self, factors: Array) -> DisplacementField:
        """With the standard deviations in the plane and in height multiplied by two factors."""
        stretch = stretches(self.up, factors)
        covariance = self.covariance.mapped(stretch)
        cofactor = self.datum_cofactor
        cofactor = covariance if cofactor is self.covariance else cofactor and cofactor.mapped(stretch)
        return replace(self, covariance=covariance, datum_cofactor=cofactor)

    def with_shift(self) -> DisplacementField:
        """With at least a shift as its datum: a movement that all points share is no scatter."""
        return (
            self if self.model.unknowns else replace(self, model=Model("translation", self.model.dimension))
        )

    def design(self, members: Array | None = None) -> Array:
        """G, about the centroid of ``members``."""
        about = self.positions if members is None else self.positions[members]
        return self.model.design(self.positions - about.sum(axis=0) / max(len(about), 1))


class STransformation:
    """A field on the datum of some of its points: d = S d₀ and Σ_d = S Σ Sᵀ, with S = I − G(GᵀPG)⁻¹GᵀP."""

    def __init__(self, field: DisplacementField, members: Array, fit: LeastSquares | None = None) -> None:
        self.field, self.design = field, field.design(members)
        if fit is None:
            cofactor = field.datum_cofactor or BlockCovariance.uniform(*field.positions.shape)
            fit = LeastSquares(cofactor.take(members), self.design[members])
        self.gain = np.zeros_like(self.design)
        self.gain[members] = fit.gain
        self.cross = field.covariance.dot(self.gain)  # cov(d₀, parameters)
        self.parameter_covariance = inner(self.gain, self.cross)
        self.parameters = fit.estimate(field.displacements[members])
        self.displacements: Array = field.displacements - self.design @ self.parameters
        own = field.covariance.blocks
        self.blocks = remove_fitted(own, self.design, self.cross, self.parameter_covariance)
        # Σ_d cancels where a point fixes the datum, so its rank is judged against tr(Σᵢ + Gᵢ Σ_β Gᵢᵀ).
        size = traces(own) + np.einsum(
            "nku,nku->n", times(self.design, self.parameter_covariance), self.design
        )
        self._inverse, self.ranks = invert_blocks(self.blocks, size + 1e-3 * size.mean())

    def test(self, displacements: Array) -> Array:
        """T = dᵀΣ_d⁺d / rank, of each point."""
        return quadratic(self._inverse, displacements) / np.maximum(self.ranks, 1)

    def limits(self, alpha: float) -> Array:
        return by_rank(lambda rank: critical(alpha, rank, self.field.dof), self.ranks)

    @property
    def shown(self) -> Array:
        """Sᵢᵢ (n, k, k): what is left of a point's own movement when the datum has taken its share."""
        return np.eye(self.design.shape[1]) - self.design @ transposed(self.gain)

    @cached_property
    def _weakest(self) -> Array:
        """The least eigenvalue of SᵢᵢᵀΣ_d⁺Sᵢᵢ; NaN where a movement in some direction leaves no trace."""
        shown = self.shown
        sensitivity = np.linalg.eigvalsh(transposed(shown) @ self._inverse @ shown)
        seen = sensitivity[:, 0] > RANK_TOLERANCE * np.abs(sensitivity[:, -1])
        return np.where(seen, sensitivity[:, 0], np.nan)

    def detectable(self, alpha: float) -> Array:
        """The displacement found with power 0.8 in each point's weakest direction: √(λ / eigenvalue)."""
        needed = by_rank(lambda rank: noncentrality(alpha, rank, self.field.dof), self.ranks)
        return np.sqrt(needed / self._weakest)

    def covariance(self) -> Array:
        """The whole of Σ_d = Σ − G Cᵀ − C Gᵀ + G Σ_β Gᵀ, with C = cov(d₀, β)."""
        design, cross = (
            item.reshape(self.displacements.size, item.shape[2]) for item in (self.design, self.cross)
        )
        term = (design @ self.parameter_covariance / 2 - cross) @ design.T
        return self.field.covariance.dense() + term + term.T


class SetTest:
    """The global test of ``members``, T = Ω/h against F(h, f), and the test of each of them.

    Members that were all held fixed have no test. They are congruent if their coordinates agree.
    """

    def __init__(self, field: DisplacementField, members: Array) -> None:
        self.members = members
        self._own = own = field.take(members)
        self.held_fixed = len(own) > 0 and not own.covariance.blocks.any()
        cofactor = BlockCovariance.uniform(*own.positions.shape) if self.held_fixed else own.covariance
        self.fit = LeastSquares(cofactor, own.design())
        self.omega, self.shares, _ = self.fit.shares(own.displacements)
        self.rank = 0 if self.held_fixed else self.fit.dof
        self.t = self.omega / self.rank if self.rank > 0 else 0.0
        self.limit = critical(field.alpha, self.rank, field.dof) if self.rank > 0 else 0.0

    @cached_property
    def failing(self) -> Array:
        """Which members fail their own test, with alpha shared over the set."""
        own = self._own
        datum = STransformation(
            own, np.arange(len(own)), self.fit if own.datum_cofactor is own.covariance else None
        )
        return datum.test(datum.displacements) > datum.limits(shared_alpha(own.alpha, len(own)))

    @property
    def congruent(self) -> bool:
        if self.held_fixed:
            return self.fit.dof > 0 and bool(self.contradiction().max() <= ROUNDING)
        return self.rank > 0 and self.t <= self.limit and not self.failing.any()

    @cached_property
    def scatter(self) -> Scatter:
        """Ω and the redundancy tr(I − G K), each split by the projectors onto the plane and the vertical."""
        own, fit = self._own, self.fit
        if self.held_fixed:
            return Scatter(np.zeros(2), np.zeros(2))
        parts = projectors(own.up)
        split = np.einsum("gnab,nb->nag", parts, fit.residuals(own.displacements))
        omega = inner(split, fit.weights.dot(split))
        dof = np.einsum("gnab,nba->g", parts, fit.redundancies)
        return Scatter(np.maximum(np.diag(omega), 0.0), np.maximum(dof, 0.0), float(omega[0, 1]))

    def contradiction(self) -> Array:
        """For each member, the length of the misfit that its covariance rules out."""
        if self.held_fixed:
            return np.linalg.norm(self.fit.residuals(self._own.displacements), axis=1)
        return self.fit.contradiction(self._own.displacements)
