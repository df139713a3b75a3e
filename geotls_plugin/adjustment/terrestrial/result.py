"""The adjusted network: points, residuals and their tests."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...common import feedback, limits
from ...common.i18n import tr
from ...coordinates.border import as_geocentric, in_crs
from ...coordinates.crs.systems import facts_of
from ...coordinates.matching import rows_of
from ...coordinates.points import Points
from ...numerics.covariance import BlockCovariance, Covariance, FullCovariance, remove_fitted
from ...numerics.linalg import Array, deviations, transposed
from ...numerics.outliers import OutlierTest
from ...numerics.statistics import noncentrality, shared_alpha
from ..network import AdjustedNetwork
from ..observations import ANGLES, DIRECTION, Observations
from ..variance_factor import GlobalTest
from .components import Component
from .control import Control
from .equations import computed, wrapped
from .levelling import LevellingChecks, drawing_places, levelling_checks
from .network import AXES, Network
from .solution import Solution

_COLUMNS_AT_ONCE = 300


@dataclass(frozen=True, eq=False)
class TerrestrialAdjustment(AdjustedNetwork):
    """An adjusted levelling or total-station network.

    ``residuals``, ``sigmas``, ``redundancy``, ``mdb``, ``excluded``, ``labels`` and ``test`` have an entry
    for each row of the observations, in its unit, and then one for each weighted coordinate, in metres.

    Attributes:
        points: the adjusted points in the stations' CRS, whose precision includes the variance factor.
        vtpv, dof, variance_factor, outliers: of the global test and the outlier test.
        components: for each type of observation, the factor on its sigmas that its residuals ask for.
        defect: how many motions of the whole network the datum stations had to take up.
        site_height: in metres: of points with no height, and where local coordinates are true to scale.

    Example:
        >>> from geotls_plugin import Observations, adjust_terrestrial
        >>> loop = Observations("height_difference", "ABC", "BCA", [1.001, 0.502, -1.500], 0.002)
        >>> result = adjust_terrestrial(loop)
        >>> result.dof, result.defect, result.residuals.round(4).tolist()
        (1, 1, [-0.001, -0.001, -0.001])
    """

    solution: Solution
    global_test: GlobalTest
    test: OutlierTest
    components: list[Component]
    site_height: float

    @property
    def network(self) -> Network:
        return self.solution.problem.network

    @property
    def control(self) -> Control:
        return self.solution.problem.control

    @property
    def observations(self) -> Observations:
        return self.network.observations

    @property
    def defect(self) -> int:
        return self.solution.problem.datum.defect

    @cached_property
    def labels(self) -> list[str]:
        axes = (tr("east"), tr("north"), tr("height"))
        control = [
            tr("{id} (control {axis})", id=self.network.ids[unknown // 3], axis=axes[unknown % 3])
            for unknown in self.control.weighted.tolist()
        ]
        return [*self.observations.labels, *control]

    def _by_row(self, values: Array, *, in_units: bool = False) -> Array:
        factors = np.pad(self.observations.factors, (0, len(self.control.weighted)), constant_values=1)
        return by_row(self.network, values, np.nan) / (factors if in_units else 1)

    @cached_property
    def excluded(self) -> Array:
        return by_row(self.network, np.zeros(len(self.solution.system.residuals), bool), True)

    @cached_property
    def residuals(self) -> Array:
        """Adjusted − observed. A row that was left out has one where the others determine its value."""
        residuals = self._by_row(self.solution.system.residuals, in_units=True)
        if self.excluded.any():
            rows, values = _left_out(self.solution)
            residuals[rows] = values / self.observations.factors[rows]
        return residuals

    @cached_property
    def sigmas(self) -> Array:
        """The standard deviations that gave the weights."""
        return self._by_row(self.solution.system.weights.diagonal() ** -0.5, in_units=True)

    @cached_property
    def redundancy(self) -> Array:
        """The share of an observation's error that shows in its residual, from 0 to 1."""
        return self._by_row(self.solution.system.cofactors.redundancy)

    @cached_property
    def mdb(self) -> Array:
        """The smallest blunder that the outlier test finds in 80 % of cases; NaN where it finds none."""
        sensitivity = self.solution.system.cofactors.sensitivity
        if self.dof < 2:
            return np.full(len(self.labels), np.nan)
        limit = noncentrality(shared_alpha(self.alpha, np.count_nonzero(sensitivity)), 1, self.dof - 1)
        # mdb² = λ σ₀² / (P Q_v P)ᵢᵢ
        squares = limit * self.applied_factor / np.where(sensitivity > 0, sensitivity, np.nan)
        return self._by_row(np.sqrt(squares), in_units=True)

    @cached_property
    def levelling(self) -> LevellingChecks:
        """The differences between the runs of each levelling line, and the misclosures of the loops."""
        return levelling_checks(self.network, self.solution.problem.sigmas)

    @cached_property
    def dimension(self) -> int:
        """1 for heights, 2 for a plane, 3 for space: whichever holds most of the adjusted coordinates."""
        adjusted = (self.network.observed & ~self.control.fixed).any(axis=1)
        counted = self.network.observed[adjusted] if adjusted.any() else self.network.observed
        sizes = [size for size in (3, 2, 1) if self.network.observed[:, AXES[size]].any(axis=0).all()]
        return max(sizes, key=lambda size: size * counted[:, AXES[size]].all(axis=1).sum())

    @cached_property
    def rows(self) -> Array:
        """Which of the network's points are in ``points``: those that have all its coordinates."""
        return np.flatnonzero(self.network.observed[:, AXES[self.dimension]].all(axis=1))

    @cached_property
    def pairs(self) -> Array:
        """(m, 2): each observation's station and target among ``points``, or −1."""
        ends = (self.observations.from_ids, self.observations.to_ids)
        return np.column_stack([rows_of(self.points.ids, ids) for ids in ends])

    @cached_property
    def _stored(self) -> Array:
        """(n, 3) in the CRS, for every point of the network."""
        return self.control.frame.outward(self.solution.coordinates)

    @cached_property
    def _to_stored(self) -> Array:
        """(n, 3, 3): from the frame's axes to those along which the CRS states a precision."""
        return transposed(self.control.frame.axes(self.solution.coordinates))

    def _datum_terms(self) -> tuple[Array, Array, Array]:
        """G, Q Kᵀ and K Q Kᵀ of the S-transformation Q ← (I − G K) Q (I − G K)ᵀ."""
        datum = self.solution.problem.datum
        basis = datum.basis(self.solution.coordinates) * ~self.control.fixed.reshape(-1, 1)
        estimator = datum.estimator(basis)
        cross = self.solution.system.cofactors_times(estimator.T)
        return basis, cross, estimator @ cross

    @cached_property
    def _covariance(self) -> BlockCovariance:
        """Of every point of the network, along the CRS's axes."""
        blocks = self.solution.system.cofactors.points
        if self.defect:
            basis, cross, own = self._datum_terms()
            shape = (len(blocks), 3, self.defect)
            blocks = remove_fitted(blocks, basis.reshape(shape), cross.reshape(shape), own)
            blocks[:, range(3), range(3)] = deviations(blocks) ** 2  # a lone datum station has 0, not −1e-22
        return BlockCovariance(blocks * self.applied_factor).mapped(self._to_stored)

    @cached_property
    def _places(self) -> Array | None:
        """(n, 2): where to draw levelled points."""
        known = ~np.isnan(self.control.given[:, :1]) | self.network.observed[:, :1]
        return drawing_places(self.network, np.where(known, self._stored[:, :2], np.nan))

    def _as_points(self, covariance: Covariance) -> Points:
        """``covariance`` is over ``rows`` and the axes of ``dimension``."""
        axes, stored = AXES[self.dimension], self._stored[self.rows]
        places = self._places if self.dimension == 1 else None
        points = Points(
            stored[:, axes] if places is None else np.column_stack([places[self.rows], stored[:, 2]]),
            [self.network.ids[row] for row in self.rows],
            crs=self.control.frame.crs,
            name=self.observations.name,
            variance_factor=self.applied_factor,
            dof=self.global_test.applied_dof,
        )
        if places is not None:
            return points.replace(covariance=_heights_on_a_map(covariance), heights_only=True)
        points = points.replace(covariance=covariance)
        if self.control.geocentric and self.dimension == 3:
            return in_crs(as_geocentric(points), self.control.geocentric)
        return points

    @cached_property
    def points(self) -> Points:
        """The adjusted points with a covariance block each, the variance factor included."""
        return self._as_points(self._covariance.take(self.rows).along(AXES[self.dimension]))

    def correlated_points(self) -> Points:
        """The same with the full covariance matrix, as a deformation analysis wants them.

        Levelled points have their heights alone here, with no x and y.
        """
        axes = AXES[self.dimension]
        index = (3 * self.rows[:, None] + axes).ravel()
        limits.require_covariance_rows(len(index))
        matrix = np.empty((len(index), len(index)))
        for start in range(0, len(index), _COLUMNS_AT_ONCE):
            feedback.progress()
            part = index[start : start + _COLUMNS_AT_ONCE]
            units = np.zeros((self.solution.coordinates.size, len(part)))
            units[part, np.arange(len(part))] = 1
            matrix[start : start + len(part)] = self.solution.system.cofactors_times(units)[index].T
        if self.defect:
            basis, cross, own = self._datum_terms()
            half = basis[index] @ own / 2 - cross[index]
            matrix += np.hstack([half, basis[index]]) @ np.hstack([basis[index], half]).T
        matrix *= self.applied_factor
        covariance = FullCovariance(matrix, len(axes))
        turn = self._to_stored[self.rows][:, axes][:, :, axes]
        if not (turn == np.eye(len(axes))).all():
            covariance = covariance.mapped(turn)
        if self.dimension == 1:
            return self.points.along([self.points.size - 1]).replace(covariance=covariance)
        return self._as_points(covariance)

    @cached_property
    def local_blocks(self) -> Array:
        """(n, k, k): the covariances of ``points`` along east, north and up, as far as they have these."""
        covariance = self._covariance.take(self.rows).mapped(facts_of(self.control.frame.crs).axes)
        return covariance.along(AXES[self.dimension]).blocks

    @cached_property
    def partial_points(self) -> dict[str, tuple[Array, Array]]:
        """The adjusted points that lack a coordinate of ``points``, or have one more.

        By id: x, y, z and their standard deviations, with NaN for what was not observed.
        """
        wanted = np.isin(np.arange(3), AXES[self.dimension])
        known = self.network.observed
        shown = wanted & known[:, wanted].all(axis=1, keepdims=True)
        rows = np.flatnonzero((known & ~self.control.fixed & ~shown).any(axis=1))
        values = np.where(known, [self._stored, deviations(self._covariance.blocks)], np.nan)
        return {self.network.ids[row]: (values[0, row], values[1, row]) for row in rows.tolist()}


