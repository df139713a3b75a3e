"""The styles of a series' steps, and of its displacements as they play in the temporal controller."""

from __future__ import annotations

import math

from qgis.core import QgsVectorLayer, QgsVectorLayerTemporalProperties

from ...geotls_plugin.common.i18n import decimal, tr
from ...geotls_plugin.report.palette import ALERT, CALM, NEUTRAL
from .symbols import categorise, label, marker, on_page, page_arrow, page_line

_LONGEST_MM = 30  # on the page
_LEAST_DRAWN = 1e-3  # metres: a smaller largest displacement is not enlarged further


def events(layer: QgsVectorLayer) -> None:
    classes = [
        (0, marker(ALERT, "star", 4.0), tr("Found step")),
        (1, marker(CALM, "square"), tr("Known step")),
    ]
    categorise(layer, "known", classes)
    label(layer, "date")


def playing(layer: QgsVectorLayer, largest: float, dimension: int, turn: tuple[float, int]) -> None:
    """An arrow for the horizontal displacement and a bar for the vertical. ``largest`` is in metres."""
    time = layer.temporalProperties()
    time.setMode(QgsVectorLayerTemporalProperties.ModeFeatureDateTimeStartAndEndFromFields)
    time.setStartField("date")
    time.setEndField("until")
    time.setIsActive(True)
    # The least of 1, 2, 5, 10, … that 10 mm on the page can stand for.
    wanted = max(largest, _LEAST_DRAWN) * 10 / _LONGEST_MM
    power = 10.0 ** math.floor(math.log10(wanted))
    metres = next(step * power for step in (1, 2, 5, 10) if step * power >= wanted)
    symbol = marker(NEUTRAL, size=1.6)
    if dimension != 2:
        symbol.insertSymbolLayer(0, page_line("0", f'{10 / metres!r} * "du"', CALM, 1.0))
    if dimension != 1:
        arrow = page_arrow(*on_page("de", "dn", 10 / metres, turn), ALERT, 0.4)
        for part in arrow.symbolLayers():
            symbol.appendSymbolLayer(part.clone())
    key = tr(
        "1 cm on the map is {size} mm; an arrow is horizontal, a bar vertical",
        size=decimal(metres * 1e3, ".10g"),
    )
    categorise(layer, "spike", [(0, symbol, key), (1, marker(NEUTRAL, "cross_fill", 2.0), tr("Spike"))])
