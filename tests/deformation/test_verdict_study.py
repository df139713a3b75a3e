"""Quick versions of the seeded study in the benchmarks, with the same bounds."""

import importlib.util

import pytest

from harness import ROOT

_spec = importlib.util.spec_from_file_location("verdict_study", ROOT / "benchmarks/verdicts.py")
study = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(study)


@pytest.mark.parametrize(
    ("fault", "cases"),
    [(study.one_of_four_sinks, 40), (study.one_side_sinks, 20), (study.too_optimistic, 40)],
)
def test_a_wrong_answer_comes_with_a_fitting_warning(fault, cases):
    wrong, silent = fault(cases)
    assert wrong > 0.5
    assert silent <= 0.05


def test_a_levelled_datum_finds_the_sunk_reference():
    assert study.one_of_four_sinks(20, datum="levelled")[0] <= 0.1


def test_good_data_get_no_warning():
    assert study.good_data(80) <= 0.05
    assert study.good_data(20, study.five_campaigns) <= 0.05


@pytest.mark.parametrize(("references", "direction", "cases"), [(8, "any", 60), (0, "down", 12)])
def test_movers_are_found_with_no_precision(references, direction, cases):
    found, flagged = study.no_precision(cases, references=references, direction=direction)
    assert found >= 0.95
    assert flagged <= 0.10


def test_among_100_resting_points_none_is_sure():
    unmoved, unsure = study.nothing_moves(100)
    assert unmoved < 0.2
    assert unsure >= 0.93
