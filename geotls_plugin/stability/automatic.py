"""The way from the settings that were asked for to explicit ones, and to the classical search with those."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Callable, Generic, Protocol, TypeVar

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from .choices import PROBABLY, Choice
from .datum import named_model
from .misfit import is_too_large
from .probable.judging import Judgement, judge
from .probable.question import Question
from .reasons import RIVAL, Reasons
from .scatter import Scatter

# A stated precision is not used if it is so improbable, or so probably too good, which is the worse mistake.
_RIGHT, _TOO_GOOD = 0.1, 0.7
_KEPT = 0.8  # the share of the probable set that the classical search must keep


class _Stable(Protocol):
    """What a classical search finds: the rows at rest, the factors on the precision, and their scatter."""

    @property
    def members(self) -> Array: ...
    @property
    def factors(self) -> Array: ...
    @property
    def scatter(self) -> Scatter: ...


_Found = TypeVar("_Found", bound=_Stable)


def _variance(question: Question, judgement: Judgement) -> str:
    if question.variance != "automatic":
        return question.variance
    return "estimated" if judgement.p_stated < _RIGHT or judgement.p_too_good > _TOO_GOOD else "stated"


def _probable_set(question: Question, judgement: Judgement, estimated: bool) -> Array:
    """The references that are probably at rest, and other such points only if those are too few."""
    positions, present = question.field.positions, question.present
    model = named_model(judgement.datum, positions.shape[1], question.vertical)
    resting = judgement.p_rest > PROBABLY
    if judgement.p_rival < RIVAL:
        resting &= judgement.p_moved <= PROBABLY

    def suffice(chosen: Array) -> bool:
        if estimated and chosen.sum() * model.dimension <= max(model.unknowns, model.dimension):
            return False
        surveys = chosen[None] if present is None else present.T & chosen
        return not model.unknowns or all(model.is_determined(positions[rows]) for rows in surveys)

    measured = resting & ~(question.copied & estimated)
    for chosen in (measured & question.voters, measured, resting):
        if suffice(chosen):
            return chosen
    for row in np.argsort(-judgement.p_rest, kind="stable"):
        resting[row] = True
        if suffice(resting):
            break
    return resting


def _warn_of_borrowed(ids: list[str]) -> None:
    if ids:
        feedback.warn(
            "datum_borrowed",
            tr(
                "The named reference points alone cannot give the datum and the precision, so these were "
                "taken "
                "as stable too: {ids}. If they moved together, their movement comes out too small. State the "
                "precision (SIGMA), or name more reference points.",
                ids=listed(ids),
            ),
            ids,
        )


@dataclass(frozen=True, eq=False)
class Seeker(Generic[_Found]):
    """Seeks the stable points among the ``reference`` rows of ``ids``.

    ``classical(choice, rows)`` searches some rows with explicit settings. ``question()`` is asked only where
    a setting is automatic.
    """

    ids: Sequence[str]
    reference: Array
    classical: Callable[[Choice, Array], _Found]
    question: Callable[[], Question]

    def seek(self, asked: Choice) -> tuple[Choice, Array, _Found]:
        """The settings that were taken, the rows that the classical search was given, and what it found."""
        if not asked.automatic:
            return asked, self.reference, self.classical(asked, self.reference)
        question = self.question()
        judgement = judge(question)
        choice = replace(asked, datum=judgement.datum, variance=_variance(question, judgement))
        outcome = self._searched(choice, question, judgement)
        if question.variance == "automatic" and is_too_large(outcome[2].scatter, question.field.dof):
            with suppress(GeoTLSError):  # the tests would rest on a precision that their own points refute
                outcome = self._searched(replace(choice, variance="estimated"), question, judgement)
        choice, rows, found = outcome
        stable = np.isin(np.arange(len(self.ids)), found.members)
        if question.named.any():
            _warn_of_borrowed([self.ids[row] for row in np.flatnonzero(stable & ~question.named)])
        return Reasons(self.ids, question, judgement).explained(choice, stable, found.factors), rows, found

    def _searched(
        self, choice: Choice, question: Question, judgement: Judgement
    ) -> tuple[Choice, Array, _Found]:
        if choice.search != "probable":
            return choice, self.reference, self.classical(choice, self.reference)
        rows = np.flatnonzero(_probable_set(question, judgement, choice.variance == "estimated"))
        if not len(rows):  # with no datum, no point need be at rest
            return self._searched(replace(choice, search="stepwise"), question, judgement)
        # One set at rest in ten fails a test by chance. That may cost it a few points, but no named one.
        fewest = len(rows) * (1.0 if question.named.any() else _KEPT)
        choice = replace(choice, search="stepwise", reference=[self.ids[row] for row in rows])
        rows = np.array(sorted(rows.tolist(), key=self.ids.__getitem__))  # as those of named references are
        with suppress(GeoTLSError):
            found = self.classical(choice, rows)
            if len(found.members) >= fewest:
                return choice, rows, found
        choice = replace(choice, search="trust")
        return choice, rows, self.classical(choice, rows)
