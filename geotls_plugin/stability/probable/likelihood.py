"""How well explanations fit the evidence, and each point's state in them. All work on m at once."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...numerics.linalg import Array
from . import priors
from .evidence import Evidence
from .priors import ALONG, AROUND, INSIDE, OUTSIDE

_FAR = 300.0  # a squared distance beyond which a normal density is nothing, and would only underflow


class Explanations(NamedTuple):
    datums: Array  # (m,): places among the belief's datums
    groups: Array  # (m,): how many groups there are
    parameters: Array  # (m, u)
    log_factors: Array  # (m, p)

    def take(self, rows: Array) -> Explanations:
        return Explanations(*(item[rows] for item in self))

    def columns(self, evidence: Evidence) -> Array:
        """(m, u): which parameters each has."""
        used = evidence.datum_columns[self.datums]
        for number, group in enumerate(evidence.layout.groups):
            used[:, group] = self.groups[:, None] > number
        return used


class States(NamedTuple):
    """The probabilities of each point's states."""

    at_rest: Array  # (m, n)
    unmoved: Array  # (m, k, n): at rest, or moved alone but not along this axis
    members: Array  # (m, 2, n): moved with each group
    kinds: Array  # (m, 2): the likeliest kind of each group

    def take(self, rows: Array) -> States:
        return States(*(item[rows] for item in self))


def _normal(squares: Array, size: int) -> Array:
    return np.exp(-np.minimum(squares, _FAR) / 2) / (2 * math.pi) ** (size / 2)


def _by_way(spread: priors.Spread, squares: Array, size: int, still: Array | float = 1.0) -> list[Array]:
    """The density of a movement in each of its ways. ``squares`` (m, p, …) are in the plane and in height.

    ``still`` is the standard deviation along the axes that it leaves alone.
    """
    if size < 3:
        return [spread.density(squares[:, 0], size)]
    plane, height = squares[:, 0], squares[:, 1]
    return [
        spread.density(plane + height, 3),
        spread.density(plane, 2) * _normal(height / still**2, 1) / still,
        spread.density(height, 1) * _normal(plane / still**2, 2) / still**2,
    ]


def _with_group(misfits: Array, movement: Array) -> Array:
    """(m, kinds, n): the density of a member, whose covariance is C = s·I + along²·ggᵀ for the movement g."""
    size, apart = misfits.shape[1], misfits - movement
    ee, eg, gg = (
        np.einsum("mkn,mkn->mn", *pair)[:, None]
        for pair in ((apart, apart), (apart, movement), (movement, movement))
    )
    around = 1 + AROUND[:, None] ** 2 * gg
    along = around + ALONG[:, None] ** 2 * gg
    squares = (ee - ALONG[:, None] ** 2 * eg**2 / along) / around  # eᵀC⁻¹e, by Sherman and Morrison
    return _normal(squares, size) / np.sqrt(along * around ** (size - 1))


def _shares(logs: Array) -> tuple[Array, Array]:
    """log Σ exp over all axes but the first, and each term's share of the sum."""
    flat = logs.reshape(len(logs), -1)
    top = flat.max(axis=1, keepdims=True)
    terms = np.exp(np.maximum(flat - top, -60))
    total = terms.sum(axis=1, keepdims=True)
    return (top + np.log(total))[:, 0], (terms / total).reshape(logs.shape)


def _over_regions(regions: priors.Regions, ratios: Array) -> tuple[Array, Array, Array, Array]:
    """Sum over a group's kinds and regions. ``ratios`` (m, kinds, n) are a member's density over another's.

    Returns the log of the group's gain, each point's chance to be a member by its place (m, kinds, n) and
    with its own displacement (m, n), and the likeliest kind.
    """
    count, kinds, points = ratios.shape
    inside, outside, anywhere = (1 + chance * (ratios - 1) for chance in (INSIDE, OUTSIDE, regions.anywhere))
    # The region's points take the first density, and the others the second: a product with its row.
    gains = np.log(inside / outside).astype(np.float32).reshape(-1, points) @ regions.rows.T
    free = np.log(anywhere / outside).sum(axis=2).astype(np.float32)
    table = np.concatenate([gains.reshape(count, kinds, -1), free[:, :, None]], axis=2)
    table += regions.log_priors
    table += np.log(outside).sum(axis=2).astype(np.float32)[:, :, None]
    gain, shares = _shares(table)
    of_kind, free = shares.sum(axis=2)[:, :, None], shares[:, :, -1:]
    within = (shares[:, :, :-1].reshape(count * kinds, -1) @ regions.rows).reshape(ratios.shape)
    chances = within * INSIDE, np.maximum(of_kind - free - within, 0) * OUTSIDE, free * regions.anywhere
    members = ratios * (chances[0] / inside + chances[1] / outside + chances[2] / anywhere)
    return (
        gain,
        np.sum(chances, axis=0),
        np.minimum(members.sum(axis=1), 1.0),
        of_kind[:, :, 0].argmax(axis=1),
    )


