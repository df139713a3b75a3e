"""How well the observations check each other, from the chosen blocks of N⁻¹ that they touch."""

from __future__ import annotations

from itertools import combinations
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy import sparse

from ..numerics.linalg import Array, invert_blocks, traces, transposed
from ..numerics.statistics import noncentrality, shared_alpha
from .batches import Batch, all_pairs, diagonal_blocks, distinct
from .equations import Part
from .kinds.kind import Equations
from .weights import Weights

if TYPE_CHECKING:
    from .system import LinearSystem

# A block of S is judged zero against this many times the observation's weight, since it is a difference.
_CANCELLATION = 100


def detectable_blunders(weakest: Array, size: int, tested: int, dof: int, alpha: float) -> Array:
    """The smallest blunders that the outlier test finds in 80 % of cases; NaN where it finds none.

    mdb² = λ / s, after Baarda. λ is that of the very test: F(size, dof − size), with α shared among all.

    Args:
        weakest: s, the smallest eigenvalue of each observation's block of P Q_v P; 0 if it is not checked.
        size: the number of values in one observation.
        tested: the number of tests in the whole adjustment.
    """
    if dof <= size:
        return np.full(len(weakest), np.nan)
    limit = noncentrality(shared_alpha(alpha, tested), size, dof - size)
    return np.sqrt(limit / np.where(weakest > 0, weakest, np.nan))


class Hypotheses(NamedTuple):
    """m possible blunders of k values each.

    Attributes:
        blocks: (m, k, k), theirs on the diagonal of S = P Q_v P.
        scale: (m,), the size against which a block counts as zero.
        checked: (m,), whether the blunder would show, whatever its direction.
    """

    blocks: Array
    scale: Array
    checked: Array

    @classmethod
    def of(cls, blocks: Array, scale: Array) -> Hypotheses:
        return cls(blocks, scale, invert_blocks(blocks, scale)[1] == blocks.shape[1])


class Setups(NamedTuple):
    """Stations in a session, where a wrong antenna height spoils several baselines alike.

    ``effects`` (baselines, s) has the sign with which each one's error enters each baseline.
    """

    stations: Array
    effects: sparse.csc_matrix
    hypotheses: Hypotheses


def _dense_design(equations: Equations, rows: Array, places: Array) -> Array:
    """(g, km, 3r): A of each group of ``rows`` (g, m), over its own nodes."""
    groups, count = rows.shape
    design = np.zeros((groups, count, places.max() + 1, *equations.derivatives.shape[2:]))
    for slot in range(places.shape[2]):
        at = np.arange(groups)[:, None], np.arange(count), places[:, :, slot]
        design[at] += equations.derivatives[rows, slot]
    return design.transpose(0, 1, 3, 2, 4).reshape(groups, -1, 3 * design.shape[2])


