"""GDAL's warper, called block by block, and the GeoTIFF that it fills."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ...common import feedback
from ...coordinates.crs.systems import wkt_of
from .gdal_calls import checked, osgeo, reading
from .raster_blocks import CONTROL, ORDER, Block, TargetGrid

CREATION = ("TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER")
_CACHE = 64 << 20  # bytes that GDAL may keep of the two files; by itself it would take 5 % of the memory
_STRIP = 1 << 20  # pixels that are counted at a time
_STRAIGHT = 0.02  # pixels by which the warper may cut a corner of a polynomial
_OPAQUE = bytes([0] + [255] * 255)


def _bands(dataset: Any) -> list[Any]:
    return [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]


def _spare_index(band: Any) -> tuple[int, bool]:
    """An index of a palette that no pixel has, and true; or else the commonest, which is the paper's."""
    size, colours = 1 << osgeo().GetDataTypeSize(band.DataType), band.GetColorTable().GetCount()
    if colours < size:
        return colours, True
    counts, rows = np.zeros(size, int), max(_STRIP // band.XSize, band.GetBlockSize()[1])
    for row in range(0, band.YSize, rows):
        feedback.progress()
        strip = checked(band.ReadRaster(0, row, band.XSize, min(rows, band.YSize - row)))
        counts += np.bincount(np.frombuffer(strip, np.min_scalar_type(size - 1)), minlength=size)
        band.FlushCache()
    return (int(counts.argmax()), False) if counts.all() else (int(counts.argmin()), True)


def _fill(band: Any, value: int) -> None:
    """Strip by strip, so that little of it is in memory at a time."""
    rows, pixel = band.GetBlockSize()[1], np.uint16(value).tobytes()
    for row in range(0, band.YSize, rows):
        band.WriteRaster(0, row, band.XSize, min(rows, band.YSize - row), pixel, 1, 1, osgeo().GDT_UInt16)
        band.FlushCache()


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


def new_file(source: Any, path: Path, grid: TargetGrid, crs: str | None) -> Any:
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


class Warper:
    """What lies outside the source is hidden by its no-data value or its alpha band, or else by a mask.

    A palette gets a no-data value instead: with a mask, QGIS 3.22 draws it in false colours.
    """

    def __init__(self, source: Any, target: Any, grid: TargetGrid, resampling: str) -> None:
        gdal, first = osgeo(), source.GetRasterBand(1)
        self._source, self._target, self._grid = source, target, grid
        self._view = checked(gdal.Translate("", source, format="VRT"))  # takes each block's control points
        self._blanks = [band.GetNoDataValue() or 0 for band in _bands(source)]
        self._has_holes = bool(first.GetMaskFlags() & gdal.GMF_PER_DATASET)
        # The warper takes any last band as alpha that is called so; the flags tell only of the usual ones.
        has_alpha = _bands(source)[-1].GetColorInterpretation() == gdal.GCI_AlphaBand
        self._masked = not has_alpha and first.GetMaskFlags() != gdal.GMF_NODATA
        if self._masked and first.GetColorTable() and first.DataType in (gdal.GDT_Byte, gdal.GDT_UInt16):
            self._masked, (self._blanks[0], is_spare) = False, _spare_index(first)
            if is_spare:
                target.GetRasterBand(1).SetNoDataValue(self._blanks[0])
            else:
                _fill(target.GetRasterBand(1), self._blanks[0])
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
        for band, blank in zip(_bands(piece), self._blanks):
            band.Fill(blank)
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


def warp_all(warper: Warper, blocks: list[Block], name: Path) -> None:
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
