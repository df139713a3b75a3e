"""What the datum took up: its parameters along east, north and up, and whether they may be movement."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.findings import Finding
from ..common.i18n import tr
from ..numerics.linalg import Array, deviations
from ..numerics.statistics import p_values
from ..transformation.models import Model
from .choices import DATUMS, datum_label
from .site import Site

SHIFTS, TILTS, TURN, SCALE = slice(0, 3), slice(3, 5), 5, 6  # places among a change's values
LEVEL = 0.002  # of the test of the tilt, and of that of the scale
_OTHER_FRAME = math.radians(1)  # no ground tilts by so much; the axes were chosen otherwise
_OTHER_UNIT = 0.005  # a scale beyond that of any grid that is surveyed in
_OTHER_GRID = 100.0  # metres of shift
_LEAST_SIZE = 1e-4  # metres across the site


@dataclass(frozen=True, eq=False)
class DatumChange:
    """The transformation of a survey onto the first one, about the centroid of the datum points.

    Attributes:
        values: the shifts east, north and up in metres; the rotations of the points about these three axes,
            anticlockwise, in radians; and the scale minus 1. NaN marks what the datum does not have.
        covariance: (7, 7), of ``values``.
        axes: (3, k), from the working coordinates to east, north and up.
    """

    values: Array
    covariance: Array
    axes: Array

    @property
    def sigmas(self) -> Array:
        return np.where(np.isnan(self.values), np.nan, deviations(self.covariance))

    @property
    def tilt(self) -> float:
        """The angle between the two verticals, in radians."""
        return float(np.linalg.norm(np.nan_to_num(self.values[TILTS])))

    @property
    def scale(self) -> float:
        return float(np.nan_to_num(self.values[SCALE]))

    def reshapes(self, positions: Array) -> bool:
        """Whether the tilt or the scale is more than rounding across the site."""
        return bool(max(self.tilt, abs(self.scale)) * np.ptp(positions, axis=0).max() > 10 * _LEAST_SIZE)

    def p_value(self, part: slice, dof: float) -> float:
        """Of βᵀΣ⁻¹β, which is the rise in Ω when the parameters β at ``part`` are held at 0."""
        values, covariance = self.values[part], self.covariance[part, part]
        if np.isnan(values).any() or np.linalg.eigvalsh(covariance)[0] <= 0:
            return 1.0
        return float(p_values(values @ np.linalg.solve(covariance, values) / len(values), len(values), dof))


def mean_axes(site: Site, rows: Array) -> Array:
    """(3, k): the orthonormal east, north and up that are nearest to those of some points."""
    left, _, right = np.linalg.svd(site.to_local[rows].sum(axis=0), full_matrices=False)
    return left @ right


def _angles(rotation: Array) -> Array:
    """About east, north and up, where the rotation is a turn about the vertical and then a tilt."""
    east, north, up = rotation[:, 2]
    sine = math.hypot(east, north)
    axis = np.array([-north, east, 0.0]) / sine if sine else np.array([1.0, 0.0, 0.0])
    # The tilt leaves its own axis where it is, so only the turn moves this vector.
    before = rotation.T @ axis
    turn = math.atan2(before[0] * axis[1] - before[1] * axis[0], before @ axis)
    return np.array([*(axis[:2] * math.atan2(sine, up)), turn])


def datum_change(model: Model, axes: Array, shift: Array, matrix: Array, covariance: Array) -> DatumChange:
    """From the centroid's ``shift``, the ``matrix`` M, and the covariance of the model's parameters there."""
    # The Jacobian of the seven values. A generator is I for a scale, and the cross product for a rotation.
    jacobian = np.zeros((7, model.unknowns))
    jacobian[SHIFTS, : model.shifts] = axes[:, : model.shifts]
    local = axes @ model.generators @ axes.T
    jacobian[3:, model.shifts :] = [
        (local[:, 2, 1] - local[:, 1, 2]) / 2,
        (local[:, 0, 2] - local[:, 2, 0]) / 2,
        (local[:, 1, 0] - local[:, 0, 1]) / 2,
        (local[:, 0, 0] + local[:, 1, 1]) / 2,
    ]
    left, stretch, right = np.linalg.svd(np.eye(3) + axes @ (matrix - np.eye(len(matrix))) @ axes.T)
    # The middle singular value is the horizontal scale, whether or not the heights share it.
    values = np.array([*(axes @ shift), *_angles(left @ right), stretch[1] - 1])
    has = np.linalg.norm(jacobian, axis=1) > 0.5
    return DatumChange(np.where(has, values, np.nan), jacobian @ covariance @ jacobian.T, axes)


def _extent(plan: Array) -> float:
    """The site's length along its longest direction."""
    centred = plan - plan.mean(axis=0)
    return float(np.ptp(centred @ np.linalg.eigh(centred.T @ centred)[1][:, -1]))


