"""Conversions. The figures for point K are PROJ 9.1.1's."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal
from pyproj import CRS, Transformer
from qgis.core import QgsProperty

from support.running import (
    EXAMPLES,
    MEMORY,
    TRABZON,
    point_layer,
    read_example,
    refusal,
    run,
    table_of,
    vertices,
)

K = [565_000.0, 4_538_000, 100]
K_GEOCENTRIC = [3706697.542, 3085242.744, 4160215.080]


def convert(target, position=K, **options):
    return run(
        "convertcoordinates",
        INPUT=point_layer([position], "EPSG:2323", n=[30.0]),
        TARGET_CRS=target,
        **options,
    )


def test_the_height_changes_with_the_datum():
    result = convert("EPSG:4978")
    assert_allclose(result.array("x y z")[0], K_GEOCENTRIC, rtol=0, atol=1e-3)
    assert vertices(result.rows()[0]["geometry"])[0, 2] == pytest.approx(135.460, abs=1e-3)
    assert "ED50 to WGS 84 (30)" in result["OPERATION"]


def test_axis_order():
    assert_allclose(convert("EPSG:4326").array("x y")[0], [39.772058538, 40.972600224], rtol=0, atol=1e-9)
    result = convert("EPSG:5257")
    assert_allclose(result.array("x y")[0], [564984.856, 4537817.804], rtol=0, atol=1e-3)
    assert result["ACCURACY"] == pytest.approx(2.1)
    assert result.layer().crs().authid() == "EPSG:5257"


def test_no_silent_ballpark():
    result = convert("EPSG:7789")
    assert np.linalg.norm(result.array("x y z")[0] - K_GEOCENTRIC) < 5
    assert "ED50 to" in result["OPERATION"]


@pytest.mark.parametrize(
    ("target", "refused"), [("EPSG:4314", False), ("EPSG:4267", "no"), ("EPSG:4301", "false")]
)
def test_a_ballpark_has_to_be_asked_for(target, refused):
    """The last two have real operations, but for other continents."""
    options = {"INPUT": point_layer([K], "EPSG:2323"), "TARGET_CRS": target}
    assert "allow ballpark" in refusal("convertcoordinates", **options, ALLOW_BALLPARK=refused)
    assert run("convertcoordinates", **options, ALLOW_BALLPARK=True).heard.warned("ballpark")


@pytest.mark.parametrize("crs", [None, "EPSG:4978"])
def test_geocentric_points_are_drawn_where_they_are(crs):
    layer = table_of([[4233187.8633, 2308228.6927, 4161469.1296]])
    result = run("convertcoordinates", INPUT=layer, INPUT_CRS=crs, TARGET_CRS="EPSG:4978")
    assert_allclose(
        vertices(result.rows()[0]["geometry"])[0] / [1, 1, 1000],
        [28.602293, 40.987573, 0.133570],
        rtol=0,
        atol=1e-6,
    )


def test_a_frame_that_moves_names_its_epoch():
    options = {
        "INPUT": table_of([[4027893.6750, 307045.9069, 4919475.1721]]),
        "INPUT_CRS": "EPSG:7789",
        "TARGET_CRS": "EPSG:7930",
    }
    assert run("convertcoordinates", **options).heard.warned("epoch")
    expected = Transformer.from_crs(7789, 7930).transform(4027893.6750, 307045.9069, 4919475.1721, 2020.5)[:3]
    assert_allclose(
        run("convertcoordinates", **options, EPOCH=2020.5).array("x y z")[0], expected, rtol=0, atol=1e-5
    )


@pytest.mark.parametrize("undulation", [30, "30,0", "30.000", "n", QgsProperty.fromField("n")])
def test_undulation(undulation):
    result = convert("EPSG:4978", [*K[:2], 70], UNDULATION=undulation)
    assert_allclose(result.array("x y z")[0], K_GEOCENTRIC, rtol=0, atol=1e-3)


def test_a_geoid_raster_is_interpolated(tmp_path):
    path = str(tmp_path / "geoid.tif")
    raster = gdal.GetDriverByName("GTiff").Create(path, 4, 4, 1, gdal.GDT_Float64)
    raster.SetGeoTransform([39, 0.5, 0, 42, 0, -0.5])
    raster.SetProjection(CRS(4326).to_wkt())
    longitude, latitude = np.meshgrid(39.25 + np.arange(4) / 2, 41.75 - np.arange(4) / 2)
    raster.GetRasterBand(1).WriteRaster(
        0, 0, 4, 4, (30 + 2 * (longitude - 39.772058538) - 3 * (latitude - 40.972600224)).tobytes()
    )
    del raster
    assert_allclose(
        convert("EPSG:4978", [*K[:2], 105.460], GEOID=path).array("x y z")[0], K_GEOCENTRIC, rtol=0, atol=1e-3
    )
    outside = point_layer([[565_000, 4_300_000, 0]], "EPSG:2323", id=["far"])
    assert "no geoid undulation at far" in refusal(
        "convertcoordinates", INPUT=outside, TARGET_CRS="EPSG:4978", GEOID=path
    )


def test_precision_turns_with_the_axes():
    layer = point_layer([K], "EPSG:2323", sx=[0.01], sy=[0.02], sz=[0.05])
    there = run("convertcoordinates", INPUT=layer, TARGET_CRS="EPSG:4978")
    transform = Transformer.from_crs(CRS(2323).to_3d(), 4978, always_xy=True).transform
    jacobian = (np.array(transform(*(K + np.eye(3)).T)).T - transform(*K)).T
    expected = jacobian @ np.diag([0.01, 0.02, 0.05]) ** 2 @ jacobian.T
    assert_allclose(there.array("cxx cxy cxz cyy cyz czz")[0], expected[np.triu_indices(3)], rtol=1e-3)
    for crs in ("EPSG:4326", "EPSG:2323"):
        there = run("convertcoordinates", INPUT=there["OUTPUT"], TARGET_CRS=crs)
    assert_allclose(there.array("sx sy sz")[0], [0.01, 0.02, 0.05], rtol=1e-4)


def test_from_a_map_to_wgs84_by_an_own_transformation():
    """ED50 grid and orthometric heights, then seven parameters from common points."""
    given = {"INPUT": EXAMPLES / "trabzon/ed50.csv", "INPUT_CRS": "EPSG:2323", "UNDULATION": -10}
    ellipsoidal = run("convertcoordinates", **given, TARGET_CRS="EPSG:2323")
    ids, truth = read_example("trabzon/stations.csv")
    common = table_of(truth[:7] + 3, ids[:7])
    path = run("estimatetransformation", SOURCE=ellipsoidal["OUTPUT"], TARGET=common, TRANSFORMATION=MEMORY)[
        "TRANSFORMATION"
    ]
    result = run("convertcoordinates", **given, TARGET_CRS="EPSG:4978", TRANSFORMATION=path)
    assert_allclose(result.array("x y z"), truth + 3, rtol=0, atol=0.15)  # the map has decimetres
    assert "+proj=helmert" in result["OPERATION"]
    assert "z" not in convert("EPSG:32637", K[:2], TRANSFORMATION=path).rows()[0]


def test_refusals():
    assert "no CRS" in refusal("convertcoordinates", INPUT=table_of([K]), TARGET_CRS="EPSG:4326")
    assert "swapped" in refusal(
        "convertcoordinates", INPUT=point_layer([[K[1], K[0]]], "EPSG:2323"), TARGET_CRS="EPSG:4326"
    )
    assert "TARGET_CRS" in refusal("convertcoordinates", INPUT=TRABZON)
