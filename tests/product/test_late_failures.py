"""Writes that fail at their very end, and files that Windows does not let go of."""

import errno
import gc
import os
import resource
from contextlib import contextmanager
from pathlib import Path

import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingContext, QgsProject, QgsVectorLayer

from geotls.processing_provider.layers.read_back import require_ends
from support.running import EXAMPLES, GURPINAR, MEMORY, Feedback, refusal, rows_of, run


@pytest.fixture(autouse=True)
def no_stale_layers():
    """QGIS writes to a GeoPackage as it closes it. An earlier test's must not close under a limit."""
    gc.collect()


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@contextmanager
def files_of_at_most(size):
    """As ``ulimit -f`` has it."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize(
    "ending",
    ["shp", "gpkg", "csv", "geojson", "gml", "kml", "fgb", "tab", "xlsx", "pdf", "tif", "dxf", "html", "npz"],
)
def test_a_write_that_fails_late_is_refused(tmp_path, ending):
    algorithm, values, output = "deformationanalysis", dict(GURPINAR), "ELLIPSES"
    if ending == "pdf":
        algorithm, values, output = "makelayout", {"INPUT": run(algorithm, **values)["OUTPUT"]}, "OUTPUT"
    elif ending in ("tif", "dxf"):
        algorithm, name = (
            ("transformraster", "sheet.tif") if ending == "tif" else ("applytransformation", "parcels.dxf")
        )
        values, output = {"INPUT": EXAMPLES / "maps" / name, "PLANE_PARAMETERS": "0.8,0.6,0,0"}, "OUTPUT"
    elif ending == "shp":  # its table is then the largest file
        lines = (EXAMPLES / "landslide/prisms.csv").read_text().splitlines()
        (tmp_path / "prisms.csv").write_text("\n".join(lines[:1000]) + "\n")
        algorithm, values, output = "analyzeseries", {"INPUT": tmp_path / "prisms.csv"}, "SERIES"
    values[{"html": "REPORT", "npz": "COVARIANCE"}.get(ending, output)] = tmp_path / "out" / f"a.{ending}"
    run(algorithm, **values)
    before = files_in(tmp_path / "out")
    size = max(map(len, before.values()))
    for limit in (size // 2, size - 200):
        with files_of_at_most(limit):
            message = refusal(algorithm, **values)
        assert "cannot be written" in message
        assert files_in(tmp_path / "out") == before


def test_a_drawing_that_fails_again_and_again_does_not_end_the_process(tmp_path):
    values = {"INPUT": EXAMPLES / "maps/parcels.dxf", "PLANE_PARAMETERS": "0.8,0.6,0,0"}
    size = Path(run("applytransformation", **values, OUTPUT=tmp_path / "a.dxf")["OUTPUT"]).stat().st_size
    for limit in range(size // 2, size, size // 100):
        with files_of_at_most(limit):
            assert "cannot be written" in refusal("applytransformation", **values, OUTPUT=tmp_path / "a.dxf")


@pytest.mark.parametrize("part", ["shp", "shx", "dbf", "qml", "csv", "geojson", "pdf"])
def test_a_file_that_lost_its_end_is_noticed(tmp_path, part):
    path = tmp_path / f"a.{part if part in ('csv', 'geojson') else 'shp'}"
    result = run("deformationanalysis", **GURPINAR, OUTPUT=MEMORY if part == "pdf" else path)
    if part == "pdf":
        run("makelayout", INPUT=result["OUTPUT"], OUTPUT=tmp_path / "a.pdf")
    require_ends(tmp_path)
    os.truncate(tmp_path / f"a.{part}", (tmp_path / f"a.{part}").stat().st_size - 9)
    with pytest.raises(OSError, match=f"a.{part}"):
        require_ends(tmp_path)


@pytest.fixture
def windows(monkeypatch):
    """A file that this process has open can be written, but neither renamed, replaced nor removed."""

    def guarded(call):
        def guard(*paths, **options):
            held = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
            for path in held.intersection(map(os.path.realpath, paths)):
                if Path(path).name != "lock":
                    raise PermissionError(errno.EACCES, "The file is being used by another process", path)
            return call(*paths, **options)

        return guard

    for name in ("rename", "replace", "unlink", "remove"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))


@pytest.fixture
def context():
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    yield context
    project.clear()


@pytest.mark.parametrize("ending", ["gpkg", "shp", "csv", "geojson"])
def test_on_windows_a_rerun_refreshes_the_open_layer(tmp_path, context, windows, ending):
    path = tmp_path / f"a.{ending}"
    layer = context.project().addMapLayer(run("deformationanalysis", **GURPINAR, OUTPUT=path).layer())
    layer.dataProvider().createSpatialIndex()
    for sigma in (0.05, 0.01):
        assert list(layer.getFeatures(QgsFeatureRequest(layer.extent())))
        with open(path, "rb"):  # whether or not this format's driver holds it
            run("deformationanalysis", Feedback(), context, **{**GURPINAR, "SIGMA": sigma}, OUTPUT=path)
        for shown in (layer, QgsVectorLayer(str(path))):
            assert [float(row["sx"]) for row in rows_of(shown)] == [sigma] * 13


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_on_windows_an_open_layer_is_taken_back(tmp_path, context, windows, ending):
    outputs = {"OUTPUT": tmp_path / f"a.{ending}", "REPORT": tmp_path / "a.html"}
    context.project().addMapLayer(run("deformationanalysis", **GURPINAR, **outputs).layer())
    feedback, opened = Feedback(), []
    feedback.progressChanged.connect(lambda done: done > 50 and opened.append(outputs["REPORT"].open()))
    values = {**GURPINAR, "SIGMA": 0.05, **outputs}
    assert "a.html" in refusal("deformationanalysis", feedback=feedback, context=context, **values)
    for file in opened:
        file.close()
    assert {row["sx"] for row in rows_of(QgsVectorLayer(str(outputs["OUTPUT"])))} == {0.005}


def test_on_windows_a_file_of_another_program_is_refused(tmp_path, context, windows):
    with open(tmp_path / "a.csv", "w"):
        message = refusal("deformationanalysis", context=context, **GURPINAR, OUTPUT=tmp_path / "a.csv")
    assert "Close it in other programs" in message
