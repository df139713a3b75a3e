"""The life of a site, on simulated campaigns whose truth is known."""

import shutil

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from pyproj import Transformer

from geotls.geotls_plugin.common.errors import GeoTLSError
from geotls.geotls_plugin.formats.site.folder import monitor_site
from geotls.geotls_plugin.monitoring.site.positions import Positions
from geotls.geotls_plugin.monitoring.site.zero import Aligned, Zero
from geotls.geotls_plugin.numerics.covariance import FullCovariance
from simulated_site import GRID, SimulatedSite, dates, write_table
from support.running import EXAMPLES

DAYS = dates(8)
FINE = 0.0002  # metres, so that a millimetre is plain to see


@pytest.fixture
def site(tmp_path):
    return SimulatedSite.dam(tmp_path / "site")


def events(site, *rows):
    write_table(site.folder / "events.csv", "date,id,event,new_id", rows)


def of(result, name, field="local", campaign=-1):
    standing = result.campaigns[campaign]
    return getattr(standing, field)[standing.rows[name]]


def states(result, name):
    return [
        row if row is None else item.state[row] for item, row in zip(result.campaigns, result.rows_of(name))
    ]


def test_a_point_is_added_missed_found_lost_and_retired(site):
    absent = [["L6"], [], ["L6"], [], ["L6"], ["L6"]]
    for number, (day, without) in enumerate(zip(DAYS, absent)):
        site.coordinates(day, {"L6": [0.002 * number, 0, 0]}, without, FINE)
    events(site, (DAYS[5], "L6", "retired", ""))
    result = monitor_site(site.folder)
    assert states(result, "L6") == [None, "new", "missing", "measured", "missing", "retired"]
    assert_allclose(of(result, "L6", campaign=3), [0.004, 0, 0], atol=0.001)
    assert_allclose(of(result, "L6", "change", 3), [0.004, 0, 0], atol=0.001)  # since it was last measured
    assert [item.findings for item in result.campaigns] == [[], [], ["missing"], [], ["missing"], []]
    assert (result.status, result.missing) == (0, [])
    assert monitor_site(site.folder, as_of=DAYS[4]).status == 1
    assert monitor_site(site.folder, as_of=DAYS[0]).findings == ["nothing_compared"]


@pytest.mark.parametrize(
    ("event", "new_id", "beside", "expected"),
    [("replaced", "L1A", False, 0.015), ("reset", "", False, 0.015), ("replaced", "L1A", True, 0.020)],
)
def test_a_new_mark_goes_on_from_the_old_one(site, event, new_id, beside, expected):
    """The ground moves 5 mm a campaign. That between the two marks is lost, unless both were measured."""
    name, old = new_id or "L1", site.places["L1"].copy()
    for number, day in enumerate(DAYS[:5]):
        if number == 3:
            site.places[name] = old + np.array([0.3, 0.1, -0.2])
        gone = new_id and number >= 3 + beside
        site.coordinates(
            day, dict.fromkeys({"L1", name}, np.array([0, 0, -0.005 * number])), ["L1"] * bool(gone), FINE
        )
    events(site, (DAYS[3], "L1", event, new_id))
    result = monitor_site(site.folder)
    assert states(result, name) == ["new", "measured", "measured", "new", "measured"]
    assert_allclose(of(result, name), [0, 0, -expected], atol=0.0018)
    assert of(result, name, "local_sigmas")[2] > 1.3 * of(result, "L2", "local_sigmas")[2]
    assert (of(result, name, "marks").alarm, result.warnings) == (0.08, ())
    assert ("L1" in result.latest.ids) == (not new_id)
    assert result.latest.pace.speed[result.latest.rows[name]] == pytest.approx(0.02, abs=0.004)


def test_a_mark_whose_heir_never_comes_is_missed_and_a_misspelt_event_is_told(site):
    for number, day in enumerate(DAYS[:3]):
        site.coordinates(day, {}, ["L1"] * (number == 2))
    events(site, (DAYS[2], "L1", "replaced", "L1A"), (DAYS[2], "C7", "retired", ""))
    result = monitor_site(site.folder)
    assert (result.missing, result.findings) == (["L1"], ["missing", "unknown_point"])


def test_a_knocked_reference_stays_out_until_it_is_reset(site):
    for number, day in enumerate(DAYS[:6]):  # it springs back for one campaign
        site.coordinates(day, {"R3": [0.012 * (number in (1, 3, 4, 5)), 0, 0]}, sigma=FINE)
    events(site, (DAYS[4], "R3", "reset", ""))
    result = monitor_site(site.folder)
    assert [item.reference_moved for item in result.campaigns] == [[], ["R3"], ["R3"], ["R3"], [], []]
    assert [bool(item.in_datum[item.rows["R3"]]) for item in result.campaigns[1:]] == [False] * 4 + [True]
    assert_allclose(of(result, "R3"), [0.012, 0, 0], atol=0.001)
    assert max(np.abs(of(result, "C05", campaign=number)).max() for number in range(6)) < 0.0012
    assert result.status == 0


