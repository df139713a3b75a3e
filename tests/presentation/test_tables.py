"""The attribute tables: aliases, decimals, order, hidden fields and the user's own attributes."""

import pytest
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from geotls.processing_provider.examples import examples
from support.presenting import AWKWARD, MOVES, SETTLEMENT, site
from support.released import SAMPLES, algorithm_named
from support.running import EXAMPLES, MEMORY, make_layer, run

WALL = {"OBSERVATIONS": EXAMPLES / "wall/spring.gsi", "STATIONS": EXAMPLES / "wall/stations.csv"}
RUNS = [
    *(
        (item.algorithm, item.values())
        for item in examples()
        if item.algorithm in ("analyzeseries", "estimatetransformation", "optimizebaselines")
    ),
    *SAMPLES.items(),
    ("importobservations", {"INPUT": WALL["OBSERVATIONS"]}),
    ("adjustterrestrial", WALL),
]


def shown_columns(layer):
    return [item.name for item in layer.attributeTableConfig().columns() if item.name and not item.hidden]


def shown_value(layer, point, name):
    index = layer.fields().indexOf(name)
    setup = layer.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    value = next(feature[name] for feature in layer.getFeatures() if feature["id"] == point)
    return formatter.representValue(layer, index, setup.config(), None, value)


@pytest.mark.parametrize(("name", "given"), RUNS, ids=[name for name, _ in RUNS])
def test_every_field_of_every_output_has_an_alias(name, given):
    sinks = [item.name() for item in algorithm_named(name).parameterDefinitions() if item.type() == "sink"]
    result = run(name, **given, **dict.fromkeys(sinks, MEMORY))
    files = [str(value) for value in given.values() if str(value).endswith((".csv", ".gpkg"))]
    users = {
        field.name() + end for file in files for field in QgsVectorLayer(file).fields() for end in ("", "_in")
    }
    users -= {"x", "y", "z"}
    for sink in sinks:
        layer = result.layer(sink)
        assert [item.name() for item in layer.fields() if not item.alias() and item.name() not in users] == []
        aliases = [layer.attributeAlias(layer.fields().indexOf(field)) for field in shown_columns(layer)]
        aliases = list(filter(None, aliases))
        assert len(set(aliases)) == len(aliases), aliases


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_table_is_stored_with_the_file(tmp_path, suffix):
    result = run("deformationanalysis", **SETTLEMENT, ALARM_LIMIT=0.04, OUTPUT=tmp_path / f"a.{suffix}")
    layer = QgsVectorLayer(result["OUTPUT"])
    shown = shown_columns(layer)
    assert shown[:3] == ["id", "alarm", "movement"]
    assert not {"fid", "cxx", "q_ee", "dof", "crs"} & set(shown)
    assert layer.fields().field("du").alias() == "Displacement up (m)"
    assert [shown_value(layer, "M21", name) for name in ("du", "alarm", "movement", "moved")] == [
        "-0.0447",
        "Alarm",
        "Moved down",
        "yes",
    ]
    stored = result.by_id()["M21"]
    assert (stored["alarm"], stored["moved"]) == (2, 1)
    assert stored["du"] != round(stored["du"], 8)


def test_a_table_with_no_geometry_has_its_aliases_and_hides_what_is_empty(tmp_path):
    epochs = {
        name: make_layer(id=list("ABCD"), z=[1.0, 2.0, 3.0, height])
        for name, height in (("EPOCH1", 4.0), ("EPOCH2", 3.9))
    }
    layer = run("deformationanalysis", **epochs, SIGMA=0.001, OUTPUT=tmp_path / "a.gpkg").layer()
    assert layer.fields().field("du").alias() == "Displacement up (m)"
    assert {"du", "de", "dh", "alarm"} & set(shown_columns(layer)) == {"du"}


def test_coordinates_in_feet_are_called_feet():
    fields = run("deformationanalysis", **site("EPSG:2263", (300_000, 60_000), 1200 / 3937)).layer().fields()
    assert [fields.field(name).alias() for name in ("x", "de")] == ["x (ft)", "Displacement east (m)"]


def test_the_users_attributes_come_along_with_their_points(tmp_path):
    count = len(MOVES)
    parameters = site(
        note=[f"{AWKWARD}{name}" for name in MOVES], d=range(count), built=[QDate(1999, 1, 2)] * count
    )
    second = parameters["EPOCH2"]
    second.dataProvider().deleteFeatures([5])  # "still", so that the rows after it shift
    row = run("deformationanalysis", **parameters, OUTPUT=tmp_path / "a.gpkg").by_id()["sank"]
    assert (row["note"], row["d_in"], row["built"]) == (f"{AWKWARD}sank", 5, QDate(1999, 1, 2))
    assert row["d"] == pytest.approx(0.045)


def test_velocities_keep_a_points_attributes_but_not_its_dates(tmp_path):
    rows = [
        f"{name},{2020 + half // 2},{1 + 6 * (half % 2)},{height - 0.015 * half * (name == 'D')},bolt"
        for half in range(4)
        for height, name in enumerate("ABCD", 1)
    ]
    (tmp_path / "a.csv").write_text("\n".join(["id,year,month,z,mark", *rows]))
    row = run("estimatevelocities", INPUT=tmp_path / "a.csv", SIGMA=0.001).by_id()["D"]
    assert (row["vu"], row["mark"]) == (pytest.approx(-0.03, rel=0.01), "bolt")
    assert not {"year", "month"} & set(row)


def test_a_formula_among_the_attributes_stays_text_in_a_csv(tmp_path):
    run("deformationanalysis", **site(note=["=1+1"] * len(MOVES)), OUTPUT=tmp_path / "a.csv")
    assert ",=1+1" not in (text := (tmp_path / "a.csv").read_text(encoding="utf-8")) and "=1+1" in text


def test_a_result_with_attributes_is_still_a_point_input():
    first = run("deformationanalysis", **SETTLEMENT, ALARM_LIMIT=0.04)
    again = run("deformationanalysis", **{**SETTLEMENT, "EPOCH1": first["OUTPUT"]})
    assert first.by_id()["M21"]["Code"] == "MON"
    assert again.array("de dn du") == pytest.approx(first.array("de dn du"), abs=1e-9)
