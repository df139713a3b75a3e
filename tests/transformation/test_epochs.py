"""Coordinates to another epoch and frame, against pyproj and a field whose truth is known."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import CRS, Geod, Transformer

from geotls.geotls_plugin import Points, convert_coordinates, read_points
from support.running import read_example, refusal, run, table_of

T1, V1 = np.array([4121948.5, 2652187.9, 4069023.7]), np.array([-0.008, -0.002, 0.009])
ITRF96, ITRF2014, TUREF = "EPSG:4917", "EPSG:7789", "EPSG:5250"
VELOCITY = dict(zip(("vx", "vy", "vz"), V1[:, None]))


def geocentric(degrees):
    return np.column_stack(Transformer.from_crs(5251, 5250, always_xy=True).transform(*degrees.T.tolist()))


def true_velocities(degrees):
    """A plate's rotation, and waves of 3 mm a year."""
    east, north = degrees[:, 0], degrees[:, 1]
    waves = 0.003 * np.column_stack([np.sin(1.5 * east), np.cos(2 * north), np.sin(east + north)])
    return np.cross([1e-9, 2e-9, 3e-9], geocentric(degrees)) + waves


def field(seed, count=40, crs=TUREF):
    random = np.random.default_rng(seed)
    degrees = random.uniform([30, 38, 0], [34, 41, 1500], (count, 3))
    velocities = random.normal(true_velocities(degrees), 0.0003)
    return Points(geocentric(degrees), crs=crs, epoch=2005, velocities=velocities)


def inside(seed, count):
    return np.random.default_rng(seed).uniform([31, 38.8, 0], [33, 40.2, 1500], (count, 3))


def convert(crs, target, columns=None, **options):
    layer = table_of([T1], ["T1"], **(columns or {}))
    return run("convertcoordinates", INPUT=layer, INPUT_CRS=crs, TARGET_CRS=target, **options)


def test_turef_is_itrf96_at_2005():
    for ends in ((ITRF96, TUREF), (TUREF, ITRF96)):
        result = convert(*ends, EPOCH=2005)
        assert_allclose(result.array("x y z")[0], T1, rtol=0, atol=1e-6)
        assert result.codes == []
    late = convert(ITRF96, TUREF, EPOCH=2024.5)
    assert_allclose(late.array("x y z")[0], T1, rtol=0, atol=1e-6)
    assert (late.codes, convert(ITRF96, TUREF).codes) == (["frame_epoch"], ["epoch_assumed"])


def test_turef_needs_no_epoch_to_reach_an_itrf():
    result = convert(TUREF, ITRF2014)
    expected = Transformer.from_crs(4917, 7789).transform(*T1, 2005.0)[:3]
    assert_allclose(result.array("x y z")[0], expected, rtol=0, atol=1e-5)
    assert result.codes == []


def test_a_way_round_by_another_datum_is_told():
    assert convert(ITRF2014, "EPSG:2320", EPOCH=2020).codes == ["detour"]
    assert convert(ITRF2014, "EPSG:4978", EPOCH=2020).codes == []


def test_from_todays_itrf_to_the_turef_grid():
    columns = {**VELOCITY, "epoch": [2024.5], "sigma": [0.005], "svx": [1e-3], "svy": [1e-3], "svz": [1e-3]}
    result = convert(ITRF2014, "EPSG:5255", columns, TARGET_EPOCH=2005)
    itrf96 = Transformer.from_crs(7789, 4917).transform(*(T1 - 19.5 * V1), 2005.0)[:3]
    expected = Transformer.from_crs(5250, CRS(5255).to_3d(), always_xy=True).transform(*itrf96)
    assert_allclose(result.array("x y z")[0], expected, rtol=0, atol=1e-5)
    assert_allclose(result.array("sx sy sz")[0], np.hypot(0.005, 0.0195), rtol=1e-6)
    assert result["EPOCH_SIGMA"] == pytest.approx(0.0195 * np.sqrt(3))
    assert (result.rows()[0]["epoch"], result.codes) == (2005, [])
    back = run("convertcoordinates", INPUT=result["OUTPUT"], TARGET_CRS=ITRF2014, TARGET_EPOCH=2024.5)
    assert_allclose(back.array("x y z")[0], T1, rtol=0, atol=1e-5)


