"""The weights whose normal matrix is closest to the criterion's, for one axis.

The U,m matrix AAᵀ∘AAᵀ is 2I + BBᵀ, with B the unsigned incidence matrix. By Woodbury's identity each
solution takes one system over the stations, in place of one over all the candidates.
"""

from __future__ import annotations

import numpy as np
import scipy.linalg

from ..common import feedback
from ..numerics.graph import degrees
from ..numerics.linalg import Array


def station_sums(count: int, pairs: Array, values: Array) -> Array:
    """Bᵀv."""
    return np.bincount(pairs[:, 0], values, count) + np.bincount(pairs[:, 1], values, count)


def _potentials(count: int, pairs: Array, targets: Array) -> Array:
    """y = (2I + BᵀB)⁻¹Bᵀg."""
    feedback.progress()
    system = np.diag(2.0 + degrees(count, pairs))
    system[pairs[:, 0], pairs[:, 1]] = system[pairs[:, 1], pairs[:, 0]] = 1
    factor = scipy.linalg.cho_factor(system.T, overwrite_a=True, check_finite=False)
    return scipy.linalg.cho_solve(factor, station_sums(count, pairs, targets), check_finite=False)


def _weights(pairs: Array, targets: Array, potentials: Array) -> Array:
    return (targets - potentials[pairs[:, 0]] - potentials[pairs[:, 1]]) / 2


def unconstrained(count: int, pairs: Array, targets: Array) -> Array:
    """The U,m solution p = (g − By)/2."""
    return _weights(pairs, targets, _potentials(count, pairs, targets))


def bounded(count: int, pairs: Array, targets: Array, floor: Array | None = None) -> Array:
    """The same with no weight below 0, or below ``floor``: non-negative least squares.

    Its dual, min ‖y‖²/2 + ‖p(y)‖² with p = max(0, (g − By)/2), is convex and piecewise quadratic, so
    Newton's method with a line search ends at the exact solution.
    """
    if floor is not None:
        rest = 2 * _weights(pairs, targets, station_sums(count, pairs, floor)) - 2 * floor
        return floor + bounded(count, pairs, rest)

    def dual(potentials: Array) -> tuple[float, Array]:
        weights = np.maximum(_weights(pairs, targets, potentials), 0)
        return float(potentials @ potentials / 2 + weights @ weights), weights

    potentials = _potentials(count, pairs, targets)
    value, weights = dual(potentials)
    while True:
        active = weights > 0
        direction = _potentials(count, pairs[active], targets[active]) - potentials
        trial_value, trial = dual(potentials + direction)
        if np.array_equal(trial > 0, active):
            return trial
        for _ in range(30):
            if trial_value < value:
                break
            direction /= 2
            trial_value, trial = dual(potentials + direction)
        else:
            return weights
        potentials, value, weights = potentials + direction, trial_value, trial
