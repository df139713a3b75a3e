"""The outlier test: flag the worst observation, set it aside and repeat."""

from __future__ import annotations

from dataclasses import astuple, dataclass
from typing import Callable, NamedTuple

import numpy as np

from ..common import feedback
from ..common.i18n import tr
from .linalg import Array
from .statistics import by_rank, critical, shared_alpha

_MOST_ROUNDS = 50
_CANCELLATION = 1e-12  # of Ω: what rounding leaves when a share that is all of it is taken away
_TIED = 1e-6  # two test values that differ by less than this share are the same test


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

    @classmethod
    def empty(cls, count: int) -> OutlierTest:
        """With nothing tested."""
        t, t_crit = np.full((2, count), np.nan)
        return cls(t, t_crit, np.zeros(count, bool), np.zeros(count, bool))

    def take(self, rows: Array) -> OutlierTest:
        return OutlierTest(*(values[rows] for values in astuple(self)))

    def overlaid(self, rows: Array, other: OutlierTest) -> OutlierTest:
        """With the results of ``other``, which is a test of the observations at ``rows``."""
        result = astuple(self)  # copies
        for values, new in zip(result, astuple(other)):
            values[rows] = new
        return OutlierTest(*result)


def _statistics(state: Shares, alpha: float, noise: float) -> tuple[Array, Array]:
    """Each share against the others' variance: T = (ΔΩ / r) / ((Ω − ΔΩ) / (f − r)) ~ F(r, f − r)."""
    testable = (state.ranks > 0) & (state.ranks < state.dof)
    t, limit = np.full((2, len(testable)), np.nan)
    ranks, shares = state.ranks[testable], state.shares[testable]
    variance = (state.omega - shares) / (state.dof - ranks)
    least = max(noise, _CANCELLATION * state.omega / max(state.dof, 1))
    t[testable] = shares / ranks / np.maximum(variance, least)
    level = shared_alpha(alpha, len(ranks))
    limit[testable] = by_rank(lambda rank: critical(level, rank, state.dof - rank), ranks)
    return t, limit


def find_outliers(
    refit: Callable[[Array], Shares | None],
    count: int,
    alpha: float,
    noise: float,
    *,
    at_once: bool = False,
    known: OutlierTest | None = None,
) -> OutlierTest:
    """Test ``count`` observations, sharing ``alpha`` among them.

    ``refit(aside)`` fits without the masked observations, or gives None where the rest does not
    determine the model. ``noise`` is the variance factor that rounding alone gives. ``at_once`` sets
    several aside in a round, which is safe where no single one has leverage. The outliers of ``known`` are
    aside from the start, and keep their test values.
    """
    t, limit, aside, inseparable = astuple(known or OutlierTest.empty(count))  # copies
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
        tied = excess >= excess.max() * (1 - _TIED)
        aside[excess.argmax()] = True
        if at_once:
            aside |= excess > max(1.0, excess.max() / 4)
    else:
        feedback.warn(
            "many_outliers",
            tr(
                "More than {count} observations fail the outlier test. The rest were tested together, "
                "so a sound neighbour of a blunder may be flagged with it.",
                count=_MOST_ROUNDS,
            ),
        )
        aside |= excess > 1
    return OutlierTest(t, limit, aside, inseparable)
