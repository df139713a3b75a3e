"""Finding the solution although the given approximations may be poor, or saying why there is none."""

from __future__ import annotations

import copy
from dataclasses import replace

import numpy as np

from ...common import feedback
from ...common.errors import CancelledError, GeoTLSError
from ...common.i18n import listed, tr
from ...numerics.linalg import Array
from ..control import Control
from ..kinds.kind import Determines
from ..network import Network
from ..observations import ANGLES, DISTANCES, UNITS
from ..packed_angles import unpacked
from ..posing import Survey
from ..solve import PLAUSIBLE, Problem, Solution, may_fail, robust_fit, solve
from .chains import along_baselines
from .loci import clearly_worse
from .plane import fit_similarity
from .search import approximate, as_complex, observed_shape

GROSS = 400.0  # a variance factor above this is no matter of precision
_FAR = 0.03  # of the network's size: given coordinates this far off may be in other axes or units
_MOST_NAMED = 8
_OTHER_UNIT = 0.1  # a difference in scale that no projection in use explains


def _from_given(survey: Survey) -> Array:
    network, control = survey.network, survey.control
    if control.frame.in_space:
        return np.where(
            control.fixed, control.given, along_baselines(network, control.given, control.anchored)
        )
    return approximate(network, control, control.given, survey.settings.site_height or 0.0)


def _from_control_alone(survey: Survey, *, careful: bool = False) -> Array:
    """Approximations that trust no given coordinates but the control's."""
    network, control, anchored = survey.network, survey.control, survey.control.anchored
    trusted = np.where(anchored, control.given, np.nan)
    start = approximate(network, control, trusted, survey.settings.site_height or 0.0, careful=careful)
    given, found = as_complex(control.given), as_complex(start)
    common = [point for point in given if point in found]
    named = [point for point in common if anchored[point, 0] or control.datum[point, 0]]
    common = named if len(named) > 1 else common
    fit = fit_similarity([found[point] for point in common], [given[point] for point in common])
    if fit and anchored[:, 0].sum() < 2:
        turn = 1 if network.determines(Determines.ORIENTATION) else fit.factor / abs(fit.factor)
        factor = turn * (1 if network.determines(Determines.SCALE) else abs(fit.factor))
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


def _determined(problem: Problem, start: Array) -> Solution | None:
    """The solution, if the steps settle. A network in which anything can move is refused."""
    solution = _settled(problem, start)
    if solution and _is_sound(solution):
        problem.require_determined(solution.coordinates, solution.system)
        return solution
    problem.require_determined(start)
    # Whatever else stops a linear problem is the real cause.
    return solve(problem, start) if problem.is_linear and not solution else solution


def _attempt(survey: Survey, *, trusting: bool) -> Solution | None:
    """One more try, in silence, whose failure leaves the first one's message standing."""
    with may_fail(), feedback.muted():
        return _determined(*survey.posed(_from_given(survey) if trusting else _from_control_alone(survey)))
    return None


def _require_right_unit(survey: Survey) -> None:
    """Refuse angles that fit only in another unit."""
    network = survey.network
    angular = network.of(*ANGLES)
    if network.observations is None or not angular.any():
        return
    stated = network.observations.units[network.rows[angular.argmax()]]
    written = network.values / UNITS[stated]
    radians = {unit: written * UNITS[unit] for unit in ("gon", "deg") if unit != stated}
    radians["dms (DDD.MMSS)"] = unpacked(written) * UNITS["deg"]
    for meant, angles in radians.items():
        other = copy.copy(network)
        other.values = np.where(angular, angles, network.values)
        if np.isfinite(other.values).all() and _is_sound(
            _attempt(replace(survey, network=other), trusting=True)
        ):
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


def _despite_blunders(survey: Survey, problem: Problem, start: Array) -> Solution:
    """Find the figure that most observations agree on, and solve from there, or name those that do not."""
    fits = [(problem, start, problem.standardised(start))]
    with may_fail():
        fits.append((problem, *robust_fit(problem, start)))
    with may_fail(), feedback.muted():
        careful, start = survey.posed(_from_control_alone(survey, careful=True))
        careful.require_determined(start)
        fits.append((careful, *robust_fit(careful, start)))
    problem, steady, excess = min(fits, key=lambda fit: np.log1p(fit[2] ** 2).sum())
    if solution := _settled(problem, steady):
        return replace(solution, steady=steady)
    worst = np.argsort(-excess)[:_MOST_NAMED]
    worst = worst[excess[worst] >= excess.max() / 100]
    if survey.settings.robust:
        gross = np.isin(np.arange(len(excess)), worst) & (excess > PLAUSIBLE)
        if solution := _settled(problem.without(problem.by_part(gross)), steady):
            return solution
    raise GeoTLSError(
        tr(
            "The adjustment does not settle, which means a gross blunder, such as a wrong point name, face "
            "or unit. These observations fit worst: {ids}. Correct them, or name them in EXCLUDE.",
            ids=listed(survey.labels[row] for row in worst),
        )
    )


def find_solution(survey: Survey) -> Solution:
    """From the given approximations, or else from the observations alone."""
    network, control = survey.network, survey.control
    start = _from_given(survey)
    feedback.progress(0.2)
    rough = ~np.isnan(control.given) & ~control.anchored & network.observed
    doubtful = rough[network.observed[:, 0]].any() and not control.frame.in_space
    try:
        problem, start = survey.posed(start)
        solution = _determined(problem, start)
    except CancelledError:
        raise
    except GeoTLSError:
        # Approximations that lie on one line or on each other make a sound network look undetermined.
        if doubtful and (second := _attempt(survey, trusting=False)):
            return second
        raise
    if solution and (problem.is_linear or (_is_sound(solution) and not _is_far(solution))):
        return solution
    _require_same_system(network, control)
    if doubtful and not _is_sound(solution):
        second = _attempt(survey, trusting=False)
        if second and (solution is None or second.variance_factor < solution.variance_factor / 2):
            feedback.info(tr("The given approximations are too far off, so others were computed."))
            solution = second
    if solution and _is_sound(solution):
        return solution
    _require_right_unit(survey)
    return _despite_blunders(survey, problem, start)
