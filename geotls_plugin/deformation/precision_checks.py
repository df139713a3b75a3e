"""Whether the stated precision is too good or too bad for the data, and an estimated one too weak."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..common import feedback
from ..common.i18n import tr
from ..numerics.linalg import Array
from ..numerics.statistics import p_values
from .congruence import DisplacementField, SetTest
from .levelled import level_axes
from .likeliest import likeliest_set
from .motion import Comparison
from .scatter import Scatter, axis_counts

_LEVEL = 0.001
# Many points make any difference significant, so it must also be large enough to matter.
_TOO_LARGE, _TOO_SMALL, _TOO_SMALL_PART = 1.3, 1 / 2, 1 / 3
_EXACT, _EXACT_SHARE = 1.5e-4, 0.05  # metres, and standard deviations: agreement to the last digit
_SURELY_MOVEMENT = 20.0  # standard deviations of scatter, where there is no datum that it could spoil
_FEW_DOF = 2.5
_NEIGHBOURS, _FEWEST_FOR_PATTERN = 3, 12
_ALIKE = 0.25  # the correlation between neighbours from which it matters


def _tails(scatter: Scatter, dof: float) -> tuple[float, Array]:
    """The chance of so large a scatter: of the whole, and of each part."""
    return float(p_values(np.array(scatter.s0**2), scatter.dof.sum(), dof)), scatter.upper_tails(dof)


def is_too_large(scatter: Scatter, dof: float) -> bool:
    whole, parts = _tails(scatter, dof)
    in_parts = (parts < _LEVEL) & (scatter.factors > _TOO_LARGE)
    return bool((whole < _LEVEL and scatter.s0 > _TOO_LARGE) or in_parts.any())


def _is_too_small(scatter: Scatter, dof: float) -> bool:
    whole, parts = _tails(scatter, dof)
    in_parts = (1 - parts < _LEVEL / 2) & (scatter.factors < _TOO_SMALL_PART)
    return bool((1 - whole < _LEVEL and scatter.s0 < _TOO_SMALL) or in_parts.any())


def _in_words(scatter: Scatter) -> str:
    plane, heights = (float(f"{factor:.2g}") for factor in scatter.factors)
    if scatter.testable.all():
        return tr(
            "{plane:g} times the stated precision in the plane, and {heights:g} times in height",
            plane=plane,
            heights=heights,
        )
    return tr("{factor:g} times the stated precision", factor=float(f"{scatter.s0:.2g}"))


def wider_scatter(field: DisplacementField, stable: Array, least: Array) -> Scatter | None:
    """The scatter of the likeliest stable set, where the stated precision has cut that down to ``stable``.

    With a precision that is too optimistic, the search keeps the few points that agree by chance.
    """
    if len(field) - len(stable) < 2:
        return None
    free, field = not field.model.unknowns, field.with_shift()
    rows = likeliest_set(field, least, favourite=stable)
    if np.isin(rows, stable).all() or not field.model.is_determined(field.positions[rows]):
        return None
    if free and len(rows) < 4:
        return None
    test = SetTest(field, rows)
    # Where most points agree and the others deviate as their neighbours do, the scatter is movement.
    if 2 * len(stable) >= len(field) and _alike(field.positions[rows], _by_part(field.take(rows), test)):
        return None
    return beyond_precision(test.scatter, field.dof, free)


def _by_part(field: DisplacementField, test: SetTest) -> list[Array]:
    """The residuals in the plane and in height, each with as many columns as it has coordinates."""
    residuals = test.fit.residuals(field.displacements)
    if field.model.dimension < 3:
        return [residuals]
    local = residuals @ level_axes(field.up[0]).T
    return [local[:, :2], local[:, 2:]]


def beyond_precision(scatter: Scatter, dof: float, free: bool) -> Scatter | None:
    """``scatter``, if it puts the stated precision in doubt. ``free`` says that no datum is fitted."""
    if not scatter.testable.any() or (free and scatter.factors.max() > _SURELY_MOVEMENT):
        return None
    return scatter if is_too_large(scatter, dof) else None


def optimism(scatter: Scatter) -> str:
    return tr(
        "The reference points scatter by {factors}. Either the precision is too optimistic, and then points "
        "at rest are reported as moved, or many of them moved a little. Correct the precision (SIGMA, "
        "SIGMA_UP), or set VARIANCE to 1 ('Estimated from the stable points').",
        factors=_in_words(scatter),
    )


def _warn_of_pessimism(scatter: Scatter) -> None:
    feedback.warn(
        "uncoded",
        tr(
            "The surveys agree far better than their precision says: they scatter by only {factors}. Real "
            "movement may then go unnoticed. Check that the precision is in metres (SIGMA is 0.002 for 2 "
            "mm) and that no coordinates were copied, or set VARIANCE to 1 ('Estimated from the stable "
            "points').",
            factors=_in_words(scatter),
        ),
    )


def warn_if_too_good(result: Comparison, years: float, reshaped: bool) -> None:
    """``years`` turns velocities into displacements. ``reshaped`` says that a tilt or scale was taken out."""
    scatter, sigmas = result.precision.scatter, result.precision.sigmas
    if not _is_too_small(scatter, result.dof):
        return
    if scatter.s0 > _EXACT_SHARE or np.nanmax(scatter.factors * sigmas) > _EXACT:
        _warn_of_pessimism(scatter)
        return
    # The datum points were copied, as fixed control is. Only the other points can tell.
    measured = ~result.in_datum & ~result.is_moved & (result.lengths * years > 3 * _EXACT)
    size = result.site.dimension
    others = Scatter(np.array([size * result.t[measured].sum(), 0.0]), np.array([size * measured.sum(), 0.0]))
    if _is_too_small(others, result.dof):
        _warn_of_pessimism(others)
    elif measured.any() or result.is_moved.any() or reshaped:
        feedback.info(
            tr("The datum points agree to the last digit, as points held fixed do. Their test says nothing.")
        )
    else:
        feedback.warn(
            "uncoded",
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
            "uncoded",
            tr(
                "The estimated precision is itself uncertain: in the plane or in height, the stable points "
                "give only {dof} degrees of freedom. Only large movements are found. Add reference points, "
                "choose a simpler DATUM, or state the precision and set VARIANCE to 0 ('As stated').",
                dof=math.floor(dof.min() + 0.5),
            ),
        )


def _alike(places: Array, parts: Iterable[Array]) -> bool:
    """Whether neighbours deviate alike in any of ``parts``, which are (n, c) residuals of equal precision.

    Moran's I over each point's nearest neighbours. For noise it is 0 or less, with a variance of at most
    2 / (points · neighbours · coordinates).
    """
    if len(places) < _FEWEST_FOR_PATTERN or places.shape[1] < 2 or not np.ptp(places, axis=0).any():
        return False
    neighbours = cKDTree(places).query(places, _NEIGHBOURS + 1)[1][:, 1:]
    for part in parts:
        alike = np.vdot(part, part[neighbours].mean(axis=1)) / (np.vdot(part, part) or 1.0)
        if alike > _ALIKE and special.ndtr(-alike * math.sqrt(part.size * _NEIGHBOURS / 2)) < _LEVEL:
            return True
    return False


def warn_if_coherent(result: Comparison) -> None:
    """Of stable points whose neighbours deviate alike: gradual movement that the estimate took as noise."""
    sigmas = result.local_sigmas[result.in_datum]
    scores = np.divide(result.local[result.in_datum], sigmas, out=np.zeros(sigmas.shape), where=sigmas > 0)
    if _alike(result.site.plan.xy[result.in_datum], (scores[:, :2], scores[:, 2:])):
        feedback.warn(
            "uncoded",
            tr(
                "Neighbouring stable points deviate alike, as they do in a gradual movement. It may have "
                "been taken as noise, and then the estimated precision is too poor and movement goes "
                "unnoticed. Name the points on firm ground (REFERENCE), or state the precision."
            ),
        )
