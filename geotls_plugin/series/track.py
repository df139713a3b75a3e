"""One point's series from start to finish: spikes, steps, noise, the velocity and the latest velocity."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..common import feedback
from ..common.dates import DAYS_PER_YEAR
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..numerics.linalg import Array
from ..numerics.statistics import critical
from .choices import SEASON_SEEN, SOLVABLE, Settings, first_epochs_after, has_season, is_solvable, with_bends
from .daily import daily_design, fit_daily
from .early_warning import Acceleration, find_acceleration
from .recent import judge_latest
from .screening import Screened, screen
from .spikes import END_EPOCHS, FEWEST_EPOCHS, medians
from .trajectory import Adjustment, Estimate, Solution, Terms

_FALSE_STEP = 1e-3  # the chance that a series without steps gets one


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
        daily: the coefficients of the swing with the time of day, where there are several epochs a day.
        noise: (k, 3): the standard deviations of white noise, flicker noise and a year's random walk.
        latest, earlier: the velocity in the latest days and before; both None if the series is too short.
        latest_from: where the latest days begin.
        acceleration: creep that lasts until the last epoch, with its forecast.
    """

    days: Array
    offsets: Array
    used: Array
    terms: Terms
    parameters: Array
    covariance: Array
    daily: Array | None
    noise: Array
    velocity: Estimate
    steps: tuple[Step, ...]
    latest: Estimate | None
    earlier: Estimate | None
    latest_from: float
    speeding: bool
    acceleration: Acceleration | None

    @property
    def is_bent(self) -> bool:
        """Whether the velocity changed significantly of late. It is then the mean over the series."""
        return bool(self.terms.bends)

    def late_steps(self, recent: float) -> list[Step]:
        """The found steps of the latest days, which may be the ground's."""
        return [step for step in self.steps if not step.known and step.day >= self.terms.last - recent]

    @property
    def amplitudes(self) -> Array:
        """(k,): of the annual term, or NaN."""
        if not self.terms.seasonal:
            return np.full(len(self.parameters), np.nan)
        return np.hypot(self.parameters[:, 2], self.parameters[:, 3])

    def model(self, days: Array) -> Array:
        """(m, k): the fitted offsets."""
        return self.terms.design(days) @ self.parameters.T + self.daily_swing(days)

    def daily_swing(self, days: Array) -> Array:
        """(m, k): the part of the model that goes with the time of day."""
        return (
            np.zeros((len(days), len(self.parameters)))
            if self.daily is None
            else daily_design(days) @ self.daily
        )

    def model_sigmas(self, days: Array) -> Array:
        """(m, k): how far a position is expected to lie from the model, as a standard deviation."""
        residuals = (self.offsets - self.model(self.days))[self.used]
        scatter = np.quantile(np.abs(residuals), 0.95, axis=0) / 1.96  # which a noisy spell does not widen
        design = self.terms.design(days)
        # The position itself has no variance under a walk, so the model's is taken about its mean.
        design = design - self.terms.design(self.days[self.used]).mean(axis=0)
        own = np.einsum("mu,kuv,mv->mk", design, self.covariance, design, optimize=True)
        return np.sqrt(np.maximum(own, 0) + scatter**2)


def _adjust(
    days: Array, values: Array, weights: Array, known: Sequence[float], found: list[float], settings: Settings
) -> tuple[Adjustment, Solution]:
    """Fit, and drop the found steps that the noise explains, until all that remain are significant."""
    size = values.shape[1]
    stated = first_epochs_after(days, known)
    doubtful = set(first_epochs_after(days, found)) - set(stated)
    # Any of the n epochs could have been picked, so each is tested at an n-th of the level.
    limit = size * critical(_FALSE_STEP / len(days), size)
    seasonal = has_season(days, settings.seasonal)
    while True:
        feedback.progress()
        terms = Terms(days[0], days[-1], seasonal, tuple(sorted({*stated, *doubtful})))
        if seasonal and terms.steps and not is_solvable(days, terms, SEASON_SEEN["always"]):
            terms = replace(terms, seasonal=False)
        if not is_solvable(days, terms, SOLVABLE):
            if not doubtful:
                raise GeoTLSError(tr("There are too few epochs between the known steps. Name fewer steps."))
            doubtful = set()
            continue
        adjustment = Adjustment(days, values, weights, with_bends(days, terms, settings.recent))
        solution = adjustment.solve(adjustment.terms)
        tests = {day: solution.step(terms.steps.index(day)).chi_square for day in doubtful}
        if all(test > limit for test in tests.values()):
            return adjustment, solution
        doubtful = {day for day, test in tests.items() if test > limit}


def _acceleration(
    days: Array, values: Array, screened: Screened, known: Sequence[float], settings: Settings
) -> tuple[Acceleration | None, Array]:
    """Creep, and the epochs to use. A slope's last positions look like spikes, but those before lead up to
    them, and then they are taken back."""

    def search(rows: Array) -> Acceleration | None:
        return find_acceleration(
            days[rows],
            values[rows],
            screened.scatter / np.sqrt(screened.weights[rows, None]) if len(days) >= FEWEST_EPOCHS else None,
            steps=[*known, *screened.found],
            seasonal=settings.seasonal != "never",
            threshold=settings.threshold,
        )

    with_end = screened.used | (np.arange(len(days)) >= len(days) - END_EPOCHS)
    if (with_end != screened.used).any() and (found := search(with_end)):
        return found, with_end
    return search(screened.used), screened.used


def fit_track(days: Array, offsets: Array, known: Sequence[float], settings: Settings) -> Track:
    """Analyse (n, k) offsets at ascending days. ``known`` are the days of the steps that the user named."""
    daily = fit_daily(days, offsets)
    swing: Array = np.zeros_like(offsets) if daily is None else daily_design(days) @ daily
    screened = screen(days, offsets - swing, known, settings)
    weights, found = screened.weights, screened.found
    acceleration, used = _acceleration(days, offsets - swing, screened, known, settings)
    offsets = offsets - offsets[used][0]
    kept, values = days[used], (offsets - swing)[used]
    adjustment, solution = _adjust(kept, values, weights[used], known, found, settings)
    terms = solution.terms
    latest = judge_latest(kept, values, solution, settings.alpha) if terms.bends else None
    if latest and not latest.is_bent:
        solution = adjustment.solve(replace(terms, bends=()))
    # A walk leaves the position itself open, so the model is laid through the middle of the series.
    parameters = solution.parameters.copy()
    parameters[:, 0] += medians(values - solution.terms.design(kept) @ parameters.T)
    stated, dated = first_epochs_after(kept, known), first_epochs_after(kept, found)
    return Track(
        days=days,
        offsets=offsets,
        used=used,
        terms=solution.terms,
        parameters=parameters,
        daily=daily,
        covariance=solution.covariance,
        noise=np.sqrt(solution.noise.variances * [1, 1, DAYS_PER_YEAR]),
        velocity=solution.estimate(solution.terms.mean_velocity()),
        steps=tuple(
            Step({**dated, **stated}[day], solution.step(number), known=day in stated)
            for number, day in enumerate(terms.steps)
        ),
        latest=latest.velocity if latest else None,
        earlier=latest.earlier if latest else None,
        latest_from=terms.bends[-1] if terms.bends else terms.first,
        speeding=bool(acceleration or (latest and latest.is_speeding)),
        acceleration=acceleration,
    )
