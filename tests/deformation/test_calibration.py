"""The tests against a dense computation, and their rates in seeded simulations."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import stats
from scipy.linalg import block_diag

from geotls.geotls_plugin import Points, analyze_deformation
from support import dense

REFERENCE = "1,2,3,4,5,6"


def survey(random, places, covariance):
    return Points(places + dense.draw(random, covariance, places.shape[1]), covariance=covariance)


def singular(random, count, size, places):
    change = dense.s_matrix(places, "translation", dense.selector(count, size, [random.integers(count)]))
    return change @ dense.random_full(random, count, size) @ change.T


@given(
    st.integers(0, 10**6),
    st.integers(1, 3),
    st.sampled_from(["similarity", "rigid", "translation", "none"]),
    st.booleans(),
)
def test_against_the_dense_s_transformation(seed, size, datum, full):
    random = np.random.default_rng(seed)
    places = random.uniform(0, 500, (9, size))
    covariances = [(dense.random_full if full else dense.random_blocks)(random, 9, size) for _ in range(2)]
    first, second = (survey(random, places, item) for item in covariances)
    result = analyze_deformation(first, second, reference=REFERENCE, datum=datum, search="trust")

    total = sum(item if full else block_diag(*item) for item in covariances)
    chosen = dense.selector(9, size, range(6))
    change = dense.s_matrix(places, datum, chosen if full else chosen @ np.linalg.inv(total) @ chosen)
    moves, covariance = change @ (second.coordinates - first.coordinates).ravel(), change @ total @ change.T
    assert_allclose(result.vectors.ravel(), moves, rtol=0, atol=2e-6)
    own = slice(6 * size)
    rank = np.linalg.matrix_rank(covariance[own, own], 1e-14)
    omega = moves[own] @ np.linalg.pinv(covariance[own, own], 1e-9) @ moves[own]
    assert (result.global_t, result.global_crit) == pytest.approx(
        (omega / rank, stats.chi2.isf(0.05, rank) / rank), rel=2e-3
    )
    for row in range(9):
        part = slice(row * size, (row + 1) * size)
        assert result.t[row] == pytest.approx(
            moves[part] @ np.linalg.solve(covariance[part, part], moves[part]) / size, rel=2e-3, abs=1e-3
        )


@pytest.mark.parametrize(
    ("kind", "size", "method"),
    [
        ("blocks", 3, "wtls"),
        ("blocks", 2, "ls"),
        ("blocks", 2, "tls"),
        ("blocks", 2, "gtls"),
        ("blocks", 1, "wtls"),
        ("singular", 3, "wtls"),
    ],
)
def test_with_no_movement_the_tests_reject_at_alpha(kind, size, method):
    random = np.random.default_rng(11)
    places, trials = random.uniform(0, 500, (9, size)), 500
    covariances = [
        dense.random_blocks(random, 9, size) if kind == "blocks" else singular(random, 9, size, places)
        for _ in range(2)
    ]
    results = [
        analyze_deformation(
            *(survey(random, places, item) for item in covariances),
            reference=REFERENCE,
            search="trust",
            method=method,
            alpha=0.1,
        )
        for _ in range(trials)
    ]
    assert dense.within_chance(sum(item.global_t > item.global_crit for item in results), trials, 0.1)
    assert dense.within_chance(sum(item.is_moved.astype(int) for item in results), trials, 0.1).all()
    known = results[0].site.local_known
    scatter = np.std([item.local[:, known] for item in results], axis=0)
    assert_allclose(scatter, results[0].local_sigmas[:, known], rtol=0.13)


@pytest.mark.parametrize("row", [2, 7], ids=["datum point", "object point"])
def test_a_displacement_of_mdd_is_found_in_four_of_five_cases(row):
    random = np.random.default_rng(12)
    places, covariance = random.uniform(0, 500, (9, 2)), dense.random_blocks(random, 9, 2)
    exact = Points(places, covariance=covariance)

    def analyse(first, second):
        return analyze_deformation(first, second, reference=REFERENCE, search="trust")

    size = analyse(exact, exact).mdd[row]
    angles = np.linspace(0, np.pi, 60)
    moves = np.zeros((60, 9, 2))
    moves[:, row] = size * np.column_stack([np.cos(angles), np.sin(angles)])
    weakest = min(moves, key=lambda move: analyse(exact, Points(places + move, covariance=covariance)).t[row])
    found = sum(
        analyse(survey(random, places, covariance), survey(random, places + weakest, covariance)).is_moved[
            row
        ]
        for _ in range(600)
    )
    assert dense.within_chance(found, 600, 0.8)