def test_an_alarm_does_not_end_when_its_point_is_lost(site):
    for day, move, without in zip(DAYS, (0, 0.1, 0), ([], [], ["L5"])):
        site.coordinates(day, {"L5": [move, 0, 0]}, without)
    result = monitor_site(site.folder)
    assert (result.status, result.alarms, result.missing) == (2, ["L5"], ["L5"])


def test_limits_on_displacement_and_velocity_and_the_axis(site):
    rows = [
        (name, *place.round(1), "reference" * name.startswith("R"), "", "", "")
        for name, place in site.places.items()
    ]
    own = {"L1": (30, "", 90), "L2": ("", 50, 180), "L3": ("", 5, "")}
    rows = [(*row[:5], *own.get(row[0], row[5:])) for row in rows]
    write_table(site.folder / "points.csv", "id,x,y,z,role,alarm (mm),v_alarm (mm/year),axis", rows)
    moves = {"L1": [0.02, -0.003, 0], "L2": [0.009, -0.012, 0], "L4": [0, 0, -0.026], "L3": [0.0004, 0, 0]}
    for number, day in enumerate(DAYS[:3]):
        site.coordinates(day, moves if number == 2 else {}, sigma=0.0005)
    result = monitor_site(site.folder, warning_limit="18 mm", alarm_limit=0.025)
    # L3's noise is more than 5 mm a year, but no velocity.
    assert (result.alarms, result.warned) == (["L2", "L4"], ["L1"])
    assert_allclose(
        [of(result, name, "on_axis") for name in ("L1", "L2")], [[0.02, 0.003], [0.012, -0.009]], atol=0.002
    )


def test_a_slow_creep_reaches_a_velocity_limit_over_several_campaigns(site):
    for number, day in enumerate(dates(12, 30)):
        site.coordinates(day, {"L1": [0.0015 * number, 0, 0]})
    result = monitor_site(site.folder, v_alarm_limit="12 mm/year")
    assert result.alarms == ["L1"]
    assert monitor_site(site.folder, v_alarm_limit=12).findings == ["limit_in_millimetres"]
    early = monitor_site(site.folder, v_alarm_limit="12 mm/year", as_of=dates(2, 30)[1])
    assert (early.alarms, early.findings) == ([], ["limit_too_fine"])


def test_a_new_zero(site):
    for number, day in enumerate(DAYS[:4]):
        site.coordinates(day, {"L5": [0.04 * number, 0, 0], "R3": [0, 0.02 * (number > 0), 0]})
    assert monitor_site(site.folder).status == 2
    result = monitor_site(site.folder, zero=DAYS[2], warning_limit=0.01)
    assert (len(result.campaigns), result.alarms, result.reference_moved) == (2, [], [])
    assert_allclose(of(result, "L5"), [0.04, 0, 0], atol=0.005)


def test_a_copied_campaign_is_no_all_clear(site):
    for day in DAYS[:2]:
        path = site.coordinates(day, {})
    shutil.copy(path, site.folder / f"{DAYS[2]}.csv")
    result = monitor_site(site.folder)
    assert (result.status, result.findings) == (1, ["not_measured_again"])
    assert not of(result, "C01", "is_covered")


def test_heights_alone_leave_the_plane_untested(site):
    moves = {"L5": [0.07, 0, -0.01]}
    site.coordinates(DAYS[0], {})
    site.coordinates(DAYS[1], moves)
    site.coordinates(DAYS[2], {"L5": [0.07, 0, -0.05]}, axes="z")
    result = monitor_site(site.folder)
    assert_allclose(of(result, "L5"), [np.nan, np.nan, -0.05], atol=0.005)
    assert (result.alarms, result.findings) == (["L5"], ["partly_measured"])  # with the last plane
    heights = monitor_site(site.folder, dimension=1)
    assert (heights.warned, heights.findings) == (["L5"], [])


