"""What the given coordinates do: hold a point, weigh in as control, set the datum, or only approximate."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.matching import find_rows
from ..coordinates.points import Points
from ..numerics.covariance import BlockCovariance, Covariance, FullCovariance
from ..numerics.linalg import Array, diagonals
from .frame import Frame, completed
from .geoid import Geoid
from .given_geoid import GivenGeoid, given_geoid
from .kinds.coordinate import Coordinates
from .network import AXES, Network
from .observations import ELLIPSOIDAL, LEVELLED, ORTHOMETRIC, ZENITH
from .settings import Roles, Settings
from .stations import StationList, Stations, overlaid, read_stations

_NO_VARIANCE = 1e-14  # m²: what rounding leaves of a fixed station's 0
_PLANE_GEOID = 0.01  # metres, by which the real geoid may miss a plane at a station that has both heights
_ROLE_AXES = ([0, 1, 2], [0, 1], [2], [0], [1], [0, 1, 2], [0, 1], [2])  # in the order of ``Roles``


@dataclass(frozen=True, eq=False)
class Control:
    """Arrays are (n, 3) over the network's points, in the frame.

    Attributes:
        given: NaN where no coordinate was given.
        fixed: the coordinates that are no unknowns.
        held: those too that are held as heights of the other kind, or held but not observed.
        anchored: those that are held, weighted or observed, and so count for the datum.
        datum: those that were named to define the datum.
        geoid: what is known of it, and what is estimated. A ``given_geoid`` is looked up at the start values.
    """

    stations: Stations
    given: Array
    fixed: Array
    held: Array
    anchored: Array
    weighted: Coordinates
    datum: Array
    geoid: Geoid
    given_geoid: GivenGeoid | None

    @property
    def frame(self) -> Frame:
        return self.stations.frame


def _named(network: Network, settings: Settings) -> Roles:
    """A station that is named and has coordinates, but was not observed this time, is passed over."""
    roles = settings.roles
    lists = settings.lists + ([] if settings.earlier is None else [settings.earlier])
    if not any(roles):
        return roles
    unobserved = {name for points in lists for name in points.ids} - set(network.ids)
    if absent := [name for names in roles for name in names if name in unobserved]:
        feedback.warn(
            "control_not_observed",
            tr(
                "The fixed or datum stations {ids} were not observed. Check their names in the observations.",
                ids=listed(absent),
            ),
            absent,
        )
    roles = Roles(*([name for name in names if name not in unobserved] for names in roles))
    new = set() if settings.earlier is None else set(network.ids) - set(settings.earlier.ids)
    if absent := [name for name in roles.datum if name in new]:  # it cannot tie the two together
        feedback.warn(
            "datum_not_in_earlier",
            tr(
                "The datum stations {ids} are not in the earlier epoch, and are not used.", ids=listed(absent)
            ),
            absent,
        )
    return roles._replace(datum=[name for name in roles.datum if name not in new])


def _roles(network: Network, settings: Settings, known: Array) -> tuple[Array, Array]:
    """(n, 3) each: what is held, of the ``known`` coordinates; and what defines the datum."""
    held, datum = np.zeros((2, *known.shape), bool)
    for role, ids, axes in zip(Roles._fields, _named(network, settings), _ROLE_AXES):
        if not ids:
            continue
        is_datum = role.startswith("datum")
        title = tr("Datum stations") if is_datum else tr("Fixed stations")
        cells = find_rows(network.ids, ids, title, network.name)[:, None], np.array(axes)
        usable = known[cells] & network.observed[cells]
        if is_datum:
            datum[cells] = True
        elif network.baselines and not known.any():
            raise GeoTLSError(tr("Fixed stations need coordinates. Give them as the stations layer."))
        elif (bare := cells[0][~usable.any(axis=1), 0]).size:
            raise GeoTLSError(
                tr(
                    "The fixed stations {ids} have no coordinates of the kind that was observed: a height "
                    "for levelling, x and y for a total station. Give them in the stations layer.",
                    ids=network.named(bare),
                )
            )
        else:
            held[cells] |= known[cells]
    return held, datum


def _inward(frame: Frame, stored: Array) -> Array:
    unknown = np.isnan(stored)
    return stored if unknown.all() else np.where(unknown, np.nan, frame.inward(completed(stored)))


def _on_three_axes(points: Points, covariance: Covariance) -> tuple[Covariance, Array]:
    """A covariance over x, y and z, with 0 for what it does not state; and (n, 3), what it does state."""
    embed = np.eye(3)[:, AXES[points.size]]
    stated = ~np.isnan(diagonals(covariance.blocks)) @ embed.T > 0
    if isinstance(covariance, BlockCovariance):
        covariance = BlockCovariance(np.nan_to_num(covariance.blocks))
    elif np.isnan(covariance.blocks).any():
        covariance = FullCovariance(np.nan_to_num(covariance.dense()), points.size)
    if (stated[:, 0] != stated[:, 1]).any():
        raise points.error(tr("Weighted control needs the precision of both x and y."))
    return covariance if points.size == 3 else covariance.mapped(embed), stated


def _weighted(
    item: StationList, stations: Stations, places: Array, usable: Array, held: Array
) -> Coordinates:
    """The ``usable`` coordinates that a list gives with a precision. A variance of 0 goes into ``held``."""
    if item.points.covariance is None:
        raise item.points.error(tr("Observed positions need their precision."))
    frame, rows = stations.frame, item.rows
    covariance, stated = _on_three_axes(item.points, item.points.covariance)
    values = frame.inward(completed(overlaid([*stations.lists, item], len(places)))[rows])
    if not frame.in_space:
        covariance = covariance.mapped(frame.axes(places[rows]))
    stated &= usable[rows]
    exact = stated & (diagonals(covariance.blocks) <= _NO_VARIANCE)
    held[rows] |= exact.all(axis=1, keepdims=True) if frame.in_space else exact
    # An observed position stays an observation where its station is held.
    chosen = stated & ~(held[rows] & (exact | (item.use == "stations")))
    if not frame.in_space:
        return Coordinates.by_axis(rows, values, covariance, chosen, item.orthometric != stations.orthometric)
    whole = np.flatnonzero(chosen.all(axis=1))
    return Coordinates.whole(rows[whole], values[whole], covariance.take(whole))


def _given(network: Network, stations: Stations, uses: tuple[str, ...]) -> tuple[Array, Array]:
    """(n, 3) with the heights of the adjusted kind, and (n,) the heights of the other kind.

    The lists count in the order of their ``uses``, the last one most.
    """
    count, frame = len(network.ids), stations.frame
    lists = [item for use in uses for item in stations.lists if item.use == use]
    stored = overlaid(lists, count)
    own, other = (
        overlaid([item for item in lists if (item.orthometric == stations.orthometric) == same], count)[:, 2]
        for same in (True, False)
    )
    heights = (
        _inward(frame, np.column_stack([stored[:, :2], other]))[:, 2] if np.isfinite(other).any() else other
    )
    return _inward(frame, np.column_stack([stored[:, :2], own])), heights


def _estimated(network: Network, settings: Settings, control: Control, by_kind: tuple[Array, Array]) -> Geoid:
    """The geoid's unknowns. ``by_kind`` marks the points with an anchored height of each kind, own first."""
    geoid, (own, other) = control.geoid, by_kind
    on_sea, on_ellipsoid = (own, other) if geoid.orthometric else (other, own)
    has_ellipsoid = network.baselines is not None or on_ellipsoid.sum() > 1
    has_sea = network.has(LEVELLED, ZENITH) or on_sea.sum() > 1 or settings.plumb
    tilted = bool(
        settings.tilt and control.frame.globe and not control.given_geoid and has_ellipsoid and has_sea
    )
    raised = bool(other.any() and not geoid.is_known)
    return replace(geoid, tilted=tilted, raised=raised, plumb=settings.plumb and tilted)


