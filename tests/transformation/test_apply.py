"""Applying a transformation to layers of every kind."""

import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import CRS, Transformer
from qgis.core import QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QDate

from geotls.processing_provider.algorithms import apply_transformation
from support.running import MEMORY, SIX_POINTS, make_layer, point_layer, refusal, run, table_of, vertices

COMMON = np.array([[0.0, 0, 0], [100, 0, 5], [100, 60, 30], [0, 80, 10]])
TURN = np.array([[0.6, -0.8, 0], [0.8, 0.6, 0], [0, 0, 1]]) * 2
SHIFT = np.array([500_000.0, 4_500_000, 7])
GRID = COMMON * [100, 100, 1] + [565_000, 4_538_000, 100]
SHAPES = [
    "Point (1 2)",
    "PointZM (1 2 3 4)",
    "PointM (1 2 4)",
    "MultiPointZ ((1 2 3), (4 5 6))",
    "LineStringZM (0 0 1 7, 10 5 2 8, 20 0 3 9)",
    "MultiLineStringM ((0 0 7, 10 5 8), (1 1 2, 3 3 4))",
    "PolygonZ ((0 0 1, 50 0 2, 50 50 3, 0 0 1), (20 5 1, 40 5 1, 40 20 1, 20 5 1))",
    "MultiPolygon (((0 0, 9 9, 9 0, 0 9, 0 0)), ((20 20, 30 20, 30 30, 20 20)))",
    "CompoundCurveZ (CircularStringZ (0 0 1, 5 5 2, 10 0 3), (10 0 3, 20 0 4))",
    "GeometryCollection (Point (1 2), LineString (0 0, 5 5))",
    "MultiSurface (CurvePolygon (CompoundCurve (CircularString (0 0, 5 5, 10 0), (10 0, 0 0))))",
]


def estimated(source, target, **options):
    return run("estimatetransformation", SOURCE=source, TARGET=target, TRANSFORMATION=MEMORY, **options)[
        "TRANSFORMATION"
    ]


@pytest.fixture(scope="module")
def files():
    target = COMMON @ TURN.T + SHIFT
    return {
        2: estimated(table_of(COMMON[:, :2]), point_layer(target[:, :2], "EPSG:5254")),
        3: estimated(table_of(COMMON), table_of(target)),
    }


@pytest.mark.parametrize("wkt", SHAPES)
def test_every_geometry_forward_and_back(wkt, files, monkeypatch):
    monkeypatch.setattr(apply_transformation, "_BATCH", 2)
    kind, original = wkt.split()[0], QgsGeometry.fromWkt(wkt)
    attributes = {
        "name": ["a", "a", None, "d", "e"],
        "built": [QDate(1998, 3, 14)] * 5,
        "height": [None, 3.5, None, 1.0, None],
    }
    layer = make_layer(kind, None, [None, f"{kind} EMPTY", wkt, None, wkt], **attributes)
    for size in (2, 3) if original.constGet().is3D() else (2,):
        result = run("applytransformation", INPUT=layer, TRANSFORMATION=files[size])
        rows, expected = result.rows(), vertices(original)
        expected[:, :size] = expected[:, :size] @ TURN[:size, :size].T + SHIFT[:size]
        assert_allclose(vertices(rows[4]["geometry"]), expected, rtol=0, atol=1e-7)
        assert [row["geometry"].isEmpty() for row in rows] == [True, True, False, True, False]
        assert {name: [row[name] for row in rows] for name in attributes} == attributes
        assert result.layer().crs().authid() == ("EPSG:5254" if size == 2 else "")
        assert result.layer().wkbType() == QgsWkbTypes.parseType(kind)
        back = run("applytransformation", INPUT=result["OUTPUT"], TRANSFORMATION=files[size], INVERSE=True)
        assert back.rows()[2]["geometry"].asWkt(6).replace("-0", "0") == original.asWkt(6)


def test_a_new_point_gets_the_precision_of_the_fit():
    direct = run("estimatetransformation", **SIX_POINTS, EXCLUDE="4", TRANSFORMATION=MEMORY)
    applied = run("applytransformation", INPUT=SIX_POINTS["SOURCE"], TRANSFORMATION=direct["TRANSFORMATION"])
    assert_allclose(applied.array("x y sx sy cxy")[3], direct.array("x y sx sy cxy")[3], rtol=1e-6)
    assert applied.rows()[0]["x_in"] == "-12681.216"


