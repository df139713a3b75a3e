"""What a plan promises, against simulated surveys: a blunder of mdb and a movement of mdd, found in 80 %."""

from __future__ import annotations

from itertools import combinations
from typing import Any

import numpy as np

from harness import ROOT
from measuring import api

TRIALS = 500
STATIONS = api.read_points(ROOT / "examples/plan/stations.csv")
STATIONS = api.Points(STATIONS.coordinates - [412000, 4540000, 0], STATIONS.ids)
REFERENCE = ["P1", "P2", "P3", "P4", "P5"]
SIGHTS = [(a, b) for a in REFERENCE[:3] for b in STATIONS.ids if a != b]
LEVELLED = [("P1", "P2"), ("P2", "P3"), ("P3", "P1")]
VECTORS = [("P1", "P4"), ("P4", "P5"), ("P5", "P1"), ("P2", "P4")]
GON = 200 / np.pi


def _lines(places: Any, pairs: Any) -> Any:
    rows = np.array([[STATIONS.ids.index(name) for name in pair] for pair in pairs])
    return places[rows[:, 1]] - places[rows[:, 0]]


def survey(places: Any, errors: Any = 0.0, vector_errors: Any = 0.0) -> tuple[Any, Any]:
    """Sights, levelling and baselines on a flat Earth."""
    (east, north, up), rises = _lines(places, SIGHTS).T, _lines(places, LEVELLED)[:, 2]
    level = np.hypot(east, north)
    values = [np.arctan2(east, north) * GON % 400, np.arctan2(level, up) * GON, np.hypot(level, up), rises]
    types = np.repeat(
        ["direction", "zenith_angle", "slope_distance", "height_difference"], list(map(len, values))
    )
    starts, ends = zip(*SIGHTS * 3, *LEVELLED)
    rows = api.Observations(types, starts, ends, np.concatenate(values) + errors, units="gon", lengths=100)
    blocks = np.tile(0.003**2 * np.eye(3), (len(VECTORS), 1, 1))
    return rows, api.Baselines(*zip(*VECTORS), _lines(places, VECTORS) + vector_errors, blocks)


def _planned() -> Any:
    return api.preanalyze(STATIONS, *survey(STATIONS.coordinates), reference=REFERENCE, reduction=False)


def _adjusted(random: Any, plan: Any, places: Any, blunders: Any = 0.0) -> Any:
    errors = random.normal(0, plan.design.of_observations.sigmas) + blunders
    measured = survey(places, errors, random.normal(0, 0.003, (len(VECTORS), 3)))
    return api.adjust_survey(*measured, STATIONS, reduction=False)


def blunders() -> str:
    plan, random, found = _planned(), np.random.default_rng(0), 0
    sizes = plan.design.of_observations.mdb
    for row in random.integers(len(sizes), size=TRIALS):
        blunder = random.choice([-1, 1]) * sizes * (np.arange(len(sizes)) == row)
        found += _adjusted(random, plan, STATIONS.coordinates, blunder).of_observations.test.outlier[row]
    return f"a blunder of mdb in one of {len(sizes)} observations: found in {found / TRIALS:.1%} of {TRIALS}"


def movements() -> str:
    plan, random, found = _planned(), np.random.default_rng(0), 0
    comparison = {"reference": plan.reference, "datum": plan.datum}
    ideal = api.analyze_deformation(*[plan.design.correlated_points()] * 2, **comparison)
    weakest = dict(zip(ideal.points.ids, np.linalg.eigh(ideal.blocks)[1][:, :, -1]))
    for name in random.choice([name for name in STATIONS.ids if name not in REFERENCE], TRIALS):
        moved = STATIONS.coordinates.copy()
        moved[STATIONS.ids.index(name)] += plan.mdd[plan.points.ids.index(name)] * weakest[name]
        epochs = [
            _adjusted(random, plan, places).correlated_points() for places in (STATIONS.coordinates, moved)
        ]
        found += name in api.analyze_deformation(*epochs, **comparison).moved
    return f"a movement of mdd in the weakest direction: found in {found / TRIALS:.1%} of {TRIALS}"


def planned_baselines() -> str:
    random, results = np.random.default_rng(0), []
    six = api.Points(random.uniform(0, 3000, (6, 3)) * [1, 1, 0.05], "ABCDEF")
    for pairs in (list(combinations("ABCDEF", 2)), [*zip("ABCDEF", "BCDEFA"), ("A", "D")]):
        plan, found = api.evaluate_plan(six, pairs, 0.003), 0
        true = six.coordinates[plan.pairs[:, 1]] - six.coordinates[plan.pairs[:, 0]]
        for row in random.integers(len(pairs), size=2 * TRIALS):
            vectors, way = random.normal(true, 0.003), random.normal(size=3)
            vectors[row] += plan.mdb[row] * way / np.linalg.norm(way)
            baselines = api.Baselines(
                *zip(*pairs), vectors, np.tile(0.003**2 * np.eye(3), (len(pairs), 1, 1))
            )
            found += api.adjust_network(baselines).test.outlier[row]
        results.append(f"{found / (2 * TRIALS):.1%} with {len(pairs)} baselines")
    return (
        f"a blunder of a plan's mdb between six stations, {2 * TRIALS} surveys: found in {', '.join(results)}"
    )


CASES = (blunders, movements, planned_baselines)
