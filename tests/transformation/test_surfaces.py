"""Distortion surfaces against scipy, the plain equations, a known truth and Finland's common points."""

import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from pyproj import Transformer
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import cdist

from geotls.geotls_plugin import (
    GeoTLSError,
    Points,
    apply_transformation,
    estimate_transformation,
    read_transformation,
    write_transformation,
)
from geotls.geotls_plugin.common import limits
from geotls.geotls_plugin.numerics import kriging
from make_distortion_example import to_turef
from support.distortion import ORIGIN, TOWN, distorted, finland, town
from support.running import EXAMPLES, MEMORY, make_layer, point_layer, refusal, run, table_of, vertices

METHODS = ("collocation", "spline")


def matern(first, second, variance, length):
    r = cdist(first, second) / length
    return variance * (1 + r) * np.exp(-r)


def plain_kriging(part, places, values, wanted):
    """Predictions and variances from the bordered system of the textbooks."""
    kernel, count = part.kernel, len(places)
    design = np.column_stack([np.ones(count), places / 1000])
    covariance = matern(places, places, kernel.variance, kernel.length) + part.noise[0] * np.eye(count)
    right = np.vstack(
        [matern(places, wanted, kernel.variance, kernel.length), np.ones(len(wanted)), wanted.T / 1000]
    )
    weights = np.linalg.solve(np.block([[covariance, design], [design.T, np.zeros((3, 3))]]), right)
    return weights[:count].T @ values, kernel.variance - (weights * right).sum(axis=0)


def test_the_spline_is_scipys():
    source, target = town(0)
    fit = estimate_transformation(source, target, interpolation="spline")
    old, new = source.coordinates - ORIGIN, target.coordinates - source.coordinates
    wanted = np.random.default_rng(1).uniform(-1000, 11000, (50, 2))
    found = fit.transformation.apply(wanted + ORIGIN) - ORIGIN - wanted
    assert_allclose(found, RBFInterpolator(old, new)(wanted), rtol=0, atol=1e-6)
    assert_allclose(fit.transformed.coordinates, target.coordinates, rtol=0, atol=1e-6)
    errors = [
        new[i] - RBFInterpolator(np.delete(old, i, 0), np.delete(new, i, 0))(old[[i]])[0] for i in range(60)
    ]
    assert_allclose(fit.residuals.loo_errors, errors, rtol=0, atol=1e-6)


def test_collocation_is_that_of_the_plain_equations():
    source, target = town(2)
    fit = estimate_transformation(source, target, interpolation="collocation")
    part, old = fit.transformation.surface.parts["plane"], source.coordinates - ORIGIN
    new, wanted = (
        target.coordinates - source.coordinates,
        np.random.default_rng(3).uniform(-3000, 13000, (30, 2)),
    )
    values, variances = plain_kriging(part, old, new, wanted)
    moved = apply_transformation(Points(wanted + ORIGIN), fit.transformation)
    assert_allclose(moved.coordinates - ORIGIN - wanted, values, rtol=0, atol=1e-6)
    assert_allclose(moved.covariance.blocks[:, 1, 1], variances + part.scatter, rtol=1e-5)
    for row in (0, 17, 41):
        value, variance = plain_kriging(part, np.delete(old, row, 0), np.delete(new, row, 0), old[[row]])
        assert_allclose(fit.residuals.loo_errors[row], new[row] - value[0], rtol=0, atol=1e-6)
        expected = (new[row] - value[0]) / np.sqrt(variance + part.noise[0])
        assert_allclose(fit.surface_fit.standardised[row], expected, rtol=1e-4)


@pytest.mark.parametrize("stated", [False, True])
def test_the_covariance_function_and_the_precision_of_a_known_field(stated):
    random, standardised, noises = np.random.default_rng(4), [], []
    for _ in range(6):
        places = random.uniform(0, 10_000, (250, 2))
        root = np.linalg.cholesky(matern(places, places, 0.1**2, 2000) + 1e-12 * np.eye(250))
        truth = places + root @ random.normal(size=(250, 2))
        seen = random.normal(truth, 0.01)
        target = Points(seen[:120], sigmas=0.01 if stated else None)
        fit = estimate_transformation(Points(places[:120]), target, interpolation="collocation")
        moved = apply_transformation(Points(places[120:]), fit.transformation)
        # Noise that nobody stated cannot be told from distortion, so it counts in a new point's precision.
        errors = moved.coordinates - (truth if stated else seen)[120:]
        standardised.append(errors / np.sqrt(moved.covariance.blocks[:, :1, 0]))
        noises.append(np.sqrt(fit.transformation.surface.parts["plane"].noise[0]))
    assert np.std(standardised) == pytest.approx(1, abs=0.1)
    assert np.mean(noises) == pytest.approx(0.01, rel=0.15)


