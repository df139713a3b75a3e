"""Real files against the instruments' own coordinates, and each format's rarer records."""

import math

import numpy as np
import pytest

from geotls.geotls_plugin import GeoTLSError, adjust_terrestrial, read_observations, read_points
from support.field_writers import m5, m5_point, m5_record, saved, sdr_record, survey, text_of
from support.running import run

NIKON = "CO,Nikon RAW data format V2.00\nCO,Dist Units: Metres\nCO,Angle Units: Gons\n"
RW5 = "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1\nOC,OPS,N 0.0,E 0.0,EL10.0\nLS,HI1.5,HR1.2\n"
SDR = "00NMSDR33 V04-04.02     20-Mar-24 09:00 213111"
GTS7 = "UNITS   M,G\nSTN     S,1.500,\n"


def read(tmp_path, text):
    return read_observations(
        saved(tmp_path, "a.txt", text if isinstance(text, (str, bytes)) else text_of(text))
    )


def values(book):
    return dict(zip(book.observations.labels, book.observations.values.round(5).tolist()))


def polar(book, zero=0.0):
    """Plain trigonometry from the one station, whose circle has its 0 at the bearing ``zero`` in degrees."""
    rows, found = book.observations, {}
    for row in np.flatnonzero(np.array(rows.types) == "slope_distance"):
        hz, v, slope = (rows.values * rows.factors)[row - 2 : row + 1]
        hz, level = hz + math.radians(zero), slope * math.sin(v)
        step = level * math.sin(hz), level * math.cos(hz), slope * math.cos(v) + rows.hi[row] - rows.ht[row]
        bend = [0, 0, (1 - 0.13) * level**2 / (2 * 6.378e6)]  # curvature and refraction
        found[rows.to_ids[row]] = np.add(book.positions[rows.from_ids[row]], step) + bend
    return found


@pytest.mark.parametrize(
    ("name", "count", "rounding"), [("180416-1.m5", 19, 0.001), ("trimmed_260215.jxl", 3, 0.0005)]
)
def test_the_sights_give_the_instruments_own_coordinates(public, name, count, rounding):
    book = read_observations(public / "field-files/other-makers" / name)
    zero = -book.observations.values[0] if name.endswith("jxl") else 0  # the backsight is due north
    ours = polar(book, zero)
    assert (len(ours), book.findings) == (count, [])
    assert np.array(list(ours.values())) == pytest.approx(
        np.array([book.positions[n] for n in ours]), abs=rounding
    )


def test_a_real_sdr_files_check_sights_meet_its_control(public):
    book = read_observations(public / "field-files/other-makers/focus6.sdr")
    ours = polar(book)
    assert [ours["1011"], ours["1012"]] == pytest.approx(
        np.array([book.positions["101"], book.positions["102"]]), abs=0.0025
    )
    assert (book.fixed_plane, book.findings) == (["202", "101"], [])


def test_a_real_traverse_in_us_feet_reaches_its_occupied_points(public):
    book = read_observations(public / "field-files/other-makers/Trav_19leg.rw5")
    assert (book.findings, len(book.dates)) == (["sights_left_out"], 3)
    assert "547, 548, 555, 556" in book.warnings[0]  # the field program garbled them
    rows, misses = book.observations, {}
    for row in np.flatnonzero(np.array(rows.types) == "slope_distance"):
        if all(ends := [book.positions.get(name) for name in (rows.from_ids[row], rows.to_ids[row])]):
            level = rows.values[row] * math.sin(math.radians(rows.values[row - 1]))
            miss = abs(level - math.dist(ends[0][:2], ends[1][:2]))
            misses[rows.to_ids[row]] = min(miss, misses.get(rows.to_ids[row], 1))
    assert (len(misses), max(misses.values())) == (20, pytest.approx(0, abs=0.001))
    assert len(adjust_terrestrial(rows, book.stations).points) > 100


