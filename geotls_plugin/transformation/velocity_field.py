"""Points to another epoch, by their own velocities or by a field that is collocated from known stations."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..common import feedback, limits
from ..common.i18n import listed, tr
from ..coordinates.border import as_geocentric, earth_crs
from ..coordinates.crs.geocentric import east_north_up
from ..coordinates.epochs import at_epochs, has_velocity, velocities_in
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance
from ..numerics.covariance_function import extent
from ..numerics.kriging import plane_design
from ..numerics.linalg import Array, diagonals, multiply, traces, transposed
from .models import Model
from .surface import PARTS, Chart, Surface
from .surface_fit import FEWEST_NODES, judged_collocation

_ONE_STATION = 10.0  # metres, within which two rows are solutions of one station
_BLUNDER_LEVEL = 0.001  # strict, since a real field is rough at a fault


class _Stations(NamedTuple):
    """Geocentric positions, and velocities with their variances along each station's east, north and up."""

    ids: list[str]
    positions: Array
    velocities: Array
    variances: Array


class _Predicted(NamedTuple):
    """Geocentric velocities (n, 3), their covariances (n, 3, 3), and which points lie outside the field."""

    velocities: Array
    blocks: Array
    outside: Array


def _positions(points: Points) -> Array:
    return as_geocentric(points.replace(covariance=None)).coordinates


def _stations(given: Points, crs: str) -> _Stations:
    """Those with a velocity, each once, in the frame of ``crs``."""
    if not has_velocity(given).any():
        raise given.error(tr("The stations need a CRS, and velocities in the fields vx vy vz or ve vn vu."))
    given = given.take(np.flatnonzero(has_velocity(given)))
    limits.require_within(len(given), limits.SURFACE_POINTS, given.name)
    positions = _positions(given)
    repeated = [second for _, second in cKDTree(positions).query_pairs(_ONE_STATION)]
    given, positions = (
        given.take(np.delete(np.arange(len(given)), repeated)),
        np.delete(positions, repeated, 0),
    )
    axes, joint = east_north_up(positions), given.motion_covariance
    blocks = np.nan_to_num(joint.blocks[:, 3:, 3:]) if joint else np.zeros_like(axes)
    velocities = multiply(axes, np.asarray(velocities_in(given, crs)))
    return _Stations(list(given.ids), positions, velocities, diagonals(axes @ blocks @ transposed(axes)))


def _collocated(stations: _Stations, chart: Chart, positions: Array, name: str) -> _Predicted:
    data = {
        part: (stations.velocities[:, axes], stations.variances[:, axes].mean(axis=1))
        for part, axes in PARTS.items()
    }
    none = np.zeros(len(stations.ids), bool)
    parts, test = judged_collocation(chart.places(stations.positions), data, none, _BLUNDER_LEVEL)
    if ids := [stations.ids[row] for row in np.flatnonzero(test.outlier)]:
        message = tr(
            "{name}: the velocities of {ids} disagree with those around them, and bend the field. Correct "
            "them, or remove these stations unless the ground really moves so.",
            name=name,
            ids=listed(ids),
        )
        feedback.warn("velocity_outliers", message, ids)
    interpolants = {part: item.interpolant for part, item in parts.items()}
    field = Surface(stations.positions, chart, interpolants, to_geocentric=True)
    return _Predicted(
        field.shifts(positions, positions),
        field.covariance(positions, positions),
        field.is_outside(positions),
    )


def _from_few(stations: _Stations, chart: Chart, positions: Array, name: str) -> _Predicted:
    """Collocation's plane alone, or the mean where the stations span no plane."""
    nodes, places = chart.places(stations.positions), chart.places(positions)
    terms = 3 if Model("affine", 2).is_determined(nodes) else 1
    design, spare = plane_design(nodes)[:, :terms], len(nodes) - terms
    inverse = np.linalg.pinv(design)
    residuals: Array = stations.velocities - design @ inverse @ stations.velocities
    noise = np.maximum(stations.variances, np.square(residuals).sum(axis=0) / max(spare, 1))
    weights, axes = plane_design(places)[:, :terms] @ inverse, transposed(east_north_up(positions))
    feedback.warn(
        "few_velocities",
        tr(
            "{name}: the stations are too few, or too nearly on a line, to show how the ground deforms "
            "between them, so the precision of the velocities is too good. Use at least {least} around the "
            "points.",
            name=name,
            least=FEWEST_NODES,
        ),
    )
    return _Predicted(
        multiply(axes, weights @ stations.velocities),
        BlockCovariance.diagonal(weights**2 @ noise).mapped(axes).blocks,
        (np.linalg.norm(places, axis=1) > extent(nodes)) & (len(nodes) > 1),
    )


