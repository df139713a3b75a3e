"""Observing sessions."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotls.geotls_plugin import Points, plan_sessions
from support import dense
from support.running import MEMORY, TRABZON, run


def assert_independent(count, pairs, receivers):
    assert len(np.unique(pairs)) <= receivers
    assert np.linalg.matrix_rank(dense.incidence(count, pairs)) == len(pairs)


@pytest.mark.parametrize(("receivers", "count"), [(2, 18), (3, 9), (4, 6)])
def test_trabzon(receivers, count):
    plan = run("optimizebaselines", STATIONS=TRABZON)
    result = run(
        "plansessions", STATIONS=TRABZON, BASELINES=plan["OUTPUT"], RECEIVERS=receivers, REPORT=MEMORY
    )
    assert (result["SESSION_COUNT"], result["LOWER_BOUND"]) == (count, count)
    assert result.array("weight").tolist() == plan.array("weight").tolist()
    for session in range(1, count + 1):
        pairs = [
            [int(row[end][1:]) - 1 for end in ("from_id", "to_id")]
            for row in result.rows()
            if row["session"] == session
        ]
        assert_independent(11, pairs, receivers)
    assert f"The lower bound is {count}" in result.text()


@given(st.integers(0, 10**6), st.integers(3, 12), st.integers(2, 7))
def test_any_plan_gets_valid_sessions(seed, count, receivers):
    random = np.random.default_rng(seed)
    pairs = np.array([random.choice(count, 2, replace=False) for _ in range(2 * count)])
    schedule = plan_sessions(
        Points(random.uniform(0, 1e4, (count, 2))), (pairs + 1).tolist(), receivers=receivers
    )
    assert set(schedule.sessions) == set(range(1, schedule.count + 1))
    assert schedule.count >= schedule.lower_bound >= len(pairs) / (receivers - 1)
    for session, occupied in enumerate(schedule.occupied, 1):
        assert_independent(count, pairs[schedule.sessions == session], receivers)
        assert set(pairs[schedule.sessions == session].ravel()) <= set(occupied)


def test_along_a_traverse_one_receiver_always_stays():
    places = np.column_stack([np.arange(13) * 100.0, np.zeros(13)])
    pairs = np.random.default_rng(0).permutation([(row, row + 1) for row in range(1, 13)]).tolist()
    schedule = plan_sessions(Points(places), pairs)
    assert (schedule.count, schedule.moves) == (6, 10)
