"""The figures that a report quotes, and published parameters, against PROJ and against simulation."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer

from geotls.geotls_plugin import (
    Points,
    apply_transformation,
    estimate_transformation,
    published_transformation,
)
from support.running import MEMORY, run, table_of

STATIONS = np.array([[3705593.0, 3084206, 4162021], [4208830, 2334850, 4171267], [4121948, 2652187, 4069023]])
CROSS = np.array([[2900.0, 4000], [3100, 4000], [3000, 4100], [3000, 3900]])
CONVENTIONS = ("position_vector", "coordinate_frame")
ARC_SECOND = np.radians(1 / 3600)


def by_proj(operation, coordinates):
    padded = np.pad(coordinates, ((0, 0), (0, 3 - coordinates.shape[1])))
    return np.column_stack(Transformer.from_pipeline(operation).transform(*padded.T))[
        :, : coordinates.shape[1]
    ]


def words(names, values):
    return " ".join(f"+{name}={value}" for name, value in zip(names.split(), values))


@pytest.mark.parametrize("convention", range(2))
@pytest.mark.parametrize(
    ("parameters", "operation"),
    [
        ([570.8, 85.7, 462.8, 4.998, 1.587, 5.261, 3.56], "+proj=helmert"),
        # So large that the order of the three rotations makes kilometres.
        ([10, -20, 30, 36000, -72000, 108000, 2], "+proj=helmert +exact"),
        (
            [-270.9, 115.6, -360.2, -5.266, -1.238, 2.381, -5.109, 2464351.6, -5783466.6, 974809.8],
            "+proj=molobadekas",
        ),
    ],
)
def test_published_parameters_do_what_they_do_in_proj(parameters, operation, convention):
    result = run(
        "applytransformation",
        INPUT=table_of(STATIONS),
        PARAMETERS=",".join(map(str, parameters)),
        CONVENTION=convention,
    )
    operation += f" {words('x y z rx ry rz s px py pz', parameters)} +convention={CONVENTIONS[convention]}"
    assert_allclose(result.array("x y z"), by_proj(operation, STATIONS), rtol=0, atol=1e-6)


def test_a_positive_position_vector_rotation_about_z_turns_the_points_east():
    on_equator = np.array([[6378137.0, 0, 0]])
    east = [
        published_transformation([0, 0, 0, 0, 0, 2, 0], name).apply(on_equator)[0, 1] for name in CONVENTIONS
    ]
    assert east == pytest.approx([61.8442, -61.8442], abs=1e-4)


@pytest.mark.parametrize("inverse", [False, True])
@pytest.mark.parametrize("convention", CONVENTIONS)
@pytest.mark.parametrize("rotation", ["automatic", "small_angle", "exact"])
@pytest.mark.parametrize("angles", [(0, 0, 0), (0.1, -0.2, 0.3), (33, -33, 33), (400, 500, -600)])
def test_the_proj_string_equals_apply(angles, rotation, convention, inverse):
    given = published_transformation([100, -50, 20, *angles, 7, 4e6, 2e6, 4e6], convention, rotation)
    given = given.inverse() if inverse else given
    assert_allclose(by_proj(given.proj, STATIONS), given.apply(STATIONS), rtol=0, atol=1e-5)


@pytest.mark.parametrize("convention", CONVENTIONS)
def test_estimated_rotations_are_those_given_to_proj(convention):
    source, angles = np.random.default_rng(0).uniform(-500, 500, (6, 3)), [36000, -72000, 108000]
    target = by_proj(
        f"+proj=helmert +exact +s=25 {words('rx ry rz', angles)} +convention={convention}", source
    )
    found = estimate_transformation(Points(source), Points(target)).transformation
    assert_allclose(found.rotations(convention)[0] / ARC_SECOND, angles, rtol=0, atol=1e-6)
    assert found.scale_ppm()[0] == pytest.approx(25, abs=1e-6)


@pytest.mark.parametrize(("size", "model"), [(2, "similarity"), (3, "similarity"), (3, "site")])
def test_the_precision_of_scale_and_rotations_matches_their_scatter(size, model):
    random = np.random.default_rng(1)
    source = random.uniform(-1, 1, (9, 3))[:, :size] * [500, 200, 100][:size]
    turns = "+rx=72000 +ry=-140000" if (size, model) == (3, "similarity") else ""
    truth = by_proj(f"+proj=helmert +exact +s=4e5 {turns} +rz=108000 +convention=position_vector", source)
    if model == "site":
        truth[:, 2] = source[:, 2]
    values, sigmas = [], []
    for _ in range(100):
        target = Points(random.normal(truth, 0.01), sigmas=0.01)
        found = estimate_transformation(Points(source), target, model=model).transformation
        figures = [
            found.scale_ppm(),
            *(found.rotations(name) for name in CONVENTIONS),
            found.shift_at(found.centroid),
        ]
        values.append(np.hstack([value for value, _ in figures]))
        sigmas.append(np.hstack([sigma for _, sigma in figures]))
    assert_allclose(np.std(values, axis=0), np.sqrt(np.square(sigmas).mean(axis=0)), rtol=0.25)


def test_the_report_quotes_the_textbook_precision():
    """With equal weights in the plane, σ(scale) = σ(rotation) = s₀ / √Σd², and σ(shift) = s₀ / √n."""
    source = CROSS
    target = source + np.array([[7, 9.01], [7, 9.01], [7, 8.99], [7, 8.99]])
    text = run(
        "estimatetransformation", SOURCE=table_of(source), TARGET=table_of(target), METHOD=1, REPORT=MEMORY
    ).text()
    assert "Scale (ppm) 0.000000 50.000000" in text  # s₀ = 0.01 and √Σd² = 200
    assert f" {50e-6 / ARC_SECOND:.5f} " in text
    assert "Translation x, Molodensky-Badekas (m) 7.000000 0.005000" in text
    assert "Centroid y (m) 4000.000000" in text


def test_the_reports_molodensky_badekas_shift_is_that_of_the_centroid():
    source = CROSS
    text = run(
        "estimatetransformation", SOURCE=table_of(source), TARGET=table_of(1.001 * source), REPORT=MEMORY
    ).text()
    assert "Translation x, Bursa-Wolf (m) 0.000000" in text
    assert "Translation x, Molodensky-Badekas (m) 3.000000" in text


@pytest.mark.parametrize(
    ("source_crs", "target_crs", "centre"),
    [
        ("EPSG:2927", "EPSG:2856", (1_100_000, 700_000)),  # feet to metres
        ("EPSG:2856", "EPSG:2927", (335_000, 213_000)),
        ("EPSG:2053", "EPSG:32735", (20_000, 2_880_000)),  # west and south
        ("EPSG:5513", "EPSG:32633", (1_043_000, 743_000)),  # south and west: a mirror image
    ],
)
def test_the_proj_string_works_on_each_grids_own_coordinates(source_crs, target_crs, centre):
    places = centre + np.random.default_rng(2).uniform(-200, 200, (7, 2))
    images = np.column_stack(
        Transformer.from_crs(source_crs, target_crs, always_xy=True).transform(*places.T)
    )
    source = Points(places, crs=source_crs)
    fit = estimate_transformation(source, Points(images, crs=target_crs))
    applied = apply_transformation(source, fit.transformation).coordinates
    assert_allclose(applied, images, rtol=0, atol=0.002)
    assert_allclose(fit.transformed.coordinates, applied, rtol=0, atol=1e-7)
    assert_allclose(by_proj(fit.transformation.proj, places), applied, rtol=0, atol=1e-6)
    assert_allclose(by_proj(fit.transformation.inverse().proj, applied), places, rtol=0, atol=1e-6)
