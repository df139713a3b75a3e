"""Bringing one survey onto another's datum, and the choices that both kinds of analysis share."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ..common.i18n import tr
from ..coordinates.matching import find_rows, id_list
from ..numerics.linalg import Array
from ..transformation.models import Model
from .levelled import LEVELLED, Levelled
from .seeds import minimal_subsets, sample_rows
from .site import Site

# The datums that an automatic choice is among, the simplest first, with their parts besides the shift.
PARTS = {
    "translation": (),
    "levelled": ("turn",),
    "levelled_scaled": ("turn", "plane scale"),
    "rigid": ("turn", "tilt"),
    "similarity": ("turn", "tilt", "scale"),
}

_MOST_TRIMS, _MOST_STARTS = 5, 60
GROSS_ANGLE = 0.1  # radians: a turn by so much no longer leaves the errors along their axes
_GROSS = 1e-3  # of the site's size: a misfit that may have turned the fit too far for a linear search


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


def named_model(name: str, dimension: int, vertical: Array) -> Model:
    """The model of an explicit datum. A levelled one turns about ``vertical``."""
    if name not in LEVELLED:
        return Model(name, dimension)
    if dimension < 3:  # nothing can tilt
        return Model("rigid" if name == "levelled" else "similarity", dimension)
    return Levelled(name, 3, tuple(vertical))


def datum_model(name: str, site: Site, rows: Array) -> Model:
    """About the vertical of the points at ``rows``."""
    return named_model(name, site.dimension, vertical_of(site, rows))


def possible_datums(datum: str, positions: Array, vertical: Array) -> list[str]:
    """The one given, or all that reference points at ``positions`` can fix, the simplest first."""
    if datum != "automatic":
        return [datum]
    size = positions.shape[1]
    shift, *others = list(PARTS)[: 2 * size - 1]
    return [shift, *(name for name in others if named_model(name, size, vertical).is_determined(positions))]


def _parts(datum: str) -> set[str]:
    """A scale in space serves for one in the plane."""
    parts = set(PARTS.get(datum, ()))
    return parts | {"plane scale"} if "scale" in parts else parts


def with_part(datums: Sequence[str], part: str) -> list[str]:
    """Those of ``datums`` that have a "turn" or a "tilt", if any has."""
    return [name for name in datums if part in _parts(name)] or list(datums)


def within(datums: Sequence[str], fullest: str) -> list[str]:
    return [name for name in datums if _parts(name) <= _parts(fullest)]


def including(datums: Sequence[str], simplest: str) -> list[str]:
    return [name for name in datums if _parts(name) >= _parts(simplest)]


def reference_rows(ids: Sequence[str], reference: Iterable[object] | None, place: str) -> Array:
    """The rows of the reference points, ordered by id so that no result depends on the order of rows."""
    wanted = id_list(reference) or list(ids)
    return find_rows(ids, sorted(wanted), tr("Reference points"), place)


def _through(model: Model, source: Array, target: Array) -> tuple[Array, Array]:
    source_centre, target_centre = source.mean(axis=0), target.mean(axis=0)
    matrix = model.start(source - source_centre, target - target_centre)
    return target_centre - matrix @ source_centre, matrix


def _misfits(source: Array, target: Array, shift: Array, matrix: Array) -> Array:
    return np.linalg.norm(target - source @ matrix.T - shift, axis=1)


def _least_median(
    model: Model, source: Array, target: Array, start: tuple[Array, Array]
) -> tuple[Array, Array]:
    """``start`` or the fit through a minimal subset, whichever leaves the smallest median misfit."""
    generator = np.random.default_rng(0)
    sample = sample_rows(len(source), generator)
    source, target = source[sample], target[sample]
    subsets = minimal_subsets(len(sample), model.fewest_points, _MOST_STARTS, generator)
    fits = [start] + [
        _through(model, source[rows], target[rows]) for rows in subsets if model.is_determined(source[rows])
    ]
    # A subset with no redundancy fits itself exactly, so one more point has to agree.
    middle = max((len(sample) - 1) // 2, model.unknowns // model.dimension)
    return min(fits, key=lambda fit: np.sort(_misfits(source, target, *fit))[: middle + 1][-1])


def rough_alignment(model: Model, source: Array, target: Array) -> tuple[Array, Array]:
    """t and M from the better-fitting half of the points, so that a gross error does not spoil the start."""
    if not model.unknowns:
        return np.zeros(model.dimension), np.eye(model.dimension)
    kept, half = np.arange(len(source)), max((len(source) + 1) // 2, model.fewest_points + 1)
    for _ in range(_MOST_TRIMS):
        fit = _through(model, source[kept], target[kept])
        misfits = _misfits(source, target, *fit)
        before, kept = kept, np.sort(np.argsort(misfits, kind="stable")[:half])
        if np.array_equal(before, kept) or not model.is_determined(source[kept]):
            break
    if len(model.generators) and misfits[kept].max() > _GROSS * np.ptp(target[kept], axis=0).max():
        return _least_median(model, source, target, fit)  # swapped ids pull a fit of all points far away
    return fit


def gross_rotation(model: Model, source: Array, target: Array) -> Array | None:
    """The rotation of ``model`` from one survey to another, if their axes were chosen otherwise."""
    moves, radius = source - target, np.linalg.norm(target - target.mean(axis=0), axis=1).mean()
    misfit = np.median(np.linalg.norm(moves - np.median(moves, axis=0), axis=1))
    if not len(model.generators) or misfit < GROSS_ANGLE / 10 * radius:
        return None
    left, _, right = np.linalg.svd(rough_alignment(model, source, target)[1])
    rotation = left @ right
    return rotation if np.abs(rotation - np.eye(len(rotation))).max() > GROSS_ANGLE else None
