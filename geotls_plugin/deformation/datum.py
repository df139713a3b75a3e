"""Bringing one survey onto another's datum, and the choices that both kinds of analysis share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..coordinates.matching import find_rows, id_list
from ..i18n import tr
from ..numerics.linalg import Array
from ..transformation.models import Model, model_label
from .levelled import LEVELLED, Levelled, levelled_label
from .site import Site

DATUMS = ("similarity", "rigid", "translation", "none", "levelled", "levelled_scaled")


def datum_label(name: str) -> str:
    return levelled_label(name) if name in LEVELLED else model_label(name)


def verticals(site: Site) -> Array:
    """(n, k): each point's upward direction in the working coordinates; 0 in the plane."""
    if site.dimension == 3:
        return site.to_local[:, 2]
    return np.ones((len(site.base), 1)) if site.dimension == 1 else np.zeros((len(site.base), 2))


def vertical_of(site: Site, rows: Array) -> Array:
    """The mean upward direction at some points of a site in space, in its working coordinates."""
    total = site.to_local[rows, 2].sum(axis=0)
    length = np.linalg.norm(total)
    return total / length if length else np.array([0.0, 0.0, 1.0])


def datum_model(name: str, site: Site, rows: Array) -> Model:
    """The model of one of ``DATUMS``. A levelled one turns about the vertical of the points at ``rows``."""
    if name not in LEVELLED:
        return Model(name, site.dimension)
    if site.dimension < 3:  # nothing can tilt
        return Model("rigid" if name == "levelled" else "similarity", site.dimension)
    return Levelled(name, 3, tuple(vertical_of(site, rows)))


def reference_rows(ids: Sequence[str], reference: Iterable[object] | None, place: str) -> Array:
    """The rows of the reference points, ordered by id so that no result depends on the order of rows."""
    wanted = id_list(reference) or list(ids)
    return find_rows(ids, sorted(wanted), tr("Reference points"), place)


def rough_alignment(model: Model, source: Array, target: Array) -> tuple[Array, Array]:
    """t and M from the better-fitting half of the points, so that a gross error does not spoil the start."""
    if not model.unknowns:
        return np.zeros(model.dimension), np.eye(model.dimension)
    kept = np.arange(len(source))
    for _ in range(5):
        source_centre, target_centre = source[kept].mean(axis=0), target[kept].mean(axis=0)
        matrix = model.start(source[kept] - source_centre, target[kept] - target_centre)
        shift = target_centre - matrix @ source_centre
        misfit = np.linalg.norm(target - source @ matrix.T - shift, axis=1)
        kept = np.argsort(misfit, kind="stable")[: max((len(source) + 1) // 2, model.fewest_points + 1)]
        if not model.is_determined(source[kept]):
            break
    return shift, matrix
