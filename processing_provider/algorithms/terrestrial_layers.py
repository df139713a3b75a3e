"""The output layers of an adjusted levelling or total-station network."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...geotls_plugin.adjustment.result import Adjustment
from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.formats.observations.table import observation_columns
from ...geotls_plugin.report.palette import ALERT, CALM, NEUTRAL
from ..layers.content import Content, Shapes, joined, named, point_layer, point_shapes
from ..layers.fields import Field, yes_no
from ..layers.symbols import categorise, line
from ..run import Run
from . import network, terrestrial


def station_layer(result: Adjustment) -> Content:
    points = result.points
    fixed = result.fixed
    if not points.heights_only:
        return point_layer(points, fixed=fixed)
    # A flat geometry beside a lone z field tells the next algorithm that only the heights were measured.
    heights = point_layer(points.along([2]), fixed=fixed)
    return replace(heights, shapes=point_shapes(points.along([0, 1])))


def write_ellipses(run: Run, result: Adjustment, scale: float) -> None:
    if result.dimension > 1:
        network.write_ellipses(run, result, scale)
    else:  # heights have none, but a model or a script may ask for the layer
        empty = Shapes(QgsWkbTypes.parseType("Polygon"), [], result.points.crs)
        run.layer(
            "ELLIPSES",
            lambda: Content({"id": [], **named("major minor azimuth scale", np.zeros((0, 4)))}, empty),
        )


def _residual_style(layer: QgsVectorLayer) -> None:
    outlier = line(ALERT, 1.2)
    outlier.symbolLayer(0).setRenderingPass(1)  # on top, since sound observations share its line
    classes = [
        (1, outlier, tr("Outlier")),
        (0, line(CALM, 0.35), tr("Observation")),
        (2, line(NEUTRAL, 0.5, "dash"), tr("Not checked by others")),
        (3, line(NEUTRAL, 0.35, "dot"), tr("Left out")),
    ]
    categorise(layer, 'if("excluded" = 1, 3, if("outlier" = 1, 1, if("redundancy" > 0, 0, 2)))', classes)
    layer.renderer().setUsingSymbolLevels(True)


def residual_layer(result: Adjustment) -> Content:
    observed = observation_columns(result.observations)
    figures = {
        "sigma": result.sigmas,
        "v": result.residuals,
        **network.quality_columns(result, result.redundancy, result.mdb),
        "excluded": result.excluded,
    }
    columns = {
        **{name: observed[name] for name in ("type", "from_id", "to_id", "backsight", "value", "unit")},
        **{name: values[: len(result.observations)] for name, values in figures.items()},
        "name": result.observations.labels,
    }
    lines = joined("LineString", result.points, result.pairs)
    drawn = [shape if first >= 0 else b"" for shape, first in zip(lines.geometries, result.pairs.min(axis=1))]
    titles = {
        **terrestrial.observation_fields(),
        "v": Field(tr("Residual"), decimals=5),
        "mdb": Field(tr("Smallest detectable error"), decimals=5),
        "excluded": yes_no(tr("Left out")),
        "name": Field(tr("Observation")),
    }
    return Content(columns, lines._replace(geometries=drawn), _residual_style, titles)


def partial_layer(result: Adjustment) -> Content:
    values = np.array(list(result.partial_points.values())).reshape(-1, 6)
    return Content({"id": list(result.partial_points), **named("x y z sx sy sz", values)})
