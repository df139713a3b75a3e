"""The checks of its own assumptions that every comparison of surveys ends with."""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from ..stability.congruence import DisplacementField
from ..stability.misfit import is_too_large, optimism
from ..stability.scatter import Scatter
from ..stability.search import Found
from .ambiguity import warn_of_followers, warn_of_rivals, warn_of_unchecked
from .motion import Comparison
from .precision_checks import require_measured, warn_if_coherent, warn_if_poor, warn_if_too_good, warn_if_weak

_CHANCE_FACTOR = 2.0
_MOST = 0.8  # of the reference points


def check_precision(result: Comparison, wider: Scatter | None, *, reshaped: bool, years: float = 1.0) -> None:
    """Warn of a precision that the data contradict. ``wider`` is from ``wider_scatter``."""
    own = result.precision.scatter
    if result.precision.estimated:
        require_measured(result)
        warn_if_weak(result)
        warn_if_poor(result)
        warn_if_coherent(result)
    elif wider is None and not result.is_trusted and is_too_large(own, result.dof):
        wider = own
    if wider is not None:
        feedback.warn("precision_optimistic", optimism(wider))
    warn_if_too_good(result, years, reshaped)


def check_stable_set(
    result: Comparison,
    field: DisplacementField,
    found: Found,
    rows: Array,
    reference: Array,
    wider: Scatter | None,
) -> None:
    """Warn of a datum that is in doubt. ``field`` has the ``rows`` that the classical search was among."""
    test, points, stable = found.test, result.points.take(rows), result.stable
    if "search" not in result.choice.automatic:  # the probabilities allow for what these two look for
        warn_of_followers(result)
        # With a precision that is much too optimistic, small sets agree by chance. They are no blocks.
        in_blocks = len(test.members) + (0 if found.rival is None else len(found.rival))
        if wider is None or wider.factors.min() < _CHANCE_FACTOR or in_blocks > _MOST * len(rows):
            warn_of_rivals(points, field, found, result.alternatives)
    if not field.model.unknowns:
        if result.coverage.references:
            _warn_of_moved_control(result, reference)
        return
    if test.held_fixed:
        feedback.warn(
            "datum_untested",
            tr("The datum points have a standard deviation of 0, so their own stability cannot be tested."),
            stable,
        )
    elif test.rank <= 0:
        feedback.warn(
            "datum_untested",
            tr("The reference points only just fix the datum, so their own stability cannot be tested."),
            stable,
        )
    if len(test.members) < len(reference) / 3:
        feedback.warn(
            "few_stable",
            tr(
                "Only {stable} of {count} reference points agree with each other. If more should be stable, "
                "the stated precision is too optimistic: correct it, or set VARIANCE to 1 ('Estimated from "
                "the stable points').",
                stable=len(test.members),
                count=len(reference),
            ),
            stable,
        )
    warn_of_unchecked(points, field, test)


def warn_of_failed_trust() -> None:
    feedback.warn(
        "references_disagree",
        tr(
            "The trusted reference points fail the congruence test. They were kept as the datum, so every "
            "displacement may be distorted. Let SEARCH find the stable ones or, if the precision is too "
            "optimistic, set VARIANCE to 1 ('Estimated from the stable points')."
        ),
    )


def _warn_of_moved_control(result: Comparison, reference: Array) -> None:
    """With no datum to fit, of named reference points that have all moved."""
    if np.all(result.is_moved[reference]):
        feedback.warn(
            "no_common_datum",
            tr(
                "Every reference point moved ({ids}). If they are at rest, the surveys do not share one "
                "datum: choose a DATUM that takes the difference out.",
                ids=listed(result.points.named(reference)),
            ),
            result.points.named(reference),
        )
