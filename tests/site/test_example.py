"""The example's dam in QGIS, with FOLDER alone, against the truth that it was made from."""

import csv
import hashlib
import shutil
from datetime import date

import numpy as np
import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsFeatureRequest,
    QgsProject,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from harness import ROOT
from simulated_site import EXAMPLE, SimulatedSite, dates
from support.presenting import AWKWARD, pdf_pages
from support.running import MEMORY, Feedback, make_layer, point_layer, refusal, run


def digest(folder):
    return {path: hashlib.sha1(path.read_bytes()).digest() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def dam(tmp_path_factory):
    folder, before = tmp_path_factory.mktemp("dam"), digest(EXAMPLE)
    files = {"OUTPUT": folder / "now.gpkg", "HISTORY": folder / "history.gpkg", "REPORT": folder / "dam.html"}
    result = run("monitorsite", FOLDER=EXAMPLE, VECTORS=MEMORY, ELLIPSES=MEMORY, **files)
    assert digest(EXAMPLE) == before
    return result


@pytest.fixture
def small(tmp_path):
    site = SimulatedSite.dam(tmp_path / "site")
    for number, day in enumerate(dates(3)):
        site.coordinates(day, {"L5": [0.015 * number, 0, 0]})
    return site


def test_the_verdict(dam):
    names = ("STATUS", "ALARMS", "SPEEDING", "MISSING", "REFERENCE_MOVED", "LEFT_OUT", "DATE")
    assert [dam[name] for name in names] == [2, "L5", "L5", "L4", "R3", "", "2025-10-13"]
    assert sorted(dam.codes) == ["failure_forecast", "missing", "reference_moved", "speeding"]
    rows = dam.by_id()
    assert rows["L5"]["fail_from"] < "2025-12-12" < rows["L5"]["fail_to"]
    assert [name for name, row in rows.items() if row["fail_date"]] == ["L5"]
    assert [rows["L4"][name] for name in ("state", "alarm", "moved", "de")] == ["missing", None, None, None]
    assert ("C07" in rows, rows["C07A"]["former_id"], rows["C07A"]["alarm_lim"]) == (False, "C07", 0.02)
    assert rows["L5"]["along"] == pytest.approx(0.1055, abs=0.003)
    assert rows["L5"]["pe"] == pytest.approx(-0.0295, abs=0.003)
    assert {row["id"] for row in dam.rows("VECTORS")} == rows.keys() - {"L4"} == dam.by_id("ELLIPSES").keys()


def test_the_errors_are_small_and_match_the_stated_precision(dam):
    with open(ROOT / "tests/site/truth.csv", encoding="utf-8") as file:
        truth = {(row[0], row[1]): np.array(row[2:], float) for row in list(csv.reader(file))[1:]}
    truth.update({(day, "C07A"): moves for (day, name), moves in truth.items() if name == "C07"})
    history = {(row["date"].toString("yyyy-MM-dd"), row["id"]): row for row in dam.rows("HISTORY")}
    keys = [key for key, row in history.items() if row["state"] == "measured" and key in truth]
    errors = np.array([[history[key][name] for name in ("de", "dn", "du")] - truth[key] for key in keys])
    sigmas = np.array([[history[key][name] for name in ("sde", "sdn", "sdu")] for key in keys])
    assert len(keys) > 220
    # C07A lacks the 5 mm that the crest swung between the two marks, and only its σ can allow for that.
    same_mark = [name != "C07A" for _, name in keys]
    assert np.sqrt(np.mean(np.sum(errors[same_mark, :2] ** 2, axis=1))) < 0.0015
    assert np.sqrt(np.mean(errors[:, 2] ** 2)) < 0.002
    assert 0.7 < np.sqrt(np.mean((errors / sigmas) ** 2)) < 1.3
    assert np.abs(errors / sigmas).max() < 4
    assert history["2024-07-15", "C07A"]["dn"] == pytest.approx(history["2024-04-15", "C07"]["dn"], abs=1e-9)
    assert [key for key, row in history.items() if row["state"] == "missing"] == [
        ("2024-10-14", "C04"),
        ("2025-10-13", "L4"),
    ]
    assert {key[1] for key, row in history.items() if row["alarm"] or row["speeding"]} == {"L5"}


def test_the_history_plays_one_campaign_at_a_time(dam):
    layer = dam.layer("HISTORY")
    layer.loadDefaultStyle()  # as the desktop does after it has opened a layer
    time, context = layer.temporalProperties(), QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    assert time.isActive()
    for day, shown in ((date(2023, 3, 1), date(2023, 1, 16)), (date(2025, 10, 20), date(2025, 10, 13))):
        start = QDateTime(QDate(day), QTime(0, 0))
        expression = time.createFilterString(context, QgsDateTimeRange(start, start.addDays(1)))
        frame = list(layer.getFeatures(QgsFeatureRequest().setFilterExpression(expression)))
        assert ({feature["date"].toPyDate() for feature in frame}, len(frame) > 20) == ({shown}, True)


def test_the_report_leads_with_what_needs_attention(dam):
    text = dam.text()
    order = [
        "Simulated dam",
        "Alarm at L5.",
        "No all-clear is given for L4.",
        "What needs attention",
        "its limit is 80 mm",
        "no forecast does not mean safe",
        "What changed since 2025-07-14",
        "No longer measured: L4.",
        "Movement since the zero campaign",
        "Each point in time",
        "Profiles",
        "Points that speed up",
        "C07 was replaced by C07A.",
        "Quality of each campaign",
    ]
    places = [text.index(words) for words in order]
    assert places == sorted(places)


def test_the_sheet_shows_the_alarm_and_the_lost_point(dam, tmp_path):
    result = run("makelayout", INPUT=dam["OUTPUT"], OUTPUT=tmp_path / "sheet.pdf")
    layout = QgsProject.instance().layoutManager().layoutByName(result["LAYOUT"])
    (page,), rows = pdf_pages(result["OUTPUT"]), layout.multiFrames()[0].contents()
    QgsProject.instance().clear()
    assert [row[:2] for row in rows[:2]] == [["L5", "Alarm"], ["L4", "Not measured"]]
    assert all(words in page for words in ("Simulated dam", "Campaign 12", "C07A", "mm/year"))
    assert "history" in refusal("makelayout", INPUT=dam["HISTORY"], OUTPUT=tmp_path / "sheet.pdf")


def test_parameters_come_before_the_settings_file(small):
    (small.folder / "settings.txt").write_text(
        f"CLIENT = {AWKWARD}\nV_ALARM_LIMIT = 30 mm\nAS_OF = 2023-04\n"
    )
    from_file = run("monitorsite", FOLDER=small.folder, REPORT=MEMORY)
    assert (from_file["ALARMS"], from_file["DATE"]) == ("L5", "2023-04-17")
    assert " ".join(AWKWARD.split()) in from_file.text()
    given = run("monitorsite", FOLDER=small.folder, V_ALARM_LIMIT="0.1", AS_OF="2024", REPORT=MEMORY)
    assert (given["STATUS"], given["WARNINGS"], given["DATE"]) == (0, "", "2023-07-17")
    assert "All clear" in given.text()


def test_points_and_events_may_be_layers(small):
    roles = ["reference" * name.startswith("R") for name in small.places]
    points = point_layer(
        list(small.places.values()), "EPSG:5254", id=list(small.places), role=roles, tol=[0.02] * 22
    )
    events = make_layer(date=[QDate(2023, 6, 1)], id=["L4"], event=["reset"])
    result = run("monitorsite", FOLDER=small.folder, POINTS=points, EVENTS=events, ALARM_LIMIT="tol")
    assert (result["ALARMS"], result.codes, result.by_id()["L4"]["state"]) == ("L5", [], "new")
    assert result.layer().crs().authid() == "EPSG:5254"


@pytest.mark.parametrize("campaigns", [1, 3])
def test_a_site_of_heights_with_no_places(tmp_path, campaigns):
    site = SimulatedSite.dam(tmp_path / "site")
    (site.folder / "points.csv").write_text("id,profile\n" + "".join(f"{name},all\n" for name in site.places))
    for number, day in enumerate(dates(campaigns)):
        site.coordinates(day, {"C05": [0, 0, -0.01 * number]}, axes="z")
    outputs = dict.fromkeys(("HISTORY", "VECTORS", "ELLIPSES", "REPORT"), MEMORY)
    result = run("monitorsite", FOLDER=site.folder, **outputs)
    assert result.by_id()["C05"]["du"] == pytest.approx(-0.01 * (campaigns - 1), abs=0.005)
    assert (result["STATUS"], len(result.rows("HISTORY"))) == (1, 22 * campaigns)
    assert list(result.codes) == ["nothing_compared" if campaigns == 1 else "moved_without_limit"]
    assert "All clear" not in result.text()


def test_a_damaged_latest_campaign_leads_the_report(small):
    (small.folder / "2024-01-01.csv").write_text("id,x,y,z\nR1,1,2,3\nR2,4,5,six\n")
    result = run("monitorsite", FOLDER=small.folder, REPORT=MEMORY)
    assert (result["STATUS"], result["LEFT_OUT"], result["DATE"]) == (1, "2024-01-01.csv", "2023-07-17")
    assert "The latest campaign cannot be used" in result.text()


def test_its_own_outputs_in_the_folder_are_no_campaigns(small):
    outputs = {"OUTPUT": small.folder / "now.gpkg", "HISTORY": small.folder / "history.csv"}
    assert run("monitorsite", FOLDER=small.folder, **outputs)["STATUS"] == 0
    assert run("monitorsite", FOLDER=small.folder)["STATUS"] == 0
    assert "replace the input" in refusal(
        "monitorsite", FOLDER=small.folder, OUTPUT=small.folder / "points.csv"
    )


def test_progress_and_cancel(small, tmp_path):
    feedback, shares = Feedback(), []
    feedback.progressChanged.connect(lambda share: (shares.append(share), share > 20 and feedback.cancel()))
    assert "Cancelled" in refusal(
        "monitorsite", feedback=feedback, FOLDER=small.folder, OUTPUT=tmp_path / "a.gpkg"
    )
    assert 20 < max(shares) < 50
    assert not (tmp_path / "a.gpkg").exists()


def test_temelin_runs_from_its_real_files(public, tmp_path):
    result = run("monitorsite", FOLDER=public / "temelin", HISTORY=MEMORY, REPORT=MEMORY)
    assert (result["LEFT_OUT"], len(result.rows("HISTORY"))) == ("", 42)
    assert result["STATUS"] == 1
    assert {"sigmas_in_millimetres", "partly_measured"} <= set(result.codes)

    # With what it asks for: the unit of the precision, the names of the axes, and the plane alone.
    folder = shutil.copytree(public / "temelin", tmp_path / "temelin")
    for file in folder.glob("SS_*"):
        text = file.read_text().replace("m_xy", "m_xy(mm)").replace("m_h", "m_h(mm)")
        file.chmod(0o644)
        file.write_text(text.replace("Y[m]", "east").replace("X[m]", "north"))
    assert "other_marks" in run("monitorsite", FOLDER=folder, AS_OF="1998").codes
    result = run("monitorsite", FOLDER=folder, DIMENSION=2, DATUM=3, AS_OF="2002")
    assert [result.by_id()["206"][name] for name in ("de", "dn")] == pytest.approx([-0.024, 0.003], abs=1e-6)
    assert result.by_id()["206"]["sde"] == pytest.approx(0.0046, abs=1e-4)
