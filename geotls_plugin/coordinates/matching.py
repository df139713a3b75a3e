"""Which points, and which of their coordinates, several inputs have in common."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Sequence

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..common.spelling import fold
from ..numerics.linalg import Array
from .points import Points, id_text


def id_list(ids: str | Iterable[object] | None) -> list[str]:
    """Ids from a sequence or from one text with commas or semicolons between them, each once."""
    items = re.split(r"[,;\r\n]", ids) if isinstance(ids, str) else () if ids is None else ids
    return [name for name in dict.fromkeys(map(id_text, items)) if name]


def rows_of(ids: Sequence[str], wanted: Sequence[str]) -> Array:
    """The row number in ``ids`` of each of ``wanted``, or -1."""
    index = {name: row for row, name in enumerate(ids)}
    return np.array([index.get(name, -1) for name in wanted], dtype=int)


def _likeness(name: str) -> str:
    """What is left of an id without case, accents, punctuation and leading zeros, and with O as 0."""
    return re.sub(r"(?<!\d)0+(?=\d)", "", fold(name).replace("o", "0")) or name


def _near_pairs(ours: Iterable[str], theirs: Iterable[str]) -> list[str]:
    """The ids of one kind that nearly match one of the other, as "S1 / s1"."""
    index = {_likeness(name): name for name in theirs}
    return [f"{name} / {index[_likeness(name)]}" for name in ours if _likeness(name) in index]


def _warn_of_near(pairs: list[str], place: str) -> None:
    if pairs:
        feedback.warn(
            "similar_ids",
            tr(
                "{place}: these ids nearly match, but are taken as different points: {ids}. If they are the "
                "same, spell them alike.",
                place=place,
                ids=listed(pairs),
            ),
        )


def warn_of_near_ids(ids: Sequence[str], occasions: Sequence[Hashable] | None = None, *, place: str) -> None:
    """Warn of ids in one input that differ only as S1 and s1 do.

    Args:
        occasions: the date or the session of each of ``ids``. Two that share one are surely different points.
    """
    alike: dict[str, list[str]] = {}
    for name in dict.fromkeys(ids):
        alike.setdefault(_likeness(name), []).append(name)
    pairs = [(names[0], other) for names in alike.values() for other in names[1:]]
    seen: dict[str, set[Hashable]] = {name: set() for pair in pairs for name in pair}
    for name, occasion in zip(ids, occasions if pairs and occasions is not None else ()):
        if name in seen:
            seen[name].add(occasion)
    _warn_of_near([f"{one} / {other}" for one, other in pairs if not seen[one] & seen[other]], place)


def find_rows(ids: Sequence[str], wanted: Sequence[str], role: str, place: str) -> Array:
    """The row numbers of ``wanted``, all of which must be among ``ids``."""
    rows = rows_of(ids, wanted)
    missing = [wanted[place] for place in np.flatnonzero(rows < 0)]
    if missing:
        message = tr(
            "{role}: {ids} not found in {place}. Check the spelling, and separate ids with commas.",
            role=role,
            ids=listed(missing),
            place=place,
        )
        raise GeoTLSError(message + _near_hint(missing, ids))
    return rows


def _near_hint(ours: Iterable[str], theirs: Iterable[str]) -> str:
    pairs = _near_pairs(ours, theirs)
    return " " + tr("These ids nearly match: {ids}.", ids=listed(pairs)) if pairs else ""


def warn_of_unused_names(points: Points) -> None:
    """Warn where points are numbered by row, beside a column that could name them."""
    if points.doubts.names_column and not points.has_ids:
        feedback.warn(
            "matched_by_row",
            tr(
                "{name}: the points are numbered and matched by row, though the field '{field}' could name "
                "them. Pick it as the id field, or call it 'id'.",
                name=points.name,
                field=points.doubts.names_column,
            ),
        )


def _check_by_row(first: Points, second: Points) -> None:
    """One of the inputs has no ids, or both have none. A missing row would then shift all that follow."""
    for points in (first, second):
        warn_of_unused_names(points)
    if len(first) == len(second):
        feedback.info(tr("With no ids, the points are matched by row."))
        return
    # The common points may well come first, and after them those that only one input has.
    feedback.warn(
        "matched_by_row",
        tr(
            "With no ids, the first {count} points of each input are matched by row. If an earlier point "
            "is missing from one, the wrong points are paired. Give the points ids.",
            count=min(len(first), len(second)),
        ),
    )


def _check_names(first: Points, second: Points, common: list[str]) -> None:
    """Ids such as 1, 2, 3 may only count the rows. The names beside them then show it."""
    ours, theirs = first.doubts.names, second.doubts.names
    numbers = {name: number for number, name in theirs.items()}
    crossed = [name for number, name in ours.items() if numbers.get(name, number) != number]
    named = first if ours else second
    if crossed:
        raise GeoTLSError(
            tr(
                "The ids only count the rows: by the field '{field}', {ids} have one number in {first} and "
                "another in {second}. Pick the id field of each.",
                field=named.doubts.names_column,
                ids=listed(crossed),
                first=first.name,
                second=second.name,
            )
        )
    counts_rows = all(points.ids == tuple(map(str, range(1, len(points) + 1))) for points in (first, second))
    agree = all(ours.get(number) == theirs.get(number) for number in common)
    if counts_rows and len(first) != len(second) and not agree:
        feedback.warn(
            "matched_by_row",
            tr(
                "{name}: the ids may only count the rows, and the inputs differ in length. If the field "
                "'{field}' names the points, pick it as the id field.",
                name=named.name,
                field=named.doubts.names_column,
            ),
        )


def match(first: Points, second: Points) -> tuple[Array, Array]:
    """The rows of the common points in each set, in the first set's order."""
    if not (first.has_ids or second.has_ids) or first.ids == second.ids:
        ours = theirs = np.arange(min(len(first), len(second)))
    else:
        rows = rows_of(second.ids, first.ids)
        ours, theirs = np.flatnonzero(rows >= 0), rows[rows >= 0]
    if not len(ours):
        message = tr(
            "There are no common points: {first} has {ours}, and {second} has {theirs}. "
            "Pick the id field of each.",
            first=first.name,
            ours=listed(first.ids, 3),
            second=second.name,
            theirs=listed(second.ids, 3),
        )
        raise GeoTLSError(message + _near_hint(first.ids, second.ids))
    if not (first.has_ids and second.has_ids):
        _check_by_row(first, second)
    if first.doubts.names or second.doubts.names:
        _check_names(first, second, first.named(ours))
    alone = [
        points.named(np.setdiff1d(np.arange(len(points)), common)) if len(common) < len(points) else []
        for points, common in ((first, ours), (second, theirs))
    ]
    for points, names in zip((first, second), alone):
        if names:
            feedback.info(tr("Only in {name}: {ids}.", name=points.name, ids=listed(names, 200)))
    if all(alone):
        _warn_of_near(_near_pairs(*alone), f"{first.name}, {second.name}")
    return ours, theirs


