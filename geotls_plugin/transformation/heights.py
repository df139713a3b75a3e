"""Which of a list's two kinds of height a transformation starts from."""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.i18n import tr
from ..coordinates.crs.facts import facts_of
from ..coordinates.geoid import start_of_geoid
from ..coordinates.height_kinds import heights_as_read, warn_of_two_heights, with_heights, with_other_heights
from ..coordinates.points import Points
from .transformation import Transformation

_CLEAR = 0.25  # of the gap between the two kinds, within which a shift of heights is that gap


def with_source_heights(points: Points, transformation: Transformation) -> Points:
    """The points with the kind of height that the transformation was made for, or with a warning."""
    heights, wanted = heights_as_read(points), transformation.height_kinds[0]
    if heights is None or transformation.dimension == 2 or heights.kind in (wanted, "elevation"):
        return points
    if transformation.dimension == 3 and transformation.radius is None:  # published parameters
        return with_heights(points, "ellipsoidal")
    shift = transformation.shift_at(transformation.centroid)[0][-1]
    if wanted is None and heights.other is None and transformation.dimension == 1:
        wanted = start_of_geoid(points.replace(crs=points.crs or transformation.source_crs), shift)
    if wanted not in (None, heights.kind) and heights.other is None:
        feedback.warn(
            "height_kind",
            tr(
                "{name}: '{field}' is not the kind of height that {transformation} starts from: one is above "
                "the ellipsoid and one above sea level. Give the other kind, or apply the inverse.",
                name=points.name,
                field=heights.column,
                transformation=transformation.name,
            ),
        )
    if wanted or heights.other is None:
        return with_other_heights(points)
    if transformation.geocentric[0]:
        return points
    # The lists of the fit did not name their heights. A geoid shows itself by leading from one to the other.
    gap = np.median(heights.other - points.coordinates[:, -1]) * facts_of(points.crs).height_unit
    if abs(shift + gap) < _CLEAR * abs(gap):
        return with_other_heights(points)
    if abs(shift - gap) >= _CLEAR * abs(gap):
        warn_of_two_heights(points, heights)
    return points
