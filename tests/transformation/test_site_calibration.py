"""A similarity in the plane with an inclined plane in height, against two plain least-squares fits."""

import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer

from geotls.geotls_plugin import Points, apply_transformation, estimate_transformation
from support.running import MEMORY, make_layer, point_layer, refusal, run, table_of, vertices

RANDOM = np.random.default_rng(0)
GRID = RANDOM.uniform(0, 1, (9, 3)) * [1500, 1500, 300] + [510_000, 4_410_000, 800]
LOCAL = GRID - [510_000, 4_410_000, 0]
SITE = np.column_stack(
    [LOCAL[:, :2] @ [[0.8003, 0.6002], [-0.6002, 0.8003]] + 1000, LOCAL @ [40e-6, -25e-6, 1] - 37]
) + RANDOM.normal(0, 0.003, (9, 3))
PLANE_DESIGN = np.column_stack([np.ones(9), LOCAL[:, :2]])


def plain_fits():
    """A complex regression for the similarity, and a real one for the changes of height."""
    design = np.column_stack([np.ones(9), LOCAL[:, 0] + 1j * LOCAL[:, 1]])
    plane = design @ np.linalg.lstsq(design, SITE[:, 0] + 1j * SITE[:, 1], rcond=None)[0]
    changes = PLANE_DESIGN @ np.linalg.lstsq(PLANE_DESIGN, SITE[:, 2] - GRID[:, 2], rcond=None)[0]
    return np.column_stack([plane.real, plane.imag, GRID[:, 2] + changes])


def by_proj(operation, coordinates):
    return np.column_stack(Transformer.from_pipeline(operation).transform(*coordinates.T))


def calibrate(**options):
    inputs = {"SOURCE": point_layer(GRID, "EPSG:5254"), "TARGET": table_of(SITE)}
    return run("estimatetransformation", **{**inputs, **options}, MODEL=4, TRANSFORMATION=MEMORY)


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize(("dimension", "changed", "dof"), [(3, [0, 1, 2], 20), (2, [0, 1], 14), (1, [2], 6)])
def test_against_plain_fits(dimension, changed, dof, method):
    result, expected = calibrate(DIMENSION=dimension, METHOD=method), GRID.copy()
    expected[:, changed] = plain_fits()[:, changed]
    assert_allclose(result.array("x y z"), expected, rtol=0, atol=1e-6)
    assert_allclose(by_proj(result["PROJ_PIPELINE"], GRID), expected, rtol=0, atol=1e-6)
    assert (result["DOF"], result["WARNINGS"]) == (dof, "")
    assert json.loads(Path(result["TRANSFORMATION"]).read_text())["format"] == "geotls-transformation/2"


@pytest.mark.parametrize("dimension", [1, 3])
def test_the_file_is_applied_and_inverted(dimension):
    result = calibrate(DIMENSION=dimension, REPORT=MEMORY, RESIDUALS=MEMORY)
    there = run(
        "applytransformation", INPUT=point_layer(GRID, "EPSG:5254"), TRANSFORMATION=result["TRANSFORMATION"]
    )
    back = run(
        "applytransformation", INPUT=there["OUTPUT"], TRANSFORMATION=result["TRANSFORMATION"], INVERSE=True
    )
    assert_allclose(there.array("x y z"), result.array("x y z"), rtol=0, atol=1e-7)
    assert_allclose(back.array("x y z"), GRID, rtol=0, atol=1e-7)
    assert back.layer().crs().authid() == "EPSG:5254"
    slope = np.linalg.lstsq(PLANE_DESIGN, SITE[:, 2] - GRID[:, 2], rcond=None)[0][1]
    assert f"Slope along x (ppm) {slope * 1e6:.3f}" in result.text()


def test_a_map_with_no_heights_gets_the_similarity():
    line = make_layer("LineString", "EPSG:5254", ["LineString ({} {}, {} {})".format(*GRID[:2, :2].ravel())])
    result = run("applytransformation", INPUT=line, TRANSFORMATION=calibrate()["TRANSFORMATION"])
    assert_allclose(vertices(result.rows()[0]["geometry"]), plain_fits()[:2, :2], rtol=0, atol=1e-6)
    assert result["WARNINGS"] == ""


def test_the_precision_of_an_inclined_plane_is_that_of_a_regression():
    fit = estimate_transformation(Points(GRID), Points(SITE[:, 2], sigmas=0.003), model="site")
    variance = np.square(SITE[:, 2] - plain_fits()[:, 2]).sum() / 6
    expected = variance * np.diag(PLANE_DESIGN @ np.linalg.pinv(PLANE_DESIGN))
    for points in (fit.transformed, apply_transformation(Points(GRID), fit.transformation)):
        assert_allclose(points.covariance.blocks[:, 2, 2], expected, rtol=1e-6)


