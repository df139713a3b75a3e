"""Where the data cannot say which points moved, or the geometry of the reference points hides it."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..common import feedback
from ..common.i18n import listed, tr
from ..coordinates.points import Points
from ..numerics.linalg import Array, invert_blocks, multiply, quadratic, times, transposed
from ..numerics.statistics import critical, noncentrality
from ..stability.congruence import DisplacementField, SetTest, STransformation
from ..stability.levelled import levelled_label
from ..stability.search import Found
from ..stability.seeds import independent_blocks
from .motion import Motion

_AS_GOOD = 6.0  # a set whose Ω is larger by this much is still a twentieth as likely
_MOST_SWAPPED, _MOST_OUTSIDERS = 30, 8  # in a larger set no single point decides the datum
_LEAST_SHOWN = 0.1  # of a datum point's own movement
_WEAK = 5.0  # times the movement that the test would find if the datum had no error
_THIN = 0.1  # the reference points' width over their length
_LEVER = 3.0  # the datum's error at a point, over the point's own
_FAR = 20.0  # standard deviations, for a movement that may be a wrong id
_NEAR = 0.1  # of that movement, within which it ends on another point
_SUSPECT = 0.2  # the p-value below which a datum point's own movement is looked at
_NEIGHBOURS = 5
_FOLLOWS = 0.5  # of a neighbour's movement; beyond it, moving along is likelier than resting


def _can_tilt(field: DisplacementField) -> bool:
    return field.model.dimension == 3 and field.model.name in ("similarity", "rigid")


def _way_out(field: DisplacementField) -> str:
    if _can_tilt(field):
        return tr(
            "Add reference points or, if the surveys share one vertical, set DATUM to 4 ('{datum}').",
            datum=levelled_label("levelled"),
        )
    return tr("Add reference points, or choose a simpler DATUM.")


def _swaps(field: DisplacementField, test: SetTest, datum: STransformation) -> list[SetTest]:
    """The sets with one point exchanged for an outsider whose Ω is about as small."""
    outside = np.setdiff1d(np.arange(len(field)), test.members)
    nearest = outside[np.argsort(datum.test(datum.displacements)[outside], kind="stable")[:_MOST_OUTSIDERS]]
    sets = []
    for row in nearest:
        union = SetTest(field, np.union1d(test.members, [row]))
        # Leaving a point out lowers Ω by its share.
        for place in np.flatnonzero(union.omega - union.shares <= test.omega + _AS_GOOD):
            members = np.delete(union.members, place)
            if union.members[place] != row and field.model.is_determined(field.positions[members]):
                sets.append(SetTest(field, members))
    return sets


def equal_sets(field: DisplacementField, found: Found) -> list[Array]:
    """Other congruent sets, as large and about as good, whose datum would change some point's verdict."""
    test = found.test
    if len(test.members) == len(field) or not field.model.unknowns:
        return []
    datum = STransformation(field, test.members)
    candidates = [*found.others, *(_swaps(field, test, datum) if len(test.members) <= _MOST_SWAPPED else [])]
    size = field.model.dimension
    weights, limit = invert_blocks(independent_blocks(field))[0], size * critical(0.01, size)
    sets: dict[bytes, Array] = {}
    for other in sorted(candidates, key=lambda other: other.omega):
        if (
            len(other.members) >= len(test.members)
            and other.omega <= test.omega + _AS_GOOD
            and other.congruent
        ):
            change = STransformation(field, other.members).displacements - datum.displacements
            if quadratic(weights, change).max() > limit:
                sets[other.members.tobytes()] = other.members
    return list(sets.values())


def warn_of_rivals(points: Points, field: DisplacementField, found: Found, equal: list[list[str]]) -> None:
    """``points`` are those of ``field``, and ``equal`` has the ids of ``equal_sets``."""
    members = found.members
    if found.rival is not None:
        feedback.warn(
            "rival_explanation",
            tr(
                "Two blocks explain the data about equally well, so the data cannot say which of them moved. "
                "Taken as stable: {chosen}. The other block: {rival}. Name the points that you know to be "
                "stable.",
                chosen=listed(points.named(members), 40),
                rival=listed(points.named(found.rival), 40),
            ),
            points.named(np.setxor1d(members, found.rival)),
        )
    elif equal:
        stable, others = set(points.named(members)), [set(ids) for ids in equal]
        suspects = [name for name in points.ids if name in stable and any(name not in ids for ids in others)]
        cleared = [name for name in points.ids if name not in stable and any(name in ids for ids in others)]
        text = tr(
            "The data cannot say which reference point moved: another set of stable points fits as well. "
            "Left out of the datum: {cleared}. But it may be {suspects} that moved, and then the other "
            "results change too.",
            cleared=listed(cleared),
            suspects=listed(suspects),
        )
        feedback.warn("rival_explanation", f"{text} {_way_out(field)}", [*suspects, *cleared])


