"""Which of the reference points hold still, and the cycles put on those."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from .cycles import CycleDatum, Cycles

# Shares of the cycles. The median over each such period is nearly free of noise and blunders. The last
# ones are short, so that a point which has only just begun to move shows too.
_PERIODS = np.array([*np.arange(1, 12) / 12, 0.96, 0.985])
_HARDLY_CHECKED = 0.03  # the share of a movement that stays visible
_LEAST_ABSORBED = 0.002  # metres
_RIVAL = 0.9  # of what the likeliest point explains

# Whether a point holds still: from its number, the aligned coordinates, and the number of datum points.
HoldsStill = Callable[[int, Array, int], bool]


@dataclass(frozen=True, eq=False)
class Footing:
    """The numbers of the datum's points, and all rows' coordinates on it: NaN in a cycle that is left out."""

    members: Array
    coordinates: Array


def _too_few(ids: Sequence[str], datum: CycleDatum) -> GeoTLSError:
    return GeoTLSError(
        tr(
            "Most cycles have too few of the reference points ({ids}) to fix their datum, which needs "
            "{least} that are well spread. If each sighting has its own time, set WINDOW to the length of a "
            "cycle in days, such as 0.02 for half an hour. Else add reference points, or choose a simpler "
            "datum.",
            ids=listed(ids),
            least=datum.fewest_points,
        )
    )


def _by_period(rows: Cycles, members: Array, aligned: Array) -> Cycles:
    """Each member's median position in each period, as if the periods were cycles."""
    kept = np.isin(rows.points, members) & ~np.isnan(aligned[:, 0])
    periods = np.searchsorted(_PERIODS, rows.cycles[kept] / (rows.cycles.max() + 1))
    keys = rows.points[kept] * (len(_PERIODS) + 1) + periods
    order = np.argsort(keys, kind="stable")
    distinct, starts = np.unique(keys[order], return_index=True)
    medians = [np.median(part, axis=0) for part in np.split(aligned[kept][order], starts[1:])]
    points, periods = np.divmod(distinct, len(_PERIODS) + 1)
    return Cycles(points, periods, np.array(medians))


def _explained(rows: Cycles, members: Array, aligned: Array, datum: CycleDatum) -> Array:
    """For each member, by how much the others are calmer without it."""
    periods = _by_period(rows, members, aligned)
    without = [periods.unrest(np.delete(members, place), datum) for place in range(len(members))]
    # The mean squares are over one point fewer.
    return periods.unrest(members, datum) * len(members) - np.array(without) * (len(members) - 1)


def _covers(rows: Cycles, aligned: Array) -> bool:
    return bool(np.count_nonzero(np.isnan(aligned[:, 0])) <= len(rows.points) / 2)


def _warn_of_unchecked(ids: Sequence[str], members: Array, positions: Array, datum: CycleDatum) -> None:
    if (weak := datum.checks(positions) < _HARDLY_CHECKED).any():
        feedback.warn(
            "reference_unchecked",
            tr(
                "The other reference points can hardly check {ids}: a movement there in some direction would "
                "turn or tilt the datum unseen, and be given to the other points. Add reference points. If "
                "the instrument is levelled, three will do with a datum that only turns about the vertical.",
                ids=listed(ids[point] for point in members[weak]),
            ),
            [ids[point] for point in members[weak]],
        )


def _warn_of_absorbed(rows: Cycles, members: Array, datum: CycleDatum, holds_still: HoldsStill) -> None:
    """Where the reference points hold still only because the datum tilts or stretches with them."""
    if datum.plain == datum:
        return
    aligned = rows.aligned(members, datum.plain)
    if not _covers(rows, aligned):
        return
    periods = _by_period(rows, members, aligned)
    ways = [np.linalg.norm(np.ptp(periods.coordinates[periods.points == point], axis=0)) for point in members]
    if max(ways) > _LEAST_ABSORBED and not holds_still(int(members[np.argmax(ways)]), aligned, len(members)):
        feedback.warn(
            "datum_tilt",
            tr(
                "The datum took up a tilt or a change of scale that grows to about {size:.0f} mm at the "
                "reference points. If that is the ground and not the instrument, it is missing from the "
                "velocities: choose the datum with only a shift and a turn about the vertical.",
                size=1e3 * float(max(ways)),
            ),
        )


def find_footing(
    rows: Cycles, ids: Sequence[str], reference: Array, datum: CycleDatum, holds_still: HoldsStill
) -> Footing:
    """Drop the reference points that do not hold still, one by one, as long as the rest can be checked."""
    members, aligned = reference, rows.aligned(reference, datum)
    if not _covers(rows, aligned):
        raise _too_few([ids[point] for point in reference], datum)
    if datum.redundancy(len(members)) <= 0:
        feedback.warn(
            "datum_untested",
            tr(
                "The reference points ({ids}) are too few to check each other, so any movement of theirs is "
                "given to the other points. Add a reference point, or choose a simpler datum.",
                ids=listed(ids[point] for point in members),
            ),
        )
        return Footing(members, aligned)
    rivals: set[int] = set()
    while True:
        can_spare = len(members) > datum.fewest_points and datum.redundancy(len(members) - 1) > 0
        explained = _explained(rows, members, aligned, datum) if can_spare else np.zeros(len(members))
        suspects = members[np.argsort(-explained, kind="stable")].tolist()
        if all(holds_still(point, aligned, len(members)) for point in suspects):
            break
        likely = explained >= min(_RIVAL * explained.max(), explained.max())
        culprit = suspects[0]
        if can_spare and likely.sum() > 1:
            # Of those that explain it equally well, the one that needs no tilt and no scale to do so.
            plainly = _explained(rows, members, rows.aligned(members, datum.plain), datum.plain)
            culprit = members[likely][plainly[likely].argmax()]
        rest = members[members != culprit]
        if not can_spare or not _covers(rows, trial := rows.aligned(rest, datum)):
            feedback.warn(
                "references_disagree",
                tr(
                    "The reference points {ids} do not hold still against each other, and are too few to "
                    "tell which of them moves. They were kept as the datum, so every velocity may be "
                    "distorted. Add reference points, or choose a simpler datum.",
                    ids=listed(ids[point] for point in members),
                ),
            )
            return Footing(members, aligned)
        rivals.update(members[likely].tolist())
        members, aligned = rest, trial
    if doubted := sorted(rivals.intersection(members.tolist())):
        feedback.warn(
            "rival_explanation",
            tr(
                "The data cannot tell well which reference point moves: {ids} would explain them too. If the "
                "instrument is levelled, choose the datum with a turn about the vertical. Else add reference "
                "points.",
                ids=listed(ids[point] for point in doubted),
            ),
        )
    elif len(members) <= len(reference) / 2:
        feedback.warn(
            "few_stable",
            tr(
                "Only {ids} hold still against each other, which is no more than half of the reference "
                "points. Check that these are the ones on firm ground.",
                ids=listed(ids[point] for point in members),
            ),
        )
    periods = _by_period(rows, members, aligned)
    seen, first = np.unique(periods.points, return_index=True)
    _warn_of_unchecked(ids, seen, periods.coordinates[first], datum)
    _warn_of_absorbed(rows, seen, datum, holds_still)
    return Footing(members, aligned)
