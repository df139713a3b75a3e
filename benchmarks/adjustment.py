"""Network adjustment from file to layer, against LAPACK's dense inverse."""

from __future__ import annotations

import os
from functools import partial
from typing import Any

import numpy as np
from scipy.linalg import lapack
from scipy.spatial import Delaunay

from measuring import peak, process, scattered, timed, write_csv


def baseline_file(places: Any, pairs: Any) -> str:
    vectors = np.random.default_rng(0).normal(places[pairs[:, 1]] - places[pairs[:, 0]], 0.003).round(4)
    return write_csv(
        "baselines.csv", "from,to,dx,dy,dz,sx,sy,sz", *pairs.T + 1, *vectors.T, *[[0.003] * len(pairs)] * 3
    )


def triangulation(places: Any) -> Any:
    corners = Delaunay(places[:, :2] - places[0, :2]).simplices
    return np.unique(np.sort(corners[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)


def _adjust(path: str, repeats: int) -> float:
    return timed(partial(process, "adjustnetwork", BASELINES=path, OUTPUT="memory:"), repeats)[0]


def czech() -> str:
    if "GEOTLS_PUBLIC_DATA" not in os.environ:
        return "skipped: GEOTLS_PUBLIC_DATA is not set"
    ours, memory = _adjust(f"{os.environ['GEOTLS_PUBLIC_DATA']}/sjtsk05/vyberova_udrzba.csv.gz", 4), peak()
    matrix = np.eye(3 * 3173) + 0.5
    general = timed(lambda: np.linalg.inv(matrix), 1)[0]
    cholesky = timed(lambda: lapack.dpotri(lapack.dpotrf(matrix)[0], overwrite_c=True), 1)[0]
    return (
        f"3,173 stations: {ours:.2f} s, {memory}; dense inverse {general:.1f} s (1/{general / ours:.1f}), "
        f"by Cholesky {cholesky:.1f} s (1/{cholesky / ours:.1f})"
    )


def triangulated() -> str:
    places = scattered(10_000, 3)
    return f"10,000 stations: {_adjust(baseline_file(places, triangulation(places)), 2):.1f} s, {peak()}"


def radial() -> str:
    pairs = np.array([(0, 1), *((base, rover) for rover in range(2, 10_000) for base in (0, 1))])
    seconds = _adjust(baseline_file(scattered(10_000, 3), pairs), 2)
    return f"10,000 stations from two bases: {seconds:.1f} s, {peak()}"


CASES = (czech, triangulated, radial)
