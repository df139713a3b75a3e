"""From the probabilities to explicit settings, with the reasons for them and the doubts that remain."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Callable, Protocol, TypeVar

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from ..transformation.models import Model
from .choices import PROBABLY, Choice, datum_label
from .datum import named_model
from .probable import priors
from .probable.judging import Judgement, Question, judge
from .scatter import axis_counts

_OVERRULED = 0.1  # the probability of a stated precision below which it is not used
_TOO_GOOD = 0.7  # that of its being too good from which it is not: a false alarm is the worse mistake
_MUCH_POORER = (2.0, 10.0)  # the factor from which that is a finding: with no references named, and with some
_RIVAL = 0.15  # the probability from which another explanation is named
_FEWEST_IN_BLOCK = 3
# The share of the stable points from which a rigid block is a rival: if they keep their coordinates, or not.
_LARGE_BLOCK, _SMALL_BLOCK = 0.75, 0.5
_KEPT = 0.8
_MOST_IDS = 40


def automatic_settings(datum: str, variance: str = "", search: str = "") -> tuple[str, ...]:
    wanted = {
        "datum": datum == "automatic",
        "variance": variance == "automatic",
        "search": search == "probable",
    }
    return tuple(name for name, is_wanted in wanted.items() if is_wanted)


def possible_datums(datum: str, positions: Array, vertical: Array) -> list[str]:
    """The one given, or all that reference points at ``positions`` can fix, the simplest first."""
    if datum != "automatic":
        return [datum]
    size = positions.shape[1]
    shift, *others = list(priors.DATUMS)[: 2 * size - 1]
    return [shift, *(name for name in others if named_model(name, size, vertical).is_determined(positions))]


def _parts(datum: str) -> set[str]:
    """A scale in space serves for one in the plane."""
    parts = set(priors.DATUMS.get(datum, (0, ()))[1])
    return parts | {"plane scale"} if "scale" in parts else parts


def with_part(datums: Sequence[str], part: str) -> list[str]:
    """Those of ``datums`` that have a "turn" or a "tilt", if any has."""
    return [name for name in datums if part in _parts(name)] or list(datums)


def within(datums: Sequence[str], fullest: str) -> list[str]:
    return [name for name in datums if _parts(name) <= _parts(fullest)]


def including(datums: Sequence[str], simplest: str) -> list[str]:
    return [name for name in datums if _parts(name) >= _parts(simplest)]


class _Searched(Protocol):
    @property
    def members(self) -> Array: ...


_Result = TypeVar("_Result", bound=_Searched)


def confirmed(
    search_among: Callable[[str, Array], _Result], rows: Array, reference: Array, are_named: bool
) -> tuple[str, Array, _Result]:
    """The classical search that keeps the probable ``rows``, the rows that it is given, and what it finds.

    One set at rest in ten fails a test by chance. That may cost it a few points, but no named reference.
    """
    if not len(rows):  # with no datum, no point need be at rest
        return "stepwise", reference, search_among("stepwise", reference)
    with suppress(GeoTLSError):
        result = search_among("stepwise", rows)
        if len(result.members) >= len(rows) * (1.0 if are_named else _KEPT):
            return "stepwise", rows, result
    return "trust", rows, search_among("trust", rows)


@dataclass(frozen=True, eq=False)
class Decision:
    """What the data say of the ``asked`` settings. ``ids`` are those of the question's points."""

    ids: Sequence[str]
    asked: Choice
    question: Question
    judgement: Judgement

    @classmethod
    def of(cls, ids: Sequence[str], asked: Choice, question: Question) -> Decision:
        return cls(ids, asked, question, judge(question))

    @property
    def datum(self) -> str:
        return self.judgement.datum

    @property
    def variance(self) -> str:
        if self.question.variance != "automatic":
            return self.question.variance
        is_wrong = self.judgement.p_stated < _OVERRULED or self.judgement.p_too_good > _TOO_GOOD
        return "estimated" if is_wrong else "stated"

    def stable_rows(self, model: Model, present: Array | None = None) -> Array:
        """The references that are probably at rest, and other such points only if those are too few.

        ``present`` (n, e) says which points each of several campaigns has.
        """
        question, judgement = self.question, self.judgement
        resting = judgement.p_rest > PROBABLY
        if judgement.p_rival < _RIVAL:
            resting &= judgement.p_moved <= PROBABLY
        estimated = self.variance == "estimated"

        def suffice(chosen: Array) -> bool:
            spare = chosen.sum() * model.dimension > max(model.unknowns, model.dimension) or not estimated
            surveys = chosen[None] if present is None else present.T & chosen
            return spare and all(model.is_determined(question.field.positions[rows]) for rows in surveys)

        measured = ~question.copied if estimated else resting
        for chosen in (resting & measured & question.voters, resting & measured, resting):
            if suffice(chosen) or not (model.unknowns or estimated):
                return np.flatnonzero(chosen)
        for row in np.argsort(-judgement.p_rest, kind="stable"):
            resting[row] = True
            if suffice(resting):
                break
        return np.flatnonzero(resting)

    def _rival(self, stable: Array) -> Array:
        """The points that are at rest in an explanation which the coordinates cannot rule out."""
        judgement, voters = self.judgement, self.question.voters
        if self.datum == "none":
            return np.zeros(len(stable), bool)
        if judgement.p_rival >= _RIVAL:
            return judgement.rival
        movers = voters & (judgement.p_rest < PROBABLY)
        in_place = judgement.unchanged[stable].mean() > 0.5
        # The datum may have followed most of the site, away from the points that kept their coordinates.
        left = movers & judgement.unchanged & (not in_place)
        if left.sum() >= max(2, movers.sum() / 2):
            return left
        share = _LARGE_BLOCK if in_place else _SMALL_BLOCK
        return judgement.block & (judgement.block.sum() >= max(_FEWEST_IN_BLOCK, share * stable.sum()))

    def _why_datum(self) -> str:
        label, chances = datum_label(self.datum), self.judgement.p_datums
        if len(chances) == 1:
            return tr("The datum '{datum}' was taken, as the only one that these surveys allow.", datum=label)
        return tr(
            "The datum '{datum}' was taken, as the simplest one that fits the points at rest. Its "
            "probability is {chance:.0f} %.",
            datum=label,
            chance=min(100 * chances[self.datum], 99.0),
        )

    def _factors_in_words(self, factors: Array) -> str:
        plane, heights = (float(f"{factor:.2g}") for factor in factors)
        counts = axis_counts(self.question.field.model.dimension)
        if counts.all():
            return tr(
                "{plane:g} times the stated precision in the plane, and {heights:g} times in height",
                plane=plane,
                heights=heights,
            )
        return tr("{factor:g} times the stated precision", factor=plane if counts[0] else heights)

    def _why_precision(self, factors: Array) -> str:
        if self.variance == "stated":
            return tr("The stated precision was kept, since the points at rest do not show it to be wrong.")
        if self.question.variance == "estimated":
            return tr(
                "The precision was estimated from the stable points, since the surveys do not state it."
            )
        return tr(
            "The precision was estimated from the stable points, since they scatter by {factors}.",
            factors=self._factors_in_words(factors),
        )

    def _why_stable(self, stable: Array) -> list[str]:
        voters, block = self.question.voters, self.judgement.block
        sentences = [
            tr(
                "{count} of {total} candidates were taken as stable, since each is more probably at rest "
                "than not: {ids}.",
                count=int((stable & voters).sum()),
                total=int(voters.sum()),
                ids=self._listed(stable & voters) or tr("none"),
            )
        ]
        if (stable & ~voters).any():
            sentences.append(
                tr(
                    "The reference points are too few for the tests, so these points at rest were added: "
                    "{ids}.",
                    ids=self._listed(stable & ~voters),
                )
            )
        if block.sum() >= _FEWEST_IN_BLOCK and self.datum != "none":
            sentences.append(
                tr(
                    "{ids} moved as one block against the larger part of the site. If it is the block that "
                    "stands on firm ground, name its points in REFERENCE.",
                    ids=self._listed(block),
                )
            )
        return sentences

    def _named(self, mask: Array) -> list[str]:
        return [self.ids[row] for row in np.flatnonzero(mask)]

    def _listed(self, mask: Array) -> str:
        return listed(self._named(mask), _MOST_IDS)

    def warn_of_rival(self, stable: Array) -> list[str]:
        """Returns the ids that are at rest in the other explanation, if there is one."""
        rival = self._rival(stable) if stable.any() else stable
        if rival.any():
            feedback.warn(
                "rival_explanation",
                tr(
                    "The coordinates cannot decide which points moved. Taken as stable: {chosen}. But it "
                    "may be {rival} that are at rest, and then all results change. Name the points on firm "
                    "ground in REFERENCE, or add such points.",
                    chosen=self._listed(stable),
                    rival=self._listed(rival),
                ),
                self._named(rival ^ (stable & self.question.voters)),
            )
        return self._named(rival)

    def choice(self, search: str, reference: Sequence[str], stable: Array, factors: Array) -> Choice:
        """With the ``search`` and ``reference`` of the classical tests, and the mask and factors they found.

        It warns of what the coordinates leave open.
        """
        automatic, judgement = self.asked.automatic, self.judgement
        reasons = [self._why_datum()] if "datum" in automatic else []
        reasons += [self._why_precision(factors)] if "variance" in automatic else []
        reasons += self._why_stable(stable) if "search" in automatic else []
        rival = self.warn_of_rival(stable)
        is_stated = self.question.variance == "automatic"
        is_far_off = judgement.factors.max() > _MUCH_POORER[bool(self.asked.reference)]
        if is_stated and self.variance == "estimated" and is_far_off:
            feedback.warn(
                "precision_overruled",
                tr(
                    "The points scatter by {factors}, so the precision was estimated from them. If the "
                    "stated precision is right, most of them moved by that much: then name the points on "
                    "firm ground in REFERENCE, or set VARIANCE to 0 ('As stated').",
                    factors=self._factors_in_words(factors),
                ),
            )
        return replace(
            self.asked,
            datum=self.datum,
            variance=self.variance,
            search=search,
            reference=list(reference),
            reasons=reasons,
            p_moved=judgement.p_moved,
            p_datums=judgement.p_datums,
            p_stated=judgement.p_stated if is_stated else math.nan,
            rival=rival,
        )
