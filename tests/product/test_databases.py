"""Inputs and outputs in a real PostGIS server, and in SpatiaLite."""

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer

from support.postgis import running_server
from support.running import EXAMPLES, GURPINAR, MOVED, TRABZON, Feedback, refusal, rows_of, run


@pytest.fixture(scope="module")
def server():
    with running_server() as running:
        for name in ("EPOCH1", "EPOCH2"):
            run("importpoints", INPUT=GURPINAR[name], OUTPUT=f"postgres://{running.table(name.lower())}")
        yield running


def to(server, name, **options):
    return f"postgres://{server.table(name, **options)}"


def contents(server):
    """All rows of all tables."""
    names = server.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
    return {name: server.sql(f'TABLE "{name}"') for name in names if name != "spatial_ref_sys"}


def test_the_main_job_runs_from_and_into_postgis(server):
    epochs = {name: to(server, name.lower()) for name in ("EPOCH1", "EPOCH2")}
    name = "Ölçü'nün $$ sonucu"
    for sigma in (0.02, 0.005):
        values = {**GURPINAR, **epochs, "SIGMA": sigma}
        result = run("deformationanalysis", **values, OUTPUT=to(server, "moves"), VECTORS=to(server, name))
    from_files = run("deformationanalysis", **GURPINAR)
    assert (result["MOVED"], result.codes) == (MOVED, from_files.codes)
    assert ",".join(server.sql("SELECT id FROM moves WHERE moved = 1")) == MOVED
    assert result.array("de dn du") == pytest.approx(from_files.array("de dn du"))
    assert server.sql(f'SELECT DISTINCT ST_GeometryType(geom) FROM "{name}"') == ["ST_LineString"]
    assert not [table for table in contents(server) if table.startswith("geotls")]


def test_a_table_with_no_geometry_is_written(server):
    result = run("importpoints", INPUT=EXAMPLES / "levelling/epoch1.csv", OUTPUT=to(server, "heights"))
    assert server.sql("SELECT z FROM heights WHERE id = 'BM1'") == ["52.3141"]
    assert len(result.rows()) == 10


def test_an_output_does_not_replace_an_input_table(server):
    before, table = contents(server), server.table("epoch1")
    query = f"{server.connection} key='id' table=\"(SELECT * FROM epoch1)\" (geom)"
    inputs = [
        to(server, "epoch1"),
        QgsVectorLayer(table, "loaded", "postgres"),
        QgsVectorLayer(table.replace(server.folder, f"{server.folder}/."), "another address", "postgres"),
        QgsVectorLayer(table.replace('"public".', ""), "no schema", "postgres"),
        QgsVectorLayer(query, "query", "postgres"),
        QgsVectorLayer(f"PG:{server.connection}|layername=epoch1", "through GDAL", "ogr"),
    ]
    for epoch in inputs:
        for output in (to(server, "epoch1"), f"postgis:{table}"):
            message = refusal("deformationanalysis", **{**GURPINAR, "EPOCH1": epoch}, OUTPUT=output)
            assert "would replace the input" in message
    twice = {"OUTPUT": to(server, "epoch2"), "VECTORS": to(server, "epoch2")}
    assert "Two outputs" in refusal("deformationanalysis", **GURPINAR, **twice)
    assert contents(server) == before


def test_the_same_name_in_another_schema_is_another_table(server):
    server.sql("CREATE SCHEMA results")
    run(
        "convertcoordinates",
        INPUT=to(server, "epoch1"),
        TARGET_CRS="EPSG:5254",
        OUTPUT=to(server, "epoch1", schema="results"),
    )
    assert server.sql("SELECT DISTINCT ST_SRID(geom) FROM results.epoch1") == ["5254"]


def test_a_table_that_a_view_needs_is_refused_before_the_work(server):
    run("importpoints", INPUT=TRABZON, OUTPUT=to(server, "stations"))
    server.sql("CREATE VIEW shown AS SELECT * FROM stations")
    before = contents(server)
    message = refusal(
        "deformationanalysis", **{**GURPINAR, "REFERENCE": "nobody"}, OUTPUT=to(server, "stations")
    )
    assert "other objects depend on it" in message
    assert contents(server) == before


def test_a_run_that_fails_late_leaves_the_old_tables_whole(server, tmp_path):
    outputs = {"OUTPUT": to(server, "points"), "VECTORS": to(server, "arrows"), "REPORT": tmp_path / "a.html"}
    run("deformationanalysis", **GURPINAR, **outputs)
    before, report = contents(server), (tmp_path / "a.html").read_bytes()
    # Most points have the same value of "moved", so the server refuses it as a key.
    outputs["VECTORS"] = to(server, "arrows", key="moved")
    message = refusal("deformationanalysis", **{**GURPINAR, "SIGMA": 0.002}, **outputs)
    assert "duplicate key" in message
    assert "arrows" in message
    assert (contents(server), (tmp_path / "a.html").read_bytes()) == (before, report)


def test_a_server_that_is_not_there_is_refused_without_its_password(server, tmp_path):
    output = (
        to(server, "moves").replace(server.folder, str(tmp_path)).replace("user=", "password='sesame' user=")
    )
    message = refusal("deformationanalysis", **GURPINAR, OUTPUT=output)
    assert "cannot be reached" in message
    assert "sesame" not in message


def test_a_rerun_refreshes_the_loaded_table(server):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    run("deformationanalysis", **GURPINAR, OUTPUT=to(server, "open"))
    layer = project.addMapLayer(QgsVectorLayer(server.table("open"), "open", "postgres"))
    run("deformationanalysis", Feedback(), context, **{**GURPINAR, "SIGMA": 0.01}, OUTPUT=to(server, "open"))
    assert {row["sx"] for row in rows_of(layer)} == {0.01}
    assert "Before the last run" in layer.styleManager().styles()
    project.clear()


@pytest.mark.parametrize("provider", ["ogr", "spatialite"])
def test_an_output_does_not_replace_a_table_of_spatialite(tmp_path, provider):
    path, points = tmp_path / "site.sqlite", run("importpoints", INPUT=TRABZON, OUTPUT=tmp_path / "a.gpkg")
    gdal.VectorTranslate(str(path), points["OUTPUT"], options="-f SQLite -dsco SPATIALITE=YES -nln stations")
    table = f"dbname='{path}' table=\"stations\" (geom)"
    layer = QgsVectorLayer(f"{path}|layername=stations" if provider == "ogr" else table, "stations", provider)
    for output in (f"spatialite://{table}", f"ogr:{table}"):
        message = refusal("convertcoordinates", INPUT=layer, TARGET_CRS="EPSG:4326", OUTPUT=output)
        assert "would replace the input" in message
