"""The residuals of a transformation as arrows from their points."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer

from ...geotls_plugin.common.i18n import tr
from ...geotls_plugin.coordinates.drawing import round_scale
from ...geotls_plugin.coordinates.frames import map_turn
from ...geotls_plugin.coordinates.points import Points
from ...geotls_plugin.numerics.linalg import Array
from ...geotls_plugin.report.palette import ALERT, CALM, NEUTRAL
from .content import Content, named
from .symbols import label, marker, millimetres, on_page, page_arrow, set_labels, tip_label

_LONGEST_MM = 25  # on the page
_KEY_MM = 10


def _style(layer: QgsVectorLayer, scale: float, turn: tuple[float, int]) -> None:
    """The ids are left to the transformed points, which lie at the same places."""
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, colour, shape, text in (
        ('"outlier" = 1', ALERT, "diamond", tr("Outlier")),
        ('"used" = 1 AND coalesce("outlier", 0) = 0', CALM, "circle", tr("Common point")),
        ('"used" = 0 AND coalesce("outlier", 0) = 0', NEUTRAL, "square", tr("Check point")),
    ):
        root.appendChild(QgsRuleBasedRenderer.Rule(marker(colour, shape, 4.0), 0, 0, condition, text))
    if scale:
        right, up = on_page("ve", "vn", scale, turn)
        symbol = page_arrow(right, up, ALERT, 0.45)
        key = tr("Residual: {page} mm on the map is {true:g} mm", page=_KEY_MM, true=1e3 * _KEY_MM / scale)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, "", key))
        set_labels(layer, tip_label(millimetres('sqrt("ve"^2 + "vn"^2)'), ALERT, right, up))
    else:
        label(layer, f"""if("vu" < 0, '↓ ', '↑ ') || {millimetres('abs("vu")')}""", ALERT)
    layer.setRenderer(QgsRuleBasedRenderer(root))


def with_residual_arrows(content: Content, points: Points, local: Array) -> Content:
    """Add the fields ve, vn and vu, and a style that draws them. ``content`` has outlier and used.

    ``local`` is (n, 3): each residual in metres east, north and up, with NaN where there is none.
    """
    longest = float(np.nan_to_num(np.hypot(local[:, 0], local[:, 1])).max(initial=0))
    scale = round_scale(_LONGEST_MM / max(longest, 1e-4)) if longest else 0.0
    style = partial(_style, scale=scale, turn=map_turn(points))
    columns = {**content.columns, **named("ve vn vu", local)}
    return replace(content, columns=columns, style=style)
