"""Baseline design and evaluation, against the paper and a dense computation."""

from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import optimize, special, stats
from scipy.sparse.csgraph import connected_components

from geotls.geotls_plugin import GeoTLSError, Points, optimize_baselines
from support import dense
from support.running import (
    MEMORY,
    TRABZON,
    make_layer,
    point_layer,
    published,
    read_example,
    refusal,
    run,
    table_of,
)

PRINTED = published("trabzon")
PAPER = {"SIGMA_1KM": 0.0141421, "SCALING": 1}
IDS, PLACES = read_example("trabzon/stations.csv")
BOX = [[0.0, 0], [1000, 0], [1000, 1000], [0, 1000]]


def weights_of(result):
    return {f"{row['from_id']}-{row['to_id']}": row["weight"] for row in result.rows()}


@pytest.mark.parametrize("crs", [None, "EPSG:4326", "EPSG:2323"])
def test_trabzon(crs):
    stations = run("convertcoordinates", INPUT=TRABZON, TARGET_CRS=crs)["OUTPUT"] if crs else TRABZON
    result = run("optimizebaselines", STATIONS=stations, **PAPER, REPORT=MEMORY)
    assert weights_of(result) == pytest.approx(PRINTED["weights"], abs=1e-4)
    assert (result["BASELINE_COUNT"], result["LAMBDA"]) == (18, pytest.approx(0.6142, abs=1e-4))
    assert result["EQUIVALENCE"] == pytest.approx(1.74, abs=0.005)
    words, steps = result.text().split(), PRINTED["baselines_per_step"]
    for before, after, *figures in zip(steps, steps[1:], PRINTED["global_criterion"], PRINTED["equivalence"]):
        at = list(zip(words, words[1:])).index((str(before), str(after)))
        assert_allclose(np.array(words[at + 2 : at + 4], float), figures, rtol=0, atol=0.01)
    assert "The criterion is not met" in result.text()


def test_non_negative_least_squares_is_scipys():
    design = optimize_baselines(Points(PLACES, IDS), sigma_1km=0.0141421, method="nnls", drop_below=0)
    pairs = list(combinations(range(11), 2))
    columns = np.array([np.outer(row, row).ravel() for row in dense.incidence(11, pairs)]).T
    expected = optimize.nnls(columns, np.linalg.pinv(dense.criterion(PLACES, 0.0141421), 1e-11).ravel())[0]
    assert len(design.weights) == 22
    assert_allclose(design.weights / design.scale, expected[expected > 1e-9], rtol=1e-6)


