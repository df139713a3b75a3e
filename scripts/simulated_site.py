"""A site's folder with a known truth, for tests and benchmarks. It shares no geodesy with the plugin.

Observations have the errors of the default instruments, and baselines 3 mm a component. The geoid is 37 m
high and slopes by 40 ppm, which the folder does not say.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, timedelta
from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS, Transformer

Moves = Mapping[str, Any]
GRID = "EPSG:5254"
EXAMPLE = Path(__file__).parents[1] / "examples/site"
_SLOPE = np.array([32e-6, -24e-6])  # of the geoid, along the grid
_GON, _REFRACTION, _RADIUS = np.pi / 200, 0.13, 6_371_000
_TO_SPACE = Transformer.from_crs(CRS(GRID).to_3d(), "EPSG:5250", always_xy=True)


def dates(count: int, days: int = 91) -> list[date]:
    return [date(2023, 1, 16) + timedelta(days=days * number) for number in range(count)]


def write_table(path: Path, header: str, rows: Iterable[Iterable[object]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    lines = [header, *(",".join(map(str, row)) for row in rows)]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


class SimulatedSite:
    """``places`` are east, north and height above sea level. Ids that begin with R are the references."""

    def __init__(self, folder: Path, places: Moves, seed: int = 0) -> None:
        self.folder, self.random = folder, np.random.default_rng(seed)
        self.places = {name: np.array(place, float) for name, place in places.items()}
        self._centre = np.mean(list(self.places.values()), axis=0)[:2]
        self.stations = [name for name in places if name.startswith("R")][:5]
        self.line = [
            *self.stations[:1],
            *(name for name in places if name.startswith("C")),
            *self.stations[1:],
        ]
        self.receivers = [name for name in ("R1", "R2", "R4", "R6", "L1") if name in places]
        folder.mkdir(parents=True, exist_ok=True)

    @classmethod
    def dam(cls, folder: Path, seed: int = 0) -> SimulatedSite:
        """With the points of the example."""
        text = (EXAMPLE / "points.csv").read_text(encoding="utf-8")
        rows = [line.split(",") for line in text.splitlines()[1:]]
        off = np.random.default_rng(1).uniform(-0.05, 0.05, (len(rows), 3))  # the list is only rough
        site = cls(folder, {row[0]: np.array(row[1:4], float) + more for row, more in zip(rows, off)}, seed)
        (folder / "points.csv").write_text(text, encoding="utf-8")
        return site

    def season(self, day: date) -> dict[str, Any]:
        """The crest swings north and south by up to 6 mm."""
        crest = [name for name in self.places if name.startswith("C")]
        swing = -0.006 * np.sin(2 * np.pi * (day - dates(1)[0]).days / 365.25)
        return {
            name: [0, swing * np.sin(np.pi * (k + 1) / (len(crest) + 1)), 0] for k, name in enumerate(crest)
        }

    def _now(self, moves: Moves, without: Sequence[str]) -> dict[str, Any]:
        return {
            name: place + moves.get(name, 0.0) for name, place in self.places.items() if name not in without
        }

    def _in_space(self, places: Any) -> Any:
        undulations = 37.0 + (places[:, :2] - self._centre) @ _SLOPE
        return np.column_stack(_TO_SPACE.transform(places[:, 0], places[:, 1], places[:, 2] + undulations))

    def _sights(self, now: Moves) -> Iterable[tuple[object, ...]]:
        for station in (name for name in self.stations if name in now):
            targets = [name for name in now if name != station]
            here, east, north = self._in_space(now[station] + np.array([[0, 0, 0], [1.0, 0, 0], [0, 1.0, 0]]))
            up = np.cross(east - here, north - here)  # square to the level surface, so the plumb line
            up, north = up / np.linalg.norm(up), (north - here) / np.linalg.norm(north - here)
            chords = self._in_space(np.array([now[name] for name in targets])) - here
            e, n, u = (chords @ np.array([np.cross(north, up), north, up]).T).T
            level, errors = np.hypot(e, n), self.random.normal(size=(3, len(targets)))
            slope = np.hypot(level, u)
            directions = (np.arctan2(e, n) / _GON + self.random.uniform(0, 400) + 0.0005 * errors[0]) % 400
            zeniths = (np.arctan2(level, u) - _REFRACTION * level / (2 * _RADIUS)) / _GON + 0.001 * errors[1]
            for name, *values in zip(
                targets, directions, zeniths, slope + (0.001 + 1.5e-6 * slope) * errors[2]
            ):
                for kind, value in zip(("direction", "zenith_angle", "slope_distance"), values):
                    yield kind, station, name, f"{value:.6f}", "m" if kind == "slope_distance" else "gon"

    def _levelling(self, now: Moves) -> Iterable[tuple[object, ...]]:
        loop = [name for name in self.line if name in now]
        for start, end in zip(loop, [*loop[1:], loop[0]]):
            length = 1.3 * np.linalg.norm(now[end] - now[start])
            rise = now[end][2] - now[start][2] + self.random.normal(0, 0.001 * np.sqrt(length / 1000))
            yield "height_difference", start, end, f"{rise:.6f}", "m", f"{length:.1f}"

    def _baselines(self, now: Moves) -> Iterable[tuple[object, ...]]:
        for start, end in combinations([name for name in self.receivers if name in now], 2):
            first, second = self._in_space(np.array([now[start], now[end]]))
            yield start, end, *np.round(second - first + self.random.normal(0, 0.003, 3), 4), *[0.003] * 3

    def observe(
        self, day: date, moves: Moves, without: Sequence[str] = (), instruments: str = "sights levelling gnss"
    ) -> Path:
        """A folder of raw observations."""
        folder, now = self.folder / day.isoformat(), self._now(moves, without)
        tables = {
            "sights": ("type,from_id,to_id,value,unit", self._sights),
            "levelling": ("type,from_id,to_id,value,unit,length", self._levelling),
            "gnss": ("from_id,to_id,dx,dy,dz,sx,sy,sz", self._baselines),
        }
        for name in instruments.split():
            write_table(folder / f"{name}.csv", tables[name][0], tables[name][1](now))
        return folder

    def coordinates(
        self, day: date, moves: Moves, without: Sequence[str] = (), sigma: float = 0.001, axes: str = "xyz"
    ) -> Path:
        """A list of coordinates, shifted as a whole by some centimetres."""
        path, now, kept = (
            self.folder / f"{day}.csv",
            self._now(moves, without),
            ["xyz".index(axis) for axis in axes],
        )
        errors = self.random.normal(0, sigma, (len(now), 3)) + self.random.normal(0, 0.02, 3)
        measured = np.round(np.array([*now.values()]) + errors, 5)[:, kept]
        header = ",".join(["id", *axes, *(f"s{axis}" for axis in axes)])
        write_table(path, header, ([name, *row, *[sigma] * len(axes)] for name, row in zip(now, measured)))
        return path
