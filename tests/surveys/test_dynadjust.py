"""Whole surveys of DynAdjust."""

import csv
import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer

from geotls.geotls_plugin import GeoTLSError, read_survey
from geotls.geotls_plugin.formats.surveys.files import read_survey_files
from support.running import MEMORY, run

# Type, stations, value, sigma, and the heights of the instrument and the target.
SIGHTS = [
    ("S", ["A", "B 1"], "53.9280", "0.005", "1.606", "1.565"),
    ("Z", ["A", "B 1"], "-0 37 12.0000", "18.000", "1.606", "1.715"),
    ("A", ["A", "B 1", "C"], "91 41 49.5000", "3.600", "", ""),
    ("L", ["A", "C"], "-0.2220", "0.010000", "", ""),
    ("H", ["C"], "43.0859", "0.065000", "", ""),
    ("I", ["C"], "-37.4752", "0.021000", "", ""),
]
DIRECTIONS = [("B 1", "0 00 00.0000", ""), ("D", "10 00 00.0000", "*"), ("C", "91 41 51.0000", "")]
STATIONS = [
    ("A", "CCC", "-37.4752", "144.5737"),
    ("B 1", "CFF", "-37.4753", "144.5739"),
    ("C", "FFC", "-37.4754", "144.5736"),
]


def dna_line(kind, names, value, sigma, hi="", ht="", mark=" "):
    parts = value.split()
    numbers = f"{value:>14}{'':14}" if len(parts) == 1 else f"{'':14}{parts[0]:>3} {parts[1]}{parts[2]:>8}"
    return f"{kind}{mark}{''.join(f'{name:20}' for name in names):60}{numbers}{sigma:>9}{hi:>7}{ht:>7}"


def as_dna(folder):
    head = "!#=DNA 3.01 {}    12.12.2018       GDA2020    01.01.2020         3"
    lines = [dna_line(*item) for item in SIGHTS]
    for mark in " *":
        lines.append(dna_line("D", ["A", "B 1", "2"], DIRECTIONS[0][1], "3.600", mark=mark))
        lines += [
            dna_line("D", ["", "", name], value, "3.600", mark=own or mark)
            for name, value, own in DIRECTIONS[1:]
        ]
    stations = [f"{name:20}{flags} LLH{lat:>20}{lon:>20}{'40.0':>20}" for name, flags, lat, lon in STATIONS]
    (folder / "net.stn").write_text("\n".join([head.format("STN"), *stations, ""]))
    (folder / "net.msr").write_text("\n".join([head.format("MSR"), *lines, ""]))
    return folder / "net.msr"


def as_dynaml(folder):
    def tags(**texts):
        return "".join(f"<{tag}>{text}</{tag}>" for tag, text in texts.items())

    def packed(value):
        return value.replace(".", "").replace(" ", ".", 1).replace(" ", "") if " " in value else value

    records = [
        tags(Type=kind, Ignore="", **dict(zip(("First", "Second", "Third"), names)), Value=packed(value))
        + tags(StdDev=sigma, InstHeight=hi, TargHeight=ht)
        for kind, names, value, sigma, hi, ht in SIGHTS
    ]
    others = [
        tags(Directions=tags(Ignore=mark, Target=name, Value=packed(value), StdDev=3.6))
        for name, value, mark in DIRECTIONS[1:]
    ]
    records.append(tags(Type="D", First="A", Second="B 1", Value=0, StdDev=3.6, Total=2) + "".join(others))
    stations = [
        tags(Name=name, Constraints=flags, Type="LLH", StationCoord=tags(XAxis=lat, YAxis=lon, Height=40))
        for name, flags, lat, lon in STATIONS
    ]
    for name, kind, items in (("stn", "Station", stations), ("msr", "Measurement", records)):
        body = "".join(tags(**{f"Dna{kind}": item}) for item in items)
        (folder / f"net{name}.xml").write_text(
            f'<DnaXmlFormat type="{kind} File" referenceframe="GDA2020">{body}</DnaXmlFormat>'
        )
    return folder / "netmsr.xml"


@pytest.mark.parametrize("write", [as_dna, as_dynaml])
def test_both_formats_bring_their_stations_and_geoid(tmp_path, write):
    (tmp_path / "net.geo").write_text(
        f"# DNA geoid file.\n{'A':40} 4.780 -7.168 -4.144\n{'B 1':40} 4.781 -7.1 -4.1\n"
    )
    files = read_survey_files(write(tmp_path))
    rows = files.observations
    assert rows.labels[1:] == [
        *("A–B 1 zenith_angle", "B 1–A–C angle", "A–C height_difference", "C orthometric_height"),
        *("A–B 1 direction", "A–C direction"),
    ]
    assert_allclose(rows.values, [53.928, 90.62, 91.6970833333, -0.222, 43.0859, 0, 91.6975])
    assert_allclose(rows.sigmas, [0.005, 0.005, 0.001, 0.01, 0.065, 0.001, 0.001])
    assert (rows.hi[1], rows.ht[1], rows.sets[5] == rows.sets[6]) == (1.606, 1.715, True)
    assert files.roles == {"fixed": ["A"], "fixed_height": ["C"], "fixed_north": ["B 1"]}
    assert (files.stations[0].crs, files.findings) == ("EPSG:7844", ["records_left_out"])
    assert_allclose(
        files.stations[0].coordinates[0], [144 + 57 / 60 + 37 / 3600, -37 - 47 / 60 - 52 / 3600, 40]
    )
    assert (list(files.geoid.ids), files.settings) == (["A", "B 1"], {"refraction": 0})


