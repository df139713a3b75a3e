"""Wrong points, the global test and extrapolation: what a fit says when it should not be trusted."""

import importlib.util
import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import stats

from geotls.geotls_plugin import (
    GeoTLSError,
    Points,
    apply_transformation,
    compare_methods,
    estimate_transformation,
    read_points,
    read_transformation,
)
from geotls.geotls_plugin.numerics.covariance import BlockCovariance
from harness import ROOT
from support import dense
from support.running import MEMORY, run, table_of

CASES = Path(__file__).with_name("cases")
_spec = importlib.util.spec_from_file_location("blunder_study", ROOT / "benchmarks/blunders.py")
study = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(study)


def case(name):
    return {"SOURCE": CASES / f"{name}_s.csv", "TARGET": CASES / f"{name}_t.csv"}


def survey(seed, count, size=2, sigma=0.003):
    random = np.random.default_rng(seed)
    places = random.uniform(0, 1000, (count, size))
    return places, random.normal(places + 100, sigma)


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize(("name", "wrong"), [("swap", "E,F"), ("mask", "A,C")])
def test_blunders_that_mask_each_other_are_named(name, wrong, method):
    result = run("estimatetransformation", **case(name), METHOD=method)
    assert result["OUTLIERS"] == wrong
    assert result["GLOBAL_T"] > 100 * result["GLOBAL_CRIT"]
    assert f"Outliers: {wrong.replace(',', ', ')}. They are still in the fit" in result["WARNINGS"]
    assert ("swapped in one input: E / F" in result["WARNINGS"]) == (name == "swap")


@pytest.mark.parametrize(("name", "wrong"), [("swap", "E,F"), ("mask", "A,C")])
def test_robust_is_the_fit_with_the_outliers_excluded(name, wrong):
    robust = run("estimatetransformation", **case(name), ROBUST=True, RESIDUALS=MEMORY, REPORT=MEMORY)
    excluded = run("estimatetransformation", **case(name), EXCLUDE=wrong)
    assert_allclose(robust.array("x y sx sy"), excluded.array("x y sx sy"), rtol=1e-12)
    assert robust["OUTLIERS"] == wrong
    assert robust["GLOBAL_T"] == excluded["GLOBAL_T"] < robust["GLOBAL_CRIT"]
    rows = robust.by_id("RESIDUALS")
    assert [name for name, row in rows.items() if not row["used"]] == wrong.split(",")
    assert all(rows[name]["outlier"] and rows[name]["t"] > rows[name]["t_crit"] for name in wrong.split(","))
    assert "left out of the fit" in robust["WARNINGS"]
    assert "left out of the fit" in robust.text()
    assert "No point fails" not in robust.text()
    assert excluded["WARNINGS"] == ""


def test_outliers_are_warnings_in_python():
    source, target = map(read_points, case("mask").values())
    fit = estimate_transformation(source, target)
    assert fit.outliers == ["A", "C"]
    assert "Outliers: A, C" in fit.warnings[0]
    assert any("Outliers: A, C" in text for text in compare_methods(source, target)[0].warnings)


@pytest.mark.parametrize("stated", [1.0, None])
@pytest.mark.parametrize("name", study.TRIALS)
def test_exactly_the_wrong_points_are_named(name, stated):
    assert study.shares(study.TRIALS[name]._replace(stated=stated), 40)[0] >= 0.9


def test_good_data_get_few_warnings_and_optimistic_precision_gets_one():
    warned = study.shares(study.Trial(8, 3, 0, 0.0), 200)[1]
    assert dense.within_chance(round(200 * warned), 200, 0.05)
    clean, told = study.shares(study.Trial(8, 3, 0, 0.0, stated=1 / 3), 40)
    assert told >= 0.95
    assert clean >= 0.8


@given(st.integers(0, 10**6), st.sampled_from(["similarity", "rigid", "translation", "affine", "site"]))
def test_a_third_of_the_points_may_be_wrong(seed, model):
    source, target = survey(seed, 18, size=2 + seed % 2)
    target[:6] += np.random.default_rng(seed).uniform(0.5, 50, target[:6].shape)
    found = estimate_transformation(Points(source), Points(target), model=model, alpha=0.001).outliers
    assert found == list("123456")


