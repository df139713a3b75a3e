"""Second-order design: which baselines to measure, and how precisely."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError, require_alpha, require_choice, require_positive
from ..common.i18n import listed, tr
from ..common.public import public
from ..coordinates.points import Points
from ..coordinates.stations import Pair, cartesian, lengths_of, require_connected, station_rows
from ..numerics.linalg import Array
from .criterion import Criterion
from .movement import margin_for, power
from .plan import SurveyPlan, reference_rows
from .receivers import Receiver
from .repair import additions
from .weights import bounded, unconstrained

DESIGN_METHODS = ("um", "nnls")
SCALINGS = ("guarantee", "best_fit")

# A baseline that is needed as a link or a check gets at least this share of the weight that would meet
# the criterion over its length alone: its standard deviation is at most twice the wanted one.
_FLOOR = 0.25
_ZERO = 1e-7  # a weight below this share of that one is rounding
_LARGEST_MOVEMENT = 1.0  # metres; a larger one was meant in millimetres


@dataclass(frozen=True, eq=False)
class DesignStep:
    """The plan after "negative" or "near_zero" weights were dropped or links "added"; not yet scaled."""

    action: str
    before: int
    pairs: Array
    weights: Array


@dataclass(frozen=True, eq=False)
class Design(SurveyPlan):
    """An optimised plan.

    Attributes:
        best_fit_factor: the paper's λ.
        scale: the factor that was applied to the weights.
        scaling: what chose that factor: "guarantee", "best_fit" or "movement".
        min_movement: the movement that the plan was made to detect, in metres, if any.
    """

    steps: list[DesignStep]
    best_fit_factor: float
    scale: float
    scaling: str
    min_movement: float | None = None

    @property
    def power(self) -> float:
        """The chance of detecting ``min_movement`` at the weakest station; NaN where none was asked for."""
        if self.min_movement is None:
            return np.nan
        return power(self.test_level, self.pooled_dof, self.min_movement / self.mdd[self.weakest])

    def step_figures(self) -> list[tuple[float, float]]:
        """The global criterion and the equivalence value after each step."""
        figures = []
        for step in self.steps:
            feedback.progress()
            figures.append(
                (
                    self.criterion.misfit(step.pairs, step.weights),
                    self.criterion.equivalence(step.pairs, step.weights),
                )
            )
        return figures


def _candidates(
    stations: Points, coordinates: Array, given: Sequence[Pair] | None, max_length: float
) -> tuple[Array, Array]:
    if given is None:
        pairs = np.column_stack(np.triu_indices(len(stations), 1))
    else:
        pairs = np.unique(np.sort(station_rows(stations, given, tr("Candidates")), axis=1), axis=0)
    lengths = lengths_of(coordinates, pairs)
    if max_length:
        pairs, lengths = pairs[lengths <= max_length], lengths[lengths <= max_length]
    if given is not None or max_length:
        require_connected(stations.ids, pairs, tr("Candidates"))
    return pairs, lengths


class _Optimiser:
    """Keeps the rows of the candidates still in the plan, their weights (m, a), and the steps so far."""

    def __init__(self, criterion: Criterion, candidates: Array, lengths: Array, method: str) -> None:
        self.criterion, self.candidates = criterion, candidates
        self.natural = 1 / (criterion.per_metre * lengths)
        self.targets = [criterion.targets(candidates, axis) for axis in range(criterion.axes)]
        self.solver = bounded if method == "nnls" else unconstrained
        self.rows = np.arange(len(candidates))
        self.weights = np.column_stack(
            [self.solver(criterion.count, candidates, item) for item in self.targets]
        )
        self.steps: list[DesignStep] = []

    def _change(self, action: str, rows: Array, floor: Array | None = None) -> None:
        count, pairs = self.criterion.count, self.candidates[rows]
        self.weights = np.column_stack(
            [
                self.solver(count, pairs, item[rows])
                if floor is None
                else bounded(count, pairs, item[rows], floor)
                for item in self.targets
            ]
        )
        self.steps.append(DesignStep(action, len(self.rows), pairs, self.weights))
        self.rows = rows
        feedback.progress(0.7 * (1 - 0.8 ** len(self.steps)))

    def _near_zero(self, share: float) -> Array:
        pairs, weights = self.candidates[self.rows], self.weights.mean(axis=1)
        largest = np.zeros(self.criterion.count)
        np.maximum.at(largest, pairs.ravel(), np.repeat(weights, 2))
        return weights < share * largest[pairs].min(axis=1)

    def prune(self, drop_below: float) -> None:
        """Drop the negative weights and solve again until none is left; then the near-zero ones."""
        while len(self.rows):
            action, dropped = "negative", self.weights.min(axis=1) <= _ZERO * self.natural[self.rows]
            if not dropped.any():
                action, dropped = "near_zero", self._near_zero(drop_below)
            if not dropped.any():
                return
            self._change(action, self.rows[~dropped])

    def add(self, added: Array) -> None:
        """Hold the new baselines above a floor, since U,m may make them negative, and keep the others in."""
        floor = _FLOOR * self.natural[np.concatenate([self.rows, added])]
        floor[: len(self.rows)] = np.minimum(floor[: len(self.rows)], self.weights.min(axis=1))
        rows = np.concatenate([self.rows, added])
        order = np.argsort(rows)
        self._change("added", rows[order], floor[order])


def _for_movement(design: Design, movement: float) -> Design:
    """The design with its weights scaled so that the weakest station's movement is just detected."""
    factor = (
        float(design.mdd[design.weakest] * margin_for(design.test_level, design.pooled_dof) / movement) ** 2
    )
    return replace(
        design,
        component_weights=design.component_weights * factor,
        scale=design.scale * factor,
        scaling="movement",
        min_movement=movement,
    )