@pytest.mark.parametrize(
    ("name", "points", "day"),
    [
        ("20151125.sdr", 15, "2015-11-25"),
        ("jkv.gts7", 5, "2007-03-15"),
        ("nikon_raw_v200.raw", 83, "2010-02-04"),
    ],
)
def test_real_polar_surveys_are_adjusted_as_they_are(public, name, points, day):
    path = public / "field-files/other-makers" / name
    assert [str(day) for day in read_observations(path).dates] == [day]
    assert len(run("adjustterrestrial", OBSERVATIONS=path).rows()) == points


def test_nikon_reads_the_backsight_before_it_sets_the_circle(tmp_path):
    sights = "F1,,1.3,50.0,13.0,99.0,9:00\nF2,B,1.3,50.0,213.002,301.0,9:00\n*SS,C,1.3,9.0,1.0,90.0,9:00,\n"
    book = read(tmp_path, NIKON + f"ST,S,,B,,1.5,120.0,120.0\n{sights}CP,C,,1.3,20.0,150.0,98.0,9:00,\n")
    assert list(values(book).values()) == [120.001, 99, 50, 150, 98, 20]


@pytest.mark.parametrize(("zero", "first", "second"), [("Horizon", 398, 202), ("Compass", -2, -2)])
def test_nikons_vertical_angles_from_the_horizon(tmp_path, zero, first, second):
    sights = f"F1,B,1.3,50.0,10.0,{first},9:00\nF2,B,1.3,50.0,210.0,{second},9:00\n"
    sights += f"SS,B,1.3,50.0,10.0,{first},9:00,\n"  # their mean
    book = read(tmp_path, NIKON + f"CO,Zero VA: {zero}\nST,S,,,,1.5,0,0\n" + sights)
    assert (list(values(book).values()), book.details["readings"].tolist()) == ([10, 102, 50], [2, 2, 2])


def test_a_circle_that_is_set_anew_at_an_unnamed_station_begins_another(tmp_path):
    sight = "SS,{},2.0,12.0,104.0,99.0,11:50:34,\n"
    typed = "CO,TI  INPUT   th   2.000 m    ih   {} m\nCO,TI  HOLD    Hz   0.0000 grd\n"
    book = read(tmp_path, NIKON + typed.format(1.5) + sight.format(1) + typed.format(1.48) + sight.format(2))
    assert (book.observations.from_ids[::3], book.observations.hi[::3].tolist()) == (
        ["a_1", "a_2"],
        [1.5, 1.48],
    )
    assert book.findings == ["station_unnamed"]


@pytest.mark.parametrize("text", [NIKON.replace("Metres", "Links"), "JB,NMa\nOC,OP1,N 1.0,E 2.0\n"])
def test_units_are_never_guessed(tmp_path, text):
    with pytest.raises(GeoTLSError, match="line 2: .*(not known|has not given its units)"):
        read(tmp_path, text)


@pytest.mark.parametrize("angle", ["AR70", "AL340", "DR260", "DL140", "AZ160", "BRS40.0E"])
def test_rw5s_kinds_of_horizontal_angle(tmp_path, angle):
    book = read(tmp_path, RW5 + f"SP,PNB,N 0.0,E 9.0\nBK,OPS,BPB,BS100,BC10\nTR,OPS,FPC,{angle},VA2,SD30\n")
    assert list(values(book).values()) == [10, 70, 98, 30]
    assert book.fixed_plane == ["S", "B"]


def test_rw5s_new_backsight_deleted_point_and_vectors(tmp_path):
    sight = "SS,OPS,FP{},AR{},ZE100,SD30\n"
    text = RW5 + "BK,OPS,BPN,BS0,BC0\n" + sight.format("A", 5) + sight.format("B", 9) + "DP,PNB\n"
    text += (
        "BK,OPS,BPN,BS0,BC0\n" + sight.format("B", 20) + "BK,OPS,BPA,BS5,BC0\nSS,OPS,FPC,AR30,CE2.0,HD40\n"
    )
    book = read(tmp_path, text + "G1,BPS,PNG,DX1.0,DY2.0,DZ3.0\n--GS,PNG,N 5.0,E 6.0,EL7.0,--\n")
    rows = book.observations
    directions = [
        (to, in_set, value) for to, in_set, value in zip(rows.to_ids, rows.sets, rows.values) if in_set
    ]
    assert directions == [("A", "1", 5), ("B", "1", 20), ("A", "2", 0), ("C", "2", 30)]
    assert values(book)["S–C height_difference"] == 2.3
    assert (book.findings, book.positions["G"]) == (["sights_left_out"], (6, 5, 7))


