"""Write the simulated examples, whose truth examples/README.md states."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS, Transformer

FOLDER = Path(__file__).parent.parent / "examples"


def write(name: str, header: str, rows: Iterable[Iterable[object]]) -> None:
    path = FOLDER / name
    path.parent.mkdir(exist_ok=True)
    lines = (
        ",".join(f"{cell:.4f}" if isinstance(cell, float) else str(cell) for cell in row) for row in rows
    )
    path.write_text("\n".join([header, *lines]) + "\n", encoding="utf-8")


def turned(xy: Any, angle: float, shift: Any) -> Any:
    centre, cos, sin = xy.mean(axis=0), np.cos(angle), np.sin(angle)
    return (xy - centre) @ np.array([[cos, sin], [-sin, cos]]) + centre + shift


def dam(random: np.random.Generator) -> None:
    """An arch whose crest bends downstream, seen from six pillars."""
    pillars = [(830, 1010), (1170, 1020), (860, 870), (1150, 860), (950, 790), (1070, 800)]
    arc = np.linspace(-1, 1, 9)
    crest = np.column_stack([1000 + 130 * arc, 1050 - 55 * arc**2])
    places = np.vstack([pillars, crest])
    ids = [f"P{number}" for number in range(1, 7)] + [f"C{number}" for number in range(1, 10)]
    moves = np.vstack(
        [np.zeros((6, 2)), 0.012 * (1 - arc**2)[:, None] * np.column_stack([-0.4 * arc, -np.ones(9)])]
    )
    sigmas = np.repeat([0.0005, 0.0008], [6, 9])
    for number, truth in enumerate((places, turned(places + moves, 2e-5, [0.004, -0.003])), 1):
        seen = truth + random.normal(size=truth.shape) * sigmas[:, None]
        write(f"dam/epoch{number}.csv", "id,x,y,sx,sy", zip(ids, *seen.T, sigmas, sigmas))


def levelling(random: np.random.Generator) -> None:
    """Four benchmarks, and six bolts on a building that settles at one end."""
    ids = [f"BM{number}" for number in range(1, 5)] + [f"B{number}" for number in range(1, 7)]
    heights = np.array([52.314, 49.877, 55.102, 50.640, 51.210, 51.195, 51.228, 51.204, 51.187, 51.216])
    moves = np.array([0, 0, 0, 0, 0, 0, -3, -5, -8, -11]) * 1e-3
    for number, truth in enumerate((heights, heights + moves + 0.02), 1):
        write(
            f"levelling/epoch{number}.csv", "id,z,sz", zip(ids, random.normal(truth, 0.0003), [0.0003] * 10)
        )


def slope(random: np.random.Generator) -> None:
    """Six campaigns, each in its own datum. S4 starts late, and two rows are missing."""
    ids = [f"R{number}" for number in range(1, 7)] + [f"S{number}" for number in range(1, 6)]
    plan = [
        (0, 0),
        (420, -40),
        (760, 90),
        (720, 520),
        (330, 610),
        (-40, 430),
        (300, 380),
        (430, 330),
        (350, 230),
        (480, 190),
        (400, 110),
    ]
    places = np.column_stack(
        [np.array(plan) + np.array([412_000.0, 4_540_000.0]), 60 + 0.2 * np.array(plan)[:, 1]]
    )
    speeds = (
        np.vstack(
            [np.zeros((6, 3)), [(8, -14, -6), (10, -22, -9), (14, -30, -10), (12, -26, -8), (3, -9, 2)]]
        )
        / 1e3
    )
    dates = ["2019-04-15", "2019-10-21", "2020-05-11", "2021-04-19", "2022-04-25", "2023-05-08"]
    rows = []
    for campaign, date in enumerate(dates):
        years = np.full(len(ids), (np.datetime64(date) - np.datetime64(dates[0])).astype(float) / 365.25)
        years[9] = 2 * max(years[9] - 2, 0)
        truth = places + speeds * years[:, None]
        truth[:, :2] = turned(truth[:, :2], random.normal(0, 1e-5), random.normal(0, 0.02, 2))
        seen = truth + random.normal(0, [0.002, 0.002, 0.004], truth.shape)
        rows += [
            (name, date, *position, 0.002, 0.002, 0.004)
            for name, position in zip(ids, seen)
            if (name, campaign) not in (("R3", 2), ("S5", 0))
        ]
    write("slope/campaigns.csv", "id,date,x,y,z,sx,sy,sz", rows)


def trabzon(random: np.random.Generator) -> None:
    """The published stations as an ED50 map would give them, and two campaigns between them."""
    table = np.loadtxt(FOLDER / "trabzon/stations.csv", str, delimiter=",", skiprows=1)
    ids, places = table[:, 0], table[:, 1:].astype(float)
    grid = Transformer.from_crs("EPSG:4978", CRS("EPSG:2323").to_3d(), always_xy=True).transform(*places.T)
    write(
        "trabzon/ed50.csv",
        "id,easting,northing,height",
        zip(ids, *np.round(np.array(grid).T + np.array([0, 0, 10]), 1).T.astype(str)),
    )
    write("baselines/stations.csv", "id,x,y,z", zip(ids, *np.round(places).T))
    distances = np.linalg.norm(places[:, None] - places, axis=2)
    pairs = sorted(
        {tuple(sorted((row, near))) for row in range(11) for near in distances[row].argsort()[1:6]}
    )
    up = places[0] / np.linalg.norm(places[0])
    covariance = 0.002**2 * np.eye(3) + (0.004**2 - 0.002**2) * np.outer(up, up)
    entries = [f"{value:.4e}" for value in covariance[np.triu_indices(3)]]
    moves = np.zeros_like(places)
    moves[[4, 7]] = [(-0.030, 0.008, 0.012), (-0.018, -0.004, 0.010)]
    for number, truth in enumerate((places, places + moves), 1):
        rows = [
            (
                ids[start],
                ids[end],
                *random.multivariate_normal(truth[end] - truth[start], covariance, method="cholesky"),
                *entries,
            )
            for start, end in pairs
        ]
        write(f"baselines/campaign{number}.csv", "from_id,to_id,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz", rows)


if __name__ == "__main__":
    for example in (dam, levelling, slope, trabzon):
        example(np.random.default_rng(2))
