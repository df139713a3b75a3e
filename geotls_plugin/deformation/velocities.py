"""Velocities from any number of campaigns, each in its own datum."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..common import feedback
from ..common.errors import require_alpha, require_choice
from ..common.i18n import tr
from ..common.public import public
from ..coordinates.log import Log
from ..coordinates.matching import choose_dimension, id_list
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array, deviations, diagonals, multiply, transposed
from ..numerics.statistics import by_rank, confidence_factor, critical, noncentrality, p_values, shared_alpha
from ..stability.automatic import Seeker
from ..stability.campaign_question import Campaigns
from ..stability.campaigns import Series
from ..stability.choices import DATUMS, SEARCHES, Choice
from ..stability.congruence import SetTest, STransformation
from ..stability.datum import datum_model, possible_datums, reference_rows, vertical_of
from ..stability.datum_parameters import DatumChange
from ..stability.lines import Trends, fit_lines, velocity_field
from ..stability.probable.question import Question
from ..stability.scatter import typical_sigmas
from ..stability.search import member_level
from ..stability.site import Site
from ..stability.stable_campaigns import Resting, excess, stable_campaigns
from ..stability.variance import least_factors, rounding_sigmas
from .ambiguity import equal_sets, warn_of_line
from .campaign_checks import (
    campaign_changes,
    check_campaigns,
    warn_of_absorbed_campaign,
    warn_of_wrong_rows,
)
from .campaign_table import build_series
from .checks import check_precision, check_stable_set, warn_of_failed_trust
from .coverage import Coverage, copied_rows, measured_references, warn_of_gaps, warn_of_lone_points
from .latest import Latest, latest_velocities, sigmas_along
from .motion import Comparison, with_moved_references
from .patterns import warn_of_pattern, warn_of_unsteady
from .precision import Defaults, Precision
from .timetable import read_timetable


@dataclass(frozen=True, eq=False)
class Velocities(Comparison):
    """Velocities in metres per year, on the datum of the stable points, along the first campaign's axes.

    ``moved``, ``sure``, ``stable`` and ``unsteady`` are lists of ids. ``local`` and ``local_sigmas`` have a
    row per point of ``points``, with east, north and up.

    Attributes:
        changes: the transformation of each later campaign onto the first, with its standard deviations.
    """

    series: Series
    lines: Trends
    latest: Latest
    t_steady: Array  # NaN, like its limit, for a point with only two dates
    t_steady_crit: Array
    changes: list[DatumChange]

    @cached_property
    def datum(self) -> STransformation:
        """The velocities taken as displacements, which tells how well the datum points check each other."""
        field = velocity_field(self.series, np.arange(len(self.points)), self.alpha, self.dof)
        return STransformation(field, np.flatnonzero(self.in_datum))

    @cached_property
    def mdd(self) -> Array:
        """The smallest velocity that each point's test finds with power 0.8; NaN where it is blind."""
        size, level = self.site.dimension, member_level(self.alpha, int(self.in_datum.sum()), self.search)
        weakest = np.abs(np.linalg.eigvalsh(self.blocks)[:, -1])
        outside = np.sqrt(noncentrality(self.alpha, size, self.dof) * weakest)
        return np.where(self.in_datum, self.datum.detectable(level), outside)

    @property
    def absorbed(self) -> list[str]:
        """The ids of the datum points whose latest campaign has none to spare, so that its datum takes up
        whatever they did."""
        present, model = self.series.present, self.series.model
        spare = present[self.in_datum].sum(axis=0) * model.dimension > model.unknowns
        last = present.shape[1] - 1 - present[:, ::-1].argmax(axis=1)
        return self.points.named(self.in_datum & ~spare[last])

    @property
    def blind(self) -> list[str]:
        return list(dict.fromkeys([*super().blind, *self.absorbed]))

    @property
    def v_recent(self) -> Array:
        """The speed since the campaign before, or since the latest one from which it is significant."""
        return np.linalg.norm(multiply(self.site.to_local, self.latest.vectors), axis=1)

    @property
    def v_recent_sigmas(self) -> Array:
        return sigmas_along(self.latest.vectors, self.latest.blocks)

    @property
    def is_speeding(self) -> Array:
        return self.latest.is_speeding

    @property
    def speeding(self) -> list[str]:
        """The ids of the points whose latest velocity is significantly above their earlier one."""
        return self.points.named(self.is_speeding)

    @property
    def watched_sizes(self) -> Array:
        """The mean speed, or the latest one where that is significant and larger."""
        return np.maximum(self.lengths, np.where(self.latest.is_significant, self.v_recent, 0.0))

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
        return (
            series.dates[row, present],
            offsets,
            deviations(to_local @ series.blocks[row, present] @ to_local.T),
        )

    def trend(self, row: int, years: Array) -> tuple[Array, Array]:
        """The fitted offsets (m, 3) at some dates, and the half-width of their confidence band."""
        elapsed = years - self.series.mean_dates[row]
        design = np.kron(np.column_stack([np.ones(len(years)), elapsed])[:, None], self.site.to_local[row])
        sigmas = deviations(design @ self.lines.covariance[row] @ transposed(design))
        return design @ self.lines.estimates[row], sigmas * confidence_factor(self.alpha, 1, self.dof)


