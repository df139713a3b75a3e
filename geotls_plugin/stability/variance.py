"""Estimating the precision from the stable points, while these are being sought."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..common.errors import GeoTLSError
from ..common.i18n import listed, tr
from ..coordinates.border import units_of
from ..coordinates.points import Points
from ..numerics.linalg import Array
from .congruence import DisplacementField, SetTest
from .scatter import FEWEST_DOF, Scatter, settled_factors, typical_sigmas
from .stable_set_likelihood import likeliest_set

_LAST_DIGITS = (1e-2, 1e-3, 1e-4, 1e-5)  # in the list's own unit
_FINEST = 1e-6  # metres
MOST_SEARCHES = 4  # the search and the estimate take turns at most so often


def _last_digit(values: Array) -> float:
    """The step that all of ``values`` are multiples of, or 0."""
    steps = (step for step in _LAST_DIGITS if np.abs(values / step - np.round(values / step)).max() < 0.01)
    return next(steps, 0.0)


def rounding_sigmas(points: Points) -> Array:
    """What rounding to the last digit adds to a coordinate, step / √12, in the plane and in height."""
    sample, units = points.coordinates[:1000], np.abs(units_of(points.crs, points.size))
    plane = 0.0 if points.kind == "geographic" else _last_digit(sample[:, :2]) * units[0]
    return np.maximum(np.array([plane, _last_digit(sample[:, -1]) * units[-1]]) / np.sqrt(12), _FINEST)


def least_factors(rounding: Array, blocks: Array, up: Array) -> Array:
    """The factors that bring the standard deviations of ``blocks`` down to those of rounding alone."""
    factors = rounding / typical_sigmas(blocks, up)
    return np.where(np.isnan(factors), np.nanmax([*factors, _FINEST]), factors)


def checked_factors(scatter_with: Callable[[Array], Scatter], least: Array, names: list[str]) -> Array:
    """The factors from the scatter of the points ``names``, or a refusal where they have no redundancy."""
    scatter = scatter_with(np.ones(2))
    if scatter.dof.sum() < 2 * FEWEST_DOF:
        raise GeoTLSError(
            tr(
                "The precision cannot be estimated: the stable points ({ids}) only just fix the datum, or "
                "were held fixed. Add reference points, choose a simpler DATUM, or state the precision and "
                "set VARIANCE to 0 ('As stated').",
                ids=listed(names),
            )
        )
    return settled_factors(scatter_with, scatter.factors, least)


def factors_of(
    field: DisplacementField, members: Array, least: Array, points: Points
) -> tuple[Array, Scatter]:
    """The factors from ``members``, which are rows of ``field`` and of ``points``, and their scatter."""
    own, rows = field.with_shift().take(members), np.arange(len(members))

    def scatter_with(factors: Array) -> Scatter:
        return SetTest(own.scaled(factors), rows).scatter

    factors = checked_factors(scatter_with, least, points.named(members))
    return factors, scatter_with(factors)


def first_guess(field: DisplacementField, least: Array, search: str) -> Array:
    """The rows from which the precision is first estimated."""
    everyone = np.arange(len(field))
    rows = everyone if search == "trust" else likeliest_set(field.with_shift(), least)
    return rows if field.model.is_determined(field.positions[rows]) else everyone
