"""The linearised least squares system, and what it tells of each observation."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...numerics.linalg import RANK_TOLERANCE, Array, quadratic
from ...numerics.selected_inverse import NormalEquations
from ..set_aside import Sensitivity, SetAside
from .control import Control
from .equations import Earth, derivatives, design_matrix, misclosures
from .network import Network

_UNCHECKED = 1e-7  # a redundancy number below this is rounding


def normal_equations(
    network: Network, normal: sparse.spmatrix, columns: Array, more: Array | None = None
) -> NormalEquations:
    """The solver for N over some of the network's unknowns. ``more`` are further links between points."""
    points, station_of = np.unique(network.owners[columns], return_inverse=True)
    number = np.full(len(network.ids), -1)
    number[points] = np.arange(len(points))
    links = number[network.links if more is None else np.concatenate([network.links, more])]
    return NormalEquations(normal, links[links.min(axis=1) >= 0], station_of)


class Cofactors(NamedTuple):
    """What comes from N⁻¹. Observations are the network's, then the weighted coordinates."""

    points: Array  # (n, 3, 3)
    redundancy: Array  # the diagonal of Q_v P
    sensitivity: Array  # the diagonal of P Q_v P


class LinearSystem:
    """v = A x − l at some coordinates, over the ``columns`` of the network's unknowns that are not held.

    Attributes:
        corrections: (n, 3), to those coordinates.
        residuals: adjusted − observed in metres or radians: the network's, then the weighted coordinates'.
        omega, dof: vᵀPv and its degrees of freedom.
    """

    def __init__(
        self, network: Network, control: Control, earth: Earth, *, at: Array, weights: Array, columns: Array
    ) -> None:
        self._network, self._control, self._columns = network, control, columns
        self._coefficients = derivatives(network, at)
        given = sparse.eye(network.unknown_count, format="csr")[control.weighted]
        self._design = sparse.vstack([design_matrix(network, self._coefficients), given], "csr")[:, columns]
        self.weights = sparse.diags(weights, format="csr")
        if len(control.weighted):
            self.weights = sparse.block_diag([self.weights, control.weights], "csr")
        self.misclosures = np.concatenate(
            [misclosures(network, at, earth, weights), (control.given - at).flat[control.weighted]]
        )
        weighted = (self.weights @ self._design).T
        self._correlated = control.weighted[np.column_stack(control.weights.nonzero())]
        self._equations = None
        if len(columns):
            self._equations = normal_equations(
                network, weighted @ self._design, columns, self._correlated // 3
            )
        solution = self._solve(weighted @ self.misclosures)  # x = N⁻¹ Aᵀ P l
        self.corrections = self._spread(solution).reshape(-1, 3)
        self.residuals = self._design @ solution - self.misclosures
        self.multipliers = self.weights @ self.residuals
        self.omega = max(float(self.residuals @ self.multipliers), 0.0)
        self.dof = len(self.residuals) - len(columns)

    @cached_property
    def sensitivity(self) -> Sensitivity:
        return Sensitivity(self._design, self.weights, self._solve)

    def _solve(self, right: Array) -> Array:
        return self._equations.solve(right) if self._equations else right

    def _spread(self, values: Array) -> Array:
        """From rows for the columns to rows for all coordinates, with 0 for those that are held."""
        spread = np.zeros((self._network.unknown_count, *values.shape[1:]))
        spread[self._columns] = values
        return spread[: 3 * len(self._network.ids)]

    def cofactors_times(self, right: Array) -> Array:
        """The coordinates' Q (3n, 3n) times columns (3n, j)."""
        padded = np.pad(right, ((0, len(self._network.set_stations)), (0, 0)))
        return self._spread(self._solve(padded[self._columns]))

    def _inverse_at(self, unknowns: Array) -> Array:
        """(w, a, a): N⁻¹ at each row of the network's ``unknowns``, with 0 for those that are held."""
        column = np.full(self._network.unknown_count, -1)
        column[self._columns] = np.arange(len(self._columns))
        index = column[unknowns]
        result = np.zeros((*index.shape, index.shape[1]))
        rows = index.max(axis=1) >= 0
        if self._equations:
            free = index[rows] >= 0
            filled = np.where(free, index[rows], index[rows].max(axis=1, keepdims=True))
            result[rows] = self._equations.inverse_at(filled, filled) * (free[:, :, None] & free[:, None, :])
        return result

    @cached_property
    def cofactors(self) -> Cofactors:
        network, control, count = self._network, self._control, len(self._network)
        slots = self._coefficients.any(axis=0)
        slots[3:6] = True  # at least as wide as a point
        own = np.arange(3 * len(network.ids)).reshape(-1, 3)
        parts = (network.unknowns[:, slots], own)
        inverse = self._inverse_at(
            np.concatenate(
                [np.pad(part, ((0, 0), (0, slots.sum() - part.shape[1])), "edge") for part in parts]
            )
        )
        diagonal = self.weights.diagonal()
        redundancy = np.ones(len(diagonal))
        redundancy[:count] -= diagonal[:count] * quadratic(
            inverse[:count], self._coefficients[:, slots]
        )  # 1 − p a Q aᵀ
        sensitivity = diagonal * redundancy
        if len(control.weighted):
            # For the control A is the unit matrix, so Q_v P = I − Q P and P Q_v P = P − P Q P.
            entries = self._inverse_at(self._correlated)[:, 0, 1]
            cofactors = sparse.csr_matrix((entries, control.weights.nonzero()), control.weights.shape)
            weights = control.weights
            if weights.nnz > weights.shape[0] ** 2 / 4:
                cofactors, weights = cofactors.toarray(), weights.toarray()
            taken = cofactors @ weights
            redundancy[count:] -= taken.diagonal()
            sensitivity[count:] -= (weights @ taken).diagonal()
        checked = sensitivity > _UNCHECKED * diagonal
        return Cofactors(inverse[count:, :3, :3].copy(), redundancy * checked, sensitivity * checked)

    def set_aside(self) -> SetAside:
        """The ``refit`` of the outlier test."""
        return SetAside(
            self.sensitivity.times,
            self.cofactors.sensitivity[:, None, None],
            self.multipliers[:, None],
            omega=self.omega,
            dof=self.dof,
            scale=_UNCHECKED / RANK_TOLERANCE * self.weights.diagonal(),
        )
