"""Points with a standard deviation of 0: the same numbers as a dense computation, in linear memory."""

import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.linalg import block_diag

from geotls.geotls_plugin import Points, analyze_deformation, estimate_transformation
from geotls.geotls_plugin.numerics.covariance import BlockCovariance
from geotls.geotls_plugin.numerics.least_squares import LeastSquares, whitened
from support import dense


@given(
    st.integers(0, 10**6),
    st.integers(1, 3),
    st.sampled_from(["similarity", "rigid", "translation", "none"]),
    st.integers(1, 4),
    st.booleans(),
)
def test_against_raos_dense_formulas(seed, size, datum, held, whole):
    random = np.random.default_rng(seed)
    basis = dense.datum_basis(random.uniform(0, 500, (8, size)), datum)
    blocks = dense.random_blocks(random, 8, size, 1.0)
    kept = np.zeros(size) if whole else np.arange(size) < size - 1  # or only the last axis is held
    blocks[:held] *= np.outer(kept, kept)
    misclosures = random.normal(size=(8, size))
    fit = LeastSquares(BlockCovariance(blocks), basis.reshape(8, size, basis.shape[1]))

    total = block_diag(*blocks) + basis @ basis.T
    weights, y = np.linalg.pinv(total, 1e-11), misclosures.ravel()
    estimate = np.linalg.solve(basis.T @ weights @ basis, basis.T @ weights @ y)
    residuals, ruled_out = y - basis @ estimate, (y - total @ weights @ y).reshape(8, size)
    assert fit.dof == np.linalg.matrix_rank(total, 1e-9) - basis.shape[1]
    assert np.einsum("nii->", fit.redundancies) == pytest.approx(fit.dof)
    assert_allclose(fit.estimate(misclosures), estimate, rtol=1e-5, atol=1e-6)
    assert fit.shares(misclosures)[0] == pytest.approx(residuals @ weights @ residuals, rel=1e-5)
    assert_allclose(fit.contradiction(misclosures), np.linalg.norm(ruled_out, axis=1), atol=1e-6)

    matrix, other = fit.weights.dense(), dense.random_blocks(random, 8, size, 1.0)
    columns, close = random.normal(size=(8, size, 3)), {"rtol": 1e-6, "atol": 1e-7 * np.abs(matrix).max()}
    flat, root = columns.reshape(-1, 3), whitened(fit.weights, columns).reshape(-1, 3)
    assert_allclose(root.T @ root, flat.T @ matrix @ flat, **close)
    product = fit.weights @ BlockCovariance(other)
    assert_allclose(product.dense(), matrix @ block_diag(*other), **close)
    assert product.trace_with(product) == pytest.approx(np.trace(product.dense() @ product.dense()))
    moments = np.einsum("ip,iajb,jq->apbq", columns[:, 0], matrix.reshape(8, size, 8, size), columns[:, 0])
    assert_allclose(fit.weights.moments(columns[:, 0]), moments, **close)


@pytest.mark.parametrize("call", [analyze_deformation, estimate_transformation])
@pytest.mark.parametrize("held", ["one point", "all heights"])
def test_memory_stays_linear(call, held):
    random = np.random.default_rng(0)
    places, sigmas = random.uniform(0, 1000, (4001, 3)), np.full((4001, 3), 0.002)
    sigmas[0 if held == "one point" else np.s_[:, 2]] = 0
    inputs = [Points(random.normal(places, sigmas), sigmas=sigmas) for _ in range(2)]
    tracemalloc.start()
    try:
        result = call(*inputs)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 60e6  # one full matrix would take 1,150 MB
    assert (result.global_t if call is analyze_deformation else result.variance_factor) == pytest.approx(
        1, abs=0.05
    )


def surveys_on_control(digits=9):
    """Four control points that are the same in both lists, twelve at rest, and one that moves."""
    random = np.random.default_rng(1)
    places, sigmas = random.uniform(0, 1000, (17, 2)), np.outer(np.arange(17) >= 4, [0.002, 0.002])
    moves = np.outer(np.arange(17) == 16, [0.04, 0])
    return [random.normal(item, sigmas).round(digits) for item in (places, places + moves)], sigmas


@pytest.mark.parametrize("datum", ["similarity", "none"])
def test_fixed_control_may_be_the_only_reference(datum):
    (first, second), sigmas = surveys_on_control()
    result = analyze_deformation(
        Points(first, sigmas=sigmas), Points(second, sigmas=sigmas), reference="1,2,3,4", datum=datum
    )
    assert (result.stable, result.sure) == (["1", "2", "3", "4"], ["17"])
    assert_allclose(result.vectors, second - first, atol=1e-9)
    assert ["cannot be tested" in text for text in result.warnings] == [True] * (datum != "none")


@pytest.mark.parametrize("stated", [False, True])
def test_fixed_control_does_not_spoil_an_estimated_precision(stated):
    coordinates, sigmas = surveys_on_control(digits=4)
    result = analyze_deformation(
        *(Points(item, sigmas=sigmas if stated else None) for item in coordinates), variance="estimated"
    )
    assert result.sure == ["17"]
    assert result.precision.sigmas[0] == pytest.approx(0.002, rel=0.3)
    assert ["taken as held fixed" in text for text in result.warnings] == [True] * (not stated)
