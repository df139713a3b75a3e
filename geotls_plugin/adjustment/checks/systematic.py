"""Errors that act on all distances or all zenith angles alike: a wrong scale, or a wrong refraction."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...common import feedback
from ...common.i18n import tr
from ...numerics.linalg import Array
from ...numerics.statistics import critical
from ..equations import Part
from ..globe import EARTH_RADIUS
from ..observations import DISTANCES, ZENITH
from ..result import Adjustment
from ..settings import MOST_REFRACTION
from ..variance_factor import STRICT

_LEAST_PPM = 5.0
_LEAST_STRETCH = 10.0  # standard deviations of a distance, at the edge of a free network
_LEAST_REFRACTION = 0.1


def _systematic(result: Adjustment, effect: Array) -> float:
    """The size of one more unknown that has this ``effect`` on the observations; 0 unless significant.

    With c the effect and S = P Q_v P, it is −cᵀPv / cᵀSc, and takes (cᵀPv)² / cᵀSc off vᵀPv.
    """
    system = result.solution.system
    if result.dof < 2 or not effect.any():
        return 0.0
    whole = float(effect @ (system.weights[Part.OBSERVATIONS].matrix @ effect))
    effect = np.pad(effect, (0, len(system.residuals) - len(effect)))
    strength = float(effect @ system.sensitivity(sparse.csc_matrix(effect[:, None]))[:, 0])
    if strength <= 1e-9 * whole:
        return 0.0
    pull = float(effect @ system.multipliers)
    share = pull**2 / strength
    rest = max((system.omega - share) / (result.dof - 1), 1.0)
    return -pull / strength if share / rest > critical(STRICT, 1, result.dof - 1) else 0.0


def _scale_on_datum(result: Adjustment) -> float:
    """A free network's scale against the given positions; 0 unless they are good enough to tell."""
    given = result.control.given[:, :2]
    rows = ~np.isnan(given[:, 0]) & result.network.observed[:, 0]
    if rows.sum() < 3 or not result.network.has(*DISTANCES):
        return 0.0
    # As complex numbers about their centroids, a similarity is one factor: adjusted = factor · given.
    here, there = (
        (xy - xy.mean(axis=0)) @ [1, 1j] for xy in (given[rows], result.solution.coordinates[rows, :2])
    )
    spread, dof = np.vdot(here, here).real, 2 * len(here) - 4
    if not spread:
        return 0.0
    factor = np.vdot(here, there) / spread
    scatter = (np.abs(there - factor * here) ** 2).sum() / dof
    scale = float(abs(factor) - 1)
    sigma = np.median(
        result.solution.problem.weights[Part.OBSERVATIONS].sigmas[result.network.of(*DISTANCES)]
    )
    matters = abs(scale) * np.abs(here).max() > _LEAST_STRETCH * sigma
    return scale if matters and scale**2 * spread > critical(STRICT, 1, dof) * scatter else 0.0


def check_scale(result: Adjustment) -> None:
    network, is_held = result.network, result.control.anchored[:, 0].sum() > 1
    own = (
        1e6 * _systematic(result, network.values * network.of(*DISTANCES))
        if is_held or network.baselines
        else 0.0
    )
    ppm = own if is_held else 1e6 * _scale_on_datum(result)
    if abs(own) > _LEAST_PPM and not is_held:
        feedback.warn(
            "distance_scale",
            tr(
                "The distances differ in scale from the baselines by {ppm:+.0f} ppm. Check the instrument's "
                "atmospheric correction, and that it applied no scale factor.",
                ppm=own,
            ),
        )
    if abs(ppm) > _LEAST_PPM:
        # Local coordinates have the scale that SITE_HEIGHT asks for, whatever the approximations have.
        is_chosen = result.control.frame.globe is None and result.survey.settings.site_height is not None
        feedback.warn_or_note(
            bool(is_held or result.defect or not is_chosen),
            "distance_scale",
            tr(
                "The distances differ in scale from the stations by {ppm:+.0f} ppm. Check the stations' CRS "
                "and REDUCTION, the height of the site (157 ppm for 1,000 m: SITE_HEIGHT), and the "
                "instrument's atmospheric correction. Distances that are on the grid already need REDUCTION "
                "none.",
                ppm=ppm,
            ),
        )


def check_refraction(result: Adjustment) -> None:
    network, earth = result.network, result.solution.problem.earth
    level = np.hypot(
        *(result.solution.coordinates[network.ends] - result.solution.coordinates[network.starts]).T[:2]
    )
    change = _systematic(result, -level / (2 * EARTH_RADIUS) * network.of(ZENITH))
    if _LEAST_REFRACTION < abs(change) < MOST_REFRACTION:
        feedback.warn(
            "refraction",
            tr(
                "The zenith angles ask for a refraction coefficient of {value:.2f}. Check the heights of "
                "instruments and targets, and REDUCTION; then set REFRACTION to that value.",
                value=(earth.refraction if earth.globe else 1.0) + change,  # a flat Earth is one with k = 1
            ),
        )
