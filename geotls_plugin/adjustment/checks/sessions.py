"""What is in doubt about GNSS sessions and set-ups."""

from __future__ import annotations

from itertools import islice, product

import numpy as np
from scipy import special

from ...common import feedback
from ...common.i18n import listed, tr
from ...numerics.linalg import Array, invert_blocks, quadratic
from ...numerics.statistics import critical
from ..equations import Part
from ..result import Adjustment
from ..variance_factor import STRICT
from ..vectors import Baselines
from ..weights import Weights

_SAMPLED_BASELINES, _SAMPLED_TRIANGLES = 1_500, 1_000
# Triangles close "too well" below this quantile of their test value. Sessions are suspected where at least
# this share of them does, and chance would give as many less often than this.
_TOO_WELL, _LEAST_SHARE, _BY_CHANCE = 0.02, 0.2, 1e-4
_WITHIN_SESSION = 0.5  # of the network's variance factor: the most that loops within a session should show


def _triangles(pairs: Array) -> tuple[Array, Array]:
    """The rows (t, 3) of some triangles of baselines, and the signs that lead round each."""
    links: dict[int, dict[int, list[tuple[int, int]]]] = {}
    triangles: list[tuple[tuple[int, int], ...]] = []
    for row, (start, end) in enumerate(pairs[:_SAMPLED_BASELINES].tolist()):
        from_start, from_end = links.setdefault(start, {}), links.setdefault(end, {})
        for third in from_start.keys() & from_end.keys():
            triangles += islice(product([(row, 1)], from_end[third], links[third][start]), _SAMPLED_TRIANGLES)
        if len(triangles) > _SAMPLED_TRIANGLES:
            break
        from_start.setdefault(end, []).append((row, 1))
        from_end.setdefault(start, []).append((row, -1))
    table = np.array(triangles, int).reshape(-1, 3, 2)
    return table[:, :, 0], table[:, :, 1]


def _looks_like_sessions(baselines: Baselines, weights: Weights, variance_factor: float) -> bool:
    """Whether many triangles that are not within one session close far better than the network does."""
    pairs = weights.points
    rows, signs = _triangles(pairs)
    if any(baselines.sessions):
        labels = np.array(baselines.sessions[:_SAMPLED_BASELINES])[rows]
        across = (labels != labels[:, :1]).any(axis=1) | (labels[:, 0] == "")
        rows, signs = rows[across], signs[across]
    sums = (baselines.vectors[rows] * signs[:, :, None]).sum(axis=1)
    values = quadratic(invert_blocks(weights.covariances[rows].sum(axis=1))[0], sums) / variance_factor
    tight = values < special.chdtri(3, 1 - _TOO_WELL)
    count = int(tight.sum())
    # Repeated baselines make many triangles across sessions, so the share is that of the baselines.
    enough = len(np.unique(rows[tight])) >= _LEAST_SHARE * min(len(np.unique(rows)), len(pairs))
    if any(baselines.sessions):  # one lucky misclosure between two sessions is in many triangles
        enough &= count >= _LEAST_SHARE * len(rows)
    return bool(count and enough and special.bdtrc(count - 1, len(rows), _TOO_WELL) < _BY_CHANCE)


def _closure_within(result: Adjustment, weights: Weights) -> tuple[float, int]:
    """The squared misclosures within the sessions, and their rank. An outlier would pass for a poor one."""
    system, omega, rank = result.solution.system, 0.0, 0
    residuals = system.of(Part.BASELINES, system.residuals)
    for batch in weights.batches:
        if batch.closure is not None:
            clean = ~result.tests[Part.BASELINES].outlier[batch.rows].any(axis=1)
            omega += quadratic(batch.closure, residuals[batch.rows].reshape(len(clean), -1))[clean].sum()
            rank += 3 * batch.dependent * int(clean.sum()) // len(clean)
    return omega, rank


def check_sessions(result: Adjustment, baselines: Baselines) -> None:
    system, rest = result.solution.system, result.rest
    weights = system.weights[Part.BASELINES]
    # Against the stated precision too: where everything is one session, the factor itself is tiny.
    # Beside other data, the baselines have been given their own factor already.
    factor = 1.0 if rest.variance_factor < _TOO_WELL or len(result.network) else rest.variance_factor
    labelled = any(baselines.sessions)
    if not (labelled and rest.closes_exactly) and _looks_like_sessions(baselines, weights, factor):
        if labelled:
            sentence = tr(
                "Many triangles of baselines from different sessions close as well as those of one session "
                "do. The precision then looks too good. Give baselines that were observed together the very "
                "same value in the session field."
            )
        else:
            sentence = tr(
                "Many triangles close far better than independent baselines can, as the baselines of "
                "one session do, but no sessions are given. The precision then looks too good, and "
                "resting points seem to move. Add a session field that says which baselines were "
                "observed together."
            )
        feedback.warn("sessions_missing", sentence)
    if weights.dependent and not system.dof:
        feedback.warn(
            "one_session",
            tr(
                "Every loop lies within one session, so the network has no redundancy, and the stated "
                "precision is used unchecked. Observe the stations in a further session. If these baselines "
                "were not observed at the same time, correct the session field."
            ),
        )
    elif weights.dependent and rest.dof and not rest.closes_exactly:
        omega, rank = _closure_within(result, weights)
        # What remains beside outliers that are still in includes these misclosures.
        between = (rest.vtpv - omega * (rest.dof < system.dof)) / rest.dof
        if rank and omega / rank > _WITHIN_SESSION * between * critical(STRICT, rank, rest.dof):
            feedback.warn(
                "sessions_merged",
                tr(
                    "The loops within a session close hardly better than those between sessions. Check that "
                    "baselines with the same value in the session field were observed at the same time."
                ),
            )


def check_setups(result: Adjustment, baselines: Baselines) -> None:
    for station, rows, error in result.faulty_setups[:10]:
        up = result.axes[result.places[station], 2] @ error
        feedback.warn(
            "faulty_setup",
            tr(
                "The baselines at {id} in session {session} share an error of about {size:.0f} mm, of which "
                "{up} mm is in height. Check the antenna height and the centring of that set-up.",
                id=result.ids[station],
                session=baselines.sessions[rows[0]],
                size=1e3 * np.linalg.norm(error),
                up=f"{1e3 * up:+.0f}" if result.is_placed else "?",
            ),
            [result.ids[station]],
        )
    setups = result.solution.system.reliability.setups
    if setups and result.dof and not setups.hypotheses.checked.all():
        once = result.network.ids_of(np.unique(setups.stations[~setups.hypotheses.checked]))
        feedback.warn(
            "unchecked_setup",
            tr(
                "No other session checks the set-up at {ids}, so a wrong antenna height there would go "
                "unnoticed. Set these stations up again in another session.",
                ids=listed(once, 30),
            ),
            once,
        )
