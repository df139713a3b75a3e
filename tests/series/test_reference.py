"""Cycles in datums of their own, reference points that move, and every kind of coordinates."""

import numpy as np
import pytest
from pyproj import CRS, Transformer
from scipy.spatial.transform import Rotation

from geotls.geotls_plugin import GeoTLSError, Points, analyze_series
from simulated_series import acceleration, daily, noise

DAYS = 300
DATES = daily(DAYS)
YEARS = np.arange(DAYS)[:, None] / 365.25
PLACES = {
    "R1": (-150, 160, 40),
    "R2": (160, 190, 55),
    "R3": (-120, -40, -5),
    "R4": (140, -20, 0),
    "R5": (10, 260, 90),
    "R6": (0, -110, -20),
    "A": (-30, 140, 35),
    "B": (70, 90, 20),
}
ALL = slice(None)
IDS = np.repeat(list(PLACES), DAYS)
REFERENCE = list(PLACES)[:6]
VELOCITY = np.array([0.03, -0.04, -0.02])


def site(**moves):
    """(points, days, 3): A moves steadily, and B is at rest."""
    random, moves = np.random.default_rng(5), {"A": YEARS * VELOCITY, **moves}
    return np.array(
        [place + noise(random, DAYS, 3, 0.5) + moves.get(name, 0) for name, place in PLACES.items()]
    )


def analysed(cube, kept=ALL, dates=None, crs=None, **settings):
    points = Points(cube.reshape(len(IDS), -1)[kept], IDS[kept].tolist(), repeats=True, crs=crs)
    dates = np.tile(DATES, len(PLACES)) if dates is None else dates
    return analyze_series(points, dates[kept], **{"reference": REFERENCE, "seasonal": "never", **settings})


def assert_right(result, axes=ALL):
    assert result.moved == ["A"]
    assert result.local[-2:, axes] == pytest.approx(np.array([VELOCITY, [0, 0, 0]])[:, axes], abs=6e-4)


@pytest.mark.parametrize(
    ("datum", "turn", "scale"),
    [
        ("similarity", [1, 1, 1], [1, 1, 1]),
        ("rigid", [1, 1, 1], 0),
        ("translation", 0, 0),
        ("levelled", [0, 0, 1], 0),
        ("levelled_scaled", [0, 0, 1], [1, 1, 0]),
    ],
)
def test_every_cycle_in_a_datum_of_its_own(datum, turn, scale):
    random, cube = np.random.default_rng(1), site()
    truth = cube[:, 0].copy()
    for day in range(1, DAYS):
        matrix = Rotation.from_rotvec(random.normal(size=3) * turn).as_matrix()
        cube[:, day] = cube[:, day] * (1 + 1e-4 * random.normal() * np.array(scale)) @ matrix.T
        cube[:, day] += random.normal(size=3) * 100
    kept = random.random(len(IDS)) > 0.05
    kept[::DAYS] = True
    kept[0] = kept[7 * DAYS] = False  # R1 and B join later
    result = analysed(cube, kept, datum=datum)
    assert_right(result)
    assert (result.stable, result.warnings) == (REFERENCE, ())
    assert result.points.coordinates == pytest.approx(truth, abs=0.004)


@pytest.mark.parametrize(("dimension", "axes"), [(1, slice(2, 3)), (2, slice(2))])
def test_heights_and_the_plane(dimension, axes):
    result = analysed(site() + 0.01 * YEARS, dimension=dimension)
    assert_right(result, axes)
    assert np.isnan(np.delete(result.local, axes, axis=1)).all()


def test_with_no_reference_the_coordinates_stay_as_they_are():
    result = analysed(site() + 0.01 * YEARS, reference=None, datum="rigid")
    assert (result.moved, result.stable) == (list(PLACES), [])
    assert "no effect" in result.warnings[0]


@pytest.mark.parametrize(
    "moves",
    [
        {"R2": YEARS * [0, 0.006, 0]},
        {"R5": (YEARS > 0.5) * [0, 0, -0.008]},
        {"R3": acceleration(DAYS, 15, days=25) * [1, 0, 0]},
        {"R1": YEARS * [0.02, 0, 0], "R4": YEARS * [0, 0.01, -0.01]},
    ],
)
def test_a_reference_that_does_not_hold_still_is_named_and_left_out(moves):
    result = analysed(site(**moves) + 0.01 * YEARS)
    assert result.unsteady_reference == list(moves)
    assert result.stable == [name for name in REFERENCE if name not in moves]
    assert result.local[-2:] == pytest.approx(np.array([VELOCITY, [0, 0, 0]]), abs=6e-4)
    assert [f"left out of the datum: {', '.join(moves)}." in text for text in result.warnings] == [True]


@pytest.mark.parametrize(
    ("settings", "doubt"),
    [
        ({"reference": "R1,R2", "datum": "translation"}, "too few to tell which"),
        ({"reference": "R1,R2,R3"}, "too few to tell which"),
        ({"reference": "R1", "datum": "translation"}, "too few to check each other"),
        ({"datum": "none"}, "as they are: R2."),
    ],
)
def test_references_that_cannot_be_sorted_out(settings, doubt):
    assert doubt in analysed(site(R2=YEARS * [0.02, 0, 0]), **settings).warnings[0]


@pytest.mark.parametrize("name", REFERENCE[:4])
def test_a_sunk_one_among_four_references_is_found_and_doubted(name):
    cube, four = site(**{name: YEARS * [0, 0, -0.01]}), "R1,R2,R3,R4"
    tilting, levelled = (analysed(cube, reference=four, datum=datum) for datum in ("similarity", "levelled"))
    assert "reference_unchecked" in tilting.findings
    assert tilting.unsteady_reference == levelled.unsteady_reference == [name]


