"""The toolbox, and the examples in the real desktop, where algorithms run on Qt's threads."""

import json
import os
import subprocess

from qgis.core import Qgis, QgsProcessingParameterDefinition

from geotls.processing_provider.examples import examples
from harness import ROOT
from support.running import MOVED


def test_every_algorithm_explains_itself_and_asks_for_little(plugin):
    algorithms = plugin.provider.algorithms()
    assert len(algorithms) == 22
    for algorithm in algorithms:
        assert all(
            [algorithm.group(), algorithm.shortHelpString(), algorithm.tags(), not algorithm.icon().isNull()]
        )
        assert all(item.help() for item in algorithm.parameterDefinitions())
        shown = [
            item
            for item in algorithm.parameterDefinitions()
            if not (item.isDestination() or item.flags() & QgsProcessingParameterDefinition.FlagAdvanced)
        ]
        assert len(shown) <= 6


def test_every_example_opens_and_runs_from_the_menu(tmp_path):
    command = ["bash", ROOT / "scripts/desktop.sh", ROOT / "scripts/screenshots.py"]
    subprocess.run(
        command, env={**os.environ, "GEOTLS_SCREENSHOTS": str(tmp_path)}, check=True, capture_output=True
    )
    log = json.loads((tmp_path / "log.json").read_text(encoding="utf-8"))
    assert [item["title"] for item in log] == [example.title for example in examples()]
    assert log[0]["moved"] == MOVED
    assert log[0]["layers"]["Arrows"] == "categorizedSymbol"
    assert log[0]["layers"]["Scale arrow"] == "singleSymbol"
    if Qgis.QGIS_VERSION_INT >= 33200:  # an earlier QGIS loads the results in any order
        assert [next(iter(log[number]["layers"])) for number in (0, 4)] == ["Displacements", "Velocities"]
    assert log[-1]["layers"]["Sessions"] == "categorizedSymbol"
    assert len(list(tmp_path.glob("*.html"))) > len(log)
