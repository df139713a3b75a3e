"""The user's settings, and the terms that a series has enough epochs for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..common.dates import DAYS_PER_YEAR
from ..numerics.linalg import Array
from .early_warning import THRESHOLD
from .spikes import FEWEST_EPOCHS
from .trajectory import Terms

SEASONS = ("auto", "never", "always")
SEASON_YEARS = 1.5
FEWEST_RECENT = 3  # epochs
# The least singular value of the design matrix, over the largest. For a season, epochs go round the year.
SOLVABLE = 1e-6
SEASON_SEEN = {"auto": 0.05, "always": 1e-4}
_SPARE_EPOCHS = 2  # beyond the number of parameters
_FEWEST_EARLIER = 5
_BENDS = 3


@dataclass(frozen=True)
class Settings:
    """Those of ``analyze_series`` that apply to each point."""

    seasonal: str = "auto"
    find_steps: bool = True
    recent: float = 30.0
    alpha: float = 0.05
    threshold: float = THRESHOLD  # of the early warning


def is_solvable(days: Array, terms: Terms, least: float) -> bool:
    if len(days) < terms.count + _SPARE_EPOCHS:
        return False
    design = terms.design(days)
    normal = design.T @ design
    scale = np.sqrt(np.maximum(np.diag(normal), np.finfo(float).tiny))
    squares = np.linalg.eigvalsh(normal / scale / scale[:, None])
    return bool(squares[0] > least**2 * squares[-1])


def has_season(days: Array, choice: str) -> bool:
    if choice == "never" or (choice == "auto" and days[-1] - days[0] < SEASON_YEARS * DAYS_PER_YEAR):
        return False
    terms = Terms(days[0], days[-1], seasonal=True)
    return len(days) >= FEWEST_EPOCHS and is_solvable(days, terms, SEASON_SEEN[choice])


def with_bends(days: Array, terms: Terms, recent: float) -> Terms:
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
        if is_solvable(days, replace(terms, bends=tuple(kept)), SOLVABLE):
            return replace(terms, bends=tuple(kept))
    return terms


def first_epochs_after(days: Array, known: Sequence[float]) -> dict[float, float]:
    """The known steps within the series, by the first epoch after each. Two in one gap are one."""
    inside = [day for day in sorted(known, reverse=True) if days[0] < day <= days[-1]]
    return {float(days[np.searchsorted(days, day)]): day for day in inside}
