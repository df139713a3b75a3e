"""Each algorithm at ten times a large everyday job, from files to GeoPackages and a report.

The yardstick is QGIS copying 100,000 points from one GeoPackage to another.
"""

from __future__ import annotations

import os
from typing import Any

import numpy as np

from adjustment import baseline_file, triangulation
from measuring import FOLDER, peak, point_file, process, scattered, timed, write_csv

_SUFFIXES = {"REPORT": "html", "COVARIANCE": "npz"}


def _measure(size: str, algorithm: str, outputs: str, **inputs: Any) -> str:
    files = {name: str(FOLDER / f"{name}.{_SUFFIXES.get(name, 'gpkg')}") for name in outputs.split()}
    source = point_file("yardstick", scattered(100_000, 3))
    copy = timed(lambda: process("native:savefeatures", INPUT=source, OUTPUT=str(FOLDER / "copy.gpkg")), 2)[0]
    seconds = timed(lambda: process(algorithm, **inputs, **files), 1)[0]
    report = f", report {os.path.getsize(files['REPORT']) / 1e6:.1f} MB" if "REPORT" in files else ""
    return f"{size}: {seconds:.1f} s ({seconds / copy:.1f} yardsticks), {peak()}{report}"


def _surveys(count: int, *names: str) -> dict[str, str]:
    random = np.random.default_rng(1)
    return {name: point_file(name, random.normal(scattered(count, 3), 0.005)) for name in names}


def deformation() -> str:
    epochs = _surveys(100_000, "EPOCH1", "EPOCH2")
    return _measure(
        "100,000 points", "deformationanalysis", "OUTPUT VECTORS ELLIPSES REPORT", **epochs, SIGMA=0.005
    )


def full_covariance() -> str:
    path = str(FOLDER / "full.npz")
    np.savez(path, ids=np.arange(1, 1001).astype(str), covariance=0.005**2 * np.eye(3000) + 1e-5)
    epochs = {**_surveys(1000, "EPOCH1", "EPOCH2"), "EPOCH1_COVARIANCE": path, "EPOCH2_COVARIANCE": path}
    return _measure("1,000 points", "deformationanalysis", "OUTPUT REPORT", **epochs)


def velocities() -> str:
    places = np.random.default_rng(1).normal(np.tile(scattered(1000, 3), (50, 1)), 0.005).round(4)
    path = write_csv(
        "series.csv",
        "id,date,x,y,z",
        [*range(1000)] * 50,
        np.repeat(2000 + np.arange(50) / 4, 1000),
        *places.T,
    )
    return _measure(
        "1,000 points in 50 campaigns", "estimatevelocities", "OUTPUT REPORT", INPUT=path, SIGMA=0.005
    )


def strain() -> str:
    moves = process(
        "deformationanalysis",
        **_surveys(100_000, "EPOCH1", "EPOCH2"),
        SIGMA=0.005,
        OUTPUT=str(FOLDER / "d.gpkg"),
    )
    return _measure("100,000 points", "strainanalysis", "OUTPUT", INPUT=moves["OUTPUT"])


def layout() -> str:
    moves = process(
        "deformationanalysis",
        **_surveys(10_000, "EPOCH1", "EPOCH2"),
        SIGMA=0.005,
        OUTPUT=str(FOLDER / "d.gpkg"),
    )
    sheet = FOLDER / "sheet.pdf"
    seconds = timed(lambda: process("makelayout", INPUT=moves["OUTPUT"], OUTPUT=str(sheet)), 1)[0]
    return f"10,000 points: {seconds:.1f} s, {peak()}, PDF {sheet.stat().st_size / 1e6:.1f} MB"


def transformation() -> str:
    return _measure(
        "100,000 points",
        "estimatetransformation",
        "OUTPUT RESIDUALS REPORT",
        **_surveys(100_000, "SOURCE", "TARGET"),
    )


def conversion() -> str:
    path = write_csv("list.txt", "id,x,y,z", range(500_000), *scattered(500_000, 3).round(4).T)
    return _measure(
        "500,000 rows of text",
        "convertcoordinates",
        "OUTPUT",
        INPUT=path,
        INPUT_CRS="EPSG:2320",
        TARGET_CRS="EPSG:4978",
    )


def plan() -> str:
    return _measure(
        "1,000 stations", "optimizebaselines", "OUTPUT PRECISION REPORT", **_surveys(1000, "STATIONS")
    )


def sessions() -> str:
    path = write_csv("plan.csv", "from,to", *triangulation(scattered(1000, 3)).T + 1)
    return _measure(
        "3,000 baselines",
        "plansessions",
        "OUTPUT REPORT",
        **_surveys(1000, "STATIONS"),
        BASELINES=path,
        RECEIVERS=4,
    )


def network() -> str:
    places = scattered(1000, 3)
    path = baseline_file(places, triangulation(places))
    return _measure(
        "1,000 stations", "adjustnetwork", "OUTPUT RESIDUALS ELLIPSES COVARIANCE REPORT", BASELINES=path
    )


CASES = (
    deformation,
    full_covariance,
    velocities,
    strain,
    layout,
    transformation,
    conversion,
    plan,
    sessions,
    network,
)
