"""Strain against known fields, and its precision against simulation."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.linalg import block_diag

from geotls.geotls_plugin import Points, analyze_deformation, analyze_strain
from support import dense
from support.running import EXAMPLES, GURPINAR, MEMORY, read_example, refusal, run, table_of

PLACES = np.array([[0.0, 0], [300, 20], [320, 260], [-10, 300], [150, 140], [160, 285], [90, 60]])


def turn(angle):
    return np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])


@given(st.floats(1e-5, 1e-3), st.floats(-1e-3, 0), st.floats(1, 179), st.floats(-0.01, 0.01))
def test_a_uniform_strain_comes_back(e1, e2, azimuth, rotation):
    axes = turn(np.radians(90 - azimuth))
    gradient = turn(rotation) @ axes @ np.diag([1 + e1, 1 + e2]) @ axes.T
    moves = analyze_deformation(
        Points(PLACES), Points(PLACES @ gradient.T), sigma=0.001, datum="translation", search="trust"
    )
    values = analyze_strain(moves).values
    for name, expected in {
        "e1": e1,
        "e2": e2,
        "dilatation": e1 + e2,
        "shear": e1 - e2,
        "rotation": rotation,
    }.items():
        assert_allclose(values[name], expected, rtol=0, atol=1e-12, err_msg=name)
    assert_allclose(values["azimuth"], azimuth, rtol=0, atol=1e-5)


def test_a_rigid_motion_gives_none():
    moves = run(
        "deformationanalysis",
        EPOCH1=table_of(PLACES),
        EPOCH2=table_of(PLACES @ turn(0.01).T + 3),
        SIGMA=0.001,
        DATUM=3,
        SEARCH=2,
    )
    result = run("strainanalysis", INPUT=moves["OUTPUT"])
    assert_allclose(result.array("e1 e2"), 0, atol=1e-12)
    assert_allclose(result.array("rotation"), 0.01)
    assert result["STRAINED_COUNT"] == 0
    for row in result.rows():
        corners = PLACES[[int(row[f"id{corner}"]) - 1 for corner in (1, 2, 3)]]
        assert row["sliver"] == ({4, 6, 3} == {int(row[f"id{corner}"]) for corner in (1, 2, 3)})
        assert row["geometry"].area() == pytest.approx(abs(np.linalg.det(corners[1:] - corners[0])) / 2)


@pytest.mark.parametrize("make", [dense.random_blocks, dense.random_full])
def test_precision_and_test_are_calibrated(make):
    random = np.random.default_rng(5)
    covariance, trials = make(random, 7, 2), 400

    def strain():
        second = Points(PLACES + dense.draw(random, covariance, 2), covariance=covariance)
        return analyze_strain(
            analyze_deformation(Points(PLACES, sigmas=0), second, reference="1,2,3,4", search="trust"),
            alpha=0.1,
        )

    results = [strain() for _ in range(trials)]
    for name in ("dilatation", "rotation"):
        assert_allclose(
            np.std([item.values[name] for item in results], axis=0), results[0].sigmas[name], rtol=0.14
        )
    assert dense.within_chance(sum(item.significant.astype(int) for item in results), trials, 0.1).all()


def strain_of(second, covariance):
    moves = analyze_deformation(
        Points(PLACES, sigmas=0), Points(second, covariance=covariance), reference="1,2,3,4", search="trust"
    )
    return analyze_strain(moves)


@pytest.mark.parametrize("make", [dense.random_blocks, dense.random_full])
def test_every_sigma_is_the_propagated_one(make):
    """Against J C Jᵀ, with J from differences of the values themselves over the second survey."""
    covariance, step = make(np.random.default_rng(3), 7, 2), 1e-6
    second = PLACES @ np.array([[1.0004, 0.0002], [0.0001, 0.9997]])
    strain = strain_of(second, covariance)
    nudged = [strain_of(second + step * unit.reshape(7, 2), covariance) for unit in np.eye(14)]
    full = covariance if covariance.ndim == 2 else block_diag(*covariance)
    for name, values in strain.values.items():
        jacobian = np.column_stack([(item.values[name] - values) / step for item in nudged])
        expected = np.sqrt(np.diag(jacobian @ full @ jacobian.T))
        assert_allclose(strain.sigmas[name], expected, rtol=0.005, err_msg=name)


def test_the_sigmas_of_a_right_triangle_by_hand():
    """With legs L and σ for each displacement, uₑ has the variance 2σ²/L², and is e1 for a stretch east."""
    corners = np.array([[0.0, 0], [200, 0], [0, 200]])
    moves = table_of(corners, de=[0.0, 0.1, 0.0], dn=[0.0] * 3, sde=[0.002] * 3, sdn=[0.001] * 3)
    row = run("strainanalysis", INPUT=moves).rows()[0]
    assert [row["e1"], row["s_e1"], row["s_e2"]] == pytest.approx([5e-4, 2**0.5 * 1e-5, 2**0.5 * 5e-6])


@pytest.mark.parametrize("datum", ["levelled", "levelled_scaled"])
def test_a_levelled_datum_gives_the_strain_of_its_full_covariance(datum):
    first = np.column_stack([PLACES, np.arange(7.0)])
    second, sigmas = first * [1.0001, 1, 1], []
    for covariance in (np.tile(np.eye(3), (7, 1, 1)), np.eye(21)):
        epochs = (Points(places, covariance=covariance * 4e-6) for places in (first, second))
        sigmas.append(analyze_strain(analyze_deformation(*epochs, datum=datum, search="trust")).sigmas)
    for name in sigmas[0]:
        assert_allclose(sigmas[0][name], sigmas[1][name], rtol=1e-3, err_msg=name)


def test_a_rotation_of_the_earth_strains_no_triangle():
    """A plate that turns by a metre, seen by stations over a third of the globe."""
    random = np.random.default_rng(1)
    places = random.normal(size=(30, 3)) + np.array([1.5, 0, 1])
    places *= 6_371_000 / np.linalg.norm(places, axis=1, keepdims=True)
    turned = places + np.cross([1e-7, -1e-7, 0.5e-7], places)
    sphere = "+proj=geocent +R=6371000"
    moves = analyze_deformation(
        Points(places, crs=sphere), Points(turned, crs=sphere), sigma=0.001, datum="none", search="trust"
    )
    strain = analyze_strain(moves)
    assert len(strain.triangles) > 40
    assert np.abs(strain.values["rotation"]).max() > 1e-7
    assert_allclose([strain.values[name][~strain.sliver] for name in ("e1", "e2")], 0, atol=1e-12)


# In space, the datum's tilt reaches the horizontal through the heights, and the fields leave that out.
@pytest.mark.parametrize(("dimension", "tolerance"), [(2, 1e-5), (3, 0.01)])
@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv"])
def test_the_layer_holds_what_the_full_covariance_does(tmp_path, suffix, dimension, tolerance):
    moves = run(
        "deformationanalysis",
        **GURPINAR,
        DIMENSION=dimension,
        OUTPUT=tmp_path / f"d{suffix}",
        COVARIANCE=MEMORY,
    )
    fields = "e1 e2 azimuth s_e1 s_e2 s_rotation t"
    alone = run("strainanalysis", INPUT=moves["OUTPUT"]).array(fields)
    full = run("strainanalysis", INPUT=moves["OUTPUT"], COVARIANCE=moves["COVARIANCE"]).array(fields)
    assert len(alone) > 12
    assert_allclose(alone, full, rtol=tolerance)


def test_correlated_epochs_ask_for_the_covariance_file(tmp_path):
    np.savetxt(tmp_path / "c.txt", dense.random_full(np.random.default_rng(0), 13, 3))
    options = {**GURPINAR, "EPOCH1_COVARIANCE": tmp_path / "c.txt"}
    alone, moves = (
        run("deformationanalysis", **options),
        run("deformationanalysis", **options, COVARIANCE=MEMORY),
    )
    assert run("strainanalysis", INPUT=alone["OUTPUT"]).codes == ["correlations_missing"]
    assert not run("strainanalysis", INPUT=moves["OUTPUT"], COVARIANCE=moves["COVARIANCE"]).heard.warnings


def test_refusals():
    heights = run(
        "deformationanalysis",
        EPOCH1=EXAMPLES / "levelling/epoch1.csv",
        EPOCH2=EXAMPLES / "levelling/epoch2.csv",
    )
    assert "horizontal" in refusal("strainanalysis", INPUT=heights["OUTPUT"])
    assert "de and dn" in refusal("strainanalysis", INPUT=table_of(read_example("dam/epoch1.csv")[1][:, :2]))
