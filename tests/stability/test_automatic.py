"""The automatic choices on real surveys, on simulated sites, and on inputs at the edge."""

import importlib.util
import itertools
import sys
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.spatial.transform import Rotation

from geotls import geotls_plugin as api
from harness import ROOT
from support.running import EXAMPLES, GURPINAR, MOVED

_spec = importlib.util.spec_from_file_location("simulated_sites", ROOT / "benchmarks/sites.py")
sites = sys.modules["simulated_sites"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sites)

AUTOMATIC = sites.AUTOMATIC
FAULTS = Path(__file__).parent / "faults"
PLACES = np.random.default_rng(0).uniform(0, 500, (12, 3)) * [1, 1, 0.05] + 100


def example(name, **options):
    surveys = (api.read_points(EXAMPLES / f"{name}/epoch{number}.csv") for number in (1, 2))
    return api.analyze_deformation(*surveys, **{**AUTOMATIC, **options})


def probable(result):
    return result.points.named(result.verdict > 0)


def surveys(rows=0, by=0.05, places=PLACES, seed=1):
    random, later = np.random.default_rng(seed), places.copy()
    later[rows] += by
    return random.normal(places, 0.002), random.normal(later, 0.002)


def compared(first, second, **options):
    return api.analyze_deformation(api.Points(first), api.Points(second), **{**AUTOMATIC, **options})


@pytest.mark.parametrize(
    "options",
    [{}, {"reference": GURPINAR["REFERENCE"]}, {"reference": GURPINAR["REFERENCE"], "sigma": 0.005}],
)
def test_gurpinar_gives_the_papers_five_points(options):
    result = example("gurpinar", **options)
    assert probable(result) == result.sure == MOVED.split(",")
    assert result.findings == []


@pytest.mark.parametrize(("name", "moved"), [("levelling", "B3 B4 B5 B6"), ("dam", "C2 C3 C4 C5 C6 C7 C8")])
def test_the_examples_need_no_settings(name, moved):
    result = example(name)
    assert (probable(result), result.findings, len(result.choice.reasons)) == (moved.split(), [], 3)


def test_the_gorkha_earthquake_keeps_its_displacements(public):
    days = (api.read_points(public / f"gorkha/gorkha_2015_{day}.csv") for day in (114, 116))
    result = api.analyze_deformation(*days, **AUTOMATIC)
    rows = [list(result.points.ids).index(name) for name in ("KKN4", "CHLM", "SNDL")]
    assert_allclose(
        result.local[rows] * 1e3, [[-442, -1843, 1271], [-220, -1399, -585], [46, -230, 32]], atol=6
    )
    assert (result.verdict[rows].tolist(), result.findings) == ([2, 2, 2], [])


@pytest.mark.parametrize(
    ("analyse", "name", "options"),
    [
        *(
            (sites.two_epochs, name, {})
            for name in ("ref_sinks", "datum_seven", "optimistic_3x", "heights_only")
        ),
        *((sites.two_epochs, name, {"free": True}) for name in ("dam", "block_3_8_2d")),
        *((sites.five_campaigns, name, {}) for name in ("datum_turn", "no_precision", "fixed_control")),
    ],
)
def test_the_stated_settings_repeat_the_classical_tests(analyse, name, options):
    for seed in range(3):
        result = analyse(api, name, seed, **options, **AUTOMATIC)[0]
        again = analyse(api, name, seed, **options, **result.choice.settings)[0]
        for field in ("vectors", "blocks", "t", "t_crit", "p_value", "mdd"):
            assert_allclose(getattr(again, field), getattr(result, field), rtol=1e-6, atol=1e-12)
        assert (again.moved, again.sure, again.stable) == (result.moved, result.sure, result.stable)
        assert np.isnan(again.p_moved).all() and not again.choice.automatic


