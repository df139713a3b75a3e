"""Velocities from any number of campaigns, each in its own datum."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from .. import feedback
from ..coordinates.frames import unit_of
from ..coordinates.matching import choose_dimension
from ..coordinates.points import Points
from ..dates import decimal_years
from ..errors import GeoTLSError, require_alpha, require_choice, require_positive
from ..i18n import tr
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array, deviations, invert_blocks, multiply, quadratic, traces, transposed
from ..numerics.statistics import by_rank, confidence_factor, critical, p_values, shared_alpha
from ..public import public
from .campaigns import Series, index_rows
from .congruence import DisplacementField, SetTest
from .datum import DATUMS, datum_model, no_stable_points, reference_rows, warn_of_failed_trust, warn_of_rival
from .motion import Motion
from .search import SEARCHES, find_stable
from .site import Site

_CHUNK = 4_000_000  # numbers in the covariance matrices of the points handled at once


@dataclass(frozen=True, eq=False)
class Trends:
    """A straight line through each point's positions, with the datum's uncertainty in it."""

    estimates: Array  # (m, 2k): the position at the point's mean date, then the velocity
    covariance: Array  # (m, 2k, 2k)
    scale: Array  # the size of the velocity's variance before the datum cancels any of it
    misfit: Array  # the quadratic form of the residuals about the line
    misfit_rank: Array

    def velocity_test(self) -> tuple[Array, Array]:
        size = self.estimates.shape[1] // 2
        inverse, ranks = invert_blocks(self.covariance[:, size:, size:], self.scale)
        return quadratic(inverse, self.estimates[:, size:]) / np.maximum(ranks, 1), ranks

    def steadiness_test(self) -> tuple[Array, Array]:
        return self.misfit / np.maximum(self.misfit_rank, 1), self.misfit_rank


def _fit_chunk(
    series: Series, weights: Array, rows: Array, in_datum: Array, datum: Array
) -> tuple[Array, ...]:
    count, campaigns, size = len(rows), len(series.times), series.model.dimension
    length = campaigns * size
    timing = series.time_design(rows, 1)
    timed = (weights[rows] @ timing).reshape(count, length, -1)
    timing = timing.reshape(count, length, -1)
    own = np.linalg.inv(transposed(timing) @ timed)
    gain = own @ transposed(timed)
    present = np.repeat(series.present[rows], size, axis=1)
    moves = (series.coordinates[rows] - series.positions[rows, None]).reshape(count, length) * present
    estimates = multiply(gain, moves)

    # The datum's error adds to an object point's, and has taken up part of a datum point's own.
    design = series.model.design(series.positions[rows])
    shared = np.einsum("mau,eufv,mbv->meafb", design, datum, design, optimize=True).reshape(
        count, length, length
    )
    shared *= present[:, :, None] & present[:, None]
    signed = shared * np.where(in_datum[rows], -1.0, 1.0)[:, None, None]
    covariance = own + gain @ signed @ transposed(gain)
    # A datum point's mean position is no part of what the datum takes up.
    spread = own + gain @ shared @ transposed(gain)
    covariance[in_datum[rows], :size, :size] = spread[in_datum[rows], :size, :size]

    grid = signed.reshape(count, campaigns, size, campaigns, size)
    grid[:, range(campaigns), :, range(campaigns), :] += series.blocks[rows].transpose(1, 0, 2, 3)
    leftover = np.eye(length) * present[:, None] - timing @ gain
    magnitude = (traces(series.blocks[rows]).sum(axis=1) + traces(shared)) / campaigns
    inverse, ranks = invert_blocks(leftover @ signed @ transposed(leftover), 100 * magnitude)
    return (
        estimates,
        covariance,
        traces(spread[:, size:, size:]),
        quadratic(inverse, multiply(leftover, moves)),
        ranks,
    )


def _fit_lines(series: Series, rows: Array, in_datum: Array, datum: Array) -> Trends:
    weights, chunks = series.weights, []
    many = max(_CHUNK // series.coordinates[0].size ** 2, 1)
    for start in range(0, len(rows), many):
        feedback.progress()
        chunks.append(_fit_chunk(series, weights, rows[start : start + many], in_datum, datum))
    return Trends(*map(np.concatenate, zip(*chunks)))


@dataclass(frozen=True, eq=False)
class Velocities(Motion):
    """Velocities in metres per year, on the datum of the stable points, along the first campaign's axes."""

    series: Series
    lines: Trends
    t_steady: Array  # NaN, like its limit, for a point with only two dates
    t_steady_crit: Array

    @property
    def is_unsteady(self) -> Array:
        return self.t_steady > self.t_steady_crit

    @property
    def unsteady(self) -> list[str]:
        """The ids of the points whose positions do not lie on a straight line in time."""
        return self.points.named(self.is_unsteady)

    def history(self, row: int) -> tuple[Array, Array, Array]:
        """A point's dates, its offsets (m, 3) east, north and up from its first position, and sigmas."""
        series, present, to_local = self.series, self.series.present[row], self.site.to_local[row]
        offsets = (series.coordinates[row, present] - series.positions[row]) @ to_local.T
        return series.times[present], offsets, deviations(to_local @ series.blocks[row, present] @ to_local.T)

    def trend(self, row: int, years: Array) -> tuple[Array, Array]:
        """The fitted offsets (m, 3) at some dates, and the half-width of their confidence band."""
        elapsed = years - self.series.times[self.series.present[row]].mean()
        design = np.kron(np.column_stack([np.ones(len(years)), elapsed])[:, None], self.site.to_local[row])
        sigmas = deviations(design @ self.lines.covariance[row] @ transposed(design))
        return design @ self.lines.estimates[row], sigmas * confidence_factor(self.alpha, 1)


