"""Converting points: to another epoch, to another CRS, and between the two kinds of height."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..common import feedback
from ..common.errors import GeoTLSError, require_choice
from ..common.i18n import tr
from ..common.public import public
from ..coordinates.crs.facts import describe, facts_of
from ..coordinates.crs.operations import Pipeline
from ..coordinates.crs.routes import snapshot_of
from ..coordinates.epochs import SAME_EPOCH
from ..coordinates.height_kinds import with_heights
from ..coordinates.points import Points
from .datum_change import Conversion, DatumChange, choosing
from .heights import with_source_heights
from .sea_level import from_sea_level, keeping_sea_level, to_sea_level
from .transformation import Transformation
from .velocity_field import at_epoch

__all__ = ["TARGET_HEIGHTS", "Conversion", "choosing", "convert_coordinates"]

TARGET_HEIGHTS = ("as_crs", "orthometric")


def _at_given_epoch(points: Points, epoch: float) -> Points:
    if points.epoch is not None and abs(points.epoch - epoch) > SAME_EPOCH:
        feedback.warn(
            "epoch_replaced",
            tr(
                "{name} holds at the epoch {own:.2f}, but {given:.2f} was given and is used. The points are "
                "not moved to it. Leave the epoch empty to use their own.",
                name=points.name,
                own=points.epoch,
                given=epoch,
            ),
        )
    return points.replace(epoch=epoch)


def _dated(points: Points, epoch: float | None, target_crs: str, *, is_moved: bool) -> Points:
    """At the given epoch, their own, or that of their frame where it has one and that matters."""
    if epoch is not None:
        return _at_given_epoch(points, epoch)
    snapshot = snapshot_of(points.crs)
    if snapshot and points.epochs is None and (is_moved or describe(target_crs).is_dynamic):
        return points.replace(epoch=snapshot.epoch)
    return points


def _warn_of_frame_epoch(points: Points, target_crs: str) -> None:
    snapshot = snapshot_of(target_crs)
    if snapshot is None or points.epochs is None or not facts_of(points.crs).is_dynamic:
        return
    if (apart := np.abs(points.epochs - snapshot.epoch) > SAME_EPOCH).any():
        message = tr(
            "{crs} holds at the epoch {frame:.1f}, but the points stay at {own:.2f}, and each year makes up "
            "to several centimetres. Give TARGET_EPOCH and velocities to move them.",
            crs=describe(target_crs).name,
            frame=snapshot.epoch,
            own=np.median(points.epochs[apart]),
        )
        feedback.warn("frame_epoch", message, points.named(apart))


def _with_needed_heights(
    points: Points, target_crs: str, transformation: Transformation | None, *, has_undulation: bool
) -> Points:
    """Of a list that names its kind of heights: above sea level where N is added, ellipsoidal in space."""
    if has_undulation:
        return with_heights(points, "orthometric")
    target = describe(target_crs)
    is_for_one_kind = transformation and (transformation.dimension == 1 or transformation.height_kinds[0])
    if not is_for_one_kind and (target.kind == "geocentric" or target.states_height_unit):
        return with_heights(points, "ellipsoidal")
    return with_source_heights(points, transformation) if transformation else points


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
    target_heights: str = "as_crs",
    target_epoch: float | None = None,
    velocities: Points | None = None,
) -> Conversion:
    """Convert points and their precision to another CRS, and to another kind of height or another epoch.

    Args:
        undulation: N in metres, one number or one per point. The heights are then orthometric, and
            h = H + N is formed before the conversion, unless ``target_heights`` says the reverse.
        transformation: changes the datum in place of PROJ's operation.
        allow_ballpark: accept an operation that ignores the difference between the datums.
        epoch: of the coordinates, as a decimal year, for an operation that changes with time. By default
            the points' own.
        undulation_crs: the CRS to whose ellipsoid N refers; by default the points' own.
        pipeline: a PROJ string from the points' CRS to the target, east first, in place of PROJ's choice.
        target_heights: "as_crs", or "orthometric" to take ellipsoidal heights to sea level, H = h − N. The
            geoid is the ``undulation``, or a ``transformation`` of heights alone.
        target_epoch: the decimal year to which the points are moved by their velocities.
        velocities: stations with velocities, which are interpolated for the points that have none.

    Returns:
        The converted ``points``, the name of the ``operation``, and its ``accuracy`` in metres.
        With a geoid, ``heights`` says which kind z is, and ``h_ell`` and ``h_sea`` hold both.

    Example:
        >>> from geotls_plugin import Points, convert_coordinates
        >>> result = convert_coordinates(Points([[9.0, 50.0]], crs="EPSG:4258"), "EPSG:25832")
        >>> result.points.coordinates.round(2).tolist()
        [[500000.0, 5538630.7]]
    """
    require_choice(target_heights, TARGET_HEIGHTS)
    if velocities is not None and target_epoch is None:
        raise GeoTLSError(tr("VELOCITIES move the points to another epoch. Give that as TARGET_EPOCH."))
    if to_sea := target_heights == "orthometric":
        points = with_heights(points, "ellipsoidal")
    else:
        points = _with_needed_heights(
            points, target_crs, transformation, has_undulation=undulation is not None
        )
    points, epoch_sigma = _dated(points, epoch, target_crs, is_moved=target_epoch is not None), None
    if target_epoch is not None:
        points.replace(epoch=target_epoch)  # refuses what is no year
        points, epoch_sigma = at_epoch(points, target_epoch, velocities)
    elif transformation is None:
        _warn_of_frame_epoch(points, target_crs)
    change = DatumChange(transformation, Pipeline(pipeline) if pipeline else None, allow_ballpark)
    vertical_datum = facts_of(points.crs).vertical_datum
    if to_sea:
        result = to_sea_level(points, target_crs, change, undulation, undulation_crs)
    elif undulation is None:
        result = keeping_sea_level(points, target_crs, change)
    elif vertical_datum and vertical_datum == describe(target_crs).vertical_datum:
        feedback.info(tr("Both CRSs have the same vertical datum, so the undulation is not needed."))
        result = change.run(points, target_crs)
    else:
        result = from_sea_level(points, target_crs, change, undulation, undulation_crs)
    return replace(result, epoch_sigma=epoch_sigma)
