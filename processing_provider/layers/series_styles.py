"""The styles of a series' steps, and of its displacements as they play in the temporal controller."""

from __future__ import annotations

import math

from qgis.core import (
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerTemporalProperties,
)

from ...geotls_plugin.i18n import decimal, tr
from ...geotls_plugin.report.palette import ALERT, CALM, NEUTRAL
from .symbols import arrow, categorise, label, line, marker

_LONGEST_MM = 30  # on the page
_LEAST_DRAWN = 1e-3  # metres: a smaller largest displacement is not enlarged further


def events(layer: QgsVectorLayer) -> None:
    classes = [
        (0, marker(ALERT, "star", 4.0), tr("Found step")),
        (1, marker(CALM, "square"), tr("Known step")),
    ]
    categorise(layer, "known", classes)
    label(layer, "date")


def _vector(symbol: QgsLineSymbol, east: str, north: str, page_per_metre: float) -> QgsSymbolLayer:
    """A line from the point, in millimetres on the page, whose y runs downwards."""
    tip = f"translate($geometry, {east} * {page_per_metre!r}, -{north} * {page_per_metre!r})"
    vector = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": f"make_line($geometry, {tip})", "SymbolType": "Line", "units": "MM"}
    )
    vector.setSubSymbol(symbol)
    return vector


def playing(layer: QgsVectorLayer, largest: float, dimension: int) -> None:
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
        symbol.insertSymbolLayer(0, _vector(line(CALM, 1.0), "0", "du", 10 / metres))
    if dimension != 1:
        symbol.appendSymbolLayer(_vector(arrow(ALERT, 0.4), "de", "dn", 10 / metres))
    key = tr(
        "1 cm on the map is {size} mm; an arrow is horizontal, a bar vertical",
        size=decimal(metres * 1e3, ".10g"),
    )
    categorise(layer, "spike", [(0, symbol, key), (1, marker(NEUTRAL, "cross_fill", 2.0), tr("Spike"))])
