"""Other projects' networks and baseline files, through Processing, against their answers."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotls.geotls_plugin import adjust_network, read_survey
from support.running import MEMORY, run

VALUES = "dx dy dz cxx cxy cxz cyy cyz czz"


def expected(public, name):
    return json.loads((public / name / "expected.json").read_text())


def test_ghilani(public):
    answers = expected(public, "ghilani")
    inputs = {"BASELINES": public / "ghilani/baselines.csv", "STATIONS": public / "ghilani/stations.csv"}
    fixed = run("adjustnetwork", **inputs, FIXED="A,B")
    for result, answer in ((fixed, answers["fixed"]), (run("adjustnetwork", **inputs), answers["free"])):
        assert (result["VTPV"], result["DOF"]) == (pytest.approx(answer["vtpv"], abs=1e-5), answer["dof"])
    for name, position in answers["fixed"]["coordinates"].items():
        row = fixed.by_id()[name]
        assert_allclose([row[axis] for axis in "xyz"], position, rtol=0, atol=1e-5)
        a_priori = np.array([row[f"s{axis}"] for axis in "xyz"]) / np.sqrt(fixed["VARIANCE_FACTOR"])
        assert_allclose(a_priori, answers["fixed"]["sigmas"][name], rtol=0, atol=1e-8)


@pytest.mark.parametrize(
    ("file", "key"),
    [
        ("dynadjust/baselines.csv", "single_baselines_free"),
        ("sjtsk05/baselines.csv.gz", None),
        ("sjtsk05/vyberova_udrzba.csv.gz", "vyberova_udrzba"),
    ],
)
def test_free_networks(public, file, key):
    answer = expected(public, file.split("/")[0])
    answer = answer[key] if key else answer
    result = run("adjustnetwork", BASELINES=public / file)
    assert (result["VTPV"], result["DOF"]) == (pytest.approx(answer["vtpv"], rel=1e-7), answer["dof"])
    assert result.layer().featureCount() == answer["stations"]


@pytest.mark.parametrize("file", ["gnss-network.msr", "gnss-networkmsr.xml"])
@pytest.mark.parametrize("named_twice", [False, True])
def test_dynadjusts_whole_network(public, file, named_twice):
    answer = expected(public, "dynadjust")["whole_network_recomputed"]["without_frame_change"]
    read = run("importbaselines", INPUT=public / "dynadjust" / file, STATIONS=MEMORY, COVARIANCE=MEMORY)
    result = run(
        "adjustnetwork",
        BASELINES=read["OUTPUT"],
        BASELINES_COVARIANCE=read["COVARIANCE"],
        STATIONS=read["STATIONS"],
        STATIONS_COVARIANCE=read["COVARIANCE"] if named_twice else None,
        REPORT=MEMORY,
    )
    assert (result["VTPV"], result["DOF"]) == (pytest.approx(answer["chi2"], abs=2e-4), 288)
    assert read.heard.warned("different reference frames")
    assert "different reference frames" in result.text()


def test_dynadjusts_whole_network_in_python(public):
    survey = read_survey(public / "dynadjust/gnss-network.msr")
    answer = expected(public, "dynadjust")["whole_network_recomputed"]["without_frame_change"]
    assert adjust_network(survey.baselines, survey.correlated_stations()).vtpv == pytest.approx(
        answer["chi2"], abs=2e-4
    )


def test_trimble(public):
    table = np.loadtxt(public / "trimble/expected.csv", str, delimiter=",", skiprows=1)
    result = run("importbaselines", INPUT=public / "trimble/tdef_example.asc")
    assert [[row["from_id"], row["to_id"]] for row in result.rows()] == table[:, :2].tolist()
    assert_allclose(result.array(VALUES), table[:, 2:].astype(float), rtol=1e-9)


def test_rtklib(public):
    for row in np.loadtxt(public / "rtklib/expected.csv", str, delimiter=",", skiprows=1):
        found = run("importbaselines", INPUT=public / "rtklib" / row[-1]).array(VALUES)[0]
        assert_allclose(found[:3], row[2:5].astype(float), rtol=0, atol=2e-6)
        assert_allclose(found[3:], row[5:11].astype(float), rtol=1e-6)
