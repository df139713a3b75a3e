"""Transforming a large raster, against gdalwarp."""

from __future__ import annotations

import os
import subprocess
import sys
import time

import numpy as np

import harness
from applying import surface_file
from measuring import FOLDER, peak, process

SIDE = 20_000


def _sheet() -> str:
    """Grey, in strips, with pixels of 0.4 m and some grain."""
    from osgeo import gdal

    path = str(FOLDER / "sheet.tif")
    sheet = gdal.GetDriverByName("GTiff").Create(path, SIDE, SIDE, 1)
    sheet.SetGeoTransform([501_000, 0.4, 0.004, 4_509_000, 0.004, -0.4])
    waves = 128 + 100 * np.sin(np.arange(SIDE) / 50) * np.cos(np.arange(500) / 40)[:, None]
    strip = np.random.default_rng(0).normal(waves, 2).astype(np.uint8).tobytes()
    for row in range(0, SIDE, 500):
        sheet.WriteRaster(0, row, SIDE, 500, strip)
        sheet.FlushCache()
    return path


def against_gdalwarp() -> str:
    """gdalwarp only turns the sheet north up, with the same resampling and compression, and makes no mask."""
    from geotls.geotls_plugin.formats.maps.raster_warper import CREATION

    sheet = _sheet()
    seconds, memory = subprocess.check_output(
        [sys.executable, __file__, sheet, surface_file()], text=True
    ).split(" ", 1)
    options = [word for option in CREATION for word in ("-co", option)]
    start = os.times().children_user + os.times().children_system
    subprocess.run(["gdalwarp", "-q", "-r", "bilinear", *options, sheet, FOLDER / "peer.tif"], check=True)
    theirs = os.times().children_user + os.times().children_system - start
    return (
        f"{SIDE:,} by {SIDE:,} pixels through a surface of 600 common points: "
        f"{float(seconds):.1f} CPU-s against {theirs:.1f}, ratio {float(seconds) / theirs:.2f}; "
        f"{memory.strip()}"
    )


CASES = (against_gdalwarp,)

if __name__ == "__main__":
    harness.start_plugin()
    start = time.process_time()
    process("transformraster", INPUT=sys.argv[1], TRANSFORMATION=sys.argv[2], OUTPUT=str(FOLDER / "out.tif"))
    print(time.process_time() - start, peak())
