"""Choosing PROJ's operation between two CRSs, and never a ballpark one unasked."""

from __future__ import annotations

import re
import warnings
from dataclasses import dataclass

import numpy as np
from pyproj import Transformer
from pyproj.exceptions import ProjError
from pyproj.transformer import AreaOfInterest, TransformerGroup

from ...errors import GeoTLSError
from ...i18n import tr
from ...numerics.linalg import Array
from .geocentric import require_converted, to_degrees, with_height
from .systems import describe, horizontal, load, parts
from .thread import on_proj_thread

# PROJ tries one datum between two others at most, and so finds no way from ED50 to an ITRF.
_HUBS = ("EPSG:4979", "EPSG:4937")
_BOOKKEEPING = ("axis order change", "Null geographic offset")


@dataclass(frozen=True, eq=False)
class Operation:
    """A finished conversion."""

    coordinates: Array
    name: str
    accuracy: float | None  # metres; None where PROJ does not state it for this area
    ballpark: bool
    reference_epoch: float | None  # of an operation that changes with time
    outside: Array  # the points outside the operation's area of use
    missing_grid: str | None  # of a better operation that is not installed


def _is_ballpark(step: Transformer) -> bool:
    return "ballpark" in step.description.lower()


def _outside(step: Transformer, places: Array) -> Array:
    area = step.area_of_use
    if area is None:
        return np.zeros(len(places), bool)
    width = area.east - area.west + 360 * (area.west > area.east)
    return (
        ((places[:, 0] - area.west) % 360 > width) | (places[:, 1] < area.south) | (places[:, 1] > area.north)
    )


def _best(source: str, target: str, places: Array) -> tuple[Transformer | None, str | None]:
    """The real operation that covers most of the places, else a ballpark one; and a grid worth having."""
    (west, south), (east, north) = places[:, :2].min(axis=0), places[:, :2].max(axis=0)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        group = TransformerGroup(
            load(source).to_3d(),
            load(target).to_3d(),
            always_xy=True,
            area_of_interest=AreaOfInterest(west, south, east, north),
        )
    grids = [grid.short_name for item in group.unavailable_operations[:1] for grid in item.grids]
    ranked = sorted(group.transformers, key=lambda step: (_is_ballpark(step), _outside(step, places).sum()))
    return (ranked[0] if ranked else None), None if group.best_available else ", ".join(grids) or None


def _route(source: str, target: str, places: Array) -> tuple[list[Transformer], str | None]:
    direct, grid = _best(source, target, places)
    if direct is None or _is_ballpark(direct):
        for hub in _HUBS:
            steps = [_best(*ends, places)[0] for ends in ((source, hub), (hub, target))]
            real = [step for step in steps if step is not None and not _is_ballpark(step)]
            if len(real) == 2 and not any(_outside(step, places).all() for step in real):
                return real, grid
    return ([] if direct is None else [direct]), grid


@on_proj_thread
def without_vertical_datum(crs: str) -> str:
    return parts(crs)[0].to_wkt() if describe(crs).has_vertical_datum else crs


@on_proj_thread
def convert(
    coordinates: Array, source: str, target: str, allow_ballpark: bool, epoch: float | None
) -> Operation:
    """Convert (n, 3) coordinates by one operation for all of them, so that they stay consistent."""
    places = to_degrees(coordinates, source)
    try:
        steps, grid = _route(source, target, places)
    except ProjError:
        steps, grid = [], None
    ballpark = any(map(_is_ballpark, steps))
    if not steps or (ballpark and not allow_ballpark):
        message = tr(
            "PROJ has no real operation from {source} to {target} for this area, and a ballpark one can be "
            "100 m off or more. Estimate a transformation from common points and give its file, "
            "convert to WGS 84 instead, or allow ballpark operations.",
            source=describe(source).name,
            target=describe(target).name,
        )
        if grid:
            message += " " + tr(
                "A better operation needs the grid {grid}, which is not installed.", grid=grid
            )
        raise GeoTLSError(message)
    epochs = [float(found) for step in steps for found in re.findall(r"t_epoch=([\d.]+)", step.definition)]
    times = [np.full(len(coordinates), epoch or epochs[0])] if epochs else []
    result = coordinates
    for step in steps:
        result = np.column_stack(step.transform(*result.T, *times)[:3])
    names = [part for step in steps for part in step.description.split(" + ")]
    accuracies = [step.accuracy for step in steps]
    outside = np.any([_outside(step, places) for step in steps], axis=0)
    return Operation(
        require_converted(coordinates, result, target),
        " + ".join(part for part in names if not part.startswith(_BOOKKEEPING)) or tr("No change"),
        None if min(accuracies) < 0 or (outside.all() and max(accuracies) > 0) else float(sum(accuracies)),
        ballpark,
        epochs[0] if epochs else None,
        outside,
        grid,
    )


@on_proj_thread
def undulations(coordinates: Array, crs: str) -> Array | None:
    """N = h − H in metres at points (n, 3) of a CRS with a vertical datum. None if PROJ has no geoid."""
    facts = describe(crs)
    try:
        operation = convert(coordinates, crs, without_vertical_datum(crs), allow_ballpark=False, epoch=None)
    except GeoTLSError:
        return None
    return operation.coordinates[:, 2] - coordinates[:, 2] * facts.height_unit


@on_proj_thread
def roughly_converted(positions: Array, source: str, target: str) -> Array | None:
    """Positions (n, 2) in another CRS by any operation, silently. None where there is no way."""
    try:
        ends = horizontal(source).to_wkt(), horizontal(target).to_wkt()
        return convert(with_height(positions), *ends, allow_ballpark=True, epoch=None).coordinates[:, :2]
    except GeoTLSError:
        return None