@pytest.mark.parametrize("dimension", [1, 3])
def test_feet(dimension):
    foot, centre = 1200 / 3937, [6_000_000, 2_100_000, 0]
    source = Points(LOCAL / foot + centre, crs="EPSG:2227+6360")
    target = Points(SITE) if dimension == 3 else Points(SITE[:, 2])
    fit = estimate_transformation(source, target, model="site")
    expected = (
        plain_fits()
        if dimension == 3
        else np.column_stack([source.coordinates[:, :2], plain_fits()[:, 2] / foot])
    )
    assert_allclose(fit.transformed.coordinates, expected, rtol=0, atol=1e-5)
    assert_allclose(by_proj(fit.transformation.proj, source.coordinates), expected, rtol=0, atol=1e-5)


def test_an_inclined_plane_over_longitudes_and_latitudes():
    degrees = np.column_stack(Transformer.from_crs(5254, 5252, always_xy=True).transform(*GRID.T))
    result = calibrate(SOURCE=point_layer(degrees, "EPSG:5252"), DIMENSION=1, REPORT=MEMORY)
    assert_allclose(result.array("z").ravel(), plain_fits()[:, 2], rtol=0, atol=2e-5)
    assert_allclose(by_proj(result["PROJ_PIPELINE"], degrees), result.array("x y z"), rtol=0, atol=1e-9)
    inputs = {"SOURCE": point_layer(degrees, "EPSG:5252"), "TARGET": table_of(SITE)}
    assert "works on grid coordinates" in refusal("estimatetransformation", **inputs, MODEL=4)


def test_refusals():
    def message(source, target):
        return refusal("estimatetransformation", SOURCE=table_of(source), TARGET=table_of(target), MODEL=4)

    line = np.column_stack([np.outer(range(5), [30.0, 40]), [5, 90, 20, 70, 0]])
    assert "too close to a line" in message(line, line + 1)
    assert "needs at least 3" in message(GRID[:2], SITE[:2, 2:])
    assert "mirror image" in message(GRID, SITE[:, [1, 0, 2]])
    assert "needs the x and y" in message(GRID[:, 2:], SITE[:, 2:])


def test_any_other_model_stays_in_format_1():
    result = run(
        "estimatetransformation", SOURCE=table_of(GRID), TARGET=table_of(SITE), TRANSFORMATION=MEMORY
    )
    stored = json.loads(Path(result["TRANSFORMATION"]).read_text())
    assert stored["format"] == "geotls-transformation/1"
    assert not {"frame", "surface"} & set(stored)


def test_the_plane_and_the_heights_each_get_their_own_precision():
    rough = SITE + np.outer(np.random.default_rng(1).normal(0, 0.03, 9), [0, 0, 1])
    whole, plane, heights = (
        estimate_transformation(Points(GRID), Points(rough), model="site", dimension=size)
        for size in (3, 2, 1)
    )
    variances = [np.einsum("nii->ni", fit.transformed.covariance.blocks) for fit in (whole, plane, heights)]
    assert_allclose(variances[0], np.hstack([variances[1][:, :2], variances[2][:, 2:]]), rtol=1e-3)
    assert whole.transformation.scale_ppm() == pytest.approx(plane.transformation.scale_ppm(), rel=1e-3)
    assert_allclose(whole.transformation.sigma_matrix[2], heights.transformation.sigma_matrix[2], rtol=1e-3)


CORNERS = np.array([[0.0, 0, 100], [300, 10, 104], [310, 220, 98], [-5, 200, 101]])


@pytest.mark.parametrize("model", ["site", "similarity"])
@pytest.mark.parametrize("wrong", range(4))
def test_one_wrong_height_in_four_is_never_blamed_on_another_point(model, wrong):
    target = np.random.default_rng(wrong).normal(CORNERS + 50, 0.004)
    target[wrong, 2] += 0.3
    fit = estimate_transformation(Points(CORNERS, "ABCD"), Points(target, "ABCD"), model=model, robust=True)
    assert "ABCD"[wrong] in fit.outliers
    assert fit.residuals.used.all()
    assert "cannot tell which" in fit.warnings[0]


@pytest.mark.parametrize("model", ["site", "similarity"])
def test_the_heights_of_three_points_are_unchecked(model):
    target = np.random.default_rng(0).normal(CORNERS + 50, 0.004)
    three, four = (
        estimate_transformation(Points(CORNERS[:count]), Points(target[:count]), model=model)
        for count in (3, 4)
    )
    assert "1, 2, 3, the other points do not determine" in three.warnings[0]
    assert four.warnings == ()


def test_feet_with_no_crs_are_told():
    fit = estimate_transformation(Points(GRID), Points(SITE / 0.3048), model="site")
    assert "does not scale heights" in fit.warnings[0]
