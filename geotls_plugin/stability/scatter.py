"""How much points at rest scatter against their stated precision, in the plane and in height apart.

Every pair of numbers here is (plane, heights). ``up`` (n, k) is each point's vertical in the working
coordinates: 1 for heights alone, and 0 in the plane.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import optimize, special

from ..numerics.linalg import Array
from ..numerics.statistics import critical, p_values

FEWEST_DOF = 0.5  # a part with less redundancy has no factor of its own
_FACTOR_TOLERANCE = 1e-6
_MOST_ROUNDS = 30
_MOST_RHO = 0.9999


def projectors(up: Array) -> Array:
    """(2, n, k, k): I − uuᵀ onto each point's horizontal plane, and uuᵀ onto its vertical."""
    vertical = up[:, :, None] * up[:, None]
    return np.array([np.eye(up.shape[1]) - vertical, vertical])


def stretches(up: Array, factors: Array) -> Array:
    """D (n, k, k), for which D Σ Dᵀ has the standard deviations of Σ multiplied by the two factors."""
    return np.tensordot(factors, projectors(up), axes=1)


def axis_counts(dimension: int) -> Array:
    """How many of a point's coordinates are horizontal, and how many vertical."""
    return np.array({1: [0, 1], 2: [2, 0], 3: [2, 1]}[dimension])


def part_variances(blocks: Array, up: Array) -> Array:
    """(n, 2): the mean variance of a horizontal coordinate, and that of the height. 0 where there is none."""
    vertical = np.einsum("na,nab,nb->n", up, blocks, up)
    parts = np.column_stack([np.einsum("naa->n", blocks) - vertical, vertical])
    counts = axis_counts(up.shape[1])
    return np.maximum(parts, 0.0) * (counts > 0) / np.maximum(counts, 1)


def typical_sigmas(blocks: Array, up: Array) -> Array:
    """The median standard deviation of a coordinate. Those held fixed do not count; NaN if none is left."""
    variances = part_variances(blocks, up)
    return np.array([np.sqrt(np.median(part[part > 0])) if part.any() else np.nan for part in variances.T])


@dataclass(frozen=True)
class Scatter:
    """Ω = vᵀWv and the redundancy, each split into its two parts.

    With the residuals' horizontal part h and vertical part z, ``omega`` is (hᵀWh, zᵀWz). ``cross`` is hᵀWz,
    which is 0 unless the errors in the plane and in height are correlated.
    """

    omega: Array
    dof: Array
    cross: float = 0.0

    @property
    def testable(self) -> Array:
        return self.dof >= FEWEST_DOF

    @property
    def s0(self) -> float:
        """√(Ω/h): about 1 where the precision is right. NaN with no redundancy."""
        whole = max(self.omega.sum() + 2 * self.cross, 0.0)
        return math.sqrt(whole / self.dof.sum()) if self.dof.sum() >= FEWEST_DOF else math.nan

    @property
    def factors(self) -> Array:
        """The likeliest factors f on the standard deviations. Where a part has no redundancy, both are s₀.

        Each solves ω/f² + c = r, with c = cross / (f_h f_v). With no correlation, that is √(ω/r).
        """
        if not self.testable.all():
            return np.full(2, self.s0)
        # The product of the two equations is (r_h − c)(r_v − c) = c²/ρ², with ρ² = cross² / (ω_h ω_v).
        rho = float(np.clip(self.cross / (math.sqrt(self.omega.prod()) or 1.0), -_MOST_RHO, _MOST_RHO))
        half, product = rho * self.dof.sum() / 2, self.dof.prod()
        c = rho * product / (half + math.sqrt(half**2 + (1 - rho**2) * product))
        return np.sqrt(self.omega / (self.dof - c))

    def upper_tails(self, dof: float) -> Array:
        """The chance of so large a scatter, by part, where the stated precision has ``dof``."""
        return np.where(self.testable, p_values(self.factors**2, self.dof, dof), np.nan)

    def test_dof(self, alpha: float, dimension: int) -> float:
        """The degrees of freedom for the test of a point, when both factors come from this scatter.

        In space a point at rest has 3T = 2·F(2, r_h) + F(1, r_v). The result is the f for which F(3, f)
        has the same limit at ``alpha``.
        """
        if dimension < 3 or not self.testable.all():
            return float(self.dof.sum())

        def excess(log_dof: float) -> float:
            return _mixed_tail(3 * critical(alpha, 3, math.exp(log_dof)), *self.dof) - alpha

        low, high = math.log(self.dof.min() / 2), math.log(self.dof.sum())
        if excess(high) <= 0 or excess(low) >= 0:
            return math.exp(high if excess(high) <= 0 else low)
        return math.exp(optimize.brentq(excess, low, high, xtol=1e-4))


def _mixed_tail(value: float, plane_dof: float, height_dof: float) -> float:
    """P(2·F(2, r_h) + t² > value) for Student's t with r_v degrees of freedom, by quadrature over t."""
    nodes, weights = _QUADRATURE
    reach = math.asinh(math.sqrt(value))
    t, step = np.sinh(nodes * reach), weights * reach * np.cosh(nodes * reach)  # t = sinh s tames the tail
    density = (1 + t**2 / height_dof) ** (-(height_dof + 1) / 2) / (
        math.sqrt(height_dof) * special.beta(0.5, height_dof / 2)
    )
    plane_tail = (1 + (value - t**2) / plane_dof) ** (-plane_dof / 2)
    return float(special.fdtrc(1, height_dof, value) + 2 * (step * density) @ plane_tail)


def _unit_quadrature(count: int) -> tuple[Array, Array]:
    """Gauss-Legendre nodes and weights on 0 to 1."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes + 1) / 2, weights / 2


_QUADRATURE = _unit_quadrature(64)


def settled_factors(scatter_with: Callable[[Array], Scatter], start: Array, least: Array) -> Array:
    """The factors with which the scatter is as expected, in both parts. None goes below ``least``.

    ``scatter_with(factors)`` fits again with the standard deviations multiplied by ``factors``.
    """
    factors = np.maximum(start, least)
    for _ in range(_MOST_ROUNDS):
        before, factors = factors, np.maximum(factors * scatter_with(factors).factors, least)
        if np.abs(factors / before - 1).max() < _FACTOR_TOLERANCE:
            break
    return factors
