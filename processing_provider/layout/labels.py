"""A place for each label on the sheet. QGIS would put them on the arrows, since those are symbols."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCallout,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsLayoutItemMap,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsSimpleLineCallout,
    QgsVectorLayer,
)

from ...geotls_plugin.monitoring.view import VERTICAL
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report import palette
from ...geotls_plugin.report.notes import Note, Spot, find_spots, obstacles
from ..layers.symbols import define, line
from .items import POINT, Box, text_size
from .subject import Subject

_OFF_THE_MAP = (6.0, 3.0)  # mm: where the label of a point is, should the user pan to it
_FONT_SIZE = 7.5
_SHORT = 6.0  # mm, of an arrow
_NO_LINE = 1000  # mm: the least length of a leading line that is not wanted


def _texts(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> list[str]:
    expression = QgsExpression(settings.fieldName)
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    texts = []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        texts.append(str(expression.evaluate(context) or ""))
    return texts


def _radii(subject: Subject) -> Array:
    """Half the width of each symbol in mm. A triangle grows with its movement."""
    columns, look = subject.columns, subject.look
    share = np.nan_to_num(np.abs(columns[look.components[2]])) / (look.largest_height or 1.0)
    triangles = np.isin(columns["movement"], VERTICAL) * (2.0 + 1.5 * share)
    return np.maximum(np.where(subject.is_notable, 2.1, 1.4), triangles)


def _by_id(values: Mapping[str, str], otherwise: str) -> str:
    pairs = ", ".join(f"{QgsExpression.quotedString(name)}, {value}" for name, value in values.items())
    return f'coalesce(map_get(map({pairs}), to_string("id")), {otherwise})' if values else otherwise


def _shorten(settings: Sequence[QgsPalLayerSettings], subject: Subject, lengths: Array) -> None:
    """Smaller letters; and the length of a short arrow goes under its id, since it has no tip to speak of."""
    for item in settings:
        look = item.format()
        look.setSize(_FONT_SIZE)
        item.setFormat(look)
    if len(settings) > 1:
        point, tip = settings
        is_short = _by_id(
            {name: "1" for name, length in zip(subject.ids, lengths) if 0 < length < _SHORT}, "0"
        )
        point.fieldName = f"({point.fieldName}) || if({is_short}, char(10) || '↔ ' || ({tip.fieldName}), '')"
        tip.fieldName = f"if({is_short}, NULL, {tip.fieldName})"


def _pin(settings: QgsPalLayerSettings, spots: Mapping[str, Spot | None]) -> None:
    """``spots`` are in points from each feature. So they are on the page, and hold as the map is zoomed."""

    def offset(right: float, up: float) -> str:
        return f"'{right:.2f},{-up:.2f}'"

    placed, keys = {name: spot for name, spot in spots.items() if spot}, QgsPalLayerSettings.Property
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.displayAll, settings.dist = True, 0.0
    define(settings, keys.OffsetQuad, "4")  # centred
    offsets = {name: offset(*(POINT * spot.middle)) for name, spot in placed.items()}
    define(settings, keys.OffsetXY, _by_id(offsets, offset(*_OFF_THE_MAP)))
    define(settings, keys.Show, _by_id({name: "0" for name, spot in spots.items() if not spot}, "1"))
    callout = QgsSimpleLineCallout()
    callout.setLineSymbol(line(palette.NEUTRAL, 0.15))
    callout.setOffsetFromAnchor(1.0)
    callout.setEnabled(True)
    led = {name: "0" for name, spot in placed.items() if spot.leader is not None}
    define(callout, QgsCallout.Property.MinimumCalloutLength, _by_id(led, str(_NO_LINE)))
    settings.setCallout(callout)


def place_labels(subject: Subject, view: QgsLayoutItemMap, arrows: Array, covered: Sequence[Box]) -> None:
    """``arrows`` (n, 2) are mm on the page, and ``covered`` the parts of it that lie on the map."""
    layer, extent, rect = subject.layer, view.extent(), view.sceneBoundingRect()
    if subject.xy is None or subject.look.is_crowded:  # then only the extremes are labelled
        return
    size = np.array([view.rect().width(), view.rect().height()]) / POINT
    places = (subject.xy - [extent.xMinimum(), extent.yMinimum()]) * size[0] / extent.width()
    drawn, radii, labeling = arrows / POINT, _radii(subject) / POINT, layer.labeling()
    rules: list[Any] = labeling.rootRule().children() if isinstance(labeling, QgsRuleBasedLabeling) else []
    settings = [rule.settings() for rule in rules] or [labeling.settings()]
    _shorten(settings, subject, np.linalg.norm(arrows, axis=1))
    order = np.lexsort(
        (-np.linalg.norm(drawn, axis=1), ~subject.is_notable, -np.nan_to_num(subject.columns["alarm"]))
    )
    rows = [row for row in order.tolist() if ((places[row] > 0) & (places[row] < size)).all()]
    notes, owners = [], []
    # The lengths at the arrows' tips go first, since no line can lead to them.
    for kind in reversed(range(len(settings))):
        texts = _texts(layer, settings[kind])
        for row in (row for row in rows if texts[row]):
            ahead = 5 * drawn[row] / (np.linalg.norm(drawn[row]) or 1.0)
            at_tip = Note(places[row] + drawn[row], texts[row], "", 4.0, tuple(ahead), may_lead=False)
            notes.append(at_tip if kind else Note(places[row], texts[row], "", radii[row] + 1.5, (1.0, 1.0)))
            owners.append((kind, row))
    if not notes:
        return
    corners = [
        (box.x - rect.left(), rect.bottom() - box.y - box.height, box.width, box.height) for box in covered
    ]
    boxes = np.array([(x, y, x + width, y + height) for x, y, width, height in corners]) / POINT
    lines = np.stack([places, places + drawn], axis=1)[[row for row in rows if drawn[row].any()]]
    marks = np.vstack([obstacles(places[rows], lines, radii[rows], head=4.5), boxes])
    sizes = np.array([text_size(note.text, settings[0].format()) for note in notes])
    found: list[dict[str, Spot | None]] = [{} for _ in settings]
    for (kind, row), spot in zip(owners, find_spots(notes, sizes, marks, np.append([0, 0], size))):
        found[kind][subject.ids[row]] = spot and spot._replace(middle=spot.middle + kind * drawn[row])
    for item, spots in zip(settings, found):
        _pin(item, spots)
    if not rules:  # a rule gave its own settings, but simple labels a copy
        labeling.setSettings(settings[0])
