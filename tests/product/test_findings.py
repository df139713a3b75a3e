"""Every warning has a listed code, and one place gathers them for the log, the results and Python."""

import ast
import copy
import pickle
import re

import pytest

import make_warnings
from geotls import geotls_plugin as api
from geotls.geotls_plugin.common import feedback
from geotls.geotls_plugin.common.codes import CODES, TOPICS
from geotls.geotls_plugin.common.codes.entry import Code
from geotls.geotls_plugin.common.findings import Finding, gathered
from geotls.geotls_plugin.common.public import with_warnings
from harness import ROOT
from support.running import GURPINAR, MEMORY, run

PLACE_OF_THE_CODE = {"warn": 0, "Finding": 0, "warn_or_note": 1}


def sources():
    for path in (*ROOT.glob("geotls_plugin/**/*.py"), *ROOT.glob("processing_provider/**/*.py")):
        if path.parent.name != "codes":
            yield path, ast.parse(path.read_text(encoding="utf-8"))


def test_every_code_that_is_given_is_listed():
    unlisted = []
    for path, tree in sources():
        for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
            place = PLACE_OF_THE_CODE.get(getattr(call.func, "attr", getattr(call.func, "id", "")))
            if place is not None and isinstance(code := call.args[place], ast.Constant):
                unlisted += [] if code.value in CODES else [f"{path.relative_to(ROOT)}:{call.lineno}"]
    assert unlisted == []


def test_every_listed_code_is_given_somewhere():
    texts = {node.value for _, tree in sources() for node in ast.walk(tree) if isinstance(node, ast.Constant)}
    assert sorted(set(CODES) - texts) == []


def test_the_list_is_sound():
    assert len(CODES) == sum(len(topic.codes) for topic in TOPICS), "a code stands twice"
    for code in CODES.values():
        assert re.fullmatch(r"[a-z][a-z0-9_]+", code.name)
        assert code.meaning.rstrip("*").endswith(".") and code.remedy.endswith("."), code.name
        for name in code.explains:
            assert code.name not in CODES[name].explains, "two findings would drop each other"


def test_the_page_is_current():
    assert (ROOT / "docs/warnings.md").read_text("utf-8") == make_warnings.page(), "run make generated"


@pytest.mark.parametrize(
    ("cause", "effect", "is_kept"),
    [("", "A", False), ("AB", "A", False), ("A", "", False), ("A", "AB", True), ("A", "B", True)],
)
def test_a_finding_goes_only_if_its_cause_covers_its_points(monkeypatch, cause, effect, is_kept):
    monkeypatch.setitem(CODES, "cause", Code("cause", "", "", explains=("effect",)))
    found = [Finding("effect", "It follows.", effect), Finding("cause", "It leads.", cause)]
    assert [finding.code for finding in gathered(found * 2)] == ["effect", "cause"][not is_kept :]


def test_a_finding_is_text_that_survives_copying():
    finding = Finding("cause", "It leads.", [7])
    for same in (copy.deepcopy(finding), pickle.loads(pickle.dumps(finding))):
        assert (same, same.code, same.ids) == ("It leads.", "cause", ("7",))


def test_findings_outlive_a_refusal(heard):
    with pytest.raises(api.GeoTLSError), feedback.recording():
        feedback.warn("cause", "It leads.")
        raise api.GeoTLSError("refused")
    assert heard.codes == ["cause"]


def test_findings_pass_from_inputs_and_results_to_what_is_made_of_them():
    first, second = (api.read_points(GURPINAR[name]) for name in ("EPOCH1", "EPOCH2"))
    with_warnings(second, [Finding("cause", "It leads.")])
    settings = {"sigma": 0.005, "reference": GURPINAR["REFERENCE"].split(",")}
    moves = api.analyze_deformation(first, second, **settings)
    for result in (moves, api.analyze_strain(moves), api.check_limits(moves, alarm_limit=0.1)):
        assert "cause" in result.findings


def test_the_log_the_results_and_the_report_say_the_same():
    result = run("deformationanalysis", **{**GURPINAR, "SIGMA": 5}, REPORT=MEMORY)
    assert result.codes and set(result.codes) <= set(CODES)
    assert result["WARNINGS"].splitlines() == result.heard.warnings
    assert all(f"({code})" in result.text() for code in result.codes)


def test_findings_pass_from_a_list_of_stations_to_the_adjusted_points():
    stations = with_warnings(api.Points([100.0], ["A"]), [Finding("cause", "It leads.")])
    levelling = api.Observations("height_difference", "ABC", "BCA", [1.0, 1.0005, -2.0], sigmas=0.001)
    result = api.adjust_terrestrial(levelling, [stations], fixed=["A"])
    assert "cause" in result.findings
    assert result.points.findings == result.correlated_points().findings == result.findings


def test_findings_pass_from_a_fit_to_its_points():
    first, second = (api.read_points(GURPINAR[name]) for name in ("EPOCH1", "EPOCH2"))
    fit = api.estimate_transformation(first, second)
    assert fit.findings
    assert fit.correlated_points().findings == fit.transformed.findings == fit.findings
    assert set(fit.findings) <= set(api.apply_transformation(first, fit.transformation).findings)