def test_a_datum_transformation_ends_in_the_targets_crs():
    to_turef = Transformer.from_crs(CRS(2323).to_3d(), CRS(5257).to_3d(), always_xy=True)
    target = np.array(to_turef.transform(*GRID.T)).T
    path = estimated(point_layer(GRID, "EPSG:2323"), point_layer(target, "EPSG:5257"))
    line = make_layer("LineStringZ", "EPSG:2323", ["LineStringZ (566000 4539000 50, 567000 4540000 60)"])
    result = run("applytransformation", INPUT=line, TRANSFORMATION=path)
    expected = np.array(to_turef.transform([566000, 567000], [4539000, 4540000], [50, 60])).T
    assert_allclose(vertices(result.rows()[0]["geometry"]), expected, rtol=0, atol=1e-4)
    assert result.layer().crs().authid() == "EPSG:5257"
    assert "starts from ED50" in refusal("applytransformation", INPUT=result["OUTPUT"], TRANSFORMATION=path)


def test_lines_keep_their_geometry_in_a_csv(files, tmp_path):
    line = make_layer("LineString", None, ["LineString (0 0, 10 5)"], road=["A"])
    there = run("applytransformation", INPUT=line, TRANSFORMATION=files[2], OUTPUT=tmp_path / "a.csv")
    back = run("applytransformation", INPUT=there["OUTPUT"], TRANSFORMATION=files[2], INVERSE=True)
    assert_allclose(vertices(back.rows()[0]["geometry"]), [[0, 0], [10, 5]], atol=1e-7)


def test_far_features_give_a_warning(files):
    near, far = (
        run("applytransformation", INPUT=point_layer([[x, 0]]), TRANSFORMATION=files[2]) for x in (90, 5000)
    )
    assert far.heard.warned("far outside")
    assert not near.heard.warnings


def test_an_empty_layer_stays_empty(files):
    assert run("applytransformation", INPUT=make_layer("Polygon"), TRANSFORMATION=files[2]).rows() == []


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: text.replace("transformation/1", "transformation/3"), "later format"),
        (lambda text: text.replace('"dimension": 2', '"dimension": 3'), "dimension"),
        (lambda text: "[1, 2]", "not a GeoTLS"),
    ],
)
def test_a_spoilt_file_is_refused_by_name(files, tmp_path, spoil, words):
    path = tmp_path / "mine.json"
    path.write_text(spoil(Path(files[2]).read_text()))
    message = refusal("applytransformation", INPUT=table_of(COMMON), TRANSFORMATION=path)
    assert "mine.json" in message
    assert words in message


def test_a_file_of_another_dimension_is_refused_by_name(files):
    message = refusal("applytransformation", INPUT=table_of(COMMON[:, :2]), TRANSFORMATION=files[3])
    assert "dimension 3" in message
    assert Path(files[3]).name in message


@pytest.mark.parametrize(("text", "words"), [("1,2,3,4", "3, 7 or 10"), ("1,2,x", "'x'"), ("", "either")])
def test_bad_parameters(text, words):
    assert words in refusal("applytransformation", INPUT=table_of(COMMON), PARAMETERS=text)


