"""What displacements and velocities have in common: a tested vector at each point, and its picture."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from ..common.public import Warned
from ..coordinates.drawing import suitable_scale
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance
from ..numerics.linalg import Array, deviations, multiply
from ..numerics.statistics import confidence_factor, discoveries
from ..stability.choices import PROBABLY, SURELY, Choice
from ..stability.scatter import axis_counts
from ..stability.site import Site
from .coverage import Coverage
from .precision import Precision


@dataclass(frozen=True, eq=False)
class Motion(Warned):
    """A vector for each point of the site, in its working coordinates, with its covariance and test.

    Attributes:
        t, t_crit: each point's test value, and the limit above which it counts as moved.
        p_value: the chance that a point at rest gives a test value as large as ``t``.
        dof: the degrees of freedom of the precision; infinite where it is taken as known.
        choice: the settings of these tests, and why the automatic ones were taken.
    """

    site: Site
    vectors: Array
    blocks: Array
    t: Array
    t_crit: Array
    in_datum: Array
    alpha: float
    dof: float
    p_value: Array
    coverage: Coverage
    choice: Choice

    @property
    def points(self) -> Points:
        """The points at their first position."""
        return self.site.base

    @property
    def is_moved(self) -> Array:
        return self.t > self.t_crit

    @property
    def moved(self) -> list[str]:
        """The ids of the points that moved significantly."""
        return self.points.named(self.is_moved)

    @cached_property
    def is_sure(self) -> Array:
        """Moved, with the share of false discoveries over all points held at α (Benjamini-Hochberg)."""
        return self.is_moved & discoveries(self.p_value, self.alpha)

    @property
    def sure(self) -> list[str]:
        """The ids among ``moved`` that chance does not explain, however many points were tested."""
        return self.points.named(self.is_sure)

    @property
    def p_moved(self) -> Array:
        """The probability that each point moved. NaN where no automatic choice is used."""
        return np.full(len(self.t), np.nan) if self.choice.p_moved is None else self.choice.p_moved

    @property
    def verdict(self) -> Array:
        """2 for "moved", 1 for "probably moved", else 0. With no ``p_moved``, the tests stand in for it."""
        if self.choice.p_moved is None:
            return self.is_moved.astype(int) + self.is_sure
        return (self.p_moved > PROBABLY).astype(int) + (self.p_moved > SURELY)

    @property
    def datum_used(self) -> str:
        """The name of the datum that was taken."""
        return self.choice.datum

    @property
    def stable(self) -> list[str]:
        """The ids of the points that define the datum."""
        return self.points.named(self.in_datum)

    @property
    def missing(self) -> list[str]:
        """The ids of the points that were measured before, and not at the latest time."""
        return list(self.coverage.missing)

    @property
    def reference_moved(self) -> list[str]:
        """The ids of the named reference points that were left out of the datum."""
        return list(self.coverage.reference_moved)

    @property
    def blind(self) -> list[str]:
        """The ids of the points at which no test would find a movement in some direction."""
        return []

    @property
    def untested(self) -> list[str]:
        """The ids of all points that the verdict does not cover, whether or not they are among ``points``."""
        coverage = self.coverage
        return list(dict.fromkeys([*coverage.missing, *coverage.new, *coverage.copied, *self.blind]))

    @property
    def watched_sizes(self) -> Array:
        """What warning and alarm limits apply to."""
        return self.lengths

    @property
    def watched_sigmas(self) -> Array:
        """The precision of ``watched_sizes``, in the weakest direction."""
        return np.nanmax(self.local_sigmas, axis=1)

    def warn_of_limits(self, levels: Array) -> None:
        """Say where limits mislead. ``levels`` is above 0 where one is reached."""

    @cached_property
    def local(self) -> Array:
        """(n, 3): east, north and up. NaN marks a direction that was not analysed."""
        return np.where(self.site.local_known, multiply(self.site.to_local, self.vectors), np.nan)

    @property
    def along_axes(self) -> Array:
        """(n, 3): along x, y and z."""
        return np.where(self.site.axes_known, multiply(self.site.to_axes, self.vectors), np.nan)

    @cached_property
    def local_blocks(self) -> Array:
        return BlockCovariance(self.blocks).mapped(self.site.to_local).blocks

    @property
    def local_sigmas(self) -> Array:
        return np.where(self.site.local_known, deviations(self.local_blocks), np.nan)

    @property
    def lengths(self) -> Array:
        return np.linalg.norm(np.nan_to_num(self.local), axis=1)

    @property
    def dh(self) -> Array:
        """The horizontal length. NaN where only heights were analysed."""
        return np.hypot(self.local[:, 0], self.local[:, 1])

    @property
    def azimuth(self) -> Array:
        """The horizontal direction in degrees clockwise from north, 0 to 360. NaN where there is none."""
        degrees = np.degrees(np.arctan2(self.local[:, 0], self.local[:, 1])) % 360
        return np.where(self.dh > 0, degrees % 360, np.nan)  # a tiny negative angle first rounds to 360

    @property
    def arrows(self) -> Array:
        """(n, 2): what a map shows. Heights are drawn towards north when they rise."""
        return np.nan_to_num(self.local[:, [0, 2] if self.site.dimension == 1 else [0, 1]])

    @property
    def confidence(self) -> tuple[Array, float]:
        """Blocks and a factor for the map's confidence ellipses; for heights, circles of the interval."""
        rank = min(self.site.dimension, 2)
        factor = confidence_factor(self.alpha, rank, self.dof)
        return (self.local_blocks[:, :2, :2] if rank == 2 else self.blocks * np.eye(2)), factor

    def exaggeration(self) -> float:
        """An enlargement of the arrows and ellipses that suits the network."""
        blocks, factor = self.confidence
        typical = float(np.median(deviations(blocks).max(axis=1))) * factor
        return suitable_scale(
            self.site.plan.xy, max(float(np.linalg.norm(self.arrows, axis=1).max()), 3 * typical)
        )


