"""How deformation analysis grows with the points, and how often the search for stable points is right."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from measuring import api, scattered, timed

SIGMA = 0.002
CASES_PER_KIND = 400
LARGE, SMALL = (8, 30), (3, 8)
KINDS = (("scatter", 12), ("block", 8), ("slide", 12))


def _epochs(random: np.random.Generator, places: Any, moves: Any) -> list[Any]:
    ids = [f"P{row}" for row in range(len(places))]
    return [api.Points(random.normal(item, SIGMA), ids, SIGMA) for item in (places, places + moves)]


def growth() -> str:
    def seconds(count: int) -> float:
        epochs = _epochs(np.random.default_rng(0), scattered(count, 3), 0)
        return timed(lambda: api.analyze_deformation(*epochs, reference="P0,P1,P2,P3,P4,P5").mdd, 5)[0]

    small, large = seconds(10_000), seconds(100_000)
    return f"10,000 points {small:.3f} s, 100,000 points {large:.2f} s, ratio {large / small:.1f}"


def _case(
    random: np.random.Generator, kind: str, count: int, movers: int, size: int, sizes: tuple[int, int] = LARGE
) -> tuple[list[Any], Any]:
    """``sizes`` bound the movements, in standard deviations of a displacement's coordinate."""
    places = random.uniform(0, 1000, (count, size)) * [1, 1, 0.1][:size]
    order = random.permutation(count) if kind == "scatter" else places[:, 0].argsort().argsort()
    moving = order < movers
    directions = random.normal(size=(count if kind == "scatter" else 1, size))
    lengths = random.uniform(*sizes, (1 if kind == "block" else count, 1)) * SIGMA * np.sqrt(2)
    moves = directions / np.linalg.norm(directions, axis=1, keepdims=True) * lengths
    return _epochs(random, places, moves * moving[:, None]), moving


def _fits(in_datum: Any, moving: Any) -> bool:
    """No mover is in the datum, and at most two stable points are lost."""
    return bool(not in_datum[moving].any() and (~in_datum[~moving]).sum() <= 2)


def _is_right(epochs: list[Any], moving: Any, search: str) -> bool:
    try:
        in_datum = api.analyze_deformation(*epochs, search=search).in_datum
    except api.GeoTLSError:
        return False
    return _fits(in_datum, moving)


def search_study() -> str:
    lines = [
        f"20 points, {CASES_PER_KIND} cases each; right by largest congruent set, and by stepwise removal"
    ]
    for size in (2, 3):
        for kind, movers in KINDS:
            random = np.random.default_rng(size)
            cases = [_case(random, kind, 20, movers, size) for _ in range(CASES_PER_KIND)]
            ours, stepwise = (
                np.mean([_is_right(*case, search) for case in cases]) for search in ("largest", "stepwise")
            )
            lines.append(f"{size}D, {movers} points, {kind}: {ours:.1%}, {stepwise:.1%}")
        halves = [_case(random, "block", 20, 10, size)[0] for _ in range(CASES_PER_KIND)]
        warned = np.mean([bool(api.analyze_deformation(*epochs).rival) for epochs in halves])
        lines.append(f"{size}D, half the points as a block: warned in {warned:.1%}")
    return "\n  ".join(lines)


def _outcome(epochs: list[Any], moving: Any) -> tuple[bool, bool, float, float]:
    """Whether right; whether wrong with no warning; the shares of movers found, and of others flagged."""
    try:
        result = api.analyze_deformation(*epochs)
    except api.GeoTLSError:
        return False, False, 0.0, 0.0
    right, moved = _fits(result.in_datum, moving), result.is_moved
    return right, not (right or result.warnings), moved[moving].mean(), moved[~moving].mean()


def small_movement_study() -> str:
    """Near the limit of the test, some movers cannot be told from points at rest by any search."""
    lines = [f"20 points, {CASES_PER_KIND // 4} cases each, movements of 3 to 8 standard deviations"]
    for size in (2, 3):
        for kind, movers in KINDS:
            random = np.random.default_rng(size)
            cases = [_case(random, kind, 20, movers, size, SMALL) for _ in range(CASES_PER_KIND // 4)]
            right, silent, found, flagged = np.mean([_outcome(*case) for case in cases], axis=0)
            lines.append(
                f"{size}D, {movers} points, {kind}: right {right:.1%}, wrong with no warning {silent:.1%}, "
                f"movers found {found:.1%}, resting points flagged {flagged:.1%}"
            )
    return "\n  ".join(lines)


def search_growth() -> str:
    parts = []
    for kind, share in (("scatter", 0.6), ("block", 0.4), ("slide", 0.6)):
        small, large = (
            timed(
                partial(
                    api.analyze_deformation,
                    *_case(np.random.default_rng(0), kind, count, int(share * count), 3)[0],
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


CASES = (growth, search_study, small_movement_study, search_growth, search_in_a_bowl)
