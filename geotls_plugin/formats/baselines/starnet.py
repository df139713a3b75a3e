"""STAR*NET's data files: GPS vectors in G0 to G3 records, and grid coordinates in C records.

    .GPS WEIGHT COVARIANCE      or STDERRCORR: what G2 and G3 hold
    .GPS FACTOR 2 VERT 3        multiplies the standard deviations that follow
    G1 FROM-TO dx dy dz         geocentric, in metres
    G2 xx yy zz
    G3 xy xz yz
    C NAME north east height ! ! !

The files name no CRS, and the project's options, such as the order of north and east, are not in them.
"""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...common import feedback
from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...coordinates.border import local_axes, units_of
from ...coordinates.points import Points
from ...numerics.linalg import Array, traces
from ..text.encoding import FilePath, file_error, read_lines
from .records import Group, Records, number, symmetric

SIGNATURE = re.compile(r"(^|\r) *(G1\s+\S+\s+[-+\d]|C\s+\S+(\s+[-+\d.]+){2})", re.MULTILINE | re.IGNORECASE)
_SAME_SCALE = 0.02  # by which a grid's lengths may differ from the vectors'
_THINNEST = 0.02  # the least width of a network over its length, for its coordinates to show directions


class _Reader:
    def __init__(self, path: FilePath) -> None:
        self.path, self.records = path, Records()
        self.weighting, self.separator, self.factors = "", "-", (1.0, 1.0)
        self.east_first, self.reading = False, True
        self.vector: list[list[str]] = []  # the G1 and G2 records so far
        self.line = 0
        self.skipped: Counter[str] = Counter()

    def error(self, message: str) -> GeoTLSError:
        return file_error(self.path, message, self.line)

    def option(self, code: str, words: list[str]) -> None:
        first, rest = words[0].upper() if words else "", [word.upper() for word in words[1:]]
        if code == ".DATA":
            self.reading = first == "ON" if first else not self.reading
        elif code == ".GPS" and first.startswith("WEI") and rest and rest[0][:3] in ("COV", "STD"):
            self.weighting = rest[0][:3]
        elif code == ".GPS" and first.startswith("FAC"):
            values = [1.0] if rest == ["OFF"] else [number(word) for word in rest if word[0] != "V"]
            if len(values) not in (1, 2) or min(values) <= 0:
                raise ValueError(words)
            self.factors = (values[0], values[-1])
        elif code.startswith(".SEP") and words:
            self.separator = words[0]
        elif code.startswith(".ORD"):
            orders = {first, *rest} & {"EN", "NE"}
            self.east_first = "EN" in orders if orders else self.east_first
        elif code == ".GPS" or code.startswith(".INC"):
            self.skipped[f"{code} {first}"] += 1

    def station(self, words: list[str]) -> None:
        values = []
        for word in words[1:4]:
            if word.strip("!*&"):
                values.append(number(word.rstrip("!*&")))
        if len(values) < 2:
            raise ValueError(words)
        east, north = values[:2] if self.east_first else values[1::-1]
        self.records.grid[words[0]] = np.array([east, north, values[2] if len(values) > 2 else np.nan])
        if "!" in "".join(words[1:]):
            self.records.fixed.append(words[0])
        elif "".join(words[1 + len(values) :]).strip("*"):
            self.skipped[tr("standard errors of C")] += 1

    def _ends(self, text: str) -> list[str]:
        """A name may hold the separator itself, where the C records settle it."""
        parts = text.split(self.separator)
        splits = [
            [self.separator.join(parts[:at]), self.separator.join(parts[at:])] for at in range(1, len(parts))
        ]
        if len(splits) > 1:
            splits = [names for names in splits if set(names) <= self.records.grid.keys()]
        if len(splits) != 1 or not all(splits[0]):
            raise self.error(
                tr(
                    "'{text}' does not name two stations. Write them as FROM-TO, or set another separator "
                    "with .SEPARATOR.",
                    text=text[:40],
                )
            )
        return splits[0]

    def vector_part(self, code: str, words: list[str]) -> None:
        if code == "G4" or (code == "G1" and len(words) > 4):
            raise self.error(tr("The vectors are not reduced to the marks. Export them as mark to mark."))
        if code != f"G{len(self.vector) + 1}":
            raise self.incomplete()
        if len(words) != (4 if code == "G1" else 3):
            raise ValueError(words)
        self.vector.append(words)
        if code != "G3":
            return
        if not self.weighting:
            raise self.error(
                tr(
                    "The file does not say what G2 and G3 hold. Put the line .GPS WEIGHT COVARIANCE or "
                    ".GPS WEIGHT STDERRCORR before the vectors."
                )
            )
        (start, end), numbers = self._ends(self.vector[0][0]), [item[-3:] for item in self.vector]
        values, (xx, yy, zz), (xy, xz, yz) = ([number(word) for word in item] for item in numbers)
        matrix = symmetric(xx, xy, xz, yy, yz, zz)
        if self.weighting == "STD":
            matrix = symmetric(1, xy, xz, 1, yz, 1) * np.outer([xx, yy, zz], [xx, yy, zz])
        self.records.baselines.append(Group([start], [end], np.array([values]), matrix, factors=self.factors))
        self.vector = []

    def incomplete(self) -> GeoTLSError:
        return self.error(tr("A vector needs the records G1, G2 and G3, in this order. One is missing."))