def test_a_field_is_as_good_as_it_says():
    ratios = []
    for seed in range(6):
        degrees = inside(seed, 30)
        points = Points(geocentric(degrees), crs=TUREF)
        result = convert_coordinates(points, TUREF, target_epoch=2025, velocities=field(seed))
        errors = result.points.coordinates - points.coordinates - 20 * true_velocities(degrees)
        ratios += [np.linalg.solve(np.linalg.cholesky(result.points.covariance.blocks), errors[..., None])]
        assert np.sqrt(np.mean(errors**2)) < 0.015  # the waves alone make 0.042
        assert result.warnings == ()
    assert 0.5 < np.sqrt(np.mean(np.square(ratios))) < 1.2


def test_a_field_in_another_frame_is_brought_to_that_of_the_points():
    """A station at rest in ETRF2000 moves 2.5 cm a year in an ITRF."""
    stations = field(0, 8, "EPSG:7930").replace(velocities=np.zeros((8, 3)))
    points = Points(stations.coordinates.mean(axis=0)[None], crs=ITRF2014, epoch=2020)
    moved = convert_coordinates(points, ITRF2014, target_epoch=2010, velocities=stations).points
    to_etrf = Transformer.from_crs(7789, 7930).transform
    assert_allclose(
        to_etrf(*moved.coordinates[0], 2010)[:3], to_etrf(*points.coordinates[0], 2020)[:3], rtol=0, atol=1e-3
    )


def test_own_velocities_go_first_and_an_unknown_precision_stays_unknown():
    stations, degrees = field(1), inside(1, 2)
    known = table_of(stations.coordinates, **dict(zip(("vx", "vy", "vz"), stations.velocities.T)))
    points = table_of(degrees, ve=[0.1, None], vn=[0.0, None], se=[0.002] * 2, sn=[0.002] * 2)
    options = {"INPUT_CRS": "EPSG:5251", "VELOCITIES_CRS": TUREF, "TARGET_CRS": "EPSG:5251"}
    result = run("convertcoordinates", INPUT=points, VELOCITIES=known, TARGET_EPOCH=2015, **options)
    moves = geocentric(result.array("x y z")) - geocentric(degrees)
    assert np.linalg.norm(moves[0]) == pytest.approx(1.0)
    assert_allclose(moves[1], 10 * true_velocities(degrees)[1], rtol=0, atol=0.015)
    sigmas = result.array("se su")
    assert sigmas[0, 0] == pytest.approx(0.002) and sigmas[1, 0] > 0.003 and np.isnan(sigmas[:, 1]).all()


@pytest.mark.parametrize("count", [1, 3, 4])
def test_few_stations_give_a_plane_or_a_mean(count):
    stations = field(2, count).replace(velocities=np.tile(V1, (count, 1)))
    points = Points(stations.coordinates.mean(axis=0)[None], crs=TUREF)
    result = convert_coordinates(points, TUREF, target_epoch=2015, velocities=stations)
    assert_allclose(result.points.coordinates - points.coordinates, [10 * V1], rtol=0, atol=1e-4)
    assert result.findings == ["few_velocities"]


def test_a_point_outside_and_a_wrong_station_are_named():
    stations = field(3)
    stations.velocities[7] *= 10
    points = Points(geocentric(np.array([[32, 39.5, 0], [38, 39.5, 0.0]])), ["in", "out"], crs=TUREF)
    result = convert_coordinates(points, TUREF, target_epoch=2015, velocities=stations)
    assert {item.code: item.ids for item in result.warnings} == {
        "velocity_outliers": ("8",),
        "outside_velocities": ("out",),
        "velocity_size": ("out",),
    }


