"""Network adjustment against a dense solution, and on simulated campaigns."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.linalg import block_diag

from geotls.geotls_plugin import Baselines, Points, adjust_network
from geotls.geotls_plugin.adjustment.vectors import Cluster
from support import dense
from support.running import EXAMPLES, MEMORY, make_layer, read_example, refusal, run, table_of

IDS, PLACES = read_example("trabzon/stations.csv")
CAMPAIGN = np.loadtxt(EXAMPLES / "baselines/campaign1.csv", str, delimiter=",", skiprows=1)
PAIRS = np.array([[IDS.index(name) for name in row] for row in CAMPAIGN[:, :2]])


def baseline_layer(pairs, vectors, sigma=0.003):
    starts, ends = ([IDS[row] for row in column] for column in np.transpose(pairs))
    columns = dict(zip(("dx", "dy", "dz"), np.transpose(vectors)))
    return make_layer(
        from_id=starts, to_id=ends, **columns, **{f"s{axis}": [sigma] * len(pairs) for axis in "xyz"}
    )


def observed(random, places=PLACES, pairs=PAIRS):
    pairs = np.array(pairs)
    return random.normal(places[pairs[:, 1]] - places[pairs[:, 0]], 0.003)


@given(st.integers(0, 10**6), st.integers(4, 60), st.sampled_from(["free", "partial", "fixed", "weighted"]))
def test_against_a_dense_solution(seed, count, datum):
    random = np.random.default_rng(seed)
    places = PLACES[0] + random.uniform(0, 3000, (count, 3))
    pairs = [(row - 1, row) for row in range(1, count)] + [
        tuple(random.choice(count, 2, replace=False)) for _ in range(count)
    ]
    blocks, cluster = dense.random_blocks(random, len(pairs), 3), dense.random_full(random, 3, 3)
    covariance = block_diag(cluster, *blocks[3:])
    blocks[:3] = [cluster[at : at + 3, at : at + 3] for at in (0, 3, 6)]
    design = np.kron(dense.incidence(count, pairs), np.eye(3))
    errors = dense.draw(random, covariance, 3).ravel()
    vectors = (design @ places.ravel() + errors).reshape(-1, 3)
    baselines = Baselines(*np.transpose(pairs), vectors, blocks, [Cluster(np.arange(3), cluster)])
    control, given_rows = dense.random_full(random, 2, 3), count if datum == "free" else 2
    stations = Points(
        places[:given_rows], range(given_rows), covariance=control if datum == "weighted" else None
    )
    result = adjust_network(baselines, stations, fixed="0,1" if datum == "fixed" else None)

    if datum == "weighted":
        design, covariance, errors = (
            np.vstack([design, np.eye(6, 3 * count)]),
            block_diag(covariance, control),
            np.r_[errors, np.zeros(6)],
        )
    design[:, : 6 * (datum == "fixed")] = 0
    weights = np.linalg.inv(covariance)
    cofactor = np.linalg.pinv(design.T @ weights @ design, 1e-12, hermitian=True)
    if datum == "partial":
        change = dense.s_matrix(places, "translation", dense.selector(count, 3, [0, 1]))
        cofactor = change @ cofactor @ change.T
    corrections = cofactor @ design.T @ weights @ errors
    residuals = design @ corrections - errors
    order = np.array(result.points.ids, int)
    index = (3 * order[:, None] + np.arange(3)).ravel()
    assert_allclose(
        result.points.coordinates, (places + corrections.reshape(-1, 3))[order], rtol=0, atol=1e-7
    )
    assert result.vtpv == pytest.approx(residuals @ weights @ residuals, rel=1e-5)
    assert result.dof == len(design) - np.linalg.matrix_rank(design)
    expected = cofactor[np.ix_(index, index)] * result.variance_factor
    assert_allclose(result.correlated_points().covariance.dense(), expected, rtol=0, atol=1e-13)
    assert_allclose(
        result.points.covariance.blocks,
        np.einsum("iaib->iab", expected.reshape(count, 3, count, 3)),
        rtol=0,
        atol=1e-13,
    )
    assert_allclose(
        result.redundancy,
        np.clip(1 - np.diag(design @ cofactor @ design.T @ weights).reshape(-1, 3).mean(axis=1), 0, 1),
        atol=1e-8,
    )


@pytest.mark.parametrize("row", [0, 11, 25])
def test_a_planted_blunder_is_the_one_flagged(row):
    vectors = observed(np.random.default_rng(row))
    vectors[row, row % 3] += 0.1
    result = run(
        "adjustnetwork",
        BASELINES=baseline_layer(PAIRS, vectors),
        STATIONS=table_of(PLACES, IDS),
        RESIDUALS=MEMORY,
        REPORT=MEMORY,
    )
    assert np.flatnonzero(result.array("outlier", "RESIDUALS")).tolist() == [row]
    assert result.array("vx vy vz", "RESIDUALS")[row, row % 3] < -0.05
    assert f"Outliers: {result['OUTLIERS']}." in result.text()


def test_each_further_blunder_is_tested_as_if_the_worse_ones_were_gone():
    vectors, blocks = observed(np.random.default_rng(0)), np.tile(0.003**2 * np.eye(3), (len(PAIRS), 1, 1))
    vectors[[2, 3, 20]] += [[3.0], [0.5], [0.08]]
    whole = adjust_network(Baselines(*PAIRS.T, vectors, blocks)).test
    kept = ~np.isin(range(len(PAIRS)), [2, 3, 20])
    clean = adjust_network(Baselines(*PAIRS[kept].T, vectors[kept], blocks[kept])).test
    assert whole.outlier.tolist() == (~kept).tolist()
    assert_allclose(whole.t[kept], clean.t, rtol=1e-5)


def test_with_no_coordinates_it_adjusts_and_says_so():
    pairs = [(0, 1), (1, 2), (2, 0), (2, 3)]
    layer = baseline_layer(pairs, observed(np.random.default_rng(0), pairs=pairs))
    result = run("adjustnetwork", BASELINES=layer, RESIDUALS=MEMORY, ELLIPSES=MEMORY, REPORT=MEMORY)
    assert_allclose(result.array("x y z"), PLACES[:4] - PLACES[:4].mean(axis=0), rtol=0, atol=0.01)
    assert result.heard.warned("position is arbitrary")
    assert result.heard.warned("would go unnoticed: N3–N4")
    assert_allclose(result.array("redundancy", "RESIDUALS").ravel(), [1 / 3, 1 / 3, 1 / 3, 0])
    later = run("deformationanalysis", EPOCH1=result["OUTPUT"], EPOCH2=result["OUTPUT"], DATUM=2)
    assert later.heard.warned("really the geocentric X, Y and Z")


@pytest.mark.parametrize(
    ("pairs", "sigma", "options", "words"),
    [
        ([(0, 1), (1, 2), (3, 4)], 0.003, {}, "connects N4, N5"),
        ([(0, 1), (1, 1)], 0.003, {}, "row 2 (N2–N2)"),
        ([(0, 1)], 0.0, {}, "row 1 (N1–N2): Its covariance is not positive definite"),
        ([(0, 1)], 0.003, {"FIXED": "N7"}, "N7"),
        ([(0, 1)], 0.003, {"FIXED": "N1"}, "need coordinates"),
    ],
)
def test_refusals(pairs, sigma, options, words):
    assert words in refusal(
        "adjustnetwork", BASELINES=baseline_layer(pairs, np.ones((len(pairs), 3)), sigma), **options
    )


def test_the_displacements_do_not_depend_on_either_free_datum():
    def displacements(*datums):
        epochs = {}
        for number, datum in enumerate(datums, 1):
            result = run(
                "adjustnetwork",
                BASELINES=EXAMPLES / f"baselines/campaign{number}.csv",
                STATIONS=EXAMPLES / "baselines/stations.csv",
                DATUM_STATIONS=datum,
                COVARIANCE=MEMORY,
            )
            epochs.update(
                {f"EPOCH{number}": result["OUTPUT"], f"EPOCH{number}_COVARIANCE": result["COVARIANCE"]}
            )
        return run("deformationanalysis", **epochs).array("de dn du sde sdn sdu mdd t t_crit")

    assert_allclose(displacements("N5", "N2,N8,N10"), displacements("", ""), rtol=1e-5, atol=1e-7)


def test_simulated_campaigns_through_the_model(tmp_path):
    random, moves, trials = np.random.default_rng(1), np.zeros((11, 3)), 80
    moves[4] = [0.03, -0.02, 0.02]
    flags = []
    for _ in range(trials):
        for number, places in enumerate((PLACES, PLACES + moves), 1):
            rows = np.column_stack(
                [CAMPAIGN[:, :2], observed(random, places), np.full((len(PAIRS), 3), 0.003)]
            )
            np.savetxt(
                tmp_path / f"{number}.csv", rows, "%s", ",", header="from,to,dx,dy,dz,sx,sy,sz", comments=""
            )
        result = run(
            "baselinestodeformation",
            BASELINES1=tmp_path / "1.csv",
            BASELINES2=tmp_path / "2.csv",
            STATIONS=EXAMPLES / "baselines/stations.csv",
            REFERENCE="N1,N2,N4,N6,N7,N11",
            ALPHA=0.1,
            **{"analysis:displacements": MEMORY},
        )
        flags.append(
            [
                result.by_id("analysis:displacements")[name]["moved"]
                for name in ("N5", "N3", "N8", "N9", "N10")
            ]
        )
    assert np.sum(flags, axis=0)[0] == trials
    assert dense.within_chance(np.sum(flags, axis=0)[1:].sum(), 4 * trials, 0.1)
