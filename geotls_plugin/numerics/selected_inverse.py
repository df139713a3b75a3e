"""Solutions and chosen parts of the inverse of a sparse normal matrix.

A multifrontal Cholesky factorisation and Takahashi's recursion give every entry of the inverse within the
factor's pattern, at about the cost of the factorisation. With a front's own unknowns o and its border b:

    going up      K = N_oo⁻¹ N_ob,    N_bb ← N_bb − N_bo K
    going down    Q_ob = −K Q_bb,     Q_oo = N_oo⁻¹ − Q_ob Kᵀ
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from .elimination import elimination_order
from .linalg import Array

_FACTORISED, _INVERTED = 0.35, 0.8  # how far the progress bar is by then
_CHEAP = 300  # rows of a front that takes no longer than the Python calls for it
_IN_RUNS = 90  # rows of an update from which slices are faster than single entries
_STRIP = 500  # rows of a large front that are worked on at once, so that it is never copied whole


def _summed(width: int, updates: list[tuple[Array, Array]]) -> Array:
    """A front's upper triangle from its children's updates, each with the places of its rows."""
    updates.sort(key=lambda item: len(item[0]))
    if width > _STRIP and updates and len(updates[-1][0]) == width:
        matrix = updates.pop()[1]  # the next step in a dense part
    else:
        matrix = np.zeros((width, width))
    for index, update in updates:
        if len(index) < _IN_RUNS:
            matrix.reshape(-1)[(index * width)[:, None] + index] += update
            continue
        # The places come in a few runs, and a run of columns is added as a slice.
        cuts = sorted({*np.flatnonzero(np.diff(index) != 1) + 1, *range(0, len(index), _STRIP), len(index)})
        for start, stop in zip(cuts, cuts[1:]):
            matrix[index[:stop], index[start] : index[start] + stop - start] += update[:stop, start:stop]
    return matrix


class Ordering:
    """The fronts in which any normal matrix over the same unknowns and links is factorised.

    Args:
        links: (l, 2), every pair of stations that N may connect.
        station_of: the station of each unknown. Every station from 0 to n − 1 must have one.
    """

    def __init__(self, links: Array, station_of: Array) -> None:
        self.order, self.fronts = elimination_order(station_of, links)
        self.number = np.argsort(self.order)
        self.first, last = np.array([(front.own.start, front.own.stop) for front in self.fronts]).T
        own, borders = last - self.first, np.array([len(front.border) for front in self.fronts])
        self.front_of = np.arange(len(own)).repeat(own)
        self.parents = np.full(len(own), -1)
        self.in_parent: dict[int, Array] = {}
        for number, places in self.walk(range(len(own))):
            for child in self.fronts[number].children:
                self.parents[child], self.in_parent[child] = number, places[self.fronts[child].border]
        work = own * (own + borders) ** 2.0 + _CHEAP**3 / 10
        self.done = (np.cumsum(work) / work.sum()).tolist()

    def walk(self, numbers: Iterable[int]) -> Iterator[tuple[int, Array]]:
        """Each of these fronts, with a table of its unknowns' places in its matrix: the own ones first.

        The table holds only for that front's unknowns, and only until the next step.
        """
        places, counting = np.zeros(len(self.order), int), np.arange(len(self.order))
        for number in numbers:
            own, border, _ = self.fronts[number]
            size = own.stop - own.start
            places[own], places[border] = counting[:size], counting[size : size + len(border)]
            yield number, places


class NormalEquations:
    """A factorised normal matrix N."""

    def __init__(self, normal: sparse.spmatrix, ordering: Ordering) -> None:
        self._ordering, self._fronts = ordering, ordering.fronts
        self._order, self._number = ordering.order, ordering.number
        self._factors = self._factorise(normal)

    def _factorise(self, normal: sparse.spmatrix) -> list[tuple[Array, Array]]:
        """For each front L⁻¹ and L⁻¹ N_ob, where N_oo = L Lᵀ. Only upper triangles are filled in."""
        entries = normal.tocsr()[self._order].tocoo()
        columns = self._number[entries.col]
        upper = columns >= entries.row
        rows, columns, values = entries.row[upper], columns[upper], entries.data[upper]
        bounds = np.searchsorted(rows, np.append(self._ordering.first, len(self._order))).tolist()
        del entries, upper
        updates: dict[int, Array] = {}
        factors = []
        for number, places in self._ordering.walk(range(len(self._fronts))):
            front = self._fronts[number]
            own = front.own.stop - front.own.start
            width, part = own + len(front.border), slice(bounds[number], bounds[number + 1])
            if not number % 50 or width > _CHEAP:
                feedback.progress(_FACTORISED * self._ordering.done[number])
            matrix = _summed(
                width, [(self._ordering.in_parent[child], updates.pop(child)) for child in front.children]
            )
            matrix[rows[part] - front.own.start, places[columns[part]]] += values[part]
            factor, failed = lapack.dpotrf(matrix[:own, :own].T, lower=True)
            if failed:
                raise GeoTLSError(
                    tr("The weights differ too much for a stable solution. Check the covariances.")
                )
            root = lapack.dtrtri(factor, lower=True, overwrite_c=True)[0]
            half = root @ matrix[:own, own:]
            for top in range(0, width - own, _STRIP):
                strip = half[:, top : top + _STRIP].T @ half[:, top:]
                matrix[own + top : own + top + _STRIP, own + top :] -= strip
            updates[number] = matrix[own:, own:]
            factors.append((root, half))
        return factors

    def solve(self, right: Array) -> Array:
        """N⁻¹ times a vector or columns."""
        values = np.asarray(right, dtype=float)[self._order]
        # Going up, only the fronts above a value that is not zero have anything to do.
        active = np.zeros(len(self._fronts), bool)
        active[self._ordering.front_of[values.reshape(len(values), -1).any(axis=1)]] = True
        for number, ((own, border, _), (root, half)) in enumerate(zip(self._fronts, self._factors)):
            if active[number]:
                values[own] = reduced = root.dot(values[own])
                values[border] -= half.T.dot(reduced)
                active[self._ordering.parents[number]] = True
        for (own, border, _), (root, half) in zip(reversed(self._fronts), reversed(self._factors)):
            values[own] = root.T.dot(values[own] - half.dot(values.take(border, axis=0)))
        return values[self._number]

    def inverse_at(self, rows: Array, columns: Array) -> Array:
        """(w, a, b): parts of N⁻¹, each at a unknowns of ``rows`` (w, a) and b of ``columns`` (w, b).

        The stations of one part must all be linked with each other.
        """
        rows, columns = self._number[rows], self._number[columns]
        fronts = self._ordering.front_of[np.minimum(rows.min(axis=1), columns.min(axis=1))]
        order = np.argsort(fronts, kind="stable")
        bounds = np.searchsorted(fronts[order], np.arange(len(self._fronts) + 1)).tolist()
        down, across = rows[order, :, None], columns[order, None, :]
        result = np.empty((len(rows), rows.shape[1], columns.shape[1]))
        inherited: dict[int, Array] = {}
        for number, places in self._ordering.walk(reversed(range(len(self._fronts)))):
            root, half = self._factors[number]
            own, width = len(root), sum(half.shape)
            if not number % 50 or width > _CHEAP:
                feedback.progress(_INVERTED - (_INVERTED - _FACTORISED) * self._ordering.done[number])
            matrix, coupling = np.empty((width, width)), root.T @ half
            matrix[own:, own:] = beyond = inherited.pop(number, np.zeros((0, 0)))
            matrix[:own, own:] = cross = -coupling @ beyond
            matrix[own:, :own] = cross.T
            matrix[:own, :own] = root.T @ root - cross @ coupling.T
            part = slice(bounds[number], bounds[number + 1])
            result[order[part]] = matrix[places[down[part]], places[across[part]]]
            for child in self._fronts[number].children:
                index = self._ordering.in_parent[child]
                whole = len(index) == width
                inherited[child] = matrix if whole else matrix.take(index, axis=0).take(index, axis=1)
        return result
