"""Whether the points at rest scatter more or less than their stated precision allows."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from ..numerics.statistics import p_values
from .congruence import DisplacementField, SetTest
from .levelled import level_axes
from .scatter import Scatter
from .stable_set_likelihood import likeliest_set

_LEVEL = 0.001
# Many points make any difference significant, so it must also be large enough to matter.
_TOO_LARGE, _TOO_SMALL, _TOO_SMALL_PART = 1.3, 1 / 2, 1 / 3
_NEIGHBOURS, _FEWEST_FOR_PATTERN = 3, 12
_ALIKE = 0.25  # the correlation between neighbours from which it matters


def _tails(scatter: Scatter, dof: float) -> tuple[float, Array]:
    """The chance of so large a scatter: of the whole, and of each part."""
    return float(p_values(np.array(scatter.s0**2), scatter.dof.sum(), dof)), scatter.upper_tails(dof)


def is_too_large(scatter: Scatter, dof: float) -> bool:
    whole, parts = _tails(scatter, dof)
    in_parts = (parts < _LEVEL) & (scatter.factors > _TOO_LARGE)
    return bool((whole < _LEVEL and scatter.s0 > _TOO_LARGE) or in_parts.any())


def is_too_small(scatter: Scatter, dof: float) -> bool:
    whole, parts = _tails(scatter, dof)
    in_parts = (1 - parts < _LEVEL / 2) & (scatter.factors < _TOO_SMALL_PART)
    return bool((1 - whole < _LEVEL and scatter.s0 < _TOO_SMALL) or in_parts.any())


def factors_in_words(factors: Sequence[float] | Array) -> str:
    """One factor, or those of the plane and of heights."""
    rounded = [float(f"{factor:.2g}") for factor in factors]
    if len(rounded) == 1:
        return tr("{factor:g} times the stated precision", factor=rounded[0])
    return tr(
        "{plane:g} times the stated precision in the plane, and {heights:g} times in height",
        plane=rounded[0],
        heights=rounded[1],
    )


def in_words(scatter: Scatter) -> str:
    return factors_in_words(scatter.factors if scatter.testable.all() else [scatter.s0])


def deviate_alike(places: Array, parts: Iterable[Array]) -> bool:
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
    if 2 * len(stable) >= len(field) and deviate_alike(
        field.positions[rows], _by_part(field.take(rows), test)
    ):
        return None
    return test.scatter if is_too_large(test.scatter, field.dof) else None


def _by_part(field: DisplacementField, test: SetTest) -> list[Array]:
    """The residuals in the plane and in height, each with as many columns as it has coordinates."""
    residuals = test.fit.residuals(field.displacements)
    if field.model.dimension < 3:
        return [residuals]
    local = residuals @ level_axes(field.up[0]).T
    return [local[:, :2], local[:, 2:]]


def optimism(scatter: Scatter) -> str:
    return tr(
        "The reference points scatter by {factors}. Either the precision is too optimistic, and then points "
        "at rest are reported as moved, or many of them moved a little. Correct the precision (SIGMA, "
        "SIGMA_UP), or set VARIANCE to 1 ('Estimated from the stable points').",
        factors=in_words(scatter),
    )


def no_stable_points(ids: Sequence[str], scatter: Scatter | None = None) -> GeoTLSError:
    """``scatter`` is that of the reference points, where it is well beyond their precision."""
    text = tr(
        "No congruent set was found among the reference points ({ids}): they moved, are too few to check "
        "each other, or their precision is too optimistic. Add reference points, check the precision, set "
        "VARIANCE to 1 ('Estimated from the stable points'), or trust them all (SEARCH).",
        ids=listed(ids),
    )
    return GeoTLSError(f"{text} {optimism(scatter)}" if scatter else text)
