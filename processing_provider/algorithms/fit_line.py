from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.border import from_grid
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.transformation.line import LINE_METHODS, fit_line
from ...geotls_plugin.transformation.methods import method_label
from .. import parameters as p
from ..layers import styles
from ..layers.content import Content, named, point_layer, shapes
from ..layers.inputs import point_input
from ..run import Run
from .base import Algorithm, Results


class FitLine(Algorithm):
    def displayName(self) -> str:
        return tr("Fit line")

    def keywords(self) -> str:
        return tr("regression, straight line, orthogonal, slope, alignment, total least squares")

    def summary(self) -> list[str]:
        return [
            tr(
                "Fits the line y = intercept + slope · x through points that have errors in both coordinates."
            ),
            tr("The points need a projected CRS or none. Lengths are metres."),
        ]

    def declare(self) -> Iterator[Any]:
        yield from p.points(
            "INPUT", tr("Points"), tr("The points, with the precision of x and y where it is known.")
        )
        yield p.choice(
            "METHOD",
            tr("Method"),
            tr(
                "Least squares takes x as error-free. Orthogonal regression gives all coordinates the same "
                "weight."
            ),
            map(method_label, LINE_METHODS),
        )
        yield p.sink(
            "OUTPUT",
            tr("Line"),
            tr("The line over the extent of the points, with its parameters and their standard deviations."),
            p.LINES,
        )
        yield p.sink(
            "RESIDUALS",
            tr("Residuals"),
            tr("Each point with vy = y − line, and its estimated errors ex and ey, in metres."),
        )
        yield p.number_result("INTERCEPT", tr("Intercept"))
        yield p.number_result("SLOPE", tr("Slope"))
        yield p.number_result("VARIANCE_FACTOR", tr("Variance factor"))

    def execute(self, run: Run) -> Results:
        points = point_input(run, "INPUT", dimension=2).points
        line = fit_line(points, method=run.choice("METHOD", LINE_METHODS))
        figures = [line.intercept, line.slope, line.sigma_intercept, line.sigma_slope, line.variance_factor]
        columns = {
            **named("intercept slope s_intercep s_slope var_factor", np.array([figures])),
            "dof": np.array([line.dof]),
        }
        ends = from_grid(Points(line.ends), points.crs, own_axes=True).coordinates
        shape = shapes("LineString", ends[None], points.crs)
        run.layer("OUTPUT", lambda: Content(columns, shape, styles.plain_lines))
        run.layer(
            "RESIDUALS", lambda: point_layer(points, vy=line.misclosures, **named("ex ey", line.errors))
        )
        return {"INTERCEPT": line.intercept, "SLOPE": line.slope, "VARIANCE_FACTOR": line.variance_factor}
