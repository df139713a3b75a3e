"""Creep with a known day of failure, and what only looks like it."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate

from geotls.geotls_plugin.series.creep import creep
from geotls.geotls_plugin.series.early_warning import (
    THRESHOLD,
    find_acceleration,
    inverse_velocity,
    threshold_for,
)
from simulated_series import failing, noise, season

QUARTERS = 19373.0 + 91 * np.arange(12)  # from 2023-01-16
FAILURE = QUARTERS[-1] + 60  # 2025-12-12
DOWNHILL = np.array([-0.8, -0.45, -0.4])
SIGMAS = np.tile([0.0012, 0.0012, 0.0016], (12, 1))
SLOPE = 0.04 * np.log((FAILURE - QUARTERS[0]) / (FAILURE - QUARTERS))
SWING = np.sin(2 * np.pi * QUARTERS / 365.25)
COUNT = np.arange(12)


def campaigns(way, seed=0, **settings):
    errors = SIGMAS * np.random.default_rng(seed).normal(size=SIGMAS.shape)
    return find_acceleration(QUARTERS, way[:, None] * DOWNHILL + errors, SIGMAS, **settings)


@given(st.floats(1.7, 2.3), st.floats(1, 300), st.floats(10, 500))
def test_the_curve_is_the_integral_of_voights_speed(alpha, left, onset):
    way = integrate.quad(lambda age: ((onset + left) / (age + left)) ** (1 / (alpha - 1)) - 1, 0, onset)[0]
    assert creep(np.array([onset + 5, 0.0]), onset, left, alpha) == pytest.approx([0, way], rel=1e-5)


@pytest.mark.parametrize("swing", [0, 0.02])
def test_twelve_campaigns_foretell_a_failure(swing):
    found = [campaigns(SLOPE + swing * SWING, seed) for seed in range(10)]
    assert sum(item.dates[1] <= "2025-12-12" <= item.dates[2] for item in found) >= 8
    last = np.diff(SLOPE)[-1] / 91 * 365.25
    assert np.median([item.velocity for item in found], axis=0) == pytest.approx(last * DOWNHILL, rel=0.15)


@pytest.mark.parametrize(
    "way",
    [
        0.05 * COUNT,
        0.006 * SWING,
        0.08 * SWING + 0.002 * COUNT,
        0.05 * (COUNT == 11),
        0.05 * (COUNT == 10),
        0.03 * (COUNT >= 10),
        0.03 * (COUNT >= 5),
        0.2 * np.log1p(COUNT),
        0.03 * np.minimum(COUNT, 8),
        0.03 * np.maximum(COUNT - 3, 0),
    ],
    ids=[
        "steady",
        "season",
        "wide_season",
        "last",
        "blunder",
        "late_step",
        "step",
        "settling",
        "stopped",
        "old_change",
    ],
)
def test_what_is_no_acceleration(way):
    assert not any(campaigns(way, seed) for seed in range(20))


def test_a_late_change_to_a_steady_speed_is_flagged_with_no_date():
    assert campaigns(0.04 * np.maximum(COUNT - 8, 0)).dates == ("", "", "")


def test_a_known_step_hides_nothing():
    assert campaigns(2 * SLOPE + 0.3 * (COUNT >= 6), steps=[QUARTERS[6] - 10])


def test_the_threshold_can_be_raised():
    assert threshold_for(1) == THRESHOLD < threshold_for(24_000) < 5.5
    assert campaigns(SLOPE, threshold=threshold_for(24_000))
    assert not campaigns(SLOPE, threshold=12)


def test_few_or_flawless_epochs():
    assert find_acceleration(QUARTERS[:5], SLOPE[-5:, None]) is None
    assert find_acceleration(QUARTERS, np.zeros((12, 2))) is None
    assert find_acceleration(QUARTERS, 0.01 * COUNT[:, None], np.zeros((12, 1))) is None
    assert find_acceleration(
        QUARTERS, SLOPE[:, None], np.full((12, 1, 1), 1e-8)
    ).forecast.day == pytest.approx(FAILURE, abs=15)


def test_a_daily_series_and_its_inverse_velocity():
    days, random = np.arange(1000.0), np.random.default_rng(3)
    way = 0.2 / 365.25 * failing(1000, 800, 1010) + season(1000, 5)
    positions = way * DOWNHILL + noise(random, 1000, 3, 1, 0.5)
    found = find_acceleration(days, positions)
    assert 1000 < found.forecast.earliest < 1010 < found.forecast.latest < 1025
    when, inverse = inverse_velocity(days, positions, found)
    assert np.roots(np.polyfit(when[-7:], inverse[-7:], 1))[0] == pytest.approx(1010, abs=8)