def test_sdrs_deleted_bad_and_corrected_records(tmp_path):
    def sight(kind, target, hz):
        return sdr_record(kind, ["S", target], [30, 2, hz])

    lines = [SDR, "01NM:" + " " * 44 + "32", sdr_record("02TP", ["S"], [0, 0, 0, 1.5])]
    lines += [sdr_record("04NM", [], [0.001, 0.002]), sdr_record("07TP", ["S", "A"], [110, 10])]
    lines += [sight("09F1", "A", 10), sight("09MC", "A", 110), "DD" + sight("09F1", "B", 20)]
    lines += [
        "12SC" + "S".rjust(16) + "  1  12",
        sight("09F1", "B", 30),
        sdr_record("09MC", ["S", "C"], [40, 97, 150]),
    ]
    book = read(tmp_path, [*lines, sdr_record("11TP", ["S", "D"], [1, 2, 3])])
    assert list(values(book).values()) == [10.002, 98.001, 30, 50, 97, 40]
    assert (book.observations.hi[::3].tolist(), book.findings) == ([1.5, 0], ["sights_left_out"])


def test_sdrs_code_page_transmission_and_late_station(tmp_path):
    lines = [
        "\x02",
        SDR,
        sdr_record("09F1", ["Столб", "Крыша"], [30, 99, 10]),
        sdr_record("02RS", ["Столб"], [1, 2, 3, 1.6]),
    ]
    book = read(tmp_path, text_of([*lines, "\x0312345"]).encode("cp1251"))
    assert (book.observations.labels[0], book.observations.hi[0]) == ("Столб–Крыша direction", 1.6)
    assert (book.positions, book.findings) == ({"Столб": (2, 1, 3)}, [])
    assert read(tmp_path, lines).findings == ["cut_short"]


def test_gts7s_offsets_and_reduced_sights(tmp_path):
    text = (
        GTS7 + "SS      A,1.200,\nSD      0.0,100.0,2.0\nOFFSET  1.0,4.0,12.0\n"
        "SS      B,,\nHD      -50.0,20.0,1.0\n"
    )
    book = read(tmp_path, text + "SS      C,1.200,\n")
    expected = [math.atan2(4, 3) * 200 / math.pi, math.atan2(5, 12) * 200 / math.pi, 13, 350, 20, 1.3]
    assert (book.observations.values, book.findings) == (pytest.approx(expected), ["cut_short"])


@pytest.mark.parametrize(
    ("backsight", "told"), [("130.0,240.0", []), ("140.0,230.0", []), ("150.0,200.0", ["axis_order"])]
)
def test_the_directions_show_which_of_gts7s_coordinates_is_east(tmp_path, backsight, told):
    azimuth = math.atan2(30, 40) * 200 / math.pi
    book = read(
        tmp_path,
        GTS7 + f"XYZ     100.0,200.0,0.0\nBKB     B,{azimuth:.4f},0.0\n"
        f"XYZ     {backsight},0.0\nBS      B,1.2\nHV      0.0,100.0\n",
    )
    assert (book.positions["S"][:2], book.findings) == (
        (200, 100) if backsight[:3] == "140" else (100, 200),
        told,
    )


