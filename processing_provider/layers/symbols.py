"""The pieces that styles are made of. Sizes are millimetres on the page."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

_MOST_LABELS = 500
# The label quadrant that a line points into.
_AHEAD = "if($y_at(-1) > $y_at(0), 0, 6) + if($x_at(-1) > $x_at(0), 2, 0)"


def marker(colour: str, shape: str = "circle", size: float = 2.6) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": "white", "outline_width": "0.2"}
    )


def line(colour: str, width: float = 0.5, dashes: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "line_style": dashes})


def arrow(colour: str, width: float) -> QgsLineSymbol:
    """A line whose head ends exactly at its last vertex."""
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    tip = {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": str(6 * width)}
    head.setSubSymbol(QgsMarkerSymbol.createSimple(tip))
    symbol = line(colour, width)
    symbol.appendSymbolLayer(head)
    return symbol


def area(outline: str, fill: str | None = None, dashes: str = "solid") -> QgsFillSymbol:
    """``fill`` is drawn pale, so that the map shows through."""
    colour = QColor(fill or outline)
    return QgsFillSymbol.createSimple(
        {
            "color": f"{colour.red()},{colour.green()},{colour.blue()},{40 if fill else 0}",
            "outline_color": outline,
            "outline_width": "0.3",
            "outline_style": dashes,
        }
    )


def categorise(layer: QgsVectorLayer, expression: str, classes: Iterable[tuple[int, QgsSymbol, str]]) -> None:
    layer.setRenderer(
        QgsCategorizedSymbolRenderer(expression, [QgsRendererCategory(*item) for item in classes])
    )


def label(layer: QgsVectorLayer, expression: str, colour: str = "black", place: str = "point") -> None:
    """Beside a "point", or at the "tip" of a line, "along" it or level "across" it.

    ``expression`` is ours alone: users' text only ever comes in through a field.
    """
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text = QgsTextFormat()
    text.setSize(8.5)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = expression, not expression.isidentifier()
    settings.limitNumLabels, settings.maxNumLabels = True, _MOST_LABELS
    placements = QgsPalLayerSettings.Placement
    settings.placement = {
        "point": placements.AroundPoint,
        "tip": placements.OverPoint,
        "along": placements.Line,
        "across": placements.Horizontal,
    }[place]
    settings.dist = 0.6 if place == "along" else 1.6
    if place == "tip":
        settings.geometryGenerator, settings.geometryGeneratorEnabled = "end_point($geometry)", True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        quadrant = QgsProperty.fromExpression(_AHEAD)
        settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.OffsetQuad, quadrant)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
