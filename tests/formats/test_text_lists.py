"""Coordinate lists as people save them."""

import contextlib
import csv
import io
import random as chance

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from geotls.geotls_plugin import GeoTLSError, read_points, read_survey, read_transformation
from support.running import EXAMPLES, MEMORY, SIX_POINTS, read_example, refusal, run
from support.samples import BASELINE_FILES, sinex

K = [565000.12, 4538000.5, 100.25]
ROUNDS = 500


def save(folder, text, encoding="utf-8"):
    path = folder / "list.txt"
    path.write_bytes(text.encode(encoding))
    return path


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("NOKTA;SAĞA;YUKARI;KOT\r\nŞ1;565000,12;4538000,50;100,25\r\n", "cp1254"),
        ("İSİM\tsağa\tyukarı\tkot\nŞ1\t565000.12\t4538000.5\t100.25\n", "utf-16"),
        ("Ş1;565000,12;4538000,50;100,25", "cp1254"),
        (
            "Site survey 2021\n\n# by total station\nID   X          Y           Z\n"
            "Ş1   565000.12  4538000.5   100.25\n\n",
            "utf-8-sig",
        ),
        ("id,x,y,z\n,-,-,-\nŞ1,565000.12,4538000.5,100.25\n", "utf-8"),
        ("id,x,y,z\n-,m,m,cm\nŞ1,565000.12,4538000.5,10025\n", "utf-8"),
        ("id;x;y;z\nŞ1;565.000,12;4.538.000,50;100,25\n", "utf-8"),
        ('id,x,y,z\nŞ1,"565,000.12","4,538,000.50",100.25\n,,,\n', "utf-8"),
        ("Nokta No  Y  X  Kot\nŞ1  565000.12  4538000.50  100.25\n", "utf-8"),
        ("name,northing,easting,height (mm)\nŞ1,4538000.5,565000.12,100250\n", "utf-8"),
    ],
)
@pytest.mark.parametrize("algorithm", ["importpoints", "convertcoordinates"])
def test_the_same_point_in_many_forms(tmp_path, text, encoding, algorithm):
    options = (
        {"CRS": "EPSG:2323"}
        if algorithm == "importpoints"
        else {"INPUT_CRS": "EPSG:2323", "TARGET_CRS": "EPSG:2323"}
    )
    result = run(algorithm, INPUT=save(tmp_path, text, encoding), **options)
    assert list(result.by_id()) == ["Ş1"]
    assert_allclose(result.array("x y z")[0], K, rtol=0, atol=1e-6)


def test_north_called_x_is_read_with_a_note(tmp_path):
    result = run("importpoints", INPUT=save(tmp_path, "Y X\n565000 4538000\n"), CRS="EPSG:2323")
    assert result.array("x y").tolist() == [[565000, 4538000]]
    assert result.codes == [] and any("'Y' is east" in note for note in result.heard.notes)


def test_named_columns_and_other_attributes(tmp_path):
    result = run(
        "importpoints", INPUT=save(tmp_path, "A 20.5 10.5 3 wall\nB 21 11 4 kerb\n"), COLUMNS="id,y,x,z,code"
    )
    assert result.array("x y z").tolist() == [[10.5, 20.5, 3], [11, 21, 4]]
    assert result.by_id()["B"]["code"] == "kerb"


def test_ids_stay_as_they_are_spelled(tmp_path):
    path = save(tmp_path, "id,x,y\n007,1,2\n07,3,4\n7,5,6\n1E3,7,9\n")
    assert list(run("importpoints", INPUT=path).by_id()) == ["007", "07", "7", "1E3"]


@pytest.mark.parametrize(
    ("text", "ids", "size"), [("1,10.5,20.5\n2,11,21", True, 2), ("1.5,10.5,20.5\n2,11,21", False, 3)]
)
def test_three_columns_with_no_header(tmp_path, text, ids, size):
    points = read_points(save(tmp_path, text))
    assert (points.has_ids, points.size) == (ids, size)


@pytest.mark.parametrize(
    "angles", ["40°58'21.36\"N;39°46'19.2\"E", "40 58 21.36;39 46 19.2", "40:58:21,36;39:46:19,2"]
)
def test_degrees_minutes_and_seconds(tmp_path, angles):
    assert_allclose(
        read_points(save(tmp_path, f"id;lat;lon\nA;{angles}\n")).coordinates[0], [39.772, 40.9726], rtol=1e-12
    )


def test_mixed_encodings_are_refused(tmp_path):
    (tmp_path / "a.csv").write_bytes("id,x,y\nŞİ1,1,2\n".encode() + "Ş2,3,4\n".encode("cp1254"))
    assert "line 3: The file mixes UTF-8" in refusal("importpoints", INPUT=tmp_path / "a.csv")


def test_precision_in_millimetres(tmp_path):
    points = read_points(save(tmp_path, "id,x,y,sx (mm),sy_mm\nA,1,2,3,4\n"))
    assert_allclose(points.covariance.blocks[0], np.diag([9e-6, 16e-6]))


