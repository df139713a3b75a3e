"""How often a transformation names exactly its wrong points. Seeded, and run with fewer trials as a test."""

from __future__ import annotations

import importlib
from typing import Any, NamedTuple

import numpy as np

import harness

harness.register()
api: Any = importlib.import_module("geotls.geotls_plugin")

SIGMAS = np.array([0.002, 0.002, 0.004])
SITE = np.array([1000.0, 1000.0, 30.0])


class Trial(NamedTuple):
    """``wrong`` points are off by ``metres`` each in its own direction, or change places if that is None."""

    points: int
    size: int
    wrong: int
    metres: float | None = None
    stated: float | None = 1.0  # the stated standard deviations over the true ones; None states none


TRIALS = {
    "two swapped ids in 7": Trial(7, 2, 2),
    "two 1 m blunders in 8": Trial(8, 2, 2, 1.0),
    "three 1 m blunders in 10 in space": Trial(10, 3, 3, 1.0),
}


def estimate(trial: Trial, random: np.random.Generator) -> tuple[Any, list[str]]:
    """The fit to one simulated survey, and the ids of its wrong points."""
    size = trial.size
    places, angle = random.uniform(0, SITE[:size], (trial.points, size)), random.uniform(0, 2 * np.pi)
    turn = np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])
    source = random.normal(places, SIGMAS[:size])
    target = random.normal(places @ turn[:size, :size].T + 5000, SIGMAS[:size])
    rows = np.sort(random.permutation(trial.points)[: trial.wrong])
    if trial.metres is None:
        target[rows] = target[rows[::-1]]
    else:
        directions = random.normal(size=(trial.wrong, size))
        target[rows] += trial.metres * directions / np.linalg.norm(directions, axis=1, keepdims=True)
    sigmas = None if trial.stated is None else np.tile(trial.stated * SIGMAS[:size], (trial.points, 1))
    fit = api.estimate_transformation(api.Points(source, sigmas=sigmas), api.Points(target, sigmas=sigmas))
    return fit, [str(row + 1) for row in rows]


def shares(trial: Trial, repeats: int) -> tuple[float, float]:
    """Of the surveys in which exactly the wrong points are named, and of those with any warning."""
    random, exact, warned = np.random.default_rng(11), 0, 0
    for _ in range(repeats):
        try:
            fit, wrong = estimate(trial, random)
        except api.GeoTLSError:  # swapped ids can make a mirror image
            warned += 1
            continue
        exact += fit.outliers == wrong
        warned += bool(fit.warnings)
    return exact / repeats, warned / repeats


def several_at_once() -> str:
    parts = []
    for name, trial in TRIALS.items():
        stated, bare = (shares(trial._replace(stated=factor), 500)[0] for factor in (1.0, None))
        parts.append(f"{name} {stated:.1%}, with no precision {bare:.1%}")
    return "Exactly the wrong points, of 500 surveys: " + "; ".join(parts)


def small_blunders() -> str:
    parts = []
    for millimetres in (20, 30, 50):
        exact, warned = shares(Trial(8, 2, 2, millimetres / 1000), 300)
        parts.append(f"{millimetres} mm named exactly {exact:.1%}, warned of {warned:.1%}")
    return "Two blunders in 8, of 300 surveys: " + "; ".join(parts)


def good_data() -> str:
    warned = shares(Trial(8, 3, 0, 0.0), 1000)[1]
    clean, told = shares(Trial(8, 3, 0, 0.0, stated=1 / 3), 300)
    return (
        f"8 sound points in space: a warning in {warned:.1%} of 1,000 surveys. With a precision three times "
        f"too optimistic: a warning in {told:.1%} of 300, and an outlier in {1 - clean:.1%}"
    )


CASES = (several_at_once, small_blunders, good_data)
