"""Groups of correlated observations. Those of one shape are worked on together, as stacks of matrices."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..numerics.linalg import Array

_ENTRIES = 2_000_000  # of the weight matrices that are worked on at once


@dataclass(frozen=True, eq=False)
class Batch:
    """g groups, each of m observations with k values between r points.

    Attributes:
        rows: (g, m), the observations.
        points: (g, r).
        weights: (g, km, km), which the adjustment uses.
        signs: for sessions, (g, m, r): −1 at each baseline's start and +1 at its end.
        closure: for sessions, the weights of the misclosures within each.
        span: for sessions, the projector onto the observations that close within each.
    """

    rows: Array
    points: Array
    weights: Array
    signs: Array | None = None
    closure: Array | None = None
    span: Array | None = None

    @property
    def dependent(self) -> int:
        """The number of baselines that follow from the others of their session."""
        groups, size = self.rows.shape
        return 0 if self.closure is None else groups * (size - self.points.shape[1] + 1)


def all_pairs(members: Array) -> Array:
    """(g·m·m, 2): every ordered pair within each row of ``members`` (g, m)."""
    return np.stack(np.broadcast_arrays(members[:, :, None], members[:, None]), axis=-1).reshape(-1, 2)


def diagonal_blocks(matrices: Array, size: int = 3) -> Array:
    """(g, m, k, k) from matrices (g, km, km)."""
    count = matrices.shape[1] // size
    return np.einsum("giaib->giab", matrices.reshape(len(matrices), count, size, count, size))


def distinct(members: Array) -> tuple[Array, Array]:
    """The different values in each of (g, …), ascending, and each member's place among them.

    A row with fewer than the others repeats its last one.
    """
    flat, groups = members.reshape(len(members), -1), np.arange(len(members))[:, None]
    order = np.argsort(flat, axis=1, kind="stable")
    ascending, places = flat[groups, order], np.empty_like(order)
    places[groups, order] = np.cumsum(np.diff(ascending, axis=1, prepend=ascending[:, :1]) > 0, axis=1)
    values = ascending[:, -1:].repeat(places.max() + 1, axis=1)
    values[groups, places] = flat
    return values, places.reshape(members.shape)


def by_shape(groups: Iterable[Array], points: Array) -> Iterator[tuple[Array, Array, Array]]:
    """Of groups of one shape: their rows (g, m), their points (g, r), and each observation's among those."""
    sizes: dict[int, list[Array]] = {}
    for rows in groups:
        sizes.setdefault(len(rows), []).append(rows)
    for size, members in sizes.items():
        step = _ENTRIES // (3 * size) ** 2 + 1
        for first in range(0, len(members), step):
            feedback.progress()
            rows = np.array(members[first : first + step])
            own, places = distinct(points[rows])
            counts = places.max(axis=(1, 2)) + 1
            for count in np.unique(counts):
                yield rows[counts == count], own[counts == count, :count], places[counts == count]