def test_a_shifted_block_in_a_large_set():
    source, target = survey(1, 3000)
    block = source[:, 0] < 300
    target[block] += 0.08
    fit = estimate_transformation(Points(source), Points(target), robust=True)
    assert fit.residuals.outlier.tolist() == block.tolist()
    assert fit.rms == pytest.approx(0.003 * 2**0.5, rel=0.05)


@pytest.mark.parametrize("error", [0.0, 0.0165, 0.05])
def test_the_quick_verdict_on_a_large_set_is_that_of_the_test(error):
    source, target = survey(2, 2000)
    target[7] = source[7] + 100 + [error, 0]
    fit = estimate_transformation(Points(source), Points(target))
    assert fit.outliers == fit.residuals.points.named(fit.residuals.outlier) == (["8"] if error else [])


def test_masked_blunders_among_correlated_points():
    random = np.random.default_rng(3)
    places, covariance = random.uniform(0, 1000, (9, 2)), dense.random_full(random, 9, 2)
    target = places + dense.draw(random, covariance, 2)
    target[[1, 5]] += [[1, 0], [0, 1]]
    assert estimate_transformation(Points(places), Points(target, covariance=covariance)).outliers == [
        "2",
        "6",
    ]


def test_a_point_held_fixed_keeps_the_problem_sparse(monkeypatch):
    monkeypatch.setattr(BlockCovariance, "dense", lambda self: pytest.fail("a dense matrix was made"))
    source, target = survey(4, 4001, 3)
    sigmas = np.r_[0.0, np.full(4000, 0.003 / 2**0.5)]
    target[0] = source[0] + 100
    target[9] += 0.5
    for method in ("wtls", "gtls"):
        fit = estimate_transformation(
            Points(source, sigmas=sigmas), Points(target, sigmas=sigmas), method=method
        )
        assert fit.outliers == ["10"]
        assert fit.residuals.loo[0] < 0.001
    assert_allclose(fit.transformed.coordinates[0], target[0], rtol=0, atol=1e-3)


@pytest.mark.parametrize("method", ["wtls", "ls", "tls"])
def test_the_global_test_is_that_of_a_plain_computation(method):
    source, target = survey(5, 7, sigma=0.005)
    fit = estimate_transformation(
        Points(source, sigmas=0.003), Points(target, sigmas=0.004), model="translation", method=method
    )
    differences = target - source
    assert fit.global_t == pytest.approx(
        np.square(differences - differences.mean(axis=0)).sum() / 0.005**2 / 12
    )
    assert fit.global_crit == pytest.approx(stats.chi2.ppf(0.95, 12) / 12)


def test_with_no_precision_there_is_no_global_test():
    result = run("estimatetransformation", **case("plain"))
    assert (result["GLOBAL_T"], result["GLOBAL_CRIT"], result["WARNINGS"]) == (None, None, "")


def test_a_failed_global_test_is_told_with_its_causes():
    source, target = survey(6, 12, sigma=0.02)
    result = run(
        "estimatetransformation",
        SOURCE=table_of(source),
        TARGET=table_of(target, sx=[0.002] * 12, sy=[0.002] * 12),
        REPORT=MEMORY,
    )
    assert result["OUTLIERS"] == ""
    assert "The global test fails" in result["WARNINGS"]
    assert "too optimistic" in result.text()


def test_a_suspect_that_only_the_stated_precision_shows_is_named():
    source = np.array([[0.0, 0], [100, 0], [100, 80], [0, 80]])
    target = source + np.array([[0.003, 0], [0, -0.003], [0.03, 0], [-0.003, 0.002]])
    fit = estimate_transformation(Points(source, "ABCD"), Points(target, "ABCD", 0.003))
    assert fit.outliers == []
    assert "Without C the test passes" in fit.warnings[0]


@pytest.mark.parametrize("count", [5, 30])
def test_leave_one_out_errors_are_those_of_refits(count):
    random = np.random.default_rng(7)
    places, covariance = random.uniform(0, 1000, (count, 2)), dense.random_full(random, count, 2)
    source = Points(places, sigmas=random.uniform(0.001, 0.01, count))
    target = Points(places + dense.draw(random, covariance, 2), covariance=covariance)
    errors = [
        estimate_transformation(source, target, exclude=[row + 1]).residuals.misclosures[row]
        for row in range(count)
    ]
    fit = estimate_transformation(source, target)
    assert_allclose(fit.residuals.loo_errors, errors, rtol=0, atol=1e-6)
    assert fit.loo_rms == pytest.approx(np.sqrt(np.square(errors).sum() / count), rel=1e-4)


