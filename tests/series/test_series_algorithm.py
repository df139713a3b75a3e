"""geotls:analyzeseries in real QGIS."""

import csv

import numpy as np
import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsFeatureRequest,
    QgsGeometry,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from geotls.geotls_plugin import read_series
from simulated_series import daily, noise
from support.running import EXAMPLES, MEMORY, Feedback, point_layer, refusal, run

LANDSLIDE = {"INPUT": EXAMPLES / "landslide/prisms.csv", "REFERENCE": "R1,R2,R3,R4", "DATUM": 4}
DOWNHILL = np.array([0.36, -0.80, -0.48])
EVERYTHING = dict.fromkeys(("EVENTS", "SERIES", "VECTORS", "ELLIPSES"), MEMORY)


@pytest.fixture(scope="module")
def landslide(tmp_path_factory):
    folder = tmp_path_factory.mktemp("landslide")
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", *EVERYTHING)}
    return run(
        "analyzeseries",
        **LANDSLIDE,
        **outputs,
        REPORT=folder / "a.html",
        WARNING_LIMIT=0.1,
        ALARM_LIMIT="200 mm",
    )


def test_the_example_gives_its_truth(landslide):
    results = [landslide[name] for name in ("MOVED", "SURE", "SPEEDING", "ALARMS", "STABLE", "WARNINGS")]
    assert results == ["P1,P3", "P1,P3", "P3", "P3", "R1,R2,R3,R4", ""]
    rows = landslide.by_id()
    assert [rows["P1"][name] for name in ("ve", "vn", "vu")] == pytest.approx(0.025 * DOWNHILL, abs=0.001)
    assert rows["P3"]["v_recent"] == pytest.approx(
        0.012 + 0.0225 * 365.25 / 30, abs=3 * rows["P3"]["sv_recent"]
    )
    assert (rows["P3"]["speeding"], rows["P3"]["alarm"], rows["P3"]["steps"]) == (1, 2, 0)
    assert (rows["P2"]["au"], rows["P2"]["steps"]) == (pytest.approx(0.0027, abs=4e-4), 1)
    (event,) = landslide.rows("EVENTS")
    assert (event["id"], event["date"], event["known"]) == ("P2", "2024-03-12", 0)
    assert [event[name] for name in ("de", "dn", "du")] == pytest.approx([0.009, 0.006, -0.012], abs=0.0012)
    assert event["geometry"].asPoint().x() == pytest.approx(571, abs=0.01)
    for name in ("OUTPUT", *EVERYTHING):
        assert max(map(len, landslide.layer(name).fields().names())) <= 10


def test_the_report_has_the_fastest_first(landslide):
    text = landslide.text()
    assert "At or over the alarm limit: P3" in text
    assert "Speeding up in the latest 30 days: P3." in text
    places = [text.index(f"{name}: ", text.index("Steps (mm)")) for name in ("P3", "P1", "R1")]
    assert places == sorted(places)


def test_the_series_plays_in_the_temporal_controller(landslide):
    layer = QgsVectorLayer(landslide["SERIES"])
    layer.loadDefaultStyle()  # as the desktop does after it has opened a layer
    assert layer.temporalProperties().isActive()
    assert layer.fields().field("date").isDateOrTime()
    assert layer.featureCount() == len(LANDSLIDE["INPUT"].read_text().splitlines()) - 1
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    noon = QDateTime(QDate(2024, 7, 1), QTime(12, 0))
    shown = layer.temporalProperties().createFilterString(context, QgsDateTimeRange(noon, noon.addSecs(60)))
    frame = {item["id"]: item for item in layer.getFeatures(QgsFeatureRequest().setFilterExpression(shown))}
    assert len(frame) == 8
    assert frame["P1"]["dn"] == pytest.approx(1.5 * 0.025 * DOWNHILL[1], abs=0.003)
    assert frame["P1"]["y"] == pytest.approx(447 + frame["P1"]["fit_n"], abs=0.003)


def test_the_outputs_are_valid_inputs(landslide):
    again = run("analyzeseries", INPUT=landslide["SERIES"])
    assert again.array("ve vn vu v_recent") == pytest.approx(landslide.array("ve vn vu v_recent"), abs=1e-7)
    assert len(run("estimatetransformation", SOURCE=landslide["OUTPUT"], TARGET=again["OUTPUT"]).rows()) == 8


def slope_layer(crs, unit=1.0, origin=(500_000, 4_500_000, 100)):
    """Two pillars, and a point that moves 0.5 m a year to the east, with a limit for each point."""
    random, days = np.random.default_rng(0), daily(100)
    places = np.repeat([[0.0, 0, 0], [100, 0, 5], [50, 80, 9]], 100, axis=0) + noise(random, 300, 3, 1)
    places[200:, 0] += 0.5 * np.arange(100) / 365.25
    return point_layer(
        places / [unit, unit, 1] + origin,
        crs,
        id=np.repeat(["A", "B", "C"], 100),
        day=[QDate(day.year, day.month, day.day) for day in days.tolist()] * 3,
        type=np.repeat(["pillar", "pillar", "prism"], 100),
        limit=np.repeat([0.3, 0.3, 0.4], 100),
        temperature=random.normal(size=300),
    )


