"""Series with a known truth, through the Python API."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotls.geotls_plugin import GeoTLSError, Points, analyze_series
from simulated_series import acceleration, daily, noise, season

DAYS = 1461
DATES = daily(DAYS)
YEARS = np.arange(DAYS)[:, None] / 365.25
EAST = np.array([1.0, 0.0])


def analysed(*series, dates=DATES, **settings):
    """Points P0, P1, … with these offsets."""
    ids = np.repeat([f"P{number}" for number in range(len(series))], len(dates))
    points = Points(np.vstack(series) + 1000, ids.tolist(), repeats=True)
    return analyze_series(points, np.tile(dates, len(series)), **settings)


def after(day):
    return (np.arange(DAYS) >= day)[:, None]


@pytest.fixture
def random():
    return np.random.default_rng(7)


def test_a_full_model_is_recovered_with_no_warning(random):
    values = noise(random, DAYS, 3, 1, 0.5) + YEARS * [0.01, -0.02, 0.005] + season(DAYS, 4) * [0, 0.5, 1]
    values += after(800) * [0.015, 0, -0.03]
    values[[0, 100, 101, 900]] += 0.05
    kept = (random.random(DAYS) > 0.1) & ((YEARS < 1) | (YEARS > 1.3))[:, 0]
    kept[[0, 100, 101, 800, 900]] = True
    result = analysed(values[kept], dates=DATES[kept])
    assert (np.abs(result.local - [0.01, -0.02, 0.005]) < 3 * result.local_sigmas).all()
    assert result.local_sigmas.max() < 0.001
    assert result.amplitudes[0] == pytest.approx([0, 0.002, 0.004], abs=5e-4)
    (event,) = result.events
    assert (event.id, event.date, event.known) == ("P0", str(DATES[800]), False)
    assert (np.abs(event.size - [0.015, 0, -0.03]) < 3 * event.sigmas).all()
    assert np.flatnonzero(kept)[~result.tracks[0].used].tolist() == [0, 100, 101, 900]
    assert result.points.coordinates[0] == pytest.approx(1000, abs=0.01)  # not at the spike
    assert (result.moved, result.sure, result.speeding, result.warnings) == (["P0"], ["P0"], [], ())


@pytest.mark.parametrize(
    ("sizes", "extra", "most"),
    [
        ((1, 0, 0), season(DAYS, 5) + 0.01 * after(600), 0.08),
        ((1, 1, 0), 0, 0.08),
        ((1, 0.7, 1), 0, 0.15),
    ],
)
def test_points_at_rest_are_seldom_flagged(random, sizes, extra, most):
    result = analysed(*(noise(random, DAYS, 2, *sizes) + extra for _ in range(40)))
    assert np.mean(result.is_moved | result.is_speeding) <= most
    assert result.warnings == ()
    assert len(result.events) == (40 if np.any(extra) else 0)


def test_steps_of_ten_times_the_noise_are_found_on_their_day(random):
    days = random.integers(10, DAYS - 10, 20)
    result = analysed(*(noise(random, DAYS, 2, 1, 1) + 0.01 * after(day) * EAST for day in days))
    assert [event.date for event in result.events] == DATES[days].astype(str).tolist()


@pytest.mark.parametrize(
    "shape",
    [
        acceleration(DAYS, 20),
        acceleration(DAYS, 3000, power=3),
        acceleration(DAYS, 60, power=1),
        -0.05
        * np.log(1 - 990 * acceleration(DAYS, 1, power=1)),  # 1 / speed falls linearly, as before a failure
        1e-3 * np.expm1(6000 * acceleration(DAYS, 1, power=1)),
    ],
)
@pytest.mark.parametrize("gap", [slice(0), slice(-40, -25)])
def test_an_accelerating_slope_is_speeding_and_has_no_steps(random, shape, gap):
    kept = np.ones(DAYS, bool)
    kept[gap] = False
    series = [(noise(random, DAYS, 2, 1, 0.5) + (0.02 * YEARS + shape) * EAST)[kept] for _ in range(2)]
    result = analysed(*series, dates=DATES[kept])
    assert result.speeding == result.moved == ["P0", "P1"]
    assert result.events == []
    assert result.v_earlier == pytest.approx(0.02, abs=0.002)
    assert result.v_recent == pytest.approx(0.02 + (shape[-1, 0] - shape[-31, 0]) * 365.25 / 30, rel=0.45)


def test_the_latest_velocity_is_that_of_the_latest_days(random):
    values = noise(random, DAYS, 2, 0.5) + acceleration(DAYS, 45, days=45, power=1) * EAST  # 1 mm a day
    result = analysed(values)
    assert result.recent[0, :2] == pytest.approx([0.36525, 0], abs=3 * result.v_recent_sigmas[0])
    assert result.local[0, 0] == pytest.approx(0.045 / 4, rel=0.05)


def test_the_latest_velocitys_sigma_matches_its_scatter(random):
    result = analysed(*(noise(random, DAYS, 2, 1, 1) + YEARS * EAST * 0.2 for _ in range(40)))
    assert np.std((result.v_recent - 0.2) / result.v_recent_sigmas) == pytest.approx(1, abs=0.3)


def test_the_smallest_detectable_velocity_is_found_four_times_in_five(random):
    resting = [noise(random, DAYS, 2, 1, 1) for _ in range(40)]
    smallest = np.median(analysed(*resting).mdd)
    found = analysed(*(values + YEARS * EAST * smallest for values in resting)).is_moved
    assert 0.65 <= found.mean() <= 0.95


def test_slowing_down_is_not_speeding(random):
    result = analysed(noise(random, DAYS, 2, 1) + 0.3 * np.minimum(YEARS, 3.8) * EAST)
    assert (result.moved, result.speeding, result.events) == (["P0"], [], [])
    assert result.v_recent[0] < 0.03


def test_a_slide_of_ten_days_is_no_step_and_is_told(random):
    result = analysed(noise(random, DAYS, 2, 1) + 0.035 * np.clip((YEARS - 2) * 36.5, 0, 1) * EAST)
    assert result.events == []
    assert "ended far from where they began" in result.warnings[0]
    assert "P0 (3" in result.warnings[0]


def test_a_step_in_a_long_gap_is_found(random):
    kept = ((YEARS < 2) | (YEARS > 2.4))[:, 0]
    values = noise(random, DAYS, 2, 1, 0.5) + season(DAYS, 3) + (0.04 * YEARS + 0.012 * after(800)) * EAST
    result = analysed(values[kept], dates=DATES[kept])
    assert len(result.events) == 1
    assert result.local[0, 0] == pytest.approx(0.04, abs=0.001)


def test_a_day_that_straddles_a_step_dates_it_and_is_set_aside(random):
    values = noise(random, DAYS, 2, 1) + 0.05 * after(700) * EAST
    values[700, 0] -= 0.01
    result = analysed(values)
    assert [event.date for event in result.events] == [str(DATES[700])]
    assert result.events[0].size[0] == pytest.approx(0.05, abs=5e-4)


def test_known_steps(random):
    series = [noise(random, DAYS, 2, 1) + size * after(700) for size in (0.001, 0.03, 0.0)]
    result = analysed(*series, steps=f"P0@{DATES[700]}; P1@{DATES[699]}, 01.02.2021, P2@1999-01-01")
    assert [(event.id, event.date, event.known) for event in result.events] == [
        ("P0", "2021-02-01", True),
        ("P0", str(DATES[700]), True),
        ("P1", "2021-02-01", True),
        ("P1", str(DATES[699]), True),  # a day early, and still one step
        ("P2", "2021-02-01", True),
    ]
    assert [event.size[0] for event in result.events] == pytest.approx([0, 0.001, 0, 0.03, 0], abs=5e-4)
    assert ["P2@1999-01-01" in text for text in result.warnings] == [True]
    assert analysed(series[1], find_steps=False).events == []


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"steps": "P9@2021-01-01"}, "P9 not found"),
        ({"steps": "P0 2021-01-01"}, "P570@2019-07-06"),
        ({"steps": "03/04/2021"}, "day first or month first"),
        ({"steps": DATES[::1].tolist()[1:40], "days": 40}, "too few epochs between"),
        ({"recent": 0}, "RECENT"),
        ({"window": -1}, "WINDOW"),
        ({"seasonal": "yes"}, "auto, never, always"),
        ({"reference": "Q"}, "Q not found"),
        ({"days": 3}, "Estimate velocities"),
    ],
)
def test_refusals(random, settings, cause):
    settings = dict(settings)
    count = settings.pop("days", 100)
    with pytest.raises(GeoTLSError, match=cause):
        analysed(noise(random, count, 2, 1), dates=DATES[:count], **settings)


@pytest.mark.parametrize(
    ("rows", "settings", "doubts"),
    [
        (slice(400), {}, ["annual swing"]),
        (slice(400), {"seasonal": "never"}, []),
        (slice(400), {"seasonal": "always"}, ["fitted as asked"]),
        (slice(25), {"seasonal": "never"}, ["speeding is not tested"]),
        (slice(0, None, 40), {}, ["Raise RECENT"]),
        (slice(0, None, 183), {"recent": 400}, ["fewer than 12 epochs", "too little of the year"]),
    ],
)
def test_a_series_that_is_too_short_says_so(random, rows, settings, doubts):
    result = analysed((noise(random, DAYS, 2, 1) + 0.5 * YEARS)[rows], dates=DATES[rows], **settings)
    assert len(result.warnings) == len(doubts)
    assert all(doubt in text and "P0" in text for doubt, text in zip(doubts, result.warnings))
    assert result.moved == ["P0"]
    assert result.v_recent[0] == pytest.approx(0.5 * np.sqrt(2), abs=0.05)


def test_a_jump_in_the_latest_days_is_told(random):
    result = analysed(*(noise(random, DAYS, 2, 1) + 0.04 * after(DAYS - days) for days in (1, 2, 10)))
    spike, step = (next(text for text in result.warnings if part in text) for part in ("set aside", "A step"))
    assert ": P0, P1." in spike
    assert f"P2@{DATES[-10]} (5" in step
    assert result.speeding == []


@pytest.mark.parametrize("hours", [1, 8, 12])
def test_a_swing_with_the_time_of_day_is_no_movement(random, hours):
    times = np.datetime64("2024-05-01T03") + np.arange(0, 24 * 60, hours)
    days = np.arange(len(times))[:, None] * hours / 24
    series = [
        noise(random, len(times), 2, 0.4) + 0.003 * np.maximum(np.sin(2 * np.pi * days + phase), 0)
        for phase in range(6)
    ]
    series[0] += 0.002 * np.maximum(days - 57, 0) * EAST + 0.01 * (days >= 20)
    result = analysed(*series, dates=times, seasonal="never", recent=3)
    assert (result.speeding, result.moved, result.warnings) == (["P0"], ["P0"], ())
    assert [(event.id, event.date) for event in result.events] == [("P0", "2024-05-21")]
    assert result.v_recent[0] == pytest.approx(0.002 * 365.25, rel=0.2)
    assert np.std(result.tracks[1].offsets - result.tracks[1].model(result.tracks[1].days)) < 5e-4


def test_likely_mistakes_in_the_input_are_told(random):
    values, mistyped = noise(random, DAYS, 2, 1), DATES.copy()
    mistyped[500] += np.timedelta64(20 * 365, "D")
    assert "Check its year" in analysed(values, dates=mistyped).warnings[0]
    assert "'x (mm)'" in analysed(values * 1000).warnings[0]
    assert "longitude and latitude" in analysed(values / 111_000 + [29 - 1000, 41 - 1000]).warnings[0]


def test_a_slope_that_slips_in_jerks_is_told(random):
    values = noise(random, DAYS, 2, 1) + 0.03 * np.floor(YEARS * 1.2) * EAST
    assert "turn FIND_STEPS off" in analysed(values).warnings[0]
    assert analysed(values, find_steps=False).local[0, 0] == pytest.approx(0.033, abs=0.005)


def test_dates_that_count_days_or_months_after_a_point_are_told(random):
    days, values = np.arange(1, 301), noise(random, 300, 2, 1) + YEARS[:300]
    months = [f"{2020 + month // 12}.{month % 12 + 1:02}" for month in range(30)]
    for dates in ([f"2022.{day:03}" for day in days], 2022 + days / 1000, months):
        assert "read as decimal years" in analysed(values[: len(dates)], dates=dates).warnings[0]
    for dates in ([f"2022-{day:03}" for day in days], np.round(2022 + days / 365, 3)):
        result = analysed(values, dates=dates, seasonal="never")
        assert (result.local[0, 0], result.warnings) == (pytest.approx(1, abs=0.005), ())


def test_repeated_times(random):
    dates = DATES.copy()
    dates[5] = dates[4]
    values = noise(random, DAYS, 2, 1)
    with pytest.raises(GeoTLSError, match="repeated with different coordinates: P0 2020-01-05"):
        analysed(values, dates=dates)
    values[5] = values[4]
    assert "counted once: P0 2020-01-05" in analysed(values, dates=dates).warnings[0]


@pytest.mark.parametrize("white", [0.0, 0.2, 0.4])
def test_rounded_and_exact_coordinates(random, white):
    still, moving = (np.round(noise(random, DAYS, 2, white) + rate * YEARS, 3) for rate in (0, 0.004))
    result = analysed(still, moving, 0.02 * YEARS * EAST + 0.01 * after(500))
    assert result.moved == ["P1", "P2"]
    assert [event.id for event in result.events] == ["P2"]
    assert result.local[:, 0] == pytest.approx([0, 0.004, 0.02], abs=1e-4)
    assert result.speeding == []


@given(
    seed=st.integers(0, 10**6),
    count=st.integers(4, 120),
    interval=st.sampled_from([1e-3, 1.0, 30.0]),
    unevenness=st.sampled_from([0.0, 1.0, 3.0]),
    tails=st.sampled_from([0.7, 30.0]),
    seasonal=st.sampled_from(["auto", "always"]),
)
def test_any_series_gives_finite_results_in_any_order_of_rows(
    seed, count, interval, unevenness, tails, seasonal
):
    random = np.random.default_rng(seed)
    seconds = np.cumsum(np.ceil(np.minimum(interval * random.lognormal(0, unevenness, count), 900) * 86400))
    dates = np.datetime64("2001-01-01T00:00:00") + seconds.astype(int)
    values = 1e-3 * np.clip(random.standard_t(tails, (count, 2)), -1e3, 1e3)
    first = analysed(values, dates=dates, seasonal=seasonal)
    order = random.permutation(count)
    second = analysed(values[order], dates=dates[order], seasonal=seasonal)
    for name in ("local_sigmas", "t", "t_crit", "v_recent", "v_recent_sigmas", "mdd"):
        assert np.isfinite(getattr(first, name)[..., :2]).all()
        assert getattr(second, name) == pytest.approx(getattr(first, name), nan_ok=True)
    assert (first.local_sigmas[0, :2] > 0).all()