@public
def estimate_velocities(
    points: Points,
    dates: Sequence[object],
    *,
    reference: Iterable[object] | None = None,
    sigma: float | None = None,
    sigma_up: float | None = None,
    variance: str = "stated",
    window: float = 0.0,
    datum: str = "similarity",
    search: str = "largest",
    dimension: int = 0,
    alpha: float = 0.05,
) -> Velocities:
    """Estimate and test a velocity for each point.

    Args:
        points: a row per point and campaign (``Points(..., repeats=True)``).
        dates: one per row: dates, decimal years or text. Rows of one date are one campaign.
        window: dates no more than this many days apart are one campaign too. Each row keeps its own date.

    The other arguments are those of ``analyze_deformation``.

    Returns:
        The velocities in metres per year with their tests. Its ``warnings`` say what is in doubt.

    Example:
        >>> from geotls_plugin import Points, estimate_velocities
        >>> heights = Points([5.000, 7.000, 5.001, 6.990, 4.999, 6.980], ids="ABABAB", repeats=True)
        >>> years = [2020, 2020, 2021, 2021, 2022, 2022]
        >>> result = estimate_velocities(heights, years, sigma=0.001, datum="none")
        >>> result.sure, f"{result.local[1, 2]:.3f} m/year"
        (['B'], '-0.010 m/year')
    """
    require_choice(datum, DATUMS)
    require_choice(search, SEARCHES)
    require_alpha(alpha)
    reference, wanted = id_list(reference), datum
    if isinstance(points, Log):
        datum = points.datum_for(datum, bool(reference))
    defaults = Defaults(sigma, sigma_up, variance)
    if len(dates) != len(points) or not isinstance(points.covariance, (BlockCovariance, type(None))):
        raise points.error(
            tr("Velocities need a date for each row, and precision per row in place of a full matrix.")
        )
    dimension = choose_dimension(dimension, points)
    table = read_timetable(points, dates, window)
    defaults = defaults.settled([points], dimension)
    (points,) = defaults.complete([points], dimension)
    site = Site(points.take(table.first_rows), dimension)
    place = tr("two campaigns of {name}", name=points.name)
    named = measured_references(reference, site.base.ids, [*points.ids, *table.coverage.missing], place)
    candidates, rounding = reference_rows(site.base.ids, named, place), rounding_sigmas(points)
    given = build_series(points, table, site, shifted=datum != "none")
    check_campaigns(given)

    def classical(choice: Choice, rows: Array) -> Resting:
        series = given.with_model(datum_model(choice.datum, site, rows))
        return stable_campaigns(series, site.base, rows, choice.search, choice.variance, alpha, rounding)

    asked = replace(Choice.asked(wanted, variance, search, named), datum=datum)
    question = partial(_question, given, site, candidates, asked, defaults, rounding)
    choice, rows, resting = Seeker(site.base.ids, candidates, classical, question).seek(asked)
    feedback.progress(0.6)

    result = _tested(site, resting, rows, choice, alpha)
    blocks, present = result.series.blocks, result.series.present
    variances = 2 * diagonals(blocks).sum(axis=1) / present.sum(axis=1)[:, None]
    copied = copied_rows(table.repeats_last(points.coordinates), rounding, variances)
    result = replace(result, coverage=table.coverage._replace(copied=site.base.named(copied)))
    if named:
        result = with_moved_references(result, candidates)
    _check(result, resting, rows, candidates)
    return result


