"""The plugin's life in QGIS and in qgis_process, which gives no ``iface``."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QMenu

from ..geotls_plugin.common.i18n import tr
from .examples import examples, open_example
from .provider import Provider
from .resources import icon
from .translation import use_language


class Plugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: Provider | None = None
        self.menu: QMenu | None = None
        use_language(QgsApplication.locale())

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            # The models can find their steps only now that the provider is registered.
            self.provider.refreshAlgorithms()

    def initGui(self) -> None:
        self.initProcessing()
        self.menu = self.iface.pluginMenu().addMenu(icon(), tr("GeoTLS examples"))
        for example in examples():
            self.menu.addAction(example.title, partial(open_example, example))
        if self.provider and self.provider.warningMessage():
            self.iface.messageBar().pushCritical("GeoTLS", self.provider.warningMessage())
            self.menu.setEnabled(False)

    def unload(self) -> None:
        if self.menu is not None:
            self.iface.pluginMenu().removeAction(self.menu.menuAction())
            self.menu.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.provider = self.menu = None