@dataclass(frozen=True, eq=False)
class Comparison(Motion, ABC):
    """Surveys compared on the datum of their stable points, with the precision that the tests rest on.

    Attributes:
        alternatives: the ids of other sets of stable points that fit as well, and give another verdict.
    """

    precision: Precision
    alternatives: list[list[str]]

    @property
    def search(self) -> str:
        """That of the classical tests."""
        return self.choice.search

    @property
    def is_trusted(self) -> bool:
        """Whether the user had all reference points kept in the datum."""
        return self.search == "trust" and "search" not in self.choice.automatic

    @property
    def doubts_precision(self) -> bool:
        """Whether a stated precision was taken unseen, and so is still to be checked."""
        return not (self.precision.estimated or "variance" in self.choice.automatic)

    @property
    @abstractmethod
    def mdd(self) -> Array:
        """The smallest movement that each point's test finds in 80 % of cases; NaN where it is blind."""

    @property
    def blind(self) -> list[str]:
        return self.points.named(np.isnan(self.mdd) & ~self.is_moved)

    @property
    def factor_h(self) -> float:
        """What the horizontal standard deviations were multiplied by; 1 where they were taken as stated."""
        return self._factor(0)

    @property
    def factor_v(self) -> float:
        """The same for heights. With no precision given, a factor is the standard deviation in metres."""
        return self._factor(1)

    @property
    def part_dofs(self) -> Array:
        """The degrees of freedom of the precision in the plane, and in height."""
        scatter = self.precision.scatter
        return np.where(self.precision.estimated & scatter.testable, scatter.dof, self.dof)

    def _factor(self, part: int) -> float:
        return float(self.precision.factors[part]) if axis_counts(self.site.dimension)[part] else 1.0


_Comparison = TypeVar("_Comparison", bound=Comparison)


def with_moved_references(result: _Comparison, reference: Array) -> _Comparison:
    """With the named ``reference`` rows that the datum left out or, where none is fitted, that moved."""
    points, moved = result.points, ~result.in_datum if result.in_datum.any() else result.is_sure
    if "search" in result.choice.automatic:  # which leaves out fixed control too, to estimate the precision
        moved &= ~np.isin(points.ids, result.coverage.copied) | (result.verdict > 0)
    named, left = (points.named(np.sort(rows)) for rows in (reference, reference[moved[reference]]))
    return replace(result, coverage=result.coverage._replace(references=named, reference_moved=left))
