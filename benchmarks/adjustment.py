"""Network adjustment from file to layer, against LAPACK's dense inverse.

Each adjustment is the first run of a new process, once QGIS has started.
"""

from __future__ import annotations

import os
import subprocess
import sys
import time
from typing import Any, Callable

import numpy as np
from scipy.linalg import lapack
from scipy.spatial import Delaunay

import harness
from measuring import api, peak, process, scattered, write_csv


def baseline_file(places: Any, pairs: Any) -> str:
    vectors = np.random.default_rng(0).normal(places[pairs[:, 1]] - places[pairs[:, 0]], 0.003).round(4)
    return write_csv(
        "baselines.csv", "from,to,dx,dy,dz,sx,sy,sz", *pairs.T + 1, *vectors.T, *[[0.003] * len(pairs)] * 3
    )


def triangulation(places: Any) -> Any:
    corners = Delaunay(places[:, :2] - places[0, :2]).simplices
    return np.unique(np.sort(corners[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)


def _spent(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _adjust(path: str) -> tuple[float, str]:
    """The seconds and the memory of a new process."""
    output = subprocess.run(
        [sys.executable, __file__, path], check=True, capture_output=True, text=True
    ).stdout
    seconds, memory = output.splitlines()[-1].split(" ", 1)
    return float(seconds), memory


def czech() -> str:
    if "GEOTLS_PUBLIC_DATA" not in os.environ:
        return "skipped: GEOTLS_PUBLIC_DATA is not set"
    runs = sorted(
        _adjust(f"{os.environ['GEOTLS_PUBLIC_DATA']}/sjtsk05/vyberova_udrzba.csv.gz") for _ in range(5)
    )
    (best, _), (worst, memory) = runs[0], runs[-1]
    matrix = np.asfortranarray(np.eye(3 * 3173) + 0.5)
    dense = _spent(lambda: lapack.dpotri(lapack.dpotrf(matrix, overwrite_a=True)[0], overwrite_c=True))
    return (
        f"3,173 stations: {best:.2f} to {worst:.2f} s in five processes, {memory}; a dense Cholesky inverse "
        f"{dense:.1f} s, {dense / worst:.1f} to {dense / best:.1f} times as long"
    )


def triangulated() -> str:
    files = (
        baseline_file(places, triangulation(places)) for places in map(scattered, (10_000, 100_000), (3, 3))
    )
    (small, small_memory), (large, large_memory) = map(_adjust, files)
    return (
        f"10,000 stations: {small:.1f} s, {small_memory}; 100,000: {large:.1f} s, {large_memory}, "
        f"{large / small:.1f} times as long"
    )


def radial() -> str:
    pairs = np.array([(0, 1), *((base, rover) for rover in range(2, 10_000) for base in (0, 1))])
    seconds, memory = _adjust(baseline_file(scattered(10_000, 3), pairs))
    return f"10,000 stations from two bases: {seconds:.1f} s, {memory}"


def long_ties() -> str:
    places = scattered(20_000, 3)
    ties = np.random.default_rng(0).permutation(len(places)).reshape(-1, 2)
    pairs = np.concatenate([triangulation(places), ties])
    vectors, blocks = places[pairs[:, 1]] - places[pairs[:, 0]], np.tile(1e-5 * np.eye(3), (len(pairs), 1, 1))
    baselines, start = api.Baselines(*pairs.T, vectors, blocks), time.perf_counter()
    try:
        api.adjust_network(baselines)
    except api.GeoTLSError:
        return (
            f"20,000 stations, each with a long tie: refused in {time.perf_counter() - start:.1f} s, {peak()}"
        )
    return "20,000 stations, each with a long tie: not refused"


CASES = (czech, triangulated, radial, long_ties)

if __name__ == "__main__":
    harness.start_plugin()
    print(_spent(lambda: process("adjustnetwork", BASELINES=sys.argv[1], OUTPUT="memory:")), peak())
