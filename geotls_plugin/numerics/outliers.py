"""The outlier test: flag the worst observation, set it aside and repeat."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from .. import feedback
from ..i18n import tr
from .linalg import Array
from .statistics import by_rank, critical, shared_alpha

_MOST_ROUNDS = 50


class Shares(NamedTuple):
    """A fit without the observations set aside, which have rank 0."""

    omega: float
    dof: int
    shares: Array  # by how much Ω falls when each observation is left out
    ranks: Array


@dataclass(frozen=True)
class OutlierTest:
    """``t`` and ``t_crit`` are NaN where an observation cannot be tested."""

    t: Array
    t_crit: Array
    outlier: Array
    inseparable: Array  # flagged together with another, since only that one checks it


def _statistics(state: Shares, alpha: float, noise: float) -> tuple[Array, Array]:
    """Each share against the variance factor of the other observations."""
    testable = (state.ranks > 0) & (state.ranks < state.dof)
    t, limit = np.full((2, len(testable)), np.nan)
    ranks, shares = state.ranks[testable], state.shares[testable]
    variance = (state.omega - shares) / (state.dof - ranks)
    t[testable] = shares / ranks / np.maximum(variance, max(noise, 1e-12 * state.omega / max(state.dof, 1)))
    level = shared_alpha(alpha, len(ranks))
    limit[testable] = by_rank(lambda rank: critical(level, rank, state.dof - rank), ranks)
    return t, limit


def find_outliers(
    refit: Callable[[Array], Shares | None], count: int, alpha: float, noise: float, *, at_once: bool = False
) -> OutlierTest:
    """Test ``count`` observations, sharing ``alpha`` among them.

    ``refit(aside)`` fits without the masked observations, or gives None where the rest does not
    determine the model. ``noise`` is the variance factor that rounding alone gives. ``at_once`` sets
    several aside in a round, which is safe where no single one has leverage.
    """
    t, limit = np.full((2, count), np.nan)
    aside, inseparable = np.zeros((2, count), bool)
    tied = np.zeros(count, bool)
    for _ in range(_MOST_ROUNDS):
        feedback.progress()
        state = refit(aside)
        twins = tied & ~aside & (True if state is None else state.ranks == 0)
        if twins.any():
            inseparable |= twins | (tied & aside)
            aside |= twins
        if state is None:
            t[~aside] = limit[~aside] = np.nan
            break
        now, now_limit = _statistics(state, alpha, noise)
        t[~aside], limit[~aside] = now[~aside], now_limit[~aside]
        excess = np.where(aside, 0.0, np.nan_to_num(t / limit))
        if excess.max() <= 1:
            break
        tied = excess >= excess.max() * (1 - 1e-6)
        aside[excess.argmax()] = True
        if at_once:
            aside |= excess > max(1.0, excess.max() / 4)
    else:
        feedback.warn(
            tr(
                "More than {count} observations fail the outlier test. The rest were tested together, "
                "so a sound neighbour of a blunder may be flagged with it.",
                count=_MOST_ROUNDS,
            )
        )
        aside |= excess > 1
    return OutlierTest(t, limit, aside, inseparable)
