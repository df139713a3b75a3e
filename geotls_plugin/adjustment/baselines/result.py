"""The result of adjusting GNSS baselines."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...common import feedback, limits
from ...coordinates.border import local_axes
from ...coordinates.matching import rows_of
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance, FullCovariance, remove_fitted
from ...numerics.linalg import Array, multiply
from ...numerics.outliers import OutlierTest
from ..control import Control, control_label
from ..network import AdjustedNetwork
from ..variance_factor import GlobalTest
from ..vectors import Baselines
from .blunders import Blunders
from .misclosures import Misclosures, loop_misclosures
from .system import BaselineSystem
from .target import in_target

_COLUMNS_AT_ONCE = 300  # of the full covariance matrix


@dataclass(frozen=True, eq=False)
class Adjustment(AdjustedNetwork):
    """An adjusted baseline network. Lengths are metres.

    The observations are the baselines in their order, the left-out ones included, and then the weighted
    control stations.

    Attributes:
        coordinates: (n, 3), geocentric whatever the CRS of ``points``.
        excluded: for each observation, whether it was left out.
        baseline_factor: what the baselines' variances were multiplied by before weighted control joined them.
    """

    baselines: Baselines
    excluded: Array
    ids: list[str]
    control: Control
    coordinates: Array
    global_test: GlobalTest
    baseline_factor: float
    target_crs: str | None
    system: BaselineSystem
    blunders: Blunders

    def _spread(self, values: Array, fill: float) -> Array:
        """Values of the adjusted observations, with ``fill`` for those that were left out."""
        result = np.full((len(self.excluded), *values.shape[1:]), fill, values.dtype)
        result[~self.excluded] = values
        return result

    @cached_property
    def used(self) -> Baselines:
        """The baselines that were not left out."""
        return self.baselines.without(self.excluded[: len(self.baselines)])

    @cached_property
    def pairs(self) -> Array:
        """Each baseline's two rows among the stations; −1 for a station that only left-out ones reach."""
        if not self.excluded.any():
            return self.system.pairs[: len(self.baselines)]
        ends = (self.baselines.from_ids, self.baselines.to_ids)
        return np.column_stack([rows_of(self.ids, names) for names in ends])

    @cached_property
    def labels(self) -> list[str]:
        return [*self.baselines.labels, *(control_label(self.ids[row]) for row in self.control.weighted)]

    @cached_property
    def test(self) -> OutlierTest:  # type: ignore[override]
        own = self.blunders.test
        return OutlierTest(
            t=self._spread(own.t, np.nan),
            t_crit=self._spread(own.t_crit, np.nan),
            outlier=self._spread(own.outlier, False),
            inseparable=self._spread(own.inseparable, False),
        )

    @cached_property
    def residuals(self) -> Array:
        """(m, 3): adjusted − observed, along the geocentric axes."""
        residuals = self._spread(self.system.residuals, np.nan)
        rows = np.flatnonzero(self.excluded[: len(self.pairs)] & (self.pairs.min(axis=1) >= 0))
        starts, ends = self.coordinates[self.pairs[rows].T]
        residuals[rows] = ends - starts - self.baselines.vectors[rows]
        return residuals

    @property
    def is_placed(self) -> bool:
        """Whether the network has a position on the Earth, and so an east, a north and an up."""
        return self.geocentric.kind == "geocentric"

    @cached_property
    def axes(self) -> Array:
        """(n, 3, 3): each station's east, north and up; x, y and z where the network is not placed."""
        return local_axes(self.points)

    @property
    def local_residuals(self) -> Array:
        """(m, 3): along east, north and up at each baseline's end. NaN where the network is not placed."""
        at = np.concatenate([self.pairs[:, 1], self.control.weighted])
        return multiply(self.axes[at], self.residuals) * (1.0 if self.is_placed else np.nan)

    @property
    def redundancy(self) -> Array:
        """The share of each observation's error that shows in its residual, from 0 to 1."""
        return self._spread(self.blunders.redundancy, np.nan)

    @property
    def mdb(self) -> Array:
        """The smallest blunder found with power 0.8 in each observation's weakest direction, or NaN."""
        return self._spread(self.blunders.detectable(self.applied_factor), np.nan)

    @cached_property
    def loops(self) -> Misclosures:
        """The misclosures of independent short loops, none of which lies within one session."""
        labels = self.labelled(~self.excluded)
        return loop_misclosures(self.used.scaled(self.baseline_factor), labels, self.global_test)

    @cached_property
    def _datum_terms(self) -> tuple[Array, Array]:
        """Of the mean of the datum stations: its cofactors with each station (n, 3, 3), and its own."""
        share, unknown = np.zeros((len(self.ids), 3, 3)), self.system.unknown
        share[self.control.datum] = np.eye(3) / len(self.control.datum)
        cross = np.zeros_like(share)
        cross[unknown] = self.system.solve(share[unknown].reshape(-1, 3)).reshape(-1, 3, 3)
        return cross, np.einsum("nab,nbc->ac", share, cross)

    @cached_property
    def _blocks(self) -> BlockCovariance:
        blocks = self.system.station_blocks
        if self.control.is_free:
            blocks = remove_fitted(blocks, np.tile(np.eye(3), (len(blocks), 1, 1)), *self._datum_terms)
        return BlockCovariance(blocks * self.applied_factor)

    @cached_property
    def geocentric(self) -> Points:
        """The adjusted stations along the geocentric axes, with a covariance block each."""
        points = Points(
            self.coordinates,
            self.ids,
            crs=self.control.crs,
            name=self.baselines.name,
            variance_factor=self.applied_factor,
            dof=self.global_test.applied_dof,
        )
        return points.replace(covariance=self._blocks)

    def _delivered(self, points: Points) -> Points:
        return in_target(points, self.target_crs) if self.target_crs else points

    @cached_property
    def points(self) -> Points:
        """The adjusted stations in the target CRS, else geocentric, with the variance factor included."""
        return self._delivered(self.geocentric)

    @cached_property
    def local_blocks(self) -> Array:
        """The covariances along east, north and up; along x, y and z where the position is arbitrary."""
        return self._blocks.mapped(self.axes).blocks

    def correlated_points(self) -> Points:
        """The same as ``points`` with the full covariance matrix, as a deformation analysis wants them."""
        count = len(self.ids)
        limits.require_covariance_rows(3 * count)
        index = (3 * self.system.unknown[:, None] + np.arange(3)).ravel()
        matrix = np.zeros((3 * count, 3 * count))
        for start in range(0, len(index), _COLUMNS_AT_ONCE):
            feedback.progress()
            part = index[start : start + _COLUMNS_AT_ONCE]
            matrix[np.ix_(part, index)] = self.system.solve(np.eye(len(index), len(part), -start)).T
        if self.control.is_free:
            # The S-transformation to the datum stations' mean d: Qᵢⱼ − Q_id − Q_dj + Q_dd.
            cross, own = self._datum_terms
            grid = matrix.reshape(count, 3, count, 3)
            grid -= (cross - own)[:, :, None]
            grid -= cross.transpose(2, 0, 1)
        matrix *= self.applied_factor
        with feedback.muted():  # ``points`` has said all that there is to say about the conversion
            return self._delivered(self.geocentric.replace(covariance=FullCovariance(matrix, 3)))
