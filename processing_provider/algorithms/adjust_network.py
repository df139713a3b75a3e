from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...geotls_plugin.adjustment.baselines.adjust import Adjustment, adjust_network
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.formats.baselines.drawn import stations_under
from ...geotls_plugin.formats.baselines.table import baselines_from_table
from ...geotls_plugin.formats.covariance_file import (
    CovarianceFile,
    covariance_of,
    read_covariance,
    with_control_correlations,
)
from ...geotls_plugin.i18n import listed, tr
from ...geotls_plugin.numerics.linalg import deviations
from ...geotls_plugin.report.adjustment import adjustment_report
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, joined, named, point_layer
from ..layers.ellipses import ellipse_layer
from ..layers.inputs import lines_of, points_of
from ..layers.source import Source
from ..run import Run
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
    points = result.points
    local = named("se sn su", deviations(result.local_blocks)) if points.kind == "geocentric" else {}
    floating = np.full(len(points), np.isnan(result.control.coordinates).all())
    return point_layer(points, **local, fixed=result.control.fixed, floating=floating)


def _residual_layer(result: Adjustment) -> Content:
    baselines, test = result.baselines, result.test
    figures = {
        **named("vx vy vz", result.residuals),
        "redundancy": result.redundancy,
        "mdb": result.mdb,
        "t": test.t,
        "t_crit": test.t_crit,
        "outlier": test.outlier,
    }
    columns = {
        "from_id": baselines.from_ids,
        "to_id": baselines.to_ids,
        **{name: values[: len(baselines)] for name, values in figures.items()},
    }
    return Content(columns, joined("LineString", result.points, result.pairs), styles.residual_lines)


class AdjustNetwork(Algorithm):
    section = "networks"

    def displayName(self) -> str:
        return tr("Adjust network")

    def keywords(self) -> str:
        return tr("GNSS, GPS, least squares, free network, adjustment, outliers, error ellipses")

    def summary(self) -> list[str]:
        return [
            tr("Adjusts a network of GNSS baselines: free, on fixed stations, or on weighted control."),
            tr(
                "With no fixed station and no control that has a precision, the network is free. Each "
                "baseline is tested for a blunder. For a deformation analysis, adjust each campaign freely "
                "and pass on the points and the covariance file. Lengths are metres."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield p.source(
            "BASELINES",
            tr("Baselines"),
            tr("A table with from_id, to_id, dx dy dz in metres, and cxx…czz in m² or sx sy sz."),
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
        yield p.text(
            "FIXED", tr("Fixed stations"), tr("The ids of the stations to hold, separated by commas.")
        )
        yield from p.advanced(
            p.text(
                "DATUM_STATIONS",
                tr("Datum stations"),
                tr(
                    "The ids over which a free network has the minimum trace. By default the given stations, "
                    "or all."
                ),
            ),
            p.alpha(),
            p.exaggeration(),
        )
        yield p.sink(
            "OUTPUT",
            tr("Adjusted stations"),
            tr(
                "Geocentric x y z and their precision, which includes the variance factor; se sn su along "
                "east, north and up."
            ),
        )
        yield p.sink(
            "RESIDUALS",
            tr("Residuals"),
            tr(
                "A line per baseline: vx vy vz (adjusted − observed) and mdb in metres; redundancy from 0 to "
                "1; t, t_crit and outlier."
            ),
            p.LINES,
        )
        yield p.ellipses()
        yield p.covariance_output(
            tr(
                "The full covariance of the stations in m², with the variance factor and the degrees of "
                "freedom."
            )
        )
        yield p.report()
        yield p.number_result("VTPV", tr("Weighted sum of squared residuals"))
        yield p.number_result("DOF", tr("Degrees of freedom"))
        yield p.number_result("VARIANCE_FACTOR", tr("Variance factor"))
        yield p.text_result("OUTLIERS", tr("Outliers"))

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
        )
        if result.outliers:
            run.say(
                tr(
                    "Outliers: {ids}. They are still in the adjustment; remove or measure them again.",
                    ids=listed(result.outliers),
                )
            )
        scale = run.number("EXAGGERATION") or result.exaggeration()
        run.file("COVARIANCE", lambda path: covariance_of(result.correlated_points()).write(path))
        run.layer("OUTPUT", lambda: _station_layer(result))
        run.layer("RESIDUALS", lambda: _residual_layer(result))
        run.layer("ELLIPSES", lambda: ellipse_layer(result.points, result.confidence, result.alpha, scale))
        run.report(lambda: adjustment_report(result, scale))
        return {
            "VTPV": result.vtpv,
            "DOF": result.dof,
            "VARIANCE_FACTOR": result.variance_factor,
            "OUTLIERS": ",".join(result.outliers),
        }
