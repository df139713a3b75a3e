"""Netcad, Leica GSI, LandXML, Bernese and GNU Gama, and a known format at an input that cannot take it."""

import json
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotls.geotls_plugin import GeoTLSError, read_points
from support import point_files as files
from support.point_files import COVARIANCE, GEOCENTRIC, GRID, IDS
from support.running import EXAMPLES, TRABZON, refusal, run
from support.samples import BASELINE_FILES

LISTS = Path(__file__).parent / "lists"


def save(folder, name, text):
    (folder / name).write_bytes(text.encode())
    return folder / name


@pytest.mark.parametrize(
    ("name", "text"),
    [("a.ncn", files.netcad()), ("a.gsi", files.gsi()), ("gsi.txt", files.gsi()), ("a.xml", files.landxml())],
    ids=["netcad", "gsi", "gsi by content", "landxml"],
)
def test_lists_of_other_programs(tmp_path, name, text):
    path = save(tmp_path, name, text)
    points = read_points(path)
    assert (points.ids, points.coordinates.tolist(), points.warnings) == (IDS, GRID.tolist(), ())
    result = run("convertcoordinates", INPUT=path, INPUT_CRS="EPSG:2323", TARGET_CRS="EPSG:2323")
    assert_allclose(result.array("x y z"), GRID, rtol=0, atol=1e-6)
    assert result["WARNINGS"] == ""
    moved = run(
        "applytransformation", INPUT=path, INPUT_CRS="EPSG:2323", PARAMETERS="0,0,0", TARGET_CRS="EPSG:2323"
    )
    assert_allclose(moved.array("x y z"), GRID, rtol=0, atol=1e-6)


def test_netcad_has_east_first(tmp_path):
    result = run("importpoints", INPUT=LISTS / "points.ncn")
    assert (result.array("x y z")[0].tolist(), result["WARNINGS"]) == ([487654.321, 4543210.123, 102.45], "")
    assert list(result.by_id()) == ["P.1", "P.2"]
    local = read_points(save(tmp_path, "site.NCN", "1\t100.5\t200.5\t3.5\n2\t101.5\t201.5\t4.5\n"))
    assert (local.coordinates[0].tolist(), local.warnings) == ([100.5, 200.5, 3.5], ())


def test_gsi_of_eight_digits_in_feet(tmp_path):
    site = GRID - [565000, 4538000, 0]
    assert_allclose(read_points(save(tmp_path, "a.gsi", files.gsi(site, 8, "1"))).coordinates, site * 0.3048)
    with pytest.raises(GeoTLSError, match="line 3: This GSI record is damaged or cut short"):
        read_points(save(tmp_path, "a.gsi", files.gsi()[:-5]))


def test_landxml_states_its_unit_and_its_crs(tmp_path):
    feet = '<Imperial linearUnit="USSurveyFoot"/>'
    assert_allclose(
        read_points(save(tmp_path, "a.xml", files.landxml(feet))).coordinates, GRID * 1200 / 3937, rtol=1e-12
    )
    points = read_points(save(tmp_path, "a.xml", files.landxml(feet, '<CoordinateSystem epsgCode="8767"/>')))
    assert points.crs == "EPSG:8767"
    assert_allclose(points.coordinates, GRID, rtol=1e-12)
    with pytest.raises(GeoTLSError, match="no known unit"):
        read_points(save(tmp_path, "a.xml", files.landxml("")))


def test_real_lists_of_other_programs(public):
    folder = public / "field-files/points"
    expected = np.loadtxt(folder / "labor.csv", delimiter=";", usecols=range(4))
    points = read_points(folder / "labor.gsi")
    assert (list(map(float, points.ids)), points.warnings) == (expected[:, 0].tolist(), ())
    assert_allclose(points.coordinates, expected[:, 1:], rtol=0, atol=1e-9)
    points = read_points(folder / "landxml.xml")
    assert (points.ids[0], points.coordinates[0].tolist()) == ("STAZLIB3", [465.244, 519.659, -0.588])
    with pytest.raises(GeoTLSError, match="Duplicate id: 1, 2, 3"):  # it holds several jobs
        read_points(public / "field-files/gsi-total-station/leica_gsi8_ertola.gsi")
    for name in ("gsi-level/test.gsi", "gsi-total-station/gsisample.gsi", "gsi-total-station/network.GSI"):
        with pytest.raises(GeoTLSError, match="holds observations"):
            read_points(public / "field-files" / name)


