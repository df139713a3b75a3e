"""The precision that the tests rest on: completed by SIGMA and SIGMA_UP, pooled, or estimated."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError, require_choice, require_positive
from ..common.i18n import tr
from ..coordinates.crs.geocentric import east_north_up
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance, FullCovariance
from ..numerics.linalg import Array, diagonals, transposed
from ..numerics.statistics import critical
from ..stability.choices import VARIANCES
from ..stability.scatter import Scatter

_USUAL_SIGMA = 0.003  # metres
_CONVINCING_DOF = 10  # from so many, an adjustment may show that its stated precision is much too poor


@dataclass(frozen=True)
class Precision:
    """What the tests took as the precision. Each pair is for the plane and for heights.

    Attributes:
        estimated: whether it comes from the scatter of the stable points.
        factors: what the standard deviations were multiplied by. Where none were given, they were 1 m.
        sigmas: the median standard deviation of a coordinate in one survey, in metres, with the factor in
            it. NaN for what was not analysed.
        scatter: of the datum points, against those standard deviations.
    """

    estimated: bool
    factors: Array
    sigmas: Array
    scatter: Scatter


@dataclass(frozen=True)
class Defaults:
    """The standard deviations, in metres, for coordinates that come with none."""

    sigma: float | None
    sigma_up: float | None
    variance: str

    def __post_init__(self) -> None:
        require_choice(self.variance, VARIANCES)
        for value, name in ((self.sigma, "SIGMA"), (self.sigma_up, "SIGMA_UP")):
            if value is not None:
                require_positive(value, name)

    @property
    def estimated(self) -> bool:
        return self.variance == "estimated"

    def settled(self, surveys: list[Points], dimension: int) -> Defaults:
        """An automatic precision is estimated where some of it is stated nowhere."""
        if self.variance == "automatic":
            try:
                with feedback.muted():
                    self.complete(surveys, dimension)
            except GeoTLSError:
                return replace(self, variance="estimated")
        return self

    def usual_scale(self, blocks: Array) -> float:
        """What brings the 1 m that stands in for no precision to that of a usual survey; else 1."""
        is_bare = self.estimated and np.allclose(diagonals(blocks), 1.0, rtol=0.01)
        return _USUAL_SIGMA if is_bare else 1.0

    def complete(self, surveys: list[Points], dimension: int) -> list[Points]:
        """The surveys with a precision for every coordinate that ``dimension`` needs."""
        lacking = [_unknown(points)[:, _needed(points, dimension)].any() for points in surveys]
        if not any(lacking):
            if self.sigma or self.sigma_up:
                feedback.info(tr("The inputs have their own precision, so SIGMA and SIGMA_UP are not used."))
            return surveys
        plane, up = self.sigma, self.sigma_up or self.sigma
        if self.estimated:  # only the ratios count
            own_plane, own_up = _typical(surveys)
            plane, up = plane or own_plane or up or own_up or 1.0, up or own_up or own_plane or 1.0
        elif dimension == 1:
            plane = up
        return [_filled(points, plane, up) if lacks else points for points, lacks in zip(surveys, lacking)]


def _unknown(points: Points) -> Array:
    """(n, k): the coordinates with no precision."""
    if points.covariance is None:
        return np.ones(points.coordinates.shape, bool)
    return np.isnan(diagonals(points.covariance.blocks))


def _needed(points: Points, dimension: int) -> list[int]:
    if points.kind == "geocentric":
        return [0, 1, 2]
    return [points.size - 1] if dimension == 1 else list(range(dimension))


def _typical(surveys: list[Points]) -> tuple[float | None, float | None]:
    """The median of the standard deviations that are given, in the plane and in height."""
    plane, up = [np.empty(0)], [np.empty(0)]
    for points in surveys:
        if points.covariance is None:
            continue
        blocks = points.covariance.blocks
        if points.kind == "geocentric":
            blocks = BlockCovariance(blocks).mapped(east_north_up(points.coordinates)).blocks
        is_height = _is_height(points)
        plane.append(diagonals(blocks)[:, ~is_height].ravel())
        up.append(diagonals(blocks)[:, is_height].ravel())

    def median(variances: Array) -> float | None:
        known = variances[variances > 0]
        return math.sqrt(np.median(known)) if len(known) else None

    return median(np.concatenate(plane)), median(np.concatenate(up))


def _is_height(points: Points) -> Array:
    return np.array({1: [True], 2: [False, False], 3: [False, False, True]}[points.size])


def _filled(points: Points, plane: float | None, up: float | None) -> Points:
    """With ``plane`` and ``up`` for the coordinates that have no precision."""
    if isinstance(points.covariance, FullCovariance):
        return points  # a full matrix cannot be completed, and is refused where it is used
    unknown = _unknown(points)
    wanted = np.where(_is_height(points), up or np.nan, plane or np.nan)
    if np.isnan(wanted).all() and not unknown.all():
        raise points.error(
            tr(
                "The precision is given for only some of the coordinates. Add the missing standard "
                "deviations, give SIGMA for them, or set the dimension to those that have one."
            )
        )
    if plane is None and (unknown.all() or points.kind == "geocentric" or unknown[:, :2].any()):
        raise points.error(
            tr(
                "The points have no precision, so nothing can be tested. Give the standard deviation of a "
                "coordinate (SIGMA), add the fields sx, sy, sz, or set VARIANCE to 1 ('Estimated from the "
                "stable points')."
            )
        )
    blocks = BlockCovariance.diagonal(np.where(unknown, wanted**2, 0.0)).blocks
    if points.kind == "geocentric" and plane != up:
        bare = unknown.all(axis=1)
        axes = east_north_up(points.coordinates[bare])
        blocks[bare] = transposed(axes) @ blocks[bare] @ axes
    if points.covariance is not None and not unknown.all():
        feedback.info(
            tr("{name}: SIGMA is used for the coordinates that have no precision.", name=points.name)
        )
        blocks += np.nan_to_num(points.covariance.blocks)
    return points.replace(covariance=BlockCovariance(blocks))


@dataclass(frozen=True)
class Pooled:
    """The variance factor of two adjustments together, s₀² = (f₁s₁² + f₂s₂²)/(f₁ + f₂)."""

    variance_factor: float | None = None  # None where the precision is taken as known
    on_epochs: tuple[float, float] = (1.0, 1.0)  # what it multiplies each epoch's covariance by
    dof: float = math.inf


def pool(first: Points, second: Points, alpha: float) -> Pooled:
    """Acar, Ayan and Akyılmaz, equation 25, with an F test of whether the two factors agree."""
    epochs = (first, second)
    dofs = [points.dof or 0.0 for points in epochs]
    factors = [1.0 if points.variance_factor is None else points.variance_factor for points in epochs]
    for points, factor, dof in zip(epochs, factors, dofs):
        if not (0 < factor < math.inf and 0 <= dof < math.inf):
            raise points.error(
                tr("The variance factor must be above 0, and the degrees of freedom 0 or more.")
            )
    if first.dof is None or second.dof is None or not sum(dofs):
        if any(dofs) or factors != [1.0, 1.0]:
            feedback.warn(
                "pooling_incomplete",
                tr(
                    "Pooling needs the variance factor and degrees of freedom of both epochs, so the "
                    "precision is taken as known."
                ),
            )
        return Pooled()
    pooled = float(np.average(factors, weights=dofs))
    high, low = (0, 1) if factors[0] > factors[1] else (1, 0)
    if min(dofs) >= 1 and factors[high] / factors[low] > critical(alpha / 2, round(dofs[high]), dofs[low]):
        feedback.warn(
            "variance_factors_differ",
            tr(
                "The variance factors of the epochs, {first:.4g} and {second:.4g}, differ significantly. "
                "They were pooled all the same: check the two adjustments.",
                first=factors[0],
                second=factors[1],
            ),
        )
    # A few loops close far too well by chance. The bound fades as the degrees of freedom grow.
    least = max(1 - sum(dofs) / _CONVINCING_DOF, 0.0) ** 2
    if pooled < least:
        feedback.info(
            tr(
                "The adjustments have only {dof:g} degrees of freedom, too few to overrule their stated "
                "precision. Their variance factor of {factor:.2g} was raised to {least:.2g}.",
                dof=float(sum(dofs)),
                factor=pooled,
                least=least,
            )
        )
        pooled = least
    return Pooled(pooled, (pooled / factors[0], pooled / factors[1]), sum(dofs))