def test_a_layer_in_feet_with_an_expression_and_a_field_of_limits():
    layer = slope_layer("EPSG:2227", 0.3048006096, (6_500_000, 2_000_000, 100))
    settings = {"REFERENCE_WHERE": "\"type\" = 'pillar'", "DATUM": 4, "SEASONAL": 1, "ALARM_LIMIT": "limit"}
    result = run("analyzeseries", INPUT=layer, **settings, **EVERYTHING)
    row = result.by_id()["C"]
    assert (result["STABLE"], result["ALARMS"], row["type"]) == ("A,B", "C", "prism")
    assert row["ve"] == pytest.approx(0.5, abs=0.005)
    assert "temperature" not in row
    last = result.rows("SERIES")[-1]
    assert last["de"] == pytest.approx(0.5 * 99 / 365.25, abs=0.005)
    assert last["geometry"].asPoint().x() - row["x"] == pytest.approx(last["de"] / 0.3048, abs=1e-4)
    assert result.rows("EVENTS") == []


def test_failed_sightings_are_gaps(tmp_path):
    layer = slope_layer("EPSG:5254")
    layer.dataProvider().changeGeometryValues({1: QgsGeometry(), 250: QgsGeometry()})
    lines = [f"A,{day},{'NaN,' if day.day == 1 else '1.5,2.5'}" for day in daily(100).tolist()]
    (tmp_path / "a.csv").write_text("\n".join(["id,date,x,y", *lines]))
    assert run("analyzeseries", INPUT=layer).array("epochs").ravel().tolist() == [99, 100, 99]
    assert run("analyzeseries", INPUT=tmp_path / "a.csv").rows()[0]["epochs"] == 96
    assert len(read_series(tmp_path / "a.csv").dates) == 96


def test_a_limit_within_the_noise_is_doubted():
    result = run("analyzeseries", INPUT=slope_layer("EPSG:5254"), SEASONAL=1, ALARM_LIMIT=0.002)
    assert "reaches a limit at A, B, but noise alone" in result["WARNINGS"]


def test_heights_alone_into_every_kind_of_file(tmp_path):
    heights = 5 + noise(np.random.default_rng(0), 60, 1, 0.3)[:, 0] - 0.02 * (np.arange(60) >= 20)
    lines = [f"=B1;{day:%d.%m.%Y};{height:.4f}" for day, height in zip(daily(60).tolist(), heights)]
    path = tmp_path / "levels.csv"
    path.write_text("\n".join(["nokta;tarih;kot", *lines]))
    result = run(
        "analyzeseries",
        INPUT=path,
        SEASONAL=1,
        RECENT=10,
        EVENTS=tmp_path / "steps.csv",
        SERIES=tmp_path / "series.shp",
        VECTORS=MEMORY,
        REPORT=tmp_path / "a.html",
    )
    (event,) = csv.DictReader((tmp_path / "steps.csv").open(encoding="utf-8-sig"))
    assert (event["id"], event["date"], event["de"]) == ("'=B1", "2020-01-21", "")
    assert float(event["du"]) == pytest.approx(-0.02, abs=0.001)
    assert (len(result.rows("SERIES")), result["MOVED"], result["WARNINGS"]) == (60, "", "")


@pytest.mark.parametrize(
    "name", ["POTS.tenv3", "POTS.txyz2", "P156.pos", "bme_monitoring.csv", "columbia_positions.csv"]
)
def test_every_public_file_runs(public, name):
    result = run("analyzeseries", INPUT=public / "series" / name, **EVERYTHING)
    assert np.isfinite(result.array("ve vn vu sve svn svu v_recent")).all()
    if name.endswith(("tenv3", "txyz2")):
        assert result.rows()[0]["geometry"].asPoint().y() == pytest.approx(52.379, abs=0.001)
        assert result.array("ve vn")[0] == pytest.approx([0.019, 0.015], abs=0.001)  # the Eurasian plate's


def test_a_folder(public, tmp_path):
    result = run("analyzeseries", FOLDER=public / "series", DIMENSION=2, REPORT=tmp_path / "a.html")
    assert result["MOVED"] == "P156,POTS"
    assert "SOURCE.md" in result["WARNINGS"]


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({}, "Give either"),
        ({"INPUT": LANDSLIDE["INPUT"], "FOLDER": EXAMPLES}, "Give either"),
        ({"FOLDER": EXAMPLES / "landslide"}, "no station file"),
        ({"FOLDER": EXAMPLES / "missing"}, "missing"),
        ({"INPUT": EXAMPLES / "dam/epoch1.csv"}, "no field of dates"),
        ({**LANDSLIDE, "DATE": "when"}, "no field 'when'"),
        ({**LANDSLIDE, "STEPS": "P9@2024-01-01"}, "P9 not found"),
    ],
)
def test_refusals(parameters, cause):
    assert cause in refusal("analyzeseries", **parameters)


def test_progress_and_cancel(tmp_path):
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(
        lambda percent: (seen.append(percent), percent > 40 and feedback.cancel())
    )
    assert "Cancelled" in refusal("analyzeseries", feedback=feedback, **LANDSLIDE, OUTPUT=tmp_path / "a.gpkg")
    assert len(seen) > 3
    assert max(seen) < 60
    assert not list(tmp_path.iterdir())


def test_the_output_goes_into_a_layout(landslide, tmp_path):
    result = run("makelayout", INPUT=landslide["OUTPUT"], OUTPUT=tmp_path / "map.pdf")
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")
    assert result["WARNINGS"] == ""


def test_the_automatic_datum(tmp_path):
    result = run(
        "analyzeseries", **{**LANDSLIDE, "DATUM": 6}, STEPS="P2@2024-03-12", REPORT=tmp_path / "a.html"
    )
    assert (result["PROBABLE"], result["DATUM_USED"], result["FINDINGS"]) == ("P1,P3", 4, "")
    chances = {name: row["p_moved"] for name, row in result.by_id().items()}
    assert min(chances.pop("P1"), chances.pop("P3")) > 0.95
    assert max(chances.values()) < 0.5
    assert "What was chosen, and why" in result.text()
