"""Total station, level and GNSS together, against a known truth and a plain dense adjustment."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer

import survey_simulation as simulation
from geotls import geotls_plugin as api
from geotls.geotls_plugin import GeoTLSError, Instruments, Observations, Points, adjust_survey
from geotls.geotls_plugin.adjustment.geoid import StationGeoid
from geotls.geotls_plugin.adjustment.vectors import Cluster
from geotls.geotls_plugin.coordinates.geoid import GeoidGrid
from geotls.geotls_plugin.formats.surveys.files import read_survey_files
from support.running import EXAMPLES
from survey_simulation import CRS, GEOID, site

SITE, NONE = site(), np.zeros((0, 2), int)
TABLE = StationGeoid(range(9), simulation.undulations(SITE.places), *GEOID[1:])


def noisy(seed=0, truth=SITE, errors=0.0):
    return truth.observe(api, np.random.default_rng(seed), errors)


def ordered(result, values):
    return values[np.argsort(np.array(result.points.ids, int))]


def places(result):
    return ordered(result, result.points.coordinates)


def raster():
    """The simulation's geoid, in cells of 0.01°."""
    corner = np.array([30.1, 39.7])
    to_grid = Transformer.from_crs("EPSG:5252", CRS, always_xy=True)

    def value(column, row):
        place = to_grid.transform(*(corner + 0.01 * np.array([column + 0.5, row + 0.5])))
        return simulation.undulations(np.array([[*place, 0]]))[0]

    return GeoidGrid("geoid", "EPSG:5252", corner, np.full(2, 0.01), np.array([10, 10]), value)


def dense(data, held, covariance=None):
    """Numerical derivatives by the grid coordinates, h, the orientations, and the tilt with its prior."""
    observed = np.concatenate([data[0].values, data[1].vectors.ravel(), [0, 0]])
    count, circles = len(SITE.sights), np.eye(9)[SITE.sights[:, 0]]

    def residuals(unknowns):
        moved = SITE._replace(places=SITE.places + unknowns[:27].reshape(9, 3))
        values = np.append(moved.values((37, *unknowns[-2:])), unknowns[-2:]) - observed
        values[:count] = (values[:count] + circles @ unknowns[27:36] + 200) % 400 - 200
        return values

    steps, unknowns = 0.01 * np.delete(np.eye(38), held, axis=0), np.append(np.zeros(36), GEOID[1:])
    design = np.array([residuals(unknowns + step) - residuals(unknowns - step) for step in steps]).T / 0.02
    weights = np.linalg.inv(
        np.diag(np.append(SITE.sigmas, [10, 10]) ** 2) if covariance is None else covariance
    )
    cofactors = np.linalg.inv(design.T @ weights @ design)
    unknowns -= 100 * steps.T @ cofactors @ design.T @ weights @ residuals(unknowns)
    final, redundancy = residuals(unknowns), 1 - np.diag(design @ cofactors @ design.T @ weights)
    return unknowns, 1e4 * steps.T @ cofactors @ steps, final, redundancy, final @ weights @ final


def test_an_estimated_tilt_and_all_precision_agree_with_a_dense_adjustment():
    data = noisy()
    result = adjust_survey(*data, SITE.stations(api, [0, 8]), fixed="0", fixed_plane="8", apriori=True)
    unknowns, cofactors, residuals, redundancy, vtpv = dense(data, [0, 1, 2, 24, 25])
    count, order = len(data[0]), np.array(result.points.ids, int)
    index = (3 * order[:, None] + np.arange(3)).ravel()
    assert_allclose(places(result), SITE.places + unknowns[:27].reshape(9, 3), rtol=0, atol=5e-6)
    assert_allclose(result.correlated_points().covariance.dense(), cofactors[np.ix_(index, index)], atol=2e-9)
    assert_allclose(result.tilt, [*unknowns[-2:], *np.sqrt(np.diag(cofactors)[-2:])], atol=0.003)
    assert_allclose(result.of_observations.residuals, residuals[:count], atol=5e-6)
    assert_allclose(result.of_baselines.residuals.ravel(), residuals[count:-2], atol=5e-6)
    assert_allclose(result.redundancy[:count], redundancy[:count], atol=1e-3)
    assert_allclose(result.redundancy[count:], redundancy[count:-2].reshape(-1, 3).mean(axis=1), atol=1e-3)
    assert (result.vtpv, result.dof) == pytest.approx((vtpv, redundancy.sum()), rel=1e-3)
    first, second = order[result.neighbours.pairs].T
    blocks = cofactors[:27, :27].reshape(9, 3, 9, 3).transpose(0, 2, 1, 3)
    relative = blocks[first, first] + blocks[second, second] - blocks[first, second] - blocks[second, first]
    assert_allclose(result.neighbours.blocks, relative, atol=2e-9)
    assert np.isnan(result.h_sea).all() and not result.findings


