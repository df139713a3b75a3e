"""The sheet: a map on the left, and beside it the title, the legend, the movers and the signature."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np
from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsMapLayerStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...geotls_plugin.common.i18n import date_text, decimal, tr
from ...geotls_plugin.coordinates.drawing import close_up, movement_scale, round_scale
from ...geotls_plugin.monitoring.view import SIDEWAYS
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report import legend, palette
from ...geotls_plugin.report.document import Heading
from ...geotls_plugin.version import VERSION
from ..layers import motion_styles, site_styles
from ..layers.crs import crs_text
from ..layers.symbols import area, arrow, is_enlarged, line, marker
from . import items, movers
from .items import Box
from .labels import place_labels
from .subject import Subject

PAPERS = {"A4": (297.0, 210.0), "A3": (420.0, 297.0)}  # landscape
_MARGIN, _GAP, _PANEL = 10.0, 5.0, 88.0
_MAP_MARGIN = 18.0  # around the points, for their labels
_FOOT = 12.0  # under the map, for the scale bar and the scale arrow
_SIGNATURE = 16.0
_OVERVIEW = 36.0
_SCALE_ARROW = 32.0  # at most


def _backdrop(project: QgsProject) -> list[Any]:
    """The visible layers, without monitoring results: their arrows have another enlargement."""
    root = project.layerTreeRoot()
    visible = {layer.id() for layer in root.checkedLayers()}
    return [
        layer
        for layer in root.layerOrder()
        if layer.id() in visible and layer.isSpatial() and not is_enlarged(layer) and not _is_result(layer)
    ]


def _is_result(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and {"id", "moved"} <= set(layer.fields().names())


def _show(view: QgsLayoutItemMap, xy: Array, page_offsets: Array, margin: float) -> None:
    """Zoom so that the points, and what lies ``page_offsets`` millimetres from them, keep ``margin``."""
    size = np.array([view.rect().width(), view.rect().height()])
    per_millimetre = float((np.ptp(xy, axis=0) / (size - 2 * margin)).max()) or 1.0
    for _ in range(8):  # the offsets cover more ground as the map zooms out
        reached = np.vstack([xy, xy + page_offsets * per_millimetre])
        per_millimetre = float((np.ptp(reached, axis=0) / (size - 2 * margin)).max()) or 1.0
    centre, half = (reached.min(axis=0) + reached.max(axis=0)) / 2, size * per_millimetre / 2
    view.zoomToExtent(QgsRectangle(*(centre - half), *(centre + half)))


def _add_overview(layout: QgsPrintLayout, subject: Subject, main: QgsLayoutItemMap, box: Box) -> None:
    """All the points as dots, with the frame of the main map."""
    dots = subject.layer.clone()
    dots.setRenderer(QgsSingleSymbolRenderer(marker(palette.INK, size=1.2)))
    dots.setLabelsEnabled(False)
    style = QgsMapLayerStyle()
    style.readFromLayer(dots)
    view = items.add_map(layout, tr("Overview"), box, [subject.layer])
    view.setCrs(subject.crs)
    view.setKeepLayerStyles(True)
    view.setLayerStyleOverrides({subject.layer.id(): style.xmlData()})
    xy = np.asarray(subject.xy)
    _show(view, xy[~np.isnan(xy[:, 0])], np.zeros(2), 3.0)
    view.overview().setLinkedMap(main)
    view.overview().setFrameSymbol(area(palette.CALM, palette.CALM))


def _add_scale_arrow(layout: QgsPrintLayout, subject: Subject, scale: float, box: Box) -> None:
    length = round_scale(_SCALE_ARROW / scale)
    colour = legend.arrow_colour(subject.look.has_limits)
    items.add_line(layout, tr("Scale arrow"), box._replace(width=length * scale), arrow(colour, 0.5))
    text = tr("{size} horizontally", size=f"{decimal(length * 1e3, '.10g')} {subject.look.unit}")
    items.add_label(layout, tr("Length of the scale arrow"), text, box._replace(y=box.y - 5.5, height=4), 8)


def _add_map(layout: QgsPrintLayout, subject: Subject, xy: Array, box: Box) -> QgsLayoutItemMap:
    look, layer = subject.look, subject.layer
    view = items.add_map(layout, tr("Map"), box, [layer, *_backdrop(layout.project())])
    view.setCrs(subject.crs)
    layout.setReferenceMap(view)
    near = ~np.isnan(xy[:, 0])
    placed = near.sum()
    near[near] = close_up(xy[near], subject.is_reference[near])
    vectors = np.nan_to_num(np.column_stack([subject.columns[name] for name in look.components[:2]]))
    lengths = np.linalg.norm(vectors, axis=1)
    vectors[~np.isin(subject.columns["movement"], SIDEWAYS)] = 0
    _show(view, xy[near], np.zeros(2), _MAP_MARGIN)
    scale, foot = 0.0, box.y + box.height
    if vectors.any():
        on_page = xy[near] * box.width / view.extent().width()
        scale = movement_scale(on_page, lengths[near], 0.0) if len(on_page) > 1 else 20 / lengths.max()
        _show(view, xy[near], vectors[near] * scale, _MAP_MARGIN)
        _add_scale_arrow(layout, subject, scale, Box(box.x + 85, foot + 8, 50, 0))
    motion_styles.points_for_layout(layer, look, scale)
    site_styles.untested(layer)
    north = Box(box.x + box.width - 11, box.y + 7, 8, 10)
    items.add_north_arrow(layout, view, north)
    covered = [north._replace(y=box.y, height=17)]
    items.add_scale_bar(layout, view, Box(box.x, foot + 2, 65, 8), subject.unit)
    if near.sum() < placed:
        covered.append(Box(box.x, foot - _OVERVIEW, _OVERVIEW, _OVERVIEW))
        _add_overview(layout, subject, view, covered[-1])
    place_labels(subject, view, vectors * scale, covered)
    return view


def _common_limit(subject: Subject, field: str) -> str:
    if not subject.has(field):
        return ""
    low, high = np.nanmin(subject.columns[field]), np.nanmax(subject.columns[field])
    if low < high or np.isnan(subject.columns[field]).any():
        return tr("each point's own")
    return f"{decimal(1e3 * low, '.6g')} {subject.look.unit}"


def _add_head(layout: QgsPrintLayout, title: str, particulars: Sequence[tuple[str, str]], box: Box) -> float:
    """Gives where it ends."""
    y = box.y + items.add_text(layout, tr("Title"), [title], box, 14, bold=True)
    texts = [f"{name}: {text}" if name else text for name, text in particulars if text]
    y += items.add_text(layout, tr("Particulars"), texts, box._replace(y=y), 8) + 1
    items.add_line(layout, tr("Rule"), box._replace(y=y), line("black", 0.3))
    return y + 2


def _add_signature(layout: QgsPrintLayout, box: Box) -> None:
    y = box.y + box.height - 4
    items.add_line(layout, tr("Signature"), box._replace(y=y), line("black", 0.2))
    below = box._replace(y=y + 0.5, height=3.5)
    items.add_label(layout, tr("Label"), tr("Signature"), below, 7)
    items.add_label(layout, "GeoTLS", f"GeoTLS {VERSION}", below, 7, align=items.RIGHT)


def build_layout(
    project: QgsProject, subject: Subject, title: str, heading: Heading, paper: str
) -> QgsPrintLayout:
    """The layout, which is not yet in the project's list. ``subject.layer`` gets its style."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    width, height = PAPERS[paper]
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
    page = Box(_MARGIN, _MARGIN, width - 2 * _MARGIN, height - 2 * _MARGIN)
    particulars = [
        (tr("Project or site"), heading.project),
        (tr("Client"), heading.client),
        ("", motion_styles.survey_dates(subject.layer)),
        (tr("Warning limit"), _common_limit(subject, "warn_lim")),
        (tr("Alarm limit"), _common_limit(subject, "alarm_lim")),
        (tr("Coordinate system"), subject.layer.crs().description() if crs_text(subject.layer.crs()) else ""),
        (tr("Prepared by"), heading.author),
        (tr("Date"), date_text(date.today())),
    ]
    panel = page._replace(x=width - _MARGIN - _PANEL, width=_PANEL)
    _add_signature(layout, panel)
    bottom = page.y + page.height - _SIGNATURE
    if subject.xy is None:
        y = _add_head(layout, title, particulars, page)
        movers.add_whole_table(layout, subject, page._replace(y=y, height=bottom - y))
        return layout
    map_box = page._replace(width=page.width - _PANEL - _GAP, height=page.height - _FOOT)
    view = _add_map(layout, subject, subject.xy, map_box)
    y = _add_head(layout, title, particulars, panel)
    y += items.add_legend(layout, view, subject.layer, panel._replace(y=y)) + 2
    movers.add_table_beside_map(layout, subject, panel._replace(y=y, height=bottom - y), page)
    return layout
