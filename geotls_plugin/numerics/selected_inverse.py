"""Solutions and chosen 3 × 3 blocks of the inverse of a sparse normal matrix.

The stations are put in minimum-degree order, which leaves the bases of a radial network to the end.
A multifrontal Cholesky factorisation and Takahashi's recursion then give every entry of the inverse
within the factor's pattern, at about the cost of the factorisation.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.linalg import splu

from .. import feedback, limits
from ..errors import GeoTLSError
from ..i18n import tr
from .graph import adjacency
from .linalg import Array

_AXES = np.arange(3)
_SMALL_FRONT = 12


def _factorise(matrix: sparse.spmatrix) -> sparse.linalg.SuperLU:
    return splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


def _scalars(stations: Array) -> Array:
    return (3 * stations[:, None] + _AXES).ravel()


@dataclass(eq=False)
class _Front:
    """Stations that are eliminated together, and the later ones that they are linked to by then."""

    own: list[int]
    border: set[int]
    children: list[_Front] = field(default_factory=list)
    stations: Array = field(init=False)  # own, then border: ascending

    def within(self, parent: _Front) -> tuple[Array, ...]:
        """Where the border lies in the parent's matrix."""
        index = _scalars(np.searchsorted(parent.stations, self.stations[len(self.own) :]))
        return index[:, None], index


def _fronts(graph: sparse.csr_matrix) -> list[_Front]:
    """The elimination tree, children first. A child joins its parent where that adds little or no fill."""
    later = sparse.triu(graph, 1, format="csr")
    links, starts = later.indices.tolist(), later.indptr.tolist()
    waiting: dict[int, list[_Front]] = {}
    roots: list[_Front] = []
    for station in range(graph.shape[0]):
        children = waiting.pop(station, [])
        border = set(links[starts[station] : starts[station + 1]]).union(
            *(child.border for child in children)
        )
        border.discard(station)
        front = _Front([station], border)
        for child in sorted(children, key=lambda child: -len(child.border)):
            size = len(front.own) + len(border)
            if size + len(child.own) <= _SMALL_FRONT or size - len(child.border) <= size // 8:
                front.own += child.own
                front.children += child.children
            else:
                front.children.append(child)
        limits.require_within(
            3 * (len(front.own) + len(border)),
            limits.COVARIANCE_ROWS,
            tr("Rows of a dense part of the network"),
        )
        (waiting.setdefault(min(border), []) if border else roots).append(front)
    ordered = []
    while roots:
        front = roots.pop()
        front.stations = np.array(sorted(front.own) + sorted(front.border))
        ordered.append(front)
        roots += front.children
    return ordered[::-1]


class NormalEquations:
    """N over n stations. ``links`` (l, 2) names every pair of stations that N may connect."""

    def __init__(self, normal: sparse.spmatrix, links: Array) -> None:
        self._normal, self._links = normal, links
        self._factor = _factorise(normal)

    def solve(self, right: Array) -> Array:
        return self._factor.solve(right)

    def _grouped(self, fronts: list[_Front], pairs: Array) -> list[Array]:
        """For each front, the pairs whose earlier station it eliminates."""
        front_of = np.empty(self._normal.shape[0] // 3, int)
        for number, front in enumerate(fronts):
            front_of[front.own] = number
        owner = front_of[pairs.min(axis=1)]
        return np.split(
            np.argsort(owner, kind="stable"), np.cumsum(np.bincount(owner, minlength=len(fronts)))[:-1]
        )

    def inverse_blocks(self, wanted: Array) -> Array:
        """(w, 3, 3): the blocks of N⁻¹ at pairs of stations that are linked or equal."""
        count = self._normal.shape[0] // 3
        graph = adjacency(count, self._links)
        place = _factorise(sparse.diags(np.asarray(graph.sum(axis=1)).ravel() + 1) + graph).perm_c
        fronts = _fronts(adjacency(count, place[self._links]))
        blocks = self._normal.tobsr((3, 3))
        entries = place[
            np.column_stack([np.repeat(np.arange(count), np.diff(blocks.indptr)), blocks.indices])
        ]

        def cells(front: _Front, matrix: Array, pairs: Array) -> tuple[Array, Any]:
            rows, columns = np.searchsorted(front.stations, pairs).T
            return matrix.reshape(len(front.stations), 3, -1, 3), (rows, slice(None), columns)

        updates: dict[_Front, Array] = {}
        factors = []
        for front, group in zip(fronts, self._grouped(fronts, entries)):
            feedback.progress()
            own, matrix = 3 * len(front.own), np.zeros((3 * len(front.stations),) * 2)
            grid, index = cells(front, matrix, entries[group])
            grid[index] = blocks.data[group]
            for child in front.children:
                matrix[child.within(front)] += updates.pop(child)
            factor, failed = lapack.dpotrf(matrix[:own, :own], lower=True)
            if failed:
                raise GeoTLSError(
                    tr("The weights differ too much for a stable solution. Check the covariances.")
                )
            root = lapack.dtrtri(factor, lower=True)[0]
            half = root @ matrix[:own, own:]
            updates[front] = matrix[own:, own:] - half.T @ half
            factors.append((root.T @ root, root.T @ half))

        result, wanted = np.empty((len(wanted), 3, 3)), place[wanted]
        for front, group in zip(fronts[::-1], self._grouped(fronts, wanted)[::-1]):
            feedback.progress()
            inverse, coupling = factors.pop()
            own, matrix = len(inverse), np.empty((3 * len(front.stations),) * 2)
            matrix[own:, own:] = border = updates.pop(front)
            matrix[:own, own:] = cross = -coupling @ border
            matrix[own:, :own] = cross.T
            matrix[:own, :own] = inverse - cross @ coupling.T
            grid, index = cells(front, matrix, wanted[group])
            result[group] = grid[index]
            for child in front.children:
                updates[child] = matrix[child.within(front)]
        return result
