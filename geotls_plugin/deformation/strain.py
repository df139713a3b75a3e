"""Horizontal strain in the triangles between displaced points, with its precision and a test."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..common.errors import require_alpha
from ..common.i18n import tr
from ..common.public import Warned, public
from ..coordinates.drawing import round_scale
from ..coordinates.frames import PlanView
from ..coordinates.points import Points
from ..coordinates.triangles import Triangles, triangulate
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance
from ..numerics.linalg import Array, deviations, invert_blocks, quadratic, traces, transposed
from ..numerics.statistics import by_rank, critical
from ..stability.levelled import Levelled
from ..transformation.models import Model
from .analysis import Deformation

SLIVER_DEGREES = 10.0
_ANY_DIRECTION = 180 / math.sqrt(12)  # degrees: the standard deviation of an axis that may point anywhere
_SMALLEST_DRAWN = 1e-7  # the least strain that a map is scaled by
_CANCELLED = 1e3  # widens the share of a variance that counts as rounding once the datum has cancelled it


@dataclass(frozen=True, eq=False)
class Displacements:
    """East and north displacements (n, 2), with what it takes to propagate their errors to strain.

    The datum correlates all displacements, but it can only add a uniform scale and rotation to a triangle.
    So ``covariance`` may be that before the datum was fitted, with the scale and rotation that were
    then taken off: their variances (2,) in ``datum``, and their covariance with each displacement,
    (n, 2, 2), in ``datum_cross``.
    """

    points: Points
    vectors: Array
    covariance: Covariance | None
    datum: Array
    datum_cross: Array
    dof: float = math.inf


def horizontal_displacements(result: Deformation) -> Displacements:
    """What ``analyze_strain`` needs of a deformation analysis."""
    datum, to_plan = result.datum, result.site.to_local[:, :2]
    model, count = datum.field.model, len(result.points)
    if result.is_correlated:
        covariance = FullCovariance(datum.covariance(), model.dimension).mapped(to_plan)
        return Displacements(
            points=result.points,
            vectors=result.local[:, :2],
            covariance=covariance,
            datum=np.zeros(2),
            datum_cross=np.zeros((count, 2, 2)),
            dof=result.dof,
        )
    # The datum's parameters as a scale and a rotation about the vertical.
    effect = np.zeros((model.unknowns, 2))
    if model.name in ("similarity", "levelled_scaled") and model.dimension > 1:
        effect[model.shifts, 0] = 1
    if isinstance(model, Levelled):
        effect[-1, 1] = 1
    elif len(model.generators):
        vertical = result.site.plan.local[:, 2].mean(axis=0) if model.dimension == 3 else np.ones(1)
        effect[-len(vertical) :, 1] = vertical
    return Displacements(
        points=result.points,
        vectors=result.local[:, :2],
        covariance=datum.field.covariance.mapped(to_plan),
        datum=np.diag(effect.T @ datum.parameter_covariance @ effect),
        datum_cross=to_plan @ datum.cross @ effect,
        dof=result.dof,
    )


@dataclass(frozen=True, eq=False)
class Strain(Warned):
    """The result of ``analyze_strain``: a row per triangle.

    Attributes:
        triangles: (m, 3) rows of ``points``, anticlockwise.
        values: the principal strains ``e1`` ≥ ``e2``, ``dilatation`` (e1 + e2) and ``shear`` (e1 − e2), all
            without a unit and with extension positive; the ``azimuth`` of e1 in degrees from north; and the
            anticlockwise ``rotation`` in radians.
        sigmas: their standard deviations; NaN where the displacements have no precision.
        t, t_crit: the test against no strain, and its limit at the level ``alpha``.
        smallest_angle: of each triangle, in degrees.
    """

    points: Points
    triangles: Array
    values: dict[str, Array]
    sigmas: dict[str, Array]
    t: Array
    t_crit: Array
    smallest_angle: Array
    alpha: float

    @property
    def significant(self) -> Array:
        """Which triangles are strained by more than their errors explain."""
        return self.t > self.t_crit

    @property
    def sliver(self) -> Array:
        """Which triangles are so thin that small errors give large strains."""
        return self.smallest_angle < SLIVER_DEGREES

    def typical_size(self) -> float:
        """A round strain that few of the sound triangles exceed by much, to scale a map by."""
        sizes = np.maximum(np.abs(self.values["e1"]), np.abs(self.values["e2"]))[~self.sliver]
        return round_scale(max(float(np.quantile(sizes, 0.9)) if len(sizes) else 0.0, _SMALLEST_DRAWN))


def _design(mesh: Triangles) -> Array:
    """(m, 3, 4, 2): from the east and north displacements u, v of each corner to the four components.

    They are the dilatation uₑ + vₙ, the shears uₑ − vₙ and uₙ + vₑ, and the rotation (vₑ − uₙ) / 2, where
    an index is the derivative towards east or north of the plane through the three corners' values.
    """
    plane = np.concatenate([np.ones((len(mesh.rows), 3, 1)), mesh.corners], axis=2)
    _, by_east, by_north = np.linalg.inv(plane).transpose(1, 0, 2)
    rows = [[by_east, by_north], [by_east, -by_north], [by_north, by_east], [-by_north / 2, by_east / 2]]
    return np.array(rows).transpose(2, 3, 0, 1) @ mesh.turns


def _component_covariance(
    field: Displacements, covariance: Covariance, triangles: Array, design: Array
) -> tuple[Array, Array]:
    """(m, 4, 4) of dilatation, the two shears and rotation, and its size before the datum cancels any."""
    if isinstance(covariance, BlockCovariance):
        result = (design @ covariance.blocks[triangles] @ transposed(design)).sum(axis=1)
    else:
        index = (2 * triangles[:, :, None] + [0, 1]).reshape(-1, 6)
        flat = design.transpose(0, 2, 1, 3).reshape(-1, 4, 6)
        result = flat @ covariance.dense()[index[:, :, None], index[:, None]] @ transposed(flat)
    size = traces(result)
    # A scale s and a rotation r taken off the datum take 2s off the dilatation and r off the rotation:
    # cov(Ad − Ep) = A C Aᵀ − A cov(d, p) Eᵀ − E cov(p, d) Aᵀ + E cov(p) Eᵀ.
    effect = np.array([[2.0, 0], [0, 0], [0, 0], [0, 1]])
    cross = (design @ field.datum_cross[triangles]).sum(axis=1) @ effect.T
    return result - cross - transposed(cross) + effect * field.datum @ effect.T, size


def _sigmas(covariance: Array, shears: Array) -> dict[str, Array]:
    """From the covariance of the four components, by the gradient of each value along them.

    With the shear γ = √(γ₁² + γ₂²) in the direction θ = atan2(γ₂, γ₁): e1, e2 = (dilatation ± γ) / 2, and
    the axis of e1 lies at θ / 2.
    """
    shear, direction = np.hypot(*shears.T), np.arctan2(shears[:, 1], shears[:, 0])
    cos, sin = np.cos(direction), np.sin(direction)
    zero, one = np.zeros_like(shear), np.ones_like(shear)
    gradients = {
        "e1": (one / 2, cos / 2, sin / 2, zero),
        "e2": (one / 2, -cos / 2, -sin / 2, zero),
        "azimuth": (zero, -sin / 2, cos / 2, zero),  # still to be divided by γ
        "dilatation": (one, zero, zero, zero),
        "shear": (zero, cos, sin, zero),
        "rotation": (zero, zero, zero, one),
    }
    jacobian = np.array(list(gradients.values())).transpose(2, 0, 1)
    sigmas = dict(zip(gradients, deviations(jacobian @ covariance @ transposed(jacobian)).T))
    radians = np.divide(sigmas["azimuth"], shear, out=np.full_like(shear, np.inf), where=shear > 0)
    sigmas["azimuth"] = np.minimum(np.degrees(radians), _ANY_DIRECTION)
    return sigmas


def _values(components: Array) -> dict[str, Array]:
    """By the polar decomposition F = R U in closed form, so that a rotation of any size gives no strain."""
    trace, first, second, spin = components.T
    rotation = np.arctan2(2 * spin, 2 + trace)
    # tr U − 2 = √((2 + trace)² + (2 spin)²) − 2, written so that small strains keep their digits.
    dilatation = (trace * (4 + trace) + 4 * spin**2) / (np.hypot(2 + trace, 2 * spin) + 2)
    shear = np.hypot(first, second)
    return {
        "e1": (dilatation + shear) / 2,
        "e2": (dilatation - shear) / 2,
        "azimuth": (90 - np.degrees(np.arctan2(second, first) - rotation) / 2) % 180,
        "dilatation": dilatation,
        "shear": shear,
        "rotation": rotation,
    }


@public
def analyze_strain(displacements: Deformation | Displacements, *, alpha: float = 0.05) -> Strain:
    """Horizontal strain on the Delaunay triangulation of the points, each triangle tested against no strain.

    Args:
        displacements: the result of ``analyze_deformation``, in the plane or in space.
        alpha: the significance level.

    Returns:
        For each triangle the strains, which have no unit, with their standard deviations and their test.

    Example:
        >>> from geotls_plugin import Points, analyze_deformation, analyze_strain
        >>> before = Points([[0, 0], [100, 0], [0, 100]])
        >>> after = Points([[0, 0], [100.05, 0], [0, 100]])
        >>> moves = analyze_deformation(before, after, sigma=0.001, datum="none", reference=[1, 3])
        >>> strain = analyze_strain(moves)
        >>> strain.values["e1"].round(6).tolist(), strain.values["azimuth"].round().tolist()
        ([0.0005], [90.0])
    """
    require_alpha(alpha)
    field = (
        horizontal_displacements(displacements) if isinstance(displacements, Deformation) else displacements
    )
    points = field.points
    if np.isnan(field.vectors).any() or points.size == 1:
        raise points.error(
            tr("Strain needs horizontal displacements. Analyse the deformation in the plane or in space.")
        )
    plan = PlanView(points)
    if not Model("affine", 2).is_determined(plan.xy):
        raise points.error(tr("Strain needs at least three points that do not lie on a line."))
    mesh = triangulate(points, plan)
    feedback.progress(0.5)
    design = _design(mesh)
    # Component p of triangle m sums over its corners c and their axes a.
    components = np.einsum("mcpa,mca->mp", design, field.vectors[mesh.rows])
    values, shears = _values(components), components[:, 1:3]
    if field.covariance is None:
        feedback.warn(
            "strain_untested",
            tr(
                "{name} has no precision of the displacements, so the strain is not tested.", name=points.name
            ),
        )
        t = limit = np.full(len(mesh.rows), np.nan)
        sigmas = dict.fromkeys(values, t)
    else:
        covariance, size = _component_covariance(field, field.covariance, mesh.rows, design)
        # T = εᵀ C⁺ ε / rank, for the dilatation and the two shears ε.
        inverse, ranks = invert_blocks(covariance[:, :3, :3], _CANCELLED * size)
        t = quadratic(inverse, np.column_stack([values["dilatation"], shears])) / np.maximum(ranks, 1)
        limit = by_rank(lambda rank: critical(alpha, rank, field.dof), ranks)
        sigmas = _sigmas(covariance, shears)
    return Strain(
        points=points,
        triangles=mesh.rows,
        values=values,
        sigmas=sigmas,
        t=t,
        t_crit=limit,
        smallest_angle=mesh.smallest_angles,
        alpha=alpha,
    )
