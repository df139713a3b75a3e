"""The velocity of the latest days, and whether it is above the earlier one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..common.dates import DAYS_PER_YEAR
from ..numerics.linalg import Array
from ..numerics.statistics import critical
from .choices import FEWEST_RECENT
from .spikes import MAD_TO_SIGMA
from .trajectory import Estimate, Solution

SPEEDING_SHARE = 0.2  # of α: the second test of a point must not double its false alarms
_FALSE_BEND = 1e-3
_FEWEST_PERIODS = 12


@dataclass(frozen=True, eq=False)
class Latest:
    """``is_bent`` says that the velocity has changed at all, at a strict level."""

    velocity: Estimate
    earlier: Estimate
    is_speeding: bool
    is_bent: bool


def _past_variances(days: Array, residuals: Array, length: float) -> Array:
    """(k,): how much the velocity has usually differed from the model in earlier periods of this length."""
    _, starts, counts = np.unique((days - days[0]) // length, return_index=True, return_counts=True)
    full = counts >= max(FEWEST_RECENT, np.median(counts) / 2)
    if full.sum() < _FEWEST_PERIODS:
        return np.zeros(residuals.shape[1])
    years = (days - np.repeat(np.add.reduceat(days, starts) / counts, counts)) / DAYS_PER_YEAR
    # A line's slope, Σ t r / Σ t², with t from the period's middle. The median passes over earlier slides.
    slopes = (
        np.add.reduceat(years[:, None] * residuals, starts)[full]
        / np.add.reduceat(years**2, starts)[full, None]
    )
    return (MAD_TO_SIGMA * np.median(np.abs(slopes), axis=0)) ** 2


def judge_latest(days: Array, values: Array, solution: Solution, alpha: float) -> Latest:
    """For a solution with bends, of (n, k) values."""
    terms, level = solution.terms, SPEEDING_SHARE * alpha
    now, before = terms.latest_velocity(), terms.earlier_velocity()
    latest, earlier, change = (solution.estimate(item) for item in (now, before, now - before))

    # Weather can make a series restless over just this time, in a way that no mixture of our noises has.
    calm = days < terms.bends[0]
    residuals: Array = values[calm] - terms.design(days[calm]) @ solution.parameters.T
    past = _past_variances(days[calm], residuals, terms.last - terms.bends[-1])
    widening = np.maximum(past / change.variances, 1.0)
    latest, change = (replace(item, variances=item.variances * widening) for item in (latest, change))

    # The velocity has changed, and the speed has risen by more than its error along the new direction.
    along = replace(change, values=latest.values).length_sigma
    rise = latest.length - earlier.length
    is_speeding = change.exceeds(level) and bool(rise > along * special.stdtrit(change.dof, 1 - level))

    part = slice(terms.straight, None)
    bends, covariance = solution.parameters[:, part, None], solution.covariance[:, part, part]
    chi_square = float(np.sum(bends * np.linalg.solve(covariance, bends) / widening[:, None, None]))
    is_bent = chi_square / bends.size > critical(_FALSE_BEND, bends.size, solution.noise.dof)
    return Latest(latest, earlier, is_speeding, is_bent)
