"""Heights above the ellipsoid and above sea level lie up to 100 m apart. A header may say which it is."""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.i18n import tr
from ..numerics.linalg import Array
from .crs.systems import facts_of
from .points import Points
from .unused_columns import HeightKind, Heights


def _as_read(points: Points) -> Heights | None:
    """What the header said, unless the coordinates have been changed since."""
    heights = points.doubts.heights
    return heights if heights and np.array_equal(heights.coordinates, points.coordinates) else None


def _exchanged(points: Points, column: str | None, heights: Array) -> Points:
    feedback.info(tr("{name}: the heights are taken from '{field}' here.", name=points.name, field=column))
    return points.replace(coordinates=np.column_stack([points.coordinates[:, :-1], heights]))


def with_heights(points: Points, kind: HeightKind) -> Points:
    """The points with the "ellipsoidal" or "orthometric" heights that a job needs, where their list has both.

    Where its header says that it has only the other kind, that is told. A CRS with a vertical datum says
    itself what its heights are.
    """
    heights = _as_read(points)
    if heights is None or facts_of(points.crs).has_vertical_datum or heights.kind in (kind, "elevation"):
        return points
    if heights.other is not None:
        return _exchanged(points, heights.other_column, heights.other)
    if kind == "ellipsoidal":
        message = tr(
            "{name}: '{field}' holds heights above sea level, but heights above the ellipsoid are needed "
            "here, and they can be 100 m apart. Give those, or a CRS with the vertical datum, or convert "
            "the points with the undulation.",
            name=points.name,
            field=heights.column,
        )
    else:
        message = tr(
            "{name}: '{field}' holds heights above the ellipsoid, so the undulation that is added to them "
            "makes them wrong. Give no undulation or geoid.",
            name=points.name,
            field=heights.column,
        )
    feedback.warn("uncoded", message)
    return points


def on_same_heights(first: Points, second: Points) -> tuple[Points, Points]:
    """Two surveys with the same kind of heights where their lists allow it, and else with a warning."""
    ours, theirs = _as_read(first), _as_read(second)
    if ours is None or theirs is None or (ours.kind == "ellipsoidal") == (theirs.kind == "ellipsoidal"):
        return first, second
    if facts_of(first.crs).vertical_datum != facts_of(second.crs).vertical_datum:
        return first, second  # one is converted to the other's CRS
    if theirs.other is not None:
        return first, _exchanged(second, theirs.other_column, theirs.other)
    if ours.other is not None:
        return _exchanged(first, ours.other_column, ours.other), second
    feedback.warn(
        "uncoded",
        tr(
            "'{ours}' of {first} and '{theirs}' of {second} are different kinds of height: one is above the "
            "ellipsoid and one above sea level. Their difference counts as movement. Give the same kind in "
            "both.",
            ours=ours.column,
            first=first.name,
            theirs=theirs.column,
            second=second.name,
        ),
    )
    return first, second