@pytest.mark.parametrize(
    ("analyse", "name", "options", "least"),
    [
        (sites.two_epochs, "seven_sink", {}, 0.7),
        (sites.two_epochs, "block_8_30", {}, 0.97),
        (sites.two_epochs, "heights_3x", {}, 0.85),
        (sites.two_epochs, "two_blocks", {}, 0.75),
        (sites.two_epochs, "all_objects_move", {}, 0.85),
        (sites.two_epochs, "fixed_control", {}, 0.85),
        (sites.two_epochs, "scattered", {"free": True}, 0.8),
        (sites.five_campaigns, "datum_turn", {}, 0.9),
    ],
)
def test_movers_are_found_and_no_others(analyse, name, options, least):
    runs = [analyse(api, name, seed, **options, **AUTOMATIC) for seed in range(500, 506)]
    called, sizes = (
        np.concatenate([result.verdict == 2 for result, _ in runs]),
        np.concatenate([sizes for _, sizes in runs]),
    )
    assert called[sizes >= 3].mean() >= least
    assert not called[sizes == 0].any()


@pytest.mark.parametrize(
    "wanted", [choices for count in (1, 2) for choices in itertools.combinations(AUTOMATIC, count)]
)
def test_each_choice_works_beside_explicit_ones(wanted):
    explicit = {"datum": "levelled", "variance": "estimated", "search": "largest"}
    result = compared(
        *surveys(), sigma=0.002, **{key: value for key, value in explicit.items() if key not in wanted}
    )
    assert (result.choice.automatic, len(result.choice.reasons), probable(result)) == (
        wanted,
        len(wanted),
        ["1"],
    )
    assert all(result.choice.settings[key] == explicit[key] for key in explicit if key not in wanted)


@pytest.mark.parametrize(("name", "free"), [("block_3_8", False), ("dam", True), ("heights_only", False)])
def test_the_order_of_the_rows_changes_nothing(name, free):
    site = sites.simulate(name, 0, free=free)
    count, size = site.surveys[0].shape

    def chances(order):
        cells = (order[:, None] * size + np.arange(size)).ravel()
        precision = {"covariance": site.covariance[np.ix_(cells, cells)]} if free else {"sigmas": 0.003}
        epochs = [
            api.Points(survey[order], [f"P{row}" for row in order], **precision) for survey in site.surveys
        ]
        return api.analyze_deformation(*epochs, **AUTOMATIC).p_moved[np.argsort(order)]

    assert_allclose(
        chances(np.random.default_rng(0).permutation(count)), chances(np.arange(count)), atol=1e-5
    )


@pytest.mark.parametrize(
    ("angles", "scale", "datum"),
    [
        ([0, 0, 0], 1, "translation"),
        ([0, 0, 0.05], 1, "levelled"),
        ([0, 0, np.pi], 1, "levelled"),
        ([0, 0, 1], [0.9996, 0.9996, 1], "levelled_scaled"),
        ([1, 2, 0.3], 1, "rigid"),
        ([0, 0, 0], 1 / 0.3048, "similarity"),
    ],
)
def test_the_datum_is_what_differs(angles, scale, datum):
    first, second = surveys()
    result = compared(first, Rotation.from_rotvec(angles).apply(second) * scale + 5e5, sigma=0.002)
    assert (result.datum_used, probable(result)) == (datum, ["1"])
    assert result.findings == ["units_differ"] * (datum == "similarity")


@pytest.mark.parametrize(("sliding", "shift"), [(7, 0.0), (7, 1.0), (10, 0.0)])
def test_where_most_of_the_site_slides_as_one_the_rival_is_named(sliding, shift):
    first, second = surveys(slice(sliding))
    result, firm = compared(first, second + shift, sigma=0.002), [str(row + 1) for row in range(sliding, 12)]
    assert (result.findings, result.rival) == (["rival_explanation"], firm)
    named = compared(first, second + shift, sigma=0.002, reference=firm)
    assert (named.findings, named.stable, named.verdict.sum()) == ([], firm, 2 * sliding)


@pytest.mark.parametrize(
    ("sigma", "variance", "findings"),
    [
        (0.002, "stated", []),
        (2, "estimated", []),
        (0.0004, "estimated", ["precision_overruled"]),
        (None, "estimated", []),
    ],
)
def test_the_precision_is_as_stated_unless_the_data_disagree(sigma, variance, findings):
    result = compared(*surveys(), sigma=sigma)
    assert (result.choice.variance, result.findings, probable(result)) == (variance, findings, ["1"])
    assert_allclose(result.precision.sigmas, 0.002, rtol=0.5)


def all_moving(size):
    return surveys(slice(None), np.random.default_rng(3).normal(0, size, PLACES.shape))


