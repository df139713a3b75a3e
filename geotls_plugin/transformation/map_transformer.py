"""A transformation of what is only drawn: pixels and vertices, with no names and no precision."""

from __future__ import annotations

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..coordinates.crs.facts import facts_of
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .apply import Mapping
from .transformation import Transformation


class MapTransformer:
    """From a map's coordinates in ``crs`` to those of another map.

    Attributes:
        target_crs: that of the result, once something has been transformed.
        needs_heights: where a place ends up depends on its height, as in a datum shift in space.
    """

    def __init__(
        self, transformation: Transformation, name: str, crs: str | None, target_crs: str | None
    ) -> None:
        self._transformation, self._name, self.target_crs = transformation, name, target_crs
        self._mapping: Mapping | None = None
        self._crs = crs or transformation.source_crs
        self.needs_heights = transformation.dimension == 3 and not transformation.frame.on_grid
        if transformation.geocentric[0] and facts_of(self._crs).kind in ("local", "geocentric"):
            raise GeoTLSError(tr("{name} has no CRS, which this transformation needs. Set it.", name=name))
        kind = facts_of(target_crs or transformation.target_crs).kind
        if kind == "geocentric" or (transformation.geocentric[1] and kind == "local"):
            raise GeoTLSError(
                tr("A map cannot have geocentric coordinates. Give the target CRS, such as a UTM zone.")
            )

    def apply(self, places: Array) -> Array:
        """(n, 3), from x, y and z."""
        size = 2 if self._transformation.dimension == 2 else 3
        points = Points(places[:, :size], crs=self._crs, name=self._name)
        if self._mapping is None:
            self._mapping = Mapping(self._transformation, points, self.target_crs)
        moved = self._mapping.apply(points, precision=False)
        self.target_crs = moved.crs
        return np.hstack([moved.coordinates, places[:, size:]])

    def warn_of_far_places(self) -> None:
        """Of those that were transformed so far."""
        if self._mapping:
            self._mapping.warn_of_far_points()
