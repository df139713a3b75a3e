"""A transformation in the terms that surveyors quote: shifts, scale, rotations and a PROJ string."""

from __future__ import annotations

import numpy as np
from scipy.spatial.transform import Rotation

from ..common.i18n import tr
from ..numerics.linalg import Array
from .models import ROTATIONS

CONVENTIONS = ("position_vector", "coordinate_frame")
AXIS_TURNS = ((0, 2), (1, 2), (1, 0), (2, 0), (2, 1), (0, 1))  # an axis, and the one that it turns about
ARC_SECOND = np.pi / 648_000
_SAME_MATRIX = 1e-13  # less than a micrometre at the Earth's radius
_UNIT_SCALE = 1e-14  # what rounding leaves of a rigid motion's scale


def convention_label(name: str) -> str:
    return {"position_vector": tr("Position vector"), "coordinate_frame": tr("Coordinate frame")}[name]


def scale_of(matrix: Array) -> float:
    return float(abs(np.linalg.det(matrix)) ** (1 / len(matrix)))


def rotation_matrix(angles: Array, convention: str, *, exact: bool) -> Array:
    """R for three angles in radians. The exact one is Rx·Ry·Rz for the position vector, as in PROJ."""
    if exact:
        matrix = Rotation.from_euler("XYZ", angles).as_matrix()
    else:
        matrix = np.eye(3) + np.tensordot(angles, ROTATIONS[3], axes=1)
    return matrix if convention == "position_vector" else matrix.T


def rotation_angles(matrix: Array, convention: str) -> tuple[Array, Array]:
    """The angles in radians (one in the plane, three in space), and their Jacobian by M's entries."""
    size, scale = len(matrix), scale_of(matrix)
    rotation = (matrix if convention == "position_vector" else matrix.T) / scale
    if size == 2:
        angles, axes = np.array([np.arctan2(rotation[1, 0], rotation[0, 0])]), np.eye(1)
    else:
        # rx first, then the rest from what it leaves: this stays exact where ry is ±90°.
        first = np.arctan2(-rotation[1, 2], rotation[2, 2])
        about_x = Rotation.from_euler("X", first).as_matrix()
        rest = about_x.T @ rotation
        angles = np.array([first, np.arctan2(rest[0, 2], rest[2, 2]), np.arctan2(rest[1, 0], rest[1, 1])])
        axes = np.column_stack([[1.0, 0.0, 0.0], about_x[:, 1], rotation[:, 2]])
    # A change δM turns the points by ωᵢ = tr((GᵢR)ᵀ δM) / 2s, which is the angles' changes along their axes.
    spins = ROTATIONS[size] @ rotation / (2 * scale)
    if convention != "position_vector":
        spins = spins.transpose(0, 2, 1)
    return angles, np.linalg.pinv(axes) @ spins.reshape(len(angles), -1)


def column_lengths(matrix: Array) -> tuple[Array, Array]:
    """The scale of each source axis, and their Jacobian by M's entries."""
    lengths = np.linalg.norm(matrix, axis=0)
    return lengths, (np.eye(len(matrix))[:, None] * (matrix / lengths)).reshape(len(matrix), -1)


def axis_angles(matrix: Array) -> tuple[Array, Array]:
    """How far each source axis turns about another, as ``AXIS_TURNS`` lists them, and the Jacobian by M."""
    turns = AXIS_TURNS[: 2 if len(matrix) == 2 else None]
    angles, jacobian = np.empty(len(turns)), np.zeros((len(turns), *matrix.shape))
    for row, (axis, about) in enumerate(turns):
        towards, sign = 3 - axis - about, 1 if (about + 1) % 3 == axis else -1
        across, along = matrix[towards, axis], matrix[axis, axis]
        angles[row] = np.arctan2(sign * across, along)
        square = max(across**2 + along**2, np.finfo(float).tiny)
        jacobian[row, [towards, axis], axis] = sign * along / square, -sign * across / square
    return angles, jacobian.reshape(len(turns), -1)


def _words(values: dict[str, float]) -> str:
    return " ".join(
        f"+{key}={np.format_float_positional(value + 0.0, trim='-')}" for key, value in values.items()
    )


def affine_string(translation: Array, matrix: Array) -> str:
    """A PROJ operation for any t and M. In one dimension it acts on z."""
    if len(matrix) == 1:
        scale = {} if matrix[0, 0] == 1 else {"s33": matrix[0, 0]}
        return "+proj=affine " + _words({"zoff": translation[0], **scale})
    values = dict(zip(("xoff", "yoff", "zoff"), translation))
    values.update({f"s{i + 1}{j + 1}": value for (i, j), value in np.ndenumerate(matrix)})
    return "+proj=affine " + _words(values)


def helmert_string(translation: Array, matrix: Array) -> str | None:
    """A PROJ operation, if M (3, 3) is a scale times an exact rotation or times the small-angle matrix."""
    scale = scale_of(matrix)
    if np.linalg.det(matrix) > 0 and np.abs(matrix.T @ matrix / scale**2 - np.eye(3)).max() < _SAME_MATRIX:
        angles, form = rotation_angles(matrix, "position_vector")[0], " +exact"
    else:
        # M = s (I + Σ rᵢGᵢ) for the three antisymmetric generators G.
        scale = float(np.trace(matrix)) / 3
        if scale <= 0 or np.abs((matrix + matrix.T) / (2 * scale) - np.eye(3)).max() >= _SAME_MATRIX:
            return None
        angles, form = np.tensordot(ROTATIONS[3], matrix, axes=2) / (2 * scale), ""
    values = dict(zip(("x", "y", "z", "rx", "ry", "rz"), [*translation, *angles / ARC_SECOND]))
    values["s"] = (scale - 1) * 1e6 if abs(scale - 1) > _UNIT_SCALE else 0.0
    return f"+proj=helmert {_words(values)}{form} +convention=position_vector"
