"""The parameters and the factors that fit best, given the probabilities of the points' states."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...numerics.linalg import Array, multiply, transposed
from . import priors
from .evidence import Evidence
from .likelihood import Explanations, States

_LOOSE = 1e-7  # the weight of what a start leaves free, which keeps its normal matrix regular


class _Group(NamedTuple):
    """The weights of a group's members in some explanations: C⁻¹ = (I − vvᵀ)/s, as in the likelihood."""

    rows: Array
    columns: slice
    members: Array  # (m, 1, n)
    around: Array  # s (m, 1, n)
    pull: Array  # v (m, k, n)


def _groups(evidence: Evidence, explanations: Explanations, states: States, factors: Array) -> list[_Group]:
    groups = []
    for number, columns in enumerate(evidence.layout.groups):
        if len(rows := np.flatnonzero(explanations.groups > number)):
            movement = evidence.group_moves(explanations.parameters[rows, columns]) / factors[rows]
            squares, kinds = (movement**2).sum(axis=1, keepdims=True), states.kinds[rows, number, None, None]
            around = 1 + priors.AROUND[kinds] ** 2 * squares
            pull = priors.ALONG[kinds] * movement / np.sqrt(around + priors.ALONG[kinds] ** 2 * squares)
            groups.append(_Group(rows, columns, states.members[rows, number, None], around, pull))
    return groups


def _prior_weights(evidence: Evidence, explanations: Explanations) -> Array:
    """(m, u): the inverse variances with which the priors hold each parameter near 0."""
    layout = evidence.layout
    variances = np.exp(2 * explanations.log_factors)[:, layout.parts]
    weights, squares = np.zeros(variances.shape), explanations.parameters**2 / variances
    weights[:, layout.shared] = 1.0
    for part in (*list(layout.datum.values())[1:], *layout.groups):
        lengths = squares[:, part].sum(axis=1, keepdims=True)
        # A start has no parameters yet, and must be free to find a large one.
        weights[:, part] = np.where(
            lengths, priors.DATUM_PART.weight(lengths, part.stop - part.start), _LOOSE
        )
    return weights / variances


def _own_weights(evidence: Evidence, explanations: Explanations, states: States, factors: Array) -> Array:
    """(m, k, n): outside the groups. A lone mover holds the datum as weakly as its movement is large."""
    squares = ((evidence.residuals(explanations.parameters) / factors) ** 2).sum(axis=1, keepdims=True)
    alone = np.maximum(1 - states.unmoved - states.members.sum(axis=1, keepdims=True), _LOOSE)
    has_begun = explanations.parameters.any(axis=1)[:, None, None]
    weak = np.where(has_begun, alone, _LOOSE) * priors.ANY_MOVEMENT.weight(squares, evidence.size)
    return (states.unmoved + weak) / factors**2


def _parameters(
    evidence: Evidence, explanations: Explanations, states: States, groups: list[_Group], factors: Array
) -> tuple[Array, Array]:
    """By least squares, with the probabilities of the states as weights. Also the normal matrices."""
    (count, unknowns), common = explanations.parameters.shape, evidence.layout.common
    width = evidence.rows.shape[2]

    def sums(weights: Array) -> Array:
        return (weights.reshape(len(weights), -1) @ evidence.products).reshape(-1, width, width)

    # The last column is the right side. Points outside a group have 0 in its columns.
    normals = np.zeros((count, unknowns + 1, unknowns + 1))
    own = np.array([*range(common), -1])
    normals[:, own[:, None], own] = sums(_own_weights(evidence, explanations, states, factors))[
        :, own[:, None], own
    ]
    for group in groups:
        weights = group.members / group.around
        pulled = np.sqrt(weights) * group.pull / factors[group.rows]
        along = (pulled.transpose(2, 0, 1) @ evidence.rows.transpose(1, 0, 2)).transpose(1, 0, 2)
        own = np.array([*range(common), *range(group.columns.start, group.columns.stop), -1])
        whole = sums(weights / factors[group.rows] ** 2) - transposed(along) @ along
        normals[group.rows[:, None, None], own[:, None], own] += whole
    used = explanations.columns(evidence)
    right, normals = normals[:, :-1, -1] * used, normals[:, :-1, :-1] * used[:, None] * used[:, :, None]
    diagonal = np.einsum("muu->mu", normals)
    diagonal += np.where(used, _prior_weights(evidence, explanations) + 1e-12 * diagonal, 1.0)
    return np.linalg.solve(normals, right[:, :, None])[:, :, 0], normals


def _factors(
    evidence: Evidence, explanations: Explanations, states: States, groups: list[_Group], factors: Array
) -> tuple[Array, Array, Array]:
    """Ω over the redundancy in each part, weighed against the prior. Also that redundancy, and the weight."""
    layout, belief, parameters, logs = evidence.layout, evidence.belief, *explanations[2:]
    misfits = evidence.residuals(parameters) / factors
    omega, dof = states.unmoved * misfits**2, states.unmoved.copy()
    for group in groups:  # a member adds |C⁻¹e|² to Ω, and tr C⁻¹ to the redundancy
        rows = group.rows
        apart = misfits[rows] - evidence.group_moves(parameters[rows, group.columns]) / factors[rows]
        apart -= group.pull * (group.pull * apart).sum(axis=1, keepdims=True)
        omega[rows] += group.members * (apart / group.around) ** 2
        dof[rows] += group.members * (1 - group.pull**2) / group.around
    omega, dof = ((item @ (evidence.measured * 1.0)) @ evidence.split.T for item in (omega, dof))
    in_part = (layout.parts[:, None] == np.arange(logs.shape[1])) * 1.0
    fitted = explanations.columns(evidence)
    fitted[:, layout.shared] = False  # each of those brings an observation of its own
    variances = np.exp(2 * logs)
    omega += (parameters[:, layout.shared] ** 2 @ in_part[layout.shared] + belief.omega) / variances
    dof = np.maximum(dof - fitted @ in_part, 0.0) + belief.dof
    # The logarithm of an estimated standard deviation has the variance 1 / 2r.
    own = logs + np.log((omega + 1e-3) / (dof + 1e-3)) / 2
    weights, pulls = evidence.factor_prior.near(logs)
    weights += 2 * dof[:, :, None] * np.eye(logs.shape[1])
    logs = multiply(np.linalg.inv(weights), pulls + 2 * dof * own)
    return bounded(evidence, logs), dof, weights


def bounded(evidence: Evidence, logs: Array) -> Array:
    return np.clip(logs, np.log(evidence.belief.least) + 1e-6, np.log(evidence.belief.most) - 1e-6)


def maximised(
    evidence: Evidence, explanations: Explanations, states: States
) -> tuple[Explanations, Array, Array, Array]:
    """Better explanations, their normal matrices, and the redundancy and the weights of their factors."""
    factors = evidence.factors(explanations.log_factors)
    groups = _groups(evidence, explanations, states, factors)
    parameters, normals = _parameters(evidence, explanations, states, groups, factors)
    explanations = explanations._replace(parameters=parameters)
    logs, dof, weights = _factors(evidence, explanations, states, groups, factors)
    # The normal equations were weighted with the factors before.
    change = np.exp(explanations.log_factors - logs)[:, evidence.layout.parts]
    change[~explanations.columns(evidence)] = 1.0
    return (
        explanations._replace(log_factors=logs),
        normals * change[:, None] * change[:, :, None],
        dof,
        weights,
    )
