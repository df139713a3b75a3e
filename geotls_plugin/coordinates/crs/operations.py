"""Arrays of coordinates from one CRS to another, by PROJ's operation or by the one that the user chose."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from pyproj import Transformer
from pyproj.exceptions import ProjError

from ...common.errors import GeoTLSError
from ...common.i18n import tr
from ...numerics.linalg import Array
from .facts import describe, horizontal
from .geocentric import (
    east_north_up,
    require_computable,
    require_converted,
    to_degrees,
    to_geocentric,
    transformed,
    with_height,
)
from .routes import Route, best_route, candidates, leaves_heights, outside
from .systems import same_datum, without_vertical_datum
from .thread import on_proj_thread

_BOOKKEEPING = ("axis order change", "Null geographic offset", "Null geocentric translation")
_DETOUR = 0.1  # metres of accuracy, up to which a way round by a third datum does no harm
_SAME_OPERATION = 0.005  # metres, within which a chosen pipeline is one of PROJ's own operations


class Pipeline(NamedTuple):
    """A PROJ string that takes x and y in the order of QGIS, and whether it has to run backwards."""

    text: str
    reverse: bool = False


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
    leaves_heights: bool = False  # the operation is one of latitude and longitude alone
    heights_by: str | None = None  # the operation that has changed the heights in its place
    is_detour: bool = False  # by way of a third datum, which loses what a dynamic frame could give


def _no_operation(source: str, target: str, places: Array, grid: str | None) -> GeoTLSError:
    ours, theirs = describe(source), describe(target)
    plain = best_route(without_vertical_datum(source), without_vertical_datum(target), places)
    if plain.steps and not plain.is_ballpark:
        message = tr(
            "PROJ has no geoid here to bring the heights from {source} to {target}, and without one they can "
            "be 100 m off. Pick a target with the same kind of heights, or allow ballpark operations.",
            source=ours.name,
            target=theirs.name,
        )
        if not theirs.has_vertical_datum:
            message += " " + tr("Or give the undulation, or a geoid raster.")
    else:
        message = tr(
            "PROJ has no real operation from {source} to {target} for this area, and a ballpark one can be "
            "100 m off or more. Estimate a transformation from common points and give its file, "
            "convert to WGS 84 instead, or allow ballpark operations.",
            source=ours.name,
            target=theirs.name,
        )
    if grid:
        message += " " + tr("A better operation needs the grid {grid}, which is not installed.", grid=grid)
    return GeoTLSError(message)


def _reference_epoch(definition: str) -> float | None:
    found = re.search(r"t_epoch=([\d.]+)", definition)
    return float(found[1]) if found else None


def _times(count: int, epochs: Array | None, reference: float | None) -> list[Array]:
    """The fourth coordinate, for an operation that changes with time."""
    return [] if reference is None else [np.full(count, reference if epochs is None else epochs)]


def _run(route: Route, coordinates: Array, places: Array, epochs: Array | None) -> Operation:
    steps, result = route.steps, coordinates
    reference = route.epoch or _reference_epoch(" ".join(step.definition for step in steps))
    for step in steps:
        result = np.column_stack(transformed(step, *result.T, *_times(len(result), epochs, reference))[:3])
    names = [name for step in steps for name in step.description.split(" + ")]
    accuracies = [step.accuracy for step in steps]
    beyond = np.any([outside(step, places) for step in steps], axis=0)
    unknown = min(accuracies) < 0 or (beyond.all() and max(accuracies) > 0)
    return Operation(
        coordinates=result,
        name=" + ".join(name for name in names if not name.startswith(_BOOKKEEPING)) or tr("No change"),
        accuracy=None if unknown else float(sum(accuracies)),
        ballpark=route.is_ballpark,
        reference_epoch=reference,
        outside=beyond,
        missing_grid=route.missing_grid,
        leaves_heights=any(map(leaves_heights, steps)),
    )


def _run_pipeline(pipeline: Pipeline, coordinates: Array, epochs: Array | None) -> Array:
    try:
        step = Transformer.from_pipeline(pipeline.text)
        times = _times(len(coordinates), epochs, _reference_epoch(pipeline.text))
        values = transformed(step, *coordinates.T, *times, inverse=pipeline.reverse)
    except ProjError:
        values = [np.array([np.inf])]
    if not np.isfinite(values[:3]).all():
        raise GeoTLSError(
            tr(
                "The chosen operation cannot convert these points: {pipeline}. Install its grid, or choose "
                "another under Project Properties, Transformations.",
                pipeline=pipeline.text[:300],
            )
        )
    return np.column_stack(values[:3])


def _chosen(
    pipeline: Pipeline, coordinates: Array, ends: tuple[str, str], places: Array, epochs: Array | None
) -> Operation:
    """PROJ's own operation that does what the pipeline does, since it has a name and heights; or that."""
    target, sample = ends[1], with_height(coordinates[:1, :2])
    if describe(ends[0]).kind == "geocentric":
        sample = coordinates[:1]
    size = 3 if describe(target).kind == "geocentric" else 2
    wanted = to_geocentric(_run_pipeline(pipeline, sample, None)[:, :size], target)
    for step in candidates(*ends, places).steps:
        reached = _run(Route([step]), sample, places[:1], None).coordinates[:, :size]
        if (
            np.isfinite(reached).all()
            and np.linalg.norm(to_geocentric(reached, target) - wanted) < _SAME_OPERATION
        ):
            return _run(Route([step]), coordinates, places, epochs)
    if not any(describe(crs).has_vertical_datum for crs in ends):
        # QGIS writes its operations for maps, with steps that set the heights aside and put them back.
        pipeline = pipeline._replace(text=re.sub(r"\+step +\+proj=(push|pop) +\+v_3 *", "", pipeline.text))
    result = _run_pipeline(pipeline, coordinates, epochs)
    untouched = size == 2 and np.array_equal(result[:, 2], coordinates[:, 2])
    if untouched:
        result[:, 2] *= describe(ends[0]).height_unit / describe(target).height_unit
    return Operation(
        coordinates=result,
        name=pipeline.text,
        accuracy=None,
        ballpark=False,
        reference_epoch=_reference_epoch(pipeline.text),
        outside=np.zeros(len(result), bool),
        missing_grid=None,
        leaves_heights=untouched,
    )


