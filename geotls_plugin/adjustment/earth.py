"""The network's points on the Earth, and the sights between them."""

from __future__ import annotations

import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..numerics.linalg import Array, multiply
from .frame import Frame
from .geoid import Geoid
from .globe import Globe

if TYPE_CHECKING:
    from .network import Network

_TINY = 1e-9  # metres: keeps the derivatives of a plumb sight finite


@dataclass(frozen=True, eq=False)
class Earth:
    """What the observations are computed over.

    Attributes:
        globe: None for a flat Earth with parallel plumb lines.
        refraction: k, the Earth's radius over the radius of a line of sight.
    """

    frame: Frame
    geoid: Geoid
    globe: Globe | None = None
    refraction: float = 0.0

    def at_points(self, rows: Array) -> Earth:
        """The same under some of the points."""
        geoid = self.geoid
        if geoid.deflections is not None:
            undulations = np.asarray(geoid.undulations)[rows]
            geoid = replace(geoid, undulations=undulations, deflections=geoid.deflections[rows])
        return replace(self, geoid=geoid)


class Places:
    """The points at some coordinates of the frame.

    Attributes:
        above_ellipsoid, above_sea: (n,), h and H.
        positions: (n, 3) in space, along the axes of the baselines.
        normal, plumb: (n, 3, 3), whose rows are east, north and up of the ellipsoid and of the plumb line.
    """

    def __init__(self, earth: Earth, coordinates: Array) -> None:
        self.earth, self.coordinates = earth, coordinates
        self.above_ellipsoid, self.above_sea = earth.geoid.both_heights(coordinates[:, 2])
        self.positions = coordinates
        self.normal = self.plumb = np.broadcast_to(np.eye(3), (len(coordinates), 3, 3))
        if earth.globe:
            on_ellipsoid = np.column_stack([coordinates[:, :2], self.above_ellipsoid])
            self.positions, self.normal = earth.globe.place(on_ellipsoid)
            if not earth.frame.globe:  # local coordinates, whose baselines are along their own axes
                self.positions, self.normal = (
                    part @ earth.globe.axes.T for part in (self.positions, self.normal)
                )
            self.plumb = earth.geoid.plumb_axes(self.normal)


class Sights:
    """Some ``rows`` of the network's observations, from the instrument to the target.

    Values are computed in space, and so are exact. Derivatives are taken from the ``flat`` sights, where a
    shift or a turn of the whole network changes nothing at all, so that the datum defect is exact too.
    """

    def __init__(self, places: Places, network: Network, rows: Array) -> None:
        self.places = places
        self.starts, self.ends, self.backs = network.starts[rows], network.ends[rows], network.backs[rows]
        self.hi, self.ht = network.hi[rows], network.ht[rows]
        self.values, self.sigmas = network.values[rows], network.sigmas[rows]
        self.lengths = network.lengths[rows]

    def __len__(self) -> int:
        return len(self.starts)

    def backwards(self) -> Sights:
        """The sights to the backsights."""
        other = copy.copy(self)
        for name in ("flat", "level", "chords"):
            vars(other).pop(name, None)
        other.ends = self.backs
        return other

    @cached_property
    def flat(self) -> Array:
        """(m, 3): east, north and up on a flat Earth."""
        sights = self.places.coordinates[self.ends] - self.places.coordinates[self.starts]
        sights[:, 2] += self.ht - self.hi
        return sights

    @cached_property
    def level(self) -> Array:
        """The horizontal length of ``flat``."""
        return np.maximum(np.hypot(self.flat[:, 0], self.flat[:, 1]), _TINY)

    @cached_property
    def chords(self) -> Array:
        """(m, 3) in space: X₂ + ht·p₂ − X₁ − hi·p₁, with the plumb lines p."""
        positions, up = self.places.positions, self.places.plumb[:, 2]
        between_marks = positions[self.ends] - positions[self.starts]
        return between_marks + self.ht[:, None] * up[self.ends] - self.hi[:, None] * up[self.starts]

    def _horizon(self, on_plumb_line: bool) -> Array:
        return (self.places.plumb if on_plumb_line else self.places.normal)[self.starts]

    def seen(self, on_plumb_line: bool) -> Array:
        """(m, 3): the chords along east, north and up of their stations."""
        return multiply(self._horizon(on_plumb_line), self.chords)

    def pole(self, on_plumb_line: bool) -> Array:
        """(m, 3): the Earth's axis, likewise. With no CRS it points along y."""
        earth = self.places.earth
        return self._horizon(on_plumb_line)[:, :, 2 if earth.globe and earth.frame.globe else 1]
