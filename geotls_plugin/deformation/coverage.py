"""Which points a verdict does not cover. An all-clear holds only for points that were measured and tested."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..coordinates.matching import find_rows
from ..coordinates.points import Points
from ..numerics.linalg import Array

_COINCIDENCE = (
    1e-3  # the chance that any measured point of a survey repeats its coordinates to the last digit
)


class Coverage(NamedTuple):
    """Lists of ids.

    Attributes:
        missing: measured before, and not at the latest time.
        new: measured too seldom for a result.
        copied: their latest coordinates repeat the earlier ones, so they were held fixed or not measured.
        references: the reference points that the user named.
        reference_moved: those of them that were left out of the datum.
    """

    missing: Sequence[str] = ()
    new: Sequence[str] = ()
    copied: Sequence[str] = ()
    references: Sequence[str] = ()
    reference_moved: Sequence[str] = ()


def only_in(points: Points, common: Array) -> list[str]:
    """The ids of the rows that are not among ``common``."""
    return points.named(np.setdiff1d(np.arange(len(points)), common)) if len(common) < len(points) else []


def copied_rows(same: Array, rounding: Array, variances: Array) -> Array:
    """Which of the ``same`` positions (n,) are no coincidence.

    ``rounding`` is the standard deviation of the last digit, and ``variances`` (n, k) are the differences'.
    A difference rounds to 0 with the chance step / (σ√2π) in each coordinate, where step = rounding·√12.
    """
    steps = np.max(rounding) * np.sqrt(12)
    chances = np.minimum(steps / np.sqrt(2 * np.pi * np.maximum(variances, 1e-30)), 1.0).prod(axis=1)
    return same & (chances * len(same) < _COINCIDENCE)


def measured_references(
    named: list[str], compared: Collection[str], seen: Sequence[str], place: str
) -> list[str]:
    """The named references that can be compared. A name that no survey has ``seen`` is refused."""
    find_rows(seen, named, tr("Reference points"), place)
    compared = set(compared)
    lost = [name for name in named if name not in compared]
    if not 0 < len(lost) < len(named):  # with none left, the datum refuses them by name
        return named
    feedback.warn(
        "reference_not_measured",
        tr(
            "The reference points {ids} were surveyed only once, so they are not used. If that is wrong, "
            "check their ids in the other surveys.",
            ids=listed(lost),
        ),
        lost,
    )
    return [name for name in named if name in compared]


def warn_of_gaps(coverage: Coverage) -> None:
    if coverage.missing:
        feedback.warn(
            "missing",
            tr(
                "Not measured in the latest survey: {ids}. Nothing is known of their movement, and a point "
                "is often lost because the ground moved. Look for them, or check their ids.",
                ids=listed(coverage.missing, 30),
            ),
            coverage.missing,
        )
    if coverage.reference_moved:
        feedback.warn(
            "reference_moved",
            tr(
                "These reference points do not agree with the others, and were left out of the datum: {ids}. "
                "Inspect their marks, and take them off the list if they have moved.",
                ids=listed(coverage.reference_moved, 30),
            ),
            coverage.reference_moved,
        )


def warn_of_lone_points(absorbed: Sequence[str], coverage: Coverage) -> None:
    """Of the points that the datum of their latest campaign ``absorbed``, unless the user named them."""
    if lone := [name for name in absorbed if name not in coverage.references]:
        feedback.warn(
            "measured_alone",
            tr(
                "The latest campaign of {ids} has too few other points, so its datum takes up whatever they "
                "did. Measure reference points with them or, if a campaign lasts several days, set WINDOW.",
                ids=listed(lone, 30),
            ),
            lone,
        )
