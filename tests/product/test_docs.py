"""The manual's commands run and print what it says, and its generated page and links are current."""

import os
import re
import subprocess
import sys

import pytest

import make_reference
from geotls.geotls_plugin.common import limits
from harness import ROOT

PAGES = [ROOT / "README.md", ROOT / "examples/README.md", *sorted(ROOT.glob("docs/**/*.md"))]
WALK_THROUGHS = [
    page.stem for page in PAGES if page.parent.name == "docs" and "```text" in page.read_text("utf-8")
]


@pytest.mark.parametrize("page", WALK_THROUGHS)
def test_walk_through(tmp_path, page):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    programs = {"sh": ["bash", "-ec"], "python": [sys.executable, "-c"]}
    blocks = re.findall(
        r"```(\w+)\n(.*?)```", (ROOT / f"docs/{page}.md").read_text(encoding="utf-8"), re.DOTALL
    )
    printed = ""
    for kind, text in blocks:
        if kind == "text":
            assert all(line in printed for line in text.splitlines()), printed
            continue
        code = text.replace("qgis_process ", f"bash '{ROOT}/scripts/qgis_process.sh' ")
        environment = {**os.environ, "PYTHONPATH": str(ROOT) if kind == "python" else ""}
        done = subprocess.run(
            [*programs[kind], code], cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        assert all((tmp_path / path).exists() for path in re.findall(r"=(output/\S+)", text))
        printed = " ".join(done.stdout.split())
    assert printed


def test_the_demo(tmp_path):
    printed = subprocess.check_output(
        ["make", "-o", "setup", "demo", f"DEMO={tmp_path}/a"], cwd=ROOT, text=True
    )
    assert "Moved: 9, 1896, 1996, 2396, 2496" in printed
    assert "our assumption" in printed
    assert {"a.gpkg", "a.html"} <= {path.name for path in tmp_path.iterdir()}


def test_the_reference_is_current():
    assert (ROOT / "docs/reference.md").read_text(encoding="utf-8") == make_reference.reference(), (
        "run make generated"
    )


def test_every_limit_is_stated():
    page = (ROOT / "docs/figures.md").read_text(encoding="utf-8")
    for name in filter(str.isupper, vars(limits)):
        assert f"| {getattr(limits, name):,} |" in page, name


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
