"""A file that is cut or has a few bytes changed gives a result or a plain refusal. So does a huge one."""

import gzip
import io
import tracemalloc
import zipfile

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from geotls.geotls_plugin import GeoTLSError, read_observations, read_points, read_series, read_survey
from geotls.geotls_plugin.formats.covariances.files import read_covariance
from geotls.geotls_plugin.formats.series.campaigns import read_campaigns
from support import field_writers
from support import point_files as files
from support.point_files import ROWS, excel_members, open_document_members, zipped
from support.running import refusal

LIST = (
    "Survey of 2021\nid;Easting (m);Northing (m);Level;sx;sy;sz;rxy;date;note\n"
    "A;565000,125;4538000,500;100,250;0,002;0,002;0,004;0,3;14.03.2021;wall\n"
    'B;565100,000;4538050,250;-2,500;0,002;0,003;0,004;-0,1;14.03.2021;"a;b"\n'
    "C;565030,500;4538120,000;98,000;0,001;0,002;0,005;0,0;15.03.2021;\nTotal;1;2;3\n"
)
ALIGNED = "# id lat lon h code\n" + "".join(
    f"P{n}   40 58 2{n}.36   39 46 19.20   10{n}.250   7\n" for n in range(4)
)
SERIES = "point,date,time,x,y,z\n" + "".join(
    f"P{n % 2},2021-03-1{n},0{n}:30:00,1000.12{n},2000.500,50.25{n}\n" for n in range(6)
)
SHEETS = {
    read_observations: [
        ["type", "from", "to", "value", "sigma", "unit", "hi"],
        ["direction", "A", "B", "152-06-45.4", 2.0, "dms", 1.5],
        ["zenith_angle", "A", "B", 89.3015, 2.0, "dms", 1.5],
        ["slope_distance", "A", "B", 100.125, 0.002, "m", 1.5],
    ],
    read_survey: [
        ["from", "to", "dx", "dy", "dz", "sx", "sy", "sz"],
        ["A", "B", 100.5, -200.25, 30.125, 0.004, 0.005, 0.006],
    ],
    read_series: [line.split(",") for line in SERIES.splitlines()],
}


def npz():
    data = io.BytesIO()
    np.savez(data, ids=np.array(files.IDS), covariance=files.COVARIANCE)
    return data.getvalue()


SAMPLES = {
    "list.csv": (read_points, LIST.encode()),
    "utf16.txt": (read_points, LIST.encode("utf-16")),
    "list.csv.gz": (read_points, gzip.compress(LIST.encode(), mtime=0)),
    "aligned.txt": (read_points, ALIGNED.encode()),
    "campaigns.csv": (read_campaigns, LIST.encode()),
    "series.csv": (read_series, SERIES.encode()),
    "wide.csv": (read_series, b"Date,B1 (mm),B2 (mm)\n01.03.24,0.0,0.0\n08.03.24,0.2,-1.5\n15.03.24,,-2.5\n"),
    "book.csv": (read_campaigns, b"id,x,y,12.04.2022,18.10.2022\nA,1,2,9.125,9.124\nB,5,7,8.5,8.25\n"),
    "moves.csv": (
        read_campaigns,
        b"id,date,dE (mm),dN (mm),se,sn\nA,2021,0,0,1,1\nA,2022,1.5,2,1,1\nA,2023,3,4,1,1\n",
    ),
    "a.tenv": (read_series, b"COVE 10JUL28 2010.5708 55405 1594 3 0.1 0.2 0.3 0.18 1 1 3 0 0 0\n" * 3),
    "a.pos": (
        read_series,
        b"PBO Station Position Time Series\n4-character ID: COVE\n*YYYY-MM-DD\n"
        + (b" 2025-10-05T00:00:30.000 2025.7616 -5930303.5 -500149.26 -2286366.32" + b" 0" * 19 + b"\n") * 3,
    ),
    "a.ncn": (read_points, files.netcad().encode()),
    "a.gsi": (read_points, files.gsi().encode()),
    "landxml.xml": (read_points, files.landxml(system='<CoordinateSystem epsgCode="2323"/>').encode()),
    "a.crd": (read_points, files.bernese_crd().encode()),
    "a.cov": (read_covariance, files.bernese_cov().encode()),
    "gama.xml": (read_points, files.gama("en").encode()),
    "a.xlsx": (read_points, zipped(excel_members(s=ROWS), zipfile.ZIP_DEFLATED)),
    "a.npz": (read_covariance, npz()),
    "matrix.txt": (read_covariance, b"4e-6 1e-6 0\n1e-6 4e-6 0\n0 0 9e-6\n"),
}
PIECES = (
    b"",
    b",",
    b";",
    b"\n",
    b'"',
    b" ",
    b"-",
    b"0",
    b"9",
    b"9e999",
    b"nan",
    b"\0",
    b"\xff",
    b"<",
    b"1e300",
    b"\xc2\xb2",
)
DAMAGE = st.tuples(
    st.lists(
        st.tuples(
            st.integers(0, 10**6),
            st.sampled_from([0, 1, 1, 5, 40]),
            st.sampled_from(PIECES) | st.binary(max_size=2),
        ),
        max_size=4,
    ),
    st.none() | st.integers(0, 10**6),
)


def damaged(data, damage):
    changes, end = damage
    data = bytearray(data)
    for place, length, piece in changes:
        at = place % (len(data) + 1)
        data[at : at + length] = piece
    return bytes(data if end is None else data[: end % (len(data) + 1)])


def result_or_refusal(reader, path):
    """Any other exception fails the test."""
    try:
        found = reader(path)
    except GeoTLSError as error:
        assert len(str(error)) < 2000
    else:
        points = getattr(found, "points", found)
        assert np.isfinite(points.matrix if hasattr(points, "matrix") else points.coordinates).all()


