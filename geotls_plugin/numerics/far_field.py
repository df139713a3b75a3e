"""A sum of kernels at very many places, tile by tile.

Inside a tile, the kernel of a distant node is so smooth that a Chebyshev polynomial stands for it. The
kernels of all n nodes at a place are then b · B, where b holds those of the few near nodes and the
polynomials. Whoever uses a tile checks it at its ``probes``.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable

import numpy as np
from numpy.polynomial import chebyshev

from ..common import feedback
from .linalg import Array

_TERMS = 12  # along each axis
_REACH = 2.0  # of the near nodes, from a tile's centre, in halves of its side
_NODES_PER_TILE, _MOST_TILES = 16, 64
_LEAST_PLACES = 40  # in a tile, for it to be worth the trouble


def _lattice(steps: Array) -> Array:
    return np.stack(np.meshgrid(steps, steps, indexing="ij"), axis=-1).reshape(-1, 2)


def _polynomials(unit: Array) -> Array:
    """(m, terms²), at places from −1 to 1."""
    along_x, along_y = chebyshev.chebvander(unit.T, _TERMS - 1)
    return (along_x[:, :, None] * along_y[:, None]).reshape(len(unit), -1)


_SAMPLES = _lattice(np.cos(np.pi * (np.arange(_TERMS) + 0.5) / _TERMS))
_TO_COEFFICIENTS = np.linalg.inv(_polynomials(_SAMPLES))
# An interpolation errs most midway between its samples, and on the edges, to which the nodes are nearest.
_BETWEEN = _lattice(np.cos(np.pi * np.arange(_TERMS + 1) / _TERMS))
_PROBES = _BETWEEN[np.abs(_BETWEEN).max(axis=1) > 0.999]


class Tile:
    """``between`` gives the (m, n) kernels between places and nodes."""

    def __init__(
        self, between: Callable[[Array, Array], Array], nodes: Array, centre: Array, half: float
    ) -> None:
        self._between, self._nodes, self._centre, self._half = between, nodes, centre, half
        reach = np.abs(nodes - centre).max(axis=1) / half
        self._near = np.flatnonzero(reach < _REACH)
        self.probes: Array = np.vstack([centre + half * _PROBES, nodes[reach <= 1]])

    def basis(self, places: Array) -> Array:
        """b, a row for each place in the tile."""
        near = self._between(places, self._nodes[self._near])
        return np.hstack([near, _polynomials((places - self._centre) / self._half)])

    def kernels(self) -> Array:
        """B, by which b · B are the kernels of all nodes."""
        near, far = np.zeros((len(self._near), len(self._nodes))), self._between(self._samples, self._nodes)
        near[range(len(near)), self._near] = 1.0
        far[:, self._near] = 0.0
        return np.vstack([near, _TO_COEFFICIENTS @ far])

    def polynomial(self, function: Callable[[Array], Array]) -> Array:
        """C, by which b · C is a polynomial ``function`` of the places."""
        coefficients = _TO_COEFFICIENTS @ function(self._samples)
        return np.vstack([np.zeros((len(self._near), coefficients.shape[1])), coefficients])

    @property
    def _samples(self) -> Array:
        return self._centre + self._half * _SAMPLES


class Tiling:
    """Squares over the nodes, and one more all around."""

    def __init__(self, between: Callable[[Array, Array], Array], nodes: Array) -> None:
        self._between, self._nodes = between, nodes
        extent, count = np.ptp(nodes, axis=0), min(len(nodes) / _NODES_PER_TILE, _MOST_TILES)
        self._side = max(math.sqrt(extent.prod() / count), extent.max() / count)
        self._shape = np.ceil(extent / self._side).astype(int) + 2
        self._corner = nodes.min(axis=0) + (extent - self._side * self._shape) / 2

    def tile(self, number: int) -> Tile:
        centre = self._corner + self._side * (np.array(divmod(number, self._shape[1])) + 0.5)
        return Tile(self._between, self._nodes, centre, self._side / 2)

    def groups(self, places: Array) -> Iterator[tuple[int, Array]]:
        """The number of each tile that holds enough of the places, and their rows."""
        cells = np.floor((places - self._corner) / self._side)
        inside = np.flatnonzero(((cells >= 0) & (cells < self._shape)).all(axis=1))
        numbers = (cells[inside] @ [self._shape[1], 1]).astype(int)
        counts = np.bincount(numbers)
        for number, rows in enumerate(np.split(inside[np.argsort(numbers)], np.cumsum(counts)[:-1])):
            if len(rows) >= _LEAST_PLACES:
                feedback.progress()
                yield number, rows
