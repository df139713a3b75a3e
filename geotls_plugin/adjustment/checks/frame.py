"""What an adjustment had to assume of its coordinates: their north, their height and their unit."""

from __future__ import annotations

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...coordinates.crs.systems import facts_of
from ..kinds.kind import Determines
from ..observations import DISTANCES, LEVELLED
from ..result import Adjustment

_PLANE_REACH = 5_000.0  # metres across a network, beyond which the geoid is no plane to a centimetre
_LEVEL_REACH = 1_000.0  # the same for a geoid with no slope, to a few centimetres


def _tell_of_north(result: Adjustment, placed: int) -> None:
    network = result.network
    # With one fixed station, the datum's own warning says so.
    if (
        network.observed[:, 0].any()
        and placed < 2
        and result.turns_freely
        and not result.control.anchored.any()
    ):
        feedback.warn(
            "orientation_arbitrary",
            tr(
                "Fewer than two stations have a position, so the network's orientation is arbitrary: its "
                "east and north are not the map's. Lengths and tests are not affected. Give rough "
                "coordinates of two stations, or an azimuth."
            ),
        )


def _tell_of_height(result: Adjustment, placed: int) -> None:
    control = result.control
    no_height = np.isnan(control.given[:, 2]).all()
    if no_height and result.network.observed[:, 2].any():
        feedback.info(tr("No station has a height, so the heights count from an arbitrary level."))
    if not (result.is_reduced and result.network.determines(Determines.SCALE)):
        return
    if control.frame.globe is None:
        feedback.info(
            tr(
                "With no map projection, the coordinates are true to scale at the height {height:.1f} m.",
                height=result.site_height,
            )
        )
    elif no_height and result.survey.settings.site_height is None:
        scale_is_checked = (placed > 2 or control.anchored[:, 0].sum() > 1) and not result.network.baselines
        feedback.warn_or_note(
            not scale_is_checked,
            "site_height_missing",
            tr(
                "No height is given, so the distances are reduced as if measured at sea level. Each 100 m of "
                "height makes them 16 ppm too long: give SITE_HEIGHT."
            ),
        )


def _tell_of_unit(result: Adjustment) -> None:
    network, facts = result.network, facts_of(result.control.frame.crs)
    in_other_unit = (network.of(*DISTANCES) & (facts.unit != 1)) | (
        network.of(LEVELLED) & (abs(facts.height_unit) != 1)
    )
    if (in_other_unit & network.column("unitless").astype(bool)).any():
        feedback.warn(
            "unit_assumed",
            tr(
                "The stations are not in metres, but observations with no unit are taken as metres. Give "
                "their unit: m, ft or usft."
            ),
        )


def _tell_of_axes(result: Adjustment) -> None:
    """Of baselines that nothing ties to the Earth."""
    lists = result.control.stations.lists
    if not lists:
        feedback.warn(
            "position_arbitrary",
            tr(
                "No station coordinates were given, so the network's position is arbitrary, and east, north "
                "and up are not known. Give one station's approximate coordinates to place it."
            ),
        )
    elif not result.is_on_earth and result.survey.settings.reduction:
        feedback.warn(
            "local_axes",
            tr(
                "{name} has no CRS and is not geocentric: its axes are taken as the baselines' own.",
                name=lists[0].points.name,
            ),
        )


def _tell_of_geoid(result: Adjustment) -> None:
    """Of baselines beside heights above sea level."""
    control, geoid = result.control, result.control.geoid
    reach = float(np.hypot(*np.ptp(result.solution.coordinates[:, :2], axis=0)))
    if geoid.tilted and reach > _PLANE_REACH:
        feedback.warn(
            "geoid_plane",
            tr(
                "The geoid is estimated as a plane, but the network is {reach:.0f} km across, and heights "
                "may then be off by centimetres. Give a geoid.",
                reach=reach / 1000,
            ),
        )
    elif geoid.orthometric and not (geoid.tilted or control.given_geoid) and reach > _LEVEL_REACH:
        feedback.warn(
            "geoid_level",
            tr(
                "The geoid is taken as level, so the heights above sea level may be off by 5 cm for each "
                "kilometre. Give a geoid, or hold the heights of three stations."
            ),
        )
    if geoid.orthometric and not (geoid.is_known or geoid.raised) and control.anchored[:, 0].sum() > 1:
        feedback.warn(
            "geoid_height",
            tr(
                "The stations' heights are above sea level, but no geoid is given. Each 10 m of its height "
                "makes the baselines misfit the control by 1.6 ppm. Give GEOID or UNDULATION."
            ),
        )


def tell_of_frame(result: Adjustment) -> None:
    if result.network.baselines is not None:
        _tell_of_axes(result)
        if result.control.frame.in_space:
            return
        if result.is_on_earth:
            _tell_of_geoid(result)
    placed = int((~np.isnan(result.control.given[:, 0]) & result.network.observed[:, 0]).sum())
    _tell_of_north(result, placed)
    _tell_of_height(result, placed)
    _tell_of_unit(result)
