"""The probabilities against plain sums and integrals, and the errors that they take as shared."""

import itertools

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import integrate, special, stats

from geotls.geotls_plugin import Points, analyze_deformation
from geotls.geotls_plugin.numerics.covariance import FullCovariance
from geotls.geotls_plugin.stability.congruence import DisplacementField
from geotls.geotls_plugin.stability.probable import priors
from geotls.geotls_plugin.stability.probable.likelihood import _over_regions, _with_group
from geotls.geotls_plugin.stability.probable.whitening import whitened
from geotls.geotls_plugin.transformation.models import Model
from support import dense


@pytest.mark.parametrize("spread", [priors.ANY_MOVEMENT, priors.SMALL_MOVEMENT, priors.DATUM_PART])
@pytest.mark.parametrize(("size", "sphere"), [(1, 2), (2, 2 * np.pi), (3, 4 * np.pi)])
def test_each_prior_is_a_density(spread, size, sphere):
    total = integrate.quad(lambda log: spread.density(np.exp(2 * log), size) * np.exp(size * log), -20, 40)[0]
    assert sphere * total == pytest.approx(1, abs=1e-4)


def test_a_member_of_a_group_is_normal_about_its_movement():
    misfits, movement = np.random.default_rng(0).normal(0, 3, (2, 1, 3, 1))
    way = movement.ravel()
    expected = [
        stats.multivariate_normal(
            way, (1 + around**2 * way @ way) * np.eye(3) + along**2 * np.outer(way, way)
        )
        for along, around in zip(priors.ALONG, priors.AROUND)
    ]
    assert_allclose(_with_group(misfits, movement).ravel(), [each.pdf(misfits.ravel()) for each in expected])


def test_the_sum_over_regions_is_that_over_all_sets_of_members():
    random = np.random.default_rng(1)
    regions = priors.regions(random.uniform(size=(6, 2)), np.arange(6) < 2)
    ratios = np.exp(random.normal(0, 3, (1, 3, 6)))
    chances = np.vstack([np.where(regions.rows, priors.INSIDE, priors.OUTSIDE), regions.anywhere])
    sets = np.array(list(itertools.product([False, True], repeat=6)))
    of_sets = np.exp(regions.log_priors) @ np.where(sets, chances[:, None], 1 - chances[:, None]).prod(axis=2)
    assert of_sets.sum() == pytest.approx(1, abs=1e-5)
    weights = (of_sets * np.where(sets, ratios[0, :, None], 1).prod(axis=2)).sum(axis=0)
    gain, _, members, _ = _over_regions(regions, ratios)
    assert gain[0] == pytest.approx(np.log(weights.sum()), abs=1e-4)
    assert_allclose(members[0], weights @ sets / weights.sum(), atol=1e-4)


@pytest.mark.parametrize(
    "moves", [[0.3, -0.8, 0.5, 4.6, 1.0], [0, 0.4, 9, 9.5, -0.5], [2.2, -2.5, 0.1, 6, -3]]
)
def test_the_average_is_the_integral_over_the_shift_and_the_precision(moves, monkeypatch):
    """Five heights, with no groups, on a fine grid of both unknowns."""
    monkeypatch.setattr(priors, "GROUP_COUNTS", np.array([1, 1e-30, 1e-30]))
    shifts, logs = np.linspace(-25, 30, 551)[:, None, None], np.linspace(-3, 4, 281)[:, None]
    squares, sites = ((np.array(moves) - shifts) / np.exp(logs)) ** 2, priors.sites(np.zeros(5, bool), 1)
    alone = [spread.density(squares, 1) for spread in (priors.ANY_MOVEMENT, priors.SMALL_MOVEMENT)]
    of_factor = np.exp(priors.FactorPrior("automatic", [1], np.inf).log_density(logs) - 5 * logs[:, 0])
    total, moved = 0.0, np.zeros(5)
    for log_prior, shares, mixture in zip(sites.log_priors[0], sites.shares, sites.movements):
        moving = shares * np.tensordot(mixture, alone, axes=1)
        either = moving + (1 - shares) * stats.norm.pdf(np.sqrt(squares))
        weights = np.exp(log_prior) * either.prod(axis=2) * of_factor
        total, moved = total + weights.sum(), moved + np.tensordot(weights, moving / either)
    before = 100 + np.arange(5) * np.pi
    surveys = Points(before), Points(before + np.array(moves) * 0.001 * np.sqrt(2))
    result = analyze_deformation(*surveys, sigma=0.001, variance="automatic", search="probable")
    assert_allclose(result.p_moved, moved / total, atol=0.05)


@pytest.mark.parametrize("held", [[0], [7], range(16)])
def test_a_levelling_line_keeps_its_correlations_in_any_datum(held):
    """Height differences between neighbours, and between the ends, keep their variances."""
    places = np.arange(16.0)[:, None]
    change = dense.s_matrix(places, "translation", dense.selector(16, 1, list(held)))
    covariance = change @ (1e-6 * np.minimum.outer(*[np.arange(16)] * 2)) @ change.T
    field = DisplacementField(
        Model("translation", 1), places, places, FullCovariance(covariance, 1), None, np.ones((16, 1)), 0.05
    )
    data = whitened(field, np.ones(1), ["translation"], np.arange(16))
    # The first column is the shift, and so says how each point was scaled.
    sigma = np.sqrt(np.median(np.diag(covariance)[np.diag(covariance) > 0]))
    root = np.hstack([np.eye(16), data.design[1:, 0].T]) * sigma / data.design[0, 0, :, None]
    ratios = [
        np.sum((root[end] - root[start]) ** 2) / (1e-6 * (end - start))
        for start, end in itertools.combinations(range(16), 2)
    ]
    assert min(ratios) > 0.75 and max(ratios) < 1.35


def test_an_unsteady_point_has_the_odds_of_its_misfit():
    squares = np.array([6.0, 30.0])
    odds = priors.unsteadiness(special.chdtrc(6, squares), np.array([6, 6]))
    wide = [stats.chi2.pdf(squares / variance, 6) / variance for variance in (4, 25, 400, 1e4)]
    assert_allclose(odds, 0.2 * np.mean(wide, axis=0) / stats.chi2.pdf(squares, 6))


@pytest.mark.parametrize(("square", "dof"), [(30.0, 4.0), (2000.0, 2.0), (25.0, 1e6)])
def test_an_estimated_variance_weighs_as_students_density_does(square, dof):
    (known,) = priors.as_if_known(np.array([square]), np.array([dof]), 1)
    density = priors.ANY_MOVEMENT.density
    expected = density(square, 1) / stats.t.pdf(np.sqrt(square), dof)
    assert density(known, 1) / stats.norm.pdf(np.sqrt(known)) == pytest.approx(expected, rel=0.01)
