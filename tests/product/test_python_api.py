"""The public names: visible to type checkers, documented with examples that run, and plain about slips."""

import ast
import doctest
import inspect
import subprocess
import sys

import numpy as np
import pytest

from geotls import geotls_plugin as api
from harness import ROOT
from support.running import EXAMPLES, GURPINAR

NAMES = [name for name in api.__all__ if name != "__version__"]
FUNCTIONS = [name for name in NAMES if inspect.isfunction(getattr(api, name))]

USERS_SCRIPT = """
from geotls_plugin import analyze_deformation, read_points, nothing_such
moved: list[str] = analyze_deformation(read_points("a.csv"), read_points("b.csv"), sigma=0.002).moved
analyze_deformation(1, 2, sgima="x").mooved
"""


@pytest.fixture(scope="module")
def epochs():
    return [api.read_points(GURPINAR[name]) for name in ("EPOCH1", "EPOCH2")]


def test_type_checkers_are_shown_every_name():
    tree = ast.parse(inspect.getsource(api))
    (block,) = (node for node in tree.body if isinstance(node, ast.If))
    assert {alias.asname: node.module for node in block.body for alias in node.names} == api._HOMES


def test_mypy_finds_a_users_slips(tmp_path):
    (tmp_path / "geotls_plugin").symlink_to(ROOT / "geotls_plugin")
    (tmp_path / "job.py").write_text(USERS_SCRIPT)
    command = [sys.executable, "-m", "mypy", "--ignore-missing-imports", "--follow-imports=silent", "job.py"]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    for slip in ('no attribute "nothing_such"', '"sgima"', 'no attribute "mooved"', 'expected "Points"'):
        assert slip in said
    assert "job.py:3" not in said


@pytest.mark.parametrize("name", NAMES)
def test_the_docstrings_example_runs(name, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(sys.modules, "geotls_plugin", api)
    example = doctest.DocTestParser().get_doctest(inspect.getdoc(getattr(api, name)), {}, name, None, 0)
    printed = []
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    outcome = runner.run(example, out=printed.append)
    assert any(step.want for step in example.examples), "the example must show a result"
    assert not outcome.failed, "".join(printed)


def test_the_manual_lists_every_name():
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    assert [name for name in NAMES if f"`{name}" not in page] == []


@pytest.mark.parametrize("name", FUNCTIONS)
def test_wrong_arguments_are_refused_by_every_function(name):
    function = getattr(api, name)
    needed = [item for item in inspect.signature(function).parameters.values() if item.default is item.empty]
    for wrong in (None, 1, "nothing.csv", [1, 2], object()):
        with pytest.raises(api.GeoTLSError):
            function(*[wrong] * len(needed))
    with pytest.raises(api.GeoTLSError, match=name):
        function()


@pytest.mark.parametrize(
    ("slip", "said"),
    [
        ({"sgima": 0.005}, "Did you mean 'sigma'"),
        ({"sigma": "5 mm"}, "'sigma' must be float"),
        ({"reference": 3}, "'reference' must be"),
        ({"dimension": 2.5}, "'dimension' must be int"),
        ({"datum": 1}, "'datum' must be str"),
    ],
)
def test_a_slip_is_named(epochs, slip, said):
    with pytest.raises(api.GeoTLSError, match=said):
        api.analyze_deformation(*epochs, **slip)


def test_numpys_numbers_are_numbers(epochs):
    plain = api.analyze_deformation(*epochs, sigma=0.005, dimension=3)
    assert api.analyze_deformation(*epochs, sigma=np.array(0.005), dimension=np.int64(3)).moved == plain.moved


def test_results_carry_their_warnings(epochs, heard):
    dam = [api.read_points(EXAMPLES / f"dam/epoch{number}.csv") for number in (1, 2)]
    good = api.analyze_deformation(*dam, reference="P1,P2,P3,P4,P5,P6", datum="rigid")
    doubtful = api.analyze_deformation(*epochs, sigma=0.005, search="trust")
    assert good.warnings == ()
    assert doubtful.warnings == tuple(heard.warnings) != ()


def test_a_files_warnings_reach_the_result(epochs, tmp_path):
    (tmp_path / "cut.csv").write_bytes(GURPINAR["EPOCH2"].read_bytes().rstrip()[:-3])
    cut = api.read_points(tmp_path / "cut.csv")
    result = api.analyze_deformation(epochs[0], cut, reference=GURPINAR["REFERENCE"], sigma=0.005)
    assert cut.warnings
    assert set(cut.warnings) <= set(result.warnings)
