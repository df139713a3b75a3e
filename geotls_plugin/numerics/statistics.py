"""Critical values and detection limits of the F tests. ``dof`` is infinite where the variance is known."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Callable

import numpy as np
from scipy import optimize, special

from .linalg import Array

POWER = 0.8
KNOWN_DOF = 1e8  # beyond this, F(rank, dof) is χ²(rank) / rank to all digits that matter


@lru_cache(maxsize=4096)
def critical(alpha: float, rank: int, dof: float = math.inf) -> float:
    """The value that F(rank, dof) exceeds with probability ``alpha``."""
    if dof > KNOWN_DOF:
        return float(special.chdtri(rank, alpha) / rank)
    # Through the lower tail of the beta function, which keeps its digits at a tiny alpha.
    tail = special.betaincinv(dof / 2, rank / 2, alpha)
    return float(dof * (1 - tail) / (rank * tail))


def confidence_factor(alpha: float, rank: int, dof: float = math.inf) -> float:
    """How many standard deviations wide a confidence interval (rank 1) or ellipse (rank 2) is."""
    return math.sqrt(rank * critical(alpha, rank, dof))


def shared_alpha(alpha: float, tests: int) -> float:
    """The level of each of several tests that together reject at ``alpha`` (Šidák)."""
    return -math.expm1(math.log1p(-alpha) / max(tests, 1))


@lru_cache(maxsize=256)
def noncentrality(alpha: float, rank: int, dof: float = math.inf) -> float:
    """The non-centrality at which the F test rejects with probability ``POWER``."""
    limit = critical(alpha, rank, dof)

    def shortfall(value: float) -> float:
        if dof > 1e5:
            return float(special.chndtr(limit * rank, rank, value)) - (1 - POWER)
        return float(special.ncfdtr(rank, dof, value, limit)) - (1 - POWER)

    if limit > 1e3:
        # With next to no redundancy the numerator is all but constant, and the series is slow.
        return float(limit * rank * special.chdtri(dof, 1 - POWER) / dof)
    return float(optimize.brentq(shortfall, 0.0, 100.0 + 10 * limit * rank))


def by_rank(function: Callable[[int], float], ranks: Array) -> Array:
    """Evaluate a function of the rank for each of ``ranks``. A rank of 0 is taken as 1."""
    distinct, index = np.unique(ranks, return_inverse=True)
    return np.array([function(max(int(rank), 1)) for rank in distinct])[index]


def variance_factor_bounds(alpha: float, dof: int) -> tuple[float, float]:
    """The two-sided interval in which an estimated variance factor agrees with 1."""
    return critical(1 - alpha / 2, dof), critical(alpha / 2, dof)


def p_values(t: Array, ranks: Array | int, dof: Array | float = math.inf) -> Array:
    """The chance that F(rank, dof) exceeds each of ``t``. A rank of 0 is taken as 1, and NaN stays NaN."""
    t, ranks = np.maximum(t, 0.0), np.maximum(ranks, 1)
    known = np.asarray(dof) > KNOWN_DOF
    if known.all():
        return special.chdtrc(ranks, ranks * t)
    return np.where(known, special.chdtrc(ranks, ranks * t), special.fdtrc(ranks, np.where(known, 1, dof), t))


def discoveries(p: Array, alpha: float) -> Array:
    """Which tests reject when at most a share ``alpha`` of the rejections may be false, on average.

    Benjamini and Hochberg (1995): of m sorted p-values, the first i for the largest i with p₍ᵢ₎ ≤ α·i/m.
    Where no test has anything to find, none rejects with probability 1 − α. NaN is no test.
    """
    ordered = np.sort(p[~np.isnan(p)])
    passing = ordered[ordered * len(ordered) <= alpha * np.arange(1, len(ordered) + 1)]
    return p <= passing[-1] if len(passing) else np.zeros(len(p), bool)
