"""The checks of what an adjustment assumes. Each is strict, so that good data get no warning."""

from __future__ import annotations

from ...common import feedback
from ...common.i18n import listed, tr
from ..result import Adjustment
from . import control, fit, frame, heights, sessions, systematic


def check_design(result: Adjustment) -> None:
    """What does not depend on the measured values."""
    fit.check_redundancy(result)
    if result.network.baselines is not None:
        sessions.check_setups(result, result.network.baselines)
    if result.partial_points:
        feedback.warn(
            "partial_points",
            tr(
                "Not all points were observed in the same coordinates, so the adjusted points lack results "
                "of {ids}. These are in the report and in PARTIAL. To have them in one list, adjust the "
                "heights and the positions apart.",
                ids=listed(result.partial_points),
            ),
            result.partial_points,
        )


def check_all(result: Adjustment) -> None:
    frame.tell_of_frame(result)
    control.check_epoch(result)
    fit.check_tests(result)
    check_design(result)
    if (baselines := result.network.baselines) is not None:
        baselines.warn_of_frames()
        sessions.check_sessions(result, baselines)
        control.check_misplaced(result)
        control.check_strain(result)
    if len(result.network):
        heights.check_setup_heights(result)
        heights.check_height_unit(result)
        heights.check_levelled_heights(result)
        systematic.check_scale(result)
        systematic.check_refraction(result)
        fit.check_types(result)
        control.check_datum_stations(result)
    fit.check_applied_factors(result)
