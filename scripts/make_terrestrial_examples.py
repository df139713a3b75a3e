"""Write the simulated files of a level and of a total station, whose truth examples/README.md states."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from pyproj import Proj

from make_examples import FOLDER, write

CRS = "EPSG:5254"
ORIGIN = np.array([412_000.0, 4_540_000.0])
RADIUS, REFRACTION, GON = 6_371_000.0, 0.13, np.pi / 200

# Four reference marks, and eight bolts on a silo block that settles at its east end: x, y, z, change in mm.
MARKS = {
    "RM1": (0, 0, 52.314, 0),
    "RM2": (170, -20, 51.120, 0),
    "RM3": (190, 150, 53.402, 0),
    "RM4": (-10, 140, 54.640, 0),
    "B1": (50, 50, 52.610, 0),
    "B2": (75, 50, 52.595, 0),
    "B3": (100, 50, 52.628, -2.0),
    "B4": (125, 50, 52.604, -4.5),
    "B5": (125, 85, 52.587, -5.0),
    "B6": (100, 85, 52.616, -2.5),
    "B7": (75, 85, 52.633, 0),
    "B8": (50, 85, 52.601, 0),
}
LINES = (
    "RM1 RM2 RM3 RM4 RM1",
    "RM1 RM4 RM3 RM2 RM1",
    "RM1 B1 B2 B3 B4 RM2",
    "RM3 B5 B6 B7 B8 RM4",
    "B1 B8 B7 B6 B5 B4 B3 B2 B1",
)

# Five pillars, and eight prisms on a retaining wall that leans out: x, y, z, southward change in mm.
POINTS = {
    "P1": (0, 0, 61.2, 0),
    "P2": (85, -25, 59.8, 0),
    "P3": (170, 5, 62.5, 0),
    "P4": (215, 95, 74.1, 0),
    "P5": (-45, 90, 72.6, 0),
    **{
        f"W{n + 1}": (15 + 20 * n, 60 + n % 2, 68.0 + 0.1 * n, mm)
        for n, mm in enumerate((0, 0, 4, 8, 9, 5, 0, 0))
    },
}
INSTRUMENT, PRISM = 0.238, 0.196  # heights above a pillar's plate


def _m5(kind: str, name: str, line: int, *values: tuple[str, float] | None) -> str:
    blocks = [" " * 22 if item is None else f"{item[0]:2} {item[1]:14.5f} m   " for item in values]
    info = f"{name:23}" if kind == "TO " else f"{name:>8}{'':15}"
    return f"{kind} {info}{line:4}|" + "|".join([*blocks, *[" " * 22] * (3 - len(blocks))]) + "| "


def _levelling_line(
    number: int, route: list[str], truth: dict[str, Any], random: np.random.Generator
) -> Iterator[str]:
    """Back-fore, with sights of up to 30 m and 0.3 mm in a kilometre."""
    yield _m5("TO ", "Start-Line         BF", number)
    yield _m5("KD1", route[0], number, None, None, ("Z", 100.0))
    total, turning = 0.0, 100 * number
    for start, end in zip(route, route[1:]):
        length = float(np.hypot(*(truth[end] - truth[start])[:2]))
        count = int(np.ceil(length / 60))
        names = [start, *(str(turning + step) for step in range(1, count)), end]
        turning += count
        heights = np.linspace(truth[start][2], truth[end][2], count + 1)
        for step in range(count):
            horizon = heights[step : step + 2].mean() + random.uniform(1.3, 1.6)
            noise = random.normal(0, 0.0003 * np.sqrt(length / count / 2000), 2)
            back, fore = np.round(horizon - heights[step : step + 2] + noise, 5)
            total += back - fore
            yield _m5("KD1", names[step], number, ("Rb", back), ("HD", round(length / count / 2, 2)))
            yield _m5("KD1", names[step + 1], number, ("Rf", fore), ("HD", round(length / count / 2, 2)))
            yield _m5("KD1", names[step + 1], number, None, None, ("Z", 100 + total))
    yield _m5("KD1", route[-1], number, ("Sh", total))
    yield _m5("TO ", "End-Line", number)


def settlement(random: np.random.Generator) -> None:
    write("settlement/stations.csv", "id,x,y,z,crs", _stations(MARKS))
    for epoch, name in enumerate(("spring", "autumn")):
        truth = {mark: np.array([x, y, z + epoch * mm / 1000]) for mark, (x, y, z, mm) in MARKS.items()}
        records = [
            record
            for number, line in enumerate(LINES, 1)
            for record in _levelling_line(number, line.split(), truth, random)
        ]
        text = "".join(f"For M5|Adr {address:5}|{record}\n" for address, record in enumerate(records, 1))
        (FOLDER / f"settlement/{name}.dat").write_text(text, encoding="ascii")


def _stations(points: dict[str, Any]) -> list[tuple[object, ...]]:
    return [(name, *(ORIGIN + np.array([x, y])), float(z), CRS) for name, (x, y, z, _) in points.items()]


def _word(head: str, value: object) -> str:
    return f"{head}+{value!s:0>16} "


def _setup(station: str, truth: dict[str, Any], random: np.random.Generator) -> Iterator[tuple[str, str]]:
    """Two rounds in two faces, with a collimation error of 1.2 mgon and an index error of −0.8 mgon."""
    yield "41", _word("", 21) + _word("42....", station) + _word("43..16", round(INSTRUMENT * 1e4))
    grid = Proj(CRS)
    scale = grid.get_factors(*grid(ORIGIN[0], ORIGIN[1], inverse=True)).meridional_scale / (1 + 65 / RADIUS)
    zero, targets = random.uniform(0, 400), [name for name in truth if name != station]
    for face in (1, -1, 1, -1):
        for target in targets[::face]:
            height = PRISM * target.startswith("P")
            east, north, up = (truth[target] - truth[station]) / [scale, scale, 1] + [
                0,
                0,
                height - INSTRUMENT,
            ]
            level = np.hypot(east, north)
            # The mean of the four pointings has the usual 0.5 mgon, 1 mgon, and 1 mm + 1.5 ppm.
            direction = np.arctan2(east, north) / GON - zero + face * 0.0012 + random.normal(0, 0.001)
            zenith = (np.arctan2(level, up) + (1 - REFRACTION) * level / (2 * RADIUS)) / GON
            zenith += random.normal(-face * 0.0008, 0.002)
            slope = random.normal(np.hypot(level, up), 2 * (0.001 + 1.5e-6 * level))
            if face < 0:
                direction, zenith = direction + 200, 400 - zenith
            words = (
                _word("", target),
                _word("21.322", round(direction % 400 * 1e5)),
                _word("22.322", round(zenith * 1e5)),
                _word("31..06", round(slope * 1e4)),
                _word("87..16", round(height * 1e4)),
            )
            yield "11", "".join(words)


def wall(random: np.random.Generator) -> None:
    write("wall/stations.csv", "id,x,y,z,crs", _stations({n: p for n, p in POINTS.items() if n[0] == "P"}))
    for epoch, name in enumerate(("spring", "autumn")):
        truth = {point: np.array([x, y - epoch * mm / 1000, z]) for point, (x, y, z, mm) in POINTS.items()}
        records = [record for station in ("P1", "P2", "P3") for record in _setup(station, truth, random)]
        text = "".join(f"*{index}{number:04}{words}\n" for number, (index, words) in enumerate(records, 1))
        (FOLDER / f"wall/{name}.gsi").write_text(text, encoding="ascii")


if __name__ == "__main__":
    settlement(np.random.default_rng(2))
    wall(np.random.default_rng(1))
