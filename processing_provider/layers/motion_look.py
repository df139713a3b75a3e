"""What the styles of monitored points need to know of a result, and the expressions that follow from it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...geotls_plugin.monitoring.view import SIDEWAYS, VERTICAL, millimetre_unit
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report import legend
from .symbols import MAP_IN_DEGREES, millimetres

MOVED_HORIZONTALLY = f'"movement" IN ({", ".join(str(item.value) for item in SIDEWAYS)})'
MOVED_VERTICALLY = f'"movement" IN ({", ".join(str(item.value) for item in VERTICAL)})'
_ROOMY = 150  # more points than this get smaller symbols, and few labels until the map is zoomed in
_ROWS_WITH_LABELS = 10  # a map that shows no more rows of points has room for all labels
_METRES_PER_DEGREE = 111_000
_ALMOST = 1 - 1e-6  # a stored value may have lost its last digits


class Extremes(NamedTuple):
    """The largest significant movements down (negative), up and horizontally; 0 where there is none."""

    deepest: float
    highest: float
    longest: float


@dataclass(frozen=True)
class MotionLook:
    """Lengths are metres, or metres a year.

    Attributes:
        spacing: the usual distance between neighbours.
        decimals: of a millimetre.
        dates: of the surveys, in words.
    """

    per_year: bool
    has_limits: bool
    classes: Sequence[legend.PointClass]
    count: int
    extremes: Extremes
    spacing: float
    decimals: int
    dates: str = ""
    untested: str = ""

    @property
    def components(self) -> tuple[str, str, str]:
        """The fields of east, north and up."""
        return ("ve", "vn", "vu") if self.per_year else ("de", "dn", "du")

    @property
    def unit(self) -> str:
        return millimetre_unit(self.per_year)

    @property
    def largest_height(self) -> float:
        return max(-self.extremes.deepest, self.extremes.highest)

    @property
    def is_crowded(self) -> bool:
        return self.count > _ROOMY

    @property
    def shrink(self) -> float:
        """The factor on the size of symbols."""
        return float(max(min(_ROOMY / self.count, 1.0) ** 0.25, 0.35))

    def _horizontal(self) -> str:
        east, north, _ = self.components
        return f'sqrt("{east}"^2 + "{north}"^2)'

    def _is_longest(self) -> str:
        return f"({MOVED_HORIZONTALLY} AND {self._horizontal()} >= {self.extremes.longest * _ALMOST!r})"

    def is_extreme(self) -> str:
        """The expression for the points that went furthest down, up or sideways."""
        up = f'"{self.components[2]}"'
        ends = [
            f"{up} / {end!r} >= {_ALMOST}" for end in (self.extremes.deepest, self.extremes.highest) if end
        ]
        return " OR ".join([self._is_longest(), *ends])

    def zoomed_in(self) -> str:
        """The expression for a map with room for all labels. A map with no CRS has no true @map_scale."""
        height = f"@map_extent_height * if({MAP_IN_DEGREES}, {_METRES_PER_DEGREE}, 1)"
        return f"{height} < {_ROWS_WITH_LABELS * self.spacing:.6g}"

    def horizontal_text(self) -> str:
        """The expression that labels an arrow."""
        room = f" AND ({self.zoomed_in()} OR {self._is_longest()})" if self.is_crowded else ""
        length = millimetres(self._horizontal(), self.unit, self.decimals)
        return f"if({MOVED_HORIZONTALLY}{room}, {length}, NULL)"


def extremes(local: Array, movement: Array) -> Extremes:
    """Of movements (n, 3) east, north and up."""
    heights, sideways = local[np.isin(movement, VERTICAL), 2], local[np.isin(movement, SIDEWAYS), :2]
    longest = np.linalg.norm(sideways, axis=1).max(initial=0)
    return Extremes(float(heights.min(initial=0)), float(heights.max(initial=0)), float(longest))
