"""TLS and generalised TLS by QR and SVD (Akyılmaz, Acar and Özlüdemir 2007)."""

from __future__ import annotations

import numpy as np
import scipy.linalg

from ..numerics.covariance import Covariance
from ..numerics.least_squares import weigh, whitened
from ..numerics.linalg import Array
from .estimator import MOST_ITERATIONS, Problem, Solution, no_convergence

_ERROR_FREE = 1e-12  # an error-free column is the limit of one with this share of the variance


def _whitened(cofactor: Covariance, columns: Array) -> Array:
    """D · columns, where DᵀD is the weight matrix."""
    weights = weigh(cofactor, lambda: columns[:, :, :-1]).matrix
    return whitened(weights, columns)


def _column_covariance(generators: Array, source: Covariance, target: Covariance) -> Array:
    """The mean covariance between the columns of [A₂ y], where A₂ is the part of A that has errors."""
    # Column g of A₂ is G_g x, so two of them have the covariance tr(G_g Q_x Gₕᵀ).
    of_design = np.einsum("gab,bc,hac->gh", generators, source.blocks.mean(axis=0), generators)
    covariance = scipy.linalg.block_diag(of_design, np.trace(target.blocks.mean(axis=0)))
    return covariance / (np.trace(covariance) or 1.0) + _ERROR_FREE * np.eye(len(covariance))


def _total_solution(upper: Array, covariance: Array) -> Array:
    """β of A₂ β ≈ y, from the triangular factor R of [A₂ y] and the covariance C of its columns.

    With the least singular value σ of R C^(−1/2), β = (A₂ᵀA₂ − σ²C₂)⁻¹A₂ᵀy (Golub and Van Loan). The last
    singular vector gives the same β, but loses six digits where one system is error-free.
    """
    least = np.linalg.svd(upper @ np.linalg.inv(np.linalg.cholesky(covariance)).T, compute_uv=False)[-1]
    try:
        inverse = np.linalg.inv(upper[:-1, :-1])
        shrinking = np.eye(len(inverse)) - least**2 * inverse @ inverse.T @ covariance[:-1, :-1]
        return np.linalg.solve(shrinking, inverse @ upper[:-1, -1])
    except np.linalg.LinAlgError:
        raise no_convergence() from None


def _linear_tls(problem: Problem, rotation: Array, generalised: bool) -> Array:
    """The parameters of the linear model, on source points from which ``rotation`` is taken out."""
    model, size = problem.model, problem.model.dimension
    source = problem.source @ rotation.T
    if model.is_linear:
        observed: Array = problem.target - source @ model.fixed.T
    else:
        has_scale = model.name == "similarity" and size > 1
        observed = problem.target if has_scale else problem.target - source
    columns = np.concatenate([model.design(source), observed[:, :, None]], axis=2)
    covariance = np.eye(len(model.generators) + 1)
    if generalised:
        turned = problem.source_cofactor.mapped(rotation)
        rows = problem.target_cofactor
        if not rows.blocks.any():
            rows = turned.mapped(problem.start()[1]) if model.name == "site" else turned
        columns = _whitened(rows, columns)
        covariance = _column_covariance(model.generators, turned, problem.target_cofactor)
    # The shifts' columns have no errors, so QR takes them out first. Rows of zeros make R square.
    stacked = np.pad(columns.reshape(-1, model.unknowns + 1), ((0, 1), (0, 0)))
    upper = np.asarray(np.linalg.qr(stacked, mode="r"))
    free = _total_solution(upper[size:, size:], covariance)
    shift = np.linalg.solve(upper[:size, :size], upper[:size, -1] - upper[:size, size:-1] @ free)
    return np.concatenate([shift, free])


def solve_by_svd(problem: Problem, *, generalised: bool) -> Solution:
    """The linear model holds for small rotations only, so the rotation found is taken out, and repeated."""
    model, size = problem.model, problem.model.dimension
    if model.is_linear or not len(model.generators):
        parameters = _linear_tls(problem, np.eye(model.inputs), generalised)
        fixed = model.fixed if model.is_linear else np.eye(size)
        matrix = fixed + np.tensordot(parameters[size:], model.generators, axes=1)
        return Solution(problem, parameters[:size], matrix, 1)
    current = problem.start()
    for iteration in range(1, MOST_ITERATIONS + 1):
        rotation = current[1] / np.linalg.det(current[1]) ** (1 / size)
        step = _linear_tls(problem, rotation, generalised)
        scale = 1.0
        if model.name == "similarity":
            # The linear model is s·I + s·Ω: its scale is taken whole, and only the angles Ω are a step.
            scale, step[size] = step[size], 0.0
        if scale <= 0:
            break
        step[size:] /= scale
        following = model.stepped(np.zeros(size), scale * rotation, step)
        if problem.has_settled(current, following):
            return Solution(problem, *following, iteration)
        current = following
    raise no_convergence()
