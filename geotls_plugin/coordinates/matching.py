"""Which points, and which of their coordinates, several inputs have in common."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

import numpy as np

from .. import feedback
from ..errors import GeoTLSError
from ..i18n import listed, tr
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


def find_rows(ids: Sequence[str], wanted: Sequence[str], role: str, place: str) -> Array:
    """The row numbers of ``wanted``, all of which must be among ``ids``."""
    rows = rows_of(ids, wanted)
    missing = [wanted[place] for place in np.flatnonzero(rows < 0)]
    if missing:
        raise GeoTLSError(
            tr(
                "{role}: {ids} not found in {place}. Check the spelling, and separate ids with commas.",
                role=role,
                ids=listed(missing),
                place=place,
            )
        )
    return rows


def match(first: Points, second: Points) -> tuple[Array, Array]:
    """The rows of the common points in each set, in the first set's order."""
    if not (first.has_ids or second.has_ids):
        feedback.info(tr("Neither input has ids, so the points are matched by row."))
        ours = theirs = np.arange(min(len(first), len(second)))
    elif first.ids == second.ids:
        ours = theirs = np.arange(len(first))
    else:
        rows = rows_of(second.ids, first.ids)
        ours, theirs = np.flatnonzero(rows >= 0), rows[rows >= 0]
    if not len(ours):
        raise GeoTLSError(
            tr(
                "There are no common points: {first} has {ours}, and {second} has {theirs}. "
                "Pick the id field of each.",
                first=first.name,
                ours=listed(first.ids, 3),
                second=second.name,
                theirs=listed(second.ids, 3),
            )
        )
    for points, common in ((first, ours), (second, theirs)):
        if len(common) < len(points):
            alone = points.named(np.setdiff1d(np.arange(len(points)), common))
            feedback.info(tr("Only in {name}: {ids}.", name=points.name, ids=listed(alone, 200)))
    return ours, theirs


def choose_dimension(dimension: int, *inputs: Points) -> int:
    """The dimension to work in; 0 takes as many coordinates as every input has."""
    if dimension not in (0, 1, 2, 3):
        raise GeoTLSError(tr("The dimension must be 0, 1, 2 or 3."))
    dimension = dimension or min(points.dimension for points in inputs)
    for points in inputs:
        if dimension != 2 and points.size == 2:
            raise points.error(tr("The points have no heights. Add them, or set the dimension to plane."))
        if dimension > 1 and points.dimension == 1:
            raise points.error(tr("The points have only heights. Set the dimension to heights only."))
    return dimension