def _with_heights(
    operation: Operation, coordinates: Array, ends: tuple[str, str], places: Array, epochs: Array | None
) -> Operation:
    """An operation that leaves the heights, with those of the best one that does not, if there is one."""
    route = best_route(*ends, places, accept=lambda step: not leaves_heights(step))
    if not route.steps or route.is_ballpark:
        return operation
    spatial, target, result = _run(route, coordinates, places, epochs), ends[1], operation.coordinates.copy()
    if spatial.outside.all() or not np.isfinite(spatial.coordinates).all():
        return operation
    if describe(target).kind == "geocentric":
        rise = to_degrees(spatial.coordinates, target)[:, 2:] - to_degrees(result, target)[:, 2:]
        result += rise * east_north_up(result)[:, 2]
    else:
        result[:, 2] = spatial.coordinates[:, 2]
    accuracy = None
    if operation.accuracy is not None and spatial.accuracy is not None:
        accuracy = max(operation.accuracy, spatial.accuracy)
    return replace(operation, coordinates=result, accuracy=accuracy, heights_by=spatial.name)


def _is_detour(route: Route, ends: tuple[str, str], accuracy: float | None) -> bool:
    ours, theirs = map(describe, ends)
    precise = (ours.is_dynamic or theirs.is_dynamic) and not (ours.is_wgs84 or theirs.is_wgs84)
    coarse = accuracy is None or accuracy > _DETOUR
    return precise and coarse and route.is_indirect and route.epoch is None


@on_proj_thread
def convert(
    coordinates: Array,
    source: str,
    target: str,
    *,
    allow_ballpark: bool = False,
    epochs: Array | None = None,
    pipeline: Pipeline | None = None,
    ellipsoidal: bool = False,
) -> Operation:
    """Convert (n, 2) or (n, 3) coordinates to (n, 3), by one operation for all so that they stay consistent.

    Args:
        epochs: of the coordinates, one decimal year or (n,), for an operation that changes with time.
        pipeline: the operation that the user chose.
        ellipsoidal: the heights are known to be ellipsoidal, even if neither CRS has an axis for them.
    """
    has_heights = coordinates.shape[1] == 3
    if not has_heights:
        source, target = without_vertical_datum(source), without_vertical_datum(target)
    require_computable(target)
    coordinates, ends = with_height(coordinates), (source, target)
    places = to_degrees(coordinates, source)
    try:
        if pipeline:
            operation = _chosen(pipeline, coordinates, ends, places, epochs)
        else:
            route = best_route(source, target, places)
            if not route.steps or (route.is_ballpark and not allow_ballpark):
                raise _no_operation(source, target, places, route.missing_grid)
            operation = _run(route, coordinates, places, epochs)
            operation = replace(operation, is_detour=_is_detour(route, ends, operation.accuracy))
        require_converted(coordinates, operation.coordinates, target)
        if not operation.leaves_heights or not has_heights or _keeps_heights(source, target, pipeline):
            return replace(operation, leaves_heights=False)
        if ellipsoidal or any(describe(crs).states_height_unit for crs in ends):
            return _with_heights(operation, coordinates, ends, places, epochs)
        return operation
    except ProjError as error:
        raise GeoTLSError(
            tr(
                "PROJ cannot convert from {source} to {target}: {cause}",
                source=describe(source).name,
                target=describe(target).name,
                cause=error,
            )
        ) from error


def _keeps_heights(source: str, target: str, pipeline: Pipeline | None) -> bool:
    """Whether it is right that a horizontal operation does not touch the heights."""
    ours, theirs = describe(source).vertical_datum, describe(target).vertical_datum
    if ours and (ours == theirs or not pipeline):
        return True
    return ours == theirs and same_datum(source, target)


@on_proj_thread
def undulations(coordinates: Array, crs: str) -> Array | None:
    """N = h − H in metres at points (n, 3) of a CRS with a vertical datum. None if PROJ has no geoid."""
    try:
        operation = convert(coordinates, crs, without_vertical_datum(crs))
    except GeoTLSError:
        return None
    return operation.coordinates[:, 2] - coordinates[:, 2] * describe(crs).height_unit


@on_proj_thread
def roughly_converted(positions: Array, source: str, target: str) -> Array | None:
    """Positions (n, 2) in another CRS by any operation, silently. None where there is no way."""
    try:
        ends = horizontal(source).to_wkt(), horizontal(target).to_wkt()
        return convert(positions, *ends, allow_ballpark=True).coordinates[:, :2]
    except GeoTLSError:
        return None
