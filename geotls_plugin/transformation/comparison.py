"""Every method on the same points, to show whether the choice matters and what a surface gains."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError, require_choice
from ..common.i18n import listed, tr
from ..common.public import Warned, public
from ..coordinates.points import Points
from ..numerics.kriging import KERNELS
from ..numerics.linalg import Array, root_mean_square
from .checks import RELIABLE_NODES
from .fit import Fit, Settings, fit_pairing
from .methods import METHODS, method_label, solve_by
from .models import MODELS
from .pairing import pair
from .surface import interpolation_label

# Beyond this many points, one point left out changes nothing, and groups are left out instead.
_MOST_REFITS = 200
_GROUPS = 20


@dataclass(frozen=True, eq=False)
class MethodResult(Warned):
    """One method's fit. Lengths are metres per point.

    Attributes:
        loo_rms: of predicting each point from the others; NaN where they do not determine the model.
        max_diff: the farthest that a transformed source point lies from the first method's.

    Example:
        >>> from geotls_plugin import compare_methods, read_points
        >>> old, new = (read_points(f"examples/six_points/{name}.csv") for name in ("source", "target"))
        >>> first = compare_methods(old, new)[0]
        >>> first.name, first.max_diff
        ('wtls', 0.0)
    """

    fit: Fit
    loo_rms: float
    max_diff: float

    @property
    def name(self) -> str:
        """The method's, or the interpolation's."""
        surface = self.fit.transformation.surface
        return surface.method if surface else self.fit.method

    @property
    def label(self) -> str:
        return interpolation_label(self.name) if self.fit.surface_fit else method_label(self.name)

    @property
    def rms(self) -> float:
        """Of what the transformation, with its surface, leaves at the common points."""
        return root_mean_square(self.fit.residuals.misclosures) if self.fit.surface_fit else self.fit.rms


def _left_out_rms(fit: Fit) -> float:
    """By fitting again, since the closed form is that of the weighted methods alone."""
    problem = fit.problem
    count = len(problem.source)
    groups = np.arange(count) % (count if count <= _MOST_REFITS else _GROUPS)
    errors = np.empty_like(problem.target)
    for group in range(groups.max() + 1):
        out = groups == group
        if not problem.model.is_determined(problem.source[~out]):
            return np.nan
        solution = solve_by(fit.method, problem.take(np.flatnonzero(~out)))
        errors[out] = problem.target[out] - problem.source[out] @ solution.matrix.T - solution.shift
    return root_mean_square(errors)


def _images(fit: Fit) -> Array:
    images = fit.transformation.apply(fit.pairing.working_source.coordinates)
    return images[:, -fit.pairing.dimension :]


def _compared(fit: Fit, first: Fit) -> MethodResult:
    farthest = float(np.linalg.norm(_images(fit) - _images(first), axis=1).max())
    return MethodResult(fit, fit.loo_rms if fit.surface_fit else _left_out_rms(fit), farthest)


def _surfaces(first: Fit) -> list[MethodResult]:
    """Where the data allow none, a note says why."""
    given, model = first.pairing, first.transformation.model
    try:
        if len(given.used) < RELIABLE_NODES:
            raise GeoTLSError(tr("It takes at least {least} common points.", least=RELIABLE_NODES))
        with feedback.muted():
            pairing = pair(given.source, given.target, given.dimension, model=model, surface=True)
        return [
            _compared(fit_pairing(pairing, Settings(model, interpolation=name)), first) for name in KERNELS
        ]
    except GeoTLSError as error:
        feedback.progress()  # raises again if the error was a cancellation
        feedback.info(tr("No surface is compared. {cause}", cause=error))
        return []


@public
def compare_methods(
    source: Points, target: Points, *, model: str = "similarity", dimension: int = 0, surfaces: bool = False
) -> list[MethodResult]:
    """Fit by each method, weighted TLS first. One that the data do not allow is left out, with a warning.

    Args:
        model, dimension: as in ``estimate_transformation``.
        surfaces: add weighted TLS with each interpolation, where there are enough points.

    Returns:
        A ``MethodResult`` for each method.

    Example:
        >>> from geotls_plugin import compare_methods, read_points
        >>> old, new = (read_points(f"examples/six_points/{name}.csv") for name in ("source", "target"))
        >>> [item.name for item in compare_methods(old, new)]
        ['wtls', 'ls', 'tls', 'gtls', 'wtls_vce']
    """
    require_choice(model, MODELS)
    pairing = pair(source, target, dimension, model=model)
    results: list[MethodResult] = []
    for number, method in enumerate(METHODS):
        feedback.progress(number / (len(METHODS) + 1))
        try:
            fit = fit_pairing(pairing, Settings(model, method))
            results.append(_compared(fit, results[0].fit if results else fit))
        except GeoTLSError as error:
            feedback.progress()  # raises again if the error was a cancellation
            if not results:
                raise
            feedback.warn(
                "method_left_out",
                tr("{method} is left out. {cause}", method=method_label(method), cause=error),
            )
    added = _surfaces(results[0].fit) if surfaces else []
    # Where a surface gains, it is the one that can tell blunders from distortion.
    judge = min([results[0], *added[:1]], key=lambda item: item.loo_rms).fit
    if judge.outliers:
        feedback.warn(
            "outliers",
            tr(
                "Outliers: {ids}. They spoil every method's figures. Remove them from an input, and compare "
                "again.",
                ids=listed(judge.outliers),
            ),
            judge.outliers,
        )
    return results + added
