"""Distortion surfaces: Finland's common points, a large network, and applying one to many points."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np

import release
from measuring import FOLDER, api, peak, point_file, process, scattered, timed


def _network(count: int) -> tuple[Any, Any]:
    """Common points with waves of 15 cm and a noise of 5 mm."""
    places = scattered(count, 2, seed=1)
    x, y = places.T / 1500
    waves = 0.15 * np.column_stack([np.sin(x) * np.cos(y), np.cos(x + y)])
    target = np.random.default_rng(2).normal(places + waves, 0.005)
    return api.Points(places, crs="EPSG:5254"), api.Points(target, crs="EPSG:5254")


def _finnish(name: str) -> Any:
    path = Path(os.environ["GEOTLS_PUBLIC_DATA"], "distortion", name)
    return np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2, 3, 4))


def finland() -> str:
    if "GEOTLS_PUBLIC_DATA" not in os.environ:
        return "skipped: GEOTLS_PUBLIC_DATA is not set"
    plane, heights, parts = _finnish("finland-kkj.csv"), _finnish("finland-n60-n2000.csv"), []
    for name, source, target, grid in (
        ("plane", plane[:, :2], api.Points(plane[:, 2:], crs="EPSG:3067"), "plane.gsb"),
        ("height", heights[:, :3], api.Points(heights[:, 3]), "height.tif"),
    ):
        points = api.Points(source, crs="EPSG:2393")
        parts.append(f"{name}, no surface {api.estimate_transformation(points, target).loo_rms * 1e3:.1f} mm")
        for method in ("collocation", "spline"):
            fit = api.estimate_transformation(points, target, interpolation=method)
            within = np.mean(np.abs(fit.surface_fit.standardised) <= 1.96)
            export = api.export_grid(fit.transformation, FOLDER / grid)
            parts.append(
                f"{method} {fit.loo_rms * 1e3:.1f} mm, {within:.1%} within 1.96 σ, {len(fit.outliers)} "
                f"outliers, a grid of {export.spacing:.0f} m errs by {export.max_error * 1e3:.2f} mm"
            )
    return "Leave-one-out RMS: " + "; ".join(parts)


def against_scipy() -> str:
    """scipy's spline gives values alone: no precision, no leave-one-out errors and no test."""
    from scipy.interpolate import RBFInterpolator

    source, target = _network(1000)
    places, old = scattered(50_000, 2), source.coordinates
    transformation = api.estimate_transformation(source, target, interpolation="spline").transformation
    peer = RBFInterpolator(old, target.coordinates - old)
    (ours, moved), (theirs, shifts) = timed(lambda: transformation.apply(places)), timed(lambda: peer(places))
    return (
        f"A spline of 1,000 nodes at 50,000 points: {ours:.2f} s, {ours / theirs:.2f} times the time of "
        f"RBFInterpolator; {np.abs(moved - places - shifts).max():.0e} m apart"
    )


def _alone(*arguments: object) -> str:
    """In a process of its own, whose peak memory is that of this one job."""
    return subprocess.check_output([sys.executable, __file__, *map(str, arguments)], text=True).strip()


def _estimate(count: int) -> str:
    source, target = _network(count)
    start = time.process_time()
    fit = api.estimate_transformation(source, target, interpolation="collocation")
    sigma = np.sqrt(np.median(fit.transformed.covariance.blocks[:, 0, 0]))
    seconds = time.process_time() - start
    return f"{seconds:.1f} CPU-s, {peak()}, leave-one-out {fit.loo_rms * 1e3:.1f} mm, σ {sigma * 1e3:.1f} mm"


def _apply(layer: str, transformation: str) -> str:
    options = {"TRANSFORMATION": transformation, "OUTPUT": str(FOLDER / "out.gpkg")}
    process("applytransformation", INPUT=point_file("first", scattered(10, 2)), **options)  # starts QGIS
    start = time.process_time()
    process("applytransformation", INPUT=layer, **options)
    return f"{time.process_time() - start:.2f} CPU-s, {peak()}"


def many_common_points() -> str:
    return "Collocation, with the precision of every point: " + "; ".join(
        f"{count:,} common points {_alone(count)}" for count in (5000, 10_000)
    )


def ten_times_the_points() -> str:
    path = FOLDER / "surface.json"
    api.write_transformation(api.estimate_transformation(*_network(600), interpolation="collocation"), path)
    few, many = (_alone(point_file(f"p{count}", scattered(count, 2)), path) for count in (20_000, 200_000))
    ratio = float(many.split()[0]) / float(few.split()[0])
    return f"A surface of 600 nodes: 20,000 points {few}; 200,000 points {many}; {ratio:.1f} times the time"


def large_grid() -> str:
    """A spline too rough for 1 mm. The peer computes every node, and is timed on 100,000 of them."""
    random = np.random.default_rng(0)
    places = random.uniform([450_000, 4_350_000], [550_000, 4_450_000], (1000, 2))
    x, y = places.T / 15_000
    target = random.normal(places + 0.5 * np.column_stack([np.sin(x) * np.cos(y), np.cos(x + y)]), 0.02)
    points = api.Points(places, crs="EPSG:5254"), api.Points(target, crs="EPSG:5254")
    fit = api.estimate_transformation(*points, interpolation="spline")
    ours, grid = timed(lambda: api.export_grid(fit.transformation, FOLDER / "large.gsb"), 1)
    nodes = (grid.path.stat().st_size - 368) // 16
    peer = release.api()
    api.write_transformation(fit, FOLDER / "large.json")
    some = peer.Points(random.uniform(places.min(axis=0), places.max(axis=0), (100_000, 2)))
    theirs = timed(lambda: peer.read_transformation(FOLDER / "large.json").apply(some.coordinates), 1)[0]
    return (
        f"A spline of 1,000 points over 100 km as {nodes:,} nodes: {ours:.1f} s, "
        f"{ours / (theirs * nodes / len(some)):.2f} times the time that release 1.1.0 needs for the surface "
        f"alone; it errs by {grid.max_error * 1e3:.1f} mm, with the findings {grid.findings}"
    )


CASES = (finland, large_grid, against_scipy, many_common_points, ten_times_the_points)

if __name__ == "__main__":
    print(_estimate(int(sys.argv[1])) if len(sys.argv) == 2 else _apply(*sys.argv[1:]))
