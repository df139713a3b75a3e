"""The order of the sessions, and which receiver stands where."""

from __future__ import annotations

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

from ..common import feedback
from ..numerics.linalg import Array

_MOST_FOR_EXCHANGES = 400


def order_sessions(sessions: list[set[int]], coordinates: Array) -> list[int]:
    """An order in which neighbours share many stations, or lie close: nearest first, then 2-opt."""
    centres = np.array([coordinates[list(stations)].mean(axis=0) for stations in sessions])
    centres = (centres - centres.mean(axis=0)) / (2 * np.ptp(centres, axis=0).sum() or 1.0)
    visits: dict[int, list[int]] = {}
    for index, stations in enumerate(sessions):
        for station in stations:
            visits.setdefault(station, []).append(index)

    def costs(index: int) -> Array:
        shared = np.bincount(
            [other for station in sessions[index] for other in visits[station]], minlength=len(sessions)
        )
        return np.linalg.norm(centres - centres[index], axis=1) - shared

    order = [int(np.linalg.norm(centres, axis=1).argmax())]
    visited = np.zeros(len(sessions), bool)
    while len(order) < len(sessions):
        feedback.progress()
        visited[order[-1]] = True
        order.append(int(np.where(visited, np.inf, costs(order[-1])).argmin()))
    if len(sessions) > _MOST_FOR_EXCHANGES:
        return order
    # A last, free stop makes the path a tour, so that its ends can change too.
    table = np.pad([costs(index) for index in range(len(sessions))], (0, 1))
    tour = np.array([len(sessions), *order])
    while True:
        following = np.roll(tour, -1)
        now = table[tour, following]
        gain = np.triu(
            now[:, None] + now - table[np.ix_(tour, tour)] - table[np.ix_(following, following)], 1
        )
        if gain.max() < 1e-9:
            return tour[1:].tolist()
        first, last = np.unravel_index(gain.argmax(), gain.shape)
        tour[first + 1 : last + 1] = tour[first + 1 : last + 1][::-1]


def assign_receivers(sessions: list[Array], coordinates: Array, receivers: int) -> tuple[Array, int]:
    """Each receiver's station in each session (−1: idle), and how many moves that takes after the first."""
    needed = [np.unique(pairs) for pairs in sessions]
    receivers = min(receivers, max(map(len, needed)))
    occupied, standing, moves = np.full((len(sessions), receivers), -1), np.full(receivers, -1), 0
    for number, stations in enumerate(needed):
        travel = cdist(coordinates[standing], coordinates[stations]) * (standing >= 0)[:, None]
        moving = standing[:, None] != stations
        who, where = linear_sum_assignment(travel + moving * (1 + receivers * travel.max()))
        moves += int(moving[who, where].sum()) if number else 0
        occupied[number, who] = standing[who] = stations[where]
    return occupied, moves
