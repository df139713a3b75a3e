"""The items that a layout is made of. Places and sizes are millimetres from the page's top left corner."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemPolyline,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTableColumn,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsLineSymbol,
    QgsPrintLayout,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPolygonF

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.drawing import round_scale

POINT = 25.4 / 72  # millimetres
_MEASURING_SIZE = 200  # pixels: a font's metrics are exact only at a large size
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_TABLE_FONT, _CELL_MARGIN = 7.0, 0.8
LEFT, CENTRE, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    page: int = 0


class TableColumn(NamedTuple):
    """``share`` is its part of the table's width."""

    heading: str
    expression: str
    share: float
    alignment: Any = RIGHT


def _font(bold: bool) -> QFont:
    font = QFont("Arial")
    font.setBold(bold)
    return font


def _text_format(size: float, *, bold: bool = False) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setFont(_font(bold))
    text.setSize(size)
    text.setColor(QColor("black"))
    return text


def _set_font(target: Any, size: float, *, bold: bool = False) -> None:
    """Labels take a text format from QGIS 3.24, and legends from 3.30."""
    if hasattr(target, "setTextFormat"):
        target.setTextFormat(_text_format(size, bold=bold))
    else:
        font = _font(bold)
        font.setPointSizeF(size)
        target.setFont(font)


def _place(layout: QgsPrintLayout, item: Any, name: str, box: Box) -> None:
    """``name`` is what the designer's list of items shows."""
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    item.attemptMove(QgsLayoutPoint(box.x, box.y), page=box.page)


def literal(text: str) -> str:
    """A user's text for a label, which would evaluate [% … %] and $CURRENT_DATE in it."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda found: f"[% char({ord(found[0])}) %]", text)


def wrapped(text: str, width: float, size: float, *, bold: bool = False, most: int = 3) -> list[str]:
    """At most ``most`` lines that fit ``width``. QGIS itself breaks no long word, and cuts off the rest."""
    font = _font(bold)
    font.setPixelSize(_MEASURING_SIZE)
    measure, room = QFontMetricsF(font).horizontalAdvance, 0.96 * width / (size * POINT) * _MEASURING_SIZE
    lines: list[str] = []
    rest = " ".join(text.split())
    while rest and len(lines) < most:
        end = next((end for end in range(1, len(rest)) if measure(rest[: end + 1]) > room), len(rest))
        if end < len(rest) and " " in rest[: end + 1]:
            end = rest.rindex(" ", 0, end + 1)
        lines.append(rest[:end])
        rest = rest[end:].strip()
    return [*lines[:-1], f"{lines[-1][:-2]}…"] if rest else lines


def text_size(text: str, look: QgsTextFormat) -> tuple[float, float]:
    """The width and the height of a map's label, in points."""
    font = look.font()
    font.setPixelSize(_MEASURING_SIZE)
    metrics, lines, scale = QFontMetricsF(font), text.split("\n"), look.size() / _MEASURING_SIZE
    return scale * max(map(metrics.horizontalAdvance, lines)), scale * metrics.height() * len(lines)


def add_label(
    layout: QgsPrintLayout,
    name: str,
    text: str,
    box: Box,
    size: float,
    *,
    bold: bool = False,
    align: Any = LEFT,
) -> QgsLayoutItemLabel:
    """``text`` may hold expressions: pass a user's through ``literal``."""
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    label.setHAlign(align)
    _set_font(label, size, bold=bold)
    _place(layout, label, name, box)
    return label


def add_text(
    layout: QgsPrintLayout, name: str, texts: Sequence[str], box: Box, size: float, *, bold: bool = False
) -> float:
    """Paragraphs of plain text from the top of ``box``. Gives the height that they took."""
    lines = [line for text in texts for line in wrapped(text, box.width, size, bold=bold)]
    height = len(lines) * size * POINT * 1.3 + 1
    if lines:
        add_label(layout, name, literal("\n".join(lines)), box._replace(height=height), size, bold=bold)
    return height if lines else 0.0


