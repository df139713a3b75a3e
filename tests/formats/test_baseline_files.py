"""Small baseline files, written here, in each format."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer

from support.running import MEMORY, refusal, run
from support.samples import BASELINE_FILES, BLOCK, VECTOR


def write(folder, name, text=None):
    (folder / name).write_text(BASELINE_FILES[name] if text is None else text, encoding="utf-8")
    return folder / name


@pytest.mark.parametrize(
    ("name", "scale"), [("a.csv", 1), ("a.asc", 1), ("a.pos", 1), ("a.msr", 2), ("amsr.xml", 2)]
)
def test_each_format_gives_the_same_baseline(tmp_path, name, scale):
    result = run("importbaselines", INPUT=write(tmp_path, name))
    assert [(row["from_id"], row["to_id"]) for row in result.rows()] == [("0007", "ROVR")]
    assert_allclose(result.array("dx dy dz")[0], VECTOR, rtol=0, atol=1e-6)
    assert_allclose(result.array("cxx cxy cxz cyy cyz czz")[0], scale * BLOCK[np.triu_indices(3)], rtol=1e-9)


@pytest.mark.parametrize("parameter", ["INPUT", "FOLDER"])
def test_a_folder_and_the_positions_in_its_files(tmp_path, parameter):
    write(tmp_path, "a.pos")
    write(tmp_path, "b.pos", BASELINE_FILES["a.pos"].replace("3705693.5000", "3705693.5020"))
    write(tmp_path, "notes.txt", "Windy day")
    read = run("importbaselines", **{parameter: tmp_path})
    assert read["BASELINE_COUNT"] == 2
    assert read.heard.warned("notes.txt")
    adjusted = run("adjustnetwork", BASELINES=read["OUTPUT"])
    assert_allclose(adjusted.array("x y z")[0], [3705593, 3084206, 4162021], rtol=0, atol=0.001)
    position = adjusted.rows()[0]["geometry"].asPoint()
    assert_allclose(
        [position.x(), position.y()],
        Transformer.from_crs(4978, 4326, always_xy=True).transform(3705593, 3084206, 4162021)[:2],
    )


def test_files_with_no_positions_still_feed_the_adjustment(tmp_path):
    read = run("importbaselines", INPUT=write(tmp_path, "a.csv"), STATIONS=MEMORY, COVARIANCE=MEMORY)
    result = run(
        "adjustnetwork",
        BASELINES=read["OUTPUT"],
        STATIONS=read["STATIONS"],
        BASELINES_COVARIANCE=read["COVARIANCE"],
        REPORT=MEMORY,
    )
    assert_allclose(np.diff(result.array("x y z"), axis=0)[0], VECTOR)


def test_xml_in_its_declared_encoding(tmp_path):
    text = BASELINE_FILES["amsr.xml"].replace("?>", ' encoding="windows-1251"?>').replace("ROVR", "Дом")
    (tmp_path / "a.xml").write_bytes(text.encode("cp1251"))
    assert run("importbaselines", INPUT=tmp_path / "a.xml").rows()[0]["to_id"] == "Дом"


def test_xml_entities_are_not_expanded(tmp_path):
    text = BASELINE_FILES["amsr.xml"].replace(
        "<DnaXmlFormat", '<!DOCTYPE d [<!ENTITY n "ROVR">]><DnaXmlFormat', 1
    )
    assert "entities are not expanded" in refusal(
        "importbaselines", INPUT=write(tmp_path, "amsr.xml", text.replace(">ROVR<", ">&n;<"))
    )


@pytest.mark.parametrize("name", BASELINE_FILES)
def test_a_file_that_is_cut_short_is_refused_by_name(tmp_path, name):
    text = BASELINE_FILES[name]
    assert name in refusal(
        "importbaselines",
        INPUT=write(tmp_path, name, text[: text.index("3084005" if name == "a.pos" else "-200.25")]),
    )
