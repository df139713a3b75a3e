"""What is in doubt about an adjusted baseline network. Each check is strict, to spare good data."""

from __future__ import annotations

from itertools import islice, product

import numpy as np
from scipy import special

from ...common import feedback
from ...common.i18n import listed, tr
from ...numerics.linalg import Array, invert_blocks, quadratic, traces
from ...numerics.statistics import critical, shared_alpha
from ...planning.plan import warn_of_unchecked
from ..vectors import Baselines
from .result import Adjustment
from .system import diagonal_blocks, for_each_axis, incidence

_STRICT = 0.001  # the level of these checks
_SAMPLED_BASELINES, _SAMPLED_TRIANGLES = 1_500, 1_000
# Triangles close "too well" below this quantile of their test value. Sessions are suspected where at least
# this share of them does, and chance would give as many less often than this.
_TOO_WELL, _LEAST_SHARE, _BY_CHANCE = 0.02, 0.2, 1e-4
_WITHIN_SESSION = 0.5  # of the network's variance factor: the most that loops within a session should show
_CLEAR_OUTLIER = 2  # times its critical value, which chance hardly gives
_MOST_FIXED = 100  # beyond this many, the fixed stations are not tested one by one
_FAR_FROM_GIVEN = 50  # metres, which no approximate position from a map or a receiver is off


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


def _looks_like_sessions(baselines: Baselines, pairs: Array, variance_factor: float) -> bool:
    """Whether many triangles close far better than the network does, as those of one session do."""
    rows, signs = _triangles(pairs)
    sums = (baselines.vectors[rows] * signs[:, :, None]).sum(axis=1)
    values = quadratic(invert_blocks(baselines.covariances[rows].sum(axis=1))[0], sums) / variance_factor
    tight = values < special.chdtri(3, 1 - _TOO_WELL)
    count = int(tight.sum())
    # Repeated baselines make many triangles across sessions, so the share is that of the baselines.
    enough = len(np.unique(rows[tight])) >= _LEAST_SHARE * min(len(np.unique(rows)), len(pairs))
    return bool(count and enough and special.bdtrc(count - 1, len(rows), _TOO_WELL) < _BY_CHANCE)


def _warn_of_sessions(result: Adjustment) -> None:
    system, used, rest = result.system, result.used, result.blunders.rest
    if not any(used.sessions):
        # Against the stated precision too: where everything is one session, the factor itself is tiny.
        factor = max(rest.variance_factor, 1.0) if rest.variance_factor < _TOO_WELL else rest.variance_factor
        pairs = system.pairs[: len(used)]
        if _looks_like_sessions(used, pairs, factor * result.baseline_factor):
            feedback.warn(
                "uncoded",
                tr(
                    "Many triangles close far better than independent baselines can, as the baselines of "
                    "one session do, but no sessions are given. The precision then looks too good, and "
                    "resting points seem to move. Add a session field that says which baselines were "
                    "observed together."
                ),
            )
    elif system.dependent and not system.dof:
        feedback.warn(
            "uncoded",
            tr(
                "Every loop lies within one session, so the network has no redundancy, and the stated "
                "precision is used unchecked. Observe the stations in a further session. If these baselines "
                "were not observed at the same time, correct the session field."
            ),
        )
    elif system.dependent and not result.test.outlier.any() and not rest.closes_exactly:
        within = system.closure_omega / (3 * system.dependent)
        if within > _WITHIN_SESSION * rest.variance_factor * critical(
            _STRICT, 3 * system.dependent, system.dof
        ):
            feedback.warn(
                "uncoded",
                tr(
                    "The loops within a session close hardly better than those between sessions. Check that "
                    "baselines with the same value in the session field were observed at the same time."
                ),
            )


