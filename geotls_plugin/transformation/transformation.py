"""A transformation as it is stored and applied, apart from the fit that gave it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..errors import GeoTLSError, require_choice
from ..i18n import tr
from ..numerics.linalg import Array, deviations
from ..public import Warned, public
from .models import homogeneous
from .parameters import ARC_SECOND, CONVENTIONS, proj_string, rotation_angles, rotation_matrix, scale_of

ROTATION_FORMS = ("automatic", "small_angle", "exact")


@dataclass(frozen=True, eq=False)
class Transformation(Warned):
    """target = translation + matrix · source, on Cartesian coordinates in metres.

    Attributes:
        centroid: of the common source points.
        covariance: of the entries of [t M], row by row, where t is the image of ``centroid``.
        radius: the greatest distance of a common point from ``centroid``.
        source_scale: the factor that the fit put on the source's stated covariances.
        geocentric: for the source and the target, whether the coordinates are geocentric.
    """

    model: str
    matrix: Array
    translation: Array
    centroid: Array
    covariance: Array | None = None
    radius: float | None = None
    source_scale: float = 1.0
    source_crs: str | None = None
    target_crs: str | None = None
    geocentric: tuple[bool, bool] = (False, False)
    name: str = field(default_factory=lambda: tr("The transformation"))  # for messages

    @property
    def dimension(self) -> int:
        return len(self.matrix)

    @property
    def proj(self) -> str:
        return proj_string(self.model, self.translation, self.matrix)

    def apply(self, coordinates: Array) -> Array:
        """Transform Cartesian coordinates (n, k)."""
        return coordinates @ self.matrix.T + self.translation

    def uncertainty(self, coordinates: Array) -> Array:
        """(n, k, k): the covariance that the parameters give to the images of source points."""
        size = self.dimension
        if self.covariance is None:
            return np.zeros((len(coordinates), size, size))
        points = homogeneous(coordinates - self.centroid)
        grid = self.covariance.reshape(size, size + 1, size, size + 1).transpose(1, 3, 0, 2)
        products = (points[:, :, None] * points[:, None]).reshape(len(points), -1)
        return (products @ grid.reshape(-1, size * size)).reshape(-1, size, size)

    def sigma_of(self, jacobian: Array) -> Array:
        """Standard deviations of functions of M, from their Jacobian by its entries."""
        size = self.dimension
        if self.covariance is None:
            return np.zeros(len(jacobian))
        entries = self.covariance.reshape(size, size + 1, size, size + 1)[:, 1:, :, 1:]
        return deviations(jacobian @ entries.reshape(size * size, -1) @ jacobian.T)

    @property
    def sigma_matrix(self) -> Array:
        return self.sigma_of(np.eye(self.matrix.size)).reshape(self.matrix.shape)

    def shift_at(self, point: Array) -> tuple[Array, Array]:
        """A shift and its sigmas: Bursa-Wolf's at the origin, Molodensky-Badekas's at the centroid."""
        return self.apply(point) - point, deviations(self.uncertainty(point[None]))[0]

    @property
    def sigma_translation(self) -> Array:
        return self.shift_at(np.zeros(self.dimension))[1]

    def scale_ppm(self) -> tuple[float, float]:
        """The scale's difference from 1, and its standard deviation."""
        scale = scale_of(self.matrix)
        jacobian = scale * np.linalg.inv(self.matrix).T.reshape(1, -1) / self.dimension
        return (scale - 1) * 1e6, float(self.sigma_of(jacobian)[0]) * 1e6

    def rotations(self, convention: str) -> tuple[Array, Array]:
        """The exact rotation angles in radians, and their standard deviations."""
        require_choice(convention, CONVENTIONS)
        angles, jacobian = rotation_angles(self.matrix, convention)
        return angles, self.sigma_of(jacobian)

    def inverse(self) -> Transformation:
        """The exact inverse, not the one with the signs reversed."""
        if np.linalg.cond(self.matrix) > 1e12:
            raise GeoTLSError(tr("The transformation flattens the points, so it has no inverse."))
        matrix = np.linalg.inv(self.matrix)
        # A change δ in [t M] at a source point is a change −M⁻¹δ at its image.
        change = np.kron(matrix, np.pad(matrix.T, ((1, 0), (1, 0))) + np.diag([1.0] + [0.0] * self.dimension))
        return Transformation(
            self.model,
            matrix,
            -matrix @ self.translation,
            self.apply(self.centroid),
            covariance=None if self.covariance is None else change @ self.covariance @ change.T,
            radius=self.radius and self.radius * scale_of(self.matrix),
            source_crs=self.target_crs,
            target_crs=self.source_crs,
            geocentric=self.geocentric[::-1],
            name=self.name,
        )


@public
def published_transformation(
    parameters: Sequence[float], convention: str, rotation: str = "automatic"
) -> Transformation:
    """A Helmert transformation of geocentric coordinates from published parameters.

    Args:
        parameters: tx, ty, tz in metres; then rx, ry, rz in arc-seconds and s in ppm; then, for
            Molodensky-Badekas, the centroid in metres. 3, 7 or 10 numbers.
        convention: "position_vector" or "coordinate_frame".
        rotation: "small_angle", "exact" or "automatic". EPSG defines its parameter sets by the
            small-angle matrix, so "automatic" takes that for angles from 1″ to 100″. Below, both
            agree within 0.1 mm on the Earth; above, only the exact matrix is a rotation.
    """
    require_choice(convention, CONVENTIONS)
    require_choice(rotation, ROTATION_FORMS)
    if len(parameters) not in (3, 7, 10) or not np.isfinite(parameters).all():
        raise GeoTLSError(
            tr(
                "Published parameters are 3, 7 or 10 numbers (tx,ty,tz, then rx,ry,rz,s, then the centroid), "
                "but {count} were given. Separate them with commas, and use a decimal point.",
                count=len(parameters),
            )
        )
    values = np.pad(np.array(parameters, dtype=float), (0, 10 - len(parameters)))
    shift, angles, centroid = values[:3], values[3:6], values[7:]
    exact = rotation == "exact" or (rotation == "automatic" and not 1 <= np.linalg.norm(angles) <= 100)
    matrix = (1 + values[6] * 1e-6) * rotation_matrix(angles * ARC_SECOND, convention, exact=exact)
    translation = shift + centroid - matrix @ centroid
    return Transformation("similarity", matrix, translation, centroid, geocentric=(True, True))
