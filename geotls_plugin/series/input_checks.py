"""Likely mistakes in a series' dates and units, which show only once it is analysed."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..coordinates.points import Points
from .spikes import FEWEST_EPOCHS
from .track import Track

_STRAY_EPOCHS = 2
_LIKELY_MILLIMETRES, _LIKELY_DEGREES = 0.2, 3e-6  # metres of scatter, beyond which the unit is in doubt


def _has_stray_date(track: Track) -> bool:
    """An epoch or two that lie further from the others than those last."""
    intervals = np.diff(track.days)
    gap = int(intervals.argmax())
    few = min(gap + 1, len(intervals) - gap) <= _STRAY_EPOCHS
    return few and len(track.days) >= FEWEST_EPOCHS and intervals[gap] > intervals.sum() / 2


def warn_of_mistakes(points: Points, tracks: Sequence[Track]) -> None:
    if ids := [name for name, track in zip(points.ids, tracks) if _has_stray_date(track)]:
        feedback.warn(
            "stray_date",
            tr(
                "The first or last date lies far from all others, and weighs heavily on the velocity: {ids}. "
                "Check its year.",
                ids=listed(ids, 30),
            ),
            ids,
        )
    scatter = np.array([np.linalg.norm(track.noise[:, :2], axis=1).min() for track in tracks])
    if np.median(scatter) > _LIKELY_MILLIMETRES:
        feedback.warn(
            "series_in_millimetres",
            tr(
                "The positions scatter by {metres:.1f} m from one epoch to the next. If the coordinates are "
                "in millimetres, say so in the header, as in 'x (mm)'.",
                metres=float(np.median(scatter)),
            ),
        )
    in_range = points.size > 1 and (np.abs(points.coordinates[:, :2]) <= [360, 90]).all()
    if not points.crs and in_range and scatter.max() < _LIKELY_DEGREES:
        feedback.warn(
            "series_in_degrees",
            tr(
                "The coordinates hardly scatter, and are taken as metres. If they are longitude and "
                "latitude, set their CRS."
            ),
        )
