"""The Processing provider."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geotls_plugin.version import VERSION
from .algorithms import CLASSES
from .requirements import GEODESY, advice
from .resources import ICON_PATH, PROVIDER_ID, icon


class Unavailable(QgsProcessingAlgorithm):
    """Stands in for an algorithm whose packages are missing, so that calling it says what to install."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return self._name

    def shortHelpString(self) -> str:
        return advice(GEODESY)

    def createInstance(self) -> Unavailable:
        return Unavailable(self._name)

    def initAlgorithm(self, configuration: Any = None) -> None:
        """It has no parameters."""

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        raise QgsProcessingException(advice(GEODESY))


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return PROVIDER_ID

    def name(self) -> str:
        return "GeoTLS"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return icon()

    def svgIconPath(self) -> str:
        return ICON_PATH

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def warningMessage(self) -> str:
        return advice(GEODESY)

    def loadAlgorithms(self) -> None:
        if self.warningMessage():
            for name in CLASSES.values():
                self.addAlgorithm(Unavailable(name.lower()))
            return
        for module, name in CLASSES.items():
            self.addAlgorithm(getattr(import_module(f".algorithms.{module}", __package__), name)())
        if QgsApplication.processingRegistry().providerById(PROVIDER_ID):
            from .models import MODELS

            for model in MODELS:
                self.addAlgorithm(model())
