"""The linearised least squares system, and its sparse solution."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np
from scipy import sparse

from ..numerics.linalg import Array
from ..numerics.selected_inverse import NormalEquations, Ordering
from .equations import Part
from .kinds.kind import Equations
from .network import Network
from .reliability import Reliability
from .weights import Weights


class Unknowns:
    """Which of the nodes' three unknowns are solved for, and their order of elimination, which is found once.

    Args:
        points: (n, 3), the coordinates that are free.
        links: (l, 2), the points that the normal matrix connects.
        geoid: (3,), which of N₀, ξ and η are free.

    Attributes:
        free, column: (nodes, 3), which unknowns are free, and each one's column or −1.
    """

    def __init__(
        self, network: Network, points: Array, links: Array, geoid: Array, *, orientations: bool = True
    ) -> None:
        count = len(points)
        circles = np.tile([orientations, False, False], (len(network.set_stations), 1))
        self.free = np.vstack([points, circles, geoid])
        self.column = np.where(self.free, np.cumsum(self.free).reshape(-1, 3) - 1, -1)
        # An orientation is eliminated with its station, and the geoid as one more station that all see.
        owners = np.concatenate([np.arange(count), network.set_stations, [count]])
        self._owners = owners[np.nonzero(self.free)[0]]
        everywhere = np.column_stack([np.arange(count), np.full(count, count)])
        self._links = np.concatenate([links, everywhere]) if geoid.any() else links

    def __len__(self) -> int:
        return len(self._owners)

    @cached_property
    def ordering(self) -> Ordering:
        solved = np.bincount(self._owners, minlength=len(self.free)) > 0
        number = np.cumsum(solved) - 1
        return Ordering(number[self._links[solved[self._links].all(axis=1)]], number[self._owners])


def design_matrix(parts: Iterable[Equations], column: Array) -> sparse.csr_matrix:
    """A, over the unknowns that have a ``column`` (nodes, 3)."""
    values, columns, counts = [], [], [np.zeros(1, int)]
    column = column.astype(np.int32)
    for nodes, derivatives, _ in parts:
        by_value = derivatives.transpose(0, 2, 1, 3)  # (m, k, s, 3)
        places = np.broadcast_to(column[nodes][:, None], by_value.shape)
        kept = (by_value != 0) & (places >= 0)
        values.append(by_value[kept])
        columns.append(places[kept])
        counts.append(kept.sum(axis=(2, 3)).ravel())
    starts = np.concatenate(counts).cumsum()
    entries = np.concatenate(values), np.concatenate(columns), starts
    return sparse.csr_matrix(entries, shape=(len(starts) - 1, column.max() + 1))


def _joined(matrices: list[sparse.csr_matrix]) -> sparse.csr_matrix:
    return matrices[0] if len(matrices) == 1 else sparse.block_diag(matrices, "csr")


def _misclosures(equations: dict[Part, Equations]) -> Array:
    return np.concatenate([item.misclosures.ravel() for item in equations.values()])


class LinearSystem:
    """v = A x − l. Arrays over its rows hold the parts one after the other, and an observation's values so.

    Attributes:
        solution: (nodes, 3), with 0 for what is held.
        residuals: adjusted − observed, in metres or radians.
        multipliers: P v.
        omega, dof: vᵀPv and its degrees of freedom.
        closure_omega: the same sum over the misclosures within sessions, which is not part of ``omega``.
    """

    def __init__(
        self, unknowns: Unknowns, equations: dict[Part, Equations], weights: dict[Part, Weights]
    ) -> None:
        self.unknowns, self.equations = unknowns, equations
        self.weights = {part: weights[part] for part in equations}
        ends = np.cumsum([0, *(item.misclosures.size for item in equations.values())]).tolist()
        self.rows = {part: slice(*span) for part, span in zip(equations, zip(ends, ends[1:]))}
        design = design_matrix(equations.values(), unknowns.column)
        matrix = _joined([item.matrix for item in self.weights.values()])
        self._weighted_design = matrix @ design  # P A
        self._normal = None
        if len(unknowns):
            self._normal = NormalEquations(design.T.tocsr() @ self._weighted_design, unknowns.ordering)
        self.solution = self.solution_for(equations)
        self.residuals = design @ self.solution[unknowns.free] - _misclosures(equations)
        self.multipliers = matrix @ self.residuals
        self.omega = max(float(self.residuals @ self.multipliers), 0.0)
        self.dof = sum(item.rank for item in self.weights.values()) - len(unknowns)
        self._tested_weights, self.closure_omega = matrix, 0.0
        if any(item.dependent for item in self.weights.values()):
            closure = _joined([item.closure for item in self.weights.values()])
            self._tested_weights, self.closure_omega = (
                matrix + closure,
                self.residuals @ closure @ self.residuals,
            )
            self.multipliers = self._tested_weights @ self.residuals

    def of(self, part: Part, values: Array) -> Array:
        """(m, k): one part of an array over the rows."""
        return values[self.rows[part]].reshape(-1, self.weights[part].size)

    @cached_property
    def reliability(self) -> Reliability:
        return Reliability(self)

    def solution_for(self, equations: dict[Part, Equations]) -> Array:
        """x = N⁻¹ Aᵀ P l (nodes, 3), with the misclosures l of these equations."""
        solution = np.zeros(self.unknowns.free.shape)
        solution[self.unknowns.free] = self.solve(self._weighted_design.T @ _misclosures(equations))
        return solution

    def solve(self, right: Array) -> Array:
        """N⁻¹ times a vector or columns."""
        return self._normal.solve(right) if self._normal else right

    def sensitivity(self, columns: sparse.spmatrix) -> Array:
        """S = P Q_v P = P − P A N⁻¹ Aᵀ P times sparse columns. S itself is dense, and is never formed."""
        rows = sparse.csr_matrix(columns.T)  # so that only their rows of P and of P A are read
        result = self._weighted_design @ self.solve(-(rows @ self._weighted_design).toarray().T)
        own = (rows @ self._tested_weights).tocoo()
        result[own.col, own.row] += own.data
        return result

    def cofactors_times(self, right: Array) -> Array:
        """N⁻¹ times columns over the points' coordinates (3n, j), with 0 for those that are held."""
        free = self.unknowns.free.ravel()[: len(right)]
        padded, result = np.zeros((len(self.unknowns), right.shape[1])), np.zeros(right.shape)
        padded[: free.sum()] = right[free]
        result[free] = self.solve(padded)[: free.sum()]
        return result

    def cofactor_columns(self, columns: Array, rows: Array) -> Array:
        """N⁻¹ at some of the points' coordinates, which are numbered point after point."""
        columns, rows = self.unknowns.column.ravel()[columns], self.unknowns.column.ravel()[rows]
        units = np.zeros((len(self.unknowns), len(columns)))
        units[columns[columns >= 0], np.flatnonzero(columns >= 0)] = 1
        return np.vstack([self.solve(units), np.zeros(len(columns))])[rows]  # −1 takes the row of zeros

    def cofactors_at(self, wanted: list[Array]) -> Iterator[Array]:
        """(w, 3, 3) for each array (w, 2) in turn: N⁻¹ between pairs of nodes that are linked or the same."""
        pairs = np.concatenate(wanted)
        free, column = self.unknowns.free, self.unknowns.column
        keys, back = np.unique(pairs[:, 0].astype(np.int64) * len(free) + pairs[:, 1], return_inverse=True)
        blocks, any_free = np.zeros((len(keys), 3, 3)), free.any(axis=1)
        first, second = np.divmod(keys, len(free))
        solved = any_free[first] & any_free[second]
        if self._normal:
            filled = np.where(free, column, column.max(axis=1, keepdims=True))
            blocks[solved] = self._normal.inverse_at(filled[first[solved]], filled[second[solved]])
            blocks *= free[first, :, None] & free[second, None]
        return (blocks[rows] for rows in np.split(back, np.cumsum([len(item) for item in wanted])[:-1]))
