"""The pre-analysis, against closed formulas and against the adjustment of what it planned."""

from itertools import combinations

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import optimize, special, stats

from geotls import geotls_plugin as api
from geotls.geotls_plugin.planning.preanalysis import preanalyze
from support.running import EXAMPLES, MEMORY, make_layer, point_layer, refusal, run

PLACES = np.array([[500000, 4400000], [500300, 4400000], [500150, 4400260], [500150, 4400090.0]])
PAIRS = [(a, b) for a in range(3) for b in range(4) if a != b]


def stations(**columns):
    return point_layer(PLACES, "EPSG:5254", id=list("ABCP"), **columns)


def drawn(pairs, **columns):
    wkt = ["LineString ({} {}, {} {})".format(*PLACES[a] + 2, *PLACES[b] - 1) for a, b in pairs]
    return make_layer("LineString", "EPSG:5254", wkt, **columns or {"note": ["a"] * len(pairs)})


def power_of(rank, dof, level):
    limit = stats.f.isf(level, rank, dof)
    return optimize.brentq(lambda value: 0.2 - special.ncfdtr(rank, dof, value, limit), 1, 600)


def test_lines_drawn_between_clicked_points_are_full_sights():
    outputs = dict.fromkeys(("RELIABILITY", "ELLIPSES", "REPORT"), MEMORY)
    result = run(
        "preanalyze",
        STATIONS=stations(role=list("rrro")),
        OBSERVATIONS=drawn(PAIRS),
        REFERENCE="A,B,C",
        **outputs,
    )
    rows = result.rows("RELIABILITY")
    assert [row["name"] for row in rows[:3]] == ["A–B direction", "A–B zenith_angle", "A–B slope_distance"]
    assert (result["DOF"], result.codes) == (27 - 12 - 3 + 4, [])
    assert sum(row["redundancy"] for row in rows) == pytest.approx(result["DOF"])
    lam = power_of(1, result["DOF"] - 1, 1 - 0.95 ** (1 / 27))
    assert_allclose(
        [row["mdb"] for row in rows], [row["sigma"] * (lam / row["redundancy"]) ** 0.5 for row in rows], 1e-5
    )
    assert (result.by_id()["P"]["role"], len(result.rows("ELLIPSES"))) == ("o", 4)
    assert f"a movement of {1e3 * result.by_id()['P']['mdd']:.1f} mm" in result.text()


def test_a_polar_point_by_hand():
    table = make_layer(from_id="AA", to_id="BP")
    result = run(
        "preanalyze", STATIONS=stations(), OBSERVATIONS=table, FIXED="A,B", DISTANCE_MM=2, DISTANCE_PPM=0
    )
    length, mgon, point = np.hypot(150, 90), np.pi / 200_000, result.by_id()["P"]
    assert np.hypot(point["sx"], point["sy"]) == pytest.approx(
        np.hypot(0.002, length * 0.5 * mgon * 2**0.5), 1e-3
    )
    assert point["sz"] == pytest.approx(length * mgon, 1e-3)
    assert result.codes == ["unchecked"]


def test_levelling_with_no_positions():
    lines = make_layer(from_id="ABCAB", to_id="BCAPP", type=["dh"] * 5, **{"sigma (mm)": [1.0] * 5})
    result = run(
        "preanalyze",
        STATIONS=make_layer(id="ABCP", z=[1.0, 2, 3, 4]),
        OBSERVATIONS=lines,
        FIXED="A",
        REPORT=MEMORY,
    )
    point = result.by_id()["P"]
    assert point["sz"] == pytest.approx(0.001 * (5 / 8) ** 0.5)
    assert point["mdd"] > point["sz"] * 2**0.5 * 2.8


def test_baselines_as_in_an_evaluated_plan():
    given = {"STATIONS": stations(), "BASELINES": drawn(list(combinations(range(4), 2)))}
    result, plan = (
        run("preanalyze", **given, RELIABILITY=MEMORY),
        run("evaluateplan", **given, PRECISION=MEMORY),
    )
    assert_allclose(result.array("redundancy mdb", "RELIABILITY"), plan.array("redundancy mdb"), rtol=1e-5)
    assert_allclose(result.array("sx sy sz"), plan.array("sx sy sz", "PRECISION"), rtol=1e-4)
    together = drawn(list(combinations(range(4), 2)), session=["1"] * 6)
    assert run("preanalyze", STATIONS=stations(), BASELINES=together)["DOF"] == 0


@pytest.mark.parametrize("pairs", [list(combinations("ABCDEF", 2)), [*zip("ABCDEF", "BCDEFA"), ("A", "D")]])
def test_a_plans_detectable_blunder_is_that_of_the_f_test(pairs):
    six = api.Points(np.random.default_rng(0).uniform(0, 3000, (6, 2)), "ABCDEF")
    plan, dof = api.evaluate_plan(six, pairs, 0.003), 3 * (len(pairs) - 5)
    lam = power_of(3, dof - 3, 1 - 0.95 ** (1 / len(pairs)))
    assert_allclose(plan.mdb, 0.003 * np.sqrt(lam / plan.redundancy), rtol=1e-5)


def test_a_plan_gives_the_precision_of_the_survey_and_of_its_comparison():
    spring, autumn = (
        api.read_observations(EXAMPLES / f"wall/{name}.gsi").observations for name in ("spring", "autumn")
    )
    first = api.adjust_terrestrial(spring)
    second = api.adjust_terrestrial(autumn, earlier=first.points)
    plan = preanalyze(first.points.replace(covariance=None), spring, reference="P1,P2,P3,P4,P5")
    assert_allclose(plan.design.mdb * first.applied_factor**0.5, first.mdb, rtol=1e-3)
    moves = api.analyze_deformation(
        first.correlated_points(), second.correlated_points(), reference=plan.reference, datum=plan.datum
    )
    assert_allclose(moves.mdd, plan.mdd * moves.pooled_variance_factor**0.5, rtol=0.02)


def test_likely_mistakes():
    assert "rough places" in refusal("preanalyze", OBSERVATIONS=drawn(PAIRS))
    assert "Give the row a type" in refusal(
        "preanalyze", STATIONS=stations(), OBSERVATIONS=drawn(PAIRS, sigma=[0.001] * 9)
    )
    assert "Q" in refusal(
        "preanalyze", STATIONS=stations(), OBSERVATIONS=make_layer(from_id="AA", to_id="BQ")
    )
    assert "Q" in refusal("preanalyze", STATIONS=stations(), OBSERVATIONS=drawn(PAIRS), REFERENCE="A,B,Q")
    one_way = make_layer(from_id="ABA", to_id="BCP", type=["", "", "direction"])
    assert "P" in refusal("preanalyze", STATIONS=stations(), OBSERVATIONS=one_way)
