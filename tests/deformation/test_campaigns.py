"""Velocities: campaigns of several days, an estimated precision, and the checks of the assumptions."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotls.geotls_plugin import GeoTLSError, Points, analyze_deformation, estimate_velocities
from support.running import EXAMPLES, MEMORY, refusal, run, table_of

SIGMAS = np.array([0.002, 0.002, 0.004])
STATED = {"sigma": 0.002, "sigma_up": 0.004}
SLOPE = {"INPUT": EXAMPLES / "slope/campaigns.csv", "INPUT_CRS": "EPSG:5254"}


def series(seed, years, count=12, speed=0.03):
    """(campaigns, points, 3), in which the last two points slide."""
    random = np.random.default_rng(seed)
    places = random.uniform(0, 1, (count, 3)) * [1000, 1000, 30]
    speeds = np.outer(np.arange(count) >= count - 2, [speed, 0, -speed])
    return random.normal(places + speeds * (np.array(years) - years[0])[:, None, None], SIGMAS)


def estimate(seen, years, **options):
    count = seen.shape[1]
    points = Points(seen.reshape(-1, seen.shape[2]), [*range(count)] * len(years), repeats=True)
    return estimate_velocities(points, np.repeat(years, count).tolist(), **options)


def test_with_no_datum_every_point_may_move():
    result = run(
        "estimatevelocities",
        INPUT=Path(__file__).with_name("faults") / "all_move.csv",
        DATUM=3,
        REPORT=MEMORY,
    )
    assert (result["MOVED"], result["SURE"], result["STABLE"], result["WARNINGS"]) == ("A,B", "A,B", "", "")
    assert_allclose(result.array("ve").ravel(), [0.1, 0.2])


def test_with_no_datum_the_precision_comes_from_the_lines():
    years = 2020 + np.arange(7.0)
    seen = series(0, years, count=2, speed=0.1)
    result = estimate(seen, years, datum="none", variance="estimated")
    squares = np.polyfit(years - 2020, seen.reshape(7, 6), 1, full=True)[1].reshape(2, 3)
    assert (result.sure, result.stable) == (["0", "1"], [])
    assert_allclose(
        [result.factor_h, result.factor_v], np.sqrt([squares[:, :2].mean() / 5, squares[:, 2].mean() / 5])
    )


def several_days():
    """Three campaigns of four days, each in its own datum. Point 0 is measured daily; 7 slides 2 m a year."""
    random = np.random.default_rng(1)
    places, rows = random.uniform(0, 500, (8, 2)), []
    for start in (date(2021, 3, 1), date(2021, 9, 28), date(2022, 12, 30)):
        shift = random.normal(0, 1, 2)
        for point, day in [*((point, point // 2) for point in range(8)), (0, 1), (0, 2), (0, 3)]:
            day = start + timedelta(days=day)
            slid = [2.0 * (point == 7) * (day - date(2021, 1, 1)).days / 365, 0]
            rows.append((point, day.isoformat(), random.normal(places[point] + slid + shift, 0.0005)))
    ids, days, coordinates = zip(*rows)
    return ids, days, np.array(coordinates)


def test_campaigns_that_last_several_days():
    ids, days, coordinates = several_days()
    options = {"INPUT": table_of(coordinates, ids, date=days), "SIGMA": 0.0005}
    assert "WINDOW" in refusal("estimatevelocities", **options)
    result = run("estimatevelocities", **options, WINDOW=1)
    rows = result.by_id()
    assert (result["SURE"], result["UNSTEADY"], result["WARNINGS"]) == ("7", "", "")
    assert {row["campaigns"] for row in rows.values()} == {3}
    assert rows["7"]["ve"] == pytest.approx(2, abs=0.002)
    assert "WINDOW" in refusal("estimatevelocities", **options, WINDOW=600)


def test_a_point_measured_again_is_averaged_and_checked():
    ids, days, coordinates = several_days()
    result = estimate_velocities(Points(coordinates, ids, 0.0005, repeats=True), days, window=3, datum="none")
    assert_allclose(result.local_sigmas[0, :2], result.local_sigmas[2, :2] / 2, rtol=0.01)
    assert_allclose(result.history(7)[0][0], 2021 + 62 / 365)
    coordinates[9] += 0.05
    result = estimate_velocities(Points(coordinates, ids, 0.0005, repeats=True), days, window=3)
    assert any("the measurements of 0 disagree" in text for text in result.warnings)


def test_too_many_campaigns_point_to_the_series():
    years = 2000 + np.arange(401) / 365
    with pytest.raises(GeoTLSError, match="analyzeseries"):
        estimate(np.zeros((401, 2, 1)), years, sigma=0.002)


@pytest.mark.parametrize("kind", ["white", "season", "walk"])
def test_a_pattern_in_the_residuals_points_to_the_series(kind, heard):
    years = 2020 + np.arange(24) / 8
    seen = series(2, years)
    if kind == "season":
        seen[:, 11, 2] += 0.012 * np.sin(2 * np.pi * years)
    elif kind == "walk":
        seen[:, 6:] += np.random.default_rng(0).normal(0, SIGMAS, (24, 6, 3)).cumsum(axis=0)
    findings = estimate(seen, years, reference=range(6), **STATED).findings
    assert "correlated_campaigns" in findings if kind == "walk" else not findings
    assert any("of 11 swing with the seasons" in note for note in heard.notes) == (kind == "season")


@pytest.mark.parametrize("campaigns", [2, 3, 8])
def test_the_precision_is_estimated_in_spite_of_a_blunder(campaigns):
    years = 2020 + np.arange(campaigns) * 2.0
    seen = series(3, years, count=24)
    seen[1, 0] += 0.1
    result = estimate(seen, years, variance="estimated")
    assert {"22", "23"} <= set(result.sure) <= {"0", "22", "23"}
    assert "0" not in result.stable
    assert_allclose([result.factor_h, result.factor_v], [0.002, 0.004], rtol=0.3)


@pytest.mark.parametrize("datum", ["similarity", "levelled_scaled"])
def test_two_campaigns_share_everything_with_a_deformation_analysis(datum):
    seen = series(4, [2020, 2022])
    seen[1] = seen[1] @ [[1, 1e-5, 0], [-1e-5, 1, 0], [0, 0, 1]] + 0.2
    options = {"reference": range(8), "variance": "estimated", "datum": datum, "search": "trust"}
    speeds = estimate(seen, [2020, 2022], **options)
    moves = analyze_deformation(*(Points(item, range(12)) for item in seen), **options)
    assert_allclose(
        [speeds.factor_h, speeds.factor_v, speeds.dof], [moves.factor_h, moves.factor_v, moves.dof], 1e-3
    )
    assert_allclose(speeds.p_value, moves.p_value, rtol=0.01)
    assert_allclose(2 * speeds.mdd, moves.mdd, rtol=1e-3)
    assert_allclose(speeds.changes[0].values, moves.change.values, rtol=1e-3, atol=1e-9)
    assert_allclose(speeds.changes[0].sigmas, moves.change.sigmas, rtol=1e-3)


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("tilt", "Campaign of 2023-01-01: The datum took up a tilt"),
        ("swap", "In the campaign of 2022-01-01, these points have changed places: 8 ↔ 9"),
        ("copy", "very same coordinates: 2021-01-01 = 2022-01-01"),
        ("metres", "agree far better"),
        ("optimism", "scatter by"),
    ],
)
def test_faults_are_told(fault, words):
    years = 2020 + np.arange(4.0)
    seen, options = series(5, years), dict(STATED)
    if fault == "tilt":
        seen[:, :, 2] += 2e-5 * seen[:, :, 0] * np.arange(4)[:, None]
    elif fault == "swap":
        seen[2, [8, 9]] = seen[2, [9, 8]]
    elif fault == "copy":
        seen[2] = seen[1]
    else:
        options = {"sigma": 2.0} if fault == "metres" else {"sigma": 0.0012, "sigma_up": 0.0024}
    assert any(words in text for text in estimate(seen, years, **options).warnings)


def test_the_report_shows_each_campaigns_datum():
    result = run("estimatevelocities", **SLOPE, DATUM=4, VARIANCE=1, REPORT=MEMORY)
    assert (result["SURE"], result["WARNINGS"]) == ("S1,S2,S3,S4,S5", "")
    assert result["FACTOR_H"] == pytest.approx(1, abs=0.2)
    table = result.text().split("each campaign onto the first")[1]
    assert "2023-05-08" in table
    assert "Turn about the vertical" in table
    assert "Tilt about" not in table


@pytest.mark.parametrize(
    ("offsets", "words"),
    [
        ([0, 0, 0.28, 0, 0, 0], "off the line of the others at 9 (2022-01-01)"),
        ([0, 0, 0, 0, 0, 0.07], "off the line of the others at 9 (2025-01-01)"),
        ([0, 0.35, 0.7, 0.7, 0.35, 0], "The velocity of 9 is not significant"),
    ],
)
def test_a_velocity_that_misleads_is_told(offsets, words):
    years = 2020 + np.arange(6.0)
    seen = series(6, years)
    seen[:, 9, 0] += offsets
    (warning,) = estimate(seen, years, reference=range(8), datum="levelled", **STATED).warnings
    assert words in warning


def test_with_no_datum_and_two_campaigns_a_common_movement_is_not_taken_as_noise():
    seen = series(7, [2020, 2021], speed=0.0)
    seen[1, :, 2] -= 0.05
    assert estimate(seen, [2020, 2021], datum="none", variance="estimated").is_sure.all()
