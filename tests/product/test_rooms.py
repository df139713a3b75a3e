"""Imports run one way, from each room to those before it."""

import ast

from harness import ROOT

ROOMS = [
    "version", "common", "numerics", "coordinates", "transformation", "adjustment", "stability",
    "deformation", "planning", "series", "monitoring", "formats", "report",
]  # fmt: skip


def imported(path):
    """The parts of each name that a file imports, counted from the plugin's folder."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from (
                (*base, *filter(None, (node.module or "").split(".")), item.name) for item in node.names
            )
        elif isinstance(node, ast.Import):
            yield from (tuple(item.name.split(".")) for item in node.names)


def test_no_import_runs_upward():
    upward = set()
    for path in ROOT.glob("geotls_plugin/*/**/*.py"):
        room = ROOMS.index(path.relative_to(ROOT).parts[1])
        for name in imported(path):
            is_above = name[0] == "geotls_plugin" and ROOMS.index(name[1]) > room
            if is_above or name[0] in ("qgis", "processing_provider"):
                upward.add(f"{path.relative_to(ROOT)}: {'.'.join(name)}")
    assert upward == set()
