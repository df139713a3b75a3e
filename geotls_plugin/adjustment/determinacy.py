"""Which points the observations do not determine, and what they lack."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy import sparse

from ..common import feedback
from ..common.errors import GeoTLSError
from ..common.i18n import tr
from ..numerics.graph import degrees, pieces
from ..numerics.linalg import Array
from ..numerics.selected_inverse import NormalEquations
from .control import Control
from .datum import Datum, find_datum
from .earth import Earth
from .equations import network_equations
from .frame import completed
from .globe import EARTH_RADIUS
from .network import ALL_TYPES, Network
from .system import LinearSystem, Unknowns, design_matrix

# With every observation scaled to the same strength:
_WEAKEST_POINT = 1e-10  # of a point's weakest direction against its strongest, squared
_SHIFT = 1e-13  # added to the normal matrix, so that a singular one can be factorised
_NO_STRAIN = 1e-8  # a motion that changes the observations by less than this share of itself is free
_FIRM = 1e-4  # and beyond this share it is surely not
_MOVES = 1e-4  # a point takes part in a free motion from this share of the largest move


class UndeterminedError(GeoTLSError):
    """The observations do not tell where the points ``ids`` are."""

    def __init__(self, message: str, ids: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.ids = list(ids)


def _what_it_has(network: Network, point: int) -> str:
    rows = (network.starts == point) | (network.ends == point) | (network.backs == point)
    counts = Counter(network.types[np.append(rows, (network.pairs == point).any(axis=1))].tolist())
    return " + ".join(f"{count} {ALL_TYPES[kind]}" for kind, count in sorted(counts.items()))


def _refusal(network: Network, loose: Array, *, together: bool) -> UndeterminedError:
    """``loose`` (n, 3) marks the coordinates that can change with no observation noticing."""
    in_plane = loose[:, :2].any(axis=1)
    points = np.flatnonzero(loose.any(axis=1))
    shown = [f"{network.ids[point]} ({_what_it_has(network, point)})" for point in points[:12]]
    names = ", ".join(shown)
    if more := len(points) - len(shown):
        names = tr("{names} and {count} more", names=names, count=more)
    parts = [
        tr(
            "The observations do not determine these points, each named with what it has: {points}.",
            points=names,
        )
    ]
    if together and in_plane.any():
        parts.append(
            tr(
                "They can move together against the rest. They lack a tie to it: two common points, or one "
                "and an angle, or control of their own."
            )
        )
    elif in_plane.any():
        parts.append(
            tr(
                "{ids}: the position lacks a distance, or a direction from another station, that crosses the "
                "other sights.",
                ids=network.named(np.flatnonzero(in_plane)),
            )
        )
    if (in_height := loose[:, 2] & ~in_plane).any():
        parts.append(
            tr(
                "{ids}: the height lacks a zenith angle or a height difference that ties it to the rest or "
                "to control.",
                ids=network.named(np.flatnonzero(in_height)),
            )
        )
    parts.append(tr("Add observations, or name the points in EXCLUDE."))
    return UndeterminedError(" ".join(parts), network.ids_of(points))


def _alone(normal: sparse.csr_matrix, free: Array) -> Array:
    """(n, 3): the coordinates that are loose even with all other points held."""
    blocks = np.zeros((len(free), 3, 3))
    entries = normal[: free.size, : free.size].tocoo()
    own = entries.row // 3 == entries.col // 3
    blocks[entries.row[own] // 3, entries.row[own] % 3, entries.col[own] % 3] = entries.data[own]
    blocks = blocks * (free[:, :, None] & free[:, None, :]) + np.eye(3) * ~free[:, None]
    strengths, axes = np.linalg.eigh(blocks)
    weak = strengths <= _WEAKEST_POINT * strengths[:, 2:]
    return (axes**2 * weak[:, None, :]).sum(axis=2) > 0.1


def _core(network: Network) -> Array:
    """A few well-connected points of the largest connected part, against which the others are judged."""
    count, links = len(network.ids), network.links
    part, degree = pieces(count, links), degrees(count, links)
    best = int(np.argmax(degree + 1e6 * (part == np.bincount(part).argmax())))
    around = np.union1d(links[(links == best).any(axis=1)], best)
    return around[np.argsort(-degree[around], kind="stable")][: max(3, len(around) // 2)]


def unknowns_of(network: Network, control: Control, held: Array, links: Array) -> Unknowns:
    """All that is observed and not fixed, but for the coordinates that are ``held`` against the defect."""
    free = network.observed & ~control.fixed
    free.flat[held] = False
    return Unknowns(network, free, links, control.geoid.unknowns)


def _equal_design(network: Network, control: Control, coordinates: Array) -> sparse.csr_matrix:
    """A on a flat Earth over all unknowns, with every observation scaled to the same strength."""
    earth = Earth(control.frame, replace(control.geoid, tilted=False))  # a tilt's prior always holds it
    parts = []
    for equations in network_equations(network, control.weighted, earth, coordinates).values():
        strength = np.linalg.norm(equations.derivatives[:, :2], axis=3).max(axis=1)[:, None, :, None]
        parts.append(
            equations._replace(derivatives=equations.derivatives / np.where(strength, strength, 1.0))
        )
    return design_matrix(parts, np.arange(3 * network.geoid_node + 3).reshape(-1, 3))


def _weakest(solve: Callable[[Array], Array], moving: Array) -> Array:
    """Inverse iteration: what is left of a random motion is the part that strains the observations least."""
    motion = np.random.default_rng(0).standard_normal(len(moving)) * moving
    for _ in range(3):
        motion = solve(motion)
        motion /= np.linalg.norm(motion) or 1.0
    return motion


def _is_firm(network: Network, design: sparse.csr_matrix, system: LinearSystem) -> bool:
    """Whether a solved system shows beyond doubt that nothing can move, which spares a factorisation."""
    moves = np.zeros(system.unknowns.free.shape)
    moves[system.unknowns.free] = _weakest(system.solve, np.ones(len(system.unknowns)))
    # The real verticals strain baselines a little in a motion that is free on a flat Earth.
    longest = 0.0 if network.baselines is None else np.abs(network.baselines.vectors).max()
    least = max(_FIRM, 10 * longest / EARTH_RADIUS) * np.linalg.norm(moves[: len(network.ids)])
    return bool(np.linalg.norm(design @ moves.ravel()) > least)


def _free_motion(design: sparse.csr_matrix, unknowns: Unknowns, count: int) -> Array | None:
    """(n, 3): the coordinates of ``count`` points that can move with no observation noticing, if any."""
    columns = np.flatnonzero(unknowns.free)
    if not len(columns):
        return None
    design = design[:, columns]
    diagonal = np.bincount(design.indices, design.data**2, len(columns))
    # Coordinates keep their metres, so that a sight that hardly touches one does not seem to fix it.
    scale = np.where(columns < 3 * count, 1.0, 1 / np.sqrt(np.maximum(diagonal, _SHIFT)))
    design = design @ sparse.diags(scale)
    is_tilt = columns > unknowns.free.size - 3
    shifted = design.T @ design + sparse.diags(_SHIFT * np.maximum(diagonal * scale**2, 1.0) + is_tilt)
    motion = _weakest(NormalEquations(shifted, unknowns.ordering).solve, ~is_tilt)
    if not motion.any() or np.linalg.norm(design @ motion) >= _NO_STRAIN:
        return None
    moves = np.zeros(unknowns.free.shape)
    moves[unknowns.free] = np.abs(motion)
    return moves[:count] > _MOVES * moves[:count].max()


def require_determined(
    network: Network, control: Control, datum: Datum, coordinates: Array, solved: LinearSystem | None = None
) -> None:
    """Refuse a network in which, beside the datum defect, anything can move."""
    if control.frame.in_space:  # baselines determine all that they have led to
        return
    design, count = _equal_design(network, control, coordinates), len(network.ids)
    # Two or three points have no "rest" to be judged against.
    if count > 3 or not datum.defect:
        loose = _alone((design.T @ design).tocsr(), network.observed & ~control.anchored)
        if loose.any():
            raise _refusal(network, loose, together=False)
    if solved is not None and _is_firm(network, design, solved):
        return
    # The points are named that move against the network's core, and not against whatever was held.
    against_core = unknowns_of(network, control, datum.held(coordinates, among=_core(network)), network.links)
    if (moving := _free_motion(design, against_core, count)) is not None:
        raise _refusal(network, moving, together=moving.any(axis=1).sum() > 1)


def require_determined_anywhere(network: Network, control: Control, partial: Array) -> None:
    """The same with some coordinates unknown: random ones answer this question as well as any."""
    filled = completed(partial)
    spread = max(float(np.ptp(filled, axis=0).max()), 100.0)
    filled += np.isnan(partial) * np.random.default_rng(0).uniform(-spread, spread, partial.shape)
    with feedback.muted():
        datum = find_datum(network, control, filled)
    require_determined(network, control, datum, filled)
