"""Tables in time as people keep them: displacements, a column per point or per date, and short years."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import ogr
from qgis.core import QgsWkbTypes

from geotls.geotls_plugin import GeoTLSError, Points, analyze_series, read_series
from geotls.geotls_plugin.common import feedback
from geotls.geotls_plugin.common.dates import day_numbers, iso_text
from support.running import MEMORY, point_layer, run

DATA = Path(__file__).parent / "data"
MOVES, WIDE, BOOK = (
    (DATA / f"{name}.csv").read_text() for name in ("displacements", "wide", "settlement_book")
)
BOTH = [("analyzeseries", {"SEASONAL": 1}), ("estimatevelocities", {"VARIANCE": 1})]
LAYERS = dict.fromkeys(("VECTORS", "ELLIPSES", "SCALE_ARROW"), MEMORY)
FOOT = 1200 / 3937


def written(folder, text, header=None, name="a.csv"):
    (folder / name).write_text(text if header is None else header + text[text.index("\n") :], "utf-8")
    return folder / name


def same(first, second):
    assert (first.points.ids, first.dates.tolist()) == (second.points.ids, second.dates.tolist())
    assert first.points.coordinates == pytest.approx(second.points.coordinates, abs=1e-9)


@pytest.mark.parametrize(("algorithm", "settings"), BOTH)
def test_displacements_with_no_positions_give_tables(tmp_path, algorithm, settings):
    result = run(
        algorithm, INPUT=DATA / "displacements.csv", REPORT=tmp_path / "a.html", **settings, **LAYERS
    )
    assert (result["MOVED"], result["FINDINGS"]) == ("P1", "")
    assert result.array("ve vn vu")[0] == pytest.approx([0.02, 0, -0.01], abs=0.0015)
    assert {result.layer(name).wkbType() for name in ("OUTPUT", *LAYERS)} == {QgsWkbTypes.Type.NoGeometry}
    assert "P1" in result.text()


@pytest.mark.parametrize(("algorithm", "settings"), BOTH)
def test_a_list_of_points_in_feet_gives_the_map_and_the_limits(algorithm, settings):
    places = point_layer(
        [[6_500_100, 2e6], [6_500_000, 2e6]], "EPSG:2227", id=["P2", "P1"], limit=[0.5, 0.012]
    )
    result = run(algorithm, INPUT=DATA / "displacements.csv", POINTS=places, ALARM_LIMIT="limit", **settings)
    row = result.by_id()["P1"]
    assert (result["ALARMS"], row["limit"]) == ("P1", 0.012)
    assert [row[name] for name in ("ve", "vn", "vu")] == pytest.approx([0.02, 0, -0.01], abs=0.0015)
    assert row["geometry"].asPoint().x() == pytest.approx(6_500_000 + 0.0002 / FOOT, abs=1e-5)


@pytest.mark.parametrize(("algorithm", "settings"), BOTH)
def test_a_column_per_point(tmp_path, algorithm, settings):
    result = run(algorithm, INPUT=DATA / "wide.csv", REPORT=tmp_path / "a.html", **settings)
    assert (result["MOVED"], result["FINDINGS"]) == ("B2", "")
    assert result.array("vu").ravel() == pytest.approx([0, -0.012, 0], abs=0.001)


@pytest.mark.parametrize("listed", [False, True])
def test_a_settlement_book(tmp_path, listed):
    places = point_layer(
        [[500_000 + 9 * i, 4.5e6 + i * i] for i in range(5)], "EPSG:5254", id=[f"B{i + 1}" for i in range(5)]
    )
    settings = {"POINTS": places} if listed else {}
    result = run(
        "estimatevelocities",
        INPUT=DATA / "settlement_book.csv",
        SIGMA=0.0005,
        REPORT=tmp_path / "a.html",
        **settings,
    )
    assert (result["MOVED"], result["FINDINGS"], result.layer("OUTPUT").isSpatial()) == ("B4,B5", "", listed)
    assert result.array("vu").ravel() == pytest.approx([0, 0, 0, -0.004, -0.006], abs=0.0005)
    assert result.rows()[1]["z"] == pytest.approx(100.3998)


def test_a_layer_with_a_field_per_date():
    values = {f"D2020{month:02}01 (mm)": [0.1 * (month % 3), 1.0 - month] for month in range(1, 13)}
    layer = point_layer([[29.0, 41.0], [29.001, 41.0]], "EPSG:4326", id=["A", "B"], soil=["x", "y"], **values)
    row = run("analyzeseries", INPUT=layer).by_id()["B"]
    assert (row["vu"], row["soil"]) == (pytest.approx(-0.012, abs=2e-4), "y")
    assert row["geometry"].asPoint().x() == pytest.approx(29.001)


@pytest.mark.parametrize(
    "header",
    [
        "Nokta No,Tarih,Doğu deplasmanı (mm),Kuzey deplasmanı (mm),Düşey deplasman (mm)",
        "Punkt,Datum,Verschiebung Ost [mm],Verschiebung Nord [mm],dZ [mm]",
        "Matricule,Date,Déplacement Est (mm),Déplacement Nord (mm),Déplacement vertical (mm)",
        "Punto,Fecha,Desplazamiento Este (mm),Desplazamiento Norte (mm),Asiento (mm)",
        "id,date,ΔE (mm),ΔN (mm),ΔU (mm)",
        "id,date,dx_mm,dy_mm,dz_mm",
        "id,date,dY (mm),dX (mm),dZ (mm)",
        "id,date,Displacement (E) [mm],Displacement (N) [mm],Cumulative settlement [mm]",
        "Displacements in mm\nid,date,dE,dN,dH",
    ],
)
def test_the_headers_of_displacements(tmp_path, header):
    series = read_series(written(tmp_path, MOVES, header))
    same(series, read_series(DATA / "displacements.csv"))
    assert series.warnings == ()


@pytest.mark.parametrize(
    "header",
    [
        "Tarih,B1 oturma (mm),B2 oturma (mm),B3 oturma (mm)",
        "Datum,Setzung B1 [mm],Setzung B2 [mm],Setzung B3 [mm]",
        "Fecha,B1_mm,B2_mm,B3_mm",
        "Date,B1 (mm),B2,B3",
        "Date,B1,B2,B3\n,mm,mm,mm",
        "Settlements in mm\nDate,B1,B2,B3",
    ],
)
def test_the_headers_of_a_column_per_point(tmp_path, header):
    same(read_series(written(tmp_path, WIDE, header)), read_series(DATA / "wide.csv"))


@pytest.mark.parametrize(
    "header",
    [
        "Pillar,12.04.2022,18.10.2022,11.04.2023,17.10.2023,16.04.2024",
        "Punkt,Höhe 12.04.22,Höhe 18.10.22,Höhe 11.04.23,Höhe 17.10.23,Höhe 16.04.24",
        "id,12-Apr-22 (m),18-Oct-22 (m),11-Apr-23 (m),17-Oct-23 (m),16-Apr-24 (m)",
        "id,H_20220412,H_20221018,H_20230411,H_20231017,H_20240416",
        "Nokta,2022-04-12,2022-10-18,2023-04-11,2023-10-17,2024-04-16,2024-10-15,2025-04-15",
        "id,4/12/2022,10/18/2022,4/11/2023,10/17/2023,4/16/2024",
    ],
)
def test_the_headers_of_a_column_per_date(tmp_path, header):
    same(read_series(written(tmp_path, BOOK, header)), read_series(DATA / "settlement_book.csv"))


def test_what_else_a_wide_table_holds(tmp_path):
    lines = [f"{row},{line},{20 + row % 7}.5,{row * 7}" for row, line in enumerate(WIDE.splitlines()[1:])]
    lines[-1] = "29,2024-07-22,0.1,destroyed,0.2,20.1,203"
    text = "\n".join(["No,Date,A (mm),B (mm),C (mm),Temperature,Days", *lines, "30,2024-07-29,,,,,"])
    result = analyze_series(*read_series(written(tmp_path, text)), seasonal="never")
    assert (result.points.ids, result.moved, result.missing) == (("A", "B", "C"), ["B"], ["B"])


def test_numbers_as_names_and_years_as_dates(tmp_path):
    series = read_series(written(tmp_path, WIDE, "Settlements in mm\nDate,101,102,103,104"))
    result = analyze_series(*series, seasonal="never")
    assert (result.moved, result.missing) == (["102"], ["104"])
    book = read_series(written(tmp_path, BOOK, "Point,2019,2020,2021,2022,2023"))
    assert analyze_series(*book).local[4, 2] == pytest.approx(-0.003, abs=2e-4)


def test_three_columns_per_point(tmp_path):
    rows = [line.split(",") for line in MOVES.splitlines()[1:]]
    lines = [",".join(one[1:] + other[2:]) for one, other in zip(rows[:30], rows[30:])]
    header = ",".join(["Date", *(f"{name} {axis} (mm)" for name in ("P1", "P2") for axis in "ENH")])
    result = analyze_series(*read_series(written(tmp_path, "\n".join([header, *lines]))))
    assert result.local == pytest.approx(analyze_series(*read_series(DATA / "displacements.csv")).local)


def test_three_coordinates_per_point(tmp_path):
    lines = [f"2024-01-0{day},500000.{day},4500000.2,10.1,500100.1,4500050.{day},11.1" for day in (1, 2)]
    text = "\n".join(["Date,P1 E,P1 N,P1 H,P2 E,P2 N,P2 H", *lines])
    points = read_series(written(tmp_path, text), crs="EPSG:5254").points
    assert (points.has_places, points.kind, points.findings) == (True, "projected", [])
    assert points.coordinates[-1] == pytest.approx([500100.1, 4500050.2, 11.1], abs=1e-6)


def test_a_workbook_with_dates_as_headers(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "a.xlsx"))
    sheet, (header, *rows) = book.CreateLayer("book"), [line.split(",") for line in BOOK.splitlines()]
    for place, title in enumerate(header):
        sheet.CreateField(ogr.FieldDefn(title, ogr.OFTReal if place else ogr.OFTString))
    for row in rows:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for place, cell in enumerate(row):
            feature.SetField(place, cell)
        sheet.CreateFeature(feature)
    del sheet, book
    same(read_series(tmp_path / "a.xlsx"), read_series(DATA / "settlement_book.csv"))


def test_displacements_beside_coordinates_that_never_change(tmp_path):
    lines = [f"{line},{100 * int(line[1])}.5,7.25" for line in MOVES.splitlines()[1:]]
    result = analyze_series(
        *read_series(written(tmp_path, "\n".join(["id,date,dE (mm),dN (mm),dH (mm),x,y", *lines])))
    )
    assert (result.moved, result.points.coordinates[1, 0]) == (["P1"], pytest.approx(200.5, abs=0.002))


def test_settlement_that_counts_as_positive_sinks(tmp_path):
    lines = [f"S1,2024-{month:02}-01,{month - 1}.0" for month in range(1, 13)]
    series = read_series(written(tmp_path, "\n".join(["id,date,Settlement (mm)", *lines])))
    assert analyze_series(*series).local[0, 2] == pytest.approx(-0.012, abs=2e-4)


def test_references_with_no_positions_fix_a_shift():
    result = analyze_series(*read_series(DATA / "displacements.csv"), reference="P2")
    assert (result.datum_used, result.local[0, 0]) == ("translation", pytest.approx(0.02, abs=0.002))


@pytest.mark.parametrize(
    ("text", "header", "code"),
    [
        (WIDE, "Date,B1,B2,B3", "series_in_millimetres"),
        (MOVES, "id,date,dE,dN,dH", "series_in_millimetres"),
        (MOVES, "nokta,tarih,dX (mm),dY (mm),dZ (mm)", "axis_order"),
        (WIDE, "Date,along (mm),across (mm),plumb (mm)", "columns_as_points"),
        (MOVES + "P1,29.07.2024,-9999,-9999,-9999\n", None, "fill_values"),
        (MOVES + "P2,29.07.2024,0,0,0\n", None, None),
    ],
    ids=range(6),
)
def test_what_is_in_doubt(tmp_path, text, header, code):
    assert read_series(written(tmp_path, text, header)).points.findings == ([code] if code else [])


def test_points_that_were_picked_as_coordinates():
    result = run("analyzeseries", INPUT=DATA / "wide.csv", INPUT_COORDS=["B1 (mm)", "B2 (mm)", "B3 (mm)"])
    assert "points_as_coordinates" in result.codes


@pytest.mark.parametrize(
    ("text", "header", "cause"),
    [
        (MOVES, "id,date,a,b,c", "dE, dN, dH"),
        (MOVES, "id,date,dE (mm),a,dH (mm)", "the other is missing"),
        (WIDE, "Date,B1 (mm),B1 (cm),B3 (mm)", "could both be meant"),
        (WIDE.replace("-6.7", "oops"), None, "row 30: 'oops'"),
    ],
    ids=range(4),
)
def test_refusals(tmp_path, text, header, cause):
    with pytest.raises(GeoTLSError, match=cause):
        read_series(written(tmp_path, text, header))


def test_a_point_that_the_list_lacks_is_named():
    with pytest.raises(GeoTLSError, match="B3 not found"):
        read_series(DATA / "wide.csv", places=Points([[0, 0], [5, 5]], ["B1", "B2"]))


def test_two_digit_years():
    result = run("analyzeseries", INPUT=DATA / "two_digit_years.csv", SEASONAL=1)
    row = result.by_id()["P2"]
    assert (row["first_date"], row["last_date"], result["FINDINGS"]) == ("2024-03-01", "2024-04-29", "")
    assert row["v"] == pytest.approx(0.136, abs=0.004)


@given(
    st.dates(date(1975, 1, 1), date(2020, 1, 1)),
    st.sampled_from([1, 7, 30, 91]),
    st.sampled_from(
        ["%d.%m.%y", "%d/%m/%y", "%m/%d/%y", "%y.%m.%d", "%y-%m-%d", "%d-%b-%y", "%d.%m.%y 06:00"]
    ),
)
def test_short_years_are_right_or_told(first, every, form):
    days = [first + timedelta(every * number) for number in range(40)]
    with feedback.recording() as heard:
        read = day_numbers([day.strftime(form) for day in days])
    assert heard or list(map(iso_text, read)) == list(map(str, days))
    assert not (heard and form.startswith("%d."))


def test_the_months_of_five_languages():
    texts = ["3 März 2024", "3 juil. 2024", "3 juin 2024", "3 de agosto de 2024", "3 Ekim 2024", "3. Dez. 24"]
    assert [iso_text(day)[5:7] for day in day_numbers(texts)] == ["03", "07", "06", "08", "10", "12"]
    assert np.ptp(day_numbers(texts)) < 365
