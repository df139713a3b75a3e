"""No all-clear for a site that moves, and no warning or false figure for one that is at rest."""

import shutil
from datetime import date

import numpy as np
import pytest

from geotls.geotls_plugin.formats.site.folder import monitor_site
from geotls.geotls_plugin.monitoring.site.verdict import _on_stated
from simulated_site import SimulatedSite, dates, write_table
from support.running import run

DAYS = dates(10)


@pytest.fixture
def site(tmp_path):
    return SimulatedSite.dam(tmp_path / "site")


def test_a_point_with_no_limit_cannot_run_away_unseen(site):
    site.places["N1"] = site.places["L1"] + 9
    for number, day in enumerate(DAYS[:3]):
        site.coordinates(day, {"N1": [0.3 * (number == 2), 0, 0]})
    result = monitor_site(site.folder)
    assert (result.status, result.findings) == (1, ["moved_without_limit"])
    assert list(result.warnings[0].ids) == ["N1"]
    assert monitor_site(site.folder, alarm_limit=0.5).status == 0
    assert monitor_site(site.folder, as_of=DAYS[1]).status == 0


def test_an_older_list_under_a_new_date(site):
    paths = [site.coordinates(day, {}) for day in DAYS[:3]]
    shutil.copy(paths[1], site.folder / f"{DAYS[3]}.csv")
    assert monitor_site(site.folder).findings == ["not_measured_again"]


@pytest.mark.parametrize(("file", "name"), [("sights", "L5"), ("levelling", "C05"), ("gnss", "L1")])
def test_one_copied_file_among_new_ones(site, file, name):
    folders = [site.observe(day, {}) for day in DAYS[:3]]
    shutil.copy(folders[1] / f"{file}.csv", folders[2])
    result = monitor_site(site.folder)
    assert result.findings == ["not_measured_again"]
    assert not result.latest.is_covered[result.latest.rows[name]]


def test_a_mistyped_year_does_not_hide_the_real_latest_campaign(site):
    for day, move in ((DAYS[0], 0), (date(date.today().year + 9, 4, 17), 0), (DAYS[2], 0.1)):
        site.coordinates(day, {"L5": [move, 0, 0]})
    assert monitor_site(site.folder).findings == ["campaign_undated"]


def test_one_benchmark_is_untested_even_with_no_stated_precision(tmp_path):
    for day, heights in zip(DAYS, ((10.0, 11.0, 12.0, 13.0), (9.9702, 10.9696, 11.9705, 12.9699))):
        write_table(tmp_path / f"{day}.csv", "id,z", zip(("R", "A", "B", "C"), heights))
    assert "datum_untested" in monitor_site(tmp_path, reference="R", alarm_limit=0.02).findings
    write_table(tmp_path / f"{DAYS[1]}.csv", "id,z", zip(("R", "A", "B", "C"), (10.0, *heights[1:])))
    settled = monitor_site(tmp_path, reference="R", alarm_limit=0.02)
    assert settled.latest.local[:, 2] == pytest.approx([0, -0.0304, -0.0295, -0.0301], abs=1e-9)
    assert settled.alarms == ["A", "B", "C"]


def test_heights_of_other_marks_are_told_but_a_rough_survey_is_not(site):
    jumps = {name: [0, 0, site.random.normal(0, 2)] for name in site.places}
    for day, moves in zip(DAYS, ({}, jumps)):
        site.coordinates(day, moves)
    assert "other_marks" in monitor_site(site.folder).findings
    assert monitor_site(site.folder, dimension=2).findings == []
    for day in DAYS[:2]:
        site.coordinates(day, {}, sigma=0.3)
    assert "other_marks" not in monitor_site(site.folder).findings


def test_a_step_is_no_velocity_once_the_point_has_stopped(site):
    for number, day in enumerate(DAYS):
        site.coordinates(day, {"L1": [0.02 * (number > 2), 0, 0], "L2": [0.002 * number, 0, 0]})
    result = monitor_site(site.folder)
    step, creep = (result.latest.rows[name] for name in ("L1", "L2"))
    assert np.flatnonzero([item.pace.is_significant[step] for item in result.campaigns]).tolist() == [3]
    assert result.latest.pace.is_significant[creep]


def test_a_stated_precision_is_narrowed_with_no_jump():
    factors = _on_stated(np.geomspace(0.001, 10, 2000))
    assert factors[[0, -1]] == pytest.approx([0.001, 10])
    assert np.abs(np.diff(np.log(factors))).max() < 0.02
    assert _on_stated(np.array([0.29])) == 1


def test_earlier_outputs_and_folders_of_papers_are_no_campaigns(site):
    for day in DAYS[:2]:
        site.coordinates(day, {})
    for name in ("Rapor 2023-05", "Fotoğraflar 2024"):
        (site.folder / name).mkdir()
        (site.folder / name / "a.pdf").write_bytes(b"%PDF")
    names = {"OUTPUT": "now.gpkg", "HISTORY": "all.shp", "VECTORS": "v.geojson", "ELLIPSES": "e.csv"}
    run(
        "monitorsite",
        FOLDER=site.folder,
        **{key: site.folder / f"2023-05-02 {n}" for key, n in names.items()},
    )
    result = monitor_site(site.folder)
    assert (result.status, result.left_out) == (0, [])
    (site.folder / "2023-07-17").mkdir()  # a campaign of which only the papers were put in
    (site.folder / "2023-07-17/sketch.pdf").write_bytes(b"%PDF")
    assert monitor_site(site.folder).findings == ["campaign_left_out"]


@pytest.mark.parametrize("seed", range(6))
def test_the_closure_of_one_loop_does_not_set_the_precision(tmp_path, seed):
    site = SimulatedSite.dam(tmp_path, seed)
    for day in DAYS[:8]:
        site.observe(day, {}, instruments="levelling")
    campaigns = monitor_site(tmp_path).campaigns[1:]
    assert not any(item.warnings for item in campaigns)
    sigmas = [item.local_sigmas[item.rows["C05"], 2] for item in campaigns]
    assert max(sigmas) < 2.5 * min(sigmas)