def test_three_references_cannot_check_a_datum_that_tilts():
    cube = site(R1=YEARS * [0, 0, -0.005])
    assert "can hardly check R1, R2, R3" in analysed(cube, reference="R1,R2,R3").warnings[0]
    assert analysed(site(), reference="R1,R2,R3", datum="levelled").warnings == ()


@pytest.mark.parametrize("change", [[[0, 0, -1], [0, 0, 0], [1, 0, 0]], np.eye(3)])
def test_a_tilt_or_a_scale_that_the_datum_takes_up_is_told(change):
    cube = site()
    result = analysed(cube + 1e-4 * YEARS * (cube @ np.transpose(change)))
    assert_right(result)
    assert ["took up a tilt or a change of scale" in text for text in result.warnings] == [True]


def test_sightings_at_times_of_their_own_need_a_window():
    dates = np.tile(DATES, len(PLACES)) + np.repeat(np.arange(8) * np.timedelta64(2, "m"), DAYS)
    cube = site() + np.random.default_rng(2).normal(0, 0.01, (DAYS, 3))
    with pytest.raises(GeoTLSError, match="set WINDOW"):
        analysed(cube, dates=dates)
    assert_right(analysed(cube, dates=dates, window=0.02))


def test_a_cycle_without_its_references_is_named():
    lost = np.isin(IDS, REFERENCE[1:]) & np.isin(np.tile(np.arange(DAYS), 8), [0, 50])
    result = analysed(site(), ~lost)
    assert_right(result)
    assert "2 of 300 cycles" in result.warnings[0]
    assert "2020-02-20" in result.warnings[0]


@pytest.mark.parametrize("crs", ["EPSG:2227", "EPSG:4979", "EPSG:4978", "EPSG:3857"])
@pytest.mark.parametrize("settings", [{"reference": None}, {"datum": "levelled"}, {"dimension": 2}])
def test_feet_degrees_and_space_give_metres_on_the_ground(crs, settings):
    local = CRS("+proj=tmerc +lat_0=37.5 +lon_0=-120.5 +ellps=WGS84").to_3d()  # on the meridian of EPSG:2227
    x, y, z = site().reshape(-1, 3).T
    moved = np.column_stack(Transformer.from_crs(local, CRS(crs).to_3d(), always_xy=True).transform(x, y, z))
    assert_right(analysed(moved, crs=crs, **settings), slice(settings.get("dimension", 3)))


def automatic(cube, **settings):
    """Also checks that the stated settings repeat the tests."""
    result = analysed(cube, datum="automatic", **settings)
    again = analysed(cube, **result.choice.settings)
    assert again.t == pytest.approx(result.t) and again.stable == result.stable
    assert np.isnan(again.p_moved).all()
    return result


def probable(result):
    return result.points.named(result.verdict > 0)


@pytest.mark.parametrize(
    ("datum", "turn", "scale"),
    [
        ("translation", [0, 0, 0], 0),
        ("levelled", [0, 0, 1], 0),
        ("levelled_scaled", [0, 0, 1], [1, 1, 0]),
        ("rigid", [1, 1, 1], 0),
        ("similarity", [1, 1, 1], [1, 1, 1]),
    ],
)
def test_the_automatic_datum_is_what_differs_between_the_cycles(datum, turn, scale):
    random, cube = np.random.default_rng(3), site(R2=YEARS * [0, 0, -0.008])
    for day in range(1, DAYS):
        matrix = Rotation.from_rotvec(random.normal(0, 3e-5, 3) * turn).as_matrix()
        cube[:, day] = cube[:, day] * (1 + random.normal(0, 3e-5) * np.array(scale)) @ matrix.T
        cube[:, day] += random.normal(0, 0.003, 3)
    result = automatic(cube)
    assert (result.datum_used, result.reference_moved, probable(result)) == (datum, ["R2"], ["R2", "A"])


def test_with_no_settings_coordinates_at_rest_stay_as_they_are():
    result = automatic(site(), reference=None)
    assert (result.datum_used, probable(result), result.findings) == ("none", ["A"], [])


def test_with_no_settings_a_jitter_that_all_points_share_is_taken_out():
    result = automatic(site() + np.random.default_rng(2).normal(0, 0.003, (DAYS, 3)), reference=None)
    assert (result.datum_used, probable(result), result.findings) == ("translation", ["A"], [])


def test_with_no_settings_a_drift_is_taken_out_and_its_rival_named():
    cube = site()
    result = automatic(cube + YEARS * (0.01 + 1e-4 * np.cross([0, 0, 1], cube)), reference=None)
    assert_right(result)
    assert (result.datum_used, probable(result), result.findings) == (
        "levelled",
        ["A"],
        ["rival_explanation"],
    )


def test_a_point_that_moved_in_one_jerk_is_not_given_as_at_rest():
    assert probable(automatic(site(B=(YEARS > 0.4) * [0.02, 0, 0]))) == ["A", "B"]


def test_one_station_has_a_probability_too():
    for velocity, verdict in ((0.0, 0), (0.02, 2)):
        positions = noise(np.random.default_rng(1), DAYS, 3, 0.5) + YEARS * velocity
        result = analyze_series(Points(positions, ["A"] * DAYS, repeats=True), DATES, datum="automatic")
        assert (result.datum_used, result.verdict.tolist()) == ("none", [verdict])