def test_an_m5_stationing_comes_before_its_station(tmp_path):
    def sight(code, name, hz, vertical=("V1", "99.0", "gon")):
        return m5_point(code, name, ("SD", "30.0", "m"), ("Hz", hz, "gon"), vertical)

    def stationing(name, height):
        yield from (m5_record("TI", "UN STAT"), sight("A", "P", "10.0"), sight("B", "Q", "110.0"))
        yield m5_point("S", name, ("Y", "1.0", "m"), ("X", "2.0", "m"), ("Z", "3.0", "m"))
        yield from (
            m5_record("TI", "", None, ("Om", "300.0", "gon")),
            m5_record("TI", "INPUT", ("ih", height, "m")),
        )

    lines = [*stationing("S1", "1.5"), sight("", "R", "20.0", ("V4", "100.0", "%")), *stationing("S2", "1.6")]
    lines += [m5_point("", "R", ("HD", "20.0", "m"), ("Hz", "5.0", "gon"), ("Z", "4.5", "m")), "END"]
    book = read(tmp_path, lines)
    rows, found = book.observations, values(book)
    assert [found[f"S1–{name} direction"] for name in "PQR"] == [310, 10, 20]
    assert (found["S1–R zenith_angle"], found["S2–R height_difference"]) == (50, 1.5)
    assert (rows.hi[[0, 9]].tolist(), set(rows.sets), book.findings) == ([1.5, 1.6], {"1", "2", ""}, [])


def jobxml(*points, applies="true"):
    head = f'<JOBFile><FieldBook><AtmosphereRecord ID="1"><PPM>100</PPM><ApplyPPMToRawDistances>{applies}'
    head += '</ApplyPPMToRawDistances></AtmosphereRecord><StationRecord ID="2"><StationName>S</StationName>'
    head += '<AtmosphereID>1</AtmosphereID></StationRecord><TargetRecord ID="3"><PrismConstant>-0.03'
    circle = (
        "<Circle><HorizontalCircle>9</HorizontalCircle><VerticalCircle>90</VerticalCircle><EDMDistance>100"
    )
    sight = f"{circle}</EDMDistance></Circle><StationID>2</StationID><TargetID>3</TargetID></PointRecord>"
    sights = [f"<PointRecord><Name>{name}</Name>{more}{sight}" for name, more in points]
    return [f"{head}</PrismConstant></TargetRecord>", *sights, "</FieldBook></JOBFile>"]


@pytest.mark.parametrize(("applies", "slope"), [("true", 99.98), ("false", 99.97)])
def test_jobxmls_corrections_deletions_and_offsets(tmp_path, applies, slope):
    points = [("A", ""), ("B", "<Deleted>true</Deleted>"), ("C", "<Method>DistanceOffset</Method>")]
    book = read(tmp_path, jobxml(*points, ("A", "<Method>MeanTurnedAngle</Method>"), applies=applies))
    assert (list(values(book).values()), book.details["readings"].tolist()) == ([9, 90, slope], [1, 1, 1])
    assert (book.findings, "vector: 4." in book.warnings[0]) == (["sights_left_out"], True)


def test_a_jobxml_sight_whose_target_record_is_lost_is_refused(tmp_path):
    with pytest.raises(GeoTLSError, match="line 2: This JobXML record is damaged"):
        read(tmp_path, text_of(jobxml(("A", ""))).replace('ID="3"', 'ID="4"'))


def test_the_latest_given_coordinates_count_and_a_check_sight_does_not(tmp_path):
    text = (
        NIKON + "MP,A,,1.0,2.0,3.0,\nMP,A,,5.0,6.0,7.0,\nMC,A,,5.1,6.1,7.1,\n"
        "MC,B,,1.0,1.0,1.0,\nMC,B,,1.002,1.0,1.0,\n"
    )
    points = read_points(saved(tmp_path, "a.raw", text))
    assert points.coordinates == pytest.approx(np.array([[6, 5, 7], [1, 1.001, 1]]))
    assert (points.findings, points.warnings[0].ids) == (["stored_twice"], ("A",))


def test_stations_that_were_all_left_at_zero_have_no_coordinates(tmp_path):
    stands = [stand._replace(place=(0, 0, 0)) for stand in survey()[0]]
    book = read(tmp_path, m5(stands))
    assert list(book.positions) == ["100"]
    assert len(adjust_terrestrial(book.observations, book.stations).points) == 20


