"""Reading instruments' files and tables of observations. Times are the processor's."""

from __future__ import annotations

import importlib
import sys
import time
from typing import Any

import numpy as np
from scipy.spatial import KDTree

import release
from harness import ROOT
from measuring import FOLDER, api, peak, process, timed

sys.path.append(str(ROOT / "tests"))
writers: Any = importlib.import_module("support.field_writers")


def _file(name: str, stands: Any) -> str:
    return str(writers.saved(FOLDER, name, writers.text_of(writers.WRITERS[name](stands))))


def _seconds(read: Any, path: str, repeats: int = 1) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        read(path)
        times.append(time.process_time() - start)
    return min(times)


def field_file_growth() -> str:
    """Setups of 40 sights: ten targets in two rounds and both faces."""
    large = writers.survey(2500, 8, 2)[0]
    texts = []
    for name in writers.WRITERS:
        few = _seconds(api.read_observations, _file(name, large[:250]), 2)
        many = _seconds(api.read_observations, _file(name, large))
        texts.append(f"{name[2:]} {many:.1f} s, {many / few:.1f} times")
    return f"100,000 sights, and against 10,000: {'; '.join(texts)}; {peak()}"


def field_file_against_release() -> str:
    path = _file("a.gsi", writers.survey(2500, 8, 2)[0])
    ours, theirs = (_seconds(package.read_observations, path) for package in (api, release.api()))
    return f"GSI of 100,000 sights: {ours:.1f} s, {ours / theirs:.2f} of release 1.1.0's time"


def _observation_table() -> str:
    """Of 3,000 stations that each see their six neighbours, as 'Import observations' writes it."""
    random = np.random.default_rng(0)
    places = 100 * np.column_stack([*np.divmod(np.arange(3000), 55), np.zeros(3000)])
    places = places + random.uniform(-30, 30, places.shape) * [1, 1, 0.3]
    lines = ["type,from_id,to_id,backsight,value,sigma,unit,set,hi,ht,length"]
    for start, nearest in enumerate(KDTree(places).query(places, 7)[1]):
        for end in nearest[1:]:
            east, north, up = places[end] - places[start]
            exact = (
                ("direction", np.arctan2(east, north) * 200 / np.pi % 400, 0.0005, f"gon,{start}"),
                ("zenith_angle", np.arctan2(np.hypot(east, north), up) * 200 / np.pi, 0.001, "gon,"),
                ("slope_distance", np.linalg.norm([east, north, up]), 0.001, "m,"),
            )
            for kind, value, sigma, unit_and_set in exact:
                lines.append(
                    f"{kind},P{start},P{end},,{random.normal(value, sigma):.5f},,{unit_and_set},1.5,1.5,"
                )
    return str(writers.saved(FOLDER, "observations.csv", writers.text_of(lines)))


def observation_table_reading() -> str:
    path = _observation_table()
    ours, theirs = (_seconds(package.read_observations, path, 3) for package in (api, release.api()))
    return f"54,000 rows: {ours:.2f} s, {theirs / ours:.1f} times as fast as release 1.1.0"


def observation_table_adjusted() -> str:
    parameters = {"OBSERVATIONS": _observation_table(), "REDUCTION": 1, "OUTPUT": "memory:"}
    ours = timed(lambda: process("adjustterrestrial", **parameters), 2)[0]
    theirs = release.seconds("adjustterrestrial", 2, **parameters)
    return f"3,000 stations from a text file: {ours:.1f} s, {ours / theirs:.2f} of 1.1.0's time"


CASES = (field_file_growth, field_file_against_release, observation_table_reading, observation_table_adjusted)
