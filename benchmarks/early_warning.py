"""Early warning on simulated slopes: false flags, failures that are flagged, and the forecast's interval.

A slope creeps at 20 to 200 mm a year in a random direction in space, under white noise of 1 to 3 mm, flicker
noise of 0.3 to 1 mm and a season of 2 to 8 mm. No precision is stated. A daily series has two years behind
it when the watch begins, and a monthly one four.
"""

from __future__ import annotations

import importlib
import os
from pathlib import Path
from typing import Any

import numpy as np

from measuring import api
from simulated_series import DAYS_PER_YEAR, failing, noise, season

find_acceleration = importlib.import_module(f"{api.__name__}.series.early_warning").find_acceleration
SEED = 2000


def slope(kind: str, every: int, seed: int) -> tuple[Any, Any, int, float]:
    """Days, positions, the first epoch that is watched, and the day of failure."""
    random = np.random.default_rng([SEED + seed, every, len(kind)])
    past, lasting = (730, random.uniform(60, 400)) if every == 1 else (1440, random.uniform(365, 1100))
    onset = past + random.uniform(0, 90)
    count = int(onset + lasting) if kind == "failing" else past + (365 if every == 1 else 1826)
    days = np.arange(count, dtype=float)
    way = (
        failing(count, onset, onset + lasting, random.uniform(1.7, 2.3))
        if kind == "failing"
        else days[:, None]
    )
    way = (
        way * 0.02 * 10 ** random.random() / DAYS_PER_YEAR
        + 0.015 * (kind == "step") * (days > onset)[:, None]
    )
    way = way + season(count, random.uniform(2, 8), random.uniform(0, 7)) * (kind != "steady")
    direction = random.normal(size=3)
    positions = way * direction / np.linalg.norm(direction)
    positions += noise(random, count, 3, random.uniform(1, 3), random.uniform(0.3, 1))
    return days[::every], positions[::every], past // every, onset + lasting


def _false_flags(every: int, stride: int, trials: int) -> str:
    parts = []
    for kind in ("steady", "seasonal", "step"):
        flagged = 0
        for seed in range(trials):
            days, positions, first, _ = slope(kind, every, seed)
            ends = range(first + seed % stride, len(days) + 1, stride)
            flagged += any(find_acceleration(days[:end], positions[:end]) for end in ends)
        parts.append(f"{kind} {flagged / trials:.1%}")
    return f"ever flagged, of {trials}: " + ", ".join(parts)


def false_flags_daily() -> str:
    return "looked at weekly for a year; " + _false_flags(1, 7, 200)


def false_flags_monthly() -> str:
    return "looked at monthly for five years; " + _false_flags(30, 1, 200)


def false_flags_real() -> str:
    """Permanent GNSS stations, none of which is on a failing slope, as they stood on twelve past days."""
    path = Path(os.environ.get("GEOTLS_PUBLIC_DATA", ""), "series", "california.csv.gz")
    if not path.is_file():
        return "skipped: GEOTLS_PUBLIC_DATA has no series/california.csv.gz"
    points, dates = api.read_series(path)
    looks, flagged, dated = 0, [], 0
    for end in np.datetime64("2012-01-15") + 397 * np.arange(12):
        rows = np.flatnonzero((dates <= end) & (dates > end - 1500))
        result = api.analyze_series(points.take(rows), dates[rows])
        flagged += [f"{name} {end}" for name in result.points.named(np.isfinite(result.v_now))]
        looks, dated = looks + len(result.points), dated + len(result.forecasts)
    return f"{len(flagged)} of {looks} looks flagged, {dated} with a date: {', '.join(flagged)}"


def _textbook(days: Any, positions: Any, span: float) -> float:
    """Fukuzono's day of failure: where a line through five inverse velocities reaches zero."""
    runs = np.array_split(np.flatnonzero(days > days[-1] - span), 6)
    way = positions @ (positions[-1] - positions[0])
    when, where = np.array([(days[run].mean(), way[run].mean()) for run in runs]).T
    return float(np.roots(np.polyfit((when[1:] + when[:-1]) / 2, np.diff(when) / np.diff(where), 1))[0])


def _forecasts(every: int, leads: tuple[int, ...], trials: int) -> str:
    slopes = [slope("failing", every, seed) for seed in range(trials)]
    parts, ever = [], np.zeros(trials, bool)
    for lead in leads:
        rows, flagged = [], np.zeros(trials, bool)
        for trial, (days, positions, _, failure) in enumerate(slopes):
            end = np.searchsorted(days, failure - lead)
            found = find_acceleration(days[:end], positions[:end])
            flagged[trial] = found is not None
            if found and found.forecast:
                textbook = _textbook(days[:end], positions[:end], 60 if every == 1 else 360)
                rows.append(np.array([*found.forecast, textbook]) - failure)
        ever |= flagged
        day, earliest, latest, textbook = np.array(rows).T
        parts.append(
            f"{lead} days before, {flagged.mean():.1%} flagged, {len(rows) / trials:.0%} with a date, "
            f"{np.mean((earliest <= 0) & (latest >= 0)):.0%} of them covered, median error "
            f"{np.median(np.abs(day)):.1f} days (inverse velocity {np.median(np.abs(textbook)):.1f})"
        )
    return f"{ever.mean():.1%} of {trials} failures flagged; " + "; ".join(parts)


def forecasts_daily() -> str:
    return _forecasts(1, (30, 7, 1), 200)


def forecasts_monthly() -> str:
    return _forecasts(30, (180, 60, 1), 200)


CASES = (false_flags_daily, false_flags_monthly, false_flags_real, forecasts_daily, forecasts_monthly)
