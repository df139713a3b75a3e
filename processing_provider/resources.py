"""The files that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

ROOT = Path(__file__).parent.parent
PROVIDER_ID = "geotls"


def icon() -> QIcon:
    return QIcon(str(ROOT / "icon.svg"))
