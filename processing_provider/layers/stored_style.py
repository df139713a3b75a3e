"""Keeping a style with its file, and putting it on the layers that QGIS shows."""

from __future__ import annotations

import errno
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...geotls_plugin.common.i18n import tr
from ..compat import save_style_in_database
from .content import Style
from .geopackage import OUR_STYLE


def save_style(path: Path, table: str, style: Style) -> None:
    """Inside a new GeoPackage, and as a .qml beside any other file but a CSV.

    The file must have no style yet: QGIS 3.22 would ask in a message box whether to replace it.
    """
    if path.suffix.lower() == ".csv":
        return
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(str(path), table, "ogr", options)
    if not layer.isValid():
        return
    style(layer)
    if path.suffix.lower() == ".gpkg":
        save_style_in_database(layer, table, OUR_STYLE, default=True)
        saved = layer.listStylesInDatabase()[0] > 0
    else:
        saved = layer.saveNamedStyle(str(path.with_suffix(".qml")))[1]
    del layer  # a traceback would keep it, and with it the file open and its room on the disk
    if not saved:
        raise OSError(errno.EIO, tr("its style could not be stored, so the disk may be full"), path.name)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer):
            self._style(layer)
            layer.triggerRepaint()


# QGIS owns a post-processor, but does not keep its Python half alive.
_alive: list[_Styler] = []


def style_on_load(details: QgsProcessingContext.LayerDetails, style: Style) -> None:
    styler = _Styler(style)
    _alive[:] = [*(item for item in _alive if not sip.isdeleted(item)), styler]
    details.setPostProcessor(styler)


def show_anew(layer: QgsMapLayer, style: Style | None) -> None:
    """For a loaded layer whose file was replaced: its legend must not state the earlier run's figures.

    The style that it had, which the user may have changed, stays in the layer's list of styles.
    """
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
    layer.reload()
    if style is not None:
        styles, earlier = layer.styleManager(), tr("Before the last run")
        styles.removeStyle(earlier)
        styles.addStyleFromLayer(earlier)
        style(layer)
    layer.triggerRepaint()
