"""A scanned sheet or an orthophoto through a transformation, block by block through GDAL's warper."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...common import feedback
from ...common.errors import GeoTLSError, require_choice
from ...common.i18n import tr
from ...common.public import Warned, public
from ...coordinates.crs.systems import shortest
from ...numerics.linalg import Array
from ...transformation.map_transformer import MapTransformer
from ...transformation.transformation import Transformation
from ..text.encoding import FilePath, file_error
from .gdal_calls import checked, configured, osgeo, reading, require_apart, written_aside
from .raster_blocks import TargetGrid, ToMap
from .raster_warper import Warper, new_file, warp_all

RESAMPLINGS = ("automatic", "nearest", "bilinear", "cubic")
SIDECARS = (".aux.xml", ".ovr", ".msk")  # left from an earlier raster, they would be taken as the new one's
_BLOCK, _SMALL_BLOCK, _MANY_BANDS = 1024, 256, 8


@dataclass(frozen=True)
class TransformedRaster(Warned):
    """A GeoTIFF that was written. ``pixel_size`` is along x and y, in the units of ``crs``."""

    path: Path
    crs: str | None
    columns: int
    rows: int
    pixel_size: tuple[float, float]


def _to_map(source: Any, transformer: MapTransformer, height: float) -> ToMap:
    """Pixels lie where QGIS shows them: by the geotransform, by control points, or at column and −row."""
    terms = source.GetGeoTransform(can_return_null=True)
    by_points = osgeo().Transformer(source, None, []) if not terms and source.GetGCPCount() else None
    if not (terms or by_points):
        feedback.info(tr("The raster is not georeferenced, so x is a pixel's column and y is minus its row."))
    affine = np.reshape(terms or (0, 1, 0, 0, 0, -1), (2, 3))

    def to_map(pixels: Array) -> Array:
        if by_points:
            places = np.array(by_points.TransformPoints(0, pixels.tolist())[0])[:, :2]
        else:
            places = affine[:, 0] + pixels @ affine[:, 1:].T
        return transformer.apply(np.column_stack([places, np.full(len(places), height)]))[:, :2]

    return to_map


def _crs_of(source: Any) -> str | None:
    system = source.GetSpatialRef() or source.GetGCPSpatialRef()
    if system is None or system.IsLocal():
        return None
    code = system.GetAuthorityCode(None)
    return f"{system.GetAuthorityName(None)}:{code}" if code else shortest(system.ExportToWkt())


def _open(name: Path, source: FilePath) -> Any:
    with reading(name):
        dataset = checked(osgeo().OpenEx(os.fspath(source), osgeo().OF_RASTER | osgeo().OF_VERBOSE_ERROR))
    if not dataset.RasterCount:
        raise file_error(name, tr("The file holds several rasters. Load one of them, and give that layer."))
    return dataset


@public
def transform_raster(
    source: FilePath,
    transformation: Transformation,
    path: FilePath,
    *,
    inverse: bool = False,
    crs: str | None = None,
    target_crs: str | None = None,
    resampling: str = "automatic",
    height: float | None = None,
) -> TransformedRaster:
    """Write a raster, transformed to within a tenth of a pixel, as a GeoTIFF. It needs GDAL.

    Args:
        source: any raster that GDAL reads.
        path: of the GeoTIFF, which is replaced only when the new one is whole.
        crs: of the source, in place of the one that it names.
        target_crs: that of the result, in place of the one that the transformation names.
        resampling: "nearest", "bilinear" or "cubic". "automatic" is the first for a palette, else the second.
        height: of the ground, for a transformation in space, in the unit of the CRS's heights.

    Example:
        >>> import tempfile
        >>> from geotls_plugin import plane_transformation, transform_raster
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     turn = plane_transformation([0, 1, 500, 200])
        ...     sheet = transform_raster("examples/maps/sheet.tif", turn, f"{folder}/turned.tif")
        >>> sheet.columns, sheet.rows
        (300, 400)
    """
    require_choice(resampling, RESAMPLINGS)
    name, path = Path(source), Path(path)
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise file_error(path, tr("A transformed raster is a GeoTIFF. Let its name end in .tif."))
    if transformation.dimension == 1:
        raise GeoTLSError(
            tr(
                "{name} changes only heights, so it moves no pixel. Use one in the plane or in space.",
                name=transformation.name,
            )
        )
    transformation = transformation.inverse() if inverse else transformation

    def write(staged: Path) -> TransformedRaster:
        """A function of its own, since GDAL closes a file only when nothing refers to it any more."""
        dataset = _open(name, source)
        require_apart(path, dataset.GetFileList() or [])
        transformer = MapTransformer(transformation, name.name, crs or _crs_of(dataset), target_crs)
        if transformer.needs_heights and height is None:
            feedback.warn(
                "no_heights",
                tr(
                    "{name} is taken to lie at a height of 0, which can shift it by some centimetres for "
                    "each 1,000 m. Give the ground's height (HEIGHT).",
                    name=name.name,
                ),
            )
        shape = np.array([dataset.RasterXSize, dataset.RasterYSize])
        grid = TargetGrid.around(_to_map(dataset, transformer, height or 0.0), shape)
        transformer.warn_of_far_places()
        blocks = grid.blocks(_BLOCK if dataset.RasterCount <= _MANY_BANDS else _SMALL_BLOCK)
        target = new_file(dataset, staged, grid, transformer.target_crs)
        warp_all(Warper(dataset, target, grid, resampling), blocks, name)
        size = float(grid.step[0]), float(-grid.step[1])
        columns, rows = grid.shape.tolist()
        return TransformedRaster(path, transformer.target_crs, columns, rows, size)

    with written_aside(path) as staged, configured(GDAL_TIFF_INTERNAL_MASK="YES"):
        result = write(staged)
    for ending in SIDECARS:
        path.with_name(path.name + ending).unlink(missing_ok=True)
    return result
