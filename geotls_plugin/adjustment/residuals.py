"""What an adjustment says of each observation, in the rows of the user's tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..coordinates.matching import rows_of
from ..numerics.linalg import Array
from ..numerics.outliers import OutlierTest
from .equations import Part, network_equations
from .exclusion import numbered
from .kinds.coordinate import Coordinates
from .network import Network

if TYPE_CHECKING:
    from .result import Adjustment


@dataclass(frozen=True, eq=False)
class Residuals:
    """The observations, the baselines or the weighted control of a result, with an entry for every row.

    Values are in each row's own unit, and (m, 3) along the geocentric axes for baselines and for control that
    is adjusted with baselines alone. Rows that were left out have NaN where they have no figure.
    """

    result: Adjustment
    part: Part

    def __len__(self) -> int:
        return len(self._asked_out)

    @cached_property
    def _asked_out(self) -> Array:
        none = np.zeros(len(self.result.control.weighted.points), bool)
        return self.result.survey.excluded.get(self.part, none)

    @property
    def _is_adjusted(self) -> bool:
        return self.part in self.result.solution.system.equations

    def _spread(self, values: Array, fill: float = np.nan) -> Array:
        spread = np.full((len(self), *values.shape[1:]), fill, values.dtype)
        spread[~self._asked_out] = values
        return spread

    def _in_units(self, values: Array) -> Array:
        """From (m, k) or (m,) in metres or radians."""
        values = values[:, 0] if values.shape[1:] == (1,) else values
        table = self.result.observations
        return values / table.factors if self.part is Part.OBSERVATIONS and table is not None else values

    def _nothing(self) -> Array:
        return np.zeros((0, 3 if self.part is Part.BASELINES else 1))

    @cached_property
    def labels(self) -> list[str]:
        if self.part is Part.CONTROL:
            return numbered(self.result.control.weighted.labels(self.result.ids))
        table = self.result.observations if self.part is Part.OBSERVATIONS else self.result.baselines
        return [] if table is None else table.labels

    @cached_property
    def rejected(self) -> Array:
        """Which rows the adjustment itself left out, as outliers."""
        weights = self.result.solution.problem.weights.get(self.part)
        return self._spread(np.zeros(0, bool) if weights is None else ~weights.used, False)

    @property
    def excluded(self) -> Array:
        return self._asked_out | self.rejected

    @cached_property
    def test(self) -> OutlierTest:
        own, whole = self.result.tests.get(self.part), OutlierTest.empty(len(self))
        return whole if own is None else whole.overlaid(np.flatnonzero(~self._asked_out), own)

    @cached_property
    def residuals(self) -> Array:
        """Adjusted − observed. A row that was left out has one where the others determine its value."""
        system = self.result.solution.system
        residuals = self._spread(
            system.of(self.part, system.residuals) if self._is_adjusted else self._nothing()
        )
        if self._asked_out.any():
            residuals[self._asked_out] = _of_left_out(self.result, self.part)
        return self._in_units(residuals)

    @cached_property
    def sigmas(self) -> Array:
        """The standard deviations that gave the weights."""
        weights = self.result.solution.problem.weights.get(self.part)
        return self._in_units(self._spread(self._nothing() if weights is None else weights.sigmas))

    @cached_property
    def redundancy(self) -> Array:
        """The share of an observation's error that shows in its residual, from 0 to 1."""
        numbers = self._spread(self.result.solution.system.reliability.redundancy.get(self.part, np.zeros(0)))
        return np.where(self.rejected, np.nan, numbers)

    @cached_property
    def mdb(self) -> Array:
        """The smallest blunder that the outlier test finds in 80 % of cases; NaN where it finds none."""
        result = self.result
        own = (
            result.solution.system.reliability.detectable(self.part, result.alpha)
            if self._is_adjusted
            else np.zeros(0)
        )
        return self._in_units(self._spread(own * np.sqrt(result.applied_factor)))

    @cached_property
    def pairs(self) -> Array:
        """(m, 2): each row's two ends among the result's ``points``, or −1. Control has its station twice."""
        result, network = self.result, self.result.network
        table = result.observations if self.part is Part.OBSERVATIONS else result.baselines
        if self.part is Part.CONTROL or table is None:
            return result.places[result.control.weighted.points[: len(self), None].repeat(2, axis=1)]
        if self._asked_out.any():
            return np.column_stack(
                [rows_of(result.points.ids, ids) for ids in (table.from_ids, table.to_ids)]
            )
        sights = np.column_stack([network.starts, network.ends])
        return result.places[sights if self.part is Part.OBSERVATIONS else network.pairs]


def in_a_row(columns: Sequence[Array]) -> Array:
    """One array from those of several tables. Beside vectors, a single value stands in the first column."""
    columns = [column for column in columns if len(column)] or columns[:1]
    if len({column.ndim for column in columns}) == 1:
        return np.concatenate(columns)
    wide = (column if column.ndim == 2 else column[:, None] * [1, np.nan, np.nan] for column in columns)
    return np.concatenate(list(wide))


def _of_left_out(result: Adjustment, part: Part) -> Array:
    """(m, k): the residuals of the rows that the user left out, as if they took part with no weight."""
    solution, used, survey = result.solution, result.network, result.survey
    count, extra = len(used.ids), np.flatnonzero(survey.excluded[part])
    if part is Part.OBSERVATIONS:
        whole = Network(used.observations, np.concatenate([used.rows, extra]), first=used.ids)
        needed, first = whole.depends_on[len(used) :, None], len(used)
        points = np.column_stack([whole.starts, whole.ends, whole.backs])[first:]
    else:
        baselines = survey.baselines and survey.baselines.without(~survey.excluded[part])
        whole = Network(None, np.zeros(0, int), baselines, first=used.ids)
        needed, first, points = np.ones((1, 1, 3), bool), 0, whole.pairs
    # Points that only these rows reach stand anywhere, and their rows get NaN.
    rows = np.minimum(np.arange(len(whole.ids)), count - 1)
    known = used.observed[rows] & (np.arange(len(rows)) < count)[:, None]
    shares = np.zeros(len(whole))
    if first:
        shares[:first] = solution.problem.weights[part].own[:, 0, 0]
    earth = solution.problem.earth.at_points(rows)
    equations = network_equations(whole, Coordinates.joined([]), earth, solution.at[rows], shares)[part]
    unknowns = np.full((whole.geoid_node + 1, 3), np.nan)  # also for a set that is left out whole
    unknowns[: len(rows)], unknowns[-1] = solution.system.solution[rows], solution.system.solution[-1]
    sets = min(len(used.set_stations), len(whole.set_stations))
    unknowns[len(rows) : len(rows) + sets] = solution.system.solution[count : count + sets]
    nodes, derivatives, misclosures = (column[first:] for column in equations)
    residuals = np.einsum("mska,msa->mk", derivatives, unknowns[nodes]) - misclosures
    return np.where((known[points] | ~needed).all(axis=(1, 2))[:, None], residuals, np.nan)
