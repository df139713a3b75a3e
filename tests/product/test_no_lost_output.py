"""A run delivers all its outputs whole, or leaves everything as it was."""

import errno
import os
import shutil
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProject, QgsVectorLayer

from geotls.processing_provider.compat import save_style_in_database
from geotls.processing_provider.layers.read_back import require_whole
from geotls.processing_provider.layers.staging import Transaction
from harness import ROOT
from support.running import EXAMPLES, GURPINAR, MEMORY, MOVED, Feedback, refusal, rows_of, run

CAMPAIGNS = {
    "BASELINES1": EXAMPLES / "baselines/campaign1.csv",
    "BASELINES2": EXAMPLES / "baselines/campaign2.csv",
    "STATIONS": EXAMPLES / "baselines/stations.csv",
}


def analyse(**changes):
    return run("deformationanalysis", **{**GURPINAR, **changes})


def refused(**changes):
    return refusal("deformationanalysis", **{**GURPINAR, **changes})


def files_in(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def tables_in(path):
    names = [name for (name,) in query(path, "SELECT table_name FROM gpkg_contents")]
    return {name: query(path, f'SELECT * FROM "{name}"') for name in names if name != "layer_styles"}


@pytest.fixture
def site(tmp_path):
    """A GeoPackage that holds both surveys, and the parameters that read them from it."""
    path = tmp_path / "site.gpkg"
    for name in ("EPOCH1", "EPOCH2"):
        run("importpoints", INPUT=GURPINAR[name], OUTPUT=table(path, name.lower()))
    return path, {name: f"{path}|layername={name.lower()}" for name in ("EPOCH1", "EPOCH2")}


@pytest.fixture
def held_open(monkeypatch):
    """A file named held.* cannot be replaced, as on Windows when another program has opened it meanwhile."""
    replace = os.replace

    def guarded(source, target):
        if Path(target).stem == "held":
            raise PermissionError(errno.EACCES, "Access is denied", str(target))
        replace(source, target)

    monkeypatch.setattr(os, "replace", guarded)


FULL_DISK = """
import os, sys
from pathlib import Path
import harness
harness.start_plugin()
import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingException
from support.running import point_layer, run

disk = Path(sys.argv[1])
def write(count, target):
    points = point_layer(np.random.default_rng(0).uniform(0, 1000, (count, 3)))
    return run("applytransformation", INPUT=points, PARAMETERS="1,2,3", OUTPUT=target)["OUTPUT"]

def count_in(place):
    dataset = gdal.OpenEx(place.split("|")[0], gdal.OF_VECTOR)
    return sum(1 for _ in dataset.GetLayer(0))

for target in ["a.gpkg", "a.shp", "a.csv", "a.geojson", "a.gpkg|layername=b"]:
    place, outcomes = write(3, str(disk / target)), set()
    for count in (300, 2000, 3500, 5000, 7000, 10000, 25000):
        before = count_in(place)
        try:
            write(count, str(disk / target))
            outcomes.add("written")
        except QgsProcessingException as error:
            assert "cannot be written" in str(error) and "Traceback" not in str(error), str(error)
            outcomes.add("refused")
            count = before
        assert count_in(place) == count, (target, count)
        assert not list(disk.glob(".geotls-*"))
        still_open = [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]
        assert not [path for path in still_open if str(disk) in path], (target, count, still_open)
    assert outcomes == {"written", "refused"}, (target, outcomes)
    for file in disk.iterdir():
        file.unlink()
print("all whole", flush=True)
os._exit(0)
"""


def test_a_full_disk_is_refused_and_the_old_layer_stays(tmp_path):
    mount = ["unshare", "--mount", "sh", "-ec", 'mount -t tmpfs -o size=1200k disk "$0"; "$@"', tmp_path]
    if not shutil.which("unshare") or subprocess.run([*mount, "true"], capture_output=True).returncode:
        pytest.skip("Mounting a small disk needs root's rights on Linux")
    environment = {**os.environ, "PYTHONPATH": f"{ROOT}/scripts:{ROOT}/tests"}
    done = subprocess.run(
        [*mount, sys.executable, "-c", FULL_DISK, tmp_path], env=environment, capture_output=True, text=True
    )
    assert "all whole" in done.stdout, done.stderr[-2000:]


@pytest.mark.parametrize("part", ["a.gpkg", "a.geojson"])
def test_a_layer_that_lost_its_end_is_noticed(tmp_path, part):
    path = tmp_path / part
    analyse(OUTPUT=path)
    require_whole(path, None, 13)
    os.truncate(tmp_path / part, (tmp_path / part).stat().st_size - (5000 if part == "a.gpkg" else 9))
    with pytest.raises(OSError, match=r"a\.\w+"):
        require_whole(path, None, 13)


def test_an_output_does_not_replace_an_input_file(tmp_path):
    survey = Path(shutil.copy(GURPINAR["EPOCH2"], tmp_path))
    (tmp_path / "link.csv").symlink_to(survey)
    before = files_in(tmp_path)
    for epoch in (survey, QgsVectorLayer(str(survey), "survey")):
        for output in ({"OUTPUT": survey}, {"VECTORS": tmp_path / "link.csv"}):
            assert "would replace the input" in refused(EPOCH2=epoch, **output)
    assert files_in(tmp_path) == before


def test_an_output_does_not_replace_a_file_of_an_input_folder(tmp_path):
    file = shutil.copy(CAMPAIGNS["BASELINES1"], tmp_path)
    assert "would replace the input" in refusal("importbaselines", FOLDER=tmp_path, OUTPUT=file)


def test_an_output_does_not_replace_the_surveys_geopackage(site):
    path, epochs = site
    before = tables_in(path)
    for output in (path, path.with_suffix(""), table(path, "EPOCH2"), f"{path}|layername=epoch1"):
        assert "would replace the input" in refused(**epochs, OUTPUT=output)
    assert "would replace the input" in refused(EPOCH1=path, OUTPUT=table(path, "epoch1"))
    assert tables_in(path) == before


def test_a_new_table_joins_the_surveys_while_they_are_open(site):
    path, epochs = site
    before, layers = tables_in(path), {name: QgsVectorLayer(source) for name, source in epochs.items()}
    result = analyse(**layers, OUTPUT=table(path, "moves"), VECTORS=f"{path}|layername=arrows")
    assert (result["MOVED"], result["OUTPUT"]) == (MOVED, f"{path}|layername=moves")
    assert [row["d"] for row in result.rows()] == [row["d"] for row in analyse().rows()]
    assert result.layer().crs() == analyse().layer().crs()
    assert before.items() <= tables_in(path).items()
    # The open layers still write to the file that the user sees.
    assert layers["EPOCH1"].dataProvider().deleteFeatures([1])
    assert len(tables_in(path)["epoch1"]) == 12


def test_outputs_do_not_replace_each_other(tmp_path):
    path, other_way = tmp_path / "site.gpkg", tmp_path / "link"
    other_way.symlink_to(tmp_path)
    for first, second in [
        (path, table(path, "arrows")),
        (table(path, "moves"), table(path, "Moves")),
        (path, other_way / "site.gpkg"),
        (tmp_path / "a.shp", tmp_path / "a.dbf"),
    ]:
        assert "Two outputs" in refused(OUTPUT=first, VECTORS=second)
    assert list(tmp_path.iterdir()) == [other_way]


def test_an_output_is_written_through_a_link(tmp_path):
    (tmp_path / "2026.gpkg").write_text("old")
    (tmp_path / "latest.gpkg").symlink_to(tmp_path / "2026.gpkg")
    assert len(analyse(OUTPUT=tmp_path / "latest.gpkg").rows()) == 13
    assert (tmp_path / "latest.gpkg").is_symlink()
    assert QgsVectorLayer(str(tmp_path / "2026.gpkg")).featureCount() == 13


@pytest.mark.parametrize("links", [True, False])
def test_a_file_that_cannot_be_replaced_takes_the_others_back(tmp_path, request, monkeypatch, links):
    outputs = {"OUTPUT": tmp_path / "a.shp", "VECTORS": tmp_path / "b.gpkg", "REPORT": tmp_path / "held.html"}
    analyse(**outputs)
    (tmp_path / "a.qix").write_text("an index of the old file")
    before = files_in(tmp_path)
    request.getfixturevalue("held_open")
    if not links:
        monkeypatch.setattr(os, "link", lambda *_: os.stat(tmp_path / "no hard links on this drive"))
    assert "held.html" in refused(SIGMA=0.02, **outputs, ELLIPSES=tmp_path / "new/folder/c.gpkg")
    assert files_in(tmp_path) == before


def test_a_table_is_taken_back_too(site, held_open):
    path, _ = site
    analyse(OUTPUT=table(path, "moves"))
    before, styles = tables_in(path), query(path, "SELECT styleQML FROM layer_styles ORDER BY f_table_name")
    outputs = {"OUTPUT": table(path, "moves"), "VECTORS": table(path, "arrows")}
    assert "held.gpkg" in refused(SIGMA=0.02, **outputs, ELLIPSES=table(path.with_name("held.gpkg"), "c"))
    assert tables_in(path) == before
    assert query(path, "SELECT styleQML FROM layer_styles ORDER BY f_table_name") == styles


def test_a_file_that_is_no_geopackage_is_left_alone(tmp_path):
    (tmp_path / "a.gpkg").write_text("mine")
    assert "a.gpkg" in refused(OUTPUT=table(tmp_path / "a.gpkg", "moves"), REPORT=tmp_path / "a.html")
    assert files_in(tmp_path) == {"a.gpkg": b"mine"}


def test_a_place_that_cannot_be_written_is_found_before_the_work(tmp_path):
    (tmp_path / "file").write_text("not a folder")
    assert "cannot be written" in refused(REFERENCE="nobody", OUTPUT=tmp_path / "file/a.gpkg")


def test_a_failed_workflow_takes_back_its_first_steps_and_names_the_cause(tmp_path):
    (tmp_path / "first.html").write_text("signed last year")
    outputs = {"adjust1:adjustment1": tmp_path / "first.html", "analysis:displacements": MEMORY}
    assert "nobody not found" in refusal("baselinestodeformation", **CAMPAIGNS, **outputs, REFERENCE="nobody")
    assert files_in(tmp_path) == {"first.html": b"signed last year"}


def test_a_workflow_does_not_replace_an_earlier_steps_input(tmp_path):
    stations = shutil.copy(CAMPAIGNS["STATIONS"], tmp_path)
    values = {**CAMPAIGNS, "STATIONS": stations, "analysis:displacements": stations}
    assert "would replace the input" in refusal("baselinestodeformation", **values)


def test_a_second_run_into_a_table_replaces_it_and_keeps_the_users_style(site):
    path, _ = site
    layer = analyse(OUTPUT=table(path, "moves")).layer()
    save_style_in_database(layer, "mine", "", default=False)
    assert analyse(SIGMA=0.01, OUTPUT=table(path, "moves")).array("sx")[0] == 0.01
    styles = query(path, "SELECT styleName, useAsDefault FROM layer_styles WHERE f_table_name = 'moves'")
    assert sorted(styles) == [("mine", 0), ("moves", 1)]
    assert gdal.OpenEx(str(path)).GetLayerByName("moves").TestCapability("FastSpatialFilter")


def legend_of(layer):
    return " ".join(item.label() for item in layer.renderer().legendSymbolItems())


@pytest.mark.parametrize("form", ["{}/a.gpkg", "{}/a.shp", "{}/a.gpkg|layername=arrows"])
def test_a_rerun_onto_loaded_arrows_renews_the_legend(tmp_path, form):
    project, context, target = QgsProject(), QgsProcessingContext(), form.format(tmp_path)
    context.setProject(project)
    layer = project.addMapLayer(analyse(EXAGGERATION=300, VECTORS=target).layer("VECTORS"))
    assert "300" in legend_of(layer)
    run("deformationanalysis", Feedback(), context, **GURPINAR, EXAGGERATION=700, VECTORS=target)
    assert {row["scale"] for row in rows_of(layer)} == {700}
    assert "700" in legend_of(layer)
    assert "300" not in legend_of(layer)
    assert "Before the last run" in layer.styleManager().styles()
    project.clear()


def test_outputs_have_ordinary_rights(tmp_path):
    (tmp_path / "ordinary").mkdir()
    (tmp_path / "ordinary.txt").touch()
    (tmp_path / "shared.html").touch(0o600)
    transaction = Transaction()
    hidden = transaction.folder_beside(tmp_path / "a.gpkg")
    assert hidden.stat().st_mode == hidden.parent.stat().st_mode == (tmp_path / "ordinary").stat().st_mode
    transaction.close()
    analyse(OUTPUT=tmp_path / "a.csv", REPORT=tmp_path / "shared.html")
    assert (tmp_path / "a.csv").stat().st_mode == (tmp_path / "ordinary.txt").stat().st_mode
    assert (tmp_path / "shared.html").stat().st_mode & 0o777 == 0o600


KILLED = """
import os, sys
from qgis.PyQt.QtCore import QLockFile
lock = QLockFile(sys.argv[1])
lock.lock()
os._exit(0)
"""


def test_a_killed_runs_folder_is_removed_and_a_living_ones_is_not(tmp_path):
    killed, old, new, users = (tmp_path / f".geotls-{name}" for name in ("0" * 8, "1" * 8, "2" * 8, "mine"))
    running = Transaction()
    living = running.folder_beside(tmp_path / "b.gpkg").parent
    for folder in (killed, old, new, users):
        folder.mkdir()
    subprocess.run([sys.executable, "-c", KILLED, killed / "lock"], check=True)
    for folder in (old, users, living):
        os.utime(folder, (time.time() - 1e6,) * 2)
    analyse(OUTPUT=tmp_path / "a.gpkg")
    assert set(tmp_path.glob(".*")) == {new, users, living}
    running.close()
