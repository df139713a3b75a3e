"""The toolbox, and the examples in the real desktop, where algorithms run on Qt's threads."""

import json
import os
import subprocess

from qgis.core import Qgis

from geotls.processing_provider.examples import examples
from harness import ROOT
from support.running import MOVED


def test_every_algorithm_explains_itself(plugin):
    algorithms = plugin.provider.algorithms()
    assert len(algorithms) == 27
    for algorithm in algorithms:
        assert all(
            [algorithm.group(), algorithm.shortHelpString(), algorithm.tags(), not algorithm.icon().isNull()]
        )
        assert all(item.help() for item in algorithm.parameterDefinitions())


def test_every_example_opens_and_runs_from_the_menu(tmp_path):
    command = ["bash", ROOT / "scripts/desktop.sh", ROOT / "scripts/screenshots.py"]
    subprocess.run(
        command, env={**os.environ, "GEOTLS_SCREENSHOTS": str(tmp_path)}, check=True, capture_output=True
    )
    log = json.loads((tmp_path / "log.json").read_text(encoding="utf-8"))
    assert [item["title"] for item in log] == [example.title for example in examples()]
    assert all(len(item["layers"]) > 1 for item in log), "an example gave no result"
    assert "L5" in log[0]["moved"] and log[1]["moved"] == MOVED
    assert log[1]["layers"]["Arrows"] == "categorizedSymbol"
    assert log[1]["layers"]["Scale arrow"] == "singleSymbol"
    if Qgis.QGIS_VERSION_INT >= 33200:  # an earlier QGIS loads the results in any order
        assert [next(iter(log[number]["layers"])) for number in (1, 5)] == ["Displacements", "Velocities"]
    assert log[-1]["layers"]["Sessions"] == "categorizedSymbol"
    assert len(list(tmp_path.glob("*.html"))) > len(log)
