"""From many starts to the explanations that fit best, by expectation and maximisation."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from scipy import special

from ...common import feedback
from ...numerics.linalg import Array, multiply, transposed
from ..seeds import minimal_subsets
from . import priors
from .evidence import Evidence
from .likelihood import Explanations, States, likelihood, log_prior

_SUBSETS, _SEEDS = 24, 5  # starts from few points at rest, and from a mover that others may follow
_LOW_QUANTILE = 0.3  # of the misfits: the first guess of the precision, where most points may have moved
_GROSS = 15.0  # standard deviations: such a point would spoil a start that takes it as stable
_LOOSE = 1e-7  # the weight of a point that moved, which keeps every normal matrix regular
_HOPELESS = 25.0  # of the logarithm of the probability, behind the best


class Peaks(NamedTuple):
    """Explanations, with the normal density that describes the probability around each."""

    explanations: Explanations
    normals: Array  # (m, u, u): the parameters' inverse covariance; 1 on the diagonal for those not used
    dof: Array  # (m, p): of the factors
    states: States
    scores: Array  # (m,): the logarithm of the probability under each peak, after Laplace

    def take(self, rows: Array) -> Peaks:
        return Peaks(
            self.explanations.take(rows),
            self.normals[rows],
            self.dof[rows],
            self.states.take(rows),
            self.scores[rows],
        )


class _Start(NamedTuple):
    explanations: Explanations
    states: States


def joined(parts: list[Any]) -> Any:
    """Named tuples of arrays, one after the other."""
    if isinstance(parts[0], tuple):
        return type(parts[0])(*(joined(list(items)) for items in zip(*parts)))
    return np.concatenate(parts)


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
    loose = _LOOSE / (1 + _LOOSE * (evidence.moves**2).sum(axis=0))
    normals[:, own[:, None], own] = sums((states.unmoved + loose) / factors**2)[:, own[:, None], own]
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
    return _bounded(evidence, logs), dof, weights


def _bounded(evidence: Evidence, logs: Array) -> Array:
    return np.clip(logs, np.log(evidence.belief.least) + 1e-6, np.log(evidence.belief.most) - 1e-6)


def _maximised(
    evidence: Evidence, explanations: Explanations, states: States
) -> tuple[Explanations, Array, Array, Array]:
    factors = np.exp(explanations.log_factors)[:, evidence.layout.axis_parts, None]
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


def _step(evidence: Evidence, explanations: Explanations, states: States) -> Peaks:
    feedback.progress()
    explanations, normals, dof, weights = _maximised(evidence, explanations, states)
    scores, states = likelihood(evidence, explanations)
    volume = explanations.columns(evidence).sum(axis=1) * math.log(2 * math.pi)
    volume -= np.linalg.slogdet(normals)[1] + np.linalg.slogdet(weights)[1]
    return Peaks(explanations, normals, dof, states, scores + log_prior(evidence, explanations) + volume / 2)


def _best(peaks: Peaks, most: int, within: float = math.inf) -> Peaks:
    """The highest of those that differ in their datum, in a point's state, or in believing the precision."""
    explanations, states = peaks.explanations, peaks.states
    labels = (states.at_rest > 0.5) + 2 * (states.members.sum(axis=1) > 0.5)
    keys = np.column_stack([*explanations[:2], labels, np.abs(explanations.log_factors) < 0.2]).astype(
        np.int8
    )
    first: dict[bytes, int] = {}
    for row in np.argsort(-peaks.scores, kind="stable"):
        first.setdefault(keys[row].tobytes(), row)
    rows = np.array(list(first.values())[:most])
    return peaks.take(rows[peaks.scores[rows] >= peaks.scores[rows[0]] - within])


def _climbed(
    evidence: Evidence, explanations: Explanations, states: States, widths: tuple[int, ...]
) -> Peaks:
    """A step for each of ``widths``, after which so many go on."""
    for width in widths:
        peaks = _best(_step(evidence, explanations, states), width)
        explanations, states = peaks.explanations, peaks.states
    return peaks


def _start(evidence: Evidence, datum: int, at_rest: Array, members: Array | None = None) -> _Start:
    """From masks (m, n) of the points at rest and, if there is one, of a rigid group."""
    count, parts = len(at_rest), len(evidence.split)
    explanations = Explanations(
        np.full(count, datum),
        np.full(count, int(members is not None)),
        np.zeros((count, len(evidence.layout.parts))),
        _bounded(evidence, np.zeros((count, parts))),
    )
    grouped = np.zeros((count, 2, len(evidence)))
    grouped[:, 0] = 0 if members is None else members
    unmoved = np.repeat(at_rest[:, None] * 1.0, evidence.size, axis=1)
    return _Start(explanations, States(at_rest * 1.0, unmoved, grouped, np.zeros((count, 2), int)))


