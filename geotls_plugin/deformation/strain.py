"""Horizontal strain in the triangles between displaced points, with its precision and a test."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay

from .. import feedback
from ..coordinates.drawing import round_scale
from ..coordinates.frames import PlanView
from ..coordinates.points import Points
from ..errors import require_alpha
from ..i18n import listed, tr
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance
from ..numerics.linalg import Array, deviations, invert_blocks, quadratic, traces, transposed
from ..numerics.statistics import by_rank, critical
from ..public import Warned, public
from ..transformation.models import Model
from .analysis import Deformation
from .levelled import Levelled

SLIVER_DEGREES = 10.0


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
            result.points, result.local[:, :2], covariance, np.zeros(2), np.zeros((count, 2, 2)), result.dof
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
        result.points,
        result.local[:, :2],
        datum.field.covariance.mapped(to_plan),
        np.diag(effect.T @ datum.parameter_covariance @ effect),
        to_plan @ datum.cross @ effect,
        result.dof,
    )


@dataclass(frozen=True, eq=False)
class Strain(Warned):
    """A row per triangle. Extension is positive, and NaN marks an unknown precision."""

    points: Points
    triangles: Array  # (m, 3) rows of ``points``, anticlockwise
    values: dict[str, Array]  # e1, e2, azimuth (degrees from north), dilatation, shear, rotation (radians)
    sigmas: dict[str, Array]  # of the same
    t: Array
    t_crit: Array
    smallest_angle: Array  # degrees
    alpha: float

    @property
    def significant(self) -> Array:
        return self.t > self.t_crit

    @property
    def sliver(self) -> Array:
        return self.smallest_angle < SLIVER_DEGREES

    def typical_size(self) -> float:
        """A round strain that few of the sound triangles exceed by much, to scale a map by."""
        sizes = np.maximum(np.abs(self.values["e1"]), np.abs(self.values["e2"]))[~self.sliver]
        return round_scale(max(float(np.quantile(sizes, 0.9)) if len(sizes) else 0.0, 1e-7))


def _triangulate(points: Points, xy: Array) -> tuple[Array, Array]:
    """Delaunay triangles that have an area, the same for any order of rows; and their least angles."""
    if not Model("affine", 2).is_determined(xy):
        raise points.error(tr("Strain needs at least three points that do not lie on a line."))
    order = np.lexsort(xy.T)
    mesh = Delaunay(xy[order] - xy.mean(axis=0))
    if len(mesh.coplanar):
        feedback.warn(
            tr(
                "At the same place as another point, and so left out: {ids}.",
                ids=listed(points.named(order[mesh.coplanar[:, 0]])),
            )
        )
    triangles = order[mesh.simplices]
    sides = (xy[np.roll(triangles, -1, axis=1)] - xy[triangles]) @ [1, 1j]
    angles = np.degrees(np.abs(np.angle(-np.roll(sides, 1, axis=1) / sides))).min(axis=1)
    return triangles[angles > 1e-4], angles[angles > 1e-4]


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
    effect = np.array([[2.0, 0], [0, 0], [0, 0], [0, 1]])
    cross = (design @ field.datum_cross[triangles]).sum(axis=1) @ effect.T
    return result - cross - transposed(cross) + effect * field.datum @ effect.T, size


def _sigmas(covariance: Array, shears: Array) -> dict[str, Array]:
    shear = np.hypot(*shears.T)
    direction = np.arctan2(shears[:, 1], shears[:, 0])
    cos, sin, zero, half = (
        np.cos(direction),
        np.sin(direction),
        np.zeros_like(shear),
        np.full_like(shear, 0.5),
    )
    gradients = {
        "e1": (half, cos / 2, sin / 2, zero),
        "e2": (half, -cos / 2, -sin / 2, zero),
        "azimuth": (zero, -sin / 2, cos / 2, zero),
        "dilatation": (2 * half, zero, zero, zero),
        "shear": (zero, cos, sin, zero),
        "rotation": (zero, zero, zero, 2 * half),
    }
    jacobian = np.array(list(gradients.values())).transpose(2, 0, 1)
    sigmas = dict(zip(gradients, deviations(jacobian @ covariance @ transposed(jacobian)).T))
    # With next to no shear the direction is anywhere: a uniform one has a standard deviation of 52°.
    sigmas["azimuth"] = np.minimum(
        np.degrees(sigmas["azimuth"] / np.maximum(shear, 1e-30)), 180 / np.sqrt(12)
    )
    return sigmas


@public
def analyze_strain(displacements: Deformation | Displacements, *, alpha: float = 0.05) -> Strain:
    """Strain on the Delaunay triangulation of the points, each triangle tested against no strain."""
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
    triangles, angles = _triangulate(points, plan.xy)
    feedback.progress(0.5)

    # Each triangle in the east and north of its own centre; turn[m, c] brings corner c's axes there.
    centre = np.linalg.inv(plan.jacobian[triangles].mean(axis=1))[:, None]
    turn = centre @ plan.jacobian[triangles]
    corners = (centre @ (plan.xy[triangles] - plan.xy[triangles[:, :1]])[..., None])[..., 0]
    slopes = np.linalg.inv(np.concatenate([np.ones((len(triangles), 3, 1)), corners], axis=2))[:, 1:]
    by_east, by_north = slopes[:, 0], slopes[:, 1]
    rows = [[by_east, by_north], [by_east, -by_north], [by_north, by_east], [-by_north / 2, by_east / 2]]
    design = np.array(rows).transpose(2, 3, 0, 1) @ turn
    trace, first, second, spin = np.einsum("mcpa,mca->pm", design, field.vectors[triangles])

    # The polar decomposition F = R U in closed form, so that a rotation of any size gives no strain.
    rotation = np.arctan2(2 * spin, 2 + trace)
    dilatation = (trace * (4 + trace) + 4 * spin**2) / (np.hypot(2 + trace, 2 * spin) + 2)
    shear = np.hypot(first, second)
    values = {
        "e1": (dilatation + shear) / 2,
        "e2": (dilatation - shear) / 2,
        "azimuth": (90 - np.degrees(np.arctan2(second, first) - rotation) / 2) % 180,
        "dilatation": dilatation,
        "shear": shear,
        "rotation": rotation,
    }
    unknown = np.full(len(triangles), np.nan)
    if field.covariance is None:
        feedback.warn(
            tr("{name} has no precision of the displacements, so the strain is not tested.", name=points.name)
        )
        return Strain(
            points, triangles, values, dict.fromkeys(values, unknown), unknown, unknown, angles, alpha
        )
    covariance, size = _component_covariance(field, field.covariance, triangles, design)
    inverse, ranks = invert_blocks(covariance[:, :3, :3], 1e3 * size)
    t = quadratic(inverse, np.column_stack([dilatation, first, second])) / np.maximum(ranks, 1)
    limit = by_rank(lambda rank: critical(alpha, rank, field.dof), ranks)
    return Strain(
        points,
        triangles,
        values,
        _sigmas(covariance, np.column_stack([first, second])),
        t,
        limit,
        angles,
        alpha,
    )
