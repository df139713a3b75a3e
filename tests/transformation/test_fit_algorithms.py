"""Estimating, comparing and line fitting through Processing: their layers and their refusals."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.running import MEMORY, SIX_POINTS, point_layer, published, refusal, run, table_of, vertices

SQUARE = np.array([[0.0, 0], [100, 0], [100, 60], [0, 80], [30, 20]])


def test_points_in_one_input_are_transformed_and_listed():
    source = table_of(SQUARE, "abcde", remark=list("vwxyz"))
    result = run(
        "estimatetransformation", SOURCE=source, TARGET=table_of(SQUARE[:4] + 5, "abcd"), REPORT=MEMORY
    )
    assert_allclose(result.array("x y"), SQUARE + 5, atol=1e-9)
    assert result.by_id()["e"]["remark"] == "z"
    assert "Only in layer: e." in result.text()


def test_heights_are_shifted():
    source, target = table_of([[10.0], [20], [30]]), table_of([[10.5], [20.52], [30.48]])
    result = run("estimatetransformation", SOURCE=source, TARGET=target, RESIDUALS=MEMORY, REPORT=MEMORY)
    assert_allclose(result.array("z").ravel(), [10.5, 20.5, 30.5])
    assert_allclose(result.array("vz", "RESIDUALS").ravel(), [0, 0.02, -0.02], atol=1e-12)


@pytest.mark.parametrize(
    ("target", "options", "words"),
    [
        (SQUARE[:, ::-1], {}, "mirror image"),
        (SQUARE[:1], {}, "Too few common points"),
        (SQUARE, {"EXCLUDE": "nobody"}, "nobody"),
        (SQUARE, {"TARGET_ID": "nofield"}, "nofield"),
        (SQUARE, {"DIMENSION": 3}, "no heights"),
        (SQUARE, {"MODEL": 7}, "MODEL"),
        (SQUARE, {"ALPHA": 0}, "significance level"),
        (SQUARE, {"TARGET_CRS": "EPSG:99999999"}, "EPSG:99999999"),
        (SQUARE / 10, {"TARGET_CRS": "EPSG:4326"}, "projected CRS"),
    ],
)
def test_refusals(target, options, words):
    assert words in refusal(
        "estimatetransformation",
        SOURCE=table_of(SQUARE, "abcde"),
        TARGET=table_of(target, "abcde"[: len(target)]),
        **options,
    )


def test_a_mirror_image_is_an_affine():
    result = run("estimatetransformation", SOURCE=table_of(SQUARE), TARGET=table_of(SQUARE[:, ::-1]), MODEL=3)
    assert_allclose(result.array("x y"), SQUARE[:, ::-1], atol=1e-9)


@pytest.mark.parametrize("model", [0, 1])
def test_points_on_a_line_are_named(model):
    line = table_of(np.outer(range(4), [10, 20, 5]), "ABCD")
    assert "A, B, C, D lie too close to a line" in refusal(
        "estimatetransformation", SOURCE=line, TARGET=line, MODEL=model
    )


def test_compare_methods():
    result = run("comparemethods", **SIX_POINTS, REPORT=MEMORY)
    rows = {row["method"]: row for row in result.rows()}
    assert list(rows) == ["wtls", "ls", "tls", "gtls", "wtls_vce"]
    for method, printed in published("six_points")["similarity"].items():
        assert rows[method]["var_factor"] == pytest.approx(printed["variance_factor"], abs=1e-9)
    assert all(row["loo_rms"] > row["rms"] > 0 for row in rows.values())
    assert rows["wtls"]["max_diff"] == 0 < rows["ls"]["max_diff"]
    assert "results differ by up to" in result.text()


def test_pearsons_line_with_yorks_weights():
    """The standard test of a line with errors in both coordinates: 5.4799 − 0.48053 x."""
    x, y = (
        [0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4],
        [5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5],
    )
    layer = point_layer(
        np.column_stack([x, y]),
        wx=[1000.0, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1],
        wy=[1.0, 1.8, 4, 8, 20, 20, 70, 70, 100, 500],
    )
    result = run("fitline", INPUT=layer, RESIDUALS=MEMORY)
    assert_allclose(
        [result["INTERCEPT"], result["SLOPE"], result["VARIANCE_FACTOR"]],
        [5.47991, -0.480533, 1.48329],
        atol=1e-5,
    )
    adjusted = result.array("x y", "RESIDUALS") - result.array("ex ey", "RESIDUALS")
    for points in (adjusted, vertices(result.rows()[0]["geometry"])):
        assert_allclose(points[:, 1], result["INTERCEPT"] + result["SLOPE"] * points[:, 0], atol=1e-9)


def test_a_vertical_line_is_refused():
    assert "vertical" in refusal("fitline", INPUT=table_of([[1.0, 0], [1, 5], [1, 9]]))
