"""An all-clear holds only for points that were really measured and tested."""

from pathlib import Path

import numpy as np
import pytest

from geotls.geotls_plugin import (
    Points,
    analyze_series,
    check_limits,
    estimate_velocities,
    read_campaigns,
    read_series,
)
from simulated_series import daily, failing, noise
from support.running import run

DATA = Path(__file__).parent / "data"
LOST = (DATA / "zeros_at_the_end.csv").read_text()
ZEROS = "0.0000,0.0000,0.0000"
LAST_SEEN = [line for line in LOST.splitlines() if line.startswith("P2") and ZEROS not in line][-1]


def analysed(series, **settings):
    """From offsets by id, for the first days of each."""
    ids = [name for name, values in series.items() for _ in values]
    dates = np.concatenate([daily(len(values)) for values in series.values()])
    points = Points(np.vstack(list(series.values())) + 50, ids, repeats=True)
    return analyze_series(points, dates, seasonal="never", **settings)


def quiet(count=120, seed=0):
    return noise(np.random.default_rng(seed), count, 3, 1)


def test_a_slope_that_runs_away_in_its_last_days_raises_the_alarm(tmp_path):
    result = run(
        "analyzeseries", INPUT=DATA / "failing.csv", ALARM_LIMIT=0.3, SEASONAL=1, REPORT=tmp_path / "a.html"
    )
    (row,) = result.rows()
    assert (result["ALARMS"], result["SPEEDING"], row["spikes"], result["FINDINGS"]) == ("P1", "P1", 0, "")
    assert row["v_now"] == pytest.approx(0.030 * 365.25, rel=0.2)
    assert "2024-07-18" <= row["fail_from"] <= row["fail_date"] <= row["fail_to"] <= "2024-07-25"
    assert "Forecast of failure: P1 on" in result.text()
    assert "no forecast does not mean safe" in result.text()
    assert "The inverse velocity of P1" in result.text()


@pytest.mark.parametrize("size", [0.008, 0.015, 0.05, 2.0])
def test_one_wild_position_raises_no_alarm_and_gets_no_all_clear(size):
    series = {f"P{seed}": quiet(seed=seed) for seed in range(15)}
    for values in series.values():
        values[-1, 0] += size
    result = analysed(series)
    assert (check_limits(result, alarm_limit=0.3).alarms, result.forecasts) == ([], {})
    assert size < 0.01 or result.untested == list(series)


def test_a_forecast_holds_the_true_day():
    way = 0.1 / 365.25 * failing(500, 300, 510)
    result = analysed({"A": quiet(500) + way * [0.6, 0, -0.8], "B": quiet(500, 1)})
    (_, earliest, latest), true = result.forecasts["A"], str(daily(511)[-1])
    assert (list(result.forecasts), result.speeding) == (["A"], ["A"])
    assert earliest <= true <= latest


@pytest.mark.parametrize(
    ("written", "code"),
    [
        (ZEROS, "fill_values"),
        ("-9999,-9999,-9999", "fill_values"),
        ("999999.999,999999.999,9999.99", "fill_values"),
        ("1e30,1e30,1e30", "fill_values"),
        ("412100.0,4540037.0,0", "fill_values"),
        (LAST_SEEN.split(",", 2)[2], "repeated_position"),
        (",,", None),
    ],
)
def test_a_lost_prism_is_missing(tmp_path, written, code):
    (tmp_path / "a.csv").write_text(LOST.replace(ZEROS, written))
    settings = {"ALARM_LIMIT": 0.5, "SEASONAL": 1, "INPUT_CRS": "EPSG:5254", "REPORT": tmp_path / "a.html"}
    result = run("analyzeseries", INPUT=tmp_path / "a.csv", **settings)
    assert (result["MISSING"], result["ALARMS"], result.by_id()["P2"]["epochs"]) == ("P2", "", 25)
    assert set(result.codes) - {"speeding_untested"} == {"missing", code} - {None}
    assert "No point has reached its limit" not in result.text()
    assert "could not be tested: P2" in result.text()


