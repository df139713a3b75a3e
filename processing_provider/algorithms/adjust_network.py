from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geotls_plugin.adjustment.adjust import adjust_network
from ...geotls_plugin.adjustment.result import Adjustment
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.frames import map_shapes
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.baselines.drawn import stations_under
from ...geotls_plugin.formats.baselines.table import baselines_from_table
from ...geotls_plugin.formats.covariances.files import (
    CovarianceFile,
    read_covariance,
    with_control_correlations,
)
from ...geotls_plugin.numerics.linalg import deviations, multiply
from ...geotls_plugin.report.adjustment import adjustment_report
from .. import parameters as p
from ..layers import network_styles
from ..layers.content import Content, Shapes, joined, named, point_layer
from ..layers.fields import Field, along, metres, yes_no
from ..layers.inputs import lines_of, points_of
from ..layers.source import Source
from ..layers.wkb import encode
from ..run import Run
from . import network
from .base import Algorithm, Results


def _stations(run: Run, covariance: tuple[CovarianceFile, str] | None) -> Points | None:
    if run.raw("STATIONS") is None:
        return None
    picks = run.picks("STATIONS")
    rows = Source(run, "STATIONS", picks.crs).rows()
    if not len(rows.table):
        return None
    points = points_of(rows, picks, partial=True).points
    return with_control_correlations(points, *covariance) if covariance and not picks.covariance else points


def _station_layer(result: Adjustment) -> Content:
    local = named("se sn su", deviations(result.local_blocks)) if result.is_placed else {}
    floating = np.full(len(result.ids), np.isnan(result.control.given).all())
    return point_layer(result.points, **local, fixed=result.fixed, floating=floating)


def _residual_layer(result: Adjustment) -> Content:
    baselines = result.baselines
    figures = {
        **named("vx vy vz", result.residuals),
        **network.quality_columns(result, result.redundancy, result.mdb),
        **named("ve vn vu", result.local_residuals),
        "excluded": result.excluded,
    }
    columns = {
        "from_id": baselines.from_ids,
        "to_id": baselines.to_ids,
        **{name: values[: len(baselines)] for name, values in figures.items()},
        "name": baselines.labels,
        **({"session": baselines.sessions} if any(baselines.sessions) else {}),
    }
    lines = joined("LineString", result.points, result.pairs)
    drawn = [line if first >= 0 else b"" for line, first in zip(lines.geometries, result.pairs.min(axis=1))]
    titles = {"excluded": yes_no(tr("Left out")), "name": Field(tr("Baseline"))}
    return Content(columns, lines._replace(geometries=drawn), network_styles.baseline_residuals, titles)


def _loop_shapes(points: Points, corners: list[list[int]]) -> Shapes:
    """A closed line through the stations of each loop."""
    geometries, sizes = [b""] * len(corners), np.array(list(map(len, corners)))
    for size in np.unique(sizes).tolist():
        loops = np.flatnonzero(sizes == size).tolist()
        vertices = map_shapes(points, np.array([[*corners[loop], corners[loop][0]] for loop in loops]))[0]
        for loop, geometry in zip(loops, () if vertices is None else encode("LineString", vertices)):
            geometries[loop] = geometry
    return Shapes(
        QgsWkbTypes.parseType("LineStringZ"), geometries, map_shapes(points, np.zeros((1, 1), int))[1]
    )


def _loop_layer(result: Adjustment) -> Content:
    loops = result.loops
    local = multiply(result.axes[[corners[0] for corners in loops.corners]], loops.vectors)
    columns = {
        "stations": [",".join(ids) for ids in loops.stations],
        "length": loops.length,
        "misclosure": loops.misclosure,
        "ppm": loops.ppm,
        "t": loops.t,
        "t_crit": loops.t_crit,
        **named("we wn wu", local if result.is_placed else local * np.nan),
        "baselines": [",".join(names) for names in loops.baselines],
    }
    titles = {
        "stations": Field(tr("Stations")),
        "misclosure": metres(tr("Misclosure")),
        "ppm": Field(tr("Misclosure"), "ppm", 2),
        **along("we wn wu", tr("Misclosure")),
        "baselines": Field(tr("Baselines")),
    }
    return Content(columns, _loop_shapes(result.points, loops.corners), network_styles.loops, titles)


