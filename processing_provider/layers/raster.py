"""Values of a raster at points."""

from __future__ import annotations

from functools import cache

import numpy as np
from qgis.core import QgsPointXY, QgsRasterLayer

from ...geotls_plugin import feedback
from ...geotls_plugin.coordinates.conversion import convert_coordinates
from ...geotls_plugin.coordinates.crs.systems import describe
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.numerics.linalg import Array
from .crs import crs_text


def sample(layer: QgsRasterLayer, points: Points) -> Array:
    """Band 1, bilinear between the centres of the cells; NaN outside the raster and beside a gap."""
    crs, extent, provider = crs_text(layer.crs()), layer.extent(), layer.dataProvider().clone()
    if points.size == 1:
        return np.full(len(points), np.nan)
    if crs and points.kind != "local":
        with feedback.muted():  # 100 m of position is millimetres of a geoid
            points = convert_coordinates(points.replace(covariance=None), crs, allow_ballpark=True).points
    origin, shape = (
        np.array([extent.xMinimum(), extent.yMinimum()]),
        np.array([layer.width(), layer.height()]),
    )
    step = np.array([extent.width(), extent.height()]) / shape
    offsets = points.coordinates[:, :2] - origin
    if crs and describe(crs).kind == "geographic":
        offsets[:, 0] %= 360
    cells = offsets / step
    inside = ((cells >= 0) & (cells <= shape)).all(axis=1)
    cells = np.clip(cells - 0.5, 0, shape - 1)

    @cache
    def value(column: int, row: int) -> float:
        feedback.progress()
        number, found = provider.sample(QgsPointXY(*(origin + step * [column + 0.5, row + 0.5])), 1)
        return float(number) if found else np.nan

    result = np.where(inside, 0.0, np.nan)
    for corner in ((0, 0), (0, 1), (1, 0), (1, 1)):
        nodes = np.floor(cells).astype(int) + corner
        weights = np.prod(1 - np.abs(cells - nodes), axis=1)
        used = inside & (weights > 0)
        result[used] += weights[used] * [value(*node) for node in nodes[used].tolist()]
    return result
