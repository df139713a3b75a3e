"""What is in doubt about the given coordinates."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...common import feedback
from ...common.i18n import listed, tr
from ...coordinates.epochs import SAME_EPOCH
from ...numerics.linalg import Array, invert_blocks, multiply, quadratic, traces
from ...numerics.statistics import critical, shared_alpha
from ..batches import diagonal_blocks
from ..result import Adjustment
from ..start_values.retries import GROSS
from ..system import design_matrix
from ..variance_factor import STRICT

_MOST_FIXED = 100  # beyond this many, the fixed stations are not tested one by one
_AT_ONCE = 10  # of those
_FAR_FROM_GIVEN = 50  # metres, which no approximate position from a map or a receiver is off
# A datum station is out of place from so many metres, this share of the network's size, and three times the
# other stations' usual offset.
_MOVED_STATION, _MOVED_SHARE = 0.5, 0.002


def check_epoch(result: Adjustment) -> None:
    """Of the stations that are held or weighted."""
    epoch, anchored = result.survey.settings.epoch, result.control.anchored.any(axis=1)
    for points, rows, use, _ in result.control.stations.lists:
        counts = anchored[rows] & (use != "earlier")
        if epoch is None and points.velocities is not None:
            if ids := points.named(counts & np.nan_to_num(points.velocities).any(axis=1)):
                sentence = tr(
                    "The control {ids} has velocities, but the survey has no date, so its coordinates are "
                    "used as they stand. Give EPOCH to bring them to the survey's date.",
                    ids=listed(ids),
                )
                feedback.warn("control_epoch", sentence, ids)
        elif epoch is not None and points.epochs is not None:
            if ids := points.named(counts & (np.abs(points.epochs - epoch) > SAME_EPOCH)):
                sentence = tr(
                    "The control {ids} holds at another epoch than the survey, and has no velocities. It "
                    "may have moved by centimetres a year. Add its velocities.",
                    ids=listed(ids),
                )
                feedback.warn("control_epoch", sentence, ids)
        elif epoch is not None and counts.any():
            feedback.info(tr("{name} has no velocities, so EPOCH does not change it.", name=points.name))


def _largest_share(result: Adjustment) -> float:
    """Of vᵀPv, that a blunder in any one observation would take up."""
    system = result.solution.system
    return max(
        quadratic(invert_blocks(blocks, scale)[0], system.of(part, system.multipliers)).max()
        for part, (blocks, scale, _) in result.solution.system.reliability.hypotheses.items()
    )


def check_strain(result: Adjustment) -> None:
    """Test each fixed station of a network with baselines as if its coordinates had a blunder."""
    system, fixed = result.solution.system, np.flatnonzero(result.control.fixed.all(axis=1))
    if not 1 < len(fixed) <= _MOST_FIXED or system.dof <= 3 or result.global_test.closes_exactly:
        return
    column = np.full(system.unknowns.column.shape, -1)
    column[fixed] = np.arange(3 * len(fixed)).reshape(-1, 3)
    effects = design_matrix(system.equations.values(), column).tocsc()
    blocks = np.empty((len(fixed), 3, 3))
    for first in range(0, len(fixed), _AT_ONCE):
        feedback.progress()
        columns: sparse.spmatrix = effects[:, 3 * first : 3 * (first + _AT_ONCE)]
        blocks[first : first + _AT_ONCE] = diagonal_blocks((columns.T @ system.sensitivity(columns))[None])[0]
    weights = np.concatenate(
        [traces(item.own).repeat(item.size) / item.size for item in system.weights.values()]
    )
    inverses = invert_blocks(blocks, (effects.power(2).T @ weights).reshape(-1, 3).sum(axis=1))[0]
    pulls: Array = (effects.T @ system.multipliers).reshape(-1, 3)
    shares, tie = quadratic(inverses, pulls), 1 - 1e-6
    others = max(system.omega - shares.max(), 0.0) / (system.dof - 3)
    limit = 3 * others * critical(shared_alpha(STRICT, len(fixed)), 3, system.dof - 3)
    if shares.max() > limit and shares.max() >= tie * _largest_share(result):
        ids = result.network.ids_of(fixed[shares >= tie * shares.max()])
        feedback.warn(
            "control_disagrees",
            tr(
                "The fixed coordinates of {ids} disagree with the baselines by about {size:.0f} mm, which "
                "bends the network. Check them, or do not hold them fixed.",
                ids=listed(ids),
                size=1e3 * np.linalg.norm(multiply(inverses, pulls)[shares.argmax()]),
            ),
            ids,
        )


def check_misplaced(result: Adjustment) -> None:
    """Given coordinates that are far off place baselines wrongly, and turn their east and north."""
    offsets = result.control.given - result.solution.coordinates
    if not result.control.frame.in_space:
        offsets = offsets[:, :2] * result.network.observed[:, :2]
    elif result.is_placed:
        offsets = multiply(result.axes[:, :2], offsets)  # stations may have no heights
    distances = np.nan_to_num(np.linalg.norm(offsets, axis=1))
    if distances.max() > _FAR_FROM_GIVEN:
        feedback.warn(
            "stations_misplaced",
            tr(
                "The given coordinates do not fit the baselines: those of {id} are {distance:.0f} m off. "
                "Check the stations' names, their CRS and the order of x and y, and that the vectors are in "
                "metres.",
                id=result.ids[distances.argmax()],
                distance=distances.max(),
            ),
            [result.ids[distances.argmax()]],
        )


def check_datum_stations(result: Adjustment) -> None:
    datum = result.solution.problem.datum
    offsets = np.where(result.network.observed, result.solution.coordinates - result.control.given, np.nan)
    points = datum.points[np.isfinite(offsets[datum.points]).any(axis=1)]
    if len(points) < 3 or result.variance_factor > GROSS:
        return
    lengths = np.linalg.norm(np.nan_to_num(offsets[points]), axis=1)
    least = max(_MOVED_STATION, _MOVED_SHARE * datum.size)
    if (far := lengths > max(least, 3 * np.median(lengths))).any():
        feedback.warn(
            "datum_station_off",
            tr(
                "The datum stations {ids} lie up to {length:.1f} m from their given coordinates, and so "
                "shift and turn the whole network. Correct them, or name other datum stations.",
                ids=result.network.named(points[far]),
                length=float(lengths.max()),
            ),
            result.network.ids_of(points[far]),
        )
