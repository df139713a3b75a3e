"""Point sets from one CRS to another, by PROJ's operation or by the user's own transformation."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .. import feedback
from ..i18n import listed, tr
from ..numerics.linalg import traces, transposed
from ..public import Warned, public
from ..transformation.apply import apply_transformation
from ..transformation.transformation import Transformation
from .border import in_crs, require_unswapped, turned
from .crs.geocentric import precision_axes, with_height
from .crs.operations import Operation, convert, without_vertical_datum
from .crs.systems import WGS84_GEOCENTRIC, describe, same_crs
from .points import Points


@dataclass(frozen=True, eq=False)
class Conversion(Warned):
    """``accuracy`` is the operation's, in metres, or None. It is not part of the points' precision."""

    points: Points
    operation: str
    accuracy: float | None


def _ellipsoidal(points: Points, undulation: ArrayLike) -> Points:
    """h = H + N."""
    if points.size < 3 or points.kind == "geocentric":
        raise points.error(
            tr("A geoid undulation needs points with heights, in a geographic or projected CRS.")
        )
    coordinates = points.coordinates.copy()
    coordinates[:, 2] += np.asarray(undulation, dtype=float)
    unknown = ~np.isfinite(coordinates[:, 2])
    if unknown.any():
        raise points.error(
            tr(
                "There is no geoid undulation at {ids}. Use a geoid that covers them.",
                ids=listed(points.named(unknown)),
            )
        )
    return points.replace(coordinates=coordinates, crs=points.crs and without_vertical_datum(points.crs))


def _report(operation: Operation, points: Points, epoch: float | None) -> str:
    """Tell the user all that limits the operation, and return its name."""
    name = operation.name
    if operation.ballpark:
        feedback.warn(tr("A ballpark operation was used. The result can be 100 m off or more."))
    if operation.reference_epoch is not None:
        name += " " + tr("(at epoch {epoch})", epoch=epoch or operation.reference_epoch)
        if epoch is None:
            feedback.warn(
                tr(
                    "The operation changes with time, and the epoch {epoch} was assumed. Give the epoch of "
                    "the coordinates: each year makes up to several centimetres.",
                    epoch=operation.reference_epoch,
                )
            )
    if operation.outside.any():
        feedback.warn(
            tr(
                "Outside the area for which the operation is meant: {ids}.",
                ids=listed(points.named(operation.outside)),
            )
        )
    if operation.missing_grid:
        feedback.warn(
            tr(
                "A better operation needs the grid {grid}, which is not installed.",
                grid=operation.missing_grid,
            )
        )
    return name


def _by_proj(points: Points, target: str, allow_ballpark: bool, epoch: float | None) -> Conversion:
    source = points.crs
    if points.kind == "local":
        raise points.error(tr("The points have no CRS to convert from. Set their CRS."))
    if source is None:
        source = WGS84_GEOCENTRIC
        feedback.warn(tr("{name} is geocentric with no CRS, and is taken as WGS 84.", name=points.name))
    require_unswapped(points)
    to_space = describe(target).kind == "geocentric"
    if points.size == 2 and to_space:
        feedback.warn(tr("{name} has no heights, so a height of 0 is used.", name=points.name))
    operation = convert(with_height(points.coordinates), source, target, allow_ballpark, epoch)
    coordinates = operation.coordinates[:, : 3 if to_space else points.size]
    covariance = None
    if points.covariance:
        rotation = precision_axes(coordinates, target) @ transposed(
            precision_axes(points.coordinates, source)
        )
        covariance = turned(points.covariance, rotation, level=not to_space and points.kind != "geocentric")
        if covariance and np.isnan(covariance.blocks).all():
            feedback.warn(
                tr(
                    "{name} lacks the precision of some coordinates, so the result has none.",
                    name=points.name,
                )
            )
    result = points.replace(coordinates=coordinates, covariance=covariance, crs=target)
    return Conversion(result, _report(operation, points, epoch), operation.accuracy)


def _by_own(
    points: Points, transformation: Transformation, target: str, allow_ballpark: bool, epoch: float | None
) -> Conversion:
    name = tr("The given transformation ({proj})", proj=transformation.proj)
    moved = apply_transformation(points, transformation)
    with feedback.muted():
        own = apply_transformation(points.replace(covariance=None), transformation).covariance
    accuracy = float(np.sqrt(traces(np.nan_to_num(own.blocks)).max())) if own else None
    if moved.crs is None:
        if moved.kind == "geocentric":
            return Conversion(in_crs(moved, target), name, accuracy)
        return Conversion(moved.replace(crs=target), name, accuracy)
    if same_crs(moved.crs, target):
        return Conversion(moved, name, accuracy)
    rest = _by_proj(moved, target, allow_ballpark, epoch)
    total = None if accuracy is None or rest.accuracy is None else accuracy + rest.accuracy
    return Conversion(rest.points, f"{name} + {rest.operation}", total)


@public
def convert_coordinates(
    points: Points,
    target_crs: str,
    *,
    undulation: ArrayLike | None = None,
    transformation: Transformation | None = None,
    allow_ballpark: bool = False,
    epoch: float | None = None,
) -> Conversion:
    """Convert points and their precision to another CRS.

    Args:
        undulation: N in metres, one number or one per point. The heights are then orthometric, and
            h = H + N is formed on the points' own datum before the conversion.
        transformation: changes the datum in place of PROJ's operation.
        allow_ballpark: accept an operation that ignores the difference between the datums.
        epoch: of the coordinates, as a decimal year, for an operation that changes with time.
    """
    if undulation is not None:
        points = _ellipsoidal(points, undulation)
    if transformation is None:
        return _by_proj(points, target_crs, allow_ballpark, epoch)
    result = _by_own(points, transformation, target_crs, allow_ballpark, epoch)
    if points.size == 2 and result.points.kind != "geocentric":
        return replace(result, points=result.points.along([0, 1]))  # the height of 0 was only an aid
    return result
