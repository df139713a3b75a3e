"""Files of an earlier campaign under a new date would show a moving site at rest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...adjustment.observations import LEVELLED
from ...coordinates.matching import rows_of
from ...coordinates.points import Points
from ...deformation.coverage import copied_rows
from ...numerics.linalg import Array
from ...stability.variance import rounding_sigmas
from .description import Observed

_FEWEST_VALUES = 6  # fewer may repeat by chance


def _batches(observed: Observed) -> Iterator[tuple[Array, set[str]]]:
    """The values and the points of each station's sights, of the levelling and of the baselines."""
    if (rows := observed.observations) is not None:
        starts, ends = np.array(rows.from_ids), np.array(rows.to_ids)
        owners = np.where(rows.kinds == LEVELLED, "", starts)
        for own in (owners == owner for owner in np.unique(owners)):
            yield rows.values[own], {*starts[own].tolist(), *ends[own].tolist()}
    if (lines := observed.baselines) is not None:
        yield lines.vectors, {*lines.from_ids, *lines.to_ids}


class Copies:
    """What the campaigns so far have given, to know it again."""

    def __init__(self) -> None:
        self._last: dict[str, bytes] = {}  # each point's coordinates
        self._lists: set[int] = set()
        self._batches: set[int] = set()

    def of_observations(self, observed: Observed, ids: Sequence[str]) -> Array:
        """Which points have observations that an earlier campaign had too, as when one file was copied."""
        batches = {
            hash(values.tobytes()): names
            for values, names in _batches(observed)
            if values.size >= _FEWEST_VALUES
        }
        copied = {name for key in self._batches.intersection(batches) for name in batches[key]}
        self._batches.update(batches)
        return np.array([name in copied for name in ids])

    def of_coordinates(self, points: Points, ids: Sequence[str], variances: Array) -> Array:
        """Which points have the very coordinates that they last had, or all if an older list had them all."""
        written = [row.tobytes() for row in points.coordinates[rows_of(points.ids, ids)]]
        same = np.array([self._last.get(name) == text for name, text in zip(ids, written)])
        whole = hash(frozenset(zip(ids, written)))
        is_old = whole in self._lists
        self._last.update(zip(ids, written))
        self._lists.add(whole)
        if same.all() or not (is_old or same.any()):
            return same
        rounding = rounding_sigmas(points)
        if is_old:  # the chance of all coordinates together, with a try for each earlier list
            tries = np.ones(len(self._lists), bool)
            if copied_rows(tries, rounding, variances.reshape(1, -1))[0]:
                return np.ones_like(same)
        return copied_rows(same, rounding, variances)
