"""Lists for staking out: their text, and that our own readers read them back."""

from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotls.geotls_plugin import GeoTLSError, Points, export_points, read_points
from support.running import point_layer, refusal, run

ENDINGS = [".ncn", ".gsi", ".xml", ".txt"]
PLACES = np.array([[487654.3214, 4543210.1236, 102.4507], [487754.0, 4543310.5, -3.25]])


def stakes(ids=("P.1", "12"), **columns):
    return point_layer(PLACES, "EPSG:5254", id=ids, **columns)


@pytest.mark.parametrize("size", [2, 3])
@pytest.mark.parametrize("ending", ENDINGS)
def test_a_list_is_read_back(tmp_path, ending, size):
    layer = point_layer(PLACES[:, :size], "EPSG:5254", id=["P.1", "12"], kod=["BINA", ""])
    written = run("exportpoints", INPUT=layer, OUTPUT=tmp_path / f"a{ending}")
    back = run("importpoints", INPUT=written["OUTPUT"], CRS="EPSG:5254")
    assert written.codes == back.codes == []
    assert list(back.by_id()) == ["P.1", "12"]
    assert back.array("x y z"[: 2 * size]) == pytest.approx(PLACES[:, :size], abs=1e-6)
    assert "BINA" in back.rows()[0].values()


def test_the_text_of_each_format(tmp_path):
    for ending in ENDINGS:
        run("exportpoints", INPUT=stakes(code=["BINA", ""]), OUTPUT=tmp_path / f"a{ending}")
    assert (
        (tmp_path / "a.ncn")
        .read_bytes()
        .startswith(b'P.1 487654.3214 4543210.1236 102.4507 0 "BINA" "" ""\r\n')
    )
    assert (tmp_path / "a.gsi").read_text().splitlines()[1] == (
        "*110002+0000000000000012 81..16+0000004877540000 82..16+0000045433105000 83..16-0000000000032500 "
    )
    point = ElementTree.parse(tmp_path / "a.xml").find(
        ".//{http://www.landxml.org/schema/LandXML-1.2}CgPoint"
    )
    assert (point.attrib, point.text) == (
        {"name": "P.1", "code": "BINA"},
        "4543210.1236 487654.3214 102.4507",
    )


@pytest.mark.parametrize("crs", ["EPSG:2263", "EPSG:2263+6360", "EPSG:2222"])
@pytest.mark.parametrize("ending", ENDINGS)
def test_feet_come_back_as_they_were(tmp_path, ending, crs):
    points = Points([[987654.3214, 203210.1236, 102.4507], [987000.0, 203000.0, 90.0]], "AB", crs=crs)
    export_points(points, tmp_path / f"a{ending}")
    assert read_points(tmp_path / f"a{ending}", crs=crs).coordinates == pytest.approx(
        points.coordinates, abs=1e-4
    )


@pytest.mark.parametrize(
    ("ending", "name"),
    [(".gsi", "A" * 17), (".gsi", "007"), (".gsi", "Köşe"), (".ncn", "P 1"), (".ncn", "点")],
)
def test_a_name_that_does_not_fit_is_refused_and_the_old_file_stays(tmp_path, ending, name):
    (tmp_path / f"a{ending}").write_text("old")
    assert name in refusal("exportpoints", INPUT=stakes([name, "B"]), OUTPUT=tmp_path / f"a{ending}")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_code_that_does_not_fit_is_told(tmp_path):
    result = run(
        "exportpoints", INPUT=stakes(code=["the corner of the old wall", "B"]), OUTPUT=tmp_path / "a.gsi"
    )
    assert result.codes == ["code_left_out"]


def test_degrees_and_unknown_endings_are_refused(tmp_path):
    degrees = point_layer([[29.0, 41.0]], "EPSG:4326", id=["A"])
    assert "Convert the points" in refusal("exportpoints", INPUT=degrees, OUTPUT=tmp_path / "a.txt")
    assert ".ncn" in refusal("exportpoints", INPUT=stakes(), OUTPUT=tmp_path / "a.dwg")


@pytest.mark.parametrize("ending", ENDINGS)
@given(name=st.text("AbŞı019 .,;-_/#%=+\"'<&", min_size=1, max_size=18).map(str.strip).filter(bool))
def test_any_name_comes_back_or_is_refused(tmp_path_factory, ending, name):
    path = tmp_path_factory.mktemp("list") / f"a{ending}"
    try:
        export_points(Points(PLACES, [name, "Z9"]), path)
    except GeoTLSError as error:
        assert "cannot hold these names" in str(error)
    else:
        assert read_points(path).ids == (name, "Z9")