def test_an_imprecise_point_pulls_collocation_less():
    source, target = town(5)
    off, sigmas = target.coordinates + 0.2 * np.eye(60)[:, [20]], np.where(np.arange(60) == 20, 0.3, 0.004)
    fit = estimate_transformation(source, Points(off, sigmas=sigmas), interpolation="collocation")
    assert fit.outliers == []
    assert_allclose(fit.transformed.coordinates[20], distorted(source.coordinates)[20], rtol=0, atol=0.02)


@pytest.mark.parametrize("method", METHODS)
def test_precision_grows_away_from_the_common_points(method):
    source, target = town(6)
    transformation = estimate_transformation(source, target, interpolation=method).transformation
    edge = source.coordinates[source.coordinates[:, 0].argmax()]
    places = edge + np.outer([0, 1000, 3000, 10_000], [1, 0])
    variances = apply_transformation(Points(places), transformation).covariance.blocks[:, 0, 0]
    assert (variances[1:] > 2 * variances[:-1]).all()
    own = apply_transformation(Points(places, sigmas=0.05), transformation).covariance.blocks[:, 0, 0]
    assert_allclose(own - variances, 0.05**2, rtol=1e-3)


def test_a_large_surface_takes_its_precision_from_the_nodes_nearby():
    source, target = town(7, 900)
    part = estimate_transformation(source, target, interpolation="collocation").transformation.surface.parts[
        "plane"
    ]
    wanted = np.random.default_rng(8).uniform(-5000, 5000, (200, 2))
    exact = kriging.KrigingSystem(part.kernel, part.places, part.noise).variance(wanted) + part.scatter
    ratios = np.sqrt(part.variance(wanted) / exact)
    assert 1 - 1e-6 < ratios.min() <= ratios.max() < 1.05


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("noise", [0.0, 0.004])
def test_distortion_is_no_outlier_but_a_blunder_within_it_is(method, noise):
    source, target = town(9, noise=noise)
    assert estimate_transformation(source, target, interpolation=method).outliers == []
    wrong = target.coordinates.copy()
    wrong[30] += [0.15, 0]
    assert estimate_transformation(source, Points(wrong)).outliers == []
    assert estimate_transformation(source, Points(wrong), interpolation=method).outliers == ["31"]


def test_swapped_ids_are_left_out_of_a_surface():
    source, target = town(10, 25)
    wrong = target.coordinates.copy()
    wrong[[3, 11]] = wrong[[11, 3]]
    robust = estimate_transformation(source, Points(wrong), interpolation="collocation", robust=True)
    clean = estimate_transformation(source, target, interpolation="collocation", exclude=[4, 12])
    assert robust.outliers == ["4", "12"]
    assert "swapped in one input: 4 / 12" in robust.warnings[1]
    assert_allclose(robust.transformed.coordinates, clean.transformed.coordinates, rtol=0, atol=1e-9)


def test_a_spline_through_noisy_close_points_is_told():
    source, _ = town(11, 30)
    places = np.vstack([source.coordinates, source.coordinates + 3])
    target = Points(np.random.default_rng(12).normal(places, 0.02))
    fit = estimate_transformation(Points(places), target, interpolation="spline")
    assert "Choose collocation" in fit.warnings[0]


@pytest.mark.parametrize("method", [1, 2])
def test_refusals_name_the_points(method):
    def message(source, target, **options):
        ids = [f"P{row}" for row in range(len(source))]
        tables = {"SOURCE": table_of(source, ids), "TARGET": table_of(target, ids)}
        return refusal("estimatetransformation", **tables, INTERPOLATION=method, **options)

    source, target = (points.coordinates for points in town(13, 12))
    assert "at least 5 at different places, and has 4 (P0, P1, P2, P3)" in message(source[:4], target[:4])
    assert "P2 / P12" in message(np.vstack([source, source[2]]), np.vstack([target, target[2] + 0.05]))
    line = np.outer(range(8), [100.0, 50])
    assert "too close to a line" in message(line, line + 5)
    assert "needs the x and y" in message(source[:, :1], target[:, :1])


def test_the_limit_on_common_points(monkeypatch):
    monkeypatch.setattr(limits, "SURFACE_POINTS", 59)
    with pytest.raises(GeoTLSError, match="60 is past the limit of 59"):
        estimate_transformation(*town(0), interpolation="spline")