def resolve_control(network: Network, settings: Settings, not_control: Array) -> Control:
    """The coordinates that are ``not_control`` (n, 3) lose their precision."""
    stations = read_stations(network, settings)
    given, other = _given(network, stations, ("positions", "earlier", "stations"))
    known = ~np.isnan(given)
    known[:, 2] |= ~np.isnan(other)
    held, datum = _roles(network, settings, known)
    places, usable = completed(given), network.observed & ~not_control
    parts = [
        _weighted(item, stations, places, usable, held)
        for item in stations.lists
        if item.use == "positions" or (item.points.covariance and not settings.free)
    ]
    weighted = Coordinates.joined(parts)
    if len(weighted.points):
        feedback.info(tr("Weighted control: {ids}.", ids=network.named(np.unique(weighted.points))))

    model = given_geoid(network, stations.frame, settings, given)
    is_known = model is not None or settings.undulation is not None
    geoid = Geoid(stations.orthometric, settings.undulation or 0.0, is_known=is_known)
    fixed = held & network.observed & ~np.isnan(given)
    # A height of the other kind is no unknown, so it is held as an observation with next to no error.
    rows = np.flatnonzero((held & network.observed)[:, 2] & ~np.isnan(other) & ~(fixed[:, 2] & is_known))
    if len(rows):
        variances = np.where(fixed[rows, 2], _PLANE_GEOID**2, _NO_VARIANCE)
        weighted = Coordinates.joined([*parts, Coordinates.other_heights(rows, other[rows], variances)])

    anchored, by_other = fixed.copy(), np.zeros(len(given), bool)
    anchored[weighted.points[~weighted.other_height, None], weighted.axes[~weighted.other_height]] = True
    by_other[weighted.points[weighted.other_height]] = True
    for kind in (ORTHOMETRIC, ELLIPSOIDAL):
        is_own, points = (kind == ORTHOMETRIC) == geoid.orthometric, network.starts[network.of(kind)]
        heights = given[:, 2] if is_own else other
        heights[points] = np.where(
            np.isnan(heights[points]), network.values[network.of(kind)], heights[points]
        )
        (anchored[:, 2] if is_own else by_other)[points] = True
    control = Control(stations, given, fixed, held, anchored, weighted, datum, geoid, model)
    control = replace(control, geoid=_estimated(network, settings, control, (anchored[:, 2], by_other)))
    if is_known and np.isfinite(other).any():
        undulations = model.at(places)[0] if model else geoid.undulations
        converted = other - undulations if geoid.orthometric else other + undulations
        given[:, 2] = np.where(np.isnan(given[:, 2]), converted, given[:, 2])
        anchored[:, 2] |= by_other
    if settings.earlier is not None:  # it takes the place of the approximations, but not of the control
        again = _given(network, stations, ("positions", "stations", "earlier"))[0]
        given[:] = np.where(anchored | np.isnan(again), given, again)
    return control
