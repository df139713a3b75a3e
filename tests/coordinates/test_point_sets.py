"""What ``Points`` takes, and coordinates that change with time."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pyproj import Transformer

from geotls.geotls_plugin import GeoTLSError, Points, analyze_deformation, convert_coordinates
from geotls.geotls_plugin.coordinates.epochs import at_common_epoch

THREE = [[0.0, 0, 0], [100, 0, 1], [0, 100, 2]]
BRUSSELS = [4027893.6750, 307045.9069, 4919475.1721]


def test_three_sigmas_for_three_points_are_told():
    points = Points(THREE, sigmas=[0.002, 0.002, 0.02])
    assert "one per point" in points.warnings[0]
    assert points.warnings[0] in analyze_deformation(points, Points(THREE, sigmas=0.002)).warnings


@pytest.mark.parametrize(
    ("sigmas", "first"), [([[2, 2, 20]], [2, 2, 20]), ([[2], [2], [20]], [2, 2, 2]), ([3, 3, 3], [3, 3, 3])]
)
def test_sigmas_that_are_not_ambiguous(sigmas, first):
    points = Points(THREE, sigmas=sigmas)
    assert_allclose(np.sqrt(np.diag(points.covariance.blocks[0])), first)
    assert not points.warnings


def test_replace_takes_the_arguments_of_points():
    points = Points(THREE, list("ABC"))
    other = points.replace(ids=[7, 8.0, "9"], sigmas=0.1, epoch=2020.5, coordinates=THREE[::-1])
    assert (other.ids, other.epoch, other.coordinates[0, 1]) == (("7", "8", "9"), 2020.5, 100)
    assert_allclose(other.covariance.dense(), 0.01 * np.eye(9))
    assert_allclose(points.replace(covariance=np.eye(9)).covariance.blocks[1], np.eye(3))
    assert (points.ids, points.covariance) == (("A", "B", "C"), None)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"ids": ["A"]}, "1 ids for 3 points"),
        ({"ids": list("AAB")}, "Duplicate id"),
        ({"idz": list("XYZ")}, "no idz"),
        ({"coordinates": THREE[:2]}, "3 ids for 2 points"),
        ({"epoch": 20.5}, "decimal year"),
        ({"velocities": np.zeros((3, 2))}, "three numbers"),
    ],
)
def test_replace_refuses(changes, words):
    with pytest.raises(GeoTLSError, match=words):
        Points(THREE, list("ABC")).replace(**changes)


@pytest.mark.parametrize("moving", ["source", "target"])
def test_whichever_set_has_velocities_is_moved(moving, heard):
    velocity, rows = np.array([[-0.013, 0.017, 0.011]]), np.array([0])
    sets = {"source": Points([BRUSSELS], epoch=2010), "target": Points(BRUSSELS + 10 * velocity, epoch=2020)}
    sets[moving] = sets[moving].replace(velocities=velocity)
    source, target = at_common_epoch(*sets.values(), rows, rows)
    assert_allclose(source.coordinates, target.coordinates, rtol=0, atol=1e-9)
    assert source.epoch == target.epoch == (2020 if moving == "source" else 2010)
    assert not heard.warnings


def test_a_conversion_takes_each_points_own_epoch():
    points = Points([BRUSSELS] * 2, crs="EPSG:7789", epoch=[2000.0, 2020.5])
    result = convert_coordinates(points, "EPSG:7930")
    expected = [Transformer.from_crs(7789, 7930).transform(*BRUSSELS, year)[:3] for year in points.epochs]
    assert_allclose(result.points.coordinates, expected, rtol=0, atol=1e-5)
    assert not result.warnings
    assert "not moved" in convert_coordinates(points, "EPSG:7930", epoch=2024).warnings[0]