@pytest.mark.parametrize(("size", "reference"), itertools.product((0.005, 0.01, 0.5), (None, "1,2,3,4")))
def test_movement_that_overrules_the_stated_precision_is_told(size, reference):
    assert "precision_overruled" in compared(*all_moving(size), sigma=0.002, reference=reference).findings


def test_one_large_mover_does_not_hide_that_the_precision_was_overruled():
    first, second = all_moving(0.01)
    second[11] += 0.5
    result = compared(first, second, sigma=0.002, reference="1,2,3,4")
    assert "12" in probable(result) and "precision_overruled" in result.findings


def test_many_small_movers_never_give_a_silent_all_clear():
    for seed in range(3009, 3018):
        result = sites.two_epochs(api, "twelve_scatter", seed, **AUTOMATIC)[0]
        assert probable(result) or "precision_overruled" in result.findings


def test_with_no_stated_precision_movement_that_passes_for_noise_is_told(heard):
    first, second = surveys()
    assert compared(*all_moving(0.05)).findings == ["precision_poor"]
    assert compared(first[:, 2:], second[:, 2:] / 0.3048).findings == ["precision_poor"]
    heard.notes.clear()
    assert compared(*surveys(by=0.0)).findings == []
    assert any("SIGMA" in note for note in heard.notes)


@pytest.mark.parametrize("shift", [0.0, 1.0])
def test_coordinates_with_no_noise_keep_their_stated_precision(shift):
    later = PLACES + shift + 0.05 * (np.arange(12) == 0)[:, None]
    result = compared(PLACES, later, sigma=0.002)
    assert (result.choice.variance, probable(result)) == ("stated", ["1"])


def test_coarse_rounding_is_no_movement():
    assert probable(compared(*(survey.round(2) for survey in surveys()), sigma=0.002)) == ["1"]


@pytest.mark.parametrize("options", [{}, {"reference": "9,10,11,12"}, {"sigma": 0.002}])
def test_fixed_control_does_not_make_the_precision(options):
    first, second = surveys()
    first[8:] = second[8:]
    result = compared(first, second, **options)
    assert (probable(result), result.reference_moved) == (["1"], [])
    assert_allclose(result.precision.sigmas, 0.002, rtol=0.5)


@pytest.mark.parametrize(("count", "size"), itertools.product((1, 2, 3), (1, 2, 3)))
def test_very_few_points_never_give_a_sure_verdict_that_they_cannot_carry(count, size):
    result = compared(*surveys(places=PLACES[:count, :size]), sigma=0.002)
    assert (result.verdict[1:] < 2).all()
    assert probable(result) == ["1"] if count == 3 else result.findings


def test_a_large_site_is_judged_from_a_sample():
    places = np.random.default_rng(2).uniform(0, 1000, (3000, 2))
    sliding = places[:, 0] < 250
    result = compared(*surveys(sliding, 0.015, places), sigma=0.002)
    assert (result.verdict[sliding] == 2).mean() > 0.98
    assert (result.verdict[~sliding] == 2).mean() < 0.002


def campaigns(count, change=lambda seen: None, **options):
    seen = np.random.default_rng(4).normal(PLACES, 0.002, (count, 12, 3))
    seen[:, 0, 0] += np.linspace(0, 0.04, count)
    change(seen)
    kept = ~np.isnan(seen[:, :, 0]).ravel()
    points = api.Points(
        seen.reshape(-1, 3)[kept], np.tile(np.arange(1, 13), count)[kept].tolist(), repeats=True
    )
    return api.estimate_velocities(
        points, np.repeat(2020.0 + np.arange(count), 12)[kept].tolist(), **AUTOMATIC, **options
    )


@pytest.mark.parametrize(("count", "sigma"), itertools.product((2, 3, 9), (None, 0.002)))
def test_campaigns_that_each_have_an_orientation_of_their_own(count, sigma):
    def turn(seen):
        for campaign in range(1, count, 2):
            seen[campaign] = Rotation.from_rotvec([0, 0, 0.02 if sigma else 2.0]).apply(seen[campaign])
        seen[1:-1, 5] = np.nan

    result = campaigns(count, turn, sigma=sigma)
    assert (result.datum_used, probable(result), result.findings) == ("levelled", ["1"], [])


def blunder(seen):
    seen[2, 3, 0] += 1000