def test_scattered_zeros_are_gaps_in_a_file_and_in_arrays():
    path = DATA / "zeros_scattered.csv"
    cells = np.loadtxt(path, str, delimiter=",", skiprows=1)
    for given in (read_series(path), (Points(cells[:, 2:], cells[:, 0], repeats=True), cells[:, 1])):
        result = analyze_series(*given, seasonal="never")
        assert result.moved == ["P2"]
        assert result.lengths[result.points.ids.index("P2")] == pytest.approx(0.136, abs=0.003)
        assert "fill_values" in result.findings


def test_an_instrument_that_finds_nothing_leaves_all_points_missing(tmp_path):
    rows = [f"{name},{day},," for day in daily(3, "2024-04-30") for name in ("P1", "P3", "P9")]
    (tmp_path / "a.csv").write_text(LOST + ",\n".join(rows) + ",\n")
    assert sorted(analyze_series(*read_series(tmp_path / "a.csv")).missing) == ["P1", "P2", "P3", "P9"]


def test_fill_values_in_campaigns(tmp_path):
    rows = [
        f"{name},{year}-05-01,{100 + place + year * 1e-4:.4f}"
        for year in range(2020, 2024)
        for place, name in enumerate("ABC")
    ]
    (tmp_path / "a.csv").write_text(
        "\n".join(["id,date,z", *rows, "A,2024-05-01,100.2024", "B,2024-05-01,101.2024", "C,2024-05-01,-999"])
    )
    result = run("estimatevelocities", INPUT=tmp_path / "a.csv", SIGMA=0.001, ALARM_LIMIT=0.01)
    assert (result["MISSING"], result["ALARMS"], result["MOVED"]) == ("C", "", "")
    assert "fill_values" in result.codes
    (tmp_path / "b.csv").write_text(
        "\n".join(["id,date,z", *rows, *(f"{name},2024-05-01,0" for name in "ABC")])
    )
    result = estimate_velocities(*read_campaigns(tmp_path / "b.csv"), sigma=0.001, datum="none")
    assert (result.findings[:2], result.missing) == (["fill_values", "missing"], ["A", "B", "C"])


def test_good_coordinates_that_look_like_fill_values_stay():
    values = np.round(quiet() + np.array([999.999, 0, 99.9]), 3)
    result = analyze_series(Points(values, ["A"] * 120, repeats=True), daily(120), seasonal="never")
    assert (len(result.tracks[0].days), result.warnings) == (120, ())


def test_who_is_missing_new_or_never_measured_anew():
    result = analysed({"A": quiet(), "B": quiet(119), "C": np.zeros((120, 3)), "D": quiet(3)})
    assert (result.missing, result.untested) == (["B", "D"], ["B", "D", "C"])


def test_a_point_that_is_back_for_one_day_is_not_cleared():
    kept = np.r_[:200, 299]
    result = analyze_series(Points(quiet(300)[kept] + 50, "A" * 201, repeats=True), daily(300)[kept])
    assert (result.missing, result.untested) == ([], ["A"])


def test_usual_dropouts_and_a_slow_cycle_are_not_missing():
    random = np.random.default_rng(1)
    times = np.datetime64("2024-01-01T00:00") + np.arange(4000) * 10  # ten points in turn, with no pause
    kept = random.random(4000) > 0.1
    points = Points(quiet(4000)[kept] + 50, (np.arange(4000) % 10)[kept], repeats=True)
    assert analyze_series(points, times[kept], recent=3).missing == []


def test_a_reference_that_moves_or_was_lost_early():
    corners = [[0, 0, 0], [90, 0, 2], [90, 80, 4], [0, 80, 1], [40, 120, 3]]
    series = {f"R{number}": quiet(seed=number) + corner for number, corner in enumerate(corners)}
    series["R2"][60:] += 0.03
    result = analysed({**series, "R9": quiet(2)}, reference=[*series, "R9"], datum="translation")
    assert (result.reference_moved, result.missing) == (["R2"], ["R9"])
    assert {"reference_moved", "missing"} <= set(result.findings)
