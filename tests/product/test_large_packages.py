"""Large GeoPackages are read and written by SQLite itself, and come out as they would through QGIS."""

import sqlite3
from contextlib import closing
from datetime import date, datetime

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from geotls.processing_provider.algorithms import apply_transformation
from geotls.processing_provider.layers import package_rows, package_sink, packed_index, sinks
from geotls.processing_provider.layers.content import Content
from support.running import MEMORY, make_layer, rows_of, run

SHIFT = {"PARAMETERS": "1,2,3", "TARGET_CRS": "EPSG:5254"}


@pytest.fixture
def many_is(monkeypatch):
    def change(count):
        monkeypatch.setattr(package_rows, "MANY", count)
        monkeypatch.setattr(package_sink, "MANY", count)

    monkeypatch.setattr(apply_transformation, "_BATCH", 100)
    return change


@pytest.fixture
def survey(tmp_path):
    places = np.random.default_rng(0).uniform(0, 1e4, (300, 3)) + np.array([5e5, 45e5, 0])
    wkt = [f"PointZ ({x} {y} {z})" for x, y, z in places]
    wkt[5], wkt[170] = None, "PointZ EMPTY"
    columns = {
        'Kod "ğ"': ["Ağaç", None, ""] * 100,
        "count": [1, None] * 150,
        "depth": [None, 0.1] * 150,
    }
    layer = make_layer("PointZ", "EPSG:5254", wkt, fid=range(900, 0, -3), **columns)
    import processing

    return processing.run("native:savefeatures", {"INPUT": layer, "OUTPUT": str(tmp_path / "in.gpkg")})[
        "OUTPUT"
    ]


def plain(layer):
    rows = [
        {**row, "geometry": row["geometry"].asWkt() * (not row["geometry"].isEmpty())}
        for row in rows_of(layer)
    ]
    return (
        rows,
        [(field.name(), field.typeName()) for field in layer.fields()],
        layer.extent().toString(4),
        layer.featureCount(),
    )


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def test_the_rows_are_those_of_qgis(tmp_path, survey, many_is, monkeypatch):
    def results(name):
        outputs = (tmp_path / name / "a.gpkg", MEMORY)
        return [
            plain(run("applytransformation", INPUT=survey, **SHIFT, OUTPUT=item).layer()) for item in outputs
        ]

    expected = results("slow")
    many_is(50)
    monkeypatch.delattr("geotls.processing_provider.layers.layer_snapshot.TakenLayer.features")
    monkeypatch.setattr(sinks.FileSink, "add", None)
    assert results("fast") == expected
    schema = "SELECT name, sql FROM sqlite_master ORDER BY name"
    assert query(tmp_path / "fast/a.gpkg", schema) == query(tmp_path / "slow/a.gpkg", schema)


def test_a_filter_and_unsaved_edits_are_seen(survey, many_is):
    many_is(50)
    layer = QgsVectorLayer(survey)
    layer.startEditing()
    layer.deleteFeature(3)
    assert len(run("applytransformation", INPUT=layer, **SHIFT).rows()) == 299
    layer.rollBack()
    layer.setSubsetString("depth > 0")
    assert len(run("applytransformation", INPUT=layer, **SHIFT).rows()) == 150