def followers(result: Motion) -> Array:
    """The rows of datum points that seem to move along with a neighbour that surely moved.

    A point stays in the datum unless it fails a test that is strict, since α is shared over the set. At the
    edge of a slide or a settlement, some points pass it although they move.
    """
    suspects = np.flatnonzero(result.in_datum & (result.p_value < _SUSPECT))
    if not len(suspects) or not result.is_sure.any():
        return suspects[:0]
    xy = result.site.plan.xy
    neighbours = cKDTree(xy).query(xy[suspects], min(_NEIGHBOURS + 1, len(xy)))[1]
    weights = invert_blocks(result.blocks[suspects])[0][:, None]
    own, theirs = result.vectors[suspects][:, None], result.vectors[neighbours]
    # The share of a neighbour's movement m that is in the point's own d: dᵀΣ⁺m / mᵀΣ⁺m.
    along = np.sum(own * multiply(weights, theirs), axis=-1)
    follows = result.is_sure[neighbours] & (along > _FOLLOWS * quadratic(weights, theirs))
    return suspects[follows.any(axis=1)]


def warn_of_followers(result: Motion) -> None:
    if len(rows := followers(result)):
        feedback.warn(
            "follows_neighbours",
            tr(
                "The data cannot say whether {ids} moved too. They were taken as stable, but seem to follow "
                "their moving neighbours, and then all movements are too small. Name only the points on firm "
                "ground as REFERENCE.",
                ids=listed(result.points.named(rows)),
            ),
            result.points.named(rows),
        )


def _largest_variances(blocks: Array) -> Array:
    return np.linalg.eigvalsh(blocks)[:, -1]


def warn_of_unchecked(points: Points, field: DisplacementField, test: SetTest) -> None:
    """Of datum points whose own movement the datum would follow, since the others cannot check them."""
    if test.rank <= 0 or not field.model.unknowns or len(test.members) > _MOST_SWAPPED:
        return
    own, size = field.take(test.members), field.model.dimension
    datum = STransformation(own, np.arange(len(own)))
    variances = _largest_variances(own.covariance.blocks)
    usual = np.sqrt(noncentrality(field.alpha, size, field.dof) * np.maximum(variances, np.median(variances)))
    hidden = np.abs(np.linalg.eigvals(datum.shown)).min(axis=1) < _LEAST_SHOWN
    unchecked = hidden & ~(datum.detectable(field.alpha) <= _WEAK * usual)
    if unchecked.any():
        text = tr(
            "The other datum points can hardly check {ids}: a movement there could go unnoticed, and would "
            "show as false movement of other points.",
            ids=listed(points.named(test.members[unchecked])),
        )
        feedback.warn(
            "reference_unchecked", f"{text} {_way_out(field)}", points.named(test.members[unchecked])
        )


def warn_of_line(points: Points, datum: STransformation, members: Array) -> None:
    """Of datum points so nearly on a line that the rotation about it swamps the points beside it."""
    field = datum.field
    if not _can_tilt(field):
        return
    thin, wide = field.model.thinness(field.positions[members])
    if thin >= _THIN * wide:
        return
    own = _largest_variances(field.covariance.blocks)
    from_datum = times(datum.design, datum.parameter_covariance) @ transposed(datum.design)
    levers = np.sqrt(np.abs(_largest_variances(from_datum)) / max(float(np.median(own)), 1e-24))
    if levers.max() > _LEVER:
        text = tr(
            "The datum points lie nearly on a line, so the datum can roll about it. At {id}, that makes the "
            "result {times:.0f} times less precise than the surveys.",
            id=points.ids[int(levers.argmax())],
            times=float(levers.max()),
        )
        feedback.warn("references_in_line", f"{text} {_way_out(field)}", points.named(members))


def exchanged(positions: Array, moves: Array, sigma: float) -> list[Array]:
    """The rings of rows, most often pairs, in which each point has moved onto the next one's position."""
    lengths = np.linalg.norm(moves, axis=1)
    far = np.flatnonzero(lengths > _FAR * sigma)
    if len(far) < 2:
        return []
    misses, nearest = cKDTree(positions[far]).query(positions[far] + moves[far])
    landed = misses < _NEAR * lengths[far]
    onto = dict(zip(far[landed].tolist(), far[nearest[landed]].tolist()))
    rings = []
    while onto:
        path = [next(iter(onto))]
        while path[-1] in onto:
            path.append(onto.pop(path[-1]))
        start = path.index(path[-1])
        if start < len(path) - 1:
            rings.append(np.array(path[start:-1]))
    return rings


def ring_names(points: Points, rings: list[Array]) -> str:
    return listed(" ↔ ".join(points.named(ring)) for ring in rings)


def warn_of_exchange(points: Points, positions: Array, moves: Array, sigma: float) -> None:
    if rings := exchanged(positions, moves, sigma):
        feedback.warn(
            "changed_places",
            tr(
                "These points have changed places: {ids}. Their ids are probably swapped in one survey, and "
                "then their movement is false. Correct the ids.",
                ids=ring_names(points, rings),
            ),
            points.named(np.concatenate(rings)),
        )
