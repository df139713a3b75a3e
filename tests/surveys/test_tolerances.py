"""Loops and repeated observations against the user's limits, with sums done by hand."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotls.geotls_plugin import Baselines, Observations
from geotls.geotls_plugin.adjustment.adjust import adjust_survey
from geotls.geotls_plugin.adjustment.tolerances import check_tolerances
from support.running import MEMORY, make_layer, run

# The loop misses by 6 mm over 4 km with the mean of A–B, whose runs differ by 4 mm.
LEVELLING = {
    "from_id": "ABBC",
    "to_id": "BACA",
    "dh": [1.002, -0.998, 2.0, -2.994],
    "length": [1000, 1000, 1000, 2000],
}
# The loop misses by 20 mm over 1,200 m.
VECTORS = {
    "from_id": "ABC",
    "to_id": "BCA",
    "dx": [300.0, 0, -300],
    "dy": [0, 400.0, -400],
    "dz": [0.0, 0, 0.02],
}


@pytest.mark.parametrize("algorithm", ["adjustsurvey", "adjustterrestrial"])
@pytest.mark.parametrize(("limit", "over"), [(4, 0), (3.5, 1), (3, 1), (2.9, 2)])
def test_levelling_by_the_root_of_the_length(algorithm, limit, over):
    limits = {"TOLERANCE_KM": limit, "TOLERANCE_MM": 50}
    result = run(algorithm, OBSERVATIONS=make_layer(**LEVELLING), LOOPS=MEMORY, REPORT=MEMORY, **limits)
    names = list(filter(None, result["OVER_TOLERANCE"].split(",")))
    assert (len(names), "over_tolerance" in result.codes) == (over, over > 0)
    assert names[-1:] == ["A–B height_difference / B–A height_difference"][:over]
    (loop,) = result.rows("LOOPS")
    assert [loop[name] for name in ("misclosure", "allowed", "over")] == pytest.approx(
        [0.006, 0.002 * limit, over // 2]
    )
    assert f"Levelling loop 4000 6.00 {2 * limit:.2f}" in result.text()


@pytest.mark.parametrize("algorithm", ["adjustsurvey", "adjustnetwork"])
@pytest.mark.parametrize(("ppm", "over"), [(10, False), (8, True)])
def test_a_loop_of_baselines(algorithm, ppm, over):
    layer = make_layer(**VECTORS, sx=[0.01] * 3, sy=[0.01] * 3, sz=[0.01] * 3)
    result = run(algorithm, BASELINES=layer, TOLERANCE_MM=10, TOLERANCE_PPM=ppm, LOOPS=MEMORY)
    assert set(result["OVER_TOLERANCE"]) == (set("ABC–") if over else set())
    assert result.rows("LOOPS")[0]["allowed"] == pytest.approx(0.010 + ppm * 0.0012)


@given(st.lists(st.tuples(st.booleans(), st.integers(-20, 20)), min_size=2, max_size=5))
def test_the_widest_of_repeated_baselines_either_way(repeats):
    ends = ["BA" if back else "AB" for back, _ in repeats]
    vectors = [np.array([500 + error / 1000, 40, 30]) * (-1 if back else 1) for back, error in repeats]
    result = adjust_survey(None, Baselines(*zip(*ends), vectors, [np.eye(3) * 1e-4] * len(ends)))
    (closure,) = check_tolerances(result, tolerance_mm=10).closures
    widest = np.ptp([error for _, error in repeats])
    assert (closure.misclosure, closure.is_over) == (pytest.approx(widest / 1000, abs=1e-9), widest > 10)


def test_distances_from_different_heights_are_compared_between_the_marks():
    zeniths = 100 - np.arctan2([1, 3], 100) * 200 / np.pi
    values = [0, zeniths[0], np.hypot(100, 1), zeniths[1], np.hypot(100, 3) + 0.004]
    types = ["direction", *["zenith_angle", "slope_distance"] * 2]
    rows = Observations(types, "AAAAA", "BBBBB", values, units="gon", hi=1.5, ht=[0, 1.5, 1.5, 3.5, 3.5])
    (closure,) = check_tolerances(adjust_survey(rows, reduction=False), tolerance_mm=3).closures
    assert (closure.misclosure, closure.is_over) == (pytest.approx(0.004, abs=1e-5), True)


@pytest.mark.parametrize(
    ("ends", "lengths", "limits", "code"),
    [
        ("BCD", 100, {"tolerance_km": 3}, "tolerance_unchecked"),
        ("BCA", None, {"tolerance_km": 3}, "tolerance_unchecked"),
        ("BCA", 100, {"tolerance_mm": 0.003}, "tolerance_unit"),
    ],
)
def test_a_tolerance_that_cannot_be_meant_or_checked(ends, lengths, limits, code):
    rows = Observations("height_difference", "ABC", ends, [1, 2, -3.001], lengths=lengths)
    assert code in check_tolerances(adjust_survey(rows), **limits).findings
