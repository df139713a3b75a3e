"""How the observations fit: the global test, the outliers, the types' weights, and what nothing checks."""

from __future__ import annotations

import numpy as np

from ...common import feedback
from ...common.i18n import listed, tr
from ...numerics.statistics import critical
from ..equations import Part
from ..result import Adjustment
from ..start_values.retries import GROSS
from ..variance_components import LEAST_REDUNDANCY
from ..variance_factor import STRICT

_UNEQUAL = 2.0  # between two types' factors, from which the points' precision is noticeably wrong
_BLUNDERS = 0.3  # the outliers' share of vᵀPv from which they decide the factors
_NO_PRECISION = 10.0  # a factor on the sigmas beyond this, or below its inverse, points to a mistake


def check_tests(result: Adjustment) -> None:
    if len(result.network):
        cause = tr(
            "The stated precision is too good or too poor, or there is a blunder. The report shows which "
            "type."
        )
    else:
        cause = tr("The stated covariances are too large or too small, or there is a blunder.")
    result.global_test.warn(cause)
    if not result.test.outlier.any():
        return
    rejected, kept = result.outlier_sentences()
    if rejected:
        feedback.warn("outliers_left_out", rejected, result.rejected)
    if kept:
        feedback.warn("outliers", kept, result.labelled(result.test.outlier & ~result.excluded))
    if tied := result.labelled(result.test.inseparable):
        feedback.warn(
            "inseparable",
            tr(
                "These observations only check each other, so the test cannot say which is wrong: "
                "{ids}. Measure one of them again.",
                ids=listed(tied, 30),
            ),
            tied,
        )


def check_types(result: Adjustment) -> None:
    """Bartlett's test: do all types ask for the same factor?"""
    parts = [part for part in result.components if part.redundancy >= LEAST_REDUNDANCY and part.factor > 0]
    # A blunder would pass for its type's poor precision.
    kept = result.test.outlier & ~result.excluded
    by_blunders = (
        kept.any() and np.nansum((result.residuals / result.sigmas)[kept] ** 2) > _BLUNDERS * result.vtpv
    )
    if len(parts) < 2 or result.global_test.closes_exactly or by_blunders or result.variance_factor > GROSS:
        return
    redundancy = np.array([part.redundancy for part in parts])
    variances = np.array([(part.factor / part.applied) ** 2 for part in parts])
    statistic = redundancy @ np.log(np.average(variances, weights=redundancy) / variances)
    rank = len(parts) - 1
    if statistic / rank > critical(STRICT, rank) and variances.max() > _UNEQUAL**2 * variances.min():
        feedback.warn(
            "variance_component",
            tr(
                "The types of observation are not weighted alike. Their residuals ask for these multiples of "
                "their sigmas: {factors}. Correct the precision, or switch GROUPS on.",
                factors=listed(
                    tr("{type} × {factor:.2g}", type=part.type, factor=part.factor) for part in parts
                ),
            ),
        )


def check_applied_factors(result: Adjustment) -> None:
    """Variance components take up any mistake, and the global test then passes."""
    estimated = result.components if result.survey.settings.groups else []
    if odd := [part for part in estimated if abs(np.log(part.applied)) > np.log(_NO_PRECISION)]:
        feedback.warn(
            "components_implausible",
            tr(
                "GROUPS multiplied the sigmas by {factors}, which is more likely a mistake than the "
                "instrument's precision. Check the units, the heights of instruments and targets, and the "
                "control.",
                factors=listed(
                    tr("{type} × {factor:.2g}", type=part.type, factor=part.applied) for part in odd
                ),
            ),
        )


def check_redundancy(result: Adjustment) -> None:
    network, hypotheses = result.network, result.solution.system.reliability.hypotheses
    weights = result.solution.problem.weights
    unchecked = {part: ~item.checked & weights[part].used for part, item in hypotheses.items()}
    if len(network) and not result.dof:
        feedback.warn(
            "no_redundancy",
            tr(
                "The network has no redundancy, so no blunder can be found, and the stated precision is not "
                "checked. Add observations."
            ),
        )
        return
    if len(network):
        # A set of one direction fixes only its own orientation.
        harmless = (network.sets >= 0) & (np.bincount(network.sets + 1)[network.sets + 1] == 1)
        if names := [
            result.survey.labels[row] for row in np.flatnonzero(unchecked[Part.OBSERVATIONS] & ~harmless)
        ]:
            feedback.warn(
                "unchecked",
                tr(
                    "Nothing checks these observations, so a blunder in one goes into the coordinates "
                    "unseen: {ids}. Observe their points once more.",
                    ids=listed(names),
                ),
                names,
            )
    if names := [
        result.survey.labels[len(network) + row] for row in np.flatnonzero(unchecked.get(Part.BASELINES, []))
    ]:
        feedback.warn(
            "unchecked",
            tr(
                "Nothing checks these baselines, so a blunder in them would go unnoticed: {ids}.",
                ids=listed(names, 30),
            ),
            names,
        )
