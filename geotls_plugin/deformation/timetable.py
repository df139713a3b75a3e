"""Which rows of a table are one point, and which are one campaign."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common import feedback, limits
from ..common.dates import day_numbers, decimal_years
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.log import Log
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .coverage import Coverage

_SECOND = 1 / 86_400  # in days


@dataclass(frozen=True, eq=False)
class Timetable:
    """The table's ``rows`` that are used, each with its point's number, its campaign's number and its date.

    Points are numbered as they first appear, and campaigns in time. ``times`` are the campaigns' mean dates.
    """

    rows: Array
    point: Array
    campaign: Array
    years: Array
    times: Array
    coverage: Coverage

    def repeats_last(self, coordinates: Array) -> Array:
        """Which points' last two rows of the table's ``coordinates`` are the very same."""
        order = np.lexsort((self.years, self.point))
        ends = np.cumsum(np.bincount(self.point)) - 1
        return (coordinates[self.rows[order[ends]]] == coordinates[self.rows[order[ends - 1]]]).all(axis=1)

    @property
    def first_rows(self) -> Array:
        """The earliest row of each point."""
        order = np.lexsort((self.years, self.point))
        return self.rows[order[np.unique(self.point[order], return_index=True)[1]]]


def _campaigns(days: Array, window: float) -> Array:
    """A new campaign begins after a gap of more than ``window`` days."""
    distinct, index = np.unique(days, return_inverse=True)
    starts = np.diff(distinct, prepend=-np.inf) > (window + _SECOND if window else 0.0)
    return (np.cumsum(starts) - 1)[index]


def _require_few(points: Points, count: int, campaigns: int) -> None:
    if campaigns > limits.CAMPAIGNS:
        raise points.error(
            tr(
                "Campaigns: {count} is past the limit of {limit}. For continuous monitoring use the "
                "algorithm geotls:analyzeseries. If a campaign lasts several days, set WINDOW.",
                count=campaigns,
                limit=limits.CAMPAIGNS,
            )
        )
    limits.require_within(count * campaigns, limits.POINTS, tr("Points times campaigns"))


def _require_distinct(points: Points, point: Array, years: Array) -> None:
    order = np.lexsort((years, point))
    twice = order[1:][(np.diff(point[order]) == 0) & (np.diff(years[order]) == 0)]
    if len(twice):
        raise points.error(
            tr(
                "Duplicate id on one date: {ids}. Remove the repeated rows.",
                ids=listed(dict.fromkeys(points.named(twice))),
            )
        )


def _coverage(
    points: Points, dates: Sequence[object], window: float, ids: list[str], present: Array
) -> Coverage:
    """Rows with no position count too: they may be all that an id, or the latest campaign, has."""
    gaps, latest = points.gaps if isinstance(points, Log) else {}, present[:, -1]
    if gaps and max(gaps.values()) > day_numbers(dates).max() + window + _SECOND:
        latest = np.zeros(len(ids), bool)
    names, known = np.array(ids, object), set(ids)
    never = [name for name in gaps if name not in known]
    return Coverage([*names[~latest], *never], names[latest & (present.sum(axis=1) == 1)].tolist())


def read_timetable(points: Points, dates: Sequence[object], window: float) -> Timetable:
    """Dates no more than ``window`` days apart are one campaign. A point needs two campaigns."""
    if not points.has_ids:
        raise points.error(
            tr("Ids are needed to follow each point through the campaigns. Pick the id field.")
        )
    if not 0 <= window < np.inf:
        raise GeoTLSError(tr("WINDOW must be 0 or more days, but is {value}.", value=window))
    try:
        years = np.array(decimal_years(dates))
        campaign = _campaigns(day_numbers(dates) if window else years, window)
    except GeoTLSError as error:
        raise points.error(str(error)) from error
    numbers: dict[str, int] = {}
    point = np.array([numbers.setdefault(name, len(numbers)) for name in points.ids])
    _require_few(points, len(numbers), int(campaign.max()) + 1)
    _require_distinct(points, point, years)

    present = np.zeros((len(numbers), campaign.max() + 1), bool)
    present[point, campaign] = True
    repeated = present.sum(axis=1) > 1
    if not repeated.any():
        raise points.error(
            tr(
                "WINDOW is so long that no point is in two campaigns. Make it shorter than their intervals, "
                "or use the algorithm geotls:analyzeseries for continuous monitoring."
            )
            if window
            else tr("No point was measured on two dates. Check the id and date fields.")
        )
    if not repeated.all():
        alone = dict.fromkeys(points.named(~repeated[point]))
        feedback.info(tr("Measured only once, and so left out: {ids}.", ids=listed(alone, 200)))
    coverage = _coverage(points, dates, window, list(numbers), present)
    rows = np.flatnonzero(repeated[point])
    point, campaign = (np.unique(index[rows], return_inverse=True)[1] for index in (point, campaign))
    years = years[rows]
    # About the campaign's own earliest date, so that one date stays exactly what it was.
    earliest = np.full(campaign.max() + 1, np.inf)
    np.minimum.at(earliest, campaign, years)
    times = earliest + np.bincount(campaign, years - earliest[campaign]) / np.bincount(campaign)
    return Timetable(rows, point, campaign, years, times, coverage)
