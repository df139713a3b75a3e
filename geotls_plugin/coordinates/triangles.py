"""The Delaunay triangles between points, each in a plane of its own with metres east and north."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay

from ..common import feedback
from ..common.i18n import listed, tr
from ..numerics.linalg import Array, transposed
from .crs.geocentric import east_north_up, geodetic
from .crs.systems import WGS84_GEOCENTRIC
from .frames import PlanView
from .points import Points

_NO_AREA = 1e-4  # degrees: the least angle of a triangle whose corners lie on a line
_ONE_PLANE = 100_000  # metres from the centre, within which a plate's shift of 1 m feigns no strain over 3e-9


@dataclass(frozen=True, eq=False)
class Triangles:
    """m triangles.

    Attributes:
        rows: (m, 3) of the points, anticlockwise.
        corners: (m, 3, 2), in metres east and north of the first corner.
        turns: (m, 3, 2, 2), from each corner's own east and north to the triangle's.
    """

    rows: Array
    corners: Array
    turns: Array

    @property
    def smallest_angles(self) -> Array:
        """In degrees."""
        return _smallest_angles(self.corners)


def _smallest_angles(corners: Array) -> Array:
    # As complex numbers, the angle between two sides is the argument of their quotient.
    sides = (np.roll(corners, -1, axis=1) - corners) @ [1, 1j]
    return np.degrees(np.abs(np.angle(-np.roll(sides, 1, axis=1) / sides))).min(axis=1)


def _delaunay(points: Points, xy: Array) -> Array:
    """The triangles that have an area, the same for any order of rows."""
    order = np.lexsort(xy.T)
    mesh = Delaunay(xy[order] - xy.mean(axis=0))
    if len(mesh.coplanar):
        feedback.warn(
            "same_place",
            tr(
                "At the same place as another point, and so left out: {ids}.",
                ids=listed(points.named(order[mesh.coplanar[:, 0]])),
            ),
            points.named(order[mesh.coplanar[:, 0]]),
        )
    rows = order[mesh.simplices]
    return rows[_smallest_angles(xy[rows]) > _NO_AREA]


def _unit(vectors: Array) -> Array:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def _on_globe(points: Points, plan: PlanView, rows: Array) -> Triangles:
    """Each in the plane through its corners at their mean height, which no rotation of the Earth strains."""
    heights = geodetic(plan.geocentric, points.crs or WGS84_GEOCENTRIC)[rows, 2:]
    local = plan.local[rows]
    corners = plan.geocentric[rows] + (heights.mean(axis=1, keepdims=True) - heights) * local[:, :, 2]
    chords = corners - corners[:, :1]
    up = _unit(np.cross(chords[:, 1], chords[:, 2]))
    if points.kind == "projected":
        north = local[:, :, 1].mean(axis=1)
    else:
        north = east_north_up(corners.mean(axis=1))[:, 1]
    east = _unit(np.cross(north, up))
    axes = np.stack([east, np.cross(up, east)], axis=1)
    return Triangles(rows, chords @ transposed(axes), axes[:, None] @ transposed(local[:, :, :2]))


def triangulate(points: Points, plan: PlanView) -> Triangles:
    """The triangles of points that do not all lie on a line. ``plan`` is their picture."""
    rows = _delaunay(points, plan.xy)
    if plan.on_globe and np.linalg.norm(plan.xy, axis=1).max() > _ONE_PLANE:
        return _on_globe(points, plan, rows)
    # From the picture's axes to the mean east and north of each triangle's corners.
    to_own = np.linalg.inv(plan.jacobian[rows].mean(axis=1))
    corners = (plan.xy[rows] - plan.xy[rows[:, :1]]) @ transposed(to_own)
    return Triangles(rows, corners, to_own[:, None] @ plan.jacobian[rows])
