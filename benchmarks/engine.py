"""The one adjustment: against the two that it replaced, on mixed surveys, and how often it warns or finds.

Times are the processor's.
"""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Iterator
from typing import Any, Callable

import numpy as np

import gnss_simulation
import harness
import release
import terrestrial
from adjustment import triangulation
from measuring import api, peak, process, scattered, timed, write_csv
from survey_simulation import CRS, site

Job = Callable[[Any], Any]


def _gnss(pairs: Any, count: int, *, sessions: bool = False, weighted: int = 0) -> Job:
    places = scattered(count, 3)
    vectors = np.random.default_rng(0).normal(places[pairs[:, 1]] - places[pairs[:, 0]], 0.003)
    blocks, labels = np.tile(9e-6 * np.eye(3), (len(pairs), 1, 1)), pairs[:, 0].tolist() if sessions else ()
    rows = range(weighted or count)

    def job(version: Any) -> Any:
        baselines = version.Baselines(*pairs.T.tolist(), vectors, blocks, sessions=labels)
        stations = version.Points(places[: len(rows)], rows, 0.01 if weighted else None)
        return lambda: version.adjust_network(baselines, stations)

    return job


def _sights(count: int, dimension: int) -> Job:
    places = terrestrial.places_of(count)

    def job(version: Any) -> Any:
        sights, random = terrestrial.sights_of(places), np.random.default_rng(1)
        observations = terrestrial.observed(places, sights, dimension, random, version)
        control = version.Points(places[[0, -1]][:, [[2], [0, 1], [0, 1, 2]][dimension - 1]], [0, count - 1])
        return lambda: version.adjust_terrestrial(observations, control, fixed=control.ids, reduction=False)

    return job


def _networks() -> Iterator[tuple[str, Job, int]]:
    small, large = (triangulation(scattered(count, 3)) for count in (12, 10_000))
    radial = np.array([(0, 1), *((base, rover) for rover in range(2, 10_000) for base in (0, 1))])
    yield "GNSS, 12 stations", _gnss(small, 12), 30
    yield "GNSS, 10,000", _gnss(large, 10_000), 4
    yield "radial", _gnss(radial, 10_000), 4
    yield "in sessions, 3,000", _gnss(triangulation(scattered(3000, 3)), 3000, sessions=True), 4
    yield "on weighted control, 3,000", _gnss(triangulation(scattered(3000, 3)), 3000, weighted=100), 4
    yield "total station, 12", _sights(12, 3), 20
    yield "levelling, 3,000", _sights(3000, 1), 4
    yield "plane, 3,000", _sights(3000, 2), 4
    yield "in space, 3,000", _sights(3000, 3), 4


