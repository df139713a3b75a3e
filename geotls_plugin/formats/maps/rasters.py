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
from ...coordinates.crs.systems import shortest, wkt_of
from ...numerics.linalg import Array
from ...transformation.map_transformer import MapTransformer
from ...transformation.transformation import Transformation
from ..text.encoding import FilePath, file_error
from .gdal_calls import checked, configured, osgeo, reading, require_apart, written_aside
from .raster_blocks import CONTROL, ORDER, Block, TargetGrid, ToMap

RESAMPLINGS = ("automatic", "nearest", "bilinear", "cubic")
CREATION = ("TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER")
SIDECARS = (".aux.xml", ".ovr", ".msk")  # left from an earlier raster, they would be taken as the new one's
_BLOCK, _SMALL_BLOCK, _MANY_BANDS = 1024, 256, 8
_CACHE = 64 << 20  # bytes that GDAL may keep of the two files; by itself it would take 5 % of the memory
_STRAIGHT = 0.02  # pixels by which the warper may cut a corner of a polynomial
_OPAQUE = bytes([0] + [255] * 255)


@dataclass(frozen=True)
class TransformedRaster(Warned):
    """A GeoTIFF that was written. ``pixel_size`` is along x and y, in the units of ``crs``."""

    path: Path
    crs: str | None
    columns: int
    rows: int
    pixel_size: tuple[float, float]


def _bands(dataset: Any) -> list[Any]:
    return [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]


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


def _like(source: Any, driver: str, name: str, shape: Any, options: tuple[str, ...] = ()) -> Any:
    """An empty raster with the bands of ``source``."""
    gdal, bands = osgeo(), _bands(source)
    kind = bands[0].DataType if len({band.DataType for band in bands}) == 1 else gdal.GDT_Float64
    made = checked(
        gdal.GetDriverByName(driver).Create(name, *map(int, shape), len(bands), kind, list(options))
    )
    for old, new in zip(bands, _bands(made)):
        if old.GetColorTable():
            new.SetColorTable(old.GetColorTable())
        elif old.GetColorInterpretation() != gdal.GCI_Undefined:
            new.SetColorInterpretation(old.GetColorInterpretation())
        if old.GetNoDataValue() is not None:
            new.SetNoDataValue(old.GetNoDataValue())
    return made


def _new_file(source: Any, path: Path, grid: TargetGrid, crs: str | None) -> Any:
    gdal = osgeo()
    colours = [band.GetColorInterpretation() for band in _bands(source)]
    is_rgb = colours[:3] == [gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand]
    options = ["PHOTOMETRIC=RGB"] if is_rgb else ["PHOTOMETRIC=MINISBLACK"] * (len(colours) > 1)
    target = _like(source, "GTiff", str(path), grid.shape, (*CREATION, *options))
    target.SetGeoTransform([grid.corner[0], grid.step[0], 0, grid.corner[1], 0, grid.step[1]])
    if crs:
        target.SetProjection(wkt_of(crs))
    for old, new in zip(_bands(source), _bands(target)):
        new.SetDescription(old.GetDescription())
        new.SetUnitType(old.GetUnitType())
        if (old.GetScale() or 1, old.GetOffset() or 0) != (1, 0):
            new.SetScale(old.GetScale() or 1)
            new.SetOffset(old.GetOffset() or 0)
    return target


