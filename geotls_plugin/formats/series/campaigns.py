"""A table with a row per point and campaign, for the Python API."""

from __future__ import annotations

from typing import NamedTuple

from ...common import feedback
from ...common.dates import DateError, decimal_years
from ...common.i18n import tr
from ...common.public import public
from ...coordinates.points import Points
from ..points.crs import Geometry
from ..points.files import open_points
from ..points.layout import Picks
from ..points.table import PointReader
from ..text.date_columns import date_cells
from ..text.encoding import FilePath, file_error
from .table import date_column


class Campaigns(NamedTuple):
    """A row per point and campaign, as ``estimate_velocities`` takes them. ``dates`` are decimal years."""

    points: Points
    dates: list[float]

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.points.warnings


@public
def read_campaigns(
    path: FilePath,
    *,
    crs: str | None = None,
    date_field: str | None = None,
    id_field: str | None = None,
    sheet: str | None = None,
    dimension: int = 0,
) -> Campaigns:
    """Read the input of ``estimate_velocities``: a list or a workbook with a row per point and campaign.

    Args:
        crs: of the coordinates, where the file does not name one.
        date_field, id_field: the columns of the dates and the ids, where they are not recognised.
        sheet, dimension: as for ``read_points``.

    Returns:
        The pair of ``points``, in the units of their CRS or in metres, and ``dates``, as decimal years.

    Example:
        >>> from geotls_plugin import estimate_velocities, read_campaigns
        >>> points, dates = read_campaigns("examples/slope/campaigns.csv")
        >>> points.ids[0], round(dates[0], 2)
        ('R1', 2019.28)
        >>> "R1" in estimate_velocities(points, dates).moved
        False
    """
    with feedback.recording() as heard:
        table = open_points(path, crs, sheet=sheet)
        if isinstance(table, Points):
            raise file_error(
                path, tr("This file holds one survey. Give a table with a row per point and date.")
            )
        column = date_column(table, date_field)
        table.read.add(column)
        cells = date_cells(table, column)
        try:
            dates = decimal_years(cells)
        except DateError as error:
            raise table.error(str(error), list(cells).index(error.value)) from error
        picks = Picks(id=id_field, crs=crs, dimension=dimension)
        points = PointReader(table, picks, Geometry(), repeats=True).read_whole(table, Geometry())
    points.warnings = tuple(dict.fromkeys(heard))
    return Campaigns(points, dates)
