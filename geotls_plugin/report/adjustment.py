"""The report on the adjustment of GNSS baselines."""

from __future__ import annotations

import numpy as np

from ..adjustment.result import Adjustment
from ..common.i18n import tr
from ..coordinates.crs.geocentric import to_degrees
from ..coordinates.crs.systems import WGS84_GEOCENTRIC, describe, geographic_crs
from ..numerics.linalg import deviations, multiply
from .document import (
    Column,
    Part,
    Report,
    ReportTable,
    id_summary,
    millimetre_format,
    millimetres,
    number,
    table,
)
from .network import adjustment_facts, network_map, network_report, residual_table, station_table


def _facts(result: Adjustment) -> ReportTable:
    control, sessions = result.control, set(result.network.baselines.sessions) - {""}
    roles = (
        (tr("Free network: minimum trace over"), result.solution.problem.datum.points),
        (tr("Fixed stations"), np.flatnonzero(result.fixed)),
        (tr("Weighted control"), control.weighted.points),
    )
    own: list[tuple[str, object]] = [(tr("Baselines"), len(result.network.pairs))]
    if sessions:
        own.append((tr("Sessions"), len(sessions)))
        own.append((tr("Dependent baselines, which add no redundancy"), result.dependent))
    if result.excluded.any():
        own.append((tr("Left out"), id_summary(result.labelled(result.excluded))))
    own += [(label, id_summary(result.points.named(rows))) for label, rows in roles if len(rows)]
    if result.baseline_factor != 1:
        own.append((tr("Factor on the baselines' variances"), number(result.baseline_factor, ".6g")))
    return adjustment_facts(result, own)


def _stations(result: Adjustment) -> list[ReportTable]:
    """The stations as they were asked for, and then their latitude, longitude and height."""
    points, space = result.points, result.geocentric
    axes = (tr("East"), tr("North"), tr("Up")) if result.is_placed else ("x", "y", "z")
    cartesian = [Column(f"{axis} (m)", values, ".5f") for axis, values in zip("XYZ", space.coordinates.T)]
    if points.crs and points.kind == "projected":
        grid = [Column(axis, values, ".4f") for axis, values in zip("xyz", points.coordinates.T)]
        title = tr("Adjusted stations in {crs}", crs=describe(points.crs).name)
        first = station_table(result, grid, axes, title)
    else:
        first = station_table(result, cartesian, axes)
    if not result.is_placed:
        return [first]
    crs = space.crs or WGS84_GEOCENTRIC
    longitude, latitude, height = to_degrees(space.coordinates, crs).T
    geographic = [
        Column(tr("Station"), points.ids),
        Column(f"{tr('Latitude')} (°)", latitude, ".9f"),
        Column(f"{tr('Longitude')} (°)", longitude, ".9f"),
        Column(f"{tr('Ellipsoidal height')} (m)", height, ".4f"),
        *(cartesian if points.kind == "projected" else ()),
    ]
    note = tr("On the ellipsoid of {crs}.", crs=describe(geographic_crs(crs)).name)
    priority = deviations(result.local_blocks).max(axis=1)
    return [first, table(tr("Latitude, longitude and height"), geographic, priority=priority, note=note)]


def _loops(result: Adjustment, spec: str) -> list[ReportTable]:
    loops = result.loops
    if not len(loops):
        return []
    local = multiply(result.axes[[corners[0] for corners in loops.corners]], loops.vectors)
    components = (tr("East"), tr("North"), tr("Up")) if result.is_placed else ("x", "y", "z")
    columns = [
        Column(tr("Baselines"), [id_summary(names) for names in loops.baselines]),
        Column(f"{tr('Length')} (m)", loops.length, ".0f"),
        *millimetres(components, local, spec),
        Column(f"{tr('Misclosure')} (mm)", loops.misclosure * 1e3, spec),
        Column("ppm", loops.ppm, ".1f"),
        Column(tr("Test value"), loops.t, ".2f"),
        Column(tr("Critical value"), loops.t_crit, ".2f"),
    ]
    note = tr(
        "The misclosure is what remains when the observed vectors are added up round a loop. A loop fails "
        "where its test value is above the critical one. Loops within one session are not listed, since "
        "they close whatever the errors of the set-ups are."
    )
    return [table(tr("Loop misclosures"), columns, flagged=loops.fails, priority=loops.t, note=note)]


def adjustment_report(result: Adjustment, scale: float) -> Report:
    spec = millimetre_format(deviations(result.local_blocks))
    residuals = (
        millimetres((tr("East"), tr("North"), tr("Up")), result.local_residuals, spec)
        if result.is_placed
        else millimetres(("vx", "vy", "vz"), result.residuals, spec)
    )
    sessions = [*result.baselines.sessions, *[""] * len(result.of_control)]
    used = ~result.excluded[: len(result.pairs)]
    parts: list[Part] = [
        network_map(
            result,
            scale,
            pairs=result.pairs[used],
            outlier=result.test.outlier[: len(used)][used],
            held=result.control.anchored.any(axis=1),
            line_name=tr("Baseline"),
        ),
        _facts(result),
        *_stations(result),
        *_loops(result, spec),
        residual_table(
            result,
            [
                Column(tr("Baseline"), result.labels),
                *([Column(tr("Session"), sessions)] if any(sessions) else []),
                *residuals,
            ],
            redundancy=result.redundancy,
            mdb=Column("MDB (mm)", result.mdb * 1e3, spec),
            excluded=result.excluded,
        ),
    ]
    return network_report(tr("GNSS network adjustment"), result, parts)
