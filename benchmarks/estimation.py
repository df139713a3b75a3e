"""Weighted TLS of a plane affine transformation, against ODRPACK."""

from __future__ import annotations

from typing import Any

import numpy as np

from measuring import api, peak, timed

MATRIX, SHIFT = np.array([[1.01, 0.2], [-0.18, 0.97]]), np.array([30.0, -20.0])


def _data(count: int) -> tuple[Any, ...]:
    random = np.random.default_rng(0)
    places, sigmas = random.uniform(-1000, 1000, (count, 2)), random.uniform(0.01, 0.05, (2, count, 2))
    return random.normal(places, sigmas[0]), random.normal(places @ MATRIX.T + SHIFT, sigmas[1]), *sigmas


def _ours(source: Any, target: Any, source_sigmas: Any, target_sigmas: Any) -> Any:
    return api.estimate_transformation(
        api.Points(source, sigmas=source_sigmas), api.Points(target, sigmas=target_sigmas), model="affine"
    )


def against_odrpack() -> str:
    from scipy import odr

    source, target, source_sigmas, target_sigmas = data = _data(100_000)
    start = np.linalg.lstsq(np.column_stack([np.ones(len(source)), source]), target, rcond=None)[0].T.ravel()

    def peer() -> Any:
        model = odr.Model(lambda beta, x: beta.reshape(2, 3)[:, 1:] @ x + beta.reshape(2, 3)[:, :1])
        return odr.ODR(
            odr.Data(source.T, target.T, target_sigmas.T**-2, source_sigmas.T**-2), model, start
        ).run()

    (ours, fit), (theirs, answer) = timed(lambda: _ours(*data), 5), timed(peer)
    apart = np.abs(answer.beta.reshape(2, 3)[:, 1:] - fit.matrix).max()
    return f"100,000 points: {ours:.3f} s, {theirs / ours:.1f} times faster; matrices {apart:.0e} apart"


def million() -> str:
    data = _data(1_000_000)
    return f"1,000,000 points: {timed(lambda: _ours(*data), 1)[0]:.1f} s, {peak()}"


CASES = (against_odrpack, million)
