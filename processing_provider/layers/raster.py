"""A raster layer as a geoid."""

from __future__ import annotations

from functools import cache

import numpy as np
from qgis.core import QgsPointXY, QgsRasterLayer

from ...geotls_plugin.common import feedback
from ...geotls_plugin.coordinates.geoid import GeoidGrid
from .crs import crs_text


def geoid_grid(layer: QgsRasterLayer) -> GeoidGrid:
    """Band 1. Only the cells that are asked for are read."""
    extent, provider = layer.extent(), layer.dataProvider().clone()
    origin, shape = (
        np.array([extent.xMinimum(), extent.yMinimum()]),
        np.array([layer.width(), layer.height()]),
    )
    step = np.array([extent.width(), extent.height()]) / shape

    @cache
    def value(column: int, row: int) -> float:
        feedback.progress()
        number, found = provider.sample(QgsPointXY(*(origin + step * [column + 0.5, row + 0.5])), 1)
        return float(number) if found else np.nan

    return GeoidGrid(
        name=layer.name(), crs=crs_text(layer.crs()), origin=origin, step=step, shape=shape, value=value
    )
