"""An estimated transformation, and all that follows from the fit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..common.public import Warned, handed_on
from ..coordinates.border import local_axes
from ..coordinates.crs.systems import facts_of
from ..coordinates.points import Points
from ..numerics.covariance import Covariance
from ..numerics.linalg import Array, multiply, root_mean_square
from ..numerics.outliers import OutlierTest
from ..numerics.statistics import critical
from .apply import Mapping
from .blunders import Blunders
from .components import VarianceComponents
from .estimator import Problem, Solution
from .methods import solve_by
from .pairing import Pairing
from .propagation import through_model, through_surface
from .residuals import Residuals, known_rms, left_out_errors
from .surface_fit import SurfaceFit
from .transformation import Transformation


@dataclass(frozen=True, eq=False)
class Fit(Warned):
    """An estimated transformation. Lengths are metres; residuals and points are computed when first read.

    Attributes:
        transformation: what ``apply_transformation`` and ``export_grid`` take.
        problem: with both systems' cofactors, times their variance components.
        rejected: over the common points, the tests that made check points of outliers.

    Example:
        >>> from geotls_plugin import Points, estimate_transformation
        >>> old = Points([[0, 0], [100, 0], [100, 80], [0, 80]], sigmas=0.01)
        >>> new = Points([[500, 200], [600.01, 200], [600, 280.01], [499.99, 280]], sigmas=0.01)
        >>> fit = estimate_transformation(old, new)
        >>> fit.dof, fit.outliers, fit.global_t < fit.global_crit
        (4, [], True)
    """

    transformation: Transformation
    method: str
    alpha: float
    variance_components: VarianceComponents | None
    pairing: Pairing
    problem: Problem
    solution: Solution
    blunders: Blunders
    surface_fit: SurfaceFit | None = None
    rejected: OutlierTest | None = None

    @property
    def matrix(self) -> Array:
        return self.transformation.matrix

    @property
    def translation(self) -> Array:
        return self.transformation.translation

    @property
    def variance_factor(self) -> float:
        return self.solution.variance_factor

    @property
    def dof(self) -> int:
        return self.solution.dof

    @property
    def rms(self) -> float:
        """Of the lengths of the model's residuals, before any surface, over the points of the fit."""
        return root_mean_square(self.solution.misclosures)

    @property
    def s0(self) -> float | None:
        """The scatter of one coordinate about the model, √(Σv² / (n − u)); None with no redundancy."""
        misclosures = self.solution.misclosures
        spare = misclosures.size - self.problem.model.unknowns
        return float(np.sqrt(np.vdot(misclosures, misclosures) / spare)) if spare > 0 else None

    @property
    def scale_t(self) -> float | None:
        """((scale − 1) / σ)², of an affine model's mean scale too. None where no scale is estimated."""
        if self.transformation.model in ("rigid", "translation") or self.pairing.dimension == 1:
            return None
        change, sigma = self.transformation.scale_ppm()
        return (change / sigma) ** 2 if sigma > 0 else None

    @property
    def scale_crit(self) -> float | None:
        """The value that ``scale_t`` exceeds with probability α where the scale is 1: that of F(1, f)."""
        if self.scale_t is None:
            return None
        # The plane of a site calibration has a variance factor of its own, where its heights have one too.
        of_heights = len(self.problem.source) - 3 if self.transformation.frame.on_grid else 0
        dof = self.dof - of_heights
        return critical(self.alpha, 1, dof) if dof > 0 else critical(self.alpha, 1)

    @cached_property
    def _loo_errors(self) -> Array:
        return self.surface_fit.errors if self.surface_fit else left_out_errors(self.solution)

    @property
    def loo_rms(self) -> float:
        """Of the errors of the points of the fit when the others predict each; NaN if they cannot."""
        return known_rms(self._loo_errors)

    @property
    def is_indispensable(self) -> Array:
        """A mask over the common points: those of the fit that the others cannot predict."""
        return self._over_common_points(np.isnan(self._loo_errors).any(axis=1))

    @cached_property
    def _as_stated(self) -> Solution | None:
        """Weighted TLS with the precision as it is stated, where there is one and something to test."""
        if not self.pairing.has_precision or self.dof <= 0:
            return None
        if self.method == "wtls":
            return self.solution
        return solve_by("wtls", self.pairing.problem(self.problem.model))

    @property
    def global_t(self) -> float | None:
        """The model's squared residuals over what the stated precision lets expect; None without one."""
        return self._as_stated.variance_factor if self._as_stated else None

    @property
    def global_dof(self) -> int:
        return self._as_stated.dof if self._as_stated else 0

    @property
    def global_crit(self) -> float | None:
        """The value that ``global_t`` exceeds with probability α where model and precision are right."""
        return critical(self.alpha, self.global_dof) if self.global_dof > 0 else None

    @property
    def outliers_in_fit(self) -> Array:
        """A mask over the common points: the outliers that have not been left out."""
        found = self.surface_fit.test.outlier if self.surface_fit else self.blunders.outliers
        return self._over_common_points(found)

    @property
    def outliers(self) -> list[str]:
        """The ids of the points that fail the outlier test, whether they were left out or not."""
        mask = self.outliers_in_fit | (self.rejected.outlier if self.rejected else False)
        return self.pairing.target.named(self.pairing.target_rows[mask])

    @cached_property
    def test(self) -> OutlierTest:
        """The outlier test, over the common points."""
        used = self.pairing.used
        own = self.surface_fit.test if self.surface_fit else self.blunders.test
        return (self.rejected or OutlierTest.empty(len(used))).overlaid(used, own)

    def _over_common_points(self, values: Array) -> Array:
        used = self.pairing.used
        result = np.full((len(used), *values.shape[1:]), False if values.dtype == bool else np.nan)
        result[used] = values
        return result

    @cached_property
    def residuals(self) -> Residuals:
        pairing, solution, size = self.pairing, self.solution, self.pairing.dimension
        source = pairing.working_source.coordinates[pairing.source_rows]
        target = pairing.working_target.coordinates[pairing.target_rows] - pairing.centres[1]
        reduced = (source - pairing.centres[0])[:, -self.problem.model.inputs :]
        by_model = misclosures = target - reduced @ solution.matrix.T - solution.shift
        errors = solution.target_errors, solution.source_errors[:, -size:]
        if surface := self.transformation.surface:
            misclosures = by_model - surface.shifts(source, self.transformation.by_model(source))[:, -size:]
            errors = errors[0] * np.nan, errors[1] * np.nan
        return Residuals(
            points=pairing.target.take(pairing.target_rows),
            used=pairing.used,
            misclosures=misclosures,
            model_misclosures=by_model,
            loo_errors=np.where(
                pairing.used[:, None], self._over_common_points(self._loo_errors), misclosures
            ),
            target_errors=self._over_common_points(errors[0]),
            source_errors=self._over_common_points(errors[1]),
            t=self.test.t,
            t_crit=self.test.t_crit,
            outlier=self.test.outlier,
        )

    @property
    def places(self) -> Points:
        """The common points for a map: the target's, or the source's if only they have x and y."""
        pairing = self.pairing
        if pairing.target.size == 1 and pairing.source.size > 1:
            return pairing.source.take(pairing.source_rows)
        return self.residuals.points

    def east_north_up(self, vectors: Array) -> Array:
        """(n, 3): vectors of ``residuals`` along the target's east, north and up; NaN where not fitted."""
        pairing, points, size = self.pairing, self.residuals.points, self.pairing.dimension
        if pairing.geocentric[1]:
            return multiply(local_axes(points), vectors)
        result = np.full((len(vectors), 3), np.nan)
        result[:, [2] if size == 1 else range(size)] = vectors
        if (size == 2 or pairing.frame.on_grid) and not pairing.frame.east_north:
            result[:, :2] = result[:, :2] @ facts_of(points.crs).axes[:2, :2].T
        return result

    def _images(self, covariance: Covariance | None) -> Points:
        pairing, source = self.pairing, self.pairing.working_source
        images = self.transformation.apply(source.coordinates)
        working = source.replace(coordinates=images, covariance=covariance)
        return pairing.frame.leave(working, pairing.source, pairing.target.crs)

    @cached_property
    @handed_on
    def transformed(self) -> Points:
        """Every source point in the target system, with its propagated precision."""
        if self.surface_fit:
            return Mapping(self.transformation, self.pairing.source).apply(self.pairing.source)
        return self._images(through_model(self, full=False) if self.has_precision else None)

    @handed_on
    def correlated_points(self) -> Points:
        """As ``transformed``, with the full covariance matrix: the transformation's errors are common to all.

        Coordinates that were not transformed are left out, unless the source has a precision for them.
        """
        if not self.has_precision:
            raise GeoTLSError(
                tr(
                    "With no redundancy and no stated precision, the transformed points have no covariance. "
                    "Add a common point, or do not ask for COVARIANCE."
                )
            )
        surface = self.transformation.surface
        points = self._images(through_surface(self, surface) if surface else through_model(self, full=True))
        if points.covariance and np.isnan(points.covariance.blocks).any():
            points = points.along([0, 1] if self.pairing.dimension == 2 else [points.size - 1])
        is_scaled = self.dof > 0 and surface is None
        return points.replace(
            variance_factor=self.variance_factor if is_scaled else None, dof=self.dof if is_scaled else None
        )

    @property
    def has_precision(self) -> bool:
        return self.transformation.covariance is not None
