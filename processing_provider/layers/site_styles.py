"""The styles of a site's points that were not tested, and of its history in the temporal controller."""

from __future__ import annotations

from qgis.core import QgsMarkerSymbol, QgsRuleBasedRenderer, QgsVectorLayer
from qgis.PyQt.QtGui import QColor

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.monitoring.alarms import ALARM, WARNING, WITHIN
from ...geotls_plugin.monitoring.site.description import MEASURED, MISSING, NEW, RETIRED
from ...geotls_plugin.report import legend, palette
from ...geotls_plugin.report.site.words import state_words
from . import series_styles
from .symbols import categorise, label, marker

_UNTESTED, _STOPPED = 3, 4  # the history's classes, beside the three levels
_IS_PLAYING = "@map_start_time IS NOT NULL"  # until then, all campaigns would be drawn on top of each other


def _cross(colour: str, size: float) -> QgsMarkerSymbol:
    symbol = marker(colour, "cross_fill", size)
    symbol.setAngle(45)
    return symbol


def _ring(colour: str) -> QgsMarkerSymbol:
    symbol = marker(colour, size=2.4)
    symbol.symbolLayer(0).setStrokeColor(QColor("black"))
    return symbol


def untested(layer: QgsVectorLayer) -> None:
    """Add them to the style of any displacements, in which they have no class. A level that stands shows."""
    if "state" not in layer.fields().names():
        return
    found = {(feature["state"], feature["alarm"] or WITHIN) for feature in layer.getFeatures()}
    colours = {WARNING: palette.WARNING, ALARM: palette.ALARM}
    renderer = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer())
    for state, level in sorted(item for item in found if item[0] in (MISSING, NEW, RETIRED)):
        symbol = {
            MISSING: _cross(colours.get(level, palette.ALERT), 4.0),
            NEW: _ring(colours.get(level, "white")),
            RETIRED: _cross(palette.QUIET, 2.6),
        }[state]
        word = state_words()[state]
        title = (
            tr("{level} – {movement}", level=legend.level_words()[level], movement=word) if level else word
        )
        condition = f""""state" = '{state}' AND coalesce("alarm", 0) = {level}"""
        renderer.rootRule().appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, title))
    layer.setRenderer(renderer)


def playing(layer: QgsVectorLayer, largest: float, dimension: int, turn: tuple[float, int]) -> None:
    """As a series plays, with each point in the colour of its level at the time."""
    series_styles.playing(layer, largest, dimension, turn)
    plain = layer.renderer().categories()[0]
    words = {**legend.level_words(), WITHIN: state_words()[MEASURED], _UNTESTED: tr("Not tested")}
    looks = {
        ALARM: marker(palette.ALARM, "diamond", 4.2),
        WARNING: marker(palette.WARNING, "equilateral_triangle", 4.0),
        WITHIN: marker(palette.CALM, size=2.2),
        _UNTESTED: _ring("white"),
    }
    classes = []
    for code, look in looks.items():
        symbol = plain.symbol().clone()
        symbol.appendSymbolLayer(look.symbolLayer(0).clone())
        classes.append((code, symbol, f"{words[code]} ({plain.label()})" if code == WITHIN else words[code]))
    classes.append((_STOPPED, marker(palette.QUIET, size=1.2), tr("Press play in the temporal controller")))
    categorise(layer, f'if({_IS_PLAYING}, coalesce("alarm", {_UNTESTED}), {_STOPPED})', classes)
    label(layer, f'if({_IS_PLAYING}, "id", NULL)')
