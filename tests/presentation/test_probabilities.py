"""What the user sees of the automatic choices: the dialog, the map's classes and the report."""

import re

import pytest

from support.released import algorithm_named
from support.running import EXAMPLES, GURPINAR, MEMORY, MOVED, run

AUTOMATIC = {"DATUM": 6, "VARIANCE": 2, "SEARCH": 3}
EPOCHS = {name: GURPINAR[name] for name in ("EPOCH1", "EPOCH2")}


@pytest.mark.parametrize(
    "name",
    ["deformationanalysis", "estimatevelocities", "baselinestodeformation", "observationstodeformation"],
)
def test_a_dialog_opens_on_them_and_a_script_does_not(name):
    algorithm = algorithm_named(name)
    for key, index in AUTOMATIC.items():
        parameter = algorithm.parameterDefinition(key)
        assert parameter.defaultValueForGui() == index != parameter.defaultValue()


def test_map_and_report_tell_moved_from_probably_moved():
    result = run("deformationanalysis", **EPOCHS, **AUTOMATIC, REPORT=MEMORY)
    rows = result.by_id()
    assert (result["PROBABLE"], result.codes) == (MOVED, [])
    assert 0.5 < rows["9"]["p_moved"] < 0.95 and rows["9"]["movement"] == 7
    assert "4 of 13 points moved: 1896, 1996, 2396, 2496. Probably moved" in result.text()


@pytest.mark.parametrize(
    ("name", "inputs"),
    [("deformationanalysis", EPOCHS), ("estimatevelocities", {"INPUT": EXAMPLES / "slope/campaigns.csv"})],
)
def test_the_settings_that_the_report_states_repeat_its_tests(name, inputs):
    result = run(name, **inputs, **AUTOMATIC, REPORT=MEMORY)
    stated = dict(re.findall(r"\b(DATUM|VARIANCE|SEARCH|REFERENCE)=(\S+)", result.text()))
    again = run(name, **inputs, **stated)
    assert int(stated["DATUM"]) == result["DATUM_USED"] == again["DATUM_USED"]
    assert again.array("t t_crit mdd") == pytest.approx(result.array("t t_crit mdd"), rel=1e-6)
    assert {row["p_moved"] for row in again.rows()} == {None}
