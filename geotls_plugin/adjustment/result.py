"""The result of an adjustment, whatever was observed."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..common.i18n import listed, tr
from ..common.public import Warned
from ..coordinates.drawing import suitable_scale
from ..coordinates.frames import PlanView
from ..numerics.linalg import Array, deviations, multiply
from ..numerics.outliers import OutlierTest
from ..numerics.statistics import confidence_factor
from .adjusted_points import AdjustedPoints
from .data_snooping import FaultySetup
from .equations import Part
from .geoid import SECOND, Tilt
from .kinds.kind import Determines
from .loops.baselines import Misclosures, loop_misclosures
from .loops.levelling import LevellingChecks, levelling_checks
from .observations import Observations
from .residuals import Residuals, in_a_row
from .variance_components import Component, components_of
from .variance_factor import GlobalTest
from .vectors import Baselines
from .weights import Weights


@dataclass(frozen=True, eq=False)
class Adjustment(AdjustedPoints, Warned):
    """An adjusted network. Lengths are metres, and precision includes the variance factor.

    ``of_observations``, ``of_baselines`` and ``of_control`` have the figures of each row of the input.
    ``labels``, ``residuals``, ``sigmas``, ``redundancy``, ``mdb``, ``excluded`` and ``test`` have the same,
    one table after the other.

    Attributes:
        points: the adjusted points. ``correlated_points()`` gives them with the full covariance matrix.
        variances: for each type of observation, what its stated variances were multiplied by.
        baseline_factor: the part of that which the baselines got from being adjusted alone.
        rest: the global test of what remains without the outliers.

    Example:
        >>> from geotls_plugin import Observations, adjust_terrestrial
        >>> loop = Observations("height_difference", "ABC", "BCA", [1.001, 0.502, -1.500], 0.002)
        >>> result = adjust_terrestrial(loop)
        >>> result.dof, result.defect, result.residuals.round(4).tolist()
        (1, 1, [-0.001, -0.001, -0.001])
    """

    tests: dict[Part, OutlierTest]
    faulty_setups: list[FaultySetup]
    rest: GlobalTest
    variances: Array
    baseline_factor: float = 1.0

    @property
    def observations(self) -> Observations | None:
        return self.network.observations

    @property
    def baselines(self) -> Baselines | None:
        return self.survey.baselines

    @property
    def alpha(self) -> float:
        return self.global_test.alpha

    @property
    def vtpv(self) -> float:
        """The weighted sum of the squared residuals."""
        return self.global_test.vtpv

    @property
    def dof(self) -> int:
        """The degrees of freedom."""
        return self.global_test.dof

    @property
    def variance_factor(self) -> float:
        """``vtpv / dof``, taken as 1 where there is no redundancy."""
        return self.global_test.variance_factor

    @property
    def applied_factor(self) -> float:
        """The factor in the stations' precision."""
        return self.global_test.applied_factor

    @property
    def bounds(self) -> tuple[float, float]:
        """The variance factors between which the global test passes."""
        return self.global_test.bounds

    @property
    def passes(self) -> bool:
        return self.global_test.passes

    @property
    def defect(self) -> int:
        """How many motions of the whole network the datum stations had to take up."""
        return self.solution.problem.datum.defect

    @property
    def turns_freely(self) -> bool:
        """Whether no baseline or azimuth holds the network's orientation."""
        return not self.network.determines(Determines.ORIENTATION)

    @property
    def defect_names(self) -> list[str]:
        """Those motions, in words."""
        return self.solution.problem.datum.names

    @property
    def is_reduced(self) -> bool:
        """Whether the Earth's curvature was allowed for."""
        return self.solution.problem.earth.globe is not None

    @property
    def dependent(self) -> int:
        """The number of baselines that follow from the others of their session, and add no redundancy."""
        return sum(weights.dependent for weights in self.solution.problem.weights.values())

    @property
    def site_height(self) -> float:
        """Of points with no height, and where local coordinates are true to scale."""
        return self.solution.problem.site_height

    @cached_property
    def components(self) -> list[Component]:
        """For each type of observation, the factor on its sigmas that its residuals ask for."""
        return components_of(self.solution, self.variances)

    @property
    def tilt(self) -> Tilt | None:
        """The geoid's, where it was estimated."""
        if not self.control.geoid.tilted:
            return None
        sigmas = deviations(self.solution.system.reliability.nodes[-1] * self.applied_factor)
        return Tilt(*(np.append(self.solution.system.solution[-1, 1:], sigmas[1:]) / SECOND).tolist())

    @cached_property
    def _tables(self) -> list[Residuals]:
        return [Residuals(self, part) for part in (Part.OBSERVATIONS, Part.BASELINES, Part.CONTROL)]

    @property
    def of_observations(self) -> Residuals:
        return self._tables[0]

    @property
    def of_baselines(self) -> Residuals:
        return self._tables[1]

    @property
    def of_control(self) -> Residuals:
        return self._tables[2]

    def _column(self, name: str) -> Array:
        return in_a_row([getattr(table, name) for table in self._tables if len(table)])

    @cached_property
    def labels(self) -> list[str]:
        return [label for table in self._tables if len(table) for label in table.labels]

    @cached_property
    def residuals(self) -> Array:
        return self._column("residuals")

    @property
    def sigmas(self) -> Array:
        return self._column("sigmas")

    @property
    def redundancy(self) -> Array:
        return self._column("redundancy")

    @property
    def mdb(self) -> Array:
        return self._column("mdb")

    @property
    def excluded(self) -> Array:
        return self._column("excluded")

    @property
    def pairs(self) -> Array:
        """(m, 2): the ends of each observation and baseline among ``points``, or −1."""
        return np.concatenate([table.pairs for table in self._tables[:2]])

    @cached_property
    def test(self) -> OutlierTest:
        parts = (vars(table.test).values() for table in self._tables if len(table))
        return OutlierTest(*map(np.concatenate, zip(*parts)))

    @property
    def local_residuals(self) -> Array:
        """(m, 3): the baselines', along east, north and up at their ends. NaN where there are none such.

        Weighted control follows, where it was adjusted with baselines alone.
        """
        tables = self._tables[1 : 3 if self.control.frame.in_space else 2]
        ends = np.concatenate([table.pairs[:, 1] for table in tables])
        residuals = np.concatenate([table.residuals.reshape(-1, 3) for table in tables])
        return multiply(self.axes[ends], residuals) * (1.0 if self.is_placed else np.nan)

    def labelled(self, mask: Array) -> list[str]:
        return [self.labels[row] for row in np.flatnonzero(mask).tolist()]

    @property
    def outliers(self) -> list[str]:
        """The names of the observations that fail the outlier test."""
        return self.labelled(self.test.outlier)

    @property
    def rejected(self) -> list[str]:
        """Those of the outliers that a robust adjustment left out."""
        return self.labelled(self._column("rejected"))

    @cached_property
    def loops(self) -> Misclosures:
        """The misclosures of independent short loops of baselines, none of which lies within one session."""
        used, pairs = self.network.baselines, self.network.pairs
        weights = self.solution.problem.weights.get(Part.BASELINES, Weights(pairs, np.zeros((0, 3, 3))))
        return loop_misclosures(
            np.zeros((0, 3)) if used is None else used.vectors,
            weights,
            self.global_test,
            ids=self.ids,
            places=self.places.tolist(),
            labels=self.survey.labels[len(self.network) :],
        )

    @cached_property
    def levelling(self) -> LevellingChecks:
        """The differences between the runs of each levelling line, and the misclosures of the loops."""
        weights = self.solution.problem.weights.get(Part.OBSERVATIONS)
        return levelling_checks(self.network, np.zeros(0) if weights is None else weights.sigmas[:, 0])

    @cached_property
    def plan(self) -> PlanView:
        return PlanView(self.points)

    @property
    def confidence(self) -> tuple[Array, float]:
        """Blocks and a factor for the horizontal confidence ellipses. Heights alone have none."""
        dof = self.global_test.applied_dof or math.inf
        return self.local_blocks[:, :2, :2], confidence_factor(self.alpha, 2, dof)

    def exaggeration(self) -> float:
        """An enlargement of the ellipses that suits the network."""
        blocks, factor = self.confidence
        return suitable_scale(self.plan.xy, 3 * factor * float(deviations(blocks).max()))

    def outlier_sentences(self) -> tuple[str, str]:
        """Of the outliers that were left out, and of those that are still in. Either may be empty."""
        rejected, kept = self.rejected, self.labelled(self.test.outlier & ~self.excluded)
        return (
            tr("Left out as outliers: {ids}. Look for their cause.", ids=listed(rejected, 60))
            * bool(rejected),
            tr(
                "Outliers: {ids}. They are still in the adjustment; leave them out or measure them again.",
                ids=listed(kept, 60),
            )
            * bool(kept),
        )

    def outlier_finding(self) -> str:
        """The result of the outlier test in a sentence or two, or nothing where none could be made."""
        if self.test.outlier.any():
            return " ".join(filter(None, self.outlier_sentences()))
        if np.isnan(self.test.t).all():
            return ""
        return tr("No observation fails the outlier test at α = {alpha:g}.", alpha=self.alpha)
