"""Points to another CRS, by PROJ's operation or by the user's own transformation, and all that limits it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Callable, Optional

import numpy as np

from ..common import feedback
from ..common.i18n import decimal, listed, tr
from ..common.public import Warned
from ..coordinates.border import in_crs, require_unswapped, turned
from ..coordinates.crs.facts import WGS84_GEOCENTRIC, describe
from ..coordinates.crs.geocentric import precision_axes
from ..coordinates.crs.operations import Operation, Pipeline, convert
from ..coordinates.crs.systems import same_crs, same_datum
from ..coordinates.epochs import velocities_in
from ..coordinates.points import Points
from ..coordinates.unused_columns import HeightKind
from ..numerics.covariance import Covariance
from ..numerics.linalg import Array, traces, transposed
from .apply import apply_transformation
from .transformation import Transformation

Chooser = Callable[[str, str], Optional[Pipeline]]  # the user's operation from one CRS to another, if any
_chooser: ContextVar[Chooser] = ContextVar("geotls_chooser", default=lambda source, target: None)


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
        heights: "ellipsoidal" or "orthometric", which kind z is, where a geoid was used.
        h_ell, h_sea: then both kinds, in the unit of z.
        epoch_sigma: in metres, the largest standard deviation that a move to another epoch added to a point.
    """

    points: Points
    operation: str
    accuracy: float | None
    heights: HeightKind | None = None
    h_ell: Array | None = None
    h_sea: Array | None = None
    epoch_sigma: float | None = None


def _warn_of_heights(operation: Operation) -> None:
    if operation.heights_by:
        feedback.warn(
            "horizontal_operation",
            tr(
                "The operation moves only latitude and longitude, so the ellipsoidal heights were changed by "
                "another: {operation}. The accuracy is that of the worse of the two.",
                operation=operation.heights_by,
            ),
        )
    elif operation.leaves_heights:
        feedback.warn(
            "horizontal_operation",
            tr(
                "The operation moves only latitude and longitude, and leaves the heights as they were. That "
                "is right for heights above sea level. Ellipsoidal ones can be 100 m off: pick a target CRS "
                "in three dimensions, or estimate a transformation in space and give its file."
            ),
        )


def accuracy_text(accuracy: float | None) -> str:
    return tr("not known") if accuracy is None else f"{decimal(accuracy, '.3g')} m"


def _report(operation: Operation, points: Points) -> str:
    """Tell the user all that limits the operation, and return its name."""
    name = operation.name
    if operation.ballpark:
        feedback.warn("ballpark", tr("A ballpark operation was used. The result can be 100 m off or more."))
    if operation.reference_epoch is not None:
        name += " " + tr("(at epoch {epoch})", epoch=round(points.epoch or operation.reference_epoch, 4))
        if points.epoch is None:
            feedback.warn(
                "epoch_assumed",
                tr(
                    "The operation changes with time, and the epoch {epoch} was assumed. Give the epoch of "
                    "the coordinates: each year makes up to several centimetres.",
                    epoch=operation.reference_epoch,
                ),
            )
    if operation.is_detour:
        feedback.warn(
            "detour",
            tr(
                "PROJ has no direct operation between these frames, and goes round by another datum. Its "
                "accuracy is {accuracy}, and the plate's motion may be left out. For centimetres, pick a "
                "realisation of the frame such as ETRF2000, or estimate a transformation from common points.",
                accuracy=accuracy_text(operation.accuracy),
            ),
        )
    if operation.outside.any():
        feedback.warn(
            "outside_operation",
            tr(
                "Outside the area for which the operation is meant: {ids}.",
                ids=listed(points.named(operation.outside)),
            ),
            points.named(operation.outside),
        )
    if operation.missing_grid:
        feedback.warn(
            "grid_missing",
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
            "precision_lost",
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


def largest_sigma(covariance: Covariance | None) -> float | None:
    """Of a point, over its known axes together."""
    return float(np.sqrt(traces(np.nan_to_num(covariance.blocks)).max())) if covariance else None


@dataclass(frozen=True)
class DatumChange:
    """How points get to another CRS.

    Attributes:
        transformation: the user's own, in place of PROJ's operation.
        pipeline: the operation that the user gave. Without one, that of the project is looked up.
        ellipsoidal: the heights are known to be ellipsoidal.
        needs_heights: false where the heights of the result are not used, so that nothing is told of them.
    """

    transformation: Transformation | None = None
    pipeline: Pipeline | None = None
    allow_ballpark: bool = False
    ellipsoidal: bool = False
    needs_heights: bool = True

    def chosen(self, source: str | None, target: str) -> Pipeline | None:
        if self.transformation:
            return None
        return self.pipeline or (_chooser.get()(source, target) if source else None)

    def run(self, points: Points, target: str) -> Conversion:
        if self.transformation:
            return self._by_own(points, self.transformation, target)
        chosen = self.chosen(points.crs, target)
        result = self._by_proj(points, target, chosen)
        if chosen:
            return replace(result, operation=tr("As chosen: {operation}", operation=result.operation))
        return result

    def _by_proj(self, points: Points, target: str, pipeline: Pipeline | None) -> Conversion:
        source = points.crs
        if points.kind == "local":
            raise points.error(tr("The points have no CRS to convert from. Set their CRS."))
        if source is None:
            source = WGS84_GEOCENTRIC
            message = tr("{name} is geocentric with no CRS, and is taken as WGS 84.", name=points.name)
            feedback.warn("wgs84_assumed", message)
        require_unswapped(points)
        to_space = describe(target).kind == "geocentric"
        if points.size == 2 and to_space:
            feedback.warn(
                "no_heights", tr("{name} has no heights, so a height of 0 is used.", name=points.name)
            )
        operation = convert(
            points.coordinates,
            source,
            target,
            allow_ballpark=self.allow_ballpark,
            epochs=points.epochs,
            pipeline=pipeline,
            ellipsoidal=self.ellipsoidal,
        )
        if points.size == 3 and self.needs_heights:
            _note_heights(source, target)
            _warn_of_heights(operation)
        coordinates = operation.coordinates[:, : 3 if to_space else points.size]
        result = points.replace(
            coordinates=coordinates,
            covariance=_converted_precision(points, source, coordinates, target),
            crs=target,
        )
        if points.velocities is not None and not same_datum(source, target):
            # They belong to the old frame, and follow only an operation that changes with time.
            follows = operation.reference_epoch is not None and pipeline is None
            velocities = velocities_in(points, target) if follows else None
            result = result.replace(velocities=velocities, motion_covariance=None)
        return Conversion(result, _report(operation, points), operation.accuracy)

    def _by_own(self, points: Points, transformation: Transformation, target: str) -> Conversion:
        name = tr("The given transformation ({proj})", proj=transformation.proj or transformation.name)
        moved = apply_transformation(points, transformation)
        with feedback.muted():
            own = apply_transformation(points.replace(covariance=None), transformation)
        accuracy = largest_sigma(own.covariance)
        if moved.crs is None:
            moved = (
                in_crs(moved, target, geoid=True) if moved.kind == "geocentric" else moved.replace(crs=target)
            )
        elif not same_crs(moved.crs, target):
            onward = replace(self, ellipsoidal=transformation.dimension == 3)
            rest = onward._by_proj(moved, target, _chooser.get()(moved.crs, target))
            moved, name = rest.points, f"{name} + {rest.operation}"
            accuracy = None if accuracy is None or rest.accuracy is None else accuracy + rest.accuracy
        if points.size == 2 and moved.kind != "geocentric":
            moved = moved.along([0, 1])  # the height of 0 was only an aid
        return Conversion(moved, name, accuracy)
