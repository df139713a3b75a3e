"""The smallest movement that two campaigns of one plan detect."""

from __future__ import annotations

import numpy as np
from scipy import optimize, special

from ..numerics.linalg import Array
from ..numerics.statistics import critical, noncentrality, shared_alpha

# The analysis estimates the precision from the campaigns, which costs a network with little redundancy some
# of its power. A plan for a movement keeps at least this much.
LEAST_POWER = 0.75


def _levels(count: int, reference: Array, alpha: float) -> Array:
    """Of each station's test. The reference stations share α, as in the deformation analysis."""
    levels = np.full(count, alpha)
    levels[reference] = shared_alpha(alpha, len(reference))
    return levels


def detectable(variances: Array, reference: Array, alpha: float) -> Array:
    """The movement of each station that is found with power 0.8 in its weakest direction.

    ``variances`` (n, 3) are those of one campaign in the datum of the ``reference`` rows, and a displacement
    has twice as much. A lone reference station has NaN.
    """
    count = len(variances)
    # A reference station drags the datum along, so only 1 − 1/k of its movement shows.
    shown = np.ones(count)
    shown[reference] = 1 - 1 / len(reference) or np.nan
    limits = np.array([noncentrality(level, 3) for level in _levels(count, reference, alpha).tolist()])
    return np.sqrt(limits * 2 * np.maximum(variances.max(axis=1), 0)) / shown  # MDD² = λ₀ σ²


def power(level: float, dof: int, margin: float = 1.0) -> float:
    """The chance of finding ``margin`` times the detectable movement, with an estimated precision."""
    value = noncentrality(level, 3) * margin**2
    if not dof:
        return 1 - float(special.chndtr(3 * critical(level, 3), 3, value))
    return 1 - float(special.ncfdtr(3, dof, value, critical(level, 3, dof)))


def margin_for(level: float, dof: int) -> float:
    """How many times the detectable movement a real one must be, to be found with ``LEAST_POWER``."""
    if power(level, dof) >= LEAST_POWER:
        return 1.0
    upper = np.sqrt(noncentrality(level, 3, dof) / noncentrality(level, 3))
    return float(optimize.brentq(lambda margin: power(level, dof, margin) - LEAST_POWER, 1.0, upper))