@pytest.mark.parametrize("method", METHODS)
def test_a_point_given_twice_counts_once(method):
    source, target = town(14, 20)
    twice = [Points(np.vstack([points.coordinates, points.coordinates[5]])) for points in (source, target)]
    once, again = (estimate_transformation(*pair, interpolation=method) for pair in ((source, target), twice))
    assert_allclose(again.transformed.coordinates[:20], once.transformed.coordinates, rtol=0, atol=1e-6)
    assert again.residuals.loo[20] == again.residuals.loo[5]


@pytest.mark.parametrize("method", METHODS)
def test_exact_points_and_few_points(method):
    source = town(15, 6)[0]
    fit = estimate_transformation(source, Points(source.coordinates + 5), interpolation=method)
    assert_allclose(fit.transformed.coordinates, source.coordinates + 5, rtol=0, atol=1e-7)
    assert fit.outliers == []
    assert "only 6 points" in fit.warnings[0]


@settings(max_examples=24)
@given(
    seed=st.integers(0, 10**6),
    method=st.sampled_from(METHODS),
    model=st.sampled_from(["similarity", "rigid", "translation", "affine", "site"]),
    dimension=st.integers(1, 3),
    crs=st.sampled_from([None, "EPSG:5254"]),
)
def test_a_stored_surface_is_applied_and_inverted(tmp_path_factory, seed, method, model, dimension, crs):
    source, target = town(seed, 25, size=3, crs=crs)
    fit = estimate_transformation(source, target, model=model, dimension=dimension, interpolation=method)
    path = tmp_path_factory.mktemp("surface") / "t.json"
    write_transformation(fit, path)
    stored = read_transformation(path)
    moved = apply_transformation(source, stored)
    assert_allclose(moved.coordinates, fit.transformed.coordinates, rtol=0, atol=1e-7)
    assert_allclose(moved.covariance.blocks, fit.transformed.covariance.blocks, rtol=1e-6, atol=1e-12)
    changed = [2] if dimension == 1 else list(range(dimension))
    assert_allclose(moved.coordinates[:, changed], target.coordinates[:, changed], rtol=0, atol=0.15)
    back = apply_transformation(moved, stored, inverse=True)
    assert_allclose(back.coordinates, source.coordinates, rtol=0, atol=1e-5)
    assert stored.proj == ""


@pytest.fixture(scope="module")
def example():
    return run(
        "estimatetransformation",
        **TOWN,
        INTERPOLATION=1,
        TRANSFORMATION=MEMORY,
        RESIDUALS=MEMORY,
        REPORT=MEMORY,
    )


def test_the_results_of_the_example(example):
    assert (example["WARNINGS"], example["OUTLIERS"], example["PROJ_PIPELINE"]) == ("", "", "")
    loo = example.array("loo", "RESIDUALS").ravel()
    assert example["LOO_RMS"] == pytest.approx(np.sqrt(np.mean(loo**2)))
    assert_allclose(np.hypot(*example.array("ve vn", "RESIDUALS").T), loo)
    assert example["LOO_RMS"] < run("estimatetransformation", **TOWN)["LOO_RMS"] / 3
    transformed = example.array("x y", "RESIDUALS") - example.array("vx vy", "RESIDUALS")
    assert_allclose(transformed, example.array("x y"), rtol=0, atol=1e-6)
    stored = json.loads(Path(example["TRANSFORMATION"]).read_text())
    assert (stored["format"], stored["proj"]) == ("geotls-transformation/2", None)
    for words in ("which the surface interpolates", "when the others predict it", "Export grid"):
        assert words in example.text()


def test_polygons_and_lines_go_through_the_surface_and_back(example):
    path, parcels = example["TRANSFORMATION"], EXAMPLES / "distortion/parcels.csv"
    there = run("applytransformation", INPUT=parcels, TRANSFORMATION=path)
    back = run("applytransformation", INPUT=there["OUTPUT"], TRANSFORMATION=path, INVERSE=True)
    old, new = (np.vstack([vertices(row["geometry"]) for row in result.rows()]) for result in (back, there))
    assert_allclose(old[0], [508_900, 4_413_200], rtol=0, atol=1e-5)
    assert_allclose(new, to_turef(old), rtol=0, atol=0.02)
    assert there["WARNINGS"] == back["WARNINGS"] == ""
    leaving = make_layer("LineString", "EPSG:2320", ["LineString (512000 4412000, 521000 4412000)"])
    assert (
        "outside the common points: 1"
        in run("applytransformation", INPUT=leaving, TRANSFORMATION=path)["WARNINGS"]
    )


