"""This checkout as the package ``geotls``, as QGIS would load it: for tests, scripts and benchmarks."""

from __future__ import annotations

import importlib.util
import os
import sys
from functools import cache
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


def register() -> None:
    """Never also import ``geotls_plugin`` by that name: there would be two of each exception class."""
    if "geotls" not in sys.modules:
        spec: Any = importlib.util.spec_from_file_location("geotls", ROOT / "__init__.py")
        sys.modules["geotls"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["geotls"])


@cache
def start_plugin() -> tuple[Any, Any]:
    """The plugin and its QGIS, in English. QGIS and Processing are started if they are not running."""
    from qgis.core import QgsApplication

    application = QgsApplication.instance()
    if application is None:
        application = QgsApplication([], False, str(ROOT / "build" / "profile"))
        application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()
    register()
    plugin = sys.modules["geotls"].classFactory(None)
    importlib.import_module("geotls.processing_provider.translation").use_language("en")
    plugin.initProcessing()
    return plugin, application
