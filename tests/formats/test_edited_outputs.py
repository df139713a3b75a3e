"""What the user did last to an output wins: an assigned CRS, a reprojection, a moved point."""

from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsVectorLayer

from support.running import EXAMPLES, MEMORY, TRABZON, run

POINT = Path(__file__).parent / "lists/ed50_point.csv"
GRID = EXAMPLES / "trabzon/ed50.csv"


def native(algorithm, layer, **parameters):
    import processing

    return processing.run(f"native:{algorithm}", {"INPUT": layer, "OUTPUT": MEMORY, **parameters})["OUTPUT"]


def move(layer, east):
    feature = next(layer.getFeatures())
    geometry = QgsGeometry(feature.geometry())
    geometry.translate(east, 0)
    layer.dataProvider().changeGeometryValues({feature.id(): geometry})
    return layer


def as_read(layer, crs, **parameters):
    return run("convertcoordinates", INPUT=layer, TARGET_CRS=crs, **parameters)


@pytest.mark.parametrize("picks", [{}, {"INPUT_COORDS": ["x", "y", "z"]}])
def test_an_assigned_crs_wins_over_the_field(picks):
    layer = native(
        "assignprojection", run("importpoints", INPUT=POINT, CRS="EPSG:5257")["OUTPUT"], CRS="EPSG:2323"
    )
    result = as_read(layer, "EPSG:4230", **picks)
    assert_allclose(
        result.array("y x")[0],
        Transformer.from_crs(2323, 4230).transform(4_538_000, 565_000),
        atol=1e-9,
        rtol=0,
    )
    assert "The layer's is used" in result["WARNINGS"]
    assert as_read(layer, "EPSG:4230", INPUT_CRS="EPSG:2323", **picks)["WARNINGS"] == ""


def test_an_assigned_crs_and_a_moved_point():
    layer = run("importpoints", INPUT=GRID, CRS="EPSG:5257")["OUTPUT"]
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:2323"))
    result = as_read(move(layer, 0.5), "EPSG:2323")
    assert_allclose(result.array("x y")[0], [564889.9, 4540354.5], rtol=0, atol=1e-6)
    assert "differ at N1. The geometry is used" in result["WARNINGS"]


def test_an_assigned_unit_of_heights(tmp_path):
    (tmp_path / "a.csv").write_text("id,x,y,z (m)\nA,6500000,1800000,1000\n")
    layer = run("importpoints", INPUT=tmp_path / "a.csv", CRS="EPSG:2229")["OUTPUT"]
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:8718"))
    assert as_read(layer, "EPSG:8718").array("z")[0, 0] == pytest.approx(1000)


@pytest.mark.parametrize("target", ["EPSG:23037", "EPSG:32637"])
def test_a_reprojected_output_and_a_point_moved_in_it(target):
    imported = run("importpoints", INPUT=GRID, CRS="EPSG:2323")
    layer = native("reprojectlayer", imported["OUTPUT"], TARGET_CRS=target)
    untouched = as_read(layer, "EPSG:2323")
    assert untouched["WARNINGS"] == ""
    assert_allclose(untouched.array("x y z"), imported.array("x y z"), rtol=0, atol=1e-6)
    before = next(layer.getFeatures()).geometry().constGet().x()
    moved = as_read(move(layer, 0.25), target)
    assert moved.array("x")[0, 0] == pytest.approx(before + 0.25, abs=1e-6)
    assert "differ at N1." in moved["WARNINGS"]


def test_a_moved_point_of_a_geocentric_output():
    imported = run("importpoints", INPUT=TRABZON, CRS="EPSG:4978")
    result = as_read(move(imported["OUTPUT"], 1e-5), "EPSG:4978")
    shifts = np.linalg.norm(result.array("x y z") - imported.array("x y z"), axis=1)
    assert_allclose(shifts, [0.8416] + [0] * (len(shifts) - 1), atol=2e-3)  # 1e-5° of longitude at 41° north


@pytest.mark.parametrize(
    "crs",
    ["EPSG:2323", "EPSG:31468", "EPSG:4979", "EPSG:9707", "EPSG:5513", "EPSG:8718", "EPSG:4936", "EPSG:4807"],
)
@pytest.mark.parametrize("suffix", [".shp", ".gpkg"])
def test_a_file_format_does_not_count_as_an_assignment(tmp_path, crs, suffix):
    place = {"EPSG:8718": (-118, 34), "EPSG:2323": (39.5, 41), "EPSG:4807": (3, 47)}.get(crs, (13, 49.5))
    x, y, z = Transformer.from_crs(4979, crs, always_xy=True).transform(*place, 300)
    (tmp_path / "a.csv").write_text(f"id,x,y,z\nA,{x},{y},{z}\n")
    written = run("importpoints", INPUT=tmp_path / "a.csv", CRS=crs, OUTPUT=tmp_path / f"a{suffix}")
    result = as_read(QgsVectorLayer(written["OUTPUT"]), crs)
    assert result["WARNINGS"] == ""
    assert_allclose(result.array("x y z")[0], [x, y, z], rtol=1e-9)
