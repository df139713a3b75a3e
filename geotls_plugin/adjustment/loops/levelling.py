"""The surveyor's own checks of levelling: forward against back, and round a loop."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...numerics.linalg import Array
from ..network import Network
from ..observations import LEVELLED
from .short_loops import short_loops


class Misclosure(NamedTuple):
    """The sum of the height differences along ``stations`` and back to the first. All in metres.

    ``length`` is NaN where a line has none, and ``sigma`` follows from the lines' precision.
    """

    stations: list[str]
    length: float
    value: float
    sigma: float


class LevellingChecks(NamedTuple):
    """``runs`` compares each later run of a line with its first; ``loops`` use the mean of a line's runs."""

    runs: list[Misclosure]
    loops: list[Misclosure]


def levelling_checks(network: Network, sigmas: Array) -> LevellingChecks:
    runs: list[Misclosure] = []
    loops: list[Misclosure] = []
    lines: dict[tuple[int, int], list[int]] = {}
    for row in np.flatnonzero(network.of(LEVELLED)).tolist():
        start, end = int(network.starts[row]), int(network.ends[row])
        if start == end:
            loops.append(
                Misclosure([network.ids[start]], network.lengths[row], network.values[row], sigmas[row])
            )
        else:
            lines.setdefault((min(start, end), max(start, end)), []).append(row)
    if not lines:
        return LevellingChecks(runs, loops)
    means = []  # of each line, from its lower-numbered point: length, height difference, variance
    for (low, _), rows in lines.items():
        first, rises = rows[0], network.values[rows] * np.where(network.starts[rows] == low, 1, -1)
        ids = [network.ids[network.starts[first]], network.ids[network.ends[first]]]
        sign = 1 if network.starts[first] == low else -1
        for row, rise in zip(rows[1:], rises[1:]):
            length = (network.lengths[first] + network.lengths[row]) / 2
            runs.append(
                Misclosure(ids, length, sign * (rises[0] - rise), math.hypot(sigmas[first], sigmas[row]))
            )
        weights = sigmas[rows] ** -2
        means.append((network.lengths[rows].mean(), weights @ rises / weights.sum(), 1 / weights.sum()))
    lengths, rises, variances = np.array(means).T
    for loop in short_loops(len(network.ids), np.array(list(lines)), variances):
        loops.append(
            Misclosure(
                stations=[network.ids[point] for point in loop.stations],
                length=float(lengths[loop.rows].sum()),
                value=float(rises[loop.rows] @ loop.signs),
                sigma=math.sqrt(variances[loop.rows].sum()),
            )
        )
    return LevellingChecks(runs, loops)
