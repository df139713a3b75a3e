"""The two kinds of height, dates in several columns, and a covariance file on other axes."""

from datetime import date

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from geotls.geotls_plugin import GeoTLSError, read_campaigns, read_points
from geotls.geotls_plugin.coordinates.height_kinds import on_same_heights, with_heights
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


def test_the_deformation_analysis_minds_the_kinds_of_height(tmp_path):
    def compared(header, cells):
        files = [
            save(tmp_path, f"id,east,north,{title}\nA,500000,4500000,{row}\nB,500090,4500020,{row}\n", name)
            for name, title, row in (("a.csv", "Ellipsoidal height", "200"), ("b.csv", header, cells))
        ]
        return run("deformationanalysis", EPOCH1=files[0], EPOCH2=files[1], SIGMA=0.002, DATUM=3)

    both = compared(*BOTH)
    assert both["MOVED"] == ""
    assert "kinds of height" not in both["WARNINGS"]
    assert "different kinds of height" in compared("Elevation", "200.001")["WARNINGS"]


@pytest.mark.parametrize(
    ("header", "cells", "day"),
    [
        ("year,month,day", "2021,3,14", date(2021, 3, 14)),
        ("Yıl,Ay,Gün", "2021,Mart,14", date(2021, 3, 14)),
        ("year,month", "2021,3", date(2021, 3, 15)),
        ("YYYY,MM,DD", "2021,03,14", date(2021, 3, 14)),
        ("yr,mon", "2021,Mar", date(2021, 3, 15)),
        ("year,doy", "2021,73", date(2021, 3, 14)),
    ],
)
def test_a_date_in_several_columns(tmp_path, header, cells, day):
    campaigns = read_campaigns(save(tmp_path, f"id,{header},z\nA,{cells},50.5\n"))
    assert campaigns.dates == [pytest.approx(2021 + (day - date(2021, 1, 1)).days / 365)]
    assert campaigns.warnings == ()


def test_velocities_from_a_year_and_a_month(tmp_path):
    rows = [
        f"{name},{year},{month},{50 + speed * (year - 2020 + (month - 0.5) / 12):.4f}"
        for year, month in ((2020, 2), (2020, 8), (2021, 1))
        for name, speed in zip("ABCD", (0, 0, 0, 0.1))
    ]
    path = save(tmp_path, "\n".join(["id,year,month,z", *rows, ""]))
    result = run("estimatevelocities", INPUT=path, SIGMA=0.001, DATUM=3)
    assert (result.by_id()["D"]["vu"], result["WARNINGS"]) == (pytest.approx(0.1, abs=5e-4), "")


@pytest.mark.parametrize(
    ("dates", "told"),
    [
        ("2020.032 2020.214 2021.005", True),
        ("2020,032 2020,214 2021,005", True),
        ("2020.03 2020.09 2021.03 2021.10", True),
        ("2020.085 2020.582 2021.011", False),
        ("2020.0847 2020.2131 2021.0110", False),
        ("2020.1 2020.25 2021.3", False),
        ("2020.0 2020.25 2021.125", False),
        ("2019.283 2020.291 2021.287", False),  # as days, they would lie as far apart
    ],
)
def test_a_few_dates_that_may_count_days_or_months(tmp_path, dates, told):
    rows = [f"{name};{when};50.5" for when in dates.split() for name in "AB"]
    path = save(tmp_path, "\n".join(["id;date;z", *rows, ""]))
    warnings = run("estimatevelocities", INPUT=path, SIGMA=0.001, DATUM=3)["WARNINGS"]
    assert ("read as decimal years" in warnings) == told == bool(read_campaigns(path).warnings)


@pytest.mark.parametrize("time", [0, 0.5])
@given(days=st.lists(st.tuples(st.integers(2019, 2022), st.integers(0, 130)), min_size=2, max_size=6))
def test_days_as_true_decimal_years_get_no_warning(tmp_path, time, days):
    years = {f"{year + (day + time) / (365 + (year == 2020)):.3f}" for year, day in days}
    assume(not all(year.endswith("0") for year in years))  # with two decimals, they may be months
    assert (
        read_campaigns(save(tmp_path, "id,date,z\n" + "".join(f"A,{y},5.5\n" for y in years))).warnings == ()
    )


def test_a_spreadsheets_count_of_days_is_named(tmp_path):
    with pytest.raises(GeoTLSError, match="format the cells as dates"):
        read_campaigns(save(tmp_path, "id,date,z\nA,43570,50.5\n"))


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
