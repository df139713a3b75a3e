"""The files that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

ROOT = Path(__file__).parent.parent
ICON_PATH = str(ROOT / "icon.svg")
PROVIDER_ID = "geotls"


def icon() -> QIcon:
    return QIcon(ICON_PATH)