def by_row(network: Network, values: Array, otherwise: object) -> Array:
    """From the system's rows to those of the table, which may have some that were left out."""
    extra = len(values) - len(network)
    spread = np.full(len(network.observations) + extra, otherwise, values.dtype)
    spread[np.concatenate([network.rows, len(network.observations) + np.arange(extra)])] = values
    return spread


def _heights_on_a_map(covariance: Covariance) -> BlockCovariance:
    blocks = np.full((len(covariance.blocks), 3, 3), np.nan)
    blocks[:, 2:, 2:] = covariance.blocks
    return BlockCovariance(blocks)


def _left_out(solution: Solution) -> tuple[Array, Array]:
    """The rows that were left out, and their residuals against the adjusted points, in metres or radians."""
    problem, used = solution.problem, solution.problem.network
    whole = Network(used.observations, np.arange(len(used.observations)))
    number = {name: row for row, name in enumerate(used.ids)}
    rows = np.array([number.get(name, -1) for name in whole.ids])
    known = used.observed[rows] & (rows >= 0)[:, None]
    coordinates = solution.coordinates[rows]
    residuals = computed(whole, coordinates, problem.earth) - whole.values
    kept = np.isin(whole.rows, used.rows)
    # A direction's orientation is that of its set's directions which stayed in.
    turns = np.full(len(whole.set_stations) + 1, np.nan)
    inside = whole.of(DIRECTION) & kept
    adjusted = by_row(used, solution.system.residuals, np.nan)[: len(whole)]
    turns[whole.sets[inside]] = residuals[inside] - adjusted[inside]
    residuals -= np.where(whole.of(DIRECTION), turns[whole.sets], 0)
    residuals = np.where(whole.of(*ANGLES), wrapped(residuals), residuals)
    has_all = (known[whole.starts] & known[whole.ends] & known[whole.backs]) | ~whole.depends_on
    return np.flatnonzero(~kept), np.where(has_all.all(axis=1), residuals, np.nan)[~kept]
