"""The observations as arrays over numbered points, in metres and radians."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ...common import limits
from ...common.i18n import listed, tr
from ...numerics.linalg import Array
from ..observations import ANGLE, DIRECTION, LEVELLED, SLOPE, ZENITH, Observations

AXES = {1: [2], 2: [0, 1], 3: [0, 1, 2]}  # which of east, north and height a point of each size has


class Network:
    """The ``rows`` of the observations that take part in an adjustment.

    The unknowns are numbered as east, north and height of each point, and then an orientation for each set.

    Attributes:
        ids: the points, in the order in which the observations name them.
        starts, ends, backs: each observation's points. ``backs`` repeats ``starts`` except for an angle.
        sets: the orientation of each direction, and −1 for other observations.
        depends_on: (m, 3), whether each observation depends on east, north and height.
        observed: (n, 3), which of a point's east, north and height any observation depends on.
    """

    def __init__(self, observations: Observations, rows: Array) -> None:
        self.observations, self.rows = observations, rows
        self.kinds = observations.kinds[rows]
        self.values = (observations.values * observations.factors)[rows]
        self.sigmas = (observations.sigmas * observations.factors)[rows]
        self.lengths = observations.lengths[rows]
        vertical = self.of(SLOPE, ZENITH)
        self.hi = np.nan_to_num(observations.hi[rows]) * vertical
        self.ht = np.nan_to_num(observations.ht[rows]) * vertical

        points: dict[str, int] = {}
        sets: dict[tuple[int, str], int] = {}
        numbers = []
        for row, kind in zip(rows.tolist(), self.kinds.tolist()):
            start = points.setdefault(observations.from_ids[row], len(points))
            back = points.setdefault(observations.backsights[row], len(points)) if kind == ANGLE else start
            end = points.setdefault(observations.to_ids[row], len(points))
            group = sets.setdefault((start, observations.sets[row]), len(sets)) if kind == DIRECTION else -1
            numbers.append((start, end, back, group))
        limits.require_within(len(points), limits.TERRESTRIAL_STATIONS, tr("Stations"))
        self.ids = list(points)
        self.starts, self.ends, self.backs, self.sets = np.array(numbers).T
        self.set_stations = np.array([station for station, _ in sets], int)
        in_plane = self.kinds != LEVELLED
        self.depends_on = np.column_stack([in_plane, in_plane, self.of(LEVELLED, SLOPE, ZENITH)])
        self.observed = np.zeros((len(points), 3), bool)
        for axis, chosen in enumerate(self.depends_on.T):
            self.observed[self.points_of(chosen), axis] = True

    def __len__(self) -> int:
        return len(self.rows)

    def of(self, *kinds: int) -> Array:
        """Which observations are of these types."""
        return np.isin(self.kinds, kinds)

    def has(self, *kinds: int) -> bool:
        return bool(self.of(*kinds).any())

    def points_of(self, chosen: Array) -> Array:
        """The points of some observations, with repeats."""
        return np.concatenate([self.starts[chosen], self.ends[chosen], self.backs[chosen]])

    def named(self, points: Iterable[int]) -> str:
        return listed((self.ids[point] for point in points), 30)

    def labels(self, chosen: Array) -> list[str]:
        return [self.observations.labels[row] for row in self.rows[chosen].tolist()]

    @property
    def unknown_count(self) -> int:
        return 3 * len(self.ids) + len(self.set_stations)

    @cached_property
    def owners(self) -> Array:
        """The point of each unknown."""
        return np.concatenate([np.arange(len(self.ids)).repeat(3), self.set_stations])

    @cached_property
    def links(self) -> Array:
        """(l, 2): the pairs of points that share an observation, each once."""
        angles = self.of(ANGLE)
        first = np.concatenate([self.starts, self.starts[angles], self.ends[angles]])
        second = np.concatenate([self.ends, self.backs[angles], self.backs[angles]])
        keys = np.unique(np.minimum(first, second) * len(self.ids) + np.maximum(first, second))
        pairs = np.column_stack(np.divmod(keys, len(self.ids)))
        return pairs[pairs[:, 0] != pairs[:, 1]]

    @cached_property
    def unknowns(self) -> Array:
        """(m, 8): those of each observation's station and target, then its backsight's or its orientation."""
        extra = 3 * self.backs[:, None] + np.arange(2)
        directions = self.sets >= 0
        extra[directions] = 3 * len(self.ids) + self.sets[directions, None]
        axes = np.arange(3)
        return np.hstack([3 * self.starts[:, None] + axes, 3 * self.ends[:, None] + axes, extra])
