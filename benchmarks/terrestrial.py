"""Total-station networks: time against a plain dense adjustment, growth with size, and false alarms.

Times are the processor's.
"""

from __future__ import annotations

import importlib
import os
import subprocess
import sys
import time
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.spatial import KDTree

from measuring import api, peak

GON = np.pi / 200
SIGMAS = {"direction": 0.0005, "zenith_angle": 0.001, "horizontal_distance": 0.001, "slope_distance": 0.001}
SIGMAS["height_difference"] = 0.0003
TYPES = {1: ["height_difference"], 2: ["direction", "horizontal_distance"]}
TYPES[3] = ["direction", "zenith_angle", "slope_distance"]


def places_of(count: int) -> Any:
    """About 100 m apart, on a ragged square grid."""
    side = int(np.ceil(np.sqrt(count)))
    grid = np.column_stack([*np.divmod(np.arange(count), side), np.zeros(count)])
    return 100 * grid + np.random.default_rng(0).uniform(-30, 30, (count, 3)) * [1, 1, 0.3]


def sights_of(places: Any, targets: int = 6) -> Any:
    nearest = KDTree(places[:, :2]).query(places[:, :2], targets + 1)[1][:, 1:]
    return np.column_stack([np.arange(len(places)).repeat(targets), nearest.ravel()])


def observed(
    places: Any, sights: Any, dimension: int, random: np.random.Generator, version: Any = api
) -> Any:
    east, north, up = (places[sights[:, 1]] - places[sights[:, 0]]).T
    level, zeros = np.hypot(east, north), random.uniform(0, 400, len(places))
    exact = {
        "height_difference": up,
        "direction": (np.arctan2(east, north) / GON - zeros[sights[:, 0]]) % 400,
        "horizontal_distance": level,
        "zenith_angle": np.arctan2(level, up) / GON,
        "slope_distance": np.hypot(level, up),
    }
    types = np.repeat(TYPES[dimension], len(sights))
    sigmas = np.repeat([SIGMAS[name] for name in TYPES[dimension]], len(sights))
    values = random.normal(np.concatenate([exact[name] for name in TYPES[dimension]]), sigmas)
    starts, ends = np.tile(sights, (dimension, 1)).T.tolist()
    return version.Observations(types.tolist(), starts, ends, values, sigmas, units="gon")


def _ours(count: int) -> tuple[float, Any]:
    """From two fixed stations and no approximations to the points, their precision and all the tests."""
    places = places_of(count)
    observations = observed(places, sights_of(places), 2, np.random.default_rng(1))
    control = api.Points(places[[0, -1], :2], [0, count - 1])
    start = time.process_time()
    result = api.adjust_terrestrial(observations, control, fixed=control.ids)
    points, _ = result.points, result.mdb
    return time.process_time() - start, points


def _dense(count: int) -> tuple[float, Any, Any]:
    """Two Gauss-Newton steps from approximations good to 1 cm, with LAPACK's Cholesky, and its inverse."""
    places = places_of(count)
    sights = sights_of(places)
    measured = observed(places, sights, 2, np.random.default_rng(1))
    xy = places[:, :2].copy()
    xy[1:-1] += np.random.default_rng(2).normal(0, 0.01, (count - 2, 2))
    directions, distances = measured.values.reshape(2, -1)
    (starts, ends), rows = sights.T, np.arange(len(sights))
    free = np.setdiff1d(np.arange(3 * count), [0, 1, 3 * count - 3, 3 * count - 2])
    begin = time.process_time()
    for _ in range(2):
        east, north = (xy[ends] - xy[starts]).T
        level = np.hypot(east, north)
        turns = directions * GON - np.arctan2(east, north)
        turns = np.angle(np.exp(1j * (turns - turns.reshape(count, -1)[starts, 0])))
        entries = [(rows, 3 * starts + 2, -np.ones(len(rows)))]
        for points, sign in ((ends, 1), (starts, -1)):
            entries += [
                (rows, 3 * points, sign * north / level**2),
                (rows, 3 * points + 1, -sign * east / level**2),
            ]
            entries += [
                (rows + len(rows), 3 * points + axis, sign * side / level)
                for axis, side in enumerate((east, north))
            ]
        row, column, value = map(np.concatenate, zip(*entries))
        weights = 1 / (measured.sigmas * measured.factors)
        design = sparse.csr_matrix((value * weights[row], (row, column)))[:, free]
        factor = lapack.dpotrf((design.T @ design).toarray(order="F"), overwrite_a=True)[0]
        step = np.zeros(3 * count)
        step[free] = lapack.dpotrs(factor, design.T @ (weights * np.append(turns, distances - level)))[0]
        xy += step.reshape(-1, 3)[:, :2]
    variances = np.zeros(3 * count)
    variances[free] = lapack.dpotri(factor, overwrite_c=True)[0].diagonal()
    return time.process_time() - begin, xy, variances.reshape(-1, 3)[:, :2]


