from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterRasterDestination, QgsProcessingParameterRasterLayer

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.maps.rasters import RESAMPLINGS, transform_raster
from .. import parameters as p
from ..arguments import Arguments
from ..layers.crs import crs_text
from ..run import Prepared, Run
from . import given_transformation
from .base import Algorithm, Results


class _Raster(QgsProcessingParameterRasterLayer):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        """A file is left to GDAL: to open it as a layer, QGIS may read hundreds of megabytes of it."""
        is_file = isinstance(value, str) and os.path.isfile(value)
        return is_file or bool(super().checkValueIsAcceptable(value, context))


class TransformRaster(Algorithm):
    manual = "maps-and-drawings"
    _crs: str | None

    def displayName(self) -> str:
        return tr("Transform raster")

    def keywords(self) -> str:
        return tr("raster, scanned sheet, orthophoto, warp, georeference, GeoTIFF, datum shift")

    def summary(self) -> list[str]:
        return [
            tr("Moves a scanned sheet or an orthophoto by a transformation, with its surface if it has one."),
            tr(
                "Each pixel goes where 'Apply transformation' puts a point, to within a tenth of a pixel. "
                "The result is a GeoTIFF with north up, and with the same bands and colours. The "
                "heights in an elevation model stay as they are."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        source = _Raster("INPUT", tr("Raster"))
        source.setHelp(tr("A raster file in any format that GDAL reads."))
        yield source
        yield from given_transformation.parameters()
        yield from p.advanced(
            p.crs("INPUT_CRS", tr("{input}: CRS", input=tr("Raster")), tr("By default the layer's own.")),
            p.choice(
                "RESAMPLING",
                tr("Resampling"),
                tr(
                    "'Automatic' is the nearest pixel for a palette, and else bilinear. Take the nearest "
                    "pixel for classes, such as land use."
                ),
                (tr("Automatic"), tr("Nearest pixel"), tr("Bilinear"), tr("Cubic")),
            ),
            p.number(
                "HEIGHT",
                tr("Height of the ground"),
                tr("A rough mean height, which only a transformation in space needs."),
                None,
                low=-1e5,
                high=1e5,
            ),
        )
        output = QgsProcessingParameterRasterDestination("OUTPUT", tr("Transformed raster"))
        output.setHelp(tr("A GeoTIFF (.tif)."))
        yield output

    def prepare_run(self, arguments: Arguments, prepared: Prepared) -> None:
        self._source, self._crs = arguments.path("INPUT") or "", None
        if not self._source:
            layer = arguments.get("RasterLayer", "INPUT")
            if layer is None or layer.providerType() != "gdal":
                raise GeoTLSError(arguments.unusable("INPUT"))
            self._source, self._crs = layer.source(), crs_text(layer.crs())

    def execute(self, run: Run) -> Results:
        raster = transform_raster(
            self._source,
            given_transformation.chosen(run),
            run.outputs.staged_file("OUTPUT"),
            crs=run.crs("INPUT_CRS") or self._crs,
            target_crs=run.crs("TARGET_CRS"),
            resampling=run.choice("RESAMPLING", RESAMPLINGS),
            height=run.optional_number("HEIGHT"),
        )
        run.say(tr("The raster has {columns} by {rows} pixels.", columns=raster.columns, rows=raster.rows))
        return {}
