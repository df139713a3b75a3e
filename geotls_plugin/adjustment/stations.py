"""The lists of given coordinates, brought to the survey's epoch and into one frame."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress
from typing import Literal, NamedTuple

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.border import as_geocentric, earth_crs, in_crs, require_unswapped, to_grid
from ..coordinates.crs.systems import facts_of, geographic_crs, same_crs, same_datum
from ..coordinates.epochs import at_epochs
from ..coordinates.height_kinds import height_kind, heights_as_read, with_heights
from ..coordinates.matching import rows_of, warn_of_near_ids
from ..coordinates.points import Points
from ..numerics.linalg import Array, diagonals
from .frame import EarthFrame, Frame, HeightFrame, SpaceFrame, completed
from .network import AXES, Network
from .observations import ELLIPSOIDAL, ORTHOMETRIC
from .settings import Settings

Use = Literal["earlier", "stations", "positions"]


class StationList(NamedTuple):
    """The observed ``points`` of one list, and their ``rows`` in the network."""

    points: Points
    rows: Array
    use: Use
    orthometric: bool


@dataclass(frozen=True, eq=False)
class Stations:
    """``orthometric`` is the kind of height that is adjusted, and ``crs`` that of the stations."""

    lists: list[StationList]
    frame: Frame
    orthometric: bool
    crs: str | None


def _tell_of_unused(network: Network, lists: list[Points]) -> None:
    given = dict.fromkeys(name for points in lists for name in points.ids)
    observed = set(network.ids)
    unused = [name for name in given if name not in observed]
    if lists and len(unused) == len(given):
        raise lists[0].error(
            tr(
                "None of these stations ({ids}) is among the observed points ({observed}). Pick the id "
                "field.",
                ids=listed(unused, 3),
                observed=listed(network.ids, 3),
            )
        )
    if unused:
        feedback.info(tr("Not observed, and so left out: {ids}.", ids=listed(unused, 200)))
        new = [name for name in network.ids if name not in given]
        sides = [0] * len(unused) + [1] * len(new)  # only a station and an observed point can be one
        warn_of_near_ids([*unused, *new], sides, place=lists[-1].name)


def _is_orthometric(points: Points, network: Network, settings: Settings) -> bool:
    """What the CRS or the header says; else what the user says; else what such a survey mostly has."""
    if settings.plumb and settings.geoid is None:
        return True
    if points.kind == "geocentric":
        return False
    if facts_of(points.crs).has_vertical_datum:
        return True
    if kind := height_kind(points) or settings.heights:
        return kind == "orthometric"
    return settings.has_geoid or network.baselines is None or points.size == 1


def _other_heights(item: StationList) -> list[StationList]:
    """The second column of a list that has both kinds of height."""
    heights = heights_as_read(item.points)
    if heights is None or heights.other is None or item.use != "stations":
        return []
    points = Points(heights.other, item.points.ids, name=item.points.name)
    return [item._replace(points=points, orthometric=not item.orthometric)]


def _at_epoch(points: Points, epoch: float | None) -> Points:
    if epoch is None or points.velocities is None:
        return points
    if points.epochs is None:
        raise points.error(tr("The velocities need the epoch of the coordinates. Add a field named epoch."))
    moved = at_epochs(points, np.full(len(points), epoch))
    if moved is not points:
        feedback.info(
            tr("{name} is brought to the epoch {epoch:.3f} by its velocities.", name=points.name, epoch=epoch)
        )
    return moved


def _has_partial_precision(points: Points) -> bool:
    stated = ~np.isnan(diagonals(points.covariance.blocks)) if points.covariance else np.zeros((0, 1), bool)
    return bool((stated.any(axis=1) != stated.all(axis=1)).any())


def _suits_space(network: Network, lists: list[StationList], settings: Settings) -> bool:
    """Whether baselines alone can be adjusted along their own axes, since nothing refers to a vertical."""
    roles = settings.roles
    by_axis = (*roles[1:5], roles.datum_plane, roles.datum_height)
    if len(network) or any(by_axis):
        return False
    whole = (item.points.size == 3 and not _has_partial_precision(item.points) for item in lists)
    return all(whole) and not any(item.orthometric or settings.has_geoid for item in lists)


def _in_space(points: Points, settings: Settings) -> Points:
    if points.size == 1 or (points.size == 2 and points.kind == "local"):
        raise points.error(tr("Stations need three coordinates, or two and a CRS."))
    if _has_partial_precision(points):
        raise points.error(tr("Weighted control needs the precision of all three coordinates."))
    is_weighted = points.covariance and not (settings.free or np.isnan(points.covariance.blocks).all())
    if points.size == 2 and (is_weighted or set(points.ids) & set(settings.roles.fixed)):
        raise points.error(tr("Control stations need heights. Add them, or adjust as a free network."))
    return as_geocentric(points, geoid=True)


def _levelled(points: Points) -> Points:
    """Geocentric points as geographic ones, whose third coordinate is the height."""
    if points.kind != "geocentric":
        require_unswapped(points)
        return points
    crs = str(earth_crs(points))
    return in_crs(as_geocentric(points.replace(crs=crs)), geographic_crs(crs))


def _in_one_crs(lists: list[StationList]) -> tuple[list[StationList], str | None]:
    """In the CRS of the first list that has places. Heights stay of the kind that they are."""
    crs = next((item for item in lists if item.points.size > 1), lists[0]).points.crs
    converted = []
    for item in lists:
        points = item.points
        if points.size > 1 and not same_crs(points.crs, crs):
            on_earth = "local" not in (points.kind, facts_of(crs).kind)
            if not (crs and points.crs and on_earth and same_datum(points.crs, crs)):
                raise GeoTLSError(tr("The lists of stations must be in one CRS. Convert them first."))
            points = in_crs(as_geocentric(points), crs).along(range(points.size))
        converted.append(item._replace(points=points))
    return converted, crs


def overlaid(lists: list[StationList], count: int) -> Array:
    """(n, 3) as the CRS has them. A later list takes the place of an earlier one."""
    stored = np.full((count, 3), np.nan)
    for item in lists:
        stored[item.rows[:, None], AXES[item.points.size]] = item.points.coordinates
    return stored


def _frame(network: Network, lists: list[StationList], crs: str | None, reduction: bool) -> Frame:
    if not network.observed[:, 0].any():
        return HeightFrame(crs)
    stored, kind = overlaid(lists, len(network.ids)), facts_of(crs).kind
    if np.isnan(stored[:, 0]).all():
        if network.baselines is not None:
            raise GeoTLSError(
                tr(
                    "Baselines do not tell which way is up, and the other data need that. Give the "
                    "approximate coordinates of one station, with their CRS."
                )
            )
        return Frame(None)
    if not crs or kind not in ("geographic", "projected"):
        return Frame(crs)
    if network.baselines is not None and not reduction:
        raise GeoTLSError(tr("Baselines can only be joined to stations in a CRS with REDUCTION switched on."))
    return EarthFrame(crs, completed(stored)) if reduction or kind == "geographic" else Frame(crs)


def _adjusts_orthometric(network: Network, lists: list[StationList], settings: Settings) -> bool:
    """The kind of the first list of points in space, or else of any heights."""
    with_heights = sorted(
        (item for item in lists if item.points.size != 2), key=lambda item: -item.points.size
    )
    if with_heights:
        return with_heights[0].orthometric
    if network.has(ORTHOMETRIC, ELLIPSOIDAL):
        return network.has(ORTHOMETRIC)
    return settings.heights != "ellipsoidal"


def _at_site_height(points: Points, settings: Settings) -> Points:
    """Planned points that were clicked on a map, unless another list has heights."""
    if any(other.size != 2 for other in settings.lists):
        return points
    feedback.info(tr("Points with no height are planned at the height of the site."))
    heights = np.full(len(points), (settings.site_height or 0.0) / facts_of(points.crs).height_unit)
    return points.replace(coordinates=np.column_stack([points.coordinates, heights]))


def _observed_lists(network: Network, settings: Settings) -> list[StationList]:
    given: list[tuple[Points, Use]] = [(points, "stations") for points in settings.lists]
    if settings.earlier is not None:
        given.insert(0, (settings.earlier.replace(covariance=None), "earlier"))
    given += [(points, "positions") for points in settings.positions]
    _tell_of_unused(network, [points for points, _ in given])
    lists = []
    for points, use in given:
        points = with_heights(points, "ellipsoidal") if settings.geocentric else points
        if (
            settings.planned
            and points.size == 2
            and points.covariance is None
            and network.observed[:, 2].any()
        ):
            points = _at_site_height(points, settings)
        rows = rows_of(network.ids, points.ids)
        whole = StationList(points, rows, use, _is_orthometric(points, network, settings))
        # Without a geoid, stations that have both kinds of height tell where it lies.
        tells_geoid = len(network) and network.baselines and not (settings.has_geoid or settings.plumb)
        for item in [whole, *(_other_heights(whole) if tells_geoid else [])] if rows.max() >= 0 else []:
            observed = _at_epoch(item.points.take(np.flatnonzero(rows >= 0)), settings.epoch)
            lists.append(item._replace(points=observed, rows=rows[rows >= 0]))
    return lists


def read_stations(network: Network, settings: Settings) -> Stations:
    lists = _observed_lists(network, settings)
    home = next((earth_crs(item.points) for item in lists if item.points.size > 1), None)
    if home is None:  # local coordinates have one kind of height
        lists = [item._replace(orthometric=network.baselines is None or len(network) > 0) for item in lists]
    if settings.geocentric or _suits_space(network, lists, settings):
        home = lists[0].points.crs if lists else None
        # Stations with no height stand on the ellipsoid, so they place the network only if no others do.
        whole = [item.points.size == 3 for item in lists]
        lists = [item._replace(points=_in_space(item.points, settings), orthometric=False) for item in lists]
        lists = list(compress(lists, whole)) or lists
        lists, crs = _in_one_crs(lists) if lists else ([], None)
        return Stations(lists, SpaceFrame(crs), False, home)
    lists = [item._replace(points=_levelled(item.points)) for item in lists]
    if network.observed[:, 0].any() and all(item.points.size == 1 for item in lists):
        # Heights alone do not put the positions into a CRS.
        lists = [item._replace(points=to_grid(item.points)) for item in lists]
    lists, crs = _in_one_crs(lists) if lists else ([], None)
    frame = _frame(network, lists, crs, settings.reduction)
    return Stations(lists, frame, _adjusts_orthometric(network, lists, settings), home)