def terrestrial_against_dense() -> str:
    ours, points = min((_ours(3000) for _ in range(2)), key=lambda run: run[0])
    dense, xy, variances = _dense(3000)
    rows = np.array(points.ids, int)
    sigmas = np.sqrt(np.einsum("nii->ni", points.covariance.blocks) / points.variance_factor)
    misses = (np.abs(points.coordinates - xy[rows]).max(), np.abs(sigmas - np.sqrt(variances[rows])).max())
    return (
        f"3,000 stations, 36,000 observations: {ours:.2f} s with approximations and tests; dense "
        f"{dense:.1f} s, {dense / ours:.1f} times as long; all results agree to {max(misses):.0e} m"
    )


def _in_new_process(count: int) -> tuple[float, str]:
    output = subprocess.run(
        [sys.executable, __file__, str(count)], check=True, capture_output=True, text=True
    )
    seconds, memory = output.stdout.splitlines()[-1].split(" ", 1)
    return float(seconds), memory


def terrestrial_growth() -> str:
    (small, _), (large, memory) = map(_in_new_process, (1000, 10_000))
    return f"1,000 stations {small:.2f} s; 10,000 {large:.2f} s, {large / small:.1f} times as long, {memory}"


def terrestrial_limit() -> str:
    most = importlib.import_module("geotls.geotls_plugin.common.limits").OBSERVATIONS
    seconds, memory = _in_new_process(most // 12)
    return f"{most // 12:,} stations, {most // 12 * 12:,} observations: {seconds:.0f} s, {memory}"


def terrestrial_railway() -> str:
    if "GEOTLS_PUBLIC_DATA" not in os.environ:
        return "skipped: GEOTLS_PUBLIC_DATA is not set"
    folder = f"{os.environ['GEOTLS_PUBLIC_DATA']}/terrestrial/railway"
    table = np.loadtxt(f"{folder}/stations.csv", str, delimiter=",", skiprows=1)
    datum = table[table[:, 4] == "datum"]
    start = time.process_time()
    observations = api.read_observations(f"{folder}/observations.csv").observations
    result = api.adjust_terrestrial(observations, api.Points(datum[:, 1:3], datum[:, 0]), reduction=False)
    return f"{len(result.points)} points from {len(datum)} datum points: {time.process_time() - start:.2f} s"


def false_alarms(dimension: int, surveys: int) -> dict[str, float]:
    """The share of tests that reject at α = 0.05 where nothing moved and nothing is wrong."""
    places, random = places_of(9), np.random.default_rng(dimension)
    sights, rates = sights_of(places, 5), []
    for _ in range(surveys):
        first = api.adjust_terrestrial(observed(places, sights, dimension, random), reduction=False)
        second = api.adjust_terrestrial(
            observed(places, sights, dimension, random), earlier=first.points, reduction=False
        )
        epochs = (first.correlated_points(), second.correlated_points())
        result = api.analyze_deformation(*epochs, reference=[0, 2, 4, 6, 8], datum="levelled")
        rates.append(
            {
                "adjustment's global test": 1 - (first.passes + second.passes) / 2,
                "outlier test": (bool(first.outliers) + bool(second.outliers)) / 2,
                "congruence test": result.global_t > result.global_crit,
                "point test": np.isin(list("1357"), result.moved).mean(),
            }
        )
    return {name: float(np.mean([rate[name] for rate in rates])) for name in rates[0]}


def terrestrial_false_alarms() -> str:
    return "; ".join(
        f"{dimension}D: "
        + ", ".join(f"{name} {100 * rate:.1f} %" for name, rate in false_alarms(dimension, 500).items())
        for dimension in (1, 2, 3)
    )


CASES = (
    terrestrial_against_dense,
    terrestrial_growth,
    terrestrial_limit,
    terrestrial_railway,
    terrestrial_false_alarms,
)

if __name__ == "__main__":
    print(min(_ours(int(sys.argv[1]))[0] for _ in range(1 if int(sys.argv[1]) > 5000 else 3)), peak())
