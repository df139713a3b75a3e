"""The Gürpınar landslide through Processing, in every form that the same surveys can take."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Geod, Transformer

from support import dense
from support.running import (
    GURPINAR,
    MEMORY,
    MOVED,
    point_layer,
    published,
    read_example,
    refusal,
    run,
    table_of,
    vertices,
)

COMPUTED = published("gurpinar")["computed"]
(IDS, FIRST), (_, SECOND) = (read_example(f"gurpinar/epoch{number}.csv") for number in (1, 2))


def analyse(**changes):
    return run("deformationanalysis", **{**GURPINAR, **changes})


def check(result):
    assert set(result["MOVED"].split(",")) == set(COMPUTED["moved"])
    assert set(result["STABLE"].split(",")) == set(GURPINAR["REFERENCE"].split(","))
    assert result["GLOBAL_T"] == pytest.approx(COMPUTED["global_t"], abs=1e-4)
    assert result["GLOBAL_CRIT"] == pytest.approx(COMPUTED["global_crit"], abs=1e-4)
    rows = result.by_id()
    for name, t in COMPUTED["t"].items():
        row = rows[name]
        assert (row["t"], row["t_crit"]) == (
            pytest.approx(t, abs=6e-4, rel=1e-4),
            pytest.approx(COMPUTED["t_crit"], abs=1e-4),
        )
        assert_allclose([row["de"], row["dn"], row["du"]], COMPUTED["enu"][name], rtol=0, atol=1e-4)


@pytest.mark.parametrize("options", [*({"METHOD": n} for n in range(4)), {"SEARCH": 1}])
def test_published_displacements(options):
    result = analyse(**options)
    check(result)
    assert result["MOVED"] == MOVED
    for name, difference in published("gurpinar")["printed"]["differences"].items():
        assert_allclose(
            [-result.by_id()[name][f"d{axis}"] for axis in "xyz"], difference, rtol=0, atol=1.1e-4
        )


def test_shuffled_rows_and_integer_ids():
    order = np.random.default_rng(0).permutation(13)
    check(analyse(EPOCH1=table_of(FIRST[order], [int(IDS[row]) for row in order])))


def test_epoch_2_in_a_rotated_and_shifted_frame():
    turned = (SECOND - SECOND.mean(axis=0)) @ dense.rotation(np.random.default_rng(1), 3).T + [1000, 2000, 50]
    check(analyse(EPOCH2=table_of(turned, IDS)))


@pytest.mark.parametrize(
    ("datum", "rows"), [("translation", [5]), ("translation", range(13)), ("similarity", [6, 9, 11, 12])]
)
def test_a_full_covariance_in_another_datum(tmp_path, datum, rows):
    change = dense.s_matrix(FIRST, datum, dense.selector(13, 3, list(rows)))
    np.savez(tmp_path / "c.npz", ids=IDS, covariance=0.005**2 * change @ change.T)
    check(analyse(SIGMA=None, EPOCH1_COVARIANCE=tmp_path / "c.npz", EPOCH2_COVARIANCE=tmp_path / "c.npz"))


def test_geographic_layers():
    transform = Transformer.from_crs(4978, 4979, always_xy=True).transform
    layers = [point_layer(np.array(transform(*item.T)).T, "EPSG:4326", code=IDS) for item in (FIRST, SECOND)]
    check(analyse(EPOCH1=layers[0], EPOCH2=layers[1], EPOCH1_ID="code", EPOCH2_ID="code"))


@pytest.mark.parametrize(("dimension", "axes"), [(1, [2]), (2, [0, 1])])
def test_heights_and_plane_of_geocentric_points(dimension, axes):
    space, part = (
        analyse(DATUM=3, SEARCH=2, DIMENSION=number).array("de dn du") for number in (3, dimension)
    )
    assert_allclose(part[:, axes], space[:, axes], rtol=0, atol=1e-5)
    assert np.isnan(np.delete(part, axes, axis=1)).all()


def test_with_no_reference_list_no_large_mover_is_in_the_datum():
    stable = set(analyse(REFERENCE="")["STABLE"].split(","))
    assert len(stable) >= 7
    assert not stable & {"1896", "1996", "2396", "2496"}


def test_trusted_points_that_fail_give_a_warning():
    result = analyse(REFERENCE="3,185,2796,2996,2396", SEARCH=2)
    assert "2396" in result["STABLE"]
    assert result.heard.warned("trusted reference points fail")


def test_arrows_and_ellipses_have_their_stated_size():
    result = analyse(VECTORS=MEMORY, ELLIPSES=MEMORY, EXAGGERATION=100)
    east, north, _ = COMPUTED["enu"]["2396"]
    start, tip = vertices(result.by_id("VECTORS")["2396"]["geometry"])
    azimuth, _, length = Geod(ellps="WGS84").inv(*start, *tip)
    assert_allclose(
        [azimuth, length], [np.degrees(np.arctan2(east, north)), 100 * np.hypot(east, north)], atol=0.02
    )
    ring, row = vertices(result.by_id("ELLIPSES")["2396"]["geometry"]), result.by_id()["2396"]
    reach = Geod(ellps="WGS84").inv(*np.tile(start, (len(ring), 1)).T, *ring.T)[2]
    assert reach.max() == pytest.approx(100 * 2.4477 * max(row["sde"], row["sdn"]), rel=0.01)


def test_variance_factors_are_pooled():
    plain = analyse().by_id()["9"]
    result = analyse(EPOCH1_VARIANCE_FACTOR=1, EPOCH1_DOF=30, EPOCH2_VARIANCE_FACTOR=4, EPOCH2_DOF=10)
    row = result.by_id()["9"]
    assert row["t"] == pytest.approx(plain["t"] * 2 / (1.75 * 1.25), rel=1e-4)
    assert row["t_crit"] == pytest.approx(2.8387, abs=1e-4)  # F(3, 40)
    assert result.heard.warned("differ significantly")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"SIGMA": None}, "no precision"),
        ({"SIGMA": -1}, "SIGMA"),
        ({"REFERENCE": "3,185,77"}, "77"),
        ({"REFERENCE": "3,185"}, "Too few"),
        ({"REFERENCE": "1896,1996,2396,2496"}, "No congruent set"),
        ({"EPOCH2": "nowhere.gpkg"}, "nowhere.gpkg"),
    ],
)
def test_refusals(changes, words):
    assert words in refusal("deformationanalysis", **{**GURPINAR, **changes})
