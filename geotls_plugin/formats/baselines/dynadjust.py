"""What DynAdjust's two formats share: stations, sights, clusters and variance scales."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...common import feedback, limits
from ...common.i18n import listed, tr
from ...coordinates.crs.geocentric import east_north_up, to_geocentric
from ...numerics.covariance import FullCovariance
from ...numerics.linalg import Array, transposed
from ..text.encoding import FilePath, file_error
from .records import Group, Records, number

GNSS_TYPES = ("G", "X", "Y")  # a baseline, a cluster of baselines, a cluster of points
# The EPSG codes of a frame: geocentric, geographic, and its southern UTM zones less their number.
_FRAMES = {"GDA94": (4348, 4283, 28300), "GDA2020": (7842, 7844, 7800)}
_WGS84 = (4978, 4326, 32700)  # for any other frame, since only its ellipsoid matters here
_AUSTRALIAN_ZONES = range(48, 59)


class Station(NamedTuple):
    """``coordinates`` are east first. ``held`` has a letter of "enu" or "XYZ" for each constrained axis."""

    coordinates: Array
    form: str
    zone: str
    frame: str
    held: str

    @property
    def crs(self) -> str:
        return crs_of(self.form, self.frame, self.zone)


class Sight(NamedTuple):
    """A measurement that is not GNSS, as the file writes it. Directions of one set share ``set``."""

    line: int
    kind: str
    names: list[str]
    value: str
    sigma: str
    hi: str = ""
    ht: str = ""
    set: str = ""


@dataclass(eq=False)
class Measurement:
    """``rows`` has, for each member, its own 3 × 3 block and then one for each later member."""

    kind: str
    frame: str = ""
    form: str = "XYZ"  # of points: XYZ, LLH with heights above sea level, or LLh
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


@dataclass(eq=False)
class DynAdjustFile:
    """What is in use of a file, and how many records it marks as ``ignored``."""

    path: FilePath
    stations: dict[str, Station] = field(default_factory=dict)
    clusters: list[Measurement] = field(default_factory=list)
    sights: list[Sight] = field(default_factory=list)
    ignored: int = 0

    def matrix(self, item: Measurement) -> Array:
        try:
            return item.matrix()
        except ValueError as error:
            raise file_error(
                self.path,
                tr("The measurement of {ids} is incomplete.", ids=listed(item.starts + item.ends, 4)),
            ) from error

    def warn_of_unread(self, kinds: Iterable[str]) -> None:
        if counts := Counter(kinds):
            name, types = Path(self.path).name, listed(f"{kind} ({count})" for kind, count in counts.items())
            sentence = tr("{name}: these types of measurement are left out: {types}.", name=name, types=types)
            feedback.warn("records_left_out", sentence, [name])


def read_scales(texts: list[str | None]) -> tuple[float, ...]:
    """A blank or 0 is no scaling."""
    scales = tuple(number((text or "").strip() or "1") or 1.0 for text in texts)
    if min(scales) < 0:
        raise ValueError(texts)
    return scales


def packed_degrees(text: str) -> float:
    """From ddd.mmssss."""
    degrees, digits = f"{abs(number(text)):.12f}".split(".")
    value = int(degrees) + int(digits[:2]) / 60 + float(f"{digits[2:4]}.{digits[4:]}") / 3600
    return -value if text.strip().startswith("-") else value


def coordinates_of(form: str, texts: list[str]) -> list[float]:
    """East first, from a latitude, a longitude and a height, or from three lengths."""
    if form.upper() == "LLH":
        return [packed_degrees(texts[1]), packed_degrees(texts[0]), number(texts[2])]
    return [number(text) for text in texts]


@cache
def crs_of(form: str, frame: str, zone: str = "") -> str:
    geocentric, geographic, south = _FRAMES.get(frame.upper(), _WGS84)
    if form.upper() in ("XYZ", "LLH"):
        return f"EPSG:{geocentric if form.upper() == 'XYZ' else geographic}"
    index = int(zone.upper().strip("NS "))
    if zone.upper().startswith("N"):
        return f"EPSG:{32600 + index}"
    return f"EPSG:{(south if index in _AUSTRALIAN_ZONES else _WGS84[2]) + index}"


def station(form: str, texts: list[str], zone: str, flags: str, frame: str) -> Station:
    """``flags`` has C for each constrained coordinate. Only geocentric stations have ellipsoidal heights."""
    coordinates, crs = np.array(coordinates_of(form, texts)), crs_of(form, frame, zone)
    axes = {"XYZ": "XYZ", "LLH": "neu"}.get(form.upper(), "enu")
    if form == "LLh":
        coordinates, form = to_geocentric(coordinates[None], crs)[0], "XYZ"
    held = "".join(axis for axis, flag in zip(axes, flags.upper()) if flag == "C")
    return Station(coordinates, form, zone, frame, held)


def _geocentric(stations: dict[str, Station]) -> dict[str, Array]:
    """A height above sea level is taken as it is, which is near enough for a start."""
    positions: dict[str, Array] = {}
    for crs in {item.crs for item in stations.values()}:
        names = [name for name, item in stations.items() if item.crs == crs]
        positions.update(
            zip(names, to_geocentric(np.array([stations[name].coordinates for name in names]), crs))
        )
    return positions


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


def collect(file: DynAdjustFile, known: dict[str, Array]) -> Records:
    """The stations, the baselines and the geocentric points, with their variances scaled."""
    records = Records(
        positions=_geocentric(file.stations),
        fixed=[name for name, item in file.stations.items() if item.held],
    )
    positions = {**known, **records.positions}
    for item in file.clusters:
        if item.form == "XYZ":
            matrix = _scaled_locally(file.path, item, file.matrix(item), positions)
            group = Group(item.starts, item.ends, np.array(item.values), matrix, item.frame, item.epoch)
            (records.control if item.kind == "Y" else records.baselines).append(group)
    if file.ignored:
        feedback.info(
            tr(
                "{name}: {count} records are marked as ignored, and are left out.",
                name=Path(file.path).name,
                count=file.ignored,
            )
        )
    return records
