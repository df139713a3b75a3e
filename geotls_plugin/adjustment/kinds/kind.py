"""What the engine asks of a kind of observation. All observations of one kind are worked on at once."""

from __future__ import annotations

import enum
from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...numerics.linalg import Array

if TYPE_CHECKING:
    from ..earth import Sights
    from ..instruments import Instruments


class Determines(enum.Flag):
    """What a kind tells of the network as a whole. The datum has to define the rest."""

    NOTHING = 0
    SCALE = enum.auto()
    ORIENTATION = enum.auto()
    VERTICAL = enum.auto()  # which way is up
    RISE = enum.auto()  # the scale of the heights
    STEEPNESS = enum.auto()  # the scale of the heights against that of the plane


class Linear(NamedTuple):
    """The value at the approximate coordinates, and its derivatives by moves east, north and up, (m, 3).

    Unless ``by_start`` says otherwise, moving all of an observation's points alike changes nothing.
    ``by_geoid`` is by N₀, ξ and η, as far as that does not follow from the other derivatives.
    """

    computed: Array
    by_end: Array
    by_back: Array | None = None
    by_start: Array | None = None
    by_geoid: Array | None = None


class Kind(ABC):
    """A kind of observation with a single value, in metres or radians.

    Attributes:
        name: its type in a table.
        plane, height: which coordinates of its points it depends on.
        on_plumb_line: whether it refers to gravity, and not to the ellipsoid.
        resembles: the simpler kind that stands for it while start values are sought.
    """

    name: str
    angular = False
    plane, height = True, False
    determines = Determines.VERTICAL
    on_plumb_line = True
    resembles: str | None = None

    @abstractmethod
    def title(self) -> str:
        """What a report calls these observations."""

    @abstractmethod
    def linearise(self, sights: Sights) -> Linear:
        """The observation equation."""

    @abstractmethod
    def sigmas(self, sights: Sights, instruments: Instruments) -> Array:
        """The standard deviations of observations that state none."""


def along(east: Array | float, north: Array | float, up: Array | float) -> Array:
    """(m, 3) from three columns, of which at least one is an array."""
    return np.column_stack(np.broadcast_arrays(east, north, up))


class Equations(NamedTuple):
    """m linearised observations of k values each, which touch s nodes of three unknowns: all that is solved.

    Attributes:
        nodes: (m, s).
        derivatives: (m, s, k, 3).
        misclosures: (m, k), observed − computed.
    """

    nodes: Array
    derivatives: Array
    misclosures: Array