def test_bernese_coordinates_with_their_covariance(tmp_path):
    path = save(tmp_path, "A.CRD", files.bernese_crd())
    alone = read_points(path)
    assert (alone.ids, alone.kind, alone.covariance, alone.epoch) == (
        ("A", "B", "CCCC"),
        "geocentric",
        None,
        2020.5,
    )
    assert_allclose(alone.coordinates, GEOCENTRIC, rtol=0, atol=1e-9)
    picked = read_points(path, covariance=save(tmp_path, "other.cov", files.bernese_cov()))
    save(tmp_path, "A.COV", files.bernese_cov())
    for points in (picked, read_points(path)):
        assert_allclose(points.covariance.dense(), COVARIANCE, rtol=1e-8)
        assert points.warnings == ()
    stranger = read_points(save(tmp_path, "A.CRD", files.bernese_crd("WEEK 2")))
    assert (stranger.covariance, "another title" in stranger.warnings[0]) == (None, True)
    with pytest.raises(GeoTLSError, match="cut short"):
        read_points(
            path, covariance=save(tmp_path, "cut.cov", "".join(files.bernese_cov().splitlines(True)[:-3]))
        )


def test_two_real_weeks_from_bernese(public):
    weeks = {f"EPOCH{number}": public / f"bernese/COMB{week}.CRD" for number, week in ((1, 1886), (2, 2096))}
    first = read_points(weeks["EPOCH1"])
    assert "BRUS" not in first.ids
    assert first.covariance.dense()[1, 0] == pytest.approx(0.0009**2 * 0.03149452847)
    result = run("deformationanalysis", **weeks, DATUM=3)
    assert len(result.rows()) == 18  # HERS and HERT were each estimated in only one of the weeks
    # Four years of the Eurasian plate, which moves some 25 mm a year to the north-east.
    assert_allclose(np.median(result.array("de dn"), axis=0), [0.072, 0.062], atol=0.008)


@pytest.mark.parametrize(
    ("axes", "angles"), [("ne", "left-handed"), ("sw", "left-handed"), ("en", "right-handed")]
)
def test_gama_results_are_turned_to_east_and_north(tmp_path, axes, angles):
    points = read_points(save(tmp_path, "a.xml", files.gama(axes, angles)))
    assert (points.ids, points.variance_factor, points.dof, points.warnings) == (("F", *IDS), 4, 12, ())
    assert_allclose(points.coordinates[1:], GRID, rtol=1e-15)
    assert_allclose(points.covariance.dense()[3:, 3:], COVARIANCE, rtol=1e-8)
    assert not points.covariance.dense()[:3].any()


def test_gama_with_only_a_band(tmp_path):
    points = read_points(save(tmp_path, "a.xml", files.gama(band=2)))
    assert_allclose(points.covariance.blocks[2], COVARIANCE[3:6, 3:6], rtol=1e-8)
    assert "only a band" in points.warnings[0]


def test_a_gama_result_as_the_covariance_of_a_list(tmp_path):
    listed = save(tmp_path, "a.csv", "id,x,y,z\nB,565100,4538050.25,-2.5\n")
    points = read_points(listed, covariance=save(tmp_path, "a.xml", files.gama()))
    assert_allclose(points.covariance.dense(), COVARIANCE[3:6, 3:6], rtol=1e-8)


def test_the_shifts_that_gama_itself_finds(public):
    lines = [line.split() for line in (public / "gama/data-1-2.txt").read_text().splitlines()]
    shifts = {words[0]: [float(words[4]), float(words[5])] for words in lines if words and words[0].isalpha()}
    variances = [float(words[0]) for words in lines[lines.index(["14", "13"]) + 1 :] if words]
    result = run(
        "deformationanalysis", EPOCH1=public / "gama/data-1.xml", EPOCH2=public / "gama/data-2.xml", DATUM=3
    )
    rows = result.by_id()
    assert len(shifts) == 7
    assert_allclose(
        [[rows[name]["de"], rows[name]["dn"]] for name in shifts], list(shifts.values()), rtol=0, atol=5.1e-6
    )
    assert_allclose(
        [1e6 * rows[name][field] ** 2 for name in shifts for field in ("sde", "sdn")], variances, atol=1e-4
    )


