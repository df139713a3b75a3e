"""From a table of dated rows to the grid of points by campaigns."""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.i18n import tr
from ..coordinates.points import Points
from ..numerics.linalg import Array, invert_blocks, multiply, quadratic, traces
from ..stability.campaigns import Series, present_inverses
from ..stability.datum import verticals
from ..stability.site import Site
from ..transformation.models import Model
from .timetable import Timetable

_FIXED = 1e-4  # of the typical variance: a station held fixed is the limit of a very precise one


def _measured(points: Points, table: Timetable, site: Site, shifted: bool) -> tuple[Array, Array]:
    """The working coordinates and a regular covariance block for each row of ``table``."""
    size = site.dimension
    values, blocks = np.empty((len(table.rows), size)), np.empty((len(table.rows), size, size))
    for campaign in range(len(table.times)):
        own = np.flatnonzero(table.campaign == campaign)
        survey = points.take(table.rows[own])
        values[own], covariance = site.working(survey, table.point[own], None, shifted)
        blocks[own] = covariance.blocks
    sizes = traces(blocks)
    if not sizes.any():
        raise points.error(
            tr("The points of the fit all have a standard deviation of 0. Give their real precision.")
        )
    blocks[invert_blocks(blocks)[1] < size] += _FIXED * np.median(sizes[sizes > 0]) * np.eye(size)
    return values, blocks


def build_series(points: Points, table: Timetable, site: Site, shifted: bool) -> Series:
    """A point that was measured again within a campaign gets the weighted mean, at its mean date.

    ``shifted`` says that a datum will be fitted. The series has none yet.
    """
    values, blocks = _measured(points, table, site, shifted)
    values -= values[table.campaign == 0].mean(axis=0)
    shape, size = (len(site.base), len(table.times)), site.dimension
    cells = (table.point, table.campaign)

    def sums(terms: Array) -> Array:
        total = np.zeros(shape + terms.shape[1:])
        np.add.at(total, cells, terms)
        return total

    repeats = sums(np.ones(len(values))).astype(int)
    coordinates, mean_blocks = np.zeros((*shape, size)), np.zeros((*shape, size, size))
    dates, discord = np.tile(table.times, (shape[0], 1)), np.zeros(shape)
    coordinates[cells], mean_blocks[cells], dates[cells] = values, blocks, table.years
    if repeats.max() > 1:
        feedback.info(tr("Points that were measured again within a campaign were averaged."))
        weights = invert_blocks(blocks)[0]
        mean_blocks = present_inverses(sums(weights), repeats > 0)
        coordinates += multiply(mean_blocks, sums(multiply(weights, values - coordinates[cells])))
        shares = traces(weights) / sums(traces(weights))[cells]
        dates += sums(shares * (table.years - dates[cells]))
        discord = sums(quadratic(weights, values - coordinates[cells]))
    return Series(
        model=Model("none", size),
        times=table.times,
        dates=dates,
        present=repeats > 0,
        coordinates=coordinates,
        blocks=mean_blocks,
        up=verticals(site),
        repeats=repeats,
        discord=discord,
        shifts=np.zeros((shape[1], size)),
        matrices=np.tile(np.eye(size), (shape[1], 1, 1)),
    )
