"""Small cases that release 1.1.0 got wrong."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from geotls.geotls_plugin import (
    Observations,
    Points,
    adjust_network,
    adjust_terrestrial,
    read_points,
    read_survey,
)
from geotls.geotls_plugin.formats.covariances.files import covariance_of
from support.running import EXAMPLES, MEMORY, run, table_of

FAULTS, SURVEYS = Path(__file__).parent / "faults", Path(__file__).parents[1] / "surveys/faults"
NETWORK = {"BASELINES": FAULTS / "small_blunder.csv", "STATIONS": FAULTS / "stations.csv"}


def test_loops_that_happen_to_close_do_not_make_points_move(tmp_path):
    (tmp_path / "a.csv").write_text("id,z\nA,100\n")
    epochs = {}
    for number in (1, 2):
        table = FAULTS / f"loop{number}.csv"
        result = run(
            "adjustterrestrial", OBSERVATIONS=table, STATIONS=tmp_path / "a.csv", FIXED="A", COVARIANCE=MEMORY
        )
        assert result.codes == ["lucky_closure"]
        epochs |= {f"EPOCH{number}": result["OUTPUT"], f"EPOCH{number}_COVARIANCE": result["COVARIANCE"]}
    assert run("deformationanalysis", **epochs, DATUM=3)["MOVED"] == ""


def test_a_small_outlier_is_a_warning_too():
    result = run("adjustnetwork", **NETWORK)
    assert result.codes == ["outliers"]
    assert result["OUTLIERS"] in result["WARNINGS"]


def test_baselines_take_what_sights_take():
    assert "C" not in run("adjustnetwork", **NETWORK, EXCLUDE="C").by_id()
    result = run("adjustnetwork", **NETWORK, EXCLUDE="T3", DATUM_STATIONS="T1,T2,T3")
    assert "control_not_observed" in result.codes


def test_strongly_correlated_control_keeps_its_common_error(tmp_path):
    given = read_points(FAULTS / "stations.csv")
    control = given.replace(covariance=0.01**2 * np.kron(0.99 + 0.01 * np.eye(3), np.eye(3)))
    covariance_of(control).write(tmp_path / "control.npz")
    stations = table_of(given.coordinates, given.ids, **{f"s{axis}": [0.01] * 3 for axis in "xyz"})
    inputs = {"BASELINES": NETWORK["BASELINES"], "STATIONS_COVARIANCE": tmp_path / "control.npz"}
    result = run("adjustnetwork", **inputs, STATIONS=stations)
    assert result.array("se sn su") / result["VARIANCE_FACTOR"] ** 0.5 == pytest.approx(0.01, rel=0.02)


def test_sessions_that_their_spelling_splits_are_told():
    path = SURVEYS / "sessions_case.csv"
    as_written = [line.split(",")[0] for line in path.read_text().splitlines()[1:]]
    baselines = read_survey(path).baselines
    assert "sessions_missing" in adjust_network(replace(baselines, sessions=as_written)).findings
    assert "sessions_missing" not in adjust_network(baselines).findings


def test_control_is_brought_to_the_surveys_epoch():
    baselines, control = (
        read_survey(SURVEYS / "baselines_2025.csv").baselines,
        read_points(SURVEYS / "control_2005.csv"),
    )
    assert "control_epoch" in adjust_network(baselines, control, fixed=control.ids).findings
    result = adjust_network(baselines, control, fixed=control.ids, epoch=2025)
    place = result.points.coordinates[result.points.ids.index("A")]
    assert place == pytest.approx([4231481.734, 2307419.545, 4163527.042], abs=0.002)  # the truth
    assert "control_epoch" not in result.findings
    assert "sessions_missing" not in adjust_network(baselines, control, fixed=control.ids).findings
    resting = control.replace(velocities=None)
    assert "control_epoch" in adjust_network(baselines, resting, fixed="T1", epoch=2025).findings


def test_the_precision_of_velocities_goes_into_weighted_control(tmp_path):
    rows = (SURVEYS / "control_2005.csv").read_text().splitlines()[:2]
    (tmp_path / "one.csv").write_text(
        f"{rows[0]},sx,sy,sz,svx,svy,svz\n{rows[1]}" + ",0.003" * 3 + ",0.0002" * 3
    )
    baselines = read_survey(SURVEYS / "baselines_2025.csv").baselines
    result = adjust_network(baselines, read_points(tmp_path / "one.csv"), epoch=2025)
    assert result.of_control.sigmas == pytest.approx(np.full((1, 3), np.hypot(0.003, 20 * 0.0002)))


def test_instrument_heights_in_millimetres_are_told():
    stations = EXAMPLES / "wall/stations.csv"
    result = run(
        "adjustterrestrial", OBSERVATIONS=FAULTS / "heights_in_mm.csv", STATIONS=stations, FIXED="P1,P2,P3"
    )
    assert "setup_height_unit" in result.codes


def test_a_plane_network_with_no_crs_is_reduced_to_the_height_of_the_site():
    inputs = {"OBSERVATIONS": FAULTS / "local_plane_obs.csv", "STATIONS": FAULTS / "local_plane_stations.csv"}
    for height, length in ((0, 999.686), (None, 1000.0)):
        result = run("adjustterrestrial", **inputs, FIXED="A", SITE_HEIGHT=height)
        assert result.by_id()["B"]["x"] == pytest.approx(length, abs=5e-4)
        assert result.codes == ["no_redundancy"]


def test_instrument_and_target_heights_count_on_a_height_difference():
    lines = Observations("height_difference", "AB", "BA", [2.0, -2.15], 0.002, hi=[1.55, 1.5], ht=[1.3, 1.6])
    result = adjust_terrestrial(lines, Points([100.0], "A"), fixed="A")
    assert result.points.coordinates[1] == pytest.approx([102.25])
    assert result.levelling.runs[0].value == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("algorithm", ["adjustnetwork", "adjustsurvey"])
def test_an_earlier_adjustment_as_control_brings_its_correlations(tmp_path, algorithm):
    given = read_points(FAULTS / "stations.csv")
    stations = table_of(given.coordinates, given.ids, **{f"s{axis}": [0.01] * 3 for axis in "xyz"})
    files = {"OUTPUT": tmp_path / "a.gpkg", "COVARIANCE": tmp_path / "a.npz"}
    run(algorithm, BASELINES=NETWORK["BASELINES"], STATIONS=stations, **files)
    inputs = {"BASELINES": NETWORK["BASELINES"], "STATIONS": files["OUTPUT"]}
    expected = run(algorithm, **inputs, STATIONS_COVARIANCE=files["COVARIANCE"]).array("sx sy sz")
    assert run(algorithm, **inputs).array("sx sy sz") == pytest.approx(expected)
