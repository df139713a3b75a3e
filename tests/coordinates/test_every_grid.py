"""One EPSG grid of each kind through every job. The truth is laid out on the ellipsoid with geodesics."""

import sqlite3
from contextlib import closing
from datetime import date, timedelta
from functools import cache
from pathlib import Path

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from geotls.geotls_plugin import (
    Baselines,
    GeoTLSError,
    Points,
    adjust_network,
    analyze_deformation,
    analyze_series,
    analyze_strain,
    apply_transformation,
    convert_coordinates,
    estimate_transformation,
    estimate_velocities,
)
from geotls.geotls_plugin.coordinates.crs.systems import geocentric_crs, geographic_crs
from support.running import run, table_of

IDS = list("ABCDEF")
SITE = np.array(
    [[0.0, 0, 100], [400, 30, 105], [380, 420, 112], [-20, 390, 103], [200, -150, 108], [190, 200, 106]]
)
MOVE = np.array([0.03, 0.04, -0.02])
MOVED_SITE = SITE + np.outer(np.array(IDS) == "F", MOVE)
LENGTHS = 0.003  # the share by which a length may be off

AXES = """(SELECT group_concat(substr(lower(orientation), 1, 5) || uom_code) FROM (SELECT * FROM axis
    WHERE coordinate_system_auth_name = 'EPSG' AND coordinate_system_code = {}.coordinate_system_code
    ORDER BY coordinate_system_order))"""
GRIDS = f"""SELECT min(CAST(p.code AS INT)) FROM projected_crs p
    JOIN conversion c ON c.auth_name = p.conversion_auth_name AND c.code = p.conversion_code
    JOIN geodetic_crs g ON g.auth_name = p.geodetic_crs_auth_name AND g.code = p.geodetic_crs_code
    JOIN geodetic_datum d ON d.auth_name = g.datum_auth_name AND d.code = g.datum_code
    WHERE p.auth_name = 'EPSG' AND NOT p.deprecated
    GROUP BY {AXES.format("p")}, d.prime_meridian_code, c.method_name"""
HEIGHTS = f"""SELECT min(CAST(v.code AS INT)) FROM vertical_crs v WHERE auth_name = 'EPSG' AND NOT deprecated
    GROUP BY {AXES.format("v")}"""


def kinds():
    """A grid for each unit, order and direction of axes, prime meridian and method; and for each height."""
    with closing(sqlite3.connect(Path(pyproj.datadir.get_data_dir()) / "proj.db")) as database:
        grids = sorted(f"EPSG:{code}" for (code,) in database.execute(GRIDS))
        return grids + sorted(f"EPSG:2229+{code}" for (code,) in database.execute(HEIGHTS))


class Truth:
    """Metres east, north and up of a place in the CRS's area, as coordinates of that CRS."""

    def __init__(self, crs):
        whole = CRS(crs)
        self.crs, self.grid = crs, whole.sub_crs_list[0] if whole.is_compound else whole
        height = whole.axis_info[2] if whole.is_compound else None
        self.up = height.unit_conversion_factor * (1 if height.direction == "up" else -1) if height else 1
        self.geod, base, area = self.grid.get_geod(), self.grid.geodetic_crs, self.grid.area_of_use
        self.meridian = np.degrees(base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor)
        self.degree = np.degrees(base.axis_info[0].unit_conversion_factor)
        self.project = Transformer.from_crs(base, self.grid, always_xy=True).transform
        # Off the middle, so that there is a convergence and a distortion.
        width = area.east - area.west + 360 * (area.west > area.east)
        self.origin = area.west + 0.6 * width, area.south + 0.6 * (area.north - area.south)

    def degrees(self, site):
        start = np.tile(self.origin, (len(site), 1)).T
        azimuths, distances = np.degrees(np.arctan2(*site[:, :2].T)), np.hypot(*site[:, :2].T)
        return np.column_stack([*self.geod.fwd(*start, azimuths, distances)[:2], site[:, 2]])

    def coordinates(self, site):
        longitude, latitude, height = self.degrees(site).T
        xy = self.project((longitude - self.meridian) / self.degree, latitude / self.degree)
        return np.column_stack([*xy, height / self.up])

    def geocentric(self, site):
        cartesian = Transformer.from_pipeline(f"+proj=cart +a={self.geod.a} +b={self.geod.b}")
        return np.column_stack(cartesian.transform(*self.degrees(site).T))

    def points(self, site, **options):
        return Points(self.coordinates(site), IDS, crs=self.crs, **options)

    @property
    def convergence(self):
        """The azimuth of true north on the grid, in degrees, whichever way the axes point."""
        x, y = np.diff(self.coordinates(SITE[5] + [[0, 0, 0], [0, 1, 0]]), axis=0)[0, :2]
        directions = [axis.direction for axis in self.grid.axis_info[:2]]
        east, north = {
            ("west", "south"): (-x, -y),
            ("south", "west"): (-y, -x),
            ("north", "west"): (-y, x),
            ("west", "north"): (-x, y),
        }.get(tuple(directions), (x, y))
        return np.degrees(np.arctan2(east, north))

    def check(self, found):
        """The move has its length, and its direction from the grid's north."""
        assert np.hypot(*found[:2]) == pytest.approx(0.05, rel=LENGTHS)
        turn = np.degrees(np.arctan2(*found[:2]) - np.arctan2(*MOVE[:2])) - self.convergence
        assert abs((turn + 180) % 360 - 180) < 0.25  # a distortion of 1 in 500 bends an angle that much
        assert len(found) == 2 or found[2] == pytest.approx(MOVE[2], abs=1e-5)


