"""The observations and baselines as arrays over numbered points, in metres and radians."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain

import numpy as np

from ..common import limits
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from .kinds import KINDS
from .kinds.kind import Determines
from .observations import ANGLE, DIRECTION, LEVELLED, SLOPE, TYPES, ZENITH, Observations
from .vectors import Baselines

AXES = {1: [2], 2: [0, 1], 3: [0, 1, 2]}  # which of east, north and height a point of each size has
BASELINE = len(KINDS)  # its place among the types
ALL_TYPES = (*TYPES, "baseline")


class Network:
    """What takes part in an adjustment: some ``rows`` of the observations, and the baselines.

    Unknowns come in nodes of three: a node for each point, then one for the orientation of each set of
    directions, and last one for the geoid.

    Attributes:
        ids: the points, in the order in which the observations name them, after any ``first`` ones.
        starts, ends, backs: each observation's points. ``backs`` repeats ``starts`` except for an angle.
        sets: the orientation of each direction, and −1 for other observations.
        pairs: (b, 2), each baseline's points.
        depends_on: (m, 3), whether each observation depends on east, north and height.
        observed: (n, 3), which of a point's east, north and height anything depends on.
    """

    def __init__(
        self,
        observations: Observations | None,
        rows: Array,
        baselines: Baselines | None = None,
        first: Sequence[str] = (),
    ) -> None:
        self.observations, self.rows, self.baselines = observations, rows, baselines
        self.name = listed(part.name for part in (observations, baselines) if part is not None)
        self.kinds = self.column("kinds").astype(int)
        factors = self.column("factors")
        self.values, self.sigmas = self.column("values") * factors, self.column("sigmas") * factors
        self.lengths = self.column("lengths")
        hi, ht = np.nan_to_num([self.column("hi"), self.column("ht")])
        self.values += (hi - ht) * self.of(LEVELLED)  # between the marks
        self.hi, self.ht = hi * self.of(SLOPE, ZENITH), ht * self.of(SLOPE, ZENITH)

        names: list[str] = []
        sets: dict[tuple[str, str], int] = {}
        self.sets = np.full(len(rows), -1)
        if observations is not None:
            columns = np.array([observations.from_ids, observations.backsights, observations.to_ids], object)
            starts, backs, ends = columns[:, rows]
            names = np.column_stack([starts, np.where(self.of(ANGLE), backs, starts), ends]).ravel().tolist()
            circles = (
                (observations.from_ids[row], observations.sets[row]) for row in self.rows_of(DIRECTION)
            )
            self.sets[self.of(DIRECTION)] = [sets.setdefault(circle, len(sets)) for circle in circles]
        if baselines is not None:
            names += chain.from_iterable(zip(baselines.from_ids, baselines.to_ids))
        number = {name: row for row, name in enumerate(dict.fromkeys(chain(first, names)))}
        most = limits.TERRESTRIAL_STATIONS if len(rows) else limits.NETWORK_STATIONS
        limits.require_within(len(number), most, tr("Stations"))
        self.ids = list(number)
        points = np.fromiter(map(number.__getitem__, names), np.int64, len(names))
        self.starts, self.backs, self.ends = points[: 3 * len(rows)].reshape(-1, 3).T.copy()
        self.pairs = points[3 * len(rows) :].reshape(-1, 2)
        self.set_stations = np.array([number[station] for station, _ in sets], int)

        self.depends_on = np.array([(kind.plane, kind.plane, kind.height) for kind in KINDS])[self.kinds]
        self.observed = np.zeros((len(number), 3), bool)
        self.observed[self.pairs] = True
        for axis, chosen in enumerate(self.depends_on.T):
            self.observed[self.points_of(chosen), axis] = True

    def __len__(self) -> int:
        """The number of observations, without the baselines."""
        return len(self.kinds)

    def column(self, name: str) -> Array:
        """Numbers of the observations' table, for the rows that take part."""
        return np.zeros(0) if self.observations is None else getattr(self.observations, name)[self.rows]

    def of(self, *kinds: int) -> Array:
        """Which observations are of these types."""
        wanted = np.zeros(len(KINDS), bool)
        wanted[list(kinds)] = True
        return wanted[self.kinds]

    def rows_of(self, kind: int) -> list[int]:
        """In the observations' table."""
        return self.rows[self.of(kind)].tolist()

    def has(self, *kinds: int) -> bool:
        return bool(self.of(*kinds).any())

    def determines(self, what: Determines) -> bool:
        """Whether any of the observations does. A baseline determines all."""
        return bool(len(self.pairs)) or any(KINDS[kind].determines & what for kind in np.unique(self.kinds))

    def points_of(self, chosen: Array) -> Array:
        """The points of some observations, with repeats."""
        return np.concatenate([self.starts[chosen], self.ends[chosen], self.backs[chosen]])

    def ids_of(self, points: Iterable[int]) -> list[str]:
        return [self.ids[point] for point in points]

    def named(self, points: Iterable[int]) -> str:
        return listed(self.ids_of(points), 30)

    @cached_property
    def types(self) -> Array:
        """The places in ``ALL_TYPES`` of all that was measured: the observations, and then the baselines."""
        return np.concatenate([self.kinds, np.full(len(self.pairs), BASELINE)])

    @property
    def geoid_node(self) -> int:
        return len(self.ids) + len(self.set_stations)

    @cached_property
    def links(self) -> Array:
        """(l, 2): the pairs of points that share an observation or a baseline, each once."""
        angles = self.of(ANGLE)
        first = np.concatenate([self.starts, self.starts[angles], self.ends[angles], self.pairs[:, 0]])
        second = np.concatenate([self.ends, self.backs[angles], self.backs[angles], self.pairs[:, 1]])
        keys = np.unique(np.minimum(first, second) * len(self.ids) + np.maximum(first, second))
        pairs = np.column_stack(np.divmod(keys, len(self.ids)))
        return pairs[pairs[:, 0] != pairs[:, 1]]
