"""The papers' worked examples, through Processing, to the printed digits."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.running import GURPINAR, MEMORY, SIX_POINTS, published, run

PRINTED = published("six_points")
METHOD = {"wtls": 0, "ls": 1, "wtls_vce": 4}


def estimate(**parameters):
    result = run(
        "estimatetransformation", TRANSFORMATION=MEMORY, REPORT=MEMORY, RESIDUALS=MEMORY, **parameters
    )
    return result, json.loads(Path(result["TRANSFORMATION"]).read_text())


@pytest.mark.parametrize(
    ("method", "options"),
    [("ls", {}), *(("wtls", {"SOLVER": n}) for n in range(3)), *(("wtls_vce", {"VCE": n}) for n in range(3))],
)
def test_six_points_similarity(method, options):
    printed = PRINTED["similarity"][method]
    result, stored = estimate(**SIX_POINTS, METHOD=METHOD[method], **options)
    assert_allclose(stored["matrix"], printed["matrix"], rtol=0, atol=5.1e-10)
    assert_allclose(stored["translation"], printed["translation"], rtol=0, atol=2e-8)
    assert result["VARIANCE_FACTOR"] == pytest.approx(printed["variance_factor"], abs=5.1e-10)
    # The printed standard deviations of weighted TLS are off in the seventh decimal.
    slack = 5.1e-10 if method == "ls" else 3e-7
    assert_allclose(stored["sigma_translation"], printed["sigma_translation"], rtol=0, atol=slack)
    assert_allclose(np.array(stored["sigma_matrix"])[0], printed["sigma_k1_k2"], rtol=0, atol=5.1e-10)
    degrees, minutes, seconds = printed["rotation_dms"]
    assert round(float(re.search(rf"{degrees}° {minutes}′ (\S+)″", result.text())[1]), 2) == seconds
    assert round(float(re.search(r"Scale \(ppm\) (\S+)", result.text())[1]), 3) == printed["scale_ppm"]
    assert result["DOF"] == 8
    for side, value in printed.get("variance_components", {}).items():
        # The converged source component is 0.0224786104, one unit from the printed last digit.
        assert stored["variance_components"][side] == pytest.approx(value, abs=1e-9)


@pytest.mark.parametrize(("method", "solver"), [("ls", 0), ("wtls", 0), ("wtls", 1), ("wtls", 2)])
def test_six_points_affine(method, solver):
    printed = PRINTED["affine"][method]
    result, stored = estimate(**SIX_POINTS, MODEL=3, METHOD=METHOD[method], SOLVER=solver)
    for key, digits in (
        ("matrix", 12),
        ("sigma_matrix", 12),
        ("variance_factor", 11),
        ("translation", 4),
        ("sigma_translation", 4),
    ):
        assert_allclose(stored[key], printed[key], rtol=0, atol=0.6 * 10.0**-digits, err_msg=key)
    if method == "wtls":
        assert_allclose(result.array("etx ety", "RESIDUALS"), printed["target_errors"], rtol=0, atol=1e-9)
        assert_allclose(result.array("esx esy", "RESIDUALS"), printed["source_errors"], rtol=0, atol=1e-9)


def test_a_component_that_goes_to_zero_is_held():
    result, stored = estimate(**SIX_POINTS, MODEL=3, METHOD=4)
    assert stored["variance_components"]["target"] == 0
    assert result.heard.warned("goes to zero")


@pytest.mark.parametrize("method", range(4))
def test_gurpinar_points(method):
    data = published("gurpinar")
    printed = data["printed"]
    result, stored = estimate(
        SOURCE=GURPINAR["EPOCH1"],
        TARGET=GURPINAR["EPOCH2"],
        METHOD=method,
        EXCLUDE=",".join(printed["transformed"]),
    )
    points, residuals = result.by_id(), result.by_id("RESIDUALS")
    for name, expected in printed["transformed"].items():
        assert_allclose([points[name][axis] for axis in "xyz"], expected, rtol=0, atol=1e-4)
        difference = [-residuals[name][f"v{axis}"] for axis in "xyz"]
        assert_allclose(difference, printed["differences"][name], rtol=0, atol=1e-4)
        assert not residuals[name]["used"]
    matrix = np.array(stored["matrix"])
    assert np.linalg.det(matrix) ** (1 / 3) == pytest.approx(printed["scale"], abs=5e-9)
    assert_allclose([matrix[1, 2], matrix[2, 0], matrix[0, 1]], printed["rotation"], rtol=0, atol=6e-9)
    assert all(word in result.text() for word in ("Position vector", "Coordinate frame", "Gon", "Molodensky"))
