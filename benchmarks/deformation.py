"""How deformation analysis grows with the points."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from measuring import api, scattered, timed

SIGMA = 0.002
SIZES = (8, 30)  # of the movements, in standard deviations of a displacement's coordinate


def _epochs(random: np.random.Generator, places: Any, moves: Any) -> list[Any]:
    ids = [f"P{row}" for row in range(len(places))]
    return [api.Points(random.normal(item, SIGMA), ids, SIGMA) for item in (places, places + moves)]


def growth() -> str:
    def seconds(count: int) -> float:
        epochs = _epochs(np.random.default_rng(0), scattered(count, 3), 0)
        return timed(lambda: api.analyze_deformation(*epochs, reference="P0,P1,P2,P3,P4,P5").mdd, 5)[0]

    small, large = seconds(10_000), seconds(100_000)
    return f"10,000 points {small:.3f} s, 100,000 points {large:.2f} s, ratio {large / small:.1f}"


def _case(random: np.random.Generator, kind: str, count: int, movers: int, size: int) -> list[Any]:
    places = random.uniform(0, 1000, (count, size)) * [1, 1, 0.1][:size]
    order = random.permutation(count) if kind == "scatter" else places[:, 0].argsort().argsort()
    moving = order < movers
    directions = random.normal(size=(count if kind == "scatter" else 1, size))
    lengths = random.uniform(*SIZES, (1 if kind == "block" else count, 1)) * SIGMA * np.sqrt(2)
    moves = directions / np.linalg.norm(directions, axis=1, keepdims=True) * lengths
    return _epochs(random, places, moves * moving[:, None])


def search_growth() -> str:
    parts = []
    for kind, share in (("scatter", 0.6), ("block", 0.4), ("slide", 0.6)):
        small, large = (
            timed(
                partial(
                    api.analyze_deformation,
                    *_case(np.random.default_rng(0), kind, count, int(share * count), 3),
                )
            )[0]
            for count in (200, 2000)
        )
        parts.append(f"{kind} {small:.2f} s and {large:.2f} s, ratio {large / small:.1f}")
    return "200 and 2,000 points: " + "; ".join(parts)


def search_in_a_bowl() -> str:
    """Subsidence that fades out leaves thousands of points at the edge of significance."""

    def seconds(count: int) -> float:
        places = scattered(count, 3)
        depths = 0.2 * np.exp(-((places - places.mean(axis=0)) ** 2).sum(axis=1, keepdims=True) / 3e6)
        epochs = _epochs(np.random.default_rng(0), places, depths * [0.3, 0.3, -1])
        return timed(lambda: api.analyze_deformation(*epochs), 1)[0]

    small, large = seconds(10_000), seconds(100_000)
    return f"10,000 points {small:.1f} s, 100,000 points {large:.1f} s, ratio {large / small:.1f}"


CASES = (growth, search_growth, search_in_a_bowl)