def test_a_fit_with_no_precision_leaves_that_of_new_points_alone():
    fit = run("estimatetransformation", **case("plain"), TRANSFORMATION=MEMORY)
    path = Path(fit["TRANSFORMATION"])
    new = run("applytransformation", INPUT=CASES / "plain_new.csv", TRANSFORMATION=path)
    assert new.rows()[0]["sx"] == pytest.approx(0.05, abs=5e-5)
    # Version 1.0 stored the variance factor as the factor on the source's precision.
    stored = json.loads(path.read_text())
    path.write_text(json.dumps({**stored, "source_scale": stored["variance_factor"]}))
    assert read_transformation(path).source_scale == 1


def test_the_targets_precision_says_nothing_of_the_sources():
    source, target = survey(8, 8)
    fit = estimate_transformation(Points(source), Points(target, sigmas=1.0))
    moved = apply_transformation(Points([[500, 500]], sigmas=0.05), fit.transformation)
    assert np.sqrt(moved.covariance.blocks[0, 0, 0]) == pytest.approx(0.05, abs=1e-4)


def test_an_error_free_source_gets_a_row_per_method():
    rows = run("comparemethods", **case("compare")).rows()
    assert [row["method"] for row in rows] == ["wtls", "ls", "tls", "gtls"]
    assert_allclose([row["loo_rms"] for row in rows], rows[0]["loo_rms"], rtol=1e-6)


def test_points_beyond_the_common_ones_are_named():
    source, target = survey(9, 8)
    more = Points(np.vstack([source, [500, 500], [9000, 500]]), [*"abcdefgh", "near", "far"])
    (warning,) = estimate_transformation(more, Points(target, "abcdefgh")).warnings
    assert "extrapolated" in warning
    assert warning.endswith("(far)")


def test_beside_a_line_of_common_points_is_extrapolation_too():
    random = np.random.default_rng(10)
    road = np.column_stack([np.linspace(0, 2000, 9), random.uniform(-5, 5, 9)])
    fit = estimate_transformation(Points(road), Points(random.normal(road, 0.003)), model="affine")
    along, beside = (apply_transformation(Points([[900, y]]), fit.transformation) for y in (3, 400))
    assert not along.warnings
    assert "extrapolated" in beside.warnings[0]


def test_residuals_are_drawn_and_ids_are_labelled_once():
    result = run("estimatetransformation", **case("mask"), RESIDUALS=MEMORY)
    assert_allclose(result.array("ve vn", "RESIDUALS"), result.array("vx vy", "RESIDUALS"))
    residuals = result.layer("RESIDUALS")
    arrows = residuals.renderer().rootRule().children()[-1]
    assert "mm on the map" in arrows.label()
    assert [part.properties()["name"] for part in arrows.symbol().symbolLayers()] == [
        "line",
        "filled_arrowhead",
    ]
    assert result.layer().labeling().settings().fieldName.strip('"') == "id"
    assert "id" not in residuals.labeling().settings().fieldName


def test_an_outlier_in_height_with_no_stated_precision_gets_its_caveat():
    source, target = survey(11, 10, 3)
    for error, told in ((0.03, True), (1.0, False)):
        fit = estimate_transformation(Points(source), Points(target + error * np.eye(10)[:, [4]] * [0, 0, 1]))
        assert fit.outliers == ["5"]
        assert any("mostly in height" in text for text in fit.warnings) == told


@pytest.mark.parametrize("method", ["wtls", "gtls"])
def test_a_blunder_that_stops_the_fit_is_named_or_left_out(method):
    source, target = survey(12, 9, 3)
    target[4, 1] += 40_000_000  # a northing with a digit too many
    points = Points(source), Points(target)
    with pytest.raises(GeoTLSError, match="points fit without 5"):
        estimate_transformation(*points, method=method)
    fit = estimate_transformation(*points, method=method, robust=True)
    assert fit.outliers == ["5"]
    assert_allclose(fit.transformed.coordinates, source + 100, rtol=0, atol=0.01)
