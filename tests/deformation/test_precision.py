"""The precision: given by SIGMA and SIGMA_UP, checked both ways, or estimated; and the sure movers."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import optimize, stats

from geotls.geotls_plugin import GeoTLSError, Points, analyze_deformation
from geotls.geotls_plugin.numerics.statistics import discoveries, p_values
from geotls.geotls_plugin.report import verdict
from geotls.geotls_plugin.stability.scatter import Scatter
from support import dense
from support.running import EXAMPLES, GURPINAR, MEMORY, refusal, run, table_of

FAULTS = Path(__file__).with_name("faults")
SETTLEMENT = {"EPOCH1": FAULTS / "settlement1.csv", "EPOCH2": FAULTS / "settlement2.csv"}
SIGMAS = np.array([0.002, 0.002, 0.004])


def surveys(seed, count=16, moves=0.0, sigmas=SIGMAS):
    random = np.random.default_rng(seed)
    places = random.uniform(0, 1, (count, 3)) * [1000, 1000, 30]
    return [random.normal(item, sigmas) for item in (places, places + moves)]


def bare(*arguments, **keywords):
    return [Points(item) for item in surveys(*arguments, **keywords)]


@pytest.mark.parametrize(("dimension", "axes"), [(1, [2]), (2, [0, 1]), (3, [0, 1, 2])])
@pytest.mark.parametrize("geocentric", [False, True])
def test_sigma_up_is_that_of_the_height(dimension, axes, geocentric):
    inputs = GURPINAR if geocentric else SETTLEMENT
    options = {**inputs, "SIGMA": 0.003, "SIGMA_UP": 0.008, "DATUM": 3, "DIMENSION": dimension}
    sigmas = run("deformationanalysis", **options).array("sde sdn sdu")[:, axes]
    assert_allclose(
        sigmas / np.sqrt(2), np.tile(np.array([0.003, 0.003, 0.008])[axes], (len(sigmas), 1)), 1e-4
    )


def test_sigma_up_alone_serves_heights_but_not_the_plane():
    first, second = bare(0)
    assert analyze_deformation(first, second, sigma_up=0.004, dimension=1).precision.sigmas[
        1
    ] == pytest.approx(0.004)
    with pytest.raises(GeoTLSError, match=r"no precision.*VARIANCE"):
        analyze_deformation(first, second, sigma_up=0.004)
    with pytest.raises(GeoTLSError, match="SIGMA_UP must be greater than 0"):
        analyze_deformation(first, second, sigma=0.002, sigma_up=-1.0)


def test_sigma_up_completes_a_list_with_only_a_horizontal_precision():
    first, second = (table_of(item, range(16), sx=[0.002] * 16, sy=[0.002] * 16) for item in surveys(1))
    result = run("deformationanalysis", EPOCH1=first, EPOCH2=second, SIGMA_UP=0.004, DATUM=3)
    assert_allclose(result.array("sde sdn sdu"), np.tile(SIGMAS * np.sqrt(2), (16, 1)))
    assert "only some of the coordinates" in refusal("deformationanalysis", EPOCH1=first, EPOCH2=second)


@settings(max_examples=8)
@given(st.integers(0, 10**6), st.sampled_from(["similarity", "translation"]), st.booleans())
def test_the_factors_are_those_of_restricted_maximum_likelihood(seed, datum, full):
    random = np.random.default_rng(seed)
    places = random.uniform(0, 300, (9, 3))
    blocks = dense.random_blocks(random, 9, 3)
    matrix = dense.random_full(random, 9, 3) if full else dense.block_diag(*blocks)
    stretch = np.tile([2.0, 2.0, 0.7], 9)
    first, second = (places + dense.draw(random, matrix * np.outer(stretch, stretch), 3) for _ in range(2))
    contrasts = np.linalg.svd(dense.datum_basis(places, datum))[0][:, 7 if datum == "similarity" else 3 :]
    seen = contrasts.T @ (second - first).ravel()

    def misfit(logs):
        scale = np.tile(np.exp(logs)[[0, 0, 1]], 9)
        covariance = contrasts.T @ (2 * matrix * np.outer(scale, scale)) @ contrasts
        return np.linalg.slogdet(covariance)[1] + seen @ np.linalg.solve(covariance, seen)

    best = np.exp(optimize.minimize(misfit, [0.0, 0.0], method="Nelder-Mead", options={"xatol": 1e-5}).x)
    inputs = [Points(item, covariance=matrix if full else blocks) for item in (first, second)]
    result = analyze_deformation(*inputs, variance="estimated", datum=datum, search="trust")
    assert_allclose([result.factor_h, result.factor_v], best, rtol=2e-3)


@pytest.mark.parametrize(
    ("dofs", "alpha"), [((12, 5), 0.05), ((4, 1), 0.05), ((40, 20), 0.01), ((3, 30), 0.1)]
)
def test_the_limit_allows_for_two_estimated_factors(dofs, alpha):
    random, trials = np.random.default_rng(0), 200_000
    t = (2 * random.f(2, dofs[0], trials) + random.f(1, dofs[1], trials)) / 3
    dof = Scatter(np.ones(2), np.array(dofs, float)).test_dof(alpha, 3)
    assert dense.within_chance((t > stats.f.isf(alpha, 3, dof)).sum(), trials, alpha)


def test_two_bare_lists_get_an_honest_answer():
    moves = np.outer(np.arange(30) >= 26, [0.01, 0.0, -0.04])
    first, second = (table_of(item, range(30)) for item in surveys(2, 30, moves))
    result = run("deformationanalysis", EPOCH1=first, EPOCH2=second, VARIANCE=1, REPORT=MEMORY)
    assert (result["SURE"], result["WARNINGS"]) == ("26,27,28,29", "")
    assert_allclose([result["FACTOR_H"], result["FACTOR_V"]], [0.002, 0.004], rtol=0.3)
    assert "The precision was estimated from the stable points" in result.text()
    stated = run("deformationanalysis", EPOCH1=first, EPOCH2=second, VARIANCE=1, SIGMA=0.01)
    assert stated["FACTOR_H"] == pytest.approx(100 * result["FACTOR_H"], rel=1e-4)
    assert_allclose(
        stated.array("de dn du sde sdu t"), result.array("de dn du sde sdu t"), rtol=1e-4, atol=1e-8
    )


def test_an_epoch_with_no_precision_takes_the_others_weights():
    first, second = surveys(3)
    own = Points(first, sigmas=np.tile(SIGMAS, (16, 1)))
    result = analyze_deformation(own, Points(second), variance="estimated")
    assert_allclose([result.factor_h, result.factor_v], 1, rtol=0.35)


@pytest.mark.parametrize("kind", ["block", "scatter"])
def test_the_precision_is_estimated_though_nearly_half_or_more_moved(kind):
    moving = np.arange(20) >= (11 if kind == "block" else 8)
    ways = [0.05, -0.03, 0.0] if kind == "block" else np.random.default_rng(0).normal(0, 0.15, (20, 3))
    result = analyze_deformation(*bare(4, 20, moving[:, None] * ways), variance="estimated")
    assert result.is_sure[moving].all()
    assert not result.in_datum[moving].any()


def test_heights_rounded_to_millimetres_do_not_agree_by_their_ties():
    random = np.random.default_rng(5)
    heights = random.uniform(0, 30, 40)
    first, second = (Points(random.normal(heights, 0.0005).round(3)) for _ in range(2))
    result = analyze_deformation(first, second, variance="estimated")
    assert result.factor_v == pytest.approx(np.sqrt(0.0005**2 + 0.001**2 / 12), rel=0.3)
    assert (result.factor_h, result.sure) == (1, [])


def test_a_gradual_settlement_is_not_silently_taken_as_noise():
    assert "deviate alike" in run("deformationanalysis", **SETTLEMENT, VARIANCE=1)["WARNINGS"]
    named = run("deformationanalysis", **SETTLEMENT, VARIANCE=1, REFERENCE="R1,R2,R3,R4,R5,R6", DATUM=4)
    assert {"M12", "M13"} <= set(named["SURE"].split(","))
    assert named["WARNINGS"] == ""


def test_too_few_points_for_an_estimate():
    first, second = bare(6)
    assert any(
        "itself uncertain" in text
        for text in analyze_deformation(first, second, reference="1,2,3,4", variance="estimated").warnings
    )
    with pytest.raises(GeoTLSError, match="only just fix the datum"):
        analyze_deformation(first, second, reference="1", datum="translation", variance="estimated")


def test_millimetres_typed_as_metres():
    result = run("deformationanalysis", **SETTLEMENT, SIGMA=2)
    assert all(words in result["WARNINGS"] for words in ("agree far better", "0.002 for 2 mm"))


def test_one_layer_as_both_epochs():
    twice = {"EPOCH1": EXAMPLES / "gurpinar/epoch1.csv", "EPOCH2": EXAMPLES / "gurpinar/epoch1.csv"}
    assert "given twice" in run("deformationanalysis", **twice, SIGMA=0.002)["WARNINGS"]
    assert "given twice" in refusal("deformationanalysis", **twice, VARIANCE=1)


def test_heights_that_were_copied_are_told():
    first, second = surveys(7)
    second[:, 2] = first[:, 2]
    (warning,) = analyze_deformation(Points(first), Points(second), sigma=0.002, datum="levelled").warnings
    assert "and 0 times in height" in warning


@pytest.mark.parametrize(("sigma", "warned"), [(0.003, False), (3.0, True)])
def test_control_that_is_copied_into_both_lists_leaves_the_check_to_the_others(sigma, warned):
    first, second = surveys(8)
    second[:6] = first[:6]
    result = analyze_deformation(
        Points(first), Points(second), sigma=sigma, reference=range(1, 7), datum="none"
    )
    assert ["agree far better" in text for text in result.warnings] == [True] * warned


def test_an_optimistic_precision_is_not_called_two_blocks():
    for seed in range(3):
        text = " ".join(analyze_deformation(*bare(seed, 20), sigma=0.0007, sigma_up=0.0013).warnings)
        assert "VARIANCE" in text
        assert "Two blocks" not in text


def test_heights_that_are_poorer_than_sigma_says_are_told():
    result = analyze_deformation(*bare(9, 40, sigmas=[0.002, 0.002, 0.005]), sigma=0.002)
    assert any("times in height" in text and "SIGMA_UP" in text for text in result.warnings)


@given(st.lists(st.floats(0, 1), min_size=1, max_size=30), st.floats(0.001, 0.5))
def test_discoveries_against_adjusted_p_values(values, alpha):
    p = np.array(values) ** 3
    adjusted = [min(other * len(p) / (p <= other).sum() for other in p[p >= own]) for own in p]
    certain = np.abs(np.array(adjusted) - alpha) > 1e-12
    assert (discoveries(p, alpha) == (np.array(adjusted) <= alpha))[certain].all()


def test_p_values_are_those_of_the_f_distribution():
    t = np.array([0.3, 2.6, 9.0])
    assert_allclose(p_values(t, np.array([1, 2, 3]), 7.5), stats.f.sf(t, [1, 2, 3], 7.5))
    assert_allclose(p_values(t, 3), stats.chi2.sf(3 * t, 3))


def test_the_finding_puts_the_sure_ones_first():
    moves = np.outer(np.arange(100) == 99, [0.05, 0, 0])
    result = analyze_deformation(*bare(10, 100, moves), reference=range(1, 9), sigma=0.002, sigma_up=0.004)
    assert result.sure == ["100"]
    assert (result.is_moved == (result.p_value < 0.05))[8:].all()
    sure, possible = verdict.finding(result)
    assert sure == "1 of 100 points moved: 100."
    assert possible.startswith(f"Possibly moved: {', '.join(result.moved[:-1])}.")


def test_where_nothing_moved_the_finding_says_what_would_have_been_seen():
    first, second = (table_of(item, range(16)) for item in surveys(11))
    result = run(
        "deformationanalysis", EPOCH1=first, EPOCH2=second, SIGMA=0.002, SIGMA_UP=0.004, REPORT=MEMORY
    )
    mdd = result.array("mdd") * 1e3
    assert f"A movement of {np.median(mdd):.0f} mm would have been found" in result.text()
    assert f"one of {mdd.max():.0f} mm" in result.text()


@pytest.mark.parametrize("reference", [None, range(1, 9)])
def test_with_no_datum_a_common_movement_is_not_taken_as_noise(reference):
    result = analyze_deformation(
        *bare(12, 12, [0, 0, -0.05]), reference=reference, datum="none", variance="estimated"
    )
    assert result.is_sure.all()
    assert result.factor_v < 0.007


def test_lists_rounded_to_centimetres():
    for seed in range(12):
        lists = [
            Points(item.round(2)) for item in surveys(seed, 12, np.outer(np.arange(12) == 11, [0.08, 0, 0]))
        ]
        result = analyze_deformation(*lists, reference=range(1, 9), datum="levelled", variance="estimated")
        assert result.sure == ["12"]
        assert min(result.factor_h, result.factor_v) >= 0.999 * 0.01 / np.sqrt(12)
        assert not any("held fixed" in text for text in result.warnings)
