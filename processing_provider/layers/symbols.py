"""The pieces that styles are made of. Sizes are millimetres on the page."""

from __future__ import annotations

import math
from collections.abc import Iterable

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...geotls_plugin.common.i18n import decimal_mark

_MOST_LABELS = 500
_OBSTACLE = 0.5  # a label of a priority from 3 up is shown even where it must touch a point or a line
_LEGEND_MM = 5
IN_OWN_GRID = "@map_crs = @layer_crs"
_ENLARGED = "geotls/enlarged"
# A layer with no CRS is drawn in its own metres, whatever the project's CRS.
MAP_IN_DEGREES = "@map_crs_acronym = 'longlat' AND @layer_crs <> ''"
# The label quadrant that a line points into.
_AHEAD = "if($y_at(-1) > $y_at(0), 0, 6) + if($x_at(-1) > $x_at(0), 2, 0)"


def marker(colour: str, shape: str = "circle", size: float = 2.6) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": "white", "outline_width": "0.2"}
    )


def line(colour: str, width: float = 0.5, dashes: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": dashes, "capstyle": "flat"}
    )


def _head(colour: str, width: float) -> dict[str, str]:
    return {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": str(7 * width)}


def arrow(colour: str, width: float) -> QgsLineSymbol:
    """A line whose head ends exactly at its last vertex."""
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    head.setSubSymbol(QgsMarkerSymbol.createSimple(_head(colour, width)))
    symbol = line(colour, width)
    symbol.appendSymbolLayer(head)
    return symbol


def _polar(right: str, up: str) -> tuple[str, str]:
    """The expressions for a vector's length, and for its angle clockwise from up in degrees."""
    return f"sqrt(({right})^2 + ({up})^2)", f"degrees(atan2({right}, {up}))"


def page_line(right: str, up: str, colour: str, width: float) -> QgsSimpleMarkerSymbolLayer:
    """A line from a point, as far as two expressions say in millimetres on the page.

    It is made of a marker, since the legend would draw a vector field's line 512 pixels long.
    """
    look = {"name": "line", "outline_color": colour, "outline_width": str(width), "cap_style": "flat"}
    shaft = QgsSimpleMarkerSymbolLayer.create({**look, "size": str(_LEGEND_MM), "angle": "90"})
    (length, angle), keys = _polar(right, up), QgsSymbolLayer.Property
    define(shaft, keys.PropertyLayerEnabled, f"coalesce({length}, 0) > 0")
    define(shaft, keys.PropertySize, length)
    define(shaft, keys.PropertyAngle, angle)
    define(shaft, keys.PropertyOffset, f"array(0, -{length} / 2)")  # an offset turns with its marker
    return shaft


def page_arrow(right: str, up: str, colour: str, width: float) -> QgsMarkerSymbol:
    """A ``page_line`` with a head."""
    head = QgsSimpleMarkerSymbolLayer.create({**_head(colour, width), "offset": f"{_LEGEND_MM / 2},0"})
    (length, angle), keys = _polar(right, up), QgsSymbolLayer.Property
    define(head, keys.PropertyLayerEnabled, f"coalesce({length}, 0) > 0")
    define(head, keys.PropertyAngle, f"{angle} - 90")
    define(head, keys.PropertyOffset, f"array({length}, 0)")
    symbol = QgsMarkerSymbol()  # given a list of layers, it would share them with Python, and crash
    symbol.changeSymbolLayer(0, page_line(right, up, colour, width))
    symbol.appendSymbolLayer(head)
    return symbol


def on_page(east: str, north: str, scale: float, turn: tuple[float, int] = (0, 1)) -> tuple[str, str]:
    """The expressions for right and up, of two fields. ``scale`` is millimetres on the page for a metre.

    ``turn`` is ``map_turn``: a map in the layer's own grid may show north downwards, or mirrored.
    """
    east, north = f'{scale!r} * "{east}"', f'{scale!r} * "{north}"'
    if turn == (0, 1):
        return east, north
    start, sign = turn
    cos, sin = round(math.cos(math.radians(start)), 9), round(math.sin(math.radians(start)), 9)
    return (
        f"if({IN_OWN_GRID}, {sign * cos} * {east} + {sin} * {north}, {east})",
        f"if({IN_OWN_GRID}, {cos} * {north} + {-sign * sin} * {east}, {north})",
    )


def area(outline: str, fill: str | None = None, dashes: str = "solid", width: float = 0.3) -> QgsFillSymbol:
    """``fill`` is drawn pale, so that the map shows through."""
    colour = QColor(fill or outline)
    return QgsFillSymbol.createSimple(
        {
            "color": f"{colour.red()},{colour.green()},{colour.blue()},{40 if fill else 0}",
            "outline_color": outline,
            "outline_width": str(width),
            "outline_style": dashes,
        }
    )


def _stretched(anchor: str) -> str:
    """The geometry, as it must be to look right on a map in degrees.

    Such a map draws a metre east 1 / cos(latitude) times as long as a metre north. So each shape is
    stretched northwards by as much, about its ``anchor``: y' = k y + (1 − k) y_anchor.
    """
    latitude = f"y(transform({anchor}, @layer_crs, @map_crs))"
    stretch = f"affine_transform($geometry, 0, (1 - @k) * y({anchor}), 0, 1, @k)"
    factor = f"1 / max(cos(radians({latitude})), 0.05)"
    return (
        f"CASE WHEN {MAP_IN_DEGREES} THEN "
        f"if(abs({latitude}) <= 90, with_variable('k', {factor}, {stretch}), $geometry) ELSE $geometry END"
    )


def true_to_shape(symbol: QgsSymbol, anchor: str) -> QgsSymbol:
    """``symbol`` for an arrow or an ellipse, which then keeps its shape and azimuth on a map in degrees."""
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": _stretched(anchor)})
    generator.setSymbolType(symbol.type())
    generator.setSubSymbol(symbol.clone())
    result = type(symbol)()
    result.changeSymbolLayer(0, generator)
    return result


def mark_enlarged(layer: QgsVectorLayer) -> None:
    """A layout draws arrows of its own, and leaves out the layers that have this mark."""
    layer.setCustomProperty(_ENLARGED, True)


def is_enlarged(layer: QgsVectorLayer) -> bool:
    return bool(layer.customProperty(_ENLARGED))


def categorise(layer: QgsVectorLayer, expression: str, classes: Iterable[tuple[int, QgsSymbol, str]]) -> None:
    """By a field, or by an expression that gives whole numbers."""
    if not expression.isidentifier():
        # A stored style's classes come back as text, and SQLite equates that only with a cast number.
        expression = f"to_int({expression})"
    layer.setRenderer(
        QgsCategorizedSymbolRenderer(expression, [QgsRendererCategory(*item) for item in classes])
    )


def millimetres(metres: str, unit: str = "mm", decimals: int = 1) -> str:
    """The expression that writes the expression ``metres`` in millimetres, as the reports do."""
    language = "en" if decimal_mark() == "." else "tr"
    number = f"format_number(1000 * {metres}, {decimals}, '{language}')"
    return f"{number} || {QgsExpression.quotedString(' ' + unit)}" if unit else number


def label_settings(expression: str, colour: str = "black", place: str = "point") -> QgsPalLayerSettings:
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
    settings.obstacleSettings().setFactor(_OBSTACLE)
    placements = QgsPalLayerSettings.Placement
    settings.placement = {
        "point": placements.AroundPoint,
        "tip": placements.OverPoint,
        "along": placements.Line,
        "across": placements.Horizontal,
    }[place]
    settings.dist = 0.6 if place == "along" else 1.6
    if place == "tip":
        settings.geometryGenerator = f"end_point({_stretched('start_point($geometry)')})"
        settings.geometryGeneratorEnabled = True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        define(settings, QgsPalLayerSettings.Property.OffsetQuad, _AHEAD)
    return settings


def define(settings: QgsPalLayerSettings | QgsSymbolLayer, key: int, expression: str) -> None:
    settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))


def set_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def label(layer: QgsVectorLayer, expression: str, colour: str = "black", place: str = "point") -> None:
    set_labels(layer, label_settings(expression, colour, place))


def tip_label(expression: str, colour: str, right: str, up: str) -> QgsPalLayerSettings:
    """A label beyond the head of a ``page_arrow``."""
    settings = label_settings(expression, colour)
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    keys = QgsPalLayerSettings.Property
    define(settings, keys.OffsetXY, f"array({right}, -({up}))")
    define(settings, keys.OffsetQuad, f"if({up} > 0, 0, 6) + if({right} > 0, 2, 0)")
    return settings
