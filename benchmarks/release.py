"""Release 1.1.0 as a peer, taken from git's history."""

from __future__ import annotations

import importlib.util
import json
import subprocess
import sys
from functools import cache
from pathlib import Path
from typing import Any

from harness import ROOT
from measuring import FOLDER

COMMIT = "253e4e5"
_TIMING = """
import json, sys
sys.path[:0] = [sys.argv[1] + "/scripts", sys.argv[1] + "/benchmarks"]
import harness, measuring
harness.start_plugin()
parameters = json.loads(sys.argv[3])
print(measuring.timed(lambda: measuring.process(sys.argv[2], **parameters), int(sys.argv[4]))[0])
"""


@cache
def checkout() -> Path:
    folder = FOLDER / "release"
    folder.mkdir()
    archive = subprocess.check_output(["git", "archive", COMMIT], cwd=ROOT)
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


@cache
def api() -> Any:
    """Its public Python names, beside today's in one process."""
    spec: Any = importlib.util.spec_from_file_location("released", checkout() / "geotls_plugin/__init__.py")
    sys.modules["released"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["released"])
    return sys.modules["released"]


def seconds(algorithm: str, repeats: int = 1, **parameters: Any) -> float:
    """The best time of one of its algorithms, in a process of its own. QGIS's start does not count."""
    arguments = [str(checkout()), algorithm, json.dumps(parameters), str(repeats)]
    return float(subprocess.check_output([sys.executable, "-c", _TIMING, *arguments], text=True).split()[-1])
