"""The files of levels and total stations: real ones, made ones with a known answer, and damaged ones."""

import json
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geotls.geotls_plugin import GeoTLSError, adjust_terrestrial, read_observations
from support.running import EXAMPLES

TABLE = """type,from_id,to_id,backsight,value,sigma,unit,set,hi,ht,length
direction,A,B,,10.5,0.001,gon,1,,,
angle,A,C,B,45.25,,deg,,,,
slope_distance,A,C,,100.125,0.002,m,,1.5,0.2,
height_difference,A,B,,-1.25,,m,,,,350
"""


def written(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def gsi(*records):
    """GSI-8, from the words of each record."""
    return "".join(" ".join(f"{head}{value:0>8}" for head, value in record) + " \n" for record in records)


def pointing(name, direction, zenith, slope=50.0):
    angles = [("21.322+", round(direction * 1e5)), ("22.322+", round(zenith * 1e5))]
    return [("110001+", name), *angles, ("31..00+", round(slope * 1e3))]


def staff(name, word, reading):
    return [("110001+", name), ("32...8+", 2_000_000), (f"{word}.08+", round(reading * 1e5))]


STATION = [("410001+", 21), ("42....+", "S"), ("43....+", 1500)]
LINE = gsi(
    [("410001+", "?......1")],
    [("110002+", "A"), ("83..08+", 0)],
    *(staff("A", 331, 1.5), staff("1", 332, 1.2), staff("1", 331, 1.4), staff("B", 332, 1.0)),
    staff("X", 333, 0.9),
    [("110008+", "B"), ("83..08+", 70_000)],
)


def test_every_levelling_line_of_the_public_files(public):
    expected = json.loads((public / "field-files/expected.json").read_text())
    for name in ("gsi-level/test.gsi", "gsi-level/dna_data.gsi", "dini/PUSH0809.DAT"):
        book, lines = read_observations(public / "field-files" / name), expected[name]
        rows = book.observations
        assert list(zip(rows.from_ids, rows.to_ids)) == [(line["from"], line["to"]) for line in lines]
        assert rows.values == pytest.approx([line["dh"] for line in lines], abs=1e-9)
        assert book.details["readings"].tolist() == [line["setups"] for line in lines]
        assert book.details["stored"] == pytest.approx([line["dh_instrument"] for line in lines], abs=1e-9)
        whole = np.abs(rows.values - book.details["stored"]) < 1e-4
        assert rows.lengths[whole] == pytest.approx(
            np.array([line["length_instrument"] for line in lines])[whole], abs=0.05
        )
    small, large = read_observations(public / "field-files/gsi-level/test.gsi").warnings
    assert "U–G" in small
    assert re.search(r"line 530: .*R–M.* 664\.5 mm", large)


def test_every_pointing_of_the_public_files_is_in_a_mean(public):
    expected = json.loads((public / "field-files/expected.json").read_text())
    for name in [name for name in expected if name.startswith("gsi-total-station")]:
        book, first = read_observations(public / "field-files" / name), expected[name]["first"]
        directions = np.array(book.observations.types) == "direction"
        assert book.details["readings"][directions].sum() == expected[name]["pointings"]
        assert book.observations.to_ids[0] == first["to"]
        assert book.observations.values[:2] == pytest.approx([first["hz"], first["zenith"]], abs=0.002)
        assert ("does not name the station" in " ".join(book.warnings)) == (
            "RILIEVO" in name or "ertola" in name
        )


def test_the_means_are_geodepys(public):
    folder = public / "field-files/gsi-total-station"
    rows = read_observations(folder / "gsisample.gsi").observations
    ours = dict(zip(rows.labels, rows.values))
    lines = [
        line.split()
        for line in (folder / "gsisample_noconfig.msr").read_text().splitlines()
        if line[0] in "VS"
    ]
    assert len(lines) == 26
    for kind, start, end, *numbers in lines:
        if kind == "S":
            assert ours[f"{start}–{end} slope_distance"] == pytest.approx(float(numbers[0]), abs=1e-4)
        else:
            zenith = np.array(numbers[:3], float) @ [1, 1 / 60, 1 / 3600]
            assert ours[f"{start}–{end} zenith_angle"] == pytest.approx(zenith, abs=0.1 / 3600)


def test_the_closed_lines_of_a_dini_file_become_a_network_at_their_benchmarks(public):
    path = public / "field-files/dini/PUSH0809.DAT"
    assert "BENCHMARKS" in read_observations(path).warnings[0]
    book = read_observations(path, benchmarks="?,??")
    assert book.observations.values.sum() == pytest.approx(-0.0008 - 0.0385)
    assert adjust_terrestrial(book.observations).defect == 1


def test_faces_and_rounds_are_averaged_across_the_zero_and_a_turned_circle(tmp_path):
    records = [STATION]
    for zero, scatter in ((0, 0.0002), (100, -0.0002)):
        for name, direction, sign in (("A", 0.0, 1), ("B", 150.0, -1)):
            first = direction + zero + sign * scatter
            records += [
                pointing(name, (first + 0.001) % 400, 95.002),
                pointing(name, (first + 199.999) % 400, 305.002),
            ]
    book = read_observations(written(tmp_path, "a.gsi", gsi(*records)))
    rows = book.observations
    assert rows.types == ["direction", "zenith_angle", "slope_distance"] * 2
    assert (rows.values[3] - rows.values[0]) % 400 == pytest.approx(150)
    assert rows.values[1:3] == pytest.approx([95, 50])
    assert book.details["face_error"][:3] == pytest.approx([0.001, 0.002, 0], abs=1e-9)
    assert book.details["spread"][0] == pytest.approx(0.0002 * 2**0.5)
    assert (rows.from_ids[0], rows.hi[0], book.warnings) == ("S", 1.5, ())


def test_a_misnamed_target_is_not_averaged_in(tmp_path):
    text = gsi(STATION, pointing("A", 10, 99), pointing("B", 80, 98), pointing("A", 280, 302))
    book = read_observations(written(tmp_path, "a.gsi", text))
    assert book.observations.values[::3] == pytest.approx([10, 80, 80])
    assert "A (lines 2, 4)" in book.warnings[0]
    assert adjust_terrestrial(book.observations, exclude="S-A direction (2)").warnings[0] == book.warnings[0]


def test_an_intermediate_sight_hangs_on_its_turning_point(tmp_path):
    book = read_observations(written(tmp_path, "a.gsi", LINE))
    rows = book.observations
    assert list(zip(rows.from_ids, rows.to_ids)) == [("A", "1@a:5"), ("1@a:5", "X"), ("1@a:5", "B")]
    assert rows.values == pytest.approx([0.3, 0.5, 0.4])
    assert (rows.lengths.tolist(), book.warnings) == ([40, 40, 40], ())


def test_a_missing_levelling_record_is_told_by_its_line(tmp_path):
    lines = (EXAMPLES / "settlement/spring.dat").read_text().splitlines()
    for lost, told in (([3], "line 3: This setup lacks"), ([5, 6, 7], "line 6: The line RM1–RM1 breaks")):
        text = "\n".join(line for row, line in enumerate(lines) if row not in lost)
        warnings = " ".join(read_observations(written(tmp_path, "a.dat", text), benchmarks="*").warnings)
        assert told in warnings
        assert "but the instrument stored" in warnings


def test_tables_as_people_type_them(tmp_path):
    plain = read_observations(written(tmp_path, "a.csv", TABLE)).observations
    typed = (
        TABLE.replace("-1.25,,m", "-1250,,mm")
        .replace("gon", "Grad")
        .replace("slope_distance", "Slope distance")
    )
    other = read_observations(
        written(tmp_path, "b.csv", typed.replace(",", ";").replace(".", ","))
    ).observations
    assert (other.labels, other.units) == (plain.labels, plain.units)
    assert other.values == pytest.approx([10.5, 45.25, 100.125, -1.25])
    levelling = "from,to,dh,sigma (mm),length (km)\nA,B,1.5,0.4,1.2\n"
    rows = read_observations(written(tmp_path, "c.csv", levelling)).observations
    assert (rows.types, rows.sigmas[0], rows.lengths[0]) == (["height_difference"], 0.0004, 1200)
    with pytest.raises(GeoTLSError, match="row 3 .A–C.: The unit must be"):
        read_observations(written(tmp_path, "d.csv", TABLE.replace("deg", "")))


SAMPLES = {
    "a.gsi": (EXAMPLES / "wall/spring.gsi").read_bytes()[:3000].rpartition(b"\n")[0],
    "b.gsi": LINE.encode(),
    "c.dat": (EXAMPLES / "settlement/spring.dat").read_bytes()[:4500].rpartition(b"\n")[0],
    "d.gkf": (EXAMPLES.parent / "tests/surveys/faults/XYz.gkf").read_bytes(),
    "e.csv": TABLE.encode(),
}


@pytest.mark.parametrize("name", SAMPLES)
@settings(max_examples=120)
@given(
    place=st.floats(0, 1),
    length=st.sampled_from([0, 1, 1, 2, 30, 200, 10**6]),
    inserted=st.one_of(
        st.binary(max_size=2), st.sampled_from([b"9", b"0", b"-", b" ", b"\n", b"e9", b"nan", b"|"])
    ),
)
def test_a_cut_or_corrupt_file_is_read_or_refused_by_name(tmp_path_factory, name, place, length, inserted):
    data, path = SAMPLES[name], tmp_path_factory.getbasetemp() / name
    start = int(place * len(data))
    path.write_bytes(data[:start] + inserted + data[start + length :])
    try:
        book = read_observations(path)
    except GeoTLSError as error:
        assert name in str(error)
    else:
        assert np.isfinite(book.observations.values).all()


@settings(max_examples=40)
@given(st.integers(0, 10**6), st.integers(1, 9))
def test_a_changed_staff_reading_never_passes_in_silence(tmp_path_factory, choice, step):
    text = (EXAMPLES / "settlement/spring.dat").read_text()
    digits = [found.end() - 1 for found in re.finditer(r"\|R[bf] +\d\.\d{3}", text)]
    place = digits[choice % len(digits)]
    changed = text[:place] + str((int(text[place]) + step) % 10) + text[place + 1 :]
    book = read_observations(written(tmp_path_factory.getbasetemp(), "f.dat", changed), benchmarks="*")
    assert any("but the instrument stored" in warning for warning in book.warnings)


@pytest.mark.parametrize(
    ("rounds", "wrong", "error"),
    [(1, [(0, 1)], (0.1, 0)), (1, [(0, 1)], (0, 0.017)), (2, [(1, 0), (1, 1)], (0.1, 0))],
)
def test_one_bad_pointing_is_told_even_in_a_small_file(tmp_path, rounds, wrong, error):
    records = [STATION]
    for turn, face in np.ndindex(rounds, 2):
        for name, direction in (("A", 10), ("B", 120), ("C", 170)):
            angle, length = error if name == "B" and (turn, face) in wrong else (0, 0)
            records.append(pointing(name, direction + 200 * face + angle, 99 + 202 * face, 200 + length))
    (told,) = read_observations(written(tmp_path, "a.gsi", gsi(*records))).warnings
    assert re.search(r"wrong: S–B \w+ \(from line 3\)\.", told)


@pytest.mark.parametrize(
    ("header", "unit", "heights", "told"),
    [
        ("ih,th", "m", (5, 6), ""),
        ("Inst Height,Prism Height", "m", (5, 6), ""),
        ("hi (ft),hr (ft)", "ft", (1.524, 1.8288), ""),
        ("hi,ht", "ft", (5, 6), "hi, ht have no unit"),
        ("a,b", "m", (np.nan, np.nan), "a, b hold numbers, but are not used"),
    ],
)
def test_the_heights_of_instrument_and_target_are_read_or_told(tmp_path, header, unit, heights, told):
    text = f"type,from_id,to_id,value,unit,{header}\nslope_distance,A,B,100,{unit},5,6\n"
    book = read_observations(written(tmp_path, "a.csv", text))
    assert (book.observations.hi[0], book.observations.ht[0]) == pytest.approx(heights, nan_ok=True)
    assert [told in warning for warning in book.warnings] == [True] * bool(told)


def test_units_in_a_title_or_a_header(tmp_path):
    titled = read_observations(written(tmp_path, "a.csv", "# heights in feet\nfrom,to,dh\nA,B,1.5\n"))
    assert "taken as metres" in titled.warnings[0]
    with pytest.raises(GeoTLSError, match="unit of the field 'dh .links.'"):
        read_observations(written(tmp_path, "b.csv", "from,to,dh (links)\nA,B,1.5\n"))
    angles = "type,from,to,value (gon),sigma (deg)\ndirection,A,B,50,0.0009\n"
    rows = read_observations(written(tmp_path, "c.csv", angles)).observations
    assert (rows.units, rows.values[0], rows.sigmas[0]) == (["gon"], pytest.approx(50), pytest.approx(0.001))
