"""What a series was too short for, and what in it needs a human look."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable

import numpy as np

from ..common import feedback
from ..common.dates import DAYS_PER_YEAR, iso_text
from ..common.i18n import decimal, listed, tr
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .bins import usual_interval
from .choices import FEWEST_RECENT, SEASON_YEARS, Settings
from .input_checks import warn_of_mistakes
from .screening import MOST_STEPS
from .spikes import FEWEST_EPOCHS, usual_scatter
from .track import Track

_MANY_SPIKES = 0.1  # of the epochs
_STRETCHED = 1.5  # times the days that were asked for
_FAR, _LEAST_WAY = 10.0, 0.005  # times the scatter, and metres
_END_EPOCHS = 5
_FEWEST_JERKS, _ONE_WAY = 3, 0.7  # steps, and the length of their mean unit vector
_MOST_NAMED = 30
Those = Callable[[Callable[[Track], object]], list[str]]


def _named(ids: Iterable[str]) -> str:
    return listed(ids, _MOST_NAMED)


def _is_short(track: Track) -> bool:
    return bool(track.days[-1] - track.days[0] < SEASON_YEARS * DAYS_PER_YEAR)


def _is_stretched(track: Track, recent: float) -> bool:
    """Whether the latest velocity had to reach far back for its epochs."""
    return track.latest is not None and track.terms.last - track.latest_from > _STRETCHED * recent


def _is_sparse(track: Track, recent: float) -> bool:
    return (FEWEST_RECENT - 1) * usual_interval(track.days) > recent


def is_seldom_now(track: Track, recent: float) -> bool:
    """Whether a dense series has lately been measured only now and then."""
    return _is_stretched(track, recent) and not _is_sparse(track, recent)


def out_of_date(tracks: Sequence[Track], recent: float) -> Array:
    """(n,): the series that have ended, or are seldom measured now."""
    newest = max(track.days[-1] for track in tracks)
    return np.array([track.days[-1] < newest - recent or is_seldom_now(track, recent) for track in tracks])


def _of_length(those: Those, settings: Settings) -> None:
    if ids := those(lambda track: len(track.days) < FEWEST_EPOCHS):
        feedback.warn(
            "few_epochs",
            tr(
                "With fewer than {least} epochs, a series is too short to find spikes and steps, and its "
                "noise is poorly known: {ids}. For a few campaigns of known precision, use 'Estimate "
                "velocities'.",
                least=FEWEST_EPOCHS,
                ids=_named(ids),
            ),
            ids,
        )
    if settings.seasonal == "never":
        return
    if ids := those(lambda track: _is_short(track) and not track.terms.seasonal):
        feedback.warn(
            "short_for_season",
            tr(
                "Under {years:g} years, a series is too short to tell an annual swing from a velocity: "
                "{ids}. No seasonal terms were fitted, so a season may show as movement. If the site has "
                "none, set SEASONAL to never.",
                years=SEASON_YEARS,
                ids=_named(ids),
            ),
            ids,
        )
    if ids := those(lambda track: _is_short(track) and track.terms.seasonal):
        feedback.warn(
            "short_for_season",
            tr(
                "Seasonal terms were fitted as asked, but under {years:g} years a series is too short to "
                "tell them well from a velocity: {ids}. Both are uncertain.",
                years=SEASON_YEARS,
                ids=_named(ids),
            ),
            ids,
        )
    if ids := those(lambda track: not _is_short(track) and not track.terms.seasonal):
        feedback.warn(
            "short_for_season",
            tr(
                "The epochs are too few, or cover too little of the year, for seasonal terms: {ids}. None "
                "were fitted, so a season may show as movement.",
                ids=_named(ids),
            ),
            ids,
        )


def _of_latest_days(those: Those, settings: Settings) -> None:
    if ids := those(lambda track: track.latest is None):
        feedback.warn(
            "speeding_untested",
            tr(
                "The series is too short to compare its latest {days:g} days with earlier ones: {ids}. The "
                "latest velocity is that of the whole series, and speeding is not tested. Lower RECENT.",
                days=settings.recent,
                ids=_named(ids),
            ),
            ids,
        )
    if ids := those(
        lambda track: _is_stretched(track, settings.recent) and _is_sparse(track, settings.recent)
    ):
        feedback.warn(
            "recent_too_short",
            tr(
                "The latest {days:g} days have fewer than {least} epochs, so the latest velocity is taken "
                "over a longer time: {ids}. Raise RECENT.",
                days=settings.recent,
                least=FEWEST_RECENT,
                ids=_named(ids),
            ),
            ids,
        )
    if ids := those(lambda track: not track.used[-1]):
        feedback.warn(
            "late_spike",
            tr(
                "The latest position is far from those before it, and was set aside: {ids}. So few epochs "
                "cannot tell a blunder from a sudden movement. Look at the point, or measure it again.",
                ids=_named(ids),
            ),
            ids,
        )


def _is_jerky(track: Track) -> bool:
    """Many found steps, or a few that all go one way."""
    sizes = np.array([step.size.values for step in track.steps if not step.known])
    if len(sizes) < _FEWEST_JERKS:
        return False
    directions = sizes / np.linalg.norm(sizes, axis=1)[:, None]
    return len(sizes) > MOST_STEPS / 4 or bool(np.linalg.norm(directions.mean(axis=0)) > _ONE_WAY)


def _of_screening(those: Those) -> None:
    if ids := those(lambda track: np.mean(~track.used) > _MANY_SPIKES and np.sum(~track.used) > 3):
        feedback.warn(
            "many_spikes",
            tr(
                "More than a tenth of the epochs were set aside as spikes: {ids}. Look at the series: the "
                "point may move faster than it is measured, or two targets may share one id.",
                ids=_named(ids),
            ),
            ids,
        )
    if ids := those(_is_jerky):
        feedback.warn(
            "many_steps",
            tr(
                "Many steps were found, and a velocity leaves its steps out: {ids}. If the point really "
                "moves in jerks, turn FIND_STEPS off to count them as movement.",
                ids=_named(ids),
            ),
            ids,
        )


def _with_size(name: str, metres: float) -> str:
    return f"{name} ({decimal(1e3 * metres, '.1f')} mm)"


def _of_late_steps(ids: Sequence[str], tracks: Sequence[Track], settings: Settings) -> None:
    late = [(name, step) for name, track in zip(ids, tracks) for step in track.late_steps(settings.recent)]
    if late:
        feedback.warn(
            "late_step",
            tr(
                "A step was found in the latest days: {steps}. It is no part of a velocity, and raises no "
                "alarm. Find out whether the ground moved. If the equipment did, add it to the known steps.",
                steps=_named(
                    _with_size(f"{name}@{iso_text(step.day)}", step.size.length) for name, step in late
                ),
            ),
            dict.fromkeys(name for name, _ in late),
        )


def _way_travelled(track: Track) -> float:
    """From the first epochs to the last, without season and steps; 0 unless it is far beyond the scatter."""
    days, offsets = track.days[track.used], track.offsets[track.used]
    if len(days) < FEWEST_EPOCHS:
        return 0.0
    residuals = offsets - track.model(days)
    way = track.velocity.values * (days[-1] - days[0]) / DAYS_PER_YEAR
    way = way + np.median(residuals[-_END_EPOCHS:], axis=0) - np.median(residuals[:_END_EPOCHS], axis=0)
    far = np.abs(way) > _LEAST_WAY
    is_far = far.any() and (far & (np.abs(way) > _FAR * usual_scatter(days, offsets))).any()
    return float(np.linalg.norm(way)) if is_far else 0.0


def _of_episodes(ids: Sequence[str], tracks: Sequence[Track], alpha: float) -> None:
    """One slide in quiet years looks like a random walk, under which its mean velocity is not significant."""
    ways = {
        name: _way_travelled(track)
        for name, track in zip(ids, tracks)
        if not (track.velocity.exceeds(alpha) or track.speeding)
    }
    if far := [name for name, way in ways.items() if way]:
        feedback.warn(
            "episodes",
            tr(
                "These points ended far from where they began, but too unevenly for a velocity to be "
                "significant: {ids}. Look at their series: they may move in episodes.",
                ids=_named(_with_size(name, ways[name]) for name in far),
            ),
            far,
        )


def warn_of_doubts(points: Points, tracks: Sequence[Track], settings: Settings) -> None:
    """One warning for each kind of doubt, with the points that it concerns."""
    ids = points.ids

    def those(test: Callable[[Track], object]) -> list[str]:
        return [name for name, track in zip(ids, tracks) if test(track)]

    warn_of_mistakes(points, tracks)
    _of_length(those, settings)
    _of_latest_days(those, settings)
    _of_late_steps(ids, tracks, settings)
    _of_episodes(ids, tracks, settings.alpha)
    _of_screening(those)
    if any(track.daily is not None for track in tracks):
        feedback.info(
            tr("There are several epochs a day, so the mean swing with the time of day was taken out.")
        )
    if (old := out_of_date(tracks, settings.recent)).any():
        feedback.info(
            tr(
                "These series have few epochs or none in the newest {days:g} days, so their latest velocity "
                "is not today's: {ids}.",
                days=settings.recent,
                ids=_named(points.named(old)),
            )
        )
