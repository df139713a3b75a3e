"""Finding the stable points with no reference list."""

import numpy as np
import pytest

from geotls.geotls_plugin import Points, analyze_deformation


def epochs(random, places, moves):
    ids = [f"P{row}" for row in range(len(places))]
    return [Points(random.normal(item, 0.002), ids, 0.002) for item in (places, places + moves)]


def sliding(seed, count, sliders):
    random = np.random.default_rng(seed)
    places = random.uniform(0, 1000, (count, 2))
    moving = places[:, 0].argsort().argsort() < sliders
    return epochs(random, places, moving[:, None] * [0.03, -0.04]), moving


@pytest.mark.parametrize(("count", "sliders"), [(20, 8), (1000, 400)])
def test_a_block_that_slid_is_kept_out_of_the_datum(count, sliders):
    surveys, moving = sliding(1, count, sliders)
    result = analyze_deformation(*surveys)
    assert not result.in_datum[moving].any()
    assert result.in_datum[~moving].mean() > 0.9
    assert not (result.in_datum & result.is_moved).any()


def test_most_points_moved():
    random = np.random.default_rng(2)
    places, moving = random.uniform(0, 1000, (20, 3)), np.arange(20) >= 7
    result = analyze_deformation(*epochs(random, places, random.normal(0, 0.08, (20, 3)) * moving[:, None]))
    assert result.in_datum.tolist() == (~moving).tolist()


@pytest.mark.parametrize("seed", range(5))
def test_two_equal_blocks_give_a_warning(heard, seed):
    surveys, moving = sliding(seed, 20, 10)
    result = analyze_deformation(*surveys)
    assert heard.warned("Two blocks")
    sides = [{moving[int(name[1:])] for name in names} for names in (result.stable, result.rival)]
    assert sides in ([{True}, {False}], [{False}, {True}])


def test_the_order_of_the_rows_does_not_matter():
    (first, second), _ = sliding(3, 150, 70)
    order = np.random.default_rng(0).permutation(150)
    assert set(analyze_deformation(first, second).stable) == set(
        analyze_deformation(first.take(order), second).stable
    )


def test_a_small_mover_in_a_large_network_leaves_the_datum():
    random = np.random.default_rng(4)
    places, moves = random.uniform(0, 1000, (500, 2)), np.zeros((500, 2))
    moves[7] = 0.015
    result = analyze_deformation(*epochs(random, places, moves))
    assert "P7" in result.moved
    assert "P7" not in result.stable


def test_sets_that_mix_two_blocks_do_not_hide_the_largest():
    """In space a tilt absorbs much of a slide, so many mixed sets are nearly congruent."""
    random = np.random.default_rng(5)
    for _ in range(25):
        places = random.uniform(0, 1000, (20, 3)) * [1, 1, 0.1]
        moving = places[:, 0].argsort().argsort() < 8
        surveys = epochs(random, places, moving[:, None] * [0.008, 0.005, 0.025])
        known = analyze_deformation(*surveys, reference=surveys[0].named(~moving), search="stepwise")
        assert len(analyze_deformation(*surveys).stable) >= len(known.stable)


def test_a_subsidence_bowl_that_fades_out():
    random = np.random.default_rng(6)
    places = random.uniform(-2000, 2000, (3000, 2))
    sizes = 0.2 * np.exp(-(places**2).sum(axis=1) / 3e5)
    result = analyze_deformation(*epochs(random, places, sizes[:, None] * [0.6, -0.8]))
    assert result.is_moved[sizes > 0.025].all()
    assert result.in_datum[sizes < 0.001].mean() > 0.95
    assert result.found.test.congruent
