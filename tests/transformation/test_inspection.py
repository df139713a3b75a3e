"""What a cadastre and an inspector ask for: typed parameters, s₀, the scale's test, axes and covariance."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from pyproj import CRS, Transformer
from scipy import stats
from scipy.spatial.transform import Rotation

from geotls.geotls_plugin import (
    GeoTLSError,
    Points,
    apply_transformation,
    estimate_transformation,
    read_points,
)
from geotls.geotls_plugin.transformation.plane import plane_parameters, plane_transformation
from support.distortion import TOWN, town
from support.running import MEMORY, SIX_POINTS, point_layer, published, read_example, run, table_of

NUMBERS = r"((?:-?\d+\.\d+, )+-?\d+\.\d+)"


def typed(result, name):
    return re.search(rf"To type as {name} {NUMBERS}", result.text())[1]


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.floats(-3, 3), st.floats(0.5, 1.5), st.floats(-0.1, 0.1), st.floats(-5e6, 5e6))
def test_plane_parameters_are_the_plain_formulas(angle, scale, shear, c):
    a, b, (x, y) = scale * np.cos(angle), scale * np.sin(angle), (505_326.947, 4_406_955.976)
    for values, expected in (
        ([a, b, c, 7.0], [a * x - b * y + c, b * x + a * y + 7]),
        ([a, shear - b, c, b, a, 7.0], [a * x + (shear - b) * y + c, b * x + a * y + 7]),
    ):
        transformation = plane_transformation(values)
        assert_allclose(
            apply_transformation(Points([[x, y]]), transformation).coordinates[0], expected, 0, 1e-7
        )
        assert (plane_parameters(transformation), transformation.warnings) == (values, ())


def test_plane_parameters_in_another_order_or_number():
    for values in (
        [-36.2, -186.4, 1.00001, 2e-6],
        [1.0, 2e-6, -2e-6, 1.0, -36.2, -186.4],
        [-36.2, -186.4, 4, 0.3],
    ):
        assert plane_transformation(values).findings == ["parameter_order"]
    assert plane_transformation([5, 0.01, 504_000, 4_409_000]).findings == []  # millimetres of a sheet
    for values in ([1, 0, 5], [1, 0, np.nan, 5], [0, 0, 5, 5]):
        with pytest.raises(GeoTLSError):
            plane_transformation(values)


@pytest.mark.parametrize("model", [0, 1, 2, 3])
def test_the_reports_plane_parameters_typed_back(model):
    result = run("estimatetransformation", **TOWN, MODEL=model, REPORT=MEMORY)
    text = typed(result, "PLANE_PARAMETERS")
    assert text.count(",") == (5 if model == 3 else 3)
    again = run("applytransformation", INPUT=TOWN["SOURCE"], PLANE_PARAMETERS=text)
    assert_allclose(again.array("x y"), result.array("x y"), rtol=0, atol=1e-5)


def test_the_reports_angle_and_scale_repeat_the_result():
    result = run("estimatetransformation", **TOWN, REPORT=MEMORY)
    text, source = result.text(), read_points(TOWN["SOURCE"]).coordinates @ [1, 1j]
    shift = [float(value) for value in re.findall(r"Bursa-Wolf \(m\) (\S+)", text)]
    scale = 1 + 1e-6 * float(re.search(r"Scale \(ppm\) (\S+)", text)[1])
    found = re.search(r"Position vector z (\S+) (\S+) (-?)(\d+)° (\d+)′ (\S+)″ (\S+)", text).groups()
    in_parts = np.dot([float(part) for part in found[3:6]], [1, 1 / 60, 1 / 3600]) * (-1 if found[2] else 1)
    for degrees in (float(found[0]), 0.9 * float(found[1]), in_parts, np.degrees(float(found[6]))):
        images = complex(*shift) + scale * np.exp(1j * np.radians(degrees)) * source
        assert np.abs(images - result.array("x y") @ [1, 1j]).max() < 1e-4


@pytest.mark.parametrize(("seconds", "form"), [(0.3, 0), (8, 0), (50, 2), (5000, 0)])
def test_the_reports_seven_parameters_typed_back(seconds, form):
    ids, source = read_example("trabzon/stations.csv")
    turn = Rotation.from_rotvec(np.radians([seconds, -seconds, seconds / 2]) / 3600).as_matrix()
    target = np.random.default_rng(0).normal(1.00001 * source @ turn.T + [-84, -101, -129], 0.002)
    result = run(
        "estimatetransformation", SOURCE=table_of(source, ids), TARGET=table_of(target, ids), REPORT=MEMORY
    )
    assert f"published rotation {'Exact' if form else 'Automatic'}" in result.text()
    again = run(
        "applytransformation", INPUT=table_of(source), PARAMETERS=typed(result, "PARAMETERS"), ROTATION=form
    )
    assert_allclose(again.array("x y z"), result.array("x y z"), rtol=0, atol=1e-4)


@pytest.mark.parametrize(
    ("source_crs", "target_crs", "centre"),
    [(2227, 26910, (6e6, 2.1e6)), (5513, 25833, (1_043_000, 743_000)), (2053, 2053, (2e4, 2.88e6))],
)
def test_plane_parameters_with_feet_and_other_axes(source_crs, target_crs, centre):
    places = np.random.default_rng(0).uniform(-500, 500, (6, 2)) + centre
    images = np.column_stack(
        Transformer.from_crs(CRS(source_crs), target_crs, always_xy=True).transform(*places.T)
    )
    source = Points(places, crs=f"EPSG:{source_crs}")
    fit = estimate_transformation(source, Points(images + 3, crs=f"EPSG:{target_crs}"))
    values = plane_parameters(fit.transformation)
    again = apply_transformation(source, plane_transformation(values), target_crs=f"EPSG:{target_crs}")
    assert len(values) == 4
    assert_allclose(again.coordinates, fit.transformed.coordinates, rtol=0, atol=1e-6)


def test_s0_and_the_test_of_the_scale_are_the_textbooks():
    random = np.random.default_rng(1)
    source = random.uniform(0, 2000, (9, 2))
    target = random.normal(source * (1 + 4e-5) + [5e5, 4e6], 0.01)
    result = run("estimatetransformation", SOURCE=table_of(source), TARGET=table_of(target), REPORT=MEMORY)
    old, new = ((values - values.mean(axis=0)) @ [1, 1j] for values in (source, target))
    factor = np.vdot(old, new) / np.vdot(old, old)
    s0 = np.linalg.norm(new - factor * old) / np.sqrt(2 * 9 - 4)
    assert result["S0"] == pytest.approx(s0, rel=1e-6)
    assert result["SCALE_T"] == pytest.approx(((abs(factor) - 1) * np.linalg.norm(old) / s0) ** 2, rel=1e-3)
    assert result["SCALE_CRIT"] == pytest.approx(stats.f.isf(0.05, 1, 14))
    assert "the scale differs from 1" in result.text()
    rigid = run("estimatetransformation", SOURCE=table_of(source), TARGET=table_of(target), MODEL=1)
    exact = estimate_transformation(Points(source[:2]), Points(target[:2]))
    assert (rigid["SCALE_T"], rigid["SCALE_CRIT"], exact.s0, exact.scale_t) == (None,) * 4


def test_an_affine_models_axes_are_the_papers():
    (k1, k2), (k3, k4) = published("six_points")["affine"]["wtls"]["matrix"]
    points = [read_points(path) for path in SIX_POINTS.values()]
    transformation = estimate_transformation(*points, model="affine").transformation
    scales = 1e6 * (np.hypot([k1, k2], [k3, k4]) - 1)
    assert_allclose(transformation.axis_scales()[0], scales, rtol=0, atol=1e-4)
    assert_allclose(transformation.axis_rotations()[0], np.arctan2([k3, -k2], [k1, k4]), rtol=0, atol=1e-10)
    text = run("estimatetransformation", **SIX_POINTS, MODEL=3, REPORT=MEMORY).text()
    assert f"Scale along x (ppm) {str(scales[0])[:5]}" in text and "Rotation of each axis" in text


def test_the_axes_of_an_affine_model_in_space_and_their_precision():
    random, angles = np.random.default_rng(2), np.array([1e-4, -2e-4, 3e-4])
    source = random.uniform(0, 100, (8, 3))
    target = source * [1.0001, 1, 0.9998] @ Rotation.from_rotvec(angles).as_matrix().T

    def axes(noise):
        fit = estimate_transformation(Points(source), Points(target + noise, sigmas=1e-3), model="affine")
        return np.hstack([fit.transformation.axis_scales(), fit.transformation.axis_rotations()]), fit

    assert_allclose(axes(0)[0][0], [100, 0, -200, *angles[[2, 0, 1]].repeat(2)], rtol=1e-3, atol=1e-6)
    noise = random.normal(0, 1e-3, source.shape)
    (values, sigmas), fit = axes(noise)
    jacobian = [axes(noise + 1e-3 * step.reshape(-1, 3))[0][0] - values for step in np.eye(source.size)]
    assert_allclose(sigmas, np.linalg.norm(jacobian, axis=0) * np.sqrt(fit.variance_factor), rtol=1e-3)


@pytest.mark.parametrize(("model", "size"), [("similarity", 2), ("affine", 2), ("similarity", 3)])
def test_the_full_covariance_is_that_of_a_numerical_propagation(model, size):
    random = np.random.default_rng(3)
    places = random.uniform(0, 500, (7, size))
    sigmas = random.uniform(0.002, 0.01, (12, size))
    given = random.normal(np.vstack([places, places[:5] + 1000]), sigmas)

    def fitted(values):
        source, target = Points(values[:7], "ABCDEFG", sigmas[:7]), Points(values[7:], "ABCDE", sigmas[7:])
        return estimate_transformation(source, target, model=model)

    fit = fitted(given)
    steps = np.diag(sigmas.ravel()).reshape(-1, *given.shape)
    changes = np.array(
        [
            (fitted(given + step).transformed.coordinates - fit.transformed.coordinates).ravel()
            for step in steps
        ]
    )
    expected = changes.T @ changes * fit.variance_factor
    assert_allclose(fit.correlated_points().covariance.dense(), expected, rtol=0, atol=1e-3 * expected.max())


def test_the_full_covariance_of_a_surface_is_that_of_kriging():
    source, target = town(4, 20)
    source = Points(np.vstack([source.coordinates, source.coordinates[:3] + 300]), range(23))
    fit = estimate_transformation(source, target.replace(ids=range(20)), interpolation="collocation")
    surface = fit.transformation.surface
    part, places = surface.parts["plane"], surface.chart.places(source.coordinates)
    k, f = part.kernel.between(places, part.places), np.column_stack([np.ones(23), places / 1e4])
    system = np.block([[k[:20] + np.diag(part.noise), f[:20]], [f[:20].T, np.zeros((3, 3))]])
    right = np.hstack([k, f])
    joint = part.kernel.between(places, places) - right @ np.linalg.solve(system, right.T)
    expected = np.kron(joint + part.scatter * np.eye(23), np.eye(2))
    assert_allclose(fit.correlated_points().covariance.dense(), expected, rtol=0, atol=1e-6 * expected.max())


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"DIMENSION": 2},
        {"DIMENSION": 1, "MODEL": 4},
        {"MODEL": 4},
        {"INTERPOLATION": 1},
        {"DIMENSION": 1, "INTERPOLATION": 2},
    ],
)
@pytest.mark.parametrize("sigma", [{}, {"sigma": [0.01] * 12}])
def test_the_covariance_file_goes_with_the_output(tmp_path, options, sigma):
    source, target = (points.coordinates for points in town(5, 12, size=3))
    files = {"OUTPUT": tmp_path / "a.csv", "COVARIANCE": tmp_path / "a.npz"}
    inputs = {"SOURCE": table_of(source, **sigma), "TARGET": table_of(target), "SOURCE_CRS": "EPSG:2320"}
    run("estimatetransformation", **inputs, TARGET_CRS="EPSG:5254", **files, **options)
    alone, whole = read_points(files["OUTPUT"]), read_points(files["OUTPUT"], covariance=files["COVARIANCE"])
    assert_allclose(
        whole.covariance.blocks[:, range(3), range(3)],
        alone.covariance.blocks[:, range(3), range(3)],
        1e-3,
        1e-11,
    )
    assert np.nanmax(np.abs(np.triu(whole.covariance.dense(), 3))) > 0 or "INTERPOLATION" in options


def test_plane_parameters_on_feet_give_metres_and_say_so():
    feet = point_layer([[1_000_000.0, 200_000.0]], "EPSG:2263", id=["A"])
    result = run("applytransformation", INPUT=feet, PLANE_PARAMETERS="1,0,10,0")
    assert result.array("x y")[0] == pytest.approx(np.array([1e6, 2e5]) * 1200 / 3937 + [10, 0], abs=1e-6)
    assert result.codes == ["parameters_in_metres"]
