"""One campaign against the zero: each point's displacement, its covariance and its test."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...common.errors import GeoTLSError
from ...common.i18n import listed, tr
from ...numerics.linalg import Array, invert_blocks, quadratic, traces
from ...numerics.statistics import by_rank, critical, p_values, shared_alpha
from ...stability.choices import SURELY
from .positions import Positions, both_axes
from .solving import Solved
from .verdict import Verdict
from .zero import Aligned

ALPHA = 0.05  # of ``moved`` and ``sure``, as in the other analyses


@dataclass(frozen=True, eq=False)
class Compared:
    """A row for each point of the campaign.

    Attributes:
        moves, blocks: of the mark itself since it was first measured: 0 if that is now, NaN if not measured.
        noise, zero_noise: the parts of ``blocks`` that come from this campaign, and from the zero.
        t, t_crit, p_value: NaN where nothing was tested.
    """

    now: Positions
    verdict: Verdict
    moves: Array
    blocks: Array
    noise: Array
    zero_noise: Array
    t: Array
    t_crit: Array
    p_value: Array

    @property
    def p_moved(self) -> Array:
        """Moving neighbours make a movement probable, but only the point's own test makes it sure."""
        return np.asarray(np.minimum(self.verdict.p_moved, np.fmax(SURELY, 1 - self.p_value)))


def of_zero_campaign(now: Positions) -> Compared:
    count = len(now.ids)
    blocks, untested = np.zeros((count, 3, 3)), np.full(count, math.nan)
    moves = np.where(now.known, 0.0, np.nan)
    return Compared(now, Verdict.empty(count), moves, blocks, blocks, blocks, untested, untested, untested)


def comparable(zero: Positions, now: Positions, verdict: Verdict) -> Array:
    """(n, 3): a plane or heights that have a datum, or that the whole ``zero`` lacks and so begin here."""
    kept = now.known & (verdict.judged.any(axis=0) | ~zero.known.any(axis=0))
    if not kept.any():
        raise GeoTLSError(
            tr(
                "None of its points ({ids}) was measured before. Check their ids.",
                ids=listed(now.ids, 5),
            )
        )
    return kept


def datum_of(verdict: Verdict, solved: Solved, *, automatic: bool) -> str:
    """A total station knows no north, and a few baselines know it less well than the stable points do."""
    members = int(verdict.stable[:, 0].sum())
    if not (automatic and verdict.datum == "translation" and members and solved.quality):
        return verdict.datum
    if solved.turns_freely and members < 2:
        raise GeoTLSError(
            tr("One stable point does not say how the survey is turned. Measure another reference point.")
        )
    return "levelled" if solved.turns_freely or (solved.quality.sights and members > 2) else verdict.datum


def compare(zero: Positions, aligned: Aligned, verdict: Verdict, carried: tuple[Array, Array]) -> Compared:
    """``carried`` is what each mark took over, with its covariance: it counts in the test."""
    now, stretch = aligned.positions, np.diag(verdict.factors)
    judged = both_axes(verdict.judged)
    noise, zero_noise = (stretch @ aligned.blocks(item.covariance) @ stretch for item in (now, zero))
    blocks = (noise + zero_noise) * judged
    moves = np.where(now.known, np.nan_to_num(now.coordinates - zero.coordinates), np.nan)
    # The covariance cancels where a point fixes the datum, so its rank is judged against the others'.
    scale = traces(blocks) + traces(stretch @ now.covariance.blocks @ stretch).mean()
    weights, ranks = invert_blocks(blocks + carried[1] * judged, scale)
    squares = quadratic(weights, np.nan_to_num(moves + carried[0]))
    t = np.where(ranks > 0, squares / np.maximum(ranks, 1), np.nan)  # T = dᵀΣ⁺d / rank
    members = verdict.in_datum
    levels = (shared_alpha(ALPHA, int(members.sum())), ALPHA)
    limits = np.where(
        members, *(by_rank(partial(critical, level, dof=verdict.dof), ranks) for level in levels)
    )
    t_crit, chances = np.where(ranks > 0, limits, np.nan), p_values(t, ranks, verdict.dof)
    return Compared(now, verdict, moves, blocks, noise, zero_noise * judged, t, t_crit, chances)