def doubts_about(
    change: DatumChange, model: Model, positions: Array, sigmas: Array, dofs: Array, level: float = LEVEL
) -> list[Finding]:
    """Warnings of a tilt or scale beyond the noise. ``sigmas`` and ``dofs`` are for plane and heights."""
    if abs(change.scale) > _OTHER_UNIT:
        text = tr(
            "The datum took up a scale of {scale:.4f}, which no map grid has. The surveys probably have "
            "different units, and the results are in those of the first. Set each survey's CRS, or "
            "state the unit in its header, as in 'x (ft)'.",
            scale=1 + change.scale,
        )
        return [Finding("units_differ", text)]
    if change.tilt > _OTHER_FRAME or not len(model.generators):
        return []
    local, doubts = positions @ change.axes.T, []
    extent, scale = _extent(local[:, :2]), abs(change.scale)
    # A covariance matrix that is singular in a parameter leaves that parameter to its own adjustment.
    measured = change.sigmas * extent > 1e-3 * np.nanmin([*sigmas, math.inf]) / math.sqrt(len(positions))
    about_east, about_north = np.nan_to_num(change.values[TILTS])
    rise = float(np.ptp(about_east * local[:, 1] - about_north * local[:, 0]))
    if measured[TILTS].all() and rise > _LEAST_SIZE and change.p_value(TILTS, dofs[1]) < level:
        text = tr(
            "The datum took up a tilt of {tilt:.1f} µrad, which is {size:.1f} mm of height across the "
            "site. If the surveys are in different datums, that is right, and nothing need be done. If "
            "they are in one frame, or were both levelled, the tilt is movement that is missing from "
            "the results: set DATUM to 4 ('{datum}') to see it.",
            tilt=change.tilt * 1e6,
            size=rise * 1e3,
            datum=datum_label("levelled"),
        )
        doubts.append(Finding("datum_tilt", text))
    # This datum is chosen to compare one grid with another, whose scale is then no surprise.
    expected = model.name == "levelled_scaled" and np.linalg.norm(change.values[SHIFTS]) > _OTHER_GRID
    significant = measured[SCALE] and change.p_value(slice(SCALE, None), dofs[0]) < level
    if significant and scale * extent > _LEAST_SIZE and not expected:
        unscaled = "rigid" if model.name == "similarity" else "levelled"
        text = tr(
            "The datum took up a scale of {scale:.1f} ppm, which is {size:.1f} mm across the site. If "
            "the surveys are in different datums, that is right, and nothing need be done. If they are "
            "in one frame, the scale is movement that is missing from the results: set DATUM to "
            "{number} ('{datum}') to see it.",
            scale=scale * 1e6,
            size=scale * extent * 1e3,
            number=DATUMS.index(unscaled),
            datum=datum_label(unscaled),
        )
        doubts.append(Finding("datum_scale", text))
        stretch = scale * float(np.ptp(local[:, 2]))
        if model.name == "similarity" and stretch > sigmas[1]:
            text = tr(
                "The datum's scale also stretched the heights, by up to {size:.1f} mm. The scale of a "
                "map grid does not apply to heights, so with grid coordinates that is a false height "
                "change. Set DATUM to 5 ('{datum}').",
                size=stretch * 1e3,
                datum=datum_label("levelled_scaled"),
            )
            doubts.append(Finding("stretched_heights", text))
    return doubts
