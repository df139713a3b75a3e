"""Where the common points no longer hold a transformation, and the warning of it."""

from __future__ import annotations

import numpy as np

from ..common import feedback
from ..common.i18n import listed, tr
from ..numerics.linalg import Array
from .transformation import Transformation

_FAR = 2.0  # times the distance of the farthest common point from their centre
_WEAK = 10.0  # times the standard deviation at that distance in the best direction


def _is_weak(transformation: Transformation, offsets: Array, radius: float) -> Array:
    """Beside a line of common points, or above a flat site, the fit is weak even close by."""
    if transformation.covariance is None:
        return np.zeros(len(offsets), bool)
    size = len(transformation.matrix)
    # The variance of an image, summed over its axes, is a + 2bᵀd + dᵀC d at an offset d from the centre.
    form = np.einsum("apaq->pq", transformation.covariance.reshape(size, size + 1, size, size + 1))
    variances = form[0, 0] + np.einsum("ni,ni->n", offsets, offsets @ form[1:, 1:] + 2 * form[0, 1:])
    growth = np.linalg.eigvalsh(form[1:, 1:])
    # In a site calibration nothing grows with z.
    best = growth[1] if transformation.model == "site" and size == 3 else growth[0]
    return variances > _WEAK**2 * (form[0, 0] + max(best, 0.0) * radius**2)


def is_extrapolated(transformation: Transformation, coordinates: Array, images: Array) -> Array:
    """Which points, in working coordinates and with their ``images``, lie beyond the common points."""
    if transformation.surface:
        return transformation.surface.is_outside(images if transformation.inverted else coordinates)
    if not transformation.radius or len(transformation.matrix) == 1:
        return np.zeros(len(coordinates), bool)
    offsets = coordinates - transformation.centroid
    far = np.linalg.norm(offsets, axis=1) > _FAR * transformation.radius
    return far | _is_weak(transformation, offsets, transformation.radius)


def warn_of_extrapolation(transformation: Transformation, count: int, ids: list[str]) -> None:
    """``ids`` are those of the ``count`` positions, or of the first of them, where they have any."""
    if not count:
        return
    if transformation.surface:
        message = tr(
            "Positions outside the common points: {count}. The surface is extrapolated there, and soon "
            "loses its accuracy. Add common points around them.",
            count=count,
        )
    else:
        message = tr(
            "Positions far outside the common points: {count}. The transformation is extrapolated there, so "
            "its errors grow and any distortion goes unseen. Add common points around them, or check that "
            "the points are in the right system.",
            count=count,
        )
    feedback.warn("extrapolated", f"{message} ({listed(ids)})" if ids else message, ids)
