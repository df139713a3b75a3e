"""Seeded studies of the GNSS chain, from simulated baselines to tested displacements."""

from __future__ import annotations

from typing import Any

import numpy as np

from gnss_simulation import AXES, observe, observe_plan, site
from measuring import api

_REFERENCE = 5  # the first stations; the others are tested


def _false_alarms(trials: int, *, labelled: bool = True, **campaign: Any) -> float:
    """The share of resting object points that "move" at α = 0.05."""
    random, alarms = np.random.default_rng(1), []
    for _ in range(trials):
        places = site(random)
        stations = api.Points(places, range(len(places)))
        epochs = [
            api.adjust_network(
                observe(random, places, **campaign).baselines(api, labelled=labelled), stations
            ).correlated_points()
            for _ in range(2)
        ]
        try:
            moved = api.analyze_deformation(*epochs, reference=range(_REFERENCE), datum="translation").moved
        except api.GeoTLSError:
            moved = stations.ids  # not even the reference points were found to be at rest
        alarms += [str(row) in moved for row in range(_REFERENCE, len(places))]
    return 100 * float(np.mean(alarms))


def sessions(trials: int = 300) -> str:
    cases: dict[str, dict[str, Any]] = {
        "all six baselines": {},
        "three independent ones": {"dependent": False},
        "all six, stated 5 times too well": {"too_well": 5},
        "three, stated 5 times too well": {"dependent": False, "too_well": 5},
        "all six, uneven set-ups and processing noise": {"uneven": 2, "processing": 0.2},
        "three, uneven set-ups": {"dependent": False, "uneven": 2},
        "all six with no session field": {"labelled": False},
    }
    rates = (f"{name} {_false_alarms(trials, **case):.1f} %" for name, case in cases.items())
    return f"false alarms in {trials} pairs of campaigns: " + "; ".join(rates)


def _control_named(trials: int, too_well: float) -> float:
    random, named = np.random.default_rng(2), 0
    for _ in range(trials):
        places, direction = site(random), random.normal(size=3)
        given = random.normal(places[:4], 0.01)
        given[2] += 0.15 * direction / np.linalg.norm(direction)
        baselines = observe(random, places, too_well=too_well).baselines(api)
        named += "2 (control)" in api.adjust_network(baselines, api.Points(given, range(4), 0.01)).outliers
    return 100 * named / trials


def control(trials: int = 200) -> str:
    rates = (f"{_control_named(trials, times):.1f} % at {times}" for times in (1, 5, 10))
    return (
        "a blunder of 150 mm among four control points of 10 mm is named, by how many times too well the "
        "baselines are stated: " + ", ".join(rates)
    )


def _told(
    trials: int, words: str, *, labelled: bool, independent_errors: bool = False, **campaign: Any
) -> float:
    random, told = np.random.default_rng(3), 0
    for _ in range(trials):
        places = site(random)
        observed = observe(random, places, **campaign)
        if independent_errors:
            errors = np.linalg.cholesky(observed.covariances) @ random.normal(
                size=(len(observed.pairs), 3, 1)
            )
            observed = observed._replace(
                vectors=np.diff(places[observed.pairs], axis=1)[:, 0] + errors[..., 0]
            )
        result = api.adjust_network(observed.baselines(api, labelled=labelled), api.Points(places, range(10)))
        told += any(words in text for text in result.warnings)
    return 100 * told / trials


def missing_sessions(trials: int = 200) -> str:
    words = "no sessions are given"
    return (
        f"told of missing sessions: {_told(trials, words, labelled=False, too_well=5):.1f} % with dependent "
        f"baselines, {_told(trials, words, labelled=False, processing=0.2):.1f} % with processing noise too, "
        f"{_told(trials, words, labelled=False, independent_errors=True):.1f} % with independent errors"
    )


def outliers(trials: int = 300) -> str:
    random, rates = np.random.default_rng(5), []
    for name, dependent in (("all six baselines", True), ("three", False)):
        alarms = named = 0
        for _ in range(trials):
            places = site(random)
            stations, clean = api.Points(places, range(10)), observe(random, places, dependent=dependent)
            alarms += bool(api.adjust_network(clean.baselines(api), stations).outliers)
            at_station = (clean.pairs == 2) @ [-1, 1] * (np.array(clean.sessions) == "2")
            spoilt = clean._replace(vectors=clean.vectors + 0.05 * np.outer(at_station, AXES[2]))
            warnings = api.adjust_network(spoilt.baselines(api), stations).warnings
            named += any("at 2 in session 2" in text for text in warnings)
        rates.append(f"{name} {100 * alarms / trials:.1f} % and {100 * named / trials:.0f} %")
    return "clean networks with an outlier, and antenna heights 50 mm wrong that are named: " + "; ".join(
        rates
    )


def _detected(trials: int, count: int, reference: range, *, scheduled: bool) -> str:
    """How often a plan for 12 mm finds that movement at its weakest station."""
    random, found = np.random.default_rng(4), 0
    places = site(random, count)
    stations = api.Points(places, range(count))
    plan = api.optimize_baselines(
        stations, min_movement=0.012, reference=reference, receiver_mm=3, receiver_ppm=0.5
    )
    observations: tuple[Any, ...] = (plan.pairs, plan.sigmas)
    if scheduled:
        schedule = api.plan_sessions(
            stations, plan.baselines, receivers=3, repeats=plan.repeats, occupations=2
        )
        observations = (schedule.pairs, 0.003 + 0.5e-6 * plan.lengths[schedule.origins], schedule.sessions)
    for _ in range(trials):
        later, direction = places.copy(), random.normal(size=3)
        later[plan.weakest] += 0.012 * direction / np.linalg.norm(direction)
        epochs = [
            api.adjust_network(
                observe_plan(random, truth, *observations).baselines(api), stations
            ).correlated_points()
            for truth in (places, later)
        ]
        try:
            result = api.analyze_deformation(*epochs, reference=reference, datum="translation")
        except api.GeoTLSError:
            continue  # by chance, the reference stations did not pass as stable
        found += str(plan.weakest) in result.moved
    return f"{100 * found / trials:.0f} % ({100 * plan.power:.0f} % planned)"


def movement(trials: int = 400) -> str:
    return (
        f"a plan for 12 mm finds it, 12 stations: {_detected(trials, 12, range(4), scheduled=False)}; "
        f"as scheduled with whole repeats: {_detected(trials, 12, range(4), scheduled=True)}; "
        f"5 stations: {_detected(trials, 5, range(3), scheduled=False)}"
    )


CASES = (sessions, control, missing_sessions, outliers, movement)