def test_a_foot_that_does_not_say_which_is_that_of_the_crs(tmp_path):
    text = (
        GTS7.replace("M,G", "F,G")
        + "XYZ     6480000.0,1850000.0,300.0\nSS      A,5.0,\nSD      1.0,99.0,100.0\n"
    )
    path = saved(tmp_path, "a.gt7", text)
    result = run("importobservations", INPUT=path, CRS="EPSG:2229", STATIONS="memory:")
    assert result.array("x y", "STATIONS")[0] == pytest.approx([6480000, 1850000], abs=1e-6)
    assert read_points(path, crs="EPSG:2229").coordinates[0, :2] == pytest.approx(
        [6480000, 1850000], abs=1e-6
    )


def test_gts7s_free_station_is_named_after_its_sights(tmp_path):
    resection = "RES_OBS A,1.200\nSD      10.0,99.0,20.0\nRES_OBS B,1.300\nSD      110.0,101.0,30.0\n"
    later = "STN     F,1.600,\nXYZ     1.0,2.0,3.0\nSS      C,1.400,\nSD      5.0,100.0,9.0\n"
    later += "MLM     A,B,1.0,1.0,1.0\n"
    book = read(tmp_path, GTS7 + resection + later)
    rows = book.observations
    assert (set(rows.from_ids), rows.sets[::3], rows.ht[2::3].tolist()) == (
        {"F"},
        list("112"),
        [1.2, 1.3, 1.4],
    )
    assert (set(rows.hi), book.positions["F"], book.findings) == ({1.6}, (1, 2, 3), [])
    assert read(tmp_path, "UNITS   M,G\n" + later + resection).findings == ["sights_left_out"]


@pytest.mark.parametrize("places", [("10.0,40.0", "50.0,10.0"), ("40.0,10.0", "10.0,50.0")])
def test_two_targets_show_which_coordinate_is_east_where_the_station_has_none(tmp_path, places):
    text = "SS      A,1.2,\nSD      0.0,100.0,30.0\nXYZ     {},0.0\n"
    text += "SS      B,1.2,\nSD      100.0,100.0,40.0\nXYZ     {},0.0\n"
    book = read(tmp_path, GTS7 + text.format(*places))
    assert (book.positions["A"], book.findings) == ((10, 40, 0), [])


def test_jobxmls_levels_lasers_and_changed_weather_are_told(tmp_path):
    air = "<Pressure>1000</Pressure><Temperature>{}</Temperature>"
    for degrees, told in ((12, []), (25, ["correction_not_applied"])):
        text = text_of(jobxml(("A", air.format(degrees)))).replace("<PPM>", air.format(10) + "<PPM>")
        assert read(tmp_path, text).findings == told
    for tag in ("LevelData", "LaserOffset"):
        text = text_of(jobxml(("A", ""))).replace("</Field", f"<PointRecord><{tag}/></PointRecord></Field")
        assert read(tmp_path, text).findings == ["sights_left_out"]


def test_a_last_remark_with_no_line_end_is_not_cut(tmp_path):
    assert read(tmp_path, RW5 + "SS,OPS,FPA,AR1.0,ZE99.0,SD5.0\n--HRMS:0.006\n--TM10:52:02").findings == []


def test_a_level_sight_of_no_length_is_only_a_direction(tmp_path):
    book = read(tmp_path, RW5 + "BD,OPS,FPA,AR1.0,ZE100.0000,SD0.000\nSS,OPS,FPB,AR2.0,ZE99.0,SD0.000\n")
    assert values(book) == {"S–A direction": 1, "S–B direction": 2, "S–B zenith_angle": 99}


def test_a_real_rw5_traverse_adjusts_to_the_precision_of_a_total_station(public):
    book = read_observations(public / "field-files/other-makers/Trav_19leg.rw5")
    assert adjust_terrestrial(book.observations, book.stations).variance_factor < 4
