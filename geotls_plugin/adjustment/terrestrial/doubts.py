"""The checks of what an adjustment assumes, each of which warns with the cause and the way out."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...common import feedback
from ...common.i18n import listed, tr
from ...numerics.linalg import Array
from ...numerics.statistics import critical
from ..globe import EARTH_RADIUS
from ..observations import DISTANCES, ZENITH
from .attempts import GROSS, MOST_REFRACTION
from .components import LEAST_REDUNDANCY
from .equations import flat_sights
from .height_doubts import check_levelled_heights, check_setup_heights
from .result import TerrestrialAdjustment

_STRICT = 0.001  # the level of these checks, so that good data get no warning
_UNEQUAL = 2.0  # between two types' factors, from which the points' precision is noticeably wrong
_BLUNDERS = 0.3  # the outliers' share of vᵀPv from which they decide the factors
_NO_PRECISION = 10.0  # a factor on the sigmas beyond this, or below its inverse, points to a mistake
_LEAST_PPM = 5.0
_LEAST_STRETCH = 10.0  # standard deviations of a distance, at the edge of a free network
_LEAST_REFRACTION = 0.1
# A datum station is out of place from so many metres, this share of the network's size, and three times the
# other stations' usual offset.
_MOVED_STATION, _MOVED_SHARE = 0.5, 0.002


def _systematic(result: TerrestrialAdjustment, effect: Array) -> float:
    """The size of one more unknown that has this ``effect`` on the observations; 0 unless significant.

    With c the effect and S = P Q_v P, it is −cᵀPv / cᵀSc, and takes (cᵀPv)² / cᵀSc off vᵀPv.
    """
    system = result.solution.system
    effect = np.pad(effect, (0, len(system.residuals) - len(effect)))
    strength = float(effect @ system.sensitivity.times(sparse.csc_matrix(effect[:, None]))[:, 0])
    if result.dof < 2 or strength <= 1e-9 * float(effect @ (system.weights @ effect)):
        return 0.0
    pull = float(effect @ system.multipliers)
    share = pull**2 / strength
    rest = max((system.omega - share) / (result.dof - 1), 1.0)
    return -pull / strength if share / rest > critical(_STRICT, 1, result.dof - 1) else 0.0


def _scale_on_datum(result: TerrestrialAdjustment) -> float:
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
    sigma = np.median(result.solution.problem.sigmas[result.network.of(*DISTANCES)])
    matters = abs(scale) * np.abs(here).max() > _LEAST_STRETCH * sigma
    return scale if matters and scale**2 * spread > critical(_STRICT, 1, dof) * scatter else 0.0


def _check_scale(result: TerrestrialAdjustment) -> None:
    network = result.network
    if result.control.anchored[:, 0].sum() > 1:
        ppm = 1e6 * _systematic(result, network.values * network.of(*DISTANCES))
    else:
        ppm = 1e6 * _scale_on_datum(result)
    if abs(ppm) > _LEAST_PPM:
        feedback.warn(
            "uncoded",
            tr(
                "The distances differ in scale from the stations by {ppm:+.0f} ppm. Check the stations' CRS "
                "and REDUCTION, the height of the site (157 ppm for 1,000 m: SITE_HEIGHT), and the "
                "instrument's atmospheric correction. Distances that are on the grid already need REDUCTION "
                "none.",
                ppm=ppm,
            ),
        )


def _check_refraction(result: TerrestrialAdjustment) -> None:
    network, earth = result.network, result.solution.problem.earth
    level = np.hypot(*flat_sights(network, result.solution.coordinates).T[:2])
    change = _systematic(result, -level / (2 * EARTH_RADIUS) * network.of(ZENITH))
    if _LEAST_REFRACTION < abs(change) < MOST_REFRACTION:
        feedback.warn(
            "uncoded",
            tr(
                "The zenith angles ask for a refraction coefficient of {value:.2f}. Check the heights of "
                "instruments and targets, and REDUCTION; then set REFRACTION to that value.",
                value=(earth.refraction if earth.globe else 1.0) + change,  # a flat Earth is one with k = 1
            ),
        )


def _check_types(result: TerrestrialAdjustment) -> None:
    """Bartlett's test: do all types ask for the same factor?"""
    parts = [part for part in result.components if part.redundancy >= LEAST_REDUNDANCY and part.factor > 0]
    # A blunder would pass for its type's poor precision.
    shares = (result.residuals / result.sigmas)[result.test.outlier] ** 2
    if len(parts) < 2 or result.global_test.closes_exactly or shares.sum() > _BLUNDERS * result.vtpv:
        return
    redundancy = np.array([part.redundancy for part in parts])
    variances = np.array([(part.factor / part.applied) ** 2 for part in parts])
    statistic = redundancy @ np.log(np.average(variances, weights=redundancy) / variances)
    rank = len(parts) - 1
    if statistic / rank > critical(_STRICT, rank) and variances.max() > _UNEQUAL**2 * variances.min():
        feedback.warn(
            "uncoded",
            tr(
                "The types of observation are not weighted alike. Their residuals ask for these multiples of "
                "their sigmas: {factors}. Correct the precision, or switch GROUPS on.",
                factors=listed(
                    tr("{type} × {factor:.2g}", type=part.type, factor=part.factor) for part in parts
                ),
            ),
        )