class Reliability:
    """Of a solved system.

    Attributes:
        nodes: (nodes, 3, 3), the diagonal blocks of N⁻¹.
        redundancy: for each part (m,), the mean of an observation's numbers on the diagonal of Q_v P.
        hypotheses: for each part, a blunder in each observation.
    """

    def __init__(self, system: LinearSystem) -> None:
        self._dof = system.dof
        parts = {part: item for part, item in system.equations.items() if part is not Part.PRIOR}
        # All that is wanted of N⁻¹ is asked for at once, and then taken in the same order.
        wanted = [np.arange(len(system.unknowns.free))[:, None].repeat(2, axis=1)]
        grouped = {}
        for part, equations in parts.items():
            nodes = equations.nodes[system.weights[part].alone]
            wanted += [nodes[:, slots] for slots in combinations(range(nodes.shape[1]), 2)]
            grouped[part] = [distinct(equations.nodes[item.rows]) for item in system.weights[part].batches]
            wanted += [all_pairs(nodes) for nodes, _ in grouped[part]]
        self._cofactors = system.cofactors_at(wanted)
        self.nodes = next(self._cofactors)
        self.redundancy: dict[Part, Array] = {}
        self.hypotheses: dict[Part, Hypotheses] = {}
        self._setups: list[tuple[Array, sparse.csc_matrix, Array]] = []
        for part, equations in parts.items():
            self._add(part, equations, system.weights[part], [places for _, places in grouped[part]])
        del self._cofactors
        self.setups = self._all_setups()

    def _adjusted(self, equations: Equations, rows: Array) -> Array:
        """(m, k, k): A N⁻¹ Aᵀ of single observations, as half of it and the transpose."""
        nodes, by_node = equations.nodes[rows], equations.derivatives[rows].transpose(1, 0, 2, 3)
        halves = [by_node[slot] @ self.nodes[nodes[:, slot]] / 2 for slot in range(len(by_node))]
        for first, second in combinations(range(len(by_node)), 2):
            halves[second] += by_node[first] @ next(self._cofactors)
        half = sum(left @ transposed(right) for left, right in zip(halves, by_node))
        return half + transposed(np.asarray(half))

    def _add(self, part: Part, equations: Equations, weights: Weights, places: list[Array]) -> None:
        size, alone = weights.size, weights.alone
        redundancy, blocks = np.empty(len(weights)), np.empty_like(weights.own)
        own = weights.own[alone]
        taken = self._adjusted(equations, alone) @ own  # I − Q_v P
        redundancy[alone], blocks[alone] = 1 - traces(taken) / size, own - own @ taken
        for batch, at in zip(weights.batches, places):
            design = _dense_design(equations, batch.rows, at)
            groups, count = len(design), design.shape[2] // 3
            cofactors = next(self._cofactors).reshape(groups, count, count, 3, 3).transpose(0, 1, 3, 2, 4)
            taken = design @ cofactors.reshape(groups, 3 * count, -1) @ (transposed(design) @ batch.weights)
            whole = size if batch.span is None else traces(diagonal_blocks(batch.span))
            redundancy[batch.rows] = (whole - traces(diagonal_blocks(taken, size))) / size
            matrix = batch.weights - batch.weights @ taken
            if batch.closure is not None:
                self._add_setups(batch, matrix, len(weights))
                matrix += batch.closure
            blocks[batch.rows] = diagonal_blocks(matrix, size)
        self.hypotheses[part] = Hypotheses.of(blocks, _CANCELLATION * traces(weights.own))
        self.redundancy[part] = np.clip(redundancy, 0, 1) * self.hypotheses[part].checked

    def _add_setups(self, batch: Batch, sensitivity: Array, count: int) -> None:
        """Those with several baselines: their stations, their effects E, and their blocks of EᵀSE."""
        signs = np.asarray(batch.signs)
        design = np.kron(signs, np.eye(3))
        blocks = diagonal_blocks(transposed(design) @ sensitivity @ design)
        group, place = np.nonzero(np.abs(signs).sum(axis=1) > 1)
        setup, member = np.nonzero(signs[group, :, place])
        entries = signs[group[setup], member, place[setup]], (batch.rows[group[setup], member], setup)
        effects = sparse.csc_matrix(entries, shape=(count, len(group)))
        self._setups.append((batch.points[group, place], effects, blocks[group, place]))

    def _all_setups(self) -> Setups | None:
        if not self._setups:
            return None
        stations, parts, blocks = zip(*self._setups)
        effects = sparse.hstack(parts, format="csc")
        scale = abs(effects).T @ self.hypotheses[Part.BASELINES].scale
        return Setups(np.concatenate(stations), effects, Hypotheses.of(np.concatenate(blocks), scale))

    @property
    def tested(self) -> list[Hypotheses]:
        """All that the outlier test considers: the parts in their order, and then the set-ups."""
        return [*self.hypotheses.values(), *([self.setups.hypotheses] if self.setups else [])]

    def detectable(self, part: Part, alpha: float) -> Array:
        """The mdb of each observation in its weakest direction, for a variance factor of 1."""
        (blocks, _, checked), dof = self.hypotheses[part], self._dof
        count = sum(int(item.checked.sum()) for item in self.tested if item.blocks.shape[1] < dof)
        weakest = blocks[:, 0, 0] if blocks.shape[1] == 1 else np.linalg.eigvalsh(blocks)[:, 0]
        return detectable_blunders(weakest * checked, blocks.shape[1], count, dof, alpha)
