"""GSI's rarer words and code blocks, and the points that instruments and drawing programs store."""

from datetime import date
from pathlib import Path

import numpy as np
import pytest

from geotls.geotls_plugin import GeoTLSError, read_observations, read_points
from support.field_writers import saved
from support.running import run

DATA = Path(__file__).parent / "data"
SETUP = "110001+0000000{} 331.08+00150000 \n110002+0000000{} 332.08+00120000 \n"


def test_a_code_block_gives_the_targets_height_but_a_feature_is_no_station():
    assert read_observations(DATA / "target_block.gsi").observations.ht.tolist() == [1.8] * 3
    assert set(read_observations(DATA / "feature_code.gsi").observations.from_ids) == {"S1"}


def test_a_height_difference_with_a_horizontal_distance():
    result = run("adjustterrestrial", OBSERVATIONS=DATA / "word_33.gsi", FIXED="A", REDUCTION=1)
    point = result.by_id()["B"]
    assert (np.hypot(point["x"], point["y"]), point["z"]) == pytest.approx((100, 102.345), abs=1e-4)


def test_leicas_horizontal_distance_is_at_the_instruments_height():
    stations = DATA / "word_32_stations.csv"
    point = run("adjustterrestrial", OBSERVATIONS=DATA / "word_32.gsi", STATIONS=stations, FIXED="A").by_id()[
        "B"
    ]
    assert [point[axis] for axis in "xyz"] == pytest.approx([747000, 4500200, 2150], abs=0.002)


@pytest.mark.parametrize("start", ["", "110003+0000000{} 83..08+00000000 \n"])
def test_a_second_levelling_line_that_begins_elsewhere(tmp_path, start):
    text = "410001+?......1 \n" + "".join(start.format(a) + SETUP.format(a, b) for a, b in ("AB", "CD"))
    book = read_observations(saved(tmp_path, "a.gsi", text))
    assert (book.observations.labels, book.findings) == (
        ["A–B height_difference", "C–D height_difference"],
        [],
    )


@pytest.mark.parametrize("words", ["17....+14032024", "18....+24301230 19....+03140900"])
def test_gsis_dates(tmp_path, words):
    text = SETUP.format("A", "B").replace(" \n", f" {words} \n")
    assert read_observations(saved(tmp_path, "a.gsi", text)).dates == (date(2024, 3, 14),)


def test_a_point_of_two_faces_is_their_mean(tmp_path):
    result = run("importpoints", INPUT=DATA / "two_faces.gsi")
    assert result.array("x y z") == pytest.approx(
        np.array([[1000.002, 2000.001, 100.002], [1050.001, 2040.001, 101.001]])
    )
    assert (result.codes, any("means are used" in note for note in result.heard.notes)) == ([], True)
    text = (DATA / "two_faces.gsi").read_text()
    assert read_points(saved(tmp_path, "a.gsi", text.replace("01000003", "01000023"))).findings == [
        "stored_twice"
    ]
    with pytest.raises(GeoTLSError, match="Duplicate id: P1"):
        read_points(saved(tmp_path, "a.gsi", text.replace("01000003", "01000103")))


def test_landxmls_foot_is_the_international_one():
    east_north = read_points(DATA / "landxml_foot.xml").coordinates[0, :2]
    assert east_north == pytest.approx(np.array([6480000, 1850000]) * 0.3048 * 3937 / 1200, abs=1e-6)


def test_a_point_with_no_height_does_not_refuse_the_file():
    result = run("importpoints", INPUT=DATA / "landxml_mixed.xml")
    assert (result.array("x y").tolist(), result.codes) == (
        [[6480000, 1850000], [6480200, 1850100]],
        ["heights_missing"],
    )
    assert read_points(DATA / "landxml_mixed.xml", dimension=2).findings == []
