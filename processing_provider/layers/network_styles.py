"""The styles of an adjusted network's lines."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.report.palette import ALERT, CALM, NEUTRAL
from .symbols import categorise, line


def residuals(layer: QgsVectorLayer) -> None:
    outlier = line(ALERT, 1.2)
    outlier.symbolLayer(0).setRenderingPass(1)  # on top, since sound observations share its line
    classes = [
        (1, outlier, tr("Outlier")),
        (0, line(CALM, 0.35), tr("Observation")),
        (2, line(NEUTRAL, 0.5, "dash"), tr("Not checked by others")),
        (3, line(NEUTRAL, 0.35, "dot"), tr("Left out")),
    ]
    categorise(
        layer, 'if("excluded" = 1, 3, if("outlier" = 1, 1, if("mdb" > 0 OR "redundancy" > 0, 0, 2)))', classes
    )
    layer.renderer().setUsingSymbolLevels(True)


def reliability(layer: QgsVectorLayer) -> None:
    unchecked = line(ALERT, 0.8, "dash")
    unchecked.symbolLayer(0).setRenderingPass(1)
    classes = [(1, unchecked, tr("Not checked by others")), (0, line(CALM, 0.35), tr("Observation"))]
    categorise(layer, 'if("mdb" > 0, 0, 1)', classes)
    layer.renderer().setUsingSymbolLevels(True)


def loops(layer: QgsVectorLayer) -> None:
    failing = line(ALERT, 1.2)
    failing.symbolLayer(0).setRenderingPass(1)  # on top, since it shares its lines with sound loops
    classes = [(1, failing, tr("The loop fails its test")), (0, line(CALM, 0.35), tr("The loop closes"))]
    over = ' OR "over" = 1' if "over" in layer.fields().names() else ""
    categorise(layer, f'if("t" > "t_crit"{over}, 1, 0)', classes)
    layer.renderer().setUsingSymbolLevels(True)
