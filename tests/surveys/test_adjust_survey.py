"""The algorithm 'Adjust survey', and what the three adjustments share."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal, osr
from pyproj import Transformer

from support.running import EXAMPLES, MEMORY, make_layer, refusal, run

FAULTS = Path(__file__).with_name("faults")
SITE = EXAMPLES / "site"
DAM = {"INPUT": SITE / "2023-01-16", "STATIONS": SITE / "points.csv"}
LAYERS = dict.fromkeys(("RESIDUALS", "LOOPS", "PARTIAL", "ELLIPSES", "COVARIANCE", "REPORT"), MEMORY)


def test_each_campaign_of_the_dam_fits_with_a_tilt_that_nobody_stated():
    results = [run("adjustsurvey", **{**DAM, "INPUT": folder}) for folder in sorted(SITE.glob("20*"))]
    assert len(results) == 12
    assert all(0.75 < result["VARIANCE_FACTOR"] < 1.3 for result in results)
    assert [result.codes for result in results] == [[]] * 12


def test_the_outputs_of_a_mixed_survey():
    result = run("adjustsurvey", **DAM, **LAYERS)
    rows, point = result.rows("RESIDUALS"), result.by_id()["C01"]
    assert sum(row["redundancy"] * (3 if row["type"] == "baseline" else 1) for row in rows) == pytest.approx(
        result["DOF"], abs=2
    )
    assert (rows[0]["vx"], rows[-1]["v"], rows[-1]["type"]) == (None, None, "baseline")
    assert {row["type"] for row in result.rows("LOOPS")} == {"baseline", "height_difference"}
    assert (point["role"], float(point["alarm"]), point["h_ell"], point["h_sea"]) == (
        "object",
        0.02,
        pytest.approx(point["z"]),
        None,
    )
    assert all(
        text in result.text()
        for text in ("Precision between neighbouring points", "deflection of the vertical")
    )
    again = run("adjustsurvey", **{**DAM, "STATIONS": result["OUTPUT"]}, FREE=True)
    assert_allclose(again.array("x y z sx"), result.array("x y z sx"), rtol=0, atol=2e-5)
    assert (list(again.rows()[0]), again.codes) == (list(result.rows()[0]), result.codes)


def test_layers_and_a_folder_with_its_list_give_the_same(tmp_path):
    whole, folder = run("adjustsurvey", **DAM), DAM["INPUT"]
    parts = {
        "INPUT": folder / "total_station.gsi",
        "OBSERVATIONS": folder / "levelling.csv",
        "BASELINES": folder / "gnss.csv",
    }
    shutil.copy(DAM["STATIONS"], shutil.copytree(folder, tmp_path / "all"))
    for result in (run("adjustsurvey", **{**DAM, **parts}), run("adjustsurvey", FOLDER=tmp_path / "all")):
        assert result["VTPV"] == pytest.approx(whole["VTPV"])
        assert result.by_id()["R1"]["role"] == "reference"
    twice = run("adjustsurvey", **DAM, BASELINES=parts["BASELINES"], OBSERVATIONS=parts["OBSERVATIONS"])
    assert (twice["DOF"], twice.codes) == (whole["DOF"], ["repeated_records"])
    assert "Give a file, a folder" in refusal("adjustsurvey", STATIONS=DAM["STATIONS"])


def test_a_geoid_raster_gives_both_heights(tmp_path):
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "n.tif"), 40, 40, 1, gdal.GDT_Float64)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(5254)
    raster.SetProjection(crs.ExportToWkt())
    raster.SetGeoTransform([510000, 100, 0, 4402000, 0, -100])
    raster.GetRasterBand(1).WriteArray(np.tile(37 + 3e-5 * (np.arange(40) * 100 - 1950), (40, 1)))
    raster = None
    result = run("adjustsurvey", **DAM, GEOID=tmp_path / "n.tif")
    x, z, above_ellipsoid, above_sea = result.array("x z h_ell h_sea").T
    assert_allclose([above_sea, above_ellipsoid], [z, z + 37 + 3e-5 * (x - 512000)], rtol=0, atol=1e-5)
    level = run("adjustsurvey", **DAM, UNDULATION=37)
    assert np.subtract(*level.array("h_ell h_sea").T).mean() == pytest.approx(37, abs=0.01)
    assert "not both" in refusal("adjustsurvey", **DAM, GEOID=tmp_path / "n.tif", UNDULATION=37)


def test_a_blunder_is_left_out_and_named(tmp_path):
    folder = shutil.copytree(DAM["INPUT"], tmp_path / "a")
    text = (folder / "levelling.csv").read_text()
    (folder / "levelling.csv").write_text(text.replace("C01,C02,0.18", "C01,C02,0.28", 1))
    result = run("adjustsurvey", **{**DAM, "INPUT": folder}, ROBUST=True, **LAYERS)
    assert (result["OUTLIERS"], result.codes) == ("C01–C02 height_difference", ["outliers_left_out"])
    (row,) = (row for row in result.rows("RESIDUALS") if row["excluded"])
    assert row["v"] == pytest.approx(-0.1, abs=0.002)


@pytest.mark.parametrize("algorithm", ["adjustnetwork", "adjustsurvey"])
def test_control_is_brought_to_the_epoch_of_the_survey(algorithm):
    given = {
        "BASELINES": FAULTS / "baselines_2025.csv",
        "STATIONS": FAULTS / "control_2005.csv",
        "FIXED": "T1,T2,T3",
    }
    result = run(algorithm, **given, EPOCH=2025)
    point = result.by_id()["A"]  # against a dense adjustment on the control, moved by hand
    assert_allclose(
        [point[axis] for axis in "xyz"], [4231481.7332, 2307419.5463, 4163527.0433], rtol=0, atol=1e-4
    )
    assert (result.codes, result.by_id()["T1"]["epoch"]) == ([], 2025)
    assert "EPOCH" in run(algorithm, **given)["WARNINGS"]
    again = run(algorithm, **{**given, "STATIONS": result["OUTPUT"]}, EPOCH=2025, FREE=True)
    assert_allclose(again.array("x y z"), result.array("x y z"), rtol=0, atol=1e-6)


def test_stations_in_feet():
    feet = "+proj=tmerc +lon_0=30 +x_0=500000 +ellps=GRS80 +units=us-ft +type=crs"
    metres = run("adjustsurvey", **DAM, FIXED="R1")
    x, y = Transformer.from_crs(5254, feet, always_xy=True).transform(*metres.array("x y").T)
    places = {"x (usft)": x, "y (usft)": y, "z (m)": metres.array("z").ravel()}
    stations = make_layer(id=list(metres.by_id()), **places)
    result = run(
        "adjustsurvey", INPUT=DAM["INPUT"], STATIONS=stations, STATIONS_CRS=f"PROJ:{feet}", FIXED="R1"
    )
    assert_allclose(result.array("x y"), np.column_stack([x, y]), rtol=0, atol=1e-4)
    assert_allclose(result.array("se sn su h_ell"), metres.array("se sn su h_ell"), rtol=0, atol=1e-5)


@pytest.mark.parametrize("algorithm", ["adjustnetwork", "adjustterrestrial"])
def test_the_released_adjustments_keep_the_stations_fields(algorithm):
    name, file = (
        ("BASELINES", "gnss.csv") if algorithm == "adjustnetwork" else ("OBSERVATIONS", "levelling.csv")
    )
    result = run(algorithm, **{name: DAM["INPUT"] / file}, STATIONS=DAM["STATIONS"])
    assert result.by_id()["R1"]["role"] == "reference"


def test_starnets_stations_need_their_grid(public):
    assert "stations_misplaced" not in run("adjustsurvey", INPUT=public / "starnet/network.dat").codes
    result = run("adjustsurvey", INPUT=public / "starnet/network.dat", STATIONS_CRS="EPSG:2953")
    assert result.layer().crs().authid() == "EPSG:2953"
    assert any(row["fixed"] for row in result.rows())
