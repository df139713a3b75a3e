"""Point sets from tables and files, and point sets as columns."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from .. import feedback
from ..coordinates.crs.geocentric import east_north_up
from ..coordinates.crs.systems import describe, placement, shortest
from ..coordinates.frames import as_geocentric
from ..coordinates.points import Points
from ..i18n import tr
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.linalg import Array, transposed
from ..public import public
from .covariance_file import attach_covariance
from .delimited import read_table
from .point_layout import Geometry, Layout, Picks, find_layout, name_columns
from .precision_columns import PrecisionColumns, find_precision, precision_values
from .sinex import is_sinex, read_sinex
from .table import Table
from .text import FilePath


def _local_axes(points: Points) -> Array:
    return east_north_up(as_geocentric(points.replace(covariance=None)).coordinates)


class PointReader:
    """Settles what is taken from where on one table; ``read`` then serves it, or later batches like it.

    Args:
        repeats: an id may occur more than once.
        partial: some rows may have no precision.
    """

    def __init__(
        self, table: Table, picks: Picks, geometry: Geometry, *, repeats: bool = False, partial: bool = False
    ) -> None:
        if not len(table):
            raise table.error(tr("There are no points. Check the layer's filter and selection."))
        if not table.has_header and not picks.coordinates:
            name_columns(table)
        self._picks, self._repeats, self._partial = picks, repeats, partial
        self.id_column = table.column(picks.id) if picks.id else table.find("id")
        self.layout: Layout = find_layout(table, picks, geometry)
        self.precision: PrecisionColumns | None = None
        size = len(self.layout.columns)
        if not picks.covariance:
            axes = [2] if size == 1 or self.layout.heights_only else list(range(size))
            self.precision = find_precision(table, axes, picks.sigmas)
        self._tell(table, geometry)

    def _tell(self, table: Table, geometry: Geometry) -> None:
        crs = self.layout.crs
        coordinates = self.layout.coordinates(table, geometry)
        kind = Points(coordinates[:1000], crs=crs, name=table.name).kind
        precision = self.precision.names(table) if self.precision else Path(self._picks.covariance or "").name
        feedback.info(
            tr(
                "{name}: ids from {ids}; coordinates from {coordinates}; {precision}; {crs}.",
                name=table.name,
                ids=tr("the row numbers") if self.id_column is None else table.columns[self.id_column],
                coordinates=self.layout.names(table),
                precision=tr("precision from {fields}", fields=precision)
                if precision
                else tr("no precision"),
                crs=describe(crs).name if crs else tr("geocentric") if kind == "geocentric" else tr("no CRS"),
            )
        )
        if kind == "geographic" and (np.abs(coordinates[:, :2]) > [400, 100]).any():
            raise table.error(
                tr(
                    "The coordinates are not longitude and latitude in degrees, as {crs} needs. Check the "
                    "CRS.",
                    crs=describe(str(crs)).name,
                )
            )
        if crs and placement(coordinates, crs) != "inside":
            feedback.warn(
                tr(
                    "{name}: the points lie far outside the area of {crs}. "
                    "Check the CRS, the order of east and north, and thousands separators.",
                    name=table.name,
                    crs=describe(crs).name,
                )
            )

    def _covariance(self, table: Table, points: Points, precision: PrecisionColumns) -> Covariance:
        blocks = precision.read(table, blanks=self._partial)
        if self.layout.exchanged and precision.form != "local":
            blocks = blocks[:, [1, 0, 2]][:, :, [1, 0, 2]]
        covariance = BlockCovariance(blocks)
        complete = all((axis, axis) in precision.columns for axis in range(3))
        if points.kind == "geocentric" and precision.form == "local":
            return covariance.mapped(transposed(_local_axes(points)))
        if points.kind == "geographic" and precision.form != "local" and complete and not points.heights_only:
            covariance = covariance.mapped(_local_axes(points))
        return covariance if points.size == 3 else covariance.along([2] if points.size == 1 else [0, 1])

    def read(self, table: Table, geometry: Geometry) -> Points:
        points = Points(
            self.layout.coordinates(table, geometry),
            None if self.id_column is None else table.ids(self.id_column),
            crs=self.layout.crs,
            name=table.name,
            repeats=self._repeats,
        ).replace(heights_only=self.layout.heights_only)
        if self._picks.covariance:
            return attach_covariance(points, self._picks.covariance, partial=self._partial)
        if self.precision:
            return points.replace(covariance=self._covariance(table, points, self.precision))
        return points


@public
def read_points(
    path: FilePath,
    *,
    crs: str | None = None,
    columns: Sequence[str] | None = None,
    covariance: FilePath | None = None,
) -> Points:
    """Read a text list or a SINEX file.

    Args:
        crs: of the coordinates, where the file does not name one.
        columns: names for the columns, such as ``["id", "y", "x", "z"]``, in place of the file's header.
        covariance: a file with the full covariance matrix.
    """
    if is_sinex(path):
        points = read_sinex(path, crs)
        return attach_covariance(points, covariance) if covariance else points
    table, geometry = read_table(path, columns), Geometry()
    picks = Picks(covariance=None if covariance is None else str(covariance), crs=crs)
    return PointReader(table, picks, geometry).read(table, geometry)


def point_columns(points: Points) -> dict[str, Any]:
    """The columns that make an output a valid input: id, x y z, sx sy sz, cxx…czz and crs."""
    columns: dict[str, Any] = {"id": points.ids}
    columns.update(zip("z" if points.size == 1 else "xyz", points.coordinates.T))
    if points.covariance:
        blocks = points.covariance.blocks
        if points.kind == "geographic":
            # Along the geocentric axes. What is known only in part cannot be turned, and stays local.
            if np.isnan(blocks).any():
                sigmas = precision_values(blocks)
                columns.update(
                    {f"s{local}": sigmas[f"s{axis}"] for local, axis in zip("enu", "xyz"[: points.size])}
                )
                return {**columns, "crs": [shortest(str(points.crs))] * len(points)}
            blocks = BlockCovariance(blocks).mapped(transposed(_local_axes(points)[:, : points.size])).blocks
        columns.update(precision_values(blocks))
    columns["crs"] = [points.crs and shortest(points.crs)] * len(points)
    return columns


def point_table(points: Points) -> Table:
    columns = point_columns(points)
    cells = [values.tolist() if isinstance(values, np.ndarray) else values for values in columns.values()]
    return Table(points.name, list(columns), cells, range(1, len(points) + 1))