def _question(
    given: Series, site: Site, rows: Array, choice: Choice, defaults: Defaults, rounding: Array
) -> Question:
    scale = defaults.usual_scale(given.observed[0])
    given = replace(given, blocks=given.blocks * scale**2)
    vertical, least = vertical_of(site, rows), least_factors(rounding, *given.observed)
    datums, named = possible_datums(choice.datum, given.positions[rows], vertical), bool(choice.reference)
    return Campaigns(given, site.plan.xy, vertical, rows, named, datums, defaults.variance, least).question()


def _tested(site: Site, resting: Resting, rows: Array, choice: Choice, alpha: float) -> Velocities:
    """Every point on the datum of the ``resting`` ones, which are among the reference ``rows``."""
    series, members, dof, size = resting.series, resting.members, resting.dof, site.dimension
    in_datum = np.isin(np.arange(len(site.base)), members)
    parameter_covariance = series.align(members, degree=0)
    lines = fit_lines(series, np.arange(len(site.base)), in_datum, parameter_covariance)
    level = member_level(alpha, len(members), choice.search)

    def limits(ranks: Array) -> Array:
        inside, outside = (by_rank(partial(critical, value, dof=dof), ranks) for value in (level, alpha))
        return np.where(in_datum, inside, outside)

    (t, ranks), (t_steady, steady_ranks) = lines.velocity_test(), lines.steadiness_test()
    untested = np.where(steady_ranks > 0, 0.0, np.nan)
    equal = equal_sets(resting.field, resting.found)
    latest = latest_velocities(series, in_datum, parameter_covariance, alpha, dof)
    return Velocities(
        site=site.placed(series.positions, ~series.present[:, 0]),
        vectors=lines.estimates[:, size:],
        blocks=lines.covariance[:, size:, size:],
        t=t,
        t_crit=limits(ranks),
        in_datum=in_datum,
        alpha=alpha,
        dof=dof,
        p_value=p_values(t, ranks, dof),
        coverage=Coverage(),
        choice=choice,
        precision=Precision(
            estimated=choice.variance == "estimated",
            factors=series.factors,
            sigmas=typical_sigmas(*series.observed),
            scatter=resting.scatter,
        ),
        series=series,
        lines=lines,
        latest=latest,
        t_steady=t_steady + untested,
        t_steady_crit=limits(steady_ranks) + untested,
        changes=campaign_changes(series, site, members, parameter_covariance),
        alternatives=[site.base.named(rows[other]) for other in equal],
    )


def _check(result: Velocities, resting: Resting, rows: Array, reference: Array) -> None:
    """Warn of what is in doubt, the likeliest cause first."""
    series, members, sigmas = result.series, resting.members, result.precision.sigmas
    warn_of_gaps(result.coverage)
    warn_of_lone_points(result.absorbed, result.coverage)
    warn_of_wrong_rows(series, result.points, float(np.nanmax([*sigmas, 0.0])))
    reshaped = any(change.reshapes(series.positions) for change in result.changes)
    years = float(np.ptp(series.times))
    wider = resting.wider if result.doubts_precision else None
    check_precision(result, wider, reshaped=reshaped, years=years)
    if (
        result.is_trusted
        and excess(result.lines, shared_alpha(result.alpha, len(members)), result.dof)[members].max() > 1
    ):
        warn_of_failed_trust()
    kept = SetTest(resting.field, np.flatnonzero(np.isin(rows, members)))
    found = replace(resting.found, test=kept)
    check_stable_set(result, resting.field, found, rows, reference, wider)
    warn_of_absorbed_campaign(series, result.changes, sigmas, result.part_dofs)
    warn_of_line(result.points, result.datum, members)
    swinging = warn_of_pattern(series, result.site, result.blocks)
    warn_of_unsteady(series, result.points, result.lines, result.is_moved | swinging, result.dof)
