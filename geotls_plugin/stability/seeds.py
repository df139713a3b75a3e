"""Candidates for the largest congruent set: minimal subsets, all grown at once by the points that fit."""

from __future__ import annotations

import math
from itertools import combinations

import numpy as np

from ..common import feedback
from ..numerics.linalg import Array, invert_blocks, quadratic, traces, transposed
from ..numerics.statistics import by_rank, critical, shared_alpha
from .congruence import DisplacementField, STransformation

_MOST_SEEDS = 1200
_MOST_POINTS = 100


def minimal_subsets(count: int, size: int, most: int, generator: np.random.Generator) -> Array:
    """(seeds, count) masks: every subset of ``size`` points, or a sample of ``most`` of them."""
    if math.comb(count, size) <= most:
        rows = np.array(list(combinations(range(count), size)))
    else:
        rows = generator.random((most, count)).argsort(axis=1)[:, :size]
    masks = np.zeros((len(rows), count), bool)
    np.put_along_axis(masks, rows, True, axis=1)
    return masks


def sample_rows(count: int, generator: np.random.Generator) -> Array:
    """The rows that stand for a large network."""
    return np.sort(generator.permutation(count)[:_MOST_POINTS])


def distinct(masks: Array) -> Array:
    return masks[list({mask.tobytes(): row for row, mask in enumerate(masks)}.values())]


def unit_design(field: DisplacementField) -> Array:
    """G with each column scaled to at most 1, so that one ridge suits all parameters."""
    design = field.design()
    return design / np.maximum(np.abs(design).max(axis=(0, 1)), 1e-30)


def independent_blocks(field: DisplacementField) -> Array:
    """A block per point that stands in for Σ, free of the datum that a full matrix came in."""
    blocks = field.covariance.blocks
    if field.datum_cofactor is None and len(field) > 2 * field.model.fewest_points:
        blocks = STransformation(field, np.arange(len(field))).blocks / (
            1 - field.model.unknowns / field.positions.size
        )
    return blocks + 1e-3 * traces(blocks).mean() * np.eye(blocks.shape[1])


def grown_sets(field: DisplacementField) -> list[Array]:
    """Sets of rows that are nearly congruent, the largest first. The exact tests are left to the caller.

    A large network is represented by a sample, whose sets then only have to be completed.
    """
    generator = np.random.default_rng(0)
    sample = sample_rows(len(field), generator)
    field = field.take(sample)
    count, size = field.positions.shape
    design, blocks, moves = unit_design(field), independent_blocks(field), field.displacements
    unknowns = design.shape[2]
    own_weights = invert_blocks(blocks)[0]
    weighted = own_weights @ design
    # Each point's part of GᵀWG, of GᵀWd, and of G N⁻¹Gᵀ, so that a set's are one product with its mask.
    normals = (transposed(design) @ weighted).reshape(count, -1)
    rights = np.einsum("nku,nk->nu", weighted, moves)
    spreads = np.einsum("nau,nbv->uvnab", design, design).reshape(unknowns**2, -1)
    ridge = 1e-10 * normals.max() * np.eye(unknowns)
    limit = size * critical(shared_alpha(field.alpha, count), size, field.dof)
    ranks = np.maximum(size * np.arange(count + 1) - unknowns, 1)
    omega_limits = ranks * by_rank(lambda rank: critical(field.alpha, rank, field.dof), ranks)

    growing = minimal_subsets(count, field.model.fewest_points, _MOST_SEEDS, generator)
    finished = []
    while len(growing):
        feedback.progress()
        inverse = np.linalg.inv((growing @ normals).reshape(-1, unknowns, unknowns) + ridge)
        parameters = np.einsum("suv,sv->su", inverse, growing @ rights)
        misfits = moves - np.tensordot(parameters, design, axes=(1, 2))
        # A point outside the set misses its fit with the covariance Σᵢ + Gᵢ N⁻¹Gᵢᵀ.
        predicted = (inverse.reshape(len(growing), -1) @ spreads).reshape(-1, count, size, size) + blocks
        weights = invert_blocks(predicted.reshape(-1, size, size))[0].reshape(predicted.shape)
        scores = np.where(growing, np.inf, quadratic(weights, misfits))
        omegas, members = (quadratic(own_weights, misfits) * growing).sum(axis=1), growing.sum(axis=1)
        order = scores.argsort(axis=1)
        best = np.take_along_axis(scores, order, axis=1)
        # Without the global test, sets that mix two blocks would outgrow the congruent ones.
        allowed = omega_limits[np.minimum(members[:, None] + 1 + np.arange(count), count)]
        fits = (best <= limit) & (omegas[:, None] + best.cumsum(axis=1) <= allowed)
        # Point by point at first, when each addition still changes the fit much.
        fits &= np.arange(count) < np.maximum(members // 4, 1)[:, None]
        added = np.zeros_like(growing)
        np.put_along_axis(added, order, np.logical_and.accumulate(fits, axis=1), axis=1)
        done = ~added.any(axis=1)
        finished += [
            (-int(mask.sum()), omega, sample[mask]) for mask, omega in zip(growing[done], omegas[done])
        ]
        growing = distinct((growing | added)[~done])
    ranked = {rows.tobytes(): rows for *_, rows in sorted(finished, key=lambda item: item[:2])}
    return [
        rows
        for rows in ranked.values()
        if len(rows) > field.model.fewest_points or size * len(rows) > unknowns
    ]