def _check_applied_factors(result: TerrestrialAdjustment) -> None:
    """Variance components take up any mistake, and the global test then passes."""
    if odd := [part for part in result.components if abs(np.log(part.applied)) > np.log(_NO_PRECISION)]:
        feedback.warn(
            "uncoded",
            tr(
                "GROUPS multiplied the sigmas by {factors}, which is more likely a mistake than the "
                "instrument's precision. Check the units, the heights of instruments and targets, and the "
                "control.",
                factors=listed(
                    tr("{type} × {factor:.2g}", type=part.type, factor=part.applied) for part in odd
                ),
            ),
        )


def _check_datum_stations(result: TerrestrialAdjustment) -> None:
    datum = result.solution.problem.datum
    offsets = np.where(result.network.observed, result.solution.coordinates - result.control.given, np.nan)
    points = datum.points[np.isfinite(offsets[datum.points]).any(axis=1)]
    if len(points) < 3 or result.variance_factor > GROSS:
        return
    lengths = np.linalg.norm(np.nan_to_num(offsets[points]), axis=1)
    least = max(_MOVED_STATION, _MOVED_SHARE * datum.size)
    if (far := lengths > max(least, 3 * np.median(lengths))).any():
        feedback.warn(
            "uncoded",
            tr(
                "The datum stations {ids} lie up to {length:.1f} m from their given coordinates, and so "
                "shift and turn the whole network. Correct them, or name other datum stations.",
                ids=result.network.named(points[far]),
                length=float(lengths.max()),
            ),
        )


def _check_redundancy(result: TerrestrialAdjustment) -> None:
    network = result.network
    unchecked = result.solution.system.cofactors.redundancy[: len(network)] == 0
    if not result.dof:
        feedback.warn(
            "uncoded",
            tr(
                "The network has no redundancy, so no blunder can be found, and the stated precision is not "
                "checked. Add observations."
            ),
        )
    elif unchecked.any():
        # A set of one direction fixes only its own orientation.
        sizes = np.bincount(network.sets + 1)[network.sets + 1]
        harmless = (network.sets >= 0) & (sizes == 1)
        if (unchecked & ~harmless).any():
            feedback.warn(
                "uncoded",
                tr(
                    "Nothing checks these observations, so a blunder in one goes into the coordinates "
                    "unseen: {ids}. Observe their points once more.",
                    ids=listed(network.labels(unchecked & ~harmless)),
                ),
            )


def warn_about(result: TerrestrialAdjustment) -> None:
    result.global_test.warn(
        tr(
            "The stated precision is too good or too poor, or there is a blunder. The report shows which "
            "type."
        )
    )
    if result.outliers:
        feedback.warn("uncoded", result.outlier_finding())
    result.warn_of_inseparable()
    _check_redundancy(result)
    check_setup_heights(result)
    check_levelled_heights(result)
    _check_scale(result)
    _check_refraction(result)
    if result.variance_factor < GROSS:  # else its advice would only hide a mistake
        _check_types(result)
    _check_applied_factors(result)
    _check_datum_stations(result)
    if result.partial_points:
        feedback.warn(
            "uncoded",
            tr(
                "Not all points were observed in the same coordinates, so the adjusted points lack results "
                "of {ids}. These are in the report and in PARTIAL. To have them in one list, adjust the "
                "heights and the positions apart.",
                ids=listed(result.partial_points),
            ),
        )
