"""The adjustment against a plain dense one, and against a known truth on the real Earth."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyproj import CRS, Geod, Transformer

from geotls.geotls_plugin import GeoTLSError, Points
from geotls.geotls_plugin.adjustment.adjust import adjust_terrestrial
from geotls.geotls_plugin.adjustment.instruments import Instruments
from geotls.geotls_plugin.adjustment.observations import Observations
from support import sights
from support.sights import LEVEL, PLANE, SPACE, every_sight, in_order, names, observe, scattered

AXES = {1: [2], 2: [0, 1], 3: [0, 1, 2]}


def flat(observations, stations=None, **options):
    return adjust_terrestrial(observations, stations, reduction=False, **options)


def cofactors(result, order):
    size = result.dimension
    index = (size * order[:, None] + np.arange(size)).ravel()
    return result.correlated_points().covariance.dense()[np.ix_(index, index)] / result.variance_factor


@pytest.mark.parametrize(
    ("types", "size", "defect"),
    [
        (LEVEL, 1, 1),
        (PLANE, 2, 3),
        (("direction",), 2, 4),
        (("horizontal_distance",), 2, 3),
        (("direction", "azimuth"), 2, 3),
        (("azimuth", "horizontal_distance"), 2, 2),
        (SPACE, 3, 4),
        (("direction", "zenith_angle"), 3, 5),
        (("direction", "zenith_angle", "height_difference"), 3, 4),
        (("slope_distance",), 3, 6),
    ],
)
def test_a_free_network_finds_its_defect_and_agrees_with_a_dense_adjustment(types, size, defect):
    places, rows, axes = scattered(6), every_sight(6, types), AXES[size]
    observations = observe(places, rows, seed=1)
    rough = places + np.random.default_rng(2).normal(0, 0.05, places.shape)
    result = flat(observations, Points(rough[:, axes], names(6)), datum="P0,P2,P3,P5")
    expected = sights.dense_adjustment(rough, rows, observations, axes, datum=[0, 2, 3, 5])
    order = in_order(result, 6)
    assert result.defect == defect
    assert result.points.coordinates[order] == pytest.approx(expected[0], abs=1e-6)
    assert cofactors(result, order) == pytest.approx(expected[1], abs=1e-4 * expected[1].max())
    assert result.points.covariance.blocks == pytest.approx(result.correlated_points().covariance.blocks)
    assert result.residuals == pytest.approx(expected[2], abs=1e-7)
    assert result.redundancy == pytest.approx(expected[3], abs=1e-4)
    assert (result.vtpv, result.dof) == pytest.approx((expected[4], expected[3].sum()), rel=1e-5)


@pytest.mark.parametrize(("types", "size"), [(LEVEL, 1), (PLANE, 2), (SPACE, 3)])
@pytest.mark.parametrize("correlated", [False, True])
def test_weighted_control_agrees_with_a_dense_adjustment(types, size, correlated):
    places, rows, axes, random = scattered(6), every_sight(6, types), AXES[size], np.random.default_rng(3)
    rows += [("angle", 0, 2, 1), ("angle", 4, 1, 5)] * (size > 1)
    root = random.normal(0, 0.001, (3 * size, 6 * size))
    covariance = root @ root.T * (1 if correlated else np.kron(np.eye(3), np.ones((size, size))))
    control = places[:3, axes] + random.normal(0, 0.002, (3, size))
    stated = covariance if correlated else np.einsum("iaib->iab", covariance.reshape(3, size, 3, size))
    observations = observe(places, rows, seed=4)
    result = flat(observations, Points(control, names(3), covariance=stated))
    expected = sights.dense_adjustment(
        places, rows, observations, axes, control=([0, 1, 2], control, covariance)
    )
    order = in_order(result, 6)
    assert result.points.coordinates[order] == pytest.approx(expected[0], abs=1e-6)
    assert cofactors(result, order) == pytest.approx(expected[1], abs=1e-4 * expected[1].max())
    assert result.redundancy == pytest.approx(expected[3], abs=1e-4)
    assert result.vtpv == pytest.approx(expected[4], rel=1e-5)


def test_the_singular_covariance_of_a_free_gnss_network_holds_its_centroid():
    places = scattered(6)
    control = places[:4, :2] + np.random.default_rng(0).normal(0, 0.003, (4, 2))
    covariance = np.kron(np.eye(4) - 1 / 4, np.eye(2)) * 0.003**2
    result = flat(
        observe(places, every_sight(6, PLANE), seed=1), Points(control, names(4), covariance=covariance)
    )
    assert result.points.coordinates[in_order(result, 4)].mean(axis=0) == pytest.approx(
        control.mean(axis=0), abs=1e-7
    )


def test_a_blunder_in_the_control_is_named():
    places = scattered(7)
    control = places[:5, :2] + [[0, 0.08 * (point == 3)] for point in range(5)]
    result = flat(observe(places, every_sight(7, PLANE), seed=0), Points(control, names(5), sigmas=0.003))
    assert result.outliers == ["P3 (control north)"]


SITES = {
    "EPSG:5254": (31.2, 40.8),
    "EPSG:32633": (17.8, 47.0),
    "EPSG:2263": (-73.9, 40.7),  # US feet
    "EPSG:5513": (15.0, 50.0),  # south and west
    "EPSG:2048": (19.9, -33.5),  # west and south
    "EPSG:3857": (20.0, 60.0),  # twice too large, and not conformal
    "EPSG:3035": (25.0, 62.0),  # equal area
    "EPSG:4326": (170.0, -44.0),
    "EPSG:4979": (179.987, -17.0),  # across the antimeridian
    "EPSG:4978": (30.0, 41.0),
}


def on_a_site(crs, types, size=0.02):
    """Exact observations among five points up to 2 km apart and 1,500 m high, and those in the CRS."""
    offsets = np.random.default_rng(5).uniform(0, 1, (3, 5))
    longitudes, latitudes = np.array(SITES[crs])[:, None] + size * offsets[:2]
    longitudes = (longitudes + 180) % 360 - 180
    heights = 1200 + 300 * offsets[2]
    geographic = "EPSG:4979" if crs == "EPSG:4978" else CRS(crs).geodetic_crs
    stored = Transformer.from_crs(geographic, crs, always_xy=True).transform(longitudes, latitudes, heights)
    rows = every_sight(5, types, stations=[0, 2, 4])
    values = sights.on_the_earth(longitudes, latitudes, heights, rows, crs, hi=1.55, ht=0.3)
    return (
        sights.as_observations(rows, values, hi=1.55, ht=0.3),
        np.column_stack(stored),
        (longitudes, latitudes),
    )


@pytest.mark.parametrize("crs", SITES)
def test_the_reductions_give_the_true_coordinates_on_any_grid(crs):
    observations, truth, _ = on_a_site(crs, (*SPACE, "horizontal_distance", "height_difference"))
    result = adjust_terrestrial(observations, Points(truth[:2], names(2), crs=crs), fixed="P0,P1")
    tolerance = [1e-10, 1e-10, 1e-5] if crs in ("EPSG:4326", "EPSG:4979") else 2e-5
    assert (np.abs(result.points.coordinates[in_order(result, 5)] - truth) < tolerance).all()
    assert result.points.crs == crs
    assert result.variance_factor < 1e-5


def test_the_precision_is_the_same_on_the_ground_whatever_the_grid():
    observations, truth, (longitudes, latitudes) = on_a_site("EPSG:5513", SPACE)
    observations.values += np.random.default_rng(0).normal(0, observations.sigmas)
    stations = Points(truth[:2], names(2), crs="EPSG:5513")
    degrees = Points(np.column_stack([longitudes, latitudes, truth[:, 2]])[:2], names(2), crs="EPSG:4156")
    grid, globe = (adjust_terrestrial(observations, given, fixed="P0,P1") for given in (stations, degrees))
    assert np.linalg.eigvalsh(grid.local_blocks) == pytest.approx(
        np.linalg.eigvalsh(globe.local_blocks), rel=1e-4
    )
    # x points south and y west.
    assert grid.points.covariance.blocks[:, 0, 0] == pytest.approx(grid.local_blocks[:, 1, 1])
    assert grid.correlated_points().covariance.blocks == pytest.approx(
        grid.points.covariance.blocks, abs=1e-14
    )


def test_an_azimuth_counts_from_true_north_in_degrees_and_from_grid_north_on_a_grid():
    observations, truth, _ = on_a_site("EPSG:4326", (*SPACE, "azimuth"))
    result = adjust_terrestrial(observations, Points(truth[:1], ["P0"], crs="EPSG:4326"), fixed="P0")
    assert result.points.coordinates[in_order(result, 5), :2] == pytest.approx(truth[:, :2], abs=1e-10)
    start = Points([[700_000.0, 5_200_000.0]], ["A"], crs="EPSG:32633")
    side = Observations(["azimuth", "horizontal_distance"], "AA", "BB", [100.0, 100.0], units="gon")
    east, north = adjust_terrestrial(side, start, fixed="A").points.coordinates[1] - start.coordinates[0]
    assert (east, north) == pytest.approx((100 * 0.9996 * (1 + (200 / 6380) ** 2 / 2), 0), abs=2e-4)


def test_local_coordinates_are_true_to_scale_at_the_height_of_the_site():
    observations, truth, (longitudes, latitudes) = on_a_site("EPSG:5254", SPACE, size=0.005)
    result = adjust_terrestrial(observations, Points(truth[:1, 2], ["P0"]), fixed="P0", datum=names(5))
    found = result.points.coordinates[in_order(result, 5)]
    on_ellipsoid = Geod(ellps="GRS80").inv(longitudes[1], latitudes[1], longitudes[2], latitudes[2])[2]
    assert found[:, 2] == pytest.approx(truth[:, 2], abs=5e-5)
    assert np.hypot(*(found[1] - found[2])[:2]) == pytest.approx(
        on_ellipsoid * (1 + truth[0, 2] / 6_371_000), abs=2e-4
    )


def noisy(observations):
    observations.values += np.random.default_rng(0).normal(0, observations.sigmas)
    return observations


def test_a_plane_network_with_no_height_is_told_of_its_scale():
    observations, truth, _ = on_a_site("EPSG:5254", PLANE)
    stations = Points(truth[:3, :2], names(3), crs="EPSG:5254")
    unreduced = adjust_terrestrial(noisy(observations), stations, fixed=names(3))
    assert any("differ in scale" in text and "+21" in text for text in unreduced.warnings)  # 1,350 m / R
    assert any("differ in scale" in text for text in adjust_terrestrial(observations, stations).warnings)
    assert any(
        "sea level" in text for text in adjust_terrestrial(observations, stations.take(np.arange(2))).warnings
    )
    heights = Points(truth, names(5), crs="EPSG:5254")
    assert adjust_terrestrial(observations, heights, fixed=names(3)).warnings == ()
    lowered = heights.replace(coordinates=truth - [0, 0, 40])
    assert adjust_terrestrial(observations, lowered, fixed=names(3), undulation=40).warnings == ()


def test_the_wrong_refraction_is_told_with_the_right_one():
    observations, truth, _ = on_a_site("EPSG:5254", SPACE)
    stations = Points(truth[:2], names(2), crs="EPSG:5254")
    assert adjust_terrestrial(noisy(observations), stations).warnings == ()
    for mistake in ({"refraction": 0.9}, {"reduction": False}):
        told = [
            text
            for text in adjust_terrestrial(observations, stations, **mistake).warnings
            if "coefficient" in text
        ]
        assert float(told[0].split("coefficient of ")[1][:4]) == pytest.approx(0.13, abs=0.08)


@settings(max_examples=12)
@given(st.integers(0, 10_000), st.integers(0, 89), st.sampled_from([12, 300, 40_000]))
def test_a_blunder_of_any_size_is_the_only_outlier_or_is_named_in_a_refusal(seed, row, size):
    places = scattered(6, seed)
    observations = observe(places, every_sight(6, SPACE), seed=seed, noise=0.5)
    observations.values[row] += size * observations.sigmas[row]
    try:
        result = flat(observations, alpha=0.001)
    except GeoTLSError as error:
        assert f"worst: {observations.labels[row]}" in str(error)
        return
    if result.redundancy[row] > 0.3:
        assert result.outliers == [observations.labels[row]]
        again = flat(observations, exclude=result.outliers)
        assert again.residuals[row] == pytest.approx(
            -size * observations.sigmas[row], abs=5 * observations.sigmas[row]
        )
        assert again.dof == result.dof - 1


def test_the_smallest_detectable_blunder_is_found_four_times_in_five():
    places, rows = scattered(6), every_sight(6, LEVEL)
    first = flat(observe(places, rows, seed=0))
    blunder, found = first.mdb[7] / first.variance_factor**0.5, 0
    for seed in range(100):
        observations = observe(places, rows, seed=seed)
        observations.values[7] += blunder
        found += flat(observations).test.outlier[7]
    assert 68 <= found <= 92  # three standard deviations


def test_variance_components_recover_the_precision_of_each_type():
    places, rows = scattered(14), every_sight(14, SPACE)
    true = {"direction": 3.0, "zenith_angle": 1.0, "slope_distance": 0.4}
    observations = observe(places, rows, seed=2, noise=np.array([true[row[0]] for row in rows]))
    assert any("GROUPS" in text for text in flat(observations).warnings)
    result = flat(observations, Points(places, names(14)), groups=True)
    assert {part.type: part.applied for part in result.components} == pytest.approx(true, rel=0.15)
    assert result.variance_factor == pytest.approx(1, abs=2e-3)
    assert result.warnings == ()


def test_rows_with_no_sigma_get_the_instruments():
    types = [
        "height_difference",
        "horizontal_distance",
        "direction",
        "direction",
        "angle",
        "horizontal_distance",
    ]
    observations = Observations(
        types, "AAAAAA", "BBBCCC", [1, 2000, 0, 100, 100, 20], units="gon", backsights="BBBBBB", lengths=4000
    )
    instruments = Instruments(
        levelling_mm=0.4, direction_mgon=0.3, distance_mm=1, distance_ppm=1, centring_mm=4
    )
    far, near = np.hypot(0.0003, 0.004 / np.array([2000, 20]) / sights.GON)
    expected = [0.0008, 0.005, far, near, np.hypot(far, near), np.hypot(0.00102, 0.004)]
    assert flat(observations, instruments=instruments).sigmas == pytest.approx(expected)


def test_levelling_runs_and_loops_are_summed():
    lines = Observations(
        "height_difference", "ABBCD", "BACAD", [1.003, -1.001, 2.0, -2.996, 0.004], lengths=500
    )
    checks = flat(lines, Points([0.0, 5.0], "AD"), fixed="A,D").levelling
    assert [(run.stations, run.value) for run in checks.runs] == [(["A", "B"], pytest.approx(0.002))]
    closed, loop = checks.loops
    assert (closed.stations, closed.value) == (["D"], 0.004)
    assert (abs(loop.value), loop.length, loop.sigma) == pytest.approx((0.006, 1500, 0.001 * 1.25**0.5))


def test_benchmarks_and_plane_points_share_a_network():
    places = scattered(7)
    rows = [*every_sight(5, SPACE), ("height_difference", 0, 5, None), ("height_difference", 5, 1, None)]
    rows += [("direction", station, 6, None) for station in range(3)]
    stations = [Points(places[:2, :2], names(2)), Points(places[5:6, 2], ["P5"])]
    result = flat(observe(places, rows), stations, fixed="P0,P1,P5")
    assert result.points.coordinates[in_order(result, 5)] == pytest.approx(places[:5], abs=1e-6)
    assert list(result.partial_points) == ["P6"]
    assert result.partial_points["P6"][0] == pytest.approx([*places[6, :2], np.nan], abs=1e-6, nan_ok=True)
    assert any("PARTIAL" in text for text in result.warnings)


def test_a_station_can_be_fixed_in_height_or_in_position_alone():
    places = scattered(5)
    given = places + np.array([[0, 0, 9], [0, 0, -4], [3, 2, 0], [0, 0, 0], [0, 0, 0]])
    stations = Points(given[:3], names(3))
    result = flat(observe(places, every_sight(5, SPACE)), stations, fixed_plane="P0,P1", fixed_height="P2")
    assert result.points.coordinates[in_order(result, 5)] == pytest.approx(places, abs=1e-6)
