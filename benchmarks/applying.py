"""Applying a transformation, against QGIS's own affine transform."""

from __future__ import annotations

import subprocess
import sys
from functools import partial
from typing import Any

import numpy as np

from measuring import FOLDER, api, peak, point_file, process, scattered, timed


def _transformation() -> str:
    places = scattered(10, 2)
    source, target = (
        api.Points(item, crs="EPSG:5254") for item in (places, places + scattered(10, 2, 1) * 1e-6)
    )
    api.write_transformation(api.estimate_transformation(source, target), FOLDER / "t.json")
    return str(FOLDER / "t.json")


def surface_file() -> str:
    """Of 600 common points, with waves of 15 cm and a noise of 5 mm."""
    places = scattered(600, 2, 1)
    x, y = places.T / 1500
    waves = 0.15 * np.column_stack([np.sin(x) * np.cos(y), np.cos(x + y)])
    source, target = (
        api.Points(item, crs="EPSG:5254")
        for item in (places, np.random.default_rng(2).normal(places + waves, 0.005))
    )
    api.write_transformation(
        api.estimate_transformation(source, target, interpolation="collocation"), FOLDER / "surface.json"
    )
    return str(FOLDER / "surface.json")


def _against_affine(source: Any, transformation: str, output: str) -> str:
    layers = {"INPUT": source, "OUTPUT": output}
    ours = timed(partial(process, "applytransformation", TRANSFORMATION=transformation, **layers))[0]
    theirs = timed(partial(process, "native:affinetransform", DELTA_X=1, ROTATION_Z=1, **layers))[0]
    return f"{ours:.2f} s against {theirs:.2f} s, ratio {ours / theirs:.2f}"


def against_qgis() -> str:
    path, plain = point_file("points", scattered(100_000, 2)), _transformation()
    in_memory = process("native:affinetransform", INPUT=path, OUTPUT="memory:")["OUTPUT"]
    return (
        f"100,000 points: GeoPackage to GeoPackage {_against_affine(path, plain, str(FOLDER / 'out.gpkg'))}; "
        f"GeoPackage to memory {_against_affine(path, plain, 'memory:')}; "
        f"memory to memory {_against_affine(in_memory, plain, 'memory:')}"
    )


def with_a_surface() -> str:
    places, surface = scattered(100_000, 2), surface_file()
    times = _against_affine(point_file("points", places), surface, str(FOLDER / "out.gpkg"))
    apply = partial(api.apply_transformation, transformation=api.read_transformation(surface))
    many = apply(api.Points(places))
    exact = [apply(api.Points(part)) for part in np.split(places, 50)]  # a few points are summed exactly
    apart = np.abs(many.coordinates - np.vstack([part.coordinates for part in exact])).max()
    sigmas = np.sqrt(np.vstack([part.covariance.blocks[:, 0, :1] for part in exact]))
    less_sure = np.abs(np.sqrt(many.covariance.blocks[:, 0, :1]) - sigmas).max()
    return (
        f"100,000 points, 600 common points, GeoPackage to GeoPackage: {times}; within {apart * 1e3:.4f} mm "
        f"of the exact surface, and {less_sure * 1e3:.4f} mm of its standard deviations"
    )


def memory() -> str:
    parts = []
    for count in (200_000, 1_000_000):
        command = [
            sys.executable,
            __file__,
            point_file(f"points{count}", scattered(count, 2)),
            _transformation(),
        ]
        parts.append(f"{count:,} points {subprocess.check_output(command, text=True).strip()}")
    return "GeoPackage to GeoPackage: " + "; ".join(parts)


CASES = (against_qgis, with_a_surface, memory)

if __name__ == "__main__":
    process(
        "applytransformation", INPUT=sys.argv[1], TRANSFORMATION=sys.argv[2], OUTPUT=str(FOLDER / "out.gpkg")
    )
    print(peak())
