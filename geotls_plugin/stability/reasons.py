"""Why the automatic choices were taken, in words, and what the coordinates leave open."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from .choices import PROBABLY, SURELY, Choice, datum_label
from .misfit import factors_in_words
from .probable.judging import Judgement
from .probable.question import Question
from .scatter import axis_counts

RIVAL = 0.15  # the probability from which another explanation is named
_FEWEST_IN_BLOCK = 3
# The share of the stable points from which a rigid block is a rival: if they keep their coordinates, or not.
_LARGE_BLOCK, _SMALL_BLOCK = 0.75, 0.5
# The factor from which an overruled precision is a finding; and the same where nothing surely moved, since
# many small movements look like a poor survey, and the poorer precision may be all that hides them.
_MUCH_POORER, _POORER = 2.0, 1.3
_MOST_IDS = 40


@dataclass(frozen=True, eq=False)
class Reasons:
    """``ids`` are those of the question's points, and each ``stable`` is the mask of the datum's."""

    ids: Sequence[str]
    question: Question
    judgement: Judgement

    def _named(self, mask: Array) -> list[str]:
        return [self.ids[row] for row in np.flatnonzero(mask)]

    def _listed(self, mask: Array) -> str:
        return listed(self._named(mask), _MOST_IDS)

    def _in_words(self, factors: Array) -> str:
        return factors_in_words(factors[axis_counts(self.question.field.model.dimension) > 0])

    def _rival(self, stable: Array) -> Array:
        """The points that are at rest in an explanation which the coordinates cannot rule out."""
        judgement = self.judgement
        if judgement.datum == "none" or self.question.copied[stable].sum() > 1:
            return np.zeros(len(stable), bool)  # the frame, or fixed control, says what is at rest
        if judgement.p_rival >= RIVAL:
            return judgement.rival
        movers = self.question.voters & (judgement.p_rest < PROBABLY)
        in_place = judgement.unchanged[stable].mean() > 0.5
        # The datum may have followed most of the site, away from the points that kept their coordinates.
        left = movers & judgement.unchanged & (not in_place)
        if left.sum() >= max(2, movers.sum() / 2):
            return left
        share = _LARGE_BLOCK if in_place else _SMALL_BLOCK
        return judgement.block & (judgement.block.sum() >= max(_FEWEST_IN_BLOCK, share * stable.sum()))

    def warn_of_rival(self, stable: Array) -> list[str]:
        """Returns the ids that are at rest in the other explanation, if there is one."""
        rival = self._rival(stable)
        if rival.any():
            feedback.warn(
                "rival_explanation",
                tr(
                    "The coordinates cannot decide which points moved. Taken as stable: {chosen}. But it may "
                    "be {rival} that are at rest, and then all results change. Name the points on firm "
                    "ground in REFERENCE, or add such points.",
                    chosen=self._listed(stable),
                    rival=self._listed(rival),
                ),
                self._named(rival ^ (stable & self.question.voters)),
            )
        return self._named(rival)

    def _warn_of_overruled(self, factors: Array) -> None:
        found_movers = (self.judgement.p_moved > SURELY).any()
        # The classical factors may rest on a few points alone, so they count half.
        largest = max(self.judgement.factors.max(), factors.max() / 2)
        if largest > (_MUCH_POORER if found_movers else _POORER):
            feedback.warn(
                "precision_overruled",
                tr(
                    "The points scatter by {factors}, so the precision was estimated from them. If the "
                    "stated precision is right, most of them moved by that much: then name the points on "
                    "firm ground in REFERENCE, or set VARIANCE to 0 ('As stated').",
                    factors=self._in_words(factors),
                ),
            )

    def _why_datum(self) -> str:
        datum, chances = self.judgement.datum, self.judgement.p_datums
        if len(chances) == 1:
            return tr(
                "The datum '{datum}' was taken, as the only one that these surveys allow.",
                datum=datum_label(datum),
            )
        return tr(
            "The datum '{datum}' was taken, as the simplest one that fits the points at rest. Its "
            "probability is {chance:.0f} %.",
            datum=datum_label(datum),
            chance=min(100 * chances[datum], 99.0),
        )

    def _why_precision(self, variance: str, factors: Array) -> str:
        if variance == "stated":
            return tr("The stated precision was kept, since the points at rest do not show it to be wrong.")
        if self.question.variance == "estimated":
            return tr(
                "The precision was estimated from the stable points, since the surveys lack one. Small "
                "movements of most points would pass for a poor survey; a stated precision shows them."
            )
        return tr(
            "The precision was estimated from the stable points, since they scatter by {factors}.",
            factors=self._in_words(factors),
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
                    "The stable reference points are too few for the tests, so these points at rest were "
                    "added: {ids}.",
                    ids=self._listed(stable & ~voters),
                )
            )
        if block.sum() >= _FEWEST_IN_BLOCK and self.judgement.datum != "none":
            sentences.append(
                tr(
                    "{ids} moved as one block against the stable points. If it is the block that stands on "
                    "firm ground, name its points in REFERENCE.",
                    ids=self._listed(block),
                )
            )
        return sentences

    def explained(self, choice: Choice, stable: Array, factors: Array) -> Choice:
        """With the probabilities and the reasons. It warns of what is left open."""
        judgement, was_stated = self.judgement, self.question.variance == "automatic"
        reasons = [self._why_datum()] if "datum" in choice.automatic else []
        reasons += [self._why_precision(choice.variance, factors)] if "variance" in choice.automatic else []
        reasons += self._why_stable(stable) if "search" in choice.automatic else []
        rival = self.warn_of_rival(stable)
        if was_stated and choice.variance == "estimated":
            self._warn_of_overruled(factors)
        is_pair = len(self.ids) == 2 and choice.datum != "none" and not self.question.named.any()
        return replace(
            choice,
            reasons=reasons,
            # Of two points with a free datum and no reference, nothing can show which one moved.
            p_moved=np.minimum(judgement.p_moved, SURELY if is_pair else 1.0),
            p_datums=judgement.p_datums,
            p_stated=judgement.p_stated if was_stated else math.nan,
            rival=rival,
        )
