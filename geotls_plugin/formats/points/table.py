"""Point sets from tables and files, and point sets as columns."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...common.public import public
from ...coordinates.border import from_grid, local_axes
from ...coordinates.crs.systems import describe, kind_of, placement, shortest
from ...coordinates.matching import warn_of_near_ids, warn_of_unused_names
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance, Covariance
from ...numerics.linalg import Array, deviations, transposed
from ..covariances.files import attach_covariance
from ..text.encoding import FilePath
from ..text.table import Table
from .checks import find_doubts
from .crs import MOST_DEGREES, Geometry
from .files import open_points
from .heights import with_described_heights
from .layout import Layout, Picks, find_layout, is_output, name_columns
from .precision import PrecisionColumns, disagree, find_precision, precision_values
from .units import warn_of_height_unit, warn_of_millimetres, warn_of_units
from .velocities import with_velocities

_SAME_SIZE = 0.05  # the share within which a turned precision keeps its size
_UNUSED_AXES = {1: (0, 1), 2: (2,)}  # by the dimension that was chosen


class PointReader:
    """Settles what is taken from where on one table; ``read`` then serves it, or later batches like it.

    Args:
        repeats: an id may occur more than once.
        partial: some rows may have no precision.
        precision: false leaves the columns of precision unread.
    """

    def __init__(
        self,
        table: Table,
        picks: Picks,
        geometry: Geometry,
        *,
        repeats: bool = False,
        partial: bool = False,
        precision: bool = True,
    ) -> None:
        if not len(table):
            raise table.error(tr("There are no points. Check the layer's filter and selection."))
        if not table.has_header and not picks.coordinates:
            name_columns(table)
        self._picks, self._repeats, self._partial = picks, repeats, partial
        self.id_column = table.column(picks.id) if picks.id else table.find("id")
        self.layout: Layout = find_layout(table, picks, geometry)
        coordinates = self.layout.coordinates(table, geometry)
        self._kind = kind_of(coordinates, self.layout.crs)
        self.precision: PrecisionColumns | None = None
        if precision and not picks.covariance:
            axes = [2] if self.layout.heights_only else self.layout.axes
            on_globe = self._kind in ("geocentric", "geographic")
            self.precision = find_precision(table, axes, picks.sigmas, on_globe=on_globe)
        self._tell(table)
        self._check_place(table, coordinates)
        if not is_output(table):
            self._check_units(table, coordinates)

    def _tell(self, table: Table) -> None:
        crs = self.layout.crs
        precision = self.precision.names(table) if self.precision else Path(self._picks.covariance or "").name
        no_crs = tr("geocentric") if self._kind == "geocentric" else tr("no CRS")
        feedback.info(
            tr(
                "{name}: ids from {ids}; coordinates from {coordinates}; {precision}; {crs}.",
                name=table.name,
                ids=tr("the row numbers") if self.id_column is None else table.columns[self.id_column],
                coordinates=self.layout.names(table),
                precision=tr("precision from {fields}", fields=precision)
                if precision
                else tr("no precision"),
                crs=describe(crs).name if crs else no_crs,
            )
        )

    def _check_place(self, table: Table, coordinates: Array) -> None:
        crs = self.layout.crs
        if (
            self._kind == "geographic"
            and (np.abs(coordinates[:, :2]) > [MOST_DEGREES, MOST_DEGREES / 4]).any()
        ):
            raise table.error(
                tr(
                    "The coordinates are not longitude and latitude in degrees, as {crs} needs. Check the "
                    "CRS.",
                    crs=describe(str(crs)).name,
                )
            )
        if crs and placement(coordinates, crs) != "inside":
            feedback.warn(
                "outside_crs",
                tr(
                    "{name}: the points lie far outside the area of {crs}. "
                    "Check the CRS, the order of east and north, and thousands separators.",
                    name=table.name,
                    crs=describe(crs).name,
                ),
            )

    def _check_units(self, table: Table, coordinates: Array) -> None:
        columns = dict(zip(self.layout.axes, self.layout.columns))
        plane = [column for axis, column in columns.items() if axis < 2 and column is not None]
        has_heights = 2 in columns and self._picks.dimension != 2 and coordinates[:, -1].any()
        precision = self.precision.length_columns() if self.precision else []
        if has_heights and self._kind != "geocentric":
            warn_of_height_unit(table, plane, columns[2], self.layout.crs)
        warn_of_units(table, plane, precision, self.layout.crs)

    def _covariance(self, table: Table, points: Points, precision: PrecisionColumns) -> Covariance:
        geographic = points.kind == "geographic"
        unused = () if points.kind == "geocentric" else _UNUSED_AXES.get(self._picks.dimension, ())
        spare = {*unused, *({0, 1, 2} - set(self.layout.axes))}
        blocks = precision.read(table, blanks=self._partial, spare=spare)
        if not (is_output(table) and (precision.form == "covariance" or geographic)):
            warn_of_millimetres(table, points, precision.length_columns(), deviations(blocks))
        if self.layout.exchanged and precision.form != "local":
            blocks = blocks[:, [1, 0, 2]][:, :, [1, 0, 2]]
        covariance: Covariance = BlockCovariance(blocks)
        if points.kind == "geocentric":
            return (
                covariance.mapped(transposed(local_axes(points))) if precision.form == "local" else covariance
            )
        if geographic and precision.is_geocentric(table) and not points.heights_only:
            covariance = covariance.mapped(local_axes(points))
        if points.size < 3:
            covariance = covariance.along(self.layout.axes)
        if precision.form == "local" and not geographic:
            # From east, north and up to the CRS's own axes, which may point west or south.
            return from_grid(points.replace(covariance=covariance), points.crs).covariance or covariance
        return covariance

    def _compare_precision(self, table: Table, points: Points, file_name: str) -> None:
        """Warn where a covariance file disagrees with the table's own precision, as after a conversion.

        A list's standard deviations may be rough, so there it counts only if their sum of squares agrees.
        """
        own = None
        with table.peeking():
            found = find_precision(
                table, self.layout.axes, on_globe=points.kind in ("geocentric", "geographic")
            )
            own = self._covariance(table, points.replace(covariance=None), found) if found else None
        if own is None or points.covariance is None:
            return
        ours, theirs = deviations(own.blocks), deviations(points.covariance.blocks)
        apart = disagree(theirs, ours).any(axis=1)
        if not is_output(table):
            apart &= np.isclose(np.linalg.norm(ours, axis=1), np.linalg.norm(theirs, axis=1), _SAME_SIZE)
        if apart.mean() > 0.5:
            table.warn(
                "covariance_disagrees",
                tr(
                    "The covariance file {file} is used, but it disagrees with the precision in the fields. "
                    "It may be along other axes, as after a conversion, or of another survey. Use it with "
                    "the points that it was written with.",
                    file=file_name,
                ),
            )

    def read(self, table: Table, geometry: Geometry) -> Points:
        points = Points(
            self.layout.coordinates(table, geometry),
            None if self.id_column is None else table.ids(self.id_column),
            crs=self.layout.crs,
            name=table.name,
            repeats=self._repeats,
        ).replace(heights_only=self.layout.heights_only)
        if self._picks.covariance:
            points = attach_covariance(points, self._picks.covariance, partial=self._partial)
            self._compare_precision(table, points, Path(self._picks.covariance).name)
            return points
        if self.precision:
            return points.replace(covariance=self._covariance(table, points, self.precision))
        return points

    def read_whole(self, table: Table, geometry: Geometry) -> Points:
        """As ``read``, for a table that is all of its input. The points know what was left unused."""
        points = self.read(table, geometry)
        points = points.replace(doubts=find_doubts(table, points, self._picks, self.id_column))
        if self._picks.dimension != 2:
            has_own_z = is_output(table) and "z" in map(str.lower, table.columns)
            fixed = bool(self._picks.coordinates) or has_own_z
            points = with_described_heights(points, table, self.layout.columns[-1], fixed=fixed)
        if not self._repeats:
            points = with_velocities(table, points)
        if not self._repeats and geometry.positions is None:
            warn_of_unused_names(points)
        if self._repeats and points.has_ids and (dates := table.candidates("date")):
            warn_of_near_ids(points.ids, table.cells[dates[0]], place=table.name)
        return points


@public
def read_points(
    path: FilePath,
    *,
    crs: str | None = None,
    columns: Sequence[str] | None = None,
    covariance: FilePath | None = None,
    sheet: str | None = None,
    dimension: int = 0,
) -> Points:
    """Read a list, a workbook, or a file of SINEX, Bernese, GNU Gama, LandXML, Leica GSI or Netcad.

    Args:
        crs: of the coordinates, where the file does not name one.
        columns: names for the columns, such as ``["id", "y", "x", "z"]``, in place of the file's header.
        covariance: a file with the full covariance matrix, in m².
        sheet: of a workbook; by default the first that holds numbers.
        dimension: 2 where the heights are not needed and may be missing, and 1 where the positions are.

    Returns:
        The points, in the units of their CRS, or in metres with none. ``warnings`` says what was guessed.

    Example:
        >>> from geotls_plugin import read_points
        >>> points = read_points("examples/dam/epoch1.csv")
        >>> points.ids[0], points.size, points.warnings
        ('P1', 2, ())
    """
    found = open_points(path, crs, columns, sheet)
    if isinstance(found, Points):
        return attach_covariance(found, covariance) if covariance else found
    picks = Picks(covariance=None if covariance is None else str(covariance), crs=crs, dimension=dimension)
    return PointReader(found, picks, Geometry()).read_whole(found, Geometry())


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
            blocks = BlockCovariance(blocks).mapped(transposed(local_axes(points)[:, : points.size])).blocks
        columns.update(precision_values(blocks))
    columns["crs"] = [points.crs and shortest(points.crs)] * len(points)
    return columns


def point_table(points: Points) -> Table:
    columns = point_columns(points)
    cells = [values.tolist() if isinstance(values, np.ndarray) else values for values in columns.values()]
    return Table(points.name, list(columns), cells, range(1, len(points) + 1))
