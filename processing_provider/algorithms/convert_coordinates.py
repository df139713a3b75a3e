from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProperty

from ...geotls_plugin.common.dates import decimal_years
from ...geotls_plugin.common.errors import GeoTLSError
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.geoid import GeoidGrid
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.points.table import point_columns
from ...geotls_plugin.formats.points.velocities import with_velocities
from ...geotls_plugin.formats.text.numbers import readings
from ...geotls_plugin.formats.transformation_file import read_transformation
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.transformation.conversion import TARGET_HEIGHTS, convert_coordinates
from ...geotls_plugin.transformation.datum_change import Conversion, accuracy_text
from .. import parameters as p
from ..arguments import Arguments
from ..layers.content import Content, beside, named
from ..layers.field_titles import usual_fields
from ..layers.fields import Field, along
from ..layers.inputs import PointInput, point_input
from ..layers.raster import geoid_grid
from ..run import Prepared, Run
from .base import Algorithm, Results


def undulation() -> p.Parameter:
    return p.text(
        "UNDULATION",
        tr("Geoid undulation N (m)"),
        tr(
            "A number or the name of a field: N = h − H on the points' own datum. It is added to the "
            "heights, unless they go to sea level."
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


def _year(name: str, label: str, explanation: str) -> p.Parameter:
    return p.number(name, label, explanation, None, 1900, 2200)


def _with_motion(given: PointInput, *, needs_epoch: bool = False) -> Points:
    """With the velocities of a list that has dates, and the epoch of one that has no velocities.

    A mere date of survey is no epoch: coordinates in a national frame hold at that of the frame.
    """
    points, table = given.points, given.rows.table
    if points.velocities is None:
        points = with_velocities(table, points)
    columns = [column for column in table.candidates("date") if table.header(column).name.startswith("epo")]
    if needs_epoch and points.epochs is None and columns:
        return points.replace(epoch=decimal_years(table.cells[columns[0]]))
    return points


def _stations(run: Run) -> Points | None:
    if run.raw("VELOCITIES") is None:
        return None
    return _with_motion(point_input(run, "VELOCITIES", repeats=None, partial=True, dimension=2))


def _height_titles() -> dict[str, str]:
    return {"ellipsoidal": tr("Ellipsoidal height"), "orthometric": tr("Height above sea level")}


def _layer(given: PointInput, result: Conversion, *, is_moved: bool) -> Content:
    """Where the input's epoch or velocities no longer hold, the new ones take their names."""
    points, before = result.points, given.points
    columns, fields = point_columns(points), dict[str, Field]()
    if result.heights:
        titles, usual = _height_titles(), usual_fields(points.crs)["z"]
        columns.update(h_ell=result.h_ell, h_sea=result.h_sea)
        for name, kind in (("z", result.heights), ("h_ell", "ellipsoidal"), ("h_sea", "orthometric")):
            fields[name] = replace(usual, title=f"z, {titles[kind].lower()}" if name == "z" else titles[kind])
    if points.epochs is not None and (is_moved or points.velocities is not before.velocities):
        columns["epoch"], fields["epoch"] = np.array(points.epochs), Field(tr("Epoch (year)"), decimals=3)
        if points.velocities is not None:
            columns.update(named("vx vy vz", points.velocities))
            fields.update(along("vx vy vz", tr("Geocentric velocity"), tr("m/year")))
    return replace(given.layer(points), columns=beside(columns, given.others_at(points)), fields=fields)


class ConvertCoordinates(Algorithm):
    def displayName(self) -> str:
        return tr("Convert coordinates")

    def keywords(self) -> str:
        return tr(
            "reproject, datum, ED50, WGS 84, ITRF, TUREF, geocentric, geoid, projection, sea level, epoch"
        )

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
            tr(
                "GNSS heights can be taken to sea level by a geoid, and coordinates to another epoch by "
                "velocities."
            ),
            tr("An operation that you chose for the two CRSs in the project's properties is used."),
        ]

    def declare(self) -> Iterator[Any]:
        yield from p.points("INPUT", tr("Points"), tr("The points to convert. They need a CRS."))
        yield p.crs(
            "TARGET_CRS", tr("Target CRS"), tr("Such as EPSG:4978 for WGS 84 geocentric."), optional=False
        )
        yield p.choice(
            "TARGET_HEIGHTS",
            tr("Heights of the result"),
            tr(
                "To sea level, the input's heights are ellipsoidal and N is taken off them. N comes from the "
                "undulation, the geoid raster, or a transformation file of heights alone."
            ),
            (tr("As the target CRS has them"), tr("Above sea level, from ellipsoidal heights")),
        )
        yield undulation()
        yield p.raster(
            "GEOID",
            tr("Geoid raster"),
            tr(
                "A raster of N in metres, interpolated bilinearly, in place of the undulation. N refers "
                "to the ellipsoid of the raster's CRS."
            ),
        )
        yield transformation()
        yield from p.advanced(
            _year(
                "EPOCH",
                tr("Epoch of the coordinates (year)"),
                tr("A decimal year, for an operation that changes with time, such as ITRF2014 to ETRF2000."),
            ),
            _year(
                "TARGET_EPOCH",
                tr("Move to the epoch (year)"),
                tr(
                    "A decimal year, such as 2005.0 for TUREF. The points move by their own velocities, in "
                    "the fields vx vy vz or ve vn vu, or by those of the stations."
                ),
            ),
            *p.points(
                "VELOCITIES",
                tr("Stations with velocities"),
                tr("Their velocities are interpolated by collocation, for the points that have none."),
                optional=True,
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
            tr(
                "The points with id, x y z, their precision and their other attributes. With a geoid, h_ell "
                "and h_sea are both kinds of height. After a move, epoch is the new one."
            ),
        )
        yield p.text_result("OPERATION", tr("Operation"))
        yield p.number_result("ACCURACY", tr("Accuracy of the operation (m), or −1 where it is not known"))
        yield p.text_result("HEIGHTS", tr("What z is after a geoid: ellipsoidal or orthometric"))
        yield p.number_result("EPOCH_SIGMA", tr("Largest standard deviation that the move adds (m)"))

    def prepare_run(self, arguments: Arguments, prepared: Prepared) -> None:
        layer = arguments.get("RasterLayer", "GEOID")
        self._geoid = None if layer is None else geoid_grid(layer)

    def execute(self, run: Run) -> Results:
        given, path = point_input(run, "INPUT", repeats=None, partial=True), run.text("TRANSFORMATION")
        target = run.crs("TARGET_CRS")
        if target is None:
            raise GeoTLSError(run.unusable("TARGET_CRS"))
        undulations, geoid_crs = _undulation(run, given, self._geoid)
        epoch, target_epoch = run.optional_number("EPOCH"), run.optional_number("TARGET_EPOCH")
        result = convert_coordinates(
            given.points if target_epoch is None else _with_motion(given, needs_epoch=epoch is None),
            target,
            undulation=undulations,
            undulation_crs=geoid_crs,
            transformation=read_transformation(path) if path else None,
            allow_ballpark=run.flag("ALLOW_BALLPARK"),
            epoch=epoch,
            target_heights=run.choice("TARGET_HEIGHTS", TARGET_HEIGHTS),
            target_epoch=target_epoch,
            velocities=_stations(run),
        )
        accuracy = accuracy_text(result.accuracy)
        run.say(tr("Operation: {name}. Accuracy: {accuracy}.", name=result.operation, accuracy=accuracy))
        if result.heights:
            run.say(f"z: {_height_titles()[result.heights]}.")
        run.layer("OUTPUT", lambda: _layer(given, result, is_moved=target_epoch is not None))
        return {
            "OPERATION": result.operation,
            "ACCURACY": -1.0 if result.accuracy is None else result.accuracy,
            "HEIGHTS": result.heights or "",
            "EPOCH_SIGMA": result.epoch_sigma,
        }
