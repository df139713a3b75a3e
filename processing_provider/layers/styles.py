"""The styles of the output layers. What matters differs in shape or width as well as in colour."""

from __future__ import annotations

from itertools import cycle, product

import numpy as np
from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsRendererRange,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...geotls_plugin.common.i18n import decimal, tr
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.planning.criterion import CENTIMETRE
from ...geotls_plugin.report.palette import ALERT, CALM, NEUTRAL, SERIES
from .symbols import (
    IN_OWN_GRID,
    area,
    categorise,
    define,
    label,
    line,
    mark_enlarged,
    marker,
    millimetres,
    true_to_shape,
)

_CROSS_MM = 10


def named_points(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker(CALM, "triangle", 3.4)))
    label(layer, "id")


def plain_lines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line(CALM)))


def enlarged(text: str, scale: float) -> str:
    return f"{text} (× {decimal(scale, '.10g')})"


def ellipses(layer: QgsVectorLayer, alpha: float, scale: float) -> None:
    text = enlarged(tr("{level:g} % confidence", level=100 * (1 - alpha)), scale)
    outline = area(NEUTRAL, width=0.2) if layer.fields().lookupField("moved") >= 0 else area(CALM, CALM)
    categorise(layer, "1", [(1, true_to_shape(outline, "centroid($geometry)"), text)])
    mark_enlarged(layer)


def by_weight(layer: QgsVectorLayer, weights: Array) -> None:
    """Up to four classes of as many baselines each, named by the standard deviation to reach."""

    def sigma(weight: float) -> str:
        return decimal(1e3 * CENTIMETRE / weight**0.5, ".1f")

    edges = np.unique(np.quantile(weights, np.linspace(0, 1, 5)) * [1 - 1e-6, 1, 1, 1, 1 + 1e-6]).tolist()
    ranges = [
        QgsRendererRange(
            low,
            high,
            line(CALM, 0.3 + 0.4 * rank),
            f"σ {sigma(high)} – {sigma(low)} mm",
        )
        for rank, (low, high) in enumerate(zip(edges, edges[1:]))
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer("weight", ranges))
    label(layer, millimetres('"sigma"'), place="along")


def by_session(layer: QgsVectorLayer, count: int) -> None:
    looks = cycle(product(("solid", "dash", "dot"), SERIES))
    classes = [
        (number, line(colour, 0.9, dashes), tr("Session {number}", number=number))
        for number, (dashes, colour) in zip(range(1, count + 1), looks)
    ]
    categorise(layer, "session", classes)
    label(layer, "session", place="across")


def _arm_angle(azimuth: str, turn: tuple[float, int]) -> str:
    """A map in the layer's own grid may show north downwards, or mirrored."""
    start, sign = turn
    if turn != (0, 1):
        azimuth = f"if({IN_OWN_GRID}, {start!r} + {sign} * ({azimuth}), {azimuth})"
    return f"{azimuth} + coalesce(@map_rotation, 0)"


def _cross(full: float, turn: tuple[float, int]) -> QgsCentroidFillSymbolLayer:
    """An arm along each principal strain: thick for extension, thin for compression."""
    arms = QgsMarkerSymbol()
    properties = QgsSymbolLayer.Property
    for strain, azimuth in (("e1", '"azimuth"'), ("e2", '"azimuth" + 90')):
        arm = QgsSimpleMarkerSymbolLayer.create({"name": "line", "outline_color": ALERT, "size": "4"})
        for key, expression in (
            (properties.PropertySize, f'{_CROSS_MM} * abs("{strain}") / {full!r}'),
            (properties.PropertyAngle, _arm_angle(azimuth, turn)),
            (properties.PropertyStrokeColor, f"""if("{strain}" > 0, '{ALERT}', '{CALM}')"""),
            (properties.PropertyStrokeWidth, f'if("{strain}" > 0, 0.8, 0.4)'),
        ):
            define(arm, key, expression)
        arms.appendSymbolLayer(arm)
    arms.deleteSymbolLayer(0)
    cross = QgsCentroidFillSymbolLayer()
    cross.setSubSymbol(arms)
    return cross


def strain_crosses(layer: QgsVectorLayer, full: float, turn: tuple[float, int]) -> None:
    """``full`` is the strain that gets an arm of 10 mm, and ``turn`` is ``map_turn``. A sliver has none."""
    significant, other = area(NEUTRAL, SERIES[1]), area(NEUTRAL)
    for symbol in (significant, other):
        symbol.appendSymbolLayer(_cross(full, turn))
    key = tr("10 mm is {strain:g} ppm; red extends, blue shortens", strain=full * 1e6)
    classes = [
        (1, significant, f"{tr('Significant strain')} ({key})"),
        (0, other, tr("No significant strain")),
        (2, area(NEUTRAL, dashes="dot"), tr("Sliver: too thin to trust")),
    ]
    categorise(layer, 'if("sliver" = 1, 2, coalesce("strained", 0))', classes)