def test_published_cases(public):
    def geographic(ellipsoid):
        return f"+proj=longlat +a={ellipsoid['a']} +rf={ellipsoid['inv_f']} +type=crs"

    cases = json.loads((public / "helmert/cases.json").read_text())["cases"]
    for case in cases:
        method, given, expected = case["method"], np.array(case["input"]), np.array(case["expected"])
        if "parameters" in case:
            algorithm, options = (
                "applytransformation",
                {
                    "PARAMETERS": ",".join(map(str, case["parameters"].values())),
                    "CONVENTION": int(case["convention"] == "coordinate_frame"),
                },
            )
            if method == "helmert_geographic":
                options.update(
                    INPUT_CRS=geographic(case["source_ellipsoid"]),
                    TARGET_CRS=geographic(case["target_ellipsoid"]),
                )
        else:
            systems = [
                geographic(case["ellipsoid"]),
                geographic(case["ellipsoid"]).replace("longlat", "geocent"),
            ]
            algorithm = "convertcoordinates"
            options = dict(
                zip(("INPUT_CRS", "TARGET_CRS"), systems[:: 1 if method.endswith("geocentric") else -1])
            )
        given = given[[1, 0, 2]] if abs(given[0]) <= 90 else given
        found = run(algorithm, INPUT=table_of([given]), **options).array("x y z")[0]
        if abs(expected[0]) <= 90:
            ground = [111_200, 111_200 * np.cos(np.radians(expected[0])), 1]
            found, expected = found[[1, 0, 2]] * ground, expected * ground
        assert_allclose(found, expected, rtol=0, atol=case["tolerance"], err_msg=case["id"])
    assert len(cases) > 10


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
def test_no_column_of_old_coordinates_passes_for_the_new_ones(files, tmp_path, ending):
    (tmp_path / "a.csv").write_text(
        "Nokta No,Sağa (Y),Yukarı (X),Kot\nN1,10.5,20.5,912.88\n", encoding="utf-8"
    )
    drawn = point_layer([[10.5, 20.5]], Easting=[10.5], Northing=[20.5], Kot=[912.88], Latitude=[39.8])
    for given, old in [(tmp_path / "a.csv", ["Sağa (Y)", "Yukarı (X)"]), (drawn, ["Easting", "Northing"])]:
        result = run(
            "applytransformation", INPUT=given, TRANSFORMATION=files[2], OUTPUT=tmp_path / f"b.{ending}"
        )
        (row,) = result.rows()
        assert [float(row[f"{name}_in"]) for name in old] == [10.5, 20.5]
        assert not set(old) & set(row)
        assert float(row["Kot"]) == 912.88  # a height stays true in the plane
        again = run("applytransformation", INPUT=result["OUTPUT"], TRANSFORMATION=files[2], INVERSE=True)
        assert_allclose(again.array("x y"), [[10.5, 20.5]])
    assert "Latitude" in row


def test_nor_does_one_in_a_conversion():
    layer = point_layer([[509_000, 4_413_000]], "EPSG:5254", Easting=[509_000.0], Northing=[4_413_000.0])
    for crs, ending in [("EPSG:32636", "_in"), ("EPSG:5254", "")]:
        (row,) = run("convertcoordinates", INPUT=layer, TARGET_CRS=crs).rows()
        assert (row[f"Easting{ending}"], row[f"Northing{ending}"]) == (509_000, 4_413_000)


def test_a_csv_of_shapes_has_the_new_ones_under_wkt(files, tmp_path):
    (tmp_path / "a.csv").write_text('road,WKT\nA,"LINESTRING (0 0,10 5)"\n')
    result = run(
        "applytransformation", INPUT=tmp_path / "a.csv", TRANSFORMATION=files[2], OUTPUT=tmp_path / "b.csv"
    )
    (row,) = result.rows()
    assert_allclose(vertices(row["geometry"])[0], SHIFT[:2])
    assert row["WKT_in"] == "LINESTRING (0 0,10 5)"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.6,0.8,100,200", [90, 220]),
        ("0,6; 0,8; 100; 200", [90, 220]),
        ("1.1 0.2 100 -0.1 0.9 200", [115, 217]),
    ],
)
def test_plane_parameters(text, expected):
    result = run("applytransformation", INPUT=point_layer([[10, 20, 5]]), PLANE_PARAMETERS=text)
    assert_allclose(result.array("x y z"), [[*expected, 5]])
    assert result.codes == []
    assert "either" in refusal(
        "applytransformation", INPUT=result["OUTPUT"], PLANE_PARAMETERS=text, PARAMETERS="1,2,3"
    )


def test_a_shapefile_keeps_the_mark_of_the_old_coordinates(tmp_path):
    (tmp_path / "old.csv").write_text("No,Sağa (Y),Yukarı (X)\nN1,505326.947,4406955.976\n", "utf-8")
    shift = {"PLANE_PARAMETERS": "1;0;-36,5;-186;", "OUTPUT": tmp_path / "new.shp"}
    (row,) = run("applytransformation", INPUT=tmp_path / "old.csv", **shift).rows()
    assert (row["Sağa_in"], row["Yukarı_in"]) == ("505326.947", "4406955.976")
    assert row["x"] == pytest.approx(505290.447, abs=1e-6)
