"""Adjustment of a GNSS baseline network: free, fixed, or with weighted control."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ... import feedback, limits
from ...coordinates.drawing import suitable_scale
from ...coordinates.frames import PlanView
from ...coordinates.points import Points
from ...coordinates.stations import require_connected
from ...errors import require_alpha
from ...i18n import listed, tr
from ...numerics.covariance import BlockCovariance, FullCovariance, remove_fitted
from ...numerics.linalg import Array, deviations, traces
from ...numerics.outliers import OutlierTest, find_outliers
from ...numerics.statistics import confidence_factor, noncentrality, shared_alpha, variance_factor_bounds
from ...planning.plan import warn_of_unchecked
from ...public import Warned, public
from ..control import Control, chained_coordinates, resolve_control
from .observations import BaselineSystem
from .vectors import Baselines, split_clusters

# Below this the baselines close exactly, as computed ones do, and say nothing about their precision.
_EXACT_CLOSURE = 1e-9


@dataclass(frozen=True, eq=False)
class Adjustment(Warned):
    """Observations are the baselines in their order, then the weighted control stations."""

    baselines: Baselines
    ids: list[str]
    pairs: Array
    control: Control
    coordinates: Array
    alpha: float
    test: OutlierTest
    system: BaselineSystem
    unknown: Array  # the rows of the stations that the system solves for

    @property
    def vtpv(self) -> float:
        return self.system.omega

    @property
    def dof(self) -> int:
        return self.system.dof

    @property
    def variance_factor(self) -> float:
        """Taken as 1 where there is no redundancy."""
        return self.vtpv / self.dof if self.dof else 1.0

    @property
    def applied_factor(self) -> float:
        """The factor in the stations' precision."""
        return self.variance_factor if self.variance_factor > _EXACT_CLOSURE else 1.0

    @property
    def bounds(self) -> tuple[float, float]:
        """The variance factors that pass the two-sided global test."""
        return variance_factor_bounds(self.alpha, self.dof) if self.dof else (1.0, 1.0)

    @property
    def passes(self) -> bool:
        return self.bounds[0] <= self.variance_factor <= self.bounds[1]

    @property
    def residuals(self) -> Array:
        """(m, 3): adjusted − observed."""
        return self.system.residuals

    @property
    def redundancy(self) -> Array:
        return self.system.redundancy

    @cached_property
    def labels(self) -> list[str]:
        control = [tr("{id} (control)", id=self.ids[row]) for row in self.control.weighted]
        return [*map(self.baselines.label, range(len(self.baselines))), *control]

    def labelled(self, mask: Array) -> list[str]:
        return [label for label, chosen in zip(self.labels, mask) if chosen]

    @property
    def outliers(self) -> list[str]:
        return self.labelled(self.test.outlier)

    @property
    def mdb(self) -> Array:
        """The smallest blunder found with power 0.8 in each observation's weakest direction, or NaN."""
        checked = self.system.checked
        if self.dof <= 3:
            return np.full(len(checked), np.nan)
        limit = noncentrality(shared_alpha(self.alpha, int(checked.sum())), 3, self.dof - 3)
        weakest = np.where(checked, np.linalg.eigvalsh(self.system.sensitivity)[:, 0], np.nan)
        return np.sqrt(limit * self.applied_factor / weakest)

    def _datum_terms(self) -> tuple[Array, Array]:
        """Of the mean of the datum stations: its cofactors with each station (n, 3, 3), and its own."""
        share = np.zeros((len(self.ids), 3, 3))
        share[self.control.datum] = np.eye(3) / max(len(self.control.datum), 1)
        cross = np.zeros_like(share)
        cross[self.unknown] = self.system.solve(share[self.unknown].reshape(-1, 3)).reshape(-1, 3, 3)
        return cross, np.einsum("nab,nbc->ac", share, cross)

    @cached_property
    def _covariance(self) -> BlockCovariance:
        blocks = np.zeros((len(self.ids), 3, 3))
        blocks[self.unknown] = self.system.station_blocks
        if self.control.is_free:
            blocks = remove_fitted(blocks, np.tile(np.eye(3), (len(blocks), 1, 1)), *self._datum_terms())
        return BlockCovariance(blocks * self.applied_factor)

    @cached_property
    def points(self) -> Points:
        """The adjusted stations with a covariance block each, the variance factor included."""
        points = Points(
            self.coordinates,
            self.ids,
            crs=self.control.crs,
            name=self.baselines.name,
            variance_factor=self.applied_factor,
            dof=self.dof if self.variance_factor > _EXACT_CLOSURE else 0,
        )
        return points.replace(covariance=self._covariance)

    @cached_property
    def plan(self) -> PlanView:
        return PlanView(self.points)

    @cached_property
    def local_blocks(self) -> Array:
        """The covariances along east, north and up; along x, y and z where the position is arbitrary."""
        return self._covariance.mapped(self.plan.local).blocks

    @property
    def confidence(self) -> tuple[Array, float]:
        """Blocks and a factor for the horizontal confidence ellipses."""
        return self.local_blocks[:, :2, :2], confidence_factor(self.alpha, 2, self.points.dof or math.inf)

    def exaggeration(self) -> float:
        """An enlargement of the ellipses that suits the network."""
        blocks, factor = self.confidence
        return suitable_scale(self.plan.xy, 3 * factor * float(deviations(blocks).max()))

    def correlated_points(self) -> Points:
        """The same with the full covariance matrix, as a deformation analysis wants them."""
        count = len(self.ids)
        limits.require_covariance_rows(3 * count)
        index = (3 * self.unknown[:, None] + np.arange(3)).ravel()
        matrix = np.zeros((3 * count, 3 * count))
        for start in range(0, len(index), 300):
            feedback.progress()
            part = index[start : start + 300]
            matrix[np.ix_(part, index)] = self.system.solve(np.eye(len(index), len(part), -start)).T
        if self.control.is_free:
            cross, own = self._datum_terms()
            grid = matrix.reshape(count, 3, count, 3)
            grid -= (cross - own)[:, :, None]
            grid -= cross.transpose(2, 0, 1)
        matrix *= self.applied_factor
        return self.points.replace(covariance=FullCovariance(matrix, 3))


