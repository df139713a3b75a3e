"""What DynAdjust's two formats share: stations, clusters and variance scales."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...common import feedback, limits
from ...common.i18n import listed, tr
from ...coordinates.crs.geocentric import east_north_up, to_geocentric
from ...coordinates.crs.systems import WGS84
from ...numerics.covariance import FullCovariance
from ...numerics.linalg import Array, transposed
from ..text.encoding import FilePath, file_error
from .records import Group, Records, number

GNSS_TYPES = ("G", "X", "Y")  # a baseline, a cluster of baselines, a cluster of points


@dataclass(eq=False)
class Measurement:
    """``rows`` has, for each member, its own 3 × 3 block and then one for each later member."""

    kind: str
    ignored: bool
    frame: str = ""
    cartesian: bool = True
    scales: tuple[float, ...] = (1.0, 1.0, 1.0, 1.0)  # of the variances: all; north, east, up
    epoch: str = ""
    starts: list[str] = field(default_factory=list)
    ends: list[str] = field(default_factory=list)
    values: list[list[float]] = field(default_factory=list)
    rows: list[list[Array]] = field(default_factory=list)

    def matrix(self) -> Array:
        """Raises ValueError where blocks are missing."""
        count = len(self.ends)
        limits.require_covariance_rows(3 * count)
        if [len(row) for row in self.rows] != list(range(count, 0, -1)) or not count or "" in self.ends:
            raise ValueError(self.ends)
        grid = np.zeros((count, 3, count, 3))
        for i, row in enumerate(self.rows):
            for j, block in enumerate(row, i):
                grid[i, :, j], grid[j, :, i] = block, block.T
        return grid.reshape(3 * count, 3 * count) * self.scales[0]


def read_scales(texts: list[str | None]) -> tuple[float, ...]:
    """A blank or 0 is no scaling."""
    scales = tuple(number((text or "").strip() or "1") or 1.0 for text in texts)
    if min(scales) < 0:
        raise ValueError(texts)
    return scales


def _unpacked(text: str) -> float:
    """Degrees from ddd.mmssss."""
    degrees, digits = f"{abs(number(text)):.12f}".split(".")
    value = int(degrees) + int(digits[:2]) / 60 + float(f"{digits[2:4]}.{digits[4:]}") / 3600
    return -value if text.strip().startswith("-") else value


def station_position(kind: str, texts: list[str], zone: str) -> Array:
    """Geocentric. An LLH height is orthometric and taken as it is, which is near enough for a start."""
    if kind.upper() == "XYZ":
        return np.array([number(text) for text in texts])
    if kind.upper() == "LLH":
        return to_geocentric(np.array([[_unpacked(texts[1]), _unpacked(texts[0]), number(texts[2])]]), WGS84)[
            0
        ]
    code = (32600 if zone.upper().startswith("N") else 32700) + int(zone.upper().strip("NS "))
    return to_geocentric(np.array([[number(text) for text in texts]]), f"EPSG:{code}")[0]


def _scaled_locally(path: FilePath, item: Measurement, matrix: Array, positions: dict[str, Array]) -> Array:
    if item.scales[1:] == (1, 1, 1):
        return matrix
    missing = [name for name in item.starts if name not in positions]
    if missing:
        raise file_error(
            path,
            tr(
                "The north, east and up scales need the position of {ids}. Put the station file beside "
                "this one.",
                ids=listed(missing),
            ),
        )
    axes = east_north_up(np.array([positions[name] for name in item.starts] or item.values))
    north, east, up = np.sqrt(item.scales[1:])
    return FullCovariance(matrix, 3).mapped(transposed(axes) * [east, north, up] @ axes).dense()


def collect(path: FilePath, measurements: list[Measurement], positions: dict[str, Array]) -> Records:
    """The GNSS measurements that are in use, with their variances scaled."""
    records, name = Records(), Path(path).name
    for item in measurements:
        if item.kind in GNSS_TYPES and item.cartesian and not item.ignored:
            try:
                matrix = item.matrix()
            except ValueError as error:
                raise file_error(
                    path,
                    tr("The measurement of {ids} is incomplete.", ids=listed(item.starts + item.ends, 4)),
                ) from error
            group = Group(
                item.starts,
                item.ends,
                np.array(item.values),
                _scaled_locally(path, item, matrix, positions),
                frame=item.frame,
                epoch=item.epoch,
            )
            (records.control if item.kind == "Y" else records.baselines).append(group)
    if ignored := sum(item.ignored for item in measurements):
        feedback.info(
            tr("{name}: {count} records are marked as ignored, and are left out.", name=name, count=ignored)
        )
    others = Counter(
        item.kind
        for item in measurements
        if not (item.ignored or (item.kind in GNSS_TYPES and item.cartesian))
    )
    if others:
        feedback.warn(
            "records_left_out",
            tr(
                "{name}: only GNSS baselines and points in X, Y, Z are read. Left out, by type: {types}.",
                name=name,
                types=listed(f"{kind} ({count})" for kind, count in others.items()),
            ),
        )
    return records