def _warn_of_setups(result: Adjustment) -> None:
    for station, rows, error in result.blunders.faulty_setups[:10]:
        feedback.warn(
            "uncoded",
            tr(
                "The baselines at {id} in session {session} share an error of about {size:.0f} mm, of which "
                "{up} mm is in height. Check the antenna height and the centring of that set-up.",
                id=result.ids[station],
                session=result.used.sessions[rows[0]],
                size=1e3 * np.linalg.norm(error),
                up=f"{1e3 * result.axes[station, 2] @ error:+.0f}" if result.is_placed else "?",
            ),
        )
    if len(once := result.blunders.unchecked_setups) and result.dof:
        feedback.warn(
            "uncoded",
            tr(
                "No other session checks the set-up at {ids}, so a wrong antenna height there would go "
                "unnoticed. Set these stations up again in another session.",
                ids=listed((result.ids[row] for row in once), 30),
            ),
        )


def _warn_of_strain(result: Adjustment) -> None:
    """Test each fixed station as if its coordinates were an observation with a blunder."""
    system, fixed = result.system, np.flatnonzero(result.control.fixed)
    if not 1 < len(fixed) <= _MOST_FIXED or system.dof <= 3 or result.global_test.closes_exactly:
        return
    effects = incidence(system.pairs, len(result.ids))[:, fixed]
    along_axes = for_each_axis(effects).tocsc()
    blocks = np.empty((len(fixed), 3, 3))
    for first in range(0, len(fixed), 10):
        feedback.progress()
        columns = along_axes[:, 3 * first : 3 * first + 30]
        product = columns.T @ system.sensitivity.times(columns)
        blocks[first : first + 10] = diagonal_blocks(product[None])[0]
    inverses = invert_blocks(blocks, abs(effects).T @ traces(system.own_weights))[0]
    shares = quadratic(inverses, effects.T @ system.multipliers)
    others = max(system.omega - shares.max(), 0.0) / (system.dof - 3)
    limit = 3 * others * critical(shared_alpha(_STRICT, len(fixed)), 3, system.dof - 3)
    own = quadratic(invert_blocks(system.reliability[1], traces(system.own_weights))[0], system.multipliers)
    tie = 1 - 1e-6
    if shares.max() > limit and shares.max() >= tie * own.max():
        worst = shares.argmax()
        feedback.warn(
            "uncoded",
            tr(
                "The fixed coordinates of {ids} disagree with the baselines by about {size:.0f} mm, which "
                "bends the network. Check them, or do not hold them fixed.",
                ids=listed(result.ids[row] for row in fixed[shares >= tie * shares.max()]),
                size=1e3 * np.linalg.norm(inverses[worst] @ (effects.T @ system.multipliers)[worst]),
            ),
        )


def _warn_of_misplaced(result: Adjustment) -> None:
    """Given coordinates that are far off place a free network wrongly, and so turn its east and north."""
    offsets = result.control.coordinates - result.coordinates
    if result.is_placed:
        offsets = np.einsum("nab,nb->na", result.axes[:, :2], offsets)  # stations may have no heights
    distances = np.nan_to_num(np.linalg.norm(offsets, axis=1))
    if distances.max() > _FAR_FROM_GIVEN:
        feedback.warn(
            "uncoded",
            tr(
                "The given coordinates do not fit the baselines: those of {id} are {distance:.0f} m off. "
                "Check the stations' names, their CRS and the order of x and y, and that the vectors are in "
                "metres.",
                id=result.ids[distances.argmax()],
                distance=distances.max(),
            ),
        )


def warn_about(result: Adjustment) -> None:
    result.used.warn_of_frames()
    _warn_of_misplaced(result)
    unchecked = np.flatnonzero(~result.blunders.checked[: len(result.used)])
    if len(unchecked):
        labels = result.labelled(~result.excluded)
        warn_of_unchecked([labels[row] for row in unchecked.tolist()])
    result.global_test.warn(tr("The stated covariances are too large or too small, or there is a blunder."))
    if (result.test.t > _CLEAR_OUTLIER * result.test.t_crit).any():
        feedback.warn("uncoded", result.outlier_finding())
    result.warn_of_inseparable()
    _warn_of_sessions(result)
    _warn_of_setups(result)
    _warn_of_strain(result)