@pytest.mark.parametrize("form", ["turned", "feet", "geocentric", "geographic", "bare"])
def test_lists_in_any_frame_give_the_same_history(site, form):
    moves = {"L5": [-0.03, 0.02, -0.01]}
    (site.folder / "points.csv").unlink()
    for number, day in enumerate(DAYS[:3]):
        path = site.coordinates(day, moves if number == 2 else {}, sigma=FINE)
        xyz, sigma = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2, 3)), FINE
        header, more = "id,x,y,z,sigma", [sigma]
        if form == "turned" and number:
            cos, sin = np.cos(number), np.sin(number)
            xyz = (xyz - xyz[0]) @ np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]) + 1000
        elif form == "feet":
            header, xyz = "id,x (ift),y (ift),z (ift),sigma (m)", xyz / 0.3048
        elif form == "bare":
            header, more = "id,x,y,z", []
        elif form != "turned":
            crs = "EPSG:5250" if form == "geocentric" else "EPSG:5251"
            xyz = np.column_stack(Transformer.from_crs(GRID, crs, always_xy=True).transform(*xyz.T))
            header, more = (
                ("id,x,y,z" if form == "geocentric" else "id,lon,lat,h") + ",sigma,crs",
                [sigma, crs],
            )
        write_table(
            path,
            header,
            ([name, *(f"{value:.11f}" for value in row), *more] for name, row in zip(site.places, xyz)),
        )
        first = xyz if number == 0 else first  # noqa: F821
    result = monitor_site(site.folder, reference="R1,R2,R3,R4,R5,R6", alarm_limit=0.08)
    assert_allclose(of(result, "L5"), moves["L5"], atol=0.001)
    assert_allclose(of(result, "L5", "local_sigmas"), 0.00032, rtol=0.6)
    assert result.warnings == ()
    assert_allclose(
        result.latest.points.coordinates, first * (0.3048 if form == "feet" else 1), rtol=1e-10, atol=1e-6
    )


def test_a_new_point_is_tied_on_with_the_covariance_that_a_simulation_gives():
    """Its displacement at the campaign after, with three strongly correlated surveys."""
    random = np.random.default_rng(3)
    places, ids = random.uniform(0, 300, (6, 3)), list("ABCDEF")
    roots = random.normal(0, 0.001, (3, 18, 18))
    stable, known = np.tile(np.arange(6)[:, None] < 4, 3), np.tile(np.arange(6)[:, None] < 5, 3)

    def displacement(errors):
        first, second, third = (
            Positions(ids, places + (root @ error).reshape(6, 3), FullCovariance(root @ root.T, 3))
            for root, error in zip(roots, errors)
        )
        zero = Zero(first.only(known).measured())
        zero.tie_on(Aligned(zero.at(ids), second, stable, "levelled", None))
        aligned = Aligned(zero.at(ids), third, stable, "levelled", None)
        blocks = aligned.blocks(zero.at(ids).covariance) + aligned.blocks(third.covariance)
        return (aligned.positions.coordinates - zero.at(ids).coordinates)[5], blocks[5]

    # Each error in turn gives a column of the Jacobian, so J Jᵀ is the exact covariance.
    jacobian = np.array([displacement(unit.reshape(3, 18))[0] for unit in np.eye(54)]).T
    assert_allclose(displacement(np.zeros((3, 18)))[1], jacobian @ jacobian.T, rtol=1e-3)


def test_a_blunder_is_left_out_by_name(site):
    site.observe(DAYS[0], {})
    sights = site.observe(DAYS[1], {}) / "sights.csv"
    lines = [line.split(",") for line in sights.read_text().splitlines()]
    (row,) = (line for line in lines if line[:3] == ["slope_distance", "R2", "C05"])
    row[3] = f"{float(row[3]) + 0.1:.5f}"
    write_table(sights, ",".join(lines[0]), lines[1:])
    result = monitor_site(site.folder)
    (label,) = result.latest.quality.rejected
    assert "R2" in label and "C05" in label
    assert np.abs(of(result, "C05")).max() < 0.003
    assert (result.status, result.alarms) == (1, [])


@pytest.mark.parametrize(
    ("zero", "later", "name"),
    [
        ("sights levelling gnss", "sights", "L1"),
        ("sights levelling gnss", "gnss", "L1"),
        ("sights levelling gnss", "levelling", "C05"),
        ("gnss", "sights levelling gnss", "L1"),
        ("gnss", "sights", "L1"),
        ("levelling", "sights levelling gnss", "C05"),
    ],
)
def test_fewer_instruments_do_not_turn_the_geoid_s_slope_into_movement(site, zero, later, name):
    site.observe(DAYS[0], {}, instruments=zero)
    site.observe(DAYS[1], {name: [0, 0, -0.03]}, instruments=later)
    result = monitor_site(site.folder)
    now, truth = result.latest, np.zeros_like(result.latest.local)
    truth[now.rows[name], 2] = -0.03
    assert not (np.abs(now.local - truth) > 3.5 * now.local_sigmas + 1e-9)[now.is_tested].any()
    assert 0 < of(result, name, "local_sigmas")[2] < 0.004
    assert (result.reference_moved, result.left_out) == ([], [])
    assert set(result.findings) <= {"missing", "partly_measured"}


