"""What the result of every network adjustment has, whatever was observed."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..common.public import Warned
from ..coordinates.drawing import suitable_scale
from ..coordinates.frames import PlanView
from ..coordinates.points import Points
from ..numerics.linalg import Array, deviations
from ..numerics.outliers import OutlierTest
from ..numerics.statistics import confidence_factor
from .variance_factor import GlobalTest


class AdjustedNetwork(Warned, ABC):
    """A subclass has the attributes ``global_test`` and ``test``, and the abstract members."""

    global_test: GlobalTest
    test: OutlierTest

    @property
    @abstractmethod
    def points(self) -> Points:
        """The adjusted stations with a covariance block each, the variance factor included."""

    @abstractmethod
    def correlated_points(self) -> Points:
        """The same with the full covariance matrix, as a deformation analysis wants them."""

    @property
    @abstractmethod
    def local_blocks(self) -> Array:
        """(n, k, k): the stations' covariances along east, north and up, as far as they have these."""

    @property
    @abstractmethod
    def labels(self) -> list[str]:
        """A name for each observation of ``test``."""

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

    def labelled(self, mask: Array) -> list[str]:
        return [self.labels[row] for row in np.flatnonzero(mask).tolist()]

    @property
    def outliers(self) -> list[str]:
        """The names of the observations that fail the outlier test."""
        return self.labelled(self.test.outlier)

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

    def outlier_finding(self) -> str:
        """The result of the outlier test in a sentence or two, or nothing where none could be made."""
        if self.test.outlier.any():
            return tr(
                "Outliers: {ids}. They are still in the adjustment; leave them out or measure them again.",
                ids=listed(self.outliers, 60),
            )
        if np.isnan(self.test.t).all():
            return ""
        return tr("No observation fails the outlier test at α = {alpha:g}.", alpha=self.alpha)

    def warn_of_inseparable(self) -> None:
        if self.test.inseparable.any():
            feedback.warn(
                "uncoded",
                tr(
                    "These observations only check each other, so the test cannot say which is wrong: "
                    "{ids}. Measure one of them again.",
                    ids=listed(self.labelled(self.test.inseparable), 30),
                ),
            )
