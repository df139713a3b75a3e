"""The measurements of several files or layers as one survey."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain

import numpy as np

from ...adjustment.baselines.vectors import Baselines, Cluster
from ...adjustment.terrestrial.observations import Observations
from ...common import feedback
from ...common.i18n import listed, tr
from ..baselines.checks import warn_of_repeats


def _records(part: Observations) -> list[tuple[object, ...]]:
    return list(zip(part.types, part.from_ids, part.to_ids, (part.values * part.factors).round(7).tolist()))


def _fresh_rows(parts: Sequence[Observations]) -> list[list[int]]:
    """Each part's rows, without those of a copy.

    A single value can repeat by chance, so a part is a copy only where most of its rows are known already.
    """
    seen: set[tuple[object, ...]] = set()
    chosen = []
    for part in parts:
        records = _records(part)
        fresh = [row for row, record in enumerate(records) if record not in seen]
        if len(records) - len(fresh) > max(len(records) / 2, 1):
            warn_of_repeats(part.name, len(records) - len(fresh))
        else:
            fresh = list(range(len(records)))
        chosen.append(fresh)
        seen.update(records)
    return chosen


def _own_sets(parts: Sequence[Observations]) -> list[Sequence[str]]:
    """Each file counts its own sets, and an instrument that was set up again has another orientation."""
    if sum("direction" in part.types for part in parts) < 2:
        return [part.sets for part in parts]
    feedback.info(tr("The directions of each file have their own orientations."))
    return [
        [f"{number}:{name}" if kind == "direction" else name for kind, name in zip(part.types, part.sets)]
        for number, part in enumerate(parts, 1)
    ]


def joined_observations(parts: Sequence[Observations], name: str = "") -> Observations | None:
    if len(parts) < 2:
        return parts[0] if parts else None
    chosen = _fresh_rows(parts)

    def column(of_parts: Sequence[Sequence[object]]) -> list:
        return [values[row] for values, rows in zip(of_parts, chosen) for row in rows]

    def of(attribute: str) -> list:
        return column([getattr(part, attribute) for part in parts])

    return Observations(
        *map(of, ("types", "from_ids", "to_ids", "values", "sigmas")),
        units=["" if bare else unit for unit, bare in zip(of("units"), of("unitless"))],
        sets=column(_own_sets(parts)),
        **{key: of(key) for key in ("backsights", "hi", "ht", "lengths")},
        name=name or listed(part.name for part in parts),
    )


def joined_baselines(parts: Sequence[Baselines]) -> Baselines | None:
    if len(parts) < 2:
        return parts[0] if parts else None
    firsts = np.cumsum([0, *map(len, parts)])

    def texts(attribute: str) -> list[str]:
        return list(chain.from_iterable(getattr(part, attribute) or [""] * len(part) for part in parts))

    return Baselines(
        texts("from_ids"),
        texts("to_ids"),
        np.concatenate([part.vectors for part in parts]),
        np.concatenate([part.covariances for part in parts]),
        clusters=[
            Cluster(rows + first, matrix)
            for part, first in zip(parts, firsts)
            for rows, matrix in part.clusters
        ],
        frames=texts("frames"),
        name=listed(part.name for part in parts),
        sessions=texts("sessions"),
    )
