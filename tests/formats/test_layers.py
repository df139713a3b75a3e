"""Layers as point inputs, and every point output as the next algorithm's input."""

import csv
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsGeometry, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support.running import (
    EXAMPLES,
    GURPINAR,
    MEMORY,
    SIX_POINTS,
    TRABZON,
    make_layer,
    point_layer,
    refusal,
    run,
    table_of,
)

SQUARE = np.array([[0.0, 0], [100, 0], [100, 60], [0, 80], [30, 20]])
AWKWARD = ["<b>x</b>", "$a$", "=1+1", "Ş'ı\"", "007", "-5", "#1", "@x"]
PRECISE = (
    "id,x,y,z,sx,sy,sz\n007,565000.1234,4538000.5,100,0.001,0.002,0.003\n"
    "Ç,565100,4538100,90,0.002,0.0001,0.004\n"
)


@pytest.fixture
def in_project():
    yield QgsProject.instance().addMapLayer
    QgsProject.instance().clear()


def producers(folder):
    grid = {"INPUT": folder / "grid.txt", "INPUT_CRS": "EPSG:2323"}
    custom = "+proj=tmerc +lon_0=39.5 +k=1 +x_0=200000 +ellps=intl +towgs84=-84,-107,-120 +units=m +type=crs"
    return {
        "local": ("estimatetransformation", SIX_POINTS, "OUTPUT"),
        "residuals": ("estimatetransformation", SIX_POINTS, "RESIDUALS"),
        "grid": ("importpoints", {"INPUT": folder / "grid.txt", "CRS": "EPSG:2323"}, "OUTPUT"),
        "geographic": ("convertcoordinates", {**grid, "TARGET_CRS": "EPSG:4230"}, "OUTPUT"),
        "geocentric": ("convertcoordinates", {**grid, "TARGET_CRS": "EPSG:7789"}, "OUTPUT"),
        "custom": ("convertcoordinates", {**grid, "TARGET_CRS": custom}, "OUTPUT"),
        "applied": ("applytransformation", {**grid, "PARAMETERS": "-84,-107,-120"}, "OUTPUT"),
        "displacements": ("deformationanalysis", GURPINAR, "OUTPUT"),
        "heights": ("importpoints", {"INPUT": EXAMPLES / "levelling/epoch1.csv"}, "OUTPUT"),
        "velocities": ("estimatevelocities", {"INPUT": EXAMPLES / "slope/campaigns.csv"}, "OUTPUT"),
        "planned": ("optimizebaselines", {"STATIONS": TRABZON}, "PRECISION"),
        "adjusted": (
            "adjustnetwork",
            {"BASELINES": EXAMPLES / "baselines/campaign1.csv", "STATIONS": TRABZON},
            "OUTPUT",
        ),
        "line": ("fitline", {"INPUT": SIX_POINTS["SOURCE"]}, "RESIDUALS"),
    }


@pytest.mark.parametrize("name", producers(Path()))
def test_every_point_output_is_an_input_in_every_format(tmp_path, name):
    (tmp_path / "grid.txt").write_text(PRECISE, encoding="utf-8")
    algorithm, inputs, output = producers(tmp_path)[name]
    first = run(algorithm, **inputs, **{output: MEMORY})
    assert max(map(len, first.layer(output).fields().names())) <= 10
    names = [
        field for field in ("x", "y", "z", "sx", "sy", "sz", "cxy", "czz") if field in first.rows(output)[0]
    ]
    for destination in (MEMORY, *(tmp_path / f"out{suffix}" for suffix in (".gpkg", ".shp", ".csv"))):
        written = run(algorithm, **inputs, **{output: destination})[output]
        again = run("estimatetransformation", SOURCE=written, TARGET=first[output], MODEL=2, RESIDUALS=MEMORY)
        read = run("estimatetransformation", SOURCE=first[output], TARGET=written, MODEL=2, RESIDUALS=MEMORY)
        assert list(read.by_id("RESIDUALS")) == list(first.by_id(output))
        assert_allclose(
            read.array(" ".join(names), "RESIDUALS"),
            first.array(" ".join(names), output),
            rtol=1e-7,
            atol=1e-14,
        )
        assert_allclose(np.nan_to_num(again.array("vx vy vz", "RESIDUALS")), 0, atol=1e-7)
        assert read.rows("RESIDUALS")[0]["crs"] == first.rows(output)[0]["crs"]
        assert not read.heard.warned("geometry")


@pytest.mark.parametrize("suffix", [".csv", ".gpkg", ".shp"])
def test_awkward_ids_stay_text(tmp_path, suffix):
    places = np.random.default_rng(0).uniform(0, 500, (8, 2))
    epoch = table_of(places, AWKWARD)
    result = run(
        "deformationanalysis",
        EPOCH1=epoch,
        EPOCH2=epoch,
        SIGMA=0.01,
        OUTPUT=tmp_path / f"a{suffix}",
        REPORT=tmp_path / "a.html",
    )
    assert "<b>" not in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert all(name in result.text() for name in AWKWARD)
    assert run("deformationanalysis", EPOCH1=result["OUTPUT"], EPOCH2=epoch, SIGMA=0.01)[
        "STABLE"
    ] == ",".join(AWKWARD)
    if suffix == ".csv":
        with open(result["OUTPUT"], encoding="utf-8") as file:
            assert not any(row["id"][0] in "=@+" for row in csv.DictReader(file))


