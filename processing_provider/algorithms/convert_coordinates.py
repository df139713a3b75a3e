from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProperty

from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.geoid import GeoidGrid
from ...geotls_plugin.formats.text.numbers import readings
from ...geotls_plugin.formats.transformation_file import read_transformation
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.transformation.conversion import convert_coordinates
from .. import parameters as p
from ..arguments import Arguments
from ..layers.inputs import PointInput, point_input
from ..layers.raster import geoid_grid
from ..run import Prepared, Run
from .base import Algorithm, Results


def undulation() -> p.Parameter:
    return p.text(
        "UNDULATION",
        tr("Geoid undulation N (m)"),
        tr(
            "A number or the name of a field. With it the heights are orthometric, and h = H + N is formed "
            "on the points' own datum."
        ),
    )


def transformation() -> p.Parameter:
    return p.file(
        "TRANSFORMATION",
        tr("Transformation file"),
        tr("A transformation that you estimated, to change the datum in place of PROJ's operation."),
    )


def _undulation(run: Run, given: PointInput, geoid: GeoidGrid | None) -> tuple[Array | None, str | None]:
    """N, and the CRS of the raster that it comes from."""
    value = run.values.get("UNDULATION")
    text = (value.field() if isinstance(value, QgsProperty) else "") or run.text("UNDULATION")
    if geoid is not None and text:
        raise GeoTLSError(tr("Give the undulation or a geoid raster, not both."))
    if geoid is not None:
        return geoid.at(given.points), geoid.crs
    if numbers := readings(text):
        return np.array(min(numbers.values(), key=abs)), None  # 36.500 and 36,500 are never thousands
    return given.rows.table.numbers(given.rows.table.column(text)) if text else None, None


class ConvertCoordinates(Algorithm):
    section = "coordinates"

    def displayName(self) -> str:
        return tr("Convert coordinates")

    def keywords(self) -> str:
        return tr("reproject, datum, ED50, WGS 84, ITRF, TUREF, geocentric, geoid, projection")

    def summary(self) -> list[str]:
        return [
            tr(
                "Converts points and their precision between grid, geographic and geocentric coordinates, "
                "and between datums."
            ),
            tr(
                "Heights change with the datum. The operation and its accuracy in metres are named, and a "
                "ballpark operation, which can be 100 m off, is never taken unasked. Geocentric points are "
                "drawn at their longitude and latitude, and keep x, y, z as fields."
            ),
            tr("An operation that you chose for the two CRSs in the project's properties is used."),
        ]

    def declare(self) -> Iterator[Any]:
        yield from p.points("INPUT", tr("Points"), tr("The points to convert. They need a CRS."))
        yield p.crs(
            "TARGET_CRS", tr("Target CRS"), tr("Such as EPSG:4978 for WGS 84 geocentric."), optional=False
        )
        yield undulation()
        yield transformation()
        yield from p.advanced(
            p.raster(
                "GEOID",
                tr("Geoid raster"),
                tr(
                    "A raster of N in metres, interpolated bilinearly, in place of the undulation. N refers "
                    "to the ellipsoid of the raster's CRS."
                ),
            ),
            p.number(
                "EPOCH",
                tr("Epoch of the coordinates (year)"),
                tr("A decimal year, for an operation that changes with time, such as ITRF2014 to ETRF2000."),
                None,
                1900,
                2200,
            ),
            p.flag(
                "ALLOW_BALLPARK",
                tr("Allow a ballpark operation"),
                tr("Accept an operation that ignores the difference between the datums."),
            ),
        )
        yield p.sink(
            "OUTPUT",
            tr("Converted points"),
            tr("The points with id, x y z, their precision and their other attributes."),
        )
        yield p.text_result("OPERATION", tr("Operation"))
        yield p.number_result("ACCURACY", tr("Accuracy of the operation (m), or −1 where it is not known"))

    def prepare_run(self, arguments: Arguments, prepared: Prepared) -> None:
        layer = arguments.get("RasterLayer", "GEOID")
        self._geoid = None if layer is None else geoid_grid(layer)

    def execute(self, run: Run) -> Results:
        given, path = point_input(run, "INPUT", repeats=None, partial=True), run.text("TRANSFORMATION")
        target = run.crs("TARGET_CRS")
        if target is None:
            raise GeoTLSError(run.unusable("TARGET_CRS"))
        undulations, geoid_crs = _undulation(run, given, self._geoid)
        result = convert_coordinates(
            given.points,
            target,
            undulation=undulations,
            undulation_crs=geoid_crs,
            transformation=read_transformation(path) if path else None,
            allow_ballpark=run.flag("ALLOW_BALLPARK"),
            epoch=run.optional_number("EPOCH"),
        )
        accuracy = tr("not known") if result.accuracy is None else f"{result.accuracy:.3g} m"
        run.say(tr("Operation: {name}. Accuracy: {accuracy}.", name=result.operation, accuracy=accuracy))
        run.layer("OUTPUT", lambda: given.layer(result.points))
        return {
            "OPERATION": result.operation,
            "ACCURACY": -1.0 if result.accuracy is None else result.accuracy,
        }