def add_line(layout: QgsPrintLayout, name: str, box: Box, look: QgsLineSymbol) -> None:
    """From the left end of ``box`` to its right, on the first page."""
    line = QgsLayoutItemPolyline(
        QPolygonF([QPointF(box.x, box.y), QPointF(box.x + box.width, box.y)]), layout
    )
    line.setSymbol(look)
    line.setId(name)
    layout.addLayoutItem(line)


def add_map(layout: QgsPrintLayout, name: str, box: Box, layers: Sequence[Any]) -> QgsLayoutItemMap:
    view = QgsLayoutItemMap(layout)
    _place(layout, view, name, box)
    view.setFrameEnabled(True)
    view.setLayers(list(layers))
    view.setKeepLayerSet(True)
    return view


def add_north_arrow(layout: QgsPrintLayout, view: QgsLayoutItemMap, box: Box) -> None:
    picture = QgsLayoutItemPicture(layout)
    picture.setPicturePath(_NORTH_ARROW)
    picture.setLinkedMap(view)
    picture.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.Middle)
    _place(layout, picture, tr("North arrow"), box)
    above = box._replace(y=box.y - 4.5, height=4.5)
    add_label(layout, tr("North"), tr("N"), above, 10, bold=True, align=CENTRE)


def add_scale_bar(layout: QgsPrintLayout, view: QgsLayoutItemMap, box: Box, unit: float) -> None:
    """``unit`` is metres in a map unit. The bar counts those, which also works where there is no CRS."""
    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Single Box")
    bar.setLinkedMap(view)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    metres_across = view.extent().width() * unit
    segment = round_scale(metres_across * box.width / view.rect().width() / 2)
    step, name = (1000.0, "km") if segment >= 1000 else (1.0, "m")
    bar.setMapUnitsPerScaleBarUnit(step / unit)
    bar.setUnitLabel(name)
    bar.setUnitsPerSegment(segment / unit)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1.0)
    bar.setTextFormat(_text_format(8))
    _place(layout, bar, tr("Scale bar"), box)
    bar.resizeToMinimumWidth()


def add_legend(layout: QgsPrintLayout, view: QgsLayoutItemMap, layer: QgsVectorLayer, box: Box) -> float:
    """Of one layer. Gives the height that it took."""
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Hidden)
    _set_font(legend.rstyle(QgsLegendStyle.Style.SymbolLabel), 8)
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 0.4)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    legend.setResizeToContents(False)
    height = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize().height() + 1
    _place(layout, legend, tr("Legend"), box._replace(height=height))
    return float(height)


def add_table(
    layout: QgsPrintLayout,
    name: str,
    layer: QgsVectorLayer,
    columns: Sequence[TableColumn],
    box: Box,
) -> QgsLayoutItemAttributeTable:
    """A table that follows the layer's data."""
    table = QgsLayoutItemAttributeTable.create(layout)
    layout.addMultiFrame(table)
    table.setMaximumNumberOfFeatures(1)
    table.setVectorLayer(layer)
    room = box.width - 2 * _CELL_MARGIN * len(columns) - 1
    shown = []
    for heading, expression, share, alignment in columns:
        column = QgsLayoutTableColumn(heading)
        column.setAttribute(expression)
        column.setHAlignment(alignment)
        column.setWidth(room * share / sum(item.share for item in columns))
        shown.append(column)
    table.setColumns(shown)
    table.refreshAttributes()  # at once: measuring the old rows against new columns crashes QGIS
    table.setHeaderTextFormat(_text_format(_TABLE_FONT, bold=True))
    table.setContentTextFormat(_text_format(_TABLE_FONT))
    table.setWrapBehavior(QgsLayoutItemAttributeTable.WrapBehavior.WrapText)
    table.setHeaderMode(QgsLayoutItemAttributeTable.HeaderMode.AllFrames)
    table.setCellMargin(_CELL_MARGIN)
    table.setGridStrokeWidth(0.1)
    table.setGridColor(QColor("#999999"))
    table.setVerticalGrid(False)
    frame = QgsLayoutFrame(layout, table)
    frame.setId(name)
    frame.attemptResize(QgsLayoutSize(box.width, box.height))
    frame.attemptMove(QgsLayoutPoint(box.x, box.y), page=box.page)
    table.addFrame(frame)
    return table