class AdjustNetwork(Algorithm):
    section = "networks"
    manual = "baselines"

    def displayName(self) -> str:
        return tr("Adjust network")

    def keywords(self) -> str:
        return tr("GNSS, GPS, least squares, free network, adjustment, outliers, error ellipses, loops")

    def summary(self) -> list[str]:
        return [
            tr("Adjusts a network of GNSS baselines: free, on fixed stations, or on weighted control."),
            tr(
                "With no fixed station and no control that has a precision, the network is free. Each "
                "baseline is tested for a blunder. For a deformation analysis, adjust each campaign freely "
                "and pass on the points and the covariance file. Lengths are metres."
            ),
            tr(
                "Baselines that were observed at the same time share their errors. Give them the same value "
                "in a field named session, or the precision will look better than it is."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield p.source(
            "BASELINES",
            tr("Baselines"),
            tr(
                "A table with from_id, to_id, dx dy dz in metres, and cxx…czz in m² or sx sy sz. Rows with "
                "one value in a session field were observed together."
            ),
        )
        yield p.file(
            "BASELINES_COVARIANCE",
            tr("{input}: covariance file", input=tr("Baselines")),
            tr("The correlations between baselines, from 'Import baselines'."),
        )
        yield from p.points(
            "STATIONS",
            tr("Stations"),
            tr("Control or approximate coordinates. A station with a precision is weighted control."),
            optional=True,
        )
        yield network.fixed()
        yield network.exclude()
        yield p.crs(
            "TARGET_CRS",
            tr("CRS of the result"),
            tr("The adjusted stations and their covariance are given in it. By default they are geocentric."),
        )
        yield from p.advanced(network.datum_stations(), p.alpha(), p.exaggeration())
        yield p.sink(
            "OUTPUT",
            tr("Adjusted stations"),
            tr(
                "x y z, geocentric or in the CRS of the result, and their precision, which includes the "
                "variance factor; se sn su along east, north and up."
            ),
        )
        yield p.sink(
            "RESIDUALS",
            tr("Residuals"),
            tr(
                "A line per baseline: vx vy vz (adjusted − observed), ve vn vu along east, north and up, and "
                "mdb in metres; redundancy from 0 to 1; t, t_crit, outlier and excluded."
            ),
            p.LINES,
        )
        loops = p.sink(
            "LOOPS",
            tr("Loop misclosures"),
            tr(
                "A closed line per independent short loop: its stations, length and misclosure in metres, "
                "the misclosure in ppm of the length, and its test t and t_crit."
            ),
            p.LINES,
        )
        loops.setCreateByDefault(False)
        yield loops
        yield from network.common_outputs()
        yield p.number_result("BASELINE_FACTOR", tr("Factor on the baselines' variances"))

    def execute(self, run: Run) -> Results:
        rows, path = Source(run, "BASELINES").rows(), run.text("BASELINES_COVARIANCE")
        covariance = (read_covariance(path), path) if path else None
        baselines, stations = baselines_from_table(rows.table, covariance), _stations(run, covariance)
        if stations is None and not run.text("FIXED"):
            stations = stations_under(baselines, lines_of(rows))
        result = adjust_network(
            baselines,
            stations,
            fixed=run.text("FIXED"),
            datum=run.text("DATUM_STATIONS"),
            alpha=run.number("ALPHA"),
            exclude=run.text("EXCLUDE"),
            target_crs=run.crs("TARGET_CRS"),
        )
        scale = run.number("EXAGGERATION") or result.exaggeration()
        run.used(EXAGGERATION=scale)
        network.write_covariance(run, result)
        run.layer("OUTPUT", lambda: _station_layer(result))
        run.layer("RESIDUALS", lambda: _residual_layer(result))
        run.layer("LOOPS", lambda: _loop_layer(result))
        network.write_ellipses(run, result, scale)
        run.report(lambda: adjustment_report(result, scale))
        return {**network.common_results(run, result), "BASELINE_FACTOR": result.baseline_factor}