def likelihood(evidence: Evidence, explanations: Explanations) -> tuple[Array, States]:
    """The log-likelihood of each explanation, summed over the states, the regions and the kinds of site.

    The sum over one group is exact on the usual kind of site. A second group, and then the kind of site,
    take the points as independent given the sums before.
    """
    size, layout, sites, parameters = evidence.size, evidence.layout, evidence.sites, explanations.parameters
    factors = evidence.factors(explanations.log_factors)
    misfits = evidence.residuals(parameters) / factors
    squares = evidence.split @ misfits**2
    resting = _normal(squares.sum(axis=1), size)
    spreads = (priors.ANY_MOVEMENT, priors.SMALL_MOVEMENT)
    ways = np.stack([way for spread in spreads for way in _by_way(spread, squares, size)], axis=1)
    ways += evidence.unsteady / 2 * (ways + resting[:, None])  # it may well have come back
    ungrouped = (1 - sites.shares) * resting[:, None] + sites.shares * (sites.movements @ ways)  # (m, s, n)
    usual = ungrouped[:, priors.USUAL_SITE]

    total, expected = np.log(usual).sum(axis=1), usual.copy()
    members, kinds = np.zeros((len(total), 2, len(evidence))), np.zeros((len(total), 2), int)
    for number, group in enumerate(layout.groups):
        if len(rows := np.flatnonzero(explanations.groups > number)):
            movement = evidence.group_moves(parameters[rows, group]) / factors[rows]
            density = _with_group(misfits[rows], movement) * (1 + evidence.unsteady / 2)
            gain, chances, joined, kind = _over_regions(evidence.regions, density / expected[rows, None])
            total[rows] += gain
            expected[rows] += (chances * (density - expected[rows, None])).sum(axis=1)
            members[rows] *= 1 - joined[:, None]
            members[rows, number], kinds[rows, number] = joined, kind

    grouped = members.sum(axis=1)
    free = np.maximum(1 - grouped, 0) / usual
    on_sites = grouped[:, None] + free[:, None] * ungrouped
    gain, shares = _shares(
        sites.log_priors[np.minimum(explanations.groups, 1)] + np.log(on_sites).sum(axis=2)
    )
    shares = shares[:, :, None] / on_sites
    at_rest = (shares * (1 - sites.shares)).sum(axis=1) * free * resting
    unmoved = np.repeat(at_rest[:, None], size, axis=1)
    if size == 3:
        alone = (sites.movements.T @ (shares * sites.shares)) * ways * free[:, None]
        _, sideways, upright = (alone[:, way] + alone[:, way + 3] for way in range(3))
        unmoved += np.stack([upright, upright, sideways], axis=1)

    belief, logs = evidence.belief, explanations.log_factors
    counts = evidence.measured.sum() * evidence.split.sum(axis=1) + belief.dof
    total += gain - logs @ counts - np.exp(-2 * logs) @ belief.omega / 2
    return total, States(at_rest, unmoved, members * shares.sum(axis=1)[:, None], kinds)


def log_prior(evidence: Evidence, explanations: Explanations) -> Array:
    """Any shift is as likely as any other. The other parameters are in units of the factors."""
    layout, belief, logs = evidence.layout, evidence.belief, explanations.log_factors
    used, units = explanations.columns(evidence), logs[:, layout.parts]
    squares = (explanations.parameters * np.exp(-units)) ** 2
    chances = np.array([priors.DATUMS.get(name, 1.0) for name in belief.datums])
    total = np.log(chances[explanations.datums] * priors.GROUP_COUNTS[explanations.groups])
    total += evidence.factor_prior.log_density(logs) - (units * used)[:, evidence.size :].sum(axis=1)
    for part in list(layout.datum.values())[1:]:
        density = priors.DATUM_PART.density(squares[:, part].sum(axis=1), part.stop - part.start)
        total += used[:, part.start] * np.log(density)
    total -= (squares[:, layout.shared] + math.log(2 * math.pi)).sum(axis=1) / 2
    for group in layout.groups:
        in_parts = squares[:, group] @ evidence.split.T
        across = np.sqrt(priors.LEAST_ACROSS**2 + priors.ACROSS**2 * in_parts.sum(axis=1))
        ways = _by_way(priors.GROUP_MOVEMENT, in_parts, evidence.size, across)
        density = priors.WAYS @ ways if len(ways) > 1 else ways[0]
        total += used[:, group.start] * np.log(density + 1e-300)
    within = (logs >= np.log(belief.least)) & (logs <= np.log(belief.most))
    return np.where(within.all(axis=1), total, -np.inf)
