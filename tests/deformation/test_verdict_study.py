"""Quick versions of the seeded study in the benchmarks, with the same bounds."""

import importlib.util

import numpy as np
import pytest

from harness import ROOT

_spec = importlib.util.spec_from_file_location("verdict_study", ROOT / "benchmarks/verdicts.py")
study = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(study)


@pytest.mark.parametrize(
    ("fault", "cases"),
    [(study.one_of_four_sinks, 40), (study.one_side_sinks, 20), (study.too_optimistic, 40)],
)
def test_with_the_released_defaults_no_answer_is_wrong_without_a_fitting_warning(fault, cases):
    assert fault(cases)[1] <= 0.05


@pytest.mark.parametrize("fault", [study.one_of_four_sinks, study.one_side_sinks, study.too_optimistic])
def test_with_the_automatic_choices_the_answer_is_right(fault):
    assert fault(15, **study.AUTOMATIC)[0] <= 0.15


def test_a_levelled_datum_finds_the_sunk_reference():
    assert study.one_of_four_sinks(20, datum="levelled")[0] <= 0.1


def test_a_sunk_point_that_stays_in_a_levelled_datum_is_told():
    assert study.one_side_sinks(40, fitting=study.OF_DATUM_OR_SCATTER, datum="levelled")[1] <= 0.05


def test_good_data_get_no_warning():
    assert study.good_data(40, **study.AUTOMATIC)[0] <= 0.05
    # The classical searches leave out a reference at rest as often as their level says, and tell that.
    assert study.good_data(80)[1] <= 0.05
    assert study.good_data(20, study.five_campaigns)[1] <= 0.05


@pytest.mark.parametrize(("references", "direction", "cases"), [(8, "any", 60), (0, "down", 12)])
def test_movers_are_found_with_no_precision(references, direction, cases):
    found, flagged = study.no_precision(cases, references=references, direction=direction)
    assert found >= 0.95
    assert flagged <= 0.10


def test_among_100_resting_points_none_is_sure():
    unmoved, unsure = study.nothing_moves(100)
    assert unmoved < 0.2
    assert unsure >= 0.93


@pytest.mark.parametrize(("sunk", "is_told"), [(-0.019, True), (0.0, False), (0.019, False)])
def test_a_datum_point_that_follows_its_sinking_neighbours_is_named(sunk, is_told):
    """19 mm is too little to fail the datum's strict test, but most of the neighbours' 28 mm."""
    places = np.array([(x, y, 100.0) for x in range(0, 1000, 200) for y in range(0, 800, 200)])
    moves = np.random.default_rng(0).normal(0, 0.001, places.shape)
    moves[:4, 2], moves[5, 2] = -0.028, sunk
    sigmas = np.tile(study.SIGMAS, (20, 1))
    epochs = [study.api.Points(seen, study.names(20), sigmas) for seen in (places, places + moves)]
    result = study.api.analyze_deformation(*epochs, datum="levelled")
    assert result.sure == ["P0", "P1", "P2", "P3"]
    assert "P5" in result.stable
    assert [finding.ids for finding in result.warnings if finding.code == "follows_neighbours"] == [
        ("P5",)
    ] * is_told
