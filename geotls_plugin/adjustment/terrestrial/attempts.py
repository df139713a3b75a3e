"""Finding the solution although the given approximations may be poor, or saying why there is none."""

from __future__ import annotations

import copy
from dataclasses import dataclass, replace

import numpy as np

from ...common import feedback
from ...common.errors import CancelledError, GeoTLSError
from ...common.i18n import listed, tr
from ...numerics.linalg import Array
from ..globe import Globe
from ..instruments import Instruments
from ..observations import ANGLES, AZIMUTH, DISTANCES, SLOPE, UNITS, ZENITH
from ..packed_angles import unpacked
from .approximate.loci import clearly_worse
from .approximate.plane import fit_similarity
from .approximate.search import approximate, as_complex, observed_shape
from .control import Control, completed
from .datum import find_datum
from .determinacy import require_determined
from .equations import Earth
from .network import Network
from .solution import Problem, Solution, may_fail, robust_fit, solve

GROSS = 400.0  # a variance factor above this is no matter of precision
MOST_REFRACTION = 20.0
_FAR = 0.03  # of the network's size: given coordinates this far off may be in other axes or units
_MOST_NAMED = 8
_OTHER_UNIT = 0.1  # a difference in scale that no projection in use explains


@dataclass(frozen=True)
class Settings:
    instruments: Instruments
    reduce: bool
    refraction: float
    site_height: float | None


def _site_height(network: Network, control: Control, coordinates: Array, settings: Settings) -> float:
    """The height of points that have none, and at which local coordinates are true to scale."""
    if settings.site_height is not None:
        return settings.site_height
    for heights in (control.given[:, 2], coordinates[network.observed[:, 2], 2]):
        if np.isfinite(heights).any():
            return float(np.nanmean(heights))
    return 0.0


def _earth(
    network: Network, control: Control, coordinates: Array, settings: Settings, height: float
) -> Earth:
    north = control.frame.north
    if not (settings.reduce and network.observed[:, 0].any()):
        return Earth(north=north)
    globe = control.frame.globe
    if globe is None and network.has(SLOPE, ZENITH):  # a plane network in local coordinates needs none
        globe = Globe.under_site(coordinates[network.observed[:, 0], :2].mean(axis=0), height)
    return Earth(globe, settings.refraction, north)


def _posed(network: Network, control: Control, start: Array, settings: Settings) -> tuple[Problem, Array]:
    """The problem for these approximations, and the same with no NaN."""
    height = _site_height(network, control, start, settings)
    start = np.where(np.isnan(start), control.given, start)
    start[np.isnan(start[:, 2]), 2] = height
    start = completed(start)
    datum = find_datum(network, control, start)
    require_determined(network, control, datum, start)
    earth = _earth(network, control, start, settings, height)
    sigmas = settings.instruments.sigmas(network, start)
    return Problem(network, control, earth, datum, sigmas, site_height=height), start


def _from_control_alone(
    network: Network, control: Control, settings: Settings, *, careful: bool = False
) -> Array:
    """Approximations that trust no given coordinates but the control's."""
    anchored = control.anchored
    start = approximate(
        network,
        control,
        np.where(anchored, control.given, np.nan),
        settings.site_height or 0.0,
        careful=careful,
    )
    given, found = as_complex(control.given), as_complex(start)
    common = [point for point in given if point in found]
    named = [point for point in common if anchored[point, 0] or point in control.datum]
    common = named if len(named) > 1 else common
    fit = fit_similarity([found[point] for point in common], [given[point] for point in common])
    if fit and anchored[:, 0].sum() < 2:
        turn = 1 if network.has(AZIMUTH) else fit.factor / abs(fit.factor)
        factor = turn * (1 if network.has(*DISTANCES) else abs(fit.factor))
        pivots = [point for point in common if anchored[point, 0]] or common
        shift = np.mean([given[point] - factor * found[point] for point in pivots])
        moved = factor * (start[:, 1] + 1j * start[:, 0]) + shift
        start[:, 0], start[:, 1] = moved.imag, moved.real
    return np.where(anchored, control.given, start)


def _require_same_system(network: Network, control: Control) -> None:
    """Refuse given coordinates that are the observed figure mirrored, or in another unit."""
    given, shape = as_complex(control.given), observed_shape(network, control.given[:, 2])
    here, there = ([part[point] for point in shape if point in given] for part in (shape, given))
    fit, mirrored = fit_similarity(here, there), fit_similarity([z.conjugate() for z in here], there)
    if not (fit and mirrored):
        return
    if mirrored.misfit < _FAR and clearly_worse(fit.misfit, mirrored.misfit):
        raise GeoTLSError(
            tr(
                "The stations are the mirror image of the observed figure. Either x and y are swapped (x "
                "must be east: pick the fields in that order), or the angles run anticlockwise."
            )
        )
    ratio = abs(fit.factor)
    if network.has(*DISTANCES) and abs(np.log(ratio)) > _OTHER_UNIT and fit.misfit < _FAR:
        raise GeoTLSError(
            tr(
                "The stations lie {ratio:.4g} times as far apart as the measured distances say. Check the "
                "unit of both (a metre is 3.281 feet), the stations' CRS, and REDUCTION.",
                ratio=ratio,
            )
        )


