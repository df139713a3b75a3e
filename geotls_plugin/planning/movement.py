"""The smallest movement that two campaigns of one plan detect."""

from __future__ import annotations

from collections.abc import Sequence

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


def detectable(cofactors: Sequence[Array], reference: Array, alpha: float) -> Array:
    """The movement of each station that is found with power 0.8 in its weakest direction.

    ``cofactors`` has the stations' covariance matrix Q of each axis, and the result has the unit of its root.
    The displacements have the covariance 2 S Q Sᵀ, where S takes off the mean of the ``reference`` rows.
    A lone reference station has NaN.
    """
    count = len(cofactors[0])
    variances = []
    for matrix in cofactors:
        with_mean = matrix[:, reference].mean(axis=1)
        variances.append(2 * (np.diag(matrix) - 2 * with_mean + with_mean[reference].mean()))
    # A reference station drags the datum along, so only 1 − 1/k of its movement shows.
    shown = np.ones(count)
    shown[reference] = 1 - 1 / len(reference) or np.nan
    limits = np.array([noncentrality(level, 3) for level in _levels(count, reference, alpha).tolist()])
    return np.sqrt(limits * np.maximum(np.max(variances, axis=0), 0)) / shown  # MDD² = λ₀ σ²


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
