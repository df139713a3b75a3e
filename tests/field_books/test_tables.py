"""Observations in the tables that people keep by hand."""

from datetime import date
from pathlib import Path

import numpy as np
import pytest

from geotls.geotls_plugin import GeoTLSError, Points, adjust_terrestrial, read_observations
from support.field_writers import saved
from support.running import make_layer, run

DATA = Path(__file__).parent / "data"
SIGHTS = [("direction", 10), ("zenith_angle", 99), ("slope_distance", 50)]


def read(tmp_path, text, **options):
    return read_observations(saved(tmp_path, "a.csv", text), **options)


def rows_of(book):
    return list(zip(book.observations.types, book.observations.values.round(6).tolist()))


def lines_of(book):
    rows = book.observations
    return list(zip(rows.from_ids, rows.to_ids, rows.values.round(6).tolist()))


@pytest.mark.parametrize("name", ["field_book", "turkish_header", "turkish_types"])
def test_one_survey_under_other_names(name):
    ours, plain = (read_observations(DATA / f"{stem}.csv") for stem in (name, "station_target"))
    assert (ours.findings, ours.observations.labels, rows_of(ours)) == (
        [],
        plain.observations.labels,
        rows_of(plain),
    )
    assert (ours.observations.hi[0], ours.observations.ht[0], len(ours.observations)) == (0.238, 0.196, 63)
    assert len(run("adjustterrestrial", OBSERVATIONS=DATA / f"{name}.csv").rows()) == 8


@pytest.mark.parametrize("name", ["levelling_german", "levelling_with_type"])
def test_levelling_under_other_names(name):
    book = read_observations(DATA / f"{name}.csv")
    assert (lines_of(book)[1], book.observations.lengths[1], book.findings) == (
        ("BM2", "BM3", -2.4567),
        820,
        [],
    )


@pytest.mark.parametrize(
    "header",
    [
        "Durulan;Bakılan Nokta;Yatay Açı (grad);Düşey Açı;Eğik Mesafe;Alet Yüksekliği;Prizma Yüksekliği",
        "Standpunkt;Zielpunkt;Hz [gon];V [gon];Schrägstrecke [m];i;t",
        "Station;Point visé;Angle horizontal (gr);AV;Distance inclinée;Hauteur instrument;Hauteur prisme",
        "Estación;Punto;Ángulo horizontal (g);Ángulo cenital;Distancia;Altura instrumento;Altura prisma",
        "Survey of the wall\nAt;To;HA_gon;ZA;Slope dist;IH;TH",
    ],
)
def test_a_row_per_sight_in_five_languages(tmp_path, header):
    book = read(tmp_path, f"{header}\nS;A;10,0;99,0;50,0;1,5;1,2\n")
    assert (rows_of(book), book.observations.units[0], book.findings) == (SIGHTS, "gon", [])
    assert (book.observations.labels[0], book.observations.hi[0], book.observations.ht[0]) == (
        "S–A direction",
        1.5,
        1.2,
    )


@pytest.mark.parametrize(
    "names",
    [
        "Richtung,Zenitwinkel,Schrägstrecke,Höhenunterschied",
        "direction,angle zénithal,distance inclinée,dénivelée",
        "dirección,ángulo cenital,distancia inclinada,desnivel",
        "Hz,V,SD,dH",
    ],
)
def test_the_names_of_types(tmp_path, names):
    rows = "".join(
        f"{name},S,A,99,{unit}\n" for name, unit in zip(names.split(","), ["gon", "gon", "m", "m"])
    )
    types = read(tmp_path, "Typ,Von,Nach,Wert,Einheit\n" + rows).observations.types
    assert types == ["direction", "zenith_angle", "slope_distance", "height_difference"]


@pytest.mark.parametrize(
    "text",
    [
        "station,target,Hz,V,SD,hi,ht\nS,,,,,1.5,\n,A,10.001,99.002,50,,1.2\n,,209.999,301.002,50,,\n",
        "station,target,Hz I,Hz II,V I,V II,SD,hi,ht\nS,A,10.001,209.999,99.002,301.002,50,1.5,1.2\n",
        "station,target,Hz (gon),elevation angle,SD (ft),hi (m),ht (m)\nS,A,10,1,164.04199475,1.5,1.2\n",
    ],
)
def test_the_layouts_of_a_field_book(tmp_path, text):
    book = read(tmp_path, text)
    assert (rows_of(book), book.observations.units[0], book.findings) == (SIGHTS, "gon", [])
    assert (book.observations.hi[2], book.observations.ht[2]) == (1.5, 1.2)


