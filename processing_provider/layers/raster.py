"""A raster layer as a geoid."""

from __future__ import annotations

from functools import cache

import numpy as np
from osgeo import gdal
from qgis.core import QgsPointXY, QgsRasterLayer

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.geoid import GeoidGrid
from ...geotls_plugin.formats.grids.geotiff import HORIZONTAL, SOURCE_HEIGHTS, VERTICAL
from .crs import crs_text


def _sign(layer: QgsRasterLayer) -> float:
    """−1 for a geoid that 'Export grid' wrote: it holds what is added to an ellipsoidal height, H − h."""
    dataset = gdal.OpenEx(layer.source(), gdal.OF_RASTER) if layer.providerType() == "gdal" else None
    entries = dataset.GetMetadata() if dataset else {}
    if entries.get("TYPE") == HORIZONTAL or entries.get("GS_TYPE"):
        raise GeoTLSError(
            tr(
                "{name} is a grid of horizontal shifts, and no geoid. Give a raster of N in metres.",
                name=layer.name(),
            )
        )
    is_ours = entries.get("TYPE") == VERTICAL and "target_crs_epsg_code" not in entries
    return -1.0 if is_ours and entries.get(SOURCE_HEIGHTS) != "orthometric" else 1.0


def geoid_grid(layer: QgsRasterLayer) -> GeoidGrid:
    """Band 1. Only the cells that are asked for are read."""
    extent, provider, sign = layer.extent(), layer.dataProvider().clone(), _sign(layer)
    origin, shape = (
        np.array([extent.xMinimum(), extent.yMinimum()]),
        np.array([layer.width(), layer.height()]),
    )
    step = np.array([extent.width(), extent.height()]) / shape

    @cache
    def value(column: int, row: int) -> float:
        feedback.progress()
        number, found = provider.sample(QgsPointXY(*(origin + step * [column + 0.5, row + 0.5])), 1)
        return sign * float(number) if found else np.nan

    return GeoidGrid(
        name=layer.name(), crs=crs_text(layer.crs()), origin=origin, step=step, shape=shape, value=value
    )