def test_gama_covariances_give_the_precision_of_its_own_adjusted_distances(public):
    """That holds only with the right signs between east and north, which Gama reverses for some axes."""
    checked = 0
    for path in (*public.glob("gama/*.xml"), *public.glob("terrestrial/*/*/gama-result.xml")):
        points = read_points(path)
        matrix, size = points.covariance.dense(), points.size
        for tag, axes in (("distance", 2), ("slope-distance", 3)):
            for item in ElementTree.parse(path).iterfind(f"{{*}}observations/{{*}}{tag}"):
                start, end = (points.ids.index(item.findtext(f"{{*}}{key}")) for key in ("from", "to"))
                line = (points.coordinates[end] - points.coordinates[start])[:axes]
                slope = np.zeros((len(points), size))
                slope[end, :axes], slope[start, :axes] = line, -line
                slope = slope.ravel() / np.linalg.norm(line)
                assert 1000 * np.sqrt(slope @ matrix @ slope) == pytest.approx(
                    float(item.findtext("{*}stdev")), rel=0.01
                ), path
                checked += 1
    assert checked > 100


OTHER_FORMATS = {
    "Trimble DiNi": ("For M5|Adr     1|TO  a.dat |\n", "Import observations"),
    "GNU Gama": ('<?xml version="1.0"?>\n<gama-local>\n</gama-local>\n', "Import observations"),
    "Leica GSI": ("110001+00000100 21.102+11545200 22.102+09885300 \n", "Import observations"),
    "NGL tenv3": ("ABCD 95MAY18 1995.3758 49855  801 4 13.1 -2309 -0.2 5805548 0.1 144 0.4\n", "series"),
    "Bernese COV": (files.bernese_cov(), "covariance file"),
    "RINEX": (
        "     3.04           OBSERVATION DATA    M                   RINEX VERSION / TYPE\n",
        "raw GNSS",
    ),
    "GeoTLS JSON": (json.dumps({"format": "geotls-transformation/1"}), "Apply transformation"),
}


@pytest.mark.parametrize("name", OTHER_FORMATS)
def test_an_input_of_points_names_another_format(tmp_path, name):
    text, way_out = OTHER_FORMATS[name]
    path = save(tmp_path, "file.dat", text)
    for message in (
        refusal("importpoints", INPUT=path),
        refusal("deformationanalysis", EPOCH1=path, EPOCH2=TRABZON),
    ):
        assert name in message
        assert way_out in message


@pytest.mark.parametrize("kind", [kind for kind in BASELINE_FILES if kind != "a.csv"])
def test_baseline_files_are_named_where_a_table_is_needed(tmp_path, kind):
    path = save(tmp_path, kind, BASELINE_FILES[kind])
    assert "Import baselines" in refusal("importpoints", INPUT=path)
    assert "Import baselines" in refusal("adjustnetwork", BASELINES=path)


def test_points_are_named_where_they_do_not_belong(tmp_path):
    path = save(tmp_path, "a.xml", files.landxml())
    assert "LandXML. It holds points" in refusal("adjustnetwork", BASELINES=path)
    assert "LandXML. It holds points" in refusal("importbaselines", INPUT=path)
    dam = {"EPOCH1": EXAMPLES / "dam/epoch1.csv", "EPOCH2": EXAMPLES / "dam/epoch2.csv"}
    assert "LandXML. It holds points" in refusal("deformationanalysis", **dam, EPOCH1_COVARIANCE=path)


@pytest.mark.parametrize("end", ["\r", "\r\n"])
def test_formats_are_known_with_any_line_end(tmp_path, end):
    assert read_points(save(tmp_path, "a.txt", files.bernese_crd().replace("\n", end))).ids == (
        "A",
        "B",
        "CCCC",
    )


def test_gama_on_a_grid_that_points_south_and_west(tmp_path):
    result = save(tmp_path, "a.xml", files.gama("sw"))
    listed = save(tmp_path, "a.csv", "id,x,y,z\nB,1045000,742000,200\n")
    south_west = np.array([[0, -1, 0], [-1, 0, 0], [0, 0, 1]])
    expected = south_west @ COVARIANCE[3:6, 3:6] @ south_west.T
    assert_allclose(read_points(result, crs="EPSG:5513").covariance.blocks[2], expected, rtol=1e-8)
    assert_allclose(
        read_points(listed, crs="EPSG:5513", covariance=result).covariance.blocks[0], expected, rtol=1e-8
    )
