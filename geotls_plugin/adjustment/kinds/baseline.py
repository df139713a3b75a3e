"""GNSS baselines: X₂ − X₁ along the geocentric axes."""

from __future__ import annotations

import numpy as np

from ...numerics.linalg import Array, transposed
from ..vectors import Baselines, Cluster
from ..weights import Weights
from .kind import Equations

_AS_THEY_ARE = np.array([-np.eye(3), np.eye(3)])


def baseline_equations(pairs: Array, vectors: Array, positions: Array, axes: Array | None) -> Equations:
    """``axes`` (n, 3, 3) are those along which each point moves; None where they are the baselines' own."""
    if axes is None:
        derivatives = np.broadcast_to(_AS_THEY_ARE, (len(pairs), 2, 3, 3))
    else:
        derivatives = transposed(axes)[pairs] * np.array([-1.0, 1.0])[:, None, None]
    return Equations(pairs, derivatives, vectors - (positions[pairs[:, 1]] - positions[pairs[:, 0]]))


def baseline_weights(baselines: Baselines, pairs: Array, centring: float) -> Weights:
    """``centring`` (m) is the error of one antenna against the other, along each axis."""
    clusters = [Cluster(rows, full + centring**2 * np.eye(len(full))) for rows, full in baselines.clusters]
    return Weights(pairs, baselines.covariances + centring**2 * np.eye(3), clusters, baselines)
