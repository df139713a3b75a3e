"""A guess that could change the verdict is right, or it is told. A plain list gives no warning."""

from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotls.geotls_plugin import Points, analyze_deformation, read_points
from geotls.geotls_plugin.coordinates.matching import id_list, warn_of_near_ids
from geotls.processing_provider.compat import new_field
from support.running import EXAMPLES, GURPINAR, MEMORY, TRABZON, point_layer, refusal, run

LISTS = Path(__file__).parent / "lists"
PLACES = np.array(
    [
        [1000, 1000, 50],
        [1400, 1000, 52],
        [1400, 1400, 55],
        [1000, 1400, 51],
        [1200, 1150, 53],
        [1150, 1250, 54.0],
    ]
)
SUNK = PLACES - np.outer([0, 0, 0, 0, 1, 0], [0, 0, 0.1])


def pair(name):
    return {"EPOCH1": LISTS / f"{name}1.csv", "EPOCH2": LISTS / f"{name}2.csv", "SIGMA": 0.002}


def rewritten(folder, name, old, new):
    """A pair of lists with one text in place of another."""
    inputs = pair(name)
    for key in ("EPOCH1", "EPOCH2"):
        text = inputs[key].read_text()
        inputs[key] = folder / inputs[key].name
        inputs[key].write_text(text.replace(old, new), encoding="utf-8")
    return inputs


