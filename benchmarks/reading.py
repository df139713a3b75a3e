"""Reading a list and a workbook, against QGIS's own readers of the same files."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

import harness
from measuring import FOLDER, api, scattered, timed, write_csv


def _by_qgis(path: str) -> Any:
    """The ids and the numbers of a table, by way of a layer."""
    from qgis.core import QgsVectorLayer

    rows = [feature.attributes() for feature in QgsVectorLayer(path).getFeatures()]
    return [row[0] for row in rows], np.array([row[1:] for row in rows], dtype=float)


def _list(name: str, count: int) -> str:
    ids = (f"P{number}" for number in range(count))
    return write_csv(name, "id,x,y,z", ids, *np.round(scattered(count, 3), 4).T)


def reading_against_qgis() -> str:
    harness.start_plugin()
    from osgeo import gdal

    workbook = str(FOLDER / "list.xlsx")
    small = gdal.OpenEx(_list("small.csv", 20_000), gdal.OF_VECTOR, open_options=["AUTODETECT_TYPE=YES"])
    gdal.VectorTranslate(workbook, small)
    parts = []
    for name, path in (
        ("200,000 rows of text", _list("list.csv", 200_000)),
        ("20,000 rows of .xlsx", workbook),
    ):
        ours, points = timed(partial(api.read_points, path))
        theirs, (_, values) = timed(partial(_by_qgis, path))
        assert np.array_equal(points.coordinates, values)
        parts.append(f"{name} {ours:.2f} s against {theirs:.2f} s, ratio {ours / theirs:.2f}")
    return "; ".join(parts)


CASES = (reading_against_qgis,)