def _with_field(points: Points, missing: Array, given: Points) -> Points:
    """The points with the field's velocities, and their precision, in the rows of a mask."""
    stations = _stations(given, str(earth_crs(points)))
    chart = Chart.around(stations.positions, geocentric=True)
    places = chart.places(stations.positions)
    is_enough = len(places) >= FEWEST_NODES and Model("affine", 2).is_determined(places)
    found = (_collocated if is_enough else _from_few)(
        stations, chart, _positions(points)[missing], given.name
    )
    if ids := points.named(np.flatnonzero(missing)[found.outside]):
        message = tr(
            "Outside the stations of the velocity field: {ids}. Their velocities are extrapolated, and soon "
            "lose their accuracy. Add stations around them.",
            ids=listed(ids),
        )
        feedback.warn("outside_velocities", message, ids)
    velocities = np.zeros((len(points), 3)) if points.velocities is None else points.velocities.copy()
    joint = np.zeros((len(points), 6, 6))
    velocities[missing], joint[missing, 3:, 3:] = found.velocities, found.blocks
    added, own = BlockCovariance(joint), points.motion_covariance
    return points.replace(velocities=velocities, motion_covariance=own + added if own else added)


def _moved(points: Points, epoch: float) -> Points:
    """Points with no precision get that of the move alone. An axis whose precision is unknown stays so."""
    epochs, own = np.full(len(points), epoch), points.covariance
    if own is None and points.motion_covariance:
        own = BlockCovariance.uniform(len(points), points.size, 0.0)
    if own is None or not (unknown := np.isnan(own.blocks)).any():
        return at_epochs(points.replace(covariance=own), epochs)
    moved = at_epochs(points.replace(covariance=BlockCovariance(np.nan_to_num(own.blocks))), epochs)
    blocks = (moved.covariance or own).blocks
    return moved.replace(covariance=BlockCovariance(np.where(unknown, np.nan, blocks)))


def at_epoch(points: Points, epoch: float, stations: Points | None) -> tuple[Points, float | None]:
    """The points at ``epoch``, and the largest standard deviation that the move adds, if that is known.

    Points with no velocity of their own get that of the ``stations`` around them.
    """
    if points.kind == "local":
        raise points.error(tr("The points have no CRS to convert from. Set their CRS."))
    if points.epochs is None:
        raise points.error(tr("The epoch of the coordinates is not known. Give EPOCH, or a field 'epoch'."))
    years = epoch - points.epochs
    if (missing := ~has_velocity(points) & (years != 0)).any():
        if stations is None:
            raise points.error(
                tr(
                    "There are no velocities for {ids}. Add the fields vx vy vz or ve vn vu, or give "
                    "stations with velocities as VELOCITIES.",
                    ids=listed(points.named(missing)),
                )
            )
        points = _with_field(points, missing, stations)
    if points.velocities is None:
        return points, 0.0
    farthest = float(np.nan_to_num(np.linalg.norm(points.velocities, axis=1) * np.abs(years)).max())
    values, cost = {"name": points.name, "epoch": float(epoch), "metres": farthest}, None
    note = tr("{name} is moved to the epoch {epoch:.3f}, by up to {metres:.3f} m.", **values)
    if points.motion_covariance:
        cost = float(
            np.sqrt(np.nan_to_num(traces(points.motion_covariance.blocks[:, 3:, 3:]) * years**2).max())
        )
        note += " " + tr("The velocities add a standard deviation of up to {size:.1f} mm.", size=1e3 * cost)
    else:
        note += " " + tr("The velocities state no precision, so that of the points stays as it was.")
    feedback.info(note)
    return _moved(points, epoch), cost