def test_selected_features(in_project):
    layer = in_project(point_layer(SQUARE, id=list("abcde")))
    layer.selectByExpression("id <> 'c'")
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=True)
    result = run("estimatetransformation", SOURCE=selected, TARGET=layer, REPORT=MEMORY)
    assert list(result.by_id()) == list("abde")
    assert "selected features" in result.text()


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize("selected", [False, True])
def test_a_loaded_text_layer_keeps_its_leading_zeros(tmp_path, in_project, provider, selected):
    path = tmp_path / "a.csv"
    path.write_text("id,x,y\n007,565000,4538000\n07,565100,4538100\n7,565200,4538000\n")
    source = str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv&xField=x&yField=y&crs=EPSG:2323"
    layer = in_project(QgsVectorLayer(source, "a", provider))
    layer.selectByExpression("x < 565150")
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), selectedFeaturesOnly=selected)
    result = run("convertcoordinates", INPUT=chosen, INPUT_CRS="EPSG:2323", TARGET_CRS="EPSG:2323")
    assert list(result.by_id()) == ["007", "07", "7"][: 3 - selected]


def test_a_loaded_file_that_qgis_garbles(tmp_path):
    (tmp_path / "a.csv").write_bytes(
        "Ölçü listesi\nNOKTA;SAĞA;YUKARI\nŞ1;565000,5;4538000\n".encode("cp1254")
    )
    result = run(
        "convertcoordinates",
        INPUT=QgsVectorLayer(str(tmp_path / "a.csv")),
        INPUT_CRS="EPSG:2323",
        TARGET_CRS="EPSG:2323",
    )
    assert result.by_id()["Ş1"]["x"] == 565000.5


def test_a_flat_geometry_takes_its_height_from_a_column():
    layer = point_layer([[565000, 4538000]], "EPSG:2323", KOT=[100.0])
    assert run("convertcoordinates", INPUT=layer, TARGET_CRS="EPSG:2323").array("z").tolist() == [[100]]


def test_picked_fields_come_before_the_geometry():
    layer = point_layer(SQUARE * 0, a=SQUARE[:, 1], b=SQUARE[:, 0], m=[0.01] * 5)
    result = run("fitline", INPUT=layer, INPUT_COORDS=["b", "a"], INPUT_SIGMAS="m;m", RESIDUALS=MEMORY)
    assert_allclose(result.array("x y sx", "RESIDUALS"), np.column_stack([SQUARE, [0.01] * 5]))


def test_an_edited_output_is_read_from_its_geometry():
    layer = run(
        "convertcoordinates", INPUT=point_layer([[565000, 4538000]], "EPSG:2323"), TARGET_CRS="EPSG:2323"
    )["OUTPUT"]
    layer.dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt("Point (565001 4538000)")})
    result = run("convertcoordinates", INPUT=layer, TARGET_CRS="EPSG:2323")
    assert result.array("x").tolist() == [[565001]]
    assert result.heard.warned("The geometry is used")


def test_a_missing_geometry_is_named():
    layer = make_layer("Point", None, ["Point (1 2)", None, "Point (3 5)"], id=list("abc"))
    assert "row 2 (b): The geometry is empty" in refusal("fitline", INPUT=layer)


def test_a_crs_in_feet():
    places = SQUARE * 30 + [6_000_000, 2_100_000]
    moved = places + np.outer([0, 0, 0, 0, 1], [1, 0])
    layers = [point_layer(item, "EPSG:2227") for item in (places, moved)]
    result = run("deformationanalysis", EPOCH1=layers[0], EPOCH2=layers[1], SIGMA=0.005)
    assert result.array("de")[4] == pytest.approx(1200 / 3937)


def test_a_precision_of_only_some_coordinates_is_never_dropped_silently():
    places = np.column_stack([np.add(SQUARE, [565_000, 4_538_000]), [5, 6, 9, 2, 4]])
    grid = point_layer(places, "EPSG:2323", sx=[0.001] * 5, sy=[0.001] * 5)
    assert "only some of the coordinates" in refusal("estimatetransformation", SOURCE=grid, TARGET=grid)
    assert run("convertcoordinates", INPUT=grid, TARGET_CRS="EPSG:4978").heard.warned("the result has none")
    for layer in (grid, run("convertcoordinates", INPUT=grid, TARGET_CRS="EPSG:4230")["OUTPUT"]):
        assert "only some of the coordinates" in refusal("deformationanalysis", EPOCH1=layer, EPOCH2=layer)
        result = run("deformationanalysis", EPOCH1=layer, EPOCH2=layer, SIGMA=0.01, DATUM=3)
        assert_allclose(
            result.array("sde sdn sdu")[0], np.sqrt(2) * np.array([0.001, 0.001, 0.01]), rtol=1e-6
        )
