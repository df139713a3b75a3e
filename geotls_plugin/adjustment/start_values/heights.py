"""Approximate heights, and points in space that only slope distances reach."""

from __future__ import annotations

from collections import deque

import numpy as np

from ...numerics.linalg import Array
from ..network import Network
from ..observations import LEVELLED, SLOPE, ZENITH
from .loci import clearly_worse
from .sightings import partners, rows_with

_FLAT = 1e-3  # spheres' centres that spread less than this share along an axis do not fix it
_STEEPEST = 1e-3  # the sine of a zenith angle below which a horizontal distance gives no height


def carry_heights(network: Network, coordinates: Array) -> None:
    """Fill in every height that levelling or a zenith angle leads to from a known one."""
    heights = coordinates[:, 2]
    if not np.isnan(heights[network.observed[:, 2]]).any():
        return
    level = np.hypot(*(coordinates[network.ends] - coordinates[network.starts]).T[:2])
    sine, slope = np.sin(network.values), partners(network, SLOPE)
    slope = np.where(np.isnan(slope), level / np.where(sine > _STEEPEST, sine, np.nan), slope)
    rises = slope * np.cos(network.values) + network.hi - network.ht  # Δh = s cos z + hi − ht
    steps: list[list[tuple[int, float]]] = [[] for _ in network.ids]
    for start, end, rise in rows_with(network, LEVELLED, network.values) + rows_with(network, ZENITH, rises):
        steps[start].append((end, rise))
        steps[end].append((start, -rise))
    known = {point: float(heights[point]) for point in np.flatnonzero(~np.isnan(heights)).tolist()}
    queue = deque(known)
    while queue:
        point = queue.popleft()
        for other, rise in steps[point]:
            if other not in known:
                known[other] = known[point] + rise
                queue.append(other)
    heights[list(known)] = list(known.values())


def _on_spheres(point: Array, centres: Array, radii: Array) -> list[Array]:
    """The point with its missing coordinates filled in: one solution, two mirror images, or none."""
    missing = np.isnan(point)
    squares = radii**2 - ((centres - point)[:, ~missing] ** 2).sum(axis=1)
    middle = centres[:, missing].mean(axis=0)
    arms = centres[:, missing] - middle
    # |x − cᵢ|² = rᵢ², less its mean over i, is linear: 2 cᵢ·x = |cᵢ|² − rᵢ² − mean.
    right = (arms**2).sum(axis=1) - squares
    left, spreads, axes = np.linalg.svd(arms)
    rank = int((spreads > _FLAT * radii.mean()).sum())
    if rank < missing.sum() - 1:
        return []
    # Along the weakest axis the solution comes from a root, and may have either sign.
    rank = int(missing.sum()) - 1
    foot = axes[:rank].T @ (left[:, :rank].T @ (right - right.mean()) / (2 * spreads[:rank]))
    across = np.sqrt(max(-right.mean() - foot @ foot, 0))
    options = [point.copy(), point.copy()]
    for option, sign in zip(options, (1, -1)):
        option[missing] = middle + foot + sign * across * axes[-1]
    first, second = (
        np.abs(np.linalg.norm(option - centres, axis=1) / radii - 1).mean() for option in options
    )
    if clearly_worse(first, second) or clearly_worse(second, first) or not across:
        return [options[0] if first < second else options[1]]
    return options


def cut_spheres(network: Network, coordinates: Array) -> dict[int, list[Array]]:
    """Fill in points from their slope distances to known ones. Gives those that have two solutions."""
    incomplete = (np.isnan(coordinates) & network.observed).any(axis=1)
    reaches: dict[int, list[tuple[int, float, float]]] = {}
    for row in np.flatnonzero(network.of(SLOPE) & (incomplete[network.starts] | incomplete[network.ends])):
        start, end, lift = int(network.starts[row]), int(network.ends[row]), network.hi[row] - network.ht[row]
        reaches.setdefault(end, []).append((start, network.values[row], lift))
        reaches.setdefault(start, []).append((end, network.values[row], -lift))
    forks: dict[int, list[Array]] = {}
    queue = deque(reaches)
    while queue:
        point = queue.popleft()
        spheres = [sphere for sphere in reaches[point] if not incomplete[sphere[0]]]
        if not (incomplete[point] and spheres):
            continue
        others, radii, lifts = map(np.array, zip(*spheres))
        options = _on_spheres(coordinates[point], coordinates[others] + np.outer(lifts, [0, 0, 1]), radii)
        if len(options) == 1:
            coordinates[point], incomplete[point] = options[0], False
            forks.pop(point, None)
            queue += [other for other, _, _ in reaches[point]]
        elif options:
            forks[point] = options
    return forks
