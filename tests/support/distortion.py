"""Common points with distortion: a simulated town, and Finland."""

import numpy as np

from geotls.geotls_plugin import Points
from support.running import EXAMPLES

ORIGIN = np.array([505_000.0, 4_405_000.0])
TOWN = {
    "SOURCE": EXAMPLES / "distortion/ed50.csv",
    "SOURCE_CRS": "EPSG:2320",
    "TARGET": EXAMPLES / "distortion/turef.csv",
    "TARGET_CRS": "EPSG:5254",
}


def distorted(places):
    """Grid coordinates, with or without heights, after a shift and waves of about 15 cm."""
    x, y = (places[:, :2] - ORIGIN).T / 3000
    waves = np.column_stack([np.sin(x) * np.cos(y), np.cos(x + y), np.sin(y) * np.cos(x)])
    return places + (0.15 * waves + [-36, -186, 2])[:, : places.shape[1]]


def town(seed, count=60, *, size=2, noise=0.004, crs=None):
    random = np.random.default_rng(seed)
    places = (random.uniform(0, 1, (count, 3)) * [10_000, 10_000, 30] + [*ORIGIN, 800])[:, :size]
    return Points(places, crs=crs), Points(random.normal(distorted(places), noise), crs=crs)


def finland(public, part):
    name = "finland-kkj.csv" if part == "plane" else "finland-n60-n2000.csv"
    table = np.loadtxt(public / "distortion" / name, delimiter=",", skiprows=1, usecols=(1, 2, 3, 4))
    if part == "plane":
        return Points(table[:, :2], crs="EPSG:2393"), Points(table[:, 2:], crs="EPSG:3067")
    return Points(table[:, :3], crs="EPSG:2393"), Points(table[:, 3])
