"""One point's series from start to finish: spikes, steps, noise, the velocity and the latest velocity."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from .. import feedback
from ..dates import DAYS_PER_YEAR
from ..errors import GeoTLSError
from ..i18n import tr
from ..numerics.linalg import Array
from ..numerics.statistics import critical
from .spikes import FEWEST_EPOCHS, find_spikes, noisiness, safe_scatter, usual_scatter, without_trend
from .steps import SHORTEST_LEVEL, find_jumps, find_shifts, outruns_its_gap
from .trajectory import Adjustment, Estimate, Solution, Terms

SEASONS = ("auto", "never", "always")
SEASON_YEARS = 1.5
MOST_STEPS = 40  # found ones, for each point
FEWEST_RECENT = 3  # epochs
SPEEDING_SHARE = 0.2  # of α: the second test of a point must not double its false alarms
_SPARE_EPOCHS = 2  # beyond the number of parameters
_FEWEST_EARLIER = 5
_BENDS = 3
_FALSE_STEP = 1e-3  # the chance that a series without steps gets one
_FALSE_BEND = 1e-3
# The least singular value of the design matrix, over the largest. For a season, epochs go round the year.
_SOLVABLE = 1e-6
_SEASON_SEEN = {"auto": 0.05, "always": 1e-4}


@dataclass(frozen=True)
class Settings:
    """Those of ``analyze_series`` that apply to each point."""

    seasonal: str = "auto"
    find_steps: bool = True
    recent: float = 30.0
    alpha: float = 0.05


@dataclass(frozen=True, eq=False)
class Step:
    """A step of one point. ``day`` is the first epoch after it, or the date given for a known one."""

    day: float
    size: Estimate
    known: bool


@dataclass(frozen=True, eq=False)
class Track:
    """One point's analysis. Lengths are metres, velocities metres a year, and times days since 1970.

    Attributes:
        days, offsets: (n,) and (n, k): the series, spikes included, from its first position that is used.
        used: (n,): false for the spikes.
        parameters, covariance: (k, u) and (k, u, u), of the ``terms``.
        noise: (k, 3): the standard deviations of white noise, flicker noise and a year's random walk.
        latest, earlier: the velocity in the latest days and before; both None if the series is too short.
        latest_from: where the latest days begin.
    """

    days: Array
    offsets: Array
    used: Array
    terms: Terms
    parameters: Array
    covariance: Array
    noise: Array
    velocity: Estimate
    steps: tuple[Step, ...]
    latest: Estimate | None
    earlier: Estimate | None
    latest_from: float
    speeding: bool

    @property
    def is_bent(self) -> bool:
        """Whether the velocity changed significantly of late. It is then the mean over the series."""
        return bool(self.terms.bends)

    @property
    def amplitudes(self) -> Array:
        """(k,): of the annual term, or NaN."""
        if not self.terms.seasonal:
            return np.full(len(self.parameters), np.nan)
        return np.hypot(self.parameters[:, 2], self.parameters[:, 3])

    def model(self, days: Array) -> Array:
        """(m, k): the fitted offsets."""
        return self.terms.design(days) @ self.parameters.T

    def model_sigmas(self, days: Array) -> Array:
        """(m, k): how far a position is expected to lie from the model, as a standard deviation."""
        residuals = (self.offsets - self.model(self.days))[self.used]
        scatter = np.quantile(np.abs(residuals), 0.95, axis=0) / 1.96  # which a noisy spell does not widen
        design = self.terms.design(days)
        # The position itself has no variance under a walk, so the model's is taken about its mean.
        design = design - self.terms.design(self.days[self.used]).mean(axis=0)
        own = np.einsum("mu,kuv,mv->mk", design, self.covariance, design, optimize=True)
        return np.sqrt(np.maximum(own, 0) + scatter**2)


def _is_solvable(days: Array, terms: Terms, least: float) -> bool:
    if len(days) < terms.count + _SPARE_EPOCHS:
        return False
    design = terms.design(days)
    normal = design.T @ design
    scale = np.sqrt(np.maximum(np.diag(normal), np.finfo(float).tiny))
    squares = np.linalg.eigvalsh(normal / scale / scale[:, None])
    return bool(squares[0] > least**2 * squares[-1])


def _has_season(days: Array, choice: str) -> bool:
    if choice == "never" or (choice == "auto" and days[-1] - days[0] < SEASON_YEARS * DAYS_PER_YEAR):
        return False
    terms = Terms(days[0], days[-1], seasonal=True)
    return len(days) >= FEWEST_EPOCHS and _is_solvable(days, terms, _SEASON_SEEN[choice])


def _with_bends(days: Array, terms: Terms, recent: float) -> Terms:
    """A bend where the latest days begin, and two more before it, so that a slide that began earlier
    is taken neither for noise nor for the earlier velocity."""
    start = min(days[-1] - recent, days[-FEWEST_RECENT])
    if np.searchsorted(days, start) < _FEWEST_EARLIER:
        return terms
    bends, length = [float(start)], days[-1] - start
    for number in range(1, _BENDS):
        bend = start - number * length
        before, between = np.searchsorted(days, bend), np.count_nonzero((days >= bend) & (days < bends[0]))
        if before >= len(days) / 2 and between >= FEWEST_RECENT:
            bends.insert(0, float(bend))
    # A step on the first of the latest days would be the very offset that their line is free to have.
    if days[np.searchsorted(days, start)] in terms.steps:
        bends[-1] = float(days[np.searchsorted(days, start) - 1])
    for kept in (bends, bends[-1:]):
        if _is_solvable(days, replace(terms, bends=tuple(kept)), _SOLVABLE):
            return replace(terms, bends=tuple(kept))
    return terms


def _first_epochs_after(days: Array, known: Sequence[float]) -> dict[float, float]:
    """The known steps within the series, by the first epoch after each. Two in one gap are one."""
    inside = [day for day in sorted(known, reverse=True) if days[0] < day <= days[-1]]
    return {float(days[np.searchsorted(days, day)]): day for day in inside}


def _plain_fit(days: Array, values: Array, terms: Terms) -> tuple[Array, Array]:
    """The sizes of the steps and the residuals, by ordinary least squares."""
    design = terms.design(days)
    parameters = np.linalg.lstsq(design.T @ design, design.T @ values, rcond=_SOLVABLE**2)[0]
    return parameters[terms.step_columns], values - design @ parameters


def _candidates(days: Array, values: Array, sigmas: Array, terms: Terms) -> list[int]:
    """Possible steps. They may coincide with the known ones, which are those of ``terms``."""
    rows = find_jumps(days, values, sigmas, MOST_STEPS)
    taken = np.searchsorted(days, terms.steps).tolist()
    for passes_left in (2, 1, 0):  # a step can hide a smaller one beside it
        every = sorted({*rows, *taken})
        sizes, residuals = _plain_fit(days, values, replace(terms, steps=tuple(days[every])))
        count = len(rows)
        for row in find_shifts(residuals, sigmas.min(axis=0), MOST_STEPS - count) if passes_left else ():
            if all(abs(row - other) >= SHORTEST_LEVEL for other in rows + taken):
                rows.append(row)
        if len(rows) == count:
            break
    return [row for row in rows if outruns_its_gap(days, residuals, row, sizes[every.index(row)])]


def _straddling(values: Array, sigmas: Array, row: int) -> list[int]:
    """The epochs next to a step that lie between its two levels, as the day of an earthquake does."""
    before = np.median(values[max(row - 4, 0) : row - 1], axis=0)
    after = np.median(values[row + 1 : row + 4], axis=0)
    pairs = ((row - 1, before), (row, after))
    return [epoch for epoch, level in pairs if (np.abs(values[epoch] - level) > 5 * sigmas[epoch]).any()]


def _screen(
    days: Array, values: Array, known: Sequence[float], settings: Settings
) -> tuple[Array, Array, list[float]]:
    """Which epochs to use, their weights, and the days of possible steps other than the known ones."""
    if len(days) < FEWEST_EPOCHS:
        return np.ones(len(days), bool), np.ones(len(days)), []
    scatter = usual_scatter(days, values)
    noisy = noisiness(days, values, scatter)
    sigmas = noisy[:, None] * safe_scatter(scatter, len(days))
    used = ~find_spikes(days, values, sigmas)
    if used.sum() < max(FEWEST_EPOCHS, len(days) / 2):
        return np.ones(len(days), bool), noisy**-2, []
    found = []
    if settings.find_steps:
        kept = np.flatnonzero(used)
        days, values, sigmas = days[kept], values[kept], sigmas[kept]
        stated = tuple(_first_epochs_after(days, known))
        terms = Terms(days[0], days[-1], _has_season(days, settings.seasonal), stated)
        taken = np.searchsorted(days, stated)
        level = without_trend(days, values)
        for row in _candidates(days, values, sigmas, terms):
            if len(near := taken[np.abs(taken - row) < SHORTEST_LEVEL]):
                # It is the known step, dated a little early or late: the epochs between are in doubt.
                used[kept[min(row, near[0]) : max(row, near[0])]] = False
            else:
                used[kept[_straddling(level, sigmas, row)]] = False
                found.append(float(days[row]))
    return used, noisy**-2, found


def _adjust(
    days: Array, values: Array, weights: Array, known: Sequence[float], found: list[float], settings: Settings
) -> tuple[Adjustment, Solution]:
    """Fit, and drop the found steps that the noise explains, until all that remain are significant."""
    size = values.shape[1]
    stated = _first_epochs_after(days, known)
    doubtful = set(_first_epochs_after(days, found)) - set(stated)
    # Any of the n epochs could have been picked, so each is tested at an n-th of the level.
    limit = size * critical(_FALSE_STEP / len(days), size)
    seasonal = _has_season(days, settings.seasonal)
    while True:
        feedback.progress()
        terms = Terms(days[0], days[-1], seasonal, tuple(sorted({*stated, *doubtful})))
        if seasonal and terms.steps and not _is_solvable(days, terms, _SEASON_SEEN["always"]):
            terms = replace(terms, seasonal=False)
        if not _is_solvable(days, terms, _SOLVABLE):
            if not doubtful:
                raise GeoTLSError(tr("There are too few epochs between the known steps. Name fewer steps."))
            doubtful = set()
            continue
        adjustment = Adjustment(days, values, weights, _with_bends(days, terms, settings.recent))
        solution = adjustment.solve(adjustment.terms)
        tests = {day: solution.step(terms.steps.index(day)).chi_square for day in doubtful}
        if all(test > limit for test in tests.values()):
            return adjustment, solution
        doubtful = {day for day, test in tests.items() if test > limit}


def _is_speeding(latest: Estimate, earlier: Estimate, change: Estimate, level: float) -> bool:
    """The velocity has changed, and the speed has risen by more than its error along the new direction."""
    along = replace(change, values=latest.values).length_sigma
    rise = latest.length - earlier.length
    return change.exceeds(level) and bool(rise > along * special.stdtrit(change.dof, 1 - level))


def _is_bent(solution: Solution) -> bool:
    """Whether the bends, taken together, are significant."""
    part = slice(solution.terms.straight, None)
    bends, covariance = solution.parameters[:, part, None], solution.covariance[:, part, part]
    chi_square = float(np.sum(bends * np.linalg.solve(covariance, bends)))
    return chi_square / bends.size > critical(_FALSE_BEND, bends.size, solution.noise.dof)


def fit_track(days: Array, offsets: Array, known: Sequence[float], settings: Settings) -> Track:
    """Analyse (n, k) offsets at ascending days. ``known`` are the days of the steps that the user named."""
    used, weights, found = _screen(days, offsets, known, settings)
    kept, offsets = days[used], offsets - offsets[used][0]
    adjustment, solution = _adjust(kept, offsets[used], weights[used], known, found, settings)
    terms, latest, earlier, speeding = solution.terms, None, None, False
    if terms.bends:
        now, before = terms.latest_velocity(), terms.earlier_velocity()
        latest, earlier = solution.estimate(now), solution.estimate(before)
        change = solution.estimate(now - before)
        speeding = _is_speeding(latest, earlier, change, SPEEDING_SHARE * settings.alpha)
        if not _is_bent(solution):
            solution = adjustment.solve(replace(terms, bends=()))
    # A walk leaves the position itself open, so the model is laid through the middle of the series.
    parameters = solution.parameters.copy()
    parameters[:, 0] += np.median(offsets[used] - solution.terms.design(kept) @ parameters.T, axis=0)
    stated, dated = _first_epochs_after(kept, known), _first_epochs_after(kept, found)
    return Track(
        days=days,
        offsets=offsets,
        used=used,
        terms=solution.terms,
        parameters=parameters,
        covariance=solution.covariance,
        noise=np.sqrt(solution.noise.variances * [1, 1, DAYS_PER_YEAR]),
        velocity=solution.estimate(solution.terms.mean_velocity()),
        steps=tuple(
            Step({**dated, **stated}[day], solution.step(number), known=day in stated)
            for number, day in enumerate(terms.steps)
        ),
        latest=latest,
        earlier=earlier,
        latest_from=terms.bends[-1] if terms.bends else terms.first,
        speeding=speeding,
    )
