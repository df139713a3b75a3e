"""What every baseline reader gives."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date

import numpy as np

from ...common.findings import Finding
from ...numerics.linalg import Array

_LARGEST = 1e30


@dataclass(frozen=True, eq=False)
class Group:
    """One baseline or several correlated ones; or control points, which have no ``starts``."""

    starts: list[str]
    ends: list[str]
    values: Array  # (m, 3)
    matrix: Array  # (3m, 3m)
    frame: str = ""
    epoch: str = ""  # of the frame, as the file writes it
    session: str = ""
    times: tuple[float, float] | None = None  # the start and the end, in seconds of GPS time
    factors: tuple[float, float] = (1.0, 1.0)  # on the horizontal and vertical deviations, not yet applied


@dataclass(eq=False)
class Records:
    """``findings`` are those that many files of a folder may share, and that are then given once."""

    baselines: list[Group] = field(default_factory=list)
    control: list[Group] = field(default_factory=list)
    positions: dict[str, Array] = field(default_factory=dict)  # approximate, geocentric
    grid: dict[str, Array] = field(default_factory=dict)  # in a CRS that the file does not name
    findings: list[Finding] = field(default_factory=list)
    fixed: list[str] = field(default_factory=list)
    dates: list[date] = field(default_factory=list)  # where the groups have no times


def symmetric(xx: float, xy: float, xz: float, yy: float, yz: float, zz: float) -> Array:
    return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])


def number(text: str | None) -> float:
    """A finite number, or ValueError."""
    value = float((text or "").replace(",", ".").replace("−", "-"))
    if not abs(value) < _LARGEST:
        raise ValueError(text)
    return value