@cache
def truth_of(crs):
    try:
        truth = Truth(crs)
        return truth if np.isfinite(truth.coordinates(SITE)).all() else None
    except ProjError:
        return None


def check_monitoring(truth):
    before, after = truth.points(SITE), truth.points(MOVED_SITE)
    for dimension, datum in ((3, "similarity"), (2, "translation")):
        result = analyze_deformation(before, after, sigma=0.002, dimension=dimension, datum=datum)
        assert result.moved == ["F"]
        truth.check(result.local[5, :dimension])
    campaigns = Points(
        np.vstack([before.coordinates, after.coordinates]), IDS * 2, crs=truth.crs, repeats=True
    )
    truth.check(2 * estimate_velocities(campaigns, [2020.0] * 6 + [2022.0] * 6, sigma=0.002).local[5])


def check_strain(truth):
    stretched = truth.points(SITE * [1.0002, 0.9999, 1])
    moves = analyze_deformation(truth.points(SITE), stretched, sigma=0.002, datum="rigid", search="trust")
    values = analyze_strain(moves).values
    assert_allclose([values["e1"] / 2e-4, values["e2"] / -1e-4], 1, atol=LENGTHS)
    assert_allclose((values["azimuth"] - truth.convergence) % 180, 90, atol=0.25)


def check_adjustment(truth):
    geocentric, pairs = truth.geocentric(SITE), [(a, b) for a in range(6) for b in range(a)]
    baselines = Baselines(
        [IDS[a] for a, _ in pairs],
        [IDS[b] for _, b in pairs],
        [geocentric[b] - geocentric[a] for a, b in pairs],
        np.tile(1e-5 * np.eye(3), (len(pairs), 1, 1)),
    )
    result = adjust_network(baselines, truth.points(SITE).take(np.arange(2)), fixed=["A", "B"])
    found = result.points.coordinates[np.argsort(result.points.ids)]
    assert_allclose(found, geocentric, rtol=0, atol=0.002)  # PROJ inverts some projections to a millimetre


def check_transformation(truth):
    source, shift = truth.points(SITE), np.array([100, -50, 30])
    fit = estimate_transformation(source, Points(truth.geocentric(SITE) + shift, IDS, crs="EPSG:4978"))
    assert_allclose(fit.matrix, np.eye(3), atol=1e-6)
    later = apply_transformation(truth.points(MOVED_SITE), fit.transformation)
    assert_allclose(later.coordinates, truth.geocentric(MOVED_SITE) + shift, rtol=0, atol=1e-4)
    back = apply_transformation(later, fit.transformation, inverse=True)
    assert_allclose(back.coordinates, truth.coordinates(MOVED_SITE), rtol=0, atol=0.002)
    # From a site plan in metres onto the grid. Only an affine model fits a projection that is not conformal.
    plane = estimate_transformation(Points(SITE[:, :2], IDS), source, model="affine")
    placed = apply_transformation(Points(MOVED_SITE, IDS), plane.transformation)
    change = (
        placed.coordinates[5] - apply_transformation(Points(SITE, IDS), plane.transformation).coordinates[5]
    )
    expected = (truth.coordinates(MOVED_SITE) - truth.coordinates(SITE))[5]
    assert np.linalg.norm(change - expected) < LENGTHS * np.linalg.norm(expected)