def test_a_lone_point_is_a_decimal_sign(tmp_path):
    result = run("importpoints", INPUT=save(tmp_path, "id;x;y\nA;565.000;453.800\n"), CRS="EPSG:2323")
    assert result.array("x").tolist() == [[565]]
    assert result.heard.warned("far outside")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,x,y\nA,1,2\nA,3,4\n", "Duplicate id: A"),
        ("id,x,y\nA,1,2\nB,,4\n", "row 3 (B): The field 'x' is empty"),
        ("id,x,y\nA,1,2\nB,1O,4\n", "'1O' in the field 'x' is not a number"),
        ("id,x,y\nA,1,2\nB,nan,4\n", "not a number"),
        ("id,x,y,sx,sy\nA,1,2,-1,1\n", "must be positive"),
        ("id,x,y\nA,1,5,2,5\n", "decimal comma"),
        ("id,x,y\n", "no data rows"),
        ("", "no data rows"),
    ],
)
def test_refusals(tmp_path, text, words):
    message = refusal("importpoints", INPUT=save(tmp_path, text))
    assert message.startswith("list.txt")
    assert words in message


@given(
    st.lists(
        st.text("ABÇİıkş0179-_ ,;", min_size=1, max_size=6).filter(
            lambda name: name[0].isalnum() and name == name.strip()
        ),
        min_size=1,
        max_size=6,
        unique=True,
    ),
    st.integers(0, 10**6),
    st.sampled_from([(",", "."), (";", ","), (";", "."), ("\t", ","), ("\t", ".")]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1254"]),
    st.sampled_from(["\n", "\r\n"]),
)
def test_round_trip(tmp_path, ids, seed, signs, encoding, newline):
    values, text = np.random.default_rng(seed).uniform(-1e5, 1e5, (len(ids), 3)).round(4), io.StringIO()
    rows = [
        [name, *(f"{value:.4f}".replace(".", signs[1]) for value in row)] for name, row in zip(ids, values)
    ]
    csv.writer(text, delimiter=signs[0], lineterminator=newline).writerows([["id", "x", "y", "z"], *rows])
    points = read_points(save(tmp_path, text.getvalue(), encoding))
    assert list(points.ids) == ids
    assert_allclose(points.coordinates, values, rtol=0, atol=1e-9)


def damaged(random, data):
    data = bytearray(data)
    for _ in range(random.randint(1, 4)):
        at = random.randrange(len(data) + 1)
        pieces = (
            b"",
            b",",
            b";",
            b"\n",
            b'"',
            b" ",
            b"-",
            b"9e999",
            b"nan",
            b"\0",
            b"\xff",
            b"0",
            b"1e300",
            data[at // 2 :][:20],
        )
        data[at : at + random.choice((0, 1, 1, 5, 40))] = random.choice(pieces)
    return bytes(data)


@pytest.mark.parametrize("kind", ["points", "sinex", "json", *BASELINE_FILES])
def test_damaged_files_give_only_our_own_error(tmp_path, kind, heard):
    ids, places = read_example("trabzon/stations.csv")
    if kind == "json":
        run("estimatetransformation", **SIX_POINTS, TRANSFORMATION=tmp_path / "t.json", OUTPUT=MEMORY)
        reader, text = read_transformation, (tmp_path / "t.json").read_text()
    elif kind in BASELINE_FILES:
        reader, text = read_survey, BASELINE_FILES[kind]
    else:
        reader = read_points
        text = (
            (EXAMPLES / "dam/epoch1.csv").read_text()
            if kind == "points"
            else sinex(ids[:2], places[:2], 1e-6 * np.eye(6))
        )
    random, read = chance.Random(0), 0
    for _ in range(ROUNDS):
        (tmp_path / "file").write_bytes(damaged(random, text.encode()))
        with contextlib.suppress(GeoTLSError):
            read += reader(tmp_path / "file") is not None
    assert 0 < read < ROUNDS


@pytest.mark.parametrize(
    "text", ["id\tcode\tx\ty\nA\t\t1.5\t2.5\nB\t\t3.5\t4.5\n", "id\tx\ty\nA\t\t1.5\t2.5\nB\t\t3.5\t4.5\n"]
)
def test_two_tabs_are_an_empty_cell_only_where_the_header_has_room(tmp_path, text):
    assert read_points(save(tmp_path, text)).coordinates.tolist() == [[1.5, 2.5], [3.5, 4.5]]


def test_a_header_that_is_lined_up_by_tabs_and_spaces(tmp_path):
    rows = "117 \t3066.866\t5114.489\t\t503.996\n118\t2748.838\t5175.296\t\t502.634\n"
    (tmp_path / "a.txt").write_text("point    easting\t\t  northing\t z\n" + rows)
    points = read_points(tmp_path / "a.txt")
    assert (points.ids, points.coordinates[0].tolist()) == (("117", "118"), [3066.866, 5114.489, 503.996])
