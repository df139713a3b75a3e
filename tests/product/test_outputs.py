"""Outputs appear whole or not at all, and come with their styles."""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from geotls.geotls_plugin.common import limits
from support.running import GURPINAR, MEMORY, MOVED, TRABZON, Feedback, point_layer, refusal, run, table_of


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def drawn_colours(layer):
    """The colour that each feature is drawn in, by its id."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    colours = {}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colours[feature["id"]] = renderer.symbolForFeature(feature, context).color().name()
    renderer.stopRender(context)
    return colours


def assert_moved_stand_out(layer):
    colours = drawn_colours(layer)
    at_rest = {colour for name, colour in colours.items() if name not in MOVED.split(",")}
    assert ",".join(name for name, colour in colours.items() if colour not in at_rest) == MOVED


class CancelsAt(Feedback):
    def __init__(self, percent):
        super().__init__()
        self.progressChanged.connect(lambda value: value >= percent and self.cancel())


@pytest.mark.parametrize("percent", [1, 82, 88, 95])
def test_a_cancelled_run_leaves_the_old_files(tmp_path, percent):
    outputs = {"OUTPUT": tmp_path / "a.gpkg", "VECTORS": tmp_path / "b.shp", "REPORT": tmp_path / "c.html"}
    run("deformationanalysis", **GURPINAR, **outputs)
    before = files_in(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("deformationanalysis", CancelsAt(percent), **{**GURPINAR, "SIGMA": 0.02}, **outputs)
    assert files_in(tmp_path) == before


def test_long_work_can_be_cancelled(tmp_path):
    places = np.random.default_rng(0).uniform(0, 1e5, (25_000, 3))
    for algorithm, inputs in (
        ("optimizebaselines", {"STATIONS": table_of(places[:300])}),
        ("applytransformation", {"INPUT": point_layer(places), "PARAMETERS": "1,2,3"}),
    ):
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            run(algorithm, CancelsAt(10), **inputs, OUTPUT=tmp_path / "new" / "a.gpkg")
        assert not files_in(tmp_path)


def test_a_refused_run_leaves_the_old_file(tmp_path):
    (tmp_path / "a.gpkg").write_text("mine")
    (tmp_path / "folder.html").mkdir()
    assert "77" in refusal(
        "deformationanalysis", **{**GURPINAR, "REFERENCE": "77"}, OUTPUT=tmp_path / "a.gpkg"
    )
    assert "folder.html" in refusal(
        "deformationanalysis", **GURPINAR, OUTPUT=tmp_path / "a.gpkg", REPORT=tmp_path / "folder.html"
    )
    assert "Two outputs" in refusal(
        "deformationanalysis", **GURPINAR, OUTPUT=tmp_path / "a.gpkg", VECTORS=tmp_path / "a.gpkg"
    )
    assert (tmp_path / "a.gpkg").read_text() == "mine"
    assert len(list(tmp_path.iterdir())) == 2


def test_a_file_is_replaced_with_its_sidecars(tmp_path):
    run("convertcoordinates", INPUT=TRABZON, TARGET_CRS="EPSG:2323", OUTPUT=tmp_path / "a.shp")
    result = run(
        "importpoints", INPUT=GURPINAR["EPOCH1"].parent.parent / "dam/epoch1.csv", OUTPUT=tmp_path / "a.shp"
    )
    assert not result.layer().crs().isValid()
    assert len(result.rows()) == 15


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".csv"])
def test_a_file_that_is_open_in_qgis_is_replaced_and_read_anew(tmp_path, suffix):
    held = []
    for sigma in (0.005, 0.05, 0.01):
        result = run("deformationanalysis", **{**GURPINAR, "SIGMA": sigma}, OUTPUT=tmp_path / f"a{suffix}")
        held.append(result.layer())
        assert {float(feature["sx"]) for feature in held[-1].getFeatures()} == {sigma}
        again = run("convertcoordinates", INPUT=result["OUTPUT"], TARGET_CRS="EPSG:4978")
        assert again.array("sx")[0] == pytest.approx(sigma)


def test_files_are_written_and_styled_from_a_background_task(tmp_path, qgis_app):
    algorithm = qgis_app.processingRegistry().algorithmById("geotls:deformationanalysis")
    values = {name: str(value) for name, value in {**GURPINAR, "OUTPUT": tmp_path / "a.gpkg"}.items()}
    context, feedback, loop = QgsProcessingContext(), Feedback(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, values, context, feedback)
    task.executed.connect(loop.quit)
    qgis_app.taskManager().addTask(task)
    loop.exec()
    assert_moved_stand_out(QgsVectorLayer(values["OUTPUT"]))


def test_a_csv_leaves_another_files_prj_alone(tmp_path):
    (tmp_path / "site.prj").write_text("of the raster site.asc")
    run("importpoints", INPUT=TRABZON, OUTPUT=tmp_path / "site.csv")
    assert (tmp_path / "site.prj").read_text() == "of the raster site.asc"


def test_only_what_is_asked_for_is_made():
    assert not {"VECTORS", "ELLIPSES", "REPORT", "COVARIANCE"} & set(run("deformationanalysis", **GURPINAR))


@pytest.mark.parametrize(
    "form",
    [
        "{folder}/{name}.gpkg",
        "{folder}/{name}.shp",
        "{folder}/{name}",
        "ogr:dbname='{folder}/all.gpkg' table=\"{name}\" (geom)",
    ],
)
def test_styles_are_kept_with_the_file(tmp_path, form):
    names = ("OUTPUT", "VECTORS", "ELLIPSES")
    result = run(
        "deformationanalysis", **GURPINAR, **{name: form.format(folder=tmp_path, name=name) for name in names}
    )
    for name in ("OUTPUT", "VECTORS"):
        assert_moved_stand_out(QgsVectorLayer(result[name]))
    enlargement = f"× {result.rows('VECTORS')[0]['scale']:g}"
    for name in ("VECTORS", "ELLIPSES"):
        layer = result.layer(name)
        assert enlargement in layer.renderer().categories()[0].label()


@pytest.mark.parametrize("file", [None, "a.gpkg"])
def test_layers_load_styled(tmp_path, file):
    import processing

    context = QgsProcessingContext()
    destination = QgsProcessingOutputLayerDefinition(
        str(tmp_path / file) if file else MEMORY, QgsProject.instance()
    )
    values = {name: str(value) for name, value in GURPINAR.items()}
    processing.run(
        "geotls:deformationanalysis",
        {**values, "OUTPUT": destination},
        context=context,
        is_child_algorithm=True,
    )
    ((identifier, details),) = context.layersToLoadOnCompletion().items()
    layer = QgsProcessingUtils.mapLayerFromString(identifier, context)
    details.postProcessor().postProcessLayer(layer, context, Feedback())
    assert_moved_stand_out(layer)
    assert details.name == "Displacements"


def test_a_report_is_small_and_needs_no_network():
    random = np.random.default_rng(0)
    places = random.uniform(0, 1e4, (20_000, 3))
    epochs = [table_of(random.normal(places, 0.005)) for _ in range(2)]
    result = run(
        "deformationanalysis",
        EPOCH1=epochs[0],
        EPOCH2=epochs[1],
        SIGMA=0.005,
        REFERENCE="1,2,3,4,5,6",
        REPORT=MEMORY,
    )
    page = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert len(page) < 1_500_000
    assert set(re.findall(r'(?:src|href)="(\w+)', page)) == {"data"}
    assert "The 500 most notable of 20000 rows" in result.text()


def test_past_the_limit_on_points(monkeypatch):
    monkeypatch.setattr(limits, "POINTS", 5)
    assert "past the limit of 5" in refusal("fitline", INPUT=table_of(np.ones((6, 2))))


@pytest.mark.parametrize("selected", [False, True])
def test_a_run_reads_the_layer_as_it_was_when_the_run_began(qgis_app, selected):
    project, context, feedback = QgsProject(), QgsProcessingContext(), Feedback()
    context.setProject(project)
    layer = project.addMapLayer(point_layer(np.arange(15).reshape(5, 3)))
    layer.selectByIds([1, 2, 3, 4])
    values = {"INPUT": QgsProcessingFeatureSourceDefinition(layer.id(), selected), "OUTPUT": MEMORY}
    algorithm = qgis_app.processingRegistry().createAlgorithmById("geotls:applytransformation")
    assert algorithm.prepare({**values, "PARAMETERS": "1,2,3"}, context, feedback)
    project.clear()  # deletes the layer, as a user may while the work goes on
    results = algorithm.runPrepared({**values, "PARAMETERS": "1,2,3"}, context, feedback)
    algorithm.postProcess(context, feedback)
    assert context.getMapLayer(results["OUTPUT"]).featureCount() == (4 if selected else 5)


@pytest.mark.parametrize("name", ["a.tab", "A.SHP"])
def test_an_output_keeps_its_millimetres(tmp_path, name):
    places = [[500_000.1234, 4_500_000.5678], [501_000.4321, 4_500_900.8765]]
    written = run(
        "convertcoordinates",
        INPUT=point_layer(places, "EPSG:32637"),
        TARGET_CRS="EPSG:32637",
        OUTPUT=tmp_path / name,
    )
    again = run("convertcoordinates", INPUT=written["OUTPUT"], TARGET_CRS="EPSG:32637")
    assert again.array("x y") == pytest.approx(np.array(places), abs=1e-5)
    assert again["WARNINGS"] == ""


@pytest.mark.parametrize("ending", ["gpkg", "sqlite"])
def test_the_main_job_runs_from_and_into_a_database_file(tmp_path, ending):
    epochs = {
        name: run("importpoints", INPUT=GURPINAR[name], OUTPUT=tmp_path / f"{name}.{ending}")["OUTPUT"]
        for name in ("EPOCH1", "EPOCH2")
    }
    result = run("deformationanalysis", **{**GURPINAR, **epochs}, OUTPUT=tmp_path / f"moves.{ending}")
    expected = run("deformationanalysis", **GURPINAR)
    assert list(result.by_id()) == list(expected.by_id())
    assert result.array("de dn du t x y z") == pytest.approx(expected.array("de dn du t x y z"))


@pytest.mark.parametrize(("numbers", "field"), [([7], "fid"), ([7, 7], "fid_in2"), (["a"], "fid_in2")])
def test_a_field_named_fid_shifts_no_column(tmp_path, numbers, field):
    count = len(numbers)
    layer = point_layer(
        [[30.0, 40.0]] * count, "EPSG:4326", code=["K"] * count, fid=numbers, fid_in=[1] * count
    )
    row = run("convertcoordinates", INPUT=layer, TARGET_CRS="EPSG:4326", OUTPUT=tmp_path / "a.gpkg").rows()[0]
    assert [row[name] for name in ("x", "y", "code", field, "fid_in")] == [30, 40, "K", numbers[0], 1]
