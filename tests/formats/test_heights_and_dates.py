"""The two kinds of height, dates in several columns, and a covariance file on other axes."""

from datetime import date

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geotls.geotls_plugin import GeoTLSError, read_campaigns, read_points
from geotls.geotls_plugin.height_kinds import on_same_heights, with_heights
from support.running import EXAMPLES, TRABZON, run

GRID = "EPSG:32637"


def save(folder, text, name="list.csv"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def heights(folder, header, cells, name="list.csv", crs=GRID):
    return read_points(
        save(folder, f"id,Easting,Northing,{header}\nA,558000,4540000,{cells}\n", name), crs=crs
    )


BOTH = ("Elevation,Ellipsoidal height", "175,200")


def test_a_job_gets_the_kind_of_height_that_it_needs(tmp_path, heard):
    points = heights(tmp_path, *BOTH)
    assert [with_heights(points, kind).coordinates[0, 2] for kind in ("orthometric", "ellipsoidal")] == [
        175,
        200,
    ]
    raised = points.replace(coordinates=points.coordinates + 1)
    assert with_heights(raised, "ellipsoidal") is raised
    assert not heard.warnings


def test_the_crs_says_which_kind_is_read(tmp_path):
    path = save(tmp_path, "id,lon,lat,Elevation,Ellipsoidal height\nA,39.7,41,175,200\n")
    assert [read_points(path, crs=crs).coordinates[0, 2] for crs in ("EPSG:9707", "EPSG:4979")] == [175, 200]
    only = heights(tmp_path, "Ellipsoidal height", "200", crs=f"{GRID}+5773")
    assert "Use a CRS with no vertical datum" in only.warnings[0]


@pytest.mark.parametrize(
    ("header", "kind", "words"),
    [
        ("Orthometric height", "ellipsoidal", "above sea level"),
        ("Ellipsoidal height", "orthometric", "Give no undulation"),
    ],
)
def test_only_the_other_kind_of_height(tmp_path, heard, header, kind, words):
    assert with_heights(heights(tmp_path, header, "175"), kind).coordinates[0, 2] == 175
    assert heard.warned(words)


def test_two_surveys_with_different_kinds_of_height(tmp_path, heard):
    first = heights(tmp_path, "Ellipsoidal height", "200", "a.csv")
    assert on_same_heights(first, heights(tmp_path, *BOTH))[1].coordinates[0, 2] == 200
    assert not heard.warnings
    on_same_heights(first, heights(tmp_path, "Elevation", "175"))
    assert heard.warned("different kinds of height")


@pytest.mark.parametrize(
    ("header", "cells", "day"),
    [
        ("year,month,day", "2021,3,14", date(2021, 3, 14)),
        ("Yıl,Ay,Gün", "2021,Mart,14", date(2021, 3, 14)),
        ("year,month", "2021,3", date(2021, 3, 15)),
        ("year,doy", "2021,73", date(2021, 3, 14)),
    ],
)
def test_a_date_in_several_columns(tmp_path, header, cells, day):
    campaigns = read_campaigns(save(tmp_path, f"id,{header},z\nA,{cells},50.5\n"))
    assert campaigns.dates == [pytest.approx(2021 + (day - date(2021, 1, 1)).days / 365)]
    assert campaigns.warnings == ()


def test_a_day_that_the_year_does_not_have(tmp_path):
    with pytest.raises(GeoTLSError, match=r"row 2 \(A\): '2021 366' is not a date"):
        read_campaigns(save(tmp_path, "id,year,doy,z\nA,2021,366,50.5\n"))


def test_a_covariance_file_from_before_a_conversion(tmp_path):
    matrix = tmp_path / "a.npz"
    adjusted = run(
        "adjustnetwork", BASELINES=EXAMPLES / "baselines/campaign1.csv", STATIONS=TRABZON, COVARIANCE=matrix
    )
    options = {"INPUT_COVARIANCE": matrix, "TARGET_CRS": GRID}
    grid = run("convertcoordinates", INPUT=adjusted["OUTPUT"], INPUT_CRS="EPSG:4978", **options)
    assert "disagrees" not in grid["WARNINGS"]
    assert (
        "a.npz is used, but it disagrees"
        in run("convertcoordinates", INPUT=grid["OUTPUT"], **options)["WARNINGS"]
    )


def test_a_covariance_file_in_place_of_rough_standard_deviations(tmp_path):
    path = save(tmp_path, "id,x,y,sx,sy\nA,1.5,2.5,0.01,0.01\n")
    points = read_points(path, covariance=save(tmp_path, "4e-6 0\n0 1e-6\n", "matrix.txt"))
    assert_allclose(points.covariance.blocks[0], np.diag([4e-6, 1e-6]))
    assert points.warnings == ()
