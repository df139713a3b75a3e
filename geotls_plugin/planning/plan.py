"""A survey plan and its figures: precision, redundancy, and how it compares with the criterion."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..adjustment.preanalysis import analyze_design
from ..adjustment.result import Adjustment
from ..adjustment.vectors import Baselines
from ..common import feedback
from ..common.errors import GeoTLSError, require_alpha
from ..common.i18n import listed, tr
from ..common.public import Warned, public
from ..coordinates.border import from_grid, local_axes
from ..coordinates.crs.geocentric import precision_axes, with_height
from ..coordinates.matching import find_rows, id_list, rows_of
from ..coordinates.points import Points
from ..coordinates.stations import Pair, cartesian, lengths_of, require_connected, station_rows
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array, diagonals
from ..numerics.statistics import shared_alpha
from .criterion import CENTIMETRE, Criterion
from .movement import detectable
from .receivers import BEST_REACHABLE, Receiver, checked_repeats

_USABLE = (1e-7, 1e3)  # standard deviations, in metres
_MET = 1 + 1e-6  # the equivalence value up to which the criterion counts as met


@dataclass(frozen=True, eq=False)
class SurveyPlan(Warned):
    """Baselines with the precision that each is to reach, and what follows for the stations.

    Attributes:
        pairs: (m, 2), the rows of each baseline's stations.
        component_weights: (m, 3) along ``axes``, or (m, 1) for all three, in 1/cm².
        axes: the rows are the directions of the components, along the stations' Cartesian axes. None where
            they are those axes themselves.
        reference: the rows of the stations that movements are measured against; empty for all.
        repeats: how often each baseline is observed, where that is known.
    """

    stations: Points
    pairs: Array
    component_weights: Array
    criterion: Criterion
    alpha: float
    axes: Array | None
    reference: Array
    repeats: Array | None

    @property
    def baselines(self) -> list[tuple[str, str]]:
        """The two ids of each baseline."""
        return list(zip(self.stations.named(self.pairs[:, 0]), self.stations.named(self.pairs[:, 1])))

    def labelled(self, mask: Array) -> list[str]:
        return ["–".join(self.stations.named(pair)) for pair in self.pairs[mask]]

    @property
    def weights(self) -> Array:
        """(1 cm / sigma)² of each baseline, for its most demanding component."""
        return self.component_weights.max(axis=1)

    @property
    def sigmas(self) -> Array:
        """The standard deviation to reach in each baseline's most demanding component, in metres."""
        return CENTIMETRE / np.sqrt(self.weights)

    @property
    def component_sigmas(self) -> Array:
        """The standard deviations that go with ``component_weights``, in metres."""
        return CENTIMETRE / np.sqrt(self.component_weights)

    @property
    def lengths(self) -> Array:
        """Of the baselines, in metres."""
        return lengths_of(self.criterion.coordinates, self.pairs)

    def _analysed(self, datum: Array) -> Adjustment:
        """The adjustment of the plan along its own axes, in the free datum of the stations at these rows."""
        places = self.criterion.coordinates
        stations = Points(places - places.mean(axis=0), self.stations.ids, name=self.stations.name)
        variances = np.broadcast_to(self.component_sigmas**2, (len(self.pairs), 3))
        starts, ends = zip(*self.baselines)
        baselines = Baselines(
            starts, ends, np.zeros(variances.shape), BlockCovariance.diagonal(variances).blocks
        )
        with feedback.muted():
            return analyze_design(
                None, baselines, stations, datum=stations.named(datum), reduction=False, alpha=self.alpha
            )

    def _variances(self, design: Adjustment) -> Array:
        """(n, 3), in the order of the stations."""
        return diagonals(design.local_blocks)[rows_of(design.points.ids, self.stations.ids)]

    @cached_property
    def _free(self) -> Adjustment:
        return self._analysed(np.arange(len(self.stations)))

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
        return self.equivalence <= _MET

    @property
    def redundancy(self) -> Array:
        """The share of a baseline's error that shows in its residual, from 0 to 1."""
        return self._free.redundancy

    @property
    def mdb(self) -> Array:
        """The smallest blunder that the adjustment's test finds with power 0.8; NaN where it finds none."""
        return self._free.mdb

    @cached_property
    def mdd(self) -> Array:
        """Each station's smallest movement, in metres, that two such campaigns detect with power 0.8."""
        if not len(self.reference):
            return detectable(self._variances(self._free), np.arange(len(self.stations)), self.alpha)
        return detectable(self._variances(self._analysed(self.reference)), self.reference, self.alpha)

    @property
    def monitored(self) -> Array:
        """The rows of the stations whose movement matters: those that are not reference stations, or all."""
        others = np.setdiff1d(np.arange(len(self.stations)), self.reference)
        return others if len(others) else self.reference

    @property
    def weakest(self) -> int:
        """The row of the monitored station whose movement is hardest to detect."""
        return int(self.monitored[self.mdd[self.monitored].argmax()])

    @property
    def test_level(self) -> float:
        """The significance level of a monitored station's test."""
        count = len(self.stations)
        return shared_alpha(self.alpha, count) if len(self.monitored) == count else self.alpha

    @property
    def pooled_dof(self) -> int:
        """Of two campaigns, with each baseline observed once."""
        return 2 * 3 * (len(self.pairs) - len(self.stations) + 1)

    @cached_property
    def semi_axes(self) -> Array:
        """(n, 3): the standard deviations of each station along ``axes``, in the free datum."""
        return np.sqrt(self._variances(self._free))

    @property
    def ellipsoids(self) -> Array:
        """(n, 3): the semi-axes of the error ellipsoids, the largest first."""
        return -np.sort(-self.semi_axes, axis=1)

    @cached_property
    def planned(self) -> Points:
        """The stations with the precision that the plan gives them; at a height of 0 where they have none."""
        placed = self.stations.replace(coordinates=with_height(self.stations.coordinates), covariance=None)
        covariance = BlockCovariance.diagonal(self.semi_axes**2)
        if self.axes is not None:
            covariance = covariance.mapped(self.axes.T)
        if placed.kind == "local":
            return placed.replace(
                covariance=from_grid(placed.replace(covariance=covariance), placed.crs).covariance
            )
        if placed.crs:
            covariance = covariance.mapped(precision_axes(placed.coordinates, placed.crs))
        return placed.replace(covariance=covariance)

    @property
    def out_of_reach(self) -> Array:
        """Which baselines ask more of each of their observations than any receiver gives."""
        once = self.sigmas * np.sqrt(1 if self.repeats is None else self.repeats)
        return once.round(9) < BEST_REACHABLE

    def warn_of_unchecked(self) -> None:
        unchecked = (self.redundancy == 0) & (True if self.repeats is None else self.repeats == 1)
        if names := self.labelled(unchecked):
            sentence = tr(
                "Nothing checks these baselines, so a blunder in them would go unnoticed: {ids}.",
                ids=listed(names, 30),
            )
            feedback.warn("unchecked", sentence, names)

    def warn_of_reach(self) -> None:
        if self.out_of_reach.any():
            feedback.warn(
                "out_of_reach",
                tr(
                    "The plan asks for as little as {sigma:.1f} mm, and no receiver reaches less than about "
                    "{best:g} mm in one observation: {ids}. Ask for less, or give RECEIVER_MM and "
                    "RECEIVER_PPM to 'Optimise baselines' to learn how often each must be observed.",
                    sigma=1e3 * self.sigmas[self.out_of_reach].min(),
                    best=1e3 * BEST_REACHABLE,
                    ids=listed(self.labelled(self.out_of_reach)),
                ),
                self.labelled(self.out_of_reach),
            )


