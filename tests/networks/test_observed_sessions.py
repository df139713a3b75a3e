"""Baselines as they are really observed: in sessions, stated too well, and with blunders."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.linalg import block_diag, sqrtm

from geotls import geotls_plugin as api
from geotls.geotls_plugin.adjustment import sessions as correlation
from gnss_simulation import AXES, SESSIONS, observe, site
from support import dense
from support.running import MEMORY, run

PLACES = site(np.random.default_rng(0))
STATIONS = api.Points(PLACES, range(10))


def adjusted(campaign, stations=STATIONS, **options):
    return api.adjust_network(campaign.baselines(api), stations, **options)


def told(result, words):
    return any(words in text for text in result.warnings)


def campaign_file(path, campaign):
    upper = np.array([block[np.triu_indices(3)] for block in campaign.covariances])
    rows = np.column_stack([campaign.pairs.astype(str), campaign.vectors, upper, campaign.sessions])
    np.savetxt(path, rows, "%s", ",", header="from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz,session", comments="")
    return path


@settings(max_examples=10)
@given(st.integers(0, 10**6))
def test_independent_baselines_against_a_dense_solution(seed):
    random = np.random.default_rng(seed)
    campaign = observe(random, PLACES, dependent=False)
    flipped = random.choice([1, -1], len(campaign.pairs))
    campaign = campaign._replace(
        pairs=np.array([pair[::sign] for pair, sign in zip(campaign.pairs, flipped)]),
        vectors=campaign.vectors * flipped[:, None],
        covariances=dense.random_blocks(random, len(flipped), 3),
    )
    result = adjusted(campaign, fixed="0")
    incidence, roots = dense.incidence(10, campaign.pairs), block_diag(*map(sqrtm, campaign.covariances))
    together = np.equal.outer(*[np.array(campaign.sessions, int)] * 2)
    weights = np.linalg.inv(roots @ np.kron(incidence @ incidence.T / 2 * together, np.eye(3)) @ roots)
    design, errors = np.kron(incidence[:, 1:], np.eye(3)), (campaign.vectors - incidence @ PLACES).ravel()
    cofactor = np.linalg.inv(design.T @ weights @ design)
    residuals = design @ cofactor @ design.T @ weights @ errors - errors
    assert_allclose(result.residuals.ravel(), residuals, atol=1e-8)
    assert (result.vtpv, result.dof) == (pytest.approx(residuals @ weights @ residuals, rel=1e-5), 45)
    blocks = np.einsum("iaib->iab", np.pad(cofactor, (3, 0)).reshape(10, 3, 10, 3)) * result.variance_factor
    assert_allclose(result.points.covariance.blocks, blocks[np.array(result.ids, int)], atol=1e-13)


def test_dependent_baselines_change_nothing():
    whole, three = (
        adjusted(observe(np.random.default_rng(1), PLACES, dependent=item)) for item in (True, False)
    )
    assert whole.dof == three.dof == 3 * (3 * len(SESSIONS) - 9)
    assert whole.vtpv == pytest.approx(three.vtpv, rel=0.03)  # the vectors are rounded to 0.1 mm
    assert_allclose(whole.coordinates, three.coordinates, rtol=0, atol=5e-5)
    assert whole.redundancy.sum() == pytest.approx(whole.dof / 3)
    assert len(whole.loops) == whole.dof / 3
    assert whole.warnings == three.warnings == ()


@pytest.mark.parametrize("case", [{"too_well": 5, "processing": 0.1}, {"dependent": False}])
def test_the_stated_precision_of_the_stations_is_their_real_one(case):
    random, values = np.random.default_rng(2), []
    for _ in range(60):
        result = adjusted(observe(random, PLACES, **case), fixed="0")
        errors = (result.coordinates - PLACES[np.array(result.ids, int)])[1:].ravel()
        values.append(
            errors @ np.linalg.solve(result.correlated_points().covariance.dense()[3:, 3:], errors) / 27
        )
    assert np.mean(values) == pytest.approx(45 / 43, abs=0.15)  # the mean of F(27, 45)


def test_sessions_reach_the_adjustment_in_the_model(tmp_path):
    random = np.random.default_rng(3)
    files = {f"BASELINES{n}": campaign_file(tmp_path / f"{n}.csv", observe(random, PLACES)) for n in (1, 2)}
    result = run(
        "baselinestodeformation", **files, **{"adjust1:adjustment1": MEMORY, "analysis:displacements": MEMORY}
    )
    assert "Degrees of freedom 45" in result.text("adjust1:adjustment1")
    assert "which add no redundancy 24" in result.text("adjust1:adjustment1")


@pytest.mark.parametrize("too_well", [1, 5])
def test_a_network_that_looks_like_sessions_is_told(too_well):
    random = np.random.default_rng(4)
    campaign = observe(random, PLACES, too_well=too_well, processing=0.1)
    assert told(api.adjust_network(campaign.baselines(api, labelled=False)), "no sessions are given")
    errors = dense.draw(random, campaign.covariances, 3) * too_well
    apart = campaign._replace(vectors=dense.incidence(10, campaign.pairs) @ PLACES + errors)
    assert not told(api.adjust_network(apart.baselines(api, labelled=False)), "sessions")


def test_a_session_field_that_means_something_else_is_told(monkeypatch):
    campaign = observe(np.random.default_rng(5), PLACES)
    one = campaign._replace(sessions=["2024"] * 48)
    assert (adjusted(one).dof, told(adjusted(one), "Every loop lies within one session")) == (0, True)
    errors = dense.draw(np.random.default_rng(5), campaign.covariances, 3)
    apart = campaign._replace(vectors=dense.incidence(10, campaign.pairs) @ PLACES + errors)
    assert told(adjusted(apart), "close hardly better")
    monkeypatch.setattr(correlation, "SESSION_SIZE", 40)
    with pytest.raises(api.GeoTLSError, match="the session 2024 has 48 baselines"):
        adjusted(one)


def test_a_blunder_in_a_dependent_baseline_is_named_and_can_be_left_out():
    campaign = observe(np.random.default_rng(6), PLACES)
    campaign.vectors[11] += 0.05 * AXES[0]
    assert adjusted(campaign).outliers == ["5–6"]
    result = adjusted(campaign, exclude=["5–6"])
    assert (result.outliers, result.dof, result.passes) == ([], 45, True)
    assert result.local_residuals[11, 0] == pytest.approx(-0.05, abs=0.008)


@pytest.mark.parametrize("dependent", [True, False])
def test_a_wrong_antenna_height_is_named(dependent):
    campaign = observe(np.random.default_rng(7), PLACES, dependent=dependent)
    signs = dense.incidence(10, campaign.pairs)[:, 2] * (np.array(campaign.sessions) == "2")
    result = adjusted(
        campaign._replace(vectors=campaign.vectors + 0.1 * np.outer(signs, AXES[2])), alpha=0.001
    )
    assert result.test.outlier.tolist() == (signs != 0).tolist()
    assert told(result, "The baselines at 2 in session 2 share an error")
    assert result.faulty_setups[0].error @ AXES[2] == pytest.approx(0.1, abs=0.015)


def test_a_station_that_was_set_up_once_is_told():
    places = site(np.random.default_rng(0), 11)
    campaign = observe(np.random.default_rng(8), places, [*SESSIONS, (10, 0, 5)])
    assert told(adjusted(campaign), "No other session checks the set-up at 10,")


def control_points(random, blunder=0.0):
    given = random.normal(PLACES[:4], 0.01)
    given[2, 0] += blunder
    return api.Points(given, range(4), 0.01)


def test_baselines_that_are_stated_too_well_do_not_hide_a_blunder_in_the_control():
    for seed in range(10):
        random = np.random.default_rng(seed)
        campaign, control = observe(random, PLACES, too_well=10), control_points(random, 0.15)
        result = adjusted(campaign, control)
        assert "2 (control)" in result.outliers
        assert told(result, "Their standard deviations were therefore multiplied")
    fair = campaign._replace(covariances=campaign.covariances * adjusted(campaign).variance_factor)
    assert result.vtpv == pytest.approx(adjusted(fair, control).vtpv)
    without = adjusted(campaign, control, exclude=result.outliers)
    assert (without.outliers, without.passes, without.dof) == ([], True, result.dof - 3)


def test_fairly_stated_baselines_are_not_scaled_not_even_for_a_blunder():
    random = np.random.default_rng(9)
    campaign = observe(random, PLACES, dependent=False)
    campaign.vectors[4] += 0.3
    result = adjusted(campaign, control_points(random), alpha=0.001)
    assert (result.baseline_factor, np.flatnonzero(result.test.outlier).tolist()) == (1, [4])


def test_a_wrong_fixed_station_is_named():
    campaign, given = observe(np.random.default_rng(10), PLACES), PLACES.copy()
    assert adjusted(campaign, fixed="0,4,8").warnings == ()
    given[4] += 0.06 * AXES[1]
    assert told(
        adjusted(campaign, api.Points(given, range(10)), fixed="0,4,8"), "fixed coordinates of 4 disagree"
    )


def test_loops_with_correlated_baselines_are_tested_with_their_real_precision():
    random = np.random.default_rng(11)
    results = [adjusted(observe(random, PLACES)) for _ in range(40)]
    values = np.array([item.loops.t * item.variance_factor for item in results])
    assert_allclose(values.mean(axis=0), 1, atol=0.45)
    assert values.mean() == pytest.approx(1, abs=0.1)
