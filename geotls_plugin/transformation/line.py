"""The straight line y = a + b x through points with errors in both coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..common.errors import require_choice
from ..common.i18n import tr
from ..common.public import Warned, public
from ..coordinates.matching import choose_dimension
from ..coordinates.points import Points, known_covariance
from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.least_squares import LeastSquares
from ..numerics.linalg import Array, deviations, inner
from .estimator import MOST_ITERATIONS, no_convergence
from .models import homogeneous
from .space import to_working

LINE_METHODS = ("wtls", "ls", "orthogonal")
_ONE_PLACE = 1e-9  # metres
_VERTICAL = 1e-6  # radians from it
_SETTLED = 1e-11  # of the points' extent


@dataclass(frozen=True, eq=False)
class LineFit(Warned):
    """The line y = intercept + slope · x, in metres, with the standard deviations of both numbers.

    Example:
        >>> from geotls_plugin import Points, fit_line
        >>> fit_line(Points([[0, 1], [1, 3], [2, 5], [3, 7.1]])).dof
        2
    """

    points: Points  # x and y in metres
    intercept: float
    slope: float
    sigma_intercept: float
    sigma_slope: float
    variance_factor: float
    dof: int
    misclosures: Array  # y − (a + b x)
    errors: Array  # (n, 2), observed − adjusted

    @property
    def ends(self) -> Array:
        """(2, 2): the line's first and last adjusted point."""
        adjusted = self.points.coordinates - self.errors
        return adjusted[[adjusted[:, 0].argmin(), adjusted[:, 0].argmax()]]


def _cofactor(points: Points, method: str) -> Covariance:
    unit = BlockCovariance.uniform(len(points), 2)
    if method == "orthogonal":
        return unit
    if points.covariance and np.isnan(points.covariance.blocks[:, [0, 1], [0, 1]]).any(axis=0).sum() == 1:
        # As in a transformation: with precision on one side only, the other is error-free.
        stated: Covariance | None = BlockCovariance(np.nan_to_num(points.covariance.blocks))
    else:
        stated = known_covariance(points)
    if method == "wtls":
        return stated or unit
    return (stated if stated and stated.blocks[:, 1, 1].any() else unit).mapped(np.diag([0.0, 1.0]))


@public
def fit_line(points: Points, *, method: str = "wtls") -> LineFit:
    """Fit by "wtls", by "ls" (errors in y alone) or by "orthogonal" regression (equal weights).

    Returns:
        A ``LineFit``, in metres.

    Example:
        >>> from geotls_plugin import Points, fit_line
        >>> line = fit_line(Points([[0, 1], [1, 3], [2, 5], [3, 7.1]], sigmas=0.05))
        >>> print(f"{line.intercept:.2f} + {line.slope:.2f} x")
        0.98 + 2.03 x
    """
    require_choice(method, LINE_METHODS)
    points = to_working(points, choose_dimension(2, points))
    centre = points.coordinates.mean(axis=0)
    reduced = points.coordinates - centre
    x, y = reduced.T
    direction = np.linalg.eigh(reduced.T @ reduced)[1][:, -1]
    if np.ptp(x) < _ONE_PLACE or (method != "ls" and abs(direction[0]) < _VERTICAL):
        raise points.error(
            tr("The points lie at one place or on a vertical line, which has no slope. Exchange x and y.")
        )
    cofactor = _cofactor(points, method)
    line = np.array([0.0, 0.0 if method == "ls" else direction[1] / direction[0]])
    errors = np.zeros_like(reduced)
    for iteration in range(MOST_ITERATIONS):
        feedback.progress()
        # The Gauss-Helmert step of the transformation, with x and y of a point allowed to be correlated.
        normal = np.array([[-line[1], 1.0]])
        misclosures = (y - line[0] - line[1] * x)[:, None]
        combined = cofactor.mapped(normal)
        fit = LeastSquares(combined, homogeneous(x - errors[:, 0])[:, None])
        step = fit.estimate(misclosures)
        multipliers = fit.weights.dot(fit.residuals(misclosures))
        previous, errors = errors, cofactor.dot(multipliers @ normal)
        line += step
        moved = (abs(step[0]) + abs(step[1]) * np.abs(x).max()) / np.hypot(1, line[1])
        if iteration and max(moved, np.abs(errors - previous).max()) < _SETTLED * np.abs(reduced).max():
            break
    else:
        raise no_convergence()
    factor = float(np.vdot(misclosures, multipliers)) / fit.dof if fit.dof > 0 else 1.0
    to_origin = np.array([[1.0, -centre[0]], [0.0, 1.0]])
    sigmas = deviations(factor * to_origin @ inner(fit.gain, combined.dot(fit.gain)) @ to_origin.T)
    intercept = centre[1] + line[0] - line[1] * centre[0]
    return LineFit(
        points=points,
        intercept=float(intercept),
        slope=float(line[1]),
        sigma_intercept=sigmas[0],
        sigma_slope=sigmas[1],
        variance_factor=factor,
        dof=fit.dof,
        misclosures=misclosures[:, 0],
        errors=errors,
    )