def test_raw_files_and_lists_mix_and_bolts_may_have_heights_alone(site):
    site.observe(DAYS[0], {})
    site.coordinates(DAYS[1], {"L1": [0.02, 0, 0]})
    for number in (2, 3):
        site.places["B1"] = site.places["C01"] + [5, 5, 1]
        site.line.insert(1, "B1")
        moves = {"B1": [0, 0, -0.005 * number]}
        site.observe(DAYS[number], moves, instruments="levelling")
        site.observe(DAYS[number], moves, ["B1"], "sights gnss")
        site.line.remove("B1")
    result = monitor_site(site.folder, alarm_limit=0.08)
    assert_allclose(of(result, "L1", campaign=1), [0.02, 0, 0], atol=0.004)
    assert_allclose(of(result, "B1"), [np.nan, np.nan, -0.005], atol=0.0015)
    assert (result.status, of(result, "B1", "is_placed")) == (0, False)


def test_a_total_station_alone_needs_no_points_and_its_free_station_is_no_point(site):
    (site.folder / "points.csv").unlink()
    site.stations = ["R1", "R2"]
    for number, day in enumerate(DAYS[:3]):
        folder = site.observe(day, {"L5": [0, 0, -0.01 * number]}, instruments="sights")
        free = SimulatedSite(
            folder / "_free", {**site.places, "S": site.places["C05"] + [9 * number, -99, 0]}, number
        )
        free.stations = ["S"]
        (free.observe(day, {"L5": [0, 0, -0.01 * number]}, instruments="sights") / "sights.csv").rename(
            folder / "free.csv"
        )
    result = monitor_site(site.folder, alarm_limit=0.08)
    assert (sorted(result.latest.ids), result.status) == (sorted(site.places), 0)
    assert (np.abs(of(result, "L5") - [0, 0, -0.02]) < 3.5 * of(result, "L5", "local_sigmas")).all()
    assert "L5" in result.moved


def test_the_listed_points_are_a_level_s_benchmarks(tmp_path):
    """The example's B3 to B6 settle by 2, 4.5, 5 and 2.5 mm, and lie within its lines."""
    names = {"spring.dat": "2024-04.dat", "autumn.dat": "2024-10.dat", "stations.csv": "points.csv"}
    for name, new_name in names.items():
        shutil.copy(EXAMPLES / "settlement" / name, tmp_path / new_name)
    (tmp_path / "settings.txt").write_text(
        "LEVELLING_MM = 0.3\nALARM_LIMIT = 0.02\nREFERENCE = RM1, RM2, RM3, RM4"
    )
    with open(tmp_path / "points.csv", "a") as file:
        file.write("P9,412000,4540000,50,EPSG:5254\n")  # not levelled
    result = monitor_site(tmp_path)
    assert (result.moved, result.warnings) == (["B3", "B4", "B5", "B6"], ())
    assert_allclose(
        [of(result, name)[2] for name in result.moved], [-2e-3, -4.5e-3, -5e-3, -2.5e-3], atol=5e-4
    )


def test_a_prism_with_no_distance_is_missed_and_costs_no_other(site):
    site.observe(DAYS[0], {})
    sights = site.observe(DAYS[1], {"L5": [0.1, 0, 0]}) / "sights.csv"
    lines = sights.read_text().splitlines()
    sights.write_text(
        "\n".join(line for line in lines if ",L3," not in line or line.startswith("direction,R2"))
    )
    result = monitor_site(site.folder)
    assert (result.alarms, result.missing, result.left_out) == (["L5"], ["L3"], [])
    assert "point_undetermined" in result.findings


def test_baselines_are_not_taken_along_a_grid_with_no_crs(site):
    write_table(
        site.folder / "points.csv", "id,x,y,z", ([name, *place] for name, place in site.places.items())
    )
    for day in DAYS[:2]:
        site.observe(day, {})
    with pytest.raises(GeoTLSError, match="SITE_CRS"):
        monitor_site(site.folder)
    assert monitor_site(site.folder, crs=GRID).status == 0


def test_what_was_said_of_a_campaign_never_changes(site):
    for number, day in enumerate(DAYS):
        moves = {**site.season(day), "R3": [0.015 * (number > 4), 0, 0], "L5": [0.002 * 1.9**number, 0, 0]}
        site.coordinates(day, moves, ["L6"] * (number < 2) + ["C04"] * (number == 5))
    events(site, (DAYS[6], "C02", "reset", ""))
    whole = monitor_site(site.folder)
    for day in DAYS[5:]:
        (site.folder / f"{day}.csv").unlink()
    (site.folder / "events.csv").unlink()
    for then, now in zip(monitor_site(site.folder).campaigns, whole.campaigns):
        assert (then.ids, then.warnings) == (now.ids, now.warnings)
        for field in ("local", "blocks", "change", "p_moved", "t", "state", "alarm", "is_speeding", "pace"):
            assert_array_equal(getattr(then, field), getattr(now, field))
