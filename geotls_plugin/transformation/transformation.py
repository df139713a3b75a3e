"""A transformation as it is stored and applied, apart from the fit that gave it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import scipy.linalg

from ..common.errors import GeoTLSError, require_choice
from ..common.i18n import tr
from ..common.public import Warned, public
from ..coordinates.height_kinds import HeightKinds
from ..numerics.linalg import Array, deviations
from .frame import WorkingFrame
from .models import homogeneous
from .parameters import (
    ARC_SECOND,
    CONVENTIONS,
    affine_string,
    axis_angles,
    column_lengths,
    helmert_string,
    rotation_angles,
    rotation_matrix,
    scale_of,
)
from .surface import Surface

ROTATION_FORMS = ("automatic", "small_angle", "exact")
_FLATTENING = 1e12  # the condition number from which a matrix has no inverse
_INVERSE_SETTLED = 1e-6  # metres
_MOST_INVERSE_STEPS = 100
_SMALL_ANGLES = (1.0, 100.0)  # arc-seconds


@dataclass(frozen=True, eq=False)
class Transformation(Warned):
    """target = translation + matrix · source, plus the surface if there is one, in Cartesian metres.

    Heights that change with their place have a 3 × 3 matrix on x, y and z, which leaves x and y alone.

    Attributes:
        centroid: of the common source points.
        covariance: of the entries of [t M], row by row, where t is the image of ``centroid``.
        radius: the greatest distance of a common point from ``centroid``.
        source_scale: the factor that the fit put on the source's stated covariances.
        geocentric: for the source and the target, whether the coordinates are geocentric.
        surface: the interpolated residuals. In an inverse it is still that of the forward direction.
        height_kinds: "ellipsoidal" or "orthometric" for the source and the target, where their lists said so.

    Example:
        >>> from geotls_plugin import published_transformation
        >>> shift = published_transformation([-87, -98, -121], "position_vector")
        >>> shift.inverse().translation.tolist()
        [87.0, 98.0, 121.0]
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
    frame: WorkingFrame = field(default_factory=WorkingFrame)
    surface: Surface | None = None
    inverted: bool = False
    height_kinds: HeightKinds = (None, None)

    @property
    def dimension(self) -> int:
        """The number of coordinates that change: 1 for heights, 2 in the plane and 3 in space."""
        return 1 if self.frame.placed else len(self.matrix)

    @property
    def proj(self) -> str:
        """A PROJ operation that does the same: on geocentric metres, or on a grid's own units and axes.

        It is empty with a surface, which only the grid of ``export_grid`` can bring to PROJ.
        """
        if self.surface:
            return ""
        size = len(self.matrix)
        first, last = (
            np.eye(size + 1) if geocentric else self.frame.from_own_units(crs, size)
            for geocentric, crs in zip(self.geocentric, self.working_systems)
        )
        whole = np.eye(size + 1)
        whole[:size] = np.column_stack([self.matrix, self.translation])
        whole = np.linalg.inv(last) @ whole @ first
        if self.frame.placed:
            whole[:2] = np.eye(4)[:2]
        matrix, translation = whole[:size, :size], whole[:size, size]
        is_helmert = self.dimension == 3 and self.model not in ("affine", "site")
        return (is_helmert and helmert_string(translation, matrix)) or affine_string(translation, matrix)

    @property
    def working_systems(self) -> tuple[str | None, str | None]:
        """The CRSs of the points that go in and that come out. Heights stay in the CRS that they come in."""
        return self.source_crs, self.source_crs if self.dimension == 1 else self.target_crs

    def by_model(self, coordinates: Array) -> Array:
        """Transform Cartesian coordinates (n, k), leaving the surface out."""
        return coordinates @ self.matrix.T + self.translation

    def apply(self, coordinates: Array) -> Array:
        """Transform Cartesian coordinates (n, k)."""
        image = self.by_model(coordinates)
        if self.surface is None:
            return image
        if not self.inverted:
            return image + self.surface.shifts(coordinates, image)
        # y = t + M x + s(x), so x = M⁻¹(y − t − s(x)). The surface is nearly flat, and x settles quickly.
        shifts = np.zeros_like(image)
        for _ in range(_MOST_INVERSE_STEPS):
            before, shifts = shifts, self.surface.shifts(image, coordinates - shifts)
            image = self.by_model(coordinates - shifts)
            change = np.abs(shifts - before).max(initial=0.0)
            if change < _INVERSE_SETTLED:
                return image
            if change > _FLATTENING:
                break
        raise GeoTLSError(
            tr(
                "{name} has a surface that is too steep to be inverted, which a blunder among the common "
                "points causes. Leave the outliers out, and estimate it again.",
                name=self.name,
            )
        )

    def uncertainty(self, coordinates: Array) -> Array:
        """(n, k, k): the covariance that the parameters give to the images of source points."""
        size = len(self.matrix)
        if self.covariance is None:
            return np.zeros((len(coordinates), size, size))
        # The image [t M] · p of p = [1, x − centroid] has the covariance Σ pᵢ pⱼ cov(column i, column j).
        points = homogeneous(coordinates - self.centroid)
        grid = self.covariance.reshape(size, size + 1, size, size + 1).transpose(1, 3, 0, 2)
        products = (points[:, :, None] * points[:, None]).reshape(len(points), -1)
        return (products @ grid.reshape(-1, size * size)).reshape(-1, size, size)

    def image_covariance(self, coordinates: Array, images: Array) -> Array | None:
        """(n, k, k): what the transformation adds to the covariance of points, where that is known."""
        if self.surface is None:
            return None if self.covariance is None else self.uncertainty(coordinates)
        if self.inverted:
            return self.matrix @ self.surface.covariance(images, coordinates) @ self.matrix.T
        return self.surface.covariance(coordinates, images)

    def sigma_of(self, jacobian: Array) -> Array:
        """Standard deviations of functions of M, from their Jacobian by its entries."""
        size = len(self.matrix)
        if self.covariance is None:
            return np.zeros(len(jacobian))
        entries = self.covariance.reshape(size, size + 1, size, size + 1)[:, 1:, :, 1:]
        return deviations(jacobian @ entries.reshape(size * size, -1) @ jacobian.T)

    @property
    def sigma_matrix(self) -> Array:
        return self.sigma_of(np.eye(self.matrix.size)).reshape(self.matrix.shape)

    def shift_at(self, point: Array) -> tuple[Array, Array]:
        """A shift and its sigmas: Bursa-Wolf's at the origin, Molodensky-Badekas's at the centroid."""
        return self.by_model(point) - point, deviations(self.uncertainty(point[None]))[0]

    @property
    def sigma_translation(self) -> Array:
        return self.shift_at(np.zeros(len(self.matrix)))[1]

    def scale_ppm(self) -> tuple[float, float]:
        """The scale's difference from 1, and its standard deviation."""
        if self.frame.on_grid:
            return self.in_plane().scale_ppm()
        # s = |det M|^(1/k), so ∂s/∂M = s M⁻ᵀ / k.
        scale = scale_of(self.matrix)
        jacobian = scale * np.linalg.inv(self.matrix).T.reshape(1, -1) / len(self.matrix)
        return (scale - 1) * 1e6, float(self.sigma_of(jacobian)[0]) * 1e6

    def rotations(self, convention: str) -> tuple[Array, Array]:
        """The exact rotation angles in radians, and their standard deviations."""
        require_choice(convention, CONVENTIONS)
        if self.frame.on_grid:
            return self.in_plane().rotations(convention)
        angles, jacobian = rotation_angles(self.matrix, convention)
        return angles, self.sigma_of(jacobian)

    def axis_scales(self) -> tuple[Array, Array]:
        """Of each source axis: its scale's difference from 1 in ppm, and the standard deviation of that."""
        scales, jacobian = column_lengths(self.matrix)
        return (scales - 1) * 1e6, self.sigma_of(jacobian) * 1e6

    def axis_rotations(self) -> tuple[Array, Array]:
        """Anticlockwise, in radians, with their standard deviations: a pair for each of ``AXIS_TURNS``."""
        angles, jacobian = axis_angles(self.matrix)
        return angles, self.sigma_of(jacobian)

    def in_plane(self) -> Transformation:
        """The part of a site calibration in space that acts on x and y, which does not depend on z."""
        covariance, surface = self.covariance, self.surface
        return replace(
            self,
            matrix=self.matrix[:2, :2],
            translation=self.translation[:2],
            centroid=self.centroid[:2],
            covariance=None
            if covariance is None
            else covariance.reshape(3, 4, 3, 4)[:2, :3, :2, :3].reshape(6, 6),
            frame=replace(self.frame, on_grid=False),
            surface=surface and replace(surface, parts={"plane": surface.parts["plane"]}),
        )

    def inverse(self) -> Transformation:
        """The exact inverse, not the one with the signs reversed."""
        if np.linalg.cond(self.matrix) > _FLATTENING:
            raise GeoTLSError(tr("The transformation flattens the points, so it has no inverse."))
        matrix = np.linalg.inv(self.matrix)
        # A change δ in [t M] at a source point is a change −M⁻¹δ at its image.
        change = np.kron(matrix, scipy.linalg.block_diag(1.0, matrix.T))
        source_crs, target_crs = (
            self.working_systems if self.frame.placed else (self.source_crs, self.target_crs)
        )
        return replace(
            self,
            matrix=matrix,
            translation=-matrix @ self.translation,
            centroid=self.by_model(self.centroid),
            covariance=None if self.covariance is None else change @ self.covariance @ change.T,
            radius=self.radius and self.radius * scale_of(self.matrix),
            source_scale=1.0,
            source_crs=target_crs,
            target_crs=source_crs,
            geocentric=(self.geocentric[1], self.geocentric[0]),
            inverted=not self.inverted,
            height_kinds=(self.height_kinds[1], self.height_kinds[0]),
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

    Returns:
        A ``Transformation``, for ``apply_transformation`` and ``convert_coordinates``.

    Example:
        >>> from geotls_plugin import published_transformation
        >>> turkey = published_transformation([-84.1, -101.8, -129.7, 0, 0, 0.468, 1.05], "position_vector")
        >>> print(f"{turkey.scale_ppm()[0]:.2f} ppm")
        1.05 ppm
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
    is_small = _SMALL_ANGLES[0] <= np.linalg.norm(angles) <= _SMALL_ANGLES[1]
    exact = rotation == "exact" or (rotation == "automatic" and not is_small)
    matrix = (1 + values[6] * 1e-6) * rotation_matrix(angles * ARC_SECOND, convention, exact=exact)
    # target = centroid + shift + M (source − centroid)
    translation = shift + centroid - matrix @ centroid
    return Transformation("similarity", matrix, translation, centroid, geocentric=(True, True))