@pytest.mark.parametrize("many", [50, 10**6])
class TestByEitherWay:
    PLACES = tuple(f"Point ({5e5 + row} 4500000)" for row in range(130))

    @pytest.fixture
    def rows(self, tmp_path, many_is, many):
        many_is(many)
        shift = {"PLANE_PARAMETERS": "1,0,1,2", "TARGET_CRS": "EPSG:5254", "OUTPUT": tmp_path / "a.gpkg"}
        return lambda layer: run("applytransformation", INPUT=layer, **shift).rows()

    @pytest.mark.parametrize("last", [1, None, -1])
    def test_a_fid_that_fails_as_a_key_after_the_first_batch(self, rows, last):
        numbers = [*range(1, 130), last]
        found = rows(make_layer("Point", "EPSG:5254", self.PLACES, fid=numbers))
        assert [row["fid_in"] for row in found] == numbers

    def test_a_field_with_the_name_of_the_geometry(self, rows):
        assert rows(make_layer("Point", "EPSG:5254", self.PLACES, geom=["a"] * 130))[0]["geom_in"] == "a"

    def test_a_text_that_is_wider_than_its_field(self, rows, survey):
        query(survey, """ALTER TABLE "in" ADD COLUMN code TEXT(2) DEFAULT 'wall'""")
        assert rows(survey)[0]["code"] == "wall"

    def test_points_get_the_dimensions_of_their_table(self, rows):
        layer = make_layer("PointM", "EPSG:5254", ["PointZM (500000 4500000 7 8)", *self.PLACES])
        first, second, *_ = (row["geometry"].constGet() for row in rows(layer))
        assert (first.is3D(), first.m(), second.m()) == (False, 8, 0)

    def test_a_feature_that_is_not_saved_yet(self, rows, survey):
        layer = QgsVectorLayer(survey)
        layer.startEditing()
        place = QgsGeometry.fromWkt("PointZ (503000 4503000 0)")
        layer.addFeature(QgsVectorLayerUtils.createFeature(layer, place))
        found = [row["fid_in"] for row in rows(layer)]
        layer.rollBack()
        assert sorted(found, key=lambda number: number or 0) == [None, *range(3, 901, 3)]


def test_the_index_finds_the_points_and_follows_edits(tmp_path, survey, many_is):
    many_is(50)
    layer = run("applytransformation", INPUT=survey, **SHIFT, OUTPUT=tmp_path / "a.gpkg").layer()
    box = QgsRectangle(502e3, 4502e3, 507e3, 4506e3)
    added = QgsFeature(layer.fields())
    added.setGeometry(QgsGeometry.fromWkt("PointZ (503000 4503000 0)"))
    assert layer.dataProvider().addFeatures([added])[0]
    assert layer.dataProvider().deleteFeatures(list(range(3, 300, 3)))
    inside = {item.id() for item in layer.getFeatures() if item.geometry().intersects(box)}
    assert {item.id() for item in layer.getFeatures(QgsFeatureRequest(box))} == inside
    assert len(inside) > 20
    assert gdal.OpenEx(str(tmp_path / "a.gpkg")).GetLayer(0).TestCapability("FastSpatialFilter")
    assert query(tmp_path / "a.gpkg", "SELECT rtreecheck('rtree_a_geom')") == [("ok",)]


@pytest.mark.parametrize("guarded", [False, True])
@pytest.mark.parametrize("count", [1, 51, 52, 2601, 2602])
def test_a_packed_index_passes_sqlites_own_check(count, guarded, monkeypatch):
    def refuse(*_):
        raise sqlite3.OperationalError("table tree_node may not be modified")

    if guarded:
        monkeypatch.setattr(packed_index, "_pack", refuse)
    places = np.random.default_rng(count).uniform(-1e6, 1e6, (count, 2))
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("CREATE VIRTUAL TABLE tree USING rtree(id, minx, maxx, miny, maxy)")
        packed_index.fill_index(database, "tree", 7 * np.arange(count), np.hstack([places, places]))
        assert database.execute("SELECT rtreecheck('tree')").fetchone() == ("ok",)
        find = "SELECT id FROM tree WHERE minx <= :x AND maxx >= :x AND miny <= :y AND maxy >= :y"
        for row, (x, y) in enumerate(places.tolist()):
            assert database.execute(find, {"x": x, "y": y}).fetchall() == [(7 * row,)]


@pytest.mark.parametrize("kind", [sinks.FileSink, package_sink.PackageSink])
def test_dates_and_times_are_written(tmp_path, kind):
    moments = np.array(["2024-03-01T06:30:15", "NaT"], "M8[s]")
    content = Content({"day": moments.astype("M8[D]"), "time": moments, "v": np.array([np.inf, 1])})
    sink = kind("Series", content, tmp_path / "a.gpkg", "a")
    sink.add(content)
    sink.finish()
    first, second = rows_of(QgsVectorLayer(str(tmp_path / "a.gpkg")))
    assert first["day"].toPyDate() == date(2024, 3, 1)
    assert first["time"].toPyDateTime() == datetime(2024, 3, 1, 6, 30, 15)
    assert (first["v"], second["day"] or None, second["time"] or None) == (None, None, None)
