"""Names for observations, and the list of them that a user leaves out."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.matching import id_list
from ..numerics.linalg import Array

if TYPE_CHECKING:
    from .observations import Observations
    from .vectors import Baselines


def numbered(names: Iterable[str]) -> list[str]:
    """The names made distinct: the second "A–B" becomes "A–B (2)"."""
    seen: Counter[str] = Counter()
    distinct = []
    for name in names:
        seen[name] += 1
        distinct.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return distinct


def _as_typed(label: str) -> str:
    """Keyboards have no en dash, and spaces are easily lost."""
    return re.sub(r"[–—−>]", "-", "".join(label.split()))


def excluded(
    labels: Sequence[str], names: str | Iterable[object] | None, aliases: Iterable[Sequence[str]] = ()
) -> Array:
    """Which of the observations with these ``labels`` the user's ``names`` leave out.

    Each of ``aliases`` has another name for every observation, which counts where no label fits.
    """
    mask, wanted = np.zeros(len(labels), bool), id_list(names)
    if not wanted:
        return mask
    spellings = [labels, *aliases]
    indexes: list[dict[str, list[int]]] = [{} for _ in spellings]
    for index, spelling in zip(indexes, spellings):
        for row, label in enumerate(spelling):
            index.setdefault(_as_typed(label), []).append(row)
    for name in wanted:
        rows = next((index[_as_typed(name)] for index in indexes if _as_typed(name) in index), [])
        rows = [row for row in rows if labels[row] == name] or rows
        if not rows:
            raise GeoTLSError(
                tr(
                    "{name} cannot be left out: no observation has this name. Write it as the list of "
                    "outliers does, such as {example}, and separate names with commas.",
                    name=listed([name]),
                    example=labels[0],
                )
            )
        if len(rows) > 1:
            raise GeoTLSError(
                tr(
                    "{name} can mean several observations ({labels}). Copy the one to leave out from this "
                    "list.",
                    name=listed([name]),
                    labels=listed(labels[row] for row in rows),
                )
            )
        mask[rows] = True
    feedback.info(
        tr("Left out as asked: {ids}.", ids=listed((labels[row] for row in np.flatnonzero(mask)), 200))
    )
    return mask


def left_out(
    observations: Observations | None, baselines: Baselines | None, control: Sequence[str], names: list[str]
) -> list[Array]:
    """Which observations, baselines and ``control`` labels are named. The id of a point names all it has."""
    counts = [len(part or ()) for part in (observations, baselines)]
    if not names:
        return [np.zeros(count, bool) for count in (*counts, len(control))]
    rows: list[tuple[str, ...]] = []
    labels, forwards, backwards = [], [], []
    if observations is not None:
        rows += zip(observations.from_ids, observations.to_ids, observations.backsights)
        labels += observations.labels
        forwards = [f"{start}–{end}" for start, end, _ in rows]
        backwards = forwards.copy()
    if baselines is not None:
        rows += zip(baselines.from_ids, baselines.to_ids)
        labels += baselines.labels
        forwards += baselines.ids
        backwards += map("–".join, zip(baselines.to_ids, baselines.from_ids))
    points = set(names) & set().union(*rows)
    if points:
        feedback.info(tr("Left out as asked: {ids}.", ids=listed(sorted(points), 200)))
    others = [name for name in names if name not in points]
    mask = excluded([*labels, *control], others, [[*aliases, *control] for aliases in (forwards, backwards)])
    mask[: len(rows)] |= [not points.isdisjoint(row) for row in rows]
    if mask[: len(rows)].all():
        raise GeoTLSError(tr("All the observations are left out. Shorten the list of those to leave out."))
    kept = (row for row, out in zip(rows, mask) if not out)
    if lost := sorted(set().union(*rows[counts[0] :]) - set().union(*kept) - points):
        feedback.warn(
            "stations_left_out",
            tr("All the baselines to {ids} are left out, so these stations are too.", ids=listed(lost)),
            lost,
        )
    return np.split(mask, np.cumsum(counts))
