"""Long series: agreement with published velocities, false alarms, and speed beside Hector.

Hector is no dependency. Install ``hector-ts`` from PyPI in a virtual environment of its own, and put that
environment's ``bin`` on the PATH or in HECTOR_BIN.
"""

from __future__ import annotations

import json
import os
import resource
import shutil
import subprocess
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np

import harness
import release
from measuring import FOLDER, api, peak, process, timed
from simulated_series import DAYS_PER_YEAR, acceleration, daily, noise, season

FOUR_YEARS = 1461
TRIALS = 400
_HECTOR = """DataFile series.mom
DataDirectory .
OutputFile fitted.mom
interpolate no
PhysicalUnit mm
TimeUnit days
ScaleFactor 1.0
periodicsignals 365.25 182.625
NoiseModels FlickerGGM RandomWalkGGM White
GGM_1mphi 6.9e-06
useRMLE yes
"""


def cpu_time(work: Callable[[], Any], repeats: int = 3) -> tuple[float, Any]:
    """The least processor time of some runs, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        result = work()
        times.append(time.process_time() - start)
    return min(times), result


def as_input(series: list[Any], dates: Any) -> tuple[Any, Any]:
    ids = np.repeat([f"P{number}" for number in range(len(series))], len(dates)).tolist()
    return api.Points(np.vstack(series) + 100, ids, repeats=True), np.tile(dates, len(series))


def california() -> str:
    folder = Path(os.environ.get("GEOTLS_PUBLIC_DATA", ""), "series")
    if not (folder / "california.csv.gz").is_file():
        return "skipped: GEOTLS_PUBLIC_DATA has no series/california.csv.gz"
    series = api.read_series(folder / "california.csv.gz")
    seconds, result = cpu_time(lambda: api.analyze_series(*series), 1)
    table = np.loadtxt(folder / "california_published.csv", delimiter=",", skiprows=1, usecols=(3, 4, 5, 6))
    differences, sigmas = 1e3 * np.abs(result.local[:, :2] - table[:, :2]), 1e3 * result.local_sigmas[:, :2]
    beyond = (differences > 3 * np.hypot(sigmas, 1e3 * table[:, 2:])).sum()
    return (
        f"{differences.size} components in {seconds:.1f} s: median difference {np.median(differences):.2f} "
        f"mm/year, largest {differences.max():.2f}, {beyond} beyond 3 combined σ, median σ "
        f"{np.median(sigmas):.2f}; P570 steps on {[item.date for item in result.events if item.id == 'P570']}"
    )


def _trials(seed: int, signal: Callable[[int], Any], *sizes: float) -> Any:
    """Four years of daily positions in space, for each of ``TRIALS`` points."""
    random = np.random.default_rng(seed)
    series = [noise(random, FOUR_YEARS, 3, *sizes) + signal(trial) for trial in range(TRIALS)]
    return api.analyze_series(*as_input(series, daily(FOUR_YEARS)))


def _step(day: int) -> Any:
    return (np.arange(FOUR_YEARS) >= day)[:, None] * np.array([0.006, 0.008, 0.0])


def false_alarms() -> str:
    """White noise is 1 mm. The share that is moved or speeding, and our σ over the true scatter."""
    cases: dict[str, tuple[Callable[[int], Any], tuple[float, ...]]] = {
        "white": (lambda trial: 0, (1,)),
        "flicker 1 mm": (lambda trial: 0, (1, 1)),
        "a season of 5 mm": (lambda trial: season(FOUR_YEARS, 5, trial), (1, 0.5)),
        "a step of 10 mm": (lambda trial: _step(100 + 3 * trial), (1, 0.5)),
        "a walk of 0.5 mm": (lambda trial: 0, (1, 0, 0.5)),
        "flicker 0.7 mm and a walk of 1 mm": (lambda trial: 0, (1, 0.7, 1)),
    }
    parts = []
    for seed, (name, (signal, sizes)) in enumerate(cases.items()):
        result = _trials(seed, signal, *sizes)
        ratio = np.median(result.local_sigmas) / np.sqrt(np.mean(result.local**2))
        parts.append(f"{name} {np.mean(result.is_moved | result.is_speeding):.1%} (σ × {ratio:.1f})")
    return f"flagged, of {TRIALS} resting points: " + "; ".join(parts)


def steps_and_speeding() -> str:
    """Under white noise of 1 mm and flicker noise of 1 mm."""
    days = np.random.default_rng(10).integers(5, FOUR_YEARS - 5, TRIALS)
    stepped = _trials(11, lambda trial: _step(days[trial]), 1, 1)
    found = [
        any(abs(step.day - track.days[day]) <= 3 for step in track.steps)
        for track, day in zip(stepped.tracks, days)
    ]
    sizes = np.geomspace(20, 2000, TRIALS)
    sliding = _trials(12, lambda trial: acceleration(FOUR_YEARS, sizes[trial]) * [0.6, 0, -0.8], 1, 1)
    return (
        f"{np.mean(found):.1%} of {TRIALS} steps of 10 mm found within 3 days; of {TRIALS} slopes that "
        f"accelerate through 60 days to 20 mm to 2 m, {np.mean(sliding.is_speeding):.1%} are speeding, and "
        f"{len({event.id for event in sliding.events})} get a step"
    )


def _hector(program: str, values: Any) -> tuple[float, float, float]:
    """Its processor time less that of starting up, and its velocity and σ in mm/year."""
    rows = "".join(f"{58849 + day}.0 {1e3 * value:.4f}\n" for day, value in enumerate(values))
    (FOLDER / "series.mom").write_text("# sampling period 1.0\n" + rows)
    (FOLDER / "estimatetrend.ctl").write_text(_HECTOR)
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}

    def seconds(*arguments: str) -> float:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run([program, *arguments], cwd=FOLDER, env=environment, capture_output=True, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    seconds("--help")  # fills the caches
    taken = seconds() - seconds("--help")
    answer = json.loads((FOLDER / "estimatetrend.json").read_text())
    return taken, answer["trend"], answer["trend_sigma"]


def against_hector() -> str:
    program = shutil.which("estimatetrend", path=os.environ.get("HECTOR_BIN"))
    if program is None:
        return "skipped: Hector is not installed. See the top of benchmarks/series.py"
    count, parts = 6000, []
    for seed, sizes in enumerate([(1, 1, 0), (1, 0.7, 1), (2, 1.5, 0.5)]):
        values = noise(np.random.default_rng(seed), count, 1, *sizes) + season(count, 2)
        values += 0.012 * np.arange(count)[:, None] / DAYS_PER_YEAR
        given = as_input([values], daily(count))
        ours, result = cpu_time(lambda given=given: api.analyze_series(*given), 5)  # type: ignore[misc]
        theirs, velocity, sigma = _hector(program, values[:, 0])
        parts.append(
            f"{1e3 * result.local[0, 2]:.3f} ± {1e3 * result.local_sigmas[0, 2]:.3f} in {ours * 1e3:.0f} ms, "
            f"Hector {velocity:.3f} ± {sigma:.3f} in {theirs:.1f} s, {theirs / ours:.0f} times faster"
        )
    return "6,000 days, mm/year: " + "; ".join(parts)


def growth() -> str:
    random = np.random.default_rng(0)

    def seconds(points: int, epochs: int) -> float:
        hours = np.datetime64("2000-01-01T00") + np.arange(epochs) * 3
        given = as_input([noise(random, epochs, 3, 1, 0.5) for _ in range(points)], hours)
        return cpu_time(lambda: api.analyze_series(*given))[0]

    base, longer = seconds(5, 5000), seconds(5, 50_000)
    return (
        f"5 points of 5,000 epochs {base:.2f} s; ten times the points × {seconds(50, 5000) / base:.1f}; "
        f"ten times the epochs × {longer / base:.1f}, and again × {5 * seconds(1, 500_000) / longer:.1f}"
    )


def two_million_rows() -> str:
    """In QGIS, from a CSV to GeoPackages and the report. The release takes two minutes."""
    random, dates, path = np.random.default_rng(0), daily(5000).astype(str), FOLDER / "series.csv"
    with open(path, "w", encoding="utf-8") as file:
        file.write("id,date,x,y,z\n")
        for point in range(400):
            rows = random.uniform(0, 1000, 3) + noise(random, len(dates), 3, 1, 0.5)
            file.writelines(
                f"P{point},{date},{x:.4f},{y:.4f},{z:.4f}\n" for date, (x, y, z) in zip(dates, rows)
            )
    parameters = {name: str(FOLDER / f"{name}.gpkg") for name in ("OUTPUT", "EVENTS", "SERIES")}
    parameters.update(INPUT=str(path), REPORT=str(FOLDER / "series.html"))
    harness.start_plugin()
    ours, memory = timed(lambda: process("analyzeseries", **parameters), 1)[0], peak()
    for name in ("OUTPUT", "EVENTS", "SERIES"):
        Path(parameters[name]).unlink()
    theirs = release.seconds("analyzeseries", 1, **parameters)
    return (
        f"400 points of 5,000 days, with SERIES and the report: {ours:.0f} s, {memory}; release 1.1.0 "
        f"{theirs:.0f} s; ratio {ours / theirs:.2f}"
    )


CASES = (california, false_alarms, steps_and_speeding, against_hector, growth, two_million_rows)