def _with_repeats(design: Design, receiver: Receiver) -> Design:
    if not (receiver.mm or receiver.ppm):
        raise GeoTLSError(tr("RECEIVER_MM or RECEIVER_PPM must be above 0. Otherwise leave both empty."))
    repeats = receiver.repeats(design.lengths, design.sigmas)
    if repeats.max() > 1:
        feedback.warn(
            "repeats_needed",
            tr(
                "With these receivers one observation is not enough for {count} of the {total} baselines "
                "({ids}): they need up to {most}, and the plan {sum} in all. Observe them as often as the "
                "field 'repeats' says, or ask for less.",
                count=int((repeats > 1).sum()),
                total=len(repeats),
                ids=listed(design.labelled(repeats > 1)),
                most=int(repeats.max()),
                sum=int(repeats.sum()),
            ),
            design.labelled(repeats > 1),
        )
    return replace(design, repeats=repeats)


@public
def optimize_baselines(
    stations: Points,
    *,
    sigma_1km: float = 0.005,
    along_ratio: float = 1.0,
    method: str = "um",
    drop_below: float = 0.1,
    scaling: str = "guarantee",
    min_baselines: int = 2,
    candidates: Sequence[Pair] | None = None,
    max_length: float = 0.0,
    alpha: float = 0.05,
    receiver_mm: float | None = None,
    receiver_ppm: float | None = None,
    min_movement: float | None = None,
    reference: Iterable[object] | None = None,
) -> Design:
    """Choose baselines and weights that give the stations a wanted, homogeneous precision.

    Args:
        sigma_1km: the wanted standard deviation of a coordinate difference over 1 km, in metres.
        along_ratio: that standard deviation along a line over the one across it.
        method: "um" (U,m with stepwise removal) or "nnls" (non-negative least squares).
        drop_below: a weight below this share of the largest at each of its ends counts as near zero.
        scaling: "guarantee" (nowhere worse than the criterion) or "best_fit" (the paper's λ).
        min_baselines: at each station. From 2 up, every baseline is also checked by others.
        candidates: the pairs of ids that may be measured; by default all.
        max_length: of a baseline in metres; 0 for none.
        alpha: the significance level behind the detectable blunders and movements.
        receiver_mm, receiver_ppm: what one observation reaches. With them, each baseline gets ``repeats``.
        min_movement: in metres. The weights are then scaled so that two such campaigns detect it at every
            station but the reference ones, whatever ``sigma_1km`` and ``scaling`` are.
        reference: ids of the stable stations that movements are measured against; by default all.

    Returns:
        The baselines with the standard deviation that each has to reach, and the stations' precision.

    Example:
        >>> from geotls_plugin import optimize_baselines, read_points
        >>> stations = read_points("examples/trabzon/stations.csv")
        >>> plan = optimize_baselines(stations, min_movement=0.02, reference=["N1", "N2", "N11"])
        >>> len(plan.baselines), round(float(plan.mdd[plan.weakest]), 3)
        (18, 0.02)
    """
    require_choice(method, DESIGN_METHODS)
    require_choice(scaling, SCALINGS)
    require_alpha(alpha)
    if not (0 <= drop_below < 1 and min_baselines >= 1 and max_length >= 0):
        raise GeoTLSError(
            tr("DROP_BELOW must be from 0 to below 1, MIN_BASELINES at least 1, and MAX_LENGTH 0 or more.")
        )
    if min_movement is not None:
        require_positive(min_movement, "MIN_MOVEMENT")
        if min_movement >= _LARGEST_MOVEMENT:
            feedback.warn(
                "movement_unit",
                tr(
                    "MIN_MOVEMENT is in metres, and is {value:g}. For millimetres, divide it by 1000.",
                    value=min_movement,
                ),
            )
    stable = reference_rows(stations, reference)
    criterion = Criterion(cartesian(stations), sigma_1km, along_ratio)
    pairs, lengths = _candidates(stations, criterion.coordinates, candidates, max_length)
    optimiser = _Optimiser(criterion, pairs, lengths, method)
    optimiser.prune(drop_below)
    added = additions(stations, pairs, lengths, optimiser.rows, min_baselines)
    if len(added):
        optimiser.add(added)
    feedback.progress(0.8)
    pairs, weights = pairs[optimiser.rows], optimiser.weights
    best_fit = criterion.best_fit_factor(criterion.cofactors(pairs, weights))
    scale = best_fit if scaling == "best_fit" else criterion.equivalence(pairs, weights)
    design = Design(
        stations=stations,
        pairs=pairs,
        component_weights=weights * scale,
        criterion=criterion,
        alpha=alpha,
        axes=None,
        reference=stable,
        repeats=None,
        steps=optimiser.steps,
        best_fit_factor=best_fit,
        scale=scale,
        scaling=scaling,
    )
    if min_movement is not None:
        design = _for_movement(design, min_movement)
    if receiver_mm is None and receiver_ppm is None:
        design.warn_of_reach()
    else:
        design = _with_repeats(design, Receiver(receiver_mm or 0.0, receiver_ppm or 0.0))
    if min_baselines < 2:
        design.warn_of_unchecked()
    return design
