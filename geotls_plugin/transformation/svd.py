"""TLS and generalised TLS by QR and SVD (Akyılmaz, Acar and Özlüdemir 2007)."""

from __future__ import annotations

import numpy as np
import scipy.linalg

from ..numerics.covariance import BlockCovariance, Covariance
from ..numerics.least_squares import weigh
from ..numerics.linalg import Array, transposed
from .estimator import MOST_ITERATIONS, Problem, Solution, no_convergence


def _whitened(cofactor: Covariance, columns: Array) -> Array:
    """D · columns, where DᵀD is the weight matrix."""
    weights = weigh(cofactor, lambda: columns[:, :, :-1]).matrix
    if isinstance(weights, BlockCovariance):
        return transposed(np.linalg.cholesky(weights.blocks)) @ columns
    values, vectors = np.linalg.eigh(weights.dense())
    return (vectors * np.sqrt(np.maximum(values, 0))).T @ columns.reshape(len(values), -1)


def _column_factor(generators: Array, source: Covariance, target: Covariance) -> Array:
    """C: the inverse Cholesky factor of the mean covariance between the columns of [A₂ y]."""
    mean_source = source.blocks.mean(axis=0)
    covariance = scipy.linalg.block_diag(
        np.einsum("gab,bc,hac->gh", generators, mean_source, generators), np.trace(target.blocks.mean(axis=0))
    )
    # An error-free column is the limit of a very precise one.
    covariance = covariance / np.trace(covariance) + 1e-12 * np.eye(len(covariance))
    return np.linalg.inv(np.linalg.cholesky(covariance)).T


def _linear_tls(problem: Problem, rotation: Array, generalised: bool) -> Array:
    """The parameters of the linear model, on source points from which ``rotation`` is taken out."""
    model, size = problem.model, problem.model.dimension
    source = problem.source @ rotation.T
    has_scale = model.name in ("similarity", "affine") and size > 1
    observed = problem.target if has_scale else problem.target - source
    columns = np.concatenate([model.design(source), observed[:, :, None]], axis=2)
    factor = np.eye(len(model.generators) + 1)
    if generalised:
        turned = problem.source_cofactor.mapped(rotation)
        weighted = problem.target_cofactor.blocks.any()
        columns = _whitened(problem.target_cofactor if weighted else turned, columns)
        factor = _column_factor(model.generators, turned, problem.target_cofactor)
    upper = np.asarray(np.linalg.qr(columns.reshape(-1, model.unknowns + 1), mode="r"))
    direction = factor @ np.linalg.svd(upper[size:, size:] @ factor)[2][-1]
    if not direction[-1]:
        raise no_convergence()
    free = -direction[:-1] / direction[-1]
    shift = np.linalg.solve(upper[:size, :size], upper[:size, -1] - upper[:size, size:-1] @ free)
    return np.concatenate([shift, free])


def solve_by_svd(problem: Problem, *, generalised: bool) -> Solution:
    """The linear model holds for small rotations only, so the rotation found is taken out, and repeated."""
    model, size = problem.model, problem.model.dimension
    if not len(model.generators):
        return Solution(problem, _linear_tls(problem, np.eye(size), generalised), np.eye(size), 1)
    if model.name == "affine":
        parameters = _linear_tls(problem, np.eye(size), generalised)
        return Solution(problem, parameters[:size], parameters[size:].reshape(size, size), 1)
    current = problem.start()
    for iteration in range(1, MOST_ITERATIONS + 1):
        rotation = current[1] / np.linalg.det(current[1]) ** (1 / size)
        parameters = _linear_tls(problem, rotation, generalised)
        scale = parameters[size] if model.name == "similarity" else 1.0
        if scale <= 0:
            break
        angles = parameters[size:] / scale
        angles[: model.name == "similarity"] = 0
        following = model.stepped(
            np.zeros(size), scale * rotation, np.concatenate([parameters[:size], angles])
        )
        if problem.has_settled(current, following):
            return Solution(problem, *following, iteration)
        current = following
    raise no_convergence()
