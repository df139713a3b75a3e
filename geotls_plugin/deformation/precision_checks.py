"""Whether the stated precision is too good or too bad for the data, and an estimated one too weak."""

from __future__ import annotations

import math

import numpy as np

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..stability.misfit import deviate_alike, in_words, is_too_small
from ..stability.scatter import Scatter, axis_counts
from .motion import Comparison

_EXACT, _EXACT_SHARE = 1.5e-4, 0.05  # metres, and standard deviations: agreement to the last digit
_FEW_DOF = 2.5
_COARSE = 1e-3  # metres: with so much rounding error, real measurements can agree to the last digit
_COPIED = 0.1  # a scatter this far below that of rounding comes from no measurement
_POOR = np.array([0.02, 0.04])  # metres, in the plane and in height: twice the errors of real-time GNSS


def require_measured(result: Comparison) -> None:
    """Refuse a precision that was estimated from copied coordinates, and so is only that of rounding."""
    precision = result.precision
    copied = (precision.scatter.factors < _COPIED) & ~(precision.sigmas > _COARSE)
    if copied[precision.scatter.testable].all():
        raise GeoTLSError(
            tr(
                "The precision cannot be estimated: {ids} agree to the last digit, so they were held fixed, "
                "or one survey was given twice. Check the inputs, name other reference points, or state the "
                "precision and set VARIANCE to 0 ('As stated').",
                ids=listed(result.stable or result.points.ids),
            )
        )


def _warn_of_pessimism(scatter: Scatter) -> None:
    feedback.warn(
        "precision_pessimistic",
        tr(
            "The surveys agree far better than their precision says: they scatter by only {factors}. Real "
            "movement may then go unnoticed. Check that the precision is in metres (SIGMA is 0.002 for 2 "
            "mm) and that no coordinates were copied, or set VARIANCE to 1 ('Estimated from the stable "
            "points').",
            factors=in_words(scatter),
        ),
    )


def warn_if_too_good(result: Comparison, years: float, reshaped: bool) -> None:
    """``years`` turns velocities into displacements. ``reshaped`` says that a tilt or scale was taken out."""
    scatter, sigmas = result.precision.scatter, result.precision.sigmas
    if not is_too_small(scatter, result.dof):
        return
    if scatter.s0 > _EXACT_SHARE or np.nanmax(scatter.factors * sigmas) > _EXACT:
        _warn_of_pessimism(scatter)
        return
    # The datum points were copied, as fixed control is. Only the other points can tell.
    measured = ~result.in_datum & ~result.is_moved & (result.lengths * years > 3 * _EXACT)
    size = result.site.dimension
    others = Scatter(np.array([size * result.t[measured].sum(), 0.0]), np.array([size * measured.sum(), 0.0]))
    if is_too_small(others, result.dof):
        _warn_of_pessimism(others)
    elif measured.any() or result.is_moved.any() or reshaped:
        feedback.info(
            tr("The datum points agree to the last digit, as points held fixed do. Their test says nothing.")
        )
    else:
        feedback.warn(
            "same_survey",
            tr(
                "The surveys agree to the last digit, which real measurements never do. The same survey was "
                "probably given twice, or one was computed from the other. Check the inputs."
            ),
        )


def warn_if_weak(result: Comparison) -> None:
    """Of a precision that was estimated from very few observations."""
    dof = result.precision.scatter.dof[axis_counts(result.site.dimension) > 0]
    if dof.min() < _FEW_DOF:
        feedback.warn(
            "precision_uncertain",
            tr(
                "The estimated precision is itself uncertain: in the plane or in height, the stable points "
                "give only {dof} degrees of freedom. Only large movements are found. Add reference points, "
                "choose a simpler DATUM, or state the precision and set VARIANCE to 0 ('As stated').",
                dof=math.floor(dof.min() + 0.5),
            ),
        )


def warn_if_poor(result: Comparison) -> None:
    """Of an automatic precision that no stated one checks. Where most points moved, it is their movement."""
    if "variance" not in result.choice.automatic or not math.isnan(result.choice.p_stated):
        return
    sigmas = result.precision.sigmas
    is_poor = bool((sigmas > _POOR).any())
    if is_poor or not (result.verdict == 2).any():
        feedback.warn_or_note(
            is_poor,
            "precision_poor",
            tr(
                "No precision is stated, and the scatter of the points gives up to {sigma:g} mm for one "
                "survey. If the surveys are better than that, most points moved, or the units differ, and "
                "that was taken as noise. State the precision (SIGMA) to find out.",
                sigma=float(f"{np.nanmax(sigmas) * 1e3:.2g}"),
            ),
        )


def warn_if_coherent(result: Comparison) -> None:
    """Of stable points whose neighbours deviate alike: gradual movement that the estimate took as noise."""
    sigmas = result.local_sigmas[result.in_datum]
    scores = np.divide(result.local[result.in_datum], sigmas, out=np.zeros(sigmas.shape), where=sigmas > 0)
    if deviate_alike(result.site.plan.xy[result.in_datum], (scores[:, :2], scores[:, 2:])):
        feedback.warn(
            "gradual_movement",
            tr(
                "Neighbouring stable points deviate alike, as they do in a gradual movement. It may have "
                "been taken as noise, and then the estimated precision is too poor and movement goes "
                "unnoticed. Name the points on firm ground (REFERENCE), or state the precision."
            ),
        )
