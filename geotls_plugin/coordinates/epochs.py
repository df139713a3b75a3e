"""Coordinates that change with time: to another epoch by their velocities."""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..numerics.covariance import Covariance
from ..numerics.linalg import Array
from .border import as_geocentric, earth_crs, in_crs
from .crs.facts import describe
from .crs.operations import convert
from .crs.systems import geocentric_crs, same_datum
from .points import Points

SAME_EPOCH = 0.05  # years, in which the fastest plates move 5 mm and most of them 1 mm
_FAST = 0.12  # metres a year, which only a few islands of the Pacific exceed


def _covariance_after(points: Points, years: Array) -> Covariance | None:
    """Of x + v·t, which is [I, t·I] times the position and the velocity."""
    joint, own = points.motion_covariance, points.covariance
    if joint is None or own is None:
        return own
    unit = np.broadcast_to(np.eye(3), (len(points), 3, 3))
    if np.allclose(joint.blocks[:, :3, :3], own.blocks, rtol=1e-6, atol=0):
        return joint.mapped(np.concatenate([unit, years[:, None, None] * unit], axis=2))
    # The positions have been given another precision since, whose link with the velocities is not known.
    return own + joint.along([3, 4, 5]).mapped(years[:, None, None] * unit)


def has_velocity(points: Points) -> Array:
    if points.velocities is None or points.kind == "local":
        return np.zeros(len(points), bool)
    return np.isfinite(points.velocities).all(axis=1)


def at_epochs(points: Points, epochs: Array) -> Points:
    """The points, with their precision, at other epochs (n,). One with no velocity stays at its own."""
    if points.epochs is None or points.velocities is None:
        return points
    years = np.where(has_velocity(points), epochs - points.epochs, 0.0)
    if not years.any():
        return points
    speeds = np.where(years != 0, np.linalg.norm(points.velocities, axis=1), 0.0)
    if ids := points.named(speeds > _FAST):
        message = tr(
            "{name}: {ids} are moved by up to {speed:.3g} m a year, which hardly any plate does. If the "
            "velocities are in another unit, state it in the header, as in 've (mm/yr)'.",
            name=points.name,
            ids=listed(ids),
            speed=speeds.max(),
        )
        feedback.warn("velocity_size", message, ids)
    start = as_geocentric(points)
    moved = start.replace(
        coordinates=start.coordinates + years[:, None] * np.nan_to_num(points.velocities),
        covariance=_covariance_after(start, years),
        epochs=points.epochs + years,
        motion_covariance=None,
    )
    return in_crs(moved, points.crs).along(range(points.size))


def velocities_in(points: Points, crs: str) -> Array | None:
    """The points' velocities in the frame of ``crs``: where a year's motion takes their images there.

    WGS 84 names no frame closely enough to have a motion of its own, so it changes nothing.
    """
    own = earth_crs(points)
    if points.velocities is None or own is None:
        return None
    frames = describe(own), describe(crs)
    if same_datum(own, crs) or any(item.is_wgs84 for item in frames):
        return points.velocities
    start, ends = as_geocentric(points.replace(covariance=None)).coordinates, map(geocentric_crs, (own, crs))
    known = has_velocity(points)[:, None]
    both = np.vstack([start, start + np.where(known, points.velocities, 0.0)])
    # The operations are linear in time, so any year will do.
    operation = convert(both, *ends, allow_ballpark=True, epochs=np.repeat([2010.0, 2011.0], len(start)))
    if operation.is_detour or operation.ballpark:
        feedback.warn(
            "velocity_frame",
            tr(
                "{name}: PROJ cannot bring the velocities from {source} to {target}, and two frames can move "
                "apart by centimetres a year. Use velocities in the frame of the points.",
                name=points.name,
                source=frames[0].name,
                target=frames[1].name,
            ),
        )
    before, after = np.split(operation.coordinates, 2)
    return np.where(known, after - before, np.nan)


def at_common_epoch(
    source: Points, target: Points, source_rows: Array, target_rows: Array
) -> tuple[Points, Points]:
    """Two sets with each common point at one epoch, or a warning where velocities are missing.

    The target goes to the source's epoch, so that the transformation suits the source's coordinates as they
    stand. Where only the source has a velocity, it goes to the target's.
    The rows are those of the common points, pair by pair.
    """
    if source.epochs is None or target.epochs is None:
        return source, target
    ours, theirs = source.epochs[source_rows], target.epochs[target_rows]
    backward = has_velocity(target)[target_rows]
    forward = ~backward & has_velocity(source)[source_rows]
    apart = np.abs(theirs - ours) > SAME_EPOCH
    if (stuck := apart & ~forward & ~backward).any():
        feedback.warn(
            "epochs_differ",
            tr(
                "{source} holds at the epoch {first:.2f} and {target} at {second:.2f}, and there are no "
                "velocities for {ids}. The motion between these dates, up to several centimetres a year, "
                "goes into the transformation. Use solutions of one epoch, or give velocities.",
                source=source.name,
                target=target.name,
                first=np.median(ours[stuck]),
                second=np.median(theirs[stuck]),
                ids=listed(source.named(source_rows[stuck])),
            ),
            source.named(source_rows[stuck]),
        )
    if forward.any():
        wanted = source.epochs.copy() if backward.any() else np.full(len(source), np.median(theirs))
        wanted[source_rows[forward]] = theirs[forward]
        source = _told(source, at_epochs(source, wanted), theirs[forward])
    if backward.any():
        wanted = target.epochs.copy()
        wanted[target_rows[backward]] = ours[backward]
        target = _told(target, at_epochs(target, wanted), ours[backward])
    return source, target


def _told(before: Points, after: Points, epochs: Array) -> Points:
    if after is not before:
        feedback.info(
            tr(
                "{name} is brought to the epoch {epoch:.3f} by its velocities.",
                name=before.name,
                epoch=np.median(epochs),
            )
        )
    return after
