"""Warning and alarm limits."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotls.geotls_plugin import GeoTLSError, Points, analyze_deformation
from geotls.geotls_plugin.monitoring.alarms import check_limits
from support.presenting import AWKWARD, MOVES, SETTLEMENT, legend_of, site
from support.running import EXAMPLES, MEMORY, refusal, run


def levels(result):
    return {name: row["alarm"] for name, row in result.by_id().items() if row["alarm"]}


def finding(result):
    return result.text().split("Date of the report")[1].split(maxsplit=1)[1]


@pytest.mark.parametrize(("warning", "alarm"), [(0.02, 0.03), ("0,02", "0.030"), ("20 mm", "3cm")])
def test_a_point_at_a_limit_has_reached_it(warning, alarm):
    """The lengths are 45, 20, 15 and 30 mm."""
    result = run("deformationanalysis", **site(), WARNING_LIMIT=warning, ALARM_LIMIT=alarm)
    assert levels(result) == {"sank": 2, "rose": 1, "both": 2}
    assert (result["ALARMS"], result["WARNINGS"]) == ("sank,both", "")


def test_limits_colour_the_stored_points_and_lead_the_finding(tmp_path):
    limits = {"WARNING_LIMIT": 0.02, "ALARM_LIMIT": 0.04}
    result = run("deformationanalysis", **site(), **limits, OUTPUT=tmp_path / "a.gpkg", REPORT=MEMORY)
    drawn = {name: entry for name, (entry,) in legend_of(result.layer()).items()}
    three = [drawn[name] for name in ("sank", "both", "slid")]
    assert [label for label, _ in three] == [
        "Alarm – Moved down",
        "Warning – Moved down and horizontally",
        "Moved horizontally",
    ]
    assert len({symbol.color().name() for _, symbol in three}) == 3
    assert len({symbol[0].strokeWidth() for _, symbol in three}) == 3
    assert finding(result).startswith(
        "At or over the alarm limit: sank (45.0 mm). At or over the warning limit: both (30.0 mm), rose"
    )


def test_each_point_has_its_own_limit():
    own = [None] * 5 + [50.0, 10.0, 15.0, None]
    parameters = site(**{"allowed (mm)": own})
    result = run("deformationanalysis", **parameters, ALARM_LIMIT="allowed (mm)", REPORT=MEMORY)
    assert levels(result) == {"rose": 2, "slid": 2}
    assert result.by_id()["sank"]["alarm_lim"] == pytest.approx(0.05)
    assert "No limit is set for still, both." in result.text()


def test_limits_and_references_from_a_turkish_spreadsheet(tmp_path):
    head, *rows = SETTLEMENT["EPOCH1"].read_text().replace(",", ";").replace(".", ",").splitlines()
    rows = [row + (";;pilye" if row.startswith("R") else ";27,5;prizma") for row in rows]
    (tmp_path / "a.csv").write_text("\n".join(["Şantiye", f"{head};Sınır (mm);Tür", *rows]), "cp1254")
    given = {"EPOCH1": tmp_path / "a.csv", "REFERENCE": None, "REFERENCE_WHERE": "\"Tür\" = 'pilye'"}
    result = run("deformationanalysis", **SETTLEMENT | given, ALARM_LIMIT="Sınır")
    assert result["STABLE"] == SETTLEMENT["REFERENCE"]
    assert result["ALARMS"] == run("deformationanalysis", **SETTLEMENT, ALARM_LIMIT=0.0275)["ALARMS"] != ""


def test_without_limits_nothing_is_an_alarm():
    result = run("deformationanalysis", **SETTLEMENT, REPORT=MEMORY)
    assert (levels(result), result["ALARMS"]) == ({}, "")
    assert "alarm limit" not in result.text().lower()


def test_the_finding_says_when_no_limit_is_reached_and_when_the_survey_is_too_coarse():
    calm = run("deformationanalysis", **site(), ALARM_LIMIT=0.1, REPORT=MEMORY)
    assert finding(calm).startswith("No point has reached its limit.")
    coarse = run("deformationanalysis", **{**site(), "SIGMA": 0.005}, ALARM_LIMIT=0.015, REPORT=MEMORY)
    assert "slid is within its measuring error" in coarse.text()


def test_velocities_have_limits_in_metres_a_year():
    result = run(
        "estimatevelocities", INPUT=EXAMPLES / "slope/campaigns.csv", WARNING_LIMIT=0.02, ALARM_LIMIT=0.03
    )
    rows = result.by_id()
    late = rows.pop("S4")  # it began late, so its mean is under the limit and its latest velocity over it
    assert (late["v"] < 0.03 < late["v_recent"], late["alarm"]) == (True, 2)
    assert {name: row["alarm"] for name, row in rows.items()} == {
        name: (row["v"] >= 0.02) + (row["v"] >= 0.03) for name, row in rows.items()
    }
    assert result["ALARMS"] == "S3,S4"


def test_a_limit_typed_in_millimetres_is_told():
    assert "give 0.02" in run("deformationanalysis", **site(), ALARM_LIMIT=20)["WARNINGS"]


@pytest.mark.parametrize(
    ("limits", "message"),
    [
        ({"WARNING_LIMIT": 0.04, "ALARM_LIMIT": 0.02}, "warning limit is above the alarm limit"),
        ({"ALARM_LIMIT": -0.02}, "'Alarm limit (m)' (ALARM_LIMIT) must be greater than 0"),
        ({"ALARM_LIMIT": "nan"}, "neither a number nor a field"),
        ({"WARNING_LIMIT": AWKWARD}, "The fields are: id, sort, blank"),
        ({"ALARM_LIMIT": "sort"}, "'pillar' in the field 'sort' is not a number"),
        ({"ALARM_LIMIT": "blank"}, "the field 'blank' is empty"),
    ],
)
def test_bad_limits_are_refused(limits, message):
    parameters = site(sort=["pillar"] * len(MOVES), blank=[None] * len(MOVES))
    assert message in refusal("deformationanalysis", **parameters, **limits)


def _levelling(millimetres):
    heights = 100.0 + np.arange(len(millimetres) + 2)
    moved = heights + np.array([0, 0, *millimetres]) / 1000
    return analyze_deformation(Points(heights, sigmas=0.001), Points(moved, sigmas=0.001), datum="none")


@given(st.lists(st.integers(-60, 60), min_size=1, max_size=8), st.integers(1, 30), st.integers(0, 30))
def test_levels_agree_with_whole_millimetres(moves, warning, more):
    alarms = check_limits(
        _levelling(moves), warning_limit=warning / 1000, alarm_limit=(warning + more) / 1000
    )
    assert alarms.alarm[2:].tolist() == [(abs(mm) >= warning) + (abs(mm) >= warning + more) for mm in moves]


def test_in_python_a_limit_for_an_unknown_point_is_told():
    result = _levelling([30])
    alarms = check_limits(result, alarm_limit={"3": 0.02, "33": 0.02})
    assert alarms.alarms == ["3"]
    assert "There is a limit for 33" in alarms.warnings[0]
    with pytest.raises(GeoTLSError, match="greater than 0"):
        check_limits(result, alarm_limit=0.0)