@pytest.mark.parametrize(("unit", "direction"), [("gon", 10.3), ("deg", 10.3), ("dms", 10.5)])
def test_an_unknown_unit_of_angle_is_asked_for_and_the_advice_leads_on(tmp_path, unit, direction):
    text = "station,target,Hz,V,SD\nS,A,10.3000,95.0000,50.000\n"
    with pytest.raises(GeoTLSError, match=rf"'Hz \({unit}\)'"):
        read(tmp_path, text)
    rows = read(tmp_path, text.replace("Hz", f"Hz ({unit})")).observations
    assert (rows.values[0], rows.units[1]) == (pytest.approx(direction), "gon" if unit == "gon" else "deg")


def test_degrees_show_themselves_by_their_marks_or_by_both_ends(tmp_path):
    marked = read(tmp_path, "station,target,Hz,V,SD\nS,A,10-30-00,95°15'00,50.0\n")
    both = read(tmp_path, "station,target,Hz,V,SD\nS,A,10.5,95.25,50.0\nA,S,20.75,84.75,50.0\n")
    for book in (marked, both):
        assert (book.observations.values[:2].tolist(), book.observations.units[0]) == ([10.5, 95.25], "deg")


def test_a_traverse_of_angles_and_a_book_of_azimuths(tmp_path):
    text = "station,backsight,foresight,angle (gon),distance\nB,A,C,300,30\nC,B,D,300,40\n"
    control = Points([[0, -50], [0, 0]], ["A", "B"])
    for book in (read(tmp_path, text), read(tmp_path, "from,to,azimuth (gon),HD\nB,C,100,30\nC,D,200,40\n")):
        held = [name for name in "AB" if name in book.observations.to_ids + book.observations.from_ids]
        points = adjust_terrestrial(book.observations, control, fixed=held, reduction=False).points
        assert points.coordinates[points.ids.index("D")] == pytest.approx([30, -40])


def test_a_station_that_is_occupied_again_has_a_new_set_unless_the_table_was_sorted(tmp_path):
    def sets(stations):
        rows = "".join(f"{station},T{row},{row}0.5\n" for row, station in enumerate(stations))
        return "".join(read(tmp_path, "station,target,Hz (gon)\n" + rows).observations.sets)

    assert (sets("AABBAA"), sets("ABABAB")) == ("112233", "111222")


@pytest.mark.parametrize(
    "text",
    [
        "Point,BS,IS,FS,Distance,RL\nA,1.500,,,,100\nTP1,1.400,,1.200,40,100.3\nX,,0.900,,,100.8\nB,,,1.000,60,100.7\n",
        "Nokta No;Geri;Orta;İleri;Mesafe\nA;1500;;;\n;1400;;1200;40\nX;;900;;\nB;;;1000;60\n",
        "Punkt;Rückblick;Zwischenblick;Vorblick;Strecke\nA;1,5;;;\nWP1;;;1,2;40\nWP1;1,4;;;\nX;;0,9;;\nB;;;1,0;60\n",
    ],
)
def test_a_levelling_book_with_a_row_per_point(tmp_path, text):
    book = read(tmp_path, text)
    points = adjust_terrestrial(book.observations, Points([[100.0]], ["A"]), fixed="A").points
    heights = dict(zip(points.ids, points.coordinates[:, 0]))
    assert ([heights["X"], heights["B"]], book.findings) == (pytest.approx([100.8, 100.7]), [])
    assert book.observations.lengths[[0, 2]].tolist() == [40, 60]


def test_a_levelling_books_turning_points_and_new_lines(tmp_path):
    text = "point,back,fore\nA,1.5,\nTP1,1.4,1.2\n7,1.3,1.0\nB,,1.1\nC,2.0,\nTP1,1.0,1.0\nA,,1.5\n"
    assert lines_of(read(tmp_path, text)) == [("A", "7", 0.7), ("7", "B", 0.2), ("C", "A", 0.5)]
    assert lines_of(read(tmp_path, text, benchmarks="A,B")) == [("A", "B", 0.9), ("C", "A", 0.5)]
    with pytest.raises(GeoTLSError, match="row 2 .B.: This reading has no backsight before it"):
        read(tmp_path, "point,back,fore\nB,1.5,1.2\nC,1.4,1.0\n")
    assert lines_of(read(tmp_path, "from,to,back,fore\nA,B,1.5,1.2\n")) == [("A", "B", 0.3)]


