"""Solutions and chosen parts of the inverse of a sparse normal matrix.

The stations are put in minimum-degree order, which leaves the bases of a radial network to the end.
A multifrontal Cholesky factorisation and Takahashi's recursion then give every entry of the inverse
within the factor's pattern, at about the cost of the factorisation.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.linalg import splu

from .. import feedback, limits
from ..errors import GeoTLSError
from ..i18n import tr
from .graph import adjacency
from .linalg import Array

_SMALL_FRONT = 12  # stations below which a dense matrix costs less than the bookkeeping of a sparse one


def _factorise(matrix: sparse.spmatrix) -> sparse.linalg.SuperLU:
    return splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


@dataclass(eq=False)
class _Front:
    """Stations that are eliminated together, and the later ones that they are linked to by then."""

    own: list[int]
    border: set[int]
    children: list[_Front] = field(default_factory=list)
    unknowns: Array = field(init=False)  # of the own stations, then of the border: ascending
    eliminated: int = field(init=False)  # how many of them are the own stations'

    def within(self, parent: _Front) -> tuple[Array, ...]:
        """Where the border lies in the parent's matrix."""
        index = np.searchsorted(parent.unknowns, self.unknowns[self.eliminated :])
        return index[:, None], index


def _fronts(graph: sparse.csr_matrix, sizes: Array) -> list[_Front]:
    """The elimination tree, children first. A child joins its parent where that adds little or no fill.

    The stations are numbered in the order of elimination, and so are their unknowns: ``sizes`` of each.
    """
    later = sparse.triu(graph, 1, format="csr")
    links, starts = later.indices.tolist(), later.indptr.tolist()
    waiting: dict[int, list[_Front]] = {}
    roots: list[_Front] = []
    usual_size = int(np.median(sizes))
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
            usual_size * (len(front.own) + len(border)),
            limits.COVARIANCE_ROWS,
            tr("Rows of a dense part of the network"),
        )
        (waiting.setdefault(min(border), []) if border else roots).append(front)
    ordered, ends = [], np.cumsum(sizes)
    while roots:
        front = roots.pop()
        stations = np.array(sorted(front.own) + sorted(front.border))
        counts = sizes[stations]
        filled = counts.cumsum()
        front.unknowns = (ends[stations] - filled).repeat(counts) + np.arange(filled[-1])
        front.eliminated = int(filled[len(front.own) - 1])
        ordered.append(front)
        roots += front.children
    return ordered[::-1]


def _split(front_of: Array, count: int) -> list[Array]:
    """For each of ``count`` fronts, the items that belong to it."""
    return np.split(
        np.argsort(front_of, kind="stable"), np.cumsum(np.bincount(front_of, minlength=count))[:-1]
    )


class _Tree:
    """The fronts of a network. ``number`` is each unknown's place in the order of elimination."""

    def __init__(self, station_of: Array, links: Array) -> None:
        count = int(station_of.max()) + 1
        graph = adjacency(count, links)
        place = _factorise(sparse.diags(np.asarray(graph.sum(axis=1)).ravel() + 1) + graph).perm_c
        self.order = np.argsort(place[station_of], kind="stable")
        self.number = np.argsort(self.order)
        self.fronts = _fronts(adjacency(count, place[links]), np.bincount(place[station_of], minlength=count))
        self._front_of = np.empty(len(station_of), int)
        for index, front in enumerate(self.fronts):
            self._front_of[front.unknowns[: front.eliminated]] = index

    def grouped(self, numbers: Array) -> list[Array]:
        """For each front, which of these unknowns it eliminates."""
        return _split(self._front_of[numbers], len(self.fronts))

    def inverses(self, normal: sparse.spmatrix) -> Iterator[tuple[_Front, Array]]:
        """Each front, the last one first, with N⁻¹ over its unknowns."""
        entries = sparse.triu(normal.tocsr()[self.order][:, self.order], format="coo")
        updates: dict[_Front, Array] = {}
        factors = []
        for front, group in zip(self.fronts, self.grouped(entries.row)):
            feedback.progress()
            own, matrix = front.eliminated, np.zeros((len(front.unknowns),) * 2)
            rows = np.searchsorted(front.unknowns, entries.row[group])
            columns = np.searchsorted(front.unknowns, entries.col[group])
            matrix[rows, columns] = matrix[columns, rows] = entries.data[group]
            for child in front.children:
                matrix[child.within(front)] += updates.pop(child)
            factor, failed = lapack.dpotrf(matrix[:own, :own], lower=True)
            if failed:
                raise GeoTLSError(
                    tr("The weights differ too much for a stable solution. Check the covariances.")
                )
            root = lapack.dtrtri(factor, lower=True)[0]
            half = root @ matrix[:own, own:]
            updates[front] = matrix[own:, own:] - half.T @ half  # N₂₂ − N₂₁ N₁₁⁻¹ N₁₂
            factors.append((root.T @ root, root.T @ half))  # N₁₁⁻¹ and K = N₁₁⁻¹ N₁₂

        # Takahashi's recursion: Q₁₂ = −K Q₂₂ and Q₁₁ = N₁₁⁻¹ − Q₁₂ Kᵀ, with Q₂₂ from the parent.
        for front in reversed(self.fronts):
            feedback.progress()
            inverse, coupling = factors.pop()
            own, matrix = front.eliminated, np.empty((len(front.unknowns),) * 2)
            matrix[own:, own:] = border = updates.pop(front)
            matrix[:own, own:] = cross = -coupling @ border
            matrix[own:, :own] = cross.T
            matrix[:own, :own] = inverse - cross @ coupling.T
            yield front, matrix
            for child in front.children:
                updates[child] = matrix[child.within(front)]


class NormalEquations:
    """N over n stations.

    Args:
        links: (l, 2), every pair of stations that N may connect.
        station_of: the station of each unknown, where they are not three a station in their order.
            Every station from 0 to n − 1 must have one.
    """

    def __init__(self, normal: sparse.spmatrix, links: Array, station_of: Array | None = None) -> None:
        self._normal, self._links = normal, links
        self._station_of = np.arange(normal.shape[0]) // 3 if station_of is None else station_of
        self._factor = _factorise(normal)

    def solve(self, right: Array) -> Array:
        """N⁻¹ times a vector or columns."""
        return self._factor.solve(right)

    def inverse_at(self, rows: Array, columns: Array) -> Array:
        """(w, a, b): parts of N⁻¹, each at a unknowns of ``rows`` (w, a) and b of ``columns`` (w, b).

        The stations of one part must all be linked with each other.
        """
        tree = _Tree(self._station_of, self._links)
        rows, columns = tree.number[rows], tree.number[columns]
        groups = tree.grouped(np.minimum(rows.min(axis=1), columns.min(axis=1)))
        result = np.empty((len(rows), rows.shape[1], columns.shape[1]))
        for (front, inverse), group in zip(tree.inverses(self._normal), reversed(groups)):
            down = np.searchsorted(front.unknowns, rows[group])
            across = np.searchsorted(front.unknowns, columns[group])
            result[group] = inverse[down[:, :, None], across[:, None, :]]
        return result

    def inverse_blocks(self, wanted: Array) -> Array:
        """(w, 3, 3): with three unknowns a station, N⁻¹ at pairs of stations that are linked or equal."""
        return self.inverse_at(3 * wanted[:, :1] + np.arange(3), 3 * wanted[:, 1:] + np.arange(3))
