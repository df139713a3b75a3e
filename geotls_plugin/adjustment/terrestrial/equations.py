"""The observation equations: what the instrument would read at given coordinates, and the derivatives."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import sparse

from ...numerics.linalg import Array, multiply
from ..globe import EARTH_RADIUS, Globe
from ..observations import ANGLE, ANGLES, AZIMUTH, DIRECTION, HORIZONTAL, LEVELLED, SLOPE, ZENITH
from .network import Network

_TINY = 1e-9  # metres: keeps the derivatives of a plumb sight finite


def wrapped(angles: Array) -> Array:
    """Radians between −π and π."""
    return angles - math.tau * np.round(angles / math.tau)


@dataclass(frozen=True, eq=False)
class Earth:
    """What the sights are computed over.

    Attributes:
        globe: None for a flat Earth with parallel plumb lines and straight sights.
        refraction: k, the Earth's radius over the radius of a line of sight.
        north: gives, at some coordinates, the plane's bearing of the north from which an azimuth counts.
    """

    globe: Globe | None = None
    refraction: float = 0.0
    north: Callable[[Array], Array] | None = None


def flat_sights(network: Network, coordinates: Array) -> Array:
    """(m, 3): from the instrument to the target, on a flat Earth."""
    sights = coordinates[network.ends] - coordinates[network.starts]
    sights[:, 2] += network.ht - network.hi
    return sights


def _sights(network: Network, coordinates: Array, globe: Globe | None) -> tuple[Array, Array, Array]:
    """The sights to the targets and to the backsights in the station's horizon, and horizontal distances."""
    if globe is None:
        sights = flat_sights(network, coordinates)
        return sights, coordinates[network.backs] - coordinates[network.starts], np.hypot(*sights.T[:2])
    positions, axes = globe.place(coordinates)
    horizon, up = axes[network.starts], axes[:, 2]
    up_here, up_there = up[network.starts], up[network.ends]
    chords = positions[network.ends] - positions[network.starts]
    chords += network.ht[:, None] * up_there - network.hi[:, None] * up_here
    # A horizontal distance is the one at the mean height of its ends: the chord across the mean plumb line.
    middle = up_here + up_there
    across = np.linalg.norm(np.cross(chords, middle), axis=1) / np.linalg.norm(middle, axis=1)
    backs = multiply(horizon, positions[network.backs] - positions[network.starts])
    return multiply(horizon, chords), backs, across


def computed(network: Network, coordinates: Array, earth: Earth) -> Array:
    """Each observation from the coordinates. A direction is its bearing, with no orientation taken off."""
    sights, backs, across = _sights(network, coordinates, earth.globe)
    level = np.hypot(sights[:, 0], sights[:, 1])
    bearing = np.arctan2(sights[:, 0], sights[:, 1])
    # The air bends a sight towards the Earth, so the target appears higher by the angle k d / 2R.
    bent = earth.refraction * level / (2 * EARTH_RADIUS) if earth.globe else 0.0
    north = earth.north(coordinates)[network.starts] if earth.north and network.has(AZIMUTH) else 0.0
    by_type = {
        LEVELLED: coordinates[network.ends, 2] - coordinates[network.starts, 2],
        HORIZONTAL: across,
        SLOPE: np.hypot(level, sights[:, 2]),
        DIRECTION: bearing,
        ANGLE: bearing - np.arctan2(backs[:, 0], backs[:, 1]),
        AZIMUTH: bearing - north,
        ZENITH: np.arctan2(level, sights[:, 2]) - bent,
    }
    return np.choose(network.kinds, [by_type[kind] for kind in sorted(by_type)])


def misclosures(network: Network, coordinates: Array, earth: Earth, weights: Array) -> Array:
    """Observed − computed, with each set of directions turned to fit best."""
    differences = network.values - computed(network, coordinates, earth)
    rows = network.sets >= 0
    sets, share, turns = network.sets[rows], weights[rows], differences[rows]
    # The mean of angles, by way of their unit vectors, so that 399.9 and 0.1 gon give 0.
    mean = np.arctan2(np.bincount(sets, share * np.sin(turns)), np.bincount(sets, share * np.cos(turns)))
    differences[rows] -= mean[sets]
    return np.where(network.of(*ANGLES), wrapped(differences), differences)


def derivatives(network: Network, coordinates: Array) -> Array:
    """(m, 8): of each observation by its ``network.unknowns``, on a flat Earth."""
    east, north, up = flat_sights(network, coordinates).T
    level = np.maximum(np.hypot(east, north), _TINY)  # d
    slope = np.hypot(level, up)  # s
    zero, one = np.zeros(len(network)), np.ones(len(network))
    bearing = (north / level**2, -east / level**2, zero)  # t = atan2(Δe, Δn)
    tilt = up / (level * slope**2)
    by_target = {
        LEVELLED: (zero, zero, one),
        HORIZONTAL: (east / level, north / level, zero),
        SLOPE: (east / slope, north / slope, up / slope),
        DIRECTION: bearing,
        ANGLE: bearing,
        AZIMUTH: bearing,
        ZENITH: (east * tilt, north * tilt, -level / slope**2),  # z = atan2(d, Δh)
    }
    result = np.zeros((len(network), 8))
    for kind, columns in by_target.items():
        rows = np.flatnonzero(network.kinds == kind)
        result[rows, 3:6] = np.column_stack([column[rows] for column in columns])
    result[:, :3] = -result[:, 3:6]
    result[network.sets >= 0, 6] = -1  # direction = t − orientation

    angles = np.flatnonzero(network.of(ANGLE))  # angle = t − t of the backsight
    east, north, _ = (coordinates[network.backs[angles]] - coordinates[network.starts[angles]]).T
    back = np.column_stack([north, -east]) / np.maximum(east**2 + north**2, _TINY**2)[:, None]
    result[angles, 6:] = -back
    result[angles, :2] += back
    return result


def design_matrix(network: Network, coefficients: Array) -> sparse.csr_matrix:
    """A, over all the network's unknowns."""
    rows, slots = np.nonzero(coefficients)
    entries = (coefficients[rows, slots], (rows, network.unknowns[rows, slots]))
    return sparse.csr_matrix(entries, shape=(len(network), network.unknown_count))
