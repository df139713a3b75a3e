"""Which points of a campaign are stable, and in which datum: asked of the analysis of two epochs."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...common import feedback
from ...common.errors import CancelledError, GeoTLSError
from ...common.findings import Finding
from ...common.i18n import listed, tr
from ...deformation.analysis import analyze_deformation
from ...numerics.linalg import Array
from .hearing import hearing
from .positions import AXES, NOMINAL_SIGMA, Positions

# What a datum of fewer dimensions is in space.
_IN_SPACE = {
    1: dict.fromkeys(("similarity", "rigid", "levelled", "levelled_scaled"), "translation"),
    2: {"rigid": "levelled", "similarity": "levelled_scaled"},
    3: {},
}
_BELIEVED, _CHANCE = 0.05, 0.2  # factors on a stated precision: one counts in full, the other not at all


@dataclass
class Verdict:
    """
    Attributes:
        judged, stable: (n, 3), the coordinates that could be compared, and those that carry the datum.
        factors: on the standard deviations east, north and up.
    """

    judged: Array
    stable: Array
    p_moved: Array
    datum: str = "none"
    factors: Array = field(default_factory=lambda: np.ones(3))
    dof: float = math.inf

    @classmethod
    def empty(cls, count: int) -> Verdict:
        return cls(np.zeros((count, 3), bool), np.zeros((count, 3), bool), np.full(count, np.nan))

    @property
    def in_datum(self) -> Array:
        return np.asarray(self.stable.any(axis=1))


def _parts(common: Array) -> list[tuple[int, Array]]:
    """The dimension and the rows of each analysis. Where some points lack one, plane and heights go apart."""
    plane, heights = np.flatnonzero(common[:, 0]), np.flatnonzero(common[:, 2])
    parts = [(3, plane)] if np.array_equal(plane, heights) else [(1, heights), (2, plane)]
    return [(dimension, rows) for dimension, rows in parts if len(rows)]


def _on_stated(factors: Array) -> Array:
    """A few stable points often agree better than they should by chance, so narrowing sets in gradually."""
    share = np.interp(factors, (_BELIEVED, _CHANCE), (1.0, 0.0))
    return np.asarray(np.maximum(factors, factors**share))


def _warn_of_datum(findings: Sequence[Finding], members: Sequence[str]) -> None:
    """The site itself decides which references have moved. One alone cannot be tested, whatever its σ."""
    alone = len(members) == 1
    ours = ("reference_moved", "datum_untested") if alone else ("reference_moved",)
    feedback.repeat(item for item in findings if item.code not in ours)
    if alone:
        feedback.warn(
            "datum_untested",
            tr(
                "The datum rests on {id} alone, which cannot be tested. If it has moved, firm points seem to "
                "move, and those that move with it seem firm. Add reference points.",
                id=members[0],
            ),
            members,
        )


def _judge_part(
    verdict: Verdict,
    epochs: tuple[Positions, Positions],
    part: tuple[int, Array],
    candidates: Collection[str] | None,
    datum: str,
) -> None:
    dimension, rows = part
    names = (tr("the zero campaign"), tr("this campaign"))
    zero, now = (epoch.take(rows).points(dimension, name) for epoch, name in zip(epochs, names))
    reference = None if candidates is None else [name for name in now.ids if name in candidates]
    if reference == []:
        raise GeoTLSError(
            tr(
                "None of the stable reference points ({ids}) was measured both in it and before. Measure "
                "them, or name others.",
                ids=listed(sorted(candidates or ())),
            )
        )
    stated = any(epoch.stated for epoch in epochs)
    if not stated:
        zero, now = zero.replace(covariance=None), now.replace(covariance=None)
    with hearing() as heard:
        result = analyze_deformation(
            zero,
            now,
            reference=reference,
            datum=datum,
            variance="automatic",
            search="probable",
            dimension=dimension,
        )
    # Where references are few, the analysis borrows other points, which may all have moved together.
    named = result.in_datum & np.isin(now.ids, reference or now.ids)
    members = named if named.sum() >= (1 if result.datum_used == "translation" else 3) else result.in_datum
    _warn_of_datum(heard.findings, now.named(members) if result.datum_used != "none" else [])
    axes = np.array(AXES[dimension])
    factors = np.array([result.factor_h, result.factor_h, result.factor_v])[axes]
    factors = _on_stated(factors) if stated else factors / NOMINAL_SIGMA
    verdict.judged[np.ix_(rows, axes)] = True
    verdict.stable[np.ix_(rows[members], axes)] = True
    verdict.p_moved[rows] = np.fmax(verdict.p_moved[rows], result.p_moved)
    verdict.datum = _IN_SPACE[dimension].get(result.datum_used, result.datum_used)
    verdict.factors[axes] = factors
    verdict.dof = min(verdict.dof, math.inf if (factors == 1).all() else result.dof)


def judge(zero: Positions, now: Positions, candidates: Collection[str] | None, datum: str) -> Verdict:
    """For the same points, row by row. ``candidates`` may carry the datum; with None, all may.

    Where the plane can be judged and the heights cannot, or the reverse, the other part is told and left out.
    """
    verdict, failures = Verdict.empty(len(now.ids)), []
    for part in _parts(zero.known & now.known):
        try:
            _judge_part(verdict, (zero, now), part, candidates, datum)
        except CancelledError:
            raise
        except GeoTLSError as error:
            failures.append((part, error))
    if failures and not verdict.judged.any():
        raise failures[-1][1]
    for (dimension, rows), cause in failures:
        feedback.warn(
            "partly_measured",
            tr("The heights cannot be compared. {cause}", cause=cause)
            if dimension == 1
            else tr("The horizontal positions cannot be compared. {cause}", cause=cause),
            [now.ids[row] for row in rows.tolist()],
        )
    return verdict
