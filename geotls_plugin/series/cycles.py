"""Putting each cycle of measurements on the reference points, all cycles at once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..numerics.linalg import Array, multiply, transposed
from ..transformation.models import ROTATIONS

_THIN = 1e-3  # of their length: points nearer than this to a line do not fix the turn about it
_ONE_PLACE = 1e-3  # metres
_REFINEMENTS = 3


def cycle_numbers(days: Array, window: float) -> Array:
    """(n,): the cycle of each time. One begins at a time, and takes all within ``window`` days of it."""
    times, index = np.unique(days, return_inverse=True)
    if not window:
        return index
    begins, first = np.zeros(len(times), bool), 0
    following = np.searchsorted(times, times + window * (1 + 1e-9), side="right")
    while first < len(times):
        begins[first], first = True, following[first]
    return (np.cumsum(begins) - 1)[index]


def _sums(groups: Array, values: Array, count: int) -> Array:
    """The sum of the values, of any shape, in each group."""
    columns = values.reshape(len(values), -1).T if len(values) else np.zeros((np.prod(values.shape[1:]), 0))
    sums = [np.bincount(groups, column, minlength=count) for column in columns]
    return np.column_stack(sums).reshape(count, *values.shape[1:])


def _means(groups: Array, values: Array, count: int) -> Array:
    return _sums(groups, values, count) / np.maximum(np.bincount(groups, minlength=count), 1)[:, None]


@dataclass(frozen=True)
class CycleDatum:
    """What may differ between cycles: a shift, a turn in the first ``turning`` axes, and their scale."""

    size: int
    turning: int
    scaled: bool

    @classmethod
    def named(cls, name: str, size: int) -> CycleDatum:
        """One of ``DATUMS`` other than "none", for coordinates whose last axis of three is the vertical."""
        turning = 0 if name == "translation" or size == 1 else 2 if name.startswith("levelled") else size
        return cls(size, turning, scaled=turning > 0 and name in ("similarity", "levelled_scaled"))

    @property
    def plain(self) -> CycleDatum:
        """With no tilt and no scale."""
        return CycleDatum(self.size, min(self.turning, 2), scaled=False)

    @property
    def fewest_points(self) -> int:
        return max(self.turning, 1)

    def redundancy(self, points: int) -> int:
        turns = self.turning * (self.turning - 1) // 2
        return points * self.size - (self.size + turns + self.scaled)

    def checks(self, positions: Array) -> Array:
        """(m,): the share of each point's movement that stays visible, in its worst direction.

        It is the least eigenvalue of the point's block of I − A A⁺, with A the datum's design matrix.
        """
        count, axes = len(positions), self.turning
        centred = positions - positions.mean(axis=0)
        columns = [np.tile(axis, (count, 1)) for axis in np.eye(self.size)]
        for generator in [*ROTATIONS[axes], *([np.eye(axes)] if self.scaled else [])] if axes else []:
            columns.append(np.pad(centred[:, :axes] @ generator.T, ((0, 0), (0, self.size - axes))))
        basis = np.linalg.qr(np.column_stack([column.ravel() for column in columns]))[0]
        blocks = basis.reshape(count, self.size, -1)
        return 1 - np.linalg.eigvalsh(blocks @ transposed(blocks))[:, -1]

    def fit(self, cycles: Array, source: Array, target: Array, count: int) -> tuple[Array, Array, Array]:
        """Each cycle's t and M of target = t + M source (Procrustes), and whether its points fix them."""
        source_centres, target_centres = _means(cycles, source, count), _means(cycles, target, count)
        matrices = np.tile(np.eye(self.size), (count, 1, 1))
        fixed = np.bincount(cycles, minlength=count) >= self.fewest_points
        if axes := self.turning:
            ours = (source - source_centres[cycles])[:, :axes]
            theirs = (target - target_centres[cycles])[:, :axes]
            spread = np.maximum(np.bincount(cycles, (ours**2).sum(axis=1), count), _ONE_PLACE**2)
            # With Σ y xᵀ = U S Vᵀ, the rotation is U D Vᵀ and the scale tr(D S) / Σ |x|²; D bars a mirror.
            left, values, right = np.linalg.svd(_sums(cycles, theirs[:, :, None] * ours[:, None], count))
            signs = np.ones((count, axes))
            signs[:, -1] = np.sign(np.linalg.det(left @ right))
            scales = (signs * values).sum(axis=1) / spread if self.scaled else np.ones(count)
            matrices[:, :axes, :axes] = scales[:, None, None] * (left * signs[:, None]) @ right
            fixed &= values[:, axes - 2] > np.maximum(_THIN**2 * values[:, 0], _ONE_PLACE**2)
        return target_centres - multiply(matrices, source_centres), matrices, fixed


@dataclass(frozen=True, eq=False)
class Cycles:
    """Rows of coordinates (n, k), with the number of each one's point and cycle."""

    points: Array
    cycles: Array
    coordinates: Array

    def take(self, rows: Array) -> Cycles:
        return Cycles(self.points[rows], self.cycles[rows], self.coordinates[rows])

    def aligned(self, members: Array, datum: CycleDatum) -> Array:
        """(n, k): the coordinates with each cycle put on the mean positions of the ``members``.

        The datum is that of the first cycle in which they fix one. A cycle in which they do not is NaN.
        """
        count, point_count = int(self.cycles.max()) + 1, int(self.points.max()) + 1
        own = self.take(np.isin(self.points, members))
        shifts, matrices, fixed = datum.fit(own.cycles, own.coordinates, own.coordinates, count)
        fixed &= np.cumsum(fixed) == 1
        refinements = 0
        # Reference points that the first cycle lacks are placed through later ones, and then serve too.
        while fixed.any() and refinements < _REFINEMENTS:
            feedback.progress()
            placed = own.take(fixed[own.cycles])
            moved = shifts[placed.cycles] + multiply(matrices[placed.cycles], placed.coordinates)
            positions = _means(placed.points, moved, point_count)
            known = own.take(np.isin(own.points, placed.points))
            before = fixed.sum()
            shifts, matrices, fixed = datum.fit(
                known.cycles, known.coordinates, positions[known.points], count
            )
            refinements += fixed.sum() <= before
        shifts[~fixed] = np.nan
        return shifts[self.cycles] + multiply(matrices[self.cycles], self.coordinates)
