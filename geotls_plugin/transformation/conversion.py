"""Point sets from one CRS to another, by PROJ's operation or by the user's own transformation."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Callable, Optional

import numpy as np
from numpy.typing import ArrayLike

from ..common import feedback
from ..common.i18n import listed, tr
from ..common.public import Warned, public
from ..coordinates.border import in_crs, require_unswapped, turned
from ..coordinates.crs.geocentric import precision_axes
from ..coordinates.crs.operations import Operation, Pipeline, convert
from ..coordinates.crs.systems import WGS84_GEOCENTRIC, describe, facts_of, same_crs, same_datum
from ..coordinates.epochs import SAME_EPOCH
from ..coordinates.geoid import heights_on, with_ellipsoidal_heights
from ..coordinates.height_kinds import with_heights
from ..coordinates.points import Points
from ..numerics.covariance import Covariance
from ..numerics.linalg import Array, traces, transposed
from .apply import apply_transformation
from .transformation import Transformation

Chooser = Callable[[str, str], Optional[Pipeline]]  # the user's operation from one CRS to another, if any
_chooser: ContextVar[Chooser] = ContextVar("geotls_chooser", default=lambda source, target: None)
_SAME_ELLIPSOID = 0.001  # metres of height


@contextmanager
def choosing(chooser: Chooser) -> Iterator[None]:
    """Inside the block, every conversion uses the operation that ``chooser`` names for its two CRSs."""
    token = _chooser.set(chooser)
    try:
        yield
    finally:
        _chooser.reset(token)


@dataclass(frozen=True, eq=False)
class Conversion(Warned):
    """The result of ``convert_coordinates``.

    Attributes:
        points: in the target CRS and its units, with their precision in metres along its axes.
        operation: the name of what was done.
        accuracy: of the operation in metres, or None. It is not part of the points' precision.
    """

    points: Points
    operation: str
    accuracy: float | None


def _warn_of_heights(operation: Operation) -> None:
    if operation.heights_by:
        feedback.warn(
            "uncoded",
            tr(
                "The operation moves only latitude and longitude, so the ellipsoidal heights were changed by "
                "another: {operation}. The accuracy is that of the worse of the two.",
                operation=operation.heights_by,
            ),
        )
    elif operation.leaves_heights:
        feedback.warn(
            "uncoded",
            tr(
                "The operation moves only latitude and longitude, and leaves the heights as they were. That "
                "is right for heights above sea level. Ellipsoidal ones can be 100 m off: pick a target CRS "
                "in three dimensions, or estimate a transformation in space and give its file."
            ),
        )


def _report(operation: Operation, points: Points) -> str:
    """Tell the user all that limits the operation, and return its name."""
    name = operation.name
    if operation.ballpark:
        feedback.warn("uncoded", tr("A ballpark operation was used. The result can be 100 m off or more."))
    if operation.reference_epoch is not None:
        name += " " + tr("(at epoch {epoch})", epoch=round(points.epoch or operation.reference_epoch, 4))
        if points.epoch is None:
            feedback.warn(
                "uncoded",
                tr(
                    "The operation changes with time, and the epoch {epoch} was assumed. Give the epoch of "
                    "the coordinates: each year makes up to several centimetres.",
                    epoch=operation.reference_epoch,
                ),
            )
    _warn_of_heights(operation)
    if operation.outside.any():
        feedback.warn(
            "uncoded",
            tr(
                "Outside the area for which the operation is meant: {ids}.",
                ids=listed(points.named(operation.outside)),
            ),
        )
    if operation.missing_grid:
        feedback.warn(
            "uncoded",
            tr(
                "A better operation needs the grid {grid}, which is not installed.",
                grid=operation.missing_grid,
            ),
        )
    return name


def _converted_precision(points: Points, source: str, coordinates: Array, target: str) -> Covariance | None:
    if points.covariance is None:
        return None
    rotation = precision_axes(coordinates, target) @ transposed(precision_axes(points.coordinates, source))
    level = "geocentric" not in (points.kind, describe(target).kind)
    covariance = turned(points.covariance, rotation, level=level)
    if covariance and np.isnan(covariance.blocks).all():
        feedback.warn(
            "uncoded",
            tr("{name} lacks the precision of some coordinates, so the result has none.", name=points.name),
        )
    return covariance


def _note_heights(source: str, target: str) -> None:
    """Say what heights mean in a CRS that has no axis for them, where another meaning lies near."""
    ours, theirs = describe(source), describe(target)
    if theirs.has_vertical_datum and not ours.states_height_unit:
        feedback.info(tr("Heights in {crs} are taken as metres above the ellipsoid.", crs=ours.name))
    if (ours.has_vertical_datum or theirs.unit != 1) and not theirs.states_height_unit:
        feedback.info(
            tr("The heights of the result are metres above the ellipsoid of {crs}.", crs=theirs.name)
        )


def _by_proj(
    points: Points, target: str, allow_ballpark: bool, pipeline: Pipeline | None, *, ellipsoidal: bool
) -> Conversion:
    source = points.crs
    if points.kind == "local":
        raise points.error(tr("The points have no CRS to convert from. Set their CRS."))
    if source is None:
        source = WGS84_GEOCENTRIC
        feedback.warn(
            "uncoded", tr("{name} is geocentric with no CRS, and is taken as WGS 84.", name=points.name)
        )
    require_unswapped(points)
    to_space = describe(target).kind == "geocentric"
    if points.size == 2 and to_space:
        feedback.warn("uncoded", tr("{name} has no heights, so a height of 0 is used.", name=points.name))
    if points.size == 3:
        _note_heights(source, target)
    operation = convert(
        points.coordinates,
        source,
        target,
        allow_ballpark=allow_ballpark,
        epochs=points.epochs,
        pipeline=pipeline,
        ellipsoidal=ellipsoidal,
    )
    coordinates = operation.coordinates[:, : 3 if to_space else points.size]
    result = points.replace(
        coordinates=coordinates,
        covariance=_converted_precision(points, source, coordinates, target),
        crs=target,
    )
    if points.velocities is not None and not same_datum(source, target):
        result = result.replace(velocities=None, motion_covariance=None)  # they belong to the old frame
    return Conversion(result, _report(operation, points), operation.accuracy)


def _by_own(points: Points, transformation: Transformation, target: str, allow_ballpark: bool) -> Conversion:
    name = tr("The given transformation ({proj})", proj=transformation.proj or transformation.name)
    moved = apply_transformation(points, transformation)
    with feedback.muted():
        own = apply_transformation(points.replace(covariance=None), transformation).covariance
    accuracy = float(np.sqrt(traces(np.nan_to_num(own.blocks)).max())) if own else None
    if moved.crs is None:
        moved = in_crs(moved, target, geoid=True) if moved.kind == "geocentric" else moved.replace(crs=target)
    elif not same_crs(moved.crs, target):
        rest = _by_proj(
            moved,
            target,
            allow_ballpark,
            _chooser.get()(moved.crs, target),
            ellipsoidal=transformation.dimension == 3,
        )
        moved, name = rest.points, f"{name} + {rest.operation}"
        accuracy = None if accuracy is None or rest.accuracy is None else accuracy + rest.accuracy
    if points.size == 2 and moved.kind != "geocentric":
        moved = moved.along([0, 1])  # the height of 0 was only an aid
    return Conversion(moved, name, accuracy)


def _on_own_ellipsoid(
    points: Points, geoid_crs: str, transformation: Transformation | None, as_chosen: Points | None
) -> Points:
    """Points whose heights are above the ellipsoid of ``geoid_crs``, with heights above their own.

    ``as_chosen`` are the points after the user's operation, if there is one, so that the gap is its own.
    """
    if points.crs is None or points.kind == "local" or describe(geoid_crs).kind == "local":
        return points
    if same_datum(points.crs, geoid_crs):
        return points
    given, there = heights_on(points, points.crs), heights_on(as_chosen or points, geoid_crs)
    names = {"geoid": describe(geoid_crs).name, "crs": describe(points.crs).name}
    if given is None or there is None:
        feedback.warn(
            "uncoded",
            tr(
                "The geoid is in {geoid}, and PROJ cannot relate that ellipsoid to the one of {crs}. The "
                "heights can be 100 m off. If the geoid is meant for the points' datum, give it that CRS.",
                **names,
            ),
        )
        return points
    gap = there - given
    if np.abs(gap).max() < _SAME_ELLIPSOID:
        return points
    if transformation is not None:
        # A transformation that was estimated from H + N has taken the gap up already.
        with feedback.muted():
            reached = heights_on(
                apply_transformation(points.replace(covariance=None), transformation), geoid_crs
            )
        if reached is None or np.abs(reached - given).mean() < np.abs(reached - there).mean():
            return points
    feedback.warn(
        "uncoded",
        tr(
            "The geoid is in {geoid}, whose ellipsoid lies {gap:.2f} m from the one of {crs} here. N is "
            "taken to refer to the former. If it is meant for the points' datum, give the geoid that CRS.",
            gap=np.abs(gap).mean(),
            **names,
        ),
    )
    return with_ellipsoidal_heights(points, -gap)


def _at_given_epoch(points: Points, epoch: float) -> Points:
    if points.epoch is not None and abs(points.epoch - epoch) > SAME_EPOCH:
        feedback.warn(
            "uncoded",
            tr(
                "{name} holds at the epoch {own:.2f}, but {given:.2f} was given and is used. The points are "
                "not moved to it. Leave the epoch empty to use their own.",
                name=points.name,
                own=points.epoch,
                given=epoch,
            ),
        )
    return points.replace(epoch=epoch)


def _with_needed_heights(
    points: Points, target_crs: str, transformation: Transformation | None, *, has_undulation: bool
) -> Points:
    """Of a list that names its kind of heights: above sea level where N is added, ellipsoidal in space."""
    if has_undulation:
        return with_heights(points, "orthometric")
    target = describe(target_crs)
    published_in_space = transformation and transformation.dimension == 3 and transformation.radius is None
    if published_in_space or target.kind == "geocentric" or target.states_height_unit:
        return with_heights(points, "ellipsoidal")
    return points


@public
def convert_coordinates(
    points: Points,
    target_crs: str,
    *,
    undulation: ArrayLike | None = None,
    transformation: Transformation | None = None,
    allow_ballpark: bool = False,
    epoch: float | None = None,
    undulation_crs: str | None = None,
    pipeline: str | None = None,
) -> Conversion:
    """Convert points and their precision to another CRS.

    Args:
        undulation: N in metres, one number or one per point. The heights are then orthometric, and
            h = H + N is formed before the conversion.
        transformation: changes the datum in place of PROJ's operation.
        allow_ballpark: accept an operation that ignores the difference between the datums.
        epoch: of the coordinates, as a decimal year, for an operation that changes with time. By default
            the points' own.
        undulation_crs: the CRS to whose ellipsoid N refers; by default the points' own.
        pipeline: a PROJ string from the points' CRS to the target, east first, in place of PROJ's choice.

    Returns:
        The converted ``points``, the name of the ``operation``, and its ``accuracy`` in metres.

    Example:
        >>> from geotls_plugin import Points, convert_coordinates
        >>> result = convert_coordinates(Points([[9.0, 50.0]], crs="EPSG:4258"), "EPSG:25832")
        >>> result.points.coordinates.round(2).tolist()
        [[500000.0, 5538630.7]]
    """
    points = _with_needed_heights(points, target_crs, transformation, has_undulation=undulation is not None)
    chosen = Pipeline(pipeline) if pipeline else None
    if points.crs and not pipeline and transformation is None:
        chosen = _chooser.get()(points.crs, target_crs)
    if epoch is not None:
        points = _at_given_epoch(points, epoch)
    vertical_datum = facts_of(points.crs).vertical_datum
    if undulation is not None and vertical_datum and vertical_datum == describe(target_crs).vertical_datum:
        feedback.info(tr("Both CRSs have the same vertical datum, so the undulation is not needed."))
        undulation = None
    if undulation is not None:
        points = with_ellipsoidal_heights(points, undulation)
        if undulation_crs:
            with feedback.muted():
                as_chosen = (
                    _by_proj(points, target_crs, allow_ballpark, chosen, ellipsoidal=True).points
                    if chosen
                    else None
                )
            points = _on_own_ellipsoid(points, undulation_crs, transformation, as_chosen)
    if transformation is not None:
        return _by_own(points, transformation, target_crs, allow_ballpark)
    result = _by_proj(points, target_crs, allow_ballpark, chosen, ellipsoidal=undulation is not None)
    return (
        replace(result, operation=tr("As chosen: {operation}", operation=result.operation))
        if chosen
        else result
    )
