"""Baseline files as programs and people really leave them."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer

from geotls.geotls_plugin import GeoTLSError, adjust_network, read_survey
from support.running import MEMORY, refusal, run
from support.samples import BASELINE_FILES, BLOCK

POS, DNA, TRIMBLE = (BASELINE_FILES[name] for name in ("a.pos", "a.msr", "a.asc"))
GRID = np.array([[500000, 4540000, 50], [500900, 4540100, 80], [500300, 4540800, 20.0]])
PLACES = np.transpose(Transformer.from_crs(32637, 4978, always_xy=True).transform(*GRID.T))
UP = np.array(
    [np.cos(0.7158) * np.cos(np.radians(39)), np.cos(0.7158) * np.sin(np.radians(39)), np.sin(0.7158)]
)
STARNET = (
    "# Three stations\n"
    + "".join(f"C {name} {n} {e} {h} {'! ! !' * (name == 'A')}\n" for name, (e, n, h) in zip("ABC", GRID))
    + ".GPS WEIGHT COVARIANCE\n"
    + "".join(
        "G0 'V1 it's #1\nG1 {}-{} {:.4f} {:.4f} {:.4f}\n".format("ABC"[i], "ABC"[j], *(PLACES[j] - PLACES[i]))
        + "G2 16E-06 25E-06 36E-06\nG3 -4E-06 1E-06 9E-06\n"
        for i, j in ((0, 1), (1, 2), (2, 0))
    )
)


def read(folder, name, text, **options):
    (folder / name).write_text(text, encoding="utf-8")
    return read_survey(folder / name, **options)


def told(survey, words):
    return any(words in text for text in survey.warnings)


def test_starnet_vectors_and_stations(tmp_path):
    survey = read(tmp_path, "a.dat", STARNET, crs="EPSG:32637")
    assert_allclose(survey.baselines.vectors[1], PLACES[2] - PLACES[1], atol=1e-4)
    assert_allclose(survey.baselines.covariances, [BLOCK] * 3)
    assert (survey.fixed, survey.stations.coordinates.tolist()) == (["A"], GRID.tolist())
    result = adjust_network(survey.baselines, survey.stations, fixed=survey.fixed, target_crs="EPSG:32637")
    assert_allclose(result.points.coordinates, GRID, rtol=0, atol=1e-4)


@pytest.mark.parametrize(
    "text",
    [
        STARNET.lower()
        .replace("c a", "c A")
        .replace("c b", "c B")
        .replace("c c", "c C")
        .replace("a-b", "A-B")
        .replace("b-c", "B-C")
        .replace("c-a", "C-A"),
        "# a long preamble\n" * 400 + STARNET,
        STARNET + ".DATA OFF\nG1 A-B 1 2 3\n.DATA ON\n",
        ".SEPARATOR /\n" + STARNET.replace("A-B", "A/B").replace("B-C", "B/C").replace("C-A", "C/A"),
        STARNET.replace("COVARIANCE", "STDERRCORR")
        .replace("16E-06 25E-06 36E-06", ".004, .005, .006")
        .replace("-4E-06 1E-06 9E-06", f"-0.2 {1 / 24} 0.3"),
        "".join(f"C {name} {e} {n} {h}\n" for name, (e, n, h) in zip("ABC", GRID))
        + STARNET[STARNET.index(".GPS") :],
    ],
    ids=["lower case", "late vectors", "switched off", "separator", "correlations", "east first"],
)
def test_starnets_other_spellings(tmp_path, text):
    survey = read(tmp_path, "a.dat", text)
    assert survey.baselines.labels == ["A–B", "B–C", "C–A"]
    assert_allclose(survey.baselines.covariances, [BLOCK] * 3)
    assert survey.stations.coordinates.tolist() == GRID.tolist()


@pytest.mark.parametrize("crs", [None, "EPSG:32637"])
def test_starnets_factors_are_along_the_horizontal_and_the_vertical(tmp_path, crs):
    survey = read(tmp_path, "a.dat", STARNET.replace("G0", ".GPS FACTOR 2 VERT 5\nG0", 1), crs=crs)
    level = np.cross(UP, [0, 0, 1])
    for axis, factor in ((UP, 25), (level, 4)):
        assert axis @ survey.baselines.covariances[2] @ axis == pytest.approx(
            factor * axis @ BLOCK @ axis, rel=2e-3
        )
    alone = read(tmp_path, "a.gps", ".GPS FACTOR 2 VERT 5\n" + STARNET[STARNET.index(".GPS") :])
    assert told(alone, "vertical factors need")


def test_starnets_coordinates_in_feet(tmp_path):
    feet = "".join(f"C {name} {n} {e} {h}\n" for name, (e, n, h) in zip("ABC", GRID / 0.3048))
    text = feet + STARNET[STARNET.index(".GPS") :]
    assert told(read(tmp_path, "a.dat", text), "about 0.30 m")
    survey = read(tmp_path, "a.dat", text, crs="+proj=utm +zone=37 +datum=WGS84 +units=ft +type=crs")
    assert survey.warnings == ()
    assert_allclose(adjust_network(survey.baselines, survey.stations).coordinates, PLACES, rtol=0, atol=1e-3)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (STARNET.replace(".GPS WEIGHT COVARIANCE\n", ""), "does not say what G2 and G3 hold"),
        (STARNET[: STARNET.rindex("G3")], "line 16: A vector needs"),
        (STARNET.replace("G2 16E-06 25E-06 36E-06\n", "", 1), "line 8: A vector needs"),
        (STARNET.replace("A-B", "A-1-B"), "does not name two stations"),
        (STARNET + "G4 0 0 1.5\n", "mark to mark"),
    ],
    ids=["no weighting", "cut", "no G2", "hyphens", "offsets"],
)
def test_starnet_refusals(tmp_path, text, words):
    with pytest.raises(GeoTLSError, match=words):
        read(tmp_path, "a.dat", text)


def test_starnets_other_records_are_told(tmp_path):
    survey = read(tmp_path, "a.dat", STARNET + "D A-B 905.5\n.GPS IGNORE A-B\n")
    assert told(survey, "D (1), .GPS IGNORE (1)")


@pytest.mark.parametrize("crs", [None, "EPSG:2953"])
def test_starnets_own_adjustment(public, crs):
    expected = np.loadtxt(public / "starnet/expected.csv", str, delimiter=",", skiprows=1)
    read = run("importbaselines", INPUT=public / "starnet/network.dat", CRS=crs, STATIONS=MEMORY)
    result = run(
        "adjustnetwork",
        BASELINES=read["OUTPUT"],
        STATIONS=read["STATIONS"],
        STATIONS_CRS=None if crs else "EPSG:2953",
        FIXED=read["FIXED"],
        TARGET_CRS="EPSG:2953",
    )
    found = [[result.by_id()[name][axis] for axis in "yxz"] for name in expected[:, 0]]
    assert_allclose(found, expected[:, 1:].astype(float), rtol=0, atol=3e-4)
    assert (result["DOF"], result["VTPV"], result["WARNINGS"]) == (27, pytest.approx(40.545, rel=0.01), "")


def test_sessions_come_from_trimbles_times(tmp_path):
    head, vector = TRIMBLE.split("Vector=")
    spans = ("08 00:10 00", "08 07:10 02", "09 50:12 00", "08 00:08 20")
    lines = [
        "Vector={}:PostProcessed:?:0.01:?:16 12 2019:{} 00.0:16 12 2019:{} 00.0:E".format(
            vector.strip().replace("ROVR", f"R{number}"), *span.split(":")
        )
        for number, span in enumerate(spans)
    ]
    sessions = read(tmp_path, "a.asc", head + "\n".join(lines) + "\nVector=" + vector).baselines.sessions
    assert sessions[0] == sessions[1] == "2019-12-16 08:00 (2)"
    assert (len(set(sessions[1:4])), sessions[4]) == (3, "")


def test_sessions_come_from_rtklibs_times(tmp_path):
    head, epoch = POS.split("2021/01/01 00:00:00.000")
    spans = [
        ("2021/01/01 08:00:00", "2021/01/01 09:00:00"),
        ("2138 460900", "2138 464400"),
        ("2138 464400", "2138 468000"),
    ]
    for number, span in enumerate(spans):
        text = head.replace("ROVR", f"ROV{number}") + "".join(time + epoch for time in span)
        (tmp_path / f"{number}.pos").write_text(text)
    sessions = [row["session"] for row in run("importbaselines", FOLDER=tmp_path).rows()]
    assert sessions == ["2021-01-01 08:00", "2021-01-01 08:00", "2021-01-01 09:00"]


def test_files_that_each_count_their_own_sessions_are_told(tmp_path):
    for name in "BC":
        (tmp_path / f"{name}.csv").write_text(f"from,to,dx,dy,dz,sigma,session\nA,{name},1,2,3,0.003,1\n")
    assert told(read_survey(tmp_path), "sessions of the same name")


def test_what_an_rtklib_header_leaves_in_doubt(tmp_path):
    assert read(tmp_path, "a.pos", POS).warnings == ()
    assert told(read(tmp_path, "a.pos", POS.replace("% pos mode  : static\n", "")), "default is kinematic")
    moving = read(tmp_path, "a.pos", POS.replace("static", "kinematic"))
    assert told(adjust_network(moving.baselines), "not processed in static mode")
    antenna = "% antenna1  : TRM55971.00 ( 0.0000  0.0000  {})\n"
    assert told(read(tmp_path, "a.pos", antenna.format("0.0000") + POS), "antenna height is 0")
    assert read(tmp_path, "a.pos", antenna.format("10.0000") + POS).warnings == ()
    angles = POS.replace("x-ecef(m) y-ecef(m) z-ecef(m)", "latitude(deg) longitude(deg) height(m)")
    angles = angles.replace("3705693.5000 3084005.7500 4162051.1250", "40.99 39.77 50.0")
    assert told(read(tmp_path, "a.pos", angles), "above the ellipsoid or the geoid")
    assert read(tmp_path, "a.pos", "% (lat/lon/height=WGS84/ellipsoidal)\n" + angles).warnings == ()


@pytest.mark.parametrize(
    "first", ["brdc0010.21n", "C:\\nav\\BRDC00IGS_R_20210010000_01D_MN.rnx.gz", "igs21385.sp3"]
)
def test_orbit_files_name_no_station(tmp_path, first):
    assert read(tmp_path, "a.pos", f"% inp file  : {first}\n" + POS).baselines.labels == ["0007–ROVR"]


def test_a_covariance_is_mended_within_its_rounding(tmp_path):
    printed = np.array([0.0005, 0.0005, 0.0010, -0.0005, 0.0007, -0.0006])
    text = POS.replace("0.004 0.005 0.006 -0.002 0.003 0.001", " ".join(map(str, printed)))
    entries = read(tmp_path, "a.pos", text).baselines.covariances[0][[0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]]
    assert_allclose(np.sign(entries) * np.sqrt(np.abs(entries)), printed, rtol=0, atol=0.50001e-4)
    with pytest.raises(GeoTLSError, match="not positive definite"):
        read(tmp_path, "a.pos", POS.replace("-0.002", "-0.009"))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("rtklib/more/geod_nohead.pos", "above the ellipsoid or the geoid"),
        ("rtklib/more/ant_default.pos", "antenna height is 0"),
        ("rtklib/more/kinematic_default.pos", "default is kinematic"),
        ("dynadjust/two_frames.msr", "GDA94 01.01.1994, ITRF2014 01.01.2020"),
    ],
)
def test_public_files_that_are_in_doubt(public, name, words):
    assert words in run("importbaselines", INPUT=public / name)["WARNINGS"]


def test_public_files_that_are_right(public):
    for name in ("ant_star", "navfirst", "xyz"):
        survey = read_survey(public / f"rtklib/more/{name}.pos")
        assert (survey.baselines.labels, survey.warnings) == (["3040–0759"], ())
    assert np.linalg.eigvalsh(read_survey(public / "rtklib/more/long12.pos").baselines.covariances).min() > 0


def dna_cluster(first, member, numbers):
    """Two baselines, with these marks in column 2 of its first line, its second member and the rest."""
    lines = DNA.splitlines()[1:5]
    values = [" " + numbers + line[2:] for line in lines[1:]]
    between = [" " + numbers + " " * 80 + f"{0:20.10e}" * 3] * 3
    head = f"X{first}{'ROVR':20}{'P':20}{'2':20}" + lines[0][62:]
    return "\n".join([head, *values, *between, f"X{member}{'ROVR':20}{'Q':20}", *values]) + "\n"


@pytest.mark.parametrize("marks", ["*  ", "** ", "***"])
def test_an_ignored_dna_cluster_is_left_out(tmp_path, marks):
    header, rest = DNA.split("\n", 1)
    text = f"{header}\n{dna_cluster(*marks)}{dna_cluster(*'   ')}{rest}"
    assert read(tmp_path, "a.msr", text).baselines.labels == ["ROVR–P", "ROVR–Q", "0007–ROVR"]


def test_a_dna_file_that_is_cut_in_its_last_number(tmp_path):
    with pytest.raises(GeoTLSError, match="ends within a record"):
        read(tmp_path, "a.msr", "\n".join(DNA.splitlines()[:5])[:-1])


def test_a_file_of_another_known_format_is_named(tmp_path):
    (tmp_path / "a.21o").write_text("     3.04           OBSERVATION DATA    M     RINEX VERSION / TYPE\n")
    assert "RINEX" in refusal("importbaselines", INPUT=tmp_path / "a.21o")
    (tmp_path / "a.pos").write_text(POS)
    assert run("importbaselines", FOLDER=tmp_path)["BASELINE_COUNT"] == 1


STATION_FILE = "!#=DNA 3.01 STN\n" + "".join(
    f"{name:20}CCC {kind}" + "".join(f"{value:20.4f}" for value in values) + zone + "\n"
    for name, kind, values, zone in (
        ("0007", "LLH", (41.0030, 39.4530, 50), ""),
        ("ROVR", "UTM", GRID[0], "N37"),
    )
)
DAMAGED = {
    **BASELINE_FILES,
    "a.dat": STARNET.replace("G0", ".GPS FACTOR 2 VERT 3\nG0", 1),
    "b.msr": DNA + dna_cluster(*"   "),
    "c.stn": STATION_FILE,
    "b.asc": TRIMBLE.strip()
    + ":P:?:0:?:16 12 2019:21 48 47.0:17 12 2019:04 12 47.0:E\nStation=2:?:0007:36.5S:146.7E:222.6\n",
}


@pytest.mark.parametrize("name", DAMAGED)
def test_a_damaged_file_gives_a_result_or_a_plain_refusal(tmp_path, name):
    random, data, outcomes = np.random.default_rng(0), DAMAGED[name].encode(), set()
    (tmp_path / "c.msr").write_text(DNA)
    for trial in range(150):
        damaged = bytearray(data[: random.integers(len(data))] if trial % 3 == 0 else data)
        for place in random.integers(len(damaged), size=trial % 3 * 2) if damaged else ():
            damaged[place] = random.choice([*b"09e-.* :\n", random.integers(256)])
        (tmp_path / name).write_bytes(damaged)
        try:
            survey = read_survey(tmp_path / name.replace(".stn", ".msr"))
            outcomes.add(bool(np.isfinite(survey.baselines.covariances).all()))
        except GeoTLSError:
            outcomes.add("refused")
    assert "refused" in outcomes
    assert False not in outcomes