@pytest.mark.parametrize("name", SAMPLES)
def test_the_samples_are_whole(tmp_path, name):
    reader, data = SAMPLES[name]
    (tmp_path / name).write_bytes(data)
    found = reader(tmp_path / name)
    assert len(found.matrix if reader is read_covariance else getattr(found, "points", found)) >= 3


@pytest.mark.parametrize("name", SAMPLES)
@settings(max_examples=80)
@given(damage=DAMAGE)
def test_a_damaged_file(tmp_path, name, damage):
    reader, data = SAMPLES[name]
    (tmp_path / name).write_bytes(damaged(data, damage))
    result_or_refusal(reader, tmp_path / name)


@pytest.mark.parametrize(
    ("name", "members"), [("a.xlsx", excel_members(s=ROWS)), ("a.ods", open_document_members(ROWS))]
)
@settings(max_examples=80)
@given(damage=DAMAGE, which=st.integers(0, 9))
def test_a_whole_zip_of_damaged_sheets(tmp_path, name, members, damage, which):
    member = list(members)[min(which, len(members) - 1)]
    (tmp_path / name).write_bytes(zipped({**members, member: damaged(members[member].encode(), damage)}))
    result_or_refusal(read_points, tmp_path / name)


FIELD_FILES = {
    name: field_writers.text_of(write(field_writers.survey(3, 1, 1)[0][:2])).encode()
    for name, write in field_writers.WRITERS.items()
}
FIELD_FILES["book.csv"] = b"point,BS,IS,FS,distance\nA,1.5,,,\nTP1,1.4,,1.2,40\nX,,0.9,,\nB,,,1.0,60\n"


@pytest.mark.parametrize("name", FIELD_FILES)
@settings(max_examples=80)
@given(damage=DAMAGE)
@example(damage=([], None))
def test_a_damaged_field_file(tmp_path, name, damage):
    (tmp_path / name).write_bytes(damaged(FIELD_FILES[name], damage))
    try:
        assert np.isfinite(read_observations(tmp_path / name).observations.values).all()
    except GeoTLSError as error:
        assert damage != ([], None)
        assert name in str(error)
    result_or_refusal(read_points, tmp_path / name)


def numbers_of(reader, path):
    found = reader(path)
    if reader is read_observations:
        return found.observations.values
    return found.baselines.vectors if reader is read_survey else found.points.coordinates


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
@pytest.mark.parametrize("reader", SHEETS)
@settings(max_examples=60)
@given(damage=DAMAGE)
@example(damage=([], None))
def test_other_damaged_tables_and_sheets(tmp_path, reader, name, damage):
    if name == "a.csv":
        data = damaged("".join(",".join(map(str, row)) + "\n" for row in SHEETS[reader]).encode(), damage)
    else:
        *_, (member, text) = (members := excel_members(s=SHEETS[reader])).items()
        data = zipped({**members, member: damaged(text.encode(), damage)})
    (tmp_path / name).write_bytes(data)
    try:
        assert np.isfinite(numbers_of(reader, tmp_path / name)).all()
    except GeoTLSError:
        assert damage != ([], None)


def refused_within(megabytes, path, words):
    tracemalloc.start()
    try:
        with pytest.raises(GeoTLSError, match=words):
            read_points(path)
        assert tracemalloc.get_traced_memory()[1] < megabytes * 1e6
    finally:
        tracemalloc.stop()


def test_a_small_gzip_of_21_million_rows(tmp_path):
    path = tmp_path / "a.csv.gz"
    path.write_bytes(gzip.compress(b"id,x,y,z\n") + gzip.compress(b"A,1000.0,2000.0,50.00\n" * 100_000) * 210)
    assert path.stat().st_size < 2e6
    refused_within(20, path, "past the limit of 2000000")
    assert "past the limit" in refusal("deformationanalysis", EPOCH1=path, EPOCH2=path)


@pytest.mark.parametrize("place", ["id,x,y\nA,1,2\nB,{},4\n", "id,x,{}\nA,1,2\n", "A {} 2\nB 3 4\n"])
def test_a_cell_of_many_digits_and_a_letter(tmp_path, place):
    """With a pattern that backtracks, 100,000 digits would take hours."""
    (tmp_path / "a.csv").write_text(place.format("1" * 100_000 + "x"))
    refused_within(20, tmp_path / "a.csv", "a.csv")


def test_one_wide_row_is_refused_before_the_others_are_padded(tmp_path):
    (tmp_path / "a.csv").write_text("A,1.5,2.5\n" * 9000 + "1," * 10_000 + "\n")
    refused_within(20, tmp_path / "a.csv", "Cells in a.csv")


def test_a_workbook_that_unpacks_to_too_much(tmp_path):
    members = open_document_members(ROWS)
    many = members["content.xml"].replace(
        "<table:table-row>", '<table:table-row table:number-rows-repeated="90000000">'
    )
    (tmp_path / "a.ods").write_bytes(zipped({"content.xml": many}))
    refused_within(5, tmp_path / "a.ods", "past the limit")


def test_a_gama_result_that_claims_a_huge_matrix(tmp_path):
    (tmp_path / "a.xml").write_text(files.gama().replace("<dim>10<", "<dim>4000000000<"))
    refused_within(5, tmp_path / "a.xml", "missing or damaged")


def test_entities_are_not_expanded(tmp_path):
    text = (
        files.landxml()
        .replace("<LandXML", '<!DOCTYPE LandXML [<!ENTITY a "AAAA">]><LandXML')
        .replace('"P"', '"&a;"')
    )
    (tmp_path / "a.xml").write_text(text)
    refused_within(5, tmp_path / "a.xml", "entities are not expanded")
