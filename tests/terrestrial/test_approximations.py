"""Approximate coordinates, points that are not determined, and the mistakes that users make."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial import Delaunay, KDTree

from geotls.geotls_plugin import GeoTLSError, Points
from geotls.geotls_plugin.adjustment.adjust import adjust_terrestrial
from geotls.geotls_plugin.adjustment.observations import Observations
from geotls.geotls_plugin.common import limits
from support.sights import LEVEL, PLANE, SPACE, every_sight, in_order, names, observe, scattered

PLACES = scattered(8, seed=3)


def rows(kind, *pairs):
    return [(kind, int(pair[0]), int(pair[1]), int(pair[2]) if pair[2:] else None) for pair in pairs]


def adjusted(sighted, fixed, places=PLACES, size=2, **options):
    stations = Points(places[:fixed, :size], names(fixed)) if fixed else None
    return adjust_terrestrial(
        observe(places, sighted), stations, fixed=names(fixed), reduction=False, **options
    )


def refusal(*arguments, **options):
    with pytest.raises(GeoTLSError) as caught:
        adjusted(*arguments, **options)
    return str(caught.value)


FIGURES = {
    "intersection": (2, rows("direction", "01", "02", "10", "12")),
    "resection": (3, rows("direction", "30", "31", "32")),
    "resection by angles": (3, rows("angle", "310", "321")),
    "side intersection": (2, rows("direction", "01", "02", "20", "21")),
    "free station": (2, rows("direction", "20", "21") + rows("horizontal_distance", "20", "21")),
    "three distances": (3, rows("horizontal_distance", "30", "31", "32")),
    "Hansen's problem": (2, rows("direction", "20", "21", "23", "30", "31", "32")),
    "traverse with no orientation": (
        2,
        rows("angle", "230", "342", "413") + rows("horizontal_distance", "02", "23", "34", "41"),
    ),
    "compass traverse": (
        1,
        rows("azimuth", "01", "21", "23") + rows("horizontal_distance", "01", "12", "23"),
    ),
    "a far azimuth": (
        1,
        rows("angle", "120", "231") + rows("horizontal_distance", "01", "12", "23") + rows("azimuth", "23"),
    ),
    "mirror images told apart further on": (3, rows("horizontal_distance", "30", "31", "41", "42", "34")),
    "distances to far control": (
        3,
        [row for row in every_sight(8, ["horizontal_distance"]) if min(row[1:3]) > 2]
        + rows("horizontal_distance", "03", "04", "05", "14", "15", "16", "25", "26", "27"),
    ),
}


@pytest.mark.parametrize("figure", FIGURES)
def test_the_classical_figures_need_no_approximations(figure):
    fixed, sighted = FIGURES[figure]
    result = adjusted(sighted, fixed)
    count = len(result.points)
    assert result.points.coordinates[in_order(result, count)] == pytest.approx(PLACES[:count, :2], abs=1e-6)


def test_points_in_space_are_found_from_slope_distances_or_from_angles():
    places = PLACES * [1, 1, 8]
    for sighted in (
        rows("slope_distance", "04", "14", "24", "34"),
        [*every_sight(5, ("direction", "zenith_angle"), stations=[0, 1]), *rows("direction", "23")],
    ):
        result = adjusted(sighted, 4, places, size=3)
        assert result.points.coordinates[result.points.ids.index("P4")] == pytest.approx(places[4], abs=1e-6)


@settings(max_examples=25)
@given(st.integers(0, 10_000), st.sampled_from([PLANE, SPACE, ("direction",)]), st.integers(8, 60))
def test_any_triangulation_is_found_from_two_points(seed, types, count):
    places = scattered(count, seed, size=2000.0)
    sides = Delaunay(places[:, :2]).simplices[:, [0, 1, 1, 0, 1, 2, 2, 1, 2, 0, 0, 2]].reshape(-1, 2)
    sighted = [(kind, start, end, None) for start, end in np.unique(sides, axis=0) for kind in types]
    size = 3 if types == SPACE else 2
    result = adjusted(sighted, 2, places, size)
    assert result.points.coordinates[in_order(result, count)] == pytest.approx(places[:, :size], abs=1e-5)


def test_a_mirror_image_is_named_and_an_approximation_settles_it():
    sighted = rows("horizontal_distance", "02", "12")
    assert "P2 in two places" in refusal(sighted, 2)
    assert "P3 in two places" in refusal(rows("slope_distance", "03", "13", "23"), 3, size=3)
    stations = Points(PLACES[:3, :2] + [[0, 0], [0, 0], [5, -5]], names(3))
    result = adjust_terrestrial(observe(PLACES, sighted), stations, fixed="P0,P1")
    assert result.points.coordinates[in_order(result, 3)] == pytest.approx(PLACES[:3, :2])
    assert any(
        "may be mirrored" in text for text in adjusted(every_sight(5, ["horizontal_distance"]), 0).warnings
    )


@pytest.mark.parametrize("fixed", [0, 2])
@pytest.mark.parametrize("approximations", [False, True])
@pytest.mark.parametrize(
    ("types", "extra", "told"),
    [
        (PLANE, rows("direction", "05"), ["P5 (1 direction)", "P5: the position lacks a distance"]),
        (PLANE, rows("horizontal_distance", "05", "50"), ["P5 (2 horizontal_distance)"]),
        (
            SPACE,
            rows("direction", "05") + rows("slope_distance", "05"),
            ["P5 (1 slope_distance + 1 direction)"],
        ),
        (PLANE, rows("horizontal_distance", "05", "06", "56"), ["P5 (", "P6 (", "move together"]),
        (LEVEL, rows("height_difference", "56", "65"), ["P5, P6: the height lacks"]),
    ],
)
def test_a_point_that_is_not_determined_is_named_with_what_it_lacks(
    types, extra, told, approximations, fixed
):
    observations, count = (
        observe(PLACES, every_sight(5, types) + extra, seed=0),
        7 if approximations else fixed,
    )
    stations = Points(PLACES[:count], names(count)) if count else None
    with pytest.raises(GeoTLSError) as caught:
        adjust_terrestrial(observations, stations, fixed=names(fixed))
    assert all(text in str(caught.value) for text in told)
    assert "P3" not in str(caught.value)
    loose = sorted({f"P{point}" for row in extra for point in row[1:3] if point > 4})
    assert len(adjust_terrestrial(observations, stations, fixed=names(fixed), exclude=loose).points) == 5


def test_a_resection_on_the_danger_circle_is_refused():
    angles = np.radians([10, 100, 170, 280])
    places = np.column_stack([np.sin(angles), np.cos(angles), angles]) * 100
    observations = observe(places, rows("direction", "30", "31", "32"))
    with pytest.raises(GeoTLSError, match="do not determine.*P3"):
        adjust_terrestrial(observations, Points(places[:, :2], names(4)), fixed=names(3))


@pytest.mark.parametrize("fixed", [2, 1])
@pytest.mark.parametrize("spoil", ["zeros", "shuffled", "rough"])
def test_poor_approximations_do_no_harm(spoil, fixed):
    given = PLACES[:, :2].copy()
    rough = given[2:] + np.random.default_rng(0).normal(0, 25, (6, 2))
    given[2:] = {"zeros": 0, "shuffled": given[:1:-1], "rough": rough}[spoil]
    observations = observe(PLACES, every_sight(8, PLANE))
    result = adjust_terrestrial(observations, Points(given, names(8)), fixed=names(fixed), datum="P1")
    assert result.points.coordinates[in_order(result, 8)] == pytest.approx(PLACES[:, :2], abs=1e-5)


@pytest.mark.parametrize("fixed", [0, 3])
def test_swapped_axes_feet_and_the_wrong_angular_unit_are_refused(fixed):
    observations = observe(PLACES, every_sight(8, PLANE), seed=0)
    for xy, told in ((PLACES[:3, 1::-1], "x and y are swapped"), (PLACES[:3, :2] / 0.3048, "3.281 times")):
        with pytest.raises(GeoTLSError, match=told):
            adjust_terrestrial(observations, Points(xy, names(3)), fixed=names(fixed))
    observations.values[np.array(observations.units) == "gon"] *= 0.9
    with pytest.raises(GeoTLSError, match="marked gon, but fit only as deg"):
        adjust_terrestrial(observations, Points(PLACES[:3, :2], names(3)), fixed=names(fixed))


def test_control_that_leaves_the_datum_open_is_told():
    assert any(
        "does not define the network's orientation" in text
        for text in adjusted(every_sight(4, PLANE), 1).warnings
    )
    assert "cannot define" in refusal(every_sight(4, PLANE), 0, datum="P1")


def test_a_datum_station_that_stands_elsewhere_is_told():
    given = PLACES[:, :2] + [[4 * (point == 6), 0] for point in range(8)]
    result = adjust_terrestrial(observe(PLACES, every_sight(8, PLANE), seed=0), Points(given, names(8)))
    assert any("datum stations P6 lie" in text for text in result.warnings)


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"types": "distance"}, "row 1 .A–B.: The type is not known"),
        ({"units": ""}, "The unit must be"),
        ({"values": [380], "units": "deg"}, "more than a full circle"),
        ({"types": "zenith_angle", "values": [301]}, "second face"),
        ({"types": "slope_distance", "values": [0]}, "must be above 0"),
        ({"types": "angle"}, "needs a backsight"),
        ({"to_ids": "A"}, "one point twice"),
        ({"sigmas": 0}, "standard deviation must be above 0"),
        ({"values": [np.nan]}, "missing"),
        ({"values": [1, 2]}, "one entry for each"),
    ],
)
def test_a_bad_row_is_refused(change, told):
    with pytest.raises(GeoTLSError, match=told):
        Observations(
            **{"types": "direction", "from_ids": "A", "to_ids": "B", "values": [5], "units": "gon", **change}
        )


def test_too_many_points_are_refused_before_any_work():
    count = limits.TERRESTRIAL_STATIONS
    with pytest.raises(GeoTLSError, match=f"past the limit of {count}"):
        adjust_terrestrial(Observations("height_difference", range(count), range(1, count + 1), 0.1))


@pytest.mark.parametrize("row", [0, 2, 10, 200, 501])
def test_a_gross_blunder_does_not_lead_the_approximations_astray(row):
    places = scattered(40, size=800.0)
    nearest = KDTree(places[:, :2]).query(places[:, :2], 8)[1][:, 1:]
    observations = observe(
        places, [(kind, i, j, None) for i in range(40) for j in nearest[i] for kind in PLANE], 0
    )
    observations.values[row] = (observations.values[row] + 200) % 400  # the other face, or 200 m
    try:
        assert adjust_terrestrial(observations, alpha=0.001).outliers == [observations.labels[row]]
    except GeoTLSError as error:
        assert f"worst: {observations.labels[row]}." in str(error)


def test_a_single_station_does_not_orient_a_map():
    result = adjust_terrestrial(observe(PLACES, every_sight(4, PLANE), seed=0), Points(PLACES[:1], ["P0"]))
    assert any("orientation is arbitrary" in text for text in result.warnings)


def test_datum_stations_beside_a_precision_are_told_and_free_uses_them():
    observations, stations = (
        observe(PLACES, every_sight(8, PLANE), seed=0),
        Points(PLACES, names(8), sigmas=0.01),
    )
    assert any("FREE" in text for text in adjust_terrestrial(observations, stations, datum="P0,P1").warnings)
    assert adjust_terrestrial(observations, stations, datum="P0,P1", free=True).defect == 3
