"""What every baseline reader gives."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...numerics.linalg import Array


@dataclass(frozen=True, eq=False)
class Group:
    """One baseline or several correlated ones; or control points, which have no ``starts``."""

    starts: list[str]
    ends: list[str]
    values: Array  # (m, 3)
    matrix: Array  # (3m, 3m)
    frame: str = ""


@dataclass(eq=False)
class Records:
    baselines: list[Group] = field(default_factory=list)
    control: list[Group] = field(default_factory=list)
    positions: dict[str, Array] = field(default_factory=dict)  # approximate, geocentric


def symmetric(xx: float, xy: float, xz: float, yy: float, yz: float, zz: float) -> Array:
    return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])


def number(text: str | None) -> float:
    """A finite number, or ValueError."""
    value = float((text or "").replace(",", "."))
    if not abs(value) < 1e30:
        raise ValueError(text)
    return value
