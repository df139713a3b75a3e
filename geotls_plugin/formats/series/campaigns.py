"""A table with a row per point and campaign, for the Python API."""

from __future__ import annotations

from typing import NamedTuple

from ...common import feedback
from ...common.dates import decimal_years
from ...common.public import public
from ...coordinates.points import Points
from ..points.crs import Geometry
from ..points.layout import Picks
from ..text.encoding import FilePath
from .dated import read_dated
from .files import open_table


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
    places: Points | None = None,
) -> Campaigns:
    """Read the input of ``estimate_velocities``: a table in any form that ``read_series`` takes.

    Args:
        crs: of the coordinates, where the file does not name one.
        date_field, id_field: the columns of the dates and the ids, where they are not recognised.
        sheet, dimension: as for ``read_points``.
        places: where the points are, for a table with no positions. Without them, displacements in the plane
            need the datum "none" or "translation".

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
        picks = Picks(id=id_field, crs=crs, dimension=dimension)
        dated = read_dated(
            open_table(path, crs, sheet), picks, Geometry(), date_field, places, campaigns=True
        )
        dates = decimal_years(dated.dates)
    dated.points.warnings = tuple(heard)
    return Campaigns(dated.points, dates)