def _approximate(control: Control, pairs: Array, vectors: Array) -> Array:
    known = control.coordinates.copy()
    if np.isnan(known).all():
        known[0] = 0
    anchors = control.fixed.copy()
    anchors[control.weighted] = True
    coordinates = chained_coordinates(
        pairs, vectors, np.where(anchors[:, None], known, np.nan) if anchors.any() else known
    )
    coordinates[control.fixed] = known[control.fixed]
    return coordinates


def _placed(control: Control, coordinates: Array) -> Array:
    """A free network, shifted so that its datum stations lie on their given coordinates on average."""
    given = np.flatnonzero(~np.isnan(control.coordinates[:, 0]))
    if not len(given):
        return coordinates - coordinates[control.datum].mean(axis=0)
    rows = np.intersect1d(control.datum, given)
    rows = rows if len(rows) else given
    return coordinates + (control.coordinates[rows] - coordinates[rows]).mean(axis=0)


def _warn_about(result: Adjustment) -> None:
    result.baselines.warn_of_frames()
    unchecked = ~result.system.checked & (np.arange(len(result.redundancy)) < len(result.baselines))
    if unchecked.any():
        warn_of_unchecked(result.labelled(unchecked))
    if result.variance_factor <= _EXACT_CLOSURE:
        feedback.warn(
            tr("The baselines close exactly, so their stated precision is used with a variance factor of 1.")
        )
    elif not result.passes:
        feedback.warn(
            tr(
                "The global test fails: the variance factor {factor:.4g} is outside {low:.3g} to {high:.3g}. "
                "The stated covariances are too large or too small, or there is a blunder.",
                factor=result.variance_factor,
                low=result.bounds[0],
                high=result.bounds[1],
            )
        )
    if result.test.inseparable.any():
        feedback.warn(
            tr(
                "These baselines only check each other, so the test cannot say which is wrong: {ids}.",
                ids=listed(result.labelled(result.test.inseparable), 30),
            )
        )


@public
def adjust_network(
    baselines: Baselines,
    stations: Points | None = None,
    *,
    fixed: Iterable[object] | None = None,
    datum: Iterable[object] | None = None,
    alpha: float = 0.05,
) -> Adjustment:
    """Adjust baselines in one sparse solution.

    Args:
        stations: control or approximate coordinates. Those with a precision are weighted control.
        fixed: ids of stations to hold. With none, and no weighted control, the network is free.
        datum: ids over which a free network has the minimum trace; by default the given stations, or all.
        alpha: the significance level of the global test, and of the outlier tests together.
    """
    require_alpha(alpha)
    ids, pairs = baselines.stations()
    limits.require_within(len(ids), limits.NETWORK_STATIONS, tr("Stations"))
    require_connected(ids, pairs, baselines.name)
    control = resolve_control(ids, stations, fixed, datum)
    coordinates = _approximate(control, pairs, baselines.vectors)
    held = control.fixed.copy()
    if control.is_free:
        held[np.bincount(pairs.ravel()).argmax()] = True  # any one; the datum is changed afterwards
    unknown, weighted = np.flatnonzero(~held), control.weighted
    column = np.where(held, -1, np.cumsum(~held) - 1)

    misclosures = baselines.vectors - (coordinates[pairs[:, 1]] - coordinates[pairs[:, 0]])
    ends, blocks, clusters = column[pairs], baselines.covariances, list(baselines.clusters)
    if control.covariance and len(weighted):
        # A control station is a baseline from the Earth's centre.
        clusters += split_clusters(control.covariance, len(pairs) + np.arange(len(weighted)))
        ends = np.concatenate([ends, np.column_stack([np.full(len(weighted), -1), column[weighted]])])
        blocks = np.concatenate([blocks, control.covariance.blocks])
        misclosures = np.concatenate([misclosures, control.coordinates[weighted] - coordinates[weighted]])
    feedback.progress(0.1)
    system = BaselineSystem(len(unknown), ends, misclosures, blocks, clusters)
    feedback.progress(0.7)
    coordinates[unknown] += system.corrections
    test = find_outliers(system.shares(), len(ends), alpha, noise=1e-16 / traces(blocks).min())
    if control.is_free:
        coordinates = _placed(control, coordinates)
    result = Adjustment(baselines, ids, pairs, control, coordinates, alpha, test, system, unknown)
    _warn_about(result)
    return result