def warn_of_unused_coordinates(points: Points) -> None:
    """Warn where points have fewer than three coordinates, beside columns of numbers that were not read."""
    if not points.doubts.coordinates:
        return
    fields = listed(f"'{name}'" for name in points.doubts.coordinates)
    if points.dimension == 1:
        message = tr(
            "{name}: only heights are read, and the numbers in {fields} are not used. If they are "
            "coordinates, pick the coordinate fields or call them x and y; if not, set the dimension to "
            "heights only.",
            name=points.name,
            fields=fields,
        )
    else:
        message = tr(
            "{name}: no heights are read, and the numbers in {fields} are not used. If they are heights, "
            "pick the coordinate fields or call the field z; if not, set the dimension to plane.",
            name=points.name,
            fields=fields,
        )
    feedback.warn("coordinates_not_read", message)


def _dimension_of_data(inputs: Sequence[Points]) -> int:
    """As many coordinates as every input has, with a warning where that leaves some out."""
    poorest = min(inputs, key=lambda points: points.dimension)
    for points in inputs:
        warn_of_unused_coordinates(points)
        if points.dimension > poorest.dimension and not poorest.doubts.coordinates:
            feedback.warn(
                "dimension_reduced",
                tr(
                    "{name} has {count} coordinates, but {other} has only {fewer}, so the others are left "
                    "out. Add them, or set the dimension to confirm it.",
                    name=points.name,
                    count=points.dimension,
                    other=poorest.name,
                    fewer=poorest.dimension,
                ),
            )
    return poorest.dimension


def choose_dimension(dimension: int, *inputs: Points) -> int:
    """The dimension to work in; 0 takes as many coordinates as every input has."""
    if dimension not in (0, 1, 2, 3):
        raise GeoTLSError(tr("The dimension must be 0, 1, 2 or 3."))
    dimension = dimension or _dimension_of_data(inputs)
    for points in inputs:
        if dimension != 2 and points.size == 2:
            raise points.error(tr("The points have no heights. Add them, or set the dimension to plane."))
        if dimension > 1 and points.dimension == 1:
            raise points.error(tr("The points have only heights. Set the dimension to heights only."))
    return dimension