def test_converting_uses_the_surface(example):
    options = {"TRANSFORMATION": example["TRANSFORMATION"], "TARGET_CRS": "EPSG:5252"}
    result = run("convertcoordinates", INPUT=TOWN["SOURCE"], INPUT_CRS="EPSG:2320", **options)
    expected = Transformer.from_crs(5254, 5252, always_xy=True).transform(*example.array("x y").T)
    assert_allclose(result.array("x y").T, expected, rtol=0, atol=1e-10)
    assert "+proj" not in result["OPERATION"]
    outside = run("convertcoordinates", INPUT=point_layer([[530_000, 4_412_000]], "EPSG:2320"), **options)
    assert "outside the common points" in outside["WARNINGS"]


def test_the_comparison_shows_what_a_surface_gains(example):
    result = run("comparemethods", **TOWN, REPORT=MEMORY)
    rows = {row["method"]: row for row in result.rows()}
    assert rows["collocation"]["loo_rms"] == pytest.approx(example["LOO_RMS"])
    assert rows["spline"]["loo_rms"] < rows["wtls"]["loo_rms"] / 3
    assert "A surface gains:" in result.text()
    assert "spline" not in [row["method"] for row in run("comparemethods", **TOWN, SURFACES=False).rows()]


@pytest.mark.parametrize(
    ("spoil", "key"),
    [
        (lambda stored: stored.pop("surface"), "surface"),
        (lambda stored: stored.pop("frame"), "frame"),
        (lambda stored: stored["surface"].update(method="tin"), "method"),
        (lambda stored: stored["surface"].update(nodes=[[0, 0]] * 42), "nodes"),
        (lambda stored: stored["surface"]["plane"]["weights"].pop(), "weights"),
        (lambda stored: stored["surface"]["plane"].update(length=0), "length"),
        (lambda stored: stored["surface"].update(plane=[]), "plane"),
        (lambda stored: stored["frame"].update(placed=True), "placed"),
    ],
)
def test_a_spoilt_surface_is_refused_by_name(example, tmp_path, spoil, key):
    stored = json.loads(Path(example["TRANSFORMATION"]).read_text())
    spoil(stored)
    (tmp_path / "mine.json").write_text(json.dumps(stored))
    with pytest.raises(GeoTLSError, match=f"mine.json.*'{key}'"):
        read_transformation(tmp_path / "mine.json")


def test_a_local_geoid_over_longitudes_and_latitudes():
    source, target = town(16, size=3, crs="EPSG:5254")
    degrees = np.column_stack(
        Transformer.from_crs(5254, 5252, always_xy=True).transform(*source.coordinates.T)
    )
    levelled = table_of(target.coordinates[:, 2:])
    on_globe, on_grid = (
        run(
            "estimatetransformation",
            SOURCE=layer,
            TARGET=levelled,
            INTERPOLATION=2,
            RESIDUALS=MEMORY,
            REPORT=MEMORY,
        )
        for layer in (point_layer(degrees, "EPSG:5252"), point_layer(source.coordinates, "EPSG:5254"))
    )
    assert_allclose(
        on_globe.array("x y z"), np.column_stack([degrees[:, :2], target.coordinates[:, 2]]), atol=1e-9
    )
    assert_allclose(on_globe.array("loo", "RESIDUALS"), on_grid.array("loo", "RESIDUALS"), rtol=0, atol=2e-4)
    assert on_globe.layer("RESIDUALS").isSpatial()


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("part", "dimension", "most"), [("plane", 2, 0.046), ("height", 1, 0.0075)])
def test_finland(public, part, dimension, most, method):
    fit = estimate_transformation(*finland(public, part), dimension=dimension, interpolation=method)
    assert fit.loo_rms <= most
    assert fit.warnings == ()
    if method == "collocation":
        assert 0.92 <= np.mean(np.abs(fit.surface_fit.standardised) <= 1.96) <= 0.98


def test_beside_a_road_of_common_points_is_outside():
    random = np.random.default_rng(17)
    road = np.column_stack([np.linspace(0, 10_000, 15), random.uniform(-8, 8, 15)])
    fit = estimate_transformation(
        Points(road), Points(random.normal(road, 0.005)), interpolation="collocation"
    )
    on_road, beside = (apply_transformation(Points([[5100, y]]), fit.transformation) for y in (0, 150))
    assert not on_road.warnings
    assert "outside the common points" in beside.warnings[0]
