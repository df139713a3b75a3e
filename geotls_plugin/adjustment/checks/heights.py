"""Mistakes that spoil the heights although the observations may fit each other perfectly."""

from __future__ import annotations

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ..observations import LEVELLED, SLOPE, ZENITH
from ..result import Adjustment

_FAR_TOO_LARGE = 25.0  # a variance factor at which missing heights are worth naming
_TALLEST = 15.0  # metres: no tripod or pole is, while 15 cm or 15 mm is less than any
_LEAST_RELIEF = 0.1  # metres between the given heights, below which they are only placeholders
_OTHER_SCALE = 0.5
_CLOSE_FIT = 0.1  # the scatter about the fitted scale, as a share of the given heights' own


def check_setup_heights(result: Adjustment) -> None:
    """An empty hi or ht counts as 0. That is right for a free station or a prism that is its own mark.

    It is told at a point that has a height on another row, and at a station of known height whose targets
    have theirs. A table with none at all is told only if it fits badly.
    """
    network = result.network
    sighted = network.of(SLOPE, ZENITH)
    hi, ht = network.column("hi")[sighted], network.column("ht")[sighted]
    points, heights = np.append(network.starts[sighted], network.ends[sighted]), np.append(hi, ht)
    raised = np.nan_to_num(heights) != 0
    doubted = np.isin(points, points[raised])
    if raised.any():
        doubted[: len(hi)] |= result.control.anchored[points[: len(hi)], 2]
    elif result.variance_factor > _FAR_TOO_LARGE and network.has(ZENITH):
        doubted[: len(hi)] = True
    if (lacking := np.unique(points[doubted & np.isnan(heights)])).size:
        feedback.warn(
            "setup_height_missing",
            tr(
                "Sights from or to {ids} have no instrument or target height, which is taken as 0. Fill in "
                "hi and ht on each zenith angle and slope distance, with 0 where that is meant.",
                ids=network.named(lacking),
            ),
            network.ids_of(lacking),
        )


def check_height_unit(result: Adjustment) -> None:
    network = result.network
    heights = np.abs(np.nan_to_num([network.column("hi"), network.column("ht")]))
    tall = (heights > _TALLEST) & network.of(SLOPE, ZENITH, LEVELLED)
    if tall.any():
        points = np.unique(np.array([network.starts, network.ends])[tall])
        feedback.warn(
            "setup_height_unit",
            tr(
                "Instruments or targets at {ids} stand up to {height:g} m above their marks. If hi and ht "
                "are in millimetres or centimetres, give them in metres.",
                ids=network.named(points),
                height=heights[tall].max(),
            ),
            network.ids_of(points),
        )


def check_levelled_heights(result: Adjustment) -> None:
    """Levelling with the wrong sign or unit closes its loops all the same. Only given heights show it."""
    network, given = result.network, result.control.given[:, 2]
    points = np.unique(network.points_of(network.of(LEVELLED)))
    points = points[~np.isnan(given[points])]
    if len(points) < 3 or np.ptp(given[points]) < _LEAST_RELIEF:
        return
    stated, found = (part - part.mean() for part in (given[points], result.solution.coordinates[points, 2]))
    factor = float(stated @ found / (stated @ stated))  # found = factor · stated
    fits = np.linalg.norm(found - factor * stated) < _CLOSE_FIT * np.linalg.norm(found)
    if fits and abs(factor - 1) > _OTHER_SCALE:
        feedback.warn(
            "levelling_scale",
            tr(
                "The levelled height differences are {factor:.3g} times those between the stations' given "
                "heights. Check their sign, which is that of to − from, and the unit of both (a foot is "
                "0.3048 m).",
                factor=factor,
            ),
        )