def test_correlated_observations_of_several_kinds_agree_with_a_dense_adjustment():
    (table, baselines), rows = noisy(1), np.array([0, 1, 2, 50, 95, 140])
    root = np.random.default_rng(0).normal(size=(6, 9)) * table.sigmas[rows, None] / 3
    covariance = np.diag(np.append(SITE.sigmas, [10, 10]) ** 2)
    covariance[np.ix_(rows, rows)] = root @ root.T
    columns = (table.types, table.from_ids, table.to_ids, table.values, table.sigmas)
    table = Observations(*columns, units="gon", hi=1.6, ht=0.2, clusters=[Cluster(rows, root @ root.T)])
    result = adjust_survey(table, baselines, SITE.stations(api, [0]), fixed="0")
    unknowns, _, _, redundancy, vtpv = dense((table, baselines), [0, 1, 2], covariance)
    assert_allclose(places(result), SITE.places + unknowns[:27].reshape(9, 3), rtol=0, atol=5e-6)
    assert_allclose(result.redundancy[rows], np.clip(redundancy[rows], 0, 1), atol=1e-3)
    assert result.vtpv == pytest.approx(vtpv, rel=1e-3)
    assert adjust_survey(table, baselines, SITE.stations(api), exclude=table.labels[50]).dof == result.dof - 1


@pytest.mark.parametrize("options", [{"geoid": TABLE}, {"geoid": raster()}, {"undulation": GEOID[0]}])
@pytest.mark.parametrize("geocentric", [False, True])
def test_a_geoid_gives_both_heights(options, geocentric):
    stations = SITE.stations(api, [4], above_sea=True)
    if geocentric:
        stations = Points(simulation.geocentric(SITE.places[4:5]), [4], crs="EPSG:5250")
    result = adjust_survey(*SITE.observe(api), stations, fixed="4", target_crs=CRS, **options)
    # One undulation holds at the centre of the points, a few metres from the simulation's origin.
    tolerance = 1e-3 if "undulation" in options else 2e-5
    assert_allclose(places(result), SITE.places if geocentric else SITE.above_sea(), rtol=0, atol=tolerance)
    assert_allclose(ordered(result, result.h_ell), SITE.places[:, 2], rtol=0, atol=tolerance)
    assert_allclose(ordered(result, result.h_sea), SITE.above_sea()[:, 2], rtol=0, atol=tolerance)
    assert (result.tilt is None) == ("geoid" in options)


def test_a_benchmark_beside_gnss_control_gives_the_height_of_the_geoid():
    benchmark = Points(SITE.above_sea()[5:6, 2], [5])
    result = adjust_survey(*noisy(), [SITE.stations(api, [0]), benchmark], fixed="0,5")
    assert_allclose(ordered(result, result.h_sea), SITE.above_sea()[:, 2], rtol=0, atol=1e-3)
    assert_allclose(ordered(result, result.h_ell), SITE.places[:, 2], rtol=0, atol=6e-3)
    assert result.h_sea[result.points.ids.index("5")] == pytest.approx(benchmark.coordinates[0, 0], abs=1e-6)
    assert (result.dof, result.findings) == (adjust_survey(*noisy(), SITE.stations(api)).dof, [])


@pytest.mark.parametrize("above_sea", [False, True])
def test_the_data_tell_which_kind_of_height_the_control_has(above_sea):
    stations = SITE.stations(api, [0, 2, 7], above_sea=above_sea)
    result = adjust_survey(*noisy(), stations, fixed_plane="0", fixed_height="0,2,7")
    assert_allclose(places(result), SITE.above_sea() if above_sea else SITE.places, rtol=0, atol=6e-3)
    assert result.passes and np.isnan(result.h_ell).all() == above_sea


def test_along_the_plumb_line_campaigns_with_and_without_gnss_agree():
    rough = SITE.stations(api, above_sea=True)
    joint, alone = (
        adjust_survey(*truth.observe(api), rough, plumb=True) for truth in (SITE, SITE._replace(gnss=NONE))
    )
    # What remains is a turn about the vertical, which only the baselines define.
    turned = (places(joint) - rough.coordinates.mean(axis=0))[:, :2] @ [1, 1j]
    own = (places(alone) - rough.coordinates.mean(axis=0))[:, :2] @ [1, 1j]
    assert np.abs(own * np.exp(1j * np.angle(np.vdot(own, turned))) - turned).max() < 2e-5
    assert_allclose(places(joint)[:, 2], places(alone)[:, 2], rtol=0, atol=2e-5)