def _limits(ranks: Array, alpha: float) -> Array:
    return by_rank(lambda rank: critical(alpha, rank), ranks)


def _excess(lines: Trends, level: float) -> Array:
    """By how much each point exceeds the worse of its two tests."""
    return np.max(
        [t / _limits(ranks, level) for t, ranks in (lines.velocity_test(), lines.steadiness_test())], axis=0
    )


def _stable_points(series: Series, reference: Array, search: str, alpha: float, base: Points) -> Array:
    """Search the velocities as one would displacements, then drop the points that wander."""
    everyone, size = np.arange(len(base)), series.model.dimension
    series.align(reference, degree=1)
    none = np.zeros((len(series.times), series.model.unknowns) * 2)
    free = _fit_lines(series, reference, np.zeros(len(base), bool), none)
    covariance = BlockCovariance(free.covariance[:, size:, size:])
    field = DisplacementField(
        series.model, series.positions[reference], free.estimates[:, size:], covariance, covariance, alpha
    )
    found = find_stable(field, SetTest(field, np.arange(len(field))), search)
    if found is None:
        raise no_stable_points(base.named(reference))
    members = reference[found.members]
    if found.rival is not None:
        warn_of_rival(base.named(members), base.named(reference[found.rival]))
    while True:
        lines = _fit_lines(series, members, np.isin(everyone, members), series.align(members, degree=0))
        excess = _excess(lines, shared_alpha(alpha, len(members)))
        if excess.max() <= 1:
            return members
        worst = (excess > max(1, excess.max() / 2)) if len(members) > 200 else excess.argmax()
        members = np.delete(members, worst)
        if (
            not series.model.is_determined(series.positions[members])
            or len(members) * size <= series.model.unknowns
        ):
            raise no_stable_points(base.named(reference))


@public
def estimate_velocities(
    points: Points,
    dates: Sequence[object],
    *,
    reference: Iterable[object] | None = None,
    sigma: float | None = None,
    datum: str = "similarity",
    search: str = "largest",
    dimension: int = 0,
    alpha: float = 0.05,
) -> Velocities:
    """Estimate and test a velocity for each point.

    Args:
        points: a row per point and campaign (``Points(..., repeats=True)``).
        dates: one per row: dates, decimal years or text. Rows of one date are one campaign.

    The other arguments are those of ``analyze_deformation``.
    """
    require_choice(datum, DATUMS)
    require_choice(search, SEARCHES)
    require_alpha(alpha)
    if sigma is not None:
        require_positive(sigma, "SIGMA")
    if len(dates) != len(points) or not isinstance(points.covariance, (BlockCovariance, type(None))):
        raise points.error(
            tr("Velocities need a date for each row, and precision per row in place of a full matrix.")
        )
    try:
        years = np.array(decimal_years(dates))
    except GeoTLSError as error:
        raise points.error(str(error)) from error
    dimension = choose_dimension(dimension, points)
    times, grid = index_rows(points, years)
    everyone = np.arange(len(grid))
    site = Site(points.take(grid[everyone, (grid >= 0).argmax(axis=1)]), dimension)
    members = reference_rows(site.base.ids, reference, tr("two campaigns of {name}", name=points.name))
    model = datum_model(datum, site, members)
    series = Series.build(points, times, grid, site, model, sigma)
    series.align_roughly(members)
    if search != "trust":
        members = _stable_points(series, members, search, alpha, site.base)
    feedback.progress(0.6)
    in_datum = np.isin(everyone, members)
    lines = _fit_lines(series, everyone, in_datum, series.align(members, degree=0))
    level = shared_alpha(alpha, len(members))
    if _excess(lines, level)[members].max() > 1:
        warn_of_failed_trust()

    def limits(ranks: Array) -> Array:
        return np.where(in_datum & (search != "trust"), _limits(ranks, level), _limits(ranks, alpha))

    size = model.dimension
    (t, ranks), (t_steady, steady_ranks) = lines.velocity_test(), lines.steadiness_test()
    untested = np.where(steady_ranks > 0, 0.0, np.nan)
    return Velocities(
        _on_first_datum(site, series), lines.estimates[:, size:], lines.covariance[:, size:, size:],
        t, limits(ranks), in_datum, alpha, math.inf, p_values(t, ranks),
        series, lines, t_steady + untested, limits(steady_ranks) + untested,
    )  # fmt: skip


def _on_first_datum(site: Site, series: Series) -> Site:
    """The site with the points that joined later drawn where the first campaign's datum has them."""
    late = ~series.present[:, 0]
    base = site.base
    if (
        not late.any()
        or site.dimension == 1
        or (site.plan.on_globe and (site.dimension < 3 or base.kind != "geocentric"))
    ):
        return site
    coordinates, size = base.coordinates.copy(), site.dimension
    unit = np.array([unit_of(base.crs)] * 2 + [1.0])[:size]
    coordinates[late, :size] = (series.positions[late] - series.positions[~late][0]) / unit + coordinates[
        ~late
    ][0, :size]
    return Site(base.replace(coordinates=coordinates), size)
