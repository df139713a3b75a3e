"""The way to metres and back, against pyproj."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from pyproj import CRS, Proj, Transformer

from geotls.geotls_plugin import (
    Points,
    analyze_deformation,
    apply_transformation,
    estimate_transformation,
    estimate_velocities,
)
from geotls.geotls_plugin.coordinates import border
from geotls.geotls_plugin.coordinates.crs.systems import describe, same_horizontal
from geotls.geotls_plugin.coordinates.frames import map_turn
from support import dense

# A place in each CRS: feet with depths, west and south, south and west, grads from Paris, equal areas.
PLACES = {
    "EPSG:2229+6358": [6_500_000, 1_800_000, 30],
    "EPSG:2053": [-20_000, 2_876_834, 1400],
    "EPSG:5513": [1_050_000, 740_000, 300],
    "EPSG:4807": [0.5, 54.2, 80],
    "EPSG:6933": [1_000_000, 5_500_000, 10],
    "+proj=geocent +ellps=clrk80ign +pm=paris +units=km": [4200, 10, 4780],
}


def near(crs, random, make):
    spread = 0.01 if describe(crs).kind != "projected" else 500
    return Points(
        PLACES[crs] + spread * random.uniform(-1, 1, (4, 3)), covariance=make(random, 4, 3), crs=crs
    )


@given(
    st.sampled_from(list(PLACES)),
    st.sampled_from([dense.random_blocks, dense.random_full]),
    st.integers(0, 99),
)
def test_there_and_back(crs, make, seed):
    points = near(crs, np.random.default_rng(seed), make)
    ways = [(border.as_geocentric, border.in_crs)]
    if points.kind == "projected":
        ways.append((border.to_grid, border.from_grid))
    for there, back in ways:
        again = back(there(points), crs)
        assert_allclose(again.coordinates, points.coordinates, rtol=1e-9, atol=1e-9)
        assert_allclose(again.covariance.dense(), points.covariance.dense(), rtol=0, atol=1e-12)


def test_precision_follows_exchanged_axes_and_keeps_its_gaps():
    blocks = np.array([[[1.0, 0.5, 0], [0.5, 4, 0], [0, 0, 9]]])
    points = Points([PLACES["EPSG:5513"]], covariance=blocks, crs="EPSG:5513")
    points.covariance.blocks[0, 2, 2] = np.nan
    grid = border.to_grid(points)
    assert_allclose(grid.coordinates, [[-740_000, -1_050_000, 300]])
    assert_allclose(grid.covariance.blocks[0], [[4, 0.5, 0], [0.5, 1, 0], [0, 0, np.nan]])


@pytest.mark.parametrize("crs", ["EPSG:32633", "EPSG:3035", "EPSG:6933", "EPSG:3413"])
def test_the_grids_scale_is_projs(crs):
    projection = Proj(crs)
    factors, points = projection.get_factors(20, 62), Points([projection(20, 62)], crs=crs)
    scales = np.linalg.svd(border.grid_jacobian(points)[0], compute_uv=False)
    assert_allclose(scales, [factors.tissot_semimajor, factors.tissot_semiminor], rtol=1e-6)
    assert border.needs_ground(points) == (crs != "EPSG:32633")


def test_precision_on_a_distorted_grid_is_in_metres_on_the_ground():
    places = np.array([[0.0, 0, 5], [800, 60, 6], [760, 840, 7], [-40, 780, 8]]) + np.array([1.1e6, 8.4e6, 0])
    epoch = Points(places, sigmas=[0.001, 0.003, 0.005], crs="EPSG:3857")
    for dimension, known in ((3, [0, 1, 2]), (2, [0, 1]), (1, [2])):
        result = analyze_deformation(epoch, epoch.replace(name="later"), datum="none", dimension=dimension)
        assert_allclose(
            result.local_sigmas[:, known], np.sqrt(2) * np.tile([0.001, 0.003, 0.005], (4, 1))[:, known]
        )


def test_local_coordinates_under_a_far_crs_are_not_stretched():
    places = np.array([[1000.0, 2000], [1400, 2030], [1380, 2420], [980, 2390]])
    moved = places + np.array([[0, 0], [0, 0], [0, 0], [0.05, 0]])
    result = analyze_deformation(
        Points(places, crs="EPSG:31468"), Points(moved, crs="EPSG:31468"), sigma=0.001
    )
    assert result.local[3, 0] == pytest.approx(0.05, abs=1e-6)


@pytest.mark.parametrize("crs", ["EPSG:2229+6358", "EPSG:5513", "EPSG:6933"])
def test_a_point_that_joins_later_is_put_on_the_first_datum(crs):
    places = np.array([[0.0, 0, 0], [800, 60, 6], [760, 840, 7], [-40, 780, 8], [300, 300, 2]]) + PLACES[crs]
    rows = np.vstack([places[:4], places + np.array([0.5, -0.3, 0.2]), places])
    points = Points(rows, [*"ABCD", *"ABCDE" * 2], crs=crs, repeats=True)
    result = estimate_velocities(points, [2020] * 4 + [2021] * 5 + [2022] * 5, sigma=0.002)
    assert_allclose(result.points.coordinates, places, rtol=0, atol=0.002)


def test_geocentric_points_are_known_at_any_width():
    to_space = Transformer.from_crs(4979, 4978, always_xy=True).transform
    world = np.column_stack(to_space([0, 90, 180, -90, 30], [40, -40, 10, -10, 0], [0] * 5))
    assert Points(world).kind == "geocentric"
    assert Points([[500_000, 6_350_000, 120], [500_100, 6_350_300, 130]]).kind == "local"


def test_the_same_horizontal_part():
    assert same_horizontal("EPSG:8718", "EPSG:2229")
    assert same_horizontal("EPSG:4979", "OGC:CRS84")
    assert same_horizontal(CRS(2323).to_3d().to_wkt(), "EPSG:2323")
    assert not same_horizontal("EPSG:5257", "EPSG:2323")


def test_heights_that_stay_on_another_vertical_datum_are_told():
    places = np.array([[0.0, 0, 5], [800, 60, 6], [760, 840, 7], [-40, 780, 8]]) + np.array([5e5, 55e5, 0])
    old, new = (Points(places, crs=f"EPSG:25832+{code}", sigmas=0.01) for code in (5783, 7837))
    fit = estimate_transformation(old, new, dimension=2)
    assert any("not converted" in text for text in apply_transformation(old, fit.transformation).warnings)
    levelled = (Points(places[:, 2], crs=f"EPSG:{code}", sigmas=0.001) for code in (5783, 7837))
    assert any("not converted" in text for text in analyze_deformation(*levelled, datum="none").warnings)


def test_levelled_heights_in_feet():
    before, after = Points([10, 20, 30], crs="EPSG:8228"), Points([3.048, 6.096, 9.044], crs="EPSG:5703")
    result = analyze_deformation(before, after, sigma=0.001, datum="translation")
    assert_allclose(result.local[:, 2], [0, 0, -0.1], atol=1e-9)


@pytest.mark.parametrize(("crs", "angle"), [("EPSG:32633", 30), ("EPSG:2053", 210), ("EPSG:5513", 240)])
def test_where_an_azimuth_of_30_degrees_points_on_the_page(crs, angle):
    start, sign = map_turn(Points([[0, 0]], crs=crs))
    assert (start + sign * 30) % 360 == angle


def test_a_plane_fit_weights_a_distorted_grid_by_its_precision_on_the_ground():
    """The same points as a site plan in metres and in Web Mercator, which doubles lengths here."""
    random, to_mercator = np.random.default_rng(4), Transformer.from_crs(32632, 3857).transform
    plan = random.uniform(0, 300, (8, 2))
    measured = plan + random.normal(0, 0.01, plan.shape) + [500_000, 6_650_000]
    targets = (
        Points(measured, sigmas=0.01, crs="EPSG:32632"),
        Points(np.column_stack(to_mercator(*measured.T)), sigmas=0.01, crs="EPSG:3857"),
    )
    true, distorted = (estimate_transformation(Points(plan), item, model="affine") for item in targets)
    assert distorted.variance_factor == pytest.approx(true.variance_factor, rel=0.15)
    assert_allclose(
        *(np.trace(fit.transformed.covariance.blocks, 0, 1, 2) for fit in (true, distorted)), rtol=0.15
    )
