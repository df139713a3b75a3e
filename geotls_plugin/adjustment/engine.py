"""The one adjustment: pose, solve, weigh, test, and leave out what fails."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..common import feedback
from ..common.collector import collector_paused
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..numerics.outliers import OutlierTest
from .data_snooping import FaultySetup, Snooping
from .equations import Part
from .network import ALL_TYPES, BASELINE
from .observations import Observations
from .posing import Survey, prepared
from .result import Adjustment
from .settings import Settings
from .solve import Solution, may_fail, solve
from .start_values.retries import find_solution
from .variance_components import baseline_factor, reweighted
from .variance_factor import GlobalTest
from .vectors import Baselines

_MOST_ROUNDS = 20  # of leaving out, each of which takes up to 50 outliers
_SAME_GEOID = 1e-5  # metres


def _on_final_geoid(survey: Survey, solution: Solution) -> Solution:
    """The geoid was looked up at the start values, and an estimated N₀ changes the scale by N₀ / R."""
    problem, control = solution.problem, survey.control
    if not (control.given_geoid or control.geoid.raised):
        return solution
    geoid = survey.earth(solution.coordinates, problem.site_height).geoid
    raised = geoid.undulations + solution.system.solution[-1, 0]
    geoid = replace(geoid, undulations=raised, centre=problem.earth.geoid.centre)
    if np.ptp(np.append(geoid.undulations - problem.earth.geoid.undulations, 0)) < _SAME_GEOID:
        return solution
    again = solve(replace(problem, earth=replace(problem.earth, geoid=geoid)), solution.coordinates)
    return replace(again, steady=solution.steady) if again else solution


def _placed(solution: Solution) -> Solution:
    """A free network lies on those of its datum stations that have coordinates, or in space about zero."""
    control, datum = solution.problem.control, solution.problem.datum
    offsets, given = np.nan_to_num(control.given) - solution.coordinates, ~np.isnan(control.given)
    if control.frame.in_space and datum.defect:
        known, chosen = given[:, 0], datum.chosen[:, 0]
        shift = offsets[next(rows for rows in (known & chosen, known, chosen) if rows.any())].mean(axis=0)
    elif datum.chosen.all() and not (control.datum.any() or given.any(axis=1).all()):
        # The given stations were too few to define the whole datum, so all points do.
        observed = solution.problem.network.observed
        given &= observed & ~control.anchored.any(axis=0)
        shift = observed * (offsets * given).sum(axis=0) / np.maximum(given.sum(axis=0), 1)
    else:
        return solution
    return replace(solution, coordinates=solution.coordinates + shift)


def _snooped(solution: Solution, alpha: float) -> Snooping:
    if solution.steady is not None:
        # A gross blunder bends the figure so far that its derivatives no longer hold for the other
        # observations, which would then all fail. So the test is made where the blunder does not pull.
        with may_fail():
            return Snooping(solution.problem.linearised(solution.steady), alpha)
    return Snooping(solution.system, alpha)


def _without_outliers(solution: Solution, snooping: Snooping) -> Solution | None:
    """None where nothing can be left out. Observations that only check each other stay in."""
    masks = snooping.separable
    if any(mask.any() for mask in masks.values()):
        with may_fail():
            start = solution.coordinates if solution.steady is None else solution.steady
            return solve(solution.problem.without(masks), start)
    return None


@collector_paused()
def adjusted(
    observations: Observations | None, baselines: Baselines | None, settings: Settings
) -> Adjustment:
    """The result, before it is checked."""
    if observations is not None and observations.planned:
        raise observations.error(tr("The observations are only planned, and have no values to adjust."))
    survey, factor = prepared(observations, baselines, settings), 1.0
    network, weights = survey.network, survey.weights
    if network.baselines is not None and (len(network) or Part.CONTROL in weights):
        factor = baseline_factor(network, network.baselines.vectors, weights[Part.BASELINES], settings.alpha)
        if factor != 1:
            weights[Part.BASELINES] = weights[Part.BASELINES].scaled(np.full(len(network.pairs), factor))
    stated = _on_final_geoid(survey, find_solution(survey))
    tests: dict[Part, OutlierTest] = {}
    setups: list[FaultySetup] = []
    for remaining in reversed(range(_MOST_ROUNDS)):
        with feedback.recording() as heard:
            solution, variances = reweighted(stated) if settings.groups else (stated, np.ones(len(ALL_TYPES)))
            feedback.progress(0.7)
            snooping = _snooped(solution, settings.alpha)
            cleaner = _without_outliers(stated, snooping) if settings.robust and remaining else None
            if cleaner:
                heard.clear()  # it was found of outliers that are now left out
        for part, test in snooping.tests.items():  # one that is out keeps the figures with which it failed
            out = np.flatnonzero(~solution.problem.weights[part].used)
            tests[part] = test.overlaid(out, tests[part].take(out)) if part in tests else test
            tests[part].outlier[out] = True
        setups += snooping.faulty_setups
        if cleaner is None:
            break
        stated = cleaner
    variances[BASELINE] *= factor
    overall = GlobalTest(solution.system.omega, solution.system.dof, settings.alpha, settings.apriori)
    result = Adjustment(survey, _placed(solution), overall, tests, setups, snooping.rest, variances, factor)
    if settings.target_crs and not result.is_on_earth:
        raise GeoTLSError(
            tr(
                "The network has no position on the Earth, so it cannot be given in another CRS. Give the "
                "coordinates of at least one station, with their CRS."
            )
        )
    return result