def save(folder, text, name="list.csv"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def listing(header, ids, places, sign=","):
    rows = [sign.join([name, *(f"{value:.3f}" for value in row)]) for name, row in zip(ids, places)]
    return "\n".join([header, *rows, ""])


@pytest.mark.parametrize(("name", "sinking"), [("level", 0.1), ("inmm", 0.1), ("feet", 0.03048)])
def test_headers_that_are_understood(name, sinking):
    result = run("deformationanalysis", **pair(name))
    assert (result["MOVED"], result["WARNINGS"]) == ("E", "")
    assert result.by_id()["E"]["d"] == pytest.approx(sinking, abs=1e-6)


def test_a_height_of_an_unknown_name(tmp_path):
    inputs = rewritten(tmp_path, "level", "Level", "Pegel")
    assert "the numbers in 'Pegel' are not used" in run("deformationanalysis", **inputs)["WARNINGS"]
    assert ".csv" not in run("deformationanalysis", **inputs, DIMENSION=2)["WARNINGS"]
    picks = {f"EPOCH{number}_COORDS": ["Easting", "Northing", "Pegel"] for number in (1, 2)}
    picked = run("deformationanalysis", **inputs, **picks)
    assert (picked["MOVED"], picked["WARNINGS"]) == ("E", "")
    epochs = [read_points(inputs[key]) for key in ("EPOCH1", "EPOCH2")]
    assert "'Pegel'" in analyze_deformation(*epochs, sigma=0.002).warnings[0]
    fit = run("estimatetransformation", SOURCE=inputs["EPOCH1"], TARGET=inputs["EPOCH2"])
    assert "'Pegel'" in fit["WARNINGS"]


def test_an_unread_height_is_still_told_after_an_import(tmp_path):
    inputs = rewritten(tmp_path, "level", "Level", "Pegel")
    for key in ("EPOCH1", "EPOCH2"):
        imported = run("importpoints", INPUT=inputs[key], OUTPUT=tmp_path / f"{key}.gpkg")
        assert "'Pegel'" in imported["WARNINGS"]
        inputs[key] = imported["OUTPUT"]
    assert "'Pegel'" in run("deformationanalysis", **inputs)["WARNINGS"]


def test_positions_of_unknown_names_beside_a_height(tmp_path):
    inputs = rewritten(tmp_path, "level", "Easting,Northing", "Quer,Laengs")
    assert (
        "only heights are read, and the numbers in 'Quer', 'Laengs'"
        in (run("deformationanalysis", **inputs)["WARNINGS"])
    )


def test_heights_in_only_one_epoch(tmp_path):
    flat = save(tmp_path, listing("id,x,y", "ABCDEF", PLACES[:, :2]))
    inputs = {**pair("level"), "EPOCH2": flat}
    assert "list.csv has only 2" in run("deformationanalysis", **inputs)["WARNINGS"]
    assert ".csv" not in run("deformationanalysis", **inputs, DIMENSION=2)["WARNINGS"]


@pytest.mark.parametrize(
    "extra", [{"code": [101.5, 102, 3, 4, 5, 6]}, {"group": [1, 2, 1, 7, 2, 3]}, {"level": [0, 1] * 3}]
)
def test_codes_and_counts_are_no_heights(extra):
    layers = [point_layer(PLACES[:, :2], id=list("ABCDEF"), **extra) for _ in range(2)]
    result = run("deformationanalysis", EPOCH1=layers[0], EPOCH2=layers[1], SIGMA=0.002)
    assert "heights" not in result["WARNINGS"]
    assert result.rows()[0].get("z") is None


def test_an_antenna_height_beside_the_elevation():
    result = run("deformationanalysis", **pair("ant"))
    assert result["MOVED"] == "E"
    assert "'Elevation' is used, but 'Height' could be meant" in result["WARNINGS"]
    assert ".csv" not in run("deformationanalysis", **pair("ant"), DIMENSION=2)["WARNINGS"]


@pytest.mark.parametrize(
    "header", ["id,x,y,easting,northing", "id,Grid Easting,Grid Northing,Local Easting,Local Northing"]
)
def test_two_pairs_of_coordinates(tmp_path, header):
    points = read_points(save(tmp_path, f"{header}\nA,1.5,2.5,501.5,502.5\n"))
    assert points.coordinates.tolist() == [[1.5, 2.5]]
    assert "could be meant too" in points.warnings[0]


def test_pt_no_names_the_points():
    result = run("deformationanalysis", **pair("ptno"))
    assert list(result.by_id()) == list("ABCDF")
    assert result["MOVED"] == ""


def test_lists_of_different_lengths_are_never_matched_by_row_in_silence(tmp_path):
    message = refusal("deformationanalysis", **rewritten(tmp_path, "ptno", "Pt No", "Bolzen"))
    assert "The ids only count the rows" in message
    assert "'Bolzen'" in message
    np.savetxt(tmp_path / "bare.csv", PLACES[:-1], delimiter=",", header="x,y,z", comments="")
    result = analyze_deformation(Points(PLACES), read_points(tmp_path / "bare.csv"), sigma=0.002)
    assert "matched_by_row" in result.findings


def test_the_common_points_may_come_first_in_a_longer_list_with_no_ids():
    result = run(
        "estimatetransformation", SOURCE=LISTS / "no_ids_source.csv", TARGET=LISTS / "no_ids_target.csv"
    )
    assert "matched_by_row" in result.codes
    source, target = (
        np.loadtxt(LISTS / f"no_ids_{name}.csv", delimiter=",", skiprows=1) for name in ("source", "target")
    )
    assert result.array("x y")[:4] == pytest.approx(target, abs=0.1)
    assert len(result.rows()) == len(source)


def test_a_programs_arrays_of_different_lengths_are_matched_by_row_as_released_with_a_warning():
    result = analyze_deformation(Points(PLACES), Points(PLACES[:5]), sigma=0.002)
    assert len(result.points) == 5
    assert "the first 5 points of each input are matched by row" in result.warnings[0]


def test_by_row_beside_a_column_of_names(tmp_path):
    inputs = rewritten(tmp_path, "level", "Point", "Bolzen")
    assert "though the field 'Bolzen' could name them" in run("deformationanalysis", **inputs)["WARNINGS"]
    named = run("deformationanalysis", **inputs, EPOCH1_ID="Bolzen", EPOCH2_ID="Bolzen")
    assert (named["MOVED"], named["WARNINGS"]) == ("E", "")
    layers = [point_layer(places, Bolzen=list("ABCDEF")) for places in (PLACES, SUNK)]
    assert (
        "'Bolzen'" in run("deformationanalysis", EPOCH1=layers[0], EPOCH2=layers[1], SIGMA=0.002)["WARNINGS"]
    )
    assert analyze_deformation(Points(PLACES), Points(SUNK), sigma=0.002).warnings == ()


@pytest.mark.parametrize("header", ["No,Bolzen,x,y,z", "id,name,x,y,z"])
def test_a_serial_number_beside_the_names(tmp_path, header):
    def epoch(name, ids, places):
        return save(
            tmp_path, listing(header, [f"{row + 1},{id_}" for row, id_ in enumerate(ids)], places), name
        )

    first = epoch("a.csv", "ABCDEF", PLACES)
    message = refusal(
        "deformationanalysis",
        EPOCH1=first,
        EPOCH2=epoch("b.csv", "ABCDF", PLACES[[0, 1, 2, 3, 5]]),
        SIGMA=0.002,
    )
    assert "The ids only count the rows" in message
    agreeing = run("deformationanalysis", EPOCH1=first, EPOCH2=epoch("c.csv", "ABCDEF", SUNK), SIGMA=0.002)
    assert (agreeing["MOVED"], agreeing["WARNINGS"]) == ("5", "")


def test_millimetres_with_no_unit(tmp_path):
    assert "If they are millimetres, write (mm)" in run("deformationanalysis", **pair("mm"))["WARNINGS"]
    assert "millimetres" in read_points(save(tmp_path, "id,z,sz\nA,50.1234,0.3\n")).warnings[0]
    assert read_points(save(tmp_path, "id,x,y,sx (m),sy (m)\nA,1.234,2.345,2,2\n")).warnings == ()
    assert read_points(save(tmp_path, "id,x,y,sx,sy\nA,1000.2,2000.5,2,2\n")).warnings == ()


@pytest.mark.parametrize("unit", ["links", "0.1 mm", "95%", "2σ"])
def test_a_unit_that_is_not_known(tmp_path, unit):
    result = run("deformationanalysis", **rewritten(tmp_path, "feet", "feet", unit))
    assert f"'{unit}' in the field 'z ({unit})' is not a known unit" in result["WARNINGS"]


def test_a_missing_height_in_aligned_columns():
    assert "row 6 (E): The field 'z' is empty" in refusal("deformationanalysis", **pair("aligned"))
    result = run("deformationanalysis", **pair("aligned"), DIMENSION=2)
    assert (result["MOVED"], len(result.rows())) == ("", 6)


@pytest.mark.parametrize("sign", [",", " ", "\t"])
def test_a_short_row(tmp_path, sign):
    rows = ["id x y z code", "A 1.5 2.5 50.5 101", "B 3.5 4.5 101", "C 5.5 6.5 52.5 101", ""]
    text = "\n".join(rows).replace(" ", sign)
    assert "line 3 has fewer values" in read_points(save(tmp_path, text)).warnings[0]
    remarks = text.replace(f"4.5{sign}101", f"4.5{sign}51.5").replace("101", "wall")
    assert read_points(save(tmp_path, remarks)).warnings == ()


def test_no_header_and_nothing_shows_north():
    result = run("deformationanalysis", **pair("pnezd"))
    assert result["MOVED"] == "5"
    assert "nothing shows which coordinate is north" in result["WARNINGS"]
    assert read_points(LISTS / "pnezd1.csv", columns=["id", "y", "x", "z", "code"]).warnings == ()


@pytest.mark.parametrize(
    ("text", "crs"),
    [
        ("A 565000.1 4538000.2 100.3\n", None),
        ("A 565000.1 4538000.2 100.3\n", "EPSG:2323"),
        ("A 4233187.8633 2308228.6927 4161469.1296\n", None),
        ("A 52.3141\nB 53.1\n", None),
    ],
)
def test_no_header_but_the_values_show_the_order(tmp_path, text, crs):
    assert read_points(save(tmp_path, text), crs=crs).warnings == ()


def test_y_before_x_on_a_site_grid(tmp_path):
    assert "put Y before X" in read_points(save(tmp_path, "Punkt;Y;X\nA;100,5;200,5\n")).warnings[0]


@pytest.mark.parametrize(("first", "second"), [("S1", "s1"), ("007", "7"), ("P.1", "P 1"), ("P10", "P1O")])
def test_ids_that_nearly_match(first, second):
    epochs = [Points(PLACES, [*"ABCDE", name]) for name in (first, second)]
    assert f"{first} / {second}" in analyze_deformation(*epochs, sigma=0.002).warnings[0]


def test_ids_that_only_differ_are_not_near(heard):
    epochs = [Points(PLACES, [*"ABCDE", "P1"]), Points(SUNK, [*"ABCDE", "P10"])]
    assert analyze_deformation(*epochs, sigma=0.002).findings == ["missing"]
    warn_of_near_ids(["1.1", "11", "1.1"], [2020, 2020, 2021], place="list")
    assert heard.codes == ["missing"]


def test_near_ids_in_campaigns_and_among_the_reference_points(tmp_path):
    head, _, tail = (EXAMPLES / "slope/campaigns.csv").read_text().rpartition("R1,")
    assert "R1 / r1" in run("estimatevelocities", INPUT=save(tmp_path, f"{head}r1,{tail}"))["WARNINGS"]
    assert "nearly match: a / A" in refusal("deformationanalysis", **pair("level"), REFERENCE="a,B,C,D")


def test_lists_of_ids_take_semicolons():
    assert id_list("A; B,C;;A") == ["A", "B", "C"]


def test_a_file_cut_inside_its_last_number(tmp_path):
    result = run("deformationanalysis", **{**GURPINAR, "EPOCH2": LISTS / "cut.csv"})
    assert "cut.csv: The file ends in '4161415.'" in result["WARNINGS"]
    text = GURPINAR["EPOCH2"].read_text().rstrip()
    assert read_points(save(tmp_path, text)).warnings == ()
    for lost in range(1, 11):
        assert "cut short" in read_points(save(tmp_path, text[:-lost])).warnings[0]


def test_a_commented_header_gives_no_warning():
    points = read_points(LISTS / "commented_header.txt")
    assert (points.ids, points.size, points.warnings) == (("A", "B", "C"), 3, ())


def test_a_missing_height_is_no_obstacle_in_the_plane(tmp_path):
    text = listing("id,x,y,z,sx,sy,sz", "ABCDEF", np.column_stack([PLACES, np.full((6, 3), 0.002)]))
    whole, gap = (
        save(tmp_path, text),
        save(tmp_path, text.replace("53.000,0.002,0.002,0.002", ",0.002,0.002,"), "gap.csv"),
    )
    assert "The field 'z' is empty" in refusal("deformationanalysis", EPOCH1=whole, EPOCH2=gap)
    assert len(run("deformationanalysis", EPOCH1=whole, EPOCH2=gap, DIMENSION=2).rows()) == 6
    assert run("estimatetransformation", SOURCE=gap, TARGET=whole, DIMENSION=2)["WARNINGS"] == ""
    assert read_points(gap, dimension=2).size == 2
    layer = point_layer(PLACES[:, :2], id=list("ABCDEF"), kot=[1.5, None, 2.5, 3.5, 4.5, 5.5])
    assert len(run("deformationanalysis", EPOCH1=whole, EPOCH2=layer, DIMENSION=2, SIGMA=0.002).rows()) == 6


def test_a_geocentric_z_is_never_dropped(tmp_path):
    gap = save(tmp_path, GURPINAR["EPOCH2"].read_text().replace(",4161469.1229", ","))
    assert "The field 'z' is empty" in refusal(
        "deformationanalysis", **{**GURPINAR, "EPOCH2": gap}, DIMENSION=2
    )


@pytest.mark.parametrize("picks", [{}, {"EPOCH1_COORDS": ["x", "y", "z"], "EPOCH2_COORDS": ["x", "y", "z"]}])
def test_a_column_sn_that_is_no_precision(tmp_path, picks):
    ids = [f"{row + 1},{name}" for row, name in enumerate("ABCDEF")]
    first, second = (
        save(tmp_path, listing("Sn,id,x,y,z", ids, places), name)
        for places, name in ((PLACES, "a.csv"), (SUNK, "b.csv"))
    )
    result = run("deformationanalysis", EPOCH1=first, EPOCH2=second, SIGMA=0.002, **picks)
    assert (result["MOVED"], result["WARNINGS"]) == ("E", "")
    assert_allclose(result.array("sde"), result.array("sdn"), rtol=0.3)


@pytest.mark.parametrize("destination", [MEMORY, "out.gpkg", "out.shp", "out.csv"])
def test_our_own_outputs_give_no_warning(tmp_path, destination):
    dam = {"EPOCH1": EXAMPLES / "dam/epoch1.csv", "EPOCH2": EXAMPLES / "dam/epoch2.csv"}
    written = run(
        "deformationanalysis", **dam, OUTPUT=destination if destination == MEMORY else tmp_path / destination
    )
    again = run("deformationanalysis", EPOCH1=written["OUTPUT"], EPOCH2=dam["EPOCH2"])
    assert (again["MOVED"], again["WARNINGS"]) == (written["MOVED"], written["WARNINGS"])


@pytest.mark.parametrize(
    "name",
    [
        "dam/epoch1",
        "gurpinar/epoch1",
        "levelling/epoch1",
        "six_points/source",
        "trabzon/ed50",
        "slope/campaigns",
    ],
)
def test_a_plain_list_gives_no_warning(name):
    assert run("importpoints", INPUT=EXAMPLES / f"{name}.csv")["WARNINGS"] == ""


def test_a_row_counter_beside_ids_that_are_numbers(tmp_path):
    def epoch(name, ids, places):
        labels = [f"{row + 1},{id_}" for row, id_ in enumerate(ids)]
        return read_points(save(tmp_path, listing("Seq,id,x,y,z", labels, places), name))

    result = analyze_deformation(
        epoch("a.csv", "123456", PLACES), epoch("b.csv", "23456", SUNK[1:]), sigma=0.002, datum="none"
    )
    assert (result.moved, result.missing, result.findings) == (["5"], ["1"], ["missing"])


def test_an_output_of_heights_alone_is_only_drawn_at_its_geometry():
    layers = [
        point_layer(places[:, :2], id=list("ABCDEF"), z=places[:, 2], sz=[0.001] * 6)
        for places in (PLACES, SUNK)
    ]
    for layer in layers:
        layer.dataProvider().addAttributes([new_field("crs", str)])
        layer.updateFields()
    result = run("deformationanalysis", EPOCH1=layers[0], EPOCH2=layers[1])
    assert (result["MOVED"], result["WARNINGS"]) == ("E", "")


def test_a_field_crs_does_not_make_a_list_our_own(tmp_path):
    path = save(tmp_path, "id,x,y,Pegel,sx,sy,crs\nA,565000.123,4538000.456,50.1,2,2,EPSG:2323\n")
    told = run("importpoints", INPUT=path)["WARNINGS"]
    assert ("'Pegel'" in told, "millimetres" in told) == (True, True)
    assert (
        "calls north X" in read_points(save(tmp_path, "Nr,X,Y,CRS\nA,486000,637000,EPSG:2180\n")).warnings[0]
    )


def test_unused_numbers_in_the_other_analyses(tmp_path):
    campaigns = save(tmp_path, (EXAMPLES / "slope/campaigns.csv").read_text().replace("y,z,", "y,Pegel,"))
    assert "'Pegel'" in run("estimatevelocities", INPUT=campaigns)["WARNINGS"]
    assert "'Pegel'" in run("analyzeseries", INPUT=campaigns)["WARNINGS"]
    inputs = rewritten(tmp_path, "level", "Level", "Pegel")
    assert "'Pegel'" in run("comparemethods", SOURCE=inputs["EPOCH1"], TARGET=inputs["EPOCH2"])["WARNINGS"]


def test_stations_that_are_numbered_by_row_beside_their_names(tmp_path):
    stations = save(tmp_path, TRABZON.read_text().replace("id,", "Pfeiler,"))
    assert "'Pfeiler' could name them" in run("optimizebaselines", STATIONS=stations)["WARNINGS"]


@pytest.mark.parametrize("datum", [0, 1, 3])
def test_longitudes_with_a_missing_height_in_the_plane(tmp_path, datum):
    degrees = np.column_stack([[33, 40] + PLACES[:, :2] * 1e-5, PLACES[:, 2] + 2000])
    moved = degrees + np.outer([0, 0, 0, 0, 1, 0], [0, 1e-6, 0])
    texts = [
        "id,lon,lat,h\n"
        + "".join(f"{name},{x:.10f},{y:.10f},{z}\n" for name, (x, y, z) in zip("ABCDEF", places))
        for places in (degrees, moved)
    ]
    epochs = {
        "EPOCH1": save(tmp_path, texts[0]),
        "EPOCH2": save(tmp_path, texts[1].replace("2054.0", ""), "gap.csv"),
    }
    result = run(
        "deformationanalysis",
        **epochs,
        EPOCH1_CRS="EPSG:4326",
        EPOCH2_CRS="EPSG:4326",
        SIGMA=0.002,
        DIMENSION=2,
        DATUM=datum,
    )
    assert result["MOVED"] == "E"
    assert_allclose(result.array("de dn"), np.outer([0, 0, 0, 0, 1, 0], [0, 0.111]), atol=3e-4)
