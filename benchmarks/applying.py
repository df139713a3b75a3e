"""Applying a transformation, against QGIS's own affine transform."""

from __future__ import annotations

import subprocess
import sys
from functools import partial
from typing import Any

from measuring import FOLDER, api, peak, point_file, process, scattered, timed


def _transformation() -> str:
    places = scattered(10, 2)
    source, target = (
        api.Points(item, crs="EPSG:5254") for item in (places, places + scattered(10, 2, 1) * 1e-6)
    )
    api.write_transformation(api.estimate_transformation(source, target), FOLDER / "t.json")
    return str(FOLDER / "t.json")


def against_qgis() -> str:
    path, parts = point_file("points", scattered(200_000, 2)), []
    in_memory = process("native:affinetransform", INPUT=path, OUTPUT="memory:")["OUTPUT"]
    runs: dict[str, Any] = {
        "GeoPackage to GeoPackage": (path, str(FOLDER / "out.gpkg")),
        "GeoPackage to memory": (path, "memory:"),
        "memory to memory": (in_memory, "memory:"),
    }
    for name, (source, output) in runs.items():
        ours = timed(
            partial(
                process, "applytransformation", INPUT=source, TRANSFORMATION=_transformation(), OUTPUT=output
            )
        )[0]
        theirs = timed(
            partial(process, "native:affinetransform", INPUT=source, DELTA_X=1, ROTATION_Z=1, OUTPUT=output)
        )[0]
        parts.append(f"{name} {ours:.2f} s against {theirs:.2f} s, ratio {ours / theirs:.2f}")
    return "200,000 points: " + "; ".join(parts)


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


CASES = (against_qgis, memory)

if __name__ == "__main__":
    process(
        "applytransformation", INPUT=sys.argv[1], TRANSFORMATION=sys.argv[2], OUTPUT=str(FOLDER / "out.gpkg")
    )
    print(peak())
