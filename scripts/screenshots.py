"""Open and run every example in the QGIS desktop, as a user would, and save what the screen shows.

Run it through desktop.sh. The pictures, reports and a log go to the folder in GEOTLS_SCREENSHOTS.
GEOTLS_EXAMPLES may pick some by their place in the menu, such as "0 3". The README shows 1-map.png.
"""

from __future__ import annotations

import json
import os
import shutil
import time
import traceback
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface, plugins

FOLDER = Path(os.environ["GEOTLS_SCREENSHOTS"])


def wait(seconds: float) -> None:
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QgsApplication.processEvents()
        time.sleep(0.01)


def try_example(number: int, action: Any) -> dict[str, Any]:
    project = QgsProject.instance()
    project.clear()
    action.trigger()
    wait(0.3)
    dialog = next(
        item for item in QgsApplication.topLevelWidgets() if item.isVisible() and hasattr(item, "runButton")
    )
    dialog.resize(980, 760)
    wait(0.2)
    dialog.grab().save(str(FOLDER / f"{number}-dialog.png"))
    dialog.runButton().click()
    if objection := dialog.messageBar().currentItem():
        raise RuntimeError(f"{action.text()}: {objection.text()}")
    for _ in range(300):
        wait(0.2)
        if dialog.wasExecuted():
            break
    wait(0.5)  # the example sets the project's CRS after its layers have loaded
    results = dialog.results()
    dialog.grab().save(str(FOLDER / f"{number}-log.png"))
    dialog.close()
    for name, value in results.items():
        if str(value).endswith(".html"):
            shutil.copy(value, FOLDER / f"{number}-{name.split(':')[-1].lower()}.html")
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    plugins["processing"].resultsDock.hide()
    toolbox.searchBox.setValue("GeoTLS")
    toolbox.algorithmTree.expandAll()
    iface.layerTreeView().expandAll()
    iface.mapCanvas().zoomToFullExtent()
    iface.mapCanvas().zoomByFactor(1.1)
    iface.messageBar().clearWidgets()
    wait(1)  # a resized canvas starts to draw after half a second
    iface.mapCanvas().waitWhileRendering()
    wait(0.1)
    iface.mainWindow().grab().save(str(FOLDER / f"{number}-map.png"))
    layers = {
        item.name(): item.renderer() and item.renderer().type()
        for item in (node.layer() for node in project.layerTreeRoot().findLayers())
    }
    return {"title": action.text(), "moved": results.get("MOVED"), "layers": layers}


def main() -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    window = iface.mainWindow()
    window.resize(1400, 820)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in ("Layers", "ProcessingToolbox"))
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [350], 1)
    try:
        actions = plugins["geotls"].menu.actions()
        numbers = [int(word) for word in os.environ.get("GEOTLS_EXAMPLES", "").split()] or range(len(actions))
        log: Any = [try_example(number, actions[number]) for number in numbers]
    except Exception:
        log = traceback.format_exc()
    (FOLDER / "log.json").write_text(json.dumps(log, indent=1, ensure_ascii=False), encoding="utf-8")
    os._exit(0)  # QGIS would ask whether to save the project


QTimer.singleShot(500, main)
