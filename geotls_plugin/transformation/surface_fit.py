"""Fitting a distortion surface to the residuals of a model."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ..common import limits
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.crs.geocentric import east_north_up
from ..numerics.covariance_function import CovarianceFunction, estimate_covariance_function, extent
from ..numerics.kriging import PLANE_TERMS, Interpolant, Kernel, KrigingSystem
from ..numerics.linalg import Array, diagonals, multiply, transposed
from ..numerics.outliers import OutlierTest
from .cross_validation import LeaveOneOut, find_blunders
from .models import Model
from .pairing import Pairing
from .surface import PARTS, Chart, Surface

FEWEST_NODES = PLANE_TERMS + 2
# Points are at one place within a centimetre, or a millionth of the network's extent if that is more.
_ONE_PLACE, _ONE_PLACE_SHARE = 0.01, 1e-6
_SAME_RESIDUAL = 0.001  # metres
_MOST_PASSES = 3
_SWING = 5.0  # standard deviations of collocation
_LEAST_SWING = 0.005  # metres


@dataclass(frozen=True, eq=False)
class SurfaceFit:
    """A surface, and how it predicts each point of the fit from the others.

    Attributes:
        errors: (n, k), target − prediction, along the target's working axes.
        standardised: (n, k), the errors in the plane and in height over their standard deviations.
        test: of the errors of collocation, which judges the points whichever method interpolates.
        swings: (n,), metres. Where a spline swings out beside a point, how far; else 0.
    """

    surface: Surface
    errors: Array
    standardised: Array
    test: OutlierTest
    swings: Array


class _Part(NamedTuple):
    interpolant: Interpolant
    errors: Array
    variances: Array


def _first_at_each_place(places: Array, residuals: Array, ids: list[str]) -> Array:
    """For each point, the row of the first one at its place. Such points must agree."""
    tree, rows = cKDTree(places), np.arange(len(places))
    reach = max(_ONE_PLACE, _ONE_PLACE_SHARE * extent(places))
    for row in np.flatnonzero(tree.query(places, 2)[0][:, 1] <= reach).tolist():
        rows[row] = rows[min(tree.query_ball_point(places[row], reach))]
    apart = np.linalg.norm(residuals - residuals[rows], axis=1)
    if (clashing := np.flatnonzero(apart > _SAME_RESIDUAL)).size:
        raise GeoTLSError(
            tr(
                "These common points lie at one place, but their residuals differ by up to {size:.3f} m: "
                "{pairs}. No surface passes through both. Exclude one of each pair.",
                pairs=listed(f"{ids[rows[row]]} / {ids[row]}" for row in clashing),
                size=apart.max(),
            )
        )
    return rows


def _require_enough(places: Array, ids: list[str]) -> None:
    if len(places) < FEWEST_NODES:
        raise GeoTLSError(
            tr(
                "Too few common points: a surface needs at least {least} at different places, and has "
                "{count} ({ids}). Add points, or choose no interpolation.",
                least=FEWEST_NODES,
                count=len(places),
                ids=listed(ids),
            )
        )
    if not Model("affine", 2).is_determined(places):
        raise GeoTLSError(
            tr(
                "The points {ids} lie too close to a line for a surface. Add a point away from it, or "
                "choose no interpolation.",
                ids=listed(ids),
            )
        )


def _collocation(
    places: Array, values: Array, stated: Array, function: CovarianceFunction
) -> tuple[_Part, LeaveOneOut]:
    system = KrigingSystem(function.kernel, places, function.noise)
    weights, check = system.weights(values), LeaveOneOut(system, values, stated)
    interpolant = Interpolant(
        kernel=function.kernel,
        places=places,
        noise=function.noise,
        weights=weights,
        plane=system.plane(values, weights),
        scatter=function.scatter,
    )
    return _Part(interpolant, check.errors, check.variances), check


def _spline(places: Array, values: Array, stated: Array) -> _Part:
    """It passes through every node, and so takes on their errors."""
    unit, exact = Kernel("spline", 1.0, extent(places)), np.zeros(len(places))
    system = KrigingSystem(unit, places, exact)
    weights, check = system.weights(values), LeaveOneOut(system, values, stated)
    # Restricted maximum likelihood gives the kernel the factor yᵀPy / (n − 3).
    factor = float(np.vdot(weights, values)) / values.shape[1] / (len(places) - PLANE_TERMS)
    factor = max(factor, float(np.finfo(float).eps))
    interpolant = Interpolant(
        kernel=unit._replace(variance=factor),
        places=places,
        noise=exact,
        weights=weights / factor,
        plane=system.plane(values, weights),
        scatter=float(np.median(stated)),
    )
    return _Part(interpolant, check.errors, check.variances * factor)


def _swings(spline: Interpolant, smooth: Interpolant) -> Array:
    """Two close nodes with different errors give a spline a steep slope, which throws it off around them.

    No error of a point left out shows that, so the spline is compared with collocation between the nodes.
    """
    places = spline.places
    middles = places[Delaunay(places).simplices].mean(axis=1)
    apart = np.abs(spline.at(middles) - smooth.at(middles)).max(axis=1)
    allowed = _SWING * np.sqrt(smooth.variance(middles) + np.median(smooth.noise)) + _LEAST_SWING
    result = np.zeros(len(places))
    if (far := apart > allowed).any():
        # The steepest node nearby is the cause.
        near = cKDTree(places).query(middles[far], FEWEST_NODES)[1]
        steepest = np.linalg.norm(spline.weights, axis=1)[near].argmax(axis=1)
        np.maximum.at(result, near[np.arange(len(near)), steepest], apart[far])
    return result


def judged_collocation(
    places: Array, data: dict[str, tuple[Array, Array]], suspects: Array, alpha: float
) -> tuple[dict[str, _Part], OutlierTest]:
    """Collocation through all the nodes, with covariance functions from those that are no blunders."""
    for _ in range(_MOST_PASSES):
        if (~suspects).sum() < FEWEST_NODES or not Model("affine", 2).is_determined(places[~suspects]):
            suspects = np.zeros(len(places), bool)
        parts, checks = {}, {}
        for name, (values, stated) in data.items():
            function = estimate_covariance_function(places, values, stated, np.flatnonzero(~suspects))
            parts[name], checks[name] = _collocation(places, values, stated, function)
        test = find_blunders(list(checks.values()), suspects, alpha)
        if np.array_equal(test.outlier, suspects):
            break
        suspects = test.outlier
    return parts, test


def fit_surface(
    pairing: Pairing, residuals: Array, noise: Array, *, method: str, suspects: Array, alpha: float
) -> SurfaceFit:
    """Interpolate the residuals (n, k) of the points of the fit.

    Args:
        noise: (n, k, k), the covariance that the points' stated precision gives their residuals, or zeros.
        method: "collocation" or "spline".
        suspects: the points that are far off the model, and may be blunders.
    """
    limits.require_within(len(residuals), limits.SURFACE_POINTS, tr("Common points of a surface"))
    source, target = pairing.coordinates
    ids, (count, size) = pairing.source.named(pairing.fit_rows), residuals.shape
    chart = Chart.around(source, pairing.geocentric[0])
    axes = east_north_up(target) if pairing.geocentric[1] else np.tile(np.eye(size), (count, 1, 1))
    local, variances = multiply(axes, residuals), diagonals(axes @ noise @ transposed(axes))
    rows, node_of = np.unique(_first_at_each_place(chart.places(source), local, ids), return_inverse=True)
    places = chart.places(source[rows])
    _require_enough(places, [ids[row] for row in rows])

    columns = {"height": [0]} if size == 1 else {name: at for name, at in PARTS.items() if max(at) < size}
    data = {name: (local[rows][:, at], variances[rows][:, at].mean(axis=1)) for name, at in columns.items()}
    judges, test = judged_collocation(places, data, suspects[rows], alpha)
    parts = judges if method == "collocation" else {name: _spline(places, *data[name]) for name in data}

    swings = np.zeros(len(places))
    if method == "spline":
        swings = np.max([_swings(parts[name].interpolant, judges[name].interpolant) for name in data], axis=0)
    errors = np.hstack([part.errors for part in parts.values()])
    interpolants = {name: part.interpolant for name, part in parts.items()}
    standardised = np.hstack([part.errors / np.sqrt(part.variances)[:, None] for part in parts.values()])
    return SurfaceFit(
        surface=Surface(source[rows], chart, interpolants, to_geocentric=pairing.geocentric[1]),
        errors=multiply(transposed(axes), errors[node_of]),
        standardised=standardised[node_of],
        test=test.take(node_of),
        swings=swings[node_of],
    )
