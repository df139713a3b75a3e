"""A file or a folder as one survey."""

import shutil
from pathlib import Path

import numpy as np
import pytest

from geotls.geotls_plugin import GeoTLSError, adjust_network, read_survey
from geotls.geotls_plugin.formats.surveys.files import read_survey_files
from geotls.geotls_plugin.formats.surveys.listing import holds_observations
from support.running import EXAMPLES

FAULTS = Path(__file__).with_name("faults")
LEVELLING = "from,to,dh,length\nP1,P2,1.2031,150\nP2,P3,-0.4012,210\nP3,P1,-0.8016,180\n"
VECTORS = "from,to,dx,dy,dz,sx,sy,sz\nP1,P2,10,20,30,0.003,0.003,0.003\n"
COORDINATES = "*110001+00000000000000P1 81..00+0000000000100000 82..00+0000000000200000 \n"


@pytest.fixture
def folder(tmp_path):
    shutil.copy(EXAMPLES / "wall/spring.gsi", tmp_path)
    (tmp_path / "levelling.csv").write_text(LEVELLING)
    (tmp_path / "gnss.csv").write_text(VECTORS)
    return tmp_path


def test_a_folder_with_its_papers_is_read_whole_and_quietly(folder):
    shutil.copy(EXAMPLES / "wall/stations.csv", folder)
    for name in ("README.txt", "sketch.pdf", ".DS_Store", "~$levelling.xlsx"):
        (folder / name).write_bytes(b"\0\1 notes")
    (folder / "residuals.csv").write_text("type,from_id,to_id,value,t_crit\ndh,P1,P2,1.2,4\n")
    files = read_survey_files(folder)
    assert (len(files.observations), len(files.baselines), files.findings) == (108 + 3, 1, [])
    assert files.stations[0].ids[:2] == ("P1", "P2")
    assert len(read_survey_files([folder / "gnss.csv", folder / "levelling.csv"]).observations) == 3


def test_each_file_has_its_own_orientations(folder):
    shutil.copy(EXAMPLES / "wall/autumn.gsi", folder)
    rows = read_survey_files(folder).observations
    assert (
        len({item[1:] for item in zip(rows.types, rows.from_ids, rows.sets) if item[0] == "direction"}) == 6
    )


@pytest.mark.parametrize(
    ("name", "text", "code"),
    [
        ("copy.csv", LEVELLING, "repeated_records"),
        ("more.csv", LEVELLING + "P3,P4,0.5,100\n", "repeated_records"),
        ("more.csv", "from,to,dh,length\np.2,P3,-0.4,210\n", "similar_ids"),
        ("weather.csv", "hour,pressure\n1,990\n2,991\n", "file_left_out"),
    ],
)
def test_what_does_not_belong_is_told(folder, name, text, code):
    (folder / name).write_text(text)
    files = read_survey_files(folder)
    assert files.findings == files.observations.findings == [code]
    assert name != "copy.csv" or len(files.observations) == 108 + 3


@pytest.mark.parametrize(("day", "codes"), [("2024-04-12", []), ("2024-10-09", ["files_of_different_dates"])])
def test_dates_in_names_and_in_tables(folder, day, codes):
    (folder / "spring.gsi").rename(folder / "ts_20240410.gsi")
    header, row = VECTORS.split()
    (folder / "gnss.csv").write_text(f"{header},date\n{row},{day}\n")
    assert read_survey_files(folder).findings == codes


@pytest.mark.parametrize(
    ("name", "data"), [("b.gsi", b"\0" * 50), ("b.csv", b""), ("b.csv", b"from,to,dh\nP1,P2,1.2o3\n")]
)
def test_a_damaged_file_is_refused_by_name(folder, name, data):
    (folder / name).write_bytes(data)
    with pytest.raises(GeoTLSError, match=name):
        read_survey_files(folder)


def test_what_holds_observations(folder, heard):
    lists = folder / "lists"
    lists.mkdir()
    shutil.copy(EXAMPLES / "wall/stations.csv", lists)
    (lists / "points.gsi").write_text(COORDINATES)
    assert all(map(holds_observations, [folder, *folder.glob("*.*")]))
    assert not any(map(holds_observations, [lists, *lists.iterdir(), folder / "absent"]))
    assert heard.warnings == []
    with pytest.raises(GeoTLSError, match="No baselines or observations"):
        read_survey_files(lists)
    shutil.copy(lists / "points.gsi", folder)
    assert read_survey_files(folder).stations[0].coordinates.tolist() == [[100, 200]]


@pytest.mark.parametrize("name", ["sessions_case.csv", "sessions_per_day.csv"])
def test_sessions_as_offices_name_them(name):
    baselines = read_survey(FAULTS / name).baselines
    assert (len(set(baselines.sessions)), baselines.findings, adjust_network(baselines).dof) == (8, [], 45)


def test_sessions_that_begin_anew_with_no_date_are_told(tmp_path):
    lines = [line.partition(",")[2] for line in (FAULTS / "sessions_per_day.csv").read_text().split()]
    (tmp_path / "a.csv").write_text("\n".join(lines) + "\n")
    assert read_survey(tmp_path / "a.csv").findings == ["session_repeats_baseline"]


@pytest.mark.parametrize(
    ("later", "sessions", "codes"), [("2024-05-02 00:10", 1, []), ("2024-11-02 23:50", 2, ["several_dates"])]
)
def test_a_session_may_run_past_midnight(tmp_path, later, sessions, codes):
    header, row = VECTORS.split()
    text = f"{header},date,session\n{row},2024-05-01 23:50,A\n{row.replace('P2', 'P3')},{later},A\n"
    (tmp_path / "a.csv").write_text(text)
    survey = read_survey(tmp_path / "a.csv")
    assert (len(np.unique(survey.baselines.sessions)), survey.findings) == (sessions, codes)


def test_a_list_in_the_folder_may_have_gaps(folder):
    rows = ["P1,10,20,3,0.01,0.01,0.02", "P2,40,20,,,,", "P3,,,5,,,"]
    (folder / "control.csv").write_text("\n".join(["id,x,y,z,sx,sy,sz", *rows, ""]))
    lists = read_survey_files(folder).stations
    assert [points.coordinates.tolist() for points in lists] == [[[10, 20, 3]], [[40, 20]], [[5]]]


@pytest.mark.parametrize(
    "form", ["0{}/05/2024", "2024/05/0{}", "{} May 2024", "4541{}.25", "05/0{}/2024 9:15"]
)
def test_sessions_of_each_day_however_the_date_is_written(tmp_path, form):
    text = (FAULTS / "sessions_per_day.csv").read_text()
    for day in range(1, 5):
        text = text.replace(f"2024-05-0{day}", form.format(day))
    (tmp_path / "a.csv").write_text(text)
    survey = read_survey(tmp_path / "a.csv")
    assert (len(set(survey.baselines.sessions)), survey.findings) == (8, [])