def _settled(problem: Problem, start: Array) -> Solution | None:
    with may_fail():
        return solve(problem, start)
    return None


def _is_sound(solution: Solution | None) -> bool:
    return solution is not None and solution.variance_factor < GROSS


def _attempt(network: Network, control: Control, settings: Settings, *, trusting: bool) -> Solution | None:
    """One more try, in silence, whose failure leaves the first one's message standing."""
    with may_fail(), feedback.muted():
        if trusting:
            start = approximate(network, control, control.given, settings.site_height or 0.0)
        else:
            start = _from_control_alone(network, control, settings)
        return solve(*_posed(network, control, start, settings))
    return None


def _require_right_unit(network: Network, control: Control, settings: Settings) -> None:
    """Refuse angles that fit only in another unit."""
    angular = network.of(*ANGLES)
    if not angular.any():
        return
    stated = network.observations.units[network.rows[angular.argmax()]]
    written = network.values / UNITS[stated]
    radians = {unit: written * UNITS[unit] for unit in ("gon", "deg") if unit != stated}
    radians["dms (DDD.MMSS)"] = unpacked(written) * UNITS["deg"]
    for meant, angles in radians.items():
        other = copy.copy(network)
        other.values = np.where(angular, angles, network.values)
        if np.isfinite(other.values).all() and _is_sound(_attempt(other, control, settings, trusting=True)):
            raise network.observations.error(
                tr(
                    "The angles are marked {stated}, but fit only as {meant}. Correct the unit.",
                    stated=stated,
                    meant=meant,
                )
            )


def _is_far(solution: Solution) -> bool:
    offsets = np.nan_to_num(solution.coordinates - solution.problem.control.given)[:, :2]
    return bool(np.abs(offsets).max() > _FAR * solution.problem.datum.size)


def _despite_blunders(problem: Problem, start: Array, settings: Settings) -> Solution:
    """Find the figure that most observations agree on, and solve from there, or name those that do not."""
    network, control = problem.network, problem.control
    fits = [(problem, start, problem.standardised(start))]
    with may_fail():
        fits.append((problem, *robust_fit(problem, start)))
    with may_fail(), feedback.muted():
        careful, start = _posed(
            network, control, _from_control_alone(network, control, settings, careful=True), settings
        )
        fits.append((careful, *robust_fit(careful, start)))
    problem, steady, excess = min(fits, key=lambda fit: np.log1p(fit[2] ** 2).sum())
    if solution := _settled(problem, steady):
        return replace(solution, steady=steady)
    worst = np.argsort(-excess)[:_MOST_NAMED]
    raise GeoTLSError(
        tr(
            "The adjustment does not settle, which means a gross blunder, such as a wrong point name, face "
            "or unit. These observations fit worst: {ids}. Correct them, or name them in EXCLUDE.",
            ids=listed(network.labels(worst[excess[worst] >= excess.max() / 100])),
        )
    )


def find_solution(network: Network, control: Control, settings: Settings) -> Solution:
    """From the given approximations, or else from the observations alone."""
    start = approximate(network, control, control.given, settings.site_height or 0.0)
    feedback.progress(0.2)
    in_plane = network.observed[:, 0]
    doubtful = (~np.isnan(control.given) & ~control.anchored & network.observed)[in_plane].any()
    try:
        problem, start = _posed(network, control, start, settings)
    except CancelledError:
        raise
    except GeoTLSError:
        # Approximations that lie on one line or on each other make a sound network look undetermined.
        if doubtful and (second := _attempt(network, control, settings, trusting=False)):
            return second
        raise
    # Levelling is linear, so whatever stops it is the real cause.
    solution = _settled(problem, start) if in_plane.any() else solve(problem, start)
    if solution and (not in_plane.any() or (_is_sound(solution) and not _is_far(solution))):
        return solution
    _require_same_system(network, control)
    if doubtful and not _is_sound(solution):
        second = _attempt(network, control, settings, trusting=False)
        if second and (solution is None or second.variance_factor < solution.variance_factor / 2):
            feedback.info(tr("The given approximations are too far off, so others were computed."))
            solution = second
    if solution and _is_sound(solution):
        return solution
    _require_right_unit(network, control, settings)
    return _despite_blunders(problem, start, settings)
