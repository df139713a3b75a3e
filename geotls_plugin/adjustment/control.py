"""What the given station coordinates do in an adjustment: fixed, weighted control, or only the datum."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.border import as_geocentric
from ..coordinates.height_kinds import with_heights
from ..coordinates.matching import find_rows, id_list, rows_of
from ..coordinates.points import Points
from ..numerics.covariance import Covariance
from ..numerics.linalg import Array, diagonals
from .start_values.chains import chained_coordinates as chained_coordinates


@dataclass(frozen=True, eq=False)
class Control:
    """Arrays are over the network's stations; ``coordinates`` is NaN where none was given."""

    coordinates: Array
    fixed: Array
    weighted: Array  # rows
    covariance: Covariance | None  # of the weighted stations
    datum: Array  # rows of the minimum trace; empty unless the network is free
    crs: str | None = None

    @property
    def is_free(self) -> bool:
        return bool(len(self.datum))


def control_label(name: str) -> str:
    """What the coordinates of a weighted control station are called among the observations."""
    return tr("{id} (control)", id=name)


def _given(ids: Sequence[str], stations: Points) -> tuple[Array, Points]:
    """The network's rows that have coordinates, and those as geocentric points."""
    rows = rows_of(ids, stations.ids)
    if rows.max() < 0:
        raise stations.error(
            tr(
                "None of these stations is on a baseline ({ids}). Pick the id field.",
                ids=listed(stations.ids, 3),
            )
        )
    if rows.min() < 0:
        feedback.warn(
            "uncoded",
            tr("On no baseline, and so left out: {ids}.", ids=listed(stations.named(rows < 0), 200)),
        )
    if stations.size == 1 or (stations.size == 2 and stations.kind == "local"):
        raise stations.error(tr("Stations need three coordinates, or two and a CRS."))
    stations = with_heights(stations, "ellipsoidal")
    points = as_geocentric(stations.take(np.flatnonzero(rows >= 0)), geoid=True)
    if points.kind != "geocentric":
        feedback.warn(
            "uncoded",
            tr(
                "{name} has no CRS and is not geocentric: its axes are taken as the baselines' own.",
                name=points.name,
            ),
        )
    return rows[rows >= 0], points


def resolve_control(
    ids: Sequence[str],
    stations: Points | None,
    fixed: Iterable[object] | None,
    datum: Iterable[object] | None,
    not_control: Sequence[str] = (),
) -> Control:
    """The role of each of the network's stations. Those of ``not_control`` lose their precision."""
    coordinates, held = np.full((len(ids), 3), np.nan), np.zeros(len(ids), bool)
    held[find_rows(ids, id_list(fixed), tr("Fixed stations"), tr("the baselines"))] = True
    chosen = find_rows(ids, id_list(datum), tr("Datum stations"), tr("the baselines"))
    weighted = np.zeros(0, int)
    if stations is None:
        if held.any():
            raise GeoTLSError(tr("Fixed stations need coordinates. Give them as the stations layer."))
        feedback.warn(
            "uncoded",
            tr(
                "No station coordinates were given, so the network's position is arbitrary, and east, north "
                "and up are not known. Give one station's approximate coordinates to place it."
            ),
        )
        return Control(coordinates, held, weighted, None, chosen if len(chosen) else np.arange(len(ids)))
    find_rows(stations.ids, id_list(fixed), tr("Fixed stations"), stations.name)
    rows, points = _given(ids, stations)
    coordinates[rows] = points.coordinates
    covariance = None
    if stations.covariance and points.covariance:
        stated = ~np.isnan(diagonals(stations.covariance.blocks)[rows_of(stations.ids, points.ids)])
        if (stated.any(axis=1) != stated.all(axis=1)).any():
            raise stations.error(tr("Weighted control needs the precision of all three coordinates."))
        stated[np.isin(points.ids, not_control)] = False
        variances = diagonals(points.covariance.blocks)
        held[rows[(variances == 0).all(axis=1) & stated.all(axis=1)]] = True
        precise = np.flatnonzero(stated.all(axis=1) & ~held[rows])
        weighted, covariance = rows[precise], points.covariance.take(precise)
    if held.any() or len(weighted):
        if stations.size == 2:
            raise stations.error(tr("Control stations need heights. Add them, or adjust as a free network."))
        if len(chosen):
            feedback.warn("uncoded", tr("The control defines the datum, so the datum stations are not used."))
        return Control(coordinates, held, weighted, covariance, np.zeros(0, int), points.crs)
    return Control(coordinates, held, weighted, None, chosen if len(chosen) else np.sort(rows), points.crs)
