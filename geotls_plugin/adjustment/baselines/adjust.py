"""Adjustment of a GNSS baseline network: free, fixed, or with weighted control."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...common import feedback, limits
from ...common.errors import GeoTLSError, require_alpha
from ...common.i18n import listed, tr
from ...common.public import public
from ...coordinates.matching import id_list, warn_of_near_ids
from ...coordinates.points import Points
from ...coordinates.stations import require_connected
from ...numerics.linalg import Array
from ..control import Control, chained_coordinates, control_label, resolve_control
from ..exclusion import excluded
from ..variance_factor import GlobalTest
from ..vectors import Baselines, split_clusters
from .blunders import Blunders
from .correlation import cluster_batches, session_batches, session_groups
from .doubts import warn_about
from .result import Adjustment
from .system import BaselineSystem

# Baselines whose own variance factor is within this ratio of 1 are taken as fairly stated.
_FAIRLY_STATED = 4


def _approximate(control: Control, pairs: Array, vectors: Array) -> Array:
    known = control.coordinates.copy()
    if np.isnan(known).all():
        known[0] = 0
    anchors = control.fixed.copy()
    anchors[control.weighted] = True
    coordinates = chained_coordinates(
        pairs, vectors, np.where(anchors[:, None], known, np.nan) if anchors.any() else known
    )
    coordinates[control.fixed] = known[control.fixed]
    return coordinates


def _placed(control: Control, coordinates: Array) -> Array:
    """A free network, shifted so that its datum stations lie on their given coordinates on average."""
    given = np.flatnonzero(~np.isnan(control.coordinates[:, 0]))
    if not len(given):
        return coordinates - coordinates[control.datum].mean(axis=0)
    rows = np.intersect1d(control.datum, given)
    rows = rows if len(rows) else given
    return coordinates + (control.coordinates[rows] - coordinates[rows]).mean(axis=0)


def _solved(baselines: Baselines, pairs: Array, start: Array, control: Control | None) -> BaselineSystem:
    """The system about the coordinates ``start``; with no ``control``, that of the baselines alone."""
    misclosures = baselines.vectors - (start[pairs[:, 1]] - start[pairs[:, 0]])
    covariances, clusters = baselines.covariances, list(baselines.clusters)
    batches = session_batches(session_groups(baselines, pairs), pairs, covariances)
    if control is None or control.is_free:
        held = np.arange(len(start)) == np.bincount(pairs.ravel()).argmax()  # the datum is changed afterwards
    else:
        held, weighted = control.fixed, control.weighted
        if control.covariance and len(weighted):
            # A control station is a baseline from the Earth's centre.
            clusters += split_clusters(control.covariance, len(pairs) + np.arange(len(weighted)))
            pairs = np.concatenate([pairs, np.column_stack([np.full(len(weighted), -1), weighted])])
            covariances = np.concatenate([covariances, control.covariance.blocks])
            misclosures = np.concatenate([misclosures, control.coordinates[weighted] - start[weighted]])
    return BaselineSystem(held, pairs, misclosures, covariances, batches + cluster_batches(clusters, pairs))


def _is_far_off(test: GlobalTest) -> bool:
    fair = 1 / _FAIRLY_STATED <= test.variance_factor <= _FAIRLY_STATED
    return not (test.passes or test.closes_exactly or fair)


def _baseline_factor(baselines: Baselines, pairs: Array, start: Array, alpha: float) -> float:
    """The baselines' own variance factor where it is far from 1, so that they are weighed fairly; else 1."""
    free = _solved(baselines, pairs, start, None)
    if not _is_far_off(GlobalTest(free.omega, free.dof, alpha)):
        return 1.0
    with feedback.muted():
        test = Blunders(free, alpha).rest  # a blunder is no reason to distrust all the baselines
    if not _is_far_off(test):
        return 1.0
    feedback.warn(
        "uncoded",
        tr(
            "Adjusted alone, the baselines have a variance factor of {factor:.4g}. Their standard deviations "
            "were therefore multiplied by {root:.3g} before the weighted control joined them, so that each "
            "has its fair weight. State their real precision to avoid this.",
            factor=test.variance_factor,
            root=np.sqrt(test.variance_factor),
        ),
    )
    return test.variance_factor