@pytest.mark.parametrize("back", [-1.502, 1.502])
def test_both_runs_of_a_line_in_one_row(tmp_path, back):
    book = read(tmp_path, f"from,to,dh forward,dh return,length (km)\nA,B,1.5,{back},0.4\n")
    assert (lines_of(book), book.observations.lengths[1]) == ([("A", "B", 1.5), ("B", "A", -1.502)], 400)


@pytest.mark.parametrize(
    ("name", "height"), [("levelled_heights", 102.25), ("face_two", 107.846), ("over_400", 107.846)]
)
def test_angles_and_heights_as_they_were_read(name, height):
    book = read_observations(DATA / f"{name}.csv")
    station = Points([[0.0, 0.0, 100.0]], ["A"])
    points = adjust_terrestrial(book.observations, station, fixed="A", reduction=False).points
    assert (points.coordinates[points.ids.index("B"), -1], book.findings) == (
        pytest.approx(height, abs=5e-4),
        [],
    )


def test_a_direction_is_in_the_face_of_its_zenith_angle(tmp_path):
    rows = [("A", 210, 301), ("B", 20, 99), ("B", 220, 301), ("C", 30, 99), ("C", 30, 301)]
    text = "".join(f"direction,S,{to},{hz},gon\nzenith,S,{to},{v},gon\n" for to, hz, v in rows)
    found = read(tmp_path, "type,from,to,value,unit\n" + text).observations.values
    assert found.reshape(-1, 2).T.tolist() == [[10, 20, 20, 30, 30], [99] * 5]


def test_an_elevation_angle_is_told_and_the_advice_leads_on(tmp_path):
    text = (DATA / "elevation.csv").read_text()
    with pytest.raises(GeoTLSError, match="row 4 .*may be an elevation angle.* elevation_angle"):
        read(tmp_path, text)
    assert rows_of(read(tmp_path, text.replace("zenith", "elevation")))[2] == ("zenith_angle", 105)
    assert read(tmp_path, text.replace("-5", "5")).findings == ["elevation_angles"]
    assert read(tmp_path, "type,from,to,value,unit\ndirection,A,B,385.7,deg\n").findings == [
        "angle_unit_doubtful"
    ]


def test_two_campaigns_in_one_table_are_told(tmp_path):
    book = read_observations(DATA / "two_campaigns.csv")
    assert (book.findings, book.dates) == (["several_dates"], (date(2024, 4, 10), date(2024, 10, 12)))
    assert "several_dates" in run("adjustterrestrial", OBSERVATIONS=DATA / "two_campaigns.csv").codes
    two_days = (DATA / "two_campaigns.csv").read_text().replace("10-12", "04-11")
    assert read(tmp_path, two_days).findings == []


def test_a_levels_height_of_collimation_is_no_instrument_height(tmp_path):
    rows = read(tmp_path, "from,to,BS,HI,FS,dh\nA,B,1.5,101.5,1.2,0.3\n").observations
    assert (rows.values[0], np.isnan(rows.hi[0])) == (0.3, True)


def test_a_layer_of_sights():
    layer = make_layer(
        station=["S", "S"], target=["A", "B"], hz=[0.0, 390.0], v=[100.0, 100.0], sd=[5.0, 5.0]
    )
    places = run("adjustterrestrial", OBSERVATIONS=layer).array("x y")
    assert np.linalg.norm(places[1] - places[2]) == pytest.approx(10 * np.sin(np.pi / 40), abs=1e-5)


def test_what_is_not_understood_is_named(tmp_path):
    with pytest.raises(GeoTLSError, match="The fields a, b, c are not those of observations"):
        read(tmp_path, "a,b,c\nS,A,1.5\n")
    with pytest.raises(GeoTLSError, match="slope_distance or horizontal_distance"):
        read(tmp_path, "type,from,to,value\nmesafe,S,A,10.5\n")
    assert read(tmp_path, "station,target,Hz (gon),Vert,SD\nS,A,10.5,99.5,50.5\n").findings == [
        "fields_not_read"
    ]
