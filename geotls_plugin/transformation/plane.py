"""A transformation in the plane as the four or six numbers that a cadastre hands out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..common.public import public
from ..coordinates.crs.facts import facts_of
from ..numerics.linalg import Array
from .frame import WorkingFrame
from .transformation import Transformation

_MOST_STRETCH = 2.0  # of one direction against another, which no sheet or grid reaches
_NEARLY_ONE = 0.01
_MOST_SCALE = 4.0  # more than from metres to feet
_SMALL_SHIFT = 100.0  # as a scale in ppm and a rotation in seconds are; a sheet is shifted much farther


def _seem_out_of_order(matrix: Array, translation: Array) -> bool:
    """Shifts in the place of factors stretch the plane, or enlarge it and leave next to no shift."""
    (largest, smallest), shift = np.linalg.svd(matrix, compute_uv=False), np.hypot(*translation)
    return bool(
        largest > _MOST_STRETCH * smallest
        or (largest > _MOST_STRETCH and abs(shift - 1) < _NEARLY_ONE)
        or (largest > _MOST_SCALE and 0 < shift < _SMALL_SHIFT)
    )


@public
def plane_transformation(parameters: Sequence[float]) -> Transformation:
    """A transformation of grid coordinates from typed parameters, with x east, y north and shifts in metres.

    Args:
        parameters: a, b, c, d for x′ = a·x − b·y + c and y′ = b·x + a·y + d;
            or a to f for x′ = a·x + b·y + c and y′ = d·x + e·y + f.

    Returns:
        A ``Transformation``, for ``apply_transformation`` and ``convert_coordinates``.

    Example:
        >>> from geotls_plugin import Points, apply_transformation, plane_transformation
        >>> quarter_turn = plane_transformation([0, 1, 500, 200])
        >>> apply_transformation(Points([[10, 0]]), quarter_turn).coordinates.tolist()
        [[500.0, 210.0]]
    """
    if len(parameters) not in (4, 6) or not np.isfinite(parameters).all():
        raise GeoTLSError(
            tr(
                "Plane parameters are 4 numbers (a,b,c,d) or 6 (a,b,c,d,e,f), but {count} were given. "
                "Separate them with commas, and use a decimal point.",
                count=len(parameters),
            )
        )
    model = "similarity" if len(parameters) == 4 else "affine"
    if model == "similarity":
        a, b, c, d = parameters
        parameters = [a, -b, c, b, a, d]
    rows = np.array(parameters, dtype=float).reshape(2, 3)
    matrix, translation = rows[:, :2], rows[:, 2]
    if np.linalg.matrix_rank(matrix) < 2:
        raise GeoTLSError(tr("These plane parameters put all points on one line. Check their order."))
    if _seem_out_of_order(matrix, translation):
        feedback.warn(
            "parameter_order",
            tr(
                "These plane parameters stretch the points by up to {scale:.6g} times, so they seem to be in "
                "another order. Of four, the shifts are the last two; of six, the third and the sixth.",
                scale=np.linalg.norm(matrix, 2),
            ),
        )
    return Transformation(model, matrix, translation, np.zeros(2), frame=WorkingFrame(east_north=True))


@public
def plane_parameters(transformation: Transformation) -> list[float]:
    """The numbers that ``plane_transformation`` takes: four where they are enough, and else six.

    Example:
        >>> from geotls_plugin import plane_parameters, plane_transformation
        >>> plane_parameters(plane_transformation([2, 0, 500, 200]).inverse())
        [0.5, 0.0, -250.0, -100.0]
    """
    plane = transformation.in_plane() if transformation.frame.on_grid else transformation
    if plane.dimension != 2 or plane.surface:
        raise GeoTLSError(
            tr(
                "{name} has a surface or is not in the plane, so plane parameters cannot hold it.",
                name=plane.name,
            )
        )
    source, target = (
        np.eye(2) if plane.frame.east_north else facts_of(crs).axes[:2, :2] for crs in plane.working_systems
    )
    matrix, (c, f) = target @ plane.matrix @ source.T, target @ plane.translation
    (a, b), (d, e) = matrix
    is_similar = plane.model != "affine" and np.linalg.det(matrix) > 0
    return [float(value) + 0.0 for value in ((a, d, c, f) if is_similar else (a, b, c, d, e, f))]
