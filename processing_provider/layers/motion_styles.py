"""The styles of monitored points and their arrows. A point shows vertical movement, an arrow horizontal."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.monitoring.alarms import ALARM
from ...geotls_plugin.monitoring.view import Movement, millimetre_unit
from ...geotls_plugin.report import legend, palette
from .motion_look import MOVED_HORIZONTALLY, MOVED_VERTICALLY, MotionLook
from .styles import enlarged
from .symbols import (
    arrow,
    categorise,
    define,
    label,
    label_settings,
    line,
    mark_enlarged,
    marker,
    millimetres,
    on_page,
    page_arrow,
    set_labels,
    tip_label,
    true_to_shape,
)

_SURELY_MOVED = (
    f'"movement" NOT IN ({Movement.NONE.value}, {Movement.POSSIBLE.value}, {Movement.PROBABLE.value})'
)
_SIZES = {"circle": 2.0, "diamond": 3.4, "down": 4.4, "up": 4.4, "square": 2.6, "ring": 2.2}
_QGIS_SHAPES = {"down": "equilateral_triangle", "up": "equilateral_triangle", "ring": "circle"}
_SMALLEST_TRIANGLE, _SMALLEST_AT_LIMIT, _LARGEST_TRIANGLE = 2.6, 4.2, 7.0
_LENGTH_PRIORITY = 3  # of 10: below the label of a point that moved, above that of one that did not
DATES, _PAGE_SCALE = "geotls/dates", "geotls/page_scale"  # custom properties of a layer
_UNTESTED = "geotls/untested"
_ARROW_START = "start_point($geometry)"


def point_symbol(item: legend.PointClass, look: MotionLook) -> QgsMarkerSymbol:
    """A triangle points the way that its point went, and grows with the movement."""
    upright = item.shape in ("down", "up")
    size = _SIZES[item.shape] * look.shrink * (1.25 if item.level else 1.0)
    if look.is_crowded and item.code == legend.REFERENCE:  # with no list of references, they are most points
        size *= 0.6
    symbol = marker(item.colour, _QGIS_SHAPES.get(item.shape, item.shape), size)
    shape = symbol.symbolLayer(0)
    shape.setAngle(180 if item.shape == "down" else 0)
    if item.level or item.shape == "ring":
        shape.setStrokeColor(QColor("black"))
        shape.setStrokeWidth((0.6 if item.level == ALARM else 0.25) * look.shrink)
    if upright and look.largest_height:
        share = f'abs("{look.components[2]}") / {look.largest_height!r}'
        least = _SMALLEST_AT_LIMIT if item.level else _SMALLEST_TRIANGLE
        sized = QgsProperty.fromExpression(
            f"{look.shrink:.3f} * ({least} + {_LARGEST_TRIANGLE - least:g} * {share})"
        )
        shape.setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, sized)
    return symbol


def point_labels(layer: QgsVectorLayer, look: MotionLook) -> QgsPalLayerSettings:
    """The id, and under it a vertical movement or a speeding up. In a crowd, those that matter win."""
    up = f'"{look.components[2]}"'
    height = f"char(10) || if({up} < 0, '↓ ', '↑ ') || {millimetres(f'abs({up})', look.unit, look.decimals)}"
    text = f""""id" || if({MOVED_VERTICALLY}, {height}, '')"""
    if {"speeding", "v_recent"} <= set(layer.fields().names()):
        lead = QgsExpression.quotedString(f"\n{tr('Speeding up')}: ")
        latest = millimetres('"v_recent"', millimetre_unit(per_year=True), 0)
        text += f""" || if("speeding" = 1, {lead} || {latest}, '')"""
    settings = label_settings(text)
    settings.dist = 2.2 * look.shrink
    share = f"coalesce(abs({up}), 0) / {look.largest_height or 1.0!r}"
    importance = f'2 + 2 * "alarm" + if({_SURELY_MOVED}, 2 + 2 * min({share}, 1), "datum")'
    define(settings, QgsPalLayerSettings.Property.Priority, importance)
    if look.is_crowded:
        define(settings, QgsPalLayerSettings.Property.Show, f"{look.zoomed_in()} OR {look.is_extreme()}")
        settings.obstacleSettings().setIsObstacle(False)
    return settings


def _with_page_arrows(layer: QgsVectorLayer, look: MotionLook, scale: float) -> None:
    """``scale`` is millimetres on the page for a metre of movement."""
    right, up = on_page(*look.components[:2], scale)
    colour = legend.arrow_colour(look.has_limits)
    renderer = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer())
    symbol = page_arrow(right, up, colour, 0.5 * look.shrink)
    rule = QgsRuleBasedRenderer.Rule(symbol, 0, 0, MOVED_HORIZONTALLY, tr("Horizontal movement"))
    renderer.rootRule().insertChild(0, rule)
    layer.setRenderer(renderer)
    lengths = tip_label(look.horizontal_text(), colour, right, up)
    lengths.priority = _LENGTH_PRIORITY
    labels = QgsRuleBasedLabeling.Rule(None)
    for settings, title in ((point_labels(layer, look), tr("Point")), (lengths, tr("Horizontal movement"))):
        labels.appendChild(QgsRuleBasedLabeling.Rule(settings, description=title))
    layer.setLabeling(QgsRuleBasedLabeling(labels))


def points(layer: QgsVectorLayer, look: MotionLook) -> None:
    """A layout's layer keeps its arrows when a new run restyles it."""
    classes = [(item.code, point_symbol(item, look), item.label) for item in look.classes]
    categorise(layer, legend.CODE_EXPRESSION, classes)
    if look.has_limits:  # so that no point covers an alarm
        layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("alarm")]))
        layer.renderer().setOrderByEnabled(True)
    set_labels(layer, point_labels(layer, look))
    layer.setCustomProperty(DATES, look.dates)
    layer.setCustomProperty(_UNTESTED, look.untested)
    if scale := float(layer.customProperty(_PAGE_SCALE, 0.0)):
        _with_page_arrows(layer, look, scale)


