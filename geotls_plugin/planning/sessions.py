"""Observing sessions: r receivers give r − 1 baselines, which touch at most r stations and close no loop."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..common import feedback, limits
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..common.public import Warned, public
from ..coordinates.points import Points
from ..coordinates.stations import Pair, cartesian, lengths_of, station_rows
from ..numerics.graph import pieces, spanning_order
from ..numerics.linalg import Array
from .itinerary import assign_receivers, order_sessions
from .packing import Packing
from .receivers import checked_repeats

_EFFORT, _MOST_TRIES = 3000, 40  # a search packs about this many baselines in all, in at most these tries


@dataclass(frozen=True, eq=False)
class Schedule(Warned):
    """Observations in sessions. A baseline that is observed several times is in as many rows.

    Attributes:
        pairs: (m, 2), the rows of each observation's stations.
        sessions: each observation's session, from 1.
        occupied: (s, r), each receiver's station row in each session, or −1 where it is idle.
        lower_bound: no schedule has fewer sessions.
        moves: how often a receiver changes its station after the first session.
        origins: the baseline of the plan that each observation is of.
    """

    stations: Points
    pairs: Array
    sessions: Array
    occupied: Array
    lower_bound: int
    moves: int
    origins: Array

    @property
    def count(self) -> int:
        return len(self.occupied)

    @property
    def occupations(self) -> Array:
        """For each station, the number of sessions in which it is occupied."""
        return np.bincount(self.occupied[self.occupied >= 0], minlength=len(self.stations))


def _lower_bound(count: int, pairs: Array, receivers: int, occupations: int) -> int:
    """A session holds at most r − 1 baselines, no more than a spanning forest does, and each pair once."""
    labels = pieces(count, pairs)
    sizes, edges = np.bincount(labels), np.bincount(labels[pairs[:, 0]], minlength=labels.max() + 1)
    per_piece = -(-edges // np.clip(sizes - 1, 1, receivers - 1))
    repeats = max(Counter(map(frozenset, pairs.tolist())).values())
    setups = -(-occupations * len(np.unique(pairs)) // receivers)
    together = per_piece.sum() if receivers <= 3 else per_piece.max()
    return int(max(-(-len(pairs) // (receivers - 1)), together, repeats, setups, occupations))


def _ranks(count: int, pairs: Array, chance: random.Random) -> list[int]:
    """Each station's place in a breadth-first walk from a random one."""
    rank = np.full(count, -1)
    for root in chance.sample(range(count), count):
        if rank[root] < 0 and root in pairs:
            order = spanning_order(count, pairs, root)[0]
            rank[order] = rank.max() + 1 + np.arange(len(order))
    return rank.tolist()


def _for_occupations(pairs: Array, repeats: Array, lengths: Array, count: int, occupations: int) -> Array:
    """The repeats, raised until each station has a baseline for each of its occupations."""
    repeats = repeats.copy()
    lacking = occupations - np.bincount(pairs.ravel(), repeats.repeat(2), count)
    for station in np.intersect1d(np.flatnonzero(lacking > 0), pairs).tolist():
        rows = np.flatnonzero((pairs == station).any(axis=1))
        while lacking[station] > 0:
            # One that helps its other end too, then one that was observed least, then a short one.
            row = rows[np.lexsort((lengths[rows], repeats[rows], lacking[pairs[rows]].min(axis=1) <= 0))[0]]
            repeats[row] += 1
            lacking[pairs[row]] -= 1
    return repeats


@public
def plan_sessions(
    stations: Points,
    baselines: Sequence[Pair],
    *,
    receivers: int = 3,
    repeats: ArrayLike | None = None,
    occupations: int = 1,
) -> Schedule:
    """Split baselines into as few sessions as a seeded search finds, ordered so that few receivers move.

    Args:
        baselines: pairs of station ids.
        receivers: how many observe at the same time.
        repeats: how often each baseline is to be observed, each time in another session; by default once.
        occupations: the least number of sessions in which each station is occupied. A station with too few
            baselines for that gets one of them repeated.

    Returns:
        Each observation's session, and where each receiver stands.

    Example:
        >>> from geotls_plugin import Points, plan_sessions
        >>> stations = Points([[0, 0], [1000, 0], [500, 800]], ["A", "B", "C"])
        >>> schedule = plan_sessions(stations, [("A", "B"), ("B", "C"), ("C", "A")], repeats=[2, 1, 1])
        >>> schedule.count, schedule.occupations.tolist()
        (2, [2, 2, 2])
    """
    if receivers < 2:
        raise GeoTLSError(tr("A baseline takes at least two receivers."))
    if occupations < 1:
        raise GeoTLSError(tr("OCCUPATIONS must be at least 1."))
    limits.require_within(max(len(baselines), occupations), limits.SESSION_BASELINES, tr("Baselines"))
    coordinates, count = cartesian(stations), len(stations)
    planned = station_rows(stations, baselines, tr("Baselines"))
    counts = checked_repeats(repeats, len(planned))
    least = max(int(counts.sum()), occupations * len(np.unique(planned)) // 2)
    limits.require_within(least, limits.SESSION_BASELINES, tr("Baselines with their repeats"))
    counts = _for_occupations(planned, counts, lengths_of(coordinates, planned), count, occupations)
    origins = np.arange(len(planned)).repeat(counts)
    pairs = planned[origins]
    bound = _lower_bound(count, pairs, receivers, occupations)
    chance = random.Random(0)  # nosec: a repeatable search, not a secret
    tries = int(np.clip(_EFFORT // len(pairs), 1, _MOST_TRIES))
    options: list[tuple[int, int, int, list[list[int]], Array]] = []
    for attempt in range(tries):
        feedback.progress(attempt / tries)
        packing = Packing(pairs.tolist(), receivers, _ranks(count, pairs, chance), occupations).tighten(bound)
        if not options or len(packing) <= min(options)[0]:
            order = order_sessions([set(pairs[members].ravel().tolist()) for members in packing], coordinates)
            occupied, moves = assign_receivers(
                [pairs[packing[index]] for index in order], coordinates, receivers
            )
            options.append((len(packing), moves, attempt, [packing[index] for index in order], occupied))
    _, moves, _, packing, occupied = min(options)
    sessions = np.empty(len(pairs), int)
    for number, members in enumerate(packing, 1):
        sessions[members] = number
    schedule = Schedule(
        stations=stations,
        pairs=pairs,
        sessions=sessions[np.lexsort((sessions, origins))],  # a baseline's repeats in the order of time
        occupied=occupied,
        lower_bound=bound,
        moves=moves,
        origins=origins,
    )
    if (once := schedule.occupations == 1).any():
        feedback.warn(
            "set_up_once",
            tr(
                "These stations are set up only once, so nothing would show a wrong antenna height there: "
                "{ids}. Set OCCUPATIONS to 2.",
                ids=listed(stations.named(once), 30),
            ),
            stations.named(once),
        )
    return schedule
