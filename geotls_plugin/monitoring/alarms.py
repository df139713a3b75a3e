"""Warning and alarm limits on the size of a movement."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Union

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..common.public import Warned, public
from ..coordinates.points import Points, id_text
from ..deformation.motion import Motion
from ..numerics.linalg import Array

WITHIN, WARNING, ALARM = 0, 1, 2
Limit = Union[float, Mapping[str, float], None]

_ROUNDING = 1e-8  # metres: a difference of coordinates that is 0.02 on paper is at a limit of 0.02
_LIKELY_MILLIMETRES = 1.0  # a limit from here up, of which no point reaches a tenth, was meant in mm


@dataclass(frozen=True, eq=False)
class Alarms(Warned):
    """Each point's movement against its limits, in metres or metres a year. NaN is no limit.

    Attributes:
        sizes: (n,), what the limits were applied to.
        warning_limits, alarm_limits: (n,).
    """

    points: Points
    sizes: Array
    warning_limits: Array
    alarm_limits: Array

    @property
    def has_limits(self) -> bool:
        return not (np.isnan(self.warning_limits).all() and np.isnan(self.alarm_limits).all())

    @property
    def alarm(self) -> Array:
        """(n,): 0, 1 at or over the warning limit, or 2 at or over the alarm limit."""
        reached = self.sizes + _ROUNDING
        return np.select([reached >= self.alarm_limits, reached >= self.warning_limits], [ALARM, WARNING])

    @property
    def alarms(self) -> list[str]:
        """The ids of the points at or over the alarm limit."""
        return self.points.named(self.alarm == ALARM)

    @property
    def warned(self) -> list[str]:
        """The ids of the points at or over the warning limit, but under the alarm limit."""
        return self.points.named(self.alarm == WARNING)


def _per_point(limit: Limit, points: Points, name: str) -> Array:
    if isinstance(limit, Mapping):
        by_id = {id_text(key): value for key, value in limit.items()}
        limits = np.array([by_id.get(key, np.nan) for key in points.ids], float)
        if unknown := sorted(by_id.keys() - set(points.ids)):
            feedback.warn(
                "uncoded",
                tr(
                    "There is a limit for {ids}, but no result. Those points are not watched: check their "
                    "ids, and that they were surveyed each time.",
                    ids=listed(unknown),
                ),
            )
    else:
        limits = np.full(len(points), np.nan if limit is None else limit, float)
    if (bad := (limits <= 0) | np.isinf(limits)).any():
        raise GeoTLSError(
            tr(
                "{name} must be greater than 0, but is {value:g} at {ids}. It is the length of a movement in "
                "any direction; leave it empty for no limit.",
                name=name,
                value=limits[bad][0],
                ids=listed(points.named(bad), 5),
            )
        )
    return limits


def _check(result: Alarms) -> None:
    points, lowest = result.points, np.fmin(result.warning_limits, result.alarm_limits)
    if (crossed := result.warning_limits > result.alarm_limits).any():
        raise GeoTLSError(
            tr(
                "The warning limit is above the alarm limit at {ids}. Exchange them, or check their units.",
                ids=listed(points.named(crossed), 5),
            )
        )
    largest = np.nan_to_num(result.sizes).max()
    if (doubtful := (lowest >= _LIKELY_MILLIMETRES) & (lowest > 10 * largest)).any():
        feedback.warn(
            "uncoded",
            tr(
                "A limit of {value:g} is taken as {value:g} m, far above any movement here. If you meant "
                "millimetres, give {metres:g}.",
                value=lowest[doubtful][0],
                metres=lowest[doubtful][0] / 1000,
            ),
        )


@public
def check_limits(result: Motion, *, warning_limit: Limit = None, alarm_limit: Limit = None) -> Alarms:
    """Compare the length of each point's movement with its limits, whether or not it is significant.

    Args:
        result: displacements, velocities or a series. In a series the latest velocity is compared.
        warning_limit, alarm_limit: in metres, or metres a year: one number, or a number by id.

    Returns:
        ``Alarms``, with each point's level in ``alarm`` and the ids over the alarm limit in ``alarms``.

    Example:
        >>> from geotls_plugin import Points, analyze_deformation, check_limits
        >>> first = Points([10.0, 20.0, 30.0, 40.0, 50.0], "ABCDE", 0.001)
        >>> second = Points([10.0, 20.0, 30.0, 39.985, 49.96], "ABCDE", 0.001)
        >>> moves = analyze_deformation(first, second, reference=["A", "B", "C"], datum="translation")
        >>> levels = check_limits(moves, warning_limit=0.01, alarm_limit={"D": 0.03, "E": 0.03})
        >>> levels.warned, levels.alarms
        (['D'], ['E'])
    """
    alarms = Alarms(
        points=result.points,
        sizes=result.v_recent if hasattr(result, "v_recent") else result.lengths,
        warning_limits=_per_point(warning_limit, result.points, "WARNING_LIMIT"),
        alarm_limits=_per_point(alarm_limit, result.points, "ALARM_LIMIT"),
    )
    _check(alarms)
    if alarms.has_limits and hasattr(result, "warn_of_limits"):
        result.warn_of_limits(alarms.alarm)
    return alarms
