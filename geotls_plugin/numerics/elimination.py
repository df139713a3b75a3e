"""The order in which a sparse normal matrix is factorised, as a tree of dense fronts.

It depends only on which stations are linked, and is found before any large array is made. The order is
that of minimum degree, with the bases of a radial network last.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spilu

from ..common import feedback, limits
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from .graph import adjacency
from .linalg import Array

FACTOR_ENTRIES = 150_000_000  # numbers in the factor, which take 1.2 GB
_DENSE = 150  # unknowns up to which one front is faster than finding an order
_SMALL_FRONT = 84  # rows up to which a front is cheaper than the Python calls for two
_MOST_OWN = 450  # rows that a front eliminates, so that a dense part is done in steps that show progress
_HUB = 300  # links from which a station is put last unasked: ordering it takes their square in time


class Front(NamedTuple):
    """Unknowns that are eliminated together. All unknowns are numbered in the order of elimination.

    Attributes:
        own: its own unknowns.
        border: the later ones that those are linked to by then, ascending.
        children: the earlier fronts whose borders lie in this one.
    """

    own: slice
    border: Array
    children: list[int]


@dataclass(eq=False)
class _Node:
    own: list[int]
    border: set[int]
    children: list[_Node] = field(default_factory=list)


def _minimum_degree(count: int, links: Array) -> Array:
    """Each station's place in the order."""
    graph = adjacency(count, links)
    hubs = np.diff(graph.indptr) > max(_HUB, 3 * np.sqrt(count))
    others = np.flatnonzero(~hubs)
    place = np.empty(count, int)
    place[hubs] = np.arange(len(others), count)
    if len(others):
        graph = graph[others][:, others]
        dominant = (sparse.diags(np.asarray(graph.sum(axis=1)).ravel() + 1) + graph).tocsc()
        # scipy offers SuperLU's ordering only with a factorisation. This one drops all entries, and is cheap.
        place[others] = spilu(
            dominant,
            drop_tol=1,
            fill_factor=1,
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        ).perm_c
    return place


def _too_dense() -> GeoTLSError:
    return GeoTLSError(
        tr(
            "The network has so many long ties that it cannot be solved in the memory of a desktop computer. "
            "Adjust the stations of the long ties first, and then the rest in parts, on those as control."
        )
    )


def _tree(graph: sparse.csr_matrix, size: int) -> list[_Node]:
    """The roots of the elimination tree. A child joins its parent where that adds little or no fill."""
    later = sparse.triu(graph, 1, format="csr")
    links, starts = later.indices.tolist(), later.indptr.tolist()
    waiting: dict[int, list[_Node]] = {}
    roots: list[_Node] = []
    entries = 0
    for station in range(graph.shape[0]):
        if not station % 500:
            feedback.progress()
        children = waiting.pop(station, [])
        border = set(links[starts[station] : starts[station + 1]]).union(*(item.border for item in children))
        border.discard(station)
        entries += size * size * len(border)
        if size * len(border) > limits.COVARIANCE_ROWS or entries > FACTOR_ENTRIES:
            raise _too_dense()
        node = _Node([station], border)
        for child in sorted(children, key=lambda item: -len(item.border)):
            width = len(node.own) + len(border)
            cheap = size * (width + len(child.own)) <= _SMALL_FRONT or width - len(child.border) <= width // 8
            if cheap and size * (len(node.own) + len(child.own)) <= _MOST_OWN:
                node.own += child.own
                node.children += child.children
            else:
                node.children.append(child)
        (waiting.setdefault(min(border), []) if border else roots).append(node)
    return roots


def elimination_order(station_of: Array, links: Array) -> tuple[Array, list[Front]]:
    """The unknowns in the order of elimination, and the fronts, children first.

    ``station_of`` has the station of each unknown, and ``links`` (l, 2) the stations that are connected.
    """
    if len(station_of) <= _DENSE:
        return np.arange(len(station_of)), [Front(slice(0, len(station_of)), np.zeros(0, int), [])]
    count = int(station_of.max()) + 1
    place = _minimum_degree(count, links)
    stack, nodes = _tree(adjacency(count, place[links]), round(len(station_of) / count)), []
    while stack:
        nodes.append(stack.pop())
        stack += nodes[-1].children
    nodes.reverse()
    # The stations are numbered once more, so that each front's own ones follow each other.
    renumbered = np.argsort([station for node in nodes for station in node.own])
    final = renumbered[place[station_of]]
    sizes = np.bincount(final, minlength=count)
    ends = np.cumsum(sizes)
    number = {node: index for index, node in enumerate(nodes)}
    # All the borders at once: their stations front by front and ascending, and then those stations' unknowns.
    widths = [len(node.border) for node in nodes]
    members = renumbered[np.fromiter(chain.from_iterable(node.border for node in nodes), int, sum(widths))]
    members = members[np.lexsort((members, np.repeat(np.arange(len(nodes)), widths)))]
    starts = np.append(0, np.cumsum(sizes[members]))
    borders = (ends[members] - starts[1:]).repeat(sizes[members]) + np.arange(starts[-1])
    cuts = starts[np.cumsum([0, *widths])].tolist()
    bounds = [0, *ends[renumbered[[node.own[-1] for node in nodes]]].tolist()]
    fronts = [
        Front(
            slice(*bounds[at : at + 2]), borders[cuts[at] : cuts[at + 1]], [number[c] for c in node.children]
        )
        for at, node in enumerate(nodes)
    ]
    return np.argsort(final, kind="stable"), fronts
