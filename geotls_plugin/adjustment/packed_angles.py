"""Angles as calculators and data collectors write them: 152.06454 for 152°06′45.4″."""

from __future__ import annotations

import numpy as np

from ..numerics.linalg import Array

# Two digits of a decimal angle stay below 60 with a chance of 0.6. Seven angles have 14 such pairs, and
# 0.6¹⁴ is less than 0.001.
_FEWEST = 7


def _parts(values: Array) -> tuple[Array, Array, Array]:
    """Degrees, minutes and seconds. The rounding keeps 10.3 from becoming 10°29′100″."""
    degrees, rest = np.divmod(np.round(np.abs(values) * 1e4, 6), 1e4)
    minutes, seconds = np.divmod(rest, 100)
    return degrees, minutes, seconds


def unpacked(values: Array) -> Array:
    """Decimal degrees; NaN where the minutes or the seconds are past 60."""
    degrees, minutes, seconds = _parts(values)
    decimal = np.sign(values) * (degrees + minutes / 60 + seconds / 3600)
    return np.where((minutes < 60) & (seconds <= 60), decimal, np.nan)


def look_packed(values: Array) -> bool:
    """Whether so many angles all have minutes and seconds that chance does not explain it.

    Rounds repeat an angle and level sights lie close together, so each whole degree counts once. A round
    number, such as 45.5, does not count.
    """
    degrees, _, seconds = _parts(values)
    return len(np.unique(degrees[seconds > 0])) >= _FEWEST and bool(np.isfinite(unpacked(values)).all())
