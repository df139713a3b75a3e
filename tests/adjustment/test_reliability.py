"""Pre-analysis, the precision that is reported, and the warnings that clean data must not get."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import sparse

from geotls import geotls_plugin as api
from geotls.geotls_plugin import (
    Observations,
    Points,
    adjust_network,
    adjust_survey,
    analyze_design,
)
from geotls.geotls_plugin.numerics import selected_inverse
from gnss_simulation import SESSIONS, observe
from support import dense
from survey_simulation import geocentric, site

SITE, NONE = site(), np.zeros((0, 2), int)
GNSS = site(gnss_every=1)._replace(sights=NONE, levelled=NONE)


def test_a_design_has_the_figures_of_the_survey_that_follows_it():
    table, baselines = SITE.observe(api, np.random.default_rng(0))
    table.sigmas[:] = np.nan
    table.lengths[:] = 250
    planned = Observations(table.types, table.from_ids, table.to_ids, None, hi=1.6, ht=0.2, lengths=250)
    design = analyze_design(planned, baselines, SITE.stations(api), datum="0,2,6")
    survey = adjust_survey(table, baselines, SITE.stations(api), datum="0,2,6", apriori=True)
    assert (design.dof, design.variance_factor, design.findings) == (survey.dof, 1, [])
    for name in ("local_blocks", "redundancy", "mdb"):
        assert_allclose(getattr(design, name), getattr(survey, name), rtol=5e-3, atol=1e-10)
    with pytest.raises(api.GeoTLSError, match="only planned"):
        adjust_survey(planned)
    with pytest.raises(api.GeoTLSError, match="place of each point"):
        analyze_design(planned, None, SITE.stations(api, [0, 1]))


def test_a_blunder_of_the_planned_mdb_is_found_four_times_in_five_with_few_baselines():
    ring = GNSS._replace(gnss=np.array([(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0), (0, 3)]))
    stations, random = Points(geocentric(ring.places), range(9)), np.random.default_rng(0)
    exact = ring.observe(api)[1]
    spoilt = exact.vectors + np.eye(21)[18].reshape(7, 3) * analyze_design(None, exact, stations).mdb[6]
    surveys = (replace(exact, vectors=random.normal(spoilt, 0.003)) for _ in range(300))
    found = [adjust_network(baselines).test.outlier[6] for baselines in surveys]
    assert 0.74 < np.mean(found) < 0.86  # 2.6 standard deviations


def test_clean_surveys_get_no_warning_but_for_the_outliers_that_alpha_allows():
    random, stations = np.random.default_rng(0), SITE.stations(api)
    codes = [adjust_survey(*SITE.observe(api, random), stations).findings for _ in range(40)]
    assert {code for found in codes for code in found} <= {"outliers"}
    assert sum(map(bool, codes)) <= 6


def test_the_precision_does_not_jump_as_the_baselines_are_stated_better():
    _, baselines = GNSS.observe(api, np.random.default_rng(0))
    control = GNSS.stations(api, [0, 2, 8], sigmas=0.003)
    results = [adjust_network(baselines.scaled(1 / factor), control) for factor in np.geomspace(1, 9, 45)]
    sigmas = [np.sqrt(result.local_blocks[0, 0, 0]) for result in results]
    assert np.abs(np.diff(np.log(sigmas))).max() < 0.05
    assert (results[0].baseline_factor, sigmas[-1]) == (1, pytest.approx(sigmas[0], rel=0.1))


def test_a_types_factor_does_not_jump_with_its_redundancy():
    table, _ = SITE._replace(levelled=SITE.levelled[:3], gnss=NONE).observe(api, np.random.default_rng(0))
    levelled, stations, applied = table.kinds == 0, SITE.stations(api), []
    table.values[levelled] += [0.004, -0.003, 0.002]
    for sigma in np.geomspace(0.0003, 0.02, 25):
        table.sigmas[levelled] = sigma
        applied.append(sigma * adjust_survey(table, None, stations, groups=True).components[0].applied)
    assert np.abs(np.diff(np.log(applied))).max() < 0.5


@pytest.mark.parametrize("adjust", [adjust_network, lambda *data: adjust_survey(None, *data, fixed_east=[])])
@pytest.mark.parametrize("common", [0.999, -1 / 3])
def test_strongly_correlated_and_singular_control_agrees_with_a_dense_computation(adjust, common):
    random, space = np.random.default_rng(1), geocentric(GNSS.places)
    _, baselines = GNSS.observe(api, random)
    covariance = 0.01**2 * np.kron(common + (1 - common) * np.eye(4), np.eye(3))
    result = adjust(baselines, Points(space[:4], range(4), covariance=covariance))
    # Kalman's form needs no inverse of the control's covariance: Q = Q₀ − Q₀ Aᵀ (A Q₀ Aᵀ + C)⁻¹ A Q₀.
    prior, design = 10.0 * np.eye(27), np.kron(dense.incidence(9, GNSS.gnss), np.eye(3))
    prior[:12, :12] = covariance
    spread = design @ prior
    expected = prior - spread.T @ np.linalg.solve(spread @ design.T + 9e-6 * np.eye(len(design)), spread)
    index = (3 * np.array(result.points.ids, int)[:, None] + np.arange(3)).ravel()
    cofactors = result.correlated_points().covariance.dense() / result.applied_factor
    assert_allclose(cofactors, expected[np.ix_(index, index)], atol=1e-8)


def test_parts_that_have_control_of_their_own_need_no_tie():
    apart = GNSS._replace(gnss=np.array([(0, 1), (1, 0), (7, 8), (8, 7)]))
    _, baselines = apart.observe(api, np.random.default_rng(0))
    assert adjust_network(baselines, apart.stations(api), fixed="0,8").dof == 6
    with pytest.raises(api.GeoTLSError, match="falls apart"):
        adjust_network(baselines, apart.stations(api), fixed="0")
    with pytest.raises(api.GeoTLSError, match="falls apart"):
        analyze_design(None, baselines, apart.stations(api))


def test_merged_sessions_are_told_beside_an_outlier():
    random = np.random.default_rng(0)
    places = geocentric(site(10).places)
    campaign = observe(random, places, SESSIONS * 3)
    errors = np.linalg.cholesky(campaign.covariances) @ random.normal(size=(len(campaign.pairs), 3, 1))
    vectors = np.diff(places[campaign.pairs], axis=1)[:, 0] + errors[:, :, 0]  # each observed on its own
    vectors[-1] += 0.2
    baselines = campaign._replace(vectors=vectors).baselines(api)
    assert {"sessions_merged", "outliers"} <= set(adjust_network(baselines).findings)


def test_the_inverse_is_right_where_the_default_integer_has_32_bits(monkeypatch):
    """A star of 47,000 rovers has as many fronts, and their product with the unknowns passes 2³¹."""

    class Narrow:
        def __getattr__(self, name):
            return getattr(np, name)

        def arange(self, *arguments):
            return np.arange(*arguments, dtype=np.int32)

        def full(self, shape, value):
            return np.full(shape, value, np.int32)

    monkeypatch.setattr(selected_inverse, "np", Narrow())
    count = 47_000
    links = np.column_stack([np.zeros(count - 1, int), np.arange(1, count)])
    ordering = selected_inverse.Ordering(links, np.arange(count))
    assert len(ordering.fronts) * count > 2**31
    design = sparse.vstack(
        [sparse.eye(1, count), sparse.hstack([-np.ones((count - 1, 1)), sparse.eye(count - 1)])]
    )
    equations = selected_inverse.NormalEquations(design.T @ design, ordering)
    assert_allclose(equations.inverse_at(links[::999], links[::999]), [[[1, 1], [1, 2]]] * 48, rtol=1e-6)