class _Warper:
    """Where the source has neither a no-data value nor an alpha band, a mask hides what lies outside it."""

    def __init__(self, source: Any, target: Any, grid: TargetGrid, resampling: str) -> None:
        gdal, first = osgeo(), source.GetRasterBand(1)
        self._source, self._target, self._grid = source, target, grid
        self._view = checked(gdal.Translate("", source, format="VRT"))  # takes each block's control points
        self._has_holes = first.GetMaskFlags() == gdal.GMF_PER_DATASET
        self._masked = self._has_holes or first.GetMaskFlags() == gdal.GMF_ALL_VALID
        if self._masked:
            target.CreateMaskBand(gdal.GMF_PER_DATASET)
        if resampling == "automatic":
            counted = first.GetColorTable() or first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") == "1"
            resampling = "nearest" if counted else "bilinear"
        # With no scales, the warper would take a turned block for a reduction, and blur it.
        self._options = gdal.WarpOptions(
            options=f"-r {resampling.removesuffix('est')} -order {ORDER} -to SRC_METHOD=GCP_POLYNOMIAL "
            f"-et {_STRAIGHT} -ovr NONE -wo XSCALE=1 -wo YSCALE=1"
        )

    def warp(self, block: Block) -> tuple[Any, bytes]:
        """The block as a raster in memory, and its mask."""
        gdal = osgeo()
        shape = np.minimum(block.side, self._grid.shape - [block.column, block.row])
        piece = _like(self._source, "MEM", "", shape)
        for band in _bands(piece):
            band.Fill(band.GetNoDataValue() or 0)
        # The block's own coordinates run from 0 to 1 rightwards, and from 0 to −1 downwards.
        piece.SetGeoTransform([0, 1 / block.side, 0, 0, 0, -1 / block.side])
        pairs = zip(CONTROL.tolist(), block.source.tolist())
        self._view.SetGCPs([gdal.GCP(u, -v, 0, column, row) for (u, v), (column, row) in pairs], "")
        inside = ((block.source > 1) & (block.source < self._grid.source_shape - 1)).all()
        with_alpha = self._masked and (self._has_holes or not inside)
        if with_alpha:
            piece.AddBand(gdal.GDT_Byte)
            _bands(piece)[-1].SetColorInterpretation(gdal.GCI_AlphaBand)
        if not gdal.Warp(piece, self._view, options=self._options):
            raise RuntimeError(gdal.GetLastErrorMsg())
        mask = (
            _bands(piece)[-1].ReadRaster().translate(_OPAQUE) if with_alpha else b"\xff" * int(shape.prod())
        )
        return piece, mask

    def write(self, block: Block, piece: Any, mask: bytes) -> None:
        window = block.column, block.row, piece.RasterXSize, piece.RasterYSize
        numbers = list(range(1, self._source.RasterCount + 1))
        self._target.WriteRaster(*window, piece.ReadRaster(band_list=numbers))
        if self._masked:
            self._target.GetRasterBand(1).GetMaskBand().WriteRaster(*window, mask)

    def flush(self) -> None:
        for dataset in (self._view, self._source, self._target):
            dataset.FlushCache()
        for dataset in (self._source, self._target):
            dataset.GetRasterBand(1).GetMaskBand().FlushCache()


def _warp_all(warper: _Warper, blocks: list[Block], name: Path) -> None:
    """In the order of the source's rows, since a block may need whole rows, which the next ones share."""
    gdal = osgeo()
    start, room = gdal.GetCacheUsed(), 0
    for done, block in enumerate(sorted(blocks, key=lambda block: block.source[:, 1].min())):
        feedback.progress(done / len(blocks))
        with reading(name):
            piece, mask = warper.warp(block)
        warper.write(block, piece, mask)
        used = gdal.GetCacheUsed() - start
        room = room or used + _CACHE
        if used > room:
            warper.flush()
            start, room = gdal.GetCacheUsed(), 0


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
        target = _new_file(dataset, staged, grid, transformer.target_crs)
        _warp_all(_Warper(dataset, target, grid, resampling), blocks, name)
        size = float(grid.step[0]), float(-grid.step[1])
        return TransformedRaster(path, transformer.target_crs, *grid.shape.tolist(), size)

    with written_aside(path) as staged, configured(GDAL_TIFF_INTERNAL_MASK="YES"):
        result = write(staged)
    for ending in SIDECARS:
        path.with_name(path.name + ending).unlink(missing_ok=True)
    return result
