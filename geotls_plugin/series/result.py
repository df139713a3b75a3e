"""The result of a series analysis: a tested velocity for each point, and the track that it came from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..common import feedback
from ..common.dates import iso_text
from ..common.i18n import listed, tr
from ..deformation.motion import Motion
from ..numerics.linalg import Array
from ..numerics.statistics import confidence_factor, noncentrality
from .checks import is_seldom_now, out_of_date
from .track import Track
from .trajectory import Estimate


class Event(NamedTuple):
    """A step: its point, its date in ISO form, and (3,) its size and standard deviations in metres."""

    id: str
    date: str
    size: Array
    sigmas: Array
    known: bool
    day: float  # since 1970, with the time of day


@dataclass(frozen=True, eq=False)
class SeriesAnalysis(Motion):
    """Velocities from long series, in metres a year. Arrays have a row for each of ``points``.

    ``local``, ``local_sigmas``, ``moved`` and ``sure`` are those of the mean velocity. Three columns are
    east, north and up, with NaN for a direction that was not analysed.

    Attributes:
        tracks: each point's series, model and noise.
        recent_days: the days over which the latest velocity was asked for.
    """

    tracks: tuple[Track, ...]
    recent_days: float

    @property
    def unsteady_reference(self) -> list[str]:
        """The same as ``reference_moved``."""
        return self.reference_moved

    @property
    def jumped(self) -> list[str]:
        """The ids of the points with a spike at their end or a step in their latest days: the ground may
        have moved, and no velocity shows it."""
        late = [not track.used[-1] or bool(track.late_steps(self.recent_days)) for track in self.tracks]
        return self.points.named(np.array(late))

    @property
    def untested(self) -> list[str]:
        seldom = [is_seldom_now(track, self.recent_days) for track in self.tracks]
        return list(dict.fromkeys([*super().untested, *self.jumped, *self.points.named(np.array(seldom))]))

    def on_three_axes(self, values: Sequence[Array] | Array) -> Array:
        """(m, 3) from (m, k) values of the analysed directions."""
        wide = np.full((len(values), 3), np.nan)
        wide[:, self.site.local_known] = np.reshape(values, (len(values), self.site.dimension))
        return wide

    @cached_property
    def _latest(self) -> list[Estimate]:
        return [track.latest or track.velocity for track in self.tracks]

    @property
    def recent(self) -> Array:
        """(n, 3): the velocity in the latest days; that of the whole series where it is not longer."""
        return self.on_three_axes([latest.values for latest in self._latest])

    @property
    def v_recent(self) -> Array:
        """The length of ``recent``."""
        return np.array([latest.length for latest in self._latest])

    @property
    def v_now(self) -> Array:
        """The speed that an accelerating point has reached at its last epoch; NaN for the others."""
        return np.array([track.acceleration.speed if track.acceleration else np.nan for track in self.tracks])

    @property
    def forecasts(self) -> dict[str, tuple[str, ...]]:
        """By id, the ISO dates of a failure and of its 90 % interval, if the point goes on accelerating.

        A harmless surge can look the same, and no forecast does not mean safe.
        """
        found = zip(self.points.ids, (track.acceleration for track in self.tracks))
        return {name: item.dates for name, item in found if item and item.forecast}

    @property
    def watched_sizes(self) -> Array:
        """``v_recent``, which lags behind a slope that runs away; so ``v_now`` where that is larger."""
        return np.fmax(self.v_recent, self.v_now)

    @property
    def watched_sigmas(self) -> Array:
        return self.v_recent_sigmas

    @property
    def v_recent_sigmas(self) -> Array:
        """The standard deviation of ``v_recent``."""
        return np.array([latest.length_sigma for latest in self._latest])

    @property
    def v_earlier(self) -> Array:
        """The speed that ``v_recent`` is compared with; NaN where the series is too short."""
        return np.array([track.earlier.length if track.earlier else np.nan for track in self.tracks])

    @property
    def is_speeding(self) -> Array:
        return np.array([track.speeding for track in self.tracks])

    @property
    def speeding(self) -> list[str]:
        """The ids of the points that accelerate, or whose latest velocity is significantly above their
        earlier one."""
        return self.points.named(self.is_speeding)

    @property
    def mdd(self) -> Array:
        """The smallest velocity that the test finds in 80 % of cases, in the least precise direction."""
        size, velocities = self.site.dimension, [track.velocity for track in self.tracks]
        limits = [noncentrality(self.alpha, size, max(round(item.dof, 1), 1.0)) for item in velocities]
        return np.sqrt(limits * np.array([item.variances.max() for item in velocities]))

    @property
    def fastest_first(self) -> Array:
        """The rows by speed: the precise mean one, unless the point has sped up or slowed down."""
        bent = np.array([track.is_bent for track in self.tracks])
        speeds = np.where(bent, np.minimum(self.v_recent, self.lengths), self.lengths)
        return np.argsort(-np.where(self.is_speeding, self.watched_sizes, speeds), kind="stable")

    @property
    def amplitudes(self) -> Array:
        """(n, 3): half the annual swing from trough to crest, in metres; NaN where none was fitted."""
        return self.on_three_axes([track.amplitudes for track in self.tracks])

    @cached_property
    def events(self) -> list[Event]:
        """The known and the found steps, point after point."""
        return [
            Event(
                id=name,
                date=iso_text(step.day),
                size=self.on_three_axes([step.size.values])[0],
                sigmas=self.on_three_axes([np.sqrt(step.size.variances)])[0],
                known=step.known,
                day=step.day,
            )
            for name, track in zip(self.points.ids, self.tracks)
            for step in track.steps
        ]

    def warn_of_limits(self, levels: Array) -> None:
        """Say where limits on the latest velocity mislead. ``levels`` is above 0 where one is reached."""
        significant = np.array([latest.exceeds(self.alpha) for latest in self._latest])
        by_chance = (levels > 0) & ~significant & np.isnan(self.v_now)
        if by_chance.any():
            feedback.warn(
                "limit_within_noise",
                tr(
                    "The latest velocity reaches a limit at {ids}, but noise alone can explain it: over "
                    "{days:g} days its standard deviation is up to {sigma:.0f} mm/year. Raise RECENT or the "
                    "limit.",
                    ids=listed(self.points.named(by_chance), 30),
                    days=self.recent_days,
                    sigma=1e3 * self.v_recent_sigmas[by_chance].max(),
                ),
                self.points.named(by_chance),
            )
        if (ended := out_of_date(self.tracks, self.recent_days)).any():
            feedback.warn(
                "limit_unwatched",
                tr(
                    "The limits no longer watch {ids}: their series have few epochs or none in the newest "
                    "{days:g} days. Check why they are not measured.",
                    ids=listed(self.points.named(ended), 30),
                    days=self.recent_days,
                ),
                self.points.named(ended),
            )

    @property
    def confidence(self) -> tuple[Array, float]:
        """As for any motion, but each point's noise has its own degrees of freedom."""
        blocks, factor = super().confidence
        rank = min(self.site.dimension, 2)
        own = np.array([confidence_factor(self.alpha, rank, track.velocity.dof) for track in self.tracks])
        return blocks * ((own / factor) ** 2)[:, None, None], factor
