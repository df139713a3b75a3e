"""Loops and repeated observations against the limits that a client or a regulation sets."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..common.public import Warned, public
from ..numerics.linalg import Array
from .observations import DISTANCES, LEVELLED
from .result import Adjustment

_ROUNDING = 1e-8  # metres
_METRES_TYPED = 0.1  # a limit in millimetres under this was meant in metres


class Tolerances(NamedTuple):
    """``mm`` plus ``ppm`` of the length; and for levelling ``km``, millimetres by the root of a kilometre."""

    mm: float | None = None
    ppm: float | None = None
    km: float | None = None

    @property
    def are_given(self) -> bool:
        return any(value is not None for value in self)

    def allowed(self, length: float, *, levelled: bool) -> float:
        """In metres, as ``length`` is; NaN where no limit applies."""
        if levelled and self.km is not None:
            return self.km * 1e-3 * math.sqrt(length / 1000)
        if self.mm is None and self.ppm is None:
            return math.nan
        return (self.mm or 0) * 1e-3 + (self.ppm * 1e-6 * length if self.ppm else 0)


def exceeds(misclosure: Array | float, allowed: Array | float) -> Array:
    """A misclosure that equals its limit, but for the arithmetic's rounding, keeps it."""
    return np.asarray(misclosure > allowed + _ROUNDING)


class Closure(NamedTuple):
    """A loop, or the two of a line's repeated observations that differ most. Lengths are metres."""

    name: str
    is_loop: bool
    levelled: bool
    length: float
    misclosure: float
    allowed: float = math.nan

    @property
    def is_over(self) -> bool:
        return bool(exceeds(self.misclosure, self.allowed))


@dataclass(frozen=True, eq=False)
class ToleranceCheck(Warned):
    """``closures`` have a ``name``, ``length``, ``misclosure`` and what is ``allowed``, in metres."""

    tolerances: Tolerances
    closures: Sequence[Closure]

    @property
    def over(self) -> list[str]:
        """The names of the loops and the repeated observations that exceed their limit."""
        return [item.name for item in self.closures if item.is_over]

    def verdict(self) -> str:
        checked = sum(math.isfinite(item.allowed) for item in self.closures)
        if self.over:
            return tr("Over the tolerance: {names}. Measure these lines again.", names=listed(self.over, 20))
        if not checked:
            return ""
        return tr("Loops and repeated observations within the tolerance: {count}.", count=checked)


def loop_name(stations: Sequence[str]) -> str:
    return "–".join([*stations, stations[0]])


def _widest(lines: Sequence[tuple[object, ...] | None], residuals: Array) -> Iterator[tuple[int, int, float]]:
    """The two rows of each repeated line that differ most, and by how much.

    Both are adjusted to the same marks, so their residuals differ as the observations do, whatever the
    heights of the instruments were.
    """
    groups: dict[object, list[int]] = {}
    for row, line in enumerate(lines):
        if line is not None and np.isfinite(residuals[row]).all():
            groups.setdefault(line, []).append(row)
    for rows in groups.values():
        if len(rows) > 1:
            apart = np.linalg.norm(residuals[rows][:, None] - residuals[rows], axis=2)
            np.fill_diagonal(apart, -1)
            first, second = divmod(int(apart.argmax()), len(rows))
            yield rows[first], rows[second], float(apart[first, second])


def _of_baselines(result: Adjustment) -> Iterator[Closure]:
    if (baselines := result.baselines) is None:
        return
    loops, found = result.loops, result.of_baselines
    for stations, length, size in zip(loops.stations, loops.length.tolist(), loops.misclosure.tolist()):
        if len(stations) > 2:
            yield Closure(loop_name(stations), True, False, length, size)
    ends = list(zip(baselines.from_ids, baselines.to_ids))
    lines = [None if out else tuple(sorted(pair)) for pair, out in zip(ends, found.excluded)]
    signs = np.array([1 if start < end else -1 for start, end in ends])
    for first, second, size in _widest(lines, found.residuals * signs[:, None]):
        length = float(np.linalg.norm(baselines.vectors[first]))
        yield Closure(f"{found.labels[first]} / {found.labels[second]}", False, False, length, size)


