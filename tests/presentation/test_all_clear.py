"""An all-clear covers only the points that were really measured and tested."""

from pathlib import Path

import numpy as np
import pytest

from geotls import geotls_plugin as api
from geotls.processing_provider.layers.motion_styles import untested_note
from support.running import MEMORY, refusal, run

CASES = Path(__file__).parent / "alarms"
REFERENCES = ["R0", "R1", "R2", "R3", "R4", "R5"]
SETTINGS = {"REFERENCE": ",".join(REFERENCES), "SIGMA": 0.002, "DATUM": 4}
ALL_CLEAR = "No point has reached its limit"


def compare(second, **changes):
    given = {"EPOCH1": CASES / "zero.csv", "EPOCH2": CASES / second, **SETTINGS, "REPORT": MEMORY}
    return run("deformationanalysis", **{**given, **changes})


def without(tmp_path, name, *starts):
    lines = (CASES / name).read_text().splitlines(keepends=True)
    (tmp_path / name).write_text("".join(line for line in lines if not line.startswith(starts)))
    return tmp_path / name


def test_a_lost_prism_is_missing():
    result = compare("lost.csv", ALARM_LIMIT="0.02")
    assert (result["MISSING"], result["ALARMS"], result.codes) == ("P3", "", ["missing"])
    assert ALL_CLEAR not in result.text()
    assert "None of the 11 points that were tested has reached its limit, but 1 could not" in result.text()
    assert 'class="finding alert"' in Path(result["REPORT"]).read_text("utf-8")


def test_a_new_point_is_named_but_is_no_cause_for_a_warning():
    result = compare("zero.csv", EPOCH1=CASES / "lost.csv", ALARM_LIMIT="0.02")
    assert (result["MISSING"], result.codes) == ("", [])
    assert "Measured too seldom to be compared (1): P3." in result.text()
    assert ALL_CLEAR not in result.text()


def test_a_knocked_reference_is_named():
    result = compare("knocked.csv")
    assert (result["REFERENCE_MOVED"], result.codes) == ("R2", ["reference_moved"])
    assert compare("knocked.csv", DATUM=3)["REFERENCE_MOVED"] == "R2"
    assert compare("knocked.csv", REFERENCE="")["REFERENCE_MOVED"] == ""


def test_a_reference_that_was_not_measured_does_not_stop_the_run():
    result = compare("no_pillar.csv")
    assert (result["MISSING"], result["STABLE"], result.codes) == ("R1", "R0,R2,R3,R4,R5", ["missing"])
    assert compare("zero.csv", EPOCH1=CASES / "no_pillar.csv").codes == ["reference_not_measured"]
    settings = {**SETTINGS, "REFERENCE": "R0,R2,R3,R9"}
    said = refusal(
        "deformationanalysis", EPOCH1=CASES / "zero.csv", EPOCH2=CASES / "no_pillar.csv", **settings
    )
    assert "R9 not found" in said


def test_coordinates_that_were_copied_forward_clear_nothing(tmp_path):
    old = next(line for line in (CASES / "zero.csv").read_text().splitlines() if line.startswith("P3"))
    (tmp_path / "copied.csv").write_text((CASES / "lost.csv").read_text() + old + "\n")
    result = compare(tmp_path / "copied.csv", ALARM_LIMIT="0.02")
    assert result.codes == ["limit_unwatched"]
    assert "repeat the earlier ones to the last digit (1): P3" in result.text()
    assert ALL_CLEAR not in result.text()


def test_a_survey_that_is_too_rough_for_its_limit_is_told():
    generator = np.random.default_rng(3)
    first = api.read_points(CASES / "zero.csv")
    second = api.Points(
        first.coordinates + generator.normal(0, 0.002, (12, 3)), first.ids, [0.002] * 11 + [0.05]
    )
    moves = api.analyze_deformation(first, second, reference=REFERENCES, sigma=0.002, datum="levelled")
    (finding,) = api.check_limits(moves, alarm_limit=0.02).warnings
    assert (finding.code, finding.ids) == ("limit_too_fine", ("P5",))


def test_datum_points_that_nothing_checks_are_not_cleared():
    result = compare("knocked.csv", REFERENCE="R0", DATUM=2, SEARCH=2, ALARM_LIMIT="0.1")
    assert "but 1 could not be tested: R0" in result.text()


def test_the_finding_says_which_directions_were_left_out():
    assert "Heights were not compared." in compare("knocked.csv", DIMENSION=2).text()


def campaigns(path=CASES / "campaigns.csv", **changes):
    given = {**SETTINGS, "SIGMA": 0.001, "ALARM_LIMIT": "0.05", "REPORT": MEMORY, **changes}
    return run("estimatevelocities", INPUT=path, **given)


def test_the_latest_velocity_of_campaigns_raises_the_alarm():
    result = campaigns()
    row = result.by_id()["P5"]
    assert (result["ALARMS"], result["SPEEDING"], row["speeding"]) == ("P5", "P5", 1)
    assert row["v"] < 0.03
    # It moved 56.2 mm east in 182 days, and each end is good to 1 mm, besides the datum.
    assert row["v_recent"] == pytest.approx(0.0562 / (182 / 365.25), abs=0.004)
    assert 0.0028 < row["sv_recent"] < 0.0035


