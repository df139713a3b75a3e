"""Heights above the ellipsoid and above sea level lie up to 100 m apart. A header may say which it is."""

from __future__ import annotations

from dataclasses import replace
from typing import Optional

import numpy as np

from ..common import feedback
from ..common.i18n import tr
from ..numerics.linalg import Array
from .crs.systems import facts_of
from .points import Points
from .unused_columns import HeightKind, Heights

HeightKinds = tuple[Optional[HeightKind], Optional[HeightKind]]  # of a source and a target, where known
_SAME_HEIGHTS = 0.0005  # metres


def heights_as_read(points: Points) -> Heights | None:
    """What the header said, unless the coordinates have been changed since."""
    heights = points.doubts.heights
    return heights if heights and np.array_equal(heights.coordinates, points.coordinates) else None


def height_kind(points: Points) -> HeightKind | None:
    """ "ellipsoidal" or "orthometric", where the points' header says so."""
    heights = heights_as_read(points)
    return heights.kind if heights and heights.kind != "elevation" else None


def labelled(points: Points, heights: Heights | None) -> Points:
    return points.replace(doubts=replace(points.doubts, heights=heights))


def with_other_heights(points: Points) -> Points:
    """The points with the other kind of height that their list has, if it has one."""
    heights = heights_as_read(points)
    if heights is None or heights.other is None:
        return points
    column = str(heights.other_column)
    feedback.info(tr("{name}: the heights are taken from '{field}' here.", name=points.name, field=column))
    coordinates = np.column_stack([points.coordinates[:, :-1], heights.other])
    kind: HeightKind = "orthometric" if heights.kind == "ellipsoidal" else "ellipsoidal"
    exchanged = Heights(kind, column, coordinates, heights.column, points.coordinates[:, -1])
    return labelled(points.replace(coordinates=coordinates), exchanged)


def warn_of_two_heights(points: Points, heights: Heights) -> None:
    feedback.warn(
        "two_heights",
        tr(
            "{name} has two kinds of height, and nothing shows which one is meant. '{field}' is used, and "
            "not '{other}'. Pick the coordinate fields to settle it.",
            name=points.name,
            field=heights.column,
            other=heights.other_column,
        ),
    )


def with_heights(points: Points, kind: HeightKind) -> Points:
    """The points with the "ellipsoidal" or "orthometric" heights that a job needs, where their list has both.

    Where its header says that it has only the other kind, that is told. A CRS with a vertical datum says
    itself what its heights are.
    """
    heights = heights_as_read(points)
    if heights is None or facts_of(points.crs).has_vertical_datum or heights.kind in (kind, "elevation"):
        return points
    if heights.other is not None:
        return with_other_heights(points)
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
    feedback.warn("height_kind", message)
    return points


def on_same_heights(first: Points, second: Points) -> tuple[Points, Points]:
    """Two surveys with the same kind of heights where their lists allow it, and else with a warning."""
    ours, theirs = heights_as_read(first), heights_as_read(second)
    if ours is None or theirs is None or (ours.kind == "ellipsoidal") == (theirs.kind == "ellipsoidal"):
        return first, second
    if facts_of(first.crs).vertical_datum != facts_of(second.crs).vertical_datum:
        return first, second  # one is converted to the other's CRS
    if theirs.other is not None:
        return first, with_other_heights(second)
    if ours.other is not None:
        return with_other_heights(first), second
    feedback.warn(
        "height_kind",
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


def for_fit_of_heights(
    source: Points, target: Points, source_rows: Array, target_rows: Array
) -> tuple[Points, Points]:
    """Two lists for a fit of heights alone. The rows are those of the common points, pair by pair.

    Where a list has both kinds and would be fitted onto its own heights, the geoid between them is meant.
    """
    ours, theirs = heights_as_read(source), heights_as_read(target)
    with_both = [
        (points, heights)
        for points, heights in ((source, ours), (target, theirs))
        if heights and heights.other is not None
    ]
    if not with_both:
        return source, target
    start, end = (points.coordinates[:, -1] * facts_of(points.crs).height_unit for points in (source, target))
    if np.median(np.abs(end[target_rows] - start[source_rows])) < _SAME_HEIGHTS:
        if len(with_both) == 2:
            return with_heights(source, "ellipsoidal"), with_heights(target, "orthometric")
        return with_other_heights(source), with_other_heights(target)
    if height_kind(source) == "orthometric" or height_kind(target) == "ellipsoidal":
        warn_of_two_heights(*with_both[0])
    return source, target