def test_a_damaged_sight_is_refused_by_its_line(tmp_path):
    path = as_dna(tmp_path)
    path.write_text(path.read_text().replace("53.9280", "53.92B0"))
    with pytest.raises(GeoTLSError, match="net.msr, line 2"):
        read_survey_files(path)


def test_the_urban_network(public):
    expected = json.loads((public / "urban/expected.json").read_text())
    result = run("adjustsurvey", INPUT=public / "urban/urban-network.msr", RESIDUALS=MEMORY, REPORT=MEMORY)
    assert (result["DOF"], result["VTPV"]) == (742, pytest.approx(expected["chi_square"], abs=2))
    wanted = np.array([list(expected["stations"][name].values())[1:] for name in result.by_id()])
    places = Transformer.from_crs(28355, 4348).transform(*result.array("x y h_ell").T)
    assert len(wanted) == 149
    assert_allclose(np.transpose(places), wanted[:, :3], rtol=0, atol=1e-3)
    assert_allclose(result.array("z h_sea"), wanted[:, [3, 3]], rtol=0, atol=1e-3)
    assert_allclose(
        result.array("se sn su") / result["VARIANCE_FACTOR"] ** 0.5, wanted[:, 5:], rtol=0, atol=1e-4
    )
    assert read_survey(public / "urban/urban-network.msr").findings == ["records_left_out", "marked_as_fixed"]


def test_the_urban_design_alone(public):
    result = run("preanalyze", INPUT=public / "urban/urban-network.msr", RELIABILITY=MEMORY)
    with open(public / "urban/expected-precision.csv") as file:
        wanted = [row for row in csv.DictReader(file) if row["type"] not in "GY"]
    rows = [row for row in result.rows("RELIABILITY") if row["type"] != "baseline"]
    assert (result["DOF"], len(rows)) == (742, len(wanted))
    for row, figures in zip(rows, wanted):
        sigma = row["sigma"] * (3600 if row["unit"] == "deg" else 1)
        ours = sigma * np.sqrt([1 - row["redundancy"], row["redundancy"]])
        theirs = [float(figures[name]) for name in ("sd_adjusted", "sd_residual")]
        assert_allclose(ours, theirs, atol=0.05 if row["unit"] == "deg" else 1e-4, err_msg=row["name"])
    stations = json.loads((public / "urban/expected.json").read_text())["stations"]
    sigmas = [[stations[name][f"sd_{axis}"] for axis in "enu"] for name in result.by_id()]
    assert_allclose(result.array("se sn su"), sigmas, rtol=0, atol=2e-4)  # some rough places are 0.7 m off


@pytest.mark.parametrize("name", ["gnss-network.msr", "gnss-networkmsr.xml"])
def test_the_gnss_network_with_its_measured_points(public, name):
    result = run("adjustsurvey", INPUT=public / "dynadjust" / name)
    expected = json.loads((public / "dynadjust/expected.json").read_text())
    expected = expected["whole_network_recomputed"]["without_frame_change"]
    assert (result["DOF"], result["VTPV"]) == (288, pytest.approx(expected["chi2"], abs=1e-3))
    places = Transformer.from_crs(7843, 7842, always_xy=True).transform(*result.array("x y z").T)
    assert_allclose(
        np.transpose(places), [expected["coordinates"][name] for name in result.by_id()], rtol=0, atol=2e-5
    )


def test_stations_in_another_frame_than_the_measured_points(tmp_path):
    path = as_dna(tmp_path)
    rows = [
        f"{'':62}{value:20}" + f"{0:20}" * axis + f"{1e-4:20}"
        for axis, value in enumerate((-4131186.0, 2897197.0, -3888283.0))
    ]
    head = f"Y {'A':20}{'XYZ':20}{'1':20}{'1.00':>10}{'':30}{'ITRF2014':>20}{'01.01.2020':>20}"
    path.write_text(path.read_text() + "\n".join([head, *rows, ""]))
    files = read_survey_files(path)
    assert (files.positions[0].crs, "control_frames_differ" in files.findings) == ("EPSG:7842", True)
