"""The two kinds of height through geoids: a number, a raster and a fitted one. N1 has h and H below."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from osgeo import gdal
from pyproj import CRS, Transformer
from qgis.core import QgsRasterLayer

from geotls.geotls_plugin import Points, apply_transformation, convert_coordinates, read_points
from geotls.geotls_plugin import read_transformation as read
from geotls.geotls_plugin.coordinates.crs.operations import undulations
from geotls.processing_provider.layers.raster import geoid_grid
from support.distortion import TOWN
from support.running import MEMORY, point_layer, read_example, refusal, run, table_of

FILES = Path(__file__).with_name("heights")
TUREF, N1, ELLIPSOIDAL, SEA = "EPSG:5254", [504634.861, 4409936.384], 912.884, 875.592
LONGITUDE, LATITUDE = Transformer.from_crs(5254, 5252, always_xy=True).transform(*N1)


def fit(source="gnss.csv", target="levelled.csv", **options):
    options = {"DIMENSION": 1, "MODEL": 4, "SOURCE_CRS": TUREF, "TRANSFORMATION": MEMORY, **options}
    return run("estimatetransformation", SOURCE=FILES / source, TARGET=FILES / target, **options)


def to_sea(source=FILES / "gnss.csv", **options):
    options = {"INPUT_CRS": TUREF, "TARGET_CRS": TUREF, **options}
    return run("convertcoordinates", INPUT=source, TARGET_HEIGHTS=1, **options)


def height(result):
    return pytest.approx(result.rows()[0]["z"], abs=0.002)


def one_point(folder, header, cells):
    path = folder / "list.csv"
    path.write_text(f"id,east,north,{header}\nN1,{N1[0]},{N1[1]},{cells}\n", encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def geoid():
    return fit()["TRANSFORMATION"]


@pytest.fixture
def raster(tmp_path):
    """A tilted plane on WGS 84 that has N1's undulation."""
    path = str(tmp_path / "geoid.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(path, 10, 10, 1, gdal.GDT_Float64)
    dataset.SetGeoTransform([29.5, 0.1, 0, 40.3, 0, -0.1])
    dataset.SetProjection(CRS(4326).to_wkt())
    east, north = np.meshgrid(29.55 + np.arange(10) / 10, 40.25 - np.arange(10) / 10)
    values = ELLIPSOIDAL - SEA + 2 * (east - LONGITUDE) - 3 * (north - LATITUDE)
    dataset.GetRasterBand(1).WriteRaster(0, 0, 10, 10, values.tobytes())
    del dataset
    return path


@pytest.mark.parametrize("name", ["both.csv", "both_short.csv"])
def test_a_geoid_is_applied_to_the_ellipsoidal_height_of_a_list_with_both(geoid, name):
    points = read_points(FILES / name, crs=TUREF)
    levelled = apply_transformation(points, read(geoid))
    assert (levelled.coordinates[0, 2], levelled.warnings) == (pytest.approx(SEA, abs=0.002), ())
    back = apply_transformation(points, read(geoid), inverse=True)
    assert back.coordinates[0, 2] == pytest.approx(ELLIPSOIDAL, abs=0.002)
    assert height(run("applytransformation", INPUT=FILES / name, TRANSFORMATION=geoid)) == SEA


@pytest.mark.parametrize(
    "files", [("both.csv", "levelled.csv"), ("both.csv", "both.csv"), ("both.csv", "gnss.csv")]
)
def test_a_list_with_both_heights_is_not_fitted_onto_itself(files):
    result = fit(*files)
    assert height(result) == (ELLIPSOIDAL if files[1] == "gnss.csv" else SEA)
    assert result.codes == (["two_heights"] if files[1] == "gnss.csv" else [])
    again = apply_transformation(read_points(FILES / "both.csv"), read(result["TRANSFORMATION"]))
    assert height(result) == again.coordinates[0, 2]


def test_a_geoid_knows_the_kind_that_it_starts_from(tmp_path):
    levelled = read_points(one_point(tmp_path, "Ortometrik H", SEA))
    assert apply_transformation(levelled, read(fit("both.csv")["TRANSFORMATION"])).findings == ["height_kind"]


def test_another_change_of_heights_cannot_choose_between_the_two():
    shift = run(
        "estimatetransformation",
        SOURCE=table_of([[1], [2]]),
        TARGET=table_of([[1.3], [2.3]]),
        TRANSFORMATION=MEMORY,
    )
    result = apply_transformation(read_points(FILES / "both.csv"), read(shift["TRANSFORMATION"]))
    assert (result.coordinates[0, 2], result.findings) == (pytest.approx(SEA + 0.3), ["two_heights"])


@pytest.mark.parametrize("header", ["h,H", "h (m),H (m)", "Elipsoit h,Ortometrik H"])
def test_the_names_of_both_heights(tmp_path, header):
    path = one_point(tmp_path, header, f"{ELLIPSOIDAL},800")
    result = to_sea(path, UNDULATION=37.292)
    assert (height(result), result.codes) == (SEA, [])


@pytest.mark.parametrize("files", [("gnss.csv", "levelled.csv"), ("both.csv", "gnss.csv")])
def test_an_exported_geoid_serves_as_a_raster_both_ways(request, tmp_path, files):
    if "both.csv" not in files:
        request.getfixturevalue("egm96")
    path = tmp_path / "geoid.tif"
    run("exportgrid", TRANSFORMATION=fit(*files)["TRANSFORMATION"], OUTPUT=path)
    up = run("convertcoordinates", INPUT=point_layer([[*N1, SEA]], TUREF), TARGET_CRS=TUREF, GEOID=path)
    down = to_sea(GEOID=path)
    assert (height(up), up["HEIGHTS"], up.codes) == (ELLIPSOIDAL, "ellipsoidal", [])
    assert (height(down), down["HEIGHTS"], down.codes) == (SEA, "orthometric", [])


@pytest.mark.usefixtures("egm96")
def test_an_exported_geoid_that_was_fitted_from_sea_level_keeps_its_sign(tmp_path):
    _, gnss = read_example(FILES / "gnss.csv")
    ids, levelled = read_example(FILES / "levelled.csv")
    source = table_of(np.column_stack([gnss[:, :2], levelled]), ids)
    options = {"SOURCE_CRS": TUREF, "DIMENSION": 1, "MODEL": 4, "TRANSFORMATION": MEMORY}
    upward = run("estimatetransformation", SOURCE=source, TARGET=FILES / "gnss.csv", **options)
    path = run("exportgrid", TRANSFORMATION=upward["TRANSFORMATION"], OUTPUT=tmp_path / "n.tif")["OUTPUT"]
    up = run("convertcoordinates", INPUT=source, INPUT_CRS=TUREF, TARGET_CRS=TUREF, GEOID=path)
    assert (height(up), up.codes) == (ELLIPSOIDAL, [])


@pytest.mark.parametrize(("source", "codes"), [("gnss.csv", ["geoid_direction"]), ("both.csv", [])])
def test_with_no_global_geoid_an_unknown_direction_is_told(monkeypatch, tmp_path, source, codes):
    monkeypatch.setattr("geotls.geotls_plugin.coordinates.geoid.global_undulation", lambda *_: np.nan)
    run("exportgrid", TRANSFORMATION=fit(source)["TRANSFORMATION"], OUTPUT=tmp_path / "n.tif")
    result = to_sea(GEOID=tmp_path / "n.tif")
    assert (height(result), result.codes) == (SEA, codes)


@pytest.mark.parametrize(
    ("header", "stays", "codes"),
    [("Ortometrik H", True, []), ("h_sea", True, []), ("Kot", False, ["height_kind"]), ("h_ell", False, [])],
)
def test_a_change_of_datum_leaves_heights_above_sea_level(tmp_path, header, stays, codes):
    source = one_point(tmp_path, header, SEA)
    result = run("convertcoordinates", INPUT=source, INPUT_CRS=TUREF, TARGET_CRS="EPSG:2320")
    x, y, z = Transformer.from_crs(CRS(5254).to_3d(), CRS(2320).to_3d(), always_xy=True).transform(*N1, SEA)
    assert_allclose(result.array("x y z")[0], [x, y, SEA if stays else z], rtol=0, atol=1e-3)
    assert result.codes == codes


def test_an_output_at_sea_level_stays_there_on_another_datum():
    result = run("convertcoordinates", INPUT=to_sea(UNDULATION=37.292)["OUTPUT"], TARGET_CRS="EPSG:2320")
    assert (height(result), result.codes) == (SEA, [])


@pytest.mark.parametrize(("z", "codes"), [(ELLIPSOIDAL, []), (SEA, ["height_kind"])])
def test_the_height_of_a_geometry_is_of_the_field_that_repeats_it(z, codes):
    layer = point_layer([[*N1, z]], TUREF, h_ell=[ELLIPSOIDAL], h_sea=[SEA])
    assert to_sea(layer, UNDULATION=37.292).codes == codes
    stored = fit("both.csv")["TRANSFORMATION"]
    assert run("applytransformation", INPUT=layer, TRANSFORMATION=stored).codes == codes


@pytest.mark.parametrize("name", ["a.gsb", "a.tif"])
def test_a_grid_of_horizontal_shifts_is_no_geoid(tmp_path, name):
    stored = run("estimatetransformation", **TOWN, TRANSFORMATION=MEMORY)["TRANSFORMATION"]
    run("exportgrid", TRANSFORMATION=stored, OUTPUT=tmp_path / name)
    options = {"INPUT": FILES / "gnss.csv", "INPUT_CRS": TUREF, "TARGET_CRS": TUREF, "GEOID": tmp_path / name}
    assert "no geoid" in refusal("convertcoordinates", **options)


@pytest.mark.parametrize("crs", [5254, 5251, 5250])
def test_to_sea_level_from_any_kind_of_crs(geoid, raster, crs):
    position = Transformer.from_crs(CRS(5254).to_3d(), CRS(crs).to_3d(), always_xy=True).transform(
        *N1, ELLIPSOIDAL
    )
    for way in ({"UNDULATION": "37,292"}, {"GEOID": raster}, {"TRANSFORMATION": geoid}):
        result = to_sea(table_of([position]), INPUT_CRS=f"EPSG:{crs}", **way)
        assert_allclose(
            result.array("x y z h_sea h_ell")[0], [*N1, SEA, SEA, ELLIPSOIDAL], rtol=0, atol=0.002
        )
        assert result.codes == []


def test_sea_level_does_not_change_with_the_datum(raster):
    result = to_sea(GEOID=raster, TARGET_CRS="EPSG:2320")
    expected = Transformer.from_crs(CRS(5254).to_3d(), CRS(2320).to_3d(), always_xy=True).transform(
        *N1, ELLIPSOIDAL
    )
    assert_allclose(result.array("x y z")[0], [*expected[:2], SEA], rtol=0, atol=1e-3)
    on_ed50 = to_sea(table_of([expected]), INPUT_CRS="EPSG:2320", GEOID=raster)
    assert (on_ed50.rows()[0]["z"], on_ed50.codes) == (pytest.approx(SEA, abs=0.3), ["geoid_datum"])


def test_the_output_says_its_height_and_is_not_reduced_twice(tmp_path):
    once = to_sea(UNDULATION=37.292, OUTPUT=tmp_path / "once.csv")
    assert to_sea(once["OUTPUT"], UNDULATION=37.292).codes == ["height_kind"]
    back = run("convertcoordinates", INPUT=once["OUTPUT"], TARGET_CRS=TUREF, UNDULATION=37.292)
    assert (height(back), back.codes) == (ELLIPSOIDAL, [])
    assert to_sea(back["OUTPUT"], UNDULATION=37.292).codes == []


def test_a_fitted_geoid_adds_its_precision(geoid):
    points = read_points(FILES / "gnss.csv", crs=TUREF).replace(sigmas=0.001)
    result = convert_coordinates(points, TUREF, transformation=read(geoid), target_heights="orthometric")
    design = np.column_stack([np.ones(8), points.coordinates[:, :2] - N1])
    _, squares, *_ = np.linalg.lstsq(
        design, result.h_ell - read_points(FILES / "levelled.csv").coordinates[:, 0], None
    )
    variances = squares[0] / 5 * np.diag(design @ np.linalg.pinv(design))
    assert_allclose(result.points.covariance.blocks[:, 2, 2], 1e-6 + variances, rtol=1e-3)


def test_points_outside_the_geoid_are_told(geoid, raster):
    far = point_layer([[*N1, 900], [N1[0], N1[1] + 90_000, 900]], TUREF, id=["near", "far"])
    options = {"INPUT": far, "TARGET_CRS": TUREF, "TARGET_HEIGHTS": 1}
    assert "no geoid undulation at far." in refusal("convertcoordinates", **options, GEOID=raster)
    assert to_sea(far, TRANSFORMATION=geoid).codes == ["extrapolated"]


def test_likely_mistakes(geoid):
    options = {"INPUT": FILES / "gnss.csv", "INPUT_CRS": TUREF, "TARGET_CRS": TUREF, "TARGET_HEIGHTS": 1}
    for changes, words in (
        ({}, "need one geoid"),
        ({"UNDULATION": 37, "TRANSFORMATION": geoid}, "need one geoid"),
        ({"UNDULATION": 37, "TARGET_CRS": "EPSG:4978"}, "hold no height"),
        ({"UNDULATION": 37, "INPUT_CRS": f"{TUREF}+5775"}, "above sea level already"),
    ):
        assert words in refusal("convertcoordinates", **{**options, **changes})


@pytest.fixture
def egm96():
    if undulations(np.array([[30.0, 40.0, 0.0]]), "EPSG:4326+5773") is None:
        pytest.skip("PROJ has no EGM96")


@pytest.mark.usefixtures("egm96")
@pytest.mark.parametrize(
    ("header", "cells"), [("Ortometrik H", SEA), ("Elipsoit h,Ortometrik H", f"?,{SEA}")]
)
def test_a_geoid_from_unnamed_heights_is_known_by_its_size(tmp_path, geoid, header, cells):
    points = read_points(one_point(tmp_path, header, cells))
    assert apply_transformation(points, read(geoid)).findings == ["height_kind"]
    assert apply_transformation(points, read(geoid), inverse=True).findings == []


@pytest.mark.usefixtures("egm96")
def test_a_reversed_sign_is_told():
    assert to_sea(UNDULATION=-37.292).codes == ["undulation_sign"]


@pytest.mark.parametrize(
    ("header", "values", "size", "codes"),
    [
        ("ht", "0.412 3.087 1.953 2.640", 3, ["pole_height"]),
        ("ht", "1.562 1.562 2.003 1.562", 2, ["pole_height"]),
        ("ht", "0.412 3.087 1.953 6.640", 3, []),
        ("pole", "0.412 3.087 1.953 2.640", 2, []),
    ],
)
def test_low_heights_are_told_from_poles(tmp_path, header, values, size, codes):
    rows = [f"P{row},{100 * row},{row**2},{value}" for row, value in enumerate(values.split())]
    (tmp_path / "quay.csv").write_text("\n".join([f"id,x,y,{header}", *rows, ""]))
    points = read_points(tmp_path / "quay.csv")
    assert (points.size, points.findings) == (size, codes)


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.floats(-100, 4000), st.floats(-45, -10))
def test_feet_and_the_way_back(ellipsoidal, undulation):
    points = Points([[-118.3, 34.1, ellipsoidal]], crs="EPSG:4269")
    feet = convert_coordinates(points, "EPSG:2229+6360", undulation=undulation, target_heights="orthometric")
    assert feet.points.coordinates[0, 2] == pytest.approx((ellipsoidal - undulation) * 3937 / 1200, abs=1e-6)
    back = convert_coordinates(feet.points, "EPSG:4269", undulation=undulation)
    assert_allclose(back.points.coordinates, points.coordinates, rtol=0, atol=1e-6)


def test_the_slope_of_a_raster(raster):
    edge = [29.62, 40.19, 0]
    points = Points([[LONGITUDE, LATITUDE, 0], edge, [10, 10, 0]], crs="EPSG:4326")
    slopes = geoid_grid(QgsRasterLayer(raster)).slopes(points)
    assert_allclose(slopes[0], [2 / 85_620, -3 / 111_030], rtol=2e-3)
    assert_allclose(slopes[1], [2 / 85_090, -3 / 111_040], rtol=2e-3)
    assert np.isnan(slopes[2]).all()


def test_the_length_of_a_pole_is_no_height():
    files = {"EPOCH1": FILES / "ht_1.csv", "EPOCH2": FILES / "ht_2.csv", "SIGMA": 0.002}
    result = run("deformationanalysis", **files)
    assert (result["MOVED"], result.codes[0]) == ("", "pole_height")
    assert "pole_height" not in run("deformationanalysis", **files, DIMENSION=2).codes
    assert read_points(FILES / "ht_1.csv", dimension=3).size == 3
