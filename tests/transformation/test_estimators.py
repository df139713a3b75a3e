"""The estimators against a general optimiser, ODRPACK, PROJ and simulations."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from pyproj import Transformer
from scipy import optimize
from scipy.linalg import block_diag, expm

from geotls.geotls_plugin import (
    GeoTLSError,
    Points,
    apply_transformation,
    compare_methods,
    estimate_transformation,
    fit_line,
)
from support import dense
from support.running import read_example

MODELS = ("similarity", "rigid", "translation", "affine")
seeds = st.integers(0, 10**6)


def true_matrix(random, model, size):
    if model == "translation" or size == 1:
        return np.eye(size)
    stretch = np.eye(size) + 0.1 * random.normal(size=(size, size)) if model == "affine" else np.eye(size)
    return dense.rotation(random, size) @ stretch * (1.3 if model == "similarity" else 1)


def noisy(random, places, covariance):
    return Points(places + dense.draw(random, covariance, places.shape[1]), covariance=covariance)


@given(seeds, st.sampled_from(MODELS), st.integers(1, 3), st.sampled_from(["wtls", "ls", "tls", "gtls"]))
def test_exact_data_give_the_truth_and_proj_agrees(seed, model, size, method):
    random = np.random.default_rng(seed)
    source = random.uniform(-500, 500, (8, size)) + [5e5, 4e6, 100][:size]
    matrix, shift = true_matrix(random, model, size), random.uniform(-1e3, 1e3, size)
    target = source @ matrix.T + shift
    fit = estimate_transformation(
        Points(source, sigmas=0.01), Points(target, sigmas=0.02), model=model, method=method
    )
    assert_allclose(fit.matrix, matrix, rtol=0, atol=1e-10)
    assert fit.outliers == []
    padded = np.pad(source, ((0, 0), (2, 0) if size == 1 else (0, 3 - size)))
    by_proj = np.array(Transformer.from_pipeline(fit.transformation.proj).transform(*padded.T)).T
    assert_allclose(by_proj[:, 2:] if size == 1 else by_proj[:, :size], target, rtol=0, atol=1e-5)
    back = apply_transformation(fit.transformed, fit.transformation, inverse=True)
    assert_allclose(back.coordinates, source, rtol=0, atol=1e-7)


@pytest.mark.parametrize("solver", ["gauss_helmert", "normal_equations", "tong"])
@pytest.mark.parametrize("make", [dense.random_blocks, dense.random_full])
@pytest.mark.parametrize(("model", "size"), [("similarity", 3), ("rigid", 2), ("affine", 3)])
def test_weighted_tls_is_the_minimum_that_an_optimiser_finds(model, size, make, solver):
    random = np.random.default_rng(3)
    places, matrix = random.uniform(-50, 50, (9, size)), true_matrix(random, model, size)
    ours, theirs = make(random, 9, size, 0.3), make(random, 9, size, 0.3)
    source, target = noisy(random, places, ours), noisy(random, places @ matrix.T, theirs)
    roots = [np.linalg.inv(np.linalg.cholesky(block_diag(*c) if c.ndim == 3 else c)) for c in (ours, theirs)]

    def model_matrix(values):
        change = values[: size * size].reshape(size, size)
        if model == "affine":
            return matrix + change
        return expm(change - change.T + np.eye(size) * change[0, 0] * (model == "similarity")) @ matrix

    def errors(values):
        true = values[-places.size :].reshape(places.shape)
        image = true @ model_matrix(values).T + values[size * size :][:size]
        return np.r_[
            roots[0] @ (source.coordinates - true).ravel(), roots[1] @ (target.coordinates - image).ravel()
        ]

    start = np.r_[np.zeros(size * size + size), places.ravel()]
    best = optimize.least_squares(errors, start, jac="3-point", xtol=1e-15, ftol=1e-15, gtol=1e-15)
    fit = estimate_transformation(source, target, model=model, solver=solver)
    assert_allclose(fit.matrix, model_matrix(best.x), rtol=0, atol=1e-7)
    assert fit.variance_factor * fit.dof == pytest.approx(2 * best.cost, rel=1e-9)


def test_a_free_networks_singular_covariance_gives_the_same_fit():
    random = np.random.default_rng(4)
    places = random.uniform(-500, 500, (8, 3))
    covariance = dense.random_full(random, 8, 3)
    free = dense.s_matrix(places, "translation", np.eye(24))
    source, target = (places + dense.draw(random, covariance, 3) for _ in range(2))
    regular, singular = (
        estimate_transformation(Points(source, covariance=item), Points(target, covariance=item))
        for item in (covariance, free @ covariance @ free.T)
    )
    assert_allclose(singular.matrix, regular.matrix, rtol=0, atol=1e-9)
    assert (singular.variance_factor, singular.dof) == (pytest.approx(regular.variance_factor, rel=1e-4), 17)


def test_tls_is_the_mixed_solution_of_the_stacked_system():
    random = np.random.default_rng(5)
    source = random.uniform(-10, 10, (7, 2))
    target = source @ [[0.9, 0.2], [-0.1, 1.1]] + random.normal(0, 0.3, (7, 2))
    x, y = source - source.mean(axis=0), target - target.mean(axis=0)
    stacked = np.column_stack([block_diag(x, x), y.T.ravel()])
    last = np.linalg.svd(stacked)[2][-1]
    fit = estimate_transformation(Points(source), Points(target), model="affine", method="tls")
    assert_allclose(fit.matrix.ravel(), -last[:4] / last[4], rtol=0, atol=1e-12)


def test_generalised_tls_tends_to_least_squares():
    random = np.random.default_rng(6)
    places = random.uniform(-10, 10, (9, 2))
    source, target = (
        Points(places, sigmas=1e-6),
        noisy(random, places, dense.random_blocks(random, 9, 2, 0.2)),
    )
    general, plain = (estimate_transformation(source, target, method=name).matrix for name in ("gtls", "ls"))
    assert_allclose(general, plain, rtol=0, atol=1e-9)


@pytest.mark.parametrize(
    ("method", "make"),
    [("wtls", dense.random_blocks), ("ls", dense.random_blocks), ("wtls", dense.random_full)],
)
def test_propagated_precision_matches_the_scatter(method, make):
    random = np.random.default_rng(7)
    places, matrix = random.uniform(-300, 300, (9, 2)), true_matrix(random, "similarity", 2)
    ours, theirs = make(random, 9, 2), make(random, 6, 2)
    errors, variances, shifts, shift_variances, alarms = [], [], [], [], 0
    for _ in range(600):
        fit = estimate_transformation(
            noisy(random, places, ours), noisy(random, places[:6] @ matrix.T, theirs), method=method
        )
        errors.append(fit.transformed.coordinates - places @ matrix.T)
        variances.append(np.einsum("nii->ni", fit.transformed.covariance.blocks))
        shifts.append(np.r_[fit.translation, fit.matrix[0]])
        shift_variances.append(
            np.r_[fit.transformation.sigma_translation, fit.transformation.sigma_matrix[0]] ** 2
        )
        alarms += bool(fit.outliers)
    assert_allclose(np.std(errors, axis=0), np.sqrt(np.mean(variances, axis=0)), rtol=0.12)
    if method == "wtls":
        assert_allclose(np.std(shifts, axis=0), np.sqrt(np.mean(shift_variances, axis=0)), rtol=0.12)
        assert dense.within_chance(alarms, 600, 0.05)


def test_the_inverse_has_the_precision_of_the_fit_the_other_way():
    random = np.random.default_rng(8)
    places = random.uniform(-300, 300, (7, 3))
    source = noisy(random, places, dense.random_blocks(random, 7, 3))
    target = noisy(
        random, places @ true_matrix(random, "similarity", 3).T + 50, dense.random_blocks(random, 7, 3)
    )
    inverse = estimate_transformation(source, target).transformation.inverse()
    backward = estimate_transformation(target, source).transformation
    far = places * 3
    assert_allclose(inverse.uncertainty(far), backward.uncertainty(far), rtol=1e-3, atol=1e-10)


def test_variance_components_recover_the_truth():
    random = np.random.default_rng(9)
    places = random.uniform(-300, 300, (4000, 2))
    ours, theirs = random.uniform(0.001, 0.01, (2, 4000, 2))
    source, target = (
        Points(random.normal(places, 2 * ours), sigmas=ours),
        Points(random.normal(places, theirs / 2), sigmas=theirs),
    )
    found = estimate_transformation(source, target, method="wtls_vce").variance_components
    assert abs(found.source - 4) < 4 * found.sigma_source < 0.5
    assert abs(found.target - 0.25) < 4 * found.sigma_target < 0.2


def test_components_of_proportional_weights_are_refused():
    places = read_example("six_points/source.csv")[1][:, :2]
    target = np.random.default_rng(0).normal(places, 0.01)
    with pytest.raises(GeoTLSError, match="cannot be told apart"):
        estimate_transformation(Points(places, sigmas=0.01), Points(target, sigmas=0.02), method="wtls_vce")


def test_blunders_do_not_condemn_their_neighbours():
    random = np.random.default_rng(10)
    places = random.uniform(0, 1000, (15, 2))
    target = random.normal(places, 0.003)
    target[3] += 1.0
    target[8] -= 0.08
    assert estimate_transformation(Points(places), Points(target)).outliers == ["4", "9"]


def test_large_coordinates_change_nothing():
    tables = [read_example(f"six_points/{name}.csv")[1] for name in ("source", "target")]
    near, far = (
        estimate_transformation(
            *(Points(item[:, :2] + offset, sigmas=item[:, 2:] ** -0.5) for item in tables)
        )
        for offset in (0, 1e7)
    )
    assert_allclose(far.matrix, near.matrix, rtol=0, atol=1e-12)
    assert_allclose(far.residuals.misclosures, near.residuals.misclosures, rtol=0, atol=1e-8)


def test_leave_one_out_is_that_of_plain_refits():
    (_, source), (_, target) = (read_example(f"six_points/{name}.csv") for name in ("source", "target"))
    design, errors = np.column_stack([np.ones(6), source[:, :2]]), []
    for row in range(6):
        rest = np.arange(6) != row
        errors.append(
            target[row, :2] - design[row] @ np.linalg.lstsq(design[rest], target[rest, :2], rcond=None)[0]
        )
    results = {
        item.fit.method: item
        for item in compare_methods(Points(source[:, :2]), Points(target[:, :2]), model="affine")
    }
    assert results["ls"].loo_rms == pytest.approx(np.sqrt(np.sum(np.square(errors)) / 6), rel=1e-6)


@given(seeds)
@pytest.mark.filterwarnings("ignore:.*scipy.odr.*:DeprecationWarning")
def test_line_against_odrpack_and_the_principal_axis(seed):
    odr = pytest.importorskip("scipy.odr")
    random = np.random.default_rng(seed)
    x, sigmas, slope = np.linspace(0, 10, 12), random.uniform(0.05, 0.3, (12, 2)), random.uniform(-3, 3)
    seen = random.normal(np.column_stack([x, 2 + slope * x]), sigmas)
    peer = odr.ODR(odr.RealData(*seen.T, *sigmas.T), odr.unilinear, [slope, 2], sstol=1e-15, partol=1e-15)
    peer.set_job(deriv=3)
    answer, line = peer.run(), fit_line(Points(seen, sigmas=sigmas))
    assert_allclose([line.slope, line.intercept], answer.beta, rtol=0, atol=1e-6)
    assert_allclose([line.sigma_slope, line.sigma_intercept], answer.sd_beta, rtol=1e-4)
    axis = np.linalg.svd(seen - seen.mean(axis=0))[2][0]
    assert fit_line(Points(seen), method="orthogonal").slope == pytest.approx(axis[1] / axis[0], abs=1e-9)
    assert fit_line(Points(seen), method="ls").slope == pytest.approx(np.polyfit(*seen.T, 1)[0], abs=1e-9)
