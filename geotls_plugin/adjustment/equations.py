"""All of a network's observation equations at some coordinates. The solver knows nothing else of them."""

from __future__ import annotations

import enum
import math

import numpy as np

from ..common import feedback
from ..common.i18n import tr
from ..numerics.linalg import Array
from .earth import Earth, Places, Sights
from .geoid import TILT_PRIOR
from .instruments import Instruments
from .kinds import KINDS
from .kinds.baseline import baseline_equations
from .kinds.coordinate import Coordinates
from .kinds.kind import Equations
from .network import Network
from .observations import ANGLE, ANGLES, DIRECTION
from .vectors import Cluster
from .weights import Weights

_ON_PLUMB_LINE = np.array([kind.on_plumb_line for kind in KINDS])


class Part(enum.Enum):
    """The rows of the system, in their order."""

    OBSERVATIONS = enum.auto()
    BASELINES = enum.auto()
    CONTROL = enum.auto()
    PRIOR = enum.auto()  # of the geoid's tilt


def _by_kind(network: Network) -> list[tuple[int, Array]]:
    return [(kind, np.flatnonzero(network.kinds == kind)) for kind in np.unique(network.kinds).tolist()]


def observation_weights(network: Network, places: Places, instruments: Instruments) -> Weights:
    """From each observation's own standard deviation, or else the instrument's."""
    sigmas, missing = network.sigmas.copy(), np.isnan(network.sigmas)
    if missing.any():
        feedback.info(
            tr("{count} observations have no sigma, and get the instruments' precision.", count=missing.sum())
        )
    for kind, rows in _by_kind(network):
        if missing[rows].any():
            usual = KINDS[kind].sigmas(Sights(places, network, rows), instruments)
            sigmas[rows] = np.where(missing[rows], usual, sigmas[rows])
    clusters = []
    if network.observations is not None and network.observations.clusters:
        place, factors = np.full(len(network.observations), -1), network.observations.factors
        place[network.rows] = np.arange(len(network))
        for rows, matrix in network.observations.clusters:
            kept = place[rows] >= 0
            in_metres = matrix * np.outer(factors[rows], factors[rows])
            clusters.append(Cluster(place[rows][kept], in_metres[np.ix_(kept, kept)]))
    points = np.column_stack([network.starts, network.ends, network.backs])
    return Weights(points, sigmas[:, None, None] ** 2, clusters)


def prior_weights() -> Weights:
    return Weights(np.zeros((2, 0), int), np.full((2, 1, 1), TILT_PRIOR**2))


def _oriented(network: Network, differences: Array, shares: Array) -> Array:
    """Observed − computed, with each set of directions turned to fit best, and angles between −π and π."""
    rows = network.sets >= 0
    sets, share, turns = network.sets[rows], shares[rows], differences[rows]
    # The mean of angles, by way of their unit vectors, so that 399.9 and 0.1 gon give 0.
    mean = np.arctan2(np.bincount(sets, share * np.sin(turns)), np.bincount(sets, share * np.cos(turns)))
    differences[rows] -= mean[sets]
    return differences - network.of(*ANGLES) * math.tau * np.round(differences / math.tau)


def _observation_equations(network: Network, places: Places, shares: Array) -> tuple[Equations, Array]:
    """The nodes are the station, the target, and the backsight or the orientation. And ``by_geoid``."""
    computed, by_geoid = np.empty(len(network)), np.zeros((len(network), 1, 3))
    derivatives = np.zeros((len(network), 3, 3))
    for kind, rows in _by_kind(network):
        linear = KINDS[kind].linearise(Sights(places, network, rows))
        by_back = 0.0 if linear.by_back is None else linear.by_back
        computed[rows], derivatives[rows, 1], derivatives[rows, 2] = linear.computed, linear.by_end, by_back
        derivatives[rows, 0] = -linear.by_end - by_back if linear.by_start is None else linear.by_start
        if linear.by_geoid is not None:
            by_geoid[rows, 0] = linear.by_geoid
    in_set = network.sets >= 0
    derivatives[in_set, 2, 0] = -1
    third = np.where(in_set, len(network.ids) + network.sets, network.backs)
    slots = 3 if network.has(DIRECTION, ANGLE) else 2
    nodes = np.column_stack([network.starts, network.ends, third][:slots])
    misclosures = _oriented(network, network.values - computed, shares)
    return Equations(nodes, derivatives[:, :slots, None], misclosures[:, None]), by_geoid


def _with_geoid(
    equations: Equations, network: Network, places: Places, on_plumb_line: Array, own: Array | float = 0.0
) -> Equations:
    """With the geoid as a further node, where anything of it is estimated.

    Its derivatives follow from those by the points, which it seems to move. It is so flat that the
    equations are linear in it, so each step solves for all of it, as for the orientations.
    """
    geoid, (nodes, derivatives, misclosures) = places.earth.geoid, equations
    if not geoid.unknowns.any():
        return equations
    moves = np.zeros((2, network.geoid_node, 3, 3))
    moves[:, : len(network.ids)] = [geoid.moves(places.coordinates, plumb) for plumb in (False, True)]
    by_geoid = own + np.zeros((len(nodes), *derivatives.shape[2:]))
    for slot, node in enumerate(nodes.T):
        by_geoid += derivatives[:, slot] @ moves[on_plumb_line.astype(int), node]
    return Equations(
        np.column_stack([nodes, np.full(len(nodes), network.geoid_node)]),
        np.concatenate([derivatives, (by_geoid * geoid.unknowns)[:, None]], axis=1),
        misclosures,
    )


def network_equations(
    network: Network, control: Coordinates, earth: Earth, coordinates: Array, shares: Array | None = None
) -> dict[Part, Equations]:
    """Of the parts that the network has. ``shares`` weigh the directions in their sets' first orientation."""
    places, parts = Places(earth, coordinates), {}
    if len(network):
        shares = np.ones(len(network)) if shares is None else shares
        equations, own = _observation_equations(network, places, shares)
        parts[Part.OBSERVATIONS] = _with_geoid(equations, network, places, _ON_PLUMB_LINE[network.kinds], own)
    if network.baselines is not None:
        axes = places.normal if earth.globe else None
        equations = baseline_equations(network.pairs, network.baselines.vectors, places.positions, axes)
        parts[Part.BASELINES] = _with_geoid(equations, network, places, np.zeros(len(network.pairs), bool))
    if len(control.points):
        above_sea = control.other_height != earth.geoid.orthometric
        on_plumb_line = np.where(control.axes[:, 0] == 2, above_sea, earth.geoid.plumb)
        parts[Part.CONTROL] = _with_geoid(control.equations(places), network, places, on_plumb_line)
    if earth.geoid.tilted:
        parts[Part.PRIOR] = Equations(
            np.full((2, 1), network.geoid_node), np.eye(3)[1:, None, None], np.zeros((2, 1))
        )
    return parts
