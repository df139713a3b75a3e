"""Plans that can be carried out: receivers, a movement to detect, repeats and second set-ups."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from pyproj import Transformer
from scipy import optimize, stats

from geotls import geotls_plugin as api
from gnss_simulation import observe_plan, site
from support import dense
from support.running import MEMORY, TRABZON, make_layer, read_example, refusal, run, table_of

IDS, PLACES = read_example("trabzon/stations.csv")
RECEIVER = {"RECEIVER_MM": 3, "RECEIVER_PPM": 0.5}
DAM = [[0, 0], [200, 10], [190, 150], [10, 160], [100, 80], [140, 95]]
TRIANGLE = np.array([[0, 0, 1], [1000, 0, 2], [500, 800, 3.0]])
SIDES = {"from_id": ["A", "B", "A"], "to_id": ["B", "C", "C"]}
LAMBDA = optimize.brentq(lambda value: stats.ncx2.sf(stats.chi2.isf(0.05, 3), 3, value) - 0.8, 1, 50)


def pairs_of(result):
    return np.array([[IDS.index(row[end]) for end in ("from_id", "to_id")] for row in result.rows()])


def test_a_precision_that_no_receiver_reaches_is_told():
    plan = run("optimizebaselines", STATIONS=table_of(DAM, "ABCDEF"), REPORT=MEMORY)
    assert plan.array("sigma").min() < 0.001
    assert "no receiver reaches" in plan["WARNINGS"]
    assert "only on paper" in plan.text()
    again = run("evaluateplan", STATIONS=table_of(DAM, "ABCDEF"), BASELINES=plan["OUTPUT"])
    assert "no receiver reaches" in again["WARNINGS"]
    assert run("optimizebaselines", STATIONS=TRABZON)["WARNINGS"] == ""


def test_the_repeats_are_the_fewest_that_reach_each_sigma():
    plan = run("optimizebaselines", STATIONS=TRABZON, SIGMA_1KM=0.003, **RECEIVER)
    length, sigma, repeats = plan.array("length sigma repeats").T
    once = 0.003 + 0.5e-6 * length
    assert (once / np.sqrt(repeats) <= sigma).all()
    assert (once > sigma * np.sqrt(repeats - 1)).all()
    assert repeats.max() > 2
    assert "one observation is not enough" in plan["WARNINGS"]
    easy = run("optimizebaselines", STATIONS=TRABZON, SIGMA_1KM=0.01, **RECEIVER)
    assert (easy["WARNINGS"], set(easy.array("repeats").ravel())) == ("", {1})


def test_a_plan_for_a_movement_against_the_dense_formula():
    given = {"STATIONS": TRABZON, "REFERENCE": "N1,N2,N11", "PRECISION": MEMORY}
    plan = run("optimizebaselines", **given, MIN_MOVEMENT=0.02, REPORT=MEMORY)
    design, reference = dense.incidence(11, pairs_of(plan)), np.isin(range(11), [0, 1, 10])
    change = np.eye(11) - reference / 3
    cofactor = change @ np.linalg.pinv(design.T / plan.array("sigma").ravel() ** 2 @ design, 1e-11) @ change.T
    mdd = plan.array("mdd", "PRECISION").ravel()
    assert_allclose(mdd[~reference], np.sqrt(LAMBDA * 2 * np.diag(cofactor))[~reference], rtol=1e-6)
    assert mdd[~reference].max() == pytest.approx(0.02)
    assert "detect a movement of 20 mm" in plan.text()
    assert_allclose(
        run("evaluateplan", **given, BASELINES=plan["OUTPUT"]).array("mdd", "PRECISION").ravel(), mdd
    )
    other = run("optimizebaselines", **given, MIN_MOVEMENT=0.02, SIGMA_1KM=0.05, SCALING=1)
    assert_allclose(other.array("sigma"), plan.array("sigma"))


@pytest.mark.parametrize("reference", [None, range(4), [0]])
def test_the_planned_movement_is_the_one_that_the_analysis_states(reference):
    random = np.random.default_rng(0)
    places = site(random)
    stations = api.Points(places, range(10))
    plan = api.optimize_baselines(stations, min_movement=0.012, reference=reference)
    exact = observe_plan(random, places, plan.pairs, plan.sigmas)._replace(
        vectors=dense.incidence(10, plan.pairs) @ places
    )
    epoch = api.adjust_network(exact.baselines(api), stations).correlated_points()
    search = "trust" if reference == [0] else "largest"
    result = api.analyze_deformation(epoch, epoch, reference=reference, datum="translation", search=search)
    assert_allclose(result.mdd, plan.mdd[np.array(epoch.ids, int)], rtol=1e-5)


def test_a_plan_for_12_mm_finds_it_in_about_80_per_cent_of_cases():
    random, found, trials = np.random.default_rng(1), 0, 100
    stations, reference = api.Points(PLACES, range(11)), [0, 1, 6, 10]
    plan = api.optimize_baselines(stations, min_movement=0.012, reference=reference)
    later = PLACES + np.outer(np.arange(11) == plan.weakest, [0.008, -0.008, 0.004])
    for _ in range(trials):
        campaigns = (observe_plan(random, truth, plan.pairs, plan.sigmas) for truth in (PLACES, later))
        epochs = [api.adjust_network(item.baselines(api), stations).correlated_points() for item in campaigns]
        result = api.analyze_deformation(*epochs, reference=reference, datum="translation", search="trust")
        found += str(plan.weakest) in result.moved
    assert 68 <= found <= 90


def test_a_small_network_keeps_its_power():
    plan = api.optimize_baselines(api.Points(DAM[:4]), min_movement=0.02, reference=[1, 2])
    size = LAMBDA * (0.02 / plan.mdd[2:].max()) ** 2
    dof = 6 * (len(plan.pairs) - 3)
    assert (
        stats.ncf.sf(stats.f.isf(0.05, 3, dof), 3, dof, size) == pytest.approx(0.75, abs=1e-4) == plan.power
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"MIN_MOVEMENT": 0}, "MIN_MOVEMENT"),
        ({"REFERENCE": "N1,Q"}, "Q not found"),
        ({"RECEIVER_MM": 0}, "above 0"),
    ],
)
def test_refusals(options, words):
    assert words in refusal("optimizebaselines", STATIONS=TRABZON, **options)


def test_a_movement_typed_in_millimetres_is_told():
    assert "is in metres" in run("optimizebaselines", STATIONS=TRABZON, MIN_MOVEMENT=12)["WARNINGS"]


def test_the_report_says_what_the_best_fit_costs():
    best, sure = (
        run("optimizebaselines", STATIONS=TRABZON, SCALING=index, REPORT=MEMORY) for index in (1, 0)
    )
    ratio = (sure.array("sigma") / best.array("sigma")).mean()
    assert (
        f"is then {ratio:.2f} times the one below, which takes {ratio**-2:.2f} times as much" in best.text()
    )
    assert "only on average" not in sure.text()


@pytest.mark.parametrize(
    ("fields", "crs"), [("sx sy sz", None), ("sx sy sz", "EPSG:32637"), ("se sn su", "EPSG:32637")]
)
def test_a_precision_for_each_component_is_used(fields, crs):
    stations = {
        "STATIONS": table_of(np.add(TRIANGLE, [5e5, 45e5, 0]), "ABC"),
        "STATIONS_CRS": crs,
        "PRECISION": MEMORY,
    }
    sigmas = dict(zip(fields.split(), ([value] * 3 for value in (0.002, 0.002, 0.02))))
    result = run("evaluateplan", **stations, BASELINES=make_layer(**SIDES, **sigmas), REPORT=MEMORY)
    again = run("evaluateplan", **stations, BASELINES=result["OUTPUT"])
    for item in (result, again):
        expected = np.tile([0.002, 0.002, 0.02], (3, 1)) * np.sqrt(2 / 9)
        assert_allclose(item.array("sx sy sz", "PRECISION"), expected, rtol=1e-4)
        worst = dense.equivalence(TRIANGLE, [(0, 1), (1, 2), (0, 2)], np.full(3, 0.25), 0.005)
        assert item["EQUIVALENCE"] == pytest.approx(worst, rel=1e-3)
        assert item["WARNINGS"] == ""


def test_three_sigmas_in_python():
    stations, sides = api.Points(TRIANGLE, "ABC"), list(zip(*SIDES.values()))
    plan = api.evaluate_plan(stations, sides, [[0.002, 0.002, 0.02]] * 3)
    assert_allclose(plan.semi_axes[0], np.multiply([0.002, 0.002, 0.02], np.sqrt(2 / 9)))
    with pytest.raises(api.GeoTLSError, match="or three for each"):
        api.evaluate_plan(stations, sides, [0.002, 0.02])


def test_a_schedule_has_a_row_for_each_repeat():
    plan = run("optimizebaselines", STATIONS=TRABZON, SIGMA_1KM=0.003, **RECEIVER)
    schedule = run("plansessions", STATIONS=TRABZON, BASELINES=plan["OUTPUT"], RECEIVERS=4)
    wanted = {(row["from_id"], row["to_id"]): row["repeats"] for row in plan.rows()}
    assert (
        Counter(ends[:2] for ends in {(r["from_id"], r["to_id"], r["session"]) for r in schedule.rows()})
        == wanted
    )
    assert [row["repeat"] for row in schedule.rows()] == [
        n + 1 for most in wanted.values() for n in range(most)
    ]
    again = run("plansessions", STATIONS=TRABZON, BASELINES=schedule["OUTPUT"])
    assert len(again.rows()) == len(schedule.rows())
    evaluated = run("evaluateplan", STATIONS=TRABZON, SIGMA_1KM=0.003, BASELINES=schedule["OUTPUT"])
    assert evaluated["EQUIVALENCE"] == pytest.approx(plan["EQUIVALENCE"])


@pytest.mark.parametrize("repeats", [0.0, 1.5, 1e5])
def test_repeats_that_cannot_be_observed_are_refused(repeats):
    plan = make_layer(**SIDES, repeats=[1.0, repeats, None])
    assert "repeats" in refusal("plansessions", STATIONS=table_of(TRIANGLE, "ABC"), BASELINES=plan)


def test_every_station_can_be_set_up_twice_and_the_schedule_says_where():
    given = {
        "STATIONS": TRABZON,
        "BASELINES": run("optimizebaselines", STATIONS=TRABZON)["OUTPUT"],
        "RECEIVERS": 4,
    }
    once, twice = run("plansessions", **given), run("plansessions", **given, OCCUPATIONS=2, REPORT=MEMORY)

    def single(result):
        visits = {(row[end], row["session"]) for row in result.rows() for end in ("from_id", "to_id")}
        return [name for name in IDS if Counter(station for station, _ in visits)[name] == 1]

    assert f"antenna height there: {', '.join(single(once))}." in once["WARNINGS"]
    assert (single(twice), twice["WARNINGS"], twice["SESSION_COUNT"], len(twice.rows())) == ([], "", 6, 18)
    lon, lat, _ = Transformer.from_crs(4978, 4979, always_xy=True).transform(*PLACES[4])
    assert "N5 {:.3f} {:.3f} {:.3f} {:.7f} {:.7f}".format(*PLACES[4], lat, lon) in twice.text()


@settings(max_examples=12)
@given(st.integers(0, 10**6), st.integers(3, 8), st.integers(2, 6), st.integers(2, 4))
def test_any_plan_gets_its_repeats_and_occupations(seed, count, receivers, occupations):
    random = np.random.default_rng(seed)
    pairs, repeats = (
        np.array([random.choice(count, 2, replace=False) for _ in range(count)]),
        random.integers(1, 3, count),
    )
    stations = api.Points(random.uniform(0, 1e4, (count, 2)), range(count))
    schedule = api.plan_sessions(
        stations, pairs.tolist(), receivers=receivers, repeats=repeats, occupations=occupations
    )
    assert (np.bincount(schedule.origins) >= repeats).all()
    assert schedule.count >= schedule.lower_bound
    visits = Counter()
    for session, occupied in enumerate(schedule.occupied, 1):
        members = pairs[schedule.origins[schedule.sessions == session]]
        assert np.linalg.matrix_rank(dense.incidence(count, members)) == len(members)
        assert set(members.ravel()) == set(occupied) - {-1}
        visits.update(set(members.ravel()))
    assert min(visits.values()) >= occupations