def read_starnet(path: FilePath) -> Records:
    reader = _Reader(path)
    for line, text in enumerate(read_lines(path), 1):
        if not line % 10_000:
            feedback.progress()
        # A comment starts with #, and a description with an apostrophe.
        code, *words = re.split("[#'\"]", text, maxsplit=1)[0].replace(",", " ").split() or [""]
        code = code.upper()
        if not code or code == "G0" or not (reader.reading or code == ".DATA"):
            continue
        reader.line = line
        try:
            if code.startswith("."):
                reader.option(code, words)
            elif code in ("G1", "G2", "G3", "G4"):
                reader.vector_part(code, words)
            elif code == "C":
                reader.station(words)
            else:
                reader.skipped[code] += 1
        except GeoTLSError:
            raise
        except ValueError as error:
            raise reader.error(tr("This record cannot be read.")) from error
    if reader.vector:
        raise reader.incomplete()
    if reader.skipped:
        feedback.warn(
            "records_left_out",
            tr(
                "{name}: only GPS vectors and grid coordinates are read. Left out, by type: {types}.",
                name=Path(path).name,
                types=listed(f"{kind} ({count})" for kind, count in reader.skipped.items()),
            ),
        )
    return reader.records


def _differences(records: Records) -> tuple[Array, Array] | None:
    """The vectors between stations with grid coordinates, and their differences; if they span a plane."""
    grid = records.grid
    groups = [item for item in records.baselines if {item.starts[0], item.ends[0]} <= grid.keys()]
    if len(groups) < 2:
        return None
    steps = np.nan_to_num([grid[item.ends[0]] - grid[item.starts[0]] for item in groups])
    length, width = np.linalg.svd(steps[:, :2], compute_uv=False)
    return (np.array([item.values[0] for item in groups]), steps) if width > _THINNEST * length else None


def _grid_directions(vectors: Array, steps: Array) -> Array:
    """The rows are the geocentric directions of the grid's x, y and z: the orthogonal Procrustes solution."""
    left, _, right = np.linalg.svd(steps.T @ vectors)
    return left @ right


def grid_stations(records: Records, crs: str | None, name: str) -> Points:
    """The C records as points, checked against the vectors for the order of their axes and for their unit."""
    coordinates = np.array(list(records.grid.values()))
    if found := _differences(records):
        vectors, steps = found
        # East has no part along the Earth's axis, and north has.
        east, north = np.abs(_grid_directions(vectors, steps)[:2, 2])
        if east > 2 * north:
            coordinates = coordinates[:, [1, 0, 2]]
            feedback.info(
                tr("{name}: the vectors show that the coordinates are in the other order.", name=name)
            )
        unit = float(np.linalg.norm(vectors) / np.linalg.norm(steps))
        units = units_of(crs, 3)
        if abs(unit / units[0] - 1) > _SAME_SCALE:
            feedback.warn(
                "starnet_unit",
                tr(
                    "{name}: by the vectors, a unit of the stations' coordinates is about {unit:.2f} m. Give "
                    "the CRS that they are in.",
                    name=name,
                    unit=unit,
                ),
            )
    elif len(coordinates):
        feedback.warn(
            "starnet_order",
            tr(
                "{name}: too few stations have coordinates to check their order. North is taken as the "
                "first, unless the file has the line .ORDER EN.",
                name=name,
            ),
        )
    if crs:
        units = units_of(crs, 3)
        coordinates[:, 2] *= units[0] / units[2]  # STAR*NET has one unit for all three
    size = 2 if np.isnan(coordinates[:, 2]).any() else 3
    return Points(coordinates[:, :size], list(records.grid), crs=crs, name=name)


def _vertical(records: Records, stations: Points | None) -> Array:
    """The network's upward direction along the geocentric axes, or the reverse of it."""
    if stations is not None and stations.kind != "local":
        up = local_axes(stations)[:, 2].mean(axis=0)
        return up / np.linalg.norm(up)
    if found := _differences(records):
        return _grid_directions(*found)[2]
    feedback.warn(
        "starnet_vertical",
        tr(
            "The vertical factors need the network's position, which the files do not give. The direction "
            "in which the vectors are least precise is taken as the vertical. To avoid this guess, add C "
            "records and give their CRS."
        ),
    )
    blocks = np.array([group.matrix for group in records.baselines if len(group.matrix) == 3])
    return np.linalg.eigh((blocks / np.maximum(traces(blocks), 1e-30)[:, None, None]).sum(axis=0))[1][:, 2]


def with_factors(records: Records, stations: Points | None) -> list[Group]:
    """The baselines with their horizontal and vertical factors applied."""
    uneven = any(group.factors[0] != group.factors[1] for group in records.baselines)
    up = _vertical(records, stations) if uneven else np.zeros(3)

    def scaled(group: Group) -> Group:
        horizontal, vertical = group.factors
        matrix = horizontal * np.eye(3) + (vertical - horizontal) * np.outer(up, up)
        return replace(group, matrix=matrix @ group.matrix @ matrix, factors=(1.0, 1.0))

    return [group if group.factors == (1, 1) else scaled(group) for group in records.baselines]
