"""Rows with an id and a time, sorted into each point's epochs; and the steps that the user knows of."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..common import feedback
from ..common.dates import DateError, day_numbers, iso_text
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.matching import find_rows
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .gaps import are_nines, fill_values, frozen_rows, warn_of_fill_values, warn_of_frozen

FEWEST_FOR_A_VELOCITY = 4  # epochs: two for the line, and two for its noise
_SECOND = 1 / 86_400  # days


@dataclass(frozen=True, eq=False)
class Epochs:
    """The input's rows point after point, and within a point in the order of time.

    Attributes:
        ids: of the points, in the order in which the input first has them.
        rows, points, days: (n,): each epoch's row in the input, the number of its point, and its time.
    """

    ids: tuple[str, ...]
    rows: Array
    points: Array
    days: Array

    @classmethod
    def sorted(cls, ids: Sequence[str], days: Array) -> Epochs:
        numbers = {name: number for number, name in enumerate(dict.fromkeys(ids))}
        owners = np.fromiter(map(numbers.__getitem__, ids), int, len(ids))
        order = np.lexsort((days, owners))
        return cls(tuple(numbers), order, owners[order], days[order])

    @cached_property
    def starts(self) -> Array:
        """Each point's first epoch, and then the number of epochs."""
        return np.searchsorted(self.points, np.arange(len(self.ids) + 1))

    def of(self, point: int) -> slice:
        return slice(self.starts[point], self.starts[point + 1])

    def names(self, epochs: Array) -> list[str]:
        """The point of each of some epochs."""
        return [self.ids[point] for point in self.points[epochs].tolist()]

    def masked(self, kept: Array) -> Epochs:
        return Epochs(self.ids, self.rows[kept], self.points[kept], self.days[kept])

    def keeping(self, kept: Array) -> Epochs:
        """Those of a mask, less the points that then have too few."""
        enough = np.bincount(self.points[kept], minlength=len(self.ids)) >= FEWEST_FOR_A_VELOCITY
        if not enough.any():
            raise GeoTLSError(
                tr(
                    "No point has {least} or more epochs. Check the id and date fields. For a few campaigns, "
                    "use 'Estimate velocities'.",
                    least=FEWEST_FOR_A_VELOCITY,
                )
            )
        if not enough.all():
            few = [self.ids[point] for point in np.flatnonzero(~enough)]
            feedback.warn(
                "too_few_epochs",
                tr(
                    "Left out, with fewer than {least} epochs: {ids}.",
                    least=FEWEST_FOR_A_VELOCITY,
                    ids=listed(few, 200),
                ),
                few,
            )
        kept = kept & enough[self.points]
        ids = tuple(self.ids[point] for point in np.flatnonzero(enough))
        return Epochs(ids, self.rows[kept], (np.cumsum(enough) - 1)[self.points[kept]], self.days[kept])


def _without_repeats(points: Points, epochs: Epochs) -> Array:
    """A mask without the rows that are copies. Two positions of one point at one time are refused."""
    again = np.flatnonzero((np.diff(epochs.points) == 0) & (np.diff(epochs.days) < _SECOND / 1e3)) + 1
    differs = (points.coordinates[epochs.rows[again]] != points.coordinates[epochs.rows[again - 1]]).any(
        axis=1
    )

    def places(repeats: Array) -> str:
        texts = (iso_text(epochs.days[row], with_time=True).removesuffix("T00:00:00") for row in repeats[:5])
        shown = ", ".join(f"{epochs.ids[epochs.points[row]]} {text}" for row, text in zip(repeats, texts))
        return (
            shown
            if len(repeats) <= 5
            else tr("{names} and {count} more", names=shown, count=len(repeats) - 5)
        )

    if differs.any():
        raise points.error(
            tr(
                "A time is repeated with different coordinates: {places}. Remove the duplicate rows, or give "
                "the dates their time of day, in UTC if the clock goes back after summer time.",
                places=places(again[differs]),
            )
        )
    if len(again):
        feedback.warn(
            "repeated_time",
            tr(
                "{name}: a time is repeated in a duplicate row, which is counted once: {places}.",
                name=points.name,
                places=places(again),
            ),
            dict.fromkeys(epochs.names(again)),
        )
    kept = np.ones(len(epochs.rows), bool)
    kept[again] = False
    return kept


def sort_epochs(points: Points, dates: Sequence[object] | Array) -> Epochs:
    """All rows, each time once."""
    if len(dates) != len(points):
        raise points.error(
            tr("There are {dates} dates for {count} rows.", dates=len(dates), count=len(points))
        )
    if not points.has_ids:
        raise points.error(tr("Ids are needed to follow each point through time. Pick the id field."))
    try:
        days = day_numbers(dates)
    except DateError as error:
        raise points.error(str(error)) from error
    epochs = Epochs.sorted(points.ids, days)
    return epochs.masked(_without_repeats(points, epochs))


def measured_epochs(points: Points, epochs: Epochs, dimension: int) -> Array:
    """A mask without a logger's fill values, and without the positions that it only repeats."""
    filled, frozen = np.zeros((2, len(epochs.rows)), bool)
    for own in map(epochs.of, range(len(epochs.ids))):
        values = points.coordinates[epochs.rows[own], slice(-1, None) if dimension == 1 else slice(dimension)]
        filled[own] = fill_values(values, are_nines(values))
        frozen[own][~filled[own]] = frozen_rows(values[~filled[own]])
    warn_of_fill_values(epochs.names(filled), points.name)
    warn_of_frozen(epochs.names(frozen), points.name)
    return ~(filled | frozen)


class KnownSteps:
    """Steps given as ``2019-07-06`` for all points, or as ``P570@2019-07-06`` for one."""

    def __init__(self, steps: str | Iterable[object] | None, points: Points) -> None:
        items = re.split(r"[,;\r\n]", steps) if isinstance(steps, str) else [] if steps is None else steps
        self._texts = [text for item in items if (text := str(item).strip())]
        self._names = [text.rpartition("@")[0].strip() for text in self._texts]
        try:
            self._days = day_numbers([text.rpartition("@")[2].strip() for text in self._texts]).tolist()
        except DateError as error:
            raise GeoTLSError(
                tr(
                    "Known steps: {problem} A step of one point is written as P570@2019-07-06, and steps are "
                    "separated by commas.",
                    problem=error,
                )
            ) from error
        if named := [name for name in dict.fromkeys(self._names) if name]:
            find_rows(list(dict.fromkeys(points.ids)), named, tr("Known steps"), points.name)

    def of(self, name: str) -> list[float]:
        return [day for own, day in zip(self._names, self._days) if own in ("", name)]

    def warn_of_unused(self, epochs: Epochs) -> None:
        ids, starts = np.array(epochs.ids), epochs.starts
        first, last = epochs.days[starts[:-1]], epochs.days[starts[1:] - 1]
        unused = [
            text
            for text, name, day in zip(self._texts, self._names, self._days)
            if not ((first < day) & (day <= last) & ((ids == name) | (not name))).any()
        ]
        if unused:
            feedback.warn(
                "step_unused",
                tr(
                    "These known steps have no epochs on one of their sides, and are not used: {steps}. "
                    "Check their dates.",
                    steps=listed(unused),
                ),
            )
