"""Every method on the same points, to show whether the choice matters."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import feedback
from ..coordinates.points import Points
from ..errors import GeoTLSError, require_choice
from ..i18n import tr
from ..numerics.linalg import root_mean_square
from ..public import Warned, public
from .fit import Fit, fit_pairing
from .methods import METHODS, method_label, solve_by
from .models import MODELS
from .pairing import pair

# Beyond this many points, one point left out changes nothing, and groups are left out instead.
_MOST_REFITS = 200
_GROUPS = 20


@dataclass(frozen=True, eq=False)
class MethodResult(Warned):
    """Lengths are metres per point."""

    fit: Fit
    loo_rms: float  # of predicting each point from the others; NaN where they do not determine the model
    max_diff: float  # the farthest that a transformed source point lies from the first method's


def _left_out_rms(fit: Fit) -> float:
    problem = fit.problem
    count = len(problem.source)
    groups = np.arange(count) % (count if count <= _MOST_REFITS else _GROUPS)
    errors = np.empty_like(problem.source)
    for group in range(groups.max() + 1):
        out = groups == group
        if not problem.model.is_determined(problem.source[~out]):
            return np.nan
        solution = solve_by(fit.method, problem.take(np.flatnonzero(~out)))
        errors[out] = problem.target[out] - problem.source[out] @ solution.matrix.T - solution.shift
    return root_mean_square(errors)


@public
def compare_methods(
    source: Points, target: Points, *, model: str = "similarity", dimension: int = 0
) -> list[MethodResult]:
    """Fit by each method, weighted TLS first. One that the data do not allow is left out, with a warning."""
    require_choice(model, MODELS)
    pairing = pair(source, target, dimension)
    coordinates = pairing.working_source.coordinates
    results: list[MethodResult] = []
    for number, method in enumerate(METHODS):
        feedback.progress(number / len(METHODS))
        try:
            fit = fit_pairing(pairing, model, method, "gauss_helmert", "iaue", 0.05)
        except GeoTLSError as error:
            feedback.progress()
            if not results:
                raise
            feedback.warn(tr("{method} is left out. {cause}", method=method_label(method), cause=error))
            continue
        first = results[0].fit if results else fit
        apart = fit.transformation.apply(coordinates) - first.transformation.apply(coordinates)
        farthest = float(np.linalg.norm(apart, axis=1).max())
        results.append(MethodResult(fit, _left_out_rms(fit), farthest))
    return results
