"""Finding the points that are at rest through many campaigns, and the precision that they show."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy import special

from ..coordinates.points import Points
from ..numerics.linalg import Array
from ..numerics.statistics import by_rank, critical, p_values, shared_alpha
from .campaigns import LooseCampaignError, Series
from .congruence import DisplacementField
from .lines import Trends, fit_lines, point_scatters, scatter_of, velocity_field
from .misfit import is_too_large, no_stable_points, wider_scatter
from .scatter import FEWEST_DOF, Scatter, axis_counts
from .search import SMALL_SET, Found, find_stable
from .variance import MOST_SEARCHES, checked_factors, factors_of, first_guess, least_factors

_ENOUGH_DOF = 8  # in each part, for the scatter about the lines to serve alone
_WANDER_LEVEL = 0.01
_MEDIAN_EFFICIENCY = 0.37  # the median of a scatter is as precise as a mean with this share of its redundancy


def excess(lines: Trends, level: float, dof: float = math.inf) -> Array:
    """By how much each point exceeds the worse of its two tests."""
    tests = (lines.velocity_test(), lines.steadiness_test())
    return np.max([t / by_rank(partial(critical, level, dof=dof), ranks) for t, ranks in tests], axis=0)


def typical(series: Series, rows: Array, degree: int, least: Array) -> Array:
    """Without the points that scatter significantly more than the median one."""
    while True:
        series.align(rows, degree)
        omega, dof = point_scatters(series, rows, degree)
        p = np.ones(len(rows))
        for part in range(2):
            used = dof[:, part] >= FEWEST_DOF
            if used.any():
                own, count = omega[used, part, part], dof[used, part]
                variance = np.median(own / special.chdtri(count, 0.5))
                variance = max(variance, (least / series.factors)[part] ** 2)
                tails = p_values(own / count / variance, count, _MEDIAN_EFFICIENCY * count.sum())
                p[used] = np.minimum(p[used], tails)
        wild = p < shared_alpha(_WANDER_LEVEL, len(rows))
        rest = np.delete(rows, wild if len(rows) > SMALL_SET else p.argmin())
        if not wild.any() or not covers(series, rest, degree):
            return rows
        rows = rest


def covers(series: Series, rows: Array, degree: int) -> bool:
    """Whether ``rows`` fix the datum of every campaign."""
    try:
        series.datum_parameters(rows, degree)
    except LooseCampaignError:
        return False
    return len(rows) > 0


@dataclass(frozen=True, eq=False)
class Resting:
    """The points at rest, and how they were found.

    Attributes:
        series: with the precision that was taken.
        members: rows of the series. They are those of ``found``, less the points that wander.
        field, found: the velocities of the reference points, and the search among them.
        wider: the scatter of the reference points, where it is well beyond the stated precision.
        basis, dof: what an estimated precision rests on.
    """

    series: Series
    members: Array
    field: DisplacementField
    found: Found
    wider: Scatter | None = None
    basis: Scatter | None = None
    dof: float = math.inf

    @property
    def factors(self) -> Array:
        return self.series.factors

    @property
    def scatter(self) -> Scatter:
        """That of the estimate, or else that of the members about their means."""
        return self.basis or scatter_of(self.series, self.members, degree=0)


@dataclass(frozen=True, eq=False)
class RestingSearch:
    """Among the ``reference`` rows of a series, whose datum and precision it changes as it goes."""

    series: Series
    points: Points
    reference: Array
    search: str
    alpha: float
    least: Array  # the factors that rounding alone gives

    def _fixes_datum(self, rows: Array) -> bool:
        model = self.series.model
        spare = len(rows) * model.dimension > model.unknowns
        return not model.unknowns or (spare and model.is_determined(self.series.positions[rows]))

    def _velocities(self, dof: float = math.inf) -> DisplacementField:
        self.series.align(self.reference, degree=0 if self.search == "trust" else 1)
        return velocity_field(self.series, self.reference, self.alpha, dof)

    def _steady(self, members: Array, dof: float) -> Array | None:
        """Without the points that fail a test on the datum of the rest; None if too few remain."""
        while len(members):
            in_datum = np.isin(np.arange(len(self.points)), members)
            lines = fit_lines(self.series, members, in_datum, self.series.align(members, degree=0))
            over = excess(lines, shared_alpha(self.alpha, len(members)), dof)
            if over.max() <= 1:
                break
            worst = over > max(1, over.max() / 2) if len(members) > SMALL_SET else over.argmax()
            members = np.delete(members, worst)
            if not self._fixes_datum(members):
                return None
        return members

    def _find(self, dof: float = math.inf) -> Resting:
        """Search the velocities as one would displacements, then drop the points that wander."""
        field, nobody = self._velocities(dof), np.arange(0)
        found = find_stable(field, self.search)
        members = None if found is None else self.reference[found.members]
        if members is not None and self.search != "trust":
            try:
                members = self._steady(members, dof)
            except LooseCampaignError:  # a campaign has too few of them left, which the precision may explain
                if self._wider(field, nobody) is None:
                    raise
                members = None
        if found is None or members is None:
            raise no_stable_points(self.points.named(self.reference), self._wider(field, nobody))
        return Resting(self.series, members, field, found)

    def _spare(self, degree: int) -> float:
        """The redundancy of the reference points in the weaker part, about means (0) or lines (1)."""
        dof = scatter_of(self.series, self.reference, degree).dof
        return float(dof[axis_counts(self.series.model.dimension) > 0].min())

    def _wider(self, field: DisplacementField, stable: Array) -> Scatter | None:
        """``stable`` are rows of ``field``, which has the reference points."""
        if len(field) - len(stable) < 2:
            return None
        if self._spare(degree=1) >= _ENOUGH_DOF / 2:
            scatter = scatter_of(self.series, typical(self.series, self.reference, 1, self.least), degree=1)
            return scatter if is_too_large(scatter, math.inf) else None
        return wider_scatter(field, stable, self.least)

    def with_stated_precision(self) -> Resting:
        resting = self._find()
        stable = np.flatnonzero(np.isin(self.reference, resting.members))
        return replace(resting, wider=self._wider(resting.field, stable))

    def _scatter(self, rows: Array, degree: int, factors: Array) -> Scatter:
        self.series.set_factors(factors)
        self.series.align(rows, degree)
        return scatter_of(self.series, rows, degree)

    def with_estimated_precision(self) -> Resting:
        """From the scatter about each point's line or, with few campaigns, about the stable points' means."""
        model = self.series.model
        degree = int(self._spare(degree=1) >= (_ENOUGH_DOF if model.unknowns else 2))
        rows = self.reference
        if not degree:
            field = self._velocities()
            guess = first_guess(field, self.least, self.search)
            rows = rows[guess]
            if not model.unknowns:  # the velocities are all that there is
                factors, scatter = factors_of(field, guess, self.least, self.points.take(self.reference))
                self.series.set_factors(factors)
                return replace(self._find(), basis=scatter, dof=scatter.test_dof(self.alpha, model.dimension))
        if self.search != "trust":
            rows = typical(self.series, rows, degree, self.least)
        for _ in range(MOST_SEARCHES):
            scatter_with = partial(self._scatter, rows, degree)
            scatter = scatter_with(checked_factors(scatter_with, self.least, self.points.named(rows)))
            dof = scatter.test_dof(self.alpha, model.dimension)
            # A scatter about the means has the velocities in it: with its dof, the search lets movers in.
            resting = self._find(dof if degree else math.inf)
            # With no datum, a point that moves steadily shows the precision as well as one at rest.
            settled = np.array_equal(resting.members, rows) or not model.unknowns
            if settled or not len(resting.members) or not covers(self.series, resting.members, degree):
                break
            rows = resting.members
        return replace(resting, basis=scatter, dof=dof)


def stable_campaigns(
    series: Series,
    points: Points,
    reference: Array,
    search: str,
    variance: str,
    alpha: float,
    rounding: Array,
) -> Resting:
    """Among the ``reference`` rows of a series that is as it was given. It ends on their datum."""
    series.align_roughly(reference)
    seeker = RestingSearch(
        series, points, reference, search, alpha, least_factors(rounding, *series.observed)
    )
    resting = seeker.with_estimated_precision() if variance == "estimated" else seeker.with_stated_precision()
    series.align(resting.members, degree=0)
    return resting
