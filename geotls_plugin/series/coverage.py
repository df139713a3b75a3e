"""The points of a series analysis that no all-clear covers, and the warnings that name them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..common import feedback
from ..common.dates import iso_text
from ..common.i18n import listed, tr
from ..deformation.coverage import Coverage
from .epochs import Epochs
from .gaps import patience
from .track import Track


def coverage_of(
    given: Epochs, measured: Epochs, gaps: Mapping[str, float], tracks: Mapping[str, Track], recent: float
) -> Coverage:
    """Of the ``given`` epochs some were really ``measured``. ``gaps`` are those of a ``Log``."""
    newest = max([float(given.days.max()), *gaps.values()])
    waits = {name: patience(track.days, recent) for name, track in tracks.items()}
    usual = float(np.median(list(waits.values())))
    ends = dict.fromkeys([*given.ids, *gaps], -np.inf)
    ends.update(
        (name, measured.days[measured.of(row)].max(initial=-np.inf)) for row, name in enumerate(given.ids)
    )
    ends.update((name, track.days[-1]) for name, track in tracks.items())
    missing = {name: end for name, end in ends.items() if newest - end >= waits.get(name, usual)}
    if missing:
        since = (f"{name} ({iso_text(end)})" if np.isfinite(end) else name for name, end in missing.items())
        feedback.warn(
            "missing",
            tr(
                "The series runs to {date}, but these points were last measured earlier: {ids}. Nothing is "
                "known of their movement since, and a point is often lost because the ground moved. Look for "
                "them, or check their ids.",
                date=iso_text(newest),
                ids=listed(since, 30),
            ),
            missing,
        )
    return Coverage(
        missing=list(missing),
        new=[name for name in ends if name not in tracks and name not in missing],
        copied=[name for name, track in tracks.items() if not track.offsets.any()],
    )


def warn_of_unsteady(ids: Sequence[str], dropped: bool) -> None:
    """Of the named reference points that do not hold still."""
    if ids and dropped:
        feedback.warn(
            "reference_moved",
            tr(
                "These reference points do not hold still, and were left out of the datum: {ids}. Their "
                "movement is in the results, like that of any other point.",
                ids=listed(ids, 200),
            ),
            ids,
        )
    elif ids:
        feedback.warn(
            "reference_moved",
            tr(
                "These reference points do not hold still in the coordinates as they are: {ids}. If the "
                "instrument drifts, choose a datum that takes that out.",
                ids=listed(ids, 200),
            ),
            ids,
        )
