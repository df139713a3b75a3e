"""Warning and alarm limits on the size of a movement."""

from __future__ import annotations

import re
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
_ERRORS_IN_A_LIMIT = 1.645  # with fewer σ in it, a point at twice its limit passes in over 5 % of cases
_LIKELY_MILLIMETRES = 1.0  # a limit from here up, of which no point reaches a tenth, was meant in mm
_WITH_UNIT = re.compile(
    r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?) ?(mm|cm|m)?(?: ?/ ?(?:a|y|yr|year|yıl))?"
)
_METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, None: 1.0}


def parse_limit(text: str) -> float | None:
    """The metres in a text such as 0.02, 0,02, 20 mm or 5 mm/year; None if it is no number."""
    found = _WITH_UNIT.fullmatch(" ".join(text.lower().replace("−", "-").split()))
    return float(found[1].replace(",", ".")) * _METRES[found[2]] if found else None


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
    def lowest(self) -> Array:
        return np.fmin(self.warning_limits, self.alarm_limits)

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
    points = result.points
    if (crossed := result.warning_limits > result.alarm_limits).any():
        raise GeoTLSError(
            tr(
                "The warning limit is above the alarm limit at {ids}. Exchange them, or check their units.",
                ids=listed(points.named(crossed), 5),
            )
        )
    warn_of_millimetres(result)


def warn_of_millimetres(result: Alarms) -> None:
    largest, lowest = np.nan_to_num(result.sizes).max(), result.lowest
    if (doubtful := (lowest >= _LIKELY_MILLIMETRES) & (lowest > 10 * largest)).any():
        feedback.warn(
            "limit_in_millimetres",
            tr(
                "A limit of {value:g} is taken as {value:g} m, far above any movement here. If you meant "
                "millimetres, give {metres:g}.",
                value=lowest[doubtful][0],
                metres=lowest[doubtful][0] / 1000,
            ),
        )


def _warn_of_unwatched(result: Motion, alarms: Alarms, limits: list[Limit]) -> None:
    """Of points with a limit that have no result, or one from coordinates that were not measured again."""
    own = {id_text(key) for limit in limits if isinstance(limit, Mapping) for key in limit}
    limited = set(result.points.named(~np.isnan(alarms.lowest)))
    copied = limited.intersection(result.coverage.copied) - set(result.coverage.references)
    if unwatched := sorted(own - set(result.points.ids) - set(result.coverage.new)):
        feedback.warn(
            "limit_unwatched",
            tr(
                "There is a limit for {ids}, but no result. Those points are not watched: check their "
                "ids, and that they were surveyed each time.",
                ids=listed(unwatched),
            ),
            unwatched,
        )
    if copied:
        feedback.warn(
            "limit_unwatched",
            tr(
                "The coordinates of {ids} repeat the earlier ones to the last digit, so their limit watches "
                "nothing. Measure them again or, if they are control that was held, name them in REFERENCE.",
                ids=listed(sorted(copied)),
            ),
            sorted(copied),
        )


def _warn_if_too_fine(result: Motion, alarms: Alarms) -> None:
    """Of points that seem within their limit, though a movement of twice the limit could look like that."""
    limits = np.fmax(alarms.warning_limits, alarms.alarm_limits)
    sigmas = result.watched_sigmas
    if (rough := (alarms.alarm == WITHIN) & (limits < _ERRORS_IN_A_LIMIT * sigmas)).any():
        worst = int(np.where(rough, sigmas, 0.0).argmax())
        feedback.warn(
            "limit_too_fine",
            tr(
                "The survey is too rough for the limit at {ids}: the standard deviation is up to {sigma:.2g} "
                "and the limit {limit:.2g}, so a point could be well over it and not show it. Measure more "
                "precisely, or raise the limit.",
                ids=listed(result.points.named(rough)),
                sigma=sigmas[worst],
                limit=limits[worst],
            ),
            result.points.named(rough),
        )


@public
def check_limits(result: Motion, *, warning_limit: Limit = None, alarm_limit: Limit = None) -> Alarms:
    """Compare the length of each point's movement with its limits, whether or not it is significant.

    Args:
        result: displacements, velocities or a series. In a series the latest velocity is compared. With
            campaigns it is the mean one, or the latest where that is significant.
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
        sizes=result.watched_sizes,
        warning_limits=_per_point(warning_limit, result.points, "WARNING_LIMIT"),
        alarm_limits=_per_point(alarm_limit, result.points, "ALARM_LIMIT"),
    )
    _check(alarms)
    if alarms.has_limits:
        _warn_of_unwatched(result, alarms, [warning_limit, alarm_limit])
        _warn_if_too_fine(result, alarms)
        result.warn_of_limits(alarms.alarm)
    return alarms
