"""The covariance that a fit gives to the images of the source's points: of each, or of all together."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..common import limits
from ..coordinates.crs.geocentric import east_north_up
from ..coordinates.points import known_covariance
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance, remove_fitted
from ..numerics.kriging import Interpolant, KrigingSystem, plane_design
from ..numerics.linalg import Array, inner, transposed
from .estimator import Solution
from .surface import PARTS, Surface

if TYPE_CHECKING:
    from .result import Fit


_ROUNDING = 1e-12  # m², which keeps the matrix of a spline's own nodes, all zeros, from going negative


def through_model(fit: Fit, *, full: bool) -> Covariance:
    """Of M e_x − A δβ, where the errors of the common points have also gone into δβ = Kᵀ(M e_x − e_y)."""
    pairing, solution, model = fit.pairing, fit.solution, fit.problem.model
    stated, errors = known_covariance(pairing.working_source), solution
    cofactor = pairing.source_cofactor(model)
    if fit.variance_components:
        cofactor = cofactor.scaled(fit.variance_components.source)
    if fit.method == "ls" and stated:
        # Least squares leaves the source's errors out of its weights, but its results have them.
        errors = Solution(fit.problem, solution.shift, solution.matrix)
    elif fit.method == "ls":
        cofactor = cofactor.scaled(0.0)
    own, gain = cofactor.mapped(solution.matrix), solution.projection.gain
    spread_gain = np.zeros((len(own.blocks), *gain.shape[1:]))
    spread_gain[pairing.fit_rows] = gain
    design = model.design(pairing.working_source.coordinates - pairing.centres[0], solution.matrix)
    cross, parameters = own.dot(spread_gain), inner(gain, errors.cofactor.dot(gain))
    result: Covariance
    if full:  # all coordinates as one block
        rows = (1, -1, model.unknowns)
        whole = remove_fitted(own.dense()[None], design.reshape(rows), cross.reshape(rows), parameters)
        result = FullCovariance(whole[0], model.dimension)
    else:
        result = BlockCovariance(remove_fitted(own.blocks, design, cross, parameters))
    factor = errors.projection.shares(errors.misclosures)[0] / errors.dof if errors.dof > 0 else 1.0
    # Where only heights change, x and y get rows of zeros.
    to_working = np.eye(pairing.working_source.size)[:, -model.dimension :]
    return result.mapped(to_working * solution.axis_scales * np.sqrt(factor))


def _joint(part: Interpolant, places: Array) -> Array:
    """(m, m): of the errors of one value at all places. ``KrigingSystem.variance`` is its diagonal."""
    kernel, nodes = part.kernel, part.places
    k, among = kernel.between(places, nodes), kernel.between(nodes, nodes) + np.diag(part.noise)
    a = plane_design(places) @ np.linalg.pinv(plane_design(nodes))
    gained = (k - a @ among) @ KrigingSystem(kernel, nodes, part.noise).root.T
    half = a @ (among @ a.T / 2 - k.T)
    own = kernel.between(places, places) + (part.scatter + _ROUNDING) * np.eye(len(places))
    return own + half + half.T - gained @ gained.T


def through_surface(fit: Fit, surface: Surface) -> Covariance:
    """The full matrix. As in applying a transformation, the points count as independent of the fit."""
    source, transformation = fit.pairing.working_source, fit.transformation
    count, size = source.coordinates.shape
    limits.require_covariance_rows(count * size)
    places, grid = surface.chart.places(source.coordinates), np.zeros((count, size, count, size))
    for name, part in surface.parts.items():
        grid[:, PARTS[name], :, PARTS[name]] = _joint(part, places)
    result: Covariance = FullCovariance(grid.reshape(count * size, -1), size)
    if surface.to_geocentric:
        result = result.mapped(transposed(east_north_up(transformation.by_model(source.coordinates))))
    own = known_covariance(source)
    return result + own.mapped(transformation.matrix) if own else result
