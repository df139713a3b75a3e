"""Time, memory, and layers to measure them on."""

from __future__ import annotations

import atexit
import importlib
import logging
import shutil
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np

import harness

harness.register()
logging.getLogger("geotls").setLevel(logging.ERROR)
api: Any = importlib.import_module("geotls.geotls_plugin")
FOLDER = Path(tempfile.mkdtemp(prefix="geotls-benchmark-"))
atexit.register(shutil.rmtree, FOLDER)


def timed(work: Callable[[], Any], repeats: int = 3) -> tuple[float, Any]:
    """The best time of some runs, and the last result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def peak() -> str:
    """Of the whole process, with Python, and with QGIS where it was started."""
    status = Path("/proc/self/status").read_text()  # getrusage would count a parent's memory too
    return f"peak {int(status.split('VmHWM:')[1].split()[0]) / 1024:.0f} MB"


def process(algorithm: str, **parameters: Any) -> Any:
    harness.start_plugin()
    import processing

    return processing.run(algorithm if ":" in algorithm else f"geotls:{algorithm}", parameters)


def write_csv(name: str, header: str, *columns: Any) -> str:
    with open(FOLDER / name, "w", encoding="utf-8") as file:
        file.write(header + "\n")
        file.writelines(",".join(map(str, row)) + "\n" for row in zip(*columns))
    return str(FOLDER / name)


def point_file(name: str, coordinates: Any) -> str:
    """A GeoPackage of named points in TUREF / TM30."""
    from osgeo import gdal

    axes = "xyz"[: coordinates.shape[1]]
    text = write_csv(
        f"{name}.csv", ",".join(["id", *axes]), range(1, len(coordinates) + 1), *np.round(coordinates, 4).T
    )
    options = [f"{axis.upper()}_POSSIBLE_NAMES={axis}" for axis in axes] + ["KEEP_GEOM_COLUMNS=NO"]
    path = str(FOLDER / f"{name}.gpkg")
    gdal.VectorTranslate(
        path,
        gdal.OpenEx(text, gdal.OF_VECTOR, open_options=options),
        options="-a_srs EPSG:5254 -lco SPATIAL_INDEX=NO",
    )
    return path


def scattered(count: int, size: int, seed: int = 0) -> Any:
    places = np.random.default_rng(seed).uniform(0, 1, (count, 3)) * [1e4, 1e4, 200] + [500_000, 4_500_000, 0]
    return places[:, :size]
