"""The curved Earth under a site, and a plane in which its points have east, north and height."""

from __future__ import annotations

import numpy as np

from ..numerics.linalg import Array

EARTH_RADIUS = 6_371_000.0
_REFINEMENTS = 5  # of a normal: each gains more than two digits


class Globe:
    """An ellipsoid, with the stereographic projection of its normals about the site's centre as the plane.

    Within 10 km of the centre a metre of this plane is a metre on the ellipsoid to a few ppm. That is all
    that the derivatives need; the observations themselves are computed in space, and so are exact.

    Args:
        semi_axes: a and b.
        up: the geocentric unit normal at the centre.
        origin: the plane coordinates of the centre.
        lift: what to add to a height to have the height above this ellipsoid.
    """

    def __init__(
        self, semi_axes: tuple[float, float], up: Array, origin: Array | float = 0.0, lift: float = 0.0
    ) -> None:
        a, b = semi_axes
        self._squares = np.array([a * a, a * a, b * b])
        self._origin, self._lift = origin, lift
        longitude = np.arctan2(up[1], up[0])
        east = np.array([-np.sin(longitude), np.cos(longitude), 0.0])
        self.axes = np.array([east, np.cross(up, east), up])
        prime_vertical = a * a / np.sqrt(self._squares @ up**2)  # N = a² / √(a² cos²φ + b² sin²φ)
        self._radii = np.array([prime_vertical, prime_vertical**3 * b * b / a**4])  # N and M = N³ b² / a⁴

    @classmethod
    def under_site(cls, centre: Array, height: float) -> Globe:
        """A sphere for local coordinates, whose plane is true to scale at ``height``."""
        return cls((EARTH_RADIUS, EARTH_RADIUS), np.array([1.0, 0.0, 0.0]), centre, -height)

    def _foot(self, normals: Array) -> Array:
        """The points of the ellipsoid that have these normals: D n / √(nᵀ D n), with D = diag(a², a², b²)."""
        return self._squares * normals / np.sqrt(normals**2 @ self._squares)[:, None]

    def place(self, coordinates: Array) -> tuple[Array, Array]:
        """Geocentric positions (n, 3), and axes (n, 3, 3) whose rows are the plane's east, north and up."""
        half = (coordinates[:, :2] - self._origin) / (2 * self._radii)
        square = (half**2).sum(axis=1, keepdims=True)
        local = np.hstack([2 * half, 1 - square]) / (1 + square)
        normals = local @ self.axes
        # The centre's east and north, turned along with the vertical: e − (n·e)(n + u)/(1 + n·u)
        level = self.axes[:2] - half[:, :, None] * (normals + self.axes[2])[:, None]
        positions = self._foot(normals) + (coordinates[:, 2:] + self._lift) * normals
        return positions, np.concatenate([level, normals[:, None]], axis=1)

    def scale(self, coordinates: Array) -> Array:
        """(n, 1): the metres on the ground in a metre of the plane."""
        square = (((coordinates[:, :2] - self._origin) / (2 * self._radii)) ** 2).sum(axis=1, keepdims=True)
        return (1 + (coordinates[:, 2:] + self._lift) / EARTH_RADIUS) / (1 + square)

    def flatten(self, positions: Array) -> Array:
        """The reverse of ``place``."""
        normals, heights = positions, np.zeros((len(positions), 1))
        feet = positions
        for _ in range(_REFINEMENTS):
            normals = feet / self._squares
            normals /= np.linalg.norm(normals, axis=1, keepdims=True)
            heights = ((positions - self._foot(normals)) * normals).sum(axis=1, keepdims=True)
            feet = positions - heights * normals
        local = normals @ self.axes.T
        plane = 2 * self._radii * local[:, :2] / (1 + local[:, 2:])
        return np.hstack([plane + self._origin, heights - self._lift])