def test_a_free_network_is_the_fixed_one_in_another_datum():
    free, held = (
        adjust_survey(*noisy(), SITE.stations(api), **role) for role in ({"datum": "3"}, {"fixed": "3"})
    )
    assert (free.defect, free.dof, free.vtpv) == (3, held.dof, pytest.approx(held.vtpv))
    assert_allclose(free.points.coordinates, held.points.coordinates, rtol=0, atol=1e-6)
    assert_allclose(free.whole_points().covariance.dense(), held.whole_points().covariance.dense(), atol=1e-9)
    assert_allclose(free.neighbours.sigma_length, held.neighbours.sigma_length, rtol=1e-3)


def test_baselines_across_a_continent_can_be_held_by_axis():
    wide = site(spacing=400_000.0, gnss_every=1)._replace(sights=NONE, levelled=NONE)
    _, baselines = noisy(truth=wide)
    by_axis = adjust_survey(None, baselines, wide.stations(api, [0]), fixed_plane="0", fixed_height="0")
    at_once = api.adjust_network(baselines, wide.stations(api, [0]), fixed="0", target_crs=CRS)
    assert_allclose(by_axis.points.coordinates, at_once.points.coordinates, rtol=0, atol=2e-5)
    assert_allclose(by_axis.local_blocks, at_once.local_blocks, atol=1e-10)


def test_one_true_direction_can_be_held():
    stations = SITE.stations(api, [0, 8]).replace(
        coordinates=SITE.places[[0, 8]] + [[0, 0, 0], [0.004, 0, 0]]
    )
    result = adjust_survey(*noisy(), stations, fixed="0", fixed_east="8")
    row = result.points.ids.index("8")
    assert result.points.coordinates[row, 0] == pytest.approx(stations.coordinates[1, 0], abs=2e-5)
    assert result.true_blocks[row, 0, 0] < 1e-6 * result.true_blocks[row, 1, 1]


def test_the_rarer_kinds_fit_their_definitions():
    space, plumb = simulation.geocentric(SITE.places), simulation.horizons(SITE.places, *GEOID[1:])
    sight, normal = space[8] - space[0], simulation.horizons(SITE.places)
    arc = np.linalg.norm(np.diff(simulation.geocentric(SITE.places[[0, 8]] * [1, 1, 0]), axis=0))
    values = {
        "astronomic_azimuth": np.degrees(np.arctan2(*(plumb[0] @ sight)[:2])),
        "geodetic_azimuth": np.degrees(np.arctan2(*(normal[0] @ sight)[:2])),
        "ellipsoid_distance": arc,
        "sea_level_distance": arc * (1 + GEOID[0] / 6_371_000),
        "orthometric_height": SITE.above_sea()[0, 2],
        "ellipsoidal_height": SITE.places[0, 2],
    }
    rare = Observations(values, "000000", ["8"] * 4 + ["", ""], list(values.values()), 1e-4, units="deg")
    table, baselines = SITE.observe(api)
    both, rough = Observations.joined([rare, table]), SITE.stations(api, [0], above_sea=True)
    for options in ({"geoid": TABLE}, {"heights": "orthometric"}):
        result = adjust_survey(both, baselines, rough, fixed_plane="0", **options)
        assert np.abs(result.of_observations.residuals[:6] / [1e-5, 1e-5, 1e-4, 1e-4, 1e-5, 1e-5]).max() < 1
        assert result.defect == 0


@pytest.mark.parametrize("size", [0.03, 3.0])
def test_a_robust_adjustment_is_the_one_without_its_outliers(size):
    errors = np.zeros(len(SITE.sigmas))
    errors[[4, 100, 140, len(SITE.types) + 4]] = size
    data, stations = noisy(errors=errors), SITE.stations(api)
    robust = adjust_survey(*data, stations, robust=True)
    planted = [*(data[0].labels[row] for row in (4, 100, 140)), data[1].labels[1]]
    assert (robust.rejected, robust.outliers, robust.findings) == (planted, planted, ["outliers_left_out"])
    asked = adjust_survey(*data, stations, exclude=planted)
    assert (robust.dof, robust.vtpv) == (asked.dof, pytest.approx(asked.vtpv, rel=1e-5))
    assert_allclose(places(robust), places(asked), rtol=0, atol=1e-6)
    assert_allclose(robust.residuals, asked.residuals, atol=1e-6)
    assert_allclose(robust.mdb, asked.mdb, rtol=1e-4)
    assert (robust.test.t > robust.test.t_crit)[robust.excluded].all()


