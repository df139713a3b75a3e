"""What an adjustment delivers: exclusions, loops, local axes, the user's grid, and its stated limits."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer
from qgis.core import QgsProcessingException
from scipy import optimize, stats

from geotls import geotls_plugin as api
from geotls.geotls_plugin.adjustment.vectors import Cluster
from geotls.geotls_plugin.common import feedback
from geotls.geotls_plugin.numerics import elimination
from gnss_simulation import observe, site
from support import dense
from support.running import MEMORY, Heard, make_layer, refusal, run, table_of, vertices

PLACES = site(np.random.default_rng(0), 6)
IDS = list("ABCDEF")
PAIRS = np.array([*zip(*np.triu_indices(6, 1)), (0, 1)])
LON, LAT, HEIGHT = Transformer.from_crs(4978, 4979, always_xy=True).transform(*PLACES.T)


def east_north_up(row):
    lon, lat = np.radians([LON[row], LAT[row]])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east = np.array([-np.sin(lon), np.cos(lon), 0])
    return np.array([east, np.cross(up, east), up])


BLOCK = east_north_up(0).T @ np.diag([0.002, 0.003, 0.009]) ** 2 @ east_north_up(0)
DESIGN = dense.incidence(6, PAIRS)
VECTORS = DESIGN @ PLACES + dense.draw(np.random.default_rng(1), np.tile(BLOCK, (16, 1, 1)), 3)


def baselines(vectors=VECTORS, pairs=PAIRS):
    names = {f"c{'xyz'[i]}{'xyz'[j]}": [BLOCK[i, j].item()] * len(pairs) for i, j in zip(*np.triu_indices(3))}
    starts, ends = ([IDS[row] for row in column] for column in pairs.T)
    return make_layer(
        from_id=starts, to_id=ends, dx=vectors[:, 0], dy=vectors[:, 1], dz=vectors[:, 2], **names
    )


def adjust(vectors=VECTORS, pairs=PAIRS, **options):
    inputs = {"BASELINES": baselines(vectors, pairs), "STATIONS": table_of(PLACES, IDS), "RESIDUALS": MEMORY}
    return run("adjustnetwork", **{**inputs, **options})


def test_precision_and_residuals_are_along_east_north_and_up():
    result = adjust(FIXED="A")
    assert result["WARNINGS"] == ""
    cofactors = np.diag(np.linalg.inv(DESIGN[:, 1:].T @ DESIGN[:, 1:])) * result["VARIANCE_FACTOR"]
    assert_allclose(
        result.array("se sn su")[1:], np.outer(np.sqrt(cofactors), [0.002, 0.003, 0.009]), rtol=1e-4
    )
    local = [east_north_up(end) @ v for end, v in zip(PAIRS[:, 1], result.array("vx vy vz", "RESIDUALS"))]
    assert_allclose(result.array("ve vn vu", "RESIDUALS"), local, atol=1e-9)


def test_the_detectable_blunder_and_the_bounds_of_the_global_test():
    result, dof = adjust(REPORT=MEMORY), 33
    limit = stats.f.isf(1 - 0.95 ** (1 / 16), 3, dof - 3)
    size = optimize.brentq(lambda value: stats.ncf.sf(limit, 3, dof - 3, value) - 0.8, 1, 100)
    redundancy = 1 - np.diag(DESIGN @ np.linalg.pinv(DESIGN))
    expected = 0.009 * np.sqrt(size * result["VARIANCE_FACTOR"] / redundancy)
    assert_allclose(result.array("mdb", "RESIDUALS").ravel(), expected, rtol=1e-5)
    low, high = stats.chi2.ppf([0.025, 0.975], dof) / dof
    assert f"is within {low:.3g} to {high:.3g}" in result.text()
    errors = (VECTORS - DESIGN @ PLACES) * np.sqrt(1.02 * high / result["VARIANCE_FACTOR"])
    marginal, clear = (adjust(DESIGN @ PLACES + factor * errors, REPORT=MEMORY) for factor in (1, 1.2))
    assert ("The global test fails" in marginal.text(), marginal.codes) == (True, [])
    assert clear.codes == ["global_test"]


@pytest.mark.parametrize("typed", [None, "A-B (2)", "A>B#2"])
def test_an_outlier_is_left_out_by_its_name(typed):
    vectors = VECTORS + np.outer(np.arange(16) == 15, [0.2, 0, 0])
    first = adjust(vectors)
    flagged = first["OUTLIERS"]
    assert "Outliers: A–B (2)." in first["WARNINGS"]
    assert flagged == "A–B (2)"
    result, expected = (
        adjust(vectors, EXCLUDE=typed or flagged, REPORT=MEMORY),
        adjust(VECTORS[:15], PAIRS[:15]),
    )
    assert (result["VTPV"], result["DOF"], result["OUTLIERS"]) == (pytest.approx(expected["VTPV"]), 30, "")
    assert_allclose(result.array("x y z sx"), expected.array("x y z sx"), rtol=0, atol=1e-8)
    last = result.rows("RESIDUALS")[15]
    assert (last["excluded"], last["t"], last["vx"]) == (1, None, pytest.approx(-0.2, abs=0.02))
    assert "Left out A–B (2)" in result.text()


def test_leaving_out_what_is_not_there_or_all_of_a_station():
    assert "A-G cannot be left out" in refusal("adjustnetwork", BASELINES=baselines(), EXCLUDE="A-G")
    result = adjust(EXCLUDE="F-A,F-B,F-C,F-D,F-E", LOOPS=MEMORY, REPORT=MEMORY)
    assert list(result.by_id()) == IDS[:5]
    assert "All the baselines to F are left out" in result["WARNINGS"]
    assert result.rows("RESIDUALS")[4]["geometry"].isNull()


def test_leaving_out_one_baseline_of_a_cluster():
    matrix, blocks = dense.random_full(np.random.default_rng(0), 3, 3), np.tile(BLOCK, (16, 1, 1))
    blocks[:3] = [matrix[at : at + 3, at : at + 3] for at in (0, 3, 6)]
    whole = api.Baselines(*PAIRS.T, VECTORS, blocks, [Cluster(np.arange(3), matrix)])
    rest = api.Baselines(*PAIRS[1:].T, VECTORS[1:], blocks[1:], [Cluster(np.arange(2), matrix[3:, 3:])])
    assert api.adjust_network(whole, exclude="0-1").vtpv == pytest.approx(api.adjust_network(rest).vtpv)


def test_the_loops_add_up_the_observed_vectors():
    vectors = VECTORS + np.outer(np.arange(16) == 7, [0, 0.3, 0])
    result = adjust(vectors, LOOPS=MEMORY, REPORT=MEMORY)
    labels = [row["name"] for row in result.rows("RESIDUALS")]
    assert len(result.rows("LOOPS")) == result["DOF"] / 3
    for loop in result.rows("LOOPS"):
        corners = [IDS.index(name) for name in loop["stations"].split(",")]
        rows = [labels.index(name) for name in loop["baselines"].split(",")]
        total = sum(vectors[row] * (1 if PAIRS[row, 0] == start else -1) for row, start in zip(rows, corners))
        length = np.linalg.norm(vectors[rows], axis=1).sum()
        t = total @ np.linalg.solve(len(rows) * BLOCK, total) / 3 / result["VARIANCE_FACTOR"]
        expected = [length, np.linalg.norm(total), 1e6 * np.linalg.norm(total) / length, t]
        assert_allclose([loop[name] for name in ("length", "misclosure", "ppm", "t")], expected, rtol=1e-6)
        assert loop["t_crit"] == pytest.approx(11 * stats.beta.isf(1 - 0.95 ** (1 / 11), 1.5, 15))
        assert (loop["t"] > loop["t_crit"]) == (7 in rows)
        assert len(rows) <= 3
        assert_allclose(vertices(loop["geometry"])[:, 0], LON[[*corners, corners[0]]], atol=1e-5)
    assert "Loop misclosures" in result.text()


def test_a_network_with_no_loop():
    result = adjust(VECTORS[:5], PAIRS[:5], LOOPS=MEMORY, REPORT=MEMORY)
    assert result.rows("LOOPS") == []
    assert "no redundancy" in result.text()


@pytest.mark.parametrize(
    "crs", ["EPSG:32637", "EPSG:4979", "+proj=tmerc +lon_0=39 +datum=WGS84 +units=us-ft +type=crs"]
)
def test_the_result_in_the_users_crs(crs):
    given = {"STATIONS_CRS": "EPSG:4978", "FIXED": "A", "COVARIANCE": MEMORY, "REPORT": MEMORY}
    plain, result = adjust(**given), adjust(**given, TARGET_CRS=crs.replace("+proj", "PROJ:+proj"))
    expected = np.transpose(
        Transformer.from_crs(4978, crs, always_xy=True).transform(*plain.array("x y z").T)
    )
    assert_allclose(result.array("x y"), expected[:, :2], rtol=0, atol=1e-9 if "4979" in crs else 1e-5)
    assert_allclose(result.array("se sn su"), plain.array("se sn su"), rtol=1e-3)
    matrix = np.load(result["COVARIANCE"])["covariance"]
    assert_allclose(np.sqrt(np.diag(matrix)).reshape(-1, 3), result.array("sx sy sz"), atol=1e-9)
    if "4979" not in crs:
        assert_allclose(result.array("sx sy sz"), result.array("se sn su"), atol=1e-7)
    for text in (plain.text(), result.text()):
        assert f"A {LAT[0]:.9f} {LON[0]:.9f} {HEIGHT[0]:.4f}" in text


def test_a_change_of_datum_is_told():
    given = {"STATIONS_CRS": "EPSG:4978", "FIXED": "A"}
    assert adjust(**given, TARGET_CRS="EPSG:32637")["WARNINGS"] == ""
    assert "is on another datum" in adjust(**given, TARGET_CRS="EPSG:23037")["WARNINGS"]
    with pytest.raises(QgsProcessingException, match="cannot be given in"):
        adjust(**given, TARGET_CRS="EPSG:2053")


def test_control_with_heights_above_the_geoid():
    control = {"STATIONS": table_of([[LON[0], LAT[0], 100]], "A"), "STATIONS_CRS": "EPSG:9707", "FIXED": "A"}
    result = adjust(**control)
    expected = Transformer.from_crs(9707, 4978, always_xy=True).transform(LON[0], LAT[0], 100)
    assert_allclose(result.array("x y z")[0], expected, rtol=0, atol=1e-4)
    undulation = Transformer.from_crs(4978, 4979).transform(*expected)[2] - 100
    assert ("no geoid" in result["WARNINGS"]) == (abs(undulation) < 1)
    assert adjust(**control, TARGET_CRS="EPSG:9707").rows()[0]["z"] == pytest.approx(100)


def test_a_network_with_no_position_has_no_grid():
    assert "no position on the Earth" in refusal(
        "adjustnetwork", BASELINES=baselines(), TARGET_CRS="EPSG:32637"
    )


def test_stations_that_do_not_fit_the_vectors_are_told():
    assert "do not fit the baselines" in adjust(VECTORS / 0.3048)["WARNINGS"]
    assert "do not fit the baselines" in adjust(STATIONS=table_of(PLACES, IDS[::-1]))["WARNINGS"]
    flat = table_of(np.column_stack([LON, LAT]).round(4), IDS)
    assert adjust(STATIONS=flat, STATIONS_CRS="EPSG:4326")["WARNINGS"] == ""


def test_baselines_are_drawn_across_the_antimeridian():
    lon, lat = [179.998, -179.998, -179.9984, 179.9978], [-16.8, -16.7997, -16.7962, -16.7965]
    places = np.transpose(Transformer.from_crs(4979, 4978, always_xy=True).transform(lon, lat, [0] * 4))
    pairs, stations = np.transpose(np.triu_indices(4, 1)), table_of(np.transpose([lon, lat]), IDS[:4])
    given = {"STATIONS": stations, "STATIONS_CRS": "EPSG:4326"}
    vectors = np.random.default_rng(0).normal(dense.incidence(4, pairs) @ places, 0.003)
    adjusted, plan = adjust(vectors, pairs, **given, LOOPS=MEMORY), run("optimizebaselines", **given)
    schedule = run("plansessions", **given, BASELINES=plan["OUTPUT"])
    evaluated = run("evaluateplan", **given, BASELINES=plan["OUTPUT"])
    for row in adjusted.rows("RESIDUALS") + adjusted.rows("LOOPS") + plan.rows() + schedule.rows():
        assert row["geometry"].boundingBox().width() < 0.01
    assert "joins other stations" not in evaluated["WARNINGS"]


def test_a_dense_part_is_solved_in_steps():
    random, count = np.random.default_rng(0), 420
    pairs = np.array([random.choice(count, 2, replace=False) for _ in range(12 * count)])
    network = api.Baselines(
        *pairs.T, random.normal(0, 0.003, (len(pairs), 3)), np.tile(BLOCK, (len(pairs), 1, 1))
    )
    result, design = api.adjust_network(network), dense.incidence(count, pairs)
    cofactor = np.linalg.pinv(design.T @ design, 1e-10, hermitian=True)
    order = np.array(result.ids, int)
    assert_allclose(result.coordinates, (cofactor @ design.T @ network.vectors)[order], atol=1e-12)
    expected = np.diag(cofactor)[order, None, None] * BLOCK * result.variance_factor
    assert_allclose(result.points.covariance.blocks, expected, rtol=1e-8)


def test_names_that_nearly_match_are_told():
    network = api.Baselines(["A", "B", "c"], ["B", "C", "A"], VECTORS[:3], [BLOCK] * 3)
    assert "C / c" in api.adjust_network(network).warnings[0]


def test_a_dense_network_is_refused_before_it_is_factorised(monkeypatch):
    random = np.random.default_rng(0)
    pairs = np.concatenate(
        [np.column_stack([range(299), range(1, 300)]), random.permutation(300).reshape(-1, 2)]
    )
    network = api.Baselines(*pairs.T, np.ones((449, 3)), np.tile(BLOCK, (449, 1, 1)))
    monkeypatch.setattr(elimination, "FACTOR_ENTRIES", 10_000)
    with pytest.raises(api.GeoTLSError, match="so many long ties"):
        api.adjust_network(network)


def test_a_radial_network_and_its_progress():
    class Watching(Heard):
        fractions = ()

        def progress(self, fraction):
            self.fractions += (fraction,)

    random = np.random.default_rng(0)
    campaign = observe(
        random, site(random, 1002), [(rover, 0, 1) for rover in range(2, 1002)], dependent=False
    )
    with feedback.listening(heard := Watching()):
        result = api.adjust_network(campaign.baselines(api, labelled=False))
    assert result.dof == 3 * 999
    assert_allclose(result.redundancy, 999 / 2000)
    assert np.diff(np.unique(heard.fractions)).max() < 0.3