def survey_dates(layer: QgsVectorLayer) -> str:
    """In words, from the style that was stored with the points."""
    return str(layer.customProperty(DATES, "") or "")


def untested_note(layer: QgsVectorLayer) -> str:
    """Names the points that the result does not cover, some of which have no row in it."""
    return str(layer.customProperty(_UNTESTED, "") or "")


def points_for_layout(layer: QgsVectorLayer, look: MotionLook, scale: float) -> None:
    """With arrows of a fixed size on the page, so that the scale arrow stays true as the map is zoomed."""
    layer.setCustomProperty(_PAGE_SCALE, scale)
    points(layer, replace(look, dates=survey_dates(layer), untested=untested_note(layer)))


def arrows(layer: QgsVectorLayer, look: MotionLook, scale: float) -> None:
    colour, words = legend.arrow_colour(look.has_limits), legend.movement_words()
    classes = [
        (1, arrow(colour, 0.5 * look.shrink), words[Movement.HORIZONTAL]),
        (0, arrow(palette.QUIET, 0.2 * look.shrink), tr("Within the measuring error")),
    ]
    categorise(
        layer,
        f"if({MOVED_HORIZONTALLY}, 1, 0)",
        [
            (code, true_to_shape(symbol, _ARROW_START), enlarged(text, scale))
            for code, symbol, text in classes
        ],
    )
    settings = label_settings(look.horizontal_text(), colour, "tip")
    settings.priority = _LENGTH_PRIORITY
    settings.obstacleSettings().setIsObstacle(not look.is_crowded)
    set_labels(layer, settings)
    mark_enlarged(layer)


def height_bars(layer: QgsVectorLayer, look: MotionLook, scale: float) -> None:
    """For heights alone. A bar has no head, which would be read as a movement to the north or south."""
    words, width = legend.movement_words(), 1.2 * look.shrink
    classes = [
        (Movement.DOWN.value, line(palette.CALM, width), words[Movement.DOWN]),
        (Movement.UP.value, line(palette.HEAVE, width), words[Movement.UP]),
        (Movement.NONE.value, line(palette.QUIET, width / 2), tr("Within the measuring error")),
    ]
    categorise(
        layer,
        f'if({MOVED_VERTICALLY}, "movement", {Movement.NONE.value})',
        [
            (code, true_to_shape(symbol, _ARROW_START), enlarged(text, scale))
            for code, symbol, text in classes
        ],
    )
    mark_enlarged(layer)


def scale_arrow(layer: QgsVectorLayer, *, with_head: bool) -> None:
    layer.setRenderer(
        QgsSingleSymbolRenderer(arrow(palette.INK, 0.5) if with_head else line(palette.INK, 1.2))
    )
    label(layer, "label", place="along")
    mark_enlarged(layer)
