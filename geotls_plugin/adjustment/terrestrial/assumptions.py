"""What an adjustment had to assume of its coordinates: their north, their height and their unit."""

from __future__ import annotations

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...coordinates.crs.systems import facts_of
from ..observations import AZIMUTH, DISTANCES, LEVELLED
from .attempts import Settings
from .result import TerrestrialAdjustment


def _tell_of_north(result: TerrestrialAdjustment, placed: int) -> None:
    network = result.network
    # With one fixed station, the datum's own warning says so.
    if (
        network.observed[:, 0].any()
        and placed < 2
        and not (network.has(AZIMUTH) or result.control.anchored.any())
    ):
        feedback.warn(
            "uncoded",
            tr(
                "Fewer than two stations have a position, so the network's orientation is arbitrary: its "
                "east and north are not the map's. Lengths and tests are not affected. Give rough "
                "coordinates of two stations, or an azimuth."
            ),
        )


def _tell_of_height(result: TerrestrialAdjustment, settings: Settings, placed: int) -> None:
    control = result.control
    no_height = np.isnan(control.given[:, 2]).all()
    if no_height and result.network.observed[:, 2].any():
        feedback.info(tr("No station has a height, so the heights count from an arbitrary level."))
    if not (result.solution.problem.earth.globe and result.network.has(*DISTANCES)):
        return
    if control.frame.globe is None:
        feedback.info(
            tr(
                "With no map projection, the coordinates are true to scale at the height {height:.1f} m.",
                height=result.site_height,
            )
        )
    elif no_height and settings.site_height is None:
        scale_is_checked = placed > 2 or control.anchored[:, 0].sum() > 1
        feedback.warn_or_note(
            not scale_is_checked,
            "uncoded",
            tr(
                "No height is given, so the distances are reduced as if measured at sea level. Each 100 m of "
                "height makes them 16 ppm too long: give SITE_HEIGHT."
            ),
        )


def _tell_of_unit(result: TerrestrialAdjustment) -> None:
    network, facts = result.network, facts_of(result.control.frame.crs)
    in_other_unit = (network.of(*DISTANCES) & (facts.unit != 1)) | (
        network.of(LEVELLED) & (abs(facts.height_unit) != 1)
    )
    if (in_other_unit & network.observations.unitless[network.rows]).any():
        feedback.warn(
            "uncoded",
            tr(
                "The stations are not in metres, but observations with no unit are taken as metres. Give "
                "their unit: m, ft or usft."
            ),
        )


def tell_of_frame(result: TerrestrialAdjustment, settings: Settings) -> None:
    placed = int((~np.isnan(result.control.given[:, 0]) & result.network.observed[:, 0]).sum())
    _tell_of_north(result, placed)
    _tell_of_height(result, settings, placed)
    _tell_of_unit(result)
