"""Keeping a style with its file, and putting it on a layer that Processing loads."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingLayerPostProcessorInterface, QgsVectorLayer
from qgis.PyQt import sip

from .content import Style


def save_style(identifier: str, style: Style) -> None:
    """Inside a GeoPackage, and as a .qml beside any other file."""
    path = Path(identifier.split("|")[0])
    if not path.is_file() or path.suffix.lower() == ".csv":
        return
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(identifier, path.stem, "ogr", options)
    if not layer.isSpatial():
        return
    style(layer)
    if path.suffix.lower() == ".gpkg":
        layer.saveStyleToDatabase(identifier.partition("|layername=")[2] or path.stem, "GeoTLS", True, "")
    else:
        layer.saveNamedStyle(str(path.with_suffix(".qml")))


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsVectorLayer) and layer.isSpatial():
            self._style(layer)
            layer.triggerRepaint()


# QGIS owns a post-processor, but does not keep its Python half alive.
_alive: list[_Styler] = []


def style_on_load(details: QgsProcessingContext.LayerDetails, style: Style) -> None:
    styler = _Styler(style)
    _alive[:] = [*(item for item in _alive if not sip.isdeleted(item)), styler]
    details.setPostProcessor(styler)
