"""A distortion surface: what is added to the model's image of a point, by where the point lies."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import ConvexHull

from ..common.i18n import tr
from ..coordinates.crs.geocentric import east_north_up, to_degrees
from ..coordinates.crs.systems import WGS84_GEOCENTRIC
from ..numerics.covariance_function import spacing
from ..numerics.kriging import KERNELS, Interpolant, chunks
from ..numerics.linalg import Array, multiply, transposed
from .frame import chart_origin, on_chart
from .models import Model

INTERPOLATIONS = ("none", *KERNELS)
# A surface has a part for the plane, one for heights, or both. These are their axes among east, north, up.
PARTS = {"plane": [0, 1], "height": [2]}


def interpolation_label(name: str) -> str:
    return {
        "none": tr("None"),
        "collocation": tr("Least-squares collocation"),
        "spline": tr("Thin-plate spline"),
    }[name]


@dataclass(frozen=True)
class Chart:
    """The plane over which a surface lies: metres east and north of the centre of its nodes.

    ``origin`` is that centre: in degrees for a geocentric source, whose heights so make no difference.
    """

    origin: tuple[float, float]
    geocentric: bool

    @classmethod
    def around(cls, nodes: Array, geocentric: bool) -> Chart:
        if geocentric:
            return cls(chart_origin(to_degrees(nodes, WGS84_GEOCENTRIC)), True)
        x, y = nodes[:, :2].mean(axis=0).tolist()
        return cls((x, y), False)

    def places(self, source: Array) -> Array:
        """(n, 2), from working coordinates of the source."""
        if self.geocentric:
            return on_chart(to_degrees(source, WGS84_GEOCENTRIC), self.origin)
        return source[:, :2] - self.origin


@dataclass(frozen=True, eq=False)
class Surface:
    """Its values are metres along the target's x, y and z, or its east, north and up if it is geocentric.

    Attributes:
        nodes: the common points, in the working coordinates of the source.
        parts: an interpolant for each of ``PARTS`` that the surface has.
    """

    nodes: Array
    chart: Chart
    parts: dict[str, Interpolant]
    to_geocentric: bool

    @property
    def method(self) -> str:
        """One of ``INTERPOLATIONS``."""
        return next(iter(self.parts.values())).kernel.name

    def shifts(self, source: Array, image: Array) -> Array:
        """(n, k): the surface at source points, along the target's working axes at their ``image``."""
        places, values = self.chart.places(source), np.zeros(image.shape)
        for name, part in self.parts.items():
            values[:, PARTS[name]] = part.at(places)
        return multiply(transposed(east_north_up(image)), values) if self.to_geocentric else values

    def covariance(self, source: Array, image: Array) -> Array:
        """(n, k, k): of the images. It includes the model's, since the surface has a plane of its own."""
        places, variances = self.chart.places(source), np.zeros(image.shape)
        for name, part in self.parts.items():
            variances[:, PARTS[name]] = part.variance(places)[:, None]
        axes = east_north_up(image) if self.to_geocentric else np.eye(image.shape[1])
        return (transposed(axes) * variances[:, None]) @ axes

    @cached_property
    def _outline(self) -> tuple[Array, float]:
        """A row [a, b, c] for each edge of the nodes' convex hull, and the margin beyond it.

        That is half the spacing of the nodes, or less along a road, which holds a surface only near it.
        """
        places = self.chart.places(self.nodes)
        width = Model("affine", 2).thinness(places)[0]
        return ConvexHull(places).equations, min(spacing(places) / 2, width)

    def is_outside(self, source: Array) -> Array:
        """Which source points lie outside the nodes' outline and its margin."""
        places, (edges, margin) = self.chart.places(source), self._outline
        result = np.empty(len(places), bool)
        for rows in chunks(len(places), len(edges)):
            result[rows] = (places[rows] @ edges[:, :2].T + edges[:, 2]).max(axis=1) > margin
        return result
