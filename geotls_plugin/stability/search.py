"""Finding the stable points: by stepwise removal, or as the largest congruent set."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import feedback
from ..numerics.linalg import Array
from ..numerics.statistics import shared_alpha
from .congruence import DisplacementField, SetTest, STransformation
from .seeds import grown_sets

# Up to this size a set changes by one point at a time; beyond it no single point has leverage.
SMALL_SET = 200
_RIVAL_SHARE = 0.75
_NEARLY = 1.2  # a point this far over its limit may still fit once the set has moved towards it


@dataclass(frozen=True, eq=False)
class Step:
    """A set that was tested, and the rows by which it differs from the one before."""

    action: str  # "start", "seed", "remove" or "add"
    rows: Array
    size: int
    t: float
    limit: float
    congruent: bool


@dataclass(frozen=True, eq=False)
class Found:
    """A congruent set and the way to it."""

    test: SetTest
    steps: list[Step]
    rival: Array | None = None  # a mostly different set that is about as large
    stepwise_size: int | None = None
    others: tuple[SetTest, ...] = ()  # the other congruent sets that the search met

    @property
    def members(self) -> Array:
        return self.test.members

    @property
    def merit(self) -> tuple[int, float]:
        return len(self.members), -self.test.omega


def member_level(alpha: float, members: int, search: str) -> float:
    """The level of a datum point's test. One that was searched for shares α with the others."""
    return alpha if search == "trust" else shared_alpha(alpha, members)


def step(action: str, rows: Array, test: SetTest) -> Step:
    return Step(action, rows, len(test.members), test.t, test.limit, test.congruent)


def _worst(test: SetTest) -> Array:
    """The positions in the set of the points to take out next."""
    order = np.argsort(-test.shares, kind="stable")
    count = len(order)
    if count <= SMALL_SET:
        return order[:1]
    clear = test.failing[order] & (test.shares[order] > test.shares.max() / 2)
    return order[: int(np.clip(clear.sum(), count // SMALL_SET, count // 10))]


def remove_stepwise(
    field: DisplacementField, test: SetTest, steps: list[Step], fewest: int = 0
) -> Found | None:
    """Take out the point with the largest share of Ω until the rest is congruent, if it ever is."""
    while not test.congruent:
        feedback.progress()
        worst = _worst(test)
        members = np.delete(test.members, worst)
        if len(members) < fewest or not field.model.is_determined(field.positions[members]):
            return None
        removed, test = test.members[worst], SetTest(field, members)
        steps = [*steps, step("remove", removed, test)]
    return Found(test, steps)


def _fitting(field: DisplacementField, members: Array) -> Array:
    """The other points that could join the set, the best first."""
    datum = STransformation(field, members)
    excess = datum.test(datum.displacements) / datum.limits(shared_alpha(field.alpha, len(field)))
    excess[members] = np.inf
    order = np.argsort(excess, kind="stable")
    return order[excess[order] <= _NEARLY]


def _add_few(field: DisplacementField, found: Found, fitting: Array) -> Found | None:
    """All the fitting points or one of the best, even where that pushes out fewer others."""
    for rows in ([fitting] if len(fitting) > 1 else []) + list(fitting[:3, None]):
        test = SetTest(field, np.union1d(found.members, rows))
        if larger := remove_stepwise(
            field, test, [*found.steps, step("add", rows, test)], len(found.members) + 1
        ):
            return larger
    return None


def _add_many(field: DisplacementField, found: Found, fitting: Array) -> Found | None:
    """As many of the best as keep the set congruent, by bisection."""
    larger, low, high = None, 0, len(fitting)
    while low < high:
        feedback.progress()
        middle = (low + high + 1) // 2
        test = SetTest(field, np.union1d(found.members, fitting[:middle]))
        if test.congruent:
            larger, low = Found(test, [*found.steps, step("add", fitting[:middle], test)]), middle
        else:
            high = middle - 1
    return larger


def _complete(field: DisplacementField, found: Found) -> Found:
    """Add points for as long as the congruent set grows, and a large one by more than a thousandth."""
    while True:
        feedback.progress()
        size = len(found.members)
        larger = (_add_few if size <= SMALL_SET else _add_many)(field, found, _fitting(field, found.members))
        if larger is None or len(larger.members) <= 1.001 * size:
            return larger or found
        found = larger


def _overlap(first: Array, second: Array) -> float:
    return len(np.intersect1d(first, second, assume_unique=True)) / min(len(first), len(second))


def _promising(sets: list[Array], many: int) -> list[Array]:
    """The largest sets, and the largest of those that mostly differ from them."""
    near = [rows for rows in sets if len(rows) >= 0.6 * len(sets[0])]
    chosen = near[:many]
    different = near[:1]
    for rows in near[1:]:
        if len(different) < 4 and all(_overlap(rows, other) <= 0.4 for other in different):
            different.append(rows)
    return chosen + [rows for rows in different if not any(rows is other for other in chosen)]


def largest_congruent_set(field: DisplacementField, start: SetTest) -> Found | None:
    """Grow minimal subsets, and count the stepwise result among the candidates."""
    first = [step("start", start.members, start)]
    stepwise = remove_stepwise(field, start, first)
    if start.congruent:
        return stepwise
    candidates = [_complete(field, stepwise)] if stepwise else []
    sets = grown_sets(field) if field.model.unknowns else []
    for rows in _promising(sets, 8 if len(field) <= 100 else 1) if sets else []:
        if field.model.is_determined(field.positions[rows]):
            test = SetTest(field, rows)
            if found := remove_stepwise(field, test, [*first, step("seed", rows, test)]):
                candidates.append(_complete(field, found))
    if not candidates:
        return None
    best, *others = sorted(candidates, key=lambda found: found.merit, reverse=True)
    rivals = [
        other.members
        for other in others
        if len(other.members) >= _RIVAL_SHARE * len(best.members)
        and _overlap(other.members, best.members) < 0.5
    ]
    return Found(
        best.test,
        best.steps,
        rival=rivals[0] if rivals else None,
        stepwise_size=len(stepwise.members) if stepwise else 0,
        others=tuple(other.test for other in others),
    )


def find_stable(field: DisplacementField, search: str) -> Found | None:
    """Search among all the points of ``field``. With no datum to fit, the set may be empty."""
    start = SetTest(field, np.arange(len(field)))
    first = [step("start", start.members, start)]
    if search == "trust":
        return Found(start, first)
    found = (
        largest_congruent_set(field, start) if search == "largest" else remove_stepwise(field, start, first)
    )
    if found is None and not field.model.unknowns:
        nobody = SetTest(field, start.members[:0])
        return Found(nobody, [*first, step("remove", start.members, nobody)])
    return found