def network(random, shape, count):
    places = random.uniform(0, 5000, (count, 3)) * [1, 1, 0.02]
    if shape == "corridor":
        places *= [10, 0.01, 1]
    elif shape == "clusters":
        places[: count // 2, 0] += 200_000
    elif shape == "twins":
        places[1] = places[0] + [1, 0, 0]
    return places


@given(
    st.integers(0, 10**6),
    st.sampled_from(["random", "corridor", "clusters", "twins"]),
    st.integers(4, 25),
    st.sampled_from(["um", "nnls"]),
    st.integers(2, 3),
)
def test_the_criterion_is_guaranteed_and_every_baseline_is_checked(seed, shape, count, method, least):
    places = network(np.random.default_rng(seed), shape, count)
    design = optimize_baselines(Points(places), method=method, min_baselines=least)
    assert dense.equivalence(places, design.pairs, design.weights, 0.005) == pytest.approx(1, abs=1e-6)
    incidence = dense.incidence(count, design.pairs)
    assert np.abs(incidence).sum(axis=0).min() >= least
    for row in range(len(incidence)):
        rest = np.delete(incidence, row, axis=0)
        assert connected_components(rest.T @ rest != 0)[0] == 1


@pytest.mark.parametrize("ratio", [0.85, 1.35])
def test_the_general_criterion_is_guaranteed(ratio):
    result = run("optimizebaselines", STATIONS=TRABZON, ALONG_RATIO=ratio)
    wanted = np.zeros((11, 3, 11, 3))
    for i, j in combinations(range(11), 2):
        step = (PLACES[j] - PLACES[i]) / 1000
        length = np.linalg.norm(step)
        wanted[i, :, j] = wanted[j, :, i] = (
            -0.125 * length * (np.eye(3) + (ratio**2 - 1) * np.outer(step, step) / length**2)
        )
    centring = np.kron(np.eye(11) - 1 / 11, np.eye(3))
    design = np.kron(
        dense.incidence(11, [(IDS.index(row["from_id"]), IDS.index(row["to_id"])) for row in result.rows()]),
        np.eye(3),
    )
    cofactor = np.linalg.pinv(design.T * result.array("wx wy wz").ravel() @ design, 1e-11)
    product = cofactor @ np.linalg.pinv(centring @ wanted.reshape(33, 33) @ centring, 1e-11)
    assert np.linalg.eigvals(product).real.max() == pytest.approx(1, abs=1e-6)
    again = run("evaluateplan", STATIONS=TRABZON, BASELINES=result["OUTPUT"], ALONG_RATIO=ratio)
    assert again["EQUIVALENCE"] == pytest.approx(1, abs=1e-9)


def test_candidates_and_greatest_length():
    assert run("optimizebaselines", STATIONS=TRABZON, MAX_LENGTH=800).array("length").max() <= 800
    ring = make_layer(from_id=[1, 2, 3, 4], to_id=[2, 3, 4, 1])
    assert set(weights_of(run("optimizebaselines", STATIONS=table_of(BOX), CANDIDATES=ring))) == {
        "1-2",
        "2-3",
        "3-4",
        "1-4",
    }


def test_stations_that_are_cut_off_or_doubled_are_named():
    stations = table_of([*BOX, [9000, 0]], "ABCDE")
    assert "connects E to" in refusal("optimizebaselines", STATIONS=stations, MAX_LENGTH=2000)
    assert "stations E hang" in refusal("optimizebaselines", STATIONS=stations, MAX_LENGTH=8010)
    assert "A, E are at the same place" in refusal(
        "optimizebaselines", STATIONS=table_of([*BOX, BOX[0]], "ABCDE")
    )


def test_the_limit_on_stations():
    with pytest.raises(GeoTLSError, match="past the limit of 3000"):
        optimize_baselines(Points(np.random.default_rng(0).uniform(0, 1e5, (3001, 2))))


def test_a_plan_evaluates_to_its_own_figures():
    plan = run("optimizebaselines", STATIONS=TRABZON, PRECISION=MEMORY)
    again = run("evaluateplan", STATIONS=TRABZON, BASELINES=plan["OUTPUT"], PRECISION=MEMORY, REPORT=MEMORY)
    for key in ("GLOBAL_CRITERION", "EQUIVALENCE"):
        assert again[key] == pytest.approx(plan[key])
    design = dense.incidence(
        11, [(IDS.index(row["from_id"]), IDS.index(row["to_id"])) for row in plan.rows()]
    )
    weights = plan.array("weight").ravel()
    cofactor = np.linalg.pinv(design.T * weights @ design, 1e-11)
    redundancy = 1 - np.diag(design @ cofactor @ design.T) * weights
    assert_allclose(again.array("redundancy").ravel(), redundancy)
    assert_allclose(
        again.array("sx sy sz", "PRECISION"), np.tile(np.sqrt(np.diag(cofactor))[:, None] / 100, 3)
    )
    assert_allclose(
        again.array("s_wanted", "PRECISION").ravel(), np.sqrt(np.diag(dense.criterion(PLACES, 0.005))) / 100
    )
    shift = (100 * again.array("mdb").ravel()) ** 2 * weights * redundancy
    assert_allclose(special.ncfdtr(3, 21, shift, stats.f.isf(1 - 0.95 ** (1 / 18), 3, 21)), 0.2, rtol=1e-5)
    assert "The criterion is met" in again.text()


def test_lines_drawn_on_a_map():
    stations = point_layer(np.add(BOX, [500_000, 4_500_000]), "EPSG:32635", id=list("ABCD"))
    corners = run("convertcoordinates", INPUT=stations, TARGET_CRS="EPSG:4326").array("x y") + 2e-5
    routes = [
        f"LineString ({', '.join(f'{x} {y}' for x, y in corners[rows])})" for rows in ([0, 1, 2, 0], [2, 3])
    ]
    result = run(
        "evaluateplan",
        STATIONS=stations,
        BASELINES=make_layer("LineString", "EPSG:4326", routes),
        PRECISION=MEMORY,
    )
    assert list(weights_of(result)) == ["A-B", "B-C", "C-A", "C-D"]
    assert_allclose(result.array("sigma"), 0.003 + 0.5e-6 * result.array("length"))
    assert (result.rows()[3]["redundancy"], result.rows()[3]["mdb"]) == (0, None)
    assert result.heard.warned("C–D")
    assert (result.array("sx sy sz", "PRECISION") > 0).all()
    astray = make_layer("LineString", "EPSG:32635", ["LineString (500000 4500000, 500500 4500400)"])
    assert "row 1: The line does not lead" in refusal("evaluateplan", STATIONS=stations, BASELINES=astray)
