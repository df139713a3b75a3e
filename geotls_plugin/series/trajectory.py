"""The model of one point's movement, and its generalised least squares under the estimated noise.

    x(t) = x₀ + v t + Σ (aⱼ cos jωt + bⱼ sin jωt) + Σ dᵢ H(t − tᵢ) + the bends of the latest days

with ω a turn a year, j = 1 and 2, and H the unit step.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..common.dates import DAYS_PER_YEAR
from ..numerics.linalg import Array
from ..numerics.statistics import critical
from .bins import Bins, even_starts
from .noise import Noise, Spectrum

_BESIDE_A_STEP = np.array([-12, -4, -1, 0, 1, 4, 12])  # bins start here: the nearest epochs tell its size
_RECENT_BINS = 15
_BEND_BINS = 5
_SEASONAL_TERMS = 4
_FEWEST_CALM = 50  # epochs


@dataclass(frozen=True)
class Terms:
    """The columns of the design matrix: position, velocity, season, steps and bends. Times are day numbers.

    Attributes:
        first, last: the series' first and last epoch.
        steps: the first epoch after each step.
        bends: where the velocity may change. The last one begins the latest days, whose line is free to
            leave the earlier one, so that the latest velocity comes from those days alone.
    """

    first: float
    last: float
    seasonal: bool = False
    steps: tuple[float, ...] = ()
    bends: tuple[float, ...] = ()

    @property
    def step_columns(self) -> slice:
        start = 2 + _SEASONAL_TERMS * self.seasonal
        return slice(start, start + len(self.steps))

    @property
    def straight(self) -> int:
        """The number of columns before those of the bends."""
        return int(self.step_columns.stop)

    @property
    def count(self) -> int:
        return self.straight + len(self.bends) + bool(self.bends)

    def design(self, days: Array) -> Array:
        """(n, u), for metres and metres a year."""
        years = (days - self.first) / DAYS_PER_YEAR
        columns: list[Array] = [np.ones(len(days)), years]
        if self.seasonal:
            cosine, sine = np.cos(2 * np.pi * years), np.sin(2 * np.pi * years)
            columns += [cosine, sine, cosine**2 - sine**2, 2 * sine * cosine]
        columns += [days >= step for step in self.steps]
        columns += [np.maximum(days - bend, 0) / DAYS_PER_YEAR for bend in self.bends]
        columns += [days >= bend for bend in self.bends[-1:]]
        return np.array(columns).T

    def earlier_velocity(self) -> Array:
        """(u,): the combination of the parameters that is the velocity before any bend."""
        return np.eye(self.count)[1]

    def latest_velocity(self) -> Array:
        combination = self.earlier_velocity()
        combination[self.straight : self.straight + len(self.bends)] = 1
        return combination

    def mean_velocity(self) -> Array:
        """The way from the first epoch to the last, season and steps aside, over the time that it took."""
        combination = self.earlier_velocity()
        bent = self.design(np.array([self.last]))[0, self.straight :]
        combination[self.straight :] = bent * DAYS_PER_YEAR / (self.last - self.first)
        return combination


@dataclass(frozen=True, eq=False)
class Estimate:
    """A quantity in each of k components, with its variances and their degrees of freedom."""

    values: Array
    variances: Array
    dofs: Array

    @property
    def length(self) -> float:
        return float(np.linalg.norm(self.values))

    @property
    def length_sigma(self) -> float:
        """The standard deviation along the vector."""
        squares = self.values**2 if self.length else np.ones(len(self.values))
        return float(np.sqrt(squares @ self.variances / squares.sum()))

    def exceeds(self, level: float) -> bool:
        """Whether it differs from zero, by an F test of all components at this level."""
        size = len(self.values)
        return self.chi_square / size > critical(level, size, self.dof)

    @property
    def chi_square(self) -> float:
        return float(np.sum(self.values**2 / self.variances))

    @property
    def dof(self) -> float:
        """Of an F test of all components: the harmonic mean, which the least certain one governs."""
        return float(len(self.dofs) / np.sum(1 / self.dofs))


@dataclass(frozen=True, eq=False)
class Solution:
    """Parameters (k, u), and their covariance (k, 3, u, u) under each kind of unit noise."""

    terms: Terms
    parameters: Array
    cofactors: Array
    noise: Noise

    @property
    def covariance(self) -> Array:
        """(k, u, u)."""
        return np.einsum("ks,ksuv->kuv", self.noise.variances, self.cofactors)

    def estimate(self, combination: Array) -> Estimate:
        """A combination (u,) of the parameters."""
        parts = self.cofactors @ combination @ combination
        return Estimate(self.parameters @ combination, *self.noise.variance_of(parts))

    def step(self, number: int) -> Estimate:
        return self.estimate(np.eye(self.terms.count)[self.terms.step_columns.start + number])


def _bin_starts(days: Array, terms: Terms) -> Array:
    """Even bins, and finer ones where the model has detail."""
    parts = [even_starts(days), *(np.searchsorted(days, step) + _BESIDE_A_STEP for step in terms.steps)]
    edges = [*np.searchsorted(days, terms.bends), len(days)]
    for start, end in zip(edges, edges[1:]):
        count = _RECENT_BINS if end == len(days) else _BEND_BINS
        parts.append(np.linspace(start, end, count, endpoint=False).astype(int))
    if terms.bends:
        # As fine again before the bends, where the noise is learnt that the latest velocity is tested by.
        start = max(edges[0] - 2 * (edges[-1] - edges[-2]), 0)
        parts.append(np.linspace(start, edges[0], 2 * _RECENT_BINS, endpoint=False).astype(int))
    starts = np.unique(np.concatenate(parts))
    return starts[(starts >= 0) & (starts < len(days))]


@lru_cache(maxsize=4)
def _prepared(day_bytes: bytes, weight_bytes: bytes, terms: Terms) -> tuple[Bins, Array, Spectrum]:
    """The bins, their design matrix and their spectrum, which points with the same epochs share."""
    days = np.frombuffer(day_bytes)
    bins = Bins(days, np.frombuffer(weight_bytes), _bin_starts(days, terms))
    design = bins.means(terms.design(days))
    # The noise is that of the epochs before the bends, where those are enough: a slide's end is not noise.
    calm = int(np.searchsorted(days, terms.bends[0])) if terms.bends else 0
    if calm < max(len(days) / 2, _FEWEST_CALM + terms.count):
        return bins, design, Spectrum(bins, design)
    earlier = bins.until(calm)
    return bins, design, Spectrum(earlier, design[: len(earlier.starts), : terms.straight])


class Adjustment:
    """One point's binned series and its noise, ready to be solved for the terms or for a part of them."""

    def __init__(self, days: Array, values: Array, weights: Array, terms: Terms) -> None:
        self.terms = terms
        self._bins, self._design, spectrum = _prepared(days.tobytes(), weights.tobytes(), terms)
        self._means, self.noise = self._bins.means(values), spectrum.noise(values)
        # Σ⁻¹A for each component, with Σ = σ²_white W + σ²_flicker F + σ²_walk R.
        covariances = np.tensordot(self.noise.typical, self._bins.covariances, axes=1)
        self._weighted = np.array([np.linalg.solve(matrix, self._design) for matrix in covariances])

    def solve(self, terms: Terms) -> Solution:
        """For the terms as they are, or without their bends."""
        design, weighted = self._design[:, : terms.count], self._weighted[:, :, : terms.count]
        gain = np.linalg.solve(design.T @ weighted, weighted.transpose(0, 2, 1))  # G = (AᵀΣ⁻¹A)⁻¹ AᵀΣ⁻¹
        cofactors = gain[:, None] @ self._bins.covariances @ gain.transpose(0, 2, 1)[:, None]
        return Solution(terms, np.einsum("kum,mk->ku", gain, self._means), cofactors, self.noise)