def test_a_list_with_no_velocities_may_have_an_epoch():
    stations = table_of([T1], **VELOCITY)
    result = convert(ITRF96, ITRF96, {"epoch": [2015.0]}, TARGET_EPOCH=2005, VELOCITIES=stations)
    assert_allclose(result.array("x y z epoch")[0], [*(T1 - 10 * V1), 2005], rtol=0, atol=1e-6)


@pytest.mark.parametrize(
    ("columns", "options", "words"),
    [
        (VELOCITY, {"TARGET_EPOCH": 2005}, "epoch of the coordinates is not known"),
        ({**VELOCITY, "date": ["2020-03-01"]}, {"TARGET_EPOCH": 2005}, "is not known"),
        ({}, {"TARGET_EPOCH": 2005, "EPOCH": 2020}, "no velocities for T1"),
        ({}, {"TARGET_EPOCH": 2005, "EPOCH": 2020, "VELOCITIES": True}, "vx vy vz or ve vn vu"),
        ({}, {"EPOCH": 2005, "VELOCITIES": True}, "TARGET_EPOCH"),
    ],
)
def test_refusals(columns, options, words):
    options = {name: table_of([T1]) if value is True else value for name, value in options.items()}
    layer = table_of([T1], ["T1"], **columns)
    assert words in refusal("convertcoordinates", INPUT=layer, INPUT_CRS=ITRF96, TARGET_CRS=ITRF96, **options)


@pytest.mark.parametrize(
    ("header", "cells", "east", "sigma", "codes"),
    [
        ("ve,vn", "0.3,0.2", 0.006, None, []),
        ("ve,vn", "0.2,0.1", 4.0, None, ["velocity_size"]),
        ("ve (mm/yr),vn (mm/yr),sve,svn", "20,10,0.3,0.4", 0.4, 0.01, []),
        ("ve (cm/Jahr),vn (cm/Jahr),sig_ve,sig_vn", "2,1,0.03,0.04", 0.4, 0.01, []),
    ],
)
def test_the_unit_of_velocities(tmp_path, header, cells, east, sigma, codes):
    (tmp_path / "a.csv").write_text(f"id,x,y,z,epoch,{header}\nA,500000,4400000,0,2005.0,{cells}\n")
    options = {"INPUT_CRS": "EPSG:5254", "TARGET_CRS": "EPSG:5254", "TARGET_EPOCH": 2025}
    result = run("convertcoordinates", INPUT=tmp_path / "a.csv", **options)
    assert result.rows()[0]["x"] == pytest.approx(500_000 + east, abs=1e-4)
    assert (result["EPOCH_SIGMA"], result.codes) == (pytest.approx(sigma), codes)


def test_a_real_field_across_the_san_andreas_fault(public):
    """Each of 21 stations is moved by the others' velocities, and compared with its own published one."""
    stations = read_points(public / "series/california_published.csv", crs="EPSG:4326")
    _, table = read_example(public / "series/california_published.csv")
    errors, sigmas = [], []
    for row, (longitude, latitude, *published) in enumerate(table[:, :4]):
        others = stations.take(np.delete(np.arange(len(table)), row))
        point = Points([[longitude, latitude]], crs="EPSG:4326", epoch=2010)
        result = convert_coordinates(point, "EPSG:4326", target_epoch=2011, velocities=others)
        azimuth, _, length = Geod(ellps="WGS84").inv(longitude, latitude, *result.points.coordinates[0])
        moved = length * np.array([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
        errors.append(np.linalg.norm(moved - published))
        sigmas.append(result.epoch_sigma)
    assert np.sqrt(np.mean(np.square(errors))) < 0.004  # the velocities span 41 mm a year
    assert np.max(np.divide(errors, sigmas)) < 2.5
