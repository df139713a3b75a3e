"""A survey plan and its figures: precision, redundancy, and how it compares with the criterion."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .. import feedback
from ..coordinates.crs.geocentric import precision_axes, with_height
from ..coordinates.points import Points
from ..coordinates.stations import Pair, cartesian, lengths_of, require_connected, station_rows
from ..errors import GeoTLSError, require_alpha
from ..i18n import listed, tr
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array
from ..numerics.statistics import noncentrality, shared_alpha
from ..public import Warned, public
from .criterion import CENTIMETRE, Criterion

_UNCHECKED = 1e-7


@dataclass(frozen=True, eq=False)
class SurveyPlan(Warned):
    """``component_weights`` is (m, 3) along the Cartesian axes, or (m, 1) for all three, in 1/cm²."""

    stations: Points
    pairs: Array
    component_weights: Array
    criterion: Criterion
    alpha: float

    @property
    def baselines(self) -> list[tuple[str, str]]:
        """The two ids of each baseline."""
        return list(zip(self.stations.named(self.pairs[:, 0]), self.stations.named(self.pairs[:, 1])))

    @property
    def weights(self) -> Array:
        """(1 cm / sigma)² of each baseline, for its most demanding component."""
        return self.component_weights.max(axis=1)

    @property
    def sigmas(self) -> Array:
        """The standard deviation to reach in each component of each baseline, in metres."""
        return CENTIMETRE / np.sqrt(self.weights)

    @property
    def lengths(self) -> Array:
        return lengths_of(self.criterion.coordinates, self.pairs)

    @cached_property
    def _cofactors(self) -> list[Array]:
        return self.criterion.cofactors(self.pairs, self.component_weights)

    @cached_property
    def global_criterion(self) -> float:
        """‖AᵀPA − Q̄⁺‖² in cm⁻⁴."""
        return self.criterion.misfit(self.pairs, self.component_weights)

    @cached_property
    def equivalence(self) -> float:
        """At most 1 where no function of the coordinates is less precise than wanted."""
        return self.criterion.equivalence(self.pairs, self.component_weights)

    @property
    def meets_criterion(self) -> bool:
        return self.equivalence <= 1 + 1e-6

    @cached_property
    def _redundancies(self) -> Array:
        first, second = self.pairs.T
        variances = [
            item[first, first] + item[second, second] - 2 * item[first, second] for item in self._cofactors
        ]
        numbers = 1 - self.component_weights * np.column_stack(variances)
        return np.where(numbers > _UNCHECKED, numbers, 0.0)

    @property
    def redundancy(self) -> Array:
        """The share of a baseline's error that shows in its residual, from 0 to 1."""
        return self._redundancies.mean(axis=1)

    @property
    def mdb(self) -> Array:
        """The smallest blunder that the adjustment's test finds with power 0.8; NaN where nothing checks."""
        sensitivity = (self._redundancies * self.component_weights).min(axis=1)
        limit = noncentrality(shared_alpha(self.alpha, int((sensitivity > 0).sum())), 3)
        return CENTIMETRE * np.sqrt(limit / np.where(sensitivity > 0, sensitivity, np.nan))

    @cached_property
    def semi_axes(self) -> Array:
        """(n, 3): the standard deviations of each station along the Cartesian axes, in the free datum."""
        variances = np.column_stack([np.diag(item) for item in self._cofactors])
        return np.broadcast_to(np.sqrt(variances) * CENTIMETRE, (len(variances), 3))

    @property
    def ellipsoids(self) -> Array:
        """(n, 3): the semi-axes of the error ellipsoids, the largest first."""
        return -np.sort(-self.semi_axes, axis=1)

    @cached_property
    def planned(self) -> Points:
        """The stations with the precision that the plan gives them; at a height of 0 where they have none."""
        coordinates, crs = with_height(self.stations.coordinates), self.stations.crs
        covariance = BlockCovariance.diagonal(self.semi_axes**2)
        if crs and self.stations.kind != "local":
            covariance = covariance.mapped(precision_axes(coordinates, crs))
        return self.stations.replace(coordinates=coordinates, covariance=covariance)

    def warn_of_unchecked(self) -> None:
        unchecked = [
            f"{ends[0]}–{ends[1]}" for ends, share in zip(self.baselines, self.redundancy) if not share
        ]
        if unchecked:
            warn_of_unchecked(unchecked)


def warn_of_unchecked(baselines: Sequence[str]) -> None:
    feedback.warn(
        tr(
            "Nothing checks these baselines, so a blunder in them would go unnoticed: {ids}.",
            ids=listed(baselines, 30),
        )
    )


@public
def evaluate_plan(
    stations: Points,
    baselines: Sequence[Pair],
    sigmas: ArrayLike | None = None,
    *,
    sigma_1km: float = 0.005,
    along_ratio: float = 1.0,
    receiver_mm: float = 3.0,
    receiver_ppm: float = 0.5,
    alpha: float = 0.05,
) -> SurveyPlan:
    """The figures of a plan that was drawn or edited.

    Args:
        baselines: pairs of station ids.
        sigmas: each baseline's standard deviation in metres, (m,) or per component (m, 3). Where it is
            NaN or absent, ``receiver_mm`` plus ``receiver_ppm`` of the length is taken.
    """
    require_alpha(alpha)
    criterion = Criterion(cartesian(stations), sigma_1km, along_ratio)
    pairs = station_rows(stations, baselines, tr("Baselines"))
    require_connected(stations.ids, pairs, tr("Baselines"))
    given = np.full(len(pairs), np.nan) if sigmas is None else np.asarray(sigmas, dtype=float)
    given = given.reshape(len(pairs), -1)
    receiver = receiver_mm * 1e-3 + receiver_ppm * 1e-6 * lengths_of(criterion.coordinates, pairs)
    given = np.where(np.isnan(given), receiver[:, None], given)
    bad = ~((given > 1e-7) & (given < 1e3)).all(axis=1)
    if bad.any():
        raise GeoTLSError(
            tr(
                "The baseline {ends} needs a positive standard deviation or weight. Correct it.",
                ends="–".join(stations.named(pairs[bad.argmax()])),
            )
        )
    if criterion.axes == 1:
        given = given.min(axis=1, keepdims=True)
    weights = np.broadcast_to((CENTIMETRE / given) ** 2, (len(pairs), criterion.axes))
    plan = SurveyPlan(stations, pairs, weights, criterion, alpha)
    plan.warn_of_unchecked()
    return plan
