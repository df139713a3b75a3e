"""What GNSS receivers reach in one observation, and how often a baseline has to be observed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..numerics.linalg import Array

# Metres. The best static receivers are specified at 2.5 to 3 mm, and none does better than this in every
# component.
BEST_REACHABLE = 0.002
_FINEST_SPECIFIED = 0.1  # millimetres, below which metres were typed
MOST_REPEATS = 1_000_000


@dataclass(frozen=True)
class Receiver:
    """The standard deviation of each component of a baseline: ``mm`` plus ``ppm`` of its length."""

    mm: float
    ppm: float

    def __post_init__(self) -> None:
        if not (0 <= self.mm < np.inf and 0 <= self.ppm < np.inf):
            raise GeoTLSError(tr("RECEIVER_MM and RECEIVER_PPM must be 0 or more."))
        if 0 < self.mm < _FINEST_SPECIFIED:
            feedback.warn(
                "receiver_unit",
                tr(
                    "RECEIVER_MM is in millimetres, and is {value:g}, which no receiver reaches. For metres, "
                    "multiply it by 1000.",
                    value=self.mm,
                ),
            )

    def sigmas(self, lengths: Array) -> Array:
        """Of one observation, in metres."""
        return self.mm * 1e-3 + self.ppm * 1e-6 * lengths

    def repeats(self, lengths: Array, wanted: Array) -> Array:
        """The least n for which the mean of n observations, with σ/√n, reaches the ``wanted`` deviation."""
        needed = (self.sigmas(lengths) / wanted) ** 2
        return np.ceil(np.clip(needed.round(9), 1, MOST_REPEATS)).astype(int)


def checked_repeats(repeats: ArrayLike | None, count: int) -> Array:
    """How often each of ``count`` baselines is observed: once where nothing is said."""
    try:
        values = np.broadcast_to(np.asarray(np.nan if repeats is None else repeats, dtype=float), (count,))
    except (TypeError, ValueError):
        values = np.zeros(count)
    values = np.where(np.isnan(values), 1, values)
    if not ((values >= 1) & (values <= MOST_REPEATS) & (values == values.round())).all():
        raise GeoTLSError(tr("The repeats must be a whole number from 1 up for each baseline. Correct them."))
    return values.astype(int)