def _of_observations(result: Adjustment) -> Iterator[Closure]:
    if (rows := result.observations) is None:
        return
    for loop in result.levelling.loops:
        yield Closure(loop_name(loop.stations), True, True, float(loop.length), abs(loop.value))
    found, levelled = result.of_observations, rows.kinds == LEVELLED
    ends = list(zip(rows.from_ids, rows.to_ids))
    used = (levelled | np.isin(rows.kinds, DISTANCES)) & ~found.excluded
    lines = [
        (kind, *sorted(pair)) if use and pair[0] != pair[1] else None
        for kind, pair, use in zip(rows.types, ends, used)
    ]
    signs = np.where(levelled & np.array([start > end for start, end in ends]), -1, 1)
    lengths = np.where(levelled, rows.lengths, rows.values)
    for first, second, size in _widest(lines, (found.residuals * signs)[:, None]):
        name = f"{found.labels[first]} / {found.labels[second]}"
        yield Closure(name, False, bool(levelled[first]), float(lengths[[first, second]].mean()), size)


def _warn_of_gaps(check: ToleranceCheck) -> None:
    """A tolerance that met nothing must not pass for one that was kept."""
    mm, ppm, km = check.tolerances
    meant = [item for item in check.closures if item.levelled or mm is not None or ppm is not None]
    if unknown := [item.name for item in meant if math.isnan(item.allowed)]:
        sentence = tr(
            "These levelling lines have no length, so their tolerance is not known: {names}. Fill in the "
            "field 'length'.",
            names=listed(unknown),
        )
        feedback.warn("tolerance_unchecked", sentence, unknown)
    elif not meant:
        sentence = tr(
            "There is no loop and no repeated observation to which the tolerance applies, so nothing was "
            "checked against it. TOLERANCE_KM is for levelling, and TOLERANCE_MM for baselines and distances."
        )
        feedback.warn("tolerance_unchecked", sentence)
    if any(value and value < _METRES_TYPED for value in (mm, km)):
        sentence = tr(
            "The tolerances are in millimetres, and one is under 0.1. For metres, multiply by 1000."
        )
        feedback.warn("tolerance_unit", sentence)


@public
def check_tolerances(
    adjustment: Adjustment,
    *,
    tolerance_mm: float | None = None,
    tolerance_ppm: float | None = None,
    tolerance_km: float | None = None,
) -> ToleranceCheck:
    """Check an adjustment's loops, and its repeated baselines, distances and levelling lines.

    Args:
        tolerance_mm, tolerance_ppm: the misclosure may be so many millimetres, plus so many millionths of
            the length of the loop or the line.
        tolerance_km: for levelling, in their place: so many millimetres by the root of the length in km.

    Example:
        >>> from geotls_plugin import Observations, adjust_survey, check_tolerances
        >>> lines = Observations("height_difference", "ABC", "BCA", [1.0, 2.0, -3.005], lengths=300)
        >>> check_tolerances(adjust_survey(lines), tolerance_km=6).over
        []
    """
    limits = Tolerances(tolerance_mm, tolerance_ppm, tolerance_km)
    if not limits.are_given:
        return ToleranceCheck(limits, [])
    if not all(value is None or 0 <= value < math.inf for value in limits):
        raise GeoTLSError(tr("A tolerance must be 0 or more."))
    closures = [
        item._replace(allowed=limits.allowed(item.length, levelled=item.levelled))
        for item in (*_of_baselines(adjustment), *_of_observations(adjustment))
    ]
    check = ToleranceCheck(limits, closures)
    _warn_of_gaps(check)
    if check.over:
        feedback.warn("over_tolerance", check.verdict(), check.over)
    return check
