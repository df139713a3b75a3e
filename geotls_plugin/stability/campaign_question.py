"""Which points moved through many campaigns, asked as it is of two surveys.

Each point has one state, and its velocity stands for the displacement. What a straight line in time leaves
tells three things more: the parts of the datum that differ from campaign to campaign, the precision, and the
points that moved unsteadily.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..numerics.linalg import Array
from ..numerics.statistics import p_values
from .campaigns import LooseCampaignError, Series
from .choices import PROBABLY
from .datum import GROSS_ANGLE, including, named_model, with_part
from .lines import fit_lines, own_fit, scatter_of, velocity_field
from .probable.judging import judge
from .probable.priors import unsteadiness
from .probable.question import Question
from .scatter import FEWEST_DOF, Scatter
from .stable_campaigns import covers, typical

WOBBLE_LEVEL = 0.002  # of the test that a simpler datum leaves no more scatter
_STATED_DOF = 8.0  # what a stated precision counts for in that test
_MOST_DOF = 30.0  # of the scatter about the lines, since slow errors show only in the velocities


@dataclass(frozen=True, eq=False)
class Campaigns:
    """A series as it was given, and the settings that were asked for. See ``Question``."""

    given: Series
    places: Array
    vertical: Array
    reference: Array
    named: bool
    datums: list[str]
    variance: str
    least: Array

    def _roughly_aligned(self, datum: str) -> Series:
        series = self.given.with_model(named_model(datum, self.given.model.dimension, self.vertical))
        series.align_roughly(self.reference)
        return series

    def _aligned(self, datum: str, rows: Array) -> Series:
        series = self._roughly_aligned(datum)
        series.align(rows, degree=1)
        return series

    def _fullest(self) -> tuple[list[str], Series]:
        """The datums that every campaign can be put on, and the campaigns on the last of them."""
        for count in range(len(self.datums), 1, -1):
            with suppress(LooseCampaignError):
                return self.datums[:count], self._aligned(self.datums[count - 1], self.reference)
        return self.datums[:1], self._aligned(self.datums[0], self.reference)

    def _asked(self, series: Series, datums: list[str]) -> Question:
        everyone = np.arange(len(series.present))
        field = velocity_field(series, everyone, alpha=0.05, dof=np.inf)
        # The alignment took out a common velocity, which shows which points keep their coordinates.
        as_given = own_fit(self.given, everyone, 1).estimates[:, series.model.dimension :]
        velocities = field.displacements + np.median(as_given - field.displacements, axis=0)
        middles = series.coordinates.sum(axis=1) / series.present.sum(axis=1)[:, None]
        changes = (self.given.coordinates != self.given.positions[:, None]).any(axis=2) & self.given.present
        return Question(
            field=replace(field, positions=middles, displacements=velocities),
            places=self.places,
            vertical=self.vertical,
            named=np.isin(everyone, self.reference) & self.named,
            copied=~changes.any(axis=1),
            datums=datums,
            variance=self.variance,
            least=self.least,
            present=series.present,
        )

    def _steady(self, series: Series, datum: str) -> Array:
        """The rows of references that show the precision: at rest in the fullest datum, and not wandering."""
        question = self._asked(series, [datum])
        measured = self.reference[~question.copied[self.reference]]
        if not len(measured) and self.variance == "estimated":  # fixed control shows no precision
            measured = np.flatnonzero(~question.copied)
        resting = measured[judge(question).p_rest[measured] > PROBABLY]
        rows = next(rows for rows in (resting, measured, self.reference) if covers(series, rows, 1))
        return typical(series, rows, 1, self.least)

    def _fits_as_well(self, simple: Scatter, full: Scatter) -> bool:
        """The F test of the parameters that the simpler datum lacks, with each part in its own scatter."""
        stated = 0.0 if self.variance == "estimated" else _STATED_DOF
        rank, dof = (simple.dof - full.dof).sum(), full.dof.sum() + stated
        if min(rank, dof) < FEWEST_DOF:
            return True
        common = (full.omega.sum() + stated) / dof
        variances = np.maximum((full.omega + common) / (full.dof + 1), self.least**2)
        rise = ((simple.omega - full.omega) / variances).sum()
        return bool(p_values(np.array(rise / rank), rank, dof) > WOBBLE_LEVEL)

    def _simplest(self, datums: list[str], fullest: Series, rows: Array) -> tuple[str, Series]:
        """The simplest datum that leaves no more scatter about the lines than the fullest one does."""
        fullest.align(rows, degree=1)
        scatter = scatter_of(fullest, rows, degree=1)
        for datum in datums[:-1]:
            series = self._aligned(datum, rows)
            if self._fits_as_well(scatter_of(series, rows, degree=1), scatter):
                return datum, series
        return datums[-1], fullest

    def question(self) -> Question:
        datums, series = self._fullest()
        # Unlike least squares, the rough alignment is not turned by a blunder or by swapped ids.
        matrices, vertical = self._roughly_aligned(datums[-1]).matrices, self.vertical
        if np.abs(matrices - np.eye(series.model.dimension)).max() > GROSS_ANGLE:
            tilted = (
                series.model.dimension == 3 and np.abs(matrices @ vertical - vertical).max() > GROSS_ANGLE
            )
            datums = with_part(datums, "tilt" if tilted else "turn")
        if not scatter_of(series, self.reference, degree=1).testable.any():
            return self._asked(self._aligned(datums[0], self.reference), datums)

        rows = self._steady(series, datums[-1])
        datum, series = self._simplest(datums, series, rows)
        question, scatter = self._asked(series, including(datums, datum)), scatter_of(series, rows, degree=1)
        factors = np.maximum(scatter.factors, self.least)
        dof = float(scatter.dof.sum())
        if self.variance == "stated" or not dof >= FEWEST_DOF:
            factors, dof = np.ones(2), np.inf
        elif self.variance == "automatic":
            factors, dof = np.maximum(factors, 1.0), dof + _STATED_DOF
        series.set_factors(factors)
        everyone = np.arange(len(series.present))
        lines = fit_lines(series, everyone, np.isin(everyone, rows), series.datum_parameters(rows, 1)[1])
        t, ranks = lines.steadiness_test()
        share = np.minimum(_MOST_DOF / np.maximum(scatter.dof, FEWEST_DOF), 1.0)
        return replace(
            question,
            unsteady=unsteadiness(p_values(t, ranks, dof), ranks),
            scatter=Scatter(scatter.omega * share, scatter.dof * share),
        )
