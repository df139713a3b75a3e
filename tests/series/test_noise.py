"""The binned solution against plain dense ones."""

import numpy as np
import pytest
import scipy.linalg

from geotls.geotls_plugin.series.bins import Bins
from geotls.geotls_plugin.series.choices import Settings
from geotls.geotls_plugin.series.track import fit_track
from simulated_series import flicker_filter, noise, season


def dense_covariances(count):
    """Of daily white noise, flicker noise and a walk, as the time-series literature builds them."""
    flicker = np.tril(scipy.linalg.toeplitz(flicker_filter(count)))
    days = np.arange(1.0, count + 1)
    return np.array([np.eye(count), flicker @ flicker.T, np.minimum.outer(days, days)])


def test_the_covariance_of_the_means_is_that_of_the_daily_noise():
    kept = np.flatnonzero(np.random.default_rng(0).random(900) > 0.1)
    kept = kept[(kept > 300) & ((kept < 500) | (kept > 560))]  # a long gap, and flicker noise with a past
    starts = np.union1d(np.arange(0, len(kept), 12), np.searchsorted(kept, [560]))
    bins = Bins(kept.astype(float), np.ones(len(kept)), starts)
    averaging = bins.means(np.eye(len(kept)))
    for lag in (1, 5, 20):
        differences = np.eye(len(starts))[lag:] - np.eye(len(starts))[:-lag]
        for ours, dense in zip(bins.covariances, dense_covariances(900)):
            theirs = averaging @ dense[np.ix_(kept, kept)] @ averaging.T
            ratios = np.diag(differences @ ours @ differences.T) / np.diag(
                differences @ theirs @ differences.T
            )
            assert ratios.mean() == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("sizes", [(1.0, 0.0, 0.0), (1.0, 1.0, 0.0), (1.0, 0.5, 3.0)])
def test_velocity_and_step_agree_with_dense_least_squares_under_the_true_noise(sizes):
    count, random = 1200, np.random.default_rng(3)
    days = np.arange(count) + 18000.0
    years, after = (days - days[0]) / 365.25, days >= 18700
    values = noise(random, count, 9, *sizes) + season(count, 3) + (0.01 * years + 0.02 * after)[:, None]
    angles = 2 * np.pi * years[:, None] * [1, 2]
    design = np.column_stack([np.ones(count), years, after, np.cos(angles), np.sin(angles)])
    covariance = np.tensordot(1e-6 * np.square(sizes) / [1, 1, 365.25], dense_covariances(count), 1)
    weighted = np.linalg.solve(covariance, design)
    inverse = np.linalg.inv(design.T @ weighted)
    dense, sigmas = inverse @ weighted.T @ values, np.sqrt(np.diag(inverse))

    track = fit_track(days, values, [], Settings())
    (step,) = track.steps
    assert step.day == 18700
    assert np.sqrt(np.mean((track.velocity.values - dense[1]) ** 2)) < 0.6 * sigmas[1]
    assert (np.abs(track.velocity.values - dense[1]) < np.sqrt(track.velocity.variances)).all()
    assert step.size.values == pytest.approx(dense[2], abs=sigmas[2])
    # Noise that the series cannot rule out is in our σ, which is why it may be larger.
    assert 0.7 < np.median(np.sqrt(track.velocity.variances)) / sigmas[1] < 2.5
    assert track.amplitudes == pytest.approx(np.hypot(dense[3], dense[5]), abs=sigmas[3])
    assert track.noise[:, 0] == pytest.approx(1e-3, rel=0.2)


def test_the_sizes_of_the_three_noises_are_recovered():
    random, days = np.random.default_rng(4), np.arange(6000.0)
    track = fit_track(days, noise(random, 6000, 12, 1.5, 1.0, 4.0), [], Settings(find_steps=False))
    assert np.median(track.noise, axis=0) == pytest.approx([1.5e-3, 1e-3, 4e-3], rel=0.2)