def check_conversion(truth):
    undulation = 0 if "+" in truth.crs else None
    source = truth.points(SITE, sigmas=[0.01, 0.01, 0.05])
    there = convert_coordinates(source, geocentric_crs(truth.crs), undulation=undulation).points
    assert_allclose(there.coordinates, truth.geocentric(SITE), rtol=0, atol=0.002)
    up = np.diff(truth.geocentric(SITE[0] + [[0, 0, 0], [0, 0, 1]]), axis=0)[0]
    assert_allclose(there.covariance.blocks[0], 1e-4 * np.eye(3) + 24e-4 * np.outer(up, up), atol=1e-8)


@pytest.mark.parametrize("crs", sorted({*kinds(), "EPSG:3410"}))  # the last lies on a sphere
def test_a_move_on_the_ground_comes_back(crs):
    truth = truth_of(crs)
    if truth is None:
        # PROJ lacks this projection. The grid still serves as a plane, and a conversion is refused.
        before, after = Points(SITE, IDS, crs=crs), Points(MOVED_SITE, IDS, crs=crs)
        unit = CRS(crs).axis_info[0].unit_conversion_factor
        found = analyze_deformation(before, after, sigma=0.002, dimension=2).local[5, :2]
        assert np.hypot(*found) == pytest.approx(0.05 * unit)
        with pytest.raises(GeoTLSError, match="PROJ cannot|cannot be converted"):
            convert_coordinates(before, "EPSG:4326")
        return
    for check in (check_monitoring, check_strain, check_adjustment, check_transformation, check_conversion):
        check(truth)


def test_the_kinds_are_many():
    assert sum(truth_of(crs) is not None for crs in kinds()) > 80


@pytest.mark.parametrize("crs", ["EPSG:5513", "EPSG:29371", "EPSG:6933", "EPSG:27572", "EPSG:2229+6358"])
def test_the_algorithms_and_their_files_keep_the_move(tmp_path, crs):
    truth, epochs = truth_of(crs), {}
    for name, site in (("EPOCH1", SITE), ("EPOCH2", MOVED_SITE)):
        epochs.update({name: table_of(truth.coordinates(site), IDS), f"{name}_CRS": crs})
    moves = run("deformationanalysis", **epochs, SIGMA=0.002, OUTPUT=tmp_path / "moves.gpkg")
    truth.check(moves.array("de dn du")[5])
    direct = analyze_strain(analyze_deformation(truth.points(SITE), truth.points(MOVED_SITE), sigma=0.002))
    strain = run("strainanalysis", INPUT=moves["OUTPUT"])
    for name in ("e1", "e2", "azimuth"):
        assert_allclose(strain.array(name)[:, 0], direct.values[name], rtol=1e-5, atol=1e-10)
    undulation = "0" if "+" in crs else None
    there = run(
        "convertcoordinates", INPUT=moves["OUTPUT"], TARGET_CRS=geographic_crs(crs), UNDULATION=undulation
    )
    assert_allclose(there.array("x y z"), truth.degrees(SITE), rtol=0, atol=2e-8)


def test_a_left_handed_grid_onto_a_right_handed_one():
    krovak, turned = truth_of("EPSG:5513"), truth_of("EPSG:5514")
    fit = estimate_transformation(krovak.points(SITE), turned.points(SITE), dimension=2)
    assert fit.rms < 1e-6
    later = apply_transformation(krovak.points(MOVED_SITE), fit.transformation)
    assert_allclose(later.coordinates, turned.coordinates(MOVED_SITE), rtol=0, atol=1e-6)


@pytest.mark.parametrize("crs", ["EPSG:5513", "EPSG:6933", "EPSG:2229+6358"])
def test_a_series_gives_the_velocity_on_the_ground(crs):
    truth, years = truth_of(crs), np.arange(60) * 30 / 365.25
    noise = np.random.default_rng(0).normal(0, 2e-6, (len(years), 3))
    points = Points(
        truth.coordinates(SITE[5] + np.outer(years, MOVE) + noise), ["F"] * 60, crs=crs, repeats=True
    )
    truth.check(
        analyze_series(
            points,
            [date(2020, 1, 1) + timedelta(30 * step) for step in range(60)],
            seasonal="never",
            find_steps=False,
        ).local[0]
    )
