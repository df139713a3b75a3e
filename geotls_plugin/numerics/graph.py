"""How baselines hold stations together. Pairs are (m, 2) arrays of station rows."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from .linalg import Array


def adjacency(count: int, pairs: Array) -> sparse.csr_matrix:
    both_ways = pairs.ravel(), pairs[:, ::-1].ravel()
    return sparse.csr_matrix((np.ones(pairs.size), both_ways), shape=(count, count))


def degrees(count: int, pairs: Array) -> Array:
    return np.bincount(pairs.ravel(), minlength=count)


def pieces(count: int, pairs: Array) -> Array:
    """The number of each station's connected piece."""
    return csgraph.connected_components(adjacency(count, pairs), directed=False)[1]


def outside_largest(labels: Array) -> Array:
    return labels != np.bincount(labels).argmax()


def spanning_order(count: int, pairs: Array, root: int = 0) -> tuple[Array, Array]:
    """The stations that ``root`` reaches, breadth first, and each one's parent."""
    return csgraph.breadth_first_order(adjacency(count, pairs), root)


class Groups:
    """Disjoint sets of stations."""

    def __init__(self, count: int) -> None:
        self._parent = list(range(count))
        self.count = count

    def find(self, item: int) -> int:
        parent = self._parent
        while parent[item] != item:
            parent[item] = parent[parent[item]]
            item = parent[item]
        return item

    def join(self, first: int, second: int) -> bool:
        """Put the first one's group under the second's. False if they are together already."""
        first, second = self.find(first), self.find(second)
        self._parent[first] = second
        self.count -= first != second
        return first != second

    def labels(self) -> Array:
        return np.array([self.find(item) for item in range(len(self._parent))])

    def crossing(self, pairs: Array, order: Array) -> Iterator[int]:
        """Those of ``order`` that lead from one group to another, while the caller goes on joining."""
        start, size = 0, 256
        while self.count > 1 and start < len(order):
            labels, rows = self.labels(), order[start : start + size]
            for row in rows[labels[pairs[rows, 0]] != labels[pairs[rows, 1]]].tolist():
                if self.find(pairs[row, 0]) != self.find(pairs[row, 1]):
                    yield row
            start, size = start + size, min(2 * size, 50_000)


class Loops(Groups):
    """The groups of a connected network within which every baseline lies on a loop."""

    def __init__(self, count: int, pairs: Array) -> None:
        super().__init__(count)
        order, parents = spanning_order(count, pairs)
        self._above, self._rank = parents.tolist(), np.argsort(order).tolist()
        in_tree = set()
        for first, second in pairs.tolist():
            child = (
                first if self._above[first] == second else second if self._above[second] == first else None
            )
            if child is None or child in in_tree:
                self.close(first, second)
            else:
                in_tree.add(child)

    def close(self, first: int, second: int) -> None:
        """Add a baseline, which checks all those on the tree's path between its ends."""
        while (first := self.find(first)) != (second := self.find(second)):
            lower = first if self._rank[first] > self._rank[second] else second
            self.join(lower, self._above[lower])