def test_a_point_that_the_last_campaign_lacks_is_missing(tmp_path):
    result = campaigns(without(tmp_path, "campaigns.csv", "P5,2025", "R1,2025"))
    assert result["MISSING"] == "R1,P5" and "missing" in result.codes
    assert ALL_CLEAR not in result.text()


def monthly(generator, moves):
    """Five years of ten heights to 1 mm. The last point has ``moves`` at these times."""
    years = 2020 + np.arange(60) / 12
    heights = 100.0 + np.arange(10) + generator.normal(0, 0.001, (60, 10))
    heights[:, -1] += moves(years)
    points = api.Points(heights.ravel(), list("ABCDEFGHIJ") * 60, repeats=True)
    return api.estimate_velocities(points, np.repeat(years, 10), sigma=0.001, reference=list("ABCDE"))


def test_a_run_that_no_single_interval_shows_raises_the_alarm():
    result = monthly(np.random.default_rng(0), lambda years: -0.03 * np.maximum(years - 2024.2, 0))
    assert result.lengths[-1] < 0.005
    assert api.check_limits(result, alarm_limit=0.015).alarms == result.speeding == ["J"]


def test_noise_and_seasons_seldom_pass_for_speeding():
    generator = np.random.default_rng(1)
    phases = generator.uniform(0, 1, 40)
    results = [
        monthly(generator, lambda years, at=at: 0.006 * np.sin(2 * np.pi * (years + at))) for at in phases
    ]
    assert sum(bool(result.speeding) for result in results) <= 2
    assert sum(result.latest.is_significant[:-1].any() for result in results) <= 4


def with_rows(tmp_path, *rows):
    (tmp_path / "more.csv").write_text((CASES / "campaigns.csv").read_text() + "\n".join(rows) + "\n")
    return tmp_path / "more.csv"


def test_a_last_campaign_that_is_all_gaps_clears_nothing(tmp_path):
    result = campaigns(with_rows(tmp_path, "R0,2025-10-15,,,", "P5,2025-10-15,,,"), ALARM_LIMIT="0.5")
    assert (len(result["MISSING"].split(",")), result.codes) == (12, ["missing"])
    assert "No point could be tested against its limit." in result.text()


def test_a_point_with_nothing_but_gaps_is_missing(tmp_path):
    path = with_rows(tmp_path, "R9,2024-10-15,,,", "R9,2025-04-15,,,")
    assert campaigns(path, REFERENCE="R0,R1,R2,R9", REPORT=None)["MISSING"] == "R9"


def test_a_point_that_was_measured_alone_is_not_cleared_by_its_own_datum(tmp_path):
    name, _, x, *rest = (CASES / "campaigns.csv").read_text().splitlines()[-2].split(",")
    path = with_rows(tmp_path, ",".join([name, "2025-06-01", f"{float(x) + 0.1:.4f}", *rest]))
    result = campaigns(path, REFERENCE="", DATUM=6, VARIANCE=2, SEARCH=3, ALARM_LIMIT="0.5")
    assert "measured_alone" in result.codes
    assert "No point could be tested against its limit." in result.text()


def test_one_survey_given_twice_needs_a_look():
    result = compare("zero.csv")
    assert "would have been found" not in result.text()
    assert 'class="finding alert"' in Path(result["REPORT"]).read_text("utf-8")


def test_with_no_references_the_finding_says_what_it_cannot_see():
    assert "A movement that they all share cannot be seen." in compare("knocked.csv", REFERENCE="").text()


def test_a_slide_in_one_jerk_is_in_the_finding_with_its_size(tmp_path):
    days = np.arange("2024-01-01", "2024-12-01", dtype="datetime64[D]")
    heights = 50 + np.random.default_rng(0).normal(0, 0.0003, len(days)) - 0.2 * (np.arange(len(days)) >= 274)
    (tmp_path / "jerk.csv").write_text(
        "id,date,z\n" + "".join(f"A,{d},{z:.4f}\n" for d, z in zip(days, heights))
    )
    result = run("analyzeseries", INPUT=tmp_path / "jerk.csv", REPORT=MEMORY)
    assert "The largest is 200 mm, at A on" in result.text()
    assert 'class="finding alert"' in Path(result["REPORT"]).read_text("utf-8")


def test_the_layer_remembers_the_points_that_it_lacks():
    assert untested_note(compare("lost.csv", REPORT=None).layer()) == "Not measured or not tested (1): P3."


@pytest.mark.parametrize(
    ("values", "missing"), [("0 -1.4 -3.1 -4.5 -6.0 0", "B"), ("0 -1.4 -3.1 -2.9 -1.5 0", "")]
)
def test_a_zero_in_a_settlement_book_is_a_gap_only_if_the_point_leapt_to_it(tmp_path, values, missing):
    calm = [0, 0.2, -0.1, 0.3, 0, 0.1]
    rows = (f"{2018 + year}-04-15,{a},{b}\n" for year, (a, b) in enumerate(zip(calm, values.split())))
    (tmp_path / "book.csv").write_text("Date,A (mm),B (mm)\n" + "".join(rows))
    assert run("analyzeseries", INPUT=tmp_path / "book.csv")["MISSING"] == missing