def test_baselines_that_are_stated_too_well_get_a_factor_of_their_own():
    truth = site(16, gnss_every=1)
    (table, baselines), stations = noisy(truth=truth), truth.stations(api)
    honest, boasting = (adjust_survey(table, baselines.scaled(factor), stations) for factor in (1, 0.01))
    assert (honest.baseline_factor, boasting.findings[0]) == (1, "baseline_precision")
    assert_allclose(boasting.local_blocks, honest.local_blocks, rtol=0.3, atol=2e-8)
    grouped = adjust_survey(table, baselines.scaled(0.01), stations, groups=True)
    assert {part.type: part.applied for part in grouped.components}["baseline"] == pytest.approx(10, rel=0.15)
    centred = adjust_survey(table, baselines.scaled(0.01), stations, instruments=Instruments(centring_mm=3))
    assert_allclose(centred.of_baselines.sigmas, np.hypot(0.0003, 0.003))


def test_a_part_that_hangs_on_one_gnss_point_is_refused_by_name():
    hanging = SITE._replace(
        sights=np.array([(4, 5), (4, 7), (5, 7), (5, 4)]),
        levelled=NONE,
        gnss=np.array([(0, 1), (1, 4), (4, 0), (0, 2)]),
    )
    for stations in (hanging.stations(api), hanging.stations(api, [0])):
        with pytest.raises(
            GeoTLSError, match=r"what it has: 5 \(3 slope_distance .*, 7 \(.* can move together"
        ) as caught:
            adjust_survey(*noisy(truth=hanging), stations)
        assert caught.value.ids == ["5", "7"]
    tied = hanging._replace(sights=np.vstack([hanging.sights, (4, 1)]))
    assert adjust_survey(*noisy(truth=tied), tied.stations(api, [0])).defect == 3


def test_start_values_cross_from_sights_to_baselines_and_back():
    chain = SITE._replace(
        sights=np.array([(0, 1), (0, 3), (4, 3), (4, 5)]),
        levelled=NONE,
        gnss=np.array([(1, 3), (3, 4), (5, 8)]),
    )
    result = adjust_survey(
        *chain.observe(api), chain.stations(api, [0], above_sea=True), fixed="0", geoid=TABLE
    )
    assert_allclose(places(result), SITE.above_sea()[[0, 1, 3, 4, 5, 8]], rtol=0, atol=2e-5)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"stations": None}, "which way is up"),
        ({"reduction": False}, "REDUCTION"),
        ({"geoid": StationGeoid([0], 37)}, "no geoid undulation at"),
        ({"geoid": TABLE, "undulation": 37}, "not both"),
        ({"epoch": 25}, "decimal year"),
    ],
)
def test_what_cannot_be_adjusted_is_told(options, words):
    with pytest.raises(GeoTLSError, match=words):
        adjust_survey(*noisy(), **{"stations": SITE.stations(api), **options})


def test_a_geoid_that_is_assumed_too_widely_is_told():
    wide = site(spacing=3000.0, gnss_every=1)._replace(sights=NONE)
    (levelling, baselines), stations = noisy(truth=wide), wide.stations(api, above_sea=True)
    assert adjust_survey(levelling, baselines, stations).findings == ["geoid_plane"]
    assert adjust_survey(None, baselines, stations, undulation=37).findings == ["geoid_level"]
    held = adjust_survey(*noisy(), SITE.stations(api, above_sea=True), fixed="0,8", heights="orthometric")
    assert "geoid_height" in held.findings


def test_a_wrong_scale_and_missing_heights_are_told_beside_baselines():
    errors = np.zeros(len(SITE.sigmas))
    errors[90:135] = 60e-6 * SITE.values()[90:135]
    assert "distance_scale" in adjust_survey(*noisy(errors=errors), SITE.stations(api, [0])).findings
    flat = Points(SITE.places[:1, :2], [0], crs=CRS)
    assert adjust_survey(*noisy(), flat).findings == ["site_height_missing"]
    assert adjust_survey(*noisy(), flat, site_height=863).findings == []


def test_each_campaign_of_the_dam_fits_with_a_tilt_that_nobody_stated():
    points = api.read_points(EXAMPLES / "site/points.csv")
    for folder in sorted(EXAMPLES.glob("site/20*")):
        files = read_survey_files(folder)
        result = adjust_survey(files.observations, files.baselines, points, robust=True)
        assert (0.75 < result.variance_factor < 1.25, result.findings) == (True, [])
        assert np.hypot(*result.tilt[:2]) == pytest.approx(40e-6 / simulation.SECOND, abs=2)
