"""Approximate coordinates for every point, or a refusal that names the points that have none."""

from __future__ import annotations

import numpy as np

from ...common import feedback
from ...common.i18n import tr
from ...numerics.linalg import Array
from ..control import Control
from ..determinacy import UndeterminedError, require_determined_anywhere
from ..network import Network
from .chains import carry_baselines, simplified
from .heights import carry_heights, cut_spheres
from .plane import PlaneSearch, local_sketch
from .sightings import Sightings


def as_complex(coordinates: Array) -> dict[int, complex]:
    """The points that have a position, as north + i·east."""
    rows = np.flatnonzero(~np.isnan(coordinates[:, 0]))
    return dict(zip(rows.tolist(), (coordinates[rows, 1] + 1j * coordinates[rows, 0]).tolist()))


def _fill_plane(network: Network, coordinates: Array, careful: bool) -> set[int]:
    """Fill in the positions that can be found. Gives the points that have two."""
    wanted = network.observed[:, 0]
    if not np.isnan(coordinates[wanted, 0]).any():
        return set()
    sightings = Sightings(network, coordinates[:, 2])
    given = as_complex(np.where(wanted[:, None], coordinates, np.nan))
    search = PlaneSearch(sightings, given, int(network.starts[network.depends_on[:, 0]][0]), careful=careful)
    positions = np.array(list(search.main.at.values()))
    coordinates[list(search.main.at), :2] = np.column_stack([positions.imag, positions.real])
    if search.any_hand:
        feedback.warn(
            "mirror_image",
            tr(
                "Distances alone do not tell a network from its mirror image, so the result may be mirrored. "
                "Give approximate coordinates of three stations."
            ),
        )
    return search.mirrored


def approximate(
    network: Network, control: Control, given: Array, first_height: float, *, careful: bool = False
) -> Array:
    """(n, 3): ``given``, with what the observations lead to in the place of NaN, where they depend on it.

    A network with no given height has ``first_height`` at its first point. ``careful`` is slower, and
    withstands gross blunders.
    """
    coordinates, wanted = given.copy(), network.observed
    if wanted[:, 2].any() and np.isnan(coordinates[wanted[:, 2], 2]).all():
        placed = ~np.isnan(coordinates[:, 0]) & (network.baselines is not None)
        coordinates[(wanted[:, 2] * (1 + placed)).argmax(), 2] = first_height
    carry_baselines(network, control.frame, coordinates)
    if not np.isnan(coordinates[wanted]).any():
        return coordinates
    sights = simplified(network, control.frame)
    mirrored: set[int] = set()
    missing = coordinates.size + 1
    while 0 < (left := int(np.isnan(coordinates[wanted]).sum())) < missing:
        missing = left
        carry_heights(sights, coordinates)
        mirrored = _fill_plane(sights, coordinates, careful)
        carry_heights(sights, coordinates)
        mirrored |= set(cut_spheres(sights, coordinates))
    lost = (np.isnan(coordinates) & wanted).any(axis=1)
    if not lost.any():
        return coordinates
    require_determined_anywhere(network, control, coordinates)
    if mirrored:
        raise UndeterminedError(
            tr(
                "The observations fit {ids} in two places, which are mirror images of each other. Give "
                "approximate coordinates in the stations layer, or add an observation.",
                ids=network.named(sorted(mirrored)),
            ),
            network.ids_of(sorted(mirrored)),
        )
    raise UndeterminedError(
        tr(
            "No approximate coordinates were found for {ids}. Give them in the stations layer; within a "
            "tenth of a sight's length is enough.",
            ids=network.named(np.flatnonzero(lost)),
        ),
        network.ids_of(np.flatnonzero(lost)),
    )


def observed_shape(network: Network, heights: Array) -> dict[int, complex]:
    """Positions in a system of their own, from the observations alone, as far as they are easily had."""
    sketch = local_sketch(Sightings(network, heights))
    return sketch.at if sketch and sketch.handed else {}
