"""Choosing reference points, the words of messages, and Help."""

import re
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from geotls.processing_provider import manual
from harness import ROOT
from support.presenting import MOVES, SETTLEMENT, site
from support.released import algorithm_named
from support.running import EXAMPLES, GURPINAR, refusal, run

KINDS = ["pillar"] * 3 + ["prism"] * (len(MOVES) - 3)
NO_LIST = {"REFERENCE": None}


def test_reference_points_come_from_an_expression_and_join_the_listed_ones():
    parameters = {**site(type=KINDS), "REFERENCE_WHERE": "\"type\" = 'pillar'"}
    assert run("deformationanalysis", **parameters | NO_LIST)["STABLE"] == "R1,R2,R3"
    assert (
        run("deformationanalysis", **parameters | {"REFERENCE": "R4; still"})["STABLE"] == "R1,R2,R3,R4,still"
    )


@pytest.mark.parametrize(
    "where", ["\"Point ID\" LIKE 'R%'", "abs($x - 412000) > 200 OR abs($y - 4540000) > 150"]
)
def test_an_expression_works_on_a_text_file(where):
    result = run("deformationanalysis", **SETTLEMENT | NO_LIST, REFERENCE_WHERE=where)
    assert result["STABLE"] == SETTLEMENT["REFERENCE"]


def test_reference_points_come_from_the_selection(project):
    parameters = site() | NO_LIST | {"REFERENCE_WHERE": "is_selected()"}
    layer = project.addMapLayer(parameters["EPOCH1"])
    assert "select the points first" in refusal("deformationanalysis", **parameters)
    layer.selectByExpression("\"id\" IN ('R2', 'R4', 'still')")
    result = run("deformationanalysis", **parameters)
    assert (result["STABLE"], len(result.rows())) == ("R2,R4,still", len(MOVES))


def test_a_selection_in_a_loaded_list(project):
    layer = project.addMapLayer(QgsVectorLayer(str(SETTLEMENT["EPOCH1"])))
    layer.selectByExpression("\"Point ID\" IN ('R1', 'R3', 'R4', 'R6')")
    for given in (layer.id(), SETTLEMENT["EPOCH1"]):
        parameters = SETTLEMENT | NO_LIST | {"EPOCH1": given, "REFERENCE_WHERE": "is_selected()"}
        assert run("deformationanalysis", **parameters)["STABLE"] == "R1,R3,R4,R6"


def test_an_expression_on_only_the_selected_features(project):
    parameters = site(type=KINDS) | NO_LIST | {"REFERENCE_WHERE": "\"type\" = 'pillar'"}
    layer = project.addMapLayer(parameters["EPOCH1"])
    layer.selectByExpression("\"id\" <> 'R1'")
    parameters["EPOCH1"] = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    assert run("deformationanalysis", **parameters)["STABLE"] == "R2,R3"


def test_a_pillar_that_was_lost_is_left_out_and_told():
    parameters = site(type=KINDS) | NO_LIST | {"REFERENCE_WHERE": "\"type\" = 'pillar'"}
    parameters["EPOCH2"].dataProvider().deleteFeatures([1])
    result = run("deformationanalysis", **parameters)
    assert result["STABLE"] == "R2,R3"
    assert (result["MISSING"], result.codes) == ("R1", ["missing"])


def test_velocities_take_an_expression_too():
    where = "\"id\" IN ('R1', 'R2', 'R4', 'R5')"
    result = run("estimatevelocities", INPUT=EXAMPLES / "slope/campaigns.csv", REFERENCE_WHERE=where)
    assert result["STABLE"] == "R1,R2,R4,R5"


@pytest.mark.parametrize(
    ("where", "message"),
    [
        ('"type" = ', "cannot be evaluated"),
        (
            '"type" = "pillar"',
            "There is no field 'pillar'. The fields are: id, type. Write text in single quotes",
        ),
        ("\"type\" = 'Pillar'", "no point of layer meets it"),
        ('"type"', "true or false is needed"),
    ],
)
def test_a_bad_expression_is_refused(where, message):
    text = refusal("deformationanalysis", **site(type=KINDS), REFERENCE_WHERE=where)
    assert message in text and "Reference points by expression" in text


def test_a_confidence_level_is_not_cut_to_a_significance_level():
    assert algorithm_named("deformationanalysis").parameterDefinition("ALPHA").maximum() > 0.99
    for alpha in (0.95, 5):
        assert "For a confidence of 95 %, give 0.05" in refusal(
            "deformationanalysis", **GURPINAR, ALPHA=alpha
        )


def test_messages_use_the_dialogs_labels():
    message = refusal("optimizebaselines", STATIONS=EXAMPLES / "trabzon/stations.csv", ALONG_RATIO=3)
    assert "'Ratio of along to across' (ALONG_RATIO)" in message


def test_a_dialog_shows_at_most_eight_inputs_and_the_limits_are_among_them(plugin):
    for algorithm in plugin.provider.algorithms():
        inputs = [item for item in algorithm.parameterDefinitions() if not item.isDestination()]
        shown = {item.name() for item in inputs if not item.flags() & (item.FlagAdvanced | item.FlagHidden)}
        assert len(shown) <= 8, (algorithm.name(), shown)
        assert {"WARNING_LIMIT", "ALARM_LIMIT"} & {item.name() for item in inputs} <= shown, algorithm.name()


def test_the_toolbox_leads_with_whole_jobs(plugin):
    first = min(algorithm.group() for algorithm in plugin.provider.algorithms())
    leading = {algorithm.name() for algorithm in plugin.provider.algorithms() if algorithm.group() == first}
    assert leading == {
        "monitorsite",
        "deformationanalysis",
        "adjustsurvey",
        "estimatetransformation",
        "preanalyze",
    }


def test_help_opens_a_page_of_the_manual_on_the_algorithm(plugin):
    for algorithm in plugin.provider.algorithms():
        page = Path(url2pathname(urlparse(algorithm.helpUrl()).path))
        assert page.is_file()
        assert algorithm.name() in page.read_text(encoding="utf-8"), (algorithm.name(), page.name)


def test_a_page_of_the_manual_is_shown_with_its_tables_and_links():
    page = manual.as_html(ROOT / "README.md")
    assert "<table" in page and 'href="docs/deformation.html"' in page
    assert re.search(r"<pre>[^<]*make demo", page) and "CODEBLOCK" not in page
    assert re.search(r'<img src="file://[^"]*/docs/gurpinar.png"', page)
