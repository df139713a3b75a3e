"""The field schedule."""

from __future__ import annotations

import numpy as np

from ..common.i18n import listed, tr
from ..coordinates.border import as_geocentric, earth_crs
from ..coordinates.crs.geocentric import to_degrees
from ..coordinates.crs.systems import describe, geographic_crs
from ..planning.sessions import Schedule
from . import palette
from .charts import MOST_LABELS
from .document import Column, Part, Report, ReportTable, table
from .planning import plan_map


def _station_table(schedule: Schedule) -> ReportTable:
    """Where to find each station, and when."""
    rows = np.flatnonzero(schedule.occupations)
    stations = schedule.stations.take(rows).replace(covariance=None)
    visits: dict[int, list[int]] = {}
    for number, occupied in enumerate(schedule.occupied.tolist(), 1):
        for row in occupied:
            visits.setdefault(row, []).append(number)
    own = [Column(axis, values, ".3f") for axis, values in zip("xyz", stations.coordinates.T)]
    columns = [Column(tr("Station"), stations.ids), *(own[2:] if stations.kind == "geographic" else own)]
    notes = []
    if stations.crs and stations.kind != "geographic":
        notes.append(tr("The coordinates are in {crs}.", crs=describe(stations.crs).name))
    if crs := earth_crs(stations):
        space = as_geocentric(stations)
        longitude, latitude, _ = to_degrees(space.coordinates, space.crs or crs).T
        columns.append(Column(f"{tr('Latitude')} (°)", latitude, ".7f"))
        columns.append(Column(f"{tr('Longitude')} (°)", longitude, ".7f"))
        notes.append(tr("Latitude and longitude are in {crs}.", crs=describe(geographic_crs(crs)).name))
    columns.append(Column(tr("Sessions"), [listed(visits[row], 30) for row in rows.tolist()]))
    return table(tr("Stations"), columns, flagged=schedule.occupations[rows] == 1, note=" ".join(notes))


def session_report(schedule: Schedule) -> Report:
    ids, pairs, sessions = schedule.stations.ids, schedule.pairs, schedule.sessions
    planned = int(schedule.origins.max()) + 1
    finding = [
        tr("{count} sessions measure the {baselines} baselines.", count=schedule.count, baselines=planned)
        if planned == len(pairs)
        else tr(
            "{count} sessions measure the {baselines} baselines, with {total} observations in all.",
            count=schedule.count,
            baselines=planned,
            total=len(pairs),
        ),
        tr("The lower bound is {bound}, so no schedule is shorter.", bound=schedule.lower_bound)
        if schedule.count == schedule.lower_bound
        else tr(
            "The lower bound is {bound}; the search found no shorter schedule.", bound=schedule.lower_bound
        ),
        tr("Receivers move {moves} times after the first session.", moves=schedule.moves),
    ]
    colours = [palette.SERIES[(session - 1) % len(palette.SERIES)] for session in sessions]
    view = plan_map(schedule.stations, pairs, colours, 2.0)
    for origin in range(planned) if planned <= MOST_LABELS else ():
        rows = np.flatnonzero(schedule.origins == origin)
        view.label(view.xy[pairs[rows[0]]].mean(axis=0), listed(sessions[rows], 4))
    members: list[list[str]] = [[] for _ in range(schedule.count)]
    for (first, second), session in zip(pairs.tolist(), sessions.tolist()):
        members[session - 1].append(f"{ids[first]}–{ids[second]}")
    receivers = [
        Column(tr("Receiver {number}", number=number), [ids[row] if row >= 0 else "–" for row in rows])
        for number, rows in enumerate(schedule.occupied.T, 1)
    ]
    columns = [
        Column(tr("Session"), [str(number + 1) for number in range(schedule.count)]),
        *receivers,
        Column(tr("Baselines to process"), [listed(names, 100) for names in members]),
    ]
    note = tr(
        "Process the listed baselines, and give the adjustment each one's session. Where a receiver stays on "
        "its station, set the antenna up anew and measure its height again: otherwise the second session "
        "does not check the first."
    )
    parts: list[Part] = [
        view.finish(tr("The baselines with their session numbers.")),
        table(tr("Field schedule"), columns, note=note),
        _station_table(schedule),
    ]
    return Report(tr("Observing sessions"), finding, False, parts)
