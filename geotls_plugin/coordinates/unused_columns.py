"""What a reader left unused. Whether that matters is known only when the points are put to work."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ..numerics.linalg import Array

# An "elevation" is mostly above sea level, as an orthometric height is, but its name does not promise that.
HeightKind = Literal["ellipsoidal", "orthometric", "elevation"]


@dataclass(frozen=True, eq=False)
class Heights:
    """The ``kind`` of height that a ``column`` names, and the ``other`` kind where the list has both.

    It holds only while the points have the ``coordinates`` that they were read with.
    """

    kind: HeightKind
    column: str
    coordinates: Array
    other_column: str | None = None
    other: Array | None = None


@dataclass(frozen=True, eq=False)
class Doubts:
    """Columns of a table that its points were not read from.

    Attributes:
        coordinates: columns of measured numbers, beside points with fewer than three coordinates.
        names_column: a column that could name the points, beside ids that are missing or only count the rows.
        names: its text, by the id that each point was given.
        heights: what the header says of the heights, where it says anything.
    """

    coordinates: tuple[str, ...] = ()
    names_column: str | None = None
    names: Mapping[str, str] = field(default_factory=dict)
    heights: Heights | None = None