def _without_groups(evidence: Evidence) -> Peaks:
    """All points are at rest at first, or the references, or just enough to fix a datum."""
    count, generator, starts = len(evidence), np.random.default_rng(0), []
    datums = len(evidence.belief.datums)
    for datum in sorted({0, min(1, datums - 1), datums - 1}):
        unknowns = evidence.datum_columns[datum, : evidence.layout.shared.start].sum()
        subsets = minimal_subsets(
            count, min(max(-(-unknowns // evidence.size), 1), count), _SUBSETS, generator
        )
        whole = [np.ones(count, bool), *[evidence.named] * int(evidence.named.any())]
        starts.append(_start(evidence, datum, np.vstack([*whole, subsets])))
    fitted = _maximised(evidence, *joined(starts))[0]
    # Each goes on twice: with the precision so far, and with that of the points which fit it best.
    if evidence.belief.variance != "stated" and evidence.measured.any():
        squares = (evidence.split @ evidence.residuals(fitted.parameters) ** 2)[:, :, evidence.measured]
        place = min(int(_LOW_QUANTILE * count) + 2, squares.shape[2] - 1)
        usual = special.chdtri(evidence.split.sum(axis=1), 1 - (place + 0.5) / squares.shape[2])
        logs = np.log(np.partition(squares, place, axis=2)[:, :, place] / usual + 1e-30) / 2
        fitted = joined([fitted, fitted._replace(log_factors=_bounded(evidence, logs))])
    return _climbed(evidence, fitted, likelihood(evidence, fitted)[1], (32, 16, 10, 8))


def _followed(evidence: Evidence, peaks: Peaks) -> Explanations:
    """With one more group, which moves as one of the lone movers does."""
    explanations, states = peaks.explanations, peaks.states
    alone = states.at_rest + states.members.sum(axis=1) < 0.5
    rows, points = np.nonzero(alone & (alone.sum(axis=1, keepdims=True) > 1))
    kept = np.concatenate([_spread_out(np.flatnonzero(rows == row)) for row in range(len(alone))])
    rows, points = rows[kept], points[kept]
    more = explanations.take(rows)
    misfits = evidence.residuals(explanations.parameters)[rows, :, points]
    movements = multiply(np.linalg.inv(evidence.whitening[:, :, points].T), misfits)
    columns = evidence.layout.common + evidence.size * more.groups[:, None] + np.arange(evidence.size)
    np.put_along_axis(more.parameters, columns, movements, axis=1)
    return more._replace(groups=more.groups + 1)


def _spread_out(rows: Array) -> Array:
    return rows if len(rows) <= _SEEDS else rows[np.linspace(0, len(rows) - 1, _SEEDS).round().astype(int)]


def _with_one_group(evidence: Evidence, plain: Peaks) -> Peaks:
    """A group of lone movers; or a side of the site, whose movement may be too small to stand out."""
    best = plain.explanations.take(np.arange(1))
    misfits = evidence.residuals(best.parameters)[0] / np.exp(
        best.log_factors[0, evidence.layout.axis_parts, None]
    )
    sound = np.abs(misfits).max(axis=0) < _GROSS
    if evidence.places is None:
        ranks = np.array([misfits[0], -misfits[0]]).argsort(axis=1).argsort(axis=1)
    else:
        ranks = priors.ranked_by_place(evidence.places, 10, 5)
    sides = np.vstack([ranks < 0.4 * len(evidence), *[~evidence.named] * int(evidence.named.any())])
    datums = sorted({0, min(1, len(evidence.belief.datums) - 1), int(best.datums[0])})
    starts = [_start(evidence, datum, ~sides & sound, sides & sound) for datum in datums]
    followed = _followed(evidence, plain.take(np.arange(min(len(plain.scores), 4))))
    if len(followed.groups):
        starts.append(_Start(followed, likelihood(evidence, followed)[1]))
    return _climbed(evidence, *joined(starts), (24, 12, 8))


def _in_every_datum(evidence: Evidence, peaks: Peaks) -> Peaks:
    datums = np.arange(len(evidence.belief.datums))
    copies = peaks.take(np.repeat(np.arange(len(peaks.scores)), len(datums)))
    explanations = copies.explanations._replace(datums=np.tile(datums, len(peaks.scores)))
    return _climbed(evidence, explanations, copies.states, (32, 24, 24))


def find_peaks(evidence: Evidence) -> Peaks:
    """The explanations that hold nearly all of the probability, the best first."""
    found = [_without_groups(evidence)]
    if len(evidence) > 2:
        found.append(_with_one_group(evidence, found[0]))
        followed = _followed(evidence, _best(found[1], 3))
        if len(followed.groups):
            found.append(_climbed(evidence, followed, likelihood(evidence, followed)[1], (8, 4)))
    peaks = _in_every_datum(evidence, _best(joined(found), 12, _HOPELESS))
    return _best(peaks, len(peaks.scores), _HOPELESS / 2)
