"""What a fit leaves at each common point, and what the other points predict for it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..coordinates.points import Points
from ..numerics.linalg import Array, invert_blocks, multiply, root_mean_square, traces, transposed
from .estimator import Solution
from .methods import solve_by

_MOST_REFITS = 20


@dataclass(frozen=True, eq=False)
class Residuals:
    """A row per common point, in metres along the axes of the fit. NaN marks what a point does not have.

    Attributes:
        points: the target's.
        used: false for a check point.
        misclosures: target − transformed source.
        model_misclosures: the same without the surface, and so what a surface interpolates.
        loo_errors: target − what the other points of the fit predict ("leave one out").
        target_errors, source_errors: observed − adjusted. A fit with a surface has none.
        t, t_crit, outlier: the outlier test's value, its limit, and whether it fails.
    """

    points: Points
    used: Array
    misclosures: Array
    model_misclosures: Array
    loo_errors: Array
    target_errors: Array
    source_errors: Array
    t: Array
    t_crit: Array
    outlier: Array

    @property
    def loo(self) -> Array:
        """The length of each point's error when it is predicted from the others."""
        return np.linalg.norm(self.loo_errors, axis=1)


def known_rms(vectors: Array) -> float:
    """Of the lengths of those vectors that are known; NaN if none is."""
    known = vectors[~np.isnan(vectors).any(axis=1)]
    return root_mean_square(known) if len(known) else np.nan


def left_out_errors(solution: Solution) -> Array:
    """(n, k): each point's misclosure in the fit to the others; NaN where they do not determine the model.

    Leaving point i out is the same as estimating a blunder δᵢ = (W Q_v W)ᵢᵢ⁻¹ λᵢ in it, which takes Kᵢδᵢ
    from the parameters. So its residual vᵢ becomes vᵢ + AᵢKᵢδᵢ, with no need to fit again.
    """
    fit, problem = solution.projection, solution.problem
    residuals, own = fit.residuals(solution.misclosures), fit.weights.blocks
    inverse, ranks = invert_blocks(own - fit.gain @ transposed(fit.weighted_design), traces(own))
    blunders = multiply(inverse, fit.weights.dot(residuals))
    errors = residuals + multiply(fit.design, multiply(transposed(fit.gain), blunders))
    unchecked = np.flatnonzero(ranks < problem.model.dimension)
    errors[unchecked] = np.nan
    # A point that is held fixed has no blunder to estimate, yet the others may well predict it.
    for number, row in enumerate(unchecked.tolist()):
        if number >= _MOST_REFITS:
            errors[row] = residuals[row]  # so many fixed points hold the fit without this one
            continue
        rest = problem.take(np.delete(np.arange(len(errors)), row))
        has_weights = rest.source_cofactor.blocks.any() or rest.target_cofactor.blocks.any()
        if has_weights and problem.model.is_determined(rest.source):
            other = solve_by("wtls", rest)
            errors[row] = problem.target[row] - other.matrix @ problem.source[row] - other.shift
    return errors
