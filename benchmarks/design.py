"""Baseline design, against the dense matrix that the paper solves with."""

from __future__ import annotations

import numpy as np
import scipy.linalg

from measuring import api, peak, scattered, timed


def against_dense() -> str:
    stations = api.Points(scattered(80, 3))
    starts, ends = np.triu_indices(80, 1)
    design = np.eye(80)[ends] - np.eye(80)[starts]
    matrix = (design @ design.T) ** 2
    right = np.ones(len(matrix))
    ours = timed(lambda: api.optimize_baselines(stations).weights, 10)[0]
    # The peer solves the U,m equations once, and is given their matrix. The design does all its steps.
    theirs = timed(
        lambda: scipy.linalg.cho_solve(scipy.linalg.cho_factor(matrix, check_finite=False), right)
    )[0]
    return (
        f"80 stations: {ours * 1e3:.1f} ms, dense Cholesky {theirs:.2f} s, {theirs / ours:.0f} times faster"
    )


def large() -> str:
    seconds, plan = timed(lambda: api.optimize_baselines(api.Points(scattered(2000, 3))), 1)
    return f"2,000 stations: {len(plan.weights)} baselines in {seconds:.1f} s, {peak()}"


CASES = (against_dense, large)
