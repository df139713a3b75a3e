"""The observations as a draughtsman wants them: bundles of rays, and horizontal distances.

A position in the plane is the complex number north + i·east. Its argument is then the bearing, and a
product with a unit number turns it clockwise.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.linalg import Array
from ..network import Network
from ..observations import ANGLE, AZIMUTH, BEARINGS, HORIZONTAL, SLOPE, ZENITH

_NORTH = -1  # stands among the targets while the bundles are put together
Rays = dict[int, complex]


@dataclass(eq=False)
class Bundle:
    """Directions from a station that share one orientation, as unit numbers. An azimuth gives ``north``."""

    station: int
    rays: Rays
    north: complex | None


def _merged(pieces: list[Rays]) -> list[Rays]:
    """One station's sets and angles, turned onto each other wherever they share a target."""
    bundles: list[Rays] = []
    for rays in pieces:
        apart = []
        for other in bundles:
            common = next((target for target in rays if target in other), None)
            if common is None:
                apart.append(other)
                continue
            turn = other[common] / rays[common]
            other.update({target: ray * turn for target, ray in rays.items() if target not in other})
            rays = other
        bundles = [*apart, rays]
    return bundles


def rows_with(network: Network, kind: int, values: Array) -> list[tuple[int, int, float]]:
    """The station, the target and one of ``values`` for each observation of a type, unless that is NaN."""
    rows = network.of(kind) & ~np.isnan(values)
    return list(zip(network.starts[rows].tolist(), network.ends[rows].tolist(), values[rows].tolist()))


def partners(network: Network, kind: int) -> Array:
    """For each observation, the value of one of ``kind`` between the same two points, or NaN."""
    keys = np.minimum(network.starts, network.ends) * len(network.ids) + np.maximum(
        network.starts, network.ends
    )
    pairs, index = np.unique(keys, return_inverse=True)
    values, rows = np.full(len(pairs), np.nan), network.of(kind)
    values[index[rows]] = network.values[rows]
    return values[index]


class Sightings:
    """Bundles and distances, by point. ``heights`` serve to level a slope distance with no zenith angle."""

    def __init__(self, network: Network, heights: Array) -> None:
        count = len(network.ids)
        self.points = set(np.flatnonzero(network.observed[:, 0]).tolist())
        self.distances: list[dict[int, float]] = [{} for _ in range(count)]
        rise = heights[network.ends] - heights[network.starts] + network.ht - network.hi
        from_heights = np.sqrt(np.maximum(network.values**2 - rise**2, 0))
        from_zenith = network.values * np.sin(partners(network, ZENITH))
        level = np.where(np.isnan(from_zenith), from_heights, from_zenith)
        for start, end, length in rows_with(network, SLOPE, level) + rows_with(
            network, HORIZONTAL, network.values
        ):
            if length > 0:
                self.distances[start][end] = self.distances[end][start] = length

        self.bundles = self._bundles(network)
        self.standing: list[list[Bundle]] = [[] for _ in range(count)]  # at each point
        self.aiming: list[list[Bundle]] = [[] for _ in range(count)]  # that have a ray to each point
        for bundle in self.bundles:
            self.standing[bundle.station].append(bundle)
            for target in bundle.rays:
                self.aiming[target].append(bundle)
        self.neighbours: list[list[int]] = [[] for _ in range(count)]
        for first, second in network.links.tolist():
            self.neighbours[first].append(second)
            self.neighbours[second].append(first)

    @staticmethod
    def _bundles(network: Network) -> list[Bundle]:
        rows = network.of(*BEARINGS)
        columns = (network.kinds, network.starts, network.ends, network.backs, network.sets)
        pieces: dict[int, list[Rays]] = {}
        sets: dict[int, Rays] = {}
        rays = np.exp(1j * network.values[rows]).tolist()
        for ray, kind, start, end, back, group in zip(rays, *(column[rows].tolist() for column in columns)):
            if kind in (ANGLE, AZIMUTH):
                pieces.setdefault(start, []).append({back if kind == ANGLE else _NORTH: 1 + 0j, end: ray})
            elif group in sets:
                sets[group][end] = ray
            else:
                sets[group] = {end: ray}
                pieces.setdefault(start, []).append(sets[group])
        return [
            Bundle(station, merged, north=merged.pop(_NORTH, None))
            for station, own in pieces.items()
            for merged in _merged(own)
        ]