def _left_out(baselines: Baselines, stations: Points | None, exclude: list[str]) -> tuple[Array, list[str]]:
    """Which baselines ``exclude`` names, and the ids of the control stations that it names."""
    if not exclude:
        return np.zeros(len(baselines), bool), []
    ids = stations.ids if stations and stations.covariance else ()
    control = [control_label(name) for name in ids]
    backwards = [f"{end}–{start}" for start, end in zip(baselines.from_ids, baselines.to_ids)]
    aliases = [[*names, *control] for names in (baselines.ids, backwards)]
    mask = excluded([*baselines.labels, *control], exclude, aliases)
    if mask[: len(baselines)].all():
        raise GeoTLSError(tr("All the observations are left out. Shorten the list of those to leave out."))
    return mask[: len(baselines)], [name for name, out in zip(ids, mask[len(baselines) :]) if out]


@public
def adjust_network(
    baselines: Baselines,
    stations: Points | None = None,
    *,
    fixed: Iterable[object] | None = None,
    datum: Iterable[object] | None = None,
    alpha: float = 0.05,
    exclude: Iterable[object] | None = None,
    target_crs: str | None = None,
) -> Adjustment:
    """Adjust GNSS baselines in one sparse solution, and test them for blunders.

    Args:
        baselines: with their sessions, if several were observed at the same time.
        stations: control or approximate coordinates. Those with a precision are weighted control.
        fixed: ids of stations to hold. With none, and no weighted control, the network is free.
        datum: ids over which a free network has the minimum trace; by default the given stations, or all.
        alpha: the significance level of the global test, and of the outlier tests together.
        exclude: baselines and weighted control to leave out, named as in ``outliers``.
        target_crs: of the adjusted points; by default they are geocentric.

    Returns:
        The stations with their precision, and the residuals, tests and loop misclosures, in metres.

    Example:
        >>> from geotls_plugin import adjust_network, read_points, read_survey
        >>> survey = read_survey("examples/baselines/campaign1.csv")
        >>> result = adjust_network(survey.baselines, read_points("examples/baselines/stations.csv"))
        >>> result.dof, result.passes, result.outliers, len(result.loops)
        (66, True, [], 22)
    """
    require_alpha(alpha)
    left_out, not_control = _left_out(baselines, stations, id_list(exclude))
    used = baselines.without(left_out)
    ids, pairs = used.stations()
    limits.require_within(len(ids), limits.NETWORK_STATIONS, tr("Stations"))
    warn_of_near_ids(ids, place=baselines.name)
    require_connected(ids, pairs, baselines.name)
    if left_out.any() and (lost := sorted({*baselines.from_ids, *baselines.to_ids} - set(ids))):
        feedback.warn(
            "uncoded",
            tr("All the baselines to {ids} are left out, so these stations are too.", ids=listed(lost)),
        )
    control = resolve_control(ids, stations, fixed, datum, not_control)
    start = _approximate(control, pairs, used.vectors)
    feedback.progress(0.05)
    factor = _baseline_factor(used, pairs, start, alpha) if len(control.weighted) else 1.0
    system = _solved(used if factor == 1 else used.scaled(factor), pairs, start, control)
    blunders = Blunders(system, alpha)
    feedback.progress(0.9)
    coordinates = start + system.corrections
    result = Adjustment(
        baselines=baselines,
        excluded=np.concatenate([left_out, np.zeros(len(control.weighted), bool)]),
        ids=ids,
        control=control,
        coordinates=_placed(control, coordinates) if control.is_free else coordinates,
        global_test=GlobalTest(system.omega, system.dof, alpha),
        baseline_factor=factor,
        target_crs=target_crs,
        system=system,
        blunders=blunders,
    )
    if target_crs and not result.is_placed:
        raise GeoTLSError(
            tr(
                "The network has no position on the Earth, so it cannot be given in another CRS. Give the "
                "coordinates of at least one station, with their CRS."
            )
        )
    warn_about(result)
    return result
