"""A raster layer as a geoid."""

from __future__ import annotations

from functools import cache

import numpy as np
from osgeo import gdal
from qgis.core import QgsPointXY, QgsRasterLayer

from ...geotls_plugin.common import feedback
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.geoid import GeoidGrid, start_of_geoid
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.coordinates.unused_columns import HeightKind
from ...geotls_plugin.formats.grids.geotiff import HORIZONTAL, SOURCE_HEIGHTS, VERTICAL
from .crs import crs_text


def _unstated_start(layer: QgsRasterLayer) -> HeightKind:
    """The kind of height that an exported geoid starts from, where the lists of its fit named none."""
    centre = layer.extent().center()
    place = Points([[centre.x(), centre.y(), 0.0]], crs=crs_text(layer.crs()))
    start = start_of_geoid(place, layer.dataProvider().sample(centre, 1)[0])
    if start is None:
        feedback.warn(
            "geoid_direction",
            tr(
                "{name} does not say which way it was fitted, and PROJ's global geoid cannot settle that "
                "here. It is taken to lead from ellipsoidal heights to sea level. If it was fitted the other "
                "way, N has the wrong sign. Name the lists' heights h_ell and h_sea, and fit it again.",
                name=layer.name(),
            ),
        )
    return start or "ellipsoidal"


def _sign(layer: QgsRasterLayer) -> float:
    """−1 for a geoid from 'Export grid' that holds what is added to an ellipsoidal height, H − h."""
    dataset = gdal.OpenEx(layer.source(), gdal.OF_RASTER) if layer.providerType() == "gdal" else None
    entries = dataset.GetMetadata() if dataset else {}
    if entries.get("TYPE") == HORIZONTAL or entries.get("GS_TYPE"):
        raise GeoTLSError(
            tr(
                "{name} is a grid of horizontal shifts, and no geoid. Give a raster of N in metres.",
                name=layer.name(),
            )
        )
    if entries.get("TYPE") != VERTICAL or "target_crs_epsg_code" in entries:  # not one of ours
        return 1.0
    return -1.0 if (entries.get(SOURCE_HEIGHTS) or _unstated_start(layer)) == "ellipsoidal" else 1.0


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