def swap(seen):
    seen[2, [3, 4]] = seen[2, [4, 3]]


@pytest.mark.parametrize("sigma", [None, 0.002])
@pytest.mark.parametrize(("mistake", "called"), [(blunder, ["1", "4"]), (swap, ["1", "4", "5"])])
def test_a_gross_mistake_in_one_campaign_does_not_tilt_the_datum(mistake, called, sigma):
    result = campaigns(4, mistake, sigma=sigma)
    assert (result.datum_used, probable(result)) == ("translation", called)
    assert "campaign_off" in result.findings


def test_campaigns_on_named_fixed_control_take_their_precision_from_the_other_points():
    def hold(seen):
        seen[:, 8:] = seen[0, 8:]

    result = campaigns(4, hold, reference="9,10,11,12")
    assert (probable(result), result.reference_moved) == (["1"], [])
    assert_allclose(result.precision.sigmas, 0.002, rtol=0.5)


def test_a_point_that_went_and_came_back_moved():
    def swing(seen):
        seen[2:4, 7, 2] -= 0.03

    result = campaigns(6, swing, sigma=0.002)
    assert (probable(result), result.moved, result.choice.variance) == (["1", "8"], ["1"], "stated")


@pytest.mark.parametrize("sigma", [0.0002, 0.00007, 0.000001])
@pytest.mark.parametrize(
    ("variance", "code"), [("stated", "precision_optimistic"), ("automatic", "precision_overruled")]
)
def test_with_no_datum_a_precision_that_is_far_too_good_is_told(sigma, variance, code):
    epochs = (api.read_points(FAULTS / f"{name}.csv") for name in ("zero", "rough"))
    assert code in api.analyze_deformation(*epochs, sigma=sigma, datum="none", variance=variance).findings


@pytest.mark.parametrize("options", [{"datum": "none"}, AUTOMATIC])
def test_loops_that_happen_to_close_do_not_make_points_move(options):
    held = api.Points([100.0], ["A"])
    loops = (api.read_observations(FAULTS / f"loop{number}.csv") for number in (1, 2))
    epochs = [
        api.adjust_terrestrial(loop.observations, held, fixed="A").correlated_points() for loop in loops
    ]
    result = api.analyze_deformation(*epochs, **options)
    assert (result.moved, probable(result)) == ([], [])


@pytest.mark.parametrize(("dof", "pooled"), [(1, 0.64), (4, 0.04), (5, 0.0025), (50, 0.0025)])
def test_a_few_degrees_of_freedom_do_not_overrule_a_stated_precision(dof, pooled):
    """As in a file that an earlier release wrote, whose σ shrank to a twentieth."""
    epochs = (api.Points(survey, sigmas=0.0001, variance_factor=0.0025, dof=dof) for survey in surveys())
    result = api.analyze_deformation(*epochs, datum="none", search="trust")
    assert result.pooled_variance_factor == pytest.approx(pooled)


@pytest.mark.parametrize(("count", "drift"), itertools.product((12, 24), (0.0, 0.04)))
def test_a_plain_drift_in_a_short_series_is_never_a_silent_all_clear(count, drift):
    seen = np.random.default_rng(5).normal(PLACES, 0.002, (count, 12, 3))
    seen[:, 0, 0] += np.linspace(0, drift, count)
    points = api.Points(seen.reshape(-1, 3), np.tile(np.arange(1, 13), count).tolist(), repeats=True)
    dates = np.repeat(2020 + np.arange(count) / 12, 12).tolist()
    result = api.analyze_series(points, dates, datum="automatic")
    assert bool(probable(result) or "drift_unproven" in result.findings) == bool(drift)


def test_points_that_join_a_lone_benchmark_in_the_datum_are_told():
    before, after = (
        api.Points([10.0, 11.0, 12.0, 13.0], "RABC"),
        api.Points([10.0, 10.9696, 11.9705, 12.9699], "RABC"),
    )
    assert "datum_borrowed" in api.analyze_deformation(before, after, reference=["R"], **AUTOMATIC).findings
    stated = api.analyze_deformation(before, after, reference=["R"], sigma=0.0005, **AUTOMATIC)
    assert (stated.stable, stated.moved) == (["R"], ["A", "B", "C"])
    assert stated.local[1:, 2] == pytest.approx([-0.0304, -0.0295, -0.0301])
