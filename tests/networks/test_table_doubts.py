"""What a table of baselines or a plan meant and did not get across is told."""

import pytest

from support.running import EXAMPLES, TRABZON, run

HEADER, *ROWS = (EXAMPLES / "gnss/baselines.csv").read_text().splitlines()
ROWS = [row for row in ROWS if not {"P6", "P7"} <= set(row.split(","))]  # without the planted blunder
PLAN = [f"N{start},N{(start + step - 1) % 11 + 1}" for start in range(1, 12) for step in (1, 2)]


def written(folder, *lines):
    (folder / "table.csv").write_text("\n".join([*lines, ""]), encoding="utf-8")
    return folder / "table.csv"


def adjustment_warnings(folder, *lines):
    return run("adjustnetwork", BASELINES=written(folder, *lines), STATIONS=EXAMPLES / "gnss/control.csv")[
        "WARNINGS"
    ]


def test_a_plain_table_is_not_doubted(tmp_path):
    assert (
        adjustment_warnings(tmp_path, HEADER + ",length,ratio,PDOP", *(row + ",1.5,2.5,3.5" for row in ROWS))
        == ""
    )


def test_a_unit_in_a_title(tmp_path):
    assert "feet" in adjustment_warnings(tmp_path, "# All lengths in US survey feet", HEADER, *ROWS)


def test_covariances_of_unknown_names(tmp_path):
    header = HEADER.replace("cxy", "cov_1").replace("cxz", "cov_2").replace("cyz", "cov_3")
    assert "cov_1, cov_2, cov_3 are not used" in adjustment_warnings(tmp_path, header, *ROWS)


def test_sessions_from_merged_cells(tmp_path):
    merged = [row if row[0] != above[0] else row[1:] for above, row in zip([" ", *ROWS], ROWS)]
    assert "named in one row only" in adjustment_warnings(tmp_path, HEADER, *merged)


@pytest.mark.parametrize(("field", "told"), [("precision", True), ("sigma", False), ("length", False)])
def test_a_plans_precision_of_an_unknown_name(tmp_path, field, told):
    plan = written(tmp_path, f"from,to,{field}", *(row + ",0.005" for row in PLAN))
    assert ("are not used" in run("evaluateplan", STATIONS=TRABZON, BASELINES=plan)["WARNINGS"]) == told


def test_repetitions_are_repeats(tmp_path):
    once = run("evaluateplan", STATIONS=TRABZON, BASELINES=written(tmp_path, "from,to", *PLAN))
    plan = written(tmp_path, "from,to,Repetitions", *(row + ",4" for row in PLAN))
    assert run("evaluateplan", STATIONS=TRABZON, BASELINES=plan).array("sigma") == pytest.approx(
        once.array("sigma") / 2
    )


def test_a_receivers_precision_in_metres():
    assert "multiply it by 1000" in run("optimizebaselines", STATIONS=TRABZON, RECEIVER_MM=0.003)["WARNINGS"]
