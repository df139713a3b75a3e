"""What a reader left unused. Whether that matters is known only when the points are put to work."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True, eq=False)
class Doubts:
    """Columns of a table that its points were not read from.

    Attributes:
        coordinates: columns of measured numbers, beside points with fewer than three coordinates.
        names_column: a column that could name the points, beside ids that are missing or only count the rows.
        names: its text, by the id that each point was given.
    """

    coordinates: tuple[str, ...] = ()
    names_column: str | None = None
    names: Mapping[str, str] = field(default_factory=dict)