def reference_rows(stations: Points, reference: Iterable[object] | None) -> Array:
    return find_rows(stations.ids, id_list(reference), tr("Reference stations"), stations.name)


def _given_sigmas(sigmas: ArrayLike | None, count: int) -> Array:
    """(m, 1) or (m, 3)."""
    try:
        given = np.asarray(np.nan if sigmas is None else sigmas, dtype=float)
    except (TypeError, ValueError):
        given = np.zeros(0)
    if given.shape not in ((), (count,), (count, 1), (count, 3)):
        raise GeoTLSError(tr("Give one standard deviation for each baseline, or three for each."))
    return given if given.ndim == 2 else np.broadcast_to(given, (count,))[:, None]


def _level_axes(stations: Points) -> Array:
    """East, north and up at the middle of the stations."""
    left, _, right = np.linalg.svd(local_axes(stations).mean(axis=0))
    return left @ right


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
    reference: Iterable[object] | None = None,
    repeats: ArrayLike | None = None,
    east_north_up: bool | None = None,
) -> SurveyPlan:
    """The figures of a plan that was drawn or edited.

    Args:
        baselines: pairs of station ids.
        sigmas: each baseline's standard deviation in metres, (m,) or per component (m, 3). Where it is
            NaN or absent, ``receiver_mm`` plus ``receiver_ppm`` of the length is taken for each observation.
        sigma_1km, along_ratio, alpha, reference: as in ``optimize_baselines``.
        repeats: how often each baseline is observed. A given standard deviation is that of the mean.
        east_north_up: whether the three components are along these, and not along the geocentric axes. By
            default they are for stations on a map grid, unless ``along_ratio`` is set.

    Returns:
        The precision, redundancy and detectable movements of the plan, in metres.

    Example:
        >>> from geotls_plugin import Points, evaluate_plan
        >>> stations = Points([[0, 0], [1000, 0], [500, 800]], ["A", "B", "C"])
        >>> plan = evaluate_plan(stations, [("A", "B"), ("B", "C"), ("C", "A")], [0.003] * 3)
        >>> plan.meets_criterion, plan.redundancy.round(2).tolist()
        (True, [0.33, 0.33, 0.33])
    """
    require_alpha(alpha)
    coordinates = cartesian(stations)
    pairs = station_rows(stations, baselines, tr("Baselines"))
    require_connected(stations.ids, pairs, tr("Baselines"))
    counts = checked_repeats(repeats, len(pairs))
    given = _given_sigmas(sigmas, len(pairs))
    usual = Receiver(receiver_mm, receiver_ppm).sigmas(lengths_of(coordinates, pairs)) / np.sqrt(counts)
    given = np.where(np.isnan(given), usual[:, None], given)
    bad = ~((given > _USABLE[0]) & (given < _USABLE[1])).all(axis=1)
    if bad.any():
        raise GeoTLSError(
            tr(
                "The baseline {ends} needs a positive standard deviation or weight. Correct it.",
                ends="–".join(stations.named(pairs[bad.argmax()])),
            )
        )
    uneven = bool((given != given[:, :1]).any())
    if east_north_up is None:
        east_north_up = stations.kind == "projected" and along_ratio == 1
    axes = _level_axes(stations) if uneven and east_north_up else None
    criterion = Criterion(coordinates if axes is None else coordinates @ axes.T, sigma_1km, along_ratio)
    weights = (CENTIMETRE / (given if uneven else given[:, :1])) ** 2
    plan = SurveyPlan(
        stations=stations,
        pairs=pairs,
        component_weights=np.broadcast_to(weights, (len(pairs), 3 if uneven else criterion.axes)),
        criterion=criterion,
        alpha=alpha,
        axes=axes,
        reference=reference_rows(stations, reference),
        repeats=None if repeats is None else counts,
    )
    plan.warn_of_unchecked()
    plan.warn_of_reach()
    return plan