def _best(adjust: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    """The time to the points with their precision, and to every observation's figures."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        result = adjust()
        points, _, _, _ = result.points, result.mdb, result.residuals, result.outliers
        times.append(time.process_time() - start)
    return min(times), points


def against_release() -> str:
    rows, worst = [], 0.0
    for name, job, repeats in _networks():
        both = job(api), job(release.api())
        turns = [[_best(adjust, 1) for adjust in both] for _ in range(repeats)]  # in turn, on the same heap
        (ours, new), (theirs, old) = (min(runs, key=lambda run: run[0]) for runs in zip(*turns))
        sigmas = [np.sqrt(np.einsum("nii->ni", points.covariance.blocks)) for points in (new, old)]
        worst = max(
            worst, np.abs(new.coordinates - old.coordinates).max(), np.abs(sigmas[0] - sigmas[1]).max()
        )
        rows.append(f"{name}: {ours:.3g} s, {ours / theirs:.2f}")
    return f"time, and as a share of the release's: {'; '.join(rows)}; results agree to {worst:.0e} m"


def terrestrial_from_text() -> str:
    places = terrestrial.places_of(3000)
    table = terrestrial.observed(places, terrestrial.sights_of(places), 2, np.random.default_rng(1), api)
    columns = (table.types, table.from_ids, table.to_ids, table.values.round(5), table.sigmas, table.units)
    parameters = {
        "OBSERVATIONS": write_csv("observations.csv", "type,from_id,to_id,value,sigma,unit", *columns),
        "STATIONS": write_csv("stations.csv", "id,x,y", [0, 2999], *places[[0, -1], :2].T),
        "FIXED": "0,2999",
        "OUTPUT": "memory:",
    }
    harness.start_plugin()
    ours = timed(lambda: process("adjustterrestrial", **parameters), 3)[0]
    theirs = release.seconds("adjustterrestrial", 3, **parameters)
    return f"3,000 stations from a text file: {ours:.2f} s, {ours / theirs:.2f} of the release's time"


def _mixed(count: int) -> tuple[float, float, str]:
    """The engine alone, and a first run from files with its memory. Two stations are fixed."""
    truth = site(count, spacing=40.0, gnss_every=7)
    (table, baselines), ends = truth.observe(api, np.random.default_rng(0)), [0, count - 1]
    columns = [table.types, table.from_ids, table.to_ids, table.values.round(5), table.sigmas, table.units]
    heights = np.nan_to_num([table.hi, table.ht])
    vectors = [
        baselines.from_ids,
        baselines.to_ids,
        *baselines.vectors.T.round(4),
        *[[0.003] * len(baselines)] * 3,
    ]
    parameters = {
        "OBSERVATIONS": write_csv(
            "sights.csv", "type,from_id,to_id,value,sigma,unit,hi,ht", *columns, *heights
        ),
        "BASELINES": write_csv("baselines.csv", "from,to,dx,dy,dz,sx,sy,sz", *vectors),
        "STATIONS": write_csv("stations.csv", "id,x,y,z,crs", ends, *truth.places[ends].T, [CRS] * 2),
    }
    harness.start_plugin()
    start = time.process_time()
    process("adjustsurvey", **parameters, FIXED=f"0,{count - 1}", OUTPUT="memory:")
    whole, memory, control = time.process_time() - start, peak(), truth.stations(api, ends)
    return _best(lambda: api.adjust_survey(table, baselines, control, fixed=ends), 2)[0], whole, memory


def mixed_growth() -> str:
    outputs = [
        subprocess.check_output([sys.executable, __file__, count], text=True) for count in ("1000", "10000")
    ]
    small, large = (output.splitlines()[-1].split(" ", 2) for output in outputs)
    (engine, whole), growth = map(float, large[:2]), np.array(large[:2], float) / np.array(small[:2], float)
    return (
        f"10,000 stations, 170,000 observations: from files {whole:.1f} s, {growth[1]:.1f} "
        f"times the time of 1,000, {large[2]}; the engine alone {engine:.1f} s, {growth[0]:.1f} times"
    )


def clean_surveys(trials: int = 1000) -> str:
    """How many adjustments of sound data get any warning."""
    random, truth = np.random.default_rng(0), site()
    stations, none = truth.stations(api), np.zeros((0, 2), int)
    places = gnss_simulation.site(random)
    cases: dict[str, Callable[[], Any]] = {
        "mixed": lambda: api.adjust_survey(*truth.observe(api, random), stations),
        "total station and level": lambda: api.adjust_terrestrial(
            truth._replace(gnss=none).observe(api, random)[0],
            truth.stations(api, above_sea=True),
            undulation=37,
        ),
        "GNSS in sessions": lambda: api.adjust_network(
            gnss_simulation.observe(random, places).baselines(api), api.Points(places, range(len(places)))
        ),
    }
    rates = []
    for name, adjust in cases.items():
        codes = [adjust().findings for _ in range(trials)]
        others = sum(bool(set(found) - {"outliers", "inseparable", "faulty_setup"}) for found in codes)
        rates.append(f"{name} {100 * sum(map(bool, codes)) / trials:.1f} % ({100 * others / trials:.1f} %)")
    return f"warned, in {trials} each (and for another cause than an outlier): " + "; ".join(rates)


def _found(truth: Any, trials: int) -> str:
    """How often a blunder of the planned mdb, in a row drawn at random, is named; and any outlier is."""
    random, stations, found = np.random.default_rng(0), truth.stations(api), []
    sizes, count = api.analyze_design(*truth.observe(api), stations).mdb, len(truth.types)
    for row in random.integers(len(sizes), size=trials):
        errors = np.zeros(len(truth.sigmas))
        errors[row if row < count else count + 3 * (row - count)] = sizes[row]
        outlier = api.adjust_survey(*truth.observe(api, random, errors), stations).test.outlier
        found.append((outlier[row], outlier.any()))
    named, noticed = 100 * np.mean(found, axis=0)
    return f"{named:.0f} % ({noticed:.0f} %)"


def detectable_blunders(trials: int = 700) -> str:
    none = np.zeros((0, 2), int)
    six = site(6)._replace(sights=none, levelled=none)
    every = np.array([(first, second) for first in range(6) for second in range(first)])
    ring = np.array([(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0), (0, 3)])
    cases = {
        "mixed": site(),
        "15 baselines": six._replace(gnss=every),
        "7 baselines": six._replace(gnss=ring),
    }
    rates = (f"{name} {_found(truth, trials)}" for name, truth in cases.items())
    return f"a blunder of the planned mdb is named (or any outlier is), in {trials} each: " + "; ".join(rates)


CASES = (against_release, terrestrial_from_text, mixed_growth, clean_surveys, detectable_blunders)

if __name__ == "__main__":
    print(*_mixed(int(sys.argv[1])))
