"""The manual's commands run and print what it says, and its generated page and links are current."""

import os
import re
import shlex
import subprocess
import sys

import pytest
from qgis.core import QgsProcessingContext

import make_reference
from geotls.geotls_plugin.common import limits
from harness import ROOT
from support.running import Feedback

PAGES = [ROOT / "README.md", ROOT / "examples/README.md", *sorted(ROOT.glob("docs/**/*.md"))]
WALK_THROUGHS = [
    page.stem for page in PAGES if page.parent.name == "docs" and "```text" in page.read_text("utf-8")
]


def run_algorithm(words):
    """What ``qgis_process run ID -- NAME=value …`` prints, and the codes. Starting it anew takes seconds."""
    import processing

    assert words[:2] == ["qgis_process", "run"] and words[3] == "--", words
    feedback, context = Feedback(), QgsProcessingContext()
    parameters = dict(word.split("=", 1) for word in words[4:])
    results = processing.run(words[2], parameters, feedback=feedback, context=context)
    lines = [f"{name}: {value}" for name, value in results.items() if not name.startswith("CHILD_")]
    codes = [code for code in results.get("FINDINGS", "").split(",") if code]
    return "\n".join([*feedback.heard.notes, *feedback.heard.warnings, *lines]), codes


def run_program(*command, **environment):
    done = subprocess.run(command, env={**os.environ, **environment}, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout, []


def run_block(kind, text):
    if kind == "python":
        return [run_program(sys.executable, "-c", text, PYTHONPATH=str(ROOT))]
    commands = text.replace("\\\n", " ").splitlines()
    return [
        run_algorithm(shlex.split(line, comments=True))
        if line.startswith("qgis_process")
        else run_program("bash", "-ec", line)
        for line in commands
    ]


@pytest.mark.parametrize("page", WALK_THROUGHS)
def test_walk_through(tmp_path, monkeypatch, page):
    """A command may give a warning only where the page names its code."""
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    content, printed = (ROOT / f"docs/{page}.md").read_text(encoding="utf-8"), ""
    for kind, text in re.findall(r"```(\w+)\n(.*?)```", content, re.DOTALL):
        if kind == "text":
            assert [line for line in text.splitlines() if line not in printed] == [], printed
        elif kind in ("sh", "python"):
            runs = run_block(kind, text)
            assert [code for _, codes in runs for code in codes if f"`{code}`" not in content] == [], text
            assert all((tmp_path / path).exists() for path in re.findall(r"=(output/\S+)", text))
            printed = " ".join(word for output, _ in runs for word in output.split())
    assert printed


def test_the_demo(tmp_path):
    printed = subprocess.check_output(
        ["make", "-o", "setup", "demo", f"DEMO={tmp_path}/a"], cwd=ROOT, text=True
    )
    assert "Moved: 1896, 1996, 2396, 2496" in printed and "Probably moved: 9 (" in printed
    assert re.search(r"^FINDINGS:\s*$", printed, re.MULTILINE)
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
    broken = []
    for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(f"{name}#{anchor}")
    assert broken == []


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
