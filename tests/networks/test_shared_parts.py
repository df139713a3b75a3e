"""What all network adjustments share, against dense computations and tables."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.spatial import Delaunay

from geotls.geotls_plugin import GeoTLSError
from geotls.geotls_plugin.adjustment.exclusion import excluded, numbered
from geotls.geotls_plugin.adjustment.loops.short_loops import short_loops
from geotls.geotls_plugin.adjustment.reliability import Hypotheses
from geotls.geotls_plugin.adjustment.set_aside import SetAside
from geotls.geotls_plugin.adjustment.variance_factor import GlobalTest
from support import dense


def test_the_global_test_has_the_bounds_of_the_chi_square_table():
    assert_allclose(np.multiply(GlobalTest(30.0, 30, 0.05).bounds, 30), [16.791, 46.979], atol=1e-3)
    assert [GlobalTest(vtpv, 30, 0.05).passes for vtpv in (16.7, 16.9, 46.9, 47.1)] == [0, 1, 1, 0]


@given(st.integers(0, 10**6), st.integers(2, 25), st.integers(1, 60))
def test_loops_are_closed_independent_and_complete(seed, count, lines):
    random = np.random.default_rng(seed)
    pairs = np.array([random.choice(count, 2, replace=False) for _ in range(lines)])
    loops = short_loops(count, pairs, random.uniform(size=lines))
    design, matrix = dense.incidence(count, pairs), np.zeros((len(loops), lines))
    for row, loop in zip(matrix, loops):
        row[loop.rows] = loop.signs
        assert len(set(loop.stations)) == len(loop.stations) == len(set(loop.rows))
        assert [pairs[line][::sign][0] for line, sign in zip(loop.rows, loop.signs)] == loop.stations
    assert not (matrix @ design).any()
    assert len(loops) == lines - np.linalg.matrix_rank(design)
    assert not loops or np.linalg.matrix_rank(matrix) == len(loops)


def test_loops_are_the_faces_of_a_triangulation_and_of_a_grid():
    places = np.random.default_rng(0).uniform(size=(300, 2))
    pairs = np.unique(np.sort(Delaunay(places).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)
    lengths = np.linalg.norm(places[pairs[:, 0]] - places[pairs[:, 1]], axis=1)
    assert np.mean([len(loop.rows) == 3 for loop in short_loops(300, pairs, lengths)]) > 0.98
    grid = np.arange(100).reshape(10, 10)
    pairs = np.concatenate([np.column_stack([at[:-1].ravel(), at[1:].ravel()]) for at in (grid, grid.T)])
    assert [len(loop.rows) for loop in short_loops(100, pairs, np.ones(180))] == [4] * 81


@pytest.mark.parametrize("size", [1, 3])
def test_setting_aside_equals_a_new_adjustment(size):
    random = np.random.default_rng(size)
    design, values = random.normal(size=(12 * size, 5)), random.normal(size=12 * size)
    covariance = dense.random_full(random, 12, size, 1.0)

    def adjusted(without):
        kept = np.repeat(~np.isin(range(12), without), size)
        weights, part = np.linalg.inv(covariance[np.ix_(kept, kept)]), design[kept]
        matrix = weights - weights @ part @ np.linalg.solve(part.T @ weights @ part, part.T @ weights)
        return matrix, values[kept] @ matrix @ values[kept]

    matrix, omega = adjusted([])
    blocks = np.einsum("iaib->iab", matrix.reshape(12, size, 12, size))
    stacks = [Hypotheses.of(part, np.ones(len(part))) for part in (blocks[:5], blocks[5:])]
    refit = SetAside(
        lambda columns: matrix @ columns, stacks, matrix @ values, omega=omega, dof=12 * size - 5
    )
    state = refit(np.isin(range(12), [1, 4, 9]))
    assert (state.omega, state.dof) == (pytest.approx(adjusted([1, 4, 9])[1]), 9 * size - 5)
    assert state.shares[7] == pytest.approx(state.omega - adjusted([1, 4, 7, 9])[1])


def test_observations_are_left_out_by_name():
    labels = numbered(["A–B", "B–C", "A–B", "A-B–C", "A–B-C"])
    assert np.flatnonzero(excluded(labels, "B - C, A-B(2), A–B-C")).tolist() == [1, 2, 4]
    for names, words in (("A-D", "no observation has this name"), ("A-B-C", "several")):
        with pytest.raises(GeoTLSError, match=words):
            excluded(labels, names)
